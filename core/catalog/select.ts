import { nearestRelease } from '../dialect/eras.ts';
import type { DefinitionId } from './definition.ts';
import { compareVersions, coversFlow, describes } from './versions.ts';

const wildcardCount = (version: string): number => version.split('x').length;

/** Orders the versions of definitions: `v3.x.x`, `v2.x.x`, `v2.0.x`. */
export const newestFirst = (a: string, b: string): number =>
  compareVersions(b, a) || wildcardCount(b) - wildcardCount(a);

/** Those for this Flow release, the newest package version first: `v2.x.x` before `v2.0.x`. */
export function forFlow<T extends DefinitionId>(
  definitions: readonly T[],
  flowVersion: string,
): T[] {
  const release = nearestRelease(flowVersion);
  return definitions
    .filter(({ flowRange }) => coversFlow(flowRange, flowVersion) || coversFlow(flowRange, release))
    .sort((a, b) => newestFirst(a.version, b.version));
}

/** The newest definition among the versions that another one lists in its `deps`. */
export function forDependent<T extends DefinitionId>(
  definitions: readonly T[],
  accepted: readonly string[],
  flowVersion: string,
): T | undefined {
  return forFlow(definitions, flowVersion).find(({ version }) => accepts(accepted, version));
}

export function accepts(accepted: readonly string[], version: string): boolean {
  return accepted.some((pattern) => describes(pattern, version) || describes(version, pattern));
}
