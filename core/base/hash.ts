import { createHash, hash as digest } from 'node:crypto';
import { withBytes } from './bytes.ts';

/** Node encodes a text that is shorter than this without asking for memory. */
const SHORT_LENGTH = 1024;

export function sha256(content: string | Uint8Array, encoding: 'hex' | 'base64' = 'hex'): string {
  if (content.length < SHORT_LENGTH) return digest('sha256', content, encoding);
  return withBytes(content, (bytes) => digest('sha256', bytes, encoding));
}

/** Only for the signature line, whose format flow-typed fixed. */
export function md5(...parts: string[]): string {
  const hash = createHash('md5');
  for (const part of parts) withBytes(part, (bytes) => hash.update(bytes));
  return hash.digest('hex');
}

/** One hash for several values, with no two lists alike. */
export function hashOf(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts));
}

const MAX_RECENT = 128;
const recent = new Map<string, string>();

/** `sha256` for a libdef's text, which several steps of one install ask for. */
export function hashOfText(text: string): string {
  const hash = recent.get(text) ?? sha256(text);
  if (recent.size === MAX_RECENT) recent.clear();
  recent.set(text, hash);
  return hash;
}
