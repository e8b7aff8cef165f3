import type { Context } from '../base/context.ts';
import { caseClashesAmong } from '../base/letter-case.ts';
import { LibdefError } from '../base/errors.ts';
import { listFolder } from '../base/read.ts';
import type { Folders } from '../base/transaction.ts';
import type { OverrideProblem } from '../overrides/changes.ts';
import type { Unapplied } from '../overrides/extend.ts';
import { FLOWCONFIG } from '../project/flowconfig.ts';
import { isInside, relativePath, resolveWritten } from '../project/folders.ts';
import { avoidIgnoredFolders, stopsFlow } from '../project/ignored-folders.ts';
import type { FlowRoot } from '../project/locate.ts';
import { readManifest } from '../project/manifest.ts';
import { readProject, type Project } from '../project/project.ts';
import { openCatalog } from '../sources/open.ts';
import { PackageReader } from '../typescript/package-contents.ts';
import { withBase } from './bases.ts';
import { buildFiles } from './build/build-files.ts';
import { joinUnapplied } from './build/extensions.ts';
import type { BuildContext } from './build/file-in-progress.ts';
import { unlessEmpty } from './candidates/entry-fields.ts';
import type { ChooseContext } from './choose/context.ts';
import { Failures } from './choose/failures.ts';
import { heldKeyOf } from './choose/holds.ts';
import { intentOf } from './intent.ts';
import { takeInventory, type Inventory } from './inventory.ts';
import { openRoot } from './libdef-folder.ts';
import { checkFrozen, lockChanges } from './lock-changes.ts';
import { followsOldRules } from './lock-format-1.ts';
import { DEFAULT_FOLDER, idOfPath, LOCK_VERSION, type Lock, type StoredLock } from './lock.ts';
import { packageTypesOf } from './package-types.ts';
import { plan, type Step } from './plan.ts';
import { previousByName } from './previous.ts';
import type { Request } from './request.ts';
import { planShims } from './shims.ts';

/** All that a command would do to one Flow root, as plain data. */
export interface Plan {
  project: Project;
  folders: Folders;
  inventory: Inventory;
  steps: Step[];
  /** What the choices were made from. */
  choosing: ChooseContext;
  overrideProblems: OverrideProblem[];
  /** What each package adds to others that could not be applied. */
  unapplied: Unapplied;
  stored: StoredLock;
  lock: Lock;
  changesLock: boolean;
  /** Whether flow-typed's repository is among the sources. */
  usesFlowTyped: boolean;
  warnings: string[];
  /** What `--keep-green` found, for each name that it holds now, by `heldKeyOf`. */
  harms?: ReadonlyMap<string, string[]>;
}

/** read the project -> choose for each name -> build -> plan. */
export async function preparePlan(
  flowRoot: FlowRoot,
  request: Request,
  context: Context,
): Promise<Plan> {
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const { root } = flowRoot;
  const { cache } = context;
  const intent = intentOf(request);
  const { stored, libdefFolder, folders } = await openRoot(root, request, warn);
  const { packages, guests } = await withRememberedGuests(flowRoot, stored.lock);
  const flowconfigName = request.flowconfigName ?? stored.lock.flowconfigName;
  const project = await readProject(
    { ...flowRoot, packages, flowconfigName },
    { libdefFolder, flowVersion: request.flowVersion, cache },
    warn,
  );
  const catalog = await openCatalog(project.config, request, context, warn);
  const inventory = await takeInventory(project, stored.lock, cache);
  inventory.installed = await Promise.all(
    inventory.installed.map((file) =>
      withBase(file, { project, lock: stored.lock, catalog, cache }),
    ),
  );

  const reader = new PackageReader(cache);
  const build: BuildContext = {
    project,
    intent,
    catalog,
    inventory,
    lock: stored.lock,
    previous: previousByName(stored.lock, inventory, project),
    ownModules: new Set([
      ...inventory.own.flatMap(({ summary }) => summary.modules),
      ...project.imports.declaredModules,
    ]),
    types: packageTypesOf(project, reader, context),
    placeOf: (file) =>
      followsOldRules({ lock: stored.lock, intent }) ? file : avoidIgnoredFolders(file, project),
    failures: new Failures(),
    settled: new Map(),
    refusedChanges: new Map(),
    overrideProblems: [],
    extensions: new Map(),
    unapplied: {},
    reader,
    cache,
    context,
    warn,
  };
  const outcomes = await buildFiles(build);
  const steps = plan(outcomes, inventory);
  caseClashesAmong(outcomes.flatMap(({ file }) => file?.path ?? [])).forEach(warn);
  const shimmed = Object.entries(stored.lock.files).flatMap(
    ([file, { shim }]) => (shim && idOfPath(file)?.name) || [],
  );
  planShims(steps, new Set(shimmed), project, inventory);
  refuseToStopFlow(steps, project);
  // A command about some names leaves the holds of the others alone.
  const isAside = (key: string): boolean =>
    intent.names.length > 0 && !intent.names.some(({ name }) => key.replace(/^\w+\//, '') === name);
  const held = Object.fromEntries([
    ...Object.entries(stored.lock.held ?? {}).filter(([key]) => isAside(key)),
    ...outcomes.flatMap((outcome) =>
      outcome.held ? [[heldKeyOf(outcome), outcome.held] as const] : [],
    ),
  ]);

  const folder = isInside(libdefFolder, root) ? relativePath(root, libdefFolder) : DEFAULT_FOLDER;
  const lock: Lock = {
    lockVersion: LOCK_VERSION,
    folder: folder === DEFAULT_FOLDER ? undefined : folder,
    packageDirs:
      guests.length > 0
        ? guests.map((guest) => relativePath(root, guest.folder)).sort()
        : undefined,
    flowconfigName: flowconfigName === FLOWCONFIG ? undefined : flowconfigName,
    held: unlessEmpty(held),
    files: Object.fromEntries(
      steps.flatMap(({ outcome: { file }, entry }) => (file && entry ? [[file.path, entry]] : [])),
    ),
  };
  const changes = lockChanges(stored.lock, lock);
  if (intent.isFrozen) checkFrozen(root, stored, changes, [...warnings]).forEach(warn);
  const changesLock =
    !intent.isFrozen && (stored.text === undefined || stored.isDamaged || changes.length > 0);
  const usesFlowTyped = catalog.has('flow-typed');
  return {
    project,
    folders,
    inventory,
    steps,
    choosing: build,
    overrideProblems: [
      ...build.overrideProblems,
      ...steps.flatMap(({ entry }) => entry?.overrideProblems ?? []),
    ],
    unapplied: joinUnapplied([
      build.unapplied,
      ...steps.map(({ entry }) => entry?.notExtendedBy ?? {}),
    ]),
    stored,
    lock,
    changesLock,
    usesFlowTyped,
    warnings: [...warnings],
  };
}

/** See ignored-folders.ts. Files can avoid every folder but the libdef folder itself. */
function refuseToStopFlow(steps: readonly Step[], project: Project): void {
  const { libdefFolder, flowconfig } = project;
  const isFirstWrite =
    steps.some(({ action }) => action === 'add') && listFolder(libdefFolder).length === 0;
  if (!isFirstWrite || !flowconfig.libs.includes(libdefFolder) || !stopsFlow(libdefFolder, project))
    return;
  throw new LibdefError(
    'invalid-config',
    `an [ignore] line of ${flowconfig.name} matches ${libdefFolder}, and with that folder Flow would check nothing`,
    {
      mend: 'Change that line, or choose another folder with --libdefDir and list it under [libs].',
    },
  );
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
