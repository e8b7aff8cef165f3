import { replace, type Rule } from '../../rule.ts';

/** `` `${number}px` `` -> `string`, the closest wider type */
export const templateLiterals: Rule = {
  name: 'template-literals',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('template-literals'),
  visit: { TemplateLiteralTypeAnnotation: (node) => [replace(node, 'string')] },
};
