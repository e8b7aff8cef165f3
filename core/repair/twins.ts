import type { Node } from '../syntax/ast.ts';
import type { Tree } from '../syntax/parse.ts';

// Flow remembers which types it has compared, and so reports a mismatch between two named types
// only at one of the places that have it. Mending one place a run would take a run for each.

function moduleAround(node: Node): Node | null {
  let at = node.parent;
  while (at && at.type !== 'DeclareModule') at = at.parent;
  return at;
}

/** The type, where `node` is only its name. */
function wholeOf(node: Node): Node {
  return node.parent && node.parent.range.join() === node.range.join()
    ? wholeOf(node.parent)
    : node;
}

/**
 * The other places of its module at which the refused type stands in the same words. They are given
 * for a type parameter's bound or default and, since elsewhere the words say less, for an error that `recurs`.
 */
export function twinsOf(refused: Node, recurs: boolean, { nodes, text }: Tree): Node[] {
  const node = wholeOf(refused);
  const { parent } = node;
  const isOfParameter = [parent, parent?.parent].some((each) => each?.type === 'TypeParameter');
  if (!parent || (!isOfParameter && !recurs)) return [];
  const [words, module] = [text.slice(...parent.range), moduleAround(node)];
  const placeIn = (each: Node, outer: Node): string =>
    each.range.map((index) => index - outer.range[0]).join();
  return nodes.filter(
    (each) =>
      each !== node &&
      each.parent?.type === parent.type &&
      text.slice(...each.parent.range) === words &&
      placeIn(each, each.parent) === placeIn(node, parent) &&
      moduleAround(each) === module,
  );
}
