import { isDeepStrictEqual } from 'node:util';
import { adaptToRelease } from '../overrides/adapt.ts';
import { baseOfEdits, mergeDeclarations, type Merged } from '../overrides/merge.ts';
import { hashesIn, hashesOf } from '../syntax/fingerprints.ts';
import { summarize } from '../syntax/summary.ts';
import { reproduceBase } from './bases.ts';
import type { ChooseContext } from './choose/context.ts';
import type { InstalledFile } from './inventory.ts';
import type { LockEntry } from './lock.ts';
import { bodyOf, STUB_REVISION } from './signature.ts';
import { stubBody } from './stub-text.ts';

/**
 * What follows the header once the user's edits are carried over to the `next` text. With `force`,
 * the user's side stands in every conflict.
 */
export async function mergeEdits(
  file: InstalledFile,
  next: {
    text: string;
    entry: Pick<
      LockEntry,
      'revision' | 'packageVersion' | 'overrides' | 'catalogOverride' | 'extendedBy'
    >;
  },
  context: ChooseContext,
  force = false,
): Promise<Merged> {
  const found = context.lock.files[file.path];
  const locked = found?.signature === file.header.signature ? found : undefined;
  const isStub = file.header.revision === STUB_REVISION;
  if (!force && isStub !== (next.entry.revision === STUB_REVISION))
    return { ok: false, conflicts: [] };

  // The cache is the last resort, for a lock that has no hashes, since other machines lack it.
  const text = locked?.base === undefined ? file.base : await reproduceBase(file, context);
  const hashes = (): Set<string> | undefined =>
    locked?.base !== undefined
      ? hashesIn(locked.base)
      : isStub
        ? hashesOfStub(file, locked)
        : undefined;
  const { base, untouched } =
    text === undefined ? { base: hashes() } : baseOfEdits(bodyOf(text), bodyOf(file.text));
  if (!base) return { ok: false, conflicts: [] };

  // The same types in another dialect, or another stub, have nothing that outweighs an edit.
  const isSameSource =
    file.header.revision === next.entry.revision &&
    locked?.overrides === next.entry.overrides &&
    isDeepStrictEqual(locked?.extendedBy, next.entry.extendedBy) &&
    locked?.catalogOverride?.revision === next.entry.catalogOverride?.revision &&
    (isStub || locked?.packageVersion === next.entry.packageVersion);
  return mergeDeclarations(bodyOf(file.text), bodyOf(next.text), {
    base,
    untouched,
    winner: force ? 'user' : isSameSource ? 'user, unless it is gone' : undefined,
    adapt: (part, kind) => adaptToRelease(part, kind, context.project.flow.version),
  });
}

/** A stub's subpaths are those of an earlier version of its package, but each has the same text. */
function hashesOfStub({ id, text }: InstalledFile, locked: LockEntry | undefined): Set<string> {
  const subpaths = summarize(text).modules.filter((module) => module.startsWith(`${id.name}/`));
  const lines = subpaths.map(
    (module) => `declare module '${module}' { declare module.exports: any; }\n`,
  );
  return hashesOf(stubBody(id.name, undefined, locked) + lines.join(''));
}
