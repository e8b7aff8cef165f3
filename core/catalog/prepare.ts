import type { Cache } from '../base/cache.ts';
import { hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Outline } from '../syntax/outline.ts';
import { prebuiltDigest } from './digests.ts';

// These load the parser only when the cache has no answer.

function keyOf(text: string, ...more: unknown[]): string {
  return [codeFingerprint('dialect', 'syntax'), hashOfText(text), ...more].join();
}

/** `render` or `repair` for a Flow release. */
export function inDialect(
  how: 'render' | 'repair',
  text: string,
  flowVersion: string,
  cache: Cache,
): Promise<string> {
  return cache.remember('dialects', keyOf(text, how, dialectOf(flowVersion).id), async () =>
    (await import('../dialect/render.ts'))[how](text, flowVersion),
  );
}

export async function cachedOutline(text: string, cache: Cache): Promise<Outline> {
  return (
    prebuiltDigest<Outline>('outline', text) ??
    cache.remember('outlines', keyOf(text), async () =>
      (await import('../syntax/outline.ts')).outlineOf(text),
    )
  );
}
