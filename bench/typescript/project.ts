import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Cache } from '../../core/base/cache.ts';
import { packageRoot } from '../../core/base/installation.ts';
import { failureOf, run, runNpm, type RunResult } from '../../core/base/process.ts';
import { readText } from '../../core/base/read.ts';
import { writeFile } from '../../core/base/write.ts';
import { obtainFlow, type Flow } from '../../core/flow/binary.ts';
import type { Case } from './rounds.ts';

export const BIN = path.join(packageRoot, 'dist', 'libdef.cjs');
export const TIME_LIMIT_MS = 900_000;
export const ENVIRONMENTS = ['node', 'dom', 'jsx', 'intl'];
const NODE_TYPES = '@types/node@20.19.43';

export function flowOf(release: string): Promise<Flow> {
  return obtainFlow(release, { cache: new Cache(), offline: false, progress() {} });
}

/** A scratch folder with the packages of a round, which later runs use again. */
export async function fetchPackages(round: string, cases: readonly Case[]): Promise<string> {
  const folder = path.join(os.tmpdir(), 'libdef-bench-typescript', round);
  const specifiers = [...new Set([NODE_TYPES, ...cases.flatMap((each) => each.specifiers)])];
  const receipt = path.join(folder, 'fetched.txt');
  if (readText(receipt) === specifiers.join('\n')) return folder;

  writeFile(path.join(folder, 'package.json'), '{"private": true}\n');
  const flags = [
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--legacy-peer-deps',
    '--save-exact',
  ];
  const result = await runNpm(['install', ...flags, ...specifiers], {
    cwd: folder,
    timeoutMs: TIME_LIMIT_MS,
  });
  if (result.status !== 0) throw new Error(`npm install: ${failureOf(result)}`);
  writeFile(receipt, specifiers.join('\n'));
  return folder;
}

/** A project below `packages` that depends on `names`, with this Flow as its `flow-bin`. */
export function makeProject(
  packages: string,
  flow: Flow,
  env: readonly string[],
  names: readonly string[],
  ...code: Record<string, string>[]
): string {
  const root = path.join(packages, `flow-${flow.version}${env.length > 0 ? '' : '-bare'}`);
  fs.rmSync(root, { recursive: true, force: true });
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  const files = {
    'package.json': { private: true, dependencies },
    'flow-typed.config.json': { env },
    'node_modules/flow-bin/package.json': { name: 'flow-bin', version: flow.version },
  };
  for (const [file, data] of Object.entries(files)) {
    writeFile(path.join(root, file), JSON.stringify(data));
  }
  writeFile(path.join(root, '.flowconfig'), '[options]\nall=true\n');
  for (const [file, text] of code.flatMap(Object.entries)) writeFile(path.join(root, file), text);
  fs.mkdirSync(path.join(root, 'node_modules/.bin'));
  fs.symlinkSync(flow.binary, path.join(root, 'node_modules/.bin/flow'));
  return root;
}

/** Runs the built CLI. */
export async function libdef(root: string, args: readonly string[]): Promise<RunResult> {
  const result = await run(process.execPath, [BIN, ...args, '--skipFlowRestart'], {
    cwd: root,
    timeoutMs: TIME_LIMIT_MS,
  });
  if (result.status !== 0) throw new Error(`libdef ${args[0]}: ${result.stderr}`);
  return result;
}
