declare module 'node-fetch' {
  declare type Pairs = Iterable<Readonly<[string, string]>>;
  declare type Agent = interface { destroy(): void };

  declare export type HeadersInit = Headers | Pairs | { readonly [name: string]: string | number | ReadonlyArray<string> };
  declare export type HeaderInit = HeadersInit;
  declare export type BodyInit = string | ArrayBuffer | $ArrayBufferView | URLSearchParams | stream$Stream | Blob | FormData;
  declare export type RequestInfo = string | URL | Request;
  declare export type RequestRedirect = 'error' | 'follow' | 'manual';
  declare export type ResponseType = 'basic' | 'cors' | 'default' | 'error' | 'opaque' | 'opaqueredirect';

  declare export type RequestInit = Readonly<{
    agent?: ?(Agent | boolean | ((url: URL) => ?(Agent | boolean))),
    body?: ?BodyInit,
    compress?: boolean,
    /** The most redirects to follow. */
    follow?: number,
    headers?: HeadersInit,
    highWaterMark?: number,
    insecureHTTPParser?: boolean,
    method?: string,
    redirect?: RequestRedirect,
    referrer?: string,
    referrerPolicy?: string,
    signal?: ?interface { readonly aborted: boolean },
    /** The most bytes that the answer may have. */
    size?: number,
  }>;

  declare export type ResponseInit = Readonly<{ headers?: HeadersInit, size?: number, status?: number, statusText?: string, url?: string }>;

  declare export class Headers {
    constructor(init?: HeadersInit): void;
    @@iterator(): Iterator<[string, string]>;
    append(name: string, value: string): void;
    delete(name: string): void;
    entries(): Iterator<[string, string]>;
    forEach(visit: (value: string, name: string, headers: Headers) => unknown, self?: unknown): void;
    get(name: string): string | null;
    has(name: string): boolean;
    keys(): Iterator<string>;
    /** Every value of every header, which is the way to read `Set-Cookie`. */
    raw(): { [name: string]: Array<string> };
    set(name: string, value: string): void;
    values(): Iterator<string>;
  }

  declare class Body {
    readonly body: stream$Readable;
    readonly bodyUsed: boolean;
    readonly headers: Headers;
    readonly size: number;
    readonly url: string;
    arrayBuffer(): Promise<ArrayBuffer>;
    blob(): Promise<Blob>;
    buffer(): Promise<Buffer>;
    formData(): Promise<FormData>;
    // any: the server decides, as with `JSON.parse`
    json(): Promise<any>;
    text(): Promise<string>;
  }

  declare export class Request extends Body {
    constructor(input: RequestInfo, init?: RequestInit): void;
    readonly compress: boolean;
    readonly counter: number;
    readonly follow: number;
    readonly method: string;
    readonly redirect: RequestRedirect;
    readonly signal: AbortSignal | null;
    clone(): Request;
  }

  declare export class Response extends Body {
    constructor(body?: ?BodyInit, init?: ResponseInit): void;
    static error(): Response;
    static json(data: unknown, init?: ResponseInit): Response;
    static redirect(url: string | URL, status?: number): Response;
    /** Whether the status is from 200 to 299. */
    readonly ok: boolean;
    readonly redirected: boolean;
    readonly status: number;
    readonly statusText: string;
    readonly type: ResponseType;
    clone(): Response;
  }

  /** A failure of the network, or of a limit such as `size`. */
  declare export class FetchError extends Error {
    constructor(message: string, type: string, cause?: Error): void;
    code?: string;
    errno?: string;
    type: string;
  }

  declare export class AbortError extends Error {
    type: string;
  }

  /** Makes an HTTP request. */
  declare export default function fetch(input: RequestInfo, init?: RequestInit): Promise<Response>;
  declare export function isRedirect(status: number): boolean;
  declare export function blobFrom(path: string, type?: string): Promise<Blob>;
  declare export function blobFromSync(path: string, type?: string): Blob;
  declare export function fileFrom(path: string, type?: string): Promise<File>;
  declare export function fileFromSync(path: string, type?: string): File;

  // Its own copies of the web's classes work like the global ones.
  declare const OwnBlob: typeof Blob;
  declare const OwnFile: typeof File;
  declare const OwnFormData: typeof FormData;
  declare export { OwnBlob as Blob, OwnFile as File, OwnFormData as FormData };
}
