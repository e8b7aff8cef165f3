// any: what an event, a stream or another thread carries is known only to the caller
type Node$Any = any;
type Node$Function = (this: Node$Any, ...args: Array<Node$Any>) => unknown;
// For an overload that takes inexact options. It refuses an object literal, so a misspelt key stays an error.
type Node$IfInexact<T> = T extends $Exact<T> ? empty : unknown;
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

type Node$Done = (error: ?ErrnoError) => unknown;
type Node$Callback<T> = (error: ?ErrnoError, result: T) => unknown;
type Node$Signal =
  | 'SIGABRT' | 'SIGALRM' | 'SIGBREAK' | 'SIGBUS' | 'SIGCHLD' | 'SIGCONT' | 'SIGFPE' | 'SIGHUP' | 'SIGILL'
  | 'SIGINFO' | 'SIGINT' | 'SIGIO' | 'SIGIOT' | 'SIGKILL' | 'SIGPIPE' | 'SIGPOLL' | 'SIGPROF' | 'SIGPWR'
  | 'SIGQUIT' | 'SIGSEGV' | 'SIGSTKFLT' | 'SIGSTOP' | 'SIGSYS' | 'SIGTERM' | 'SIGTRAP' | 'SIGTSTP' | 'SIGTTIN'
  | 'SIGTTOU' | 'SIGURG' | 'SIGUSR1' | 'SIGUSR2' | 'SIGVTALRM' | 'SIGWINCH' | 'SIGXCPU' | 'SIGXFSZ';
type Node$Platform = 'aix' | 'android' | 'cygwin' | 'darwin' | 'freebsd' | 'haiku' | 'linux' | 'netbsd' | 'openbsd' | 'sunos' | 'win32';

declare var __dirname: string;
declare var __filename: string;
declare function setImmediate<A extends ReadonlyArray<unknown>>(callback: (...args: A) => unknown, ...args: A): timers$Immediate;
declare function clearImmediate(immediate: ?timers$Immediate): void;

/** An error from the operating system. */
declare class ErrnoError extends Error {
  address?: string;
  code?: string;
  dest?: string;
  errno?: number;
  path?: string;
  port?: number;
  syscall?: string;
}

type buffer$NonBufferEncoding =
  | 'ascii' | 'base64' | 'base64url' | 'binary' | 'hex' | 'latin1' | 'ucs-2' | 'ucs2' | 'utf-16le' | 'utf-8' | 'utf16le' | 'utf8'
  | 'ASCII' | 'BASE64' | 'BINARY' | 'HEX' | 'UTF-8' | 'UTF8';
type buffer$Encoding = buffer$NonBufferEncoding | 'buffer';
type buffer$Read<T> = (offset?: number) => T;
type buffer$Write<T> = (value: T, offset?: number) => number;
type buffer$Search<T> = (value: string | number | Uint8Array, offset?: number | buffer$Encoding, encoding?: buffer$Encoding) => T;

/** A fixed-length sequence of bytes. */
declare class Buffer extends Uint8Array {
  constructor(value: string | number | ArrayBuffer | Iterable<number>, encoding?: buffer$Encoding): void;
  static poolSize: number;
  static alloc(size: number, fill?: string | number | Uint8Array, encoding?: buffer$Encoding): Buffer;
  static allocUnsafe(size: number): Buffer;
  static allocUnsafeSlow(size: number): Buffer;
  static byteLength(value: Node$Data | ArrayBuffer | SharedArrayBuffer, encoding?: buffer$Encoding): number;
  static readonly compare: (a: Uint8Array, b: Uint8Array) => -1 | 0 | 1;
  static readonly concat: (list: ReadonlyArray<Uint8Array>, totalLength?: number) => Buffer;
  static copyBytesFrom(view: $TypedArray, offset?: number, length?: number): Buffer;
  static from(text: string, encoding?: buffer$Encoding): Buffer;
  static from(memory: ArrayBuffer | SharedArrayBuffer, byteOffset?: number, length?: number): Buffer;
  static from(json: Readonly<{type: 'Buffer', data: ReadonlyArray<number>}>): Buffer;
  static from(bytes: Iterable<unknown> | interface {readonly length: number}, map?: Node$Function, thisArg?: unknown): this;
  static readonly isBuffer: (value: unknown) => value is Buffer;
  static isEncoding(encoding: string): boolean;
  compare(target: Uint8Array, targetStart?: number, targetEnd?: number, sourceStart?: number, sourceEnd?: number): -1 | 0 | 1;
  copy(target: Uint8Array, targetStart?: number, sourceStart?: number, sourceEnd?: number): number;
  equals(other: Uint8Array): boolean;
  fill(value: string | number | Uint8Array, offset?: number | buffer$Encoding, end?: number | buffer$Encoding, encoding?: buffer$Encoding): this;
  readonly includes: buffer$Search<boolean>;
  readonly indexOf: buffer$Search<number>;
  readonly lastIndexOf: buffer$Search<number>;
  slice(start?: number, end?: number): this;
  subarray(start?: number, end?: number): this;
  swap16(): this;
  swap32(): this;
  swap64(): this;
  toJSON(): {type: 'Buffer', data: Array<number>};
  toString(encoding?: buffer$Encoding, start?: number, end?: number): string;
  write(text: string, offset?: number | buffer$Encoding, length?: number | buffer$Encoding, encoding?: buffer$Encoding): number;
  readonly readBigInt64BE: buffer$Read<bigint>;
  readonly readBigInt64LE: buffer$Read<bigint>;
  readonly readBigUInt64BE: buffer$Read<bigint>;
  readonly readBigUInt64LE: buffer$Read<bigint>;
  readonly readBigUint64BE: buffer$Read<bigint>;
  readonly readBigUint64LE: buffer$Read<bigint>;
  readonly readDoubleBE: buffer$Read<number>;
  readonly readDoubleLE: buffer$Read<number>;
  readonly readFloatBE: buffer$Read<number>;
  readonly readFloatLE: buffer$Read<number>;
  readonly readInt16BE: buffer$Read<number>;
  readonly readInt16LE: buffer$Read<number>;
  readonly readInt32BE: buffer$Read<number>;
  readonly readInt32LE: buffer$Read<number>;
  readonly readInt8: buffer$Read<number>;
  readIntBE(offset: number, byteLength: number): number;
  readIntLE(offset: number, byteLength: number): number;
  readonly readUInt16BE: buffer$Read<number>;
  readonly readUInt16LE: buffer$Read<number>;
  readonly readUInt32BE: buffer$Read<number>;
  readonly readUInt32LE: buffer$Read<number>;
  readonly readUInt8: buffer$Read<number>;
  readUIntBE(offset: number, byteLength: number): number;
  readUIntLE(offset: number, byteLength: number): number;
  readonly readUint16BE: buffer$Read<number>;
  readonly readUint16LE: buffer$Read<number>;
  readonly readUint32BE: buffer$Read<number>;
  readonly readUint32LE: buffer$Read<number>;
  readonly readUint8: buffer$Read<number>;
  readUintBE(offset: number, byteLength: number): number;
  readUintLE(offset: number, byteLength: number): number;
  readonly writeBigInt64BE: buffer$Write<bigint>;
  readonly writeBigInt64LE: buffer$Write<bigint>;
  readonly writeBigUInt64BE: buffer$Write<bigint>;
  readonly writeBigUInt64LE: buffer$Write<bigint>;
  readonly writeBigUint64BE: buffer$Write<bigint>;
  readonly writeBigUint64LE: buffer$Write<bigint>;
  readonly writeDoubleBE: buffer$Write<number>;
  readonly writeDoubleLE: buffer$Write<number>;
  readonly writeFloatBE: buffer$Write<number>;
  readonly writeFloatLE: buffer$Write<number>;
  readonly writeInt16BE: buffer$Write<number>;
  readonly writeInt16LE: buffer$Write<number>;
  readonly writeInt32BE: buffer$Write<number>;
  readonly writeInt32LE: buffer$Write<number>;
  readonly writeInt8: buffer$Write<number>;
  writeIntBE(value: number, offset: number, byteLength: number): number;
  writeIntLE(value: number, offset: number, byteLength: number): number;
  readonly writeUInt16BE: buffer$Write<number>;
  readonly writeUInt16LE: buffer$Write<number>;
  readonly writeUInt32BE: buffer$Write<number>;
  readonly writeUInt32LE: buffer$Write<number>;
  readonly writeUInt8: buffer$Write<number>;
  writeUIntBE(value: number, offset: number, byteLength: number): number;
  writeUIntLE(value: number, offset: number, byteLength: number): number;
  readonly writeUint16BE: buffer$Write<number>;
  readonly writeUint16LE: buffer$Write<number>;
  readonly writeUint32BE: buffer$Write<number>;
  readonly writeUint32LE: buffer$Write<number>;
  readonly writeUint8: buffer$Write<number>;
  writeUintBE(value: number, offset: number, byteLength: number): number;
  writeUintLE(value: number, offset: number, byteLength: number): number;
}

/** Calls the listeners of an event when it is emitted. */
declare class events$EventEmitter {
  constructor(options?: Readonly<{captureRejections?: boolean}>): void;
  addListener(event: string | symbol, listener: Node$Function): this;
  emit(event: string | symbol, ...args: ReadonlyArray<unknown>): boolean;
  eventNames(): Array<string | symbol>;
  getMaxListeners(): number;
  listenerCount(event: string | symbol, listener?: Node$Function): number;
  listeners(event: string | symbol): Array<Node$Function>;
  off(event: string | symbol, listener: Node$Function): this;
  on(event: string | symbol, listener: Node$Function): this;
  once(event: string | symbol, listener: Node$Function): this;
  prependListener(event: string | symbol, listener: Node$Function): this;
  prependOnceListener(event: string | symbol, listener: Node$Function): this;
  rawListeners(event: string | symbol): Array<Node$Function>;
  removeAllListeners(event?: string | symbol): this;
  removeListener(event: string | symbol, listener: Node$Function): this;
  setMaxListeners(count: number): this;
  static EventEmitter: typeof events$EventEmitter;
  static EventEmitterAsyncResource: typeof events$EventEmitterAsyncResource;
  static readonly captureRejectionSymbol: symbol;
  static captureRejections: boolean;
  static defaultMaxListeners: number;
  static readonly errorMonitor: symbol;
  static usingDomains: boolean;
  static readonly addAbortListener: (signal: AbortSignal, listener: (event: Event) => unknown) => interface {};
  static readonly getEventListeners: (emitter: events$Source, event: string | symbol) => Array<Node$Function>;
  static readonly getMaxListeners: (emitter: events$Source) => number;
  static readonly init: () => void;
  static readonly listenerCount: (emitter: events$EventEmitter, event: string | symbol) => number;
  static readonly on: (emitter: events$Source, event: string | symbol, options?: Readonly<{close?: ReadonlyArray<string>, highWaterMark?: number, lowWaterMark?: number, signal?: AbortSignal}>) => AsyncGenerator<Array<Node$Any>, void, void>;
  static readonly once: (emitter: events$Source, event: string | symbol, options?: Node$Abortable) => Promise<Array<Node$Any>>;
  static readonly setMaxListeners: (count?: number, ...emitters: ReadonlyArray<events$Source>) => void;
}
type events$Source = events$EventEmitter | EventTarget;

declare class events$EventEmitterAsyncResource extends events$EventEmitter {
  constructor(options?: Readonly<{captureRejections?: boolean, name?: string, requireManualDestroy?: boolean, triggerAsyncId?: number}>): void;
  readonly asyncId: number;
  readonly triggerAsyncId: number;
  emitDestroy(): void;
}

type stream$Next = (error?: ?Error) => void;
type stream$Push = (error?: ?Error, data?: unknown) => void;
type stream$Chunks = Array<{chunk: Node$Any, encoding: buffer$Encoding}>;
type stream$Visit<R> = (chunk: Node$Any, options: {signal: AbortSignal}) => R;
type stream$VisitOptions = Readonly<{concurrency?: number, highWaterMark?: number, signal?: AbortSignal}>;
type stream$Options<S> = {
  autoDestroy?: boolean,
  construct?: (this: S, callback: stream$Next) => unknown,
  destroy?: (this: S, error: Error | null, callback: stream$Next) => unknown,
  emitClose?: boolean,
  highWaterMark?: number,
  objectMode?: boolean,
  signal?: AbortSignal,
};
type stream$ReadOptions<S> = {encoding?: ?buffer$Encoding, read?: (this: S, size: number) => unknown};
type stream$WriteOptions<S> = {
  decodeStrings?: boolean,
  defaultEncoding?: buffer$Encoding,
  final?: (this: S, callback: stream$Next) => unknown,
  write?: (this: S, chunk: Node$Any, encoding: buffer$Encoding, callback: stream$Next) => unknown,
  writev?: (this: S, chunks: stream$Chunks, callback: stream$Next) => unknown,
};
type stream$DuplexOptions<S> = {
  ...stream$Options<S>,
  ...stream$ReadOptions<S>,
  ...stream$WriteOptions<S>,
  allowHalfOpen?: boolean,
  readable?: boolean,
  readableHighWaterMark?: number,
  readableObjectMode?: boolean,
  writable?: boolean,
  writableHighWaterMark?: number,
  writableObjectMode?: boolean,
};
type readableStreamOptions = Readonly<{...stream$Options<stream$Readable>, ...stream$ReadOptions<stream$Readable>}>;
type writableStreamOptions = Readonly<{...stream$Options<stream$Writable>, ...stream$WriteOptions<stream$Writable>}>;
type duplexStreamOptions = Readonly<stream$DuplexOptions<stream$Duplex>>;
type transformStreamOptions = stream$TransformOptions;
type stream$TransformOptions = Readonly<{
  ...stream$DuplexOptions<stream$Transform>,
  flush?: (this: stream$Transform, callback: stream$Push) => unknown,
  transform?: (this: stream$Transform, chunk: Node$Any, encoding: buffer$Encoding, callback: stream$Push) => unknown,
}>;

declare class stream$Stream extends events$EventEmitter {
  static readonly Duplex: typeof stream$Duplex;
  static readonly PassThrough: typeof stream$PassThrough;
  static readonly Readable: typeof stream$Readable;
  static readonly Stream: typeof stream$Stream;
  static readonly Transform: typeof stream$Transform;
  static readonly Writable: typeof stream$Writable;
  static readonly promises: $Exports<'stream'>['promises'];
  static readonly addAbortSignal: $Exports<'stream'>['addAbortSignal'];
  static readonly compose: $Exports<'stream'>['compose'];
  static readonly destroy: $Exports<'stream'>['destroy'];
  static readonly duplexPair: $Exports<'stream'>['duplexPair'];
  static readonly finished: $Exports<'stream'>['finished'];
  static readonly getDefaultHighWaterMark: $Exports<'stream'>['getDefaultHighWaterMark'];
  static readonly isDestroyed: $Exports<'stream'>['isDestroyed'];
  static readonly isDisturbed: $Exports<'stream'>['isDisturbed'];
  static readonly isErrored: $Exports<'stream'>['isErrored'];
  static readonly isReadable: $Exports<'stream'>['isReadable'];
  static readonly isWritable: $Exports<'stream'>['isWritable'];
  static readonly pipeline: $Exports<'stream'>['pipeline'];
  static readonly setDefaultHighWaterMark: $Exports<'stream'>['setDefaultHighWaterMark'];
  readonly closed: boolean;
  destroyed: boolean;
  readonly errored: Error | null;
  destroy(error?: ?Error): this;
  pipe<T extends stream$Writable | stream$Duplex>(destination: T, options?: Readonly<{end?: boolean, ...}>): T;
  _construct(callback: stream$Next): unknown;
  _destroy(error: Error | null, callback: stream$Next): unknown;
}

