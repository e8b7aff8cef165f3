import { replace, withSpaceAfter, type Rule } from '../../rule.ts';

/** `+a: T` -> `readonly a: T`, `<-T>` -> `<in T>` */
export const varianceSigns: Rule = {
  name: 'variance-signs',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('variance-signs'),
  earliest: 'variance-keywords',
  visit: {
    Variance({ kind, parent, range: [start] }, context) {
      if (kind !== 'plus' && kind !== 'minus') return undefined;
      const [plus, minus] =
        parent?.type === 'TypeParameter' ? ['out', 'in'] : ['readonly', 'writeonly'];
      const gap = /\w/.test(context.tree.text[start - 1] ?? '') ? ' ' : '';
      return [
        replace(withSpaceAfter(start, 1, context), `${gap}${kind === 'plus' ? plus : minus} `),
      ];
    },
  },
};
