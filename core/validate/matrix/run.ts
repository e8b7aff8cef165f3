import os from 'node:os';
import path from 'node:path';
import type { Context } from '../../base/context.ts';
import { mapInParallel } from '../../base/parallel.ts';
import type { DefinitionFolder } from '../../catalog/folder.ts';
import { forFlow } from '../../catalog/select.ts';
import { obtainFlow } from '../../flow/binary.ts';
import { locateInSource, problemFrom, type Problem } from '../problem.ts';
import type { Repository } from '../repository.ts';
import { splitIntoBatches } from './batches.ts';
import {
  jobsFor,
  locateInJob,
  prepareJob,
  resultKeyOf,
  type Job,
  type PreparedJob,
} from './job.ts';
import { checkBatch } from './check-batch.ts';

/** How one definition did on one release that its Flow range covers. */
export interface Outcome {
  folder: DefinitionFolder;
  release: string;
  problems: Problem[];
  cached: boolean;
}

export interface MatrixOptions {
  /** Those of `releases` on which overrides are checked, by default all. */
  overrideReleases?: readonly string[];
  releases: readonly string[];
  timeoutMs?: number;
}

interface Pending {
  outcome: Outcome;
  key: string;
  job: Job;
  prepared: PreparedJob;
}

/** Runs definitions, overrides and their tests under real Flow, on each release. */
export async function runMatrix(
  repository: Repository,
  all: readonly DefinitionFolder[],
  { releases, overrideReleases = releases, timeoutMs }: MatrixOptions,
  context: Context,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const folders = all.filter(({ isOverride }) => !isOverride);
  // A release at a time, so that `--flow all` holds few rendered texts at once.
  for (const release of releases) {
    const pending: Pending[] = [];
    for (const folder of folders.filter((candidate) => forFlow([candidate], release).length > 0)) {
      const outcome: Outcome = { folder, release, problems: [], cached: false };
      outcomes.push(outcome);
      pending.push(...(await planJobs(outcome, repository, context)));
    }
    if (pending.length > 0) await runJobs(pending, release, timeoutMs, context);
  }
  for (const folder of all.filter(({ isOverride }) => isOverride)) {
    const { testOverride } = await import('../overrides/run.ts');
    outcomes.push(
      ...(await testOverride(
        folder,
        repository,
        { releases: overrideReleases, timeoutMs },
        context,
      )),
    );
  }
  return outcomes;
}

/** Returns the jobs that need Flow. A cached pass or an unreadable file decides the outcome here. */
async function planJobs(
  outcome: Outcome,
  repository: Repository,
  { cache }: Context,
): Promise<Pending[]> {
  const { folder, release } = outcome;
  let jobs: Job[];
  try {
    jobs = await jobsFor(await repository.load(folder), release, repository);
  } catch (error) {
    outcome.problems = [
      locateInSource(problemFrom(error, path.join(folder.path, 'config.json')), folder),
    ];
    return [];
  }
  const pending: Pending[] = [];
  for (const job of jobs) {
    const key = resultKeyOf(job);
    if (cache.get('passes', key) !== undefined) continue;
    const prepared = await prepareJob(job, cache);
    if (!('libdefs' in prepared)) {
      outcome.problems = [locateInJob(prepared, job)];
      return [];
    }
    pending.push({ outcome, key, job, prepared });
  }
  outcome.cached = pending.length === 0;
  return pending;
}

async function runJobs(
  pending: Pending[],
  release: string,
  timeoutMs: number | undefined,
  context: Context,
): Promise<void> {
  const flow = await obtainFlow(release, context);
  const count = new Set(pending.map(({ outcome }) => outcome)).size;
  context.progress(`Flow ${release}: checking ${count} of the definitions`);
  const batches = splitIntoBatches(pending.map(({ prepared }) => prepared));
  await mapInParallel(batches, os.availableParallelism(), async (batch) => {
    const problemsByJob = await checkBatch(batch, flow, timeoutMs);
    for (const { outcome, key, job, prepared } of pending) {
      const problems = problemsByJob.get(prepared);
      if (!problems) continue;
      const mend =
        job.olderDependency &&
        `This is with ${job.olderDependency}. Mend that, or take it out of "deps".`;
      outcome.problems.push(...problems.map((problem) => locateInJob({ mend, ...problem }, job)));
      // A failure is run again: it names paths, and a hang may be the machine's fault.
      if (problems.length === 0) context.cache.set('passes', key, '');
    }
  });
}
