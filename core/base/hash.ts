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
