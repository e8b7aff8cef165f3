/**
 * The first `update` in a real Flow project. docs/benchmarks.md gives the method.
 *
 *   npx tsx bench/real-project.ts FOLDER [--keep-green] [--runs N]
 *
 * FOLDER holds the .flowconfig, and its packages are installed. It is put back as it was.
 */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Cache } from '../core/base/cache.ts';
import { listFiles } from '../core/base/read.ts';
import {
  checkProject,
  harmsIn,
  type ProjectCheck,
} from '../core/install/keep-green/project-check.ts';
import type { Report } from '../core/install/report.ts';
import { locateFlowRoots } from '../core/project/locate.ts';
import { readProject } from '../core/project/project.ts';
import { LIBDEF, median, remove, reportTarget, scratchFolder } from './measure.ts';

const { values: options, positionals } = parseArgs({
  options: { 'keep-green': { type: 'boolean' }, runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const root = fs.realpathSync(positionals[0] ?? '.');
const libdefFolder = path.join(root, 'flow-typed');
const [flowRoot] = await locateFlowRoots({ cwd: root, rootDir: root });
const project =
  flowRoot &&
  (await readProject(flowRoot, { libdefFolder, cache: new Cache(scratchFolder()) }, console.warn));
const flow = project?.flow.installed;
if (!project || !flow) throw new Error(`${root} has no Flow installed`);

const PLANTED = path.join(
  path.dirname(
    project.imports.files.find(
      (file) => file.startsWith(root) && !project.flowconfig.declarations.matches(file),
    ) ?? libdefFolder,
  ),
  'planted-mistake.js',
);
const WRITTEN = ['flow-typed', 'flow-typed.lock', '@flowtyped'];

/** Copies what an install writes, and returns a function that puts it back. */
function save(): () => void {
  const copy = scratchFolder();
  const move = (from: string, to: string): void => {
    for (const name of WRITTEN) {
      remove(path.join(to, name));
      if (fs.existsSync(path.join(from, name)))
        fs.cpSync(path.join(from, name), path.join(to, name), {
          recursive: true,
          verbatimSymlinks: true,
        });
    }
  };
  move(root, copy);
  return () => move(copy, root);
}

const bytesOfLibdefs = (): number =>
  listFiles(libdefFolder).reduce(
    (sum, file) => sum + fs.statSync(path.join(libdefFolder, file)).size,
    0,
  );

function update(...flags: string[]): { report: Report | undefined; seconds: number } {
  const [program = '', ...args] = [
    ...LIBDEF,
    'update',
    '--json',
    '--rootDir',
    root,
    '--cacheDir',
    scratchFolder(),
    ...flags,
  ];
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(program, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(stderr);
  return {
    report: (JSON.parse(stdout) as { projects: Report[] }).projects[0],
    seconds: (performance.now() - start) / 1000,
  };
}

const gainsIn = (report: Report | undefined): number =>
  report?.items.filter(
    ({ action, types }) => action !== 'none' && (types === 'definition' || types === 'converted'),
  ).length ?? 0;

type Timing = [seconds: number, processorSeconds: number];
const checks = { before: [] as Timing[], after: [] as Timing[] };

const timedCheck = async (timings: Timing[]): Promise<ProjectCheck> => {
  const start = performance.now();
  const check = await checkProject(project, flow);
  if (!check.errors) throw new Error(`Flow gave no answer: ${check.detail}`);
  timings.push([(performance.now() - start) / 1000, check.seconds]);
  return check;
};

/** Prints both times, and returns the clock's. */
function medianOf(label: string, timings: readonly Timing[]): number {
  const seconds = median(timings.map(([clock]) => clock));
  const processor = median(timings.map(([, used]) => used));
  console.log(
    `Flow, ${label}: ${seconds.toFixed(2)} s, and ${processor.toFixed(2)} s of processor time`,
  );
  return seconds;
}

const restoreOriginal = save();
try {
  const [before, bytesBefore] = [await timedCheck(checks.before), bytesOfLibdefs()];
  const first = update();
  const [addedMib, restoreUpdated] = [(bytesOfLibdefs() - bytesBefore) / 2 ** 20, save()];
  fs.writeFileSync(PLANTED, '// @flow\nexport const planted: string = 1;\n');
  const errors = harmsIn(await timedCheck(checks.after), before).flatMap(
    ({ error }) => error ?? [],
  );
  remove(PLANTED);
  const planted = errors.filter(({ file }) => file.endsWith(path.basename(PLANTED)));

  for (let run = 1; run < Number(options.runs); run++) {
    restoreOriginal();
    await timedCheck(checks.before);
    restoreUpdated();
    await timedCheck(checks.after);
  }
  const [was, is] = [medianOf('before', checks.before), medianOf('after', checks.after)];
  console.log(
    `\n${gainsIn(first.report)} files gain types, and Flow finds ${errors.length - planted.length} new errors.`,
  );
  reportTarget('first update, seconds', first.seconds, 'at most', 30);
  reportTarget('MiB added', addedMib, 'at most', 2);
  reportTarget("Flow's check, after against before", is / was, 'at most', 1.15);
  reportTarget(
    'new errors in libdefs',
    errors.filter(({ isInLibdef }) => isInLibdef).length,
    'at most',
    0,
  );
  reportTarget('planted mistakes found', planted.length, 'at least', 1);

  if (options['keep-green']) {
    restoreOriginal();
    const { report, seconds } = update('--keep-green');
    const held = report?.items.filter((item) => item.held).map(({ name }) => name) ?? [];
    console.log(
      `\n--keep-green took ${seconds.toFixed(0)} s, and held ${held.join(', ') || 'nothing'}.`,
    );
    const harms = harmsIn(await checkProject(project, flow, before), before);
    reportTarget(
      'new errors with --keep-green',
      harms.filter(({ error }) => error).length,
      'at most',
      0,
    );
    reportTarget('files that gain types with --keep-green', gainsIn(report), 'at least', 1);
  }
} finally {
  remove(PLANTED);
  restoreOriginal();
}
