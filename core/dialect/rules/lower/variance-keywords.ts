import { replace, withSpaceAfter, type Rule } from '../../rule.ts';

const SIGNS = new Map([
  ['readonly', '+'],
  ['out', '+'],
  ['writeonly', '-'],
  ['in', '-'],
  ['in-out', ''],
]);

/** `readonly a: T` -> `+a: T`, `<in T>` -> `<-T>` */
export const varianceKeywords: Rule = {
  name: 'variance-keywords',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('variance-keywords'),
  visit: {
    Variance({ kind, range: [start, end] }, context) {
      const sign = SIGNS.get(kind);
      return sign === undefined
        ? undefined
        : [replace(withSpaceAfter(start, end - start, context), sign)];
    },
  },
};
