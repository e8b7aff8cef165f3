import path from 'node:path';
import { hashOfText } from '../base/hash.ts';
import { isBundled, packageRoot } from '../base/installation.ts';
import { readText } from '../base/read.ts';

// What the parser finds in each bundled definition, noted when the package is built. Without it,
// a cold install with one conversion would parse every definition and environment of the project.

/** For the hash of an installed text, the stem of its digests' file names. */
export type DigestIndex = Record<string, string>;

type Kind = 'names' | 'offers' | 'outline';

export const DIGEST_INDEX = 'digests.json';
export const digestKeyOf = (text: string): string => hashOfText(text).slice(0, 20);
export const digestFileOf = (stem: string, kind: Kind): string => `${stem}.${kind}.json`;

let index: DigestIndex | undefined;

function read<T>(file: string): T | undefined {
  const text = readText(path.join(packageRoot, 'dist', 'catalog', file));
  return text === undefined ? undefined : (JSON.parse(text) as T);
}

/** Undefined unless `text` is a bundled definition as it is installed. */
export function prebuiltDigest<T>(kind: Kind, text: string): T | undefined {
  if (!isBundled) return undefined;
  index ??= read<DigestIndex>(DIGEST_INDEX) ?? {};
  const stem = index[digestKeyOf(text)];
  return stem === undefined ? undefined : read<T>(digestFileOf(stem, kind));
}
