// any: what an event, a stream or another thread carries is known only to the caller
type Node$Any = any;
type Node$Function = (this: Node$Any, ...args: Array<Node$Any>) => unknown;
type Node$Bytes = $ArrayBufferView;
type Node$Data = string | $ArrayBufferView;
type Node$Path = string | Buffer | URL;
type Node$Time = number | string | Date;
type Node$Abortable = Readonly<{signal?: AbortSignal}>;
type Node$Env = {readonly [name: string]: ?(string | number | boolean)};

type fs$Encoded<E> = E | Readonly<{encoding: E}>;
type fs$AsText = fs$Encoded<?buffer$Encoding> | Readonly<{}>;
type fs$ReadText = buffer$NonBufferEncoding | Readonly<{encoding: buffer$NonBufferEncoding, flag?: string | number, signal?: AbortSignal}>;
type fs$ReadBytes = ?Readonly<{encoding?: null, flag?: string | number, signal?: AbortSignal}>;
type fs$WriteOptions = ?(buffer$Encoding | Readonly<{encoding?: ?buffer$Encoding, flag?: string | number, flush?: boolean, mode?: number | string, signal?: AbortSignal}>);
type fs$MkdirOptions = number | string | Readonly<{mode?: number | string, recursive?: boolean}>;
type fs$RmOptions = Readonly<{force?: boolean, maxRetries?: number, recursive?: boolean, retryDelay?: number}>;
type fs$ListNames = ?(buffer$NonBufferEncoding | Readonly<{encoding?: ?buffer$NonBufferEncoding, recursive?: boolean, withFileTypes?: false}>);
type fs$ListEntries = Readonly<{encoding?: ?buffer$Encoding, recursive?: boolean, withFileTypes: true}>;
type fs$OpenDirOptions = Readonly<{bufferSize?: number, encoding?: buffer$Encoding, recursive?: boolean}>;
type fs$WatchOptions = buffer$Encoding | Readonly<{encoding?: buffer$Encoding, persistent?: boolean, recursive?: boolean, signal?: AbortSignal}>;
type fs$CopyOptions = Readonly<{
  dereference?: boolean,
  errorOnExist?: boolean,
  filter?: (source: string, destination: string) => boolean | Promise<boolean>,
  force?: boolean,
  mode?: number,
  preserveTimestamps?: boolean,
  recursive?: boolean,
  verbatimSymlinks?: boolean,
}>;
type fs$StreamOptions = buffer$Encoding | Readonly<{
  autoClose?: boolean,
  emitClose?: boolean,
  encoding?: ?buffer$Encoding,
  end?: number,
  fd?: ?(number | interface {readonly fd: number}),
  flags?: string,
  flush?: boolean,
  fs?: ?interface {},
  highWaterMark?: number,
  mode?: number,
  signal?: ?AbortSignal,
  start?: number,
}>;
type fs$Constants = Record<
  | 'F_OK' | 'R_OK' | 'W_OK' | 'X_OK' | 'COPYFILE_EXCL' | 'COPYFILE_FICLONE' | 'COPYFILE_FICLONE_FORCE'
  | 'O_RDONLY' | 'O_WRONLY' | 'O_RDWR' | 'O_CREAT' | 'O_EXCL' | 'O_NOCTTY' | 'O_TRUNC' | 'O_APPEND'
  | 'O_DIRECTORY' | 'O_NOATIME' | 'O_NOFOLLOW' | 'O_SYNC' | 'O_DSYNC' | 'O_SYMLINK' | 'O_DIRECT' | 'O_NONBLOCK'
  | 'S_IFMT' | 'S_IFREG' | 'S_IFDIR' | 'S_IFCHR' | 'S_IFBLK' | 'S_IFIFO' | 'S_IFLNK' | 'S_IFSOCK'
  | 'S_IRWXU' | 'S_IRUSR' | 'S_IWUSR' | 'S_IXUSR' | 'S_IRWXG' | 'S_IRGRP' | 'S_IWGRP' | 'S_IXGRP'
  | 'S_IRWXO' | 'S_IROTH' | 'S_IWOTH' | 'S_IXOTH',
  number,
>;
type fs$StatFs = {bavail: number, bfree: number, blocks: number, bsize: number, ffree: number, files: number, type: number};
type fs$BigIntStats = {
  ...Record<'atimeMs' | 'atimeNs' | 'birthtimeMs' | 'birthtimeNs' | 'blksize' | 'blocks' | 'ctimeMs' | 'ctimeNs' | 'dev' | 'gid' | 'ino' | 'mode' | 'mtimeMs' | 'mtimeNs' | 'nlink' | 'rdev' | 'size' | 'uid', bigint>,
  ...Record<'atime' | 'birthtime' | 'ctime' | 'mtime', Date>,
  ...Record<'isBlockDevice' | 'isCharacterDevice' | 'isDirectory' | 'isFIFO' | 'isFile' | 'isSocket' | 'isSymbolicLink', () => boolean>,
};

type stream$Source = stream$Stream | Iterable<unknown> | AsyncIterable<unknown> | ReadableStream | Node$Function;
type stream$Stage = stream$Stream | WritableStream | TransformStream | Node$Function;
type stream$FinishedOptions = Readonly<{cleanup?: boolean, error?: boolean, readable?: boolean, signal?: AbortSignal, writable?: boolean}>;

/** What `setTimeout` and `setInterval` return in Node. */
declare class timers$Timeout {
  close(): void;
  hasRef(): boolean;
  ref(): timers$TimeoutHandle & timers$IntervalHandle;
  refresh(): timers$TimeoutHandle & timers$IntervalHandle;
  unref(): timers$TimeoutHandle & timers$IntervalHandle;
}
// Flow's own type for a timer differs by release, and ours must pass wherever that one does.
type timers$TimeoutHandle = NonNullable<Parameters<typeof clearTimeout>[0]> & timers$Timeout;
type timers$IntervalHandle = NonNullable<Parameters<typeof clearInterval>[0]> & timers$Timeout;
declare function setTimeout<A extends ReadonlyArray<unknown>>(callback: (...args: A) => unknown, delay?: number, ...args: A): timers$TimeoutHandle;
declare function setInterval<A extends ReadonlyArray<unknown>>(callback: (...args: A) => unknown, delay?: number, ...args: A): timers$IntervalHandle;

declare class timers$Immediate {
  hasRef(): boolean;
  ref(): this;
  unref(): this;
}

