import { hashOf, hashOfText } from '../../base/hash.ts';
import type { Declarations } from '../../syntax/summary.ts';
import type { PlannedEntry } from '../candidates/candidate.ts';
import { packageOf } from '../../project/folders.ts';
import type { OwnLibdef } from '../inventory.ts';
import {
  discardsEdits,
  type BuildContext,
  type FileInProgress,
  type FileToBuild,
} from './file-in-progress.ts';

const HASH_LENGTH = 20;
const RECIPE_KEYS = [
  'type',
  'origin',
  'revision',
  'flow',
  'packageVersion',
  'aliasOf',
  'without',
  'provisional',
  'shim',
  'forImports',
  'overrides',
] as const;

/** What a file is made from, as its entry in the lock says it. */
export function recipeHash(path: string, entry: PlannedEntry | undefined): string {
  const reads = entry?.reads && Object.entries(entry.reads).sort();
  const pin = entry?.catalogOverride;
  return hashOf(
    path,
    RECIPE_KEYS.map((key) => entry?.[key]),
    reads,
    ...(pin ? [pin.origin, pin.version, pin.revision] : []),
    ...Object.entries(entry?.extendedBy ?? {}).sort(),
  );
}

/** The entry of a file, with what writing it has added. */
export function entryOf({ recipe, draft, result }: FileInProgress): PlannedEntry | undefined {
  return recipe ? { ...recipe.entry, ...draft?.learned } : result?.entry;
}

export type Neighbour = FileInProgress | OwnLibdef;

/** Works out the one hash that says whether a file is still good, in the lock and in the cache. */
export class Inputs {
  readonly #build: BuildContext;
  readonly #all: readonly Neighbour[];
  readonly #hashes = new Map<Neighbour, string>();
  #index: { byPackage: Map<string, Neighbour[]>; withGlobals: Neighbour[] } | undefined;

  /** It describes the files as they are now. Make another once they are written. */
  constructor(files: readonly FileInProgress[], build: BuildContext) {
    this.#build = build;
    this.#all = [...files, ...build.inventory.own];
  }

  /**
   * A file's own recipe and, if Flow checks it, the libdefs that it may use. libdef's own code is
   * left out, so that an upgrade of libdef leaves installed files alone until `update`.
   */
  hashOf(file: FileToBuild): string {
    const entry = entryOf(file);
    const neighbours = entry?.checked === undefined ? [] : this.neighboursOf(file);
    return hashOf(
      recipeHash(file.candidate.path, entry),
      file.recipe.moreInputs,
      (entry?.checked !== undefined && this.#build.project.flow.settings?.text) || undefined,
      neighbours.map((neighbour) => this.#hashOfNeighbour(neighbour)).sort(),
    ).slice(0, HASH_LENGTH);
  }

  /** Each libdef that has globals, and those that they or this file import, directly or not. */
  neighboursOf(file: FileInProgress): Neighbour[] {
    const { byPackage, withGlobals } = (this.#index ??= this.#makeIndex());
    const reached = new Set<Neighbour>([file, ...withGlobals]);
    for (const each of reached) {
      const read = 'file' in each ? [] : Object.keys(entryOf(each)?.reads ?? {});
      for (const module of [...declarationsOf(each).imports, ...read])
        for (const other of byPackage.get(packageOf(module) ?? module) ?? []) reached.add(other);
    }
    return [...reached].slice(1);
  }

  #makeIndex(): { byPackage: Map<string, Neighbour[]>; withGlobals: Neighbour[] } {
    const byPackage = new Map<string, Neighbour[]>();
    for (const each of this.#all) {
      const names = declarationsOf(each).modules.map((module) => packageOf(module) ?? module);
      for (const name of new Set(names))
        byPackage.set(name, [...(byPackage.get(name) ?? []), each]);
    }
    return {
      byPackage,
      withGlobals: this.#all.filter((each) => declarationsOf(each).globals.length > 0),
    };
  }

  #hashOfNeighbour(each: Neighbour): string {
    const hash =
      this.#hashes.get(each) ??
      ('file' in each
        ? hashOfText(each.text)
        : recipeHash(each.candidate.path, entryOf(each)) +
          hashOfText(this.#editedText(each) ?? ''));
    this.#hashes.set(each, hash);
    return hash;
  }

  #editedText(file: FileInProgress): string | undefined {
    if (file.result) return file.result.edits && file.result.text;
    return file.current?.isEdited && !discardsEdits(file, this.#build)
      ? file.current.text
      : undefined;
  }
}

const declarationsOf = (each: Neighbour): Declarations =>
  'file' in each ? each.summary : each.declarations;
