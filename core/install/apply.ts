import fs from 'node:fs';
import path from 'node:path';
import { inTurn, isAbandoned } from '../base/mutex.ts';
import { listFiles, listFolder, readText } from '../base/read.ts';
import {
  ownerOfTemporary,
  removeEmptyFolders,
  removeFile,
  writeFiles,
  type FileWrite,
} from '../base/write.ts';
import { readLibdef } from './inventory.ts';
import { formatLock, LOCK_FILE } from './lock.ts';
import type { Plan } from './prepare.ts';

/** Carries out a plan. Returns false, with nothing changed, if the project is no longer as the plan found it. */
export async function apply(plan: Plan): Promise<boolean> {
  const { root, libdefFolder } = plan.project;
  const operations = plan.steps.flatMap((step) => step.operations);
  const inFolder = (file: string): string => path.join(libdefFolder, file);
  // A run that was killed has left its claim on the root.
  const wasInterrupted = listFolder(root).some(({ name }) => ownerOfTemporary(name) !== undefined);
  if (operations.length === 0 && !plan.changesLock && !wasInterrupted) return true;

  if (wasInterrupted) listFiles(libdefFolder).map(inFolder).filter(isAbandoned).forEach(removeFile);
  return inTurn(root, () => {
    if (!isAsFound(plan)) return false;
    const writes: FileWrite[] = operations.flatMap((step) =>
      step.type === 'write' ? [{ path: inFolder(step.path), content: step.text }] : [],
    );
    // The lock comes last: until it is written, the next run does the same again.
    if (plan.changesLock)
      writes.push({ path: path.join(root, LOCK_FILE), content: formatLock(plan.lock) });
    writeFiles(writes, () => {
      for (const step of operations) {
        if (step.type === 'move') fs.renameSync(inFolder(step.path), inFolder(step.to));
        if (step.type === 'remove') removeFile(inFolder(step.path));
      }
    });
    if (wasInterrupted || operations.some(({ type }) => type === 'remove')) {
      for (const folder of ['npm', 'environments']) removeEmptyFolders(inFolder(folder));
    }
    return true;
  });
}

function isAsFound({ project, inventory, steps, stored }: Plan): boolean {
  const found = new Map([
    ...inventory.others,
    ...inventory.installed.map(({ path: file, text }) => [file, text] as const),
  ]);
  const touched = steps
    .flatMap(({ operations }) => operations)
    .flatMap((step) => (step.type === 'move' ? [step.path, step.to] : [step.path]));
  return (
    readText(path.join(project.root, LOCK_FILE)) === stored.text &&
    touched.every((file) => readLibdef(path.join(project.libdefFolder, file)) === found.get(file))
  );
}
