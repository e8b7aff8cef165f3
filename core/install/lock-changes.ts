import path from 'node:path';
import { LibdefError } from '../base/errors.ts';
import { sortedJson } from '../base/json.ts';
import { BUNDLED } from '../sources/bundled.ts';
import { LOCK_FILE, type Lock, type LockEntry, type StoredLock } from './lock.ts';

/** How the lock that an install would write differs from the stored one, in one file. */
export interface LockChange {
  /** Empty for a change outside `files`. */
  file: string;
  description: string;
  /** The project is as it was, and only this libdef makes another text of it. */
  isFromUpgrade?: boolean;
}

/**
 * `inputs` and `reads` only save work: an entry with older ones is still true. So where nothing else
 * differs the lock is left alone, and an edit to one of the user's libdefs does not change it.
 */
function essentialsOf(entry: LockEntry): string {
  const checked = entry.checked === false ? false : undefined;
  return sortedJson(
    {
      ...entry,
      checked,
      unconvertible: undefined,
      base: undefined,
      overrides: undefined,
      inputs: undefined,
      reads: undefined,
    },
    0,
  );
}

export function lockChanges(before: Lock, after: Lock): LockChange[] {
  const rest = (lock: Lock): string => sortedJson({ ...lock, lockVersion: 0, files: {} });
  const files = [...new Set([...Object.keys(before.files), ...Object.keys(after.files)])].sort();
  return [
    ...(rest(before) === rest(after)
      ? []
      : [{ file: '', description: 'its settings or its held packages have changed' }]),
    ...files.flatMap((file): LockChange[] => {
      const [old, next] = [before.files[file], after.files[file]];
      const change = (what: string, isFromUpgrade?: boolean): LockChange[] => [
        { file, description: `${file} ${what}`, isFromUpgrade },
      ];
      if (!old || !next) return change(old ? 'is no longer needed' : 'is not in the lock');
      if (old.flow !== next.flow) return change(`is locked for Flow ${old.flow}`);
      // The usual case, where the entry is the stored one, needs no comparing.
      if (old === next || essentialsOf(old) === essentialsOf(next)) return [];
      const moved = Object.keys(old.reads ?? {}).filter(
        (name) => old.reads?.[name] !== next.reads?.[name],
      );
      if (moved.length > 0) return change(`was made from other types of ${moved.join(', ')}`);
      return change('cannot be had as it is locked', isFromUpgrade(old, next));
    }),
  ];
}

/** libdef has only its own revisions of the bundled definitions, and only its own converter. */
function isFromUpgrade(old: LockEntry, next: LockEntry): boolean {
  if (old.origin !== next.origin || old.packageVersion !== next.packageVersion) return false;
  const [pin, nextPin] = [old.catalogOverride, next.catalogOverride];
  if (pin && pin.revision !== nextPin?.revision) return pin.origin === BUNDLED;
  // A change in the package that extends it shows in that package's own entry.
  if (sortedJson(old.extendedBy) !== sortedJson(next.extendedBy)) return true;
  if (old.origin === BUNDLED) return old.revision !== next.revision;
  return old.type === 'converted' && (old.inputs ?? next.inputs) === next.inputs;
}

const MAX_SHOWN = 10;

/** What `--frozen` does about the changes: it throws, or returns a warning for those that it lets pass. */
export function checkFrozen(
  root: string,
  stored: StoredLock,
  changes: readonly LockChange[],
  warnings: readonly string[],
): string[] {
  const file = path.join(root, LOCK_FILE);
  const mend = 'Run `libdef install` and commit the lock.';
  if (stored.text === undefined)
    throw new LibdefError('out-of-date', `${file} is missing`, { mend });
  const reasons = changes
    .filter(({ isFromUpgrade }) => !isFromUpgrade)
    .map(({ description }) => description);
  if (reasons.length > 0 || stored.isDamaged) {
    const more = reasons.length > MAX_SHOWN ? [`and ${reasons.length - MAX_SHOWN} more`] : [];
    throw new LibdefError('out-of-date', `${file} is out of date`, {
      mend: [...reasons.slice(0, MAX_SHOWN), ...more, ...warnings, mend].join('\n'),
    });
  }
  return changes.map(
    (change) =>
      `another libdef locked ${change.file}, and this one restored it with its own text. Run \`libdef update\` and commit the lock`,
  );
}
