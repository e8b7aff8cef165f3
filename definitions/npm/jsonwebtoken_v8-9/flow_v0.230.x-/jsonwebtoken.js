declare module 'jsonwebtoken' {
  declare export type Algorithm =
    | 'HS256' | 'HS384' | 'HS512' | 'RS256' | 'RS384' | 'RS512' | 'ES256' | 'ES384' | 'ES512' | 'PS256' | 'PS384'
    | 'PS512' | 'none';

  /** The text or bytes of a key, a KeyObject, or an encrypted key with its passphrase. */
  declare export type Secret =
    | string
    | Buffer
    | Readonly<{ key: string | Buffer, passphrase: string }>
    | interface { readonly type: 'secret' | 'public' | 'private' };

  // any: the issuer decides which claims there are
  declare type Claim = any;

  declare export type JwtHeader = { alg: string, cty?: string, jku?: string, kid?: string, typ?: string, [name: string]: Claim };
  declare export type JwtPayload = {
    aud?: string | Array<string>,
    exp?: number,
    iat?: number,
    iss?: string,
    jti?: string,
    nbf?: number,
    sub?: string,
    [claim: string]: Claim,
  };
  declare export type Jwt = { header: JwtHeader, payload: JwtPayload, signature: string };

  declare export type SignOptions = Readonly<{
    algorithm?: Algorithm,
    // @if >=9
    allowInsecureKeySizes?: boolean,
    allowInvalidAsymmetricKeyTypes?: boolean,
    // @endif
    audience?: string | ReadonlyArray<string>,
    encoding?: string,
    /** Seconds, or a span such as `'2 days'`. */
    expiresIn?: number | string,
    header?: { readonly [name: string]: unknown },
    issuer?: string,
    jwtid?: string,
    keyid?: string,
    mutatePayload?: boolean,
    noTimestamp?: boolean,
    notBefore?: number | string,
    subject?: string,
  }>;

  declare type Checks = {
    algorithms?: ReadonlyArray<Algorithm>,
    allowInvalidAsymmetricKeyTypes?: boolean, // @only >=9
    audience?: string | RegExp | ReadonlyArray<string | RegExp>,
    clockTimestamp?: number,
    clockTolerance?: number,
    ignoreExpiration?: boolean,
    ignoreNotBefore?: boolean,
    issuer?: string | ReadonlyArray<string>,
    jwtid?: string,
    maxAge?: number | string,
    nonce?: string,
    subject?: string,
  };
  // Its overloads come first, so that options of type `any` give the payload, which is the usual case.
  declare type PayloadOnly = Readonly<{ ...Checks, complete?: false }>;
  declare type Complete = Readonly<{ ...Checks, complete: true }>;

  declare export type VerifyOptions = Readonly<{ ...Checks, complete?: boolean }>;
  declare export type DecodeOptions = Readonly<{ complete?: boolean, json?: boolean }>;
  declare export type SigningOptions = SignOptions;
  declare export type DecodingOptions = DecodeOptions;
  declare export type SignCallback = (error: Error | null, token: string) => unknown;
  declare export type VerifyCallback<in Decoded = JwtPayload> = (error: JsonWebTokenError | null, decoded: Decoded) => unknown;
  declare export type GetPublicKeyOrSecret = (header: JwtHeader, done: (error: ?Error, key?: Secret) => void) => unknown;

  /** The token is malformed, or fails a check. */
  declare class JsonWebTokenError extends Error {
    constructor(message: string, inner?: Error): void;
    inner?: Error;
  }

  declare class TokenExpiredError extends JsonWebTokenError {
    constructor(message: string, expiredAt: Date): void;
    expiredAt: Date;
  }

  declare class NotBeforeError extends JsonWebTokenError {
    constructor(message: string, date: Date): void;
    date: Date;
  }

  declare type Signable = string | Buffer | interface {};

  /** Makes a signed token. */
  declare function sign(payload: Signable, key: Secret, callback: SignCallback): void;
  declare function sign(payload: Signable, key: Secret, options?: SignOptions): string;
  declare function sign(payload: Signable, key: Secret, options: SignOptions, callback: SignCallback): void;
  declare function sign(payload: Signable, key: null, options: Readonly<{ ...SignOptions, algorithm: 'none' }>): string;

  /** Checks a token's signature and claims, and gives its payload. */
  declare function verify(token: string, key: Secret, options?: PayloadOnly): JwtPayload;
  declare function verify(token: string, key: Secret | GetPublicKeyOrSecret, callback: VerifyCallback<>): void;
  declare function verify(token: string, key: Secret, options: Complete): Jwt;
  declare function verify(token: string, key: Secret, options?: VerifyOptions): JwtPayload;
  declare function verify(token: string, key: Secret | GetPublicKeyOrSecret, options: PayloadOnly | void, callback: VerifyCallback<>): void;
  declare function verify(token: string, key: Secret | GetPublicKeyOrSecret, options: Complete, callback: VerifyCallback<Jwt>): void;
  declare function verify(token: string, key: Secret | GetPublicKeyOrSecret, options: VerifyOptions | void, callback: VerifyCallback<>): void;

  /** Reads a token without checking it, or gives `null` if it is none. */
  declare function decode(token: string, options: Readonly<{ complete: true, json?: boolean }>): Jwt | null;
  declare function decode(token: string, options?: DecodeOptions): JwtPayload | null;
}
