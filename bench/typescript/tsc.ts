import path from 'node:path';
import ts from 'typescript';
import { Cache } from '../../core/base/cache.ts';
import { hashOf } from '../../core/base/hash.ts';
import type { Case } from './rounds.ts';

/** The lines of a case that tsc rejects, with its reasons. */
export type Rejections = [line: number, reason: string][];

export interface Checked {
  program: ts.Program;
  fileOf(id: string): ts.SourceFile;
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** These sources as files beside the installed packages. It takes parsed files from `earlier`. */
export function programOf(
  packages: string,
  sources: readonly { id: string; source: string }[],
  earlier?: Checked,
): Checked {
  const nameOf = (id: string): string => path.join(packages, `${id}.tsx`);
  const texts = new Map(sources.map(({ id, source }) => [nameOf(id), source]));
  const options = { ...OPTIONS, typeRoots: [path.join(packages, 'node_modules/@types')] };
  const disk = ts.createCompilerHost(options);
  disk.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    getSourceFile(file, how) {
      const text = texts.get(file);
      return text === undefined
        ? (earlier?.program.getSourceFile(file) ?? disk.getSourceFile(file, how))
        : ts.createSourceFile(file, text, how, true);
    },
  });
  return { program, fileOf: (id) => program.getSourceFile(nameOf(id)) as ts.SourceFile };
}

export function rejectionsIn({ program, fileOf }: Checked, id: string): Rejections {
  const file = fileOf(id);
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return found.map(({ start = 0, messageText }) => [
    file.getLineAndCharacterOfPosition(start).line + 1,
    ts.flattenDiagnosticMessageText(messageText, ' '),
  ]);
}

/** What tsc rejects in each case. */
export function askTypeScript(packages: string, cases: readonly Case[]): Promise<Rejections[]> {
  const cache = new Cache(path.join(packages, 'verdicts'));
  return cache.remember('tsc', hashOf(ts.version, cases), () => {
    if (cases.every(({ source }) => source.trim() === '')) return [];
    const checked = programOf(packages, cases);
    return cases.map(({ id }) => rejectionsIn(checked, id));
  });
}
