import { LibdefError } from '../../base/errors.ts';
import { sha256 } from '../../base/hash.ts';
import { readBytes } from '../../base/read.ts';
import { Client } from '../http/client.ts';
import { Outage, type Remote } from '../remote.ts';
import type { Source } from '../source.ts';
import { Copy } from './copy.ts';

const MAX_TARBALL_BYTES = 256 * 1024 * 1024;

/** A registry's snapshot or an archive of definitions, in a file or at a URL. */
export async function tarballSource(remote: Remote): Promise<Source> {
  const { isLocal } = remote.address;
  const copy = await (isLocal ? copyOfFile(remote) : copyOfUrl(remote));
  if (!isLocal) return copy;
  return {
    origin: copy.origin,
    list: () => copy.list(),
    find: (...name) => copy.find(...name),
    listOverrides: () => copy.listOverrides(),
    findOverrides: (name) => copy.findOverrides(name),
  };
}

function copyOfFile(remote: Remote): Copy {
  const { location, origin } = remote.address;
  const bytes = readBytes(location, MAX_TARBALL_BYTES);
  if (!bytes) {
    throw new LibdefError('invalid-source', `the source ${origin} does not exist`, {
      mend: `There is no file ${location}. Check the path.`,
    });
  }
  return copyOfBytes(remote, bytes);
}

async function copyOfUrl(remote: Remote): Promise<Copy> {
  const { origin, sha256: pinned } = remote.address;
  const client = new Client(remote.address);
  const download = async (etag?: string): Promise<{ body?: Buffer; etag?: string }> => {
    remote.requireNetwork('the tarball');
    const reply = await client.get({ limit: MAX_TARBALL_BYTES, etag });
    if (reply.status === 403) throw client.refusal(reply);
    if (reply.status >= 400) throw new Outage(origin, `HTTP ${reply.status}`);
    return reply;
  };

  let fresh: Copy | undefined;
  const askForHash = (): Promise<{ hash: string; etag?: string }> =>
    remote.current('the tarball', async (last) => {
      const { body, etag } = await download(last?.etag);
      if (!body && last) return last;
      const bytes = body ?? Buffer.alloc(0);
      const copy = copyOfBytes(remote, bytes);
      // Only an archive that can be read may take the place of the one in the cache.
      await copy.list();
      fresh = copy;
      return { hash: sha256(bytes), etag };
    });
  const hash = pinned ?? (await askForHash()).hash;
  return (
    fresh ??
    new Copy(remote, hash, async (folder) => {
      const bytes = (await download()).body ?? Buffer.alloc(0);
      await unpackInto(folder, withHash(hash, bytes, origin), origin);
    })
  );
}

function copyOfBytes(remote: Remote, bytes: Buffer): Copy {
  const { origin, sha256: pinned } = remote.address;
  if (pinned !== undefined) withHash(pinned, bytes, origin);
  return new Copy(remote, sha256(bytes), (folder) => unpackInto(folder, bytes, origin));
}

function withHash(expected: string, bytes: Buffer, origin: string): Buffer {
  const actual = sha256(bytes);
  if (actual === expected) return bytes;
  throw new LibdefError('integrity', `the source ${origin} does not match its hash`, {
    mend: `Its sha256 is ${actual}, not ${expected}. Nothing was changed.`,
  });
}

async function unpackInto(folder: string, bytes: Buffer, origin: string): Promise<void> {
  await (await import('./unpack.ts')).unpack(bytes, folder, origin);
}
