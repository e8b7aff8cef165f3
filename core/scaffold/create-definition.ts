import path from 'node:path';
import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { isFolder } from '../base/read.ts';
import { writeFiles } from '../base/write.ts';
import { labelOf } from '../catalog/definition.ts';
import { definitionsRoot, libdefFileOf, scanDefinitions } from '../catalog/folder.ts';
import { lineOf } from '../catalog/versions.ts';
import { OLDEST_RELEASE } from '../dialect/eras.ts';
import type { Named } from '../install/request.ts';
import { subpathsOf } from '../project/subpaths.ts';
import { readInstalled, type InstalledPackage } from '../project/installed.ts';
import { lowestVersion } from '../project/specifier.ts';
import type { Warn } from '../sources/source.ts';
import { loadModules, withPackages } from '../validate/runtime/real-package.ts';
import { fromTypeScript } from './from-typescript.ts';
import { skeletonOf, testSkeletonOf } from './skeleton.ts';

export interface DefinitionRequest extends Named {
  path: string;
  typescript?: boolean;
  /** An npm specifier for a package that is not in the registry. */
  from?: string;
}

const MAX_SUBPATHS = 50;

/** Writes the folder of a new definition, with a libdef and a test. */
export async function createDefinition(
  request: DefinitionRequest,
  context: Context,
  warn: Warn,
): Promise<{ label: string; files: string[] }> {
  const { name, range, from } = request;
  const specifier = specifierOf(request);
  const { version, text, envDeps, innerModules } = await withPackages(
    { [name]: specifier },
    context,
    async (folder) => {
      const installed = await readInstalled(path.join(folder, 'node_modules', name));
      if (!installed)
        throw new LibdefError('not-found', `npm installed nothing for ${name}@${specifier}`);
      const draft = request.typescript
        ? await fromTypeScript({ name, installed, from: folder }, context, warn)
        : { text: await fromExports(name, installed, folder, warn), envDeps: [], innerModules: [] };
      return { version: installed.version, ...draft };
    },
  );

  const id = {
    kind: 'npm',
    name,
    version: lineOf(version ?? lowestVersion(range) ?? '1'),
  } as const;
  const flowRange = `flow_v${OLDEST_RELEASE.replace(/\d+$/, 'x')}-`;
  const root = rootFor(request.path);
  const parent = path.join(root, 'npm', labelOf(id));
  const majors = scanDefinitions(root).folders.filter((f) => f.kind === 'npm' && f.name === name);
  const same = majors.find((other) => other.version === id.version);
  if (same || isFolder(parent)) {
    const existing = same ? path.dirname(same.path) : parent;
    throw new LibdefError('already-exists', `${existing} exists already`, {
      mend: 'Edit the definition there, or name another major version.',
    });
  }
  if (majors.length > 0) {
    const names = new Set(majors.map((other) => path.basename(path.dirname(other.path))));
    warn(
      `${name} has other majors in ${[...names].join(' and ')}. If this one differs little, let them share one source: see "Several majors" in docs/writing-definitions.md`,
    );
  }
  const folder = path.join(parent, flowRange);
  const writes = [
    { path: libdefFileOf({ ...id, flowRange, path: folder }), content: text },
    {
      path: path.join(folder, `test_${path.posix.basename(name)}.js`),
      content: testSkeletonOf(name),
    },
  ];
  const unloadable = innerModules.map((module) => [module, 'It only holds declarations.']);
  const settings = {
    'config.json': { ...(envDeps.length > 0 && { envDeps }) },
    'conformance.json': {
      ...(from !== undefined && { with: { [name]: relativeSpecifier(specifier, folder) } }),
      ...(unloadable.length > 0 && { unloadable: Object.fromEntries(unloadable) }),
    },
  };
  for (const [file, data] of Object.entries(settings)) {
    if (Object.keys(data).length === 0) continue;
    writes.push({ path: path.join(folder, file), content: `${JSON.stringify(data, null, 2)}\n` });
  }
  writeFiles(writes);
  return { label: labelOf(id), files: writes.map((write) => write.path) };
}

/** What npm is asked for. */
export function specifierOf({ from, range }: DefinitionRequest): string {
  const absolute = (_: string, file: string): string => `file:${path.resolve(file)}`;
  return from?.replace(/^(?:file:|(?=[./]))(.*)/, absolute) ?? range ?? 'latest';
}

/** The specifier as a file in `folder` names it. */
export function relativeSpecifier(specifier: string, folder: string): string {
  return specifier.replace(
    /^file:(.*)/,
    (_, file: string) => `file:${path.relative(folder, file).replaceAll(path.sep, '/')}`,
  );
}

/** A first definition goes into the folder that was named, or else into a new definitions/ here. */
export function rootFor(written: string): string {
  const folder = path.resolve(written);
  const isHere = written === '.' && path.basename(folder) !== 'definitions';
  return (
    definitionsRoot(folder) ??
    (isHere || isFolder(path.join(folder, 'definitions'))
      ? path.join(folder, 'definitions')
      : folder)
  );
}

async function fromExports(
  name: string,
  installed: InstalledPackage,
  folder: string,
  warn: Warn,
): Promise<string> {
  // Without "exports" every file can be imported, and few are meant to be.
  const subpaths = installed.exports ? subpathsOf(installed).slice(0, MAX_SUBPATHS) : [];
  const modules = [name, ...subpaths.map((subpath) => `${name}/${subpath}`)];
  const real = await loadModules(folder, Object.fromEntries(modules.map((module) => [module, []])));
  const valueOf = (module: string) => real[module]?.imported ?? real[module]?.required;
  if (!valueOf(name))
    warn(`${name} cannot be loaded, so its exports are not listed: ${real[name]?.error}`);
  return modules
    .filter((module) => module === name || valueOf(module))
    .map((module) => skeletonOf(module, valueOf(module)))
    .join('\n');
}
