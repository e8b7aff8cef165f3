import { replace, type Rule } from '../../rule.ts';

const SUPPRESSION = /^([\s*]*)\$(Flow(?:FixMe|ExpectedError|Ignore|Issue))\b(\[[a-z-]+\])?/;

/** `$FlowIgnore[code]` -> `$FlowFixMe[code]`; one without a code becomes a plain comment */
export const suppressions: Rule = {
  name: 'suppressions',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('loose-suppressions'),
  visit: {
    Program: ({ comments }, { isLibdef }) =>
      (isLibdef ? comments : []).flatMap(({ value, range }) => {
        const [, lead = '', word, code] = SUPPRESSION.exec(value) ?? [];
        const isRetired = word === 'FlowIgnore' || word === 'FlowIssue';
        if (!word || isRetired !== (code !== undefined)) return [];
        const start = range[0] + '//'.length + lead.length;
        return [replace([start, start + 1 + word.length], code ? '$FlowFixMe' : word)];
      }),
  },
};
