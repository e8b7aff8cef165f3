import path from 'node:path';
import { isFile, listFolder } from '../../base/read.ts';
import { isTestName, type DefinitionFolder } from '../../catalog/folder.ts';
import { loadOverride, overrideFileOf, overrideLabelOf } from '../../catalog/overrides.ts';
import type { LoadedOverride } from '../../catalog/overrides.ts';
import { caretRangeOf } from '../../catalog/versions.ts';
import { readChanges } from '../../overrides/changes.ts';
import { parse, ParseError } from '../../syntax/parse.ts';
import { findEnvironment } from '../dependencies.ts';
import { missingTests } from '../layout/missing-tests.ts';
import { noMisuseTest } from '../layout/no-misuse-test.ts';
import { suppressions } from '../layout/suppressions.ts';
import { unexplainedAny } from '../layout/unexplained-any.ts';
import { locateInSource, problemFrom, type Problem } from '../problem.ts';
import type { Repository } from '../repository.ts';

/** The rules of definitions that hold for an override too. */
const SHARED_RULES = [missingTests, noMisuseTest, suppressions, unexplainedAny];
const KNOWN_FILES = /^(config\.json|CODEOWNERS|.*\.md|\..*)$/;

/** The checks of an override that need no Flow. */
export async function checkOverrideLayout(
  folder: DefinitionFolder,
  repository: Repository,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  try {
    const loaded = await loadOverride(folder);
    const { file, text, override } = loaded;
    const needs = { deps: {}, envDeps: [], globals: [] };
    const definition = { ...folder, ...needs, revision: override.revision, file, text };
    const input = { definition, tree: parse(text), repository };
    for (const rule of SHARED_RULES)
      for (const finding of await rule.check(input)) problems.push({ code: rule.name, ...finding });
    problems.push(
      ...problemsWithFolder(folder, repository),
      ...problemsWithText(loaded),
      ...(await problemsWithConfig(folder, loaded, repository)),
    );
  } catch (error) {
    const file = overrideFileOf(folder);
    const isConfig = isFile(file) && !(error instanceof ParseError);
    const problem = problemFrom(error, isConfig ? path.join(folder.path, 'config.json') : file);
    problems.push({ ...problem, mend: problem.mend ?? 'Correct the file.' });
  }
  return problems.map((problem) => locateInSource(problem, folder));
}

function problemsWithFolder(folder: DefinitionFolder, { overrides }: Repository): Problem[] {
  const own = path.basename(overrideFileOf(folder));
  const problems: Problem[] = listFolder(folder.path)
    .filter(({ name }) => name !== own && !isTestName(name) && !KNOWN_FILES.test(name))
    .map(({ name }) => ({
      code: 'file-name',
      file: path.join(folder.path, name),
      message: 'nothing reads this file',
      mend: `Name it test_*.js, or remove it. The others here are ${own} and config.json.`,
    }));
  const first = overrides.find((other) => overrideLabelOf(other) === overrideLabelOf(folder));
  if (first && first !== folder)
    problems.push({
      code: 'overlapping-ranges',
      file: folder.path,
      message: `${path.basename(first.path)} is for ${folder.version} too`,
      mend: 'Keep one override for each version.',
    });
  return problems;
}

function problemsWithText({ file, text, override: { name } }: LoadedOverride): Problem[] {
  const changes = readChanges(text, '');
  const isModule = ({ declaration }: (typeof changes)[number]): boolean =>
    declaration.statement?.keyword === 'module';
  if (changes.every((change) => isModule(change) && !change.mark && !change.parts?.length)) {
    const mend = 'Write the declarations that correct the package’s types.';
    return [{ code: 'empty-override', file, message: 'the override changes nothing', mend }];
  }
  return changes
    .filter(isModule)
    .filter(({ declaration }) => !`${declaration.statement?.name}/`.startsWith(`${name}/`))
    .map(({ place }) => ({
      code: 'other-package',
      file,
      line: Number(place.slice(1)),
      message: `this is not a module of ${name}`,
      mend: 'Put it in an override of its own package.',
    }));
}

async function problemsWithConfig(
  folder: DefinitionFolder,
  { override: { reason, version, versions }, env }: LoadedOverride,
  repository: Repository,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const report = (code: string, message: string, mend: string): void =>
    void problems.push({ code, file: path.join(folder.path, 'config.json'), message, mend });
  if (reason.trim() === '')
    report(
      'missing-reason',
      'the override gives no reason',
      'Say under "reason" what is wrong with the types that the package gets without it.',
    );
  const { default: intersects } = await import('semver/ranges/intersects.js');
  if (versions !== undefined && !intersects(caretRangeOf(version), versions))
    report(
      'empty-range',
      `no version of ${version} is in "versions"`,
      'Correct "versions", or the folder’s name.',
    );
  for (const name of env)
    if ((await findEnvironment(name, repository)).length === 0)
      report('unknown-dep', `there is no environment ${name}`, 'Take it out of "env".');
  return problems;
}
