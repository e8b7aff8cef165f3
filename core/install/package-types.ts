import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../base/context.ts';
import { hashOf } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { statOf } from '../base/read.ts';
import type { Dependency } from '../project/dependencies.ts';
import { dependencyNamesOf, findPackage } from '../project/hoisted.ts';
import type { Project } from '../project/project.ts';
import { typesVersionOf } from '../typescript/detect.ts';
import type { PackageReader } from '../typescript/package-contents.ts';
import { sizeOfTypes } from '../typescript/size.ts';
import type { PackageTypes } from './choose/context.ts';

/** Answers what choosing has to ask of the installed packages. */
export function packageTypesOf(
  project: Project,
  reader: PackageReader,
  context: Context,
): PackageTypes {
  const { packages, resolver, imports } = project;
  return {
    shipsFlow({ name, installed }) {
      if (!installed || !packages.isSeenByFlow) return false;
      // A package with no main module is judged by those that the code imports.
      const subpaths = [...(imports.packages.get(name)?.modules.keys() ?? [])].map((module) =>
        module.slice(name.length + 1),
      );
      const isTyped = (subpath: string): boolean =>
        resolver.typesOf(installed, subpath) !== undefined;
      // A `.flow` file that lacks `@flow` matters only once the package is imported.
      if (subpaths.length === 0 && resolver.hasFlowFile(installed)) return true;
      return isTyped('') || (subpaths.length > 0 && subpaths.every(isTyped));
    },
    untypedImports: (dependency) => untypedImports(dependency, project, context),
    typeScriptVersion: (convertible) => typesVersionOf(convertible, packages),
    contentsOf: ({ folder }) => ({
      ...reader.contentsOf(folder),
      folder: fs.realpathSync.native(folder),
    }),
    sizeOf: sizeOfTypes,
  };
}

async function untypedImports(
  { name, installed }: Dependency,
  { flow, imports }: Project,
  context: Context,
): Promise<string[]> {
  const exports = [...(imports.packages.get(name)?.modules.get(name)?.values ?? [])].sort();
  if (!installed || !flow.installed || exports.length === 0) return [];
  const folder = fs.realpathSync.native(installed.folder);
  const flowconfig = flow.settings?.text ?? '';
  const stamp = statOf(path.join(folder, 'package.json'))?.ctimeMs;
  const key = hashOf(codeFingerprint('flow'), flow.version, flowconfig, folder, stamp, exports);
  const known = context.cache.getJson<string[]>('untyped-exports', key);
  if (known) return known;

  context.progress(`Trying the Flow types of ${name}`);
  const { findUntypedExports } = await import('../flow/untyped-exports.ts');
  const folders = [
    folder,
    ...dependencyNamesOf(folder).flatMap((each) => findPackage(each, folder) ?? []),
  ];
  const untyped = await findUntypedExports(flow.installed, { name, folders, exports, flowconfig });
  if (untyped) context.cache.setJson('untyped-exports', key, untyped);
  return untyped ?? [];
}
