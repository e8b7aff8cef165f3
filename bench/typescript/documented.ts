import path from 'node:path';
import ts from 'typescript';
import { Cache } from '../../core/base/cache.ts';
import { hashOf } from '../../core/base/hash.ts';
import { isFolder } from '../../core/base/read.ts';
import { typesPackageOf } from '../../core/typescript/detect.ts';
import { examplesIn } from '../examples/read.ts';
import { mistakesIn, type Mistake } from './mistakes.ts';
import type { Case } from './rounds.ts';
import { programOf, rejectionsIn, type Checked } from './tsc.ts';

/** An example from a package's documentation that tsc accepts, with changes that tsc refuses. */
export interface Documented {
  name: string;
  id: string;
  source: string;
  mistakes: Mistake[];
}

/** For one package, so that a long manual does not outweigh the others. */
const MAX_TRIED = 16;
const MAX_KEPT = 6;
const DOCUMENTS = /\.(md|d\.[cm]?ts)$/;

function importFor(statement: ts.Statement): string | undefined {
  const [only, ...others] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [];
  const call = only?.initializer;
  if (!call || others.length > 0 || !ts.isCallExpression(call)) return undefined;
  if (call.expression.getText() !== 'require') return undefined;
  const names = only.name.getText().replaceAll(':', ' as').replace(/\s+/g, ' ');
  return `import ${names} from ${call.arguments[0]?.getText()};`;
}

/** tsc gives `require` no types, and Flow wants `React` in scope of a tag. */
function asModule(code: string): string {
  const file = ts.createSourceFile('a.tsx', code, ts.ScriptTarget.ESNext, true);
  const statements = file.statements.map(
    (each) => code.slice(each.pos, each.getStart()) + (importFor(each) ?? each.getText()),
  );
  const hasTag = (node: ts.Node): boolean =>
    ts.isJsxOpeningLikeElement(node) || (ts.forEachChild(node, hasTag) ?? false);
  const hasReact = file.statements.some(
    (each) => ts.isImportDeclaration(each) && /\bReact\b/.test(each.getText()),
  );
  const start = hasTag(file) && !hasReact ? "import * as React from 'react'; " : '';
  return `${start}${statements.join('')}\nexport {};\n`;
}

const CANNOT_FIND_NAME = new Set([2304, 2552, 18004]);

/** Declares as `any` the values that a fragment takes for granted. Undefined if tsc has other complaints. */
function declarationsFor(id: string, { program, fileOf }: Checked): string | undefined {
  const file = fileOf(id);
  const found = program.getSemanticDiagnostics(file);
  if (!found.every(({ code }) => CANNOT_FIND_NAME.has(code))) return undefined;
  const names = found.map(({ start = 0, length = 0 }) => file.text.slice(start, start + length));
  return [...new Set(names)].map((name) => `declare const ${name}: any; `).join('');
}

/** The first, and the others at even steps. */
function spreadOver<T>(all: readonly T[], count: number): T[] {
  const step = Math.max(all.length / count, 1);
  const length = Math.min(all.length, count);
  return Array.from({ length }, (_, index) => all[Math.floor(index * step)] ?? []).flat() as T[];
}

function findDocumented(packages: string, cases: readonly Case[]): Documented[] {
  const found = cases.map(({ name, id }) => {
    const folders = [name, typesPackageOf(name)]
      .map((each) => path.join(packages, 'node_modules', each))
      .filter(isFolder);
    const examples = folders.flatMap((folder) => examplesIn(folder, name, DOCUMENTS));
    return spreadOver(examples, MAX_TRIED).map(({ code }, index) => ({
      name,
      id: `${id}-${index}`,
      source: asModule(code),
    }));
  });
  const fragments = programOf(packages, found.flat());
  const completed = found.map((examples) =>
    examples.flatMap((example) => {
      const start = declarationsFor(example.id, fragments);
      return start === undefined ? [] : { ...example, source: start + example.source };
    }),
  );
  const right = programOf(packages, completed.flat(), fragments);
  const accepted = completed.flatMap((examples) =>
    spreadOver(
      examples.filter(({ id }) => rejectionsIn(right, id).length === 0),
      MAX_KEPT,
    ).map((example) => ({
      ...example,
      mistakes: mistakesIn(right.fileOf(example.id), right.program.getTypeChecker()),
    })),
  );
  const wrong = programOf(
    packages,
    accepted.flatMap(({ id, mistakes }) =>
      mistakes.map(({ source }, index) => ({ id: `${id}-${index}`, source })),
    ),
    right,
  );
  return accepted.map((example) => {
    const refused = example.mistakes.filter(
      (_, index) => rejectionsIn(wrong, `${example.id}-${index}`).length > 0,
    );
    // One of each kind: the last, which is more often a nested one.
    return {
      ...example,
      mistakes: [...new Map(refused.map((each) => [each.kind, each])).values()],
    };
  });
}

/** The examples in the READMEs and doc comments of these installed packages. */
export function documentedIn(packages: string, cases: readonly Case[]): Promise<Documented[]> {
  const key = hashOf(
    ts.version,
    cases.map(({ specifiers }) => specifiers),
    MAX_TRIED,
    MAX_KEPT,
  );
  return new Cache(path.join(packages, 'verdicts')).remember('documented', key, () =>
    findDocumented(packages, cases),
  );
}
