import path from 'node:path';
import ts from 'typescript';
import { readText } from '../../base/read.ts';
import type { Job } from '../job.ts';
import { TooLarge } from '../limits.ts';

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

/** Many packages build on these, and parsing them is most of a small conversion. */
const COMMON = /\/node_modules\/(@types\/(node|react)|undici-types|csstype)\//;
const common = new Map<string, ts.SourceFile>();

/** The files of the last package. The next is often a plug-in, which reads all of them again. */
let lastFiles = new Map<string, ts.SourceFile>();

export interface Host extends ts.CompilerHost {
  /** Starts a new count of the package's sources. Past `limit` bytes, reading throws `TooLarge`. */
  limitSources(limit: number): void;
}

/** TypeScript's way to the disk, which goes through the job's tracker. */
export function createHost({ convertible: { from }, tracker, checkTime }: Job): Host {
  const own = new Map<string, ts.SourceFile>();
  const before = lastFiles;
  lastFiles = own;
  const confirmed = new Set<string>();
  const counted = new Set<string>();
  let [bytes, limit] = [0, Infinity];
  const base = ts.createCompilerHost(OPTIONS);
  const count = (file: string, text: string): void => {
    if (!counted.has(file)) bytes += text.length;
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
      const files = isLibrary || COMMON.test(file) ? common : own;
      const known = files.get(file);
      const isKnown = known && (isLibrary || files === own || confirmed.has(file));
      const text = isKnown ? known.text : isLibrary ? base.readFile(file) : tracker.read(file);
      if (text === undefined) return undefined;
      if (files === own) count(file, text);
      else confirmed.add(file);
      if (known?.text === text) return known;
      const parsed = before.get(file);
      const source =
        parsed?.text === text ? parsed : ts.createSourceFile(file, text, options, true);
      files.set(file, source);
      return source;
    },
  };
}
