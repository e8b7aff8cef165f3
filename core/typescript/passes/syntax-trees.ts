// type Node = Leaf | Branch, as an input   ->   Node | Leaf$In | Branch$In
//
// Where objects hold each other, Flow would compare their two views at every depth and never finish.
// With the package's own type first, what the package made passes by name.
import { appliedToItself, byView, output, union } from '../model/build.ts';
import type { Alias, Id, Model, Node } from '../model/nodes.ts';
import { outlinesOf } from '../model/outlines.ts';
import { someChild } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** An object with fewer required properties is one that code writes, such as a set of options. */
const MIN_REQUIRED = 8;

/** The aliases that a node holds as data, and not behind a function. */
function heldBy(node: Node, ids: Set<Id>): void {
  if (node.kind === 'reference') ids.add(node.id);
  someChild(node, (child) => {
    if (child.kind !== 'signature') heldBy(child, ids);
    return false;
  });
}

function isInGraph(alias: Alias, { declarations }: Model): boolean {
  const isLarge = outlinesOf(alias.type).every(({ required }) => required.length >= MIN_REQUIRED);
  if (!alias.isData || !isLarge) return false;
  const held = new Set<Id>();
  heldBy(alias.type, held);
  for (const id of held) {
    const other = declarations.get(id);
    if (other?.kind === 'alias') heldBy(other.type, held);
  }
  return held.has(alias.id);
}

/** `(A | B) & (C | D)`, which Flow does not take apart to compare it with another type. */
const joinsChoices = ({ type, typeParameters }: Alias): boolean =>
  typeParameters.length === 0 &&
  type.kind === 'intersection' &&
  type.types.filter((part) => outlinesOf(part).length > 1).length > 1;

export const syntaxTrees = visiting((_, model) => ({
  alias(node) {
    if (!node.hasInputView) return undefined;
    const isTree = node.isTree || isInGraph(node, model);
    if (!isTree && !joinsChoices(node)) return undefined;
    const own = output(appliedToItself(node.id, node.typeParameters));
    return { ...node, isTree, type: byView(union([own, node.type]), node.type) };
  },
}));
