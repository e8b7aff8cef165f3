import path from 'node:path';
import { isFile } from '../base/read.ts';
import { libdefFileOf, type DefinitionFolder } from '../catalog/folder.ts';
import { parse, ParseError } from '../syntax/parse.ts';
import { misnamedFolder } from './layout/folder-names.ts';
import { LAYOUT_RULES } from './layout/index.ts';
import { unusedLines } from './layout/unused-lines.ts';
import { checkOverrideLayout } from './overrides/layout.ts';
import { locateInSource, mergeAcrossMajors, problemFrom, type Problem } from './problem.ts';
import type { Repository } from './repository.ts';

/** The checks that need no Flow. */
export async function checkLayout(repository: Repository): Promise<Problem[]> {
  const problems = repository.misnamed.map(misnamedFolder);
  for (const folder of repository.folders)
    problems.push(...(await checkFolder(folder, repository)));
  for (const folder of repository.overrides)
    problems.push(...(await checkOverrideLayout(folder, repository)));
  return mergeAcrossMajors(problems);
}

async function checkFolder(folder: DefinitionFolder, repository: Repository): Promise<Problem[]> {
  const problems: Problem[] = [];
  try {
    if (folder.isShared) problems.push(...unusedLines(folder, repository.folders));
    const definition = await repository.load(folder);
    const input = { definition, tree: parse(definition.text), repository };
    for (const rule of LAYOUT_RULES) {
      for (const finding of await rule.check(input))
        problems.push(locateInSource({ code: rule.name, ...finding }, folder));
    }
  } catch (error) {
    const libdef = libdefFileOf(folder);
    const isConfig = isFile(libdef) && !(error instanceof ParseError);
    const problem = problemFrom(error, isConfig ? path.join(folder.path, 'config.json') : libdef);
    problems.push(
      locateInSource({ ...problem, mend: problem.mend ?? 'Correct the file.' }, folder),
    );
  }
  return problems;
}
