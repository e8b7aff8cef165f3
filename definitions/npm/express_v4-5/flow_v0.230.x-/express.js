declare module 'express' {
  import type { Stats } from 'fs';
  import type { IncomingMessage, Server, ServerResponse } from 'http';

  // any: a client, a template or other middleware decides what these values are
  declare type Unchecked = any;

  declare type Names = string | ReadonlyArray<string>;
  declare type HeaderValue = string | number | boolean | ReadonlyArray<string>;
  declare type HeaderMap = { readonly [name: string]: HeaderValue | void };
  declare type Done = (error: ?HttpError) => unknown;

  declare export type Path = string | RegExp | ReadonlyArray<Path>;
  declare export type Locals = { [name: string]: Unchecked };
  // @if <5
  declare export type RequestParams = { [name: string | number]: string };
  // @else
  /** A wildcard's value is an array of segments, which is known only under the usual name, `splat`. */
  declare export type RequestParams = { splat: Array<string>, [name: string | number]: string };
  // @endif
  declare export type Query = { [name: string]: string | Array<string> | Query | Array<Query> | void };
  declare export type RenderCallback = (error: ?Error, html: string) => unknown;
  declare export type Ranges = Array<{ start: number, end: number }> & interface { type: string };
  declare export type HttpError = Error & interface { code?: string, status?: number, statusCode?: number };

  /** Goes on to the next handler. `'route'` and `'router'` skip ahead, and anything else is an error. */
  declare export type NextFunction = (error?: unknown) => void;

  declare export type RequestHandler<in Req = $Request, in Res = $Response> = (
    request: Req,
    response: Res,
    next: NextFunction,
  ) => unknown;

  /** A handler with four parameters, which runs only after an error. */
  declare export type ErrorRequestHandler<in Req = $Request, in Res = $Response> = (
    error: Unchecked,
    request: Req,
    response: Res,
    next: NextFunction,
  ) => unknown;

  declare export type Handler = RequestHandler<>;
  declare export type Middleware<Req = $Request, Res = $Response> = RequestHandler<Req, Res> | ErrorRequestHandler<Req, Res>;

  declare export type CookieOptions = Readonly<{
    domain?: string,
    encode?: (value: string) => string,
    expires?: Date,
    httpOnly?: boolean,
    /** In milliseconds. */
    maxAge?: number,
    partitioned?: boolean,
    path?: string,
    priority?: 'low' | 'medium' | 'high',
    sameSite?: boolean | 'lax' | 'strict' | 'none' | 'Lax' | 'Strict' | 'None',
    secure?: boolean,
    signed?: boolean,
  }>;

  declare export type RouterOptions = Readonly<{ caseSensitive?: boolean, mergeParams?: boolean, strict?: boolean }>;

  declare type FileOptions = {
    acceptRanges?: boolean,
    cacheControl?: boolean,
    dotfiles?: 'allow' | 'deny' | 'ignore',
    etag?: boolean,
    extensions?: Names | false,
    immutable?: boolean,
    index?: Names | false,
    lastModified?: boolean,
    maxAge?: number | string,
  };

  declare export type SendFileOptions = Readonly<{ ...FileOptions, end?: number, headers?: HeaderMap, root?: string, start?: number }>;

  declare export type StaticOptions = Readonly<{
    ...FileOptions,
    fallthrough?: boolean,
    redirect?: boolean,
    setHeaders?: (response: $Response, path: string, stats: Stats) => unknown,
  }>;

  declare type BodyOptions = {
    inflate?: boolean,
    /** Bytes, or a size such as `'1mb'`. */
    limit?: number | string,
    type?: Names | ((request: $Request) => unknown),
    verify?: (request: $Request, response: $Response, body: Buffer, encoding: string) => unknown,
  };

  declare export type RawOptions = Readonly<BodyOptions>;
  declare export type TextOptions = Readonly<{ ...BodyOptions, defaultCharset?: string }>;
  declare export type JsonOptions = Readonly<{
    ...BodyOptions,
    defaultCharset?: string, // @only >=5
    reviver?: (key: string, value: Unchecked) => unknown,
    strict?: boolean,
  }>;
  declare export type UrlEncodedOptions = Readonly<{
    ...BodyOptions,
    // @if >=5
    charsetSentinel?: boolean,
    defaultCharset?: 'utf-8' | 'iso-8859-1',
    // @endif
    depth?: number,
    extended?: boolean,
    interpretNumericEntities?: boolean, // @only >=5
    parameterLimit?: number,
  }>;

  declare type Negotiate = (() => Array<string>) & ((offer: Names, ...more: ReadonlyArray<string>) => string | false);

  // A module's classes can be imported here only as types, and a type can't be extended.
  declare const NodeRequest: Class<IncomingMessage>;
  declare const NodeResponse: Class<ServerResponse>;

  /** A request. To say what your middleware adds, call `express<$Request & Added, $Response>()`. */
  declare class ExpressRequest extends NodeRequest {
    app: $Application<Unchecked, Unchecked>;
    baseUrl: string;
    /** What a body parser made of the body. */
    body: Unchecked;
    readonly fresh: boolean;
    readonly host: string;
    readonly hostname: string;
    readonly ip: string;
    readonly ips: Array<string>;
    next?: NextFunction;
    originalUrl: string;
    params: RequestParams;
    readonly path: string;
    readonly protocol: string;
    query: Query; // @only <5
    readonly query: Query; // @only >=5
    res?: $Response;
    route: Route<Unchecked, Unchecked>;
    readonly secure: boolean;
    readonly stale: boolean;
    readonly subdomains: Array<string>;
    readonly xhr: boolean;
    // What the best known middleware adds: cookie-parser, express-session, multer and passport.
    cookies: Unchecked;
    signedCookies: Unchecked;
    session: Unchecked;
    file: Unchecked;
    files: Unchecked;
    user: Unchecked;
    sessionID: string;
    isAuthenticated: () => boolean;
    login: (user: unknown, optionsOrDone: Readonly<{ keepSessionInfo?: boolean, session?: boolean }> | Done, done?: Done) => void;
    logout: (optionsOrDone?: Readonly<{ keepSessionInfo?: boolean, session?: boolean }> | Done, done?: Done) => void;
    secret?: string;
    readonly accepts: Negotiate;
    readonly acceptsCharsets: Negotiate;
    readonly acceptsEncodings: Negotiate;
    readonly acceptsLanguages: Negotiate;
    // @if <5
    readonly acceptsCharset: Negotiate;
    readonly acceptsEncoding: Negotiate;
    readonly acceptsLanguage: Negotiate;
    // @endif
    /** A request header, whatever the case of its name. */
    get(name: 'set-cookie' | 'Set-Cookie'): Array<string> | void;
    get(name: string): string | void;
    header(name: 'set-cookie' | 'Set-Cookie'): Array<string> | void;
    header(name: string): string | void;
    /** The type that the body matches, `false` if none does, or `null` without a body. */
    is(type: Names, ...more: ReadonlyArray<string>): string | false | null;
    param(name: string, fallback?: unknown): Unchecked; // @only <5
    /** The ranges asked for: -1 if none can be satisfied, and -2 if the header is malformed. */
    range(size: number, options?: Readonly<{ combine?: boolean }>): Ranges | -1 | -2 | void;
  }

  /** The answer to a request. */
  declare class ExpressResponse extends NodeResponse {
    app: $Application<Unchecked, Unchecked>;
    locals: Locals;
    readonly req: $Request;
    append(name: string, value?: Names): this;
    attachment(filename?: string): this;
    clearCookie(name: string, options?: CookieOptions): this;
    contentType(type: string): this;
    cookie(name: string, value: unknown, options?: CookieOptions): this;
    download(path: string, done?: Done): void;
    download(path: string, filenameOrOptions: string | SendFileOptions, done?: Done): void;
    download(path: string, filename: ?string, options: SendFileOptions, done?: Done): void;
    /** Calls the handler of the type that the client prefers, or the one named `default`. */
    format(handlers: { readonly [type: string]: RequestHandler<> }): this;
    get(name: string): string | void;
    header(name: string, value: HeaderValue): this;
    header(headers: HeaderMap): this;
    /** Sends a value as JSON, and ends the response. */
    json(body?: unknown): this;
    jsonp(body?: unknown): this;
    links(links: { readonly [relation: string]: string }): this; // @only <5
    links(links: { readonly [relation: string]: Names }): this; // @only >=5
    location(url: string): this;
    redirect(url: string): void;
    redirect(status: number, url: string): void;
    render(view: string, callback?: RenderCallback): void;
    render(view: string, locals: interface {}, callback?: RenderCallback): void;
    /** Sends text, bytes or JSON, and ends the response. */
    send(body?: unknown): this;
    sendFile(path: string, done?: Done): void;
    sendFile(path: string, options: SendFileOptions, done?: Done): void;
    sendStatus(status: number): this;
    set(name: string, value: HeaderValue): this;
    set(headers: HeaderMap): this;
    status(status: number): this;
    type(type: string): this;
    vary(header: Names): this;
  }

  declare export type Request = ExpressRequest;
  declare export type Response = ExpressResponse;
  declare export type Application<Req = Request, Res = Response> = ExpressApplication<Req, Res>;
  declare export type Express = Application<>;
  declare export type $Request = Request;
  declare export type $Response = Response;
  declare export type $Application<Req = Request, Res = Response> = Application<Req, Res>;

  declare type Handlers<Req, Res> = RequestHandler<Req, Res> | ReadonlyArray<Handlers<Req, Res>>;
  // Were its error unchecked, every wrong handler would pass for one of these.
  declare type Recovery<Req, Res> = (error: HttpError, request: Req, response: Res, next: NextFunction) => unknown;
  declare type Chain<Req, Res> = Handlers<Req, Res> | Recovery<Req, Res> | ReadonlyArray<Chain<Req, Res>>;

  // Express tells an error handler by its four parameters. A bound of that length lets Flow do the
  // same, so that neither kind of handler needs annotations.
  declare type Failure<Req, Res> = [Unchecked, Req, Res, NextFunction];

  declare type Use<Req, Res, out Self> = {
    <P extends Failure<Req, Res>>(handler: (...P) => unknown): Self,
    <P extends Failure<Req, Res>>(path: Path, handler: (...P) => unknown): Self,
    (path: Path, handler: Handlers<Req, Res>, ...more: ReadonlyArray<Handlers<Req, Res>>): Self,
    (handler: Handlers<Req, Res>, ...more: ReadonlyArray<Handlers<Req, Res>>): Self,
    (pathOrHandler: Path | Chain<Req, Res>, handler: Chain<Req, Res>, ...more: ReadonlyArray<Chain<Req, Res>>): Self,
    (handler: Chain<Req, Res>): Self,
  };

  declare type Match<Req, Res, out Self> = {
    (path: Path, handler: Handlers<Req, Res>, ...more: ReadonlyArray<Handlers<Req, Res>>): Self,
    (path: Path, handler: Chain<Req, Res>, ...more: ReadonlyArray<Chain<Req, Res>>): Self,
  };

  declare type Attach<Req, Res, out Self> = {
    (handler: Handlers<Req, Res>, ...more: ReadonlyArray<Handlers<Req, Res>>): Self,
    (handler: Chain<Req, Res>, ...more: ReadonlyArray<Chain<Req, Res>>): Self,
  };

  /** The handlers of one path, by method. */
  declare class Route<Req = $Request, Res = $Response> {
    constructor(path: Path): void;
    readonly path: string;
    readonly methods: { [method: string]: boolean };
    readonly stack: Array<Unchecked>;
    readonly all: Attach<Req, Res, this>;
    readonly get: Attach<Req, Res, this>;
    readonly head: Attach<Req, Res, this>;
    readonly post: Attach<Req, Res, this>;
    readonly put: Attach<Req, Res, this>;
    readonly patch: Attach<Req, Res, this>;
    readonly delete: Attach<Req, Res, this>;
    readonly options: Attach<Req, Res, this>;
    readonly checkout: Attach<Req, Res, this>;
    readonly connect: Attach<Req, Res, this>;
    readonly copy: Attach<Req, Res, this>;
    readonly link: Attach<Req, Res, this>;
    readonly lock: Attach<Req, Res, this>;
    readonly merge: Attach<Req, Res, this>;
    readonly mkactivity: Attach<Req, Res, this>;
    readonly mkcol: Attach<Req, Res, this>;
    readonly move: Attach<Req, Res, this>;
    readonly notify: Attach<Req, Res, this>;
    readonly propfind: Attach<Req, Res, this>;
    readonly proppatch: Attach<Req, Res, this>;
    readonly purge: Attach<Req, Res, this>;
    readonly report: Attach<Req, Res, this>;
    readonly search: Attach<Req, Res, this>;
    readonly subscribe: Attach<Req, Res, this>;
    readonly trace: Attach<Req, Res, this>;
    readonly unlink: Attach<Req, Res, this>;
    readonly unlock: Attach<Req, Res, this>;
    readonly unsubscribe: Attach<Req, Res, this>;
  }

  // What an application shares with a router.
  declare class Routing<Req, Res> extends events$EventEmitter {
    // No value at run time. The globals below reach this module's types through it, as they can't import them.
    static readonly $types: {
      Application: typeof ExpressApplication,
      CookieOptions: CookieOptions,
      Request: typeof ExpressRequest,
      Response: typeof ExpressResponse,
    };
    /** Adds middleware, for every path or for those below one. */
    readonly use: Use<Req, Res, this>;
    readonly all: Match<Req, Res, this>;
    readonly head: Match<Req, Res, this>;
    readonly post: Match<Req, Res, this>;
    readonly put: Match<Req, Res, this>;
    readonly patch: Match<Req, Res, this>;
    readonly delete: Match<Req, Res, this>;
    readonly options: Match<Req, Res, this>;
    readonly checkout: Match<Req, Res, this>;
    readonly connect: Match<Req, Res, this>;
    readonly copy: Match<Req, Res, this>;
    readonly link: Match<Req, Res, this>;
    readonly lock: Match<Req, Res, this>;
    readonly merge: Match<Req, Res, this>;
    readonly mkactivity: Match<Req, Res, this>;
    readonly mkcol: Match<Req, Res, this>;
    readonly move: Match<Req, Res, this>;
    readonly notify: Match<Req, Res, this>;
    readonly propfind: Match<Req, Res, this>;
    readonly proppatch: Match<Req, Res, this>;
    readonly purge: Match<Req, Res, this>;
    readonly report: Match<Req, Res, this>;
    readonly search: Match<Req, Res, this>;
    readonly subscribe: Match<Req, Res, this>;
    readonly trace: Match<Req, Res, this>;
    readonly unlink: Match<Req, Res, this>;
    readonly unlock: Match<Req, Res, this>;
    readonly unsubscribe: Match<Req, Res, this>;
    param(name: Names, callback: (request: Req, response: Res, next: NextFunction, value: string, name: string) => unknown): this;
    route(path: Path): Route<Req, Res>;
  }

  /** A group of routes and middleware that is itself middleware. */
  declare class Router<Req = $Request, Res = $Response> extends Routing<Req, Res> {
    (request: IncomingMessage, response: ServerResponse, next?: NextFunction): void;
    static <Q = $Request, S = $Response>(options?: RouterOptions): Router<Q, S>;
    constructor(options?: RouterOptions): void;
    readonly get: Match<Req, Res, this>;
    readonly stack: Array<Unchecked>;
  }

  declare type Listening = () => unknown; // @only <5
  declare type Listening = (error?: Error) => unknown; // @only >=5

  /** An application, which is also a listener for `http.createServer`. */
  declare class ExpressApplication<Req = $Request, Res = $Response> extends Routing<Req, Res> {
    // In Flow's own Node types, `https` has classes of its own for these two.
    (request: stream$Readable, response: stream$Writable, next?: NextFunction): void;
    locals: Locals;
    readonly mountpath: string | Array<string>;
    readonly request: Unchecked;
    readonly response: Unchecked;
    readonly router: Router<Req, Res>; // @only >=5
    readonly settings: Locals;
    readonly del: Match<Req, Res, this>; // @only <5
    /** Adds a route for GET, or reads a setting. */
    readonly get: ((setting: string) => Unchecked) & Match<Req, Res, this>;
    disable(setting: string): this;
    disabled(setting: string): boolean;
    enable(setting: string): this;
    enabled(setting: string): boolean;
    engine(extension: string, render: (path: string, options: Unchecked, callback: (error: ?Error, html?: string) => void) => unknown): this;
    /** Starts a server on a port, or on the socket at a path. */
    listen(callback?: Listening): Server;
    listen(on: ?(number | string | ListenOptions), callback?: Listening): Server;
    listen(port: number | string, hostOrBacklog: ?(string | number), callback?: Listening): Server;
    listen(port: number | string, host: string, backlog: number, callback?: Listening): Server;
    path(): string;
    render(view: string, callback: RenderCallback): void;
    render(view: string, locals: interface {}, callback: RenderCallback): void;
    set(setting: string, value: unknown): this;
  }

  // Not `net$ListenOptions`, which a project lacks if it has Flow's own Node types or flow-typed's.
  declare type ListenOptions = Readonly<{
    backlog?: number,
    exclusive?: boolean,
    fd?: number,
    host?: string,
    ipv6Only?: boolean,
    path?: string,
    port?: number | string,
    readableAll?: boolean,
    reusePort?: boolean,
    signal?: AbortSignal,
    writableAll?: boolean,
  }>;

  declare type NodeHandler = RequestHandler<IncomingMessage, ServerResponse>;

  declare module.exports: {
    /** Makes an application. */
    <Req = $Request, Res = $Response>(): $Application<Req, Res>,
    readonly Router: typeof Router,
    readonly Route: typeof Route,
    /** Parses JSON bodies into `request.body`. */
    readonly json: (options?: JsonOptions) => NodeHandler,
    readonly raw: (options?: RawOptions) => NodeHandler,
    readonly text: (options?: TextOptions) => NodeHandler,
    /** Parses the bodies of HTML forms into `request.body`. */
    readonly urlencoded: (options?: UrlEncodedOptions) => NodeHandler,
    /** Serves the files of a folder. */
    readonly static: (root: string, options?: StaticOptions) => NodeHandler,
    readonly query: (options?: interface {}) => NodeHandler, // @only <5
    // The prototypes, which a program may add to.
    readonly application: Locals,
    readonly request: Locals,
    readonly response: Locals,
  };
}

// Code written for flow-typed's definition uses these names without an import, and extends the classes.
declare const express$Application: $Exports<'express'>['Router']['$types']['Application'];
declare const express$Request: $Exports<'express'>['Router']['$types']['Request'];
declare const express$Response: $Exports<'express'>['Router']['$types']['Response'];
declare const express$Route: $Exports<'express'>['Route'];
declare const express$Router: $Exports<'express'>['Router'];
declare type express$CookieOptions = $Exports<'express'>['Router']['$types']['CookieOptions'];
declare type express$Middleware<Req = express$Request, Res = express$Response> =
  | ((request: Req, response: Res, next: express$NextFunction) => unknown)
  | ((error: Error, request: Req, response: Res, next: express$NextFunction) => unknown);
declare type express$NextFunction = (error?: unknown) => void;
declare type express$Path = string | RegExp;
declare type express$RequestParams = express$Request['params'];
