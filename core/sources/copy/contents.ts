import path from 'node:path';
import { sha256 } from '../../base/hash.ts';
import { listFolder } from '../../base/read.ts';
import { definitionsRoot, scanDefinitions } from '../../catalog/folder.ts';
import { scanOverrides } from '../../catalog/overrides.ts';
import { faultOf, loadOrExplain, loadOverrides, rootOrFail } from '../directory.ts';
import { entryOf, overrideEntryOf } from '../registry/entries.ts';
import { parseIndex, type Entry, type OverrideEntry } from '../registry/format.ts';
import { checkFormat, isRegistry, readIndexes, readStoredText } from '../registry/on-disk.ts';

/** What an archive or a commit may unpack to. */
export const MAX_UNPACKED_BYTES = 1024 * 1024 * 1024;
export const MAX_UNPACKED_FILES = 200_000;

/** All that a tarball or a commit offers. */
export interface Manifest {
  entries: Entry[];
  /** Missing in what libdef 0.1.0 left in the cache. */
  overrides?: OverrideEntry[];
  /** What is malformed, with the package that it seems to be for. */
  faults: { name: string; fault: string }[];
}

export interface Contents extends Manifest {
  overrides: OverrideEntry[];
  /** By hash. */
  texts: Map<string, string>;
}

/** Reads an unpacked source, which holds either definitions or a built registry. */
export async function contentsOf(unpacked: string, origin: string): Promise<Contents> {
  const folder = withoutWrapper(unpacked);
  const contents: Contents = { entries: [], overrides: [], faults: [], texts: new Map() };
  await (isRegistry(folder) ? addRegistry : addDefinitions)(contents, folder, origin);
  for (const found of contents.faults) found.fault = found.fault.replaceAll(folder + path.sep, '');
  return contents;
}

/** Most archives put everything in one folder. */
function withoutWrapper(folder: string): string {
  const [only, ...others] = listFolder(folder).filter(({ name }) => !name.startsWith('.'));
  if (!only?.isDirectory() || others.length > 0 || definitionsRoot(folder)) return folder;
  return path.join(folder, only.name);
}

async function addDefinitions(contents: Contents, folder: string, origin: string): Promise<void> {
  const root = rootOrFail(folder, origin, 'It');
  const { folders, misnamed } = scanDefinitions(root);
  for (const entry of misnamed) contents.faults.push({ name: entry.name, fault: faultOf(entry) });
  for (const place of folders) {
    const loaded = await loadOrExplain(place);
    if ('fault' in loaded) {
      contents.faults.push({ name: place.name, fault: loaded.fault });
      continue;
    }
    const entry = entryOf(loaded.definition, loaded.text, []);
    contents.entries.push(entry);
    contents.texts.set(entry.sha256, loaded.text);
  }
  const overrides = await loadOverrides(scanOverrides(root));
  contents.faults.push(...overrides.faults);
  for (const { override, text } of overrides.loaded) {
    contents.overrides.push(overrideEntryOf(override, text, []));
    contents.texts.set(sha256(text), text);
  }
}

async function addRegistry(contents: Contents, folder: string, origin: string): Promise<void> {
  await checkFormat(folder, origin);
  for (const [file, index] of readIndexes(folder)) {
    const { items, overrides, faults } = await parseIndex(index, `${origin}/${file}`);
    const name = file.replace(/^[^/]+\/[^/]+\/|\.json$/g, '');
    contents.faults.push(...faults.map((fault) => ({ name, fault })));
    contents.entries.push(...items);
    contents.overrides.push(...overrides);
    for (const entry of [...items, ...overrides]) {
      const text = readStoredText(folder, entry);
      if (text !== undefined) contents.texts.set(sha256(text), text);
    }
  }
}
