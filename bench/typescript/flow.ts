import path from 'node:path';
import { Cache } from '../../core/base/cache.ts';
import { hashOf } from '../../core/base/hash.ts';
import { listFiles, readText } from '../../core/base/read.ts';
import { dialectOf } from '../../core/dialect/eras.ts';
import type { Flow } from '../../core/flow/binary.ts';
import { checkFiles, type FlowError } from '../../core/flow/check.ts';
import { summarize } from '../../core/syntax/summary.ts';

type Files = Record<string, string>;

export interface FlowVerdicts {
  errors: FlowError[];
  /** The packages over whose files Flow gave no answer. */
  hanging: string[];
}

/** Processor time for a run, and more for each package in it. From 0.333 Flow is slow to start. */
const timeLimitMs = (flow: Flow, packages: number): number =>
  (dialectOf(flow.version).has('built-in-dom') ? 40_000 : 15_000) + packages * 1000;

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

/** What Flow reports of each package's files: in one run or, if that does not end, half by half. */
export async function askFlow(
  flow: Flow,
  libdefs: Files,
  code: ReadonlyMap<string, Files>,
): Promise<FlowVerdicts> {
  const ask = async (names: readonly string[]): Promise<FlowVerdicts> => {
    const own: Files = Object.assign({}, ...names.map((name) => code.get(name)));
    const files = { ...(names.length === code.size ? libdefs : neededBy(own, libdefs)), ...own };
    const timeoutMs = timeLimitMs(flow, names.length);
    const result = await new Cache().remember('bench-flow', hashOf(flow.version, files), () =>
      checkFiles(flow, files, { timeoutMs, countsProcessorTime: true }),
    );
    if (result.answered) return { errors: result.errors, hanging: [] };
    if (names.length === 1) return { errors: [], hanging: [...names] };
    const first = await ask(names.slice(0, names.length >> 1));
    const second = await ask(names.slice(names.length >> 1));
    return {
      errors: [...first.errors, ...second.errors],
      hanging: [...first.hanging, ...second.hanging],
    };
  };
  return ask([...code.keys()]);
}
