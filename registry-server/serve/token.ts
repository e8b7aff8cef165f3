import { timingSafeEqual } from 'node:crypto';
import { LibdefError } from '../../core/base/errors.ts';
import { sha256 } from '../../core/base/hash.ts';
import { tokenIn } from '../../core/sources/credentials.ts';

const VARIABLE = 'LIBDEF_REGISTRY_TOKEN';

/** A browser can only be asked for a login, so the token is also accepted as any user's password. */
export const CHALLENGE = 'Bearer realm="libdef", Basic realm="libdef"';

/** The token that the server asks for, if any. */
export function requiredToken(): string | undefined {
  const token = tokenIn(VARIABLE);
  if (token !== undefined || process.env[VARIABLE] === undefined) return token;
  // A secret that failed to arrive must not open a private registry.
  throw new LibdefError('usage', `$${VARIABLE} is set, but empty`, {
    mend: 'Set it to the token, or unset it to serve without one.',
  });
}

export function isAuthorized(header: string | undefined, token: string): boolean {
  const [, scheme, value = ''] = /^(bearer|basic) +(.*)$/i.exec(header ?? '') ?? [];
  const given =
    scheme?.toLowerCase() === 'basic'
      ? Buffer.from(value, 'base64')
          .toString()
          .replace(/^[^:]*:/, '')
      : value;
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(token)));
}
