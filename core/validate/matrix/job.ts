import satisfies from 'semver/functions/satisfies.js';
import type { Cache } from '../../base/cache.ts';
import { hashOf, sha256 } from '../../base/hash.ts';
import { codeFingerprint } from '../../base/installation.ts';
import { labelOf } from '../../catalog/definition.ts';
import { testFilesOf, type DefinitionFolder, type LoadedDefinition } from '../../catalog/folder.ts';
import { inDialect, summaryOf } from '../../catalog/prepare.ts';
import { readForMajor } from '../../catalog/shared-source.ts';
import type { Declarations } from '../../syntax/summary.ts';
import { withDependencies, olderDependencies } from '../dependencies.ts';
import { locateInSource, problemFrom, type Problem } from '../problem.ts';
import type { Dependency, Repository } from '../repository.ts';
import { aliasesFor, withAliases } from './aliases.ts';
import type { Expectation } from './expectations.ts';

export interface TestFile {
  file: string;
  text: string;
}

/** One definition on one release, as its author wrote it. */
export interface Job {
  definition: LoadedDefinition;
  release: string;
  visible: Dependency[];
  tests: TestFile[];
  /** The older version of a dependency that this job tries. */
  olderDependency?: string;
}

export interface PreparedFile {
  /** Its path in the project that Flow checks. */
  path: string;
  /** The file that its author wrote. */
  file: string;
  text: string;
  outline: Declarations;
  expectations: Expectation[];
}

/** A job in its release's dialect. The definition's own libdef comes first. */
export interface PreparedJob extends Pick<Job, 'release'> {
  definition: Pick<LoadedDefinition, 'file'>;
  libdefs: PreparedFile[];
  tests: PreparedFile[];
}

/** An install may bring any version that `deps` accepts, so the libdef is also checked with each older one. */
export async function jobsFor(
  definition: LoadedDefinition,
  release: string,
  repository: Repository,
): Promise<Job[]> {
  const tests = readTests(definition).filter((test) => runsOn(test, release));
  const jobs: Job[] = [
    {
      definition,
      release,
      tests,
      visible: await withDependencies(definition, release, repository),
    },
  ];
  for (const older of await olderDependencies(definition, release, repository)) {
    const visible = await withDependencies(definition, release, repository, [older]);
    jobs.push({ definition, release, tests: [], visible, olderDependency: labelOf(older) });
  }
  return jobs;
}

/** Leaves out a shared test that is all for other majors. */
export function readTests(definition: DefinitionFolder): TestFile[] {
  return testFilesOf(definition)
    .map((file) => ({ file, text: readForMajor(definition, file) ?? '' }))
    .filter(({ text }) => !definition.isShared || text.trim() !== '');
}

/** A first line `// @libdef-flow >=0.261` keeps a test to the releases on which it can hold. */
export function runsOn({ text }: TestFile, release: string): boolean {
  const range = /^\/\/ @libdef-flow (.+)/.exec(text)?.[1];
  return range === undefined || satisfies(release, range);
}

/** Gives a problem the line that its author wrote, in the definition or in a dependency. */
export function locateInJob(problem: Problem, { definition, visible }: Job): Problem {
  return locateInSource(problem, visible.find(({ file }) => file === problem.file) ?? definition);
}

/** A hash of everything that a job's result depends on. */
export function resultKeyOf({ definition, release, visible, tests }: Job): string {
  const code = codeFingerprint('dialect', 'syntax', 'validate/matrix');
  return hashOf(
    code,
    release,
    labelOf(definition),
    visible.map(({ revision }) => revision),
    tests.map(({ text }) => text),
  );
}

/** The job ready for Flow, or a problem that was found without it. */
export async function prepareJob(job: Job, cache: Cache): Promise<PreparedJob | Problem> {
  const { definition, release } = job;
  const { takeExpectations } = await import('./expectations.ts');
  const prepared: PreparedJob = { definition, release, libdefs: [], tests: [] };
  let file = definition.file;
  const aliases = aliasesFor(job.visible);
  const inRelease = async (
    stem: string,
    written: string,
    expectations: Expectation[],
  ): Promise<PreparedFile> => {
    const aliased = await withAliases(written, summaryOf(written, cache), aliases, cache);
    return {
      path: `${stem}.${sha256(aliased).slice(0, 10)}.js`,
      file,
      expectations,
      outline: summaryOf(aliased, cache),
      text: await inDialect('render', aliased, release, cache),
    };
  };
  try {
    for (const member of job.visible) {
      file = member.file ?? definition.file;
      prepared.libdefs.push(await inRelease(`flow-typed/${labelOf(member)}`, member.text, []));
    }
    for (const test of job.tests) {
      file = test.file;
      const key = codeFingerprint('validate/matrix') + test.text;
      const { text, expectations } = await cache.remember('tests', key, () =>
        takeExpectations(test.text),
      );
      const stem = `tests/${sha256(definition.path + definition.version + file).slice(0, 12)}`;
      prepared.tests.push(await inRelease(stem, text, expectations));
    }
  } catch (error) {
    return problemFrom(error, file);
  }
  if (
    definition.kind === 'npm' &&
    !prepared.libdefs[0]?.outline.modules.includes(aliases.get(definition.name) ?? definition.name)
  ) {
    return {
      code: 'undeclared-package',
      file: definition.file,
      line: 1,
      message: `the libdef does not declare its own package, ${definition.name}`,
      mend: `Put its types in \`declare module '${definition.name}' { … }\`.`,
    };
  }
  return prepared;
}