// A module that exports a global under the same name can't otherwise refer to it.
type Node$Globals = {
  BroadcastChannel: typeof BroadcastChannel,
  Performance: typeof Performance,
  PerformanceEntry: typeof PerformanceEntry,
  PerformanceObserver: typeof PerformanceObserver,
  PerformanceResourceTiming: typeof PerformanceResourceTiming,
  ReadableStream: typeof ReadableStream,
  TransformStream: typeof TransformStream,
  WritableStream: typeof WritableStream,
  clearImmediate: typeof clearImmediate,
  clearInterval: typeof clearInterval,
  clearTimeout: typeof clearTimeout,
  performance: typeof performance,
  setImmediate: typeof setImmediate,
  setInterval: typeof setInterval,
  setTimeout: typeof setTimeout,
};

type readline$Options = Readonly<{
  completer?: Node$Function,
  crlfDelay?: number,
  escapeCodeTimeout?: number,
  history?: ReadonlyArray<string>,
  historySize?: number,
  input: stream$Readable,
  output?: ?(stream$Writable | stream$Duplex),
  prompt?: string,
  removeHistoryDuplicates?: boolean,
  signal?: AbortSignal,
  tabSize?: number,
  terminal?: boolean,
}>;

declare class readline$Base extends events$EventEmitter {
  readonly cursor: number;
  readonly line: string;
  readonly terminal: boolean;
  @@asyncIterator(): AsyncGenerator<string, void, void>;
  close(): void;
  getCursorPos(): {cols: number, rows: number};
  getPrompt(): string;
  on(event: 'line', listener: (line: string) => unknown): this;
  on(event: string, listener: Node$Function): this;
  pause(): this;
  prompt(preserveCursor?: boolean): void;
  resume(): this;
  setPrompt(prompt: string): void;
  write(data: ?(string | Buffer), key?: Readonly<{ctrl?: boolean, meta?: boolean, name?: string, shift?: boolean}>): void;
}

declare module 'assert/strict' {
  declare module.exports: $Exports<'assert'>;
}

declare module 'async_hooks' {
  declare type AsyncHook = interface {disable(): AsyncHook, enable(): AsyncHook};
  /** Keeps a value for the length of an asynchronous task. */
  declare class AsyncLocalStorage<T = Node$Any> {
    static bind<F>(fn: F): F;
    static snapshot(): <R>(fn: (...args: Array<Node$Any>) => R, ...args: ReadonlyArray<unknown>) => R;
    disable(): void;
    enterWith(store: T): void;
    exit<R, A extends ReadonlyArray<unknown>>(callback: (...args: A) => R, ...args: A): R;
    getStore(): T | void;
    run<R, A extends ReadonlyArray<unknown>>(store: T, callback: (...args: A) => R, ...args: A): R;
  }
  declare class AsyncResource {
    constructor(type: string, options?: Readonly<{requireManualDestroy?: boolean, triggerAsyncId?: number}>): void;
    static bind<F>(fn: F, type?: string, thisArg?: unknown): F;
    asyncId(): number;
    bind<F>(fn: F, thisArg?: unknown): F;
    emitDestroy(): this;
    runInAsyncScope<R>(fn: (...args: Array<Node$Any>) => R, thisArg?: unknown, ...args: ReadonlyArray<unknown>): R;
    triggerAsyncId(): number;
  }
  declare const asyncWrapProviders: {readonly [provider: string]: number};
  declare function createHook(hooks: Readonly<{
    after?: (asyncId: number) => unknown,
    before?: (asyncId: number) => unknown,
    destroy?: (asyncId: number) => unknown,
    init?: (asyncId: number, type: string, triggerAsyncId: number, resource: Node$Any) => unknown,
    promiseResolve?: (asyncId: number) => unknown,
  }>): AsyncHook;
  declare function executionAsyncId(): number;
  declare function executionAsyncResource(): Node$Any;
  declare function triggerAsyncId(): number;
}

declare module 'console' {
  declare type Output = stream$Writable | stream$Duplex;
  declare type Log = (...data: ReadonlyArray<unknown>) => void;
  declare type Labelled = (label?: string) => void;
  declare class Console {
    constructor(stdout: Output | Readonly<{colorMode?: boolean | 'auto', groupIndentation?: number, ignoreErrors?: boolean, inspectOptions?: interface {}, stderr?: Output, stdout: Output}>, stderr?: Output, ignoreErrors?: boolean): void;
    Console: typeof Console;
    context: (name?: string) => Console;
    createTask: (name: string) => interface {run<R>(task: () => R): R};
    assert: Log;
    clear: () => void;
    count: Labelled;
    countReset: Labelled;
    debug: Log;
    dir: Log;
    dirxml: Log;
    error: Log;
    group: Log;
    groupCollapsed: Log;
    groupEnd: () => void;
    info: Log;
    log: Log;
    profile: Labelled;
    profileEnd: Labelled;
    table: Log;
    time: Labelled;
    timeEnd: Labelled;
    timeLog: Log;
    timeStamp: Labelled;
    trace: Log;
    warn: Log;
  }
  declare module.exports: Console;
}

declare module 'constants' {
  declare module.exports: {readonly [name: string]: number};
}

declare module 'diagnostics_channel' {
  declare type Name = string | symbol;
  declare type Subscriber = (message: Node$Any, name: Name) => unknown;
  declare class Channel {
    readonly hasSubscribers: boolean;
    readonly name: Name;
    bindStore(store: interface {}, transform?: Node$Function): void;
    publish(message: unknown): void;
    runStores<R>(context: unknown, fn: (...args: Array<Node$Any>) => R, ...rest: ReadonlyArray<unknown>): R;
    subscribe(subscriber: Subscriber): void;
    unbindStore(store: interface {}): boolean;
    unsubscribe(subscriber: Subscriber): boolean;
  }
  declare type Phase = 'asyncEnd' | 'asyncStart' | 'end' | 'error' | 'start';
  declare type Trace = <R>(fn: (...args: Array<Node$Any>) => R, ...rest: ReadonlyArray<unknown>) => R;
  declare type TracingChannel = Readonly<{
    ...Record<Phase, Channel>,
    hasSubscribers: boolean,
    subscribe: (subscribers: Readonly<Partial<Record<Phase, Subscriber>>>) => void,
    traceCallback: Trace,
    tracePromise: Trace,
    traceSync: Trace,
    unsubscribe: (subscribers: Readonly<Partial<Record<Phase, Subscriber>>>) => boolean,
  }>;
  declare function channel(name: Name): Channel;
  declare function hasSubscribers(name: Name): boolean;
  declare function subscribe(name: Name, subscriber: Subscriber): void;
  declare function tracingChannel(name: string | Readonly<Record<Phase, Channel>>): TracingChannel;
  declare function unsubscribe(name: Name, subscriber: Subscriber): boolean;
}

