import { compareVersions } from '../../core/catalog/versions.ts';
import { definitionsIn, labelOfStored, type Stored } from '../../core/sources/registry/entries.ts';
import { indexPathOf } from '../../core/sources/registry/format.ts';

/** An override is in the index of its package. */
export const indexOf = (entry: Stored): string => indexPathOf({ kind: 'npm', ...entry });

const versionOf = (entry: Stored): string =>
  `${'kind' in entry ? entry.kind : 'override'} ${labelOfStored(entry)}`;
export const identityOf = (entry: Stored): string =>
  `${versionOf(entry)} ${'kind' in entry ? entry.flowRange : ''} ${entry.revision}`;

/**
 * A registry's entries once `fresh` is published. Locks rely on every revision and on each release
 * that it was validated on, so nothing is dropped: the other revisions of a version are superseded.
 */
export function withPublished(earlier: readonly Stored[], fresh: readonly Stored[]): Stored[] {
  const reordered = new Set(fresh.map(versionOf));
  const entries = new Map<string, Stored>();
  for (const entry of earlier) {
    const superseded = entry.superseded || reordered.has(versionOf(entry));
    entries.set(identityOf(entry), { ...entry, superseded });
  }
  for (const entry of fresh) {
    const known = entries.get(identityOf(entry))?.validated ?? [];
    const validated = [...new Set([...known, ...entry.validated])].sort(compareVersions);
    entries.set(identityOf(entry), { ...entry, validated });
  }
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

/** The entries by the path of their index. An index comes after those that it depends on. */
export function groupIntoIndexes(entries: readonly Stored[]): Map<string, Stored[]> {
  const remaining = new Map<string, Stored[]>();
  for (const entry of entries)
    remaining.set(indexOf(entry), [...(remaining.get(indexOf(entry)) ?? []), entry]);

  const ordered = new Map<string, Stored[]>();
  const visit = (file: string): void => {
    const own = remaining.get(file);
    if (!own) return;
    remaining.delete(file);
    for (const { deps, envDeps } of definitionsIn(own).filter(({ superseded }) => !superseded)) {
      for (const name of Object.keys(deps)) visit(indexPathOf({ kind: 'npm', name }));
      for (const name of envDeps) visit(indexPathOf({ kind: 'environment', name }));
    }
    ordered.set(file, own);
  };
  for (const file of remaining.keys()) visit(file);
  return ordered;
}
