import type { Choice, DesiredFile } from '../candidates/candidate.ts';
import { choose } from '../choose/choose.ts';
import { withoutLaterRules, trustsOldEntries } from '../lock-format-1.ts';
import { makeRecipes } from './clashes.ts';
import { withMerge, withoutMerge } from './edits.ts';
import { learnExtensions } from './extensions.ts';
import type { BuildContext, FileInProgress, FileToBuild } from './file-in-progress.ts';
import { entryOf, Inputs, recipeHash } from './inputs.ts';
import { addToCache, reuseCached, reuseInstalled } from './reuse.ts';
import { finishDrafts, libdefOf, writeDrafts, type Failed } from './write.ts';

/** A name with the file that it is to have, if any. */
export interface Outcome extends Choice {
  file?: DesiredFile;
}

/**
 * Builds the first candidate of each name. Most installs take one round. If a candidate fails, the
 * next of that name takes its place. If a file comes out other than its neighbours took it to be, as
 * when edits are merged into it, it is settled and they are built again beside it. A change of an
 * override that Flow refuses is left out of the next round. What a new conversion adds to other
 * files goes into them in the next round.
 */
export async function buildFiles(build: BuildContext): Promise<Outcome[]> {
  for (;;) {
    const choices = withoutLaterRules(await choose(build), build);
    const files = await makeRecipes(choices, build);
    const progress = (): number =>
      build.settled.size + build.refusedChanges.size + [...build.extensions.values()].flat().length;
    const before = progress();
    const failed = await buildRound(files, build);
    for (const [{ candidate }, failure] of failed) {
      build.failures.add(candidate.id, failure);
      if (failure.failure === 'unusable' && candidate.warningFor)
        build.warn(candidate.warningFor(failure.reason));
    }
    if (failed.size > 0 || progress() > before) continue;
    const results = new Map(files.map(({ choice, result }) => [choice, result]));
    return [...choices.values()].map((choice) => ({ ...choice, file: results.get(choice) }));
  }
}

/** Gives each file its result, unless one fails. */
async function buildRound(files: readonly FileInProgress[], build: BuildContext): Promise<Failed> {
  const toBuild = files.filter((file): file is FileToBuild => file.recipe !== undefined);
  const settledKey = ({ candidate, recipe }: FileToBuild): string =>
    candidate.id +
    recipeHash(candidate.path, { ...recipe.entry, reads: undefined, forImports: undefined });
  const toMerge = new Set<FileToBuild>();
  const accept = (file: FileToBuild, built: DesiredFile): void => {
    const result = withoutMerge(built, file, build);
    if (!result) toMerge.add(file);
    file.result = result ?? built;
  };
  if (build.settled.size > 0)
    for (const file of toBuild) file.result = build.settled.get(settledKey(file));

  const known = new Inputs(files, build);
  const isTrusted = trustsOldEntries(files, build);
  const unsettled = toBuild.filter(({ result }) => !result);
  for (const [file, inputs] of unsettled.map((each) => [each, known.hashOf(each)] as const)) {
    file.result = reuseInstalled(file, inputs, isTrusted, build);
    const cached = file.result ? undefined : reuseCached(file, inputs, build.cache);
    if (cached) accept(file, cached);
  }
  const open = toBuild.filter(({ result }) => !result);
  if (open.length === 0 && (learnExtensions(toBuild, build) || toMerge.size === 0))
    return new Map();

  const unwritten = await writeDrafts(open, files, build);
  if (unwritten.size > 0 || learnExtensions(toBuild, build)) return unwritten;
  const refusedBefore = build.refusedChanges.size;
  const { results, failed, renamed } = await finishDrafts(open, files, build);
  if (failed.size > 0 || build.refusedChanges.size > refusedBefore) return failed;
  for (const [file, built] of results) accept(file, built);
  for (const file of toMerge) {
    const others = new Inputs(files, build).neighboursOf(file).map((each) => libdefOf(each, build));
    const merged = file.result && (await withMerge(file.result, file, others, build));
    if (merged && 'failure' in merged) failed.set(file, merged);
    else file.result = merged;
  }
  if (failed.size > 0) return failed;

  const actual = new Inputs(files, build);
  for (const file of open) if (file.result?.entry) file.result.entry.inputs = actual.hashOf(file);
  const checked = toBuild.filter((file) => entryOf(file)?.checked !== undefined);
  const seen = new Set(checked.flatMap((file) => actual.neighboursOf(file)));
  const surprising = [...new Set([...open, ...toMerge])].filter(
    (file) =>
      seen.has(file) && (renamed.has(file) || (file.result?.edits && !file.recipe.startsFromDisk)),
  );
  for (const file of surprising) if (file.result) build.settled.set(settledKey(file), file.result);
  if (surprising.length === 0) for (const file of open) addToCache(file, build.cache);
  return failed;
}
