import type { Cache } from '../base/cache.ts';
import { LibdefError } from '../base/errors.ts';
import { hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { prebuiltDigest } from '../catalog/digests.ts';

/** A global as it is written, and a module as `module 'name'`. */
export interface Names {
  declared: string[];
  used: string[];
  /** A module is defined by its own `$Exports`, which is known to crash Flow. */
  isCircular?: boolean;
  /** Why the text cannot be parsed; it then has no names. */
  fault?: string;
}

const asModule = (name: string): string => `module '${name}'`;

/**
 * The names by which a libdef meets the others. The parser is loaded only on a cache miss, and not
 * then if they are `known` from the same libdef in another dialect.
 */
export async function namesIn(text: string, cache: Cache, known?: Names): Promise<Names> {
  const key = codeFingerprint('repair', 'syntax') + hashOfText(text);
  return (
    prebuiltDigest<Names>('names', text) ??
    cache.remember('names', key, () => known ?? readNames(text))
  );
}

export async function readNames(text: string): Promise<Names> {
  const { outlineOf } = await import('../syntax/outline.ts');
  const { parse } = await import('../syntax/parse.ts');
  const { freeNamesOf, refersToOwnExports } = await import('../syntax/references.ts');
  try {
    const { modules, globals, imports } = outlineOf(text);
    const used = [...freeNamesOf(parse(text)), ...imports.map(asModule)];
    // Flow's React types look up the props of 'div' there.
    if (used.some((name) => /^React\b|^module 'react'$/.test(name))) used.push('$JSXIntrinsics');
    return {
      declared: [...globals, ...modules.map(asModule)],
      used,
      isCircular: refersToOwnExports(parse(text)),
    };
  } catch (error) {
    if (!(error instanceof LibdefError)) throw error;
    return { declared: [], used: [], fault: error.message };
  }
}
