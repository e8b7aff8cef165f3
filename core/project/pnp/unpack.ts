import fs from 'node:fs';
import path from 'node:path';
import type { Cache } from '../../base/cache.ts';
import { LibdefError } from '../../base/errors.ts';
import { hashOf } from '../../base/hash.ts';
import { isFile, listFiles, MAX_FILE_BYTES, readBytes, readText, statOf } from '../../base/read.ts';
import { writeFiles, type FileWrite } from '../../base/write.ts';
import { isInside } from '../folders.ts';

/** Types are read. Of scripts only the names matter, for subpaths. */
const isRead = (file: string): boolean => /(^|\/)package\.json$|\.[cm]?tsx?$/.test(file);
const isListed = (file: string): boolean => isRead(file) || /\.([cm]?jsx?|json)$/.test(file);

const IN_ZIP = /^(.*\.zip)[\\/](node_modules[\\/].+)$/;

/** Lays packages (name -> location) out as a node_modules in the cache, and returns the folder above it. */
export async function unpack(packages: ReadonlyMap<string, string>, cache: Cache): Promise<string> {
  const stamps = [...packages.values()].map(
    (location) => statOf(IN_ZIP.exec(location)?.[1] ?? location)?.mtimeMs,
  );
  const key = hashOf([...packages], stamps);
  const root = cache.folder('unpacked', key);
  const marker = path.join(root, 'complete');
  if (isFile(marker) && readText(marker) === key) return root;

  const writes: FileWrite[] = [];
  for (const [name, location] of packages) {
    const folder = path.join(root, 'node_modules', name);
    for (const [file, content] of await filesAt(location)) {
      const target = path.join(folder, file);
      if (isInside(target, root)) writes.push({ path: target, content });
    }
  }
  writeFiles([...writes, { path: marker, content: key }]);
  return root;
}

async function filesAt(location: string): Promise<[string, Uint8Array | string][]> {
  const [, zip, inner] = IN_ZIP.exec(location) ?? [];
  if (zip === undefined || inner === undefined) {
    return listFiles(location, (name) => name === 'node_modules' || name === '.git')
      .filter(isListed)
      .map((file) => [file, isRead(file) ? fs.readFileSync(path.join(location, file)) : '']);
  }
  const bytes = readBytes(zip, 8 * MAX_FILE_BYTES);
  if (!bytes) return [];
  const { unzipSync } = await import('fflate');
  const prefix = `${inner.replaceAll('\\', '/')}/`;
  const names: string[] = [];
  let room = 4 * MAX_FILE_BYTES;
  try {
    const contents = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!name.startsWith(prefix) || !isListed(name)) return false;
        names.push(name);
        return isRead(name) && (room -= originalSize) > 0;
      },
    });
    return names.map((name) => [name.slice(prefix.length), contents[name] ?? '']);
  } catch (cause) {
    throw new LibdefError('unreadable', `${zip} is damaged`, {
      mend: 'Run `yarn install`.',
      cause,
    });
  }
}
