import { lineOf } from '../../catalog/versions.ts';
import type { Dependency } from '../../project/dependencies.ts';
import { shipsFlowTypes } from '../../project/ships-flow.ts';
import { typesVersionOf } from '../../typescript/detect.ts';
import { nothing, rejectionKey, type Decision, type Previous, type Situation } from './choice.ts';
import { isAsLocked } from './previous.ts';

// What a package gets when there is no definition for it.

const lineOfDependency = ({ version }: Dependency): string | undefined =>
  version === undefined ? undefined : lineOf(version);

export const stubFor = (dependency: Dependency): Decision => ({
  type: 'stub',
  line: lineOfDependency(dependency),
});

function hasOwnFlowTypes({ installed }: Dependency, { project }: Situation): boolean {
  return (
    installed !== undefined &&
    project.packages.isSeenByFlow &&
    shipsFlowTypes(installed, project.flowconfig)
  );
}

export function fetchesTypes({ project, request }: Situation): boolean {
  return request.fetchTypes ?? project.config.fetchTypes ?? false;
}

export async function conversionOf(
  { name, installed, from }: Dependency,
  situation: Situation,
): Promise<Decision | undefined> {
  if (!installed || situation.rejected.has(rejectionKey(name))) return undefined;
  const convertible = { name, installed, from };
  const found = await typesVersionOf(convertible, situation.project.packages);
  const typesVersion = found ?? (fetchesTypes(situation) ? installed.version : undefined);
  return typesVersion === undefined ? undefined : { type: 'convert', convertible, typesVersion };
}

/** Dev tools are seldom imported by checked code, so they are converted only on request. */
function wantsConversion(
  { name, sections }: Dependency,
  isRequested: boolean,
  { project, request }: Situation,
): boolean {
  const setting = project.config.typescript;
  if (request.typescript || isRequested || setting === true) return true;
  return (
    setting !== false &&
    (sections.some((section) => section !== 'dev') || (setting?.includes(name) ?? false))
  );
}

/** The package's own Flow types, else its TypeScript types, else a stub. */
export async function fallbackFor(
  dependency: Dependency,
  isRequested: boolean,
  situation: Situation,
): Promise<Decision> {
  if (hasOwnFlowTypes(dependency, situation)) return nothing('ships-flow');
  if (situation.request.skip) return nothing('skipped');
  const conversion =
    wantsConversion(dependency, isRequested, situation) &&
    (await conversionOf(dependency, situation));
  return conversion || stubFor(dependency);
}

/** The locked stub or conversion, as long as the package has not moved on. */
export async function lockedFallback(
  previous: Previous,
  dependency: Dependency,
  situation: Situation,
): Promise<Decision | undefined> {
  const { entry } = previous;
  if (!entry || entry.type === 'definition') return undefined;
  if (!entry.requested && hasOwnFlowTypes(dependency, situation)) return undefined;
  const line = lineOfDependency(dependency);
  const isSameLine =
    line === undefined ||
    (entry.packageVersion !== undefined && line === lineOf(entry.packageVersion));

  // Without node_modules, what was made from the installed package is the best there is.
  if (
    !dependency.installed &&
    isSameLine &&
    isAsLocked(previous) &&
    (entry.flow ?? situation.project.flow.version) === situation.project.flow.version
  ) {
    return { type: 'hold', previous };
  }
  if (!dependency.installed && isSameLine && !entry.provisional)
    situation.warn(
      `${previous.path} is made from the installed package, and ${dependency.name} is not installed`,
    );
  if (entry.type === 'stub') {
    const isOutdone =
      dependency.installed &&
      !entry.requested &&
      (entry.provisional || situation.request.typescript);
    return isSameLine && !isOutdone ? stubFor(dependency) : undefined;
  }

  const conversion = await conversionOf(dependency, situation);
  return conversion?.type === 'convert' && conversion.typesVersion === entry.packageVersion
    ? conversion
    : undefined;
}
