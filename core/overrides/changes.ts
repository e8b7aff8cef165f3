import { messageOf } from '../base/errors.ts';
import {
  codeRangeOf,
  commentsOf,
  readDeclarations,
  type Declaration,
} from '../syntax/declarations.ts';
import type { Tokens } from '../syntax/tokens.ts';

export const MARKS = ['add', 'replace', 'remove', 'remove-overload'] as const;
export type Mark = (typeof MARKS)[number];

/** One declaration of an override. */
export interface Change {
  /** `FILE:LINE`, as the user knows it. */
  place: string;
  mark?: Mark;
  declaration: Declaration;
  tokens: Tokens;
  /** The statements of a module, or the members of a class or an object. */
  parts?: Change[];
}

/** A change that an install has given to one file. */
export interface RoutedChange extends Change {
  /** Its class or interface may be Flow's own. */
  mayBeBuiltIn?: boolean;
}

export interface OverrideProblem {
  place: string;
  kind: 'no-target' | 'refused' | 'needless' | 'syntax';
  message: string;
}

/** Why the override in `file` does not parse. */
export function syntaxProblemOf(error: unknown, file: string): OverrideProblem {
  const [, line = '1', message = ''] =
    /^(?:line (\d+), column \d+: )?([^]*)/.exec(messageOf(error)) ?? [];
  return {
    place: `${file}:${line}`,
    kind: 'syntax',
    message: `${message}, so nothing of this file applies`,
  };
}

const MARK = /^\/[/*][\s*]*@(add|replace|remove-overload|remove)(?![\w-])/;

/** The top-level declarations of an override, which must be in the dialect of the libdefs. */
export function readChanges(text: string, file: string): Change[] {
  const { tokens, file: root } = readDeclarations(text);
  let [line, counted] = [1, 0];
  const read = (declaration: Declaration): Change => {
    const [start] = codeRangeOf(tokens, declaration);
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    const before = commentsOf(tokens, { ...declaration, to: declaration.from, end: start });
    const mark = MARKS.find((each) => before.some((comment) => MARK.exec(comment)?.[1] === each));
    return {
      place: `${file}:${line}`,
      mark,
      declaration,
      tokens,
      parts: declaration.body?.children.map(read),
    };
  };
  return root.body.children.map(read);
}

/** Whether a change, or one inside it, takes something away or puts another thing in its place. */
export function changesWhatIsThere({ mark, parts = [] }: Change): boolean {
  return (mark !== undefined && mark !== 'add') || parts.some(changesWhatIsThere);
}
