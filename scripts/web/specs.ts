const words = (text: string): string[] => text.trim().split(/\s+/);

/**
 * The specifications that browsers ship, by their names in @webref/idl. Each costs every user's
 * check some time, so those that few programs touch are left out too.
 */
export const SHIPPED_SPECS = words(`
  CSP FileAPI IndexedDB SVG audio-output badging battery-status beacon clipboard-apis compat
  compression cookiestore credential-management css-animations css-cascade css-conditional
  css-contain css-counter-styles css-font-loading css-fonts css-highlight-api css-masking
  css-nesting css-properties-values-api css-transitions css-view-transitions cssom cssom-view dom
  encoding entries-api event-timing fetch fs fullscreen gamepad geolocation geometry hr-time html
  html-media-capture input-events intersection-observer largest-contentful-paint mathml-core
  media-playback-quality media-source mediacapture-fromelement mediacapture-streams mediasession
  mediastream-recording navigation-timing notifications orientation-event paint-timing
  performance-timeline permissions picture-in-picture pointerevents pointerlock push-api
  referrer-policy reporting requestidlecallback resize-observer resource-timing screen-capture
  screen-orientation screen-wake-lock selection-api server-timing service-workers speech-api
  storage storage-access streams svg-animations svg-paths touch-events trusted-types uievents url
  urlpattern user-timing vibration video-rvfc wai-aria wasm-js-api wasm-web-api web-animations
  web-locks web-share webaudio webauthn webcrypto webdriver webgl1 webgl2 webidl webrtc websockets
  webvtt xhr
`);

/** The classes and namespaces that Node 20 has too. `web-core` is these and what they refer to. */
export const SHARED_TYPES = words(`
  AbortController AbortSignal Blob BroadcastChannel ByteLengthQueuingStrategy CompressionStream
  CountQueuingStrategy Crypto CryptoKey CryptoKeyPair CustomEvent DOMException
  DecompressionStream Event EventTarget File FormData Headers MessageChannel MessageEvent
  MessagePort Performance PerformanceEntry PerformanceMark PerformanceMeasure
  PerformanceObserver PerformanceResourceTiming ReadableByteStreamController ReadableStream
  ReadableStreamDefaultController Request Response SubtleCrypto TextDecoder TextDecoderStream
  TextEncoder TextEncoderStream TransformStream TransformStreamDefaultController Transformer URL
  URLSearchParams UnderlyingSink UnderlyingSource WebAssembly WritableStream
  WritableStreamDefaultController
`);

/** The members of `window` that are globals in Node 20 too. */
export const SHARED_GLOBALS = words('crypto fetch performance structuredClone');

/** The members of `window` that Flow declares itself. */
export const BUILT_IN_GLOBALS = words(`
  atob btoa clearInterval clearTimeout queueMicrotask setInterval setTimeout
`);

/** Left to `window.NAME`, because as globals they would hide a forgotten local variable. */
export const CONFUSING_GLOBALS = words(`
  blur closed event external focus length name orientation status stop toolbar
`);

/** The mixins that people name as types. The members of the others are copied into the classes that use them. */
export const NAMED_MIXINS = words('Body ChildNode DocumentOrShadowRoot ParentNode');

/** Flow's time grows with every member, so these large mixins are declared once, as classes. */
export const isSharedMixin = (name: string): boolean =>
  /^(\w+EventHandlers|WebGLRenderingContextBase|Canvas(?!Settings)\w+)$/.test(name);

/** The interfaces whose events are also listed in a type, such as `WindowEventMap`. */
export const EVENT_MAPS = words('Document HTMLElement Window');

/** Elements that browsers don't all ship, or whose class Flow's own DOM types lack. */
export const UNSHIPPED_ELEMENTS = words('selectedcontent discard');

/** What browsers ship, but @webref/idl keeps only in a draft that is otherwise experimental. */
export const SUPPLEMENT = `
  enum KeyFormat { "jwk", "pkcs8", "raw", "spki" };
  enum KeyUsage {
    "decrypt", "deriveBits", "deriveKey", "encrypt", "sign", "unwrapKey", "verify", "wrapKey"
  };
  partial dictionary EffectTiming {
    double delay; (double or DOMString) duration; double endDelay; double playbackRate;
  };
  partial dictionary OptionalEffectTiming { double playbackRate; };
  partial interface Animation { attribute double? startTime; attribute double? currentTime; };
  partial interface AnimationTimeline { readonly attribute double? currentTime; };
`;
