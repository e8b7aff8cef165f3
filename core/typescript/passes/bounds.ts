// type Box<T extends Item> = …   ->   type Box<T extends any> = …
//
// A bound is kept where it steers the inference of a call. Elsewhere Flow would only hold the
// package's own references against it, by stricter rules than TypeScript's. There the bound is `any`,
// which lets the declaration look inside the parameter as it did before.
import { ANY, isKeyword, isVariable } from '../model/build.ts';
import type { Alias, Class, Interface, Model, Node, Type, TypeParameter } from '../model/nodes.ts';
import { constructorParameters, mentionsAny, sourcesOf } from '../model/signatures.ts';
import { substitute } from '../model/variables.ts';
import { someChild, someNode } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** Flow takes exponential time over a longer chain of bounds of which each refers to the last. */
const MAX_LINKED = 3;

const asAny = (list: readonly TypeParameter[]): Map<string, Type> =>
  new Map(list.map(({ name }) => [name, ANY]));

function withBounds(
  list: readonly TypeParameter[],
  boundOf: (declared: TypeParameter, isLinked: boolean) => Type | undefined,
): TypeParameter[] {
  const linked = list.filter(({ bound }) => bound && mentionsAny(bound, list));
  return list.map((each, index) => {
    // Flow knows a parameter only after its declaration.
    const later = asAny(list.slice(index));
    const bound = boundOf(each, linked.includes(each));
    return {
      ...each,
      bound:
        bound && !isKeyword(bound, 'unknown')
          ? substitute(bound, linked.length > MAX_LINKED ? asAny(list) : later)
          : undefined,
      default: each.default && substitute(each.default, later),
    };
  });
}

const takesApart = (node: Node, name: string): boolean =>
  (node.kind === 'indexed' && isVariable(node.object, name)) ||
  (node.kind === 'keyof' && isVariable(node.type, name)) ||
  (node.kind === 'conditional' && isVariable(node.check, name));

function withLooseBounds<T extends Alias | Interface | Class>(node: T): T {
  const parameters = node.kind === 'class' ? constructorParameters(node) : [];
  const typeParameters = withBounds(node.typeParameters, ({ name, bound, boundOutlines }) => {
    if (bound && sourcesOf(name, parameters).length > 0) return bound;
    return boundOutlines || someNode(node, (part) => takesApart(part, name)) ? ANY : undefined;
  });
  return { ...node, typeParameters };
}

/**
 * Whether an argument gives a value of this type. A `Handler<Path>` only takes one, so a handler
 * for any path would make `Path` wider than its bound.
 */
function gives(node: Node, name: string, model: Model): boolean {
  if (node.kind !== 'reference')
    return node.kind === 'variable'
      ? node.name === name
      : someChild(node, (child) => gives(child, name, model));
  const target = model.declarations.get(node.id);
  const declared = target?.kind === 'alias' ? target.typeParameters : [];
  return node.arguments.some(
    (type, index) => declared[index]?.variance !== -1 && gives(type, name, model),
  );
}

export const bounds = visiting((_, model) => ({
  alias: withLooseBounds,
  interface: withLooseBounds,
  class: withLooseBounds,
  signature(node) {
    if (node.typeParameters.length === 0) return undefined;
    const typeParameters = withBounds(node.typeParameters, ({ name, bound }, isLinked) =>
      !isLinked || node.parameters.some((each) => gives(each, name, model)) ? bound : undefined,
    );
    return { ...node, typeParameters };
  },
}));
