import path from 'node:path';
import type { Cache } from '../base/cache.ts';
import { LibdefError } from '../base/errors.ts';
import { hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { listFiles, readText, withUnixLineEnds } from '../base/read.ts';
import { REVISION_PREFIX, type DefinitionId } from '../catalog/definition.ts';
import { OVERRIDE_ENDING } from '../catalog/overrides.ts';
import { inDialect, summaryOf } from '../catalog/prepare.ts';
import { isInside, relativePath } from '../project/folders.ts';
import { isCodeFile, libdefsAt } from '../project/libdefs.ts';
import type { Project } from '../project/project.ts';
import { firstStatements } from '../syntax/statements.ts';
import type { Summary } from '../syntax/summary.ts';
import { hasConflictMarkers, sidesOf } from './conflict-markers.ts';
import { idOfPath, integrityOf, type Lock, type LockEntry } from './lock.ts';
import { hasValidSignature, headerOf, type Header } from './signature.ts';
import { isOurStub } from './stub-text.ts';

/** A signed file in the libdef folder. */
export interface InstalledFile {
  /** Below the libdef folder. */
  path: string;
  id: Omit<DefinitionId, 'flowRange'>;
  text: string;
  header: Header;
  /** Its signature matches its text. */
  isSigned: boolean;
  /** `integrityOf(text)`, once that was needed. */
  integrity?: string;
  /** A file that was only reformatted has a broken signature, but is not edited. */
  isEdited: boolean;
  /** The text that it had when it was installed, if it has changed since and that is known. */
  base?: string;
  /** flow-typed installed it. */
  isForeign: boolean;
  /** A git merge left two installs' texts in it. `header` is that of our side. */
  isHalfMerged?: boolean;
}

/** A libdef that the user wrote. */
export interface OwnLibdef {
  /** Absolute. */
  file: string;
  text: string;
  summary: Summary;
  /** It has syntax that the project's Flow refuses. */
  needsMigration: boolean;
}

export interface OverrideFile {
  /** Of the package or the environment that it is for. */
  name: string;
  /** Below the libdef folder, and as a report names it. */
  path: string;
  place: string;
  text: string;
  /** Set where this install is to write `text`. `before` is what the file has now, if it exists. */
  pending?: { before?: string };
}

export interface Inventory {
  overrides: OverrideFile[];
  installed: InstalledFile[];
  own: OwnLibdef[];
  /** The other files that a plan must not write over, by path below the libdef folder. */
  others: Map<string, string>;
}

/** Stands for the text of a backup that cannot be read. Only its name matters to an install. */
const UNREADABLE = '\0';
const SPARE_FILE = /\.(new|bak)$/;
/** The parser is slow, and this much of a libdef shows its dialect. */
const MAX_SAMPLE_LENGTH = 150_000;

export function readLibdef(file: string): string | undefined {
  try {
    const text = readText(file);
    return text === undefined ? undefined : withUnixLineEnds(text);
  } catch (error) {
    if (SPARE_FILE.test(file)) return UNREADABLE;
    throw error;
  }
}

/** Reads every libdef that the project's Flow reads. */
export async function takeInventory(
  { root, libdefFolder, flowconfig, flow }: Project,
  lock: Lock,
  cache: Cache,
): Promise<Inventory> {
  const inventory: Inventory = { overrides: [], installed: [], own: [], others: new Map() };
  const own = new Map<string, string>();
  for (const relative of listFiles(libdefFolder, (name) => name === '.git')) {
    const file = path.join(libdefFolder, relative);
    if (relative.endsWith(OVERRIDE_ENDING)) {
      const name = relative
        .replaceAll('+', '/')
        .slice('overrides/'.length, -OVERRIDE_ENDING.length);
      const place = relativePath(root, file).replace(/\s|\*/g, '_');
      inventory.overrides.push({ name, path: relative, place, text: readLibdef(file) ?? '' });
    }
    const isLibdef = isCodeFile(relative, flowconfig) || flowconfig.libs.includes(file);
    const text =
      isLibdef || idOfPath(relative) || SPARE_FILE.test(file) ? readLibdef(file) : undefined;
    if (text === undefined) continue;
    const installed = asInstalled(relative, text, lock.files[relative]);
    if (installed) inventory.installed.push(installed);
    else inventory.others.set(relative, text);
    if (!installed && isLibdef) own.set(file, text);
  }
  const elsewhere = flowconfig.libs.filter((lib) => !isInside(lib, libdefFolder));
  for (const file of elsewhere.flatMap((lib) => libdefsAt(lib, flowconfig)))
    if (!isInside(file, libdefFolder)) own.set(file, readLibdef(file) ?? '');

  for (const [file, text] of own) {
    const summary = summaryOf(text, cache);
    inventory.own.push({
      file,
      text,
      summary,
      needsMigration: await isOutdated(text, flow.version, cache),
    });
  }
  return inventory;
}

/** Undefined for a file that no install wrote. */
export function asInstalled(
  relative: string,
  text: string,
  locked?: LockEntry,
): InstalledFile | undefined {
  const id = idOfPath(relative);
  // Two different texts of an install always differ in their first line.
  const isHalfMerged = hasConflictMarkers(text.slice(0, 10));
  const versions = isHalfMerged ? sidesOf(text) : [text];
  const header = versions.map(headerOf).find(Boolean);
  if (!id || !header) return undefined;
  const isForeign = !header.revision.startsWith(REVISION_PREFIX) && !isOurStub(header);
  // The lock has hashes of parts only for a text that an install signed. Its hash is the quicker one.
  const integrity = locked?.base === undefined ? undefined : integrityOf(text);
  const isAsWritten = integrity !== undefined && integrity === locked?.integrity;
  const isEdited = !isAsWritten && !versions.every(hasValidSignature);
  const isSigned = !isEdited && !isHalfMerged;
  return {
    path: relative,
    id,
    text,
    header,
    isForeign,
    isSigned,
    integrity,
    isEdited,
    isHalfMerged,
  };
}

function isOutdated(text: string, flowVersion: string, cache: Cache): Promise<boolean> {
  return cache.remember(
    'outdated',
    [codeFingerprint('.'), flowVersion, hashOfText(text)].join(),
    async () => {
      const sample = firstStatements(text, MAX_SAMPLE_LENGTH);
      const repaired = await inDialect('repair', sample, flowVersion, cache).catch(
        unlessUnparsable,
      );
      return repaired !== undefined && repaired !== sample;
    },
  );
}

export function unlessUnparsable(error: unknown): undefined {
  if (error instanceof LibdefError && (error.code === 'syntax' || error.code === 'too-large'))
    return undefined;
  throw error;
}
