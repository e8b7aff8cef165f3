import type { Cache } from '../../base/cache.ts';
import { installPathOf, labelOf, REVISION_PREFIX } from '../../catalog/definition.ts';
import { canonicalEnvironment } from '../../catalog/environments.ts';
import { inDialect } from '../../catalog/prepare.ts';
import { describeFlowRange, lineOf } from '../../catalog/versions.ts';
import { outlineOrGuess } from '../inventory.ts';
import { ADOPTED, type LockEntry } from '../lock.ts';
import { keyOf, type Choice, type Situation } from '../resolve/choice.ts';
import { isAsValidated } from '../resolve/needs.ts';
import { bodyOf, STUB_REVISION } from '../signature.ts';
import { STUB_VERSION, stubBody, stubVersionLine } from '../stub.ts';
import { bodyOfOffer, fitted } from './offer-text.ts';

/** A file that is yet to be made, with all that is known of it beforehand. */
export interface Draft {
  choice: Choice;
  path: string;
  versionLine: string;
  entry: Omit<LockEntry, 'integrity' | 'signature'>;
  /** The file in place will not do, whatever the lock says of it. */
  isStale?: boolean;
  /** What follows the header. A conversion has none: those are made together, after the others. */
  body?(): Promise<string>;
}

interface Workshop {
  situation: Situation;
  choices: ReadonlyMap<string, Choice>;
  without: readonly string[];
  cache: Cache;
}

type Of<T extends Choice['type']> = Extract<Choice, { type: T }>;

export async function draftOf(
  choice: Of<'offer' | 'stub' | 'adopt' | 'convert'>,
  workshop: Workshop,
): Promise<Draft> {
  const draft = await (choice.type === 'offer'
    ? definitionDraft(choice, workshop)
    : choice.type === 'stub'
      ? stubDraft(choice, workshop)
      : choice.type === 'adopt'
        ? adoptionDraft(choice, workshop)
        : conversionDraft(choice, workshop));
  const { without } = workshop;
  const { requested, pinnedAgainst, dependency } = choice;
  const more = {
    requested: requested || undefined,
    pinnedAgainst,
    aliasOf: dependency?.aliasOf,
    // flow-typed's file is its own record: once a name is set aside there, it clashes no more.
    without: choice.type === 'adopt' ? undefined : unlessEmpty([...without]),
  };
  return { ...draft, entry: { ...draft.entry, ...more } };
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

/** The lock's `flow` and `checked` for a text that the project's Flow must have the last word on. */
const unvalidated = ({ project: { flow } }: Situation) => ({
  flow: flow.version,
  checked: flow.installed !== undefined,
});

function definitionDraft(
  choice: Of<'offer'>,
  { situation, choices, without, cache }: Workshop,
): Draft {
  const { offer, name } = choice;
  const { origin, revision, flowRange, deps, envDeps } = offer;
  const flow = situation.project.flow.version;
  const environment = (env: string): Choice | undefined =>
    [env, canonicalEnvironment(env)]
      .map((candidate) => choices.get(keyOf({ kind: 'environment', name: candidate })))
      .find(Boolean);
  const isValidated =
    offer.isValidatedFor(flow) &&
    without.length === 0 &&
    Object.entries(deps).every(([dep, versions]) =>
      isAsValidated(choices.get(keyOf({ kind: 'npm', name: dep })), origin, versions),
    ) &&
    envDeps.every((env) => isAsValidated(environment(env), origin));
  const id = { ...offer, name };
  // A commit that left this definition alone is no reason to change the lock.
  const locked = situation.previous.get(keyOf(choice))?.entry;
  const isUnchanged = locked?.origin === origin && locked.revision === revision;
  const commit = (isUnchanged ? locked.commit : undefined) ?? offer.commit;
  return {
    choice,
    path: installPathOf(id),
    versionLine: `${revision}/${labelOf(id)}/flow_${describeFlowRange(flowRange)}`,
    entry: {
      type: 'definition',
      origin,
      revision,
      commit,
      flowRange,
      deps: unlessEmpty(deps),
      envDeps: unlessEmpty(envDeps),
      ...(isValidated ? { flow } : unvalidated(situation)),
    },
    body: () => bodyOfOffer(offer, { name, without }, flow, cache),
  };
}

function stubDraft(choice: Of<'stub'>, { without, cache }: Workshop): Draft {
  const { name, dependency, line } = choice;
  const provisional = dependency?.installed ? undefined : true;
  return {
    choice,
    path: installPathOf({ kind: 'npm', name, version: STUB_VERSION }),
    versionLine: stubVersionLine(name),
    entry: {
      type: 'stub',
      origin: 'generated',
      revision: STUB_REVISION,
      packageVersion: line,
      provisional,
    },
    body: () => fitted(stubBody(name, dependency?.installed), { from: name, name, without }, cache),
  };
}

async function adoptionDraft(
  choice: Of<'adopt'>,
  { situation, without, cache }: Workshop,
): Promise<Draft> {
  const { path, text, header } = choice.file;
  const { imports } = await outlineOrGuess(text, cache);
  const type = header.revision === STUB_REVISION ? 'stub' : 'definition';
  return {
    choice,
    path,
    versionLine: header.versionLine,
    entry: {
      type,
      origin: ADOPTED,
      revision: header.revision,
      deps: importedPackages(imports, choice.name),
      ...unvalidated(situation),
    },
    isStale: without.length > 0,
    async body() {
      const repaired = await inDialect(
        'repair',
        bodyOf(text),
        situation.project.flow.version,
        cache,
      );
      if (without.length === 0) return repaired;
      const names = `${without.slice(0, 5).join(', ')}${without.length > 5 ? ', …' : ''}`;
      situation.warn(`another libdef declares ${names} too, so in ${path} that is now a comment`);
      return (await import('./without.ts')).withDeclarationsSetAside(repaired, new Set(without));
    },
  };
}

/** The lock's `deps` for a file that imports these modules and takes whichever version is there. */
export function importedPackages(modules: readonly string[], own: string): LockEntry['deps'] {
  const names = modules.flatMap(
    (module) => /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(module)?.[0] ?? [],
  );
  return unlessEmpty(
    Object.fromEntries(
      names.filter((name) => name !== own && name !== 'react').map((name) => [name, []]),
    ),
  );
}

function conversionDraft(choice: Of<'convert'>, { situation }: Workshop): Draft {
  const id = {
    kind: 'npm',
    name: choice.name,
    version: lineOf(choice.convertible.installed.version ?? '0'),
  } as const;
  const revision = `${REVISION_PREFIX}typescript`;
  return {
    choice,
    path: installPathOf(id),
    versionLine: `${revision}/${labelOf(id)}/flow_v${situation.project.flow.version}`,
    entry: {
      type: 'converted',
      origin: 'typescript',
      revision,
      packageVersion: choice.typesVersion,
      ...unvalidated(situation),
    },
  };
}
