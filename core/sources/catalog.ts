import type { DefinitionId, DefinitionKind } from '../catalog/definition.ts';
import { overrideForVersion } from '../catalog/overrides.ts';
import { BUNDLED } from './bundled.ts';
import type { AvailableDefinition, AvailableOverride, Source } from './source.ts';

export interface Listing extends DefinitionId {
  origin: string;
}

/** A source that is opened when it is first asked, so that a run that needs nothing fetches nothing. */
export interface LazySource {
  origin: string;
  open(): Promise<Source>;
}

/** What the lock says of a definition. */
interface Locked {
  origin: string;
  revision: string;
  flowRange?: string;
  commit?: string;
  flow?: string;
  checked?: boolean;
}

/** A registry may validate a revision on more releases later, which must not put a lock out of date. */
function asLocked(
  offer: AvailableDefinition,
  { origin, commit, flow, checked }: Locked,
): AvailableDefinition {
  const checkedOn = checked !== undefined && origin !== BUNDLED ? flow : undefined;
  return {
    ...offer,
    commit,
    isValidatedFor: (release) => release !== checkedOn && offer.isValidatedFor(release),
  };
}

/** A project's sources, in the order in which they are asked. */
export class Catalog {
  readonly #sources: readonly LazySource[];
  readonly #opened = new Map<LazySource, Promise<Source>>();
  readonly #found = new Map<string, Promise<AvailableDefinition[]>>();

  constructor(sources: readonly LazySource[]) {
    this.#sources = sources;
  }

  has(origin: string): boolean {
    return this.#sources.some((source) => source.origin === origin);
  }

  /** The current definitions of one name, source by source. A source is asked when its turn comes. */
  async *bySource(kind: DefinitionKind, name: string): AsyncGenerator<AvailableDefinition[]> {
    for (const source of this.#sources)
      yield (await this.#find(source, kind, name)).filter(({ superseded }) => !superseded);
  }

  /** The current definitions of one name in all sources. */
  async all(kind: DefinitionKind, name: string): Promise<AvailableDefinition[]> {
    const found = await Promise.all(this.#sources.map((source) => this.#find(source, kind, name)));
    return found.flat().filter(({ superseded }) => !superseded);
  }

  /** One revision, current or not, if its source is still in use and still has it. */
  async revision(
    id: Omit<DefinitionId, 'flowRange'>,
    wanted: Locked,
  ): Promise<AvailableDefinition | undefined> {
    const source = this.#sources.find(({ origin }) => origin === wanted.origin);
    if (!source) return undefined;
    const matches = ({ revision, version, flowRange }: AvailableDefinition): boolean =>
      revision === wanted.revision &&
      version === id.version &&
      flowRange === (wanted.flowRange ?? flowRange);
    let offer = (await this.#find(source, id.kind, id.name)).find(matches);
    if (!offer && wanted.commit !== undefined) {
      const opened = await this.#open(source);
      offer = (await opened.findAt?.(wanted.commit, id.kind, id.name))?.find(matches);
    }
    return offer && asLocked(offer, wanted);
  }

  /**
   * The current override for this version of a package, from the first source that has one. With
   * `upTo`, the sources after that one are not asked: they know nothing of its definition.
   */
  async overrideFor(
    name: string,
    version: string,
    upTo?: string,
  ): Promise<AvailableOverride | undefined> {
    if (upTo !== undefined && !this.has(upTo)) return undefined;
    for (const source of this.#sources) {
      const all = await (await this.#open(source)).findOverrides(name);
      const current = all.filter(({ superseded }) => !superseded);
      const found = await overrideForVersion(current, version);
      if (found || source.origin === upTo) return found;
    }
    return undefined;
  }

  /** One revision of an override, current or not, if its source is still in use and still has it. */
  async overrideRevision(
    name: string,
    wanted: Pick<AvailableOverride, 'origin' | 'version' | 'revision' | 'commit'>,
  ): Promise<AvailableOverride | undefined> {
    const source = this.#sources.find(({ origin }) => origin === wanted.origin);
    if (!source) return undefined;
    for (const commit of new Set([undefined, wanted.commit])) {
      const found = (await (await this.#open(source)).findOverrides(name, commit)).find(
        ({ version, revision }) => version === wanted.version && revision === wanted.revision,
      );
      if (found) return { ...found, commit: wanted.commit };
    }
    return undefined;
  }

  async list(): Promise<Listing[]> {
    const lists = this.#sources.map(async (source) =>
      (await (await this.#open(source)).list()).map(({ kind, name, version, flowRange }) => ({
        kind,
        name,
        version,
        flowRange,
        origin: source.origin,
      })),
    );
    return (await Promise.all(lists)).flat();
  }

  /** Returns the origins of the sources that have a copy in the cache. */
  async refresh(): Promise<string[]> {
    const refreshed: string[] = [];
    for (const lazy of this.#sources) {
      const source = await this.#open(lazy);
      await source.refresh?.();
      if (source.refresh) refreshed.push(source.origin);
    }
    return refreshed;
  }

  #open(source: LazySource): Promise<Source> {
    const opened = this.#opened.get(source) ?? source.open();
    this.#opened.set(source, opened);
    return opened;
  }

  #find(source: LazySource, kind: DefinitionKind, name: string): Promise<AvailableDefinition[]> {
    const key = `${source.origin} ${kind} ${name}`;
    const found =
      this.#found.get(key) ?? this.#open(source).then((opened) => opened.find(kind, name));
    this.#found.set(key, found);
    return found;
  }
}
