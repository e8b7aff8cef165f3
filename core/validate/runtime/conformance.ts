import path from 'node:path';
import * as z from 'zod/mini';
import type { Context } from '../../base/context.ts';
import type { DefinitionFolder, LoadedDefinition } from '../../catalog/folder.ts';
import { forFlow } from '../../catalog/select.ts';
import { readJsonForMajor, readLinesInPlace } from '../../catalog/shared-source.ts';
import { npmRangeOf } from '../../catalog/versions.ts';
import { allReleases, NEWEST_RELEASE } from '../../dialect/eras.ts';
import { summarize } from '../../syntax/summary.ts';
import { withDependencies } from '../dependencies.ts';
import { locateInSource, problemFrom, type Problem } from '../problem.ts';
import type { Repository } from '../repository.ts';
import { compare, type Difference } from './compare.ts';
import { Declarations } from './declared.ts';
import { loadModules, resolveFileSpecifier, withPackages } from './real-package.ts';

const reasons = z.optional(z.record(z.string(), z.string().check(z.regex(/\w/, 'needs a reason'))));
const schema = z.strictObject({
  /** More packages to install, or another specifier for the package itself. */
  with: z.optional(z.record(z.string(), z.string())),
  differences: reasons,
  /** Modules that end or block the process when they are loaded. */
  unloadable: reasons,
});

/** Of the environments, only `node` has something here to be compared with. */
export const hasRuntime = ({ kind, name }: DefinitionFolder): boolean =>
  kind === 'npm' || name === 'node';

/** Compares a definition with the real package, or with the running Node. */
export async function checkConformance(
  folder: DefinitionFolder,
  repository: Repository,
  timeoutMs: number | undefined,
  context: Context,
): Promise<Problem[]> {
  const listFile = path.join(folder.path, 'conformance.json');
  try {
    const list =
      (await readJsonForMajor(folder, listFile, { schema, code: 'invalid-definition' })) ?? {};
    const definition = await repository.load(folder);
    const release = allReleases().findLast((version) => forFlow([folder], version).length > 0);
    const visible = await withDependencies(definition, release ?? NEWEST_RELEASE, repository);
    const declarations = new Declarations(
      visible.map(({ text }) => text).filter((text) => text.includes('declare module')),
    );
    const modules = summarize(definition.text)
      .modules.filter((name) => !Object.hasOwn(list.unloadable ?? {}, name))
      .map((name) => ({ name, declared: declarations.module(name) }));

    const own = folder.kind === 'npm' ? { [folder.name]: npmRangeOf(folder.version) } : {};
    const more = Object.entries(list.with ?? {}).map(([name, specifier]) => [
      name,
      resolveFileSpecifier(specifier, folder.path),
    ]);
    const expectedNames = Object.fromEntries(
      modules.map(({ name, declared }) => [name, [...declared.members.keys()]]),
    );
    const real = await withPackages({ ...own, ...Object.fromEntries(more) }, context, (scratch) =>
      loadModules(scratch, expectedNames, timeoutMs),
    );
    const differences = modules.flatMap(({ name, declared }) =>
      compare(name, declared, real[name] ?? {}),
    );
    const known = Object.keys(list.differences ?? {});
    return compareWithKnown(differences, known, definition, listFile).map((problem) =>
      locateInSource(problem, folder),
    );
  } catch (error) {
    return [locateInSource(problemFrom(error, folder.path), folder)];
  }
}

function compareWithKnown(
  differences: Difference[],
  known: string[],
  definition: LoadedDefinition,
  listFile: string,
): Problem[] {
  const fresh = differences.filter(({ key }) => !known.includes(key));
  const stale = known.filter((key) => !differences.some((difference) => difference.key === key));
  const lines = readLinesInPlace(definition, listFile);
  return [
    ...fresh.map(({ key, ...difference }) => ({
      ...difference,
      file: definition.file,
      mend: `Correct the libdef, or give a reason for "${key}" under "differences" in conformance.json.`,
    })),
    ...stale.map((key) => ({
      code: 'stale-difference',
      file: listFile,
      line: lines.findIndex((line) => line.includes(JSON.stringify(key))) + 1,
      message: `"${key}" no longer differs from the package`,
      mend: 'Take it off the list.',
    })),
  ];
}
