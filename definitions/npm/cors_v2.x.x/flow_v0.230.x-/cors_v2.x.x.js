declare module 'cors' {
  // any: the framework decides what a request is
  declare type Request = any;

  declare type Names = string | ReadonlyArray<string>;

  declare export type StaticOrigin = boolean | string | RegExp | ReadonlyArray<boolean | string | RegExp>;

  /** Decides for each request. A request from the same origin has none. */
  declare export type CustomOrigin = (origin: string | void, callback: (error: ?Error, allowed?: StaticOrigin) => void) => unknown;

  declare export type CorsOptions = Readonly<{
    allowedHeaders?: Names,
    credentials?: boolean,
    exposedHeaders?: Names,
    /** In seconds. */
    maxAge?: number,
    methods?: Names,
    optionsSuccessStatus?: number,
    origin?: ?(StaticOrigin | CustomOrigin),
    preflightContinue?: boolean,
  }>;

  declare export type CorsOptionsDelegate = (request: Request, callback: (error: ?Error, options?: CorsOptions) => void) => unknown;

  declare export type RequestHandler = (
    request: interface { readonly headers: unknown },
    response: interface { statusCode: number },
    next: (error?: Error) => unknown,
  ) => void;

  /** Makes middleware that lets other origins call the server. */
  declare module.exports: ((options?: CorsOptions) => RequestHandler) & ((delegate: CorsOptionsDelegate) => RequestHandler);
}
