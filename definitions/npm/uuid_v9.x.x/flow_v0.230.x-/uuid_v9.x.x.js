declare module 'uuid' {
  declare type Bytes = Uint8Array | ReadonlyArray<number>;
  declare type Output = Uint8Array | Array<number>;

  declare export type V4Options = Readonly<{
    /** 16 random bytes. */
    random?: Bytes,
    /** Gives 16 random bytes. */
    rng?: () => Bytes,
  }>;

  declare export type V1Options = Readonly<{
    ...V4Options,
    /** 6 bytes that stand for the machine. */
    node?: Bytes,
    clockseq?: number,
    msecs?: number | Date,
    nsecs?: number,
  }>;

  declare type NameBased = {
    <B extends Output | void = void>(
      name: string | Bytes,
      namespace: string | Bytes,
      buffer?: B,
      offset?: number,
    ): B extends void ? string : B,
    /** The namespace for domain names. */
    readonly DNS: string,
    /** The namespace for URLs. */
    readonly URL: string,
  };

  /** Makes a UUID from the time. With a buffer, writes its bytes there. */
  declare export function v1(options?: ?V1Options): string;
  declare export function v1<B extends Output>(options: ?V1Options, buffer: B, offset?: number): B;

  /** Makes a UUID from the MD5 hash of a name and a namespace. */
  declare export const v3: NameBased;

  /** Makes a random UUID. With a buffer, writes its bytes there. */
  declare export function v4(options?: ?V4Options): string;
  declare export function v4<B extends Output>(options: ?V4Options, buffer: B, offset?: number): B;

  /** Makes a UUID from the SHA-1 hash of a name and a namespace. */
  declare export const v5: NameBased;

  /** The UUID with no bit set. */
  declare export const NIL: string;

  /** The 16 bytes of a UUID. Throws if it is not valid. */
  declare export function parse(uuid: string): Uint8Array;

  /** The UUID that 16 bytes spell. Throws if it is not valid. */
  declare export function stringify(bytes: Bytes, offset?: number): string;

  /** Whether the text is a UUID. */
  declare export function validate(uuid: string): boolean;

  /** The version of a UUID. Throws if it is not valid. */
  declare export function version(uuid: string): number;
}
