import { replace, type Rule } from '../../rule.ts';

/** `unique symbol` -> `symbol` */
export const uniqueSymbols: Rule = {
  name: 'unique-symbols',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('typescript-syntax'),
  visit: {
    TypeOperator: (node) => (node.operator === 'unique' ? [replace(node, 'symbol')] : undefined),
  },
};
