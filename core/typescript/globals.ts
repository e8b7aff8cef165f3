import type ts from 'typescript';
import { at, type Scope } from './scope.ts';
import { grouped, withArguments } from './spelling.ts';
import type { Offer } from './surroundings.ts';
import type { Variance } from './variance.ts';

/** Prints the type argument at an index; `any` where there is none. */
type Argument = (index: number, variance?: Variance) => string;
type Spelling = (argument: Argument, scope: Scope) => string;

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The same in every release, by the variances of their parameters. */
const UNCHANGED = new Map<string, (Variance | undefined)[]>([
  ...words(`Date RegExp Error EvalError RangeError ReferenceError SyntaxError TypeError URIError AggregateError
    ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
    Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array PropertyKey`).map(
    (name): [string, []] => [name, []],
  ),
  ...words('ReadonlyArray ArrayLike').map((name): [string, [1]] => [name, [1]]),
  ...words('Set WeakSet WeakRef').map((name): [string, [0]] => [name, [0]]),
  ['ReadonlySet', [1]],
  ['Map', [0, 0]],
  ['WeakMap', [0, 0]],
  ['ReadonlyMap', [0, 1]],
]);

const OPERATORS = new Map([
  ...words(
    'Partial Required Readonly NonNullable NoInfer Awaited ReturnType Parameters InstanceType ThisParameterType OmitThisParameter',
  ).map((name): [string, number] => [name, 1]),
  ...words('Pick Omit Exclude Extract').map((name): [string, number] => [name, 2]),
]);

const isInput = ({ view }: Scope): boolean => view === 'in';
const fixed =
  (text: string): Spelling =>
  () =>
    text;
const newer =
  (name: string, older: string): Spelling =>
  (_, { unit }) =>
    unit.target.typescriptNames ? name : older;
const iterator =
  (name: string, former: string): Spelling =>
  (argument, { unit }) =>
    unit.target.typescriptCore
      ? `${name}<${argument(0, 1)}>`
      : `${former}<${argument(0, 1)}, any, any>`;
const generator =
  (name: string): Spelling =>
  (argument) =>
    `${name}<${argument(0, 1)}, ${argument(1, 1)}, ${argument(2, -1)}>`;
const intrinsic =
  (name: string): Spelling =>
  (argument) =>
    `${name}<${grouped(argument(0), '&')} & string>`;

const SPELLINGS: Map<string, Spelling> = new Map<string, Spelling>(
  Object.entries({
    Array: (argument, scope) =>
      isInput(scope) ? `ReadonlyArray<${argument(0, 1)}>` : `Array<${argument(0, 0)}>`,
    ConcatArray: (argument) => `ReadonlyArray<${argument(0, 1)}>`,
    Promise(argument, scope) {
      const value = argument(0, 1);
      return `Promise<${isInput(scope) && value === 'void' ? 'unknown' : value}>`;
    },
    // Flow infers nothing through `then`, and awaits only a `Promise`.
    PromiseLike: (argument, scope): string => SPELLINGS.get('Promise')?.(argument, scope) ?? 'any',
    Record(argument, scope) {
      const key = argument(0);
      const value = argument(1, isInput(scope) ? 1 : 0);
      const mark = isInput(scope) ? 'readonly ' : '';
      if (!/^((string|number|symbol|any|PropertyKey)( \| |$))+$/.test(key))
        return `{${mark}[Key$ in ${key}]: ${value}}`;
      return `${isInput(scope) && value === 'any' ? 'interface ' : ''}{${mark}[key: ${key}]: ${value}}`;
    },
    Function: (_, scope) =>
      isInput(scope) ? '((...args: any) => any) | Class<any>' : '(...args: any) => any',
    CallableFunction: fixed('(...args: any) => any'),
    NewableFunction: fixed('Class<any>'),
    Object: (_, scope) => (isInput(scope) ? 'NonNullable<unknown>' : 'interface {}'),
    String: fixed('string'),
    Number: fixed('number'),
    Boolean: fixed('boolean'),
    Symbol: fixed('symbol'),
    BigInt: fixed('bigint'),
    ThisType: fixed('unknown'),
    ConstructorParameters: (argument, { unit }) =>
      unit.target.typescriptCore ? `ConstructorParameters<${argument(0)}>` : 'any',
    Iterable: iterator('Iterable', '$Iterable'),
    AsyncIterable: iterator('AsyncIterable', '$AsyncIterable'),
    Iterator: iterator('Iterator', '$Iterator'),
    AsyncIterator: iterator('AsyncIterator', '$AsyncIterator'),
    AsyncIterableIterator: iterator('AsyncIterableIterator', '$AsyncIterator'),
    IterableIterator: iterator('IterableIterator', '$Iterator'),
    ...Object.fromEntries(
      words(
        'IteratorObject ArrayIterator MapIterator SetIterator StringIterator RegExpStringIterator',
      ).map((name) => [name, iterator('IteratorObject', '$Iterator')]),
    ),
    Generator: generator('Generator'),
    AsyncGenerator: generator('AsyncGenerator'),
    IteratorResult: (argument) => `IteratorResult<${argument(0, 1)}, ${argument(1, 1)}>`,
    ArrayBufferLike: fixed('ArrayBuffer | SharedArrayBuffer'),
    ArrayBufferView: (_, { unit }) =>
      unit.target.typescriptCore ? 'ArrayBufferView' : '$ArrayBufferView',
    TemplateStringsArray: fixed('ReadonlyArray<string>'),
    RegExpMatchArray: newer('RegExpMatchArray', 'RegExp$matchResult'),
    RegExpExecArray: newer('RegExpExecArray', 'RegExp$matchResult'),
    PromiseSettledResult: (argument, { unit }) =>
      `${unit.target.typescriptNames ? 'PromiseSettledResult' : '$SettledPromiseResult'}<${argument(0, 1)}>`,
    WeakKey: fixed('interface {}'),
    ...Object.fromEntries(
      words('Uppercase Lowercase Capitalize Uncapitalize').map((name) => [name, intrinsic(name)]),
    ),
    'NodeJS.Dict': (argument) => `{[key: string]: ${grouped(argument(0, 0), '|&')} | void}`,
    'NodeJS.ReadOnlyDict': (argument) =>
      `{readonly [key: string]: ${grouped(argument(0, 1), '|&')} | void}`,
    'NodeJS.ProcessEnv': (_, scope) =>
      `{${isInput(scope) ? 'readonly ' : ''}[key: string]: string | void}`,
  } satisfies Record<string, Spelling>),
);

