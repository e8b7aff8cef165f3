import type { Cache } from './cache.ts';

/** What `core` needs from its caller to do slow or outside work. */
export interface Context {
  cache: Cache;
  /** Use nothing but the disk. */
  offline: boolean;
  /** Told what slow step has begun. */
  progress: (message: string) => void;
}
