import type { Node } from '../../../syntax/ast.ts';
import { using } from '../../own-names.ts';
import { operand, reshape, type Part } from '../../reshape.ts';
import type { Rule } from '../../rule.ts';
import { usesOf } from '../../utility-rule.ts';

function omitting(object: Node, removed: Node): Part[] {
  const isEmpty =
    removed.type === 'ObjectTypeAnnotation' &&
    removed.properties.length + removed.indexers.length === 0;
  return isEmpty ? operand(object) : ['Omit<', object, ', keyof ', ...operand(removed), '>'];
}

/** `$Diff<A, B>` and `$Rest<A, B>` -> `Omit<A, keyof B>` */
export const diff: Rule = {
  name: 'diff',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('$Rest'),
  visit: usesOf({
    $Diff: (node, context, object, removed) =>
      context.dialect.has('$Diff')
        ? undefined
        : using(['Omit'], node, context, reshape(node, omitting(object, removed), context)),
    $Rest(node, context, object, removed) {
      const rest = omitting(object, removed);
      // An inexact object may have any key, so `$Rest` made every remaining one optional.
      return removed.type === 'ObjectTypeAnnotation' && removed.inexact
        ? using(
            ['Omit', 'Partial'],
            node,
            context,
            reshape(node, ['Partial<', ...rest, '>'], context),
          )
        : using(['Omit'], node, context, reshape(node, rest, context));
    },
  }),
};
