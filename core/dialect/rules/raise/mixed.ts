import { replace, type Rule } from '../../rule.ts';

/** `mixed` -> `unknown` */
export const mixed: Rule = {
  name: 'mixed',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('mixed'),
  earliest: 'unknown',
  visit: { MixedTypeAnnotation: (node) => [replace(node, 'unknown')] },
};
