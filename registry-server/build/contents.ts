import { formatDefinitions, formatRoot, textPathOf } from '../../core/sources/registry/format.ts';
import { LIST_FILE, ROOT_FILE, SNAPSHOT_FILE } from '../../core/sources/registry/format.ts';
import type { Entry } from '../../core/sources/registry/format.ts';
import { siteOf, type Render } from '../pages/site.ts';
import { intoIndexes } from './history.ts';
import { snapshotOf } from './snapshot.ts';

/**
 * Every file of a registry, by path. A file comes after those that it refers to, so a reader who
 * arrives while they are put in place, in this order, finds all that they are told of.
 */
export async function contentsOf(
  entries: readonly Entry[],
  texts: ReadonlyMap<string, string>,
  render: Render,
): Promise<Map<string, string | Buffer>> {
  const files = new Map<string, string>();
  for (const [hash, text] of texts) files.set(textPathOf(hash), text);
  const indexes = intoIndexes(entries);
  for (const [file, own] of indexes) files.set(file, formatDefinitions(own));
  for (const [file, text] of await siteOf([...indexes.values()], texts, render))
    files.set(file, text);

  const listings = entries
    .filter(({ superseded }) => !superseded)
    .map(({ kind, name, version, flowRange }) => ({ kind, name, version, flowRange }));
  files.set(LIST_FILE, formatDefinitions(listings));
  const root = [ROOT_FILE, formatRoot()] as const;
  const snapshot = snapshotOf(new Map([...files, root]));
  return new Map<string, string | Buffer>([...files, [SNAPSHOT_FILE, snapshot], root]);
}