declare module 'dns/promises' {
  declare type AddressWithTtl = {address: string, ttl: number};
  declare type CaaRecord = {critical: number, iodef?: string, issue?: string, issuewild?: string, ...};
  declare type LookupAddress = {address: string, family: number};
  declare type MxRecord = {exchange: string, priority: number};
  declare type NaptrRecord = {flags: string, order: number, preference: number, regexp: string, replacement: string, service: string};
  declare type SoaRecord = {expire: number, hostmaster: string, minttl: number, nsname: string, refresh: number, retry: number, serial: number};
  declare type SrvRecord = {name: string, port: number, priority: number, weight: number};
  declare type RecordType = 'A' | 'AAAA' | 'ANY' | 'CAA' | 'CNAME' | 'MX' | 'NAPTR' | 'NS' | 'PTR' | 'SOA' | 'SRV' | 'TXT';
  declare type Order = 'ipv4first' | 'ipv6first' | 'verbatim';
  declare type LookupOptions = {family?: number | 'IPv4' | 'IPv6', hints?: number, order?: Order, verbatim?: boolean};
  declare type LookupOne = number | Readonly<{...LookupOptions, all?: false}>;
  declare type LookupAll = Readonly<{...LookupOptions, all: true}>;
  declare type ErrorCodes = {
    ADDRGETNETWORKPARAMS: string,
    BADFAMILY: string,
    BADFLAGS: string,
    BADHINTS: string,
    BADNAME: string,
    BADQUERY: string,
    BADRESP: string,
    BADSTR: string,
    CANCELLED: string,
    CONNREFUSED: string,
    DESTRUCTION: string,
    EOF: string,
    FILE: string,
    FORMERR: string,
    LOADIPHLPAPI: string,
    NODATA: string,
    NOMEM: string,
    NONAME: string,
    NOTFOUND: string,
    NOTIMP: string,
    NOTINITIALIZED: string,
    REFUSED: string,
    SERVFAIL: string,
    TIMEOUT: string,
  };
  declare type Query<T> = (hostname: string) => Promise<T>;
  declare type QueryAddresses = Query<Array<string>> & ((hostname: string, options: Readonly<{ttl: true}>) => Promise<Array<AddressWithTtl>>);
  declare type Queries = {
    getServers: () => Array<string>,
    resolve: Query<Array<string>> & ((hostname: string, type: RecordType) => Promise<Node$Any>),
    resolve4: QueryAddresses,
    resolve6: QueryAddresses,
    resolveAny: Query<Array<Node$Any>>,
    resolveCaa: Query<Array<CaaRecord>>,
    resolveCname: Query<Array<string>>,
    resolveMx: Query<Array<MxRecord>>,
    resolveNaptr: Query<Array<NaptrRecord>>,
    resolveNs: Query<Array<string>>,
    resolvePtr: Query<Array<string>>,
    resolveSoa: Query<SoaRecord>,
    resolveSrv: Query<Array<SrvRecord>>,
    resolveTxt: Query<Array<Array<string>>>,
    reverse: Query<Array<string>>,
    setServers: (servers: ReadonlyArray<string>) => void,
  };
  declare class Resolver {
    constructor(options?: Readonly<{timeout?: number, tries?: number}>): void;
    readonly getServers: Queries['getServers'];
    readonly resolve: Queries['resolve'];
    readonly resolve4: Queries['resolve4'];
    readonly resolve6: Queries['resolve6'];
    readonly resolveAny: Queries['resolveAny'];
    readonly resolveCaa: Queries['resolveCaa'];
    readonly resolveCname: Queries['resolveCname'];
    readonly resolveMx: Queries['resolveMx'];
    readonly resolveNaptr: Queries['resolveNaptr'];
    readonly resolveNs: Queries['resolveNs'];
    readonly resolvePtr: Queries['resolvePtr'];
    readonly resolveSoa: Queries['resolveSoa'];
    readonly resolveSrv: Queries['resolveSrv'];
    readonly resolveTxt: Queries['resolveTxt'];
    readonly reverse: Queries['reverse'];
    readonly setServers: Queries['setServers'];
    cancel(): void;
    setLocalAddress(ipv4?: string, ipv6?: string): void;
  }
  declare module.exports: {
    ...ErrorCodes,
    ...Queries,
    Resolver: typeof Resolver,
    getDefaultResultOrder: () => Order,
    lookup: ((hostname: string, options?: LookupOne) => Promise<LookupAddress>) & ((hostname: string, options: LookupAll) => Promise<Array<LookupAddress>>),
    lookupService: (address: string, port: number) => Promise<{hostname: string, service: string}>,
    setDefaultResultOrder: (order: Order) => void,
  };
}

declare module 'fs/promises' {
  import type {Dirent, ReadStream, Stats, WriteStream} from 'fs';

