import fs from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../../core/base/installation.ts';
import { folder } from './folders.ts';
import { npm } from './programs.ts';
import { read } from './project.ts';

/** The tarball of the package as it is built now. It packs a copy, since `prepare` would rebuild dist/ under the other tests. */
export async function packed() {
  const { scripts: _scripts, ...manifest } = JSON.parse(read(packageRoot, 'package.json'));
  const copy = folder({ 'package.json': manifest });
  for (const name of manifest.files)
    fs.cpSync(path.join(packageRoot, name), path.join(copy, name), { recursive: true });
  return path.join(copy, (await npm(copy, 'pack --silent')).trim());
}
