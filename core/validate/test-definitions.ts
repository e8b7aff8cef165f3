import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { mapInParallel } from '../base/parallel.ts';
import type { DefinitionFolder } from '../catalog/folder.ts';
import { changedFolders } from './changed.ts';
import { runMatrix, type Outcome } from './matrix/run.ts';
import type { Problem } from './problem.ts';
import { chooseReleases } from './releases.ts';
import { openRepository, selectFolders } from './repository.ts';
import { shardOf } from './shard.ts';

const PARALLEL_INSTALLS = 4;

export interface TestRequest {
  path: string;
  names: readonly string[];
  flow?: string;
  numberOfFlowVersions?: number;
  /** An override takes a real conversion on each release, so it may be given fewer. */
  overrideFlow?: string;
  onlyChanged?: boolean;
  environmentOnly?: boolean;
  base?: string;
  shard?: string;
  /** In seconds. */
  timeout?: number;
  runtime?: boolean;
}

export interface TestRun {
  folders: readonly DefinitionFolder[];
  releases: readonly string[];
  outcomes: readonly Outcome[];
  runtime?: ReadonlyMap<DefinitionFolder, Problem[]>;
}

export async function testDefinitions(request: TestRequest, context: Context): Promise<TestRun> {
  const releases = chooseReleases(request.flow, request.numberOfFlowVersions);
  const overrideReleases =
    request.overrideFlow === undefined ? releases : chooseReleases(request.overrideFlow);
  const other = overrideReleases.find((release) => !releases.includes(release));
  if (other !== undefined)
    throw new LibdefError(
      'usage',
      `--override-flow names ${other}, which this run does not check`,
      {
        mend: 'Add it to --flow.',
      },
    );
  const repository = await openRepository(request.path);
  let folders = selectFolders(repository, request.names);
  if (request.environmentOnly) folders = folders.filter(({ kind }) => kind === 'environment');
  if (request.onlyChanged) {
    const changed = await changedFolders(repository, request.base);
    folders = folders.filter((folder) => changed.includes(folder));
  }
  if (request.shard !== undefined) folders = shardOf(folders, request.shard);

  const timeoutMs = request.timeout && request.timeout * 1000;
  const outcomes = await runMatrix(
    repository,
    folders,
    { releases, overrideReleases, timeoutMs },
    context,
  );
  if (!request.runtime) return { folders, releases, outcomes };

  const { checkConformance, hasRuntime } = await import('./runtime/conformance.ts');
  const runtime = await mapInParallel(
    folders.filter((folder) => !folder.isOverride && hasRuntime(folder)),
    PARALLEL_INSTALLS,
    async (folder) =>
      [folder, await checkConformance(folder, repository, timeoutMs, context)] as const,
  );
  return { folders, releases, outcomes, runtime: new Map(runtime) };
}
