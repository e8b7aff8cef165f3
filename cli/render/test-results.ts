import { labelOf } from '../../core/catalog/definition.ts';
import { overrideLabelOf } from '../../core/catalog/overrides.ts';
import type { Outcome } from '../../core/validate/matrix/run.ts';
import { definitionsOfBoth, mergeAcrossMajors, type Problem } from '../../core/validate/problem.ts';
import type { TestRun } from '../../core/validate/test-definitions.ts';
import { forDisplay, printProblems, type ShownProblem } from './problems.ts';
import { columns, counted, paint, print } from './terminal.ts';

type Result = 'passed' | 'failed';

/** What `run-tests --json` prints. */
export interface TestReport {
  ok: boolean;
  releases: string[];
  definitions: {
    definition: string;
    flowRange: string;
    /** By release. One that the Flow range leaves out is absent. */
    results: Record<string, Result>;
    runtime?: Result;
  }[];
  problems: ShownProblem[];
  /** How many results came from the cache. */
  cached: number;
}

export function testReportOf({ folders, releases, outcomes, runtime }: TestRun): TestReport {
  const resultOf = (problems: readonly Problem[]): Result =>
    problems.length > 0 ? 'failed' : 'passed';
  const problems = [
    ...acrossReleases(outcomes),
    ...mergeAcrossMajors([...(runtime?.values() ?? [])].flat()),
  ];
  return {
    ok: problems.length === 0,
    releases: [...releases],
    definitions: folders.map((folder) => {
      const own = outcomes.filter((outcome) => outcome.folder === folder);
      const conformance = runtime?.get(folder);
      return {
        definition: folder.isOverride ? overrideLabelOf(folder) : labelOf(folder),
        flowRange: folder.flowRange,
        results: Object.fromEntries(
          own.map((outcome) => [outcome.release, resultOf(outcome.problems)]),
        ),
        runtime: conformance && resultOf(conformance),
      };
    }),
    problems: problems.map(forDisplay),
    cached: outcomes.filter(({ cached }) => cached).length,
  };
}

/** One problem for each place and code, in the words of the newest release that has it. */
function acrossReleases(outcomes: readonly Outcome[]): ShownProblem[] {
  const merged = new Map<string, ShownProblem>();
  for (const { release, problems } of outcomes) {
    for (const problem of problems) {
      const key = [problem.file, problem.line, problem.code].join();
      merged.set(key, {
        ...problem,
        definitions: definitionsOfBoth(merged.get(key), problem),
        releases: [...new Set(merged.get(key)?.releases).add(release)],
      });
    }
  }
  return [...merged.values()].sort(
    (a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}

const MAX_COLUMNS = 12;

export function printTestReport({ releases, definitions, problems, cached }: TestReport): void {
  if (definitions.length === 0) return print('No definitions to test.');
  printProblems(problems);

  const mark = (result?: Result): string =>
    result === undefined
      ? paint('dim', '-')
      : result === 'passed'
        ? paint('green', '✓')
        : paint('red', '✗');
  const tally = (results: Result[]): string =>
    `${mark(results.includes('failed') ? 'failed' : results[0])} ${results.filter((r) => r === 'passed').length}/${results.length}`;
  const wide = releases.length > MAX_COLUMNS;
  const runtime = definitions.some((row) => row.runtime) ? ['runtime'] : [];
  const rows = definitions.map((row) => [
    definitions.some((other) => other !== row && other.definition === row.definition)
      ? `${row.definition} ${row.flowRange}`
      : row.definition,
    ...(wide
      ? [tally(Object.values(row.results))]
      : releases.map((release) => mark(row.results[release]))),
    ...runtime.map(() => mark(row.runtime)),
  ]);
  print(...columns([['', ...(wide ? ['releases'] : releases), ...runtime], ...rows]), '');

  const results = definitions.map((row) =>
    [...Object.values(row.results), row.runtime].filter(Boolean),
  );
  const failed = results.filter((own) => own.includes('failed')).length;
  const skipped = results.filter((own) => own.length === 0).length;
  const tail = skipped > 0 ? `, ${skipped} skipped` : '';
  if (cached > 0) print(paint('dim', `${counted(cached, 'result')} from the cache`));
  print(`${results.length - failed - skipped} passed, ${failed} failed${tail}`);
}
