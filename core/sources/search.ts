import type { DefinitionKind } from '../catalog/definition.ts';
import { forFlow } from '../catalog/select.ts';
import { closeNames } from '../catalog/similar.ts';
import { compareVersions, describeFlowRange } from '../catalog/versions.ts';
import type { Listing } from './catalog.ts';

export interface Match {
  kind: DefinitionKind;
  name: string;
  version: string;
  flow: string;
  origin: string;
}

/** The definitions whose name holds `word`, an exact match first; and, failing any, the names that are close. */
export function search(
  listings: readonly Listing[],
  word: string,
  flowVersion?: string,
): { matches: Match[]; close: string[] } {
  const wanted = word.toLowerCase();
  const usable =
    flowVersion === undefined ? listings : forFlow(listings, flowVersion.replace(/^v/, ''));
  const matches = usable
    .filter(({ name }) => name.toLowerCase().includes(wanted))
    .sort(
      (a, b) =>
        Number(b.name === wanted) - Number(a.name === wanted) ||
        a.name.localeCompare(b.name, 'en') ||
        compareVersions(a.version, b.version),
    )
    .map(({ kind, name, version, flowRange, origin }) => ({
      kind,
      name,
      version,
      flow: describeFlowRange(flowRange),
      origin,
    }));
  return {
    matches,
    close:
      matches.length > 0
        ? []
        : closeNames(
            word,
            usable.map(({ name }) => name),
          ),
  };
}
