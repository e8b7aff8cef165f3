import { LibdefError } from '../../base/errors.ts';
import { canonicalEnvironment, ENVIRONMENT_NAMES } from '../../catalog/environments.ts';
import { accepts, forDependent } from '../../catalog/select.ts';
import type { Named } from '../request.ts';
import { firstOffer, keyOf, nothing, type Choice, type Situation, type Subject } from './choice.ts';
import { chooseEnvironment } from './environment.ts';
import { needsOf } from './needs.ts';
import { choosePackage } from './package.ts';
import { lockedDefinition } from './previous.ts';

/** One choice for each name that the project, the lock, the command or another definition brings up. */
export async function resolve(situation: Situation): Promise<Map<string, Choice>> {
  const isWhole = situation.request.names.length === 0;
  const roots = await (isWhole ? chooseForProject(situation) : chooseForNames(situation));
  const choices = new Map<string, Choice>();
  for (const choice of roots) {
    const known = choices.get(keyOf(choice));
    choices.set(keyOf(choice), { ...choice, requested: choice.requested || known?.requested });
  }
  for (const choice of leftovers(choices, situation)) choices.set(keyOf(choice), choice);
  await addNeeds(choices, situation);
  return choices;
}

function chooseForProject(situation: Situation): Promise<Choice[]> {
  const { project, previous } = situation;
  const before = [...previous.values()];
  const packages = new Set([
    ...project.dependencies.keys(),
    ...before.filter(({ id }) => id.kind === 'npm').map(({ id }) => id.name),
  ]);
  const environments = new Set([
    ...(project.config.env ?? []),
    ...before
      .filter(({ id }) => id.kind === 'environment' && wasRequested(id, situation))
      .map(({ id }) => id.name),
  ]);
  return Promise.all([
    ...[...packages].map((name) => choosePackage(name, undefined, situation)),
    ...[...environments].map((name) => environmentFor(name, false, situation)),
  ]);
}

async function environmentFor(
  name: string,
  isAsked: boolean,
  situation: Situation,
): Promise<Choice> {
  const choice = await chooseEnvironment(name, isAsked, situation);
  return { ...choice, requested: isAsked || wasRequested(choice, situation) };
}

function wasRequested(
  id: Pick<Subject, 'kind' | 'name'>,
  { previous, project }: Situation,
): boolean {
  const { entry, file } = previous.get(keyOf(id)) ?? {};
  return entry
    ? entry.requested === true
    : file?.isForeign === true && !project.config.env?.includes(id.name);
}

async function chooseForNames(situation: Situation): Promise<Choice[]> {
  const { request, project, previous, catalog } = situation;
  const isEnvironment = async (name: string): Promise<boolean> => {
    if (
      request.command === 'create-stub' ||
      project.dependencies.has(name) ||
      previous.has(keyOf({ kind: 'npm', name }))
    )
      return false;
    if (ENVIRONMENT_NAMES.includes(name) || previous.has(keyOf({ kind: 'environment', name })))
      return true;
    return request.command === 'install' && (await catalog.all('environment', name)).length > 0;
  };
  const choose = async (named: Named): Promise<Choice> => {
    const kind = (await isEnvironment(named.name)) ? 'environment' : 'npm';
    const isAlias = kind === 'environment' && !previous.has(keyOf({ kind, name: named.name }));
    const id = { kind, name: isAlias ? canonicalEnvironment(named.name) : named.name } as const;
    const isKnown =
      previous.has(keyOf(id)) ||
      (request.command === 'update' &&
        (kind === 'environment' || project.dependencies.has(id.name)));
    if (!isKnown && (request.command === 'uninstall' || request.command === 'update')) {
      throw new LibdefError('not-found', `nothing is installed for ${named.name}`, {
        mend:
          request.command === 'update'
            ? `Run \`libdef install ${named.name}\`.`
            : 'Check the name. libdef never removes a libdef that you wrote.',
      });
    }
    if (request.command === 'uninstall')
      return { ...id, ...nothing('not-needed'), note: returnNote(id, situation) };
    if (kind === 'npm') return choosePackage(named.name, named, situation);
    const choice = await environmentFor(named.name, request.command === 'install', situation);
    if (choice.type !== 'nothing' || choice.reason !== 'missing') return choice;
    throw new LibdefError(
      'not-found',
      `there is no environment ${named.name} for Flow ${project.flow.version}`,
    );
  };
  return Promise.all(request.names.map(choose));
}

