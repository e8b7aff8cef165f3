import fs from 'node:fs';
import type { Cache } from '../base/cache.ts';
import { hashOf, sha256 } from '../base/hash.ts';
import { listFolder, readBytes, statOf } from '../base/read.ts';
import { dependencyNamesOf } from '../project/hoisted.ts';
import { addImportsOfTypes } from './imports-of-types.ts';

/** What the converter can learn from one installed package. */
export interface PackageContents {
  /** A hash of its TypeScript files and its package.json files. */
  hash: string;
  dependencies: string[];
  /** The names that its declarations import, by module. A plug-in often lists its host nowhere. */
  imports: Record<string, string[]>;
  /** Of its `.d.ts` files or, where those are larger, of its `.d.mts` or `.d.cts` files. */
  declarationBytes: number;
  hasScripts: boolean;
}

interface Remembered extends PackageContents {
  /** Its folders, whose times change when a file is added, and the files that were hashed. */
  paths: string[];
  stamp: string;
}

/** No types import a test, and a package that ships its sources has hundreds. */
const IS_READ = /(?<!\.test|\.spec)\.[cm]?tsx?$|^package\.json$/;

/** Reads packages, each once. A file is hashed again only if its size or its times have changed. */
export class PackageReader {
  readonly #cache: Cache;
  readonly #known = new Map<string, PackageContents>();

  constructor(cache: Cache) {
    this.#cache = cache;
  }

  contentsOf(folder: string): PackageContents {
    const contents = this.#known.get(folder) ?? this.#read(folder);
    this.#known.set(folder, contents);
    return contents;
  }

  #read(folder: string): PackageContents {
    const remembered = this.#cache.getJson<Remembered>('packages-5', folder);
    if (remembered && stampOf(folder, remembered.paths) === remembered.stamp) return remembered;

    const [folders, files] = [[''], [] as string[]];
    let hasScripts = false;
    for (const parent of folders) {
      for (const entry of listFolder(`${folder}/${parent}`)) {
        if (entry.name === 'node_modules' || entry.name === '.git') continue;
        if (entry.isDirectory()) folders.push(`${parent}${entry.name}/`);
        else if (/\.[cm]?js$/.test(entry.name)) hasScripts = true;
        else if (IS_READ.test(entry.name) && statOf(`${folder}/${parent}${entry.name}`)?.isFile())
          files.push(parent + entry.name);
      }
    }
    const paths = [...folders, ...files];
    const stamp = stampOf(folder, paths);
    const imports = new Map<string, string[]>();
    const sizes = new Map<string, number>();
    const hashes = files.map((file) => {
      const bytes = readBytes(`${folder}/${file}`, Infinity) ?? Buffer.alloc(0);
      const ending = /\.d\.[cm]?ts$/.exec(file)?.[0];
      if (ending) {
        addImportsOfTypes(bytes.toString('latin1'), imports);
        sizes.set(ending, (sizes.get(ending) ?? 0) + bytes.length);
      }
      return [file, sha256(bytes)];
    });
    const contents = {
      hash: hashOf(hashes),
      dependencies: dependencyNamesOf(folder),
      imports: Object.fromEntries(imports),
      declarationBytes: Math.max(0, ...sizes.values()),
      hasScripts,
    };
    this.#cache.setJson('packages-5', folder, { ...contents, paths, stamp });
    return contents;
  }
}

function stampOf(folder: string, paths: readonly string[]): string {
  const stamps: number[] = [];
  for (const file of paths) {
    const stats = fs.statSync(`${folder}/${file}`, { throwIfNoEntry: false });
    stamps.push(stats?.size ?? -1, stats?.mtimeMs ?? 0, stats?.ctimeMs ?? 0);
  }
  return sha256(new Uint8Array(Float64Array.from(stamps).buffer));
}
