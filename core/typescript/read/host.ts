import path from 'node:path';
import ts from 'typescript';
import { readText } from '../../base/read.ts';
import type { Job } from '../job.ts';
import { TooLarge } from '../limits.ts';
import { parseOnce } from './parsed-files.ts';

export const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.esnext.d.ts'],
  libReplacement: false,
  types: [],
  strict: true,
  esModuleInterop: true,
  noEmit: true,
};

const LIBRARY = path.dirname(ts.getDefaultLibFilePath(OPTIONS));

export const DOM_LIBRARIES = ['lib.dom.d.ts', 'lib.dom.iterable.d.ts'];

export const readDomLibrary = (): string => readText(path.join(LIBRARY, 'lib.dom.d.ts')) ?? '';

/** These do not count as a package's sources, since most packages build on them. */
const COMMON = /\/node_modules\/(@types\/(node|react)|undici-types|csstype)\//;

export interface Host extends ts.CompilerHost {
  /** Starts a new count of the package's sources. Past `limit` bytes, reading throws `TooLarge`. */
  limitSources(limit: number): void;
}

/** TypeScript's way to the disk, which goes through the job's tracker. */
export function createHost({ convertible: { from }, tracker, checkTime }: Job): Host {
  const sources = new Map<string, ts.SourceFile | undefined>();
  const counted = new Set<string>();
  let [bytes, limit] = [0, Infinity];
  const base = ts.createCompilerHost(OPTIONS);
  const count = (file: string, size: number): void => {
    if (!counted.has(file)) bytes += size;
    counted.add(file);
    if (bytes > limit)
      throw new TooLarge(`its types are larger than the limit of ${limit >> 20} MiB`);
  };
  return {
    ...base,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getCurrentDirectory: () => from,
    readFile: (file) => tracker.read(file),
    fileExists: (file) => tracker.finds(file, 'file'),
    directoryExists: (folder) => tracker.finds(folder, 'folder'),
    limitSources(next) {
      [bytes, limit] = [0, next];
      counted.clear();
    },
    getSourceFile(file, options) {
      checkTime();
      const isLibrary = path.dirname(file) === LIBRARY;
      const stats = isLibrary ? undefined : tracker.statOfFile(file);
      if (!isLibrary && !stats) return undefined;
      if (stats && !COMMON.test(file)) count(file, stats.size);
      const parse = (): ts.SourceFile | undefined => {
        const text = readText(file);
        return text === undefined ? undefined : ts.createSourceFile(file, text, options, true);
      };
      const stamp = [stats?.size, stats?.mtimeMs, stats?.ctimeMs].join();
      if (!sources.has(file)) sources.set(file, parseOnce(file, stamp, parse));
      return sources.get(file);
    },
  };
}
