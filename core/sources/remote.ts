import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import type { Address } from './address.ts';
import type { Warn } from './source.ts';

export interface Freshness {
  /** For how many milliseconds a fetched copy is used without asking its source again. */
  useCacheUntil?: number;
  /** Never ask a source of which the cache has a copy. */
  skipCache?: boolean;
  /** Fail where a source cannot be reached, though the cache has a copy. */
  mustRefresh?: boolean;
}

/** A source is out of reach or answers nonsense, so a copy in the cache may stand in for it. */
export class Outage extends LibdefError {
  constructor(origin: string, reason: string, cause?: unknown) {
    super('source-unavailable', `the source ${origin} is unavailable (${reason})`, {
      mend: 'Nothing was changed. Check its address and your connection, and run the command again.',
      cause,
    });
  }
}

interface Answer<T> {
  at: number;
  value: T;
}

/** Changes with the shape of what sources keep in the cache, which an upgrade must not throw away. */
export const CACHE_AREA = 'sources-1';

/** The one policy on when a source is asked, and when the cache answers for it. */
export class Remote {
  readonly address: Address;
  readonly context: Context;
  readonly warn: Warn;
  readonly #freshness: Freshness;
  #hasWarned = false;

  constructor(address: Address, freshness: Freshness, context: Context, warn: Warn) {
    this.address = address;
    this.context = context;
    this.warn = warn;
    this.#freshness = freshness;
  }

  /** The last answer to this question, however old. */
  remembered<T>(question: string): T | undefined {
    return this.#answerTo<T>(question)?.value;
  }

  /** The answer to a question whose answer can change, such as "which commit is this branch at". */
  async current<T>(question: string, ask: (last: T | undefined) => Promise<T>): Promise<T> {
    const { useCacheUntil = 0, skipCache, mustRefresh } = this.#freshness;
    const known = this.#answerTo<T>(question);
    const mayStandIn = known !== undefined && !mustRefresh && !this.address.isLocal;
    const isTrusted = this.context.offline || skipCache;
    if (mayStandIn && (isTrusted || Math.abs(Date.now() - known.at) < useCacheUntil))
      return known.value;
    this.requireNetwork(question);
    try {
      const value = await ask(known?.value);
      this.context.cache.setJson(CACHE_AREA, this.#keyOf(question), { at: Date.now(), value });
      return value;
    } catch (error) {
      if (!(error instanceof Outage) || !mayStandIn) throw error;
      const date = new Date(known.at).toISOString().slice(0, 16).replace('T', ' ');
      if (!this.#hasWarned) this.warn(`${error.message}; using the cache from ${date} UTC`);
      this.#hasWarned = true;
      return known.value;
    }
  }

  /** Fails under `--offline`. `what` is the thing that the cache lacks. */
  requireNetwork(what: string): void {
    const { origin, isLocal } = this.address;
    if (!this.context.offline || isLocal) return;
    const message = this.#freshness.mustRefresh
      ? `the source ${origin} cannot be refreshed with --offline`
      : `the cache lacks ${what} of the source ${origin}, and --offline forbids fetching it`;
    throw new LibdefError('source-unavailable', message, {
      mend: 'Run `libdef update-cache`, or this command, once without --offline.',
    });
  }

  #answerTo<T>(question: string): Answer<T> | undefined {
    return this.context.cache.getJson(CACHE_AREA, this.#keyOf(question));
  }

  #keyOf(question: string): string {
    const { location, ref } = this.address;
    return [location.replace(/\/\/[^/]*@/, '//').replace(/\/+$/, ''), ref, question].join(' ');
  }
}
