import fs from 'node:fs';
import path from 'node:path';
import { readText, statOf } from '../base/read.ts';
import { isPackageName } from '../catalog/definition.ts';
import { dependencyNamesOf } from '../project/hoisted.ts';
import { isSpareFile } from './spare-types.ts';

const IN_A_PACKAGE = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*))(\/.*)?$/;

/** `@types/babel__core` -> `@babel/core`. Any other name stays. */
const describedBy = (name: string): string =>
  name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');

/**
 * The converter's view of the disk. It notes each package that is read or looked for, and hides
 * a hoisted one, unless a package that was found before depends on it.
 */
export class FileTracker {
  readonly #isHoisted: (name: string) => boolean;
  readonly #needed = new Set<string>();
  readonly #foundFolders = new Set<string>();
  readonly #names = new Set<string>();
  readonly #stats = new Map<string, fs.Stats | undefined>();

  constructor(isHoisted: (name: string) => boolean = () => false) {
    this.#isHoisted = isHoisted;
  }

  /** The packages that were read or looked for. A name stands for its `@types` package too. */
  get packages(): string[] {
    return [...this.#names].sort();
  }

  read(file: string): string | undefined {
    return this.finds(file, 'file') ? readText(file) : undefined;
  }

  /** For a file that is about to be read. Undefined where the converter may not find it. */
  statOfFile(file: string): fs.Stats | undefined {
    return this.finds(file, 'file') ? this.#stats.get(file) : undefined;
  }

  finds(file: string, kind: 'file' | 'folder'): boolean {
    if (this.#isHidden(file.replaceAll(path.sep, '/'), kind)) return false;
    if (!this.#stats.has(file)) this.#stats.set(file, statOf(file));
    const stats = this.#stats.get(file);
    return (kind === 'file' ? stats?.isFile() : stats?.isDirectory()) ?? false;
  }

  #isHidden(file: string, kind: 'file' | 'folder'): boolean {
    const [, folder, name, rest] = IN_A_PACKAGE.exec(file) ?? [];
    if (folder === undefined || name === undefined || this.#foundFolders.has(folder)) return false;
    // TypeScript needs the folder of React's types to tell that they are no ES module.
    if ((kind === 'file' || name === '@types/react') && isSpareFile(`${file}/`)) return false;
    // These are the compiler's own look-ups: for the package around its libraries, and for
    // `node_modules/NAME.ts`.
    if (name === 'typescript' && !file.endsWith('/typescript.d.ts')) return false;
    if (kind === 'file' && !rest) return true;
    if (isPackageName(describedBy(name))) this.#names.add(describedBy(name));
    if (!statOf(folder) || (!this.#needed.has(name) && this.#isHoisted(name))) return true;
    // Behind pnpm's link, an alias has the package's real name.
    this.#foundFolders.add(folder).add(fs.realpathSync(folder).replaceAll(path.sep, '/'));
    for (const dependency of dependencyNamesOf(folder)) this.#needed.add(dependency);
    return false;
  }
}
