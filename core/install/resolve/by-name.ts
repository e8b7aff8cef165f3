import intersects from 'semver/ranges/intersects.js';
import { LibdefError } from '../../base/errors.ts';
import { forFlow, forVersion } from '../../catalog/select.ts';
import { closeNames } from '../../catalog/similar.ts';
import { compareVersions, describeFlowRange, npmRangeOf } from '../../catalog/versions.ts';
import type { Dependency } from '../../project/dependencies.ts';
import { allows, lowestVersion } from '../../project/specifier.ts';
import type { Named } from '../request.ts';
import { firstOffer, rejectionKey, type Decision, type Situation } from './choice.ts';
import { conversionOf, fallbackFor, stubFor } from './fallback.ts';

/** What `install NAME[@RANGE]` gives. `present` is the package as the project has it, if at all. */
export async function installByName(
  { name, range }: Named,
  present: Dependency | undefined,
  situation: Situation,
): Promise<Decision> {
  const flow = situation.project.flow.version;
  const isInRange =
    range === undefined ||
    (range !== '*' && present?.version !== undefined && allows(range, present.version));
  const version = isInRange ? present?.version : undefined;
  const real = present?.aliasOf ?? name;
  const offer = await firstOffer({ kind: 'npm', name: real }, situation, (offers) =>
    version === undefined
      ? forFlow(offers, flow).find((candidate) =>
          intersects(range ?? '*', caretOf(candidate.version)),
        )
      : forVersion(offers, version, flow),
  );
  if (offer) return offer;

  const fallback =
    present && (isInRange || range === '*')
      ? await fallbackFor(present, true, situation)
      : undefined;
  // A stub is what a dependency gets anyway, but it is no answer to a request for a version.
  const isDependency = situation.project.dependencies.has(name);
  const isLastResort =
    fallback?.type === 'stub' || (fallback?.type === 'nothing' && fallback.reason === 'skipped');
  if (
    fallback &&
    (!isLastResort || (isDependency && range === undefined && fallback.type === 'stub'))
  )
    return fallback;
  throw await notFound(real, range ?? version, situation);
}

function caretOf(pattern: string): string {
  return `^${npmRangeOf(pattern).replace(/-.*/, '')}`;
}

async function notFound(
  name: string,
  wanted: string | undefined,
  { catalog, project, rejected }: Situation,
): Promise<LibdefError> {
  const offers = (await catalog.all('npm', name)).sort((a, b) =>
    compareVersions(a.version, b.version),
  );
  const what = `there is no definition for ${wanted === undefined ? name : `${name}@${wanted}`}`;
  if (offers.length > 0) {
    const usable = forFlow(offers, project.flow.version);
    const versions = offers.map((offer) => {
      const remark =
        rejected.get(rejectionKey(offer)) ??
        (usable.includes(offer) ? undefined : `Flow ${describeFlowRange(offer.flowRange)}`);
      return npmRangeOf(offer.version) + (remark ? ` (${remark})` : '');
    });
    return new LibdefError('not-found', `${what} on Flow ${project.flow.version}`, {
      mend: `These versions exist: ${[...new Set(versions)].join(', ')}.`,
    });
  }
  const close = closeNames(
    name,
    (await catalog.list()).map((listing) => listing.name),
  );
  const advice = `For an untyped stub, run \`libdef create-stub ${name}\`.`;
  return new LibdefError('not-found', what, {
    mend: close.length > 0 ? `Close names: ${close.join(', ')}.\n${advice}` : advice,
  });
}

/** What `create-stub NAME` gives. */
export async function stubByName(
  { name, range }: Named,
  present: Dependency | undefined,
  situation: Situation,
): Promise<Decision> {
  const dependency = present ?? {
    name,
    version: lowestVersion(range),
    sections: [],
    isWorkspace: false,
    from: situation.project.root,
  };
  if (!situation.request.typescript) return stubFor(dependency);
  const conversion = await conversionOf(dependency, situation);
  if (conversion) return conversion;
  if (situation.rejected.has(rejectionKey(name))) return stubFor(dependency);
  throw dependency.installed
    ? new LibdefError('not-found', `${name} has no TypeScript types`, {
        mend: `Install its @types package, pass --fetch-types, or leave out --typescript.`,
      })
    : new LibdefError(
        'not-found',
        `${name} is not installed, so its TypeScript types cannot be read`,
        {
          mend: `Run \`npm install ${name}\` first.`,
        },
      );
}
