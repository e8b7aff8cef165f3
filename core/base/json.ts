import type * as z from 'zod/mini';
import { LibdefError, type ErrorCode } from './errors.ts';
import { readText } from './read.ts';

const MAX_JSON_DEPTH = 200;

export interface JsonFormat<T> {
  schema: z.ZodMiniType<T>;
  /** The code of the error for JSON that does not fit the schema. */
  code: ErrorCode;
  mend?: string;
  /** Accept comments and trailing commas. */
  lenient?: boolean;
}

/** Undefined where there is no such file. */
export async function readJson<T>(file: string, format: JsonFormat<T>): Promise<T | undefined> {
  const text = readText(file);
  return text === undefined ? undefined : parseJson(text, file, format);
}

/** `label` names the file or URL in errors. */
export async function parseJson<T>(text: string, label: string, format: JsonFormat<T>): Promise<T> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const { parseOrExplain } = await import('./json-syntax.ts');
    try {
      value = parseOrExplain(text, label, format.lenient ?? false);
    } catch (error) {
      throw error instanceof RangeError ? tooDeep(label) : error;
    }
  }
  if (isDeeperThan(value, MAX_JSON_DEPTH)) throw tooDeep(label);
  return checkShape(value, label, format);
}

export function checkShape<T>(value: unknown, label: string, format: JsonFormat<T>): T {
  const result = format.schema.safeParse(value);
  if (result.success) return result.data;
  const reasons = result.error.issues.slice(0, 3).map(describe).join('; ');
  throw new LibdefError(format.code, `${label}: ${reasons}`, {
    mend: format.mend ?? 'Correct the file and run the command again.',
  });
}

function tooDeep(label: string): LibdefError {
  return new LibdefError(
    'too-large',
    `${label} is nested more than ${MAX_JSON_DEPTH} levels deep`,
    {
      mend: 'Check that it is the right file.',
    },
  );
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth === 0) return true;
  // A plain loop, since a package's `exports` can have thousands of objects and this runs cold.
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    if (typeof child === 'object' && isDeeperThan(child, depth - 1)) return true;
  }
  return false;
}

function describe(issue: z.core.$ZodIssue): string {
  const where = issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'the top level';
  switch (issue.code) {
    case 'unrecognized_keys':
      return `unknown key ${issue.keys.map((key) => `"${[...issue.path, key].join('.')}"`).join(', ')}`;
    case 'invalid_type': {
      const expected = issue.expected === 'record' ? 'object' : issue.expected;
      return `${where} must be ${/^[aeiou]/.test(expected) ? 'an' : 'a'} ${expected}`;
    }
    case 'invalid_value':
      return `${where} must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
    default:
      return `${where} ${issue.message === 'Invalid input' ? 'is not valid' : issue.message}`;
  }
}

/** JSON with sorted keys and a final line end, so that equal data gives equal bytes. */
export function sortedJson(value: unknown, indent = 2): string {
  const sort = (_key: string, child: unknown): unknown =>
    typeof child === 'object' && child !== null && !Array.isArray(child)
      ? Object.fromEntries(Object.entries(child).sort(([a], [b]) => (a < b ? -1 : 1)))
      : child;
  return `${JSON.stringify(value, sort, indent)}\n`;
}
