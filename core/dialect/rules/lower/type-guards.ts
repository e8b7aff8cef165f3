import { replace, textOf, withSpaceAfter, type Rule } from '../../rule.ts';

/** `this is T` -> `boolean`; `implies x is T` -> `x is T`, which was one-sided until `implies` came */
export const typeGuards: Rule = {
  name: 'type-guards',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('this-guards'),
  visit: {
    TypePredicate(node, context) {
      if (textOf(node.parameterName, context) === 'this') return [replace(node, 'boolean')];
      if (node.kind !== 'implies' || context.dialect.has('implies-guards')) return undefined;
      return [replace(withSpaceAfter(node.range[0], 'implies'.length, context), '')];
    },
  },
};
