import path from 'node:path';
import { withScratchFolder } from '../base/scratch.ts';
import { writeFiles } from '../base/write.ts';
import type { Flow } from './binary.ts';
import { runFlow, type CheckResult, type RunSettings } from './run.ts';

export type { CheckResult, FlowError, Place } from './run.ts';

export interface CheckOptions extends Omit<RunSettings, 'flags'> {
  /** One by default, for callers that run several checks side by side. */
  workers?: number;
  flowconfig?: string;
  /** More flags for Flow. */
  flags?: readonly string[];
  /** Report errors even where a comment suppresses them. */
  includeSuppressed?: boolean;
  includeWarnings?: boolean;
}

/**
 * Checks a project made of `files` (relative path -> text) in a scratch folder. Files under
 * `flow-typed/` are libdefs; the others are checked whether or not they say `@flow`.
 */
export function checkFiles(
  flow: Flow,
  files: Readonly<Record<string, string>>,
  options: CheckOptions = {},
): Promise<CheckResult> {
  return withScratchFolder((root) => {
    const all = { '.flowconfig': options.flowconfig ?? '', ...files };
    writeFiles(
      Object.entries(all).map(([file, content]) => ({ path: path.join(root, file), content })),
    );
    const flags = [
      '--all',
      ...(options.flags ?? []),
      '--max-workers',
      String(options.workers ?? 1),
      ...(options.includeSuppressed ? ['--include-suppressed'] : []),
      ...(options.includeWarnings ? ['--include-warnings'] : []),
    ];
    return runFlow(flow, root, { ...options, flags });
  });
}
