import { replace, type Rule } from '../../rule.ts';
import { usesOf } from '../../utility-rule.ts';

/** `object` -> `interface {}` */
export const objectKeyword: Rule = {
  name: 'object-keyword',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('object'),
  visit: usesOf({ object: (node) => [replace(node, 'interface {}')] }),
};
