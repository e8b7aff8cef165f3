import { dialectOf } from '../../dialect/eras.ts';
import { changesWhatIsThere } from '../../overrides/changes.ts';
import { declaredNames, quoteModule, type Declarations } from '../../syntax/summary.ts';
import {
  noFile,
  type BuildRecipe,
  type Choice,
  type RecipeSetting,
} from '../candidates/candidate.ts';
import { packageOf } from '../../project/folders.ts';
import { followsOldRules } from '../lock-format-1.ts';
import { filesByName, keyOf, predecessorOf } from '../previous.ts';
import { chooseOverride, withCatalogOverride } from './catalog-override.ts';
import { routeExtensions, withExtensions } from './extensions.ts';
import type { BuildContext, FileInProgress } from './file-in-progress.ts';
import { routeOverrides, withChanges } from './overrides.ts';

/** The globals, and the modules in quotes, that have a file already. */
class TakenNames implements Readonly<RecipeSetting['taken']> {
  readonly #names = new Set<string>();
  readonly #subpaths = new Map<string | undefined, string[]>();
  readonly #merging: ReadonlySet<string>;

  /** `merging` are the user's interfaces, where Flow merges them with ours. */
  constructor(merging: readonly string[]) {
    this.#merging = new Set(merging);
  }

  add(names: readonly string[]): void {
    for (const name of names) {
      if (this.#names.has(name)) continue;
      this.#names.add(name);
      const owner = name.includes('/') ? packageOf(name.slice(1, -1)) : undefined;
      if (owner === undefined || name === quoteModule(owner)) continue;
      const subpaths = this.#subpaths.get(owner) ?? [];
      this.#subpaths.set(owner, subpaths);
      subpaths.push(name);
    }
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  among(declarations: Declarations): string[] {
    const isMerged = (name: string): boolean =>
      this.#merging.has(name) && declarations.interfaces.includes(name);
    return declaredNames(declarations)
      .filter((name) => this.#names.has(name) && !isMerged(name))
      .sort();
  }

  subpathsOf(name: string): string[] {
    return (this.#subpaths.get(name) ?? []).toSorted();
  }
}

/**
 * Gets the recipe of each chosen file. Flow refuses a second declaration of a global or a module, so
 * each goes to one file: the user's own libdefs first, then the files that are in place, new
 * definitions, and last stubs and conversions. Within each of those the order is the config's
 * `globals`, environments, and the rest by name. A stub or a conversion whose module is taken, as
 * `events` is by `node`, leaves `choices` as `covered`.
 */
export async function makeRecipes(
  choices: Map<string, Choice>,
  build: BuildContext,
): Promise<FileInProgress[]> {
  const { project, inventory, reader, context } = build;
  const onDisk = filesByName(inventory.installed);
  // All at once, as this is where texts are first fetched.
  const files = await Promise.all(
    [...choices].flatMap(([key, choice]) => {
      const { candidate } = choice;
      if (candidate.kind === 'none') return [];
      const current = predecessorOf(candidate.path, onDisk.get(key));
      return Promise.all([candidate.declarations(), chooseOverride(choice, build)]).then(
        ([declarations, catalogOverride]): FileInProgress => ({
          choice,
          candidate,
          declarations,
          current,
          catalogOverride,
        }),
      );
    }),
  );

  const preferred = project.config.globals ?? [];
  const tier = (file: FileInProgress): number =>
    isReplaceable(file) ? 2 : file.candidate.isInPlace ? 0 : 1;
  const rank = ({ choice: { kind, name } }: FileInProgress): number =>
    preferred.includes(name)
      ? preferred.indexOf(name)
      : preferred.length + (kind === 'environment' ? 0 : 1);

  const merges =
    dialectOf(project.flow.version).has('interface-merging') && !followsOldRules(build);
  const taken = new TakenNames(
    merges ? inventory.own.flatMap(({ summary }) => summary.interfaces) : [],
  );
  const ownDeclarations = new Map(files.map((file) => [file, file.declarations]));
  build.unapplied = routeExtensions(files, choices, build);
  build.overrideProblems = await routeOverrides(inventory.overrides, files, build);
  const isChanged = (choice: Choice): boolean =>
    files.some(
      (file) =>
        file.choice === choice && (file.catalogOverride ?? file.changes?.some(changesWhatIsThere)),
    );
  for (const { summary } of inventory.own) taken.add(declaredNames(summary));
  const setting = { taken, choices: new Map(choices), isChanged, reader, context };
  const covered = new Set<FileInProgress>();
  for (const file of files.toSorted((a, b) => tier(a) - tier(b) || rank(a) - rank(b))) {
    const { choice, candidate } = file;
    if (isReplaceable(file) && taken.has(quoteModule(choice.name))) {
      choices.set(keyOf(choice), { ...choice, candidate: noFile('covered'), note: undefined });
      covered.add(file);
      continue;
    }
    const recipe = await candidate.recipe(setting);
    if ('result' in recipe) file.result = recipe.result;
    else file.recipe = withOverrides(recipe, file, build);
    taken.add(declaredNames(ownDeclarations.get(file) ?? file.declarations));
  }
  return files.filter((file) => !covered.has(file));
}

/** The user's own overrides come last. */
function withOverrides(
  recipe: BuildRecipe,
  { candidate, catalogOverride, extensions, changes }: FileInProgress,
  build: BuildContext,
): BuildRecipe {
  const shared = catalogOverride ? withCatalogOverride(recipe, catalogOverride, build) : recipe;
  if (candidate.kind === 'kept') return shared;
  const extended = extensions ? withExtensions(shared, extensions, build) : shared;
  return changes ? withChanges(extended, changes, build) : extended;
}

/** A stub or a conversion that the user has not edited. */
function isReplaceable({ choice, candidate, current }: FileInProgress): boolean {
  const isGenerated = candidate.type === 'stub' || candidate.type === 'converted';
  return isGenerated && !choice.isBystander && !current?.isEdited;
}
