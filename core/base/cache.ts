import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withFileBytes } from './bytes.ts';
import { cleanCache, DAY_MS, limitInBytes } from './cache-cleanup.ts';
import { sha256 } from './hash.ts';
import { writeFile } from './write.ts';

function defaultCacheFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.LIBDEF_CACHE_DIR) return env.LIBDEF_CACHE_DIR;
  const home = os.homedir();
  if (process.platform === 'darwin') return path.join(home, 'Library', 'Caches', 'libdef');
  if (process.platform === 'win32') {
    return path.join(env.LOCALAPPDATA ?? path.join(home, 'AppData', 'Local'), 'libdef', 'Cache');
  }
  return path.join(env.XDG_CACHE_HOME || path.join(home, '.cache'), 'libdef');
}

const CHECKSUM_LENGTH = 64;

/**
 * Results that can be made again. Each entry carries a checksum, so a damaged one is a miss,
 * and a cache that cannot be written only makes the next run slower.
 */
export class Cache {
  readonly root: string;
  #bytesWritten = 0;

  constructor(root: string = defaultCacheFolder()) {
    this.root = path.resolve(root);
  }

  /** A place for what is not a text entry, such as a binary. Asking for it counts as a use. */
  folder(area: string, ...names: string[]): string {
    if (names[0] !== undefined) markAsUsed(path.join(this.root, area, names[0]));
    return path.join(this.root, area, ...names);
  }

  #file(area: string, key: string): string {
    return path.join(this.root, 'v1', area, sha256(key));
  }

  /** Cleans up once a day, and sooner after a run that added much. */
  cleanIfDue(): void {
    const stamp = path.join(this.root, 'v1', 'cleaned');
    try {
      const age = Date.now() - (fs.statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (age < DAY_MS && this.#bytesWritten <= limitInBytes() / 100) return;
      fs.writeFileSync(stamp, '');
      this.#bytesWritten = 0;
      cleanCache(this.root);
    } catch {
      // See the class comment.
    }
  }

  /** `set`, for a key that names its text: an entry that is not cut short is not read or written again. */
  keep(area: string, key: string, text: string): void {
    const file = this.#file(area, key);
    try {
      const { size, mtimeMs } = fs.statSync(file);
      if (Date.now() - mtimeMs > DAY_MS) markAsUsed(file);
      if (size >= CHECKSUM_LENGTH + text.length) return;
    } catch {
      // There is none yet.
    }
    this.set(area, key, text);
  }

  get(area: string, key: string): string | undefined {
    return this.read(area, key, (bytes) => bytes.toString());
  }

  /** Lends the bytes of an entry, as `withFileBytes` does. */
  read<T>(area: string, key: string, use: (bytes: Buffer) => T): T | undefined {
    try {
      const file = this.#file(area, key);
      return withFileBytes(file, (entry) => {
        markAsUsed(file);
        const body = entry.subarray(CHECKSUM_LENGTH);
        const isIntact = sha256(body) === entry.toString('latin1', 0, CHECKSUM_LENGTH);
        return isIntact ? use(body) : undefined;
      });
    } catch {
      return undefined;
    }
  }

  set(area: string, key: string, content: string | Buffer): void {
    const file = this.#file(area, key);
    const body = typeof content === 'string' ? Buffer.from(content) : content;
    try {
      if (fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory()) {
        fs.rmSync(file, { recursive: true });
      }
      writeFile(file, Buffer.concat([Buffer.from(sha256(body)), body]));
      this.#bytesWritten += body.length;
    } catch {
      // See the class comment.
    }
  }

  /** The cast is safe while `key` holds a fingerprint of the code that stored the entry. */
  getJson<T>(area: string, key: string): T | undefined {
    const text = this.get(area, key);
    return text === undefined ? undefined : (JSON.parse(text) as T);
  }

  setJson(area: string, key: string, value: unknown): void {
    this.set(area, key, JSON.stringify(value));
  }

  async remember<T>(area: string, key: string, compute: () => T | Promise<T>): Promise<T> {
    const known = this.getJson<T>(area, key);
    if (known !== undefined) return known;
    const value = await compute();
    this.setJson(area, key, value);
    return value;
  }
}

/** Many disks do not record reads, so the time of the last change stands for the last use. */
function markAsUsed(file: string): void {
  const now = Date.now() / 1000;
  try {
    fs.utimesSync(file, now, now);
  } catch {
    // It is not there yet, or the cache cannot be written.
  }
}
