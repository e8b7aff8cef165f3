import path from 'node:path';
import { sha256 } from '../base/hash.ts';
import { decodeText, listFolder, withUnixLineEnds } from '../base/read.ts';
import type { FileWrite } from '../base/write.ts';
import { formatLock, integrityOf, LOCK_FILE } from '../install/lock.ts';
import { bodyOf, hasValidSignature, headerOf, withBody } from '../install/signature.ts';
import { relativePath } from '../project/folders.ts';
import type { Site } from './site.ts';

export interface Change {
  file: string;
  before: Buffer;
  after: Buffer;
}

const plain = (bytes: Buffer): string => withUnixLineEnds(decodeText(bytes));

/** The bytes for a file's new text: its byte-order mark stays, and a valid signature stays valid. */
export function rewritten(before: Buffer, text: string): Buffer {
  const original = plain(before);
  const signed = withBody(original, bodyOf(withUnixLineEnds(text)));
  const [was = '', is = ''] = [original, signed].map((version) => headerOf(version)?.signature);
  const mark = before.toString('utf8', 0, 3) === '\uFEFF' ? '\uFEFF' : '';
  return Buffer.from(mark + text.replace(was, is));
}

/**
 * Where the original of a migrated file is kept. The name holds a hash of the migrated text, so no
 * backup replaces another, and one is put back only over the very text that took its place.
 */
export function backupOf(file: string, migrated: Buffer): string {
  return `${file}.${sha256(plain(migrated)).slice(0, 8)}.orig`;
}

export function backupsOf(file: string): string[] {
  return listFolder(path.dirname(file))
    .map(({ name }) => path.join(path.dirname(file), name))
    .filter(
      (other) => other.startsWith(file) && /^\.[0-9a-f]{8}\.orig$/.test(other.slice(file.length)),
    );
}

/** The write that keeps the lock true to changed files. A file that was edited still counts as edited. */
export function lockWrites(
  { root, libdefFolder, stored }: Site,
  changes: readonly Change[],
): FileWrite[] {
  const lock = structuredClone(stored.lock);
  for (const change of changes) {
    const entry = lock.files[relativePath(libdefFolder, change.file)];
    const [before, after] = [plain(change.before), plain(change.after)];
    if (entry?.integrity === integrityOf(before)) entry.integrity = integrityOf(after);
    if (entry && hasValidSignature(before) && entry.signature === headerOf(before)?.signature) {
      entry.signature = headerOf(after)?.signature ?? entry.signature;
    }
  }
  const content = formatLock(lock);
  return content === formatLock(stored.lock) ? [] : [{ path: path.join(root, LOCK_FILE), content }];
}
