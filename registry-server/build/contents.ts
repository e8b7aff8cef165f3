import { formatDefinitions, formatRoot, textPathOf } from '../../core/sources/registry/format.ts';
import { LIST_FILE, ROOT_FILE, SNAPSHOT_FILE } from '../../core/sources/registry/format.ts';
import {
  definitionsIn,
  overrideEntriesIn,
  type Stored,
} from '../../core/sources/registry/entries.ts';
import { siteOf, type TextTools } from '../pages/site.ts';
import { groupIntoIndexes } from './history.ts';
import { snapshotOf } from './snapshot.ts';

/**
 * Every file of a registry, by path. A file comes after those that it refers to. They are written in
 * this order, so a client never follows a link to a file that is not there yet.
 */
export async function contentsOf(
  entries: readonly Stored[],
  texts: ReadonlyMap<string, string>,
  tools: TextTools,
): Promise<Map<string, string | Buffer>> {
  const files = new Map<string, string>();
  for (const [hash, text] of texts) files.set(textPathOf(hash), text);
  const indexes = groupIntoIndexes(entries);
  for (const [file, own] of indexes)
    files.set(file, formatDefinitions(definitionsIn(own), overrideEntriesIn(own)));
  for (const [file, text] of await siteOf([...indexes.values()], texts, tools))
    files.set(file, text);

  const current = entries.filter(({ superseded }) => !superseded);
  const overrides = overrideEntriesIn(current).map(({ name, version }) => ({ name, version }));
  const listings = definitionsIn(current).map(({ kind, name, version, flowRange }) => ({
    kind,
    name,
    version,
    flowRange,
  }));
  files.set(LIST_FILE, formatDefinitions(listings, overrides));
  const root = [ROOT_FILE, formatRoot()] as const;
  const snapshot = snapshotOf(new Map([...files, root]));
  return new Map<string, string | Buffer>([...files, [SNAPSHOT_FILE, snapshot], root]);
}
