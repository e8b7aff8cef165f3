import path from 'node:path';
import { messageOf } from '../../core/base/errors.ts';
import { Output } from './output.ts';

export const stdout = new Output(1, (error) => {
  process.exitCode = 1;
  printToStderr(
    `error: cannot write to standard output (${messageOf(error)})`,
    '  Only the report was lost. Send it somewhere else, or free some space.',
  );
});
export const stderr = new Output(2, () => (process.exitCode = 1));

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
export type Style = keyof typeof CODES;

/** Colour only on a terminal that wants it. */
export function paint(style: Style, text: string, output = stdout): string {
  const coloured = output.terminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return coloured ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
}

/** Text from a package or a source must not steer the terminal: only our colours get through. */
function harmless(text: string): string {
  return text.replace(/(?![\n\t]|.\[\d+m)[^ -~\xa0-\uffff]/g, '?');
}

function write(output: Output, text: string, end = '\n'): void {
  clearProgress();
  output.write(text + end);
}

export function print(...lines: string[]): void {
  write(stdout, harmless(lines.join('\n')));
}

export function printJson(value: unknown): void {
  write(stdout, JSON.stringify(value, null, 2));
}

export function printToStderr(...lines: string[]): void {
  write(stderr, harmless(lines.join('\n')));
}

let isProgressShown = false;

export function clearProgress(): void {
  if (isProgressShown) stderr.write('\r\u001b[K');
  isProgressShown = false;
}

/** On a terminal, each message takes the place of the last, and goes when anything else is printed. */
export function showProgress(message: string): void {
  const { terminal } = stderr;
  if (!terminal || process.env.TERM === 'dumb') return printToStderr(`${message} …`);
  const line = harmless(`${message} …`).slice(0, (terminal.columns || 80) - 1);
  write(stderr, paint('dim', line, stderr), '');
  isProgressShown = true;
}

export function showWarning(message: string): void {
  printToStderr(`${paint('yellow', 'warning:', stderr)} ${message}`);
}

/** A path as the user would type it from here, with forward slashes. */
export function shortPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || '.';
  return (relative.startsWith(`..${path.sep}..`) ? file : relative).replaceAll(path.sep, '/');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Rows with their columns lined up. Colours take no room. */
export function columns(rows: readonly (readonly string[])[], gap = 2): string[] {
  const width = (cell = ''): number => cell.replace(/\p{Cc}\[\d+m/gu, '').length;
  const widths = (rows[0] ?? []).map((_, index) =>
    Math.max(...rows.map((row) => width(row[index]))),
  );
  const padded = (cell: string, index: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[index] ?? 0) - width(cell)) + gap);
  return rows.map((row) => row.map(padded).join('').trimEnd());
}