  declare type Dir = AsyncIterable<Dirent> & interface {readonly path: string, close(): Promise<void>, read(): Promise<Dirent | null>};
  declare type Content = Node$Data | Iterable<Node$Data> | AsyncIterable<Node$Data> | stream$Stream;
  declare type Span = Readonly<{length?: number, offset?: number, position?: ?(number | bigint)}>;
  declare type Stat = ((path: Node$Path, options?: Readonly<{bigint?: false}>) => Promise<Stats>) & ((path: Node$Path, options: Readonly<{bigint: true}>) => Promise<fs$BigIntStats>);
  declare type FindPath = ((path: Node$Path, options: fs$Encoded<'buffer'>) => Promise<Buffer>) & ((path: Node$Path, options?: fs$AsText) => Promise<string>);
  /** An open file. */
  declare interface FileHandle {
    readonly fd: number;
    appendFile(data: Content, options?: fs$WriteOptions): Promise<void>;
    chmod(mode: number | string): Promise<void>;
    chown(uid: number, gid: number): Promise<void>;
    close(): Promise<void>;
    createReadStream(options?: fs$StreamOptions): ReadStream;
    createWriteStream(options?: fs$StreamOptions): WriteStream;
    datasync(): Promise<void>;
    read<T extends Node$Bytes>(buffer: T, offset?: ?number | Span, length?: ?number, position?: ?(number | bigint)): Promise<{buffer: T, bytesRead: number}>;
    read(options?: Readonly<{...Span, buffer?: Node$Bytes}>): Promise<{buffer: Buffer, bytesRead: number}>;
    readFile(options: fs$ReadText): Promise<string>;
    readFile(options?: fs$ReadBytes): Promise<Buffer>;
    readLines(options?: fs$StreamOptions): readline$Base;
    readableWebStream(options?: Readonly<{type?: 'bytes'}>): ReadableStream;
    readv(buffers: ReadonlyArray<Node$Bytes>, position?: ?number): Promise<{buffers: Array<Node$Bytes>, bytesRead: number}>;
    stat(options?: Readonly<{bigint?: false}>): Promise<Stats>;
    stat(options: Readonly<{bigint: true}>): Promise<fs$BigIntStats>;
    sync(): Promise<void>;
    truncate(length?: number): Promise<void>;
    utimes(atime: Node$Time, mtime: Node$Time): Promise<void>;
    write<T extends Node$Data>(data: T, offset?: ?number | Span, length?: ?(number | buffer$Encoding), position?: ?number): Promise<{buffer: T, bytesWritten: number}>;
    writeFile(data: Content, options?: fs$WriteOptions): Promise<void>;
    writev(buffers: ReadonlyArray<Node$Bytes>, position?: ?number): Promise<{buffers: Array<Node$Bytes>, bytesWritten: number}>;
  }

  declare const constants: fs$Constants;
  declare function access(path: Node$Path, mode?: number): Promise<void>;
  declare function appendFile(file: Node$Path | FileHandle, data: Content, options?: fs$WriteOptions): Promise<void>;
  declare function chmod(path: Node$Path, mode: number | string): Promise<void>;
  declare function chown(path: Node$Path, uid: number, gid: number): Promise<void>;
  declare function copyFile(source: Node$Path, destination: Node$Path, mode?: number): Promise<void>;
  declare function cp(source: Node$Path, destination: Node$Path, options?: fs$CopyOptions): Promise<void>;
  declare function lchmod(path: Node$Path, mode: number | string): Promise<void>;
  declare function lchown(path: Node$Path, uid: number, gid: number): Promise<void>;
  declare function link(existing: Node$Path, path: Node$Path): Promise<void>;
  declare const lstat: Stat;
  declare function lutimes(path: Node$Path, atime: Node$Time, mtime: Node$Time): Promise<void>;
  declare function mkdir(path: Node$Path, options?: fs$MkdirOptions): Promise<string | void>;
  declare const mkdtemp: FindPath;
  declare function open(path: Node$Path, flags?: number | string, mode?: number | string): Promise<FileHandle>;
  declare function opendir(path: Node$Path, options?: fs$OpenDirOptions): Promise<Dir>;
  /** Reads a whole file: as text if it is told an encoding, and as bytes if not. */
  declare function readFile(file: Node$Path | FileHandle, options: fs$ReadText): Promise<string>;
  declare function readFile(file: Node$Path | FileHandle, options?: fs$ReadBytes): Promise<Buffer>;
  declare function readdir(path: Node$Path, options?: fs$ListNames): Promise<Array<string>>;
  declare function readdir(path: Node$Path, options: fs$ListEntries): Promise<Array<Dirent>>;
  declare function readdir(path: Node$Path, options: fs$Encoded<'buffer'>): Promise<Array<Buffer>>;
  declare const readlink: FindPath;
  declare const realpath: FindPath;
  declare function rename(from: Node$Path, to: Node$Path): Promise<void>;
  declare function rm(path: Node$Path, options?: fs$RmOptions): Promise<void>;
  declare function rmdir(path: Node$Path, options?: fs$RmOptions): Promise<void>;
  declare const stat: Stat;
  declare function statfs(path: Node$Path): Promise<fs$StatFs>;
  declare function symlink(target: Node$Path, path: Node$Path, type?: ?('dir' | 'file' | 'junction')): Promise<void>;
  declare function truncate(path: Node$Path, length?: number): Promise<void>;
  declare function unlink(path: Node$Path): Promise<void>;
  declare function utimes(path: Node$Path, atime: Node$Time, mtime: Node$Time): Promise<void>;
  declare function watch(path: Node$Path, options?: fs$WatchOptions): AsyncGenerator<{eventType: 'change' | 'rename', filename: string | null}, void, void>;
  /** Replaces a file's content, and makes the file if there is none. */
  declare function writeFile(file: Node$Path | FileHandle, data: Content, options?: fs$WriteOptions): Promise<void>;
}

