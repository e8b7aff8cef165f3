import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { LibdefError } from './errors.ts';

/** For text that `JSON.parse` refused: its value if only lenience was needed, else where it breaks. */
export function parseOrExplain(text: string, label: string, lenient: boolean): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, {
    allowTrailingComma: lenient,
    disallowComments: !lenient,
  });
  const [error] = errors;
  if (!error) return value;

  const before = text.slice(0, error.offset);
  const trailingComma = /^[\]}]/.test(text.slice(error.offset)) && before.trimEnd().endsWith(',');
  const lines = (trailingComma ? before.trimEnd().slice(0, -1) : before).split('\n');
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  const reason = trailingComma ? 'trailing comma' : inWords(printParseErrorCode(error.error));
  throw new LibdefError('invalid-json', `${label} is not valid JSON (${place}: ${reason})`, {
    mend: 'Correct the file and run the command again.',
  });
}

function inWords(code: string): string {
  if (code === 'InvalidCommentToken') return 'comments are not allowed';
  return code.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}
