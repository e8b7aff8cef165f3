import { once } from 'node:events';
import path from 'node:path';
import { Parser, type ReadEntry } from 'tar';
import { LibdefError, messageOf } from '../../base/errors.ts';
import { writeFile } from '../../base/write.ts';
import { MAX_UNPACKED_BYTES, MAX_UNPACKED_FILES } from './contents.ts';

/** Web pages and tests are of no use to an install. */
const NEEDED = /(^|\/)(?!test_)[^/]*\.(js|json|txt)$/;
const PLAIN_FILE = new Set(['File', 'OldFile', 'ContiguousFile']);
const CHUNK_BYTES = 16 * 1024;

/** Writes the plain files of a tar archive below `folder`. It makes no links, so none can lead out. */
export async function unpack(bytes: Buffer, folder: string, origin: string): Promise<void> {
  const total = { bytes: 0, files: 0 };
  let failure: unknown;
  const refuse = (code: 'invalid-source' | 'too-large', fault: string): LibdefError =>
    new LibdefError(code, `the source ${origin} ${fault}`, {
      mend: 'Nothing was changed. Fetch or make the archive again.',
    });

  function take(entry: ReadEntry): void {
    total.bytes += entry.size;
    total.files++;
    if (total.bytes > MAX_UNPACKED_BYTES || total.files > MAX_UNPACKED_FILES) {
      const limits = `${MAX_UNPACKED_BYTES >> 20} MiB or ${MAX_UNPACKED_FILES} files`;
      throw refuse('too-large', `unpacks to more than the limit of ${limits}`);
    }
    if (path.win32.isAbsolute(entry.path) || entry.path.split(/[\\/]/).includes('..'))
      throw refuse('invalid-source', `has a path outside the archive: ${entry.path.slice(0, 200)}`);
    if (!PLAIN_FILE.has(entry.type) || !NEEDED.test(entry.path)) return;
    const chunks: Buffer[] = [];
    entry.on('data', (chunk) => chunks.push(chunk));
    entry.on('end', () =>
      attempt(() => writeFile(path.join(folder, entry.path), Buffer.concat(chunks))),
    );
  }
  function attempt(work: () => void): void {
    try {
      if (failure === undefined) work();
    } catch (error) {
      failure = error;
    }
  }

  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      attempt(() => take(entry));
      entry.resume();
    },
  });
  parser.on('error', (error: unknown) => {
    failure ??= refuse('invalid-source', `is not a whole tar archive (${messageOf(error)})`);
  });
  // A plain archive that is cut between two files shows it only by its missing end mark.
  let hasEndMark = false;
  parser.on('nullBlock', () => (hasEndMark = true));
  const ended = once(parser, 'end').catch(() => {});
  // In small pieces, so that an archive that expands enormously is stopped early.
  for (let start = 0; start < bytes.length && failure === undefined; start += CHUNK_BYTES)
    parser.write(bytes.subarray(start, start + CHUNK_BYTES));
  if (failure === undefined) parser.end();
  if (failure === undefined) await ended;
  if (failure !== undefined) throw failure;
  if (!hasEndMark) throw refuse('invalid-source', 'is not a whole tar archive (it ends early)');
}
