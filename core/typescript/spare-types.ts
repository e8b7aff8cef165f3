import { createRequire } from 'node:module';
import path from 'node:path';
import { packageRoot } from '../base/installation.ts';

// A package for React builds on `@types/react`, which a Flow project has no reason to install.
// So libdef depends on it and on csstype, at exact versions, and reads its own copies in that case.

/** A file from which an import of `react` finds libdef's copy. */
export const SPARE_IMPORTER = path.join(packageRoot, 'index.ts');

const IN_A_SPARE = /^(.*\/node_modules\/(@types\/react|csstype))\//;
const manifests = new Map<string | undefined, string>();

/** Whether this file belongs to libdef's copies, and not to the project's. */
export function isSpareFile(file: string): boolean {
  const [, folder, name] = IN_A_SPARE.exec(file) ?? [];
  if (folder === undefined) return false;
  const manifest =
    manifests.get(name) ?? createRequire(SPARE_IMPORTER).resolve(`${name}/package.json`);
  manifests.set(name, manifest);
  return path.dirname(manifest) === path.resolve(folder);
}
