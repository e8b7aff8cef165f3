import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LibdefError } from '../../core/base/errors.ts';
import { sha256 } from '../../core/base/hash.ts';
import { caseClashesAmong } from '../../core/base/letter-case.ts';
import { inTurn, isAbandoned } from '../../core/base/mutex.ts';
import { isFolder, listFiles, readBytes, readText, statOf } from '../../core/base/read.ts';
import { removeFile, unwritable, writeFiles } from '../../core/base/write.ts';
import {
  labelOfStored,
  overrideEntriesIn,
  type Stored,
} from '../../core/sources/registry/entries.ts';
import { parseIndex, TEXT_FOLDER } from '../../core/sources/registry/format.ts';
import { checkFormat, isRegistry } from '../../core/sources/registry/on-disk.ts';
import { readIndexes, readStoredText } from '../../core/sources/registry/on-disk.ts';
import { GENERATOR_TAG } from '../pages/missing.ts';
import { MISSING_PAGE } from '../pages/paths.ts';
import type { TextTools } from '../pages/site.ts';
import { contentsOf } from './contents.ts';
import { identityOf, indexOf, withPublished } from './history.ts';

export interface Publication {
  entry: Stored;
  text: string;
}

export interface Published {
  /** The revisions that were not current before. */
  added: Stored[];
  /** How many revisions the registry now has, current and superseded. */
  current: number;
  /** How many of the current ones are overrides. */
  overrides: number;
  superseded: number;
  filesWritten: number;
  warnings: string[];
}

/** Adds definitions to the registry in `out`, or starts one there. */
export async function publish(
  publications: readonly Publication[],
  out: string,
  tools: TextTools,
): Promise<Published> {
  if (isRegistry(out)) await checkFormat(out);
  const indexes = readIndexes(out);
  const earlier = await entriesIn(indexes, out);
  const fresh = publications.map(({ entry }) => entry);
  const entries = withPublished(earlier, fresh);

  const texts = new Map(publications.map(({ entry, text }) => [entry.sha256, text]));
  const warnings = caseClashesAmong(entries.map(indexOf));
  for (const entry of entries.filter(({ sha256: hash }) => !texts.has(hash))) {
    const text = readStoredText(out, entry);
    if (text !== undefined && sha256(text) === entry.sha256) texts.set(entry.sha256, text);
    else
      warnings.push(
        `the text of ${labelOfStored(entry)} at ${entry.revision} is missing or damaged`,
      );
  }

  const files = await contentsOf(entries, texts, tools);
  // A team may have put its own page there.
  if (readText(path.join(out, MISSING_PAGE))?.includes(GENERATOR_TAG) === false)
    files.delete(MISSING_PAGE);
  const filesWritten = await writeRegistry(files, out, indexes);
  if (filesWritten === undefined) return publish(publications, out, tools);
  const wasCurrent = new Set(earlier.filter(({ superseded }) => !superseded).map(identityOf));
  const superseded = entries.filter((entry) => entry.superseded).length;
  return {
    added: fresh.filter((entry) => !wasCurrent.has(identityOf(entry))),
    current: entries.length - superseded,
    overrides: overrideEntriesIn(entries).filter((entry) => !entry.superseded).length,
    superseded,
    filesWritten,
    warnings,
  };
}

/** To build over an index that cannot be read would lose its revisions. */
async function entriesIn(indexes: ReadonlyMap<string, string>, out: string): Promise<Stored[]> {
  const entries: Stored[] = [];
  const damaged = (fault: string): LibdefError =>
    new LibdefError('invalid-source', fault, {
      mend: 'Nothing was published. Restore that file, or delete it to give up the revisions that it lists.',
    });
  for (const [file, text] of indexes) {
    const { items, overrides, faults } = await parseIndex(text, path.join(out, file)).catch(
      (error) => {
        throw error instanceof LibdefError && error.code !== 'newer-format'
          ? damaged(error.message)
          : error;
      },
    );
    if (faults[0] !== undefined) throw damaged(faults[0]);
    entries.push(...items, ...overrides);
  }
  return entries;
}

/** Returns how many files changed, or undefined if another build has changed `indexes` meanwhile. */
async function writeRegistry(
  files: ReadonlyMap<string, string | Buffer>,
  out: string,
  indexes: ReadonlyMap<string, string>,
): Promise<number | undefined> {
  const writes = [...files].map(([file, content]) => ({ path: path.join(out, file), content }));
  // An interrupted first build has its texts, though not yet its root file.
  const isOurs = isRegistry(out) || isFolder(path.join(out, TEXT_FOLDER));
  const obstacle = isOurs ? undefined : writes.find((write) => statOf(write.path));
  if (obstacle) {
    throw new LibdefError('already-exists', `${obstacle.path} is not part of a registry`, {
      mend: 'Nothing was published. Give --out an empty folder, or one that holds a registry.',
    });
  }
  try {
    fs.mkdirSync(out, { recursive: true });
  } catch (cause) {
    throw unwritable(out, cause, out);
  }
  return inTurn(out, () => {
    if (!isDeepStrictEqual(readIndexes(out), indexes)) return undefined;
    // Clears what killed builds left. Hidden files at the top are `inTurn`'s, which clears its own.
    const inner = listFiles(out, (name) => name.startsWith('.')).filter((f) => f.includes('/'));
    for (const file of inner.map((name) => path.join(out, name)))
      if (isAbandoned(file)) removeFile(file);
    const changed = writes.filter(
      (write) => !readBytes(write.path, Infinity)?.equals(Buffer.from(write.content)),
    );
    writeFiles(changed);
    return changed.length;
  });
}
