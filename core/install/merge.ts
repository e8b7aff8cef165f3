import { diff3Merge } from 'node-diff3';
import { repair } from '../dialect/render.ts';
import { unlessUnparsable, type InstalledFile } from './inventory.ts';
import { bodyOf, headerOf, STUB_REVISION } from './signature.ts';

/**
 * The new text with the user's edits carried over, or undefined where that cannot be done safely.
 * It has the new text's header, so it goes on counting as an edit, now of the new text.
 */
export function carryEdits(
  file: InstalledFile,
  next: string,
  flowVersion: string,
): string | undefined {
  const revision = headerOf(next)?.revision;
  if ((revision === STUB_REVISION) !== (file.header.revision === STUB_REVISION)) return undefined;
  const ours = bodyOf(file.text);
  const theirs = bodyOf(next);
  const merged = file.base === undefined ? undefined : mergeLines(ours, bodyOf(file.base), theirs);

  // The same revision in another dialect, or another stub, has nothing that the user's file lacks.
  const isNothingNew = headerOf(next)?.versionLine === file.header.versionLine;
  for (const body of [merged, isNothingNew ? ours : undefined]) {
    try {
      if (body !== undefined)
        return next.slice(0, next.length - theirs.length) + repair(body, flowVersion);
    } catch (error) {
      unlessUnparsable(error);
    }
  }
  return undefined;
}

function mergeLines(ours: string, base: string, theirs: string): string | undefined {
  const regions = diff3Merge(ours.split('\n'), base.split('\n'), theirs.split('\n'), {
    excludeFalseConflicts: true,
  });
  return regions.some(({ conflict }) => conflict)
    ? undefined
    : regions.flatMap(({ ok = [] }) => ok).join('\n');
}
