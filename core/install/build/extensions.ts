import { isBuiltin } from 'node:module';
import { hashOf } from '../../base/hash.ts';
import { sortedJson } from '../../base/json.ts';
import { isBuiltInEnvironment } from '../../catalog/environments.ts';
import { dialectOf } from '../../dialect/eras.ts';
import type { RoutedExtension, Unapplied } from '../../overrides/extend.ts';
import { carriersModuleOf, describePlace, membersOfExtension } from '../../overrides/extensions.ts';
import type { Extension } from '../../overrides/extensions.ts';
import { knownTargetsOf } from '../../overrides/typescript-names.ts';
import { packageOf } from '../../project/folders.ts';
import type { BuildRecipe, RecipeSetting } from '../candidates/candidate.ts';
import { toBeChecked, unlessEmpty } from '../candidates/entry-fields.ts';
import { SUBPATHS } from '../choose/subpaths.ts';
import { followsOldRules } from '../lock-format-1.ts';
import { keyOf } from '../previous.ts';
import { withChangedBody } from './changed-draft.ts';
import type { BuildContext, FileInProgress } from './file-in-progress.ts';

// What conversions add to other files. Only converting tells what that is, so a round takes it from
// the lock, and is made again if a conversion then says otherwise.

const HASH_LENGTH = 12;
/** More than this, and two conversions are changing each other back and forth. */
const MAX_CORRECTIONS = 3;

function assumedFor({ choice, candidate }: FileInProgress, build: BuildContext): Extension[] {
  if (candidate.type !== 'converted' || followsOldRules(build)) return [];
  const learned = build.extensions.get(candidate.id)?.at(-1);
  return learned ?? build.previous.get(keyOf(choice))?.entry?.extends ?? [];
}

/** Notes what these files add to others, where that is not what the round assumed. Returns whether any does. */
export function learnExtensions(files: readonly FileInProgress[], build: BuildContext): boolean {
  const surprising = files.filter((file) => {
    const { candidate, result, draft } = file;
    if (candidate.kind !== 'conversion' || followsOldRules(build)) return false;
    const actual = (result ? result.entry : draft?.learned)?.extends ?? [];
    const earlier = build.extensions.get(candidate.id) ?? [];
    const [was, is] = [assumedFor(file, build), actual].map((each) => sortedJson(each, 0));
    if (was === is || earlier.length >= MAX_CORRECTIONS) return false;
    return build.extensions.set(candidate.id, [...earlier, actual]);
  });
  return surprising.length > 0;
}

/** Gives each file the extensions that are for it. Returns those that are for types which libdef does not write. */
export function routeExtensions(
  files: readonly FileInProgress[],
  choices: RecipeSetting['choices'],
  build: BuildContext,
): Unapplied {
  const unapplied: Unapplied = {};
  const router = new Router(files, choices, build);
  for (const file of files) {
    // A second file of a package, for its subpaths, has the package's modules.
    const by = file.choice.name.replace(SUBPATHS, '');
    const imported = build.project.imports.packages.get(by)?.modules;
    for (const [index, extension] of assumedFor(file, build).entries()) {
      if (extension.when?.every((module) => !imported?.has(module))) continue;
      if (router.route({ by, index, extension, target: extension }, file)) continue;
      unapplied[by] = [...new Set(unapplied[by]).add(describePlace(extension))];
    }
  }
  return unapplied;
}

class Router {
  readonly #files: readonly FileInProgress[];
  readonly #choices: RecipeSetting['choices'];
  readonly #build: BuildContext;

  constructor(
    files: readonly FileInProgress[],
    choices: RecipeSetting['choices'],
    build: BuildContext,
  ) {
    this.#files = files;
    this.#choices = choices;
    this.#build = build;
  }

  /** False if the project has the target, but in no file that can take it. */
  route(routed: RoutedExtension, own: FileInProgress): boolean {
    const { module, name, declaredBy } = routed.extension;
    const environment = declaredBy === 'dom' ? declaredBy : undefined;
    const isOfPackage = declaredBy !== undefined && !/^(dom|language|node)$/.test(declaredBy);
    const targets = knownTargetsOf(routed.extension) ?? [
      { module: module ?? (isOfPackage ? declaredBy : undefined), name, environment },
    ];
    const results = targets.map((target) =>
      target.module === undefined
        ? this.#routeToGlobal({ ...routed, target }, own)
        : this.#routeToModule({ ...routed, target }, target.module, own),
    );
    return results.every(Boolean);
  }

