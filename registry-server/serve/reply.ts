import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { getMimeType } from 'hono/utils/mime';
import { TEXT_FOLDER } from '../../core/sources/registry/format.ts';
import { ASSET_FOLDER } from '../pages/paths.ts';
import type { HeldFile, OpenFile } from './files.ts';

const NAMED_BY_HASH = new RegExp(`^(${TEXT_FOLDER}|${ASSET_FOLDER})/`);
const FOR_GOOD = 'max-age=31536000, immutable';

/** A file, or the news that the client's copy of it is current. */
export function fileReply(
  name: string,
  file: HeldFile | OpenFile,
  { method, headers: asked }: IncomingMessage,
  audience: 'public' | 'private',
): Response {
  const zipped = 'bytes' in file && acceptsGzip(asked['accept-encoding']) ? file.zipped : undefined;
  const etag = `"${file.tag}${zipped ? '-gzip' : ''}"`;
  const headers: Record<string, string> = {
    etag,
    'cache-control': `${audience}, ${NAMED_BY_HASH.test(name) ? FOR_GOOD : 'no-cache'}`,
    vary: 'accept-encoding',
  };
  const isCurrent = asked['if-none-match']?.includes(etag) || asked['if-none-match'] === '*';
  if ('handle' in file && (isCurrent || method === 'HEAD')) void file.handle.close();
  if (isCurrent) return new Response(null, { status: 304, headers });

  headers['content-type'] = getMimeType(name) ?? 'application/octet-stream';
  headers['content-length'] = `${zipped?.length ?? file.stats.size}`;
  headers['x-content-type-options'] = 'nosniff';
  if (zipped) headers['content-encoding'] = 'gzip';
  if (method === 'HEAD') return new Response(null, { headers });
  const body =
    'bytes' in file ? (zipped ?? file.bytes) : Readable.toWeb(file.handle.createReadStream());
  return new Response(body, { headers });
}

function acceptsGzip(header = ''): boolean {
  return /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(header);
}

export function textReply(status: number, text: string, more?: Record<string, string>): Response {
  const headers = { 'content-type': 'text/plain', 'cache-control': 'no-store', ...more };
  return new Response(`${text}\n`, { status, headers });
}
