import { LibdefError } from '../base/errors.ts';
import type { Address } from './address.ts';

/** The token for any source that asks for one and has no `tokenEnv`. */
export const TOKEN_VARIABLE = 'LIBDEF_TOKEN';

export function tokenIn(variable: string): string | undefined {
  const token = process.env[variable]?.trim();
  if (!token) return undefined;
  if (/^[\x20-\x7e]+$/.test(token)) return token;
  throw new LibdefError('invalid-source', `$${variable} has a character that no token can have`, {
    mend: 'Set it to the token alone, on one line.',
  });
}

export const basicAuthorization = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

/** The `Authorization` header that the source was given: its `tokenEnv`, else the login in its URL. */
export function ownAuthorization({ location, tokenEnv }: Address): string | undefined {
  const token = tokenEnv === undefined ? undefined : tokenIn(tokenEnv);
  if (token !== undefined) return `Bearer ${token}`;
  const { username, password } = new URL(location);
  if (username === '' && password === '') return undefined;
  return basicAuthorization(decoded(username), decoded(password));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Takes logins and queries out of the URLs in another program's message. */
export function withoutSecrets(message: string): string {
  return message.replace(/(?<=:\/\/)[^\s/]*@/g, '').replace(/(?<=:\/\/[^\s?]*)\?[^\s'"]*/g, '');
}
