import fs from 'node:fs';
import path from 'node:path';
import { withBytes } from './bytes.ts';
import { LibdefError, messageOf, systemCode } from './errors.ts';
import { encodingOf } from './read.ts';

export interface FileWrite {
  path: string;
  content: string | Uint8Array;
}

let counter = 0;

/** Ends in `.tmp`, so Flow ignores it, and holds the process id, so a later run can sweep it. */
export function temporaryName(target: string): string {
  return path.join(path.dirname(target), `.libdef-${process.pid}-${counter++}.tmp`);
}

/** The process that made a temporary file, or undefined for any other file. */
export function ownerOfTemporary(file: string): number | undefined {
  const pid = /^\.libdef-(\d+)-\d+\.tmp$/.exec(path.basename(file))?.[1];
  return pid === undefined ? undefined : Number(pid);
}

export function unwritable(file: string, cause: unknown, folder = path.dirname(file)): LibdefError {
  const code = systemCode(cause);
  const full = code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG';
  const reason = messageOf(cause)
    .replace(/^\w+: /, '')
    .split(',')[0];
  return new LibdefError('unwritable', `cannot write ${file} (${reason})`, {
    mend: full
      ? 'Free some disk space and run the command again.'
      : `Check that ${folder} is a folder that you may write to.`,
    cause,
  });
}

/**
 * The one way to write files. All are written under temporary names before any is moved into
 * place, in the order given: a full disk changes nothing, and no reader sees half a file.
 * `whenStaged` runs between the two, for moves and removals that belong to the same change.
 */
export function writeFiles(writes: readonly FileWrite[], whenStaged?: () => void): void {
  const staged: { temporary: string; target: string }[] = [];
  const madeFolders: string[] = [];
  let current = '';
  try {
    for (const write of writes) {
      current = write.path;
      const made = fs.mkdirSync(path.dirname(current), { recursive: true });
      if (made) madeFolders.push(made);
      const existing = fs.statSync(current, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error('a folder has that name');
      // Writing through a link keeps the link.
      const target = existing ? fs.realpathSync(current) : current;
      const temporary = temporaryName(target);
      staged.push({ temporary, target });
      withBytes(write.content, (bytes) =>
        fs.writeFileSync(temporary, bytes, { mode: existing?.mode }),
      );
    }
    whenStaged?.();
    for (const { temporary, target } of staged) fs.renameSync(temporary, (current = target));
  } catch (cause) {
    for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
    for (const folder of madeFolders) removeEmptyFolders(folder);
    throw cause instanceof LibdefError ? cause : unwritable(current, cause);
  }
}

export function writeFile(file: string, content: string | Uint8Array): void {
  writeFiles([{ path: file, content }]);
}

export function removeFile(file: string): void {
  try {
    fs.rmSync(file, { force: true });
  } catch (cause) {
    throw unwritable(file, cause);
  }
}

/** Removes `folder` and the folders below it, as far as they hold no file. */
export function removeEmptyFolders(folder: string): void {
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) removeEmptyFolders(path.join(folder, entry.name));
    }
    fs.rmdirSync(folder);
  } catch {
    // It holds a file, or is gone already.
  }
}

/** `text` in the encoding, and with the byte-order mark, of a file that the user saved. */
export function encodedLike(original: Buffer, text: string): Buffer {
  const { encoding, hasMark } = encodingOf(original);
  const marked = hasMark ? `\uFEFF${text}` : text;
  if (encoding === 'utf8') return Buffer.from(marked);
  return encoding === 'utf16le'
    ? Buffer.from(marked, 'utf16le')
    : Buffer.from(marked, 'utf16le').swap16();
}
