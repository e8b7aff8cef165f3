import { parse } from '../../syntax/parse.ts';

/** A comment that says the next line of code is a misuse. */
export interface Expectation {
  code?: string;
  commentLine: number;
  targetLine: number;
}

export const EXPECTATION =
  /\$(?:FlowExpectedError|FlowFixMe|FlowIgnore|FlowIssue|ExpectError)(?:\[([^\]]+)\])?/;

/**
 * The one such comment that an environment may have. From 0.312 to 0.331 it is the only way to
 * replace one of Flow's own types, as `vite` must for `import.meta`.
 */
export const DELIBERATE_OVERRIDE = ' $FlowExpectedError[libdef-override]';

/**
 * Reads a test's expectations, and hides them and any `@noflow` from Flow. Flow then reports every
 * error, and `isSameCode` can match one whose code has another name on that release.
 */
export function takeExpectations(text: string): { text: string; expectations: Expectation[] } {
  const { comments } = parse(text).program;
  let disabled = '';
  let code = '';
  for (const {
    range: [start, end],
  } of comments) {
    const between = text.slice(disabled.length, start);
    const comment = text.slice(start, end);
    disabled += between + comment.replace(/\$(?=Flow|Expect)|@(?=noflow)/g, '_');
    code +=
      between +
      (/^\/\*\s*(:|flow-include)/.test(comment) ? comment : comment.replace(/[^\n]/g, ' '));
  }
  // `{/* … */}` in JSX is a comment as well.
  const lines = (code + text.slice(code.length)).split('\n');
  const isBlank = (line: number): boolean => /^\s*(\{\s+\})?\s*$/.test(lines[line - 1] ?? 'end');

  const expectations = comments.flatMap(({ value, loc }) => {
    const match = EXPECTATION.exec(value);
    if (!match || !/^[\s*]*$/.test(value.slice(0, match.index).split('\n').at(-1) ?? '')) return [];
    let targetLine = loc.end.line + 1;
    while (isBlank(targetLine)) targetLine++;
    return [{ code: match[1], commentLine: loc.start.line, targetLine }];
  });
  return { text: disabled + text.slice(disabled.length), expectations };
}
