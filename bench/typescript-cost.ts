/**
 * What a conversion costs with an empty cache, on Flow 0.332. docs/typescript.md gives the method.
 *
 *   npx tsx bench/typescript-cost.ts [ROUND…] [--only REGEXP]   each package, beside tsc
 *   npx tsx bench/typescript-cost.ts --project                  one project with 90 dependencies
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { writeFile } from '../core/base/write.ts';
import { LIBDEF, measure, remove, reportTarget, runOrFail, scratchFolder } from './measure.ts';
import { libdefsIn } from './typescript/flow.ts';
import { ENVIRONMENTS, fetchPackages, flowOf, makeProject } from './typescript/project.ts';
import { casesOf, ROUNDS, type Case } from './typescript/rounds.ts';

const TSC = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
const TSC_FLAGS =
  '--noEmit --strict --skipLibCheck --module preserve --target esnext --jsx react-jsx --types node';
/** The project has all of these rounds' packages, and so many of the round `react`. */
const PROJECT = { rounds: ['first', 'third'], components: 30 };

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, project: { type: 'boolean' } },
});
const flow = await flowOf('0.332.0');

/** The lines that are meant to be right or, for a package that has none, an import of all of it. */
function rightLinesOf({ name, source, divider }: Case): string {
  const lines = source.split('\n').slice(0, divider).join('\n');
  return `${lines || `export * as all from '${name}';`}\n`;
}

/** Flow and tsc exit with 2 where they report errors, which takes them as long. */
const mayReportErrors = (...command: string[]): string[] => [
  'sh',
  '-c',
  '"$@" > /dev/null; [ $? -le 2 ]',
  'sh',
  ...command,
];

const cache = scratchFolder();
const withEmptyCache = (cwd: string, ...args: string[]) => ({
  command: [...LIBDEF, ...args, '--skipFlowRestart'],
  cwd,
  env: { LIBDEF_CACHE_DIR: cache },
  prepare: () => remove(cache),
});

function stubsIn(root: string): string[] {
  const { files } = JSON.parse(fs.readFileSync(path.join(root, 'flow-typed.lock'), 'utf8')) as {
    files: Record<string, { type: string }>;
  };
  return Object.keys(files).filter((file) => files[file]?.type === 'stub');
}

async function measureEach(rounds: readonly string[]): Promise<void> {
  const rows = [];
  for (const round of rounds) {
    const all = casesOf(round);
    const packages = await fetchPackages(round, all);
    for (const each of all.filter(({ name }) => new RegExp(options.only).test(name))) {
      const source = rightLinesOf(each);
      const root = makeProject(packages, flow, ENVIRONMENTS, [each.name], { 'use.js': source });
      writeFile(path.join(root, 'use.tsx'), source);
      runOrFail({ command: [...LIBDEF, 'install', '--skip', '--skipFlowRestart'], cwd: root });
      const [own, peer] = Object.values(
        measure(1, {
          [each.name]: withEmptyCache(
            root,
            'create-stub',
            each.name,
            '--typescript',
            '--overwrite',
          ),
          '  tsc': {
            command: mayReportErrors(process.execPath, TSC, ...TSC_FLAGS.split(' '), 'use.tsx'),
            cwd: root,
          },
        }),
      );
      if (own && peer)
        rows.push({ ...own, ratio: own.seconds / peer.seconds, stubs: stubsIn(root).length });
    }
  }
  const ratios = rows.map(({ ratio }) => ratio).sort((a, b) => a - b);
  reportTarget('the median, in runs of tsc', ratios[ratios.length >> 1] ?? NaN, 'at most', 1.2);
  reportTarget('the slowest, s', Math.max(...rows.map(({ seconds }) => seconds)), 'at most', 20);
  reportTarget('the largest, MiB', Math.max(...rows.map(({ mib }) => mib)), 'at most', 1430);
  reportTarget('stubs', rows.filter(({ stubs }) => stubs > 0).length, 'at most', 0);
}

async function measureProject(): Promise<void> {
  const cases = [
    ...PROJECT.rounds.flatMap(casesOf),
    ...casesOf('react').slice(0, PROJECT.components),
  ];
  const root = makeProject(
    await fetchPackages('project', cases),
    flow,
    ENVIRONMENTS,
    cases.map(({ name }) => name),
    ...cases.map((each) => ({ [`src/${each.id}.js`]: rightLinesOf(each) })),
  );
  const check = { command: mayReportErrors(flow.binary, 'full-check'), cwd: root };
  const { install } = measure(1, { install: withEmptyCache(root, 'install') });
  const packages = Object.entries(libdefsIn(root)).filter(([file]) => file.includes('/npm/'));
  const bytes = packages.reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0);
  const { 'Flow, all libdefs': full } = measure(3, { 'Flow, all libdefs': check });
  const aside = path.join(scratchFolder(), 'npm');
  fs.cpSync(path.join(root, 'flow-typed/npm'), aside, { recursive: true });
  remove(path.join(root, 'flow-typed/npm'));
  const { 'Flow, the environments': bare } = measure(3, { 'Flow, the environments': check });
  fs.cpSync(aside, path.join(root, 'flow-typed/npm'), { recursive: true });

  console.log(`${cases.length} dependencies; stubs: ${stubsIn(root).join(', ') || 'none'}`);
  reportTarget('install, s', install.seconds, 'at most', 40);
  reportTarget('libdefs of packages, MB', bytes / 1e6, 'at most', 4);
  reportTarget('seconds that they add to a check', full.seconds - bare.seconds, 'at most', 2);
}

if (options.project) await measureProject();
else await measureEach(positionals.length > 0 ? positionals : ROUNDS);
