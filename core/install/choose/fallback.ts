import { lineOf } from '../../catalog/versions.ts';
import type { Dependency } from '../../project/dependencies.ts';
import type { Project } from '../../project/project.ts';
import type { Convertible } from '../../typescript/conversion.ts';
import { typesPackageOf } from '../../typescript/detect.ts';
import { addsMatchers } from '../../typescript/matchers.ts';
import type { FileCandidate } from '../candidates/candidate.ts';
import {
  conversionCandidate,
  conversionId,
  type TypeScriptTypes,
} from '../candidates/conversion.ts';
import { keptCandidate } from '../candidates/kept.ts';
import { stubCandidate } from '../candidates/stub.ts';
import type { LockEntry } from '../lock.ts';
import { isAsLocked, keyOf, type Previous } from '../previous.ts';
import type { ChooseContext } from './context.ts';

// What a package can get when there is no definition for it.

export function absentDependency(name: string, from: string): Dependency {
  return { name, sections: [], isWorkspace: false, from };
}

/** What the checked code, and the Flow types of other packages, import of a package. */
function importsOf(name: string, { imports, implied }: Project): Convertible['imports'] {
  const modules = [imports.packages, implied.imports].flatMap((all) => [
    ...(all.get(name)?.modules ?? []),
  ]);
  const taken: Record<string, string[] | '*'> = {};
  for (const [module, { values, types, isWhole }] of modules.sort(([a], [b]) => (a < b ? -1 : 1))) {
    const known = taken[module] ?? [];
    taken[module] =
      isWhole || known === '*' ? '*' : [...new Set([...known, ...values, ...types])].sort();
  }
  return modules.length > 0 ? taken : undefined;
}

const isImported = (name: string, { imports, implied }: Project): boolean =>
  imports.packages.has(name) || implied.imports.has(name);

/** Undefined where the package has none. `locked` is the entry of its conversion, if it has one. */
export async function findTypeScriptTypes(
  { name, aliasOf, installed, from, sections }: Dependency,
  { project, intent, types }: ChooseContext,
  locked?: LockEntry,
): Promise<TypeScriptTypes | undefined> {
  if (!installed) return undefined;
  // A lock of format 1 may have a conversion of a hoisted `@types` package, which then stays.
  const takesAnyTypes = sections.length === 0 || locked?.packageVersion?.includes('+types.');
  const isHoisted = (other: string): boolean =>
    other !== name &&
    !(takesAnyTypes && other === typesPackageOf(name)) &&
    project.isHoisted(other, from);
  const conditions = project.flowconfig.option('module.system.node.package_export_condition');
  const imports = importsOf(name, project);
  const convertible = { name, installed, from, isHoisted, imports, conditions };
  const found = await types.typeScriptVersion(convertible);
  const mayFetch = intent.fetchesTypes ?? locked?.fetchTypes ?? project.config.fetchTypes;
  const version = found ?? (mayFetch ? installed.version : undefined);
  return version === undefined
    ? undefined
    : { convertible, version, aliasOf, mustFetch: found === undefined, needsShim: locked?.shim };
}

/** Whether a package's TypeScript types are to be converted; `if-cheap` where nothing imports it. */
function wantsConversion(
  dependency: Dependency,
  isRequested: boolean,
  { project, intent }: ChooseContext,
): boolean | 'if-cheap' {
  const { name, sections } = dependency;
  const setting = project.config.typescript;
  if (intent.convertsAll || isRequested || setting === true) return true;
  if (setting === false) return false;
  if (isImported(name, project) || setting?.includes(name)) return true;
  if (addsMatchers(dependency)) return true;
  // A dev dependency is seldom imported later.
  return (
    sections.some((section) => section !== 'dev') && (project.imports.hasCode ? 'if-cheap' : true)
  );
}

/** The conversion of the package's TypeScript types, if it has any and they are wanted. */
export async function* wantedConversion(
  dependency: Dependency,
  isRequested: boolean,
  context: ChooseContext,
): AsyncGenerator<FileCandidate> {
  const wanted = context.intent.generates && wantsConversion(dependency, isRequested, context);
  const types = wanted ? await findTypeScriptTypes(dependency, context) : undefined;
  if (types)
    yield {
      ...conversionCandidate(types, context),
      unimported: wanted === 'if-cheap' ? types.convertible : undefined,
    };
}

/** A stub needs its subpaths only once one is imported, and Flow reads them all on each check. */
function needsSubpaths(name: string, { imports }: Project): boolean {
  return (
    !imports.hasCode ||
    [...(imports.packages.get(name)?.modules.keys() ?? [])].some((module) => module !== name)
  );
}

/** The stub of a package that gets nothing better. `isPutOff`: it has a definition, which waits for an import. */
export async function stubInPlaceOfTypes(
  dependency: Dependency,
  context: ChooseContext,
  { isPutOff = false, requested = false },
): Promise<FileCandidate> {
  const { name } = dependency;
  const { project, failures, previous } = context;
  const unconvertible = failures.reasonFor(conversionId(name));
  const hasUnusedTypes =
    unconvertible === undefined &&
    project.config.typescript !== false &&
    wantsConversion(dependency, false, context) !== true &&
    (await findTypeScriptTypes(dependency, context)) !== undefined;
  // An edited stub keeps the form that it had, or the edit would have to be merged for nothing.
  const { entry, file } = previous.get(keyOf({ kind: 'npm', name })) ?? {};
  const isBare =
    !requested && !needsSubpaths(name, project) && (!file?.isEdited || entry?.bare === true);
  return stubCandidate(dependency, context, {
    unused: isPutOff || hasUnusedTypes || undefined,
    unconvertible,
    bare: isBare || undefined,
  });
}

/** The locked stub or conversion, as long as the package has not moved on, or `isHeld`. */
export async function* lockedFallback(
  previous: Previous,
  dependency: Dependency,
  context: ChooseContext,
  isHeld = false,
): AsyncGenerator<FileCandidate> {
  const { entry } = previous;
  const { project, intent, warn } = context;
  if (!entry || entry.type === 'definition') return;
  if (!entry.requested && !entry.shim && !isHeld && context.types.shipsFlow(dependency)) return;
  const isSameLine =
    dependency.version === undefined ||
    (entry.packageVersion !== undefined &&
      lineOf(dependency.version) === lineOf(entry.packageVersion));

  if (!dependency.installed && isSameLine) {
    // Without node_modules, what was made from the installed package is the best there is.
    if (isAsLocked(previous) && (entry.flow ?? project.flow.version) === project.flow.version)
      yield keptCandidate(previous, context);
    if (!entry.provisional)
      warn(
        `${previous.path} is made from the installed package, and ${dependency.name} is not installed`,
      );
  }
  if (entry.type === 'stub') {
    const isWantedNow =
      entry.provisional ||
      intent.convertsAll ||
      (entry.unused && isImported(dependency.name, project));
    const mayImprove = dependency.installed && !entry.requested && isWantedNow;
    const bare =
      entry.bare && (isHeld || !needsSubpaths(dependency.name, project)) ? true : undefined;
    if (isHeld || (isSameLine && !mayImprove))
      yield stubCandidate(dependency, context, { ...entry, bare });
    return;
  }
  const types = await findTypeScriptTypes(dependency, context, entry);
  if (types && (isHeld || types.version === entry.packageVersion))
    yield conversionCandidate(types, context);
}
