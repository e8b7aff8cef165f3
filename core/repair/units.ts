import type { Cache } from '../base/cache.ts';
import { namesIn, type Names } from './names.ts';
import type { Libdef } from './verdict.ts';

/** A libdef, with the others that Flow must see to judge it. */
export interface Unit extends Libdef {
  isCandidate: boolean;
  names: Names;
  /** For a candidate: the files whose names it uses, directly or not, and last itself. */
  group: Unit[];
}

/** One unit for each candidate, in order. */
export async function link(
  candidates: readonly Libdef[],
  surroundings: readonly Libdef[],
  cache: Cache,
): Promise<Unit[]> {
  const replaced = new Set(candidates.map(({ path }) => path));
  const others = surroundings.filter(({ path }) => !replaced.has(path));
  const units: Unit[] = [];
  for (const [index, { path, text }] of [...others, ...candidates].entries()) {
    const names = await namesIn(text, cache);
    units.push({ path, text, names, isCandidate: index >= others.length, group: [] });
  }
  const declarers = declarersOf(units);
  const linked = units.slice(others.length);
  for (const unit of linked) unit.group = groupOf(unit, declarers);
  return linked;
}

/** For each name, the files that declare it. */
export function declarersOf<T extends { names: Names }>(files: readonly T[]): Map<string, T[]> {
  const declarers = new Map<string, T[]>();
  for (const file of files) {
    for (const name of file.names.declared) {
      declarers.set(name, [...(declarers.get(name) ?? []), file]);
    }
  }
  return declarers;
}

function groupOf(root: Unit, declarers: ReadonlyMap<string, Unit[]>): Unit[] {
  const group: Unit[] = [];
  const declared = new Set<string>();
  const add = (unit: Unit): void => {
    for (const name of unit.names.declared) declared.add(name);
    for (const name of unit.names.used) {
      if (declared.has(name)) continue;
      const choices = declarers.get(name) ?? [];
      const fitting = choices.find(({ names }) => !names.declared.some((n) => declared.has(n)));
      const choice = fitting ?? choices[0];
      if (choice) add(choice);
    }
    group.push(unit);
  };
  add(root);
  return group;
}

/** Splits units into few Flow runs, such that no run brings two groups' names together twice. */
export function intoRuns(units: readonly Unit[]): Unit[][] {
  const runs: { members: Unit[]; files: Set<Unit>; declared: Set<string> }[] = [];
  for (const unit of units) {
    let run = runs.find(({ files, declared }) =>
      unit.group.every(
        (file) => files.has(file) || !file.names.declared.some((n) => declared.has(n)),
      ),
    );
    if (!run) runs.push((run = { members: [], files: new Set(), declared: new Set() }));
    run.members.push(unit);
    for (const file of unit.group) {
      if (run.files.has(file)) continue;
      run.files.add(file);
      for (const name of file.names.declared) run.declared.add(name);
    }
  }
  return runs.map(({ members }) => members);
}
