import { LibdefError } from '../../base/errors.ts';
import { sha256 } from '../../base/hash.ts';
import { labelOf, type Definition, type DefinitionId } from '../../catalog/definition.ts';
import { revisionOf } from '../../catalog/folder.ts';
import {
  overrideLabelOf,
  overrideRevisionOf,
  type CatalogOverride,
} from '../../catalog/overrides.ts';
import { lineOf } from '../../catalog/versions.ts';
import { FLOW_TYPED } from '../address.ts';
import { skipped, type AvailableDefinition, type AvailableOverride, type Warn } from '../source.ts';
import type { Entry, Index, OverrideEntry } from './format.ts';

export function entryOf(definition: Definition, text: string, validated: string[]): Entry {
  const { kind, name, version, flowRange, revision, deps, envDeps, globals } = definition;
  return {
    kind,
    name,
    version,
    flowRange,
    revision,
    deps,
    envDeps,
    globals,
    sha256: sha256(text),
    validated,
    superseded: false,
  };
}

export function overrideEntryOf(
  { name, version, versions, reason, revision }: CatalogOverride,
  text: string,
  validated: string[],
): OverrideEntry {
  const stored = { sha256: sha256(text), validated, superseded: false };
  return { name, version, versions, reason, revision, ...stored };
}

/** A revision of a definition or of an override, which names a text. */
export type Stored = Entry | OverrideEntry;

export const definitionsIn = (entries: readonly Stored[]): Entry[] =>
  entries.filter((entry) => 'kind' in entry);

export const overrideEntriesIn = (entries: readonly Stored[]): OverrideEntry[] =>
  entries.filter((entry) => 'reason' in entry);

export const labelOfStored = (entry: Stored): string =>
  'kind' in entry ? labelOf(entry) : overrideLabelOf(entry);

export interface Shelf {
  origin: string;
  warn: Warn;
  /** Undefined where the source lacks it. Whatever this returns is checked. */
  textOf(entry: Stored): Promise<string | undefined>;
}

/** The offers that an index makes for one name. */
export function offersIn(
  index: Pick<Index, 'items' | 'faults'> | undefined,
  { kind, name }: Pick<DefinitionId, 'kind' | 'name'>,
  shelf: Shelf,
): AvailableDefinition[] {
  for (const fault of index?.faults ?? []) shelf.warn(skipped(shelf.origin, fault));
  return (index?.items ?? [])
    .filter((entry) => entry.kind === kind && entry.name === name)
    .map((entry) => offerOf(entry, shelf));
}

export function overridesIn(
  overrides: readonly OverrideEntry[],
  name: string,
  { origin, textOf }: Shelf,
): AvailableOverride[] {
  return overrides
    .filter((entry) => entry.name === name)
    .map((entry) => ({
      ...entry,
      origin,
      read: async () => intact(await textOf(entry), entry, origin),
    }));
}

function offerOf(entry: Entry, { origin, textOf }: Shelf): AvailableDefinition {
  const { sha256: _sha256, validated, ...definition } = entry;
  let text: Promise<string> | undefined;
  return {
    ...definition,
    origin,
    isLegacy: origin === FLOW_TYPED,
    read: () => (text ??= textOf(entry).then((found) => intact(found, entry, origin))),
    isValidatedFor: (flow) => validated.some((release) => lineOf(release) === lineOf(flow)),
  };
}

/** The revision is checked too, so that an altered index cannot pass new text off as a locked one. */
export function intact(text: string | undefined, entry: Stored, origin: string): string {
  if (text === undefined) throw damaged(entry, origin, 'is missing or damaged');
  const revision =
    'kind' in entry ? revisionOf(text, entry) : overrideRevisionOf(text, entry.versions);
  if (sha256(text) === entry.sha256 && revision === entry.revision) return text;
  throw damaged(entry, origin, 'does not match its hash');
}

export function damaged(entry: Stored, origin: string, fault: string): LibdefError {
  return new LibdefError('integrity', `the text of ${labelOfStored(entry)} in ${origin} ${fault}`, {
    mend: 'Nothing was changed. Tell whoever keeps that source: `libdef registry build` restores its files.',
  });
}
