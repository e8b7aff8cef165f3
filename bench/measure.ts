import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packageRoot } from '../core/base/installation.ts';

export const LIBDEF = [process.execPath, path.join(packageRoot, 'dist', 'libdef.cjs')];
/** The bin of another build, such as the last release, which is then measured in the same run. */
const BESIDE = process.env.LIBDEF_BESIDE;
export const BARE_NODE = [process.execPath, '-e', '0'];

export interface Subject {
  command: readonly string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Runs before each measurement, outside it. */
  prepare?(): void;
}

export interface Cost {
  seconds: number;
  /** Peak resident memory of the largest process. */
  mib: number;
}

/** Runs a command that must succeed, and returns what it wrote to standard error. */
export function runOrFail({ command: [program = '', ...args], cwd, env }: Subject): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed\n${error ?? stdout + stderr}`);
  return stderr;
}

function once(subject: Subject): Cost {
  subject.prepare?.();
  const start = performance.now();
  const stderr = runOrFail({
    ...subject,
    command: ['/usr/bin/time', '-f', '\n%M', ...subject.command],
  });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, mib: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The median cost of each subject. They take turns, so that a busy machine slows all alike. */
export function measure<Name extends string>(
  rounds: number,
  subjects: Record<Name, Subject>,
): Record<Name, Cost> {
  const entries = Object.entries<Subject>(subjects).map(([name, subject]) => ({
    name,
    subject,
    costs: [] as Cost[],
  }));
  for (let round = 0; round < rounds; round++)
    for (const { subject, costs } of entries) costs.push(once(subject));
  const medians = entries.map(({ name, costs }) => {
    const cost = {
      seconds: median(costs.map(({ seconds }) => seconds)),
      mib: median(costs.map(({ mib }) => mib)),
    };
    console.log(
      `${name.padEnd(52)} ${cost.seconds.toFixed(3).padStart(8)} s ${cost.mib.toFixed(0).padStart(5)} MiB`,
    );
    return [name, cost];
  });
  return Object.fromEntries(medians) as Record<Name, Cost>;
}

/** Prints a figure beside its target, and fails the run if it misses. */
export function reportTarget(
  what: string,
  value: number,
  bound: 'at most' | 'at least',
  target: number,
): void {
  const isMet = bound === 'at most' ? value <= target : value >= target;
  console.log(`${isMet ? 'ok  ' : 'MISS'} ${what}: ${value.toFixed(2)} (${bound} ${target})`);
  if (!isMet) process.exitCode = 1;
}

/** A folder that goes when the benchmark ends. */
export function scratchFolder(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'libdef-bench-'));
  process.on('exit', () => remove(folder));
  return folder;
}

export function remove(...files: string[]): void {
  for (const file of files) fs.rmSync(file, { recursive: true, force: true });
}

export function npmInstall(cwd: string, ...packages: string[]): void {
  runOrFail({
    command: ['npm', 'install', '--no-audit', '--no-fund', '--prefix', cwd, ...packages],
    cwd,
  });
}

/** `subjects` for this build and, if `LIBDEF_BESIDE` is set, each again for that one. */
export function withOtherBuild<Name extends string>(
  subjects: (libdef: readonly string[]) => Record<Name, Subject>,
): Record<Name, Subject> {
  const others = BESIDE ? Object.entries(subjects([process.execPath, path.resolve(BESIDE)])) : [];
  return {
    ...subjects(LIBDEF),
    ...Object.fromEntries(others.map(([name, subject]) => [`${name} (the other build)`, subject])),
  };
}
