import { createHash } from 'node:crypto';

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Only for the signature line, whose format flow-typed fixed. */
export function md5(content: string): string {
  return createHash('md5').update(content).digest('hex');
}

/** One hash for several values, with no two lists alike. */
export function hashOf(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts));
}

const MOST_RECENT = 128;
const recent = new Map<string, string>();

/** `sha256` for a libdef's text, which several steps of one install ask for. */
export function hashOfText(text: string): string {
  const hash = recent.get(text) ?? sha256(text);
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(text, hash);
  return hash;
}