function returnNote(
  { kind, name }: Pick<Subject, 'kind' | 'name'>,
  { project }: Situation,
): string | undefined {
  if (kind === 'environment')
    return project.config.env?.includes(name)
      ? 'the next install brings it back while "env" lists it'
      : undefined;
  const returns = project.dependencies.has(name) && !project.isIgnored(name);
  return returns
    ? 'it is a dependency, so the next install brings it back unless "ignore" lists it'
    : undefined;
}

/** Files with no choice, or one for no file: they go, unless they are edited or no part of this command. */
function leftovers(choices: ReadonlyMap<string, Choice>, situation: Situation): Choice[] {
  const { request, previous: all, project } = situation;
  const freed = new Set(choices.keys());
  for (const key of freed) {
    const { deps = {}, envDeps = [] } = all.get(key)?.entry ?? {};
    for (const name of Object.keys(deps))
      if (!project.dependencies.has(name)) freed.add(keyOf({ kind: 'npm', name }));
    const configured = project.config.env?.map(canonicalEnvironment) ?? [];
    for (const name of envDeps.map(canonicalEnvironment))
      if (!configured.includes(name)) freed.add(keyOf({ kind: 'environment', name }));
  }
  return [...all].flatMap(([key, previous]): Choice[] => {
    const choice = choices.get(key);
    if (choice && choice.type !== 'nothing') return [];
    const { kind, name } = previous.id;
    const isBystander =
      request.names.length > 0 &&
      !choice &&
      (!freed.has(key) || previous.entry?.requested === true);
    if (isBystander) return [{ kind, name, type: 'hold', previous, isBystander }];
    const mayGo =
      choice !== undefined && request.names.length > 0
        ? request.overwrite || request.command === 'uninstall'
        : request.overwrite;
    if (!previous.file?.isEdited || mayGo)
      return [choice ?? { kind, name, ...nothing('not-needed') }];
    const why =
      choice?.reason === 'built-in'
        ? 'this Flow has it built in, and declaring it twice can hang Flow'
        : 'nothing needs it any more';
    return [{ kind, name, type: 'hold', previous, note: `kept for your edits, though ${why}` }];
  });
}

/** A libdef can import only from libdefs, so these reasons for having none give way to a definition's need. */
const GIVES_WAY = new Set(['not-needed', 'ships-flow', 'skipped', 'missing']);

async function addNeeds(choices: Map<string, Choice>, situation: Situation): Promise<void> {
  const queue = [...choices.values()];
  const isOpen = (id: Pick<Subject, 'kind' | 'name'>): boolean => {
    const known = choices.get(keyOf(id));
    return !known || (known.type === 'nothing' && GIVES_WAY.has(known.reason));
  };
  for (const needer of queue) {
    const add = (choice: Choice): void => {
      if (!isOpen(choice)) return;
      choices.set(keyOf(choice), { ...choice, neededBy: needer.name });
      if (choice.type !== 'nothing') queue.push(choice);
    };
    const { deps, envDeps } = needsOf(needer, situation.previous.get(keyOf(needer))?.entry);
    for (const [name, versions] of Object.entries(deps)) {
      const choice =
        isOpen({ kind: 'npm', name }) && (await chooseNeeded(name, versions, situation));
      if (choice) add(choice);
    }
    for (const name of envDeps)
      if (isOpen({ kind: 'environment', name }))
        add(await chooseEnvironment(name, false, situation));
  }
}

async function chooseNeeded(
  name: string,
  versions: readonly string[],
  situation: Situation,
): Promise<Choice | undefined> {
  const { project, request } = situation;
  const subject = { kind: 'npm', name, dependency: project.dependencies.get(name) } as const;
  if (situation.ownModules.has(name)) return { ...subject, ...nothing('own-libdef') };
  if (name === 'react') return { ...subject, ...nothing('built-in') };
  const own =
    subject.dependency && versions.length > 0 && (await choosePackage(name, undefined, situation));
  if (own && (own.type !== 'nothing' || !GIVES_WAY.has(own.reason)))
    return { ...own, requested: false };

  const previous = situation.previous.get(keyOf(subject));
  if (previous?.file?.isForeign) return { ...subject, type: 'adopt', file: previous.file };
  const fits =
    previous &&
    (versions.length === 0 ||
      (request.command !== 'update' && accepts(versions, previous.id.version)));
  const decision =
    (fits && (await lockedDefinition(previous, situation))) ||
    (await firstOffer(subject, situation, (offers) =>
      forDependent(offers, versions, project.flow.version),
    ));
  if (decision) return { ...subject, ...decision };
  return versions.length > 0 ? { ...subject, ...nothing('missing') } : undefined;
}
