import type { Cache } from '../../base/cache.ts';
import { hashOf } from '../../base/hash.ts';
import { codeFingerprint } from '../../base/installation.ts';
import { recallBase, rememberBase } from '../bases.ts';
import type { DesiredFile } from '../candidates/candidate.ts';
import { isAsLocked, keyOf } from '../previous.ts';
import { discardsEdits, type BuildContext, type FileToBuild } from './file-in-progress.ts';
import { recipeHash } from './inputs.ts';

// The one place that decides whether a file that was made before is still good.

/** The file on disk, if the lock says that it was made from these inputs. */
export function reuseInstalled(
  file: FileToBuild,
  inputs: string,
  trustsOldEntries: boolean,
  build: BuildContext,
): DesiredFile | undefined {
  const { choice, candidate, recipe } = file;
  const previous = build.previous.get(keyOf(choice));
  if (build.intent.rebuilds === choice.name && !recipe.startsFromDisk) return undefined;
  if (!previous?.entry || previous.path !== candidate.path || !isAsLocked(previous))
    return undefined;
  const { path, entry, file: installed } = previous;
  if (discardsEdits(file, build) || (entry.checked === false && recipe.entry.checked))
    return undefined;

  // A machine with no Flow must not undo a check.
  const cannotCheck = entry.checked === true && recipe.entry.checked === false;
  // An update also takes what a newer libdef makes of the same inputs.
  const isRenewed = build.intent.upgrades && !choice.isBystander && !recipe.startsFromDisk;
  const isOld = entry.inputs === undefined && candidate.kind !== 'stub';
  const isGood =
    cannotCheck || (isOld && !isRenewed && (trustsOldEntries || choice.isBystander))
      ? recipeHash(path, entry) ===
        recipeHash(path, { ...recipe.entry, reads: entry.reads && recipe.entry.reads })
      : !isRenewed && entry.inputs === inputs;
  return isGood
    ? { path, entry, text: installed?.text, edits: installed?.isEdited ? 'kept' : undefined }
    : undefined;
}

/** Only what takes Flow or TypeScript is worth it, and only if its inputs say all about it. */
const isCached = ({ recipe }: FileToBuild): boolean =>
  recipe.entry.checked !== undefined && !recipe.startsFromDisk;

const cacheKeyOf = ({ recipe }: FileToBuild, inputs: string): string =>
  hashOf(codeFingerprint('.'), inputs, recipe.entry.checked);

/** What this libdef made of the same inputs before, in any project. */
export function reuseCached(
  file: FileToBuild,
  inputs: string,
  cache: Cache,
): DesiredFile | undefined {
  const known = isCached(file)
    ? cache.getJson<DesiredFile>('built', cacheKeyOf(file, inputs))
    : undefined;
  const text = known?.entry && recallBase(known.entry.signature, cache);
  if (!known?.entry || text === undefined) return undefined;
  const [{ commit, catalogOverride }, pin] = [file.recipe.entry, known.entry.catalogOverride];
  return {
    ...known,
    entry: {
      ...known.entry,
      commit,
      catalogOverride: pin && { ...pin, commit: catalogOverride?.commit },
    },
    text,
    base: text,
  };
}

export function addToCache(file: FileToBuild, cache: Cache): void {
  const { path, entry, base, losses } = file.result ?? {};
  if (!isCached(file) || entry?.inputs === undefined || base === undefined) return;
  rememberBase(base, cache);
  cache.setJson('built', cacheKeyOf(file, entry.inputs), {
    path,
    entry: { ...entry, offered: undefined },
    losses,
  });
}
