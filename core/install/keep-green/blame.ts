import type { Harm } from './project-check.ts';

/** A name whose file an install changes. */
export interface Suspect {
  /** See `heldKeyOf`. */
  key: string;
  /** Its file before and after, and the files that import it, relative to the root. */
  files: readonly string[];
  importers: ReadonlySet<string>;
  bytes: number;
}

function mentions({ error }: Harm, { files }: Suspect): boolean {
  return (
    error !== undefined && [error, ...error.references].some(({ file }) => files.includes(file))
  );
}

/** The suspects that an error names, the likeliest first. It takes no run of Flow. */
function namedBy(harm: Harm, suspects: readonly Suspect[]): Suspect[] {
  const { error } = harm;
  if (!error) return [];
  const mentioned = suspects.filter((suspect) => mentions(harm, suspect));
  const imported = suspects.filter(({ importers }) => importers.has(error.file));
  const both = mentioned.filter((suspect) => imported.includes(suspect));
  return [both, mentioned, imported].find((list) => list.length > 0) ?? [];
}

/**
 * Traces harms to the suspects that brought them. Most errors name the libdef at fault. For the
 * rest, each run leaves out half of the suspects of every harm at once, so the number of runs grows
 * with the logarithm of the suspects, and not with the number of harms. `misleading` has the keys of
 * errors that have named the wrong libdef before.
 */
export async function blame(
  harms: readonly Harm[],
  suspects: readonly Suspect[],
  harmsWithout: (keys: readonly string[]) => Promise<readonly Harm[]>,
  misleading: ReadonlySet<string> = new Set(),
): Promise<Map<string, Harm[]>> {
  const blamed = new Map<string, Harm[]>();
  const add = ({ key }: Suspect, harm: Harm): void =>
    void blamed.set(key, [...(blamed.get(key) ?? []), harm]);
  const largestFirst = suspects.toSorted((a, b) => b.bytes - a.bytes);
  const open = new Map<Harm, Suspect[]>();
  for (const harm of harms) {
    const named = misleading.has(harm.key) ? [] : namedBy(harm, largestFirst);
    if (named.length === 1) named.forEach((suspect) => add(suspect, harm));
    else open.set(harm, named.length > 0 ? named : largestFirst);
  }
  // Holding those often ends the unclear harms too, and the next check will tell.
  // To be imported by a file with an error is a weak sign, so such suspects wait for the others.
  const mentioned = suspects.filter((suspect) =>
    blamed.get(suspect.key)?.some((harm) => mentions(harm, suspect)),
  );
  if (mentioned.length > 0)
    return new Map(mentioned.map(({ key }) => [key, blamed.get(key) ?? []]));
  if (blamed.size > 0) return blamed;

  for (;;) {
    const [kept, leftOut] = [new Set<Suspect>(), new Set<Suspect>()];
    for (const list of [...open.values()].filter(({ length }) => length > 1)) {
      const free = list.filter((suspect) => !kept.has(suspect) && !leftOut.has(suspect));
      let room = sizeOfFirstHalf(list) - list.filter((suspect) => leftOut.has(suspect)).length;
      for (const suspect of free) (room-- > 0 ? leftOut : kept).add(suspect);
    }
    if (leftOut.size === 0) break;
    const remaining = new Set(
      (await harmsWithout([...leftOut].map(({ key }) => key))).map(({ key }) => key),
    );
    for (const [harm, list] of open) {
      const narrowed = list.filter((suspect) => leftOut.has(suspect) !== remaining.has(harm.key));
      if (narrowed.length > 0) open.set(harm, narrowed);
    }
  }
  for (const [harm, list] of open) list.forEach((suspect) => add(suspect, harm));
  return blamed;
}

/** A large file is the likelier cause, so a list is split where half of its bytes are, if that is earlier. */
function sizeOfFirstHalf(list: readonly Suspect[]): number {
  let left = list.reduce((sum, { bytes }) => sum + bytes, 0) / 2;
  const count = list.findIndex(({ bytes }) => (left -= bytes) <= 0) + 1;
  return left < 0 ? Math.min(count, list.length >> 1) : list.length >> 1;
}