/** A type of the language as every Flow has it, or undefined. */
export function languageType(
  name: string,
  nodes: readonly ts.TypeNode[],
  scope: Scope,
): string | undefined {
  const argument: Argument = (index, variance) => {
    const node = nodes[index];
    // A mutable container must hold exactly what code gets from elsewhere.
    const keepsView =
      variance === 1 ||
      (index === 0 &&
        /^(Partial|Required|Readonly|Pick|Omit|NonNullable|NoInfer|Exclude)$/.test(name)) ||
      (index === 1 && /^(Exclude|Extract)$/.test(name));
    const view =
      index === 1 && /^(Exclude|Extract)$/.test(name) ? 'in' : keepsView ? scope.view : 'out';
    const position = name === 'NoInfer' || name === 'Readonly' ? 1 : variance;
    return node
      ? scope.unit.type(node, { ...at(scope, position, view), isCallback: false })
      : 'any';
  };
  const spelling = SPELLINGS.get(name);
  if (spelling) return spelling(argument, scope);
  const variances =
    UNCHANGED.get(name) ??
    (OPERATORS.has(name) ? Array.from<undefined>({ length: OPERATORS.get(name) ?? 0 }) : undefined);
  return (
    variances &&
    withArguments(
      name,
      variances.map((variance, index) => argument(index, variance)),
    )
  );
}

/** Whether a class or an interface can extend this type of the language in Flow. */
export function isLanguageClass(name: string): boolean {
  return (
    /^(Array|Promise|Map|Set|WeakMap|WeakSet|Date|RegExp|\w*Error|\w+\d+(Clamped)?Array)$/.test(
      name,
    ) &&
    (name === 'Array' || name === 'Promise' || UNCHANGED.has(name))
  );
}

/** The names that Flow's environments have for TypeScript's. */
const FORMER_NAMES = new Map(
  Object.entries({
    'NodeJS.ErrnoException': 'ErrnoError',
    'NodeJS.EventEmitter': 'events$EventEmitter',
    'NodeJS.ReadableStream': 'stream$Readable',
    'NodeJS.WritableStream': 'stream$Writable',
    'NodeJS.ReadWriteStream': 'stream$Duplex',
    'NodeJS.ReadStream': 'tty$ReadStream',
    'NodeJS.WriteStream': 'tty$WriteStream',
    'NodeJS.Process': 'Process',
    NonSharedBuffer: 'Buffer',
    BufferEncoding: 'buffer$Encoding',
    RequestInit: 'RequestOptions',
    NodeListOf: 'NodeList',
    HTMLCollectionOf: 'HTMLCollection',
    events$default: 'events$EventEmitter',
    stream$default: 'stream$Stream',
    stream$internal: 'stream$Stream',
  }),
);

/** The best-known classes that Flow had built in until 0.261. */
const BUNDLED = new Set(
  words(`AbortController AbortSignal Blob Buffer CanvasRenderingContext2D CSSStyleDeclaration CustomEvent Document
  DocumentFragment DOMRect DragEvent Element ErrnoError Event EventTarget File FileList FocusEvent FormData Headers
  HTMLAnchorElement HTMLButtonElement HTMLCanvasElement HTMLDivElement HTMLElement HTMLFormElement HTMLImageElement
  HTMLInputElement HTMLSelectElement HTMLTextAreaElement HTMLVideoElement KeyboardEvent MessageEvent MouseEvent Node
  PointerEvent Process Range ReadableStream Request Response ShadowRoot Storage Text TouchEvent URL URLSearchParams
  WebSocket WheelEvent Worker WritableStream XMLHttpRequest events$EventEmitter stream$Stream stream$Readable
  stream$Writable stream$Duplex stream$Transform stream$PassThrough net$Socket net$Server tls$TLSSocket http$Server
  http$ServerResponse https$Server child_process$ChildProcess tty$ReadStream tty$WriteStream`),
);

/** A global of the project's environments, by its TypeScript name or as `module$Name`. */
export function environmentType(
  name: string,
  { unit }: Scope,
): [name: string, offer: Offer] | undefined {
  for (const candidate of [name, FORMER_NAMES.get(name) ?? name.replace('.', '$')]) {
    const offer = unit.global(candidate);
    if (offer) return [candidate, offer];
    if (!unit.target.bundledEnvironments) continue;
    if (BUNDLED.has(candidate)) return [candidate, { least: 0, most: 0, isClass: true }];
    if (/^http\$(IncomingMessage|ClientRequest|Agent)$/.test(candidate))
      return [candidate, { least: 0, most: 1, isClass: true }];
  }
  return undefined;
}
