import path from 'node:path';
import type { Context } from '../base/context.ts';
import { isInside, relativePath, resolveWritten } from '../project/folders.ts';
import type { FlowRoot } from '../project/locate.ts';
import { readManifest } from '../project/manifest.ts';
import { readProject, type Project } from '../project/project.ts';
import { openCatalog } from '../sources/open.ts';
import { withBase } from './bases.ts';
import { takeInventory, type Inventory } from './inventory.ts';
import { formatLock, LOCK_VERSION, readLock, type Lock, type StoredLock } from './lock.ts';
import { plan, type PlanInput, type Step } from './plan.ts';
import { produce, type Production } from './produce/produce.ts';
import type { Request } from './request.ts';
import { keyOf, type Choice, type Situation } from './resolve/choice.ts';
import { previousByName } from './resolve/previous.ts';
import { resolve } from './resolve/resolve.ts';

const DEFAULT_FOLDER = 'flow-typed';

/** All that a command would do to one Flow root, as plain data. */
export interface Plan {
  project: Project;
  inventory: Inventory;
  steps: Step[];
  stored: StoredLock;
  lock: Lock;
  changesLock: boolean;
  /** Whether flow-typed's repository is among the sources. */
  usesFlowTyped: boolean;
  warnings: string[];
}

/** read project -> resolve each name -> render for this Flow -> plan. Nothing in the project is written. */
export async function preparePlan(
  flowRoot: FlowRoot,
  request: Request,
  context: Context,
): Promise<Plan> {
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const { root } = flowRoot;
  const stored = await readLock(root, warn);
  const libdefFolder = libdefFolderOf(root, request.libdefDir, stored.lock);
  const { packages, guests } = await withRememberedGuests(flowRoot, stored.lock);
  const project = await readProject(
    { ...flowRoot, packages },
    { libdefFolder, flowVersion: request.flowVersion, cache: context.cache },
    warn,
  );
  const catalog = await openCatalog(project.config, request, context, warn);

  const { cache } = context;
  const inventory = await takeInventory(project, cache);
  inventory.installed = await Promise.all(
    inventory.installed.map((file) =>
      withBase(file, { project, lock: stored.lock, catalog, cache }),
    ),
  );
  const previous = previousByName(stored.lock, inventory, project);
  const ownModules = new Set(inventory.own.flatMap(({ outline }) => outline.modules));
  const { choices, wanted } = await chooseAndProduce(
    { project, request, catalog, inventory, previous, ownModules, warn },
    context,
  );

  const merge = await merger(inventory, wanted, project.flow.version);
  const steps = plan({
    choices,
    wanted,
    inventory,
    merge,
    locked: stored.lock.files,
    overwrite: request.overwrite ?? false,
  });
  const folder = isInside(libdefFolder, root) ? relativePath(root, libdefFolder) : DEFAULT_FOLDER;
  const lock: Lock = {
    lockVersion: LOCK_VERSION,
    folder: folder === DEFAULT_FOLDER ? undefined : folder,
    packageDirs:
      guests.length > 0
        ? guests.map((guest) => relativePath(root, guest.folder)).sort()
        : undefined,
    files: Object.fromEntries(
      steps.flatMap(({ path: file, entry }) => (file && entry ? [[file, entry]] : [])),
    ),
  };
  const changesLock =
    stored.text === undefined || stored.isDamaged || formatLock(lock) !== formatLock(stored.lock);
  return {
    project,
    inventory,
    steps,
    stored,
    lock,
    changesLock,
    usesFlowTyped: catalog.has('flow-typed'),
    warnings: [...warnings],
  };
}

/** The flag, else what the lock remembers of it. A lock cannot send an install out of the project. */
function libdefFolderOf(root: string, flag: string | undefined, lock: Lock): string {
  if (flag !== undefined) return resolveWritten(root, flag);
  const remembered = resolveWritten(root, lock.folder ?? DEFAULT_FOLDER);
  return remembered !== root && isInside(remembered, root)
    ? remembered
    : path.join(root, DEFAULT_FOLDER);
}

async function withRememberedGuests(
  flowRoot: FlowRoot,
  { packageDirs = [] }: Lock,
): Promise<FlowRoot> {
  const folders = packageDirs.map((written) => resolveWritten(flowRoot.root, written));
  const absent = folders.filter(
    (folder) => !flowRoot.packages.some((known) => known.folder === folder),
  );
  const remembered = (await Promise.all(absent.map(readManifest))).filter(
    (manifest) => manifest !== undefined,
  );
  return {
    ...flowRoot,
    packages: [...flowRoot.packages, ...remembered],
    guests: [...flowRoot.guests, ...remembered],
  };
}

/** What turns out to be unusable is set aside, and the choices are made again without it. */
async function chooseAndProduce(
  facts: Omit<Situation, 'rejected'>,
  context: Context,
): Promise<{ choices: Choice[]; wanted: Production['wanted'] }> {
  const rejected = new Map<string, string>();
  for (;;) {
    const situation = { ...facts, rejected };
    const choices = await resolve(situation);
    const production = await produce(choices, situation, context);
    if (production.rejected.size === 0) {
      return {
        choices: [...choices.values()].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)),
        wanted: production.wanted,
      };
    }
    for (const [key, reason] of production.rejected) rejected.set(key, reason);
  }
}

/** Loads the parser only if an edited file has a new text to meet. */
async function merger(
  { installed }: Inventory,
  wanted: Production['wanted'],
  flowVersion: string,
): Promise<PlanInput['merge']> {
  const isNeeded = installed.some(({ id, isEdited, header }) => {
    const next = wanted.get(keyOf(id));
    return isEdited && next !== undefined && next.entry.signature !== header.signature;
  });
  if (!isNeeded) return () => undefined;
  const { carryEdits } = await import('./merge.ts');
  return (file, next) => carryEdits(file, next, flowVersion);
}
