import type { DefinitionKind } from '../catalog/definition.ts';
import type { Project } from '../project/project.ts';
import { relativePath } from '../project/folders.ts';
import { shareToReport } from './build/extensions.ts';
import { unlessEmpty } from './candidates/entry-fields.ts';
import { heldKeyOf } from './choose/holds.ts';
import { setupProblemsOf } from './setup-problems.ts';
import { headerOf, STUB_REVISION } from './signature.ts';
import { ADOPTED, type LockEntry } from './lock.ts';
import type { Action, Step } from './plan.ts';
import type { Plan } from './prepare.ts';
import type { Exemption } from './candidates/candidate.ts';

/** One name in a report. docs/commands.md explains each field, as `--json` prints them. */
export interface Item {
  name: string;
  kind: DefinitionKind;
  version?: string;
  isDependency: boolean;
  types: LockEntry['type'] | Exemption;
  action: Action;
  file?: string;
  origin?: string;
  revision?: string;
  replaces?: string;
  edited?: true;
  backup?: string;
  beside?: string;
  neededBy?: string;
  overridden?: true;
  overrideFrom?: string;
  extendedBy?: string[];
  notApplied?: string[];
  typed?: number;
  losses?: string[];
  note?: string;
  importers?: number;
  unlisted?: true;
  held?: string;
  errors?: string[];
}

/** What a command did to one Flow root, or would do. Paths are relative to `root`. */
export interface Report {
  root: string;
  flow: string;
  changed: boolean;
  changesLock: boolean;
  /** The names whose new text conflicts with the user's edits, and waits beside their file. */
  waiting: string[];
  items: Item[];
  warnings: string[];
  hints: string[];
}

export function reportOf(plan: Plan): Report {
  const { project, steps, changesLock } = plan;
  const folder = relativePath(project.root, project.libdefFolder);
  const items = steps.filter(isWorthTelling).map((step) => itemOf(step, folder, plan));
  const problems = setupProblemsOf(plan);
  return {
    root: project.root,
    flow: project.flow.version,
    changed: changesLock || steps.some(({ operations }) => operations.length > 0),
    changesLock,
    waiting: problems.flatMap(({ code, name }) => (code === 'pending-update' && name) || []),
    items,
    warnings: [
      ...plan.warnings,
      ...problems.map(({ message, mend }) => `${message}. ${mend}`),
      ...warningsOn(plan),
    ],
    hints: hintsOn(plan, items),
  };
}

function isWorthTelling({ outcome: { candidate, isBystander, neededBy }, action }: Step): boolean {
  if (action !== 'none') return true;
  if (isBystander || candidate.kind !== 'none') return !isBystander;
  return (
    candidate.reason !== 'not-needed' &&
    !(/^(built-in|ships-flow|own-libdef|ignored|types-package)$/.test(candidate.reason) && neededBy)
  );
}

function itemOf(step: Step, folder: string, { project, harms, unapplied }: Plan): Item {
  const { outcome, entry, action } = step;
  const { name, kind, candidate, file } = outcome;
  const inRoot = (each: string | undefined): string | undefined => each && `${folder}/${each}`;
  return {
    name,
    kind,
    version: outcome.dependency?.version,
    isDependency: kind === 'npm' && project.dependencies.has(name),
    types:
      candidate.kind === 'none'
        ? candidate.reason
        : (entry?.type ?? (outcome.held ? typeOfText(file?.text) : 'own-libdef')),
    action,
    file: inRoot(file?.path),
    origin: entry?.origin,
    revision: entry?.revision,
    replaces: inRoot(step.replaces),
    edited: file?.edits || outcome.pendingUpdate ? true : undefined,
    backup: inRoot(step.backup),
    beside: inRoot(step.beside),
    neededBy: outcome.neededBy,
    overridden: entry?.overrides === undefined ? undefined : true,
    overrideFrom: entry?.catalogOverride?.origin,
    extendedBy: unlessEmpty(Object.keys(entry?.extendedBy ?? {}).filter((each) => each !== name)),
    notApplied: kind === 'npm' ? unapplied[name] : undefined,
    typed: shareToReport(entry?.typed, unapplied[name]),
    losses: action !== 'none' && file?.losses?.length ? file.losses : undefined,
    note:
      outcome.note ??
      (entry?.shim && action !== 'none'
        ? 'its own Flow types leave your imports `any`'
        : undefined),
    importers:
      kind === 'npm' && project.imports.hasCode
        ? (project.imports.packages.get(name)?.importers.size ?? 0)
        : undefined,
    unlisted: (kind === 'npm' && isUnlisted(name, project) && file !== undefined) || undefined,
    held: outcome.held?.reason,
    errors: harms?.get(heldKeyOf(outcome)),
  };
}

