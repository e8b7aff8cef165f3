import type { Node } from '../syntax/ast.ts';
import type { Tree } from '../syntax/parse.ts';
import type { Summary } from '../syntax/summary.ts';
import type { Mend, MendedText, Splice } from './mended-text.ts';
import { swap } from './splices.ts';

// Flow names no place for a hang, or for an error that a type causes in Flow's own library. One such
// declaration in a conversion need not cost the package all its types.

const ANY_CALL = '(...args: Array<any>): any';

export const isConversion = ({ modules }: Summary): boolean =>
  modules.some((name) => name.endsWith('/$types'));

const annotationOf = (name: Node): Node[] =>
  name.type === 'Identifier' && name.typeAnnotation ? [name.typeAnnotation.typeAnnotation] : [];

function typesOf(node: Node): Node[] {
  switch (node.type) {
    case 'DeclareTypeAlias':
    case 'TypeAlias':
      return [node.right];
    case 'DeclareVariable':
      return node.declarations.flatMap(({ id }) => annotationOf(id));
    case 'DeclareFunction':
      return annotationOf(node.id);
    default:
      return [];
  }
}

/** For each type, value and member that a libdef declares, in order, the mend that makes it `any`. */
function wideningsOf(tree: Tree): Mend[] {
  const widen = (node: Node, splice: Splice): Mend => ({ kind: 'any', node, splices: [splice] });
  return tree.nodes.flatMap((node): Mend[] => {
    if (node.type === 'ObjectTypeProperty' || node.type === 'ObjectTypeCallProperty') {
      const owner = node.parent?.parent;
      if (!owner || !('extends' in owner) || !('id' in owner)) return [];
      if (node.type === 'ObjectTypeProperty' && node.kind !== 'init') return [];
      if (node.type === 'ObjectTypeProperty' && !node.method)
        return [widen(node.value, swap(node.value.range, 'any', tree))];
      // The parser counts a method's name into its function type.
      const start = 'key' in node ? node.key.range[1] : node.value.range[0];
      return [widen(node.value, swap([start, node.value.range[1]], ANY_CALL, tree))];
    }
    const text = node.type === 'DeclareFunction' ? ANY_CALL : 'any';
    return typesOf(node).map((type) => widen(type, swap(type.range, text, tree)));
  });
}

/**
 * The mend for one declaration over which Flow fails. It is the first with which Flow fails while
 * all after it are `any`. Undefined if it fails with all of them so, or with none.
 */
export async function findDeclaration(
  text: MendedText,
  fails: (text: string) => Promise<boolean>,
): Promise<Mend | undefined> {
  const mends = wideningsOf(text.tree);
  const failsWithFirst = (count: number): Promise<boolean> => fails(text.with(mends.slice(count)));
  if ((await failsWithFirst(0)) || !(await failsWithFirst(mends.length))) return undefined;
  let [passing, failing] = [0, mends.length];
  while (failing - passing > 1) {
    // A run that hangs takes several times as long, so the split makes that the less likely answer.
    const middle = passing + Math.ceil((failing - passing) / 3);
    if (await failsWithFirst(middle)) failing = middle;
    else passing = middle;
  }
  return mends[failing - 1];
}
