import type { Cache } from '../base/cache.ts';
import { sha256 } from '../base/hash.ts';

// The texts of definitions in the cache, by hash, whichever source they came from.

const AREA = 'texts';

export const cachedText = (hash: string, cache: Cache): string | undefined => cache.get(AREA, hash);

export function keepText(text: string, cache: Cache): void {
  const hash = sha256(text);
  if (cachedText(hash, cache) === undefined) cache.set(AREA, hash, text);
}
