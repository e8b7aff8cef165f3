import type { DefinitionId } from '../../core/catalog/definition.ts';
import { compareVersions, npmRangeOf } from '../../core/catalog/versions.ts';
import { pagePathOf } from './paths.ts';

// The home page lists these when it is built, and again in the browser for each search.

export const MAX_ROWS = 300;

/** A link in the home page's list. */
export interface Row {
  name: string;
  link: string;
  detail: string;
}

/** The row of a package or an environment. */
export interface Summary extends Row {
  /** The newest first. */
  versions: string[];
}

/** `v4.x.x` as people write it: `4.x`. */
export const shortVersion = (version: string): string =>
  npmRangeOf(version).replace(/x(\.x)+$/, 'x');

/** A definition or an override. */
export type Listed = Omit<DefinitionId, 'flowRange'> & { isOverride?: boolean };

/** One for each name, in alphabetical order. */
export function summariesOf(listed: readonly Listed[]): Summary[] {
  const byPage = new Map<string, { name: string; versions: Set<string>; labels: Set<string> }>();
  for (const id of listed.toSorted((a, b) => compareVersions(b.version, a.version))) {
    const known = byPage.get(pagePathOf(id)) ?? {
      name: id.name,
      versions: new Set(),
      labels: new Set(),
    };
    if (!id.isOverride) known.versions.add(id.version);
    known.labels.add(`${id.isOverride ? 'override for ' : ''}${shortVersion(id.version)}`);
    byPage.set(pagePathOf(id), known);
  }
  return [...byPage]
    .map(([link, { name, versions, labels }]) => ({
      name,
      link,
      versions: [...versions],
      detail: [...labels].join(' · ') || 'environment',
    }))
    .sort((a, b) => (`${a.name} ${a.link}` < `${b.name} ${b.link}` ? -1 : 1));
}

export function countOf(total: number): string {
  if (total === 0) return 'No definition matches';
  const count = `${total.toLocaleString('en')} ${total === 1 ? 'result' : 'results'}`;
  return total > MAX_ROWS ? `The first ${MAX_ROWS} of ${count}` : count;
}
