import { labelOfStored } from '../../core/sources/registry/entries.ts';
import type { Build } from '../../registry-server/build/build.ts';
import { forDisplay, printProblems, type ShownProblem } from './problems.ts';
import { columns, counted, paint, print, printToStderr, showWarning, stderr } from './terminal.ts';
import { printTestReport, testReportOf, type TestReport } from './test-results.ts';

/** What `registry build --json` prints. */
export interface BuildReport {
  ok: boolean;
  out: string;
  /** Of the layout. Flow's are in `tests`. */
  problems: ShownProblem[];
  warnings: string[];
  tests?: TestReport;
  published?: {
    added: { definition: string; flowRange: string; revision: string }[];
    current: number;
    overrides?: number;
    superseded: number;
    filesWritten: number;
  };
}

export function buildReportOf(build: Build, out: string): BuildReport {
  const { published } = build;
  const tests = build.run && testReportOf(build.run);
  const untested = tests?.definitions.filter(({ results }) => Object.keys(results).length === 0);
  return {
    ok: published !== undefined,
    out,
    problems: build.problems.map(forDisplay),
    warnings: [
      ...build.advice
        .map(forDisplay)
        .map(
          ({ file, line, message, code }) =>
            `${file}${line ? `:${line}` : ''}: ${message} [${code}]`,
        ),
      ...(untested ?? []).map(
        ({ definition, flowRange }) =>
          `${definition} ${flowRange} is for none of these Flow releases, so each install will check it`,
      ),
      ...(published?.warnings ?? []),
    ],
    tests,
    published: published && {
      added: published.added.map((entry) => ({
        definition: labelOfStored(entry),
        flowRange: 'kind' in entry ? entry.flowRange : 'flow_all',
        revision: entry.revision,
      })),
      current: published.current - published.overrides,
      overrides: published.overrides || undefined,
      superseded: published.superseded,
      filesWritten: published.filesWritten,
    },
  };
}

export function printBuildReport({ out, problems, warnings, tests, published }: BuildReport): void {
  warnings.forEach(showWarning);
  if (!published) {
    printProblems(problems);
    if (tests) printTestReport(tests);
    const count = counted(problems.length + (tests?.problems.length ?? 0), 'problem');
    const label = paint('red', 'error:', stderr);
    return printToStderr(`${label} the definitions have ${count}`, '  Nothing was published.');
  }
  const { added, current, overrides, superseded, filesWritten } = published;
  const rows = added.map(({ definition, flowRange, revision }) => [
    `  ${paint('green', '+')} ${definition}`,
    flowRange,
    paint('dim', revision),
  ]);
  const more = overrides ? `, ${counted(overrides, 'override')}` : '';
  const kept = superseded > 0 ? ` and ${counted(superseded, 'earlier revision')}` : '';
  print(
    `Validated on Flow ${tests?.releases.join(', ')}`,
    ...(rows.length > 0 ? ['', ...columns(rows), ''] : []),
    `${out} ${filesWritten > 0 ? 'now has' : 'is up to date, with'} ${counted(current, 'definition')}${more}${kept}`,
  );
}