declare module 'http2' {
  declare type Headers = {readonly [name: string | symbol]: ?(number | string | ReadonlyArray<string>)};
  declare type IncomingHttpHeaders = {[name: string]: string | void};
  declare type Settings = {
    enableConnectProtocol?: boolean,
    enablePush?: boolean,
    headerTableSize?: number,
    initialWindowSize?: number,
    maxConcurrentStreams?: number,
    maxFrameSize?: number,
    maxHeaderListSize?: number,
    maxHeaderSize?: number,
  };
  // The options of `net` and `tls` are passed on too.
  declare type SessionOptions = Readonly<{allowHTTP1?: boolean, maxSessionMemory?: number, peerMaxConcurrentStreams?: number, settings?: Readonly<Settings>, ...}>;
  declare type Http2Stream = stream$Duplex & interface {
    readonly aborted: boolean,
    readonly id: number | void,
    readonly pending: boolean,
    readonly rstCode: number,
    readonly sentHeaders: Headers,
    readonly session: Http2Session | void,
    close(code?: number, callback?: () => unknown): void,
    sendTrailers(headers: Headers): void,
    setTimeout(timeout: number, callback?: () => unknown): void,
  };
  declare type ClientHttp2Stream = Http2Stream;
  declare type ServerHttp2Stream = Http2Stream & interface {
    readonly headersSent: boolean,
    readonly pushAllowed: boolean,
    additionalHeaders(headers: Headers): void,
    pushStream(headers: Headers, callback: (error: Error | null, stream: ServerHttp2Stream, headers: Headers) => unknown): void,
    respond(headers?: Headers, options?: Readonly<{endStream?: boolean, waitForTrailers?: boolean}>): void,
    respondWithFD(fd: number | interface {}, headers?: Headers, options?: interface {}): void,
    respondWithFile(path: Node$Path, headers?: Headers, options?: interface {}): void,
  };
  declare type Http2Session = events$EventEmitter & interface {
    readonly alpnProtocol: string | void,
    readonly closed: boolean,
    readonly connecting: boolean,
    readonly destroyed: boolean,
    readonly encrypted: boolean | void,
    readonly localSettings: Settings,
    readonly remoteSettings: Settings,
    readonly socket: net$Socket,
    close(callback?: () => unknown): void,
    destroy(error?: Error, code?: number): void,
    goaway(code?: number, lastStreamId?: number, data?: Node$Bytes): void,
    ping(payload: Node$Bytes | Node$Function, callback?: Node$Function): boolean,
    ref(): void,
    setLocalWindowSize(size: number): void,
    setTimeout(timeout: number, callback?: () => unknown): void,
    settings(settings?: Readonly<Settings>, callback?: Node$Function): void,
    unref(): void,
  };
  declare type ClientHttp2Session = Http2Session & interface {
    request(headers?: Headers, options?: Readonly<{endStream?: boolean, exclusive?: boolean, parent?: number, signal?: AbortSignal, waitForTrailers?: boolean, weight?: number}>): ClientHttp2Stream,
  };
  declare type Http2Server = net$Server & interface {
    setTimeout(timeout?: number, callback?: () => unknown): Http2Server,
    updateSettings(settings: Readonly<Settings>): void,
  };
  declare type Http2SecureServer = Http2Server;
  declare class Http2ServerRequest extends stream$Readable {
    readonly aborted: boolean;
    readonly authority: string;
    readonly complete: boolean;
    readonly headers: IncomingHttpHeaders;
    readonly httpVersion: string;
    readonly method: string;
    readonly rawHeaders: Array<string>;
    readonly scheme: string;
    readonly socket: net$Socket;
    readonly stream: ServerHttp2Stream;
    readonly trailers: IncomingHttpHeaders;
    url: string;
    setTimeout(timeout: number, callback?: () => unknown): this;
  }
  declare class Http2ServerResponse extends http$ServerResponse {
    readonly stream: ServerHttp2Stream;
    createPushResponse(headers: Headers, callback: (error: Error | null, response: Http2ServerResponse) => unknown): void;
  }
  declare type RequestListener = (request: Http2ServerRequest, response: Http2ServerResponse) => unknown;
  declare const constants: {readonly [name: string]: Node$Any};
  declare const sensitiveHeaders: symbol;
  declare function connect(authority: string | URL, options?: SessionOptions, listener?: Node$Function): ClientHttp2Session;
  declare function createSecureServer(options: SessionOptions, listener?: RequestListener): Http2SecureServer;
  declare function createServer(listener?: RequestListener): Http2Server;
  declare function createServer(options: SessionOptions, listener?: RequestListener): Http2Server;
  declare function getDefaultSettings(): Settings;
  declare function getPackedSettings(settings?: Readonly<Settings>): Buffer;
  declare function getUnpackedSettings(bytes: Node$Bytes): Settings;
  declare function performServerHandshake(socket: stream$Duplex, options?: SessionOptions): Http2Session;
}

declare module 'node:test' {
  declare type TestOptions = Readonly<{concurrency?: number | boolean, only?: boolean, plan?: number, signal?: AbortSignal, skip?: boolean | string, timeout?: number, todo?: boolean | string}>;
  declare type TestFn = (context: TestContext, done: (error?: unknown) => void) => unknown;
  declare type SuiteFn = (context: Readonly<{name: string, signal: AbortSignal}>) => unknown;
  declare type Register<F> = (name?: string | TestOptions | F, options?: TestOptions | F, fn?: F) => Promise<void>;
  declare type Group<F> = {
    (name?: string | TestOptions | F, options?: TestOptions | F, fn?: F): Promise<void>,
    readonly only: Register<F>,
    readonly skip: Register<F>,
    readonly todo: Register<F>,
    ...
  };
  declare type Hook = (fn: TestFn, options?: Readonly<{signal?: AbortSignal, timeout?: number}>) => void;
  declare type MockOptions = Readonly<{getter?: boolean, setter?: boolean, times?: number}>;
  declare interface MockFunctionContext {
    readonly calls: Array<{arguments: Array<Node$Any>, error: unknown, result: Node$Any, stack: Error, target: unknown, this: unknown}>;
    callCount(): number;
    mockImplementation(implementation: Node$Function): void;
    mockImplementationOnce(implementation: Node$Function, onCall?: number): void;
    resetCalls(): void;
    restore(): void;
  }
  declare type Mock<F = (...args: Array<Node$Any>) => Node$Any> = F & {readonly mock: MockFunctionContext, ...};
  declare type MockMember = (object: interface {}, name: string | symbol, implementation?: Node$Function | MockOptions, options?: MockOptions) => Mock<>;
  declare type Clock = 'Date' | 'scheduler.wait' | 'setImmediate' | 'setInterval' | 'setTimeout';
  declare interface MockTracker {
    readonly getter: MockMember;
    readonly method: MockMember;
    readonly setter: MockMember;
    readonly timers: interface {
      enable(options?: Readonly<{apis?: ReadonlyArray<Clock>, now?: number | Date}>): void,
      reset(): void,
      runAll(): void,
      setTime(time: number): void,
      tick(duration?: number): void,
    };
    fn(original?: Node$Function | MockOptions, implementation?: Node$Function | MockOptions, options?: MockOptions): Mock<>;
    module(specifier: string, options?: Readonly<{cache?: boolean, defaultExport?: unknown, namedExports?: interface {}}>): interface {restore(): void};
    reset(): void;
    restoreAll(): void;
  }
  declare interface TestContext {
    readonly after: Hook;
    readonly afterEach: Hook;
    readonly assert: $Exports<'assert'>;
    readonly before: Hook;
    readonly beforeEach: Hook;
    readonly fullName: string;
    readonly mock: MockTracker;
    readonly name: string;
    readonly signal: AbortSignal;
    readonly test: Register<TestFn>;
    diagnostic(message: string): void;
    plan(count: number): void;
    runOnly(enabled: boolean): void;
    skip(message?: string): void;
    todo(message?: string): void;
  }
  declare module.exports: {
    (name?: string | TestOptions | TestFn, options?: TestOptions | TestFn, fn?: TestFn): Promise<void>,
    readonly after: Hook,
    readonly afterEach: Hook,
    readonly before: Hook,
    readonly beforeEach: Hook,
    readonly describe: Group<SuiteFn>,
    readonly it: Group<TestFn>,
    readonly mock: MockTracker,
    readonly only: Register<TestFn>,
    readonly run: (options?: Readonly<{
      concurrency?: number | boolean,
      files?: ReadonlyArray<string>,
      forceExit?: boolean,
      inspectPort?: number | (() => number),
      only?: boolean,
      setup?: (stream: stream$Readable) => unknown,
      shard?: Readonly<{index: number, total: number}>,
      signal?: AbortSignal,
      testNamePatterns?: string | RegExp | ReadonlyArray<string | RegExp>,
      timeout?: number,
      watch?: boolean,
    }>) => stream$Readable,
    readonly skip: Register<TestFn>,
    readonly suite: Group<SuiteFn>,
    readonly test: Group<TestFn>,
    readonly todo: Register<TestFn>,
  };
}

