import path from 'node:path';
import type { Context } from '../../base/context.ts';
import { LibdefError } from '../../base/errors.ts';
import { hashOf } from '../../base/hash.ts';
import { codeFingerprint } from '../../base/installation.ts';
import type { DefinitionFolder } from '../../catalog/folder.ts';
import { loadOverride, type LoadedOverride } from '../../catalog/overrides.ts';
import { inDialect, summaryOf } from '../../catalog/prepare.ts';
import { caretRangeOf } from '../../catalog/versions.ts';
import { obtainFlow } from '../../flow/binary.ts';
import type { Plan } from '../../install/prepare.ts';
import { checkBatch } from '../matrix/check-batch.ts';
import { takeExpectations } from '../matrix/expectations.ts';
import { readTests, runsOn, type PreparedFile } from '../matrix/job.ts';
import type { MatrixOptions, Outcome } from '../matrix/run.ts';
import { locateInSource, problemFrom, type Problem } from '../problem.ts';
import type { Repository } from '../repository.ts';
import { resolveFileSpecifier, withPackages } from '../runtime/real-package.ts';
import { planInstall, type TestProject } from './test-project.ts';

const CODES = {
  'no-target': 'no-target',
  refused: 'refused',
  needless: 'needless-override',
  syntax: 'syntax',
} as const;

/** Installs the real package, and runs the override's tests on what an install makes of it, on each release. */
export async function testOverride(
  folder: DefinitionFolder,
  repository: Repository,
  options: MatrixOptions,
  context: Context,
): Promise<Outcome[]> {
  const outcomeOf = (release: string, problems: Problem[], cached = false): Outcome => ({
    folder,
    release,
    problems: problems.map((problem) => locateInSource(problem, folder)),
    cached,
  });
  try {
    const loaded = await loadOverride(folder);
    return await withPackages(packagesFor(folder, loaded), context, async (root) => {
      const run = new OverrideRun(folder, loaded, options, context);
      const outcomes: Outcome[] = [];
      for (const release of options.releases) {
        const { problems, cached } = await run.on(release, root, repository.root);
        outcomes.push(outcomeOf(release, problems, cached));
      }
      if (outcomes.every(({ problems }) => problems.length === 0) && !(await run.isNeeded()))
        outcomes.at(-1)?.problems.push({
          code: CODES.needless,
          file: loaded.file,
          message: 'its tests pass without it',
          mend: 'Add a test of what it corrects. If the package has mended that, narrow "versions".',
        });
      return outcomes;
    });
  } catch (error) {
    if (!(error instanceof LibdefError) || !/^invalid-(definition|json)$/.test(error.code))
      throw error;
    const problem = problemFrom(error, path.join(folder.path, 'config.json'));
    return options.releases.map((release) => outcomeOf(release, [problem]));
  }
}

/** The newest version that it is for, and what its config adds. */
function packagesFor(
  folder: DefinitionFolder,
  { override: { name, version, versions = '' }, with: more }: LoadedOverride,
): Record<string, string> {
  const ranges = versions.split('||').map((part) => `${caretRangeOf(version)} ${part}`.trim());
  const others = Object.entries(more).map(([other, specifier]) => [
    other,
    resolveFileSpecifier(specifier, folder.path),
  ]);
  return { [name]: ranges.join(' || '), ...Object.fromEntries(others) };
}

interface Result {
  problems: Problem[];
  cached: boolean;
}

class OverrideRun {
  readonly #folder: DefinitionFolder;
  readonly #loaded: LoadedOverride;
  readonly #options: MatrixOptions;
  readonly #context: Context;
  readonly #projects: TestProject[] = [];

  constructor(
    folder: DefinitionFolder,
    loaded: LoadedOverride,
    options: MatrixOptions,
    context: Context,
  ) {
    this.#folder = folder;
    this.#loaded = loaded;
    this.#options = options;
    this.#context = context;
  }

  async on(release: string, root: string, repositoryRoot: string): Promise<Result> {
    const { override, text, env, file } = this.#loaded;
    const flow = await obtainFlow(release, this.#context);
    const tests = readTests(this.#folder).filter((test) => runsOn(test, release));
    const project = { root, repositoryRoot, override, text, env, tests, flow };
    this.#projects.push(project);
    const plan = await planInstall(project, this.#context);
    const step = plan.steps.find(({ outcome }) => outcome.name === override.name);
    const applied = step?.entry?.catalogOverride;
    if (applied?.revision !== override.revision) {
      const { note, dependency } = step?.outcome ?? {};
      const problem = {
        code: 'not-applied',
        file,
        message: `an install does not apply it to ${override.name} ${dependency?.version}${note ? `: ${note}` : ''}`,
        mend: 'An override is for a conversion or a definition, of a version in its range. A package with neither needs a definition.',
      };
      return { problems: [problem], cached: false };
    }
    const problems = (applied.problems ?? []).map(({ place, kind, message }) => ({
      code: CODES[kind],
      file,
      line: Number(place.split(':').at(-1)),
      message,
    }));
    return problems.length > 0 ? { problems, cached: false } : this.#runTests(project, plan);
  }

  /** Whether, on any of the releases so far, a test fails without the override. */
  async isNeeded(): Promise<boolean> {
    for (const project of this.#projects) {
      const plan = await planInstall({ ...project, text: '' }, this.#context);
      if ((await this.#runTests(project, plan)).problems.length > 0) return true;
    }
    return false;
  }

  async #runTests({ tests, flow }: TestProject, { steps }: Plan): Promise<Result> {
    const { cache } = this.#context;
    const installed = steps.flatMap(({ outcome: { file } }) => (file?.text ? file : []));
    const key = hashOf(
      codeFingerprint('dialect', 'syntax', 'validate/matrix'),
      flow.version,
      [...installed, ...tests].map(({ text }) => text),
    );
    if (cache.get('passes', key) !== undefined) return { problems: [], cached: true };

    const prepare = (inProject: string, file: string, text: string): PreparedFile => ({
      path: inProject,
      file,
      text,
      outline: summaryOf(text, cache),
      expectations: [],
    });
    const { file } = this.#loaded;
    const libdefs = installed.map((each) =>
      prepare(`flow-typed/${each.path}`, file, each.text ?? ''),
    );
    const prepared: PreparedFile[] = [];
    for (const [index, test] of tests.entries()) {
      try {
        const { text, expectations } = takeExpectations(test.text);
        const rendered = await inDialect('render', text, flow.version, cache);
        prepared.push({ ...prepare(`tests/${index}.js`, test.file, rendered), expectations });
      } catch (error) {
        return { problems: [problemFrom(error, test.file)], cached: false };
      }
    }
    const job = { definition: { file }, release: flow.version, libdefs, tests: prepared };
    const found = (await checkBatch([job], flow, this.#options.timeoutMs)).get(job) ?? [];
    if (found.length === 0) cache.set('passes', key, '');
    // A line of an installed file is no line of the override.
    const problems = found.map((each) =>
      each.file === file ? { ...each, line: undefined } : each,
    );
    return { problems, cached: false };
  }
}
