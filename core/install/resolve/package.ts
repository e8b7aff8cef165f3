import { forFlow, forVersion } from '../../catalog/select.ts';
import { describes, lineOf } from '../../catalog/versions.ts';
import type { Dependency } from '../../project/dependencies.ts';
import type { InstalledFile } from '../inventory.ts';
import type { Named } from '../request.ts';
import { STUB_REVISION } from '../signature.ts';
import { coverageKey, firstOffer, keyOf, nothing, rejectionKey } from './choice.ts';
import type { Choice, Decision, Exemption, Previous, Situation, Subject } from './choice.ts';
import { fallbackFor, lockedFallback } from './fallback.ts';
import { lockedDefinition } from './previous.ts';

/** "What a dependency gets" in docs/commands.md, for one name. `named` is what the user typed for it. */
export async function choosePackage(
  name: string,
  named: Named | undefined,
  situation: Situation,
): Promise<Choice> {
  const { project, request } = situation;
  const previous = situation.previous.get(keyOf({ kind: 'npm', name }));
  const declared = project.dependencies.get(name);
  const asked = request.command === 'update' ? undefined : named;
  // flow-typed keeps no record, so a file of its that no dependency explains was installed by name.
  const wasRequested = previous?.entry
    ? previous.entry.requested
    : previous?.file?.isForeign && !declared;
  const requested = asked !== undefined || wasRequested === true;
  const dependency = declared ?? (requested ? await undeclared(name, situation) : undefined);
  const subject: Subject = { kind: 'npm', name, dependency, requested };
  if (!dependency && !requested) return { ...subject, ...nothing('not-needed') };

  const exemption = exemptionOf(subject, asked !== undefined, situation);
  if (exemption) return { ...subject, ...nothing(exemption) };
  if (!asked && declared && isLeftOut(declared, situation))
    return { ...subject, ...holdOr('ignored', previous) };

  const line = declared?.version === undefined ? undefined : lineOf(declared.version);
  const isPinned = line !== undefined && previous?.entry?.pinnedAgainst === line;
  const decision = asked
    ? await chooseAsked(asked, dependency, previous, situation)
    : await chooseAgain(
        subject,
        isPinned || !declared ? previous?.id.version : declared.version,
        previous,
        situation,
      );

  const disagrees =
    decision.type === 'offer' &&
    declared?.version !== undefined &&
    !describes(decision.offer.version, declared.version);
  const pinnedAgainst = (asked ? disagrees : isPinned) ? line : undefined;
  return {
    ...subject,
    ...decision,
    pinnedAgainst,
    note: noteOn(decision, subject, asked !== undefined, situation),
  };
}

async function undeclared(name: string, { project }: Situation): Promise<Dependency | undefined> {
  const installed = await project.packages.find(name, project.root);
  return (
    installed && {
      name,
      version: installed.version,
      installed,
      sections: [],
      isWorkspace: false,
      from: project.root,
    }
  );
}

function exemptionOf(
  { name, dependency }: Subject,
  isAsked: boolean,
  situation: Situation,
): Exemption | undefined {
  if (name === 'react') return 'built-in';
  if (name === 'flow-bin' || name === 'libdef') return 'tool';
  if (name.startsWith('@types/')) return 'types-package';
  if (situation.ownModules.has(name)) return 'own-libdef';
  if (situation.rejected.has(coverageKey(name))) return 'covered';
  const previous = situation.previous.get(keyOf({ kind: 'npm', name }));
  if (isAsked || previous?.entry?.requested) return undefined;
  if (dependency?.isWorkspace) return 'workspace';
  return situation.project.isIgnored(name) ? 'ignored' : undefined;
}

/** `--ignoreDeps bundled` is about packages that are under "dependencies" too. */
function isLeftOut({ sections }: Dependency, { request: { ignoreDeps = [] } }: Situation): boolean {
  const isIgnored = (section: Dependency['sections'][number]): boolean =>
    ignoreDeps.includes(section);
  return sections.every(isIgnored) || (sections.includes('bundled') && isIgnored('bundled'));
}

/** A flag that leaves a package out of one run takes nothing away from it. */
function holdOr(reason: Exemption, previous: Previous | undefined): Decision {
  return previous?.file ? { type: 'hold', previous } : nothing(reason);
}

const isStub = (file: InstalledFile): boolean => file.header.revision === STUB_REVISION;

async function chooseAsked(
  named: Named,
  dependency: Dependency | undefined,
  previous: Previous | undefined,
  situation: Situation,
): Promise<Decision> {
  const { request } = situation;
  const file = previous?.file;
  if (file?.isForeign && !request.overwrite && (!isStub(file) || file.isEdited))
    return { type: 'adopt', file };
  const { installByName, stubByName } = await import('./by-name.ts');
  return (request.command === 'create-stub' ? stubByName : installByName)(
    named,
    dependency,
    situation,
  );
}

/** For a name that the project or the lock has. `version` may be a pattern, or unknown. */
async function chooseAgain(
  subject: Subject,
  version: string | undefined,
  previous: Previous | undefined,
  situation: Situation,
): Promise<Decision> {
  const { project, request, catalog } = situation;
  const { name, dependency, requested = false } = subject;
  const isUpdate = request.command === 'update';
  const target = version === 'vx.x.x' ? dependency?.version : version;
  const fits =
    previous !== undefined &&
    (target === undefined || describes(previous.id.version, target)) &&
    previous.entry?.aliasOf === dependency?.aliasOf;

  // The user's code imports the type names of flow-typed's file, so only a stub or a bump gives way.
  const foreign = previous?.file?.isForeign ? previous.file : undefined;
  if (foreign && fits && !(isUpdate && isStub(foreign) && !foreign.isEdited))
    return { type: 'adopt', file: foreign };

  const keepLocked = async (): Promise<Decision | undefined> => {
    if (!fits) return undefined;
    const known = dependency ?? { name, sections: [], isWorkspace: false, from: project.root };
    return (
      (await lockedDefinition(previous, situation)) ?? lockedFallback(previous, known, situation)
    );
  };
  const locked = isUpdate ? undefined : await keepLocked();
  if (locked) return locked;

  const offer = await firstOffer(
    { kind: 'npm', name: dependency?.aliasOf ?? name },
    situation,
    (offers) =>
      target === undefined
        ? forFlow(offers, project.flow.version)[0]
        : forVersion(offers, target, project.flow.version),
  );
  if (offer) return offer;
  // A definition that came from a one-off `--source` is still better than a stub.
  const isOrphan = previous?.entry?.type === 'definition' && !catalog.has(previous.entry.origin);
  const kept = isUpdate && (isOrphan || !dependency?.installed) ? await keepLocked() : undefined;
  if (kept) return kept;

  const fallback = dependency
    ? await fallbackFor(dependency, requested, situation)
    : nothing('missing');
  const isNoBetter =
    fallback.type === 'stub' || (fallback.type === 'nothing' && fallback.reason !== 'ships-flow');
  if (foreign && isNoBetter) return { type: 'adopt', file: foreign };
  return fallback.type === 'nothing' && isNoBetter
    ? holdOr(fallback.reason, fits ? previous : undefined)
    : fallback;
}

function noteOn(
  decision: Decision,
  { name }: Subject,
  isAsked: boolean,
  { rejected }: Situation,
): string | undefined {
  if (decision.type === 'adopt' && isAsked)
    return 'flow-typed installed it; --overwrite swaps it for ours';
  const failure = decision.type === 'stub' ? rejected.get(rejectionKey(name)) : undefined;
  return failure && `its TypeScript types were not converted: ${failure}`;
}
