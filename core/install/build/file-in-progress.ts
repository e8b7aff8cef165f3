import type { Context } from '../../base/context.ts';
import type { OverrideProblem, RoutedChange } from '../../overrides/changes.ts';
import type { RoutedExtension, Unapplied } from '../../overrides/extend.ts';
import type { Extension } from '../../overrides/extensions.ts';
import type { Declarations } from '../../syntax/summary.ts';
import type { PackageReader } from '../../typescript/package-contents.ts';
import type {
  BuildRecipe,
  Choice,
  DesiredFile,
  Draft,
  FileCandidate,
} from '../candidates/candidate.ts';
import type { ChooseContext } from '../choose/context.ts';
import type { InstalledFile } from '../inventory.ts';
import type { ChosenOverride } from './catalog-override.ts';

/** One chosen file on its way from a recipe to a result. */
export interface FileInProgress {
  choice: Choice;
  candidate: FileCandidate;
  declarations: Declarations;
  /** The file on disk whose place it takes. */
  current?: InstalledFile;
  /** What overrides do to it. */
  changes?: RoutedChange[];
  catalogOverride?: ChosenOverride;
  /** What other packages add to it. */
  extensions?: RoutedExtension[];
  /** Left out where the result was there from the start. */
  recipe?: BuildRecipe;
  draft?: Draft;
  result?: DesiredFile;
}

export type FileToBuild = FileInProgress & { recipe: BuildRecipe };

/** Everything that building depends on, beside the choices. */
export interface BuildContext extends ChooseContext {
  reader: PackageReader;
  context: Context;
  /** Results of an earlier round of this run, by `recipeHash`. See `buildFiles`. */
  settled: Map<string, DesiredFile>;
  /** Why Flow refused a change of an override in an earlier round, by its place. */
  refusedChanges: Map<string, string>;
  /** The problems of overrides that are about no one file. */
  overrideProblems: OverrideProblem[];
  /** What each conversion of this run has said that it adds to others, by its candidate; the latest last. */
  extensions: Map<string, Extension[][]>;
  /** The extensions that no file can take. */
  unapplied: Unapplied;
}

/** `--overwrite` is not about the files that a command leaves aside. */
export function discardsEdits(
  { choice, current, recipe }: FileInProgress,
  { intent }: BuildContext,
): boolean {
  return (
    ((intent.replacesEdits && !choice.isBystander) ||
      intent.movedToOverride?.name === choice.name) &&
    !recipe?.startsFromDisk &&
    current?.isEdited === true
  );
}
