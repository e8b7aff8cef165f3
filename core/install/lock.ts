import path from 'node:path';
import * as z from 'zod/mini';
import { LibdefError, newerFormat } from '../base/errors.ts';
import { sha256 } from '../base/hash.ts';
import { checkShape, parseJson, sortedJson } from '../base/json.ts';
import { readText } from '../base/read.ts';
import { isPackageName, splitLabel, type DefinitionId } from '../catalog/definition.ts';
import { isInside, resolveWritten } from '../project/folders.ts';
import { hasConflictMarkers, sidesOf } from './conflict-markers.ts';

export const LOCK_FILE = 'flow-typed.lock';
export const LOCK_VERSION = 2;
export const DEFAULT_FOLDER = 'flow-typed';

/** The origin of a file that flow-typed installed. */
export const ADOPTED = 'adopted';

const packageName = z.string().check(z.refine(isPackageName, 'is not a package name'));
const names = z.array(packageName);
const commit = z.optional(z.string().check(z.regex(/^[0-9a-f]{40,64}$/)));
const overrideProblems = z.optional(
  z.array(
    z.object({
      place: z.string(),
      kind: z.enum(['no-target', 'refused', 'needless', 'syntax']),
      message: z.string(),
    }),
  ),
);
const pinnedOverrideSchema = z.object({
  origin: z.string(),
  version: z.string(),
  versions: z.optional(z.string()),
  revision: z.string(),
  commit,
  problems: overrideProblems,
});
const words = z.optional(z.string());
const extensionSchema = z.object({
  module: z.optional(z.string()),
  name: z.string(),
  parameters: z.optional(z.int().check(z.gte(0), z.lte(100))),
  declaredBy: z.optional(z.string()),
  when: z.optional(z.array(z.string())),
  methods: words,
  readonly: words,
  writable: words,
  blank: words,
  types: words,
});

/** docs/lock.md explains each field. */
const entrySchema = z.object({
  type: z.enum(['definition', 'converted', 'stub']),
  origin: z.string(),
  revision: z.string(),
  commit,
  integrity: z.string(),
  signature: z.string(),
  flow: z.optional(z.string()),
  flowRange: z.optional(z.string()),
  packageVersion: z.optional(z.string()),
  aliasOf: z.optional(z.string()),
  deps: z.optional(z.record(z.string(), z.array(z.string()))),
  envDeps: z.optional(names),
  without: z.optional(z.array(z.string())),
  checked: z.optional(z.boolean()),
  typed: z.optional(z.number()),
  provisional: z.optional(z.literal(true)),
  requested: z.optional(z.literal(true)),
  pinnedAgainst: z.optional(z.string()),
  offered: z.optional(z.string()),
  unused: z.optional(z.literal(true)),
  bare: z.optional(z.literal(true)),
  unconvertible: z.optional(z.string()),
  shim: z.optional(z.literal(true)),
  fetchTypes: z.optional(z.literal(true)),
  reads: z.optional(z.record(packageName, z.string())),
  forImports: z.optional(z.string()),
  overrides: z.optional(z.string()),
  overrideProblems,
  catalogOverride: z.optional(pinnedOverrideSchema),
  extends: z.optional(z.array(extensionSchema)),
  extendedBy: z.optional(z.record(packageName, z.string())),
  notExtendedBy: z.optional(z.record(packageName, z.array(z.string()))),
  base: z.optional(z.string()),
  inputs: z.optional(z.string()),
});

const holdSchema = z.object({ reason: z.string(), flow: z.string() });

const lockSchema = z.object({
  // Format 2 only added keys. lock-format-1.ts says what it means that they are missing.
  lockVersion: z.literal([1, LOCK_VERSION]),
  folder: z.optional(z.string()),
  packageDirs: z.optional(z.array(z.string())),
  flowconfigName: z.optional(z.string().check(z.regex(/^[^/\\]+$/))),
  /** By `heldKeyOf`. */
  held: z.optional(z.record(z.string(), holdSchema)),
  /** By path below the libdef folder. */
  files: z.record(z.string(), entrySchema),
});