declare module 'node:test/reporters' {
  declare type Reporter = (events: AsyncIterable<unknown>) => AsyncGenerator<string, void, void>;
  declare const dot: Reporter;
  declare const junit: Reporter;
  declare const lcov: stream$Transform;
  declare const tap: Reporter;
  declare class spec extends stream$Transform {}
}

declare module 'path/posix' {
  declare module.exports: $Exports<'path'>;
}

declare module 'path/win32' {
  declare module.exports: $Exports<'path'>;
}

declare module 'perf_hooks' {
  declare interface Histogram {
    readonly count: number;
    readonly exceeds: number;
    readonly max: number;
    readonly mean: number;
    readonly min: number;
    readonly percentiles: Map<number, number>;
    readonly stddev: number;
    percentile(percentile: number): number;
    reset(): void;
  }
  declare type Utilization = {active: number, idle: number, utilization: number};
  declare const Performance: Node$Globals['Performance'];
  declare const PerformanceEntry: Node$Globals['PerformanceEntry'];
  declare const PerformanceObserver: Node$Globals['PerformanceObserver'];
  declare const PerformanceResourceTiming: Node$Globals['PerformanceResourceTiming'];
  declare class PerformanceMark extends PerformanceEntry {
    readonly detail: Node$Any;
  }
  declare class PerformanceMeasure extends PerformanceEntry {
    readonly detail: Node$Any;
  }
  declare class PerformanceObserverEntryList {
    getEntries(): Array<PerformanceEntry>;
    getEntriesByName(name: string, type?: string): Array<PerformanceEntry>;
    getEntriesByType(type: string): Array<PerformanceEntry>;
  }
  declare const constants: {readonly [name: string]: number};
  declare const performance: Node$Globals['performance'] & interface {
    readonly nodeTiming: {readonly [milestone: string]: number},
    eventLoopUtilization(later?: Utilization, earlier?: Utilization): Utilization,
    timerify<F>(fn: F, options?: Readonly<{histogram?: Histogram}>): F,
  };
  declare function createHistogram(options?: Readonly<{figures?: number, highest?: number | bigint, lowest?: number | bigint}>): Histogram & interface {add(other: Histogram): void, record(value: number | bigint): void, recordDelta(): void};
  declare function monitorEventLoopDelay(options?: Readonly<{resolution?: number}>): Histogram & interface {disable(): boolean, enable(): boolean};
}

declare module 'process' {
  declare module.exports: Process;
}

declare module 'readline/promises' {
  declare class Interface extends readline$Base {
    question(query: string, options?: Node$Abortable): Promise<string>;
  }
  declare class Readline {
    constructor(stream: stream$Writable | stream$Duplex, options?: Readonly<{autoCommit?: boolean}>): void;
    clearLine(direction: -1 | 0 | 1): this;
    clearScreenDown(): this;
    commit(): Promise<void>;
    cursorTo(x: number, y?: number): this;
    moveCursor(dx: number, dy: number): this;
    rollback(): this;
  }
  declare function createInterface(input: readline$Options | stream$Readable, output?: stream$Writable | stream$Duplex): Interface;
}

declare module 'stream/consumers' {
  declare type Source = stream$Readable | ReadableStream | AsyncIterable<unknown>;
  declare function arrayBuffer(stream: Source): Promise<ArrayBuffer>;
  declare function blob(stream: Source): Promise<Blob>;
  declare function buffer(stream: Source): Promise<Buffer>;
  declare function json(stream: Source): Promise<Node$Any>;
  declare function text(stream: Source): Promise<string>;
}

declare module 'stream/promises' {
  declare function finished(stream: stream$Stream | ReadableStream | WritableStream, options?: stream$FinishedOptions): Promise<void>;
  /** Pipes each stream into the next, and settles when all are done or one fails. */
  declare function pipeline(source: stream$Source, ...stages: ReadonlyArray<stream$Stage | Readonly<{end?: boolean, signal?: AbortSignal}>>): Promise<void>;
}

declare module 'stream/web' {
  declare const ReadableStream: Node$Globals['ReadableStream'];
  declare const TransformStream: Node$Globals['TransformStream'];
  declare const WritableStream: Node$Globals['WritableStream'];
  declare class ByteLengthQueuingStrategy {
    constructor(init: Readonly<{highWaterMark: number}>): void;
    readonly highWaterMark: number;
  }
  declare class CountQueuingStrategy {
    constructor(init: Readonly<{highWaterMark: number}>): void;
    readonly highWaterMark: number;
  }
  declare class CompressionStream {
    constructor(format: 'deflate' | 'deflate-raw' | 'gzip'): void;
    readonly readable: ReadableStream;
    readonly writable: WritableStream;
  }
  declare class DecompressionStream {
    constructor(format: 'deflate' | 'deflate-raw' | 'gzip'): void;
    readonly readable: ReadableStream;
    readonly writable: WritableStream;
  }
  declare class ReadableByteStreamController {
    readonly byobRequest: ReadableStreamBYOBRequest | null;
    readonly desiredSize: number | null;
    enqueue(chunk?: unknown): void;
    error(reason?: unknown): void;
    close(): void;
  }
  declare class ReadableStreamDefaultController {
    readonly desiredSize: number | null;
    enqueue(chunk?: unknown): void;
    error(reason?: unknown): void;
    close(): void;
  }
  declare class ReadableStreamBYOBReader {
    constructor(stream: ReadableStream): void;
    readonly closed: Promise<void>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
    read<T extends Node$Bytes>(view: T): Promise<{done: boolean, value: T}>;
  }
  declare class ReadableStreamDefaultReader {
    constructor(stream: ReadableStream): void;
    readonly closed: Promise<void>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
    read(): Promise<{done: boolean, value: Node$Any}>;
  }
  declare class ReadableStreamBYOBRequest {
    readonly view: Node$Bytes | null;
    respond(bytesWritten: number): void;
    respondWithNewView(view: Node$Bytes): void;
  }
  declare class TextDecoderStream {
    constructor(encoding?: string, options?: Readonly<{fatal?: boolean, ignoreBOM?: boolean}>): void;
    readonly readable: ReadableStream;
    readonly writable: WritableStream;
  }
  declare class TextEncoderStream {
    readonly readable: ReadableStream;
    readonly writable: WritableStream;
  }
  declare class TransformStreamDefaultController {
    readonly desiredSize: number | null;
    enqueue(chunk?: unknown): void;
    error(reason?: unknown): void;
    terminate(): void;
  }
  declare class WritableStreamDefaultController {
    readonly signal: AbortSignal;
    error(reason?: unknown): void;
  }
  declare class WritableStreamDefaultWriter {
    constructor(stream: WritableStream): void;
    readonly closed: Promise<void>;
    readonly desiredSize: number | null;
    readonly ready: Promise<void>;
    abort(reason?: unknown): Promise<void>;
    close(): Promise<void>;
    releaseLock(): void;
    write(chunk?: unknown): Promise<void>;
  }
}

