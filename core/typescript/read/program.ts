import path from 'node:path';
import ts from 'typescript';
import { subpathsOf } from '../../project/subpaths.ts';
import type { Job } from '../job.ts';
import {
  IMPORTS_ONLY_SOURCE_BYTES,
  IMPORTS_ONLY_SUBPATHS,
  MAX_SOURCE_BYTES,
  MAX_SUBPATHS,
  TooLarge,
  Unconvertible,
} from '../limits.ts';
import { createHost, DOM_LIBRARIES, type Host } from './host.ts';
import { usesDom, usesNode } from './platform.ts';
import { Resolver } from './resolver.ts';

export interface Entry {
  /** What code imports. */
  specifier: string;
  module: ts.Symbol;
  /** The types for `require`, where the package has separate ones. */
  required?: ts.Symbol;
}

export interface Loaded {
  program: ts.Program;
  entries: Entry[];
  /** The specifiers whose types were left out. */
  skipped: string[];
  /** The file with the types of each specifier, be it a module or not. */
  files: ReadonlyMap<string, string>;
}

const { CommonJS, ESNext } = ts.ModuleKind;

/** Without `exports`, files deeper than this are public only if the main types use them. */
const PUBLIC_DEPTH = 2;
const OF_NODE = /\/node_modules\/(@types\/node|undici-types)\//;
const ASSIGNS_EXPORTS = /\bexport\s*=/;
const FORMAT_COPY = /(^|\/)(esm?|cjs|umd|src|es\d+|esnext|module)\//;

/** Finds the types of a package's public modules as TypeScript does, and reads all that they import. */
export class ProgramLoader {
  readonly #job: Job;
  readonly #host: Host;
  readonly #resolver: Resolver;
  /** The package's name and each of its subpaths, as code imports them. */
  readonly #specifiers: string[];

  constructor(job: Job) {
    const { name, installed } = job.convertible;
    this.#job = job;
    this.#host = createHost(job);
    const resolver = (this.#resolver = new Resolver(job, this.#host));
    this.#host.getModuleResolutionCache = () => resolver.cache;
    this.#host.resolveModuleNameLiterals = (literals, _name, _redirect, _options, file) =>
      literals.map((literal) => resolver.resolveImport(literal, file));
    const subpaths = job.files ? [] : subpathsOf(installed).slice(0, MAX_SUBPATHS);
    this.#specifiers = [
      ...(job.files?.keys() ?? [name, ...subpaths.map((subpath) => `${name}/${subpath}`)]),
    ];
  }

