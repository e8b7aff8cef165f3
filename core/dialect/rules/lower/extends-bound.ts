import { replace, type Rule } from '../../rule.ts';

/** `<T extends B>` -> `<T: B>` */
export const extendsBound: Rule = {
  name: 'extends-bound',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('extends-bound'),
  visit: {
    TypeParameter({ bound, usesExtendsBound, parent }, { tree }) {
      // `infer T extends B` has never had another spelling.
      if (!bound || !usesExtendsBound || parent?.type === 'InferTypeAnnotation') return undefined;
      const [keyword] = bound.range;
      const start = tree.text[keyword - 1] === ' ' ? keyword - 1 : keyword;
      return [replace([start, keyword + 'extends'.length], ':')];
    },
  },
};
