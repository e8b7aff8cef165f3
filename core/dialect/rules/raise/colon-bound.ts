import { replace, type Rule } from '../../rule.ts';

/** `<T: B>` -> `<T extends B>` */
export const colonBound: Rule = {
  name: 'colon-bound',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('colon-bound'),
  earliest: 'extends-bound',
  visit: {
    TypeParameter({ bound, usesExtendsBound }, { tree }) {
      if (!bound || usesExtendsBound) return undefined;
      const [colon] = bound.range;
      const space = (at: number): string => (/\s/.test(tree.text[at] ?? '') ? '' : ' ');
      return [replace([colon, colon + 1], `${space(colon - 1)}extends${space(colon + 1)}`)];
    },
  },
};
