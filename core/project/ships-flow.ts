import fs from 'node:fs';
import path from 'node:path';
import { isFile, readText } from '../base/read.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Flowconfig } from './flowconfig.ts';
import { pragmaOf } from './imports/find-imports.ts';
import type { InstalledPackage } from './installed.ts';

const DOCBLOCK_BYTES = 4096;

/** Finds the files from which one Flow release takes a package's own types. */
export class FlowResolver {
  readonly #flowconfig: Flowconfig;
  readonly #followsExports: boolean;
  readonly #entries = new Map<string, string | undefined>();
  readonly #known = new Map<string, string | undefined>();

  constructor(flowconfig: Flowconfig, release: string) {
    this.#flowconfig = flowconfig;
    this.#followsExports = dialectOf(release).has('package-exports');
  }

  /** The file that types the package, or its `subpath`. Undefined where Flow finds none, or does not read it. */
  typesOf(installed: InstalledPackage, subpath = ''): string | undefined {
    const key = `${installed.folder}/${subpath}`;
    if (!this.#known.has(key))
      this.#known.set(key, this.#ifTyped(this.#entryOf(installed, subpath)));
    return this.#known.get(key);
  }

  /** Whether its entry has a `.flow` file that Flow may read. In node_modules, that needs `@flow` too. */
  hasFlowFile(installed: InstalledPackage): boolean {
    const file = this.#entryOf(installed, '');
    return (
      file?.endsWith('.flow') === true &&
      this.#flowconfig.readsTypesOf(fs.realpathSync.native(file))
    );
  }

  /** `typesOf` for a relative import in a package's file. */
  typesAt(specifier: string, importer: string): string | undefined {
    return this.#ifTyped(this.#find(path.resolve(path.dirname(importer), specifier)));
  }

  #entryOf(installed: InstalledPackage, subpath: string): string | undefined {
    const key = `${installed.folder}/${subpath}`;
    if (!this.#entries.has(key)) this.#entries.set(key, this.#resolve(installed, subpath));
    return this.#entries.get(key);
  }

  #resolve(installed: InstalledPackage, subpath: string): string | undefined {
    const conditions = this.#flowconfig.option('module.system.node.package_export_condition');
    const exported = this.#followsExports
      ? exportedFile(installed.exports, subpath ? `./${subpath}` : '.', conditions)
      : undefined;
    for (const stem of subpath
      ? [exported, subpath]
      : [exported, this.#mainOf(installed), 'index']) {
      const file = stem === undefined ? undefined : this.#find(path.join(installed.folder, stem));
      if (file) return file;
    }
    return undefined;
  }

  #mainOf({ folder, main }: InstalledPackage): string | undefined {
    const fields = this.#flowconfig.option('module.system.node.main_field');
    if (fields.length === 0) return main;
    const manifest = JSON.parse(readText(path.join(folder, 'package.json')) ?? '{}') as Record<
      string,
      unknown
    >;
    return fields.map((field) => manifest[field]).find((value) => typeof value === 'string');
  }

  #find(stem: string): string | undefined {
    const { extensions } = this.#flowconfig;
    for (const base of [
      stem,
      stem.endsWith(path.sep) ? `${stem}index` : `${stem}${path.sep}index`,
    ]) {
      for (const ending of base === stem ? ['', ...extensions] : extensions) {
        if (isFile(`${base}${ending}.flow`)) return `${base}${ending}.flow`;
        if (isFile(base + ending)) return base + ending;
      }
    }
    return undefined;
  }

  #ifTyped(file: string | undefined): string | undefined {
    if (
      file === undefined ||
      !(
        saysFlow(file) ||
        (this.#flowconfig.option('all').at(-1) === 'true' && file.endsWith('.flow'))
      )
    )
      return undefined;
    // Flow goes by where a link leads.
    return this.#flowconfig.readsTypesOf(fs.realpathSync.native(file)) ? file : undefined;
  }
}

/** What `exports` gives for a subpath. Beside `default`, Flow knows only the conditions that it is told. */
function exportedFile(
  exports: unknown,
  subpath: string,
  conditions: readonly string[],
): string | undefined {
  const targetOf = (value: unknown): string | undefined => {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'string' ? value : undefined;
    const open = Object.entries(value).filter(
      ([key]) => Array.isArray(value) || key === 'default' || conditions.includes(key),
    );
    return open.map(([, inner]) => targetOf(inner)).find(Boolean);
  };
  const map = typeof exports === 'object' && exports !== null ? exports : {};
  if (Object.hasOwn(map, subpath)) return targetOf((map as Record<string, unknown>)[subpath]);
  const entries = Object.entries(map);
  if (!entries.some(([key]) => key.startsWith('.')))
    return subpath === '.' ? targetOf(exports) : undefined;
  for (const [key, value] of entries.sort(([a], [b]) => b.length - a.length)) {
    const [start = '', end] = key.split('*');
    if (end !== undefined && subpath.startsWith(start) && subpath.endsWith(end))
      return targetOf(value)?.replaceAll(
        '*',
        subpath.slice(start.length, subpath.length - end.length),
      );
  }
  return undefined;
}

const start = Buffer.allocUnsafe(DOCBLOCK_BYTES);

function saysFlow(file: string): boolean {
  const descriptor = fs.openSync(file, 'r');
  const length = fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  const text = start.toString('latin1', 0, length).replace(/^\xEF\xBB\xBF/, '');
  return text.includes('@flow') && pragmaOf(text) === 'flow';
}
