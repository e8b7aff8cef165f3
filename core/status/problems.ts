import { currentOverrideFor } from '../install/build/catalog-override.ts';
import { choose } from '../install/choose/choose.ts';
import { Failures } from '../install/choose/failures.ts';
import type { Plan } from '../install/prepare.ts';
import { keyOf } from '../install/previous.ts';
import { setupProblemsOf, type SetupProblem } from '../install/setup-problems.ts';
import { relativePath } from '../project/folders.ts';
import { unmetEnvironments } from './environments.ts';
import type { PackageStatus } from './packages.ts';

export interface StatusProblem extends Omit<SetupProblem, 'code'> {
  code:
    | SetupProblem['code']
    | 'awaits-install'
    | 'awaits-update'
    | 'untyped-import'
    | 'missing-environment';
}

/** What is wrong in a Flow root, each with its mend. */
export async function problemsOf(
  plan: Plan,
  packages: readonly PackageStatus[],
): Promise<StatusProblem[]> {
  const toInstall = awaitingInstall(plan);
  const known = [
    ...toInstall,
    ...(await awaitingUpdate(plan)).filter(
      ({ name }) => !toInstall.some((each) => each.name === name),
    ),
  ];
  const untyped = untypedImports(plan, packages).filter(
    ({ name }) => !known.some((each) => each.name === name),
  );
  return [...setupProblemsOf(plan), ...known, ...untyped, ...(await missingEnvironments(plan))];
}

function awaitingInstall({ steps, changesLock }: Plan): StatusProblem[] {
  const mend = 'Run `libdef install`.';
  const changes = steps.filter(({ action }) => action !== 'none' && action !== 'conflict');
  if (changes.length === 0 && changesLock)
    return [{ code: 'awaits-install', message: 'the lock does not fit the project', mend }];
  return changes.map(({ outcome: { name }, action }) => ({
    code: 'awaits-install',
    name,
    message: `the file for ${name} is ${action === 'add' ? 'missing' : action === 'remove' ? 'no longer needed' : 'out of date'}`,
    mend,
  }));
}

/** A setting or a source may offer a better kind of types than the lock has. Choosing tells that, without building. */
async function awaitingUpdate({ choosing }: Plan): Promise<StatusProblem[]> {
  const intent = { ...choosing.intent, upgrades: true };
  const choices = await choose({
    ...choosing,
    intent,
    failures: new Failures(),
    warn: () => undefined,
  });
  const problems = [...choices.values()].flatMap(({ kind, name, candidate }): StatusProblem[] => {
    const { entry } = choosing.previous.get(keyOf({ kind, name })) ?? {};
    if (
      !entry ||
      candidate.kind === 'none' ||
      candidate.kind === 'kept' ||
      candidate.kind === 'adopted'
    )
      return [];
    const origin = candidate.definition?.origin;
    const isSame = candidate.type === entry.type && (origin ?? entry.origin) === entry.origin;
    if (
      isSame ||
      candidate.type === 'stub' ||
      (candidate.type === 'converted' && entry.unconvertible)
    )
      return [];
    const better =
      origin === undefined ? 'its TypeScript types, converted' : `a definition from ${origin}`;
    return [
      {
        code: 'awaits-update',
        name,
        message: `${name} could have ${better}`,
        mend: `Run \`libdef update ${name}\`.`,
      },
    ];
  });
  for (const choice of choices.values()) {
    const { name } = choice;
    const { entry } = choosing.previous.get(keyOf(choice)) ?? {};
    if (!entry || entry.catalogOverride || problems.some((each) => each.name === name)) continue;
    const offered = entry.type === 'stub' ? undefined : await currentOverrideFor(choice, choosing);
    if (offered && !choice.held)
      problems.push({
        code: 'awaits-update',
        name,
        message: `${name} could have an override from ${offered.origin}`,
        mend: `Run \`libdef update ${name}\`.`,
      });
  }
  return problems;
}

/** A stub that was asked for, and a package that is ignored or held, are the user's own choice. */
function untypedImports({ choosing }: Plan, packages: readonly PackageStatus[]): StatusProblem[] {
  return packages.flatMap(
    ({ name, kind, types, isTyped, importers, held, why, improve = '' }): StatusProblem[] => {
      const isChosen =
        held !== undefined || choosing.previous.get(keyOf({ kind, name }))?.entry?.requested;
      if (importers === 0 || isTyped || isChosen || (types !== 'stub' && types !== 'missing'))
        return [];
      const files = importers === 1 ? '1 file imports' : `${importers} files import`;
      return [
        {
          code: 'untyped-import',
          name,
          message: `${files} ${name}, which has no types (${why})`,
          mend: `${improve.replace(/^\w/, (letter) => letter.toUpperCase())}.`,
        },
      ];
    },
  );
}

async function missingEnvironments(plan: Plan): Promise<StatusProblem[]> {
  return (await unmetEnvironments(plan)).map(({ environment, file, name }) => ({
    code: 'missing-environment',
    name: environment,
    message: `${relativePath(plan.project.root, file)} uses ${name}, which needs the environment ${environment}`,
    mend: `Add "${environment}" to "env" in the config, and run \`libdef install\`.`,
  }));
}
