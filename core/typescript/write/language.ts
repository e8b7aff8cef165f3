import type ts from 'typescript';
import { referredBy } from '../read/symbols.ts';
import type { Variance } from '../read/variance.ts';
import { argumentsOf } from './arguments-of.ts';
import { keepingIntersections } from './conditions.ts';
import { opened } from './operators.ts';
import { at, nested, type Scope } from './scope.ts';
import { grouped, withArguments, words } from './spelling.ts';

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

/** Flow checks no variance inside these. They keep the view, so that an input stays read-only. */
const MODIFIERS = /^(Partial|Required|Readonly|NonNullable)$/;
/** What is left of their first argument keeps the view too. */
const FILTERS = /^(Pick|Omit|Exclude|NoInfer)$/;
const OPERATORS = /^(Extract|Awaited|ReturnType|InstanceType|ThisParameterType|OmitThisParameter)$/;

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

function operator(name: string, nodes: readonly ts.TypeNode[], scope: Scope): string {
  const types = nodes.map((node, index) => {
    const isPattern = index === 1 && (name === 'Exclude' || name === 'Extract');
    const keepsView = index === 0 && !OPERATORS.test(name);
    const view = isPattern ? 'in' : keepsView ? scope.view : 'out';
    const inner = at(scope, MODIFIERS.test(name) ? undefined : 0, view);
    return scope.unit.type(node, { ...inner, isCallback: false });
  });
  const [subject = 'any'] = types;
  // Flow has no `InstanceType` of an abstract class.
  const instance = name === 'InstanceType' && /^Class<(.*)>$/s.exec(subject)?.[1];
  if (instance && grouped(subject) === subject) return instance;
  const isFilter = /^(Exclude|Extract)$/.test(name) && !/^keyof |^'/.test(subject);
  const text = withArguments(isFilter ? filterName(name, scope) : name, types);
  // Flow's `Pick` is exact, and would refuse the very object that it picks from.
  const source = name === 'Pick' && nodes[0] && referredBy(nodes[0], scope.unit.checker);
  const isObject = source && !isInput(scope) && scope.unit.survey.isData(source);
  return isObject && subject !== 'any' ? opened(text, false, scope) : text;
}

/** Flow's own `Exclude` and `Extract` drop all but the first part of an intersection. */
function filterName(name: string, { unit }: Scope): string {
  const branches = name === 'Exclude' ? 'empty : T' : 'T : empty';
  const body = keepingIntersections(
    'T',
    `T extends U ? ${branches}`,
    `[T] extends Readonly<[U]> ? ${branches}`,
  );
  return unit.ledger.name(
    name,
    'filter',
    `${name}$`,
    (local) => `declare type ${local}<out T, out U> = ${body};`,
  );
}

/** A type of the language as every Flow has it, or undefined. */
export function languageType(
  name: string,
  nodes: readonly ts.TypeNode[],
  scope: Scope,
): string | undefined {
  if ([MODIFIERS, FILTERS, OPERATORS].some((kind) => kind.test(name)))
    return operator(name, nodes, scope);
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
