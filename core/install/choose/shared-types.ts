import { packageOf } from '../../project/folders.ts';
import type { ImpliedDependency } from '../../project/implied.ts';
import type { Candidate, Choice } from '../candidates/candidate.ts';
import { conversionCandidate } from '../candidates/conversion.ts';
import { keyOf } from '../previous.ts';
import type { ChooseContext } from './context.ts';
import { absentDependency, findTypeScriptTypes } from './fallback.ts';
import { withHold } from './holds.ts';

// A conversion brings along what it uses of a package that has no libdef. Where several would each
// bring much of one, such as Babel's nodes, that package is converted itself. Its types then stand
// once, and are the same for all. docs/typescript.md states these limits.

const MIN_SHARED_BYTES = 256 * 1024;
/** Its users wait for its conversion, and take only a small part of a larger one. */
const MAX_SHARED_BYTES = 2 * 1024 * 1024;

interface Use {
  user: string;
  /** The user's real folder. */
  from: string;
  modules: string[];
}

/** Adds a conversion for each large package on which the types of two or more others build. */
export async function addSharedTypes(
  choices: Map<string, Choice>,
  context: ChooseContext,
): Promise<void> {
  const converted = [...choices.values()].filter(
    ({ name, candidate }) =>
      candidate.kind !== 'none' &&
      candidate.type === 'converted' &&
      !isFree(name, choices, context),
  );
  if (converted.length < 2) return;
  for (const [name, uses] of usesOfPackages(converted, context)) {
    if (uses.length < 2 || !isFree(name, choices, context)) continue;
    const dependency = await findShared(name, uses, context);
    const picked =
      dependency && (await context.failures.pickFrom(candidatesFor(dependency, uses, context)));
    if (!picked) continue;
    const subject = { kind: 'npm', name, dependency, neededBy: dependency.neededBy } as const;
    const isBystander = choices.get(keyOf(subject))?.isBystander;
    choices.set(keyOf(subject), await withHold({ ...subject, isBystander, ...picked }, context));
  }
}

/** Whether the project has no say of its own in what this package gets. */
function isFree(
  name: string,
  choices: ReadonlyMap<string, Choice>,
  { project, ownModules, previous }: ChooseContext,
): boolean {
  const key = keyOf({ kind: 'npm', name });
  return !(
    project.dependencies.has(name) ||
    project.implied.packages.has(name) ||
    project.isIgnored(name) ||
    ownModules.has(name) ||
    choices.get(key)?.requested ||
    previous.get(key)?.entry?.type === 'definition'
  );
}

/** For each package, the conversions that depend on it and whose types import it. */
function usesOfPackages(
  converted: readonly Choice[],
  { types }: ChooseContext,
): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const { name: user, dependency } of converted.toSorted((a, b) =>
    a.name < b.name ? -1 : 1,
  )) {
    if (!dependency?.installed) continue;
    const { dependencies, imports, folder: from } = types.contentsOf(dependency.installed);
    for (const name of dependencies) {
      const modules = Object.keys(imports).filter((module) => packageOf(module) === name);
      if (modules.length > 0) uses.set(name, [...(uses.get(name) ?? []), { user, from, modules }]);
    }
  }
  return uses;
}

/** Undefined unless all its users have the same version, and it is worth a file. */
async function findShared(
  name: string,
  uses: readonly Use[],
  { project, types }: ChooseContext,
): Promise<ImpliedDependency | undefined> {
  const all = await Promise.all(uses.map(({ from }) => project.packages.find(name, from)));
  const [[installed], [first]] = [all, uses];
  if (!installed || !first || all.some((each) => each?.version !== installed.version))
    return undefined;
  const { declarationBytes, hasScripts } = types.contentsOf(installed);
  // A package of types alone is mostly operators, which TypeScript works out where they are used.
  if (!hasScripts || declarationBytes < MIN_SHARED_BYTES || declarationBytes > MAX_SHARED_BYTES)
    return undefined;
  const { version } = installed;
  return { ...absentDependency(name, first.from), version, installed, neededBy: first.user };
}

async function* candidatesFor(
  dependency: ImpliedDependency,
  uses: readonly Use[],
  context: ChooseContext,
): AsyncGenerator<Candidate> {
  const locked = context.previous.get(keyOf({ kind: 'npm', name: dependency.name }))?.entry;
  if ((!context.intent.generates && !locked) || context.types.shipsFlow(dependency)) return;
  const types = await findTypeScriptTypes(dependency, context, locked);
  if (!types) return;
  // `withImportsOfConversions` fills in the names.
  const modules = [...new Set(uses.flatMap((use) => use.modules))].sort();
  const imports = Object.fromEntries(modules.map((module) => [module, []]));
  yield conversionCandidate({ ...types, convertible: { ...types.convertible, imports } }, context);
}
