import path from 'node:path';
import ts from 'typescript';
import { hashOf } from '../../core/base/hash.ts';
import { Cache } from '../../core/base/cache.ts';
import { listFiles, readText } from '../../core/base/read.ts';
import { writeFile } from '../../core/base/write.ts';
import { render } from '../../core/dialect/render.ts';
import type { Flow } from '../../core/flow/binary.ts';
import { checkFiles, type FlowError } from '../../core/flow/check.ts';
import type { Case } from './rounds.ts';

/** The lines of a case that a checker rejects, with its reasons. */
export type Rejections = [line: number, reason: string][];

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

/** What tsc rejects in each case. */
export function askTypeScript(packages: string, cases: readonly Case[]): Promise<Rejections[]> {
  const cache = new Cache(path.join(packages, 'verdicts'));
  return cache.remember('tsc', hashOf(ts.version, cases), () => {
    const files = cases.map(({ id, source }) => {
      const file = path.join(packages, 'typescript', `${id}.tsx`);
      writeFile(file, source);
      return file;
    });
    const typeRoots = [path.join(packages, 'node_modules/@types')];
    const program = ts.createProgram(files, { ...OPTIONS, typeRoots });
    return files.map((name) => {
      const file = program.getSourceFile(name);
      const found = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      return found.map(({ start = 0, messageText }) => [
        (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
        ts.flattenDiagnosticMessageText(messageText, ' '),
      ]);
    });
  });
}

/** What Flow rejects in each case, and what it reports elsewhere, in one run. */
export async function askFlow(
  root: string,
  flow: Flow,
  cases: readonly Case[],
): Promise<{ rejections: Rejections[]; inLibdefs: FlowError[] }> {
  const libdefs = listFiles(path.join(root, 'flow-typed')).map((file) => `flow-typed/${file}`);
  for (const { id, source } of cases) {
    writeFile(path.join(root, 'cases', `${id}.js`), render(source, flow.version));
  }
  const files = [...libdefs, ...cases.map(({ id }) => `cases/${id}.js`)];
  const texts = files.map((file) => [file, readText(path.join(root, file)) ?? '']);
  const result = await checkFiles(flow, Object.fromEntries(texts), { timeoutMs: 300_000 });
  if (!result.answered) throw new Error(`Flow ${flow.version}: ${result.detail}`);
  return {
    rejections: cases.map(({ id }) =>
      result.errors
        .filter(({ file }) => file === `cases/${id}.js`)
        .map(({ line, message }) => [line, message]),
    ),
    inLibdefs: result.errors.filter(({ file }) => !file.startsWith('cases/')),
  };
}
