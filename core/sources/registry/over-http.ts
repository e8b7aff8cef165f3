import { LibdefError } from '../../base/errors.ts';
import { sha256 } from '../../base/hash.ts';
import { mapInParallel } from '../../base/parallel.ts';
import { isPackageName, type DefinitionId } from '../../catalog/definition.ts';
import { MAX_DEFINITION_BYTES } from '../../catalog/folder.ts';
import { asDefinitionId, type OverrideId } from '../../catalog/overrides.ts';
import { Client, PARALLEL_REQUESTS, type Reply } from '../http/client.ts';
import { Outage, type Remote } from '../remote.ts';
import type { AvailableDefinition, AvailableOverride, Source } from '../source.ts';
import { cachedText, keepText } from '../texts.ts';
import {
  damaged,
  labelOfStored,
  offersIn,
  overridesIn,
  type Shelf,
  type Stored,
} from './entries.ts';
import { indexPathOf, LIST_FILE, ROOT_FILE, textPathOf } from './format.ts';
import { MAX_INDEX_BYTES, MAX_LIST_BYTES, parseIndex, parseList, parseRoot } from './format.ts';
import type { Index, List } from './format.ts';

type Name = Pick<DefinitionId, 'kind' | 'name'>;

/** A file of the registry as it was last fetched. No text means that there was no such file. */
interface Fetched {
  text?: string;
  etag?: string;
}

/** Hosts of single-page apps answer a missing path with the home page and status 200. */
const isWebPage = (body: Buffer): boolean => /^\s*</.test(body.toString('utf8', 0, 1024));

export async function httpRegistrySource(remote: Remote): Promise<Source> {
  const registry = new HttpRegistry(remote);
  await registry.checkRoot();
  return registry;
}

class HttpRegistry implements Source {
  readonly origin: string;
  readonly #remote: Remote;
  readonly #client: Client;
  readonly #shelf: Shelf;
  readonly #indexes = new Map<string, Promise<Index | undefined>>();
  #list: Promise<List | undefined> | undefined;

