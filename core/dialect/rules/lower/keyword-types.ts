import { replace, type Rule } from '../../rule.ts';

/** `unknown` -> `mixed`, `never` -> `empty`, `undefined` -> `void` */
export const keywordTypes: Rule = {
  name: 'keyword-types',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('never'),
  visit: {
    UnknownTypeAnnotation: (node, { dialect }) =>
      dialect.has('unknown') ? undefined : [replace(node, 'mixed')],
    NeverTypeAnnotation: (node) => [replace(node, 'empty')],
    UndefinedTypeAnnotation: (node, { dialect }) =>
      dialect.has('undefined') ? undefined : [replace(node, 'void')],
  },
};