declare module 'timers' {
  declare type Immediate = timers$Immediate;
  declare type Timeout = timers$TimeoutHandle;
  declare function active(timer: interface {}): void;
  declare function enroll(timer: interface {}, delay: number): void;
  declare function unenroll(timer: interface {}): void;
  declare const clearImmediate: Node$Globals['clearImmediate'];
  declare const clearInterval: Node$Globals['clearInterval'];
  declare const clearTimeout: Node$Globals['clearTimeout'];
  declare const promises: $Exports<'timers/promises'>;
  declare const setImmediate: Node$Globals['setImmediate'];
  declare const setInterval: Node$Globals['setInterval'];
  declare const setTimeout: Node$Globals['setTimeout'];
}

declare module 'timers/promises' {
  declare type TimerOptions = Readonly<{ref?: boolean, signal?: AbortSignal}>;
  declare const scheduler: interface {wait(delay: number, options?: TimerOptions): Promise<void>, yield(): Promise<void>};
  declare function setImmediate<T = void>(value?: T, options?: TimerOptions): Promise<T>;
  declare function setInterval<T = void>(delay?: number, value?: T, options?: TimerOptions): AsyncGenerator<T, void, void>;
  /** Waits, and then gives the value. */
  declare function setTimeout<T = void>(delay?: number, value?: T, options?: TimerOptions): Promise<T>;
}

declare module 'util/types' {
  declare function isAnyArrayBuffer(value: unknown): boolean;
  declare function isArgumentsObject(value: unknown): boolean;
  declare function isArrayBuffer(value: unknown): value is ArrayBuffer;
  declare function isArrayBufferView(value: unknown): boolean;
  declare function isAsyncFunction(value: unknown): boolean;
  declare function isBigInt64Array(value: unknown): boolean;
  declare function isBigIntObject(value: unknown): boolean;
  declare function isBigUint64Array(value: unknown): boolean;
  declare function isBooleanObject(value: unknown): boolean;
  declare function isBoxedPrimitive(value: unknown): boolean;
  declare function isCryptoKey(value: unknown): boolean;
  declare function isDataView(value: unknown): boolean;
  declare function isDate(value: unknown): value is Date;
  declare function isExternal(value: unknown): boolean;
  declare function isFloat32Array(value: unknown): boolean;
  declare function isFloat64Array(value: unknown): boolean;
  declare function isGeneratorFunction(value: unknown): boolean;
  declare function isGeneratorObject(value: unknown): boolean;
  declare function isInt16Array(value: unknown): boolean;
  declare function isInt32Array(value: unknown): boolean;
  declare function isInt8Array(value: unknown): boolean;
  declare function isKeyObject(value: unknown): boolean;
  declare function isMap(value: unknown): boolean;
  declare function isMapIterator(value: unknown): boolean;
  declare function isModuleNamespaceObject(value: unknown): boolean;
  declare function isNativeError(value: unknown): value is Error;
  declare function isNumberObject(value: unknown): boolean;
  declare function isPromise(value: unknown): value is Promise<unknown>;
  declare function isProxy(value: unknown): boolean;
  declare function isRegExp(value: unknown): value is RegExp;
  declare function isSet(value: unknown): boolean;
  declare function isSetIterator(value: unknown): boolean;
  declare function isSharedArrayBuffer(value: unknown): boolean;
  declare function isStringObject(value: unknown): boolean;
  declare function isSymbolObject(value: unknown): boolean;
  declare function isTypedArray(value: unknown): boolean;
  declare function isUint16Array(value: unknown): boolean;
  declare function isUint32Array(value: unknown): boolean;
  declare function isUint8Array(value: unknown): value is Uint8Array;
  declare function isUint8ClampedArray(value: unknown): boolean;
  declare function isWeakMap(value: unknown): boolean;
  declare function isWeakSet(value: unknown): boolean;
}

