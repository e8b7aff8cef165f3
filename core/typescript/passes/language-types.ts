// Record<string, T>   ->   {[key: string]: T}
//
// The types of TypeScript's library, as this Flow's library has them.
import {
  alternativesOf,
  ANY,
  ANY_ARGUMENTS,
  ANY_FUNCTION,
  array,
  BOOLEAN,
  byView,
  conditional,
  dictionary,
  functionOf,
  global,
  interfaceOf,
  intersection,
  isAny,
  isGlobal,
  keyword,
  lost,
  NUMBER,
  object,
  output,
  property,
  readonly,
  signature,
  STRING,
  SYMBOL,
  union,
  UNKNOWN,
  variable,
  VOID,
} from '../model/build.ts';
import {
  CONSTRUCTORS,
  ITERATOR_OBJECTS,
  PLAIN_CLASSES,
  VARIANCES,
  words,
} from '../model/language.ts';
import type { Global, Type } from '../model/nodes.ts';
import { outline } from '../model/outlines.ts';
import type { Target } from '../target.ts';
import { visiting } from './pass.ts';

type Spelling = (first: Type, target: Target, node: Global) => Type;

const isAnyKey = (key: Type): boolean =>
  isAny(key) ||
  isGlobal(key, 'PropertyKey') ||
  (key.kind === 'keyword' && ['string', 'number', 'symbol'].includes(key.name));

function record(keys: Type, _: Target, { arguments: [, value = ANY] }: Global): Type {
  return alternativesOf(keys).every(isAnyKey)
    ? dictionary(keys, value)
    : { kind: 'mapped', variable: 'Key$', keys, value, isRecord: true };
}

const iterator =
  (name: string, former: string): Spelling =>
  (value, { typescriptCore }) =>
    typescriptCore ? global(name, value) : global(former, value, ANY, ANY);

/** Flow's own `InstanceType` reports an abstract class as an error in Flow's library. */
function instanceOf(type: Type): Type {
  const inferred: Type = { kind: 'infer', name: 'Made$' };
  const test = (pattern: Type, otherwise: Type): Type => ({
    ...conditional(type, pattern, variable('Made$'), otherwise),
    inferred: ['Made$'],
  });
  const maker = object({ form: 'interface', constructs: [signature(ANY_ARGUMENTS, inferred)] });
  return test(global('Class', inferred), test(maker, ANY));
}

const TIMERS = ['setTimeout', 'setInterval'].map((name) =>
  global('ReturnType', global(`typeof ${name}`)),
);
const NODE_TIMER = interfaceOf(
  ...words('ref unref hasRef refresh').map((name) =>
    property(name, functionOf([], name === 'hasRef' ? BOOLEAN : UNKNOWN), { isMethod: true }),
  ),
);

const SPELLINGS = new Map<string, Spelling>(
  Object.entries({
    Array: (element) => array(element),
    'ReadonlyArray ConcatArray': (element) => array(element, true),
    // Flow infers no element from an array that is taken for an `ArrayLike`.
    ArrayLike: (element) =>
      byView(union([array(element), global('ArrayLike', element)]), global('ArrayLike', element)),
    // Flow infers nothing through `then`, and awaits only a `Promise`.
    PromiseLike: (value) => global('Promise', value),
    Record: record,
    Function: () => byView(union([ANY_FUNCTION, global('Class', ANY)]), ANY_FUNCTION),
    CallableFunction: () => ANY_FUNCTION,
    NewableFunction: () => global('Class', ANY),
    Object: () => byView(global('NonNullable', UNKNOWN), interfaceOf()),
    String: () => STRING,
    Number: () => NUMBER,
    Boolean: () => BOOLEAN,
    Symbol: () => SYMBOL,
    BigInt: () => keyword('bigint'),
    ThisType: () => UNKNOWN,
    [CONSTRUCTORS.join(' ')]: (_, __, { name }) =>
      global(`typeof ${name.replace('Constructor', '')}`),
    InstanceType: (type, { typescriptSyntax }) =>
      typescriptSyntax ? instanceOf(type) : global('InstanceType', type),
    ConstructorParameters: (type, { typescriptCore }) =>
      typescriptCore
        ? global('ConstructorParameters', type)
        : lost('this Flow has no ConstructorParameters'),
    Iterable: iterator('Iterable', '$Iterable'),
    AsyncIterable: iterator('AsyncIterable', '$AsyncIterable'),
    Iterator: iterator('Iterator', '$Iterator'),
    AsyncIterator: iterator('AsyncIterator', '$AsyncIterator'),
    IterableIterator: iterator('IterableIterator', '$Iterator'),
    AsyncIterableIterator: iterator('AsyncIterableIterator', '$AsyncIterator'),
    [ITERATOR_OBJECTS.join(' ')]: iterator('IteratorObject', '$Iterator'),
    ArrayBufferLike: () => union([global('ArrayBuffer'), global('SharedArrayBuffer')]),
    ArrayBufferView: (_, { typescriptCore }) =>
      global(typescriptCore ? 'ArrayBufferView' : '$ArrayBufferView'),
    TemplateStringsArray: () => array(STRING, true),
    'RegExpMatchArray RegExpExecArray': (_, { typescriptNames }, { name }) =>
      global(typescriptNames ? name : 'RegExp$matchResult'),
    PromiseSettledResult: (value, { typescriptNames }, { name }) =>
      global(typescriptNames ? name : '$SettledPromiseResult', value),
    ImportMeta: () =>
      byView(
        interfaceOf(property('url', STRING, { isOptional: true })),
        interfaceOf(readonly('url', STRING)),
      ),
    WeakKey: () => interfaceOf(),
    'Uppercase Lowercase Capitalize Uncapitalize': (text, _, { name }) => ({
      ...global(name, intersection([text, STRING])),
      outlines: [outline('text')],
    }),
    'NodeJS.Timeout NodeJS.Timer': () =>
      byView(union(TIMERS), output(intersection([...TIMERS, NODE_TIMER]))),
    'NodeJS.Dict': (value) => output(dictionary(STRING, union([value, VOID]))),
    'NodeJS.ReadOnlyDict': (value) => dictionary(STRING, union([value, VOID]), true),
    'NodeJS.ProcessEnv': () => dictionary(STRING, union([STRING, VOID])),
  } satisfies Record<string, Spelling>).flatMap(([names, spelling]) =>
    words(names).map((name) => [name, spelling] as const),
  ),
);

export const languageTypes = visiting(({ target }) => ({
  global(node) {
    if (node.library !== 'language') return undefined;
    const { name, arguments: given } = node;
    const spelling = SPELLINGS.get(name);
    if (spelling) return spelling(given[0] ?? ANY, target, node);
    const types = PLAIN_CLASSES.has(name)
      ? []
      : (VARIANCES.get(name)?.map((_, index) => given[index] ?? ANY) ?? given);
    return { ...node, library: undefined, arguments: types };
  },
}));
