import fs from 'node:fs';
import path from 'node:path';
import { withBytes } from './bytes.ts';
import { LibdefError, messageOf, systemCode } from './errors.ts';
import { thisHost, type Owner } from './owner.ts';
import { encodingOf } from './read.ts';
import { retryWhileInUse } from './retry.ts';

export interface FileWrite {
  path: string;
  content: string | Uint8Array;
  /** By default a file keeps its permissions. */
  mode?: number;
}

let counter = 0;

/** Ends in `.tmp`, so Flow ignores it, and names its owner, so a later run can sweep it. */
export function temporaryName(target: string): string {
  // No hyphen follows the host, so that libdef 0.1 knows the name and takes turns with this one.
  return path.join(path.dirname(target), `.libdef-${process.pid}-${thisHost()}${counter++}.tmp`);
}

/** The process that made a temporary file, or undefined for any other file. */
export function ownerOfTemporary(file: string): Owner | undefined {
  const [, pid, host] = /^\.libdef-(\d+)-(\d{9})?\d+\.tmp$/.exec(path.basename(file)) ?? [];
  return pid === undefined ? undefined : { pid: Number(pid), host };
}

export function rename(from: string, to: string): void {
  retryWhileInUse(() => fs.renameSync(from, to));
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

export interface StagedFiles {
  files: { temporary: string; target: string }[];
  discard(): void;
}

/** Writes each text under a temporary name beside its file. If one fails, none is left. */
export function stageFiles(writes: readonly FileWrite[]): StagedFiles {
  const files: StagedFiles['files'] = [];
  const madeFolders: string[] = [];
  const seenFolders = new Set<string>();
  const discard = (): void => {
    for (const { temporary } of files) fs.rmSync(temporary, { force: true });
    for (const folder of madeFolders) removeEmptyFolders(folder);
  };
  for (const write of writes) {
    try {
      const folder = path.dirname(write.path);
      const made = seenFolders.has(folder) ? undefined : fs.mkdirSync(folder, { recursive: true });
      seenFolders.add(folder);
      if (made) madeFolders.push(made);
      const existing = fs.statSync(write.path, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error('a folder has that name');
      // Writing through a link keeps the link.
      const target = existing ? fs.realpathSync(write.path) : write.path;
      const temporary = temporaryName(target);
      files.push({ temporary, target });
      const mode = write.mode ?? existing?.mode;
      withBytes(write.content, (bytes) => fs.writeFileSync(temporary, bytes, { mode }));
      // The umask takes bits away from the mode of a new file.
      if (mode !== undefined) fs.chmodSync(temporary, mode & 0o7777);
    } catch (cause) {
      discard();
      throw unwritable(write.path, cause);
    }
  }
  return { files, discard };
}

/**
 * All are written under temporary names before any is moved into place, in the order given: a full
 * disk changes nothing, and no reader sees half a file. A project's files go through `commit`.
 */
export function writeFiles(writes: readonly FileWrite[]): void {
  const { files, discard } = stageFiles(writes);
  for (const { temporary, target } of files) {
    try {
      rename(temporary, target);
    } catch (cause) {
      discard();
      throw unwritable(target, cause);
    }
  }
}

export function writeFile(file: string, content: string | Uint8Array): void {
  writeFiles([{ path: file, content }]);
}

export function removeFile(file: string): void {
  try {
    retryWhileInUse(() => fs.rmSync(file, { force: true }));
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