  constructor(remote: Remote) {
    this.origin = remote.address.origin;
    this.#remote = remote;
    this.#client = new Client(remote.address);
    this.#shelf = {
      origin: this.origin,
      warn: remote.warn,
      textOf: (entry) => this.#textOf(entry),
    };
  }

  /** Without this, a wrong URL would look like a registry that has nothing. */
  async checkRoot(): Promise<void> {
    await this.#read(ROOT_FILE, MAX_INDEX_BYTES, parseRoot, async (reply) => {
      if (reply.status === 403) throw this.#client.refusal(reply);
      const hint = 'is it a registry? A git URL needs git+ in front';
      throw this.#client.giveUp(
        new Outage(this.origin, `${this.#lack(reply, ROOT_FILE)}: ${hint}`),
      );
    });
  }

  async list(): Promise<DefinitionId[]> {
    return (await this.#readList())?.items ?? [];
  }

  async listOverrides(): Promise<OverrideId[]> {
    return (await this.#readList())?.overrides ?? [];
  }

  async find(kind: Name['kind'], name: string): Promise<AvailableDefinition[]> {
    return offersIn(await this.#index({ kind, name }), { kind, name }, this.#shelf);
  }

  async findOverrides(name: string): Promise<AvailableOverride[]> {
    const index = await this.#index({ kind: 'npm', name });
    return overridesIn(index?.overrides ?? [], name, this.#shelf);
  }

  async refresh(): Promise<void> {
    const names = new Map((await this.#names()).map((id) => [indexPathOf(id), id]));
    await mapInParallel([...names.values()], PARALLEL_REQUESTS, async ({ kind, name }) => {
      const overrides = kind === 'npm' ? await this.findOverrides(name) : [];
      for (const offer of [...(await this.find(kind, name)), ...overrides]) await offer.read();
    });
  }

  #readList(): Promise<List | undefined> {
    return (this.#list ??= this.#read(LIST_FILE, MAX_LIST_BYTES, parseList, async (reply) => {
      throw new Outage(this.origin, this.#lack(reply, LIST_FILE));
    }));
  }

  /** Each name that has an index. */
  async #names(): Promise<Name[]> {
    return [...(await this.list()), ...(await this.listOverrides()).map(asDefinitionId)];
  }

  /** A package's definitions and overrides are in one index, which is fetched once. */
  async #index(wanted: Name): Promise<Index | undefined> {
    if (!isPackageName(wanted.name)) return undefined;
    const index = this.#indexes.get(indexPathOf(wanted)) ?? this.#readIndex(wanted);
    this.#indexes.set(indexPathOf(wanted), index);
    return index;
  }

  async #readIndex(wanted: Name): Promise<Index | undefined> {
    const file = indexPathOf(wanted);
    const isListed = async (): Promise<boolean> =>
      (await this.#names()).some(({ kind, name }) => kind === wanted.kind && name === wanted.name);
    try {
      return await this.#read(file, MAX_INDEX_BYTES, parseIndex, async (reply, last) => {
        // A registry only adds, so an index that was there is not gone for good.
        if (last?.text !== undefined) throw new Outage(this.origin, this.#lack(reply, file));
        // A bucket that may not be listed says 403 for a file that it lacks.
        if (reply.status === 403 && (await isListed())) throw this.#client.refusal(reply);
        if (reply.body && (await isListed()))
          throw new Outage(this.origin, this.#lack(reply, file));
      });
    } catch (error) {
      // After `update-cache`, the list in the cache knows which packages the source lacks.
      const isUnavailable = error instanceof LibdefError && error.code === 'source-unavailable';
      if (isUnavailable && this.#remote.remembered(LIST_FILE) && !(await isListed()))
        return undefined;
      throw error;
    }
  }

  /** `whenAbsent` throws unless a 403, a 404 or a web page means that there is no such file. */
  async #read<T>(
    file: string,
    limit: number,
    parse: (text: string, label: string) => Promise<T>,
    whenAbsent: (reply: Reply, last: Fetched | undefined) => Promise<void>,
  ): Promise<T | undefined> {
    const label = `${this.origin}/${file}`;
    const check = async (body: Buffer): Promise<string | undefined> => {
      if (isWebPage(body)) return undefined;
      try {
        return void (await parse(body.toString(), file));
      } catch (error) {
        if (!(error instanceof LibdefError)) throw error;
        return error.code === 'newer-format' ? undefined : error.message;
      }
    };
    const { text } = await this.#remote.current<Fetched>(file, async (last) => {
      const reply = await this.#client.get({ file, limit, etag: last?.etag, check });
      if (reply.status === 304 && last) return last;
      if (reply.body && !isWebPage(reply.body))
        return { text: reply.body.toString(), etag: reply.etag };
      await whenAbsent(reply, last);
      return {};
    });
    return text === undefined ? undefined : parse(text, label);
  }

  async #textOf(entry: Stored): Promise<string> {
    const { cache } = this.#remote.context;
    const cached = cachedText(entry.sha256, cache);
    if (cached !== undefined) return cached;
    this.#remote.requireNetwork(labelOfStored(entry));
    const mismatch = `the text of ${labelOfStored(entry)} does not match its hash`;
    const check = async (body: Buffer): Promise<string | undefined> =>
      sha256(body) === entry.sha256 ? undefined : mismatch;
    const reply = await this.#client
      .get({ file: textPathOf(entry.sha256), limit: MAX_DEFINITION_BYTES, check })
      .catch((error: unknown) => {
        const isAltered = error instanceof Outage && error.message.includes(mismatch);
        throw isAltered ? damaged(entry, this.origin, 'does not match its hash') : error;
      });
    if (!reply.body) throw damaged(entry, this.origin, `is missing (HTTP ${reply.status})`);
    const text = reply.body.toString();
    keepText(text, cache);
    return text;
  }

  #lack({ status, body }: Reply, file: string): string {
    return body ? `${file} is a web page, not valid JSON` : `HTTP ${status} for ${file}`;
  }
}
