import { coversVersion, overrideLabelOf } from '../../catalog/overrides.ts';
import { inDialect } from '../../catalog/prepare.ts';
import { readChanges, syntaxProblemOf } from '../../overrides/changes.ts';
import { BUNDLED } from '../../sources/bundled.ts';
import type { AvailableOverride } from '../../sources/source.ts';
import type { BuildRecipe, Choice } from '../candidates/candidate.ts';
import { toBeChecked, unlessEmpty } from '../candidates/entry-fields.ts';
import type { ChooseContext } from '../choose/context.ts';
import { unlessUnparsable } from '../inventory.ts';
import type { PinnedOverride } from '../lock.ts';
import { keyOf } from '../previous.ts';
import { withChangedBody } from './changed-draft.ts';
import type { BuildContext } from './file-in-progress.ts';

// A source's override of a package's conversion or definition. The lock pins it as it pins a
// definition, so only a new file, another version of the package or an update asks the sources.

/** The override that a file is to have. Its source is asked only when the text is needed. */
export interface ChosenOverride {
  pin: PinnedOverride;
  /** Another override than `pin`, or none, where its source no longer has that one. */
  find(): Promise<AvailableOverride | undefined>;
}

const pinOf = ({
  origin,
  version,
  versions,
  revision,
  commit,
}: AvailableOverride): PinnedOverride => ({ origin, version, versions, revision, commit });

/** What the sources offer for this choice today. */
export async function currentOverrideFor(
  { kind, name, candidate, dependency }: Choice,
  { catalog }: Pick<ChooseContext, 'catalog'>,
): Promise<AvailableOverride | undefined> {
  if (kind !== 'npm' || (candidate.kind !== 'conversion' && candidate.kind !== 'definition'))
    return undefined;
  const version = dependency?.version ?? candidate.definition?.version.replace(/^v/, '');
  // An override is written against the package's own name, which an alias does not have.
  if (version === undefined || dependency?.aliasOf !== undefined) return undefined;
  return catalog.overrideFor(name, version.replaceAll('.x', '.0'), candidate.definition?.origin);
}

export async function chooseOverride(
  choice: Choice,
  context: ChooseContext,
): Promise<ChosenOverride | undefined> {
  const { name, candidate, dependency } = choice;
  if (candidate.kind !== 'conversion' && candidate.kind !== 'definition') return undefined;
  const { entry, path } = context.previous.get(keyOf(choice)) ?? {};
  const pin = entry?.catalogOverride;
  const { intent, catalog, warn } = context;
  const isAskedFor = intent.upgrades || intent.names.some((each) => each.name === name);
  const version = dependency?.version;
  const followsLock =
    path === candidate.path &&
    entry?.type === candidate.type &&
    (!isAskedFor || choice.isBystander || choice.held) &&
    (candidate.kind === 'conversion'
      ? entry?.packageVersion?.split('+types.')[0] === (dependency?.installed?.version ?? '0.0.0')
      : entry?.origin === candidate.definition?.origin &&
        (!pin?.versions || version === undefined || (await coversVersion(pin, version))));

  if (!followsLock) {
    const found = await currentOverrideFor(choice, context);
    if (pin && !found && !catalog.has(pin.origin))
      warn(`${name} loses its override from ${pin.origin}, which is not among the sources`);
    // A commit that left the override alone is no reason to change the lock.
    const isSame = found?.origin === pin?.origin && found?.revision === pin?.revision;
    const chosen = found && {
      ...found,
      commit: (isSame ? pin?.commit : undefined) ?? found.commit,
    };
    return chosen && { pin: pinOf(chosen), find: async () => chosen };
  }
  const find = async (locked: PinnedOverride): Promise<AvailableOverride | undefined> => {
    const found = await catalog.overrideRevision(name, locked);
    if (found) return found;
    const current = await currentOverrideFor(choice, context);
    if (locked.origin !== BUNDLED)
      warn(
        `the locked revision ${locked.revision} of the override of ${name} can no longer be had from ${locked.origin}, so ${current ? 'the current one takes its place' : 'it is left out'}`,
      );
    return current;
  };
  return pin && { pin, find: () => find(pin) };
}

/** The recipe of the same file with the catalogue's override applied. Flow then has to check it. */
export function withCatalogOverride(
  recipe: BuildRecipe,
  { pin, find }: ChosenOverride,
  { project, cache, refusedChanges: refused }: BuildContext,
): BuildRecipe {
  return {
    ...recipe,
    entry: { ...recipe.entry, catalogOverride: pin, ...toBeChecked(project) },
    async write(others) {
      const [draft, found] = await Promise.all([recipe.write(others), find()]);
      if ('failure' in draft) return draft;
      if (!found) return { ...draft, learned: { ...draft.learned, catalogOverride: undefined } };
      const { applyChanges } = await import('../../overrides/apply.ts');
      const [place, written] = [overrideLabelOf(found), await found.read()];
      const { text, problems } = await inDialect(
        'render',
        written,
        project.flow.version,
        cache,
      ).then(
        (rendered) =>
          applyChanges(draft.body, readChanges(rendered, place), { refused, isReversible: false }),
        (error: unknown) =>
          unlessUnparsable(error) ?? {
            text: draft.body,
            problems: [syntaxProblemOf(error, place)],
          },
      );
      return withChangedBody(draft, text, {
        catalogOverride: { ...pinOf(found), problems: unlessEmpty(problems) },
      });
    },
  };
}
