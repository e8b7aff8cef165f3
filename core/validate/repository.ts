import path from 'node:path';
import { LibdefError } from '../base/errors.ts';
import { isFolder } from '../base/read.ts';
import { labelOf, type Definition, type DefinitionKind } from '../catalog/definition.ts';
import { definitionsRoot, loadDefinition, scanDefinitions } from '../catalog/folder.ts';
import type { DefinitionFolder, LoadedDefinition, Misnamed } from '../catalog/folder.ts';
import { overrideLabelOf, scanOverrides } from '../catalog/overrides.ts';
import { closeNames } from '../catalog/similar.ts';
import { npmRangeOf } from '../catalog/versions.ts';
import { bundledSource } from '../sources/bundled.ts';

/** A definition that another may depend on: one of the repository's, or a bundled one with no `file`. */
export interface Dependency extends Definition {
  text: string;
  file?: string;
  isShared?: boolean;
}

/** A folder of definitions that is being checked. */
export interface Repository {
  root: string;
  folders: DefinitionFolder[];
  overrides: DefinitionFolder[];
  misnamed: Misnamed[];
  load(folder: DefinitionFolder): Promise<LoadedDefinition>;
  /** The repository's own definitions of a name, or else the bundled ones. */
  find(kind: DefinitionKind, name: string): Promise<Dependency[]>;
}

export async function openRepository(folder: string): Promise<Repository> {
  const root = definitionsRoot(path.resolve(folder));
  if (root === undefined) {
    const fault = isFolder(folder)
      ? 'has no folder npm/, environments/ or overrides/'
      : 'is not a folder';
    throw new LibdefError('not-found', `${path.resolve(folder)} ${fault}`, {
      mend: 'Name a folder of definitions, or start one with `libdef create-def NAME@VERSION`.',
    });
  }
  const { folders, misnamed } = scanDefinitions(root);
  const overrides = scanOverrides(root);
  const bundled = await bundledSource(() => {});
  const loaded = new Map<DefinitionFolder, Promise<LoadedDefinition>>();
  const load = (own: DefinitionFolder): Promise<LoadedDefinition> => {
    const definition = loaded.get(own) ?? loadDefinition(own);
    loaded.set(own, definition);
    return definition;
  };
  return {
    root,
    folders,
    overrides: overrides.folders,
    misnamed: [...misnamed, ...overrides.misnamed],
    load,
    async find(kind, name) {
      const own = folders.filter((entry) => entry.kind === kind && entry.name === name);
      if (own.length > 0) return Promise.all(own.map(load));
      const definitions = await bundled.find(kind, name);
      return Promise.all(
        definitions.map(async (definition) => ({ ...definition, text: await definition.read() })),
      );
    },
  };
}

/** The definitions and overrides that `redux`, `redux_v4.x.x`, `redux@4` or `redux@4.x` name; all of them for no names. */
export function selectFolders(
  { folders: definitions, overrides, root }: Repository,
  names: readonly string[],
): DefinitionFolder[] {
  const folders = [...definitions, ...overrides];
  const isNamed = (folder: DefinitionFolder, name: string): boolean =>
    name === folder.name ||
    name === labelOf(folder) ||
    (folder.isOverride && name === overrideLabelOf(folder)) ||
    `${folder.name}@${npmRangeOf(folder.version)}.`.startsWith(`${name.replace(/(?<=.)@v/, '@')}.`);
  for (const name of names) {
    if (folders.some((folder) => isNamed(folder, name))) continue;
    const close = closeNames(name, folders.map(labelOf));
    throw new LibdefError('not-found', `${root} has no definition ${name}`, {
      mend: close.length > 0 ? `Close names: ${close.join(', ')}.` : 'Check the name and --path.',
    });
  }
  return folders.filter(
    (folder) => names.length === 0 || names.some((name) => isNamed(folder, name)),
  );
}
