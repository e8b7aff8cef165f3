import { replace, textOf, type Rule } from '../../rule.ts';

/** `bool` -> `boolean` */
export const bool: Rule = {
  name: 'bool',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('deprecated-types'),
  visit: {
    BooleanTypeAnnotation: (node, context) =>
      textOf(node, context) === 'bool' ? [replace(node, 'boolean')] : undefined,
  },
};
