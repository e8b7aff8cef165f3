import path from 'node:path';
import { sha256 } from '../../base/hash.ts';
import { isFile, listFiles, readBytes, readText } from '../../base/read.ts';
import { MAX_DEFINITION_BYTES } from '../../catalog/folder.ts';
import type { Source, Warn } from '../source.ts';
import { offersIn, overridesIn, type Stored } from './entries.ts';
import { INDEX_FOLDER, indexPathOf, LIST_FILE, ROOT_FILE, textPathOf } from './format.ts';
import { parseIndex, parseList, parseRoot } from './format.ts';

export const isRegistry = (folder: string): boolean => isFile(path.join(folder, ROOT_FILE));

/** Refuses a newer format. `label` names the folder in errors. */
export async function checkFormat(folder: string, label = folder): Promise<void> {
  await parseRoot(readText(path.join(folder, ROOT_FILE)) ?? '', `${label}/${ROOT_FILE}`);
}

export function readStoredText(folder: string, entry: Stored): string | undefined {
  const file = path.join(folder, textPathOf(entry.sha256));
  const text = readBytes(file, MAX_DEFINITION_BYTES)?.toString();
  // git on Windows turns LF into CRLF when it checks a registry out.
  return text === undefined || sha256(text) === entry.sha256 ? text : text.replaceAll('\r\n', '\n');
}

/** The text of every index, by its path in the registry. */
export function readIndexes(folder: string): Map<string, string> {
  const files = listFiles(path.join(folder, INDEX_FOLDER))
    .filter((file) => file.endsWith('.json'))
    .map((file) => `${INDEX_FOLDER}/${file}`);
  return new Map(files.map((file) => [file, readText(path.join(folder, file)) ?? '']));
}

/** A built registry in a folder of this machine. */
export async function folderRegistrySource(
  folder: string,
  origin: string,
  warn: Warn,
): Promise<Source> {
  await checkFormat(folder);
  const read = async <T>(
    file: string,
    parse: (text: string, label: string) => Promise<T>,
  ): Promise<T | undefined> => {
    const text = readText(path.join(folder, file));
    return text === undefined ? undefined : parse(text, path.join(folder, file));
  };
  const shelf = { origin, warn, textOf: async (entry: Stored) => readStoredText(folder, entry) };
  return {
    origin,
    list: async () => (await read(LIST_FILE, parseList))?.items ?? [],
    listOverrides: async () => (await read(LIST_FILE, parseList))?.overrides ?? [],
    async findOverrides(name) {
      const index = await read(indexPathOf({ kind: 'npm', name }), parseIndex);
      return overridesIn(index?.overrides ?? [], name, shelf);
    },
    find: async (kind, name) =>
      offersIn(await read(indexPathOf({ kind, name }), parseIndex), { kind, name }, shelf),
  };
}