  /** All modules or, with `only`, those alone. An empty list means the main one. */
  load(only?: readonly string[]): Loaded {
    const { name, installed, imports } = this.#job.convertible;
    const isBudgeted = imports !== undefined && !only;
    const specifiers = only?.length === 0 ? [name] : (only ?? this.#specifiers);
    const isRoot = (specifier: string): boolean => {
      const subpath = specifier.slice(name.length + 1);
      const isShallow = subpath.split('/').length <= PUBLIC_DEPTH && !FORMAT_COPY.test(subpath);
      return Boolean(only ?? this.#job.files ?? installed.exports) || isShallow;
    };
    const distinct = new Set(
      specifiers.filter(isRoot).map((each) => each.replace(/(\/index)?(\.[cm]?js)?$/, '')),
    );
    if (isBudgeted && distinct.size > IMPORTS_ONLY_SUBPATHS)
      throw new TooLarge(`it has more than ${IMPORTS_ONLY_SUBPATHS} subpaths`);

    const files = new Map<string, string>();
    for (const specifier of specifiers) {
      const file = this.#fileOf(specifier);
      if (file) files.set(specifier, file);
    }
    const required = files.has(name) ? this.#fileForRequire() : undefined;
    const roots = [...files].flatMap(([specifier, file]) => (isRoot(specifier) ? file : []));
    if (required) roots.splice(1, 0, required);
    if (roots.length === 0 && only?.length) return this.load([]);
    if (roots.length === 0) throw new Unconvertible('it has no TypeScript types');

    this.#host.limitSources(isBudgeted ? IMPORTS_ONLY_SOURCE_BYTES : MAX_SOURCE_BYTES);
    const program = this.#createProgram([...new Set(roots)]);
    const entries = this.#entriesOf(program, files, required);
    const has = (specifier: string): boolean =>
      entries.some((each) => each.specifier === specifier);
    if (specifiers.includes(name) && !has(name) && !files.has(name) && this.#hasMainModule())
      throw new Unconvertible('its main module has no TypeScript types');
    if (entries.length === 0 && !files.has(name))
      throw new Unconvertible('its types declare no module');
    return { program, entries, files, skipped: only ? this.#specifiersBut(entries) : [] };
  }

  /** What `load(only)` would give, of a program that is loaded already. */
  narrow(whole: Loaded, only: readonly string[]): Loaded {
    const wanted = only.length > 0 ? only : [this.#job.convertible.name];
    const entries = whole.entries.filter(({ specifier }) => wanted.includes(specifier));
    if (entries.length < wanted.length) return this.load(only);
    return { ...whole, entries, skipped: this.#specifiersBut(entries) };
  }

  /** Without `export =` it is a copy of the types for `import`, and parts of it would be converted too. */
  #fileForRequire(): string | undefined {
    const file = this.#resolver.resolveEntry(this.#job.convertible.name, CommonJS);
    return file && ASSIGNS_EXPORTS.test(this.#job.tracker.read(file) ?? '') ? file : undefined;
  }

  #specifiersBut(entries: readonly Entry[]): string[] {
    const taken = new Set(entries.map(({ specifier }) => specifier));
    if (!this.#hasMainModule()) taken.add(this.#job.convertible.name);
    return this.#specifiers.filter((specifier) => !taken.has(specifier));
  }

  #fileOf(specifier: string): string | undefined {
    if (this.#job.files) return this.#job.files.get(specifier);
    const resolver = this.#resolver;
    const found =
      resolver.resolveEntry(specifier, ESNext) ?? resolver.resolveEntry(specifier, CommonJS);
    if (found || specifier !== this.#job.convertible.name) return found;
    return (
      // A package whose `exports` forgets its types still names them in `types`.
      resolver.resolveEntry(specifier, undefined, { resolvePackageJsonExports: false }) ??
      resolver.resolveEntry(specifier, ESNext, { customConditions: ['node', 'browser'] })
    );
  }

  /** Some packages are imported by their subpaths alone. */
  #hasMainModule(): boolean {
    const { exports, main, folder } = this.#job.convertible.installed;
    if (exports === undefined || exports === null)
      return main !== undefined || this.#job.tracker.finds(path.join(folder, 'index.js'), 'file');
    const keys = typeof exports === 'object' ? Object.keys(exports) : [];
    return keys.includes('.') || !keys.some((key) => key.startsWith('.'));
  }

  #createProgram(roots: readonly string[]): ts.Program {
    const { options } = this.#resolver;
    const program = ts.createProgram(roots, options, this.#host);
    const all = program
      .getSourceFiles()
      .filter((file) => !program.isSourceFileDefaultLibrary(file));
    const sources = all.filter(({ fileName }) => !OF_NODE.test(fileName));
    const needsNode = sources.length === all.length && sources.some(usesNode);
    const needsDom = sources.some(usesDom);
    if (!needsNode && !needsDom) return program;
    const types = needsNode ? ['node'] : [];
    const lib = [...(options.lib ?? []), ...(needsDom ? DOM_LIBRARIES : [])];
    return ts.createProgram(roots, { ...options, types, lib }, this.#host);
  }

  #entriesOf(
    program: ts.Program,
    files: ReadonlyMap<string, string>,
    required: string | undefined,
  ): Entry[] {
    const { name } = this.#job.convertible;
    const checker = program.getTypeChecker();
    const moduleIn = (file: string | undefined): ts.Symbol | undefined => {
      const source = file === undefined ? undefined : program.getSourceFile(file);
      return source && checker.getSymbolAtLocation(source);
    };
    const entries = new Map<string, Entry>();
    for (const [specifier, file] of files) {
      const module = moduleIn(file);
      const forRequire = specifier === name ? moduleIn(required) : undefined;
      if (module) entries.set(specifier, { specifier, module, required: forRequire });
    }
    for (const module of checker.getAmbientModules()) {
      const specifier = module.name.slice(1, -1);
      if (specifier !== name && !specifier.startsWith(`${name}/`)) continue;
      const [start = '', end] = specifier.split('*');
      const matching =
        end === undefined
          ? [specifier]
          : this.#specifiers.filter((each) => each.startsWith(start) && each.endsWith(end));
      for (const each of matching)
        if (!entries.has(each)) entries.set(each, { specifier: each, module });
    }
    return [...entries.values()];
  }
}
