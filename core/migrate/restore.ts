import { readBytes } from '../base/read.ts';
import { removeFile, writeFiles } from '../base/write.ts';
import { backupOf, backupsOf, lockWrites, type Change } from './files.ts';
import type { Site } from './site.ts';

export interface Restoration {
  site: Site;
  restored: (Change & { backup: string })[];
  /** Files that changed after their migration, which the original must not replace. */
  edited: { file: string; backups: string[] }[];
}

/** What undoing each file's last migration would do. Nothing is written. */
export function planRestoration(site: Site): Restoration {
  const restoration: Restoration = { site, restored: [], edited: [] };
  for (const file of site.chosen) {
    const backups = backupsOf(file);
    const before = backups.length > 0 ? readBytes(file) : undefined;
    if (!before) continue;
    const backup = backupOf(file, before);
    const after = readBytes(backup);
    if (after) restoration.restored.push({ file, before, after, backup });
    else restoration.edited.push({ file, backups });
  }
  return restoration;
}

export function applyRestoration({ site, restored }: Restoration): void {
  writeFiles([
    ...restored.map(({ file, after }) => ({ path: file, content: after })),
    ...lockWrites(site, restored),
  ]);
  for (const { backup } of restored) removeFile(backup);
}
