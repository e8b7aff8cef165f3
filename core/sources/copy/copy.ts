import { LibdefError } from '../../base/errors.ts';
import { withScratchFolder } from '../../base/scratch.ts';
import type { DefinitionId, DefinitionKind } from '../../catalog/definition.ts';
import type { OverrideId } from '../../catalog/overrides.ts';
import { offersIn, overridesIn, type Shelf, type Stored } from '../registry/entries.ts';
import type { OverrideEntry } from '../registry/format.ts';
import { CACHE_AREA, type Remote } from '../remote.ts';
import type { AvailableDefinition, AvailableOverride, Source } from '../source.ts';
import { cachedText, keepText } from '../texts.ts';
import { contentsOf, type Contents, type Manifest } from './contents.ts';

/**
 * One fixed state of a source that is fetched whole: a tarball, or a commit. It is unpacked only to
 * be read, and what stays in the cache is checksummed, so no clone or folder can rot there.
 */
export class Copy implements Source {
  readonly origin: string;
  readonly #remote: Remote;
  readonly #key: string;
  readonly #shelf: Shelf;
  readonly #unpack: (folder: string) => Promise<void>;
  #manifest: Promise<Manifest> | undefined;
  #contents: Promise<Contents> | undefined;

  /** `id` is the hash that names this state. `unpack` fetches it into an empty folder. */
  constructor(remote: Remote, id: string, unpack: (folder: string) => Promise<void>) {
    this.origin = remote.address.origin;
    this.#remote = remote;
    this.#key = `manifest ${id}`;
    this.#unpack = unpack;
    this.#shelf = {
      origin: this.origin,
      warn: remote.warn,
      textOf: (entry) => this.#textOf(entry),
    };
  }

  async list(): Promise<DefinitionId[]> {
    return (await this.#load()).entries.filter(({ superseded }) => !superseded);
  }

  async find(kind: DefinitionKind, name: string): Promise<AvailableDefinition[]> {
    const { entries, faults } = await this.#load();
    const own = faults.filter((found) => found.name === name).map(({ fault }) => fault);
    return offersIn({ items: entries, faults: own }, { kind, name }, this.#shelf);
  }

  async listOverrides(): Promise<OverrideId[]> {
    return (await this.#overrides()).filter(({ superseded }) => !superseded);
  }

  async findOverrides(name: string): Promise<AvailableOverride[]> {
    return overridesIn(await this.#overrides(), name, this.#shelf);
  }

  async refresh(): Promise<void> {
    for (const entry of [...(await this.#load()).entries, ...(await this.#overrides())])
      await this.#textOf(entry);
  }

  /** A copy that an older libdef made is made again. If the source is out of reach, it serves as it is. */
  async #overrides(): Promise<OverrideEntry[]> {
    try {
      return (await this.#load()).overrides ?? (await this.#fetch()).overrides;
    } catch (error) {
      if (error instanceof LibdefError && error.code === 'source-unavailable' && this.#manifest)
        return (await this.#manifest).overrides ?? [];
      throw error;
    }
  }

  #load(): Promise<Manifest> {
    const load = async (): Promise<Manifest> =>
      this.#remote.context.cache.getJson<Manifest>(CACHE_AREA, this.#key) ?? this.#fetch();
    return (this.#manifest ??= load());
  }

  async #textOf({ sha256 }: Stored): Promise<string | undefined> {
    const cached = this.#contents ? undefined : cachedText(sha256, this.#remote.context.cache);
    return cached ?? (await this.#fetch()).texts.get(sha256);
  }

  #fetch(): Promise<Contents> {
    const { cache } = this.#remote.context;
    return (this.#contents ??= withScratchFolder(async (folder) => {
      await this.#unpack(folder);
      const { texts, ...manifest } = await contentsOf(folder, this.origin);
      for (const text of texts.values()) keepText(text, cache);
      cache.setJson(CACHE_AREA, this.#key, manifest);
      return { texts, ...manifest };
    }));
  }
}
