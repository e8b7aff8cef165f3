import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { failureOf, run } from '../../core/base/process.ts';
import { writeFile } from '../../core/base/write.ts';
import { BIN, flowOf, libdef, makeProject, TIME_LIMIT_MS } from './project.ts';
import type { Case } from './rounds.ts';

const RELEASE = '0.332.0';
const TSC = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
const TSC_FLAGS = '--noEmit --strict --skipLibCheck --module preserve --target esnext --types node';
const MEMORY_HOOK = `process.on('exit', () => console.error('kB', process.resourceUsage().maxRSS));`;

/** Wall and CPU time of a Node program with all that it starts, and its own peak memory. */
async function costOf(root: string, args: readonly string[]): Promise<string> {
  const hook = path.join(root, 'memory.cjs');
  writeFile(hook, MEMORY_HOOK);
  const cache = fs.mkdtempSync(path.join(root, 'cache-'));
  const result = await run(
    'bash',
    ['-c', 'time "$@"', 'bash', process.execPath, '-r', hook, ...args],
    {
      cwd: root,
      env: { ...process.env, LIBDEF_CACHE_DIR: cache, TIMEFORMAT: '%R %U %S' },
      timeoutMs: TIME_LIMIT_MS,
    },
  );
  const found = /kB (\d+)\n([\d.]+) ([\d.]+) ([\d.]+)\n$/.exec(result.stderr);
  if (!found || (result.status !== 0 && args[0] === BIN)) throw new Error(failureOf(result));
  const [kilobytes = 0, wall = 0, user = 0, system = 0] = found.slice(1).map(Number);
  const seconds = (value: number): string => `${value.toFixed(1).padStart(5)} s`;
  return `${seconds(wall)} ${seconds(user + system)} CPU ${String(kilobytes >> 10).padStart(5)} MB`;
}

/** Each package with an empty cache, Flow's check included, beside tsc checking the package's lines. */
export async function printCosts(
  packages: string,
  cases: readonly Case[],
  env: readonly string[],
): Promise<void> {
  const flow = await flowOf(RELEASE);
  console.log(`${''.padEnd(24)}${`libdef on Flow ${RELEASE}`.padEnd(32)}tsc`);
  for (const { name, id } of cases) {
    const root = makeProject(packages, flow, [name], env);
    await libdef(root, ['install', '--skip']);
    const own = await costOf(root, [
      BIN,
      'create-stub',
      name,
      '--typescript',
      '--overwrite',
      '--skipFlowRestart',
    ]);
    const lines = path.join(packages, 'typescript', `${id}.tsx`);
    const peer = await costOf(root, [TSC, ...TSC_FLAGS.split(' '), lines]);
    console.log(`${name.padEnd(24)}${own.padEnd(32)}${peer}`);
  }
}
