import type ts from 'typescript';
import type { Variance } from '../read/variance.ts';
import { argumentsOf } from './arguments-of.ts';
import { opened } from './operators.ts';
import { at, nested, type Scope } from './scope.ts';
import { grouped, withArguments, words } from './spelling.ts';
import { isUtility, utilityType } from './utilities.ts';

/** Prints the type argument at an index; `any` where there is none. */
type Argument = (index: number, variance?: Variance) => string;
type Spelling = (argument: Argument, scope: Scope) => string;

/** The same in every release, by the variances of their parameters. */
const UNCHANGED = new Map<string, Variance[]>([
  ...words(`Date RegExp Error EvalError RangeError ReferenceError SyntaxError TypeError URIError AggregateError
    ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
    Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array PropertyKey`).map(
    (name): [string, []] => [name, []],
  ),
  ['ReadonlyArray', [1]],
  ...words('Set WeakSet WeakRef').map((name): [string, [0]] => [name, [0]]),
  ['ReadonlySet', [1]],
  ['Map', [0, 0]],
  ['WeakMap', [0, 0]],
  ['ReadonlyMap', [0, 1]],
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

const TIMERS = ['ReturnType<typeof setTimeout>', 'ReturnType<typeof setInterval>'];
const NODE_TIMER =
  'interface {ref(): unknown, unref(): unknown, hasRef(): boolean, refresh(): unknown}';
const timer: Spelling = (_, scope) =>
  isInput(scope) ? TIMERS.join(' | ') : [...TIMERS, NODE_TIMER].join(' & ');

const SPELLINGS: Map<string, Spelling> = new Map<string, Spelling>(
  Object.entries({
    Array: (argument, scope) =>
      isInput(scope) ? `ReadonlyArray<${argument(0, 1)}>` : `Array<${argument(0, 0)}>`,
    // Flow infers no element from an array that is taken for an `ArrayLike`.
    ArrayLike(argument, scope) {
      const element = argument(0, 1);
      return `${isInput(scope) ? `ReadonlyArray<${element}> | ` : ''}ArrayLike<${element}>`;
    },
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
        return isInput(scope) && !key.startsWith('keyof ')
          ? opened(`{[Key$ in ${key}]: ${value}}`, true, scope)
          : `{${mark}[Key$ in ${key}]: ${value}}`;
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
    ImportMeta: (_, scope) => `interface {readonly url${isInput(scope) ? '?' : ''}: string}`,
    WeakKey: fixed('interface {}'),
    ...Object.fromEntries(
      words('Uppercase Lowercase Capitalize Uncapitalize').map((name) => [name, intrinsic(name)]),
    ),
    'NodeJS.Timeout': timer,
    'NodeJS.Timer': timer,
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
  if (isUtility(name)) return utilityType(name, nodes, scope);
  if (name === 'Parameters' && nodes[0]) return argumentsOf(nodes[0], scope);
  const argument: Argument = (index, variance = 0) => {
    const node = nodes[index];
    // A mutable container must hold exactly what code gets from elsewhere.
    const inner = at(
      name === 'Record' ? nested(scope) : scope,
      variance,
      variance === 1 ? scope.view : 'out',
    );
    return node ? scope.unit.type(node, { ...inner, isCallback: false }) : 'any';
  };
  const variances = UNCHANGED.get(name);
  if (!variances) return SPELLINGS.get(name)?.(argument, scope);
  return withArguments(
    name,
    variances.map((variance, index) => argument(index, variance)),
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
