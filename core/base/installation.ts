import path from 'node:path';
import { hashOf } from './hash.ts';
import { listFiles, readText } from './read.ts';

/** Set by scripts/build.ts in the bundle; absent when running from source. */
declare const LIBDEF_BUILD: { version: string; fingerprint: string } | undefined;
const build = typeof LIBDEF_BUILD === 'undefined' ? undefined : LIBDEF_BUILD;

export const isBundled = build !== undefined;
export const version = build?.version ?? '0.0.0-source';

/** The folder that holds libdef's own package.json. */
export const packageRoot = path.resolve(import.meta.dirname, build ? '..' : '../..');

const fingerprints = new Map<string, string>();

/** Changes with the code in these folders of core/. Every cache key of a computed result holds it. */
export function codeFingerprint(...folders: string[]): string {
  if (build) return build.fingerprint;
  const key = folders.join();
  let fingerprint = fingerprints.get(key);
  if (fingerprint === undefined) {
    const roots = folders.map((folder) => path.join(packageRoot, 'core', folder));
    fingerprint = hashOf(roots.map((root) => listFiles(root).map((f) => readText(`${root}/${f}`))));
    fingerprints.set(key, fingerprint);
  }
  return fingerprint;
}
