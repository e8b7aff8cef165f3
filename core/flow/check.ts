import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { failureOf, run } from '../base/process.ts';
import { withScratchFolder } from '../base/scratch.ts';
import { writeFiles } from '../base/write.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Flow } from './binary.ts';

export const DEFAULT_TIMEOUT_MS = 120_000;

const FLAGS = '--json --all --show-all-errors --strip-root --offset-style js-indices'.split(' ');

export interface Place {
  /** A key of the checked files, or some other path for a place in Flow's own library. */
  file: string;
  line: number;
  column: number;
  /** Indices into the file's text. */
  start: number;
  end: number;
}

export interface FlowError extends Place {
  /** `incompatible-type` and the like; `syntax` for a parse error, which can hide other errors. */
  code: string;
  message: string;
  /** The places that the message refers to as [1], [2], … */
  references: Place[];
}

export type CheckResult =
  | { answered: true; errors: FlowError[] }
  | { answered: false; reason: 'crash' | 'hang'; detail: string };

export interface CheckOptions {
  timeoutMs?: number;
  /** One by default, for callers that run several checks side by side. */
  workers?: number;
  flowconfig?: string;
  /** Report errors even where a comment suppresses them. */
  includeSuppressed?: boolean;
  includeWarnings?: boolean;
}

const position = z.object({ line: z.number(), column: z.number(), offset: z.optional(z.number()) });
const part = z.object({
  descr: z.string(),
  loc: z.optional(z.object({ source: z.nullable(z.string()), start: position, end: position })),
});
const output = z.object({
  errors: z.array(
    z.object({
      kind: z.string(),
      message: z.array(part),
      extra: z.optional(z.array(z.object({ message: z.array(part) }))),
    }),
  ),
});

/**
 * Checks a project made of `files` (relative path -> text) in a scratch folder. Files under
 * `flow-typed/` are libdefs; the others are checked whether or not they say `@flow`.
 */
export function checkFiles(
  flow: Flow,
  files: Readonly<Record<string, string>>,
  options: CheckOptions = {},
): Promise<CheckResult> {
  return withScratchFolder(async (scratch) => {
    const root = path.join(scratch, 'project');
    const all = { '.flowconfig': options.flowconfig ?? '', ...files };
    writeFiles(
      Object.entries(all).map(([file, content]) => ({ path: path.join(root, file), content })),
    );
    fs.mkdirSync(path.join(scratch, 'tmp'));

    const args = [
      dialectOf(flow.version).has('full-check') ? 'full-check' : 'check',
      ...FLAGS,
      '--max-workers',
      String(options.workers ?? 1),
      '--temp-dir',
      path.join(scratch, 'tmp'),
      ...(options.includeSuppressed ? ['--include-suppressed'] : []),
      ...(options.includeWarnings ? ['--include-warnings'] : []),
    ];
    const timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
    const result = await run(flow.binary, args, { cwd: root, timeoutMs });
    if (result.timedOut) {
      return { answered: false, reason: 'hang', detail: `no answer in ${timeoutMs / 1000} s` };
    }
    const errors = readErrors(result.stdout);
    if (errors) return { answered: true, errors };
    const detail = failureOf({ ...result, stderr: result.stderr || result.stdout });
    return { answered: false, reason: 'crash', detail };
  });
}

function readErrors(stdout: string): FlowError[] | undefined {
  let parsed: z.infer<typeof output>;
  try {
    parsed = output.parse(JSON.parse(stdout));
  } catch {
    return undefined;
  }
  return parsed.errors.map(({ kind, message, extra = [] }) => {
    const text = message.map(({ descr }) => descr).join(' ');
    // Only recent releases have a field for the code; the others put it in the text.
    const code = /\s\[([a-z][a-z0-9-]+)\](?=\s|$)/.exec(text.replace(/`[^`]*`/g, ''))?.[1] ?? kind;
    return {
      ...placeOf(message[0]?.loc),
      code: kind === 'parse' ? 'syntax' : code,
      message: text,
      references: extra.flatMap((entry) =>
        entry.message.flatMap(({ loc }) => (loc ? [placeOf(loc)] : [])),
      ),
    };
  });
}

function placeOf(loc: z.infer<typeof part>['loc']): Place {
  return {
    file: (loc?.source ?? '').replace(/^\[LIB\] /, '').replaceAll('\\', '/'),
    line: loc?.start.line ?? 0,
    column: loc?.start.column ?? 0,
    start: loc?.start.offset ?? 0,
    end: loc?.end.offset ?? 0,
  };
}
