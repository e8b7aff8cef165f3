// docs/typescript.md states these.

/** Past any of these three, only what the project's code imports of a package is converted. */
export const IMPORTS_ONLY_TYPES = 6000;
export const IMPORTS_ONLY_SOURCE_BYTES = 4 * 1024 * 1024;
export const IMPORTS_ONLY_SUBPATHS = 100;

/** How many types are read. The declarations nearest to the exports come first. */
export interface Budget {
  /** Past this many, a declaration that is not small is `any`. */
  ofAnySize: number;
  /** Past this many, all but the exports are `any`. They don't count, and each other counts as small. */
  total: number;
  /** A class or an interface is remote if it takes more than so many of them, itself included, to reach it. */
  shapes: number;
}

/** Unless it is a base, a larger declaration is `any`. */
export const MAX_DECLARATION_TYPES = 12_000;
export const SMALL_DECLARATION_TYPES = 2000;
/** Past `ofAnySize`, further subpaths are `any` too. */
export const BUDGET_FOR_ALL: Budget = { ofAnySize: 40_000, total: 80_000, shapes: Infinity };
export const BUDGET_FOR_IMPORTS: Budget = { ofAnySize: 30_000, total: 20_000, shapes: 3 };
/** What a peer dependency declares and no libdef has is brought along up to this many types. */
export const MAX_PEER_TYPES = 5000;
/** So are remote classes and interfaces, such as those of a package first met far from the exports. */
export const MAX_REMOTE_TYPES = 1000;

/** Past this many alternatives in a type parameter's bound, operators on it are not worked out. */
export const MAX_BOUND_ALTERNATIVES = 60;

export const MAX_HEAP_MB = 2048;
export const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
export const MAX_SUBPATHS = 2000;
export const TIME_LIMIT_MS = 60_000;

/** A reason to give the package a stub. */
export class Unconvertible extends Error {}

export class TooLarge extends Unconvertible {}

export class TooSlow extends Unconvertible {}

function processorTimeMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Gives a function that throws once the time is up. Time spent waiting for a busy machine is free. */
export function startClock(limitMs: number): () => void {
  const [wall, processor] = [performance.now(), processorTimeMs()];
  return () => {
    if (performance.now() - wall >= limitMs && processorTimeMs() - processor >= limitMs)
      throw new TooSlow(`converting takes more than ${limitMs / 1000} s`);
  };
}
