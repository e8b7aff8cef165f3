import { commentsOf, readDeclarations, type Declaration, type Part } from './declarations.ts';
import { isString, unquoted, type Tokens } from './tokens.ts';

// Short hashes of the parts of a libdef. With those of the text that a file started from, a merge
// can tell which side changed a part, and needs no copy of that text.

/** Words that dialects spell differently. */
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    readonly: '+',
    out: '+',
    writeonly: '-',
    in: '-',
    mixed: 'unknown',
    empty: 'never',
    undefined: 'void',
    extends: ':',
    $ReadOnly: 'Readonly',
    $ReadOnlyArray: 'ReadonlyArray',
    $ReadOnlyMap: 'ReadonlyMap',
    $ReadOnlySet: 'ReadonlySet',
    $NonMaybeType: 'NonNullable',
    $Values: 'Values',
  }),
);

const AFTER_KEY = new Set<string | undefined>(':?(');
const BEFORE_KEY = new Set<string | undefined>('{|,;');

/** A part's code, the same in every layout and in most dialects. */
export function normalCodeOf({ texts }: Tokens, { from, to }: Pick<Part, 'from' | 'to'>): string {
  let code = '';
  for (let index = from; index < to; index++) {
    const text = texts[index] ?? '';
    const isLayout =
      text === ',' || text === ';' || (text === '|' && /^[=:(<]$/.test(texts[index - 1] ?? ''));
    const isKey = AFTER_KEY.has(texts[index + 1]) && BEFORE_KEY.has(texts[index - 1]);
    if (!isLayout)
      code += `${isString(text) ? (isKey ? '' : "'") + unquoted(text) : (!isKey && SPELLINGS.get(text)) || text} `;
  }
  return code;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const LENGTH = 5;

/** 30 bits of FNV-1a, mixed. It is stored in locks, so it must never change. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash ^= hash >>> 13;
  let short = '';
  for (let count = 0; count < LENGTH; count++) short += ALPHABET[(hash >>> (6 * count)) & 63];
  return short;
}

/** `path` is the keys of a part and its parents. */
export const hashOfKey = (path: string): string => shortHash(path);
export const hashOfCode = (tokens: Tokens, part: Part, path: string): string =>
  shortHash(`${path}\n${normalCodeOf(tokens, part)}`);

/** The same as `hashOfCode` where it has no comments. */
export function hashOfPart(tokens: Tokens, part: Part, path: string): string {
  return shortHash(
    `${path}\n${normalCodeOf(tokens, part)}${commentsOf(tokens, part).join('').replace(/\s+/g, '')}`,
  );
}

/** `all` has every hash. `members` leaves out their keys, and `statements` does not look inside a class. */
type Detail = 'all' | 'members' | 'statements';

export function addHashes(
  hashes: Set<string>,
  tokens: Tokens,
  declaration: Declaration,
  path: string,
  detail: Detail,
): void {
  const { body, statement } = declaration;
  const isOpened = body !== undefined && (detail !== 'statements' || body.kind === 'statements');
  const add = (part: Part, at: string): void => {
    hashes.add(hashOfPart(tokens, part, at));
    if (detail !== 'statements') hashes.add(hashOfCode(tokens, part, at));
  };
  add(declaration, path);
  if (isOpened || detail === 'all' || (detail === 'members' && statement))
    hashes.add(hashOfKey(path));
  if (!isOpened) return;
  add(body.head, `${path}{`);
  add(body.tail, `${path}}`);
  for (const child of body.children)
    addHashes(hashes, tokens, child, `${path}/${child.key}`, detail);
}

export function hashesOf(text: string, detail: Detail = 'all'): Set<string> {
  const { tokens, file } = readDeclarations(text);
  const hashes = new Set<string>();
  addHashes(hashes, tokens, file, '', detail);
  return hashes;
}

/** A longer text would fill the lock, so there two changes to one class are a conflict. */
const MAX_DETAILED_LENGTH = 40_000;

/** The hashes of a text, for the lock. */
export function fingerprintOf(
  text: string,
  isDetailed = text.length <= MAX_DETAILED_LENGTH,
): string {
  return [...hashesOf(text, isDetailed ? 'members' : 'statements')].join('');
}

export const hashesIn = (fingerprint: string): Set<string> =>
  new Set(fingerprint.match(new RegExp(`.{${LENGTH}}`, 'g')));