declare module 'worker_threads' {
  declare type ResourceLimits = {codeRangeSizeMb?: number, maxOldGenerationSizeMb?: number, maxYoungGenerationSizeMb?: number, stackSizeMb?: number};
  declare type WorkerOptions = Readonly<{
    argv?: ReadonlyArray<unknown>,
    env?: Node$Env | symbol,
    eval?: boolean,
    execArgv?: ReadonlyArray<string>,
    name?: string,
    resourceLimits?: Readonly<ResourceLimits>,
    stderr?: boolean,
    stdin?: boolean,
    stdout?: boolean,
    trackUnmanagedFds?: boolean,
    transferList?: ReadonlyArray<interface {}>,
    workerData?: unknown,
  }>;
  declare class MessagePort extends events$EventEmitter {
    onmessage: ?(event: MessageEvent) => unknown;
    addEventListener(type: string, listener: Node$Function): void;
    close(): void;
    hasRef(): boolean;
    postMessage(value: unknown, transferList?: ReadonlyArray<interface {}>): void;
    ref(): void;
    removeEventListener(type: string, listener: Node$Function): void;
    start(): void;
    unref(): void;
  }
  declare class MessageChannel {
    readonly port1: MessagePort;
    readonly port2: MessagePort;
  }
  /** A thread that runs a script. */
  declare class Worker extends events$EventEmitter {
    constructor(filename: string | URL, options?: WorkerOptions): void;
    readonly resourceLimits: ResourceLimits;
    readonly stderr: stream$Readable;
    readonly stdin: stream$Writable | null;
    readonly stdout: stream$Readable;
    readonly threadId: number;
    getHeapSnapshot(): Promise<stream$Readable>;
    postMessage(value: unknown, transferList?: ReadonlyArray<interface {}>): void;
    ref(): void;
    terminate(): Promise<number>;
    unref(): void;
  }
  declare const BroadcastChannel: Node$Globals['BroadcastChannel'];
  declare const SHARE_ENV: symbol;
  declare const isMainThread: boolean;
  declare const parentPort: MessagePort | null;
  declare const resourceLimits: ResourceLimits;
  declare const threadId: number;
  declare const workerData: Node$Any;
  declare function getEnvironmentData(key: unknown): Node$Any;
  declare function markAsUntransferable(object: interface {}): void;
  declare function moveMessagePortToContext(port: MessagePort, context: interface {}): MessagePort;
  declare function postMessageToThread(threadId: number, value: unknown, transferList?: ReadonlyArray<interface {}> | number, timeout?: number): Promise<void>;
  declare function receiveMessageOnPort(port: MessagePort): {message: Node$Any} | void;
  declare function setEnvironmentData(key: unknown, value?: unknown): void;
}

declare module 'node:assert' {
  declare module.exports: $Exports<'assert'>;
}

declare module 'node:assert/strict' {
  declare module.exports: $Exports<'assert/strict'>;
}

declare module 'node:async_hooks' {
  declare module.exports: $Exports<'async_hooks'>;
}

declare module 'node:buffer' {
  declare module.exports: $Exports<'buffer'>;
}

declare module 'node:child_process' {
  declare module.exports: $Exports<'child_process'>;
}

declare module 'node:cluster' {
  declare module.exports: $Exports<'cluster'>;
}

declare module 'node:console' {
  declare module.exports: $Exports<'console'>;
}

declare module 'node:constants' {
  declare module.exports: $Exports<'constants'>;
}

declare module 'node:crypto' {
  declare module.exports: $Exports<'crypto'>;
}

declare module 'node:dgram' {
  declare module.exports: $Exports<'dgram'>;
}

declare module 'node:diagnostics_channel' {
  declare module.exports: $Exports<'diagnostics_channel'>;
}

declare module 'node:dns' {
  declare module.exports: $Exports<'dns'>;
}

declare module 'node:dns/promises' {
  declare module.exports: $Exports<'dns/promises'>;
}

declare module 'node:domain' {
  declare module.exports: $Exports<'domain'>;
}

// Flow can't import a class's statics by name, so this one has the shape of an ES module.
declare module 'node:events' {
  declare export default typeof events$EventEmitter;
  declare export const EventEmitter: typeof events$EventEmitter;
  declare export const on: (emitter: events$EventEmitter | EventTarget, event: string, options?: Node$Abortable) => AsyncGenerator<Array<Node$Any>, void, void>;
  declare export const once: (emitter: events$EventEmitter | EventTarget, event: string, options?: Node$Abortable) => Promise<Array<Node$Any>>;
}

declare module 'node:fs' {
  declare module.exports: $Exports<'fs'>;
}

declare module 'node:fs/promises' {
  declare module.exports: $Exports<'fs/promises'>;
}

declare module 'node:http' {
  declare module.exports: $Exports<'http'>;
}

declare module 'node:http2' {
  declare module.exports: $Exports<'http2'>;
}

declare module 'node:https' {
  declare module.exports: $Exports<'https'>;
}

declare module 'node:inspector' {
  declare module.exports: $Exports<'inspector'>;
}

declare module 'node:module' {
  declare module.exports: $Exports<'module'>;
}

declare module 'node:net' {
  declare module.exports: $Exports<'net'>;
}

declare module 'node:os' {
  declare module.exports: $Exports<'os'>;
}

declare module 'node:path' {
  declare module.exports: $Exports<'path'>;
}

declare module 'node:path/posix' {
  declare module.exports: $Exports<'path/posix'>;
}

declare module 'node:path/win32' {
  declare module.exports: $Exports<'path/win32'>;
}

declare module 'node:perf_hooks' {
  declare module.exports: $Exports<'perf_hooks'>;
}

declare module 'node:process' {
  declare module.exports: $Exports<'process'>;
}

declare module 'node:punycode' {
  declare module.exports: $Exports<'punycode'>;
}

declare module 'node:querystring' {
  declare module.exports: $Exports<'querystring'>;
}

declare module 'node:readline' {
  declare module.exports: $Exports<'readline'>;
}

declare module 'node:readline/promises' {
  declare module.exports: $Exports<'readline/promises'>;
}

declare module 'node:repl' {
  declare module.exports: $Exports<'repl'>;
}

declare module 'node:stream' {
  declare module.exports: $Exports<'stream'>;
}

declare module 'node:stream/consumers' {
  declare module.exports: $Exports<'stream/consumers'>;
}

declare module 'node:stream/promises' {
  declare module.exports: $Exports<'stream/promises'>;
}

declare module 'node:stream/web' {
  declare module.exports: $Exports<'stream/web'>;
}

declare module 'node:string_decoder' {
  declare module.exports: $Exports<'string_decoder'>;
}

declare module 'node:timers' {
  declare module.exports: $Exports<'timers'>;
}

declare module 'node:timers/promises' {
  declare module.exports: $Exports<'timers/promises'>;
}

declare module 'node:tls' {
  declare module.exports: $Exports<'tls'>;
}

declare module 'node:tty' {
  declare module.exports: $Exports<'tty'>;
}

declare module 'node:url' {
  declare module.exports: $Exports<'url'>;
}

declare module 'node:util' {
  declare module.exports: $Exports<'util'>;
}

declare module 'node:util/types' {
  declare module.exports: $Exports<'util/types'>;
}

declare module 'node:v8' {
  declare module.exports: $Exports<'v8'>;
}

declare module 'node:vm' {
  declare module.exports: $Exports<'vm'>;
}

declare module 'node:worker_threads' {
  declare module.exports: $Exports<'worker_threads'>;
}

declare module 'node:zlib' {
  declare module.exports: $Exports<'zlib'>;
}
