import path from 'node:path';
import type { Context } from '../../base/context.ts';
import { LibdefError } from '../../base/errors.ts';
import { isFolder } from '../../base/read.ts';
import { withTrialChanges } from '../../base/transaction.ts';
import { removeEmptyFolders } from '../../base/write.ts';
import { relativePath } from '../../project/folders.ts';
import { transactionOf } from '../apply.ts';
import { heldKeyOf } from '../choose/holds.ts';
import type { Hold } from '../lock.ts';
import type { Plan } from '../prepare.ts';
import type { Suspect } from './blame.ts';
import { findCulprits } from './find-culprits.ts';
import { checkProject, harmsIn, type Harm } from './project-check.ts';

type Holds = Record<string, Hold>;

/**
 * The plan with as few names held as it takes for the project's Flow to find nothing new. Each plan
 * is tried in the project and taken back, so the project is as it was when this returns.
 */
export async function keepGreen(
  first: Plan,
  planWith: (holds: Holds) => Promise<Plan>,
  { progress }: Context,
): Promise<{ plan: Plan; holds: Holds }> {
  const { project } = first;
  const flow = project.flow.installed;
  if (!flow) {
    throw new LibdefError(
      'flow-unavailable',
      `--keep-green needs Flow ${project.flow.version} in the project`,
      {
        mend: 'Install flow-bin, or leave out --keep-green.',
      },
    );
  }
  let [plan, holds]: [Plan, Holds] = [first, {}];
  if (suspectsIn(first).length === 0) return { plan: { ...first, harms: new Map() }, holds };
  progress('Checking the project as it is');
  const before = await checkProject(project, flow);
  if (!before.errors) {
    throw new LibdefError(
      'flow-failed',
      `Flow cannot check the project as it is: ${before.detail}`,
      {
        mend: 'Mend that first, or leave out --keep-green. Nothing was changed.',
      },
    );
  }

  let runs = 0;
  const tryPlan = async (): Promise<Harm[]> => {
    progress(`Checking the project with the new types (run ${++runs})`);
    const { changes } = transactionOf({ ...plan, changesLock: false });
    const isNew = !isFolder(project.libdefFolder);
    const after = await withTrialChanges(plan.folders, changes, () =>
      checkProject(project, flow, before),
    );
    for (const folder of isNew ? ['.'] : ['npm', 'environments'])
      removeEmptyFolders(path.join(project.libdefFolder, folder));
    return harmsIn(after, before);
  };
  const holdFor = (harms: readonly Harm[]): Hold => {
    const errors = harms.filter(({ error }) => error).length;
    const reason =
      errors > 0
        ? `${errors} new ${errors === 1 ? 'error' : 'errors'}`
        : (harms[0]?.description ?? '');
    return { reason, flow: project.flow.version };
  };

  const culprits = await findCulprits(async (held) => {
    holds = Object.fromEntries([...held].map(([key, harms]) => [key, holdFor(harms)]));
    plan = held.size === 0 ? first : await planWith(holds);
    const suspects = suspectsIn(plan).filter(({ key }) => !held.has(key));
    return { suspects, harms: suspects.length > 0 ? await tryPlan() : [] };
  });
  const harms = new Map(
    [...culprits].map(([key, own]) => [key, own.map(({ description }) => description)]),
  );
  return { plan: { ...plan, harms }, holds };
}

function suspectsIn({ project, steps }: Plan): Suspect[] {
  const inRoot = (file: string): string =>
    relativePath(project.root, path.resolve(project.libdefFolder, file));
  return steps
    .filter(({ operations }) => operations.some((each) => !/\.(new|bak)$/.test(each.path)))
    .map(({ outcome, replaces }) => ({
      key: heldKeyOf(outcome),
      files: [outcome.file?.path, replaces].filter((file) => file !== undefined).map(inRoot),
      // A stub takes types away at most, so an error in a file that imports it is seldom its doing.
      importers: new Set(
        outcome.kind === 'npm' && outcome.file?.entry?.type !== 'stub'
          ? [...(project.imports.packages.get(outcome.name)?.importers ?? [])].map(inRoot)
          : [],
      ),
      bytes: outcome.file?.text?.length ?? 0,
    }));
}
