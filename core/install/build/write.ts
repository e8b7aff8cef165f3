import path from 'node:path';
import { hashOf } from '../../base/hash.ts';
import { summaryOf } from '../../catalog/prepare.ts';
import { EXTENSION_MARK } from '../../overrides/extensions.ts';
import { changeAtLine, placesIn } from '../../overrides/regions.ts';
import { relativePath } from '../../project/folders.ts';
import type { Libdef, Verdict } from '../../repair/verdict.ts';
import { fingerprintOf } from '../../syntax/fingerprints.ts';
import { unusable, type DesiredFile, type Draft, type Failure } from '../candidates/candidate.ts';
import { integrityOf } from '../lock.ts';
import { bodyOf, headerOf } from '../signature.ts';
import type { BuildContext, FileInProgress, FileToBuild } from './file-in-progress.ts';
import { Inputs, type Neighbour } from './inputs.ts';

const HEADER_LINES = 2;

export type Failed = Map<FileInProgress, Failure>;

/** Gives each open file its draft. A conversion waits for the files that it may refer to. */
export async function writeDrafts(
  open: readonly FileToBuild[],
  all: readonly FileInProgress[],
  build: BuildContext,
): Promise<Failed> {
  const failed: Failed = new Map();
  const started = new Map<FileInProgress, Promise<void>>();
  const write = (file: FileInProgress): Promise<void> | undefined => {
    const { recipe } = file;
    if (file.result || !recipe || started.has(file)) return started.get(file);
    const others = async (): Promise<Libdef[]> => {
      const visible = all.filter((other) => isVisibleTo(recipe.visibleConversions, other));
      await Promise.all(visible.map(write));
      return [...visible.filter((other) => !failed.has(other)), ...build.inventory.own].map(
        (each) => libdefOf(each, build),
      );
    };
    const writing = recipe.write(others).then((written) => {
      if ('failure' in written) failed.set(file, written);
      else file.draft = written;
    });
    started.set(file, writing);
    return writing;
  };
  // Those that others wait for go first, so that no long chain is left for the end.
  const awaited = new Set(open.flatMap(({ recipe }) => recipe.visibleConversions ?? []));
  const rank = ({ choice }: FileToBuild): number => (awaited.has(choice.name) ? 0 : 1);
  await Promise.all(open.toSorted((a, b) => rank(a) - rank(b)).map(write));
  return failed;
}

function isVisibleTo(
  conversions: readonly string[] = [],
  { choice, candidate, current }: FileInProgress,
): boolean {
  if (candidate.type === 'converted') return conversions.includes(choice.name);
  return candidate.type !== 'stub' || current?.isEdited === true;
}

export function libdefOf(each: Neighbour, { project }: BuildContext): Libdef {
  if ('file' in each)
    return { path: `~/${relativePath(project.root, each.file)}`, text: each.text };
  const text = each.result ? bodyOf(each.result.text ?? '') : (each.draft?.body ?? '');
  return { path: each.candidate.path, text };
}

export interface Finished {
  results: Map<FileToBuild, DesiredFile>;
  failed: Failed;
  /** The files whose repair changed the names that they give to others. */
  renamed: Set<FileToBuild>;
}

/** Repairs the drafts that were not validated for this Flow, and signs all of them. */
export async function finishDrafts(
  open: readonly FileToBuild[],
  all: readonly FileInProgress[],
  build: BuildContext,
): Promise<Finished> {
  const finished: Finished = { results: new Map(), failed: new Map(), renamed: new Set() };
  const targets = open.filter(({ draft }) => draft?.rules);
  const repaired = new Map<FileToBuild, Draft>();
  if (targets.length > 0) {
    const { repair } = await import('../../repair/repair.ts');
    const inputs = new Inputs(all, build);
    const others = new Set(targets.flatMap((file) => inputs.neighboursOf(file)));
    const verdicts = await repair(
      targets.map((file) => ({
        ...libdefOf(file, build),
        rules: file.draft?.rules,
        exercise: file.draft?.exercise,
        isSilenced: build.project.flowconfig.declarations.matches(
          path.join(build.project.libdefFolder, file.candidate.path),
        ),
      })),
      [...others].map((each) => libdefOf(each, build)),
      build.project.flow,
      build.context,
    );
    for (const [index, file] of targets.entries()) {
      const [verdict, draft] = [verdicts[index], file.draft];
      if (draft && verdict && refuseChanges(file, draft, verdict, build)) continue;
      if (!verdict?.ok || !draft) {
        finished.failed.set(
          file,
          unusable(verdict?.ok === false ? verdict.reason : 'Flow gave no verdict'),
        );
        continue;
      }
      const losses = verdict.losses.map(
        ({ line, reason }) => `line ${line + HEADER_LINES}: ${reason}`,
      );
      repaired.set(file, {
        ...draft,
        body: verdict.text,
        losses: [...(draft.losses ?? []), ...losses],
        typed: draft.typed && {
          ...draft.typed,
          share: draft.typed.share - losses.length / Math.max(draft.typed.annotations, 1),
        },
      });
      if (others.has(file) && namesGivenBy(draft.body, build) !== namesGivenBy(verdict.text, build))
        finished.renamed.add(file);
    }
  }
  for (const file of open) {
    const draft = repaired.get(file) ?? file.draft;
    if (draft && !finished.failed.has(file)) finished.results.set(file, signDraft(file, draft));
  }
  return finished;
}

/** An override's change is left out if Flow refuses it, not mended. Returns whether any is. */
function refuseChanges(
  { changes, catalogOverride, extensions }: FileToBuild,
  { body }: Draft,
  verdict: Verdict,
  { refusedChanges }: BuildContext,
): boolean {
  if (!changes && !catalogOverride && !extensions) return false;
  const refused = verdict.ok
    ? verdict.losses.map(
        ({ line, original, reason }) => [changeAtLine(body, line, original), reason] as const,
      )
    : suspectsIn(body).map(
        (place) => [place, `with the overrides, the file ${verdict.reason}`] as const,
      );
  const count = refusedChanges.size;
  for (const [place, reason] of refused)
    if (place !== undefined && !refusedChanges.has(place)) refusedChanges.set(place, reason);
  return refusedChanges.size > count;
}

/** Where Flow refuses a whole file, what other packages add to it goes first, and then the overrides. */
function suspectsIn(body: string): string[] {
  const places = placesIn(body);
  const added = places.filter((place) => place.startsWith(EXTENSION_MARK));
  return added.length > 0 ? added : places;
}

function namesGivenBy(text: string, { cache }: BuildContext): string {
  const { globalTypes, moduleTypes } = summaryOf(text, cache);
  return hashOf(globalTypes, moduleTypes);
}

function signDraft({ candidate, recipe, current }: FileToBuild, draft: Draft): DesiredFile {
  const { losses = [], learned, hashes } = draft;
  const text = recipe.sign(draft.body, hashes?.signature);
  const typed = draft.typed && Math.max(0, Math.floor(100 * draft.typed.share));
  const signature = hashes?.signature ?? (headerOf(text) ?? current?.header)?.signature ?? '';
  // A plain stub is known without hashes, and a file that starts from the disk has no text but its own.
  const isKnown =
    recipe.startsFromDisk || (candidate.type === 'stub' && recipe.entry.overrides === undefined);
  const base = isKnown ? undefined : (hashes?.fingerprint ?? fingerprintOf(draft.body));
  const entry = {
    typed,
    integrity: hashes?.integrity ?? integrityOf(text),
    signature,
    base,
    ...recipe.entry,
    ...learned,
  };
  return { path: candidate.path, entry, text, base: text, losses };
}