export type LockEntry = z.infer<typeof entrySchema>;
export type PinnedOverride = z.infer<typeof pinnedOverrideSchema>;
export type Hold = z.infer<typeof holdSchema>;
export type Lock = z.infer<typeof lockSchema>;

export interface StoredLock {
  lock: Lock;
  /** The file's text; undefined where there is none yet. */
  text: string | undefined;
  /** It held git's conflict markers or entries that were skipped, so it must be written again. */
  isDamaged: boolean;
}

export function integrityOf(text: string): string {
  return `sha256-${sha256(text, 'base64')}`;
}

export function formatLock(lock: Lock): string {
  return sortedJson(lock);
}

/** What a path below the libdef folder is for. Undefined for any path that an install never writes. */
export function idOfPath(file: string): Omit<DefinitionId, 'flowRange'> | undefined {
  // See `avoidIgnoredFolders` for the `+`.
  const [, folder, label = ''] =
    /^(npm|environments)\/(.+)\.js$/.exec(file.replaceAll('+', '/')) ?? [];
  const id = folder === 'npm' ? splitLabel(label) : { name: label, version: '' };
  if (!id || !isPackageName(id.name)) return undefined;
  return { kind: folder === 'npm' ? 'npm' : 'environment', ...id };
}

export async function readLock(root: string, warn: (message: string) => void): Promise<StoredLock> {
  const file = path.join(root, LOCK_FILE);
  const text = readText(file);
  if (text === undefined)
    return { lock: { lockVersion: LOCK_VERSION, files: {} }, text, isDamaged: false };

  const isConflicted = hasConflictMarkers(text);
  const lock = isConflicted ? await mergeSides(text, file) : await parseLock(text, file);
  if (isConflicted) warn(`${LOCK_FILE} has git conflict markers; \`libdef install\` resolves them`);
  const strays = Object.keys(lock.files).filter((entry) => !idOfPath(entry));
  for (const stray of strays) {
    warn(
      `skipped ${JSON.stringify(stray.slice(0, 80))} in ${LOCK_FILE}: it is not the path of a libdef`,
    );
    delete lock.files[stray];
  }
  return { lock, text, isDamaged: isConflicted || strays.length > 0 };
}

async function parseLock(text: string, file: string): Promise<Lock> {
  const code = 'invalid-lock';
  const mend = 'Restore it from version control, or delete it and run `libdef install`.';
  const data = await parseJson(text, file, {
    schema: z.looseObject({ lockVersion: z.number() }),
    code,
    mend,
  });
  if (data.lockVersion > LOCK_VERSION) throw newerFormat(file, data.lockVersion, LOCK_VERSION);
  return checkShape(data, file, { schema: lockSchema, code, mend });
}

/** Takes the entries of both sides. Those that do not fit the project fall away in the install. */
async function mergeSides(text: string, file: string): Promise<Lock> {
  const merged: Lock = { lockVersion: LOCK_VERSION, files: {} };
  for (const side of sidesOf(text).reverse()) {
    const lock = await parseLock(side, file).catch((error: unknown) => {
      if (error instanceof LibdefError && error.code !== 'newer-format') return undefined;
      throw error;
    });
    Object.assign(merged, lock, {
      files: { ...merged.files, ...lock?.files },
      held: (merged.held ?? lock?.held) && { ...merged.held, ...lock?.held },
    });
  }
  return merged;
}

/** The flag, else what the lock remembers of it. A lock cannot send a command out of the project. */
export function libdefFolderOf(root: string, flag: string | undefined, lock: Lock): string {
  if (flag !== undefined) return resolveWritten(root, flag);
  const remembered = resolveWritten(root, lock.folder ?? DEFAULT_FOLDER);
  return remembered !== root && isInside(remembered, root)
    ? remembered
    : path.join(root, DEFAULT_FOLDER);
}
