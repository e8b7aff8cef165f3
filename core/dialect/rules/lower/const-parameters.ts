import { replace, withSpaceAfter, type Rule } from '../../rule.ts';

/** `<const T>` -> `<T>` */
export const constParameters: Rule = {
  name: 'const-parameters',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('const-parameters'),
  visit: {
    TypeParameter: (node, context) =>
      node.const
        ? [replace(withSpaceAfter(node.range[0], 'const'.length, context), '')]
        : undefined,
  },
};
