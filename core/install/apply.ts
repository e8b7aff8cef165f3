import path from 'node:path';
import { readBytes, readText, statOf } from '../base/read.ts';
import type { Change, Transaction } from '../base/transaction.ts';
import { readLibdef } from './inventory.ts';
import { formatLock, LOCK_FILE } from './lock.ts';
import type { Operation } from './plan.ts';
import type { Plan } from './prepare.ts';

/** The changes that carry out a plan. The lock comes last. */
export function transactionOf(plan: Plan): Transaction {
  const { root, libdefFolder } = plan.project;
  // An override that takes over edits comes first, so that those are never in neither file.
  const operations = [
    ...plan.inventory.overrides.flatMap(({ path: file, text, pending }): Operation[] =>
      pending ? [{ type: 'write', path: file, text }] : [],
    ),
    ...plan.steps.flatMap((step) => step.operations),
  ];
  const changes = operations.map((operation) => changeOf(operation, libdefFolder));
  if (plan.changesLock)
    changes.push({
      type: 'write',
      path: path.join(root, LOCK_FILE),
      content: formatLock(plan.lock),
    });
  return { name: 'install', changes, isCurrent: () => isAsFound(plan, operations) };
}

function changeOf(operation: Operation, folder: string): Change {
  const file = path.join(folder, operation.path);
  if (operation.type === 'write') return { type: 'write', path: file, content: operation.text };
  if (operation.type === 'remove') return { type: 'remove', path: file };
  const to = path.join(folder, operation.to);
  return operation.type === 'move'
    ? { type: 'move', path: file, to }
    : { type: 'write', path: to, content: readBytes(file) ?? '', mode: statOf(file)?.mode };
}

function isAsFound(
  { project, inventory, stored }: Plan,
  operations: readonly Operation[],
): boolean {
  const found = new Map<string, string | undefined>([
    ...inventory.others,
    ...inventory.overrides.map(({ path: file, pending }) => [file, pending?.before] as const),
    ...inventory.installed.map(({ path: file, text }) => [file, text] as const),
  ]);
  const touched = operations.flatMap((each) => ('to' in each ? [each.path, each.to] : [each.path]));
  return (
    readText(path.join(project.root, LOCK_FILE)) === stored.text &&
    touched.every((file) => readLibdef(path.join(project.libdefFolder, file)) === found.get(file))
  );
}
