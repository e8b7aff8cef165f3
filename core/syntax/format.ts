import { parse } from './parse.ts';

const LAYOUT = new Set(['loc', 'range', 'parent', 'raw', 'docblock', 'comments', 'literalType']);

/** Whether two texts have the same syntax tree and comments, as after a run of Prettier. */
export function differsOnlyInFormat(a: string, b: string): boolean {
  return essenceOf(a) === essenceOf(b);
}

function essenceOf(text: string): string {
  const { program } = parse(text);
  const comments = program.comments.map(({ value }) => value.replace(/\s+/g, ''));
  return JSON.stringify([program, comments], (key, value: unknown) => {
    if (LAYOUT.has(key)) return undefined;
    if (typeof value === 'bigint') return String(value);
    if (Array.isArray(value)) return value.filter((child) => typeOf(child) !== 'EmptyStatement');
    // `'a': T` and `a: T` are one key.
    if (key === 'key' && typeOf(value) === 'Literal') return (value as { value: unknown }).value;
    if (key === 'key' && typeOf(value) === 'Identifier') return (value as { name: string }).name;
    return value;
  });
}

function typeOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'type' in value ? value.type : undefined;
}
