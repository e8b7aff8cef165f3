// WebIDL has no generics and can't tie a result to an argument. These tables say what it can't.

const byTag = (name: string, parameter: string, result: (element: string) => string) => [
  `${name}<K extends keyof HTMLElementTagNameMap>(${parameter}: K): ${result('HTMLElementTagNameMap[K]')}`,
  `${name}(${parameter}: string): ${result('HTMLElement')}`,
];
// The caller may name the class or the tag, as in `querySelector<'input'>('.name')`.
const bySelector = (name: string, result: (element: string) => string) => [
  ...byTag(name, 'selectors', result).slice(0, 1),
  `${name}<E extends Element | keyof HTMLElementTagNameMap = HTMLElement>(selectors: string): ${result('Web$ElementOf<E>')}`,
];
const scrolling = (name: string) => [
  `${name}(options?: Readonly<ScrollToOptions>): void`,
  `${name}(x: number, y: number): void`,
];
const orNull = (type: string) => `${type} | null`;
const contexts = (twoD: string) => [
  `getContext(contextId: '2d', options?: Readonly<CanvasRenderingContext2DSettings>): ${twoD} | null`,
  "getContext(contextId: 'webgl' | 'experimental-webgl', options?: Readonly<WebGLContextAttributes>): WebGLRenderingContext | null",
  "getContext(contextId: 'webgl2', options?: Readonly<WebGLContextAttributes>): WebGL2RenderingContext | null",
  "getContext(contextId: 'bitmaprenderer', options?: Readonly<ImageBitmapRenderingContextSettings>): ImageBitmapRenderingContext | null",
  "getContext(contextId: 'webgpu'): Web$Any",
];
const keyUse = 'extractable: boolean, keyUsages: ReadonlyArray<KeyUsage>';
const pairs = 'Iterable<Readonly<[string, string]> | ReadonlyArray<string>>';