export function isUnlisted(name: string, { implied }: Project): boolean {
  const dependency = implied.packages.get(name);
  return dependency?.installed !== undefined && dependency.neededBy === undefined;
}

/** For a file that the lock does not have. */
export const typeOfText = (text = ''): 'stub' | 'definition' =>
  headerOf(text)?.revision === STUB_REVISION ? 'stub' : 'definition';

function warningsOn(plan: Plan): string[] {
  const {
    steps,
    project: { flow },
  } = plan;
  // The user cannot mend these, so they are told once.
  const warnings = steps.flatMap(({ action, entry }) => {
    const { origin, problems = [] } = (action !== 'none' && entry?.catalogOverride) || {};
    return problems
      .filter(({ kind }) => kind !== 'needless')
      .map(({ place, message }) => `${place} in ${origin}: ${message}. The rest of it applies`);
  });
  const unchecked = steps
    .filter(({ entry, outcome }) => entry?.checked === false && !outcome.isBystander)
    .map(({ outcome }) => outcome.name);
  if (unchecked.length > 0) {
    const names =
      unchecked.length > 6
        ? `${unchecked.slice(0, 5).join(', ')} and ${unchecked.length - 5} more`
        : unchecked.join(', ');
    warnings.push(
      `unchecked, because Flow ${flow.version} is not installed in the project: ${names}. Install flow-bin, then run \`libdef install\``,
    );
  }
  return warnings;
}

const MAX_NAMES_IN_A_HINT = 4;

function hintsOn(
  { project, inventory, steps, usesFlowTyped, stored, harms }: Plan,
  items: readonly Item[],
): string[] {
  const hints: string[] = [];
  const outdated = inventory.own
    .filter(({ needsMigration }) => needsMigration)
    .map(({ file }) => relativePath(project.root, file));
  if (outdated.length > 0) {
    const which =
      outdated.length === 1
        ? `${outdated[0]} has`
        : `${outdated[0]} and ${outdated.length - 1} more of your libdefs have`;
    hints.push(`${which} syntax that this Flow refuses. \`libdef migrate\` repairs it.`);
  }
  if (steps.some(({ action, entry }) => action === 'add' && entry?.provisional))
    hints.push(
      'A package that is not installed gets a stub. Once it is, `libdef install` looks for its own types.',
    );
  const gainsTypes = items.some(
    ({ action, types }) => action !== 'none' && (types === 'definition' || types === 'converted'),
  );
  if (stored.text === undefined && project.imports.hasCode && gainsTypes && !harms)
    hints.push(
      'New types can show new errors. To take only those that show none, undo this and run `libdef update --keep-green`.',
    );
  if (items.some(({ held }) => held))
    hints.push('`libdef update NAME` releases a package that is held.');
  const stubs = items
    .filter(({ importers }) => importers !== 0)
    .filter(
      ({ types, action, origin }) => types === 'stub' && action === 'add' && origin !== ADOPTED,
    )
    .map(({ name }) => name);
  // By name, as for all packages that source would also take the place of the bundled definitions.
  const names = stubs.length > MAX_NAMES_IN_A_HINT ? 'NAME' : stubs.join(' ');
  if (!usesFlowTyped && stubs.length > 0)
    hints.push(
      `flow-typed may have definitions for the stubs: \`libdef update ${names} --source flow-typed\`.`,
    );
  return hints;
}