/** A source of data. */
declare class stream$Readable extends stream$Stream {
  constructor(options?: readableStreamOptions): void;
  static from(source: Iterable<unknown> | AsyncIterable<unknown>, options?: readableStreamOptions): stream$Readable;
  static fromWeb(stream: Node$Any, options?: readableStreamOptions): stream$Readable;
  static toWeb(stream: stream$Readable, options?: Readonly<{strategy?: interface {}}>): Node$Any;
  readable: boolean;
  readonly readableAborted: boolean;
  readonly readableDidRead: boolean;
  readonly readableEncoding: buffer$Encoding | null;
  readonly readableEnded: boolean;
  readonly readableFlowing: boolean | null;
  readonly readableHighWaterMark: number;
  readonly readableLength: number;
  readonly readableObjectMode: boolean;
  @@asyncIterator(): AsyncGenerator<Node$Any, void, void>;
  compose(stream: stream$Source, options?: Node$Abortable): stream$Duplex;
  drop(limit: number, options?: Node$Abortable): stream$Readable;
  every(test: stream$Visit<unknown>, options?: stream$VisitOptions): Promise<boolean>;
  filter(test: stream$Visit<unknown>, options?: stream$VisitOptions): stream$Readable;
  find(test: stream$Visit<unknown>, options?: stream$VisitOptions): Promise<Node$Any>;
  flatMap(map: stream$Visit<unknown>, options?: stream$VisitOptions): stream$Readable;
  forEach(visit: stream$Visit<unknown>, options?: stream$VisitOptions): Promise<void>;
  isPaused(): boolean;
  iterator(options?: Readonly<{destroyOnReturn?: boolean}>): AsyncGenerator<Node$Any, void, void>;
  map(map: stream$Visit<unknown>, options?: stream$VisitOptions): stream$Readable;
  pause(): this;
  push(chunk: unknown, encoding?: buffer$Encoding): boolean;
  read(size?: number): Node$Any;
  reduce(step: Node$Function, initial?: unknown, options?: Node$Abortable): Promise<Node$Any>;
  resume(): this;
  setEncoding(encoding: buffer$Encoding): this;
  some(test: stream$Visit<unknown>, options?: stream$VisitOptions): Promise<boolean>;
  take(limit: number, options?: Node$Abortable): stream$Readable;
  toArray(options?: Node$Abortable): Promise<Array<Node$Any>>;
  unpipe(destination?: stream$Writable | stream$Duplex): this;
  unshift(chunk: unknown, encoding?: buffer$Encoding): void;
  wrap(stream: events$EventEmitter): this;
  _read(size: number): unknown;
}

/** A destination for data. */
declare class stream$Writable extends stream$Stream {
  constructor(options?: writableStreamOptions): void;
  static fromWeb(stream: Node$Any, options?: writableStreamOptions): stream$Writable;
  static toWeb(stream: stream$Writable): WritableStream;
  writable: boolean;
  readonly writableAborted: boolean;
  readonly writableCorked: number;
  readonly writableEnded: boolean;
  readonly writableFinished: boolean;
  readonly writableHighWaterMark: number;
  readonly writableLength: number;
  readonly writableNeedDrain: boolean;
  readonly writableObjectMode: boolean;
  cork(): void;
  end(chunk?: ?stream$Chunk, encoding?: buffer$Encoding | Node$Done, callback?: Node$Done): this;
  setDefaultEncoding(encoding: buffer$Encoding): this;
  uncork(): void;
  write(chunk: stream$Chunk, encoding?: buffer$Encoding | Node$Done, callback?: Node$Done): boolean;
  _final(callback: stream$Next): unknown;
  _write(chunk: Node$Any, encoding: buffer$Encoding, callback: stream$Next): unknown;
  _writev(chunks: stream$Chunks, callback: stream$Next): unknown;
}
// In object mode a chunk is any value but `null`.
type stream$Chunk = string | number | boolean | bigint | ReadonlyArray<unknown> | interface {};

/** A stream that is both readable and writable. */
declare class stream$Duplex extends stream$Readable mixins stream$Writable {
  constructor(options?: duplexStreamOptions): void;
  static from(source: stream$Source | interface {}): stream$Duplex;
  static fromWeb(pair: Node$Any, options?: Node$Any): stream$Duplex;
  allowHalfOpen: boolean;
}

/** A duplex stream whose output is computed from its input. */
declare class stream$Transform extends stream$Duplex {
  constructor(options?: transformStreamOptions): void;
  _flush(callback: stream$Push): unknown;
  _transform(chunk: Node$Any, encoding: buffer$Encoding, callback: stream$Push): unknown;
}
declare class stream$PassThrough extends stream$Transform {}