  #routeToModule(routed: RoutedExtension, module: string, own: FileInProgress): boolean {
    const { ownModules, reader } = this.#build;
    const name = packageOf(module) ?? module;
    const conversions = this.#files.filter(
      (file) => file !== own && file.candidate.type === 'converted',
    );
    const owner =
      this.#files.find(({ declarations }) => declarations.modules.includes(module)) ??
      conversions.find(({ choice }) => choice.name === name);
    if (owner) return this.#give(owner, routed);
    // A conversion has copies of the types of its own dependencies, as vue's has of @vue/runtime-core.
    const dependsOnIt = ({ choice: { dependency } }: FileInProgress): boolean => {
      const folder = dependency?.installed?.folder;
      return folder !== undefined && reader.contentsOf(folder).dependencies.includes(name);
    };
    const mayBeCopied = routed.target.name !== '' && !dependsOnIt(own);
    for (const user of mayBeCopied ? conversions.filter(dependsOnIt) : []) {
      const target = { ...routed.target, module: user.choice.name };
      this.#give(user, { ...routed, target, isGuess: true });
    }
    const { candidate } = this.#choices.get(keyOf({ kind: 'npm', name })) ?? {};
    const isTypedElsewhere =
      candidate?.kind === 'none' && /^(ships-flow|covered|workspace)$/.test(candidate.reason);
    return !isTypedElsewhere && !ownModules.has(module) && name !== 'react' && !isBuiltin(module);
  }

  #routeToGlobal(routed: RoutedExtension, own: FileInProgress): boolean {
    const { project, inventory } = this.#build;
    const { name, environment } = routed.target;
    const ownerOf = (global: string): FileInProgress | undefined =>
      this.#files.find(({ declarations }) => declarations.globals.includes(global));
    const isUsers = (global: string): boolean =>
      inventory.own.some(({ summary }) => summary.globals.includes(global));
    if (name === '') {
      const keys = membersOfExtension(routed.extension).map(({ key }) => key);
      const without = keys.filter((key) => ownerOf(key) ?? isUsers(key));
      return this.#give(
        own,
        { ...routed, without },
        keys.filter((key) => !without.includes(key)),
      );
    }
    const owner = ownerOf(name);
    if (owner) return this.#give(owner, routed);
    // The first package that adds to a type of Flow's own opens it for all.
    if (environment && isBuiltInEnvironment(environment, project.flow.version))
      return this.#give(own, { ...routed, opensBuiltIn: true }, [name]);
    // The project has no such environment or test runner, so there is nothing to add to.
    return !isUsers(name) && (environment ?? knownTargetsOf(routed.extension)) !== undefined;
  }

  #give(file: FileInProgress, routed: RoutedExtension, globals: readonly string[] = []): boolean {
    const { candidate, declarations, current } = file;
    // All of a stub is `any`.
    if (candidate.type === 'stub') return !current?.isEdited;
    if (candidate.kind === 'kept') {
      const { entry } = this.#build.previous.get(keyOf(file.choice)) ?? {};
      return entry?.extendedBy?.[routed.by] !== undefined;
    }
    (file.extensions ??= []).push(routed);
    file.declarations = {
      ...declarations,
      globals: [...declarations.globals, ...globals],
      imports: [...declarations.imports, carriersModuleOf(routed.by)],
    };
    return true;
  }
}

/** The recipe of the same file with what other packages add to it. Flow then has to check it. */
export function withExtensions(
  recipe: BuildRecipe,
  extensions: readonly RoutedExtension[],
  { project, cache, refusedChanges: refused }: BuildContext,
): BuildRecipe {
  const hashFor = (name: string): string =>
    hashOf(
      sortedJson(
        extensions.filter(({ by }) => by === name),
        0,
      ),
    ).slice(0, HASH_LENGTH);
  const extendedBy = Object.fromEntries(extensions.map(({ by }) => [by, hashFor(by)]));
  return {
    ...recipe,
    entry: { ...recipe.entry, extendedBy, ...toBeChecked(project) },
    async write(others) {
      const draft = await recipe.write(others);
      if ('failure' in draft) return draft;
      const { applyExtensions } = await import('../../overrides/extend.ts');
      const { withBuiltInsOpened } = await import('../../overrides/built-ins.ts');
      const builtIns = extensions.flatMap(({ opensBuiltIn, target }) =>
        opensBuiltIn ? target.name : [],
      );
      const body = await withBuiltInsOpened(draft.body, builtIns, project.flow, cache);
      const { text, unapplied } = applyExtensions(body, extensions, {
        refused,
        isReversible: recipe.startsFromDisk ?? false,
        readonly: dialectOf(project.flow.version).has('variance-keywords') ? 'readonly ' : '+',
      });
      return withChangedBody(draft, text, { notExtendedBy: unlessEmpty(unapplied) });
    },
  };
}

export function joinUnapplied(all: readonly Unapplied[]): Unapplied {
  const joined: Unapplied = Object.create(null);
  for (const [name, places] of all.flatMap((each) => Object.entries(each)))
    joined[name] = [...new Set([...(joined[name] ?? []), ...places])];
  return joined;
}

/** The percentage of a conversion that is typed, which is not 100 where some of it was not applied. */
export function shareToReport(
  typed: number | undefined,
  unapplied: readonly string[] | undefined,
): number | undefined {
  return typed === 100 && unapplied ? 99 : typed;
}