/** Members that replace those of the WebIDL. `*.name` stands for that member of any interface. */
export const MEMBERS: Readonly<Record<string, readonly string[]>> = {
  '*.querySelector': bySelector('querySelector', orNull),
  '*.querySelectorAll': bySelector('querySelectorAll', (type) => `NodeList<${type}>`),
  '*.getElementsByTagName': byTag(
    'getElementsByTagName',
    'name',
    (type) => `HTMLCollection<${type}>`,
  ),
  '*.getElementById': ['getElementById(elementId: string): HTMLElement | null'],
  '*.activeElement': ['readonly activeElement: HTMLElement | null'],
  // A new draft makes these give a promise, which the lint `unused-promise` would have every caller await.
  'Element.scroll': scrolling('scroll'),
  'Window.scroll': scrolling('scroll'),
  '*.scrollBy': scrolling('scrollBy'),
  '*.scrollTo': scrolling('scrollTo'),
  'Element.scrollIntoView': [
    'scrollIntoView(how?: boolean | Readonly<ScrollIntoViewOptions>): void',
  ],
  '*.labels': ['readonly labels: NodeList<HTMLLabelElement>'],
  'AbortSignal.any': ['static any(signals: Iterable<AbortSignal>): AbortSignal'],
  'BeforeUnloadEvent.returnValue': [],
  'DOMException.message': [],
  'DOMException.name': [],
  // Flow 0.262 still has a `DOMRect` of its own, which must fit this as its superclass.
  'DOMRectReadOnly.fromRect': ['static fromRect(other?: Web$Any): DOMRectReadOnly'],
  // A property, since code tests for a browser with `!!(window.document && window.document.createElement)`,
  // and Flow refuses to read a method without calling it.
  'Document.createElement': [
    'readonly createElement: (<K extends keyof HTMLElementTagNameMap>(localName: K, options?: string | Readonly<ElementCreationOptions>) => HTMLElementTagNameMap[K]) & ((localName: string, options?: string | Readonly<ElementCreationOptions>) => HTMLElement)',
  ],
  'Document.createElementNS': [
    "createElementNS<K extends keyof SVGElementTagNameMap>(namespace: 'http://www.w3.org/2000/svg', name: K): SVGElementTagNameMap[K]",
    'createElementNS(namespace: ?string, name: string, options?: string | Readonly<ElementCreationOptions>): Element',
  ],
  'Document.createEvent': [
    "createEvent(name: 'CustomEvent'): CustomEvent",
    "createEvent(name: 'MouseEvent' | 'MouseEvents'): MouseEvent",
    'createEvent(name: string): Event',
  ],
  'Document.documentElement': ['readonly documentElement: HTMLElement | null'],
  'Document.forms': ['readonly forms: HTMLCollection<HTMLFormElement>'],
  'Document.getElementsByName': ['getElementsByName(name: string): NodeList<HTMLElement>'],
  'Document.images': ['readonly images: HTMLCollection<HTMLImageElement>'],
  'Document.importNode': [
    'importNode<T extends Node>(node: T, options?: boolean | Readonly<ImportNodeOptions>): T',
  ],
  'Document.location': ['location: Location'],
  'Document.scripts': ['readonly scripts: HTMLCollection<HTMLScriptElement>'],
  'Element.closest': bySelector('closest', orNull),
  'EventTarget.addEventListener': [],
  'EventTarget.removeEventListener': [],
  'Event.currentTarget': ['readonly currentTarget: EventTarget'],
  // `BeforeUnloadEvent` makes it a string, and a subclass can't change a writable member.
  'Event.returnValue': ['returnValue: Web$Any'],
  'Event.target': ['readonly target: EventTarget'],
  'HTMLCanvasElement.getContext': contexts('CanvasRenderingContext2D'),
  'HTMLCollection.item': [
    'item(index: number): T | null',
    'readonly [index: number]: T',
    '@@iterator(): Web$Iterator<T>',
  ],
  'HTMLCollection.namedItem': ['namedItem(name: string): T | null'],
  'HTMLElement.hidden': ['hidden: boolean'],
  'HTMLFormControlsCollection.namedItem': ['namedItem(name: string): Web$Any'],
  'HTMLFormElement.elements': [
    'readonly elements: HTMLFormControlsCollection & {readonly [name: string]: Web$Any}',
  ],
  'HTMLSelectElement.selectedOptions': [
    'readonly selectedOptions: HTMLCollection<HTMLOptionElement>',
  ],
  'HTMLTableElement.rows': ['readonly rows: HTMLCollection<HTMLTableRowElement>'],
  'HTMLTableElement.tBodies': ['readonly tBodies: HTMLCollection<HTMLTableSectionElement>'],
  'HTMLTableRowElement.cells': ['readonly cells: HTMLCollection<HTMLTableCellElement>'],
  'HTMLTableSectionElement.rows': ['readonly rows: HTMLCollection<HTMLTableRowElement>'],
  // Elsewhere it is a string, which a subclass declares for itself.
  'PerformanceEntry.id': [],
  'Node.appendChild': ['appendChild<T extends Node>(node: T): T'],
  'Node.cloneNode': ['cloneNode(subtree?: boolean): this'],
  'Node.insertBefore': ['insertBefore<T extends Node>(node: T, child: ?Node): T'],
  'Node.parentElement': ['readonly parentElement: HTMLElement | null'],
  'Node.removeChild': ['removeChild<T extends Node>(child: T): T'],
  'Node.replaceChild': ['replaceChild<T extends Node>(node: Node, child: T): T'],
  'Node.textContent': ['textContent: string'],
  'NodeList.item': ['item(index: number): T | null', 'readonly [index: number]: T'],
  'OffscreenCanvas.getContext': contexts('OffscreenCanvasRenderingContext2D'),
  'ReadableStream.constructor': [
    'constructor(source?: Readonly<UnderlyingSource>, strategy?: Readonly<QueuingStrategy> | CountQueuingStrategy | ByteLengthQueuingStrategy): void',
  ],
  'ReadableStream.from': [
    'static from(source: AsyncIterable<unknown> | Iterable<unknown>): ReadableStream',
  ],
  'ReadableStream.getReader': [
    'getReader(options?: Readonly<{mode?: void}>): ReadableStreamDefaultReader',
    "getReader(options: Readonly<{mode: 'byob'}>): ReadableStreamBYOBReader",
  ],
  'ReadableStream.tee': ['tee(): [ReadableStream, ReadableStream]'],
  'SVGElement.className': [],
  'SubtleCrypto.exportKey': [
    "exportKey(format: 'jwk', key: CryptoKey): Promise<JsonWebKey>",
    'exportKey(format: KeyFormat, key: CryptoKey): Promise<ArrayBuffer>',
  ],
  'SubtleCrypto.generateKey': [
    `generateKey(algorithm: AlgorithmIdentifier, ${keyUse}): Promise<Web$Any>`,
  ],
  'Crypto.getRandomValues': ['getRandomValues<T extends $ArrayBufferView>(array: T): T'],
  'TransformStream.constructor': [
    'constructor(transformer?: Readonly<Transformer>, writableStrategy?: Readonly<QueuingStrategy> | CountQueuingStrategy | ByteLengthQueuingStrategy, readableStrategy?: Readonly<QueuingStrategy> | CountQueuingStrategy | ByteLengthQueuingStrategy): void',
  ],
  'URL.constructor': ['constructor(url: string | Web$Address, base?: string | Web$Address): void'],
  'URL.canParse': ['static canParse(url: string | URL, base?: string | Web$Address): boolean'],
  'URL.createObjectURL': ['static createObjectURL(object: Blob | EventTarget): string'],
  'URL.parse': ['static parse(url: string | URL, base?: string | Web$Address): URL | null'],
  'URLSearchParams.constructor': [
    `constructor(init?: string | URLSearchParams | FormData | ${pairs} | {readonly [name: string]: string | number | boolean}): void`,
  ],
  '*.structuredClone': [
    'structuredClone<T>(value: T, options?: Readonly<StructuredSerializeOptions>): T',
  ],
  'Window.parent': ['readonly parent: Window'],
  'WritableStream.constructor': [
    'constructor(sink?: Readonly<UnderlyingSink>, strategy?: Readonly<QueuingStrategy> | CountQueuingStrategy | ByteLengthQueuingStrategy): void',
  ],
};

