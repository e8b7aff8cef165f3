import path from 'node:path';
import { Cache } from '../../core/base/cache.ts';
import { hashOf } from '../../core/base/hash.ts';
import { listFiles, readText } from '../../core/base/read.ts';
import type { Flow } from '../../core/flow/binary.ts';
import { checkFiles, type FlowError } from '../../core/flow/check.ts';
import { summarize } from '../../core/syntax/summary.ts';

type Files = Record<string, string>;

export interface FlowVerdicts {
  errors: FlowError[];
  /** The packages over whose files Flow gave no answer. */
  hanging: string[];
}

const TIME_LIMIT_MS = 100_000;
const TIME_LIMIT_FOR_ONE_MS = 30_000;

export function libdefsIn(root: string): Files {
  const files = listFiles(path.join(root, 'flow-typed')).map((file) => `flow-typed/${file}`);
  return Object.fromEntries(files.map((file) => [file, readText(path.join(root, file)) ?? '']));
}

/** The environments, and the libdefs whose modules these files import, directly or not. */
function neededBy(code: Files, libdefs: Files): Files {
  const all = Object.entries(libdefs).map(([file, text]) => ({ file, text, ...summarize(text) }));
  const texts = Object.values(code).join('\n');
  const needed = new Set(
    all.filter(
      ({ globals, modules }) =>
        globals.length > 0 ||
        modules.some((name) => texts.includes(`'${name}'`) || texts.includes(`"${name}"`)),
    ),
  );
  for (const { imports } of needed)
    for (const other of all)
      if (other.modules.some((name) => imports.includes(name))) needed.add(other);
  return Object.fromEntries([...needed].map(({ file, text }) => [file, text]));
}

/** What Flow reports of each package's files: in one run or, if that does not end, package by package. */
export async function askFlow(
  flow: Flow,
  libdefs: Files,
  code: ReadonlyMap<string, Files>,
): Promise<FlowVerdicts> {
  const check = (files: Files, timeoutMs: number) =>
    new Cache().remember('bench-flow', hashOf(flow.version, files), () =>
      checkFiles(flow, files, { timeoutMs, countsProcessorTime: true }),
    );
  const whole = await check(Object.assign({}, libdefs, ...code.values()), TIME_LIMIT_MS);
  if (whole.answered) return { errors: whole.errors, hanging: [] };
  const verdicts: FlowVerdicts = { errors: [], hanging: [] };
  for (const [name, files] of code) {
    const result = await check({ ...neededBy(files, libdefs), ...files }, TIME_LIMIT_FOR_ONE_MS);
    if (result.answered) verdicts.errors.push(...result.errors);
    else verdicts.hanging.push(name);
  }
  return verdicts;
}
