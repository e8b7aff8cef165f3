import { isAny } from '../../syntax/any.ts';
import { EXPECTATION } from '../matrix/expectations.ts';
import type { LayoutRule } from './rule.ts';

export const unexplainedAny: LayoutRule = {
  name: 'unexplained-any',
  check({ definition, tree }) {
    // A doc comment describes the export, and says nothing of why it is untyped.
    const reasons = tree.program.comments.filter(
      ({ type, value }) =>
        /\w/.test(value) &&
        !EXPECTATION.test(value) &&
        (type === 'Line' || !value.startsWith('*') || /\bany\b/.test(value)),
    );
    const standsAlone = (start: number): boolean =>
      /(^|\n)[ \t]*$/.test(tree.text.slice(Math.max(0, start - 200), start));
    const explained = new Set(
      reasons.flatMap(({ loc, range }) =>
        standsAlone(range[0]) ? [loc.end.line, loc.end.line + 1] : [loc.start.line],
      ),
    );
    const lines = new Set(tree.nodes.filter(isAny).map(({ loc }) => loc.start.line));
    return [...lines]
      .filter((line) => !explained.has(line))
      .map((line) => ({
        file: definition.file,
        line,
        message: '`any` turns checking off, and no reason is given',
        mend: 'Use a real type or `unknown`, or put `// any: the reason` on this line or the one above.',
      }));
  },
};