type net$AddressInfo = {address: string, family: string, port: number};
type net$SocketOptions = {
  allowHalfOpen?: boolean,
  fd?: number,
  highWaterMark?: number,
  keepAlive?: boolean,
  keepAliveInitialDelay?: number,
  noDelay?: boolean,
  onread?: interface {},
  readable?: boolean,
  signal?: AbortSignal,
  writable?: boolean,
};
type net$connectOptions = {
  ...net$SocketOptions,
  autoSelectFamily?: boolean,
  autoSelectFamilyAttemptTimeout?: number,
  family?: number,
  hints?: number,
  host?: ?string,
  localAddress?: string,
  localPort?: number,
  lookup?: Node$Function,
  path?: ?string,
  port?: ?(number | string),
  timeout?: number,
};
type net$ServerOptions = {
  allowHalfOpen?: boolean,
  highWaterMark?: number,
  keepAlive?: boolean,
  keepAliveInitialDelay?: number,
  noDelay?: boolean,
  pauseOnConnect?: boolean,
};
type net$ListenOptions = Readonly<{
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

/** A TCP connection, or one end of a local pipe. */
declare class net$Socket extends stream$Duplex {
  constructor(options?: Readonly<net$SocketOptions>): void;
  readonly bufferSize: number;
  readonly bytesRead: number;
  readonly bytesWritten: number;
  readonly connecting: boolean;
  readonly localAddress: string | void;
  readonly localFamily: string | void;
  readonly localPort: number | void;
  readonly pending: boolean;
  readonly readyState: 'opening' | 'open' | 'readOnly' | 'writeOnly' | 'closed';
  readonly remoteAddress: string | void;
  readonly remoteFamily: string | void;
  readonly remotePort: number | void;
  readonly timeout: number | void;
  address(): net$AddressInfo;
  connect(to: number | string | Readonly<net$connectOptions>, host?: string | (() => unknown), listener?: () => unknown): this;
  destroySoon(): void;
  ref(): this;
  resetAndDestroy(): this;
  setKeepAlive(enable?: boolean, initialDelay?: number): this;
  setNoDelay(noDelay?: boolean): this;
  setTimeout(timeout: number, callback?: () => unknown): this;
  unref(): this;
}

/** A server for TCP or for a local pipe. */
declare class net$Server extends events$EventEmitter {
  constructor(options?: Readonly<net$ServerOptions> | ((socket: net$Socket) => unknown), listener?: (socket: net$Socket) => unknown): void;
  readonly listening: boolean;
  maxConnections: number;
  /** `null` until the server listens. A server on a pipe gives its path instead. */
  address(): net$AddressInfo | null;
  close(callback?: Node$Done): this;
  getConnections(callback: Node$Callback<number>): this;
  listen(on?: number | string | net$ListenOptions | net$Server | net$Socket | (() => unknown), host?: string | number | (() => unknown), backlog?: number | (() => unknown), callback?: () => unknown): this;
  ref(): this;
  unref(): this;
}

type tls$Pem = string | Buffer | ReadonlyArray<string | Buffer | interface {}>;
type tls$Version = 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3';
type tls$Options = {
  ALPNCallback?: Node$Function,
  ALPNProtocols?: ReadonlyArray<Node$Data> | Node$Bytes,
  SNICallback?: (servername: string, callback: (error: ?Error, context?: interface {}) => void) => unknown,
  allowPartialTrustChain?: boolean,
  ca?: tls$Pem,
  cert?: tls$Pem,
  checkServerIdentity?: (hostname: string, certificate: tls$Certificate) => ?Error,
  ciphers?: string,
  crl?: tls$Pem,
  dhparam?: string | Buffer,
  ecdhCurve?: string,
  enableTrace?: boolean,
  handshakeTimeout?: number,
  honorCipherOrder?: boolean,
  key?: tls$Pem,
  maxVersion?: tls$Version,
  minDHSize?: number,
  minVersion?: tls$Version,
  passphrase?: string,
  pfx?: tls$Pem,
  pskCallback?: Node$Function,
  rejectUnauthorized?: boolean,
  requestCert?: boolean,
  secureContext?: interface {},
  secureOptions?: number,
  secureProtocol?: string,
  servername?: string,
  session?: Buffer,
  sessionIdContext?: string,
  sessionTimeout?: number,
  sigalgs?: string,
  ticketKeys?: Buffer,
};
type Node$TLSOptions = {...net$connectOptions, ...tls$Options, socket?: stream$Duplex};
// This and `http$agentOptions` are inexact, because other libdefs join them with `&`.
type tls$connectOptions = {...Node$TLSOptions, ...};
type tls$Certificate = {
  bits?: number,
  ca: boolean,
  ext_key_usage?: Array<string>,
  fingerprint: string,
  fingerprint256: string,
  fingerprint512: string,
  issuer: {[field: string]: string},
  issuerCertificate?: tls$Certificate,
  pubkey?: Buffer,
  raw: Buffer,
  serialNumber: string,
  subject: {[field: string]: string},
  subjectaltname?: string,
  valid_from: string,
  valid_to: string,
  ...
};

declare class tls$TLSSocket extends net$Socket {
  constructor(socket: stream$Duplex, options?: Readonly<{...tls$Options, isServer?: boolean, requestOCSP?: boolean, server?: net$Server}>): void;
  readonly alpnProtocol: string | false | null;
  readonly authorizationError: Error | null;
  readonly authorized: boolean;
  readonly encrypted: true;
  disableRenegotiation(): void;
  enableTrace(): void;
  exportKeyingMaterial(length: number, label: string, context?: Buffer): Buffer;
  getCertificate(): tls$Certificate | null;
  getCipher(): {name: string, standardName: string, version: string};
  getFinished(): Buffer | void;
  getPeerCertificate(detailed?: boolean): tls$Certificate;
  getPeerFinished(): Buffer | void;
  getProtocol(): string | null;
  getSession(): Buffer | void;
  getTLSTicket(): Buffer | void;
  isSessionReused(): boolean;
  renegotiate(options: Readonly<{rejectUnauthorized?: boolean, requestCert?: boolean}>, callback: Node$Done): boolean;
  setMaxSendFragment(size: number): boolean;
}

declare class tls$Server extends net$Server {
  addContext(hostname: string, context: Readonly<tls$Options>): void;
  getTicketKeys(): Buffer;
  setSecureContext(options: Readonly<tls$Options>): void;
  setTicketKeys(keys: Node$Bytes): void;
}

type http$HeaderValue = number | string | ReadonlyArray<string>;
type http$OutgoingHeaders = {readonly [name: string]: http$HeaderValue | void};
type http$IncomingHeaders = {'set-cookie'?: Array<string>, [name: string]: string | void};
type http$RequestListener = (request: http$IncomingMessage<>, response: http$ServerResponse) => unknown;
type http$ServerOptions = {
  ...net$ServerOptions,
  IncomingMessage?: Class<http$IncomingMessage<>>,
  ServerResponse?: Class<http$ServerResponse>,
  connectionsCheckingInterval?: number,
  headersTimeout?: number,
  insecureHTTPParser?: boolean,
  joinDuplicateHeaders?: boolean,
  keepAliveTimeout?: number,
  maxHeaderSize?: number,
  rejectNonStandardBodyWrites?: boolean,
  requestTimeout?: number,
  requireHostHeader?: boolean,
  uniqueHeaders?: ReadonlyArray<string>,
};
type Node$AgentOptions = {
  ...net$connectOptions,
  keepAliveMsecs?: number,
  maxFreeSockets?: number,
  maxSockets?: number,
  maxTotalSockets?: number,
  scheduling?: 'fifo' | 'lifo',
};
type http$agentOptions = {...Node$AgentOptions, ...};
type http$requestOptions = {
  ...net$connectOptions,
  agent?: ?(http$Agent<> | boolean),
  auth?: ?string,
  createConnection?: Node$Function,
  defaultPort?: number | string,
  headers?: http$OutgoingHeaders | ReadonlyArray<string>,
  hostname?: ?string,
  insecureHTTPParser?: boolean,
  joinDuplicateHeaders?: boolean,
  maxHeaderSize?: number,
  method?: string,
  protocol?: ?string,
  setHost?: boolean,
  socketPath?: string,
  uniqueHeaders?: ReadonlyArray<string>,
};
type https$requestOptions = {...http$requestOptions, ...tls$Options};

/** A request that a server received, or a response that a client received. */
declare class http$IncomingMessage<out Socket = net$Socket> extends stream$Readable {
  constructor(socket: Socket): void;
  aborted: boolean;
  complete: boolean;
  readonly connection: Socket;
  headers: http$IncomingHeaders;
  headersDistinct: {[name: string]: Array<string> | void};
  httpVersion: string;
  httpVersionMajor: number;
  httpVersionMinor: number;
  method: string;
  rawHeaders: Array<string>;
  rawTrailers: Array<string>;
  readonly socket: Socket;
  statusCode: number;
  statusMessage: string;
  trailers: {[name: string]: string | void};
  trailersDistinct: {[name: string]: Array<string> | void};
  url: string;
  setTimeout(timeout: number, callback?: () => unknown): this;
}

declare class http$OutgoingMessage extends stream$Writable {
  readonly connection: net$Socket | null;
  finished: boolean;
  readonly headersSent: boolean;
  readonly socket: net$Socket | null;
  addTrailers(headers: http$OutgoingHeaders | ReadonlyArray<Readonly<[string, string]>>): void;
  appendHeader(name: string, value: string | ReadonlyArray<string>): this;
  flushHeaders(): void;
  getHeader(name: string): number | string | Array<string> | void;
  getHeaderNames(): Array<string>;
  getHeaders(): {[name: string]: number | string | Array<string> | void};
  hasHeader(name: string): boolean;
  removeHeader(name: string): void;
  setHeader(name: string, value: http$HeaderValue): this;
  setHeaders(headers: Headers | ReadonlyMap<string, http$HeaderValue>): this;
  setTimeout(timeout: number, callback?: () => unknown): this;
}

/** The answer that a server writes to a request. */
declare class http$ServerResponse extends http$OutgoingMessage {
  constructor(request: http$IncomingMessage<>): void;
  readonly req: http$IncomingMessage<>;
  sendDate: boolean;
  statusCode: number;
  statusMessage: string;
  strictContentLength: boolean;
  assignSocket(socket: net$Socket): void;
  detachSocket(socket: net$Socket): void;
  writeContinue(callback?: () => unknown): void;
  writeEarlyHints(hints: http$OutgoingHeaders, callback?: () => unknown): void;
  writeHead(statusCode: number, message?: string | http$OutgoingHeaders | ReadonlyArray<http$HeaderValue>, headers?: http$OutgoingHeaders | ReadonlyArray<http$HeaderValue>): this;
  writeProcessing(): void;
}

/** A request that a client is sending. */
declare class http$ClientRequest extends http$OutgoingMessage {
  constructor(to: string | URL | Readonly<http$requestOptions>, callback?: (response: http$IncomingMessage<>) => unknown): void;
  aborted: boolean;
  host: string;
  maxHeadersCount: number;
  method: string;
  path: string;
  protocol: string;
  reusedSocket: boolean;
  abort(): void;
  getRawHeaderNames(): Array<string>;
  on(event: 'response', listener: (response: http$IncomingMessage<>) => unknown): this;
  on(event: string | symbol, listener: Node$Function): this;
  setNoDelay(noDelay?: boolean): void;
  setSocketKeepAlive(enable?: boolean, initialDelay?: number): void;
}

/** Keeps and reuses the connections of a client. */
declare class http$Agent<out Socket = net$Socket> extends events$EventEmitter {
  constructor(options?: Readonly<Node$AgentOptions>): void;
  constructor<T extends Readonly<http$agentOptions>>(options: T & Node$IfInexact<T>): void;
  readonly freeSockets: {readonly [name: string]: ReadonlyArray<Socket> | void};
  maxFreeSockets: number;
  maxSockets: number;
  maxTotalSockets: number;
  readonly requests: {readonly [name: string]: ReadonlyArray<http$ClientRequest> | void};
  readonly sockets: {readonly [name: string]: ReadonlyArray<Socket> | void};
  createConnection(options: Node$Any, callback?: Node$Function): ?stream$Duplex;
  destroy(): void;
  getName(options?: Readonly<http$requestOptions>): string;
  keepSocketAlive(socket: stream$Duplex): boolean;
  reuseSocket(socket: stream$Duplex, request: http$ClientRequest): void;
}

/** An HTTP server. */
declare class http$Server extends net$Server {
  constructor(options?: Readonly<http$ServerOptions> | http$RequestListener, listener?: http$RequestListener): void;
  headersTimeout: number;
  keepAliveTimeout: number;
  maxHeadersCount: number | null;
  maxRequestsPerSocket: number | null;
  requestTimeout: number;
  timeout: number;
  closeAllConnections(): void;
  closeIdleConnections(): void;
  on(event: 'request' | 'checkContinue' | 'checkExpectation', listener: http$RequestListener): this;
  on(event: 'connect' | 'upgrade', listener: (request: http$IncomingMessage<>, socket: net$Socket, head: Buffer) => unknown): this;
  on(event: string | symbol, listener: Node$Function): this;
  setTimeout(timeout?: number, callback?: (socket: net$Socket) => unknown): this;
}

declare class https$Server extends http$Server mixins tls$Server {
  constructor(options?: Readonly<{...http$ServerOptions, ...tls$Options}> | http$RequestListener, listener?: http$RequestListener): void;
}

declare class tty$ReadStream extends net$Socket {
  constructor(fd: number): void;
  readonly fd: number;
  isRaw: boolean;
  isTTY: boolean;
  setRawMode(mode: boolean): this;
}

declare class tty$WriteStream extends net$Socket {
  constructor(fd: number): void;
  columns: number;
  readonly fd: number;
  isTTY: boolean;
  rows: number;
  clearLine(direction: -1 | 0 | 1, callback?: () => unknown): boolean;
  clearScreenDown(callback?: () => unknown): boolean;
  cursorTo(x: number, y?: number | (() => unknown), callback?: () => unknown): boolean;
  getColorDepth(env?: Node$Env): number;
  getWindowSize(): [number, number];
  hasColors(count?: number | Node$Env, env?: Node$Env): boolean;
  moveCursor(dx: number, dy: number, callback?: () => unknown): boolean;
}

type child_process$Stdio = ?('ignore' | 'inherit' | 'ipc' | 'overlapped' | 'pipe' | number | stream$Stream);
type child_process$Options = {
  argv0?: string,
  cwd?: ?(string | URL),
  env?: Node$Env,
  gid?: number,
  killSignal?: Node$Signal | number,
  shell?: boolean | string,
  signal?: AbortSignal,
  stdio?: child_process$Stdio | ReadonlyArray<child_process$Stdio>,
  timeout?: number,
  uid?: number,
  windowsHide?: boolean,
  windowsVerbatimArguments?: boolean,
};
type child_process$Send = (message: unknown, handle?: ?(interface {} | Node$Done), options?: Readonly<{keepOpen?: boolean}> | Node$Done, callback?: Node$Done) => boolean;

declare class child_process$Error extends Error {
  cmd: string;
  code: number | string | null;
  killed: boolean;
  signal: Node$Signal | null;
}

/** A running program. Its streams are `null` only where `stdio` says not to pipe them. */
declare class child_process$ChildProcess extends events$EventEmitter {
  readonly channel: ?{ref(): void, unref(): void, ...};
  readonly connected: boolean;
  readonly exitCode: number | null;
  readonly killed: boolean;
  readonly pid: number | void;
  readonly send: child_process$Send;
  readonly signalCode: Node$Signal | null;
  readonly spawnargs: Array<string>;
  readonly spawnfile: string;
  readonly stderr: stream$Readable;
  readonly stdin: stream$Writable;
  readonly stdio: ReadonlyArray<Node$Any>;
  readonly stdout: stream$Readable;
  disconnect(): void;
  kill(signal?: Node$Signal | number): boolean;
  on(event: 'close' | 'exit', listener: (code: number | null, signal: Node$Signal | null) => unknown): this;
  on(event: string | symbol, listener: Node$Function): this;
  ref(): void;
  unref(): void;
}

type process$CPUUsage = {system: number, user: number};

/** The running Node process. */
declare class Process extends events$EventEmitter {
  abort: () => empty;
  allowedNodeEnvironmentFlags: ReadonlySet<string>;
  arch: string;
  argv: Array<string>;
  argv0: string;
  assert: (value: unknown, message?: string) => void;
  availableMemory: () => number;
  binding: (name: string) => Node$Any;
  channel?: {ref(): void, unref(): void, ...};
  chdir: (directory: string) => void;
  config: {readonly [section: string]: Node$Any};
  connected?: boolean;
  constrainedMemory: () => number;
  cpuUsage: (previous?: process$CPUUsage) => process$CPUUsage;
  cwd: () => string;
  debugPort: number;
  disconnect?: () => void;
  dlopen: (module: interface {}, filename: string, flags?: number) => void;
  domain: ?events$EventEmitter;
  emitWarning: (warning: string | Error, type?: string | Readonly<{code?: string, ctor?: Node$Function, detail?: string, type?: string}>, code?: string, ctor?: Node$Function) => void;
  env: {[name: string]: string | void};
  execArgv: Array<string>;
  execPath: string;
  exit: (code?: ?(number | string)) => empty;
  exitCode: ?(number | string);
  features: {readonly [feature: string]: boolean};
  getActiveResourcesInfo: () => Array<string>;
  getBuiltinModule: (id: string) => Node$Any;
  getegid: () => number;
  geteuid: () => number;
  getgid: () => number;
  getgroups: () => Array<number>;
  getuid: () => number;
  hasUncaughtExceptionCaptureCallback: () => boolean;
  hrtime: {(previous?: Readonly<[number, number]>): [number, number], bigint: () => bigint, ...};
  initgroups: (user: string | number, extraGroup: string | number) => void;
  kill: (pid: number, signal?: Node$Signal | number) => true;
  loadEnvFile: (path?: Node$Path) => void;
  mainModule?: Node$Any;
  memoryUsage: {(): {arrayBuffers: number, external: number, heapTotal: number, heapUsed: number, rss: number}, rss: () => number, ...};
  moduleLoadList: Array<string>;
  nextTick: <A extends ReadonlyArray<unknown>>(callback: (...args: A) => unknown, ...args: A) => void;
  noDeprecation?: boolean;
  noProcessWarnings?: boolean;
  openStdin: () => tty$ReadStream;
  pid: number;
  platform: Node$Platform;
  ppid: number;
  reallyExit: (code?: number) => empty;
  release: {headersUrl?: string, lts?: string, name: string, sourceUrl?: string, ...};
  report: {getReport(error?: Error): Node$Any, writeReport(filename?: string | Error, error?: Error): string, [setting: string]: Node$Any};
  resourceUsage: () => {[measure: string]: number};
  send?: child_process$Send;
  setSourceMapsEnabled: (enabled: boolean) => void;
  setUncaughtExceptionCaptureCallback: (callback: ((error: Error) => unknown) | null) => void;
  setegid: (id: string | number) => void;
  seteuid: (id: string | number) => void;
  setgid: (id: string | number) => void;
  setgroups: (groups: ReadonlyArray<string | number>) => void;
  setuid: (id: string | number) => void;
  sourceMapsEnabled: boolean;
  stderr: tty$WriteStream;
  stdin: tty$ReadStream;
  stdout: tty$WriteStream;
  throwDeprecation?: boolean;
  title: string;
  traceDeprecation?: boolean;
  umask: (mask?: number | string) => number;
  uptime: () => number;
  version: string;
  versions: {node: string, v8: string, [component: string]: string | void};
  on(event: 'beforeExit' | 'exit', listener: (code: number) => unknown): this;
  on(event: 'uncaughtException', listener: (error: Error, origin: string) => unknown): this;
  on(event: string | symbol, listener: Node$Function): this;
}
declare var process: Process;

type zlib$CommonOptions = {chunkSize?: number, finishFlush?: number, flush?: number, info?: boolean, maxOutputLength?: number};
type zlib$options = Readonly<{...zlib$CommonOptions, dictionary?: Node$Bytes | ArrayBuffer, level?: number, memLevel?: number, strategy?: number, windowBits?: number}>;
type zlib$brotliOptions = Readonly<{...zlib$CommonOptions, params?: {readonly [parameter: number]: boolean | number}}>;

declare class zlib$Stream<Options> extends stream$Transform {
  constructor(options?: Options): void;
  readonly bytesWritten: number;
  close(callback?: Node$Done): void;
  flush(kind?: number | (() => unknown), callback?: () => unknown): void;
  params(level: number, strategy: number, callback: () => unknown): void;
  reset(): void;
}

// A module that exports a global under the same name can't otherwise refer to it.
type Node$Blob = Blob;
type Node$URL = URL;
type Node$Globals = {
  Blob: typeof Blob,
  BroadcastChannel: typeof BroadcastChannel,
  Buffer: typeof Buffer,
  ByteLengthQueuingStrategy: typeof ByteLengthQueuingStrategy,
  CompressionStream: typeof CompressionStream,
  CountQueuingStrategy: typeof CountQueuingStrategy,
  DecompressionStream: typeof DecompressionStream,
  File: typeof File,
  Performance: typeof Performance,
  PerformanceEntry: typeof PerformanceEntry,
  PerformanceMark: typeof PerformanceMark,
  PerformanceMeasure: typeof PerformanceMeasure,
  PerformanceObserver: typeof PerformanceObserver,
  PerformanceObserverEntryList: typeof PerformanceObserverEntryList,
  PerformanceResourceTiming: typeof PerformanceResourceTiming,
  ReadableByteStreamController: typeof ReadableByteStreamController,
  ReadableStream: typeof ReadableStream,
  ReadableStreamBYOBReader: typeof ReadableStreamBYOBReader,
  ReadableStreamBYOBRequest: typeof ReadableStreamBYOBRequest,
  ReadableStreamDefaultController: typeof ReadableStreamDefaultController,
  ReadableStreamDefaultReader: typeof ReadableStreamDefaultReader,
  TextDecoder: typeof TextDecoder,
  TextDecoderStream: typeof TextDecoderStream,
  TextEncoder: typeof TextEncoder,
  TextEncoderStream: typeof TextEncoderStream,
  TransformStream: typeof TransformStream,
  TransformStreamDefaultController: typeof TransformStreamDefaultController,
  URL: typeof URL,
  URLSearchParams: typeof URLSearchParams,
  WritableStream: typeof WritableStream,
  WritableStreamDefaultController: typeof WritableStreamDefaultController,
  WritableStreamDefaultWriter: typeof WritableStreamDefaultWriter,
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
  on(event: string | symbol, listener: Node$Function): this;
  pause(): this;
  prompt(preserveCursor?: boolean): void;
  resume(): this;
  setPrompt(prompt: string): void;
  write(data: ?(string | Buffer), key?: Readonly<{ctrl?: boolean, meta?: boolean, name?: string, shift?: boolean}>): void;
}

// Other names that Flow's own types had before 0.262.
type HeapStatistics = ReturnType<$Exports<'v8'>['getHeapStatistics']>;
type child_process$execOpts = Readonly<{...child_process$Options, encoding?: buffer$NonBufferEncoding, input?: Node$Data, maxBuffer?: number}>;
type child_process$execFileOpts = child_process$execOpts;
type child_process$execFileSyncOpts = child_process$execOpts;
type child_process$execSyncOpts = child_process$execOpts;
type child_process$spawnSyncOpts = child_process$execOpts;
type child_process$spawnOpts = Readonly<{...child_process$Options, detached?: boolean, serialization?: 'advanced' | 'json'}>;
type child_process$forkOpts = Readonly<{...child_process$spawnOpts, execArgv?: ReadonlyArray<string>, execPath?: string, silent?: boolean}>;
type crypto$Cipher = ReturnType<$Exports<'crypto'>['createCipheriv']>;
type crypto$Decipher = ReturnType<$Exports<'crypto'>['createDecipheriv']>;
type crypto$Hash = ReturnType<$Exports<'crypto'>['createHash']>;
type crypto$Hmac = ReturnType<$Exports<'crypto'>['createHmac']>;
type crypto$Sign = ReturnType<$Exports<'crypto'>['createSign']>;
type crypto$Verify = ReturnType<$Exports<'crypto'>['createVerify']>;
type dgram$Socket = ReturnType<$Exports<'dgram'>['createSocket']>;
type net$Socket$address = net$AddressInfo;
type os$CPU = ReturnType<$Exports<'os'>['cpus']>[number];
type readline$Interface = ReturnType<$Exports<'readline'>['createInterface']>;
type vm$Context = ReturnType<$Exports<'vm'>['createContext']>;

declare module 'assert' {
  declare type Message = string | Error;
  declare type Compare = (actual: unknown, expected: unknown, message?: Message) => void;
  declare type Expected = string | RegExp | interface {} | ((error: Node$Any) => unknown);
  declare type Eventual = Promise<unknown> | (() => unknown);
  declare class AssertionError extends Error {
    constructor(options: Readonly<{actual?: unknown, expected?: unknown, message?: string, operator?: string, stackStartFn?: Node$Function}>): void;
    actual: unknown;
    code: 'ERR_ASSERTION';
    expected: unknown;
    generatedMessage: boolean;
    operator: string;
  }
  declare class CallTracker {
    calls<F>(fn?: F, exact?: number): F;
    getCalls(fn: Node$Function): Array<{arguments: Array<unknown>, thisArg: unknown}>;
    report(): Array<{actual: number, expected: number, message: string, operator: string, ...}>;
    reset(fn?: Node$Function): void;
    verify(): void;
  }
  declare type Assert = {
    (value: unknown, message?: Message): void,
    readonly AssertionError: typeof AssertionError,
    readonly CallTracker: typeof CallTracker,
    readonly deepEqual: Compare,
    readonly deepStrictEqual: Compare,
    readonly doesNotMatch: (text: string, pattern: RegExp, message?: Message) => void,
    readonly doesNotReject: (block: Eventual, error?: Expected, message?: Message) => Promise<void>,
    readonly doesNotThrow: (block: () => unknown, error?: Expected, message?: Message) => void,
    readonly equal: Compare,
    readonly fail: (message?: Message) => empty,
    readonly ifError: (value: unknown) => void,
    readonly match: (text: string, pattern: RegExp, message?: Message) => void,
    readonly notDeepEqual: Compare,
    readonly notDeepStrictEqual: Compare,
    readonly notEqual: Compare,
    readonly notStrictEqual: Compare,
    readonly ok: (value: unknown, message?: Message) => void,
    readonly rejects: (block: Eventual, error?: Expected, message?: Message) => Promise<void>,
    readonly strict: Assert,
    readonly strictEqual: Compare,
    readonly throws: (block: () => unknown, error?: Expected, message?: Message) => void,
  };
  declare module.exports: Assert;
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

declare module 'buffer' {
  declare const Blob: Node$Globals['Blob'];
  declare const Buffer: Node$Globals['Buffer'];
  declare const File: Node$Globals['File'];
  declare let INSPECT_MAX_BYTES: number;
  declare const constants: Readonly<{MAX_LENGTH: number, MAX_STRING_LENGTH: number}>;
  declare const kMaxLength: number;
  declare const kStringMaxLength: number;
  declare function SlowBuffer(size: number): Buffer;
  declare function atob(data: string): string;
  declare function btoa(data: string): string;
  declare function isAscii(input: Node$Bytes | ArrayBuffer): boolean;
  declare function isUtf8(input: Node$Bytes | ArrayBuffer): boolean;
  declare function resolveObjectURL(id: string): Node$Blob | void;
  declare function transcode(source: Uint8Array, from: buffer$Encoding, to: buffer$Encoding): Buffer;
}

declare module 'child_process' {
  declare const ChildProcess: typeof child_process$ChildProcess;
  declare type CommonOptions = child_process$Options;
  declare type Stdio = child_process$Stdio;
  declare type SpawnOptions = child_process$spawnOpts;
  declare type ForkOptions = child_process$forkOpts;
  declare type Captured = {...CommonOptions, input?: Node$Data, maxBuffer?: number};
  declare type ExecOptions = child_process$execOpts;
  declare type TextOptions = Readonly<{...Captured, encoding: buffer$NonBufferEncoding}>;
  declare type BytesOptions = Readonly<{...Captured, encoding?: 'buffer' | null}>;
  declare type ExecException = child_process$Error;
  declare type Finished<T> = (error: child_process$Error | null, stdout: T, stderr: T) => unknown;
  declare type SpawnSyncReturns<T> = {error?: ErrnoError, output: Array<T | null>, pid: number, signal: Node$Signal | null, status: number | null, stderr: T, stdout: T};
  declare type Args = ReadonlyArray<string>;
  declare type Child = child_process$ChildProcess;

  /** Runs a command in a shell and collects its output. */
  declare function exec(command: string, callback?: Finished<string>): Child;
  declare function exec(command: string, options: ?ExecOptions, callback?: Finished<string>): Child;
  declare function exec(command: string, options: BytesOptions, callback?: Finished<Buffer>): Child;
  declare function execFile(file: string, callback?: Finished<string>): Child;
  declare function execFile(file: string, argsOrOptions: ?(Args | ExecOptions), callback?: Finished<string>): Child;
  declare function execFile(file: string, args: ?Args, options: ?ExecOptions, callback?: Finished<string>): Child;
  declare function execFile(file: string, args: ?Args, options: BytesOptions, callback?: Finished<Buffer>): Child;
  declare function execFileSync(file: string, options: TextOptions): string;
  declare function execFileSync(file: string, args: Args, options: TextOptions): string;
  declare function execFileSync(file: string, args?: Args | BytesOptions, options?: BytesOptions): Buffer;
  declare function execSync(command: string, options: TextOptions): string;
  declare function execSync(command: string, options?: BytesOptions): Buffer;
  declare function fork(module: string | URL, args?: Args | ForkOptions, options?: ForkOptions): Child;
  /** Starts a program. */
  declare function spawn(command: string, args?: Args | SpawnOptions, options?: SpawnOptions): Child;
  declare function spawnSync(command: string, options: TextOptions): SpawnSyncReturns<string>;
  declare function spawnSync(command: string, args: Args, options: TextOptions): SpawnSyncReturns<string>;
  declare function spawnSync(command: string, args?: Args | BytesOptions, options?: BytesOptions): SpawnSyncReturns<Buffer>;
}

declare module 'cluster' {
  declare type Settings = {
    args?: ReadonlyArray<string>,
    cwd?: string,
    exec?: string,
    execArgv?: ReadonlyArray<string>,
    gid?: number,
    inspectPort?: number | (() => number),
    serialization?: 'advanced' | 'json',
    silent?: boolean,
    stdio?: ReadonlyArray<unknown>,
    uid?: number,
    windowsHide?: boolean,
  };
  declare class Worker extends events$EventEmitter {
    readonly exitedAfterDisconnect: boolean | void;
    readonly id: number;
    readonly process: child_process$ChildProcess;
    readonly send: child_process$Send;
    destroy(signal?: Node$Signal): void;
    disconnect(): this;
    isConnected(): boolean;
    isDead(): boolean;
    kill(signal?: Node$Signal): void;
  }
  declare class Cluster extends events$EventEmitter {
    readonly SCHED_NONE: number;
    readonly SCHED_RR: number;
    readonly Worker: typeof Worker;
    readonly disconnect: (callback?: () => unknown) => void;
    readonly fork: (env?: Node$Env) => Worker;
    readonly isMaster: boolean;
    readonly isPrimary: boolean;
    readonly isWorker: boolean;
    schedulingPolicy: number;
    readonly settings: Settings;
    readonly setupMaster: (settings?: Readonly<Settings>) => void;
    readonly setupPrimary: (settings?: Readonly<Settings>) => void;
    readonly worker?: Worker;
    readonly workers: {[id: string | number]: Worker};
  }
  declare module.exports: Cluster;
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

declare module 'crypto' {
  declare type Encoding = buffer$NonBufferEncoding;
  declare type BinaryLike = Node$Data | ArrayBuffer;
  declare type KeyType = 'dh' | 'dsa' | 'ec' | 'ed25519' | 'ed448' | 'rsa' | 'rsa-pss' | 'x25519' | 'x448';
  declare type KeyInput = BinaryLike | KeyObject | CryptoKey | Readonly<{
    dsaEncoding?: 'der' | 'ieee-p1363',
    encoding?: Encoding,
    format?: 'der' | 'jwk' | 'pem',
    key: string | interface {},
    oaepHash?: string,
    oaepLabel?: BinaryLike,
    padding?: number,
    passphrase?: string | Buffer,
    saltLength?: number,
    type?: 'pkcs1' | 'pkcs8' | 'sec1' | 'spki',
  }>;
  declare type KeyEncoding<Format> = Readonly<{cipher?: string, format: Format, passphrase?: string | Buffer, type?: 'pkcs1' | 'pkcs8' | 'sec1' | 'spki'}>;
  declare type KeyPairParameters = {
    divisorLength?: number,
    generator?: number,
    groupName?: string,
    hashAlgorithm?: string,
    mgf1HashAlgorithm?: string,
    modulusLength?: number,
    namedCurve?: string,
    paramEncoding?: 'explicit' | 'named',
    prime?: Buffer,
    primeLength?: number,
    publicExponent?: number,
    saltLength?: number,
  };
  declare type KeyPairOptions<Format> = Readonly<{...KeyPairParameters, privateKeyEncoding?: KeyEncoding<Format>, publicKeyEncoding?: KeyEncoding<Format>}>;
  declare type KeyPair<T> = {privateKey: T, publicKey: T};
  declare type KeyPairCallback<T> = (error: Error | null, publicKey: T, privateKey: T) => unknown;
  declare type CipherOptions = Readonly<{...stream$TransformOptions, authTagLength?: number}>;
  declare type ScryptOptions = Readonly<{N?: number, blockSize?: number, cost?: number, maxmem?: number, p?: number, parallelization?: number, r?: number}>;
  declare type PrimeOptions = Readonly<{add?: BinaryLike | bigint, bigint?: boolean, rem?: BinaryLike | bigint, safe?: boolean}>;
  /** Gives text if it is told an encoding, and bytes if not. */
  declare type Output = ((encoding: Encoding) => string) & ((encoding?: 'buffer') => Buffer);
  declare type Convert = ((data: Node$Data, inputEncoding: ?Encoding, outputEncoding: Encoding) => string) & ((data: Node$Data, inputEncoding?: ?Encoding) => Buffer);

  declare class KeyObject {
    static from(key: CryptoKey): KeyObject;
    readonly asymmetricKeyDetails: {readonly [detail: string]: Node$Any} | void;
    readonly asymmetricKeyType: KeyType | void;
    readonly symmetricKeySize: number | void;
    readonly type: 'private' | 'public' | 'secret';
    equals(other: KeyObject): boolean;
    export(options: KeyEncoding<'pem'>): string;
    export(options: KeyEncoding<'jwk'>): {[field: string]: Node$Any};
    export(options?: KeyEncoding<'buffer' | 'der'>): Buffer;
  }
  declare class Hash extends stream$Transform {
    readonly digest: Output;
    copy(options?: Readonly<{outputLength?: number}>): Hash;
    update(data: Node$Data, encoding?: Encoding): this;
  }
  declare class Hmac extends stream$Transform {
    readonly digest: Output;
    update(data: Node$Data, encoding?: Encoding): this;
  }
  declare class Cipher extends stream$Transform {
    readonly final: Output;
    readonly update: Convert;
    getAuthTag(): Buffer;
    setAAD(data: BinaryLike, options?: Readonly<{encoding?: Encoding, plaintextLength?: number}>): this;
    setAutoPadding(enabled?: boolean): this;
  }
  declare class Decipher extends stream$Transform {
    readonly final: Output;
    readonly update: Convert;
    setAAD(data: BinaryLike, options?: Readonly<{encoding?: Encoding, plaintextLength?: number}>): this;
    setAuthTag(tag: BinaryLike, encoding?: Encoding): this;
    setAutoPadding(enabled?: boolean): this;
  }
  declare const Cipheriv: typeof Cipher;
  declare const Decipheriv: typeof Decipher;
  declare class Sign extends stream$Writable {
    sign(key: KeyInput, encoding: Encoding): string;
    sign(key: KeyInput): Buffer;
    update(data: Node$Data, encoding?: Encoding): this;
  }
  declare class Verify extends stream$Writable {
    update(data: Node$Data, encoding?: Encoding): this;
    verify(key: KeyInput, signature: BinaryLike, encoding?: Encoding): boolean;
  }
  declare class DiffieHellmanGroup {
    readonly computeSecret: Convert;
    readonly generateKeys: Output;
    readonly getGenerator: Output;
    readonly getPrime: Output;
    readonly getPrivateKey: Output;
    readonly getPublicKey: Output;
    readonly verifyError: number;
  }
  declare class DiffieHellman extends DiffieHellmanGroup {
    setPrivateKey(key: BinaryLike, encoding?: Encoding): void;
    setPublicKey(key: BinaryLike, encoding?: Encoding): void;
  }
  declare type PointFormat = 'compressed' | 'hybrid' | 'uncompressed';
  declare type PointOutput = ((encoding: Encoding, format?: PointFormat) => string) & ((encoding?: null, format?: PointFormat) => Buffer);
  declare class ECDH {
    static convertKey(key: BinaryLike, curve: string, inputEncoding?: Encoding, outputEncoding?: Encoding, format?: PointFormat): Buffer | string;
    readonly computeSecret: Convert;
    readonly generateKeys: PointOutput;
    readonly getPrivateKey: Output;
    readonly getPublicKey: PointOutput;
    setPrivateKey(key: BinaryLike, encoding?: Encoding): void;
  }
  declare class Certificate {
    static exportChallenge(spkac: BinaryLike, encoding?: Encoding): Buffer;
    static exportPublicKey(spkac: BinaryLike, encoding?: Encoding): Buffer;
    static verifySpkac(spkac: BinaryLike, encoding?: Encoding): boolean;
  }
  declare class X509Certificate {
    constructor(certificate: Node$Data): void;
    readonly ca: boolean;
    readonly fingerprint: string;
    readonly fingerprint256: string;
    readonly fingerprint512: string;
    readonly infoAccess: string | void;
    readonly issuer: string;
    readonly issuerCertificate: X509Certificate | void;
    readonly keyUsage: Array<string>;
    readonly publicKey: KeyObject;
    readonly raw: Buffer;
    readonly serialNumber: string;
    readonly subject: string;
    readonly subjectAltName: string | void;
    readonly validFrom: string;
    readonly validTo: string;
    checkEmail(email: string, options?: interface {}): string | void;
    checkHost(name: string, options?: interface {}): string | void;
    checkIP(ip: string): string | void;
    checkIssued(other: X509Certificate): boolean;
    checkPrivateKey(key: KeyObject): boolean;
    toJSON(): string;
    toLegacyObject(): tls$Certificate;
    verify(key: KeyObject): boolean;
  }

  declare const constants: {readonly [name: string]: number};
  declare const subtle: SubtleCrypto;
  declare const webcrypto: Crypto;
  declare function checkPrime(candidate: BinaryLike | bigint, options: Readonly<{checks?: number}> | Node$Callback<boolean>, callback?: Node$Callback<boolean>): void;
  declare function checkPrimeSync(candidate: BinaryLike | bigint, options?: Readonly<{checks?: number}>): boolean;
  declare function createCipheriv(algorithm: string, key: KeyInput, iv: BinaryLike | null, options?: CipherOptions): Cipher;
  declare function createDecipheriv(algorithm: string, key: KeyInput, iv: BinaryLike | null, options?: CipherOptions): Decipher;
  declare function createDiffieHellman(prime: number | BinaryLike, primeEncoding?: number | BinaryLike, generator?: number | BinaryLike, generatorEncoding?: Encoding): DiffieHellman;
  declare function createDiffieHellmanGroup(name: string): DiffieHellmanGroup;
  declare function createECDH(curve: string): ECDH;
  /** Starts a digest, such as `sha256`. */
  declare function createHash(algorithm: string, options?: Readonly<{...stream$TransformOptions, outputLength?: number}>): Hash;
  declare function createHmac(algorithm: string, key: KeyInput, options?: transformStreamOptions): Hmac;
  declare function createPrivateKey(key: KeyInput): KeyObject;
  declare function createPublicKey(key: KeyInput): KeyObject;
  declare function createSecretKey(key: BinaryLike, encoding?: Encoding): KeyObject;
  declare function createSign(algorithm: string, options?: writableStreamOptions): Sign;
  declare function createVerify(algorithm: string, options?: writableStreamOptions): Verify;
  declare function diffieHellman(keys: Readonly<KeyPair<KeyObject>>): Buffer;
  declare function generateKey(type: 'aes' | 'hmac', options: Readonly<{length: number}>, callback: Node$Callback<KeyObject>): void;
  declare function generateKeySync(type: 'aes' | 'hmac', options: Readonly<{length: number}>): KeyObject;
  declare function generateKeyPair(type: KeyType, options: ?Readonly<KeyPairParameters>, callback: KeyPairCallback<KeyObject>): void;
  declare function generateKeyPair(type: KeyType, options: KeyPairOptions<'pem'>, callback: KeyPairCallback<string>): void;
  declare function generateKeyPair(type: KeyType, options: KeyPairOptions<'der' | 'jwk' | 'pem'>, callback: KeyPairCallback<Node$Any>): void;
  declare function generateKeyPairSync(type: KeyType, options?: Readonly<KeyPairParameters>): KeyPair<KeyObject>;
  declare function generateKeyPairSync(type: KeyType, options: KeyPairOptions<'pem'>): KeyPair<string>;
  declare function generateKeyPairSync(type: KeyType, options: KeyPairOptions<'der' | 'jwk' | 'pem'>): KeyPair<Node$Any>;
  declare function generatePrime(size: number, options: PrimeOptions | Node$Callback<ArrayBuffer>, callback?: Node$Callback<ArrayBuffer | bigint>): void;
  declare function generatePrimeSync(size: number, options?: PrimeOptions): ArrayBuffer | bigint;
  declare function getCipherInfo(cipher: string | number, options?: Readonly<{ivLength?: number, keyLength?: number}>): {blockSize?: number, ivLength?: number, keyLength: number, mode: string, name: string, nid: number} | void;
  declare function getCiphers(): Array<string>;
  declare function getCurves(): Array<string>;
  declare function getDiffieHellman(name: string): DiffieHellmanGroup;
  declare function getFips(): 0 | 1;
  declare function getHashes(): Array<string>;
  declare function getRandomValues<T extends Node$Bytes>(array: T): T;
  declare function hash(algorithm: string, data: Node$Data, encoding?: Encoding): string;
  declare function hash(algorithm: string, data: Node$Data, encoding: 'buffer'): Buffer;
  declare function hkdf(digest: string, key: KeyInput, salt: BinaryLike, info: BinaryLike, length: number, callback: Node$Callback<ArrayBuffer>): void;
  declare function hkdfSync(digest: string, key: KeyInput, salt: BinaryLike, info: BinaryLike, length: number): ArrayBuffer;
  declare function pbkdf2(password: BinaryLike, salt: BinaryLike, iterations: number, length: number, digest: string, callback: Node$Callback<Buffer>): void;
  declare function pbkdf2Sync(password: BinaryLike, salt: BinaryLike, iterations: number, length: number, digest: string): Buffer;
  declare function privateDecrypt(key: KeyInput, data: BinaryLike): Buffer;
  declare function privateEncrypt(key: KeyInput, data: BinaryLike): Buffer;
  declare function publicDecrypt(key: KeyInput, data: BinaryLike): Buffer;
  declare function publicEncrypt(key: KeyInput, data: BinaryLike): Buffer;
  /** Gives random bytes that are fit for keys. */
  declare function randomBytes(size: number): Buffer;
  declare function randomBytes(size: number, callback: Node$Callback<Buffer>): void;
  declare function randomFill<T extends Node$Bytes | ArrayBuffer>(buffer: T, offset: number | Node$Callback<T>, size?: number | Node$Callback<T>, callback?: Node$Callback<T>): void;
  declare function randomFillSync<T extends Node$Bytes | ArrayBuffer>(buffer: T, offset?: number, size?: number): T;
  declare function randomInt(bound: number, max?: number): number;
  declare function randomInt(bound: number, max: number | Node$Callback<number>, callback?: Node$Callback<number>): void;
  declare function randomUUID(options?: Readonly<{disableEntropyCache?: boolean}>): string;
  declare function scrypt(password: BinaryLike, salt: BinaryLike, length: number, options: ScryptOptions | Node$Callback<Buffer>, callback?: Node$Callback<Buffer>): void;
  declare function scryptSync(password: BinaryLike, salt: BinaryLike, length: number, options?: ScryptOptions): Buffer;
  declare function secureHeapUsed(): {min: number, total: number, used: number, utilization: number};
  declare function setEngine(engine: string, flags?: number): void;
  declare function setFips(enabled: boolean): void;
  declare function sign(algorithm: ?string, data: BinaryLike, key: KeyInput): Buffer;
  declare function sign(algorithm: ?string, data: BinaryLike, key: KeyInput, callback: Node$Callback<Buffer>): void;
  declare function timingSafeEqual(a: Node$Bytes | ArrayBuffer, b: Node$Bytes | ArrayBuffer): boolean;
  declare function verify(algorithm: ?string, data: BinaryLike, key: KeyInput, signature: BinaryLike): boolean;
  declare function verify(algorithm: ?string, data: BinaryLike, key: KeyInput, signature: BinaryLike, callback: Node$Callback<boolean>): void;
}

declare module 'dgram' {
  declare type RemoteInfo = {address: string, family: 'IPv4' | 'IPv6', port: number, size: number};
  declare type Receive = (message: Buffer, remote: RemoteInfo) => unknown;
  declare type SocketOptions = Readonly<{ipv6Only?: boolean, lookup?: Node$Function, recvBufferSize?: number, reuseAddr?: boolean, sendBufferSize?: number, signal?: AbortSignal, type: 'udp4' | 'udp6'}>;
  declare class Socket extends events$EventEmitter {
    addMembership(address: string, networkInterface?: string): void;
    addSourceSpecificMembership(source: string, group: string, networkInterface?: string): void;
    address(): net$AddressInfo;
    bind(port?: number | Readonly<{address?: string, exclusive?: boolean, fd?: number, port?: number}> | (() => unknown), address?: string | (() => unknown), callback?: () => unknown): this;
    close(callback?: () => unknown): this;
    connect(port: number, address?: string | Node$Done, callback?: Node$Done): void;
    disconnect(): void;
    dropMembership(address: string, networkInterface?: string): void;
    dropSourceSpecificMembership(source: string, group: string, networkInterface?: string): void;
    getRecvBufferSize(): number;
    getSendBufferSize(): number;
    getSendQueueCount(): number;
    getSendQueueSize(): number;
    on(event: 'message', listener: Receive): this;
    on(event: string | symbol, listener: Node$Function): this;
    ref(): this;
    remoteAddress(): net$AddressInfo;
    send(message: Node$Data | ReadonlyArray<Node$Data>, ...rest: ReadonlyArray<number | string | Node$Callback<number>>): void;
    setBroadcast(enabled: boolean): void;
    setMulticastInterface(networkInterface: string): void;
    setMulticastLoopback(enabled: boolean): void;
    setMulticastTTL(ttl: number): void;
    setRecvBufferSize(size: number): void;
    setSendBufferSize(size: number): void;
    setTTL(ttl: number): void;
    unref(): this;
  }
  declare function createSocket(options: 'udp4' | 'udp6' | SocketOptions, listener?: Receive): Socket;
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

declare module 'dns' {
  import type {AddressWithTtl, CaaRecord, ErrorCodes, LookupAddress, LookupAll, LookupOne, MxRecord, NaptrRecord, Order, RecordType, SoaRecord, SrvRecord} from 'dns/promises';

  declare type Query<T> = (hostname: string, callback: Node$Callback<T>) => void;
  declare type QueryAddresses = Query<Array<string>> & ((hostname: string, options: Readonly<{ttl: true}>, callback: Node$Callback<Array<AddressWithTtl>>) => void);
  declare type Found = (error: ?ErrnoError, address: string, family: number) => unknown;
  declare type Queries = {
    getServers: () => Array<string>,
    resolve: Query<Array<string>> & ((hostname: string, type: RecordType, callback: Node$Callback<Node$Any>) => void),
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
    ADDRCONFIG: number,
    ALL: number,
    V4MAPPED: number,
    Resolver: typeof Resolver,
    getDefaultResultOrder: () => Order,
    lookup: ((hostname: string, callback: Found) => void) &
      ((hostname: string, options: LookupOne, callback: Found) => void) &
      ((hostname: string, options: LookupAll, callback: Node$Callback<Array<LookupAddress>>) => void),
    lookupService: (address: string, port: number, callback: (error: ?ErrnoError, hostname: string, service: string) => unknown) => void,
    promises: $Exports<'dns/promises'>,
    setDefaultResultOrder: (order: Order) => void,
  };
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

declare module 'domain' {
  declare class Domain extends events$EventEmitter {
    members: Array<events$EventEmitter>;
    add(emitter: events$EventEmitter): void;
    bind<F>(callback: F): F;
    enter(): void;
    exit(): void;
    intercept(callback: Node$Function): Node$Function;
    remove(emitter: events$EventEmitter): void;
    run<T>(block: (...args: Array<Node$Any>) => T, ...args: ReadonlyArray<unknown>): T;
  }
  declare const active: Domain | null;
  declare function create(): Domain;
  declare function createDomain(): Domain;
}

// Flow can't import a class's statics by name, so this one has the shape of an ES module.
declare module 'events' {
  declare export default typeof events$EventEmitter;
  declare export const EventEmitter: typeof events$EventEmitter;
  declare export const EventEmitterAsyncResource: typeof events$EventEmitter.EventEmitterAsyncResource;
  declare export const addAbortListener: typeof events$EventEmitter.addAbortListener;
  declare export const captureRejectionSymbol: typeof events$EventEmitter.captureRejectionSymbol;
  declare export const captureRejections: typeof events$EventEmitter.captureRejections;
  declare export const defaultMaxListeners: typeof events$EventEmitter.defaultMaxListeners;
  declare export const errorMonitor: typeof events$EventEmitter.errorMonitor;
  declare export const getEventListeners: typeof events$EventEmitter.getEventListeners;
  declare export const getMaxListeners: typeof events$EventEmitter.getMaxListeners;
  declare export const init: typeof events$EventEmitter.init;
  declare export const listenerCount: typeof events$EventEmitter.listenerCount;
  declare export const on: typeof events$EventEmitter.on;
  declare export const once: typeof events$EventEmitter.once;
  declare export const setMaxListeners: typeof events$EventEmitter.setMaxListeners;
  declare export const usingDomains: typeof events$EventEmitter.usingDomains;
}

declare module 'fs' {
  declare type PathLike = Node$Path;
  declare type BigIntStats = fs$BigIntStats;
  declare type Target = Node$Path | number;
  declare type Mode = number | string;
  declare type Position = ?(number | bigint);
  declare type Span = Readonly<{length?: number, offset?: number, position?: Position}>;
  declare type Transferred<T> = (error: ?ErrnoError, bytes: number, buffer: T) => unknown;
  declare type StatsListener = (current: Stats, previous: Stats) => unknown;
  declare type WatchListener = (event: 'change' | 'rename', filename: string | null) => unknown;
  declare type Stat<T> = ((target: T, callback: Node$Callback<Stats>) => void) &
    ((target: T, options: Readonly<{bigint?: false}>, callback: Node$Callback<Stats>) => void) &
    ((target: T, options: Readonly<{bigint: true}>, callback: Node$Callback<BigIntStats>) => void);
  declare type StatSync<T> = ((target: T, options?: Readonly<{bigint?: false, throwIfNoEntry?: true}>) => Stats) &
    ((target: T, options: Readonly<{bigint?: false, throwIfNoEntry: boolean}>) => Stats | void) &
    ((target: T, options: Readonly<{bigint: true, throwIfNoEntry?: true}>) => BigIntStats) &
    ((target: T, options: Readonly<{bigint: true, throwIfNoEntry: boolean}>) => BigIntStats | void);
  declare type FindPath = ((path: PathLike, callback: Node$Callback<string>) => void) &
    ((path: PathLike, options: fs$Encoded<'buffer'>, callback: Node$Callback<Buffer>) => void) &
    ((path: PathLike, options: fs$AsText, callback: Node$Callback<string>) => void);
  declare type FindPathSync = ((path: PathLike, options: fs$Encoded<'buffer'>) => Buffer) & ((path: PathLike, options?: fs$AsText) => string);

  /** What the file system knows about a file. */
  declare class Stats {
    atime: Date;
    atimeMs: number;
    birthtime: Date;
    birthtimeMs: number;
    blksize: number;
    blocks: number;
    ctime: Date;
    ctimeMs: number;
    dev: number;
    gid: number;
    ino: number;
    mode: number;
    mtime: Date;
    mtimeMs: number;
    nlink: number;
    rdev: number;
    size: number;
    uid: number;
    isBlockDevice(): boolean;
    isCharacterDevice(): boolean;
    isDirectory(): boolean;
    isFIFO(): boolean;
    isFile(): boolean;
    isSocket(): boolean;
    isSymbolicLink(): boolean;
  }
  /** An entry of a directory. */
  declare class Dirent {
    name: string;
    parentPath: string;
    path: string;
    isBlockDevice(): boolean;
    isCharacterDevice(): boolean;
    isDirectory(): boolean;
    isFIFO(): boolean;
    isFile(): boolean;
    isSocket(): boolean;
    isSymbolicLink(): boolean;
  }
  declare class Dir {
    readonly path: string;
    @@asyncIterator(): AsyncGenerator<Dirent, void, void>;
    close(): Promise<void>;
    close(callback: Node$Done): void;
    closeSync(): void;
    read(): Promise<Dirent | null>;
    read(callback: Node$Callback<Dirent | null>): void;
    readSync(): Dirent | null;
  }
  declare class ReadStream extends stream$Readable {
    bytesRead: number;
    path: string | Buffer;
    pending: boolean;
    close(callback?: Node$Done): void;
  }
  declare class WriteStream extends stream$Writable {
    bytesWritten: number;
    path: string | Buffer;
    pending: boolean;
    close(callback?: Node$Done): void;
  }
  declare type StatWatcher = events$EventEmitter & interface {ref(): StatWatcher, unref(): StatWatcher};
  declare type FSWatcher = events$EventEmitter & interface {close(): void, ref(): FSWatcher, unref(): FSWatcher};

  declare const FileReadStream: typeof ReadStream;
  declare const FileWriteStream: typeof WriteStream;
  declare const F_OK: number;
  declare const R_OK: number;
  declare const W_OK: number;
  declare const X_OK: number;
  declare const constants: fs$Constants;
  declare const promises: $Exports<'fs/promises'>;

  declare function access(path: PathLike, mode: number | Node$Done, callback?: Node$Done): void;
  declare function accessSync(path: PathLike, mode?: number): void;
  declare function appendFile(file: Target, data: Node$Data, callback: Node$Done): void;
  declare function appendFile(file: Target, data: Node$Data, options: fs$WriteOptions, callback: Node$Done): void;
  declare function appendFileSync(file: Target, data: Node$Data, options?: fs$WriteOptions): void;
  declare function chmod(path: PathLike, mode: Mode, callback: Node$Done): void;
  declare function chmodSync(path: PathLike, mode: Mode): void;
  declare function chown(path: PathLike, uid: number, gid: number, callback: Node$Done): void;
  declare function chownSync(path: PathLike, uid: number, gid: number): void;
  declare function fchmod(fd: number, mode: Mode, callback: Node$Done): void;
  declare function fchmodSync(fd: number, mode: Mode): void;
  declare function fchown(fd: number, uid: number, gid: number, callback: Node$Done): void;
  declare function fchownSync(fd: number, uid: number, gid: number): void;
  declare function fdatasync(fd: number, callback: Node$Done): void;
  declare function fdatasyncSync(fd: number): void;
  declare function fsync(fd: number, callback: Node$Done): void;
  declare function fsyncSync(fd: number): void;
  declare function futimes(fd: number, atime: Node$Time, mtime: Node$Time, callback: Node$Done): void;
  declare function futimesSync(fd: number, atime: Node$Time, mtime: Node$Time): void;
  declare function lchmod(path: PathLike, mode: Mode, callback: Node$Done): void;
  declare function lchmodSync(path: PathLike, mode: Mode): void;
  declare function lchown(path: PathLike, uid: number, gid: number, callback: Node$Done): void;
  declare function lchownSync(path: PathLike, uid: number, gid: number): void;
  declare function link(existing: PathLike, path: PathLike, callback: Node$Done): void;
  declare function linkSync(existing: PathLike, path: PathLike): void;
  declare function lutimes(path: PathLike, atime: Node$Time, mtime: Node$Time, callback: Node$Done): void;
  declare function lutimesSync(path: PathLike, atime: Node$Time, mtime: Node$Time): void;
  declare function rename(from: PathLike, to: PathLike, callback: Node$Done): void;
  declare function renameSync(from: PathLike, to: PathLike): void;
  declare function unlink(path: PathLike, callback: Node$Done): void;
  declare function unlinkSync(path: PathLike): void;
  declare function utimes(path: PathLike, atime: Node$Time, mtime: Node$Time, callback: Node$Done): void;
  declare function utimesSync(path: PathLike, atime: Node$Time, mtime: Node$Time): void;
  declare function close(fd: number, callback?: Node$Done): void;
  declare function closeSync(fd: number): void;
  declare function copyFile(source: PathLike, destination: PathLike, mode: number | Node$Done, callback?: Node$Done): void;
  declare function copyFileSync(source: PathLike, destination: PathLike, mode?: number): void;
  declare function cp(source: PathLike, destination: PathLike, options: fs$CopyOptions | Node$Done, callback?: Node$Done): void;
  declare function cpSync(source: PathLike, destination: PathLike, options?: fs$CopyOptions): void;
  declare function createReadStream(path: PathLike | null, options?: fs$StreamOptions): ReadStream;
  declare function createWriteStream(path: PathLike | null, options?: fs$StreamOptions): WriteStream;
  declare function exists(path: PathLike, callback: (exists: boolean) => unknown): void;
  declare function existsSync(path: PathLike): boolean;
  declare const fstat: Stat<number>;
  declare const fstatSync: StatSync<number>;
  declare function ftruncate(fd: number, length: number | Node$Done, callback?: Node$Done): void;
  declare function ftruncateSync(fd: number, length?: number): void;
  declare const lstat: Stat<PathLike>;
  declare const lstatSync: StatSync<PathLike>;
  declare function mkdir(path: PathLike, callback: Node$Done): void;
  declare function mkdir(path: PathLike, options: fs$MkdirOptions, callback: Node$Callback<string | void>): void;
  declare function mkdirSync(path: PathLike, options?: fs$MkdirOptions): string | void;
  declare const mkdtemp: FindPath;
  declare const mkdtempSync: FindPathSync;
  declare function open(path: PathLike, flags: Mode | Node$Callback<number>, mode?: ?Mode | Node$Callback<number>, callback?: Node$Callback<number>): void;
  declare function openAsBlob(path: PathLike, options?: Readonly<{type?: string}>): Promise<Blob>;
  declare function openSync(path: PathLike, flags?: Mode, mode?: ?Mode): number;
  declare function opendir(path: PathLike, options: fs$OpenDirOptions | Node$Callback<Dir>, callback?: Node$Callback<Dir>): void;
  declare function opendirSync(path: PathLike, options?: fs$OpenDirOptions): Dir;
  declare function read<T extends Node$Bytes>(fd: number, buffer: T, offset: number, length: number, position: Position, callback: Transferred<T>): void;
  declare function read(fd: number, buffer: Node$Bytes | Readonly<{...Span, buffer?: Node$Bytes}> | Transferred<Buffer>, options?: Span | Transferred<Buffer>, callback?: Transferred<Buffer>): void;
  declare function readSync(fd: number, buffer: Node$Bytes, offset?: number | Span, length?: number, position?: Position): number;
  /** Reads a whole file: as text if it is told an encoding, and as bytes if not. */
  declare function readFile(file: Target, callback: Node$Callback<Buffer>): void;
  declare function readFile(file: Target, options: fs$ReadText, callback: Node$Callback<string>): void;
  declare function readFile(file: Target, options: fs$ReadBytes, callback: Node$Callback<Buffer>): void;
  /** Reads a whole file: as text if it is told an encoding, and as bytes if not. */
  declare function readFileSync(file: Target, options: fs$ReadText): string;
  declare function readFileSync(file: Target, options?: fs$ReadBytes): Buffer;
  declare function readdir(path: PathLike, callback: Node$Callback<Array<string>>): void;
  declare function readdir(path: PathLike, options: fs$ListNames, callback: Node$Callback<Array<string>>): void;
  declare function readdir(path: PathLike, options: fs$ListEntries, callback: Node$Callback<Array<Dirent>>): void;
  declare function readdir(path: PathLike, options: fs$Encoded<'buffer'>, callback: Node$Callback<Array<Buffer>>): void;
  declare function readdirSync(path: PathLike, options?: fs$ListNames): Array<string>;
  declare function readdirSync(path: PathLike, options: fs$ListEntries): Array<Dirent>;
  declare function readdirSync(path: PathLike, options: fs$Encoded<'buffer'>): Array<Buffer>;
  declare const readlink: FindPath;
  declare const readlinkSync: FindPathSync;
  declare function readv(fd: number, buffers: ReadonlyArray<Node$Bytes>, position: Position | Transferred<Array<Node$Bytes>>, callback?: Transferred<Array<Node$Bytes>>): void;
  declare function readvSync(fd: number, buffers: ReadonlyArray<Node$Bytes>, position?: Position): number;
  declare const realpath: FindPath & {readonly native: FindPath, ...};
  declare const realpathSync: FindPathSync & {readonly native: FindPathSync, ...};
  declare function rm(path: PathLike, options: fs$RmOptions | Node$Done, callback?: Node$Done): void;
  declare function rmSync(path: PathLike, options?: fs$RmOptions): void;
  declare function rmdir(path: PathLike, options: fs$RmOptions | Node$Done, callback?: Node$Done): void;
  declare function rmdirSync(path: PathLike, options?: fs$RmOptions): void;
  declare const stat: Stat<PathLike>;
  declare const statSync: StatSync<PathLike>;
  declare function statfs(path: PathLike, callback: Node$Callback<fs$StatFs>): void;
  declare function statfsSync(path: PathLike): fs$StatFs;
  declare function symlink(target: PathLike, path: PathLike, type: ?('dir' | 'file' | 'junction') | Node$Done, callback?: Node$Done): void;
  declare function symlinkSync(target: PathLike, path: PathLike, type?: ?('dir' | 'file' | 'junction')): void;
  declare function truncate(path: PathLike, length: number | Node$Done, callback?: Node$Done): void;
  declare function truncateSync(path: PathLike, length?: number): void;
  declare function unwatchFile(path: PathLike, listener?: StatsListener): void;
  declare function watch(path: PathLike, options?: fs$WatchOptions | WatchListener, listener?: WatchListener): FSWatcher;
  declare function watchFile(path: PathLike, options: Readonly<{interval?: number, persistent?: boolean}> | StatsListener, listener?: StatsListener): StatWatcher;
  declare function write(fd: number, data: Node$Data, ...rest: ReadonlyArray<Position | buffer$Encoding | Span | Transferred<Node$Any>>): void;
  declare function writeSync(fd: number, data: Node$Data, offset?: Position | Span, length?: ?(number | buffer$Encoding), position?: Position): number;
  /** Replaces a file's content, and makes the file if there is none. */
  declare function writeFile(file: Target, data: Node$Data, callback: Node$Done): void;
  declare function writeFile(file: Target, data: Node$Data, options: fs$WriteOptions, callback: Node$Done): void;
  declare function writeFileSync(file: Target, data: Node$Data, options?: fs$WriteOptions): void;
  declare function writev(fd: number, buffers: ReadonlyArray<Node$Bytes>, position: Position | Transferred<Array<Node$Bytes>>, callback?: Transferred<Array<Node$Bytes>>): void;
  declare function writevSync(fd: number, buffers: ReadonlyArray<Node$Bytes>, position?: Position): number;
}

declare module 'fs/promises' {
  import type {Dir, Dirent, ReadStream, Stats, WriteStream} from 'fs';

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
  declare function mkdir(path: Node$Path, options?: number | string | Readonly<{mode?: number | string, recursive?: false}>): Promise<void>;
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

declare module 'http' {
  declare type AgentOptions = Readonly<Node$AgentOptions>;
  declare type IncomingHttpHeaders = http$IncomingHeaders;
  declare type OutgoingHttpHeaders = http$OutgoingHeaders;
  declare type RequestListener = http$RequestListener;
  declare type RequestOptions = Readonly<http$requestOptions>;
  declare type ServerOptions = Readonly<http$ServerOptions>;
  declare type Responded = (response: IncomingMessage) => unknown;
  declare const Agent: Class<http$Agent<>>;
  declare const ClientRequest: typeof http$ClientRequest;
  declare const IncomingMessage: Class<http$IncomingMessage<>>;
  declare const OutgoingMessage: typeof http$OutgoingMessage;
  declare const Server: typeof http$Server;
  declare const ServerResponse: typeof http$ServerResponse;
  declare const METHODS: Array<string>;
  declare const STATUS_CODES: {[code: number | string]: string};
  declare let globalAgent: Agent;
  declare const maxHeaderSize: number;
  /** Makes a server that calls the listener for each request. */
  declare function createServer(listener?: RequestListener): Server;
  declare function createServer(options: ServerOptions, listener?: RequestListener): Server;
  declare function get(to: string | URL | RequestOptions, options?: RequestOptions | Responded, callback?: Responded): ClientRequest;
  /** Starts a request, which `end` sends. */
  declare function request(to: string | URL | RequestOptions, options?: RequestOptions | Responded, callback?: Responded): ClientRequest;
  declare function setMaxIdleHTTPParsers(count: number): void;
  declare function validateHeaderName(name: string, label?: string): void;
  declare function validateHeaderValue(name: string, value: unknown): void;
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

declare module 'https' {
  declare type AgentOptions = Readonly<{...Node$AgentOptions, ...tls$Options, maxCachedSessions?: number}>;
  declare type RequestOptions = Readonly<https$requestOptions>;
  declare type ServerOptions = Readonly<{...http$ServerOptions, ...tls$Options}>;
  declare type Responded = (response: http$IncomingMessage<tls$TLSSocket>) => unknown;
  declare class Agent extends http$Agent<tls$TLSSocket> {
    constructor(options?: AgentOptions): void;
    constructor<T extends Readonly<http$agentOptions>>(options: T & Node$IfInexact<T>): void;
  }
  declare const Server: typeof https$Server;
  declare let globalAgent: Agent;
  declare function createServer(listener?: http$RequestListener): Server;
  declare function createServer(options: ServerOptions, listener?: http$RequestListener): Server;
  declare function get(to: string | URL | RequestOptions, options?: RequestOptions | Responded, callback?: Responded): http$ClientRequest;
  declare function request(to: string | URL | RequestOptions, options?: RequestOptions | Responded, callback?: Responded): http$ClientRequest;
}

declare module 'inspector' {
  declare class Session extends events$EventEmitter {
    connect(): void;
    connectToMainThread(): void;
    disconnect(): void;
    post(method: string, params?: Node$Callback<Node$Any> | {...}, callback?: Node$Callback<Node$Any>): void;
  }
  declare const Network: {readonly [event: string]: (params?: interface {}) => void};
  declare const console: {readonly [method: string]: (...data: ReadonlyArray<unknown>) => void};
  declare function close(): void;
  declare function open(port?: number, host?: string, wait?: boolean): void;
  declare function url(): string | void;
  declare function waitForDebugger(): void;
}

declare module 'module' {
  declare type Require = {
    (id: string): Node$Any,
    cache: {[filename: string]: Node$Any},
    main: Node$Any,
    resolve: {(id: string, options?: Readonly<{paths?: ReadonlyArray<string>}>): string, paths: (id: string) => Array<string> | null, ...},
    ...
  };
  declare class Module {
    constructor(id?: string, parent?: Module): void;
    static builtinModules: ReadonlyArray<string>;
    static createRequire(from: string | URL): Require;
    children: Array<Module>;
    exports: Node$Any;
    filename: string;
    id: string;
    loaded: boolean;
    path: string;
    paths: Array<string>;
    require(id: string): Node$Any;
  }
  declare class SourceMap {
    constructor(payload: interface {}, options?: Readonly<{lineLengths?: ReadonlyArray<number>}>): void;
    readonly payload: Node$Any;
    findEntry(line: number, column: number): {generatedColumn?: number, generatedLine?: number, name?: string, originalColumn?: number, originalLine?: number, originalSource?: string};
    findOrigin(line: number, column: number): {columnNumber?: number, fileName?: string, lineNumber?: number, name?: string};
  }
  declare const builtinModules: ReadonlyArray<string>;
  declare const globalPaths: Array<string>;
  // `import.meta.url` is optional in most releases of Flow, and is the usual argument.
  declare function createRequire(from: string | URL | void): Require;
  declare function findSourceMap(path: string): SourceMap | void;
  declare function isBuiltin(name: string): boolean;
  declare function register(specifier: string | URL, parent?: string | URL | interface {}, options?: Readonly<{data?: unknown, parentURL?: string | URL, transferList?: ReadonlyArray<unknown>}>): void;
  declare function runMain(): void;
  declare function syncBuiltinESMExports(): void;
}

declare module 'net' {
  declare type AddressInfo = net$AddressInfo;
  declare type ListenOptions = net$ListenOptions;
  declare type NetConnectOpts = Readonly<net$connectOptions>;
  declare type Family = 'ipv4' | 'ipv6';
  declare const Server: typeof net$Server;
  declare const Socket: typeof net$Socket;
  declare const Stream: typeof net$Socket;
  declare class SocketAddress {
    constructor(options?: Readonly<{address?: string, family?: Family, flowlabel?: number, port?: number}>): void;
    readonly address: string;
    readonly family: Family;
    readonly flowlabel: number;
    readonly port: number;
  }
  declare class BlockList {
    readonly rules: Array<string>;
    addAddress(address: string | SocketAddress, family?: Family): void;
    addRange(start: string | SocketAddress, end: string | SocketAddress, family?: Family): void;
    addSubnet(network: string | SocketAddress, prefix: number, family?: Family): void;
    check(address: string | SocketAddress, family?: Family): boolean;
  }
  declare function connect(to: number | string | NetConnectOpts, host?: string | (() => unknown), listener?: () => unknown): Socket;
  declare const createConnection: typeof connect;
  declare function createServer(options?: Readonly<net$ServerOptions> | ((socket: Socket) => unknown), listener?: (socket: Socket) => unknown): Server;
  declare function getDefaultAutoSelectFamily(): boolean;
  declare function getDefaultAutoSelectFamilyAttemptTimeout(): number;
  declare function isIP(input: string): 0 | 4 | 6;
  declare function isIPv4(input: string): boolean;
  declare function isIPv6(input: string): boolean;
  declare function setDefaultAutoSelectFamily(enabled: boolean): void;
  declare function setDefaultAutoSelectFamilyAttemptTimeout(timeout: number): void;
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

declare module 'os' {
  declare type CpuInfo = {model: string, speed: number, times: {idle: number, irq: number, nice: number, sys: number, user: number}};
  declare type NetworkInterfaceInfo = {address: string, cidr: string | null, family: 'IPv4' | 'IPv6', internal: boolean, mac: string, netmask: string, scopeid?: number};
  declare type UserInfo<T> = {gid: number, homedir: T, shell: T | null, uid: number, username: T};
  declare type Numbers = {readonly [name: string]: number};
  declare const EOL: string;
  declare const constants: Readonly<{UV_UDP_REUSEADDR: number, dlopen: Numbers, errno: Numbers, priority: Numbers, signals: Numbers}>;
  declare const devNull: string;
  declare function arch(): string;
  declare function availableParallelism(): number;
  declare function cpus(): Array<CpuInfo>;
  declare function endianness(): 'BE' | 'LE';
  declare function freemem(): number;
  declare function getPriority(pid?: number): number;
  declare function homedir(): string;
  declare function hostname(): string;
  declare function loadavg(): [number, number, number];
  declare function machine(): string;
  declare function networkInterfaces(): {[name: string]: Array<NetworkInterfaceInfo>};
  declare function platform(): Node$Platform;
  declare function release(): string;
  declare function setPriority(pidOrPriority: number, priority?: number): void;
  declare function tmpdir(): string;
  declare function totalmem(): number;
  declare function type(): string;
  declare function uptime(): number;
  declare function userInfo(options: Readonly<{encoding: 'buffer'}>): UserInfo<Buffer>;
  declare function userInfo(options?: Readonly<{encoding?: buffer$NonBufferEncoding}>): UserInfo<string>;
  declare function version(): string;
}

declare module 'path' {
  declare type ParsedPath = {base: string, dir: string, ext: string, name: string, root: string};
  declare type PlatformPath = Readonly<{
    basename: (path: string, suffix?: string) => string,
    delimiter: string,
    dirname: (path: string) => string,
    extname: (path: string) => string,
    format: (parts: Readonly<Partial<ParsedPath>>) => string,
    isAbsolute: (path: string) => boolean,
    /** Joins the segments and normalizes the result. */
    join: (...segments: ReadonlyArray<string>) => string,
    matchesGlob: (path: string, pattern: string) => boolean,
    normalize: (path: string) => string,
    parse: (path: string) => ParsedPath,
    posix: PlatformPath,
    relative: (from: string, to: string) => string,
    /** Makes an absolute path, starting from the working directory. */
    resolve: (...segments: ReadonlyArray<string>) => string,
    sep: string,
    toNamespacedPath: (path: string) => string,
    win32: PlatformPath,
  }>;
  declare module.exports: PlatformPath;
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
  declare const PerformanceMark: Node$Globals['PerformanceMark'];
  declare const PerformanceMeasure: Node$Globals['PerformanceMeasure'];
  declare const PerformanceObserver: Node$Globals['PerformanceObserver'];
  declare const PerformanceObserverEntryList: Node$Globals['PerformanceObserverEntryList'];
  declare const PerformanceResourceTiming: Node$Globals['PerformanceResourceTiming'];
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

declare module 'punycode' {
  declare const ucs2: Readonly<{decode: (text: string) => Array<number>, encode: (codePoints: ReadonlyArray<number>) => string}>;
  declare const version: string;
  declare function decode(text: string): string;
  declare function encode(text: string): string;
  declare function toASCII(domain: string): string;
  declare function toUnicode(domain: string): string;
}

declare module 'querystring' {
  declare type ParsedUrlQuery = {[name: string]: string | Array<string> | void};
  declare function parse(text: string, separator?: ?string, equals?: ?string, options?: Readonly<{decodeURIComponent?: (text: string) => string, maxKeys?: number}>): ParsedUrlQuery;
  declare function stringify(values?: interface {}, separator?: ?string, equals?: ?string, options?: Readonly<{encodeURIComponent?: (text: string) => string}>): string;
  declare const decode: typeof parse;
  declare const encode: typeof stringify;
  declare function escape(text: string): string;
  declare function unescape(text: string): string;
  declare function unescapeBuffer(text: string, decodeSpaces?: boolean): Buffer;
}

declare module 'readline' {
  declare type Output = stream$Writable | stream$Duplex;
  declare class Interface extends readline$Base {
    question(query: string, options: Node$Abortable | ((answer: string) => unknown), callback?: (answer: string) => unknown): void;
  }
  declare const promises: $Exports<'readline/promises'>;
  declare function clearLine(stream: Output, direction: -1 | 0 | 1, callback?: () => unknown): boolean;
  declare function clearScreenDown(stream: Output, callback?: () => unknown): boolean;
  /** Reads a stream line by line. */
  declare function createInterface(input: readline$Options | stream$Readable, output?: Output, completer?: Node$Function, terminal?: boolean): Interface;
  declare function cursorTo(stream: Output, x: number, y?: number | (() => unknown), callback?: () => unknown): boolean;
  declare function emitKeypressEvents(stream: stream$Readable, lines?: Interface): void;
  declare function moveCursor(stream: Output, dx: number, dy: number, callback?: () => unknown): boolean;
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

declare module 'repl' {
  declare type ReplOptions = Readonly<{
    ...Partial<readline$Options>,
    breakEvalOnSigint?: boolean,
    eval?: (code: string, context: Node$Any, file: string, callback: stream$Push) => unknown,
    ignoreUndefined?: boolean,
    preview?: boolean,
    replMode?: symbol,
    useColors?: boolean,
    useGlobal?: boolean,
    writer?: (value: Node$Any) => string,
  }>;
  declare class REPLServer extends readline$Base {
    readonly context: {[name: string]: Node$Any};
    clearBufferedCommand(): void;
    defineCommand(keyword: string, command: Node$Function | Readonly<{action: Node$Function, help?: string}>): void;
    displayPrompt(preserveCursor?: boolean): void;
    setupHistory(path: string, callback: Node$Callback<REPLServer>): void;
  }
  declare class Recoverable extends SyntaxError {
    constructor(error: Error): void;
  }
  declare const REPL_MODE_SLOPPY: symbol;
  declare const REPL_MODE_STRICT: symbol;
  declare const builtinModules: Array<string>;
  declare function isValidSyntax(code: string): boolean;
  declare function start(options?: string | ReplOptions): REPLServer;
  declare function writer(value: unknown): string;
}

// Shaped as an ES module, for the same reason as `events`.
declare module 'stream' {
  declare export default typeof stream$Stream;
  declare export type DuplexOptions = duplexStreamOptions;
  declare export type ReadableOptions = readableStreamOptions;
  declare export type TransformCallback = stream$Push;
  declare export type TransformOptions = transformStreamOptions;
  declare export type WritableOptions = writableStreamOptions;
  declare type AnyStream = stream$Stream | ReadableStream | WritableStream;
  declare export const Duplex: typeof stream$Duplex;
  declare export const PassThrough: typeof stream$PassThrough;
  declare export const Readable: typeof stream$Readable;
  declare export const Stream: typeof stream$Stream;
  declare export const Transform: typeof stream$Transform;
  declare export const Writable: typeof stream$Writable;
  declare export const promises: $Exports<'stream/promises'>;
  declare export function addAbortSignal<T extends AnyStream>(signal: AbortSignal, stream: T): T;
  declare export function compose(...streams: ReadonlyArray<stream$Source | stream$Stage>): Duplex;
  declare export function destroy(stream: Stream, error?: Error): void;
  declare export function duplexPair(options?: DuplexOptions): [Duplex, Duplex];
  declare export function finished(stream: AnyStream, options: stream$FinishedOptions | Node$Done, callback?: Node$Done): () => void;
  declare export function getDefaultHighWaterMark(objectMode: boolean): number;
  declare export function isDestroyed(stream: AnyStream): boolean | null;
  declare export function isDisturbed(stream: AnyStream): boolean;
  declare export function isErrored(stream: AnyStream): boolean;
  declare export function isReadable(stream: AnyStream): boolean | null;
  declare export function isWritable(stream: AnyStream): boolean | null;
  /** Pipes each stream into the next, and calls back when all are done or one fails. */
  declare export function pipeline(source: stream$Source, ...stagesThenCallback: ReadonlyArray<stream$Stage>): Duplex;
  declare export function setDefaultHighWaterMark(objectMode: boolean, value: number): void;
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
  declare const ByteLengthQueuingStrategy: Node$Globals['ByteLengthQueuingStrategy'];
  declare const CompressionStream: Node$Globals['CompressionStream'];
  declare const CountQueuingStrategy: Node$Globals['CountQueuingStrategy'];
  declare const DecompressionStream: Node$Globals['DecompressionStream'];
  declare const ReadableByteStreamController: Node$Globals['ReadableByteStreamController'];
  declare const ReadableStream: Node$Globals['ReadableStream'];
  declare const ReadableStreamBYOBReader: Node$Globals['ReadableStreamBYOBReader'];
  declare const ReadableStreamBYOBRequest: Node$Globals['ReadableStreamBYOBRequest'];
  declare const ReadableStreamDefaultController: Node$Globals['ReadableStreamDefaultController'];
  declare const ReadableStreamDefaultReader: Node$Globals['ReadableStreamDefaultReader'];
  declare const TextDecoderStream: Node$Globals['TextDecoderStream'];
  declare const TextEncoderStream: Node$Globals['TextEncoderStream'];
  declare const TransformStream: Node$Globals['TransformStream'];
  declare const TransformStreamDefaultController: Node$Globals['TransformStreamDefaultController'];
  declare const WritableStream: Node$Globals['WritableStream'];
  declare const WritableStreamDefaultController: Node$Globals['WritableStreamDefaultController'];
  declare const WritableStreamDefaultWriter: Node$Globals['WritableStreamDefaultWriter'];
}

declare module 'string_decoder' {
  declare class StringDecoder {
    constructor(encoding?: buffer$Encoding): void;
    end(bytes?: Node$Data): string;
    write(bytes: Node$Data): string;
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

declare module 'tls' {
  declare type ConnectionOptions = Readonly<Node$TLSOptions>;
  declare type PeerCertificate = tls$Certificate;
  declare type SecureContextOptions = Readonly<tls$Options>;
  declare type TlsOptions = Readonly<{...net$ServerOptions, ...tls$Options}>;
  declare class SecureContext {
    readonly context: Node$Any;
  }
  declare const Server: typeof tls$Server;
  declare const TLSSocket: typeof tls$TLSSocket;
  declare let CLIENT_RENEG_LIMIT: number;
  declare let CLIENT_RENEG_WINDOW: number;
  declare let DEFAULT_CIPHERS: string;
  declare let DEFAULT_ECDH_CURVE: string;
  declare let DEFAULT_MAX_VERSION: tls$Version;
  declare let DEFAULT_MIN_VERSION: tls$Version;
  declare const rootCertificates: ReadonlyArray<string>;
  declare function checkServerIdentity(hostname: string, certificate: PeerCertificate): Error | void;
  declare function connect(to: number | string | ConnectionOptions, host?: string | ConnectionOptions | (() => unknown), options?: ConnectionOptions | (() => unknown), listener?: () => unknown): TLSSocket;
  declare function connect<T extends Readonly<tls$connectOptions>>(options: T & Node$IfInexact<T>, listener?: () => unknown): TLSSocket;
  declare function convertALPNProtocols(protocols: ReadonlyArray<string> | Node$Bytes, into: interface {}): void;
  declare function createSecurePair(context?: SecureContext, isServer?: boolean, requestCert?: boolean, rejectUnauthorized?: boolean): events$EventEmitter;
  declare function createSecureContext(options?: SecureContextOptions): SecureContext;
  declare function createServer(options?: TlsOptions | ((socket: TLSSocket) => unknown), listener?: (socket: TLSSocket) => unknown): Server;
  declare function getCiphers(): Array<string>;
}

declare module 'tty' {
  declare const ReadStream: typeof tty$ReadStream;
  declare const WriteStream: typeof tty$WriteStream;
  declare function isatty(fd: number): boolean;
}

declare module 'url' {
  declare class Url<out Query = string | null> {
    auth: string | null;
    hash: string | null;
    host: string | null;
    hostname: string | null;
    href: string;
    path: string | null;
    pathname: string | null;
    port: string | null;
    protocol: string | null;
    readonly query: Query;
    search: string | null;
    slashes: boolean | null;
  }
  declare const URL: Node$Globals['URL'];
  declare const URLSearchParams: Node$Globals['URLSearchParams'];
  declare function domainToASCII(domain: string): string;
  declare function domainToUnicode(domain: string): string;
  // `import.meta.url` is optional in most releases of Flow, and is the usual argument.
  declare function fileURLToPath(url: string | Node$URL | void, options?: Readonly<{windows?: boolean}>): string;
  declare function format(url: string | interface {}, options?: Readonly<{auth?: boolean, fragment?: boolean, search?: boolean, unicode?: boolean}>): string;
  declare function parse(url: string, parseQuery: true, slashesDenoteHost?: boolean): Url<{[name: string]: string | Array<string> | void}>;
  declare function parse(url: string, parseQuery?: false, slashesDenoteHost?: boolean): Url<>;
  declare function pathToFileURL(path: string, options?: Readonly<{windows?: boolean}>): Node$URL;
  declare function resolve(from: string, to: string): string;
  declare function resolveObject(from: string, to: string): Url<>;
  declare function urlToHttpOptions(url: Node$URL): http$requestOptions;
}

declare module 'util' {
  declare type InspectOptions = Readonly<{
    breakLength?: number,
    colors?: boolean,
    compact?: boolean | number,
    customInspect?: boolean,
    depth?: ?number,
    getters?: boolean | 'get' | 'set',
    maxArrayLength?: ?number,
    maxStringLength?: ?number,
    numericSeparator?: boolean,
    showHidden?: boolean,
    showProxy?: boolean,
    sorted?: boolean | ((a: string, b: string) => number),
  }>;
  declare type ParseArgsConfig = Readonly<{
    allowNegative?: boolean,
    allowPositionals?: boolean,
    args?: ReadonlyArray<string>,
    options?: {readonly [name: string]: Readonly<{default?: string | boolean | ReadonlyArray<string | boolean>, multiple?: boolean, short?: string, type: 'boolean' | 'string', ...}>},
    strict?: boolean,
    tokens?: boolean,
  }>;
  declare type ForegroundColors =
    | 'black' | 'blackBright' | 'blue' | 'blueBright' | 'cyan' | 'cyanBright' | 'gray' | 'green' | 'greenBright' | 'grey'
    | 'magenta' | 'magentaBright' | 'red' | 'redBright' | 'white' | 'whiteBright' | 'yellow' | 'yellowBright';
  declare type BackgroundColors =
    | 'bgBlack' | 'bgBlackBright' | 'bgBlue' | 'bgBlueBright' | 'bgCyan' | 'bgCyanBright' | 'bgGray' | 'bgGreen' | 'bgGreenBright' | 'bgGrey'
    | 'bgMagenta' | 'bgMagentaBright' | 'bgRed' | 'bgRedBright' | 'bgWhite' | 'bgWhiteBright' | 'bgYellow' | 'bgYellowBright';
  declare type Modifiers = 'blink' | 'bold' | 'dim' | 'doubleunderline' | 'framed' | 'hidden' | 'inverse' | 'italic' | 'overlined' | 'reset' | 'strikethrough' | 'underline';
  declare type DebugLogger = {(...data: ReadonlyArray<unknown>): void, readonly enabled: boolean, ...};
  declare class MIMEParams {
    @@iterator(): Iterator<[string, string]>;
    delete(name: string): void;
    entries(): Iterable<[string, string]>;
    get(name: string): string | null;
    has(name: string): boolean;
    keys(): Iterable<string>;
    set(name: string, value: string): void;
    values(): Iterable<string>;
  }
  declare class MIMEType {
    constructor(input: string | interface {}): void;
    readonly essence: string;
    readonly params: MIMEParams;
    subtype: string;
    type: string;
  }
  declare const TextDecoder: Node$Globals['TextDecoder'];
  declare const TextEncoder: Node$Globals['TextEncoder'];
  declare const types: $Exports<'util/types'>;
  declare function aborted(signal: AbortSignal, resource: interface {}): Promise<void>;
  declare function callbackify(fn: (...args: Array<Node$Any>) => Promise<unknown>): (...args: ReadonlyArray<Node$Any>) => void;
  declare function debuglog(section: string, callback?: (log: DebugLogger) => unknown): DebugLogger;
  declare const debug: typeof debuglog;
  declare function deprecate<F>(fn: F, message: string, code?: string): F;
  declare function format(...values: ReadonlyArray<unknown>): string;
  declare function formatWithOptions(options: InspectOptions, ...values: ReadonlyArray<unknown>): string;
  declare function getSystemErrorMap(): Map<number, [string, string]>;
  declare function getSystemErrorName(errno: number): string;
  declare function inherits(constructor: unknown, superConstructor: unknown): void;
  /** Shows a value as the console would. */
  declare const inspect: {
    (value: unknown, options?: InspectOptions | boolean, depth?: ?number, colors?: boolean): string,
    colors: {[name: string]: [number, number]},
    readonly custom: symbol,
    defaultOptions: {...InspectOptions},
    styles: {[kind: string]: string},
    ...
  };
  declare function isDeepStrictEqual(a: unknown, b: unknown): boolean;
  declare function isArray(value: unknown): boolean;
  declare function isBoolean(value: unknown): boolean;
  declare function isBuffer(value: unknown): boolean;
  declare function isDate(value: unknown): boolean;
  declare function isError(value: unknown): boolean;
  declare function isFunction(value: unknown): boolean;
  declare function isNull(value: unknown): boolean;
  declare function isNullOrUndefined(value: unknown): boolean;
  declare function isNumber(value: unknown): boolean;
  declare function isObject(value: unknown): boolean;
  declare function isPrimitive(value: unknown): boolean;
  declare function isRegExp(value: unknown): boolean;
  declare function isString(value: unknown): boolean;
  declare function isSymbol(value: unknown): boolean;
  declare function isUndefined(value: unknown): boolean;
  declare function log(text: string): void;
  declare function parseArgs(config?: ParseArgsConfig): {positionals: Array<string>, tokens: Array<Node$Any>, values: {[name: string]: Node$Any}};
  declare function parseEnv(content: string): {[name: string]: string};
  /** Turns a function that takes a callback into one that gives a promise. */
  declare const promisify: {(fn: Node$Function): (...args: ReadonlyArray<Node$Any>) => Promise<Node$Any>, readonly custom: symbol, ...};
  declare function stripVTControlCharacters(text: string): string;
  declare function styleText(format: string | ReadonlyArray<string>, text: string, options?: Readonly<{stream?: stream$Stream, validateStream?: boolean}>): string;
  declare function toUSVString(text: string): string;
  declare function transferableAbortController(): AbortController;
  declare function transferableAbortSignal(signal: AbortSignal): AbortSignal;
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

declare module 'v8' {
  declare type Hook = (hook: Node$Function) => () => void;
  declare class Serializer {
    releaseBuffer(): Buffer;
    transferArrayBuffer(id: number, buffer: ArrayBuffer): void;
    writeDouble(value: number): void;
    writeHeader(): void;
    writeRawBytes(bytes: Node$Bytes): void;
    writeUint32(value: number): void;
    writeUint64(high: number, low: number): void;
    writeValue(value: unknown): boolean;
  }
  declare class Deserializer {
    constructor(bytes: Node$Bytes): void;
    getWireFormatVersion(): number;
    readDouble(): number;
    readHeader(): boolean;
    readRawBytes(length: number): Buffer;
    readUint32(): number;
    readUint64(): [number, number];
    readValue(): Node$Any;
    transferArrayBuffer(id: number, buffer: ArrayBuffer): void;
  }
  declare class DefaultSerializer extends Serializer {}
  declare class DefaultDeserializer extends Deserializer {}
  declare class GCProfiler {
    start(): void;
    stop(): Node$Any;
  }
  declare const promiseHooks: Readonly<{createHook: (hooks: interface {}) => () => void, onAfter: Hook, onBefore: Hook, onInit: Hook, onSettled: Hook}>;
  declare const startupSnapshot: Readonly<{
    addDeserializeCallback: (callback: Node$Function, data?: unknown) => void,
    addSerializeCallback: (callback: Node$Function, data?: unknown) => void,
    setDeserializeMainFunction: (callback: Node$Function, data?: unknown) => void,
    isBuildingSnapshot: () => boolean,
  }>;
  declare function cachedDataVersionTag(): number;
  declare function deserialize(bytes: Node$Bytes): Node$Any;
  declare function getHeapCodeStatistics(): {[measure: string]: number};
  declare function getHeapSnapshot(options?: Readonly<{exposeInternals?: boolean, exposeNumericValues?: boolean}>): stream$Readable;
  declare function getHeapSpaceStatistics(): Array<{physical_space_size: number, space_available_size: number, space_name: string, space_size: number, space_used_size: number}>;
  declare function getHeapStatistics(): {[measure: string]: number};
  declare function queryObjects(constructor: unknown, options?: Readonly<{format?: 'count' | 'summary'}>): number | Array<string>;
  declare function serialize(value: unknown): Buffer;
  declare function setFlagsFromString(flags: string): void;
  declare function setHeapSnapshotNearHeapLimit(limit: number): void;
  declare function stopCoverage(): void;
  declare function takeCoverage(): void;
  declare function writeHeapSnapshot(filename?: string, options?: Readonly<{exposeInternals?: boolean, exposeNumericValues?: boolean}>): string;
}

declare module 'vm' {
  declare type Context = interface {};
  declare type CodeGeneration = Readonly<{strings?: boolean, wasm?: boolean}>;
  declare type ScriptOptions = Readonly<{cachedData?: Node$Bytes, columnOffset?: number, filename?: string, importModuleDynamically?: Node$Function | symbol, lineOffset?: number, produceCachedData?: boolean}>;
  declare type RunOptions = string | Readonly<{...ScriptOptions, breakOnSigint?: boolean, contextCodeGeneration?: CodeGeneration, contextName?: string, contextOrigin?: string, displayErrors?: boolean, microtaskMode?: 'afterEvaluate', timeout?: number}>;
  declare class Script {
    constructor(code: string, options?: string | ScriptOptions): void;
    readonly cachedDataRejected: boolean | void;
    readonly sourceMapURL: string | void;
    createCachedData(): Buffer;
    runInContext(context: Context, options?: RunOptions): Node$Any;
    runInNewContext(context?: Context, options?: RunOptions): Node$Any;
    runInThisContext(options?: RunOptions): Node$Any;
  }
  declare const constants: Readonly<{DONT_CONTEXTIFY: symbol, USE_MAIN_CONTEXT_DEFAULT_LOADER: symbol}>;
  declare function compileFunction(code: string, params?: ReadonlyArray<string>, options?: Readonly<{...ScriptOptions, contextExtensions?: ReadonlyArray<Context>, parsingContext?: Context}>): (...args: ReadonlyArray<unknown>) => Node$Any;
  declare function createContext(context?: Context | symbol, options?: Readonly<{codeGeneration?: CodeGeneration, importModuleDynamically?: Node$Function | symbol, microtaskMode?: 'afterEvaluate', name?: string, origin?: string}>): Node$Any;
  declare function createScript(code: string, options?: string | ScriptOptions): Script;
  declare function isContext(object: Context): boolean;
  declare function measureMemory(options?: Readonly<{execution?: 'default' | 'eager', mode?: 'detailed' | 'summary'}>): Promise<Node$Any>;
  declare function runInContext(code: string, context: Context, options?: RunOptions): Node$Any;
  declare function runInNewContext(code: string, context?: Context, options?: RunOptions): Node$Any;
  declare function runInThisContext(code: string, options?: RunOptions): Node$Any;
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

declare module 'zlib' {
  declare type Input = Node$Data | ArrayBuffer;
  declare type ZlibOptions = zlib$options;
  declare type BrotliOptions = zlib$brotliOptions;
  declare type Convert<Options> = (input: Input, options: Options | Node$Callback<Buffer>, callback?: Node$Callback<Buffer>) => void;
  declare type ConvertSync<Options> = (input: Input, options?: Options) => Buffer;
  declare const codes: {readonly [name: string | number]: string | number};
  declare const constants: {readonly [name: string]: number};
  declare function crc32(data: Node$Data, value?: number): number;
  declare class BrotliCompress extends zlib$Stream<BrotliOptions> {}
  declare function createBrotliCompress(options?: BrotliOptions): BrotliCompress;
  declare const brotliCompress: Convert<BrotliOptions>;
  declare const brotliCompressSync: ConvertSync<BrotliOptions>;
  declare class BrotliDecompress extends zlib$Stream<BrotliOptions> {}
  declare function createBrotliDecompress(options?: BrotliOptions): BrotliDecompress;
  declare const brotliDecompress: Convert<BrotliOptions>;
  declare const brotliDecompressSync: ConvertSync<BrotliOptions>;
  declare class Deflate extends zlib$Stream<ZlibOptions> {}
  declare function createDeflate(options?: ZlibOptions): Deflate;
  declare const deflate: Convert<ZlibOptions>;
  declare const deflateSync: ConvertSync<ZlibOptions>;
  declare class DeflateRaw extends zlib$Stream<ZlibOptions> {}
  declare function createDeflateRaw(options?: ZlibOptions): DeflateRaw;
  declare const deflateRaw: Convert<ZlibOptions>;
  declare const deflateRawSync: ConvertSync<ZlibOptions>;
  declare class Gunzip extends zlib$Stream<ZlibOptions> {}
  declare function createGunzip(options?: ZlibOptions): Gunzip;
  declare const gunzip: Convert<ZlibOptions>;
  declare const gunzipSync: ConvertSync<ZlibOptions>;
  declare class Gzip extends zlib$Stream<ZlibOptions> {}
  declare function createGzip(options?: ZlibOptions): Gzip;
  declare const gzip: Convert<ZlibOptions>;
  declare const gzipSync: ConvertSync<ZlibOptions>;
  declare class Inflate extends zlib$Stream<ZlibOptions> {}
  declare function createInflate(options?: ZlibOptions): Inflate;
  declare const inflate: Convert<ZlibOptions>;
  declare const inflateSync: ConvertSync<ZlibOptions>;
  declare class InflateRaw extends zlib$Stream<ZlibOptions> {}
  declare function createInflateRaw(options?: ZlibOptions): InflateRaw;
  declare const inflateRaw: Convert<ZlibOptions>;
  declare const inflateRawSync: ConvertSync<ZlibOptions>;
  declare class Unzip extends zlib$Stream<ZlibOptions> {}
  declare function createUnzip(options?: ZlibOptions): Unzip;
  declare const unzip: Convert<ZlibOptions>;
  declare const unzipSync: ConvertSync<ZlibOptions>;
}

declare module 'node:assert' {
  export type * from 'assert';
  declare module.exports: $Exports<'assert'>;
}

declare module 'node:assert/strict' {
  declare module.exports: $Exports<'assert/strict'>;
}

declare module 'node:async_hooks' {
  export type * from 'async_hooks';
  declare module.exports: $Exports<'async_hooks'>;
}

declare module 'node:buffer' {
  declare module.exports: $Exports<'buffer'>;
}

declare module 'node:child_process' {
  export type * from 'child_process';
  declare module.exports: $Exports<'child_process'>;
}

declare module 'node:cluster' {
  export type * from 'cluster';
  declare module.exports: $Exports<'cluster'>;
}

declare module 'node:console' {
  export type * from 'console';
  declare module.exports: $Exports<'console'>;
}

declare module 'node:constants' {
  declare module.exports: $Exports<'constants'>;
}

declare module 'node:crypto' {
  export type * from 'crypto';
  declare module.exports: $Exports<'crypto'>;
}

declare module 'node:dgram' {
  export type * from 'dgram';
  declare module.exports: $Exports<'dgram'>;
}

declare module 'node:diagnostics_channel' {
  export type * from 'diagnostics_channel';
  declare module.exports: $Exports<'diagnostics_channel'>;
}

declare module 'node:dns' {
  export type * from 'dns';
  declare module.exports: $Exports<'dns'>;
}

declare module 'node:dns/promises' {
  export type * from 'dns/promises';
  declare module.exports: $Exports<'dns/promises'>;
}

declare module 'node:domain' {
  export type * from 'domain';
  declare module.exports: $Exports<'domain'>;
}

declare module 'node:events' {
  declare export * from 'events';
  declare export default typeof events$EventEmitter;
}

declare module 'node:fs' {
  export type * from 'fs';
  declare module.exports: $Exports<'fs'>;
}

declare module 'node:fs/promises' {
  export type * from 'fs/promises';
  declare module.exports: $Exports<'fs/promises'>;
}

declare module 'node:http' {
  export type * from 'http';
  declare module.exports: $Exports<'http'>;
}

declare module 'node:http2' {
  export type * from 'http2';
  declare module.exports: $Exports<'http2'>;
}

declare module 'node:https' {
  export type * from 'https';
  declare module.exports: $Exports<'https'>;
}

declare module 'node:inspector' {
  export type * from 'inspector';
  declare module.exports: $Exports<'inspector'>;
}

declare module 'node:module' {
  export type * from 'module';
  declare module.exports: $Exports<'module'>;
}

declare module 'node:net' {
  export type * from 'net';
  declare module.exports: $Exports<'net'>;
}

declare module 'node:os' {
  export type * from 'os';
  declare module.exports: $Exports<'os'>;
}

declare module 'node:path' {
  export type * from 'path';
  declare module.exports: $Exports<'path'>;
}

declare module 'node:path/posix' {
  declare module.exports: $Exports<'path/posix'>;
}

declare module 'node:path/win32' {
  declare module.exports: $Exports<'path/win32'>;
}

declare module 'node:perf_hooks' {
  export type * from 'perf_hooks';
  declare module.exports: $Exports<'perf_hooks'>;
}

declare module 'node:process' {
  declare module.exports: $Exports<'process'>;
}

declare module 'node:punycode' {
  declare module.exports: $Exports<'punycode'>;
}

declare module 'node:querystring' {
  export type * from 'querystring';
  declare module.exports: $Exports<'querystring'>;
}

declare module 'node:readline' {
  export type * from 'readline';
  declare module.exports: $Exports<'readline'>;
}

declare module 'node:readline/promises' {
  export type * from 'readline/promises';
  declare module.exports: $Exports<'readline/promises'>;
}

declare module 'node:repl' {
  export type * from 'repl';
  declare module.exports: $Exports<'repl'>;
}

declare module 'node:stream' {
  declare export * from 'stream';
  declare export default typeof stream$Stream;
}

declare module 'node:stream/consumers' {
  export type * from 'stream/consumers';
  declare module.exports: $Exports<'stream/consumers'>;
}

declare module 'node:stream/promises' {
  declare module.exports: $Exports<'stream/promises'>;
}

declare module 'node:stream/web' {
  declare module.exports: $Exports<'stream/web'>;
}

declare module 'node:string_decoder' {
  export type * from 'string_decoder';
  declare module.exports: $Exports<'string_decoder'>;
}

declare module 'node:timers' {
  export type * from 'timers';
  declare module.exports: $Exports<'timers'>;
}

declare module 'node:timers/promises' {
  export type * from 'timers/promises';
  declare module.exports: $Exports<'timers/promises'>;
}

declare module 'node:tls' {
  export type * from 'tls';
  declare module.exports: $Exports<'tls'>;
}

declare module 'node:tty' {
  declare module.exports: $Exports<'tty'>;
}

declare module 'node:url' {
  export type * from 'url';
  declare module.exports: $Exports<'url'>;
}

declare module 'node:util' {
  export type * from 'util';
  declare module.exports: $Exports<'util'>;
}

declare module 'node:util/types' {
  declare module.exports: $Exports<'util/types'>;
}

declare module 'node:v8' {
  export type * from 'v8';
  declare module.exports: $Exports<'v8'>;
}

declare module 'node:vm' {
  export type * from 'vm';
  declare module.exports: $Exports<'vm'>;
}

declare module 'node:worker_threads' {
  export type * from 'worker_threads';
  declare module.exports: $Exports<'worker_threads'>;
}

declare module 'node:zlib' {
  export type * from 'zlib';
  declare module.exports: $Exports<'zlib'>;
}
