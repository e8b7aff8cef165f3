import { canonicalEnvironment } from '../../catalog/environments.ts';
import { noFile, type Candidate, type Choice, type Subject } from '../candidates/candidate.ts';
import { keptCandidate } from '../candidates/kept.ts';
import { repairedCandidate } from '../candidates/repaired.ts';
import { isAsLocked, keyOf, type Previous } from '../previous.ts';
import type { ChooseContext } from './context.ts';
import { lockedDefinition } from './definitions.ts';
import { lockedFallback } from './fallback.ts';
import { findUndeclared } from './package.ts';

/** The files that a command about other names leaves aside. */
export async function chooseForBystanders(
  choices: ReadonlyMap<string, Choice>,
  context: ChooseContext,
): Promise<Choice[]> {
  const bystanders: Choice[] = [];
  if (context.intent.names.length === 0) return bystanders;
  const affected = withWhatTheyNeeded(choices.keys(), context);
  for (const [key, previous] of context.previous)
    if (!choices.has(key) && (!affected.has(key) || previous.entry?.requested))
      bystanders.push({ ...subjectOf(previous), ...(await chooseForBystander(previous, context)) });
  return bystanders;
}

function subjectOf({ id: { kind, name }, entry }: Previous): Subject {
  return { kind, name, requested: entry?.requested, pinnedAgainst: entry?.pinnedAgainst };
}

/** Files that nothing asks for or needs: they go, unless they are edited. */
export function chooseForLeftovers(
  choices: ReadonlyMap<string, Choice>,
  context: ChooseContext,
): Choice[] {
  const { intent } = context;
  return [...context.previous].flatMap(([key, previous]): Choice[] => {
    const choice = choices.get(key);
    if (choice && choice.candidate.kind !== 'none') return [];
    const { kind, name } = previous.id;
    const isRemoved =
      intent.replacesEdits ||
      choice?.movesEdits ||
      (intent.forNames === 'remove' && intent.names.length > 0 && choice !== undefined);
    if (!previous.file?.isEdited || isRemoved)
      return [choice ?? { kind, name, candidate: noFile('not-needed') }];
    const why =
      choice?.candidate.kind === 'none' && choice.candidate.reason === 'built-in'
        ? 'this Flow has it built in, and declaring it twice can hang Flow'
        : 'nothing needs it any more';
    return [
      {
        ...subjectOf(previous),
        candidate: repairedCandidate(previous, context),
        note: `kept for your edits, though ${why}`,
      },
    ];
  });
}

/** These names, and those that were installed only because they needed them. */
function withWhatTheyNeeded(
  keys: Iterable<string>,
  { previous, project }: ChooseContext,
): Set<string> {
  const all = new Set(keys);
  const configured = [...(project.config.env ?? []), ...project.implied.environments.keys()].map(
    canonicalEnvironment,
  );
  for (const key of all) {
    const { deps = {}, envDeps = [] } = previous.get(key)?.entry ?? {};
    for (const name of Object.keys(deps))
      if (!project.dependencies.has(name) && !project.implied.packages.has(name))
        all.add(keyOf({ kind: 'npm', name }));
    for (const name of envDeps.map(canonicalEnvironment))
      if (!configured.includes(name)) all.add(keyOf({ kind: 'environment', name }));
  }
  return all;
}

/** It keeps what the lock has, and is built again only if a file that it uses has changed. */
async function chooseForBystander(
  previous: Previous,
  context: ChooseContext,
): Promise<Omit<Choice, 'kind' | 'name'>> {
  const { entry, id } = previous;
  const { project, failures } = context;
  const dependency =
    entry?.type === 'converted'
      ? (project.dependencies.get(id.name) ??
        project.implied.packages.get(id.name) ??
        (await findUndeclared(id.name, context)))
      : undefined;
  async function* asLocked(): AsyncGenerator<Candidate> {
    if (!isAsLocked(previous) || entry?.flow !== project.flow.version) return;
    yield* lockedDefinition(previous, context);
    if (dependency?.installed) yield* lockedFallback(previous, dependency, context);
  }
  const picked = await failures.pickFrom(asLocked());
  return { dependency, isBystander: true, candidate: keptCandidate(previous, context), ...picked };
}
