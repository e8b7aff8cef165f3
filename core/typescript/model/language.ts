import type { Variance } from './nodes.ts';

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** The classes of the language that have no type parameters in Flow. */
export const PLAIN_CLASSES = new Set(
  words(`Date RegExp Error EvalError RangeError ReferenceError SyntaxError TypeError URIError
  AggregateError ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray
  Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array
  BigUint64Array`),
);

export const ITERATOR_OBJECTS = words(
  'IteratorObject ArrayIterator MapIterator SetIterator StringIterator RegExpStringIterator',
);

export const ITERATORS = words(
  'Iterable AsyncIterable Iterator AsyncIterator IterableIterator AsyncIterableIterator',
);

const each = (names: string[], variances: Variance[]): [string, Variance[]][] =>
  names.map((name) => [name, variances]);

/** The variances that Flow gives the type parameters of its own types. Any other is invariant. */
export const VARIANCES = new Map<string, readonly Variance[]>([
  ...each(words('Set WeakSet WeakRef'), [0]),
  ...each(words('Map WeakMap'), [0, 0]),
  ...each(words('ReadonlyMap'), [0, 1]),
  ...each(words('Generator AsyncGenerator'), [1, 1, -1]),
  ...each(words('IteratorResult'), [1, 1]),
  ...each([...ITERATORS, 'IteratorObject'], [1]),
  ...each(words('$Iterable $AsyncIterable $Iterator $AsyncIterator'), [1, 1, -1]),
  ...each(
    words(`Promise ReadonlyArray ReadonlySet ArrayLike PromiseSettledResult $SettledPromiseResult
    Class $Exact Open$ OpenInput$ Paths$ Keys$`),
    [1],
  ),
  ['Wrapper$', [-1, 1]],
]);

/** Flow checks no variance inside these. */
export const MODIFIERS = words('Partial Required Readonly NonNullable');
/** What is left of their first argument. */
export const FILTERS = words('Pick Omit Exclude NoInfer');

const UTILITIES = [
  ...MODIFIERS,
  ...FILTERS,
  ...words(`Extract Awaited ReturnType InstanceType ThisParameterType OmitThisParameter Parameters
  ConstructorParameters Record Uppercase Lowercase Capitalize Uncapitalize`),
];

/** Those that the pass `language-types` spells in another way. */
const RESPELLED = words(`Array ConcatArray PromiseLike Function CallableFunction NewableFunction
  Object String Number Boolean Symbol BigInt ThisType ArrayBufferLike ArrayBufferView
  TemplateStringsArray RegExpMatchArray RegExpExecArray ImportMeta WeakKey NodeJS.Timeout
  NodeJS.Timer NodeJS.Dict NodeJS.ReadOnlyDict NodeJS.ProcessEnv`);

/** The types of classes that code passes to name a kind of value, as in `{type: String}`. */
export const CONSTRUCTORS = words('String Number Boolean Date Array Object RegExp Map Set').map(
  (name) => `${name}Constructor`,
);

const KNOWN = new Set([
  ...CONSTRUCTORS,
  ...PLAIN_CLASSES,
  ...ITERATOR_OBJECTS,
  ...ITERATORS,
  ...UTILITIES,
  ...RESPELLED,
  ...words(`Set WeakSet WeakRef Map WeakMap ReadonlyMap ReadonlySet ReadonlyArray ArrayLike Promise
  Generator AsyncGenerator IteratorResult PromiseSettledResult PropertyKey`),
]);

/** Whether every Flow has this type of TypeScript's library, in some spelling. */
export const isLanguageType = (name: string): boolean => KNOWN.has(name);

/** Whether a class or an interface can extend this type of the language in Flow. */
export const isLanguageClass = (name: string): boolean =>
  /^(Array|Promise|Map|Set|WeakMap|WeakSet)$/.test(name) ||
  (PLAIN_CLASSES.has(name) && !/Buffer$|^DataView$/.test(name));

const REACT_TYPES = new Set(
  words(`ReactNode ReactPortal ReactChild ReactFragment ReactElement JSX.Element
  FunctionComponentElement Key ElementType JSX.ElementType FC VFC SFC FunctionComponent
  VoidFunctionComponent ExoticComponent NamedExoticComponent ForwardRefExoticComponent ComponentType
  ComponentClass JSXElementConstructor MemoExoticComponent LazyExoticComponent PropsWithoutRef
  PropsWithRef PropsWithChildren RefAttributes ClassAttributes Attributes Context RefObject
  MutableRefObject RefCallback Ref LegacyRef ForwardedRef Dispatch SetStateAction DependencyList
  EffectCallback CSSProperties Component DetailedHTMLProps HTMLAttributes DOMAttributes
  AriaAttributes SVGAttributes SVGProps ComponentProps ComponentPropsWithRef
  ComponentPropsWithoutRef CustomComponentPropsWithRef ElementRef ComponentRef JSX.IntrinsicElements
  JSX.LibraryManagedAttributes AriaRole HTMLInputAutoCompleteAttribute HTMLInputTypeAttribute`),
);

/** Whether the pass `react-types` spells this type of React's. Any other is brought along. */
export const isReactType = (name: string): boolean =>
  REACT_TYPES.has(name) || /^(?!Native).*Event(Handler)?$/.test(name);