/** Type aliases that replace declarations of the WebIDL. */
export const ALIASES: Readonly<Record<string, string>> = {
  CustomElementConstructor: 'Class<HTMLElement>',
  DOMStringMap: '{[name: string]: string}',
  EventHandler: '(event: Event) => unknown',
  EventListener: 'Web$Listener<Event>',
  HeadersInit: `Headers | ${pairs} | {readonly [name: string]: string}`,
  ReadableStreamController: 'ReadableStreamDefaultController & ReadableByteStreamController',
  ReadableStreamReadResult: '{done: boolean, value: Web$Any}',
  ReadableWritablePair:
    'interface {readonly readable: ReadableStream, readonly writable: WritableStream}',
  RequestInfo: 'Request | URL | string',
};

/** The type parameter of each list, whose items are `T`. */
export const TYPE_PARAMETERS: Readonly<Record<string, string>> = {
  HTMLCollection: '<out T = HTMLElement>',
  NodeList: '<out T = Node>',
};

/** The superclass, with its type argument, of each list of a fixed kind. */
export const SUPERCLASSES: Readonly<Record<string, string>> = {
  DOMException: 'Error',
  HTMLFormControlsCollection: 'HTMLCollection<HTMLElement>',
  HTMLOptionsCollection: 'HTMLCollection<HTMLOptionElement>',
  RadioNodeList: 'NodeList<HTMLInputElement>',
};

/** The interfaces whose listeners read the outcome from `event.target`, which is always the object itself. */
export const OWN_TARGETS: ReadonlySet<string> = new Set([
  'FileReader',
  'IDBOpenDBRequest',
  'IDBRequest',
]);

/** The class of the events whose names a program makes up, where it is not `CustomEvent`. */
export const NAMED_EVENTS: Readonly<Record<string, string>> = { EventSource: 'MessageEvent' };

export const CORE_PRELUDE = `// any: WebIDL leaves these results open, and callers read them without a check
type Web$Any = any;
type Web$Object = interface {};
type Web$Address = interface {readonly href: string};
type Web$Listener<in E> = ((event: E) => unknown) | interface {handleEvent(event: E): unknown};
type Web$Listen<K, E> = (type: K, listener: ?Web$Listener<E>, options?: EventListenerOptionsOrUseCapture) => void;
type Web$At<out T> = interface {readonly currentTarget: T, readonly target: T};
type Web$Handler = ?(event: Event) => unknown;
type Web$Iterator<out T> = $IteratorProtocol<T, void, void> & Iterable<T>;
type EventListenerOptionsOrUseCapture = boolean | Readonly<AddEventListenerOptions>;`;

export const DOM_PRELUDE =
  'type Web$ElementOf<E> = E extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[E] : E;';

/**
 * The classes and ECMAScript's globals come from `globalThis`. An address can be assigned to
 * `location`, and pages and extensions leave values of their own, by custom as `__NAME__`.
 */
export const WINDOW_TYPE =
  "Window & typeof globalThis & {location: Location | string, [name: StringPrefix<'__'>]: Web$Any}";

/** Flow has one set of globals for a project, so `self` is that of a page and of each kind of worker. */
export const WORKER_GLOBALS = `declare var self: ${WINDOW_TYPE} & ServiceWorkerGlobalScope & DedicatedWorkerGlobalScope;
declare var clients: Clients;
declare function importScripts(...urls: ReadonlyArray<string | URL>): void;
declare function skipWaiting(): Promise<void>;`;
