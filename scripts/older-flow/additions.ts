// Flow 0.230 to 0.261 have Node and the web built in, but without their newer parts. A libdef cannot add
// to a class or a module, but up to 0.264 it may declare one again, and then takes its place.

const words = (text: string): string[] => text.trim().split(/\s+/);
const modules = (text: string): string[] => words(text).map((name) => `'${name}'`);

/** What each environment gives these releases, beside Node's modules under their `node:` names. */
export const ADDITIONS = {
  'web-core': words(`
    AbortSignal ByteLengthQueuingStrategy CompressionStream CountQueuingStrategy Crypto CryptoKey
    CryptoKeyPair DOMException DecompressionStream PerformanceMark PerformanceMeasure
    PerformanceObserverEntryList ReadableStreamBYOBReader ReadableStreamDefaultController
    ReadableStreamDefaultReader SubtleCrypto TextDecoderStream TextEncoderStream
    TransformStreamDefaultController URL URLSearchParams WritableStreamDefaultController
    WritableStreamDefaultWriter structuredClone
  `),
  dom: words(`
    DOMMatrix DOMPoint DOMQuad FormDataEvent HashChangeEvent PopStateEvent SubmitEvent ToggleEvent
    URLPattern createImageBitmap innerHeight innerWidth isSecureContext reportError scrollX scrollY
  `),
  node: [
    // Flow lacks these.
    ...modules(`
      assert/strict async_hooks console constants diagnostics_channel dns/promises fs/promises http2
      path/posix path/win32 perf_hooks process readline/promises stream/consumers stream/promises
      stream/web timers timers/promises util/types worker_threads
    `),
    // Flow has these, without much that Node 20 has: `fs.cpSync`, `os.availableParallelism`, …
    ...modules('assert buffer crypto fs os url util v8'),
    ...words('setInterval setTimeout'),
    ...words('crypto$Cipher crypto$Decipher crypto$Hash crypto$Hmac'),
  ],
};

/** The globals of Flow's that the additions refer to. Flow's other types depend on them, so they stay. */
export const FLOWS_OWN: ReadonlySet<string> = new Set(
  words(`
    AbortController Blob BroadcastChannel Buffer BufferSource CanvasImageSource DOMPointInit
    DOMRect Element ErrnoError Event EventTarget File FormData HTMLElement ImageBitmap ImageData
    MessageEvent Performance PerformanceEntry PerformanceEntryList PerformanceMarkOptions
    PerformanceObserver PerformanceResourceTiming Process ReadableByteStreamController
    ReadableStream ReadableStreamBYOBRequest TextDecoder TextEncoder TransformStream
    WritableStream buffer$Encoding buffer$NonBufferEncoding clearImmediate events$EventEmitter
    http$ServerResponse http$requestOptions net$Server net$Socket performance setImmediate
    stream$Duplex stream$Readable stream$Stream stream$Transform stream$Writable tls$Certificate
    transformStreamOptions writableStreamOptions
  `),
);

/** Flow 0.230 has no `$IteratorProtocol`, on which the later releases' version builds. */
export const WEB_ITERATOR = 'type Web$Iterator<out T> = Iterator<T>;\n';

/** Flow's `stream` and `events` differ from ours in shape, so their `node:` names do too. */
export const RESHAPED_NAMES = modules('node:events node:stream');
export const RESHAPED_MODULES = `declare module 'node:stream' {
  declare module.exports: $Exports<'stream'>;
}

// Flow can't import a class's statics by name, so this one has the shape of an ES module.
declare module 'node:events' {
  declare export default typeof events$EventEmitter;
  declare export const EventEmitter: typeof events$EventEmitter;
  declare export const on: (emitter: events$EventEmitter | EventTarget, event: string, options?: Node$Abortable) => AsyncGenerator<Array<Node$Any>, void, void>;
  declare export const once: (emitter: events$EventEmitter | EventTarget, event: string, options?: Node$Abortable) => Promise<Array<Node$Any>>;
}
`;
