import type { Cache } from '../base/cache.ts';
import { summaryOf } from '../catalog/prepare.ts';
import { declaredNames, quoteModule, type Summary } from '../syntax/summary.ts';
import type { Libdef } from './verdict.ts';

/** A libdef, with the others that Flow must see to check it. */
export interface LinkedLibdef extends Libdef {
  /** It is to be repaired. The others are only there to declare names. */
  isTarget: boolean;
  summary: Summary;
  /** Its globals, and its modules in quotes. */
  declared: string[];
  /** For a target: the files whose names it uses, directly or not, and last itself. */
  group: LinkedLibdef[];
}

/** One for each target, in order. */
export function link(
  targets: readonly Libdef[],
  others: readonly Libdef[],
  cache: Cache,
): LinkedLibdef[] {
  const paths = new Set(targets.map(({ path }) => path));
  const linkedOf = ({ path, text, isSilenced, exercise }: Libdef): LinkedLibdef => {
    const summary = summaryOf(text, cache);
    const declared = declaredNames(summary);
    return {
      path,
      text,
      isSilenced,
      exercise,
      summary,
      declared,
      isTarget: paths.has(path),
      group: [],
    };
  };
  const linked = targets.map(linkedOf);
  const all = [...others.filter(({ path }) => !paths.has(path)).map(linkedOf), ...linked];
  // By path, so that a file's group does not depend on which others are targets too.
  const declarers = declarersOf(all.sort((a, b) => (a.path < b.path ? -1 : 1)));
  for (const file of linked) file.group = groupOf(file, declarers);
  return linked;
}

/** For each name, the files that declare it. */
export function declarersOf<T extends { declared: string[] }>(
  files: readonly T[],
): Map<string, T[]> {
  const declarers = new Map<string, T[]>();
  for (const file of files)
    for (const name of file.declared) declarers.set(name, [...(declarers.get(name) ?? []), file]);
  return declarers;
}

/** The globals, and the modules in quotes, that a libdef may take from others. */
export function namesUsedBy({ uses, imports }: Pick<Summary, 'uses' | 'imports'>): string[] {
  // Flow's React types look up the props of 'div' in `$JSXIntrinsics`.
  const usesReact = imports.includes('react') || uses.some((name) => /^React\b/.test(name));
  return [...uses, ...imports.map(quoteModule), ...(usesReact ? ['$JSXIntrinsics'] : [])];
}

function groupOf(
  target: LinkedLibdef,
  declarers: ReadonlyMap<string, LinkedLibdef[]>,
): LinkedLibdef[] {
  const group: LinkedLibdef[] = [];
  const declared = new Set<string>();
  const add = (file: LinkedLibdef): void => {
    for (const name of file.declared) declared.add(name);
    for (const name of namesUsedBy(file.summary)) {
      if (declared.has(name)) continue;
      const choices = declarers.get(name) ?? [];
      const withoutClash = choices.find((choice) => !choice.declared.some((n) => declared.has(n)));
      const choice = withoutClash ?? choices[0];
      if (choice) add(choice);
    }
    group.push(file);
  };
  add(target);
  return group;
}

/** Splits targets into few Flow runs, such that no run has two files that declare one name. */
export function splitIntoRuns(targets: readonly LinkedLibdef[]): LinkedLibdef[][] {
  const runs: { targets: LinkedLibdef[]; files: Set<LinkedLibdef>; declared: Set<string> }[] = [];
  for (const target of targets) {
    let run = runs.find(({ files, declared }) =>
      target.group.every((file) => files.has(file) || !file.declared.some((n) => declared.has(n))),
    );
    if (!run) runs.push((run = { targets: [], files: new Set(), declared: new Set() }));
    run.targets.push(target);
    for (const file of target.group) {
      if (run.files.has(file)) continue;
      run.files.add(file);
      for (const name of file.declared) run.declared.add(name);
    }
  }
  return runs.map((run) => run.targets);
}

const DOM_ROOTS = /^(Event|EventTarget|Node|Element|HTMLElement|Document|Window)$/;
const GLOBALS_OF_AN_ENVIRONMENT = 20;

/** Whether a file looks like a second declaration of the web platform, on which Flow can hang. */
export function mayRedeclareTheDom({ globals }: Summary): boolean {
  const plain = globals.filter((name) => /^\w+$/.test(name));
  return plain.length >= GLOBALS_OF_AN_ENVIRONMENT || plain.some((name) => DOM_ROOTS.test(name));
}
