import path from 'node:path';
import * as z from 'zod/mini';
import { LibdefError } from '../base/errors.ts';
import { hashOf } from '../base/hash.ts';
import { isFolder, listFolder } from '../base/read.ts';
import {
  isPackageName,
  labelOf,
  REVISION_PREFIX,
  splitLabel,
  type Definition,
  type DefinitionId,
} from './definition.ts';
import { readForMajor, readJsonForMajor, splitSharedLabel } from './shared-source.ts';
import { parseFlowRange } from './versions.ts';

export const MAX_DEFINITION_BYTES = 8 * 1024 * 1024;

/** A definition in a repository, and the `flow_…` folder that holds its files. */
export interface DefinitionFolder extends DefinitionId {
  path: string;
  /** The folder is a shared source: other majors have the same `path`. */
  isShared?: boolean;
  /** It holds an override, and has no `flow_…` folder. */
  isOverride?: boolean;
}

export interface LoadedDefinition extends Definition, DefinitionFolder {
  /** The libdef's path. */
  file: string;
  text: string;
}

/** A folder whose name does not say what it holds. */
export interface Misnamed {
  path: string;
  /** The package or environment that it seems to be for. */
  name: string;
  expected: 'package' | 'environment' | 'flow-range';
}

const isVisible = (name: string): boolean => !name.startsWith('.') && name !== 'node_modules';

function subfolders(parent: string): string[] {
  return listFolder(parent)
    .filter(
      (entry) =>
        entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path.join(parent, entry.name))),
    )
    .map(({ name }) => name)
    .filter(isVisible);
}

/** The folder that holds `npm/`, `environments/` or `overrides/`: `root` itself, or `definitions/` in it. */
export function definitionsRoot(root: string): string | undefined {
  const withAny = (...names: string[]): string | undefined =>
    [path.join(root, 'definitions'), root].find((folder) =>
      names.some((name) => isFolder(path.join(folder, name))),
    );
  // Many a project has a folder overrides/ that is about something else.
  const other = withAny('overrides');
  const hasOverrides = other && packageFoldersIn(path.join(other, 'overrides')).packages.length > 0;
  return withAny('npm', 'environments') ?? (hasOverrides ? other : undefined);
}

/** A folder that is named for a package and one or more of its versions. */
interface PackageFolder extends Pick<DefinitionFolder, 'name' | 'path' | 'isShared'> {
  versions: string[];
}

export function packageFoldersIn(parent: string): {
  packages: PackageFolder[];
  misnamed: Misnamed[];
} {
  const packages: PackageFolder[] = [];
  const misnamed: Misnamed[] = [];
  const labels = subfolders(parent).flatMap((name) =>
    name.startsWith('@')
      ? subfolders(path.join(parent, name)).map((inner) => `${name}/${inner}`)
      : [name],
  );
  for (const label of labels) {
    const folder = path.join(parent, label);
    const single = splitLabel(label);
    const shared = splitSharedLabel(label);
    if (single && isPackageName(single.name))
      packages.push({ path: folder, name: single.name, versions: [single.version] });
    else if (shared && isPackageName(shared.name))
      packages.push({ path: folder, ...shared, isShared: true });
    else
      misnamed.push({
        path: folder,
        name: label.replace(/_v?[\dx][^_]*$/, ''),
        expected: 'package',
      });
  }
  return { packages, misnamed };
}

/** Finds definitions by their folders' names alone. */
export function scanDefinitions(root: string): {
  folders: DefinitionFolder[];
  misnamed: Misnamed[];
} {
  const folders: DefinitionFolder[] = [];
  const misnamed: Misnamed[] = [];
  const addRanges = (
    parent: string,
    id: Pick<DefinitionFolder, 'kind' | 'name' | 'isShared'>,
    versions: readonly string[],
  ): void => {
    const ranges = subfolders(parent);
    if (ranges.length === 0) misnamed.push({ path: parent, name: id.name, expected: 'flow-range' });
    for (const flowRange of ranges) {
      const folder = path.join(parent, flowRange);
      if (parseFlowRange(flowRange))
        folders.push(...versions.map((version) => ({ ...id, version, flowRange, path: folder })));
      else misnamed.push({ path: folder, name: id.name, expected: 'flow-range' });
    }
  };

  const npm = packageFoldersIn(path.join(root, 'npm'));
  misnamed.push(...npm.misnamed);
  for (const { path: folder, versions, ...id } of npm.packages)
    addRanges(folder, { kind: 'npm', ...id }, versions);
  for (const name of subfolders(path.join(root, 'environments'))) {
    const folder = path.join(root, 'environments', name);
    if (isPackageName(name)) addRanges(folder, { kind: 'environment', name }, ['']);
    else misnamed.push({ path: folder, name, expected: 'environment' });
  }
  return { folders, misnamed };
}

export function libdefFileOf(folder: DefinitionFolder): string {
  const stem = folder.isShared ? folder.name : labelOf(folder);
  return path.join(folder.path, `${path.posix.basename(stem)}.js`);
}

export const isTestName = (name: string): boolean => /^test_.*\.js$/.test(name);

/** Its own tests, and those that the Flow ranges of one package version share. */
export function testFilesOf(folder: DefinitionFolder): string[] {
  const parents = folder.isOverride ? [folder.path] : [path.dirname(folder.path), folder.path];
  return parents.flatMap((parent) =>
    listFolder(parent)
      .filter(({ name }) => isTestName(name))
      .map(({ name }) => path.join(parent, name)),
  );
}

const names = z.array(z.string());
export const packageName = z.string().check(z.refine(isPackageName, 'is not a package name'));
const configSchema = z.strictObject({
  deps: z.optional(z.record(packageName, names)),
  // flow-typed gives each environment a Flow range, which the project's Flow decides anyway.
  envDeps: z.optional(z.union([z.array(packageName), z.record(packageName, names)])),
  globals: z.optional(names),
});

export async function loadDefinition(folder: DefinitionFolder): Promise<LoadedDefinition> {
  const file = libdefFileOf(folder);
  const text = readForMajor(folder, file, MAX_DEFINITION_BYTES);
  if (text === undefined) {
    throw new LibdefError('invalid-definition', `${file} is missing`, {
      mend: `Name the libdef in that folder ${path.basename(file)}.`,
    });
  }
  const config = await readJsonForMajor(folder, path.join(folder.path, 'config.json'), {
    schema: configSchema,
    code: 'invalid-definition',
    mend: 'Its keys are "deps", as in {"redux": ["v4.x.x"]}, and the lists "envDeps" and "globals".',
  });
  const { deps = {}, envDeps: environments = [], globals = [] } = config ?? {};
  const envDeps = Array.isArray(environments) ? environments : Object.keys(environments);
  const revision = revisionOf(text, { deps, envDeps, globals });
  return { ...folder, revision, deps, envDeps, globals, file, text };
}

/** What a source offers of a loaded definition: nothing about where its files are. */
export function withoutPaths(loaded: LoadedDefinition): Definition {
  const { kind, name, version, flowRange, revision, deps, envDeps, globals } = loaded;
  return { kind, name, version, flowRange, revision, deps, envDeps, globals };
}

/** Part of the registry's format: a client checks what it downloads against this. */
export function revisionOf(
  text: string,
  { deps, envDeps, globals }: Pick<Definition, 'deps' | 'envDeps' | 'globals'>,
): string {
  return REVISION_PREFIX + hashOf(text, deps, envDeps, globals).slice(0, 10);
}
