import type { Node, Of } from '../syntax/ast.ts';
import { builtInName, type Edit, type Rule, type RuleContext } from './rule.ts';

export type Use = Of<'GenericTypeAnnotation'>;
type Rewrite = (node: Use, context: RuleContext, ...args: Node[]) => Edit[] | undefined;

/**
 * Visits the uses of built-in types by name. A use with fewer type arguments than its rewrite
 * names is left for Flow to refuse.
 */
export function usesOf(rewrites: Readonly<Record<string, Rewrite>>): Rule['visit'] {
  const byName = new Map(Object.entries(rewrites));
  return {
    GenericTypeAnnotation(node, context) {
      const rewrite = byName.get(builtInName(node, byName) ?? '');
      const args = node.typeParameters?.params ?? [];
      return rewrite && args.length >= rewrite.length - 2
        ? rewrite(node, context, ...args)
        : undefined;
    },
  };
}
