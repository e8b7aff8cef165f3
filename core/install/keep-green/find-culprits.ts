import { blame, type Suspect } from './blame.ts';
import type { Harm } from './project-check.ts';

/** After this many rounds of tracing, all that still changes is held. */
const MAX_ROUNDS = 10;

/** The harms that each held name brings, by its key. */
export type Culprits = ReadonlyMap<string, readonly Harm[]>;

/** A check of the project with some names held. */
export interface CheckWithHolds {
  /** The other names whose files change. */
  suspects: readonly Suspect[];
  harms: readonly Harm[];
}

/**
 * The names to hold, so that no harm is left. The last check is of just those. Blame may rest on a
 * guess, so a name is released again if its harms stay while it is held.
 */
export async function findCulprits(
  tryHolding: (held: Culprits) => Promise<CheckWithHolds>,
): Promise<Culprits> {
  const held = new Map<string, readonly Harm[]>();
  // Two names can each bring the same harm, so each is released only once.
  const released = new Set<string>();
  const misleading = new Set<string>();
  for (let round = 1; ; round++) {
    const { suspects, harms } = await tryHolding(held);
    if (harms.length === 0) return held;
    if (round >= MAX_ROUNDS) {
      for (const { key } of suspects) held.set(key, harms);
      continue;
    }
    const left = new Set(harms.map(({ key }) => key));
    for (const { key } of [...held.values()].flat()) if (left.has(key)) misleading.add(key);
    const harmsWithout = async (keys: readonly string[]): Promise<readonly Harm[]> =>
      (await tryHolding(new Map([...held, ...keys.map((key) => [key, []] as const)]))).harms;
    const blamed = await blame(harms, suspects, harmsWithout, misleading);

    for (const [key, own] of held) {
      const ended = own.filter((harm) => !left.has(harm.key));
      if (ended.length > 0) held.set(key, ended);
      else if (!released.has(key)) {
        released.add(key);
        held.delete(key);
      }
    }
    for (const [key, own] of blamed) held.set(key, own);
  }
}
