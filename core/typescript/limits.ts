/** docs/typescript.md states these. */
export const MOST_SOURCE_BYTES = 32 * 1024 * 1024;
export const MOST_LIBDEF_BYTES = 4 * 1024 * 1024;
export const MOST_SUBPATHS = 2000;
export const TIME_LIMIT_MS = 60_000;

/** A reason to give the package a stub. */
export class Unconvertible extends Error {}

export class TooLarge extends Unconvertible {}

export class TooSlow extends Unconvertible {}

/** Gives a function that throws once the time is up. */
export function startClock(limitMs: number): () => void {
  const end = performance.now() + limitMs;
  return () => {
    if (performance.now() >= end)
      throw new TooSlow(`converting takes more than ${limitMs / 1000} s`);
  };
}
