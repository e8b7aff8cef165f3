import type { Context } from '../../base/context.ts';
import type { DefinitionKind } from '../../catalog/definition.ts';
import type { Dependency } from '../../project/dependencies.ts';
import type { RepairTarget } from '../../repair/repair.ts';
import type { Libdef } from '../../repair/verdict.ts';
import type { FileHashes } from '../../sources/source.ts';
import type { Declarations } from '../../syntax/summary.ts';
import type { Convertible } from '../../typescript/conversion.ts';
import type { PackageReader } from '../../typescript/package-contents.ts';
import type { Hold, LockEntry } from '../lock.ts';

/** Why a name gets no file. */
export type Exemption =
  | 'ignored'
  | 'workspace'
  | 'tool'
  | 'types-package'
  | 'built-in'
  | 'own-libdef'
  | 'covered'
  | 'ships-flow'
  | 'skipped'
  | 'held'
  | 'missing'
  | 'not-needed';

/** One thing that a name could get. Each kind of file has a module in this folder. */
export type Candidate = { kind: 'none'; reason: Exemption } | FileCandidate;

export const noFile = (reason: Exemption): Candidate => ({ kind: 'none', reason });

export interface FileCandidate {
  kind: 'kept' | 'adopted' | 'definition' | 'conversion' | 'stub';
  /** The same whenever the list is made again, so that a failure is remembered. */
  id: string;
  /** Below the libdef folder. */
  path: string;
  type: LockEntry['type'] | undefined;
  needs: Needs;
  /** Of two files that declare one name, a file in place keeps it before a new one. */
  isInPlace?: boolean;
  /** Set where the file is a definition of a source. `isGone`: the source has a later revision only. */
  definition?: { origin: string; version: string; isGone?: boolean };
  /** Set for a new conversion of a package that nothing imports, which is made only if it is cheap. */
  unimported?: Convertible;
  /** What it declares and imports, as far as that is known before it is built. */
  declarations(): Promise<Declarations>;
  recipe(setting: RecipeSetting): Promise<Recipe>;
  /** What to tell the user if it cannot be built. */
  warningFor?(reason: string): string;
}

export interface Needs {
  /** An empty list of versions stands for whatever the project has. */
  deps: Record<string, string[]>;
  envDeps: string[];
}

export interface RecipeSetting {
  /** The names that files with a better right to them declare. */
  taken: { among(declarations: Declarations): string[]; subpathsOf(name: string): string[] };
  choices: ReadonlyMap<string, Choice>;
  /** Whether an override takes something away from a file, so that others must be checked with it. */
  isChanged(choice: Choice): boolean;
  reader: PackageReader;
  context: Context;
}

export type PlannedEntry = Omit<LockEntry, 'integrity' | 'signature'>;

/** How to make one file. */
export type Recipe = { result: DesiredFile } | BuildRecipe;

export interface BuildRecipe {
  /** Its entry in the lock, as far as that is known beforehand. These fields are its inputs. */
  entry: PlannedEntry;
  /** Inputs that the lock does not show. */
  moreInputs?: unknown;
  /** The conversions that it may refer to, by name. It may refer to any other kind of file. */
  visibleConversions?: readonly string[];
  /** It is made from the file on disk, edits and all. */
  startsFromDisk?: boolean;
  /** If that changes the file, its old text is kept. */
  needsBackup?: boolean;
  /** `others` gives the libdefs that it may refer to, once they are written. */
  write(others: () => Promise<Libdef[]>): Promise<Draft | Failure>;
  /** Puts the header on a text that was written and repaired. */
  sign(body: string, signature?: string): string;
}

/** What follows the header, before Flow's check. */
export interface Draft {
  body: string;
  /** Left out for a text that needs no repair. */
  rules?: RepairTarget['rules'];
  exercise?: Libdef['exercise'];
  /** A line for each annotation that became `any`. */
  losses?: string[];
  /** How many annotations there are, and the share of them, from 0 to 1, in which nothing was lost. */
  typed?: { annotations: number; share: number };
  /** Where they are known without reading the text. */
  hashes?: FileHashes;
  /** What its entry in the lock gains. */
  learned?: Partial<PlannedEntry>;
}

export type Failure =
  /** It cannot be had, converted or repaired. The next candidate takes its place. */
  | { failure: 'unusable'; reason: string }
  /** Nothing imports the package, and it is not cheap to convert. */
  | { failure: 'over-budget' }
  /** The user's file cannot take the new text. That file stays, and the text waits beside it. */
  | { failure: 'conflict'; stays: Candidate; pendingUpdate: PendingUpdate };

export const unusable = (reason: string): Failure => ({ failure: 'unusable', reason });

export interface PendingUpdate {
  path: string;
  text: string;
  signature: string;
  /** The declarations that both sides changed, where that is the reason. */
  parts?: string[];
}

/** A file as it should be after the install. */
export interface DesiredFile {
  path: string;
  /** Left out for a file that stays although the lock never had it. */
  entry?: LockEntry;
  /** Left out where an entry stays although its file is gone. */
  text?: string;
  /** `text` has the user's edits. They are `merged` if they were carried over to a new text. */
  edits?: 'kept' | 'merged';
  /** By default an edited file is backed up if its edits go. */
  needsBackup?: boolean;
  /** The text without edits, if it was made in this run. A later merge starts from it. */
  base?: string;
  losses?: string[];
}

/** A name that the install is about. */
export interface Subject {
  kind: DefinitionKind;
  name: string;
  dependency?: Dependency;
  /** It was installed by name, and stays until it is uninstalled. */
  requested?: boolean;
  /** The project's version line at the time that another version was asked for by name. */
  pinnedAgainst?: string;
  /** The definition, the conversion, or the package with Flow types that brought it in. */
  neededBy?: string;
  /** The command is about other names. */
  isBystander?: boolean;
  note?: string;
  /** `--keep-green` holds it at what it had. */
  held?: Hold;
}

/** A name with the first of its candidates that has not failed. */
export interface Choice extends Subject {
  candidate: Candidate;
  pendingUpdate?: PendingUpdate;
  /** The edits of its file go into an override, so the file can go. */
  movesEdits?: boolean;
}
