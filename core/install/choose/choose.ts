import { isBuiltInEnvironment } from '../../catalog/environments.ts';
import { BUILT_INS, builtInsCandidate } from '../candidates/built-ins.ts';
import type { Choice } from '../candidates/candidate.ts';
import { conversionId } from '../candidates/conversion.ts';
import { keyOf } from '../previous.ts';
import { overBudget } from './budget.ts';
import { moveEditsOfBuiltIns } from './built-in-edits.ts';
import type { ChooseContext } from './context.ts';
import { withHold } from './holds.ts';
import { chooseForBystanders, chooseForLeftovers } from './leftovers.ts';
import { addNeeds } from './needs.ts';
import { chooseForNames, chooseForProject } from './roots.ts';
import { addSharedTypes } from './shared-types.ts';
import { addSubpaths } from './subpaths.ts';

/** One choice for each name that the project, the lock, the command or another file brings up, by `keyOf`. */
export async function choose(context: ChooseContext): Promise<Map<string, Choice>> {
  const isWhole = context.intent.names.length === 0;
  const choices = new Map<string, Choice>();
  const chooseRoots = (): Promise<Choice[]> =>
    isWhole ? chooseForProject(context) : chooseForNames(context);
  const roots = await chooseRoots();
  const costly = overBudget(roots, context);
  for (const { name } of costly)
    context.failures.add(conversionId(name), { failure: 'over-budget' });
  for (const choice of costly.length > 0 ? await chooseRoots() : roots) {
    const known = choices.get(keyOf(choice));
    choices.set(keyOf(choice), { ...choice, requested: choice.requested || known?.requested });
  }
  const add = async (found: readonly Choice[]): Promise<void> => {
    for (const choice of found) choices.set(keyOf(choice), await withHold(choice, context));
  };
  const hasHolds = context.lock.held !== undefined || Object.keys(context.intent.holds).length > 0;
  await add([
    ...(hasHolds ? choices.values() : []),
    ...(await chooseForBystanders(choices, context)),
  ]);
  await addSharedTypes(choices, context);
  await addNeeds(choices, context);
  await addSubpaths(choices, context);
  await moveEditsOfBuiltIns(choices, context);
  if (hasBuiltInOverrides(choices, context))
    await add([{ ...BUILT_INS, candidate: builtInsCandidate(context) }]);
  else if (choices.get(keyOf(BUILT_INS))?.isBystander) choices.delete(keyOf(BUILT_INS));
  await add(chooseForLeftovers(choices, context));
  // A file that stays for its edits still needs what it needed.
  await addNeeds(choices, context);
  return new Map([...choices].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function hasBuiltInOverrides(
  choices: ReadonlyMap<string, Choice>,
  { inventory, project }: ChooseContext,
): boolean {
  return inventory.overrides.some(
    ({ name }) =>
      isBuiltInEnvironment(name, project.flow.version) &&
      !choices.has(keyOf({ kind: 'npm', name })),
  );
}
