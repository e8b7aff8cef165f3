import path from 'node:path';
import type { Context } from '../../core/base/context.ts';
import { LibdefError } from '../../core/base/errors.ts';
import type { DefinitionFolder } from '../../core/catalog/folder.ts';
import { loadOverride } from '../../core/catalog/overrides.ts';
import { entryOf, overrideEntryOf } from '../../core/sources/registry/entries.ts';
import { checkLayout } from '../../core/validate/check-layout.ts';
import { runMatrix } from '../../core/validate/matrix/run.ts';
import type { Problem } from '../../core/validate/problem.ts';
import { chooseReleases } from '../../core/validate/releases.ts';
import { openRepository } from '../../core/validate/repository.ts';
import type { TestRun } from '../../core/validate/test-definitions.ts';
import { publish, type Publication, type Published } from './publish.ts';
import { cachedTextTools } from './text-tools.ts';

/** Layout rules on how well a definition is written. One that breaks them still installs and works. */
const ADVISORY = new Set(['missing-tests', 'no-misuse-test', 'unexplained-any']);

export interface BuildRequest {
  definitions: string;
  out: string;
  flow?: string;
  /** In seconds. */
  timeout?: number;
}

export interface Build {
  /** What is wrong with the layout. With any of these, Flow is not run. */
  problems: Problem[];
  advice: Problem[];
  run?: TestRun;
  /** Absent if anything failed. */
  published?: Published;
}

/** Validates a folder of definitions, and publishes all of them or none. */
export async function buildRegistry(request: BuildRequest, context: Context): Promise<Build> {
  const releases = chooseReleases(request.flow);
  const repository = await openRepository(request.definitions);
  const findings = await checkLayout(repository);
  const problems = findings.filter(({ code }) => !ADVISORY.has(code));
  const advice = findings.filter(({ code }) => ADVISORY.has(code));
  if (problems.length > 0) return { problems, advice };

  const { root } = repository;
  const folders = [...repository.folders, ...repository.overrides];
  if (folders.length === 0) {
    throw new LibdefError('not-found', `${root} holds no definitions`, {
      mend: 'Start one with `libdef create-def NAME@VERSION`.',
    });
  }
  const timeoutMs = request.timeout && request.timeout * 1000;
  const outcomes = await runMatrix(repository, folders, { releases, timeoutMs }, context);
  const run = { folders, releases, outcomes };
  if (outcomes.some((outcome) => outcome.problems.length > 0)) return { problems, advice, run };

  const validated = new Map<DefinitionFolder, string[]>(folders.map((folder) => [folder, []]));
  for (const { folder, release } of outcomes) validated.get(folder)?.push(release);
  const publications: Publication[] = [];
  for (const [folder, accepting] of validated) {
    if (folder.isOverride) {
      const { override, text } = await loadOverride(folder);
      publications.push({ entry: overrideEntryOf(override, text, accepting), text });
      continue;
    }
    const { text, ...definition } = await repository.load(folder);
    publications.push({ entry: entryOf(definition, text, accepting), text });
  }
  const published = await publish(
    publications,
    path.resolve(request.out),
    cachedTextTools(context.cache),
  );
  return { problems, advice, run, published };
}
