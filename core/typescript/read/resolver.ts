import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import type { Job } from '../job.ts';
import { isSpareFile, SPARE_IMPORTER } from '../spare-types.ts';
import { OPTIONS } from './host.ts';
import { packageOfSpecifier } from './origin.ts';

// TypeScript 5 refuses a package's own imports that start with `#/`, which Node and TypeScript 6
// allow. So both the specifiers and the keys of `imports` get a character in between.
const withMarkedRoot = (specifier: string): string => specifier.replace(/^#\//, '#~/');

function withMarkedImports(manifest: string): string {
  if (!manifest.includes('"#/')) return manifest;
  try {
    const data = JSON.parse(manifest) as { imports?: object };
    const entries = Object.entries(data.imports ?? {});
    const imports = Object.fromEntries(entries.map(([key, to]) => [withMarkedRoot(key), to]));
    return JSON.stringify({ ...data, imports });
  } catch {
    return manifest;
  }
}

const hasTypes = (found: ts.ResolvedModuleFull | undefined): found is ts.ResolvedModuleFull =>
  found !== undefined && /\.[cm]?tsx?$/.test(found.extension);

const spareCache = ts.createModuleResolutionCache('/', (file) => file, OPTIONS);

/** It goes round the job's tracker, since libdef's own files are no input of a conversion. */
function resolveSpare(specifier: string, importer: string) {
  const from = specifier.startsWith('.') ? importer : SPARE_IMPORTER;
  return ts.resolveModuleName(specifier, from, OPTIONS, ts.sys, spareCache);
}

/** Finds the types of a module as TypeScript does for a bundler, under the project's conditions. */
export class Resolver {
  readonly options: ts.CompilerOptions;
  readonly cache: ts.ModuleResolutionCache;
  readonly #host: ts.ModuleResolutionHost;
  readonly #from: string;
  readonly #installed: Job['convertible']['installed'];
  /** Settled by the first import of React, so that a conversion has one copy of its types. */
  #lacksReact: boolean | undefined;

  constructor(
    { convertible: { from, installed, conditions = [] }, otherLibdefs }: Job,
    host: ts.CompilerHost,
  ) {
    const hasNode = otherLibdefs.global('Buffer') !== undefined;
    this.options = { ...OPTIONS, customConditions: [...conditions, ...(hasNode ? ['node'] : [])] };
    this.cache = ts.createModuleResolutionCache(from, (file) => file, this.options);
    this.#from = from;
    this.#installed = installed;
    this.#host = {
      ...host,
      readFile(file) {
        const text = host.readFile(file);
        return text !== undefined && file.endsWith('/package.json')
          ? withMarkedImports(text)
          : text;
      },
    };
  }

  #resolve(
    specifier: string,
    importer: string,
    mode: ts.ResolutionMode,
    changes?: ts.CompilerOptions,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const options = changes ? { ...this.options, ...changes } : this.options;
    const cache = changes ? undefined : this.cache;
    const name = withMarkedRoot(specifier);
    return ts.resolveModuleName(name, importer, options, this.#host, cache, undefined, mode);
  }

  /** What an import in one of the package's files stands for. */
  resolveImport(
    literal: ts.StringLiteralLike,
    file: ts.SourceFile,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    // Node's types declare these modules themselves, so a search for each would find nothing.
    if (isBuiltin(literal.text) && file.fileName.includes('/@types/node/'))
      return { resolvedModule: undefined };
    const mode = ts.getModeForUsageLocation(file, literal, this.options);
    if (isSpareFile(file.fileName)) return resolveSpare(literal.text, file.fileName);
    const found = this.#resolve(literal.text, file.fileName, mode);
    if (packageOfSpecifier(literal.text) !== 'react') return found;
    this.#lacksReact ??= !hasTypes(found.resolvedModule);
    return this.#lacksReact ? resolveSpare(literal.text, file.fileName) : found;
  }

  /** The file with the types that the project's code gets for a specifier. */
  resolveEntry(
    specifier: string,
    mode: ts.ResolutionMode,
    changes?: ts.CompilerOptions,
  ): string | undefined {
    const importer = path.join(this.#from, 'index.ts');
    const found = this.#resolve(specifier, importer, mode, changes).resolvedModule;
    // Where the package has no types, TypeScript goes on to another version of it further up.
    const { name, version } = this.#installed;
    const id = found?.packageId;
    const isOtherVersion = id !== undefined && id.name === name && id.version !== version;
    return hasTypes(found) && !isOtherVersion ? found.resolvedFileName : undefined;
  }
}
