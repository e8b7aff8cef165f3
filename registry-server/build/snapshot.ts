import zlib from 'node:zlib';
import { Header, Pax } from 'tar';

const BLOCK_BYTES = 512;
/** Some tar programs warn of a time of zero. */
const FIXED_TIME = new Date('2000-01-01T00:00:00Z');
const GZIP_SYSTEM = { offset: 9, unknown: 255 };

/** A `.tar.gz` of these files that holds no time, owner or system of the machine that made it. */
export function snapshotOf(files: ReadonlyMap<string, string>): Buffer {
  const blocks: Buffer[] = [];
  for (const [path, text] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const body = Buffer.from(text);
    const header = Buffer.alloc(BLOCK_BYTES);
    const facts = { path, size: body.length, mode: 0o644, uid: 0, gid: 0, mtime: FIXED_TIME };
    const isPathTooLong = new Header({ ...facts, type: 'File' }).encode(header);
    if (isPathTooLong) blocks.push(new Pax({ path }).encode());
    const padding = (BLOCK_BYTES - (body.length % BLOCK_BYTES)) % BLOCK_BYTES;
    blocks.push(header, body, Buffer.alloc(padding));
  }
  const zipped = zlib.gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK_BYTES)]));
  zipped[GZIP_SYSTEM.offset] = GZIP_SYSTEM.unknown;
  return zipped;
}
