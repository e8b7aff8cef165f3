import { accepts } from '../../catalog/select.ts';
import { adoptedCandidates } from '../candidates/adopted.ts';
import { noFile, type Candidate, type Choice, type Subject } from '../candidates/candidate.ts';
import { keptCandidate } from '../candidates/kept.ts';
import { keyOf } from '../previous.ts';
import type { ChooseContext } from './context.ts';
import { currentDefinitions, lockedDefinition } from './definitions.ts';
import { chooseEnvironment } from './environment.ts';
import { withHold } from './holds.ts';
import { choosePackage } from './package.ts';

/** A libdef can import only from libdefs, so these reasons for having none give way to a need. */
const GIVES_WAY = new Set(['not-needed', 'ships-flow', 'skipped', 'missing']);

const givesWay = ({ candidate }: Choice): boolean =>
  candidate.kind === 'none' && GIVES_WAY.has(candidate.reason);

/** Adds the definitions and environments that the chosen files need, and those that these need. */
export async function addNeeds(
  choices: Map<string, Choice>,
  context: ChooseContext,
): Promise<void> {
  const queue = [...choices.values()];
  const isOpen = (id: Pick<Subject, 'kind' | 'name'>): boolean => {
    const known = choices.get(keyOf(id));
    return !known || givesWay(known);
  };
  const add = async (found: Choice | undefined, neededBy: string): Promise<void> => {
    if (!found || !isOpen(found)) return;
    const choice = await withHold({ ...found, neededBy }, context);
    choices.set(keyOf(choice), choice);
    queue.push(choice);
  };
  const addEnvironment = async (name: string, neededBy: string): Promise<void> => {
    if (isOpen({ kind: 'environment', name }))
      await add(await chooseEnvironment(name, 'needed', context), neededBy);
  };
  for (const [name, neededBy] of context.project.implied.environments)
    if (choices.has(keyOf({ kind: 'npm', name: neededBy }))) await addEnvironment(name, neededBy);
  for (const { name: neededBy, candidate } of queue) {
    if (candidate.kind === 'none') continue;
    for (const [name, versions] of Object.entries(candidate.needs.deps))
      if (isOpen({ kind: 'npm', name }))
        await add(await chooseNeeded(name, versions, context), neededBy);
    for (const name of candidate.needs.envDeps) await addEnvironment(name, neededBy);
  }
}

async function chooseNeeded(
  name: string,
  versions: readonly string[],
  context: ChooseContext,
): Promise<Choice | undefined> {
  const dependency = context.project.dependencies.get(name);
  const own = dependency && versions.length > 0 && (await choosePackage(name, undefined, context));
  if (own && !givesWay(own)) return { ...own, requested: false };
  const picked = await context.failures.pickFrom(candidatesFor(name, versions, context));
  return picked && { kind: 'npm', name, dependency, ...picked };
}

async function* candidatesFor(
  name: string,
  versions: readonly string[],
  context: ChooseContext,
): AsyncGenerator<Candidate> {
  if (context.ownModules.has(name)) yield noFile('own-libdef');
  if (name === 'react') yield noFile('built-in');
  const previous = context.previous.get(keyOf({ kind: 'npm', name }));
  if (previous?.file?.isForeign) yield* adoptedCandidates(previous.file, context);
  const isAccepted = ({ version }: { version: string }): boolean => accepts(versions, version);
  if (previous && (versions.length === 0 || (!context.intent.upgrades && isAccepted(previous.id))))
    yield* lockedDefinition(previous, context);
  // A conversion that stays as it is still imports from the one that it shared with others.
  if (versions.length === 0 && previous?.file && previous.entry?.type === 'converted')
    yield keptCandidate(previous, context);
  if (versions.length === 0) return;
  yield* currentDefinitions({ kind: 'npm', name }, isAccepted, context);
  yield noFile('missing');
}
