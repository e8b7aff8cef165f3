import { labelOf } from '../../catalog/definition.ts';
import { forFlow } from '../../catalog/select.ts';
import { describes } from '../../catalog/versions.ts';
import type { Project } from '../../project/project.ts';
import { BUNDLED } from '../../sources/bundled.ts';
import type { Inventory } from '../inventory.ts';
import { ADOPTED, idOfPath, integrityOf, type Lock, type LockEntry } from '../lock.ts';

import { keyOf, rejectionKey, type Decision, type Previous, type Situation } from './choice.ts';

/** Of several files or entries for one name, as after a git merge, the one that fits the project best. */
export function previousByName(
  lock: Lock,
  { installed }: Inventory,
  project: Project,
): Map<string, Previous> {
  const files = new Map(installed.map((file) => [file.path, file]));
  const rank = ({ id, entry, file }: Previous): number => {
    const version = project.dependencies.get(id.name)?.version;
    const fits = version !== undefined && describes(id.version, version);
    return (fits && id.version !== 'vx.x.x' ? 4 : 0) + (entry ? 2 : 0) + (file ? 1 : 0);
  };
  const byName = new Map<string, Previous>();
  for (const path of new Set([...Object.keys(lock.files), ...files.keys()])) {
    const id = idOfPath(path);
    if (!id) continue;
    const next = { path, id, entry: lock.files[path], file: files.get(path) };
    const known = byName.get(keyOf(id));
    if (!known || rank(next) >= rank(known)) byName.set(keyOf(id), next);
  }
  return byName;
}

/** Whether the file is the one that the lock describes, or an edit of it. */
export function isAsLocked({ entry, file }: Previous): boolean {
  if (!entry || entry.signature !== file?.header.signature) return false;
  return !file.isSigned || entry.integrity === (file.integrity ??= integrityOf(file.text));
}

/** The locked definition, if it is still for this Flow and can still be had. */
export async function lockedDefinition(
  previous: Previous,
  situation: Situation,
): Promise<Decision | undefined> {
  const { entry, id } = previous;
  const { project, catalog, rejected } = situation;
  if (entry?.type !== 'definition' || entry.origin === ADOPTED) return undefined;
  if (
    forFlow([{ ...id, flowRange: entry.flowRange ?? 'flow_all' }], project.flow.version).length ===
    0
  )
    return undefined;

  const hold = { type: 'hold', previous } as const;
  const isCurrent = isAsLocked(previous) && entry.flow === project.flow.version;
  const awaitsCheck = entry.checked === false && project.flow.installed !== undefined;
  // With everything in place there is no need to ask a source, which may be far away.
  const needsText = awaitsCheck || situation.request.overwrite || mayNotFit(entry, situation);
  if (isCurrent && entry.origin !== BUNDLED && !needsText) return hold;

  const offer = await catalog.revision({ ...id, name: entry.aliasOf ?? id.name }, entry);
  if (offer && !rejected.has(rejectionKey(offer))) return { type: 'offer', offer };
  if (isCurrent) return hold;
  const why = catalog.has(entry.origin)
    ? `is no longer in ${entry.origin}`
    : `is from ${entry.origin}, which is not among the sources`;
  situation.warn(
    `the locked revision ${entry.revision} of ${labelOf(id)} ${why}, so the current one takes its place`,
  );
  return undefined;
}

/** Whether a global may have to change hands, or a package that the definition imports has moved on. */
function mayNotFit({ without, deps = {} }: LockEntry, { project, previous }: Situation): boolean {
  const hasMoved = (name: string): boolean => {
    const before = previous.get(keyOf({ kind: 'npm', name }));
    const version = project.dependencies.get(name)?.version;
    return !before || (version !== undefined && !describes(before.id.version, version));
  };
  return (
    without !== undefined ||
    project.config.globals !== undefined ||
    Object.keys(deps).some(hasMoved)
  );
}
