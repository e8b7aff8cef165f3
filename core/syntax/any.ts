import type { Node, Of } from './ast.ts';
import { moduleName } from './module-names.ts';
import { nodesOf, type Tree } from './parse.ts';
import { bindingOf } from './scope.ts';

const SPELLINGS = new Set(['Object', 'Function', '$FlowFixMe']);

/** Whether the node is `any`, in any of its spellings. */
export function isAny(node: Node): boolean {
  if (node.type !== 'GenericTypeAnnotation' || node.id.type !== 'Identifier')
    return node.type === 'AnyTypeAnnotation';
  return SPELLINGS.has(node.id.name) && !bindingOf(node.id.name, node);
}

/** Gives a test for whether a type is `any` or an alias of it. An alias may be from any of the `trees`. */
export function anyTestFor(trees: readonly Tree[]): (node: Node) => boolean {
  const modules = new Map(
    trees.flatMap((each) => nodesOf(each, 'DeclareModule')).map((node) => [moduleName(node), node]),
  );

  const importsFollowed = new Set<Node>();
  function aliasNamed(name: string, from: Node): Of<'TypeAlias' | 'DeclareTypeAlias'> | undefined {
    const found = [from, ...trees.map(({ program }) => program)]
      .map((scope) => bindingOf(name, scope))
      .find(Boolean);
    const binding = found && 'declaration' in found ? found.declaration : found;
    if (binding?.type === 'TypeAlias' || binding?.type === 'DeclareTypeAlias') return binding;
    if (binding?.type !== 'ImportDeclaration' || importsFollowed.has(binding)) return undefined;
    const specifier = binding.specifiers.find(({ local }) => local.name === name);
    const module = modules.get(String(binding.source.value));
    if (!module || specifier?.type !== 'ImportSpecifier') return undefined;
    importsFollowed.add(binding);
    const alias = aliasNamed(specifier.imported.name, module.body);
    importsFollowed.delete(binding);
    return alias;
  }

  // A union with `any` is `any` too.
  function meansAny(node: Node, seen: readonly Node[]): boolean {
    if (isAny(node)) return true;
    if (node.type === 'NullableTypeAnnotation') return meansAny(node.typeAnnotation, seen);
    if (node.type === 'UnionTypeAnnotation') return node.types.some((type) => meansAny(type, seen));
    if (node.type !== 'GenericTypeAnnotation' || node.id.type !== 'Identifier') return false;
    const alias = aliasNamed(node.id.name, node);
    return !!alias && !seen.includes(alias) && meansAny(alias.right, [...seen, alias]);
  }

  return (node) => meansAny(node, []);
}
