declare module 'lodash' {
  // any: what a string path leads to, and what a reshaped function takes, cannot be known from types
  declare type Unchecked = any;

  declare export type Dictionary<out T> = { readonly [key: string]: T, ... };
  declare export type Many<out T> = ReadonlyArray<T> | T;
  declare export type Path = Many<string | number | symbol>;

  declare type List<out T> = ?(ReadonlyArray<T> | ArrayLike<T>);
  declare type ListsThen<out Last> = ReadonlyArray<List<unknown> | Last>;
  declare type Keyed<out T, K> = { readonly [key: K]: T, ... };
  // A typed array or a list of the DOM. Each is told by a member that arrays lack, as Flow checks an array loosely against an interface.
  declare type ArrayLike<out T> =
    | interface { @@iterator(): Iterator<T>, readonly byteLength: number }
    | interface { readonly length: number, item(index: number): ?T };
  declare type Collection<out T, K> = ?(ReadonlyArray<T> | ArrayLike<T> | Keyed<T, K> | string);
  declare type Timer = ReturnType<typeof setTimeout>;
  declare type Instance = interface {};

  // A computed key is a string, but is read back with whatever gave it: a number, a boolean.
  declare type Key = Unchecked;
  declare type Name<K> = K extends number ? number : string;

  declare type Callable = (this: Unchecked, ...args: ReadonlyArray<empty>) => unknown;
  declare type Returning<out R> = (this: Unchecked, ...args: ReadonlyArray<Unchecked>) => R;
  declare type Callback = Returning<unknown>;
  declare type Variadic<out R> = (...args: ReadonlyArray<unknown>) => R;
  declare type Visit<in T, in K, out R> = (this: Unchecked, value: T, key: K, collection: Unchecked) => R;
  declare type Same<in T> = (a: T, b: T) => unknown;

  // Flow lets a function pass for an object. Ruling out `call` keeps a wrong callback from passing for a pattern.
  declare type Pattern = { readonly [key: string]: unknown, readonly call?: void, ... };

  // What may stand in for a function: a path, a path with its value, or an object to match.
  declare type Shorthand = string | number | ReadonlyArray<unknown> | Pattern;
  declare type By<in T> = ((this: Unchecked, value: T) => unknown) | Shorthand | null;
  declare type Test<T, K> = Visit<T, K, unknown> | string | number | ReadonlyArray<unknown> | NoInfer<Matching<T>> | null;

  declare type Matching<T> = T extends { ... } ? { readonly [P in keyof T]?: ?Comparable<T[P]> } & Pattern : Pattern;
  declare type Comparable<T> = T extends string
    ? string
    : T extends number
      ? number
      : T extends boolean
        ? boolean
        : T extends null | void
          ? void
          : unknown;

  // `T` itself is for generic code, where Flow can't work out `Comparable`.
  declare type Sought<T> = T | Comparable<T>;

  declare type Defined<T> = T extends empty ? Unchecked : T extends void ? empty : T;
  declare type Flat<T> = T extends ReadonlyArray<infer E> ? E : T;
  declare type Nested<out T> = ReadonlyArray<Nested<T> | T>;
  declare type Leaf<T> = Flat<Flat<Flat<Flat<Flat<Flat<T>>>>>>;
  declare type Narrowed<T, U> = U extends string | number | boolean ? U : T extends U ? T : U extends T ? U : empty;

  // Only a dictionary has the key '', as it has any other: there a key may really be a deeper path.
  declare type Property<O, P> = O extends { ... }
    ? '' extends keyof O
      ? Unchecked
      : P extends keyof O
        ? (O & Dictionary<Unchecked>)[P]
        : Unchecked
    : Unchecked;
  declare type Field<O, P> = O extends empty ? Unchecked : O extends null | void ? void : Property<O, P>;

  // A new object may also be taken for one with wider fields: `{ a: 1 }` for `{ a: number }`.
  declare type Fresh<O> = O & { [P in keyof O]: Widened<O[P]> };
  declare type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

  declare type Only<O extends { ... }, P extends keyof O> = '' extends keyof O ? O : Fresh<Pick<O, P>>;
  declare type Without<O extends { ... }, P extends keyof O> = '' extends keyof O ? O : Fresh<Omit<O, Named<keyof O, P>>>;
  // The keys that `P` names. Older releases take an inferred literal for any string when it is the right-hand side.
  declare type Named<K, P> = K extends unknown ? (P extends K ? K : empty) : empty;

  declare type Assigned<O extends { ... }, A extends { ... }> = '' extends keyof O | keyof A
    ? { [key: string]: Values<O> | Values<A> }
    : Fresh<{ ...$Exact<O>, ...$Exact<A> }>;
  declare type Defaulted<O extends { ... }, A extends { ... }> = Assigned<A, O>;

  // Only the top level is typed: where both sides have an object under one key, the result is a mix of the two.
  declare type Merged<O extends { ... }, A extends { ... }> = Assigned<
    O,
    { [P in keyof A]: P extends keyof O ? (NonNullable<A[P]> extends string | number | boolean ? O[P] | NonNullable<A[P]> : Unchecked) : A[P] },
  >;

  // `F` with the result `R`. `F` itself is kept so that the function fits where more arguments are passed.
  declare type Like<F extends Callable, out R> = ((...args: Parameters<F>) => R) & F;

  declare type Placeholder = { readonly VERSION: string, ... };
  declare type Curried1<A, R> = (a: A) => R;
  declare type Curried2<A, B, R> = {
    (a: Placeholder, b: B): Curried1<A, R>,
    (a: A, ...none: []): Curried1<B, R>,
    (a: A, b: B): R,
  };
  declare type Curried3<A, B, C, R> = {
    (a: Placeholder, b: B, ...none: []): Curried2<A, C, R>,
    (a: Placeholder, b: B, c: C): Curried1<A, R>,
    (a: A, b: Placeholder, c: C): Curried1<B, R>,
    (a: A, ...none: []): Curried2<B, C, R>,
    (a: A, b: B, ...none: []): Curried1<C, R>,
    (a: A, b: B, c: C): R,
  };

  declare export type ThrottleOptions = Readonly<{ leading?: boolean, trailing?: boolean }>;
  declare export type DebounceOptions = Readonly<{ ...ThrottleOptions, maxWait?: number }>;

  /** Returns the result of the latest call that went through, if one has. */
  declare export type DebouncedFunc<F extends Callable> = Like<F, ReturnType<F> | void> & {
    readonly cancel: () => void,
    readonly flush: () => ReturnType<F> | void,
    ...
  };

  declare export type Cancelable = { readonly cancel: () => void, readonly flush: () => unknown, ... };

  declare export interface MapCache {
    get(key: Unchecked): Unchecked;
    has(key: Unchecked): boolean;
    set(key: Unchecked, value: Unchecked): unknown;
    delete(key: Unchecked): boolean;
    clear(): void;
  }

  declare export type TruncateOptions = Readonly<{ length?: number, omission?: string, separator?: RegExp | string }>;

  declare export type TemplateSettings = {
    escape: RegExp,
    evaluate: RegExp,
    interpolate: RegExp,
    imports: { [name: string]: unknown },
    variable: string,
  };
  declare export type TemplateOptions = Readonly<{
    escape?: RegExp,
    evaluate?: RegExp,
    interpolate?: RegExp,
    imports?: Dictionary<unknown>,
    sourceURL?: string,
    variable?: string,
  }>;
  declare export type TemplateExecutor = { (data?: interface {}): string, readonly source: string };

  declare type Item<V> = V extends ReadonlyArray<infer E>
    ? E
    : V extends string
      ? string
      : V extends { ... }
        ? Values<V>
        : V extends null | void
          ? empty
          : Unchecked;
  declare type Result<V> = V extends (...args: ReadonlyArray<empty>) => infer R ? R : unknown;
  // What is left after `pick` or `omit` in a chain. It does not know which keys are gone, only what the others hold.
  declare type SomeOf<V> = V extends empty ? Unchecked : V extends { ... } ? { [P in keyof V]: V[P] } : { [key: Key]: Unchecked };
  declare type KeyOf<V> = V extends empty ? Unchecked : V extends ReadonlyArray<unknown> | string ? number : string;

  // A method that gives a single value ends an implicit chain, but not an explicit one.
  declare type End<V, X> = X extends true ? Chain<V, true> : V;

  /** A wrapped value `V`. `X` says whether the chain is explicit, as `chain` makes it. */
  declare export type Chain<V, X = true> = {
    /** Runs the chain and unwraps its result. */
    value(): V,
    valueOf(): V,
    toJSON(): V,
    chain(): Chain<V, true>,
    commit(): Chain<V, X>,
    plant(value: unknown): Chain<V, X>,
    next(): IteratorResult<Item<V>, void>,
    @@iterator(): Iterator<Item<V>>,
    pop(): End<Item<V> | void, X>,
    shift(): End<Item<V> | void, X>,
    push(...items: ReadonlyArray<Item<V>>): Chain<V, X>,
    unshift(...items: ReadonlyArray<Item<V>>): Chain<V, X>,
    sort(compare?: (a: Item<V>, b: Item<V>) => number): Chain<V, X>,
    splice(start: number, count?: number, ...items: ReadonlyArray<Item<V>>): Chain<V, X>,
    memoize(resolver?: Callback): Chain<V, X>,

    // Arrays

    chunk(size?: number): Chain<Array<Array<Item<V>>>, X>,
    compact(): Chain<Array<Exclude<Item<V>, null | void | false>>, X>,
    concat<U = empty>(...values: ReadonlyArray<ReadonlyArray<U> | U>): Chain<Array<Item<V> | U>, X>,
    difference(...others: ReadonlyArray<List<unknown>>): Chain<Array<Item<V>>, X>,
    readonly differenceBy: {
      <U>(other: List<U>, by?: By<Item<V> | U>): Chain<Array<Item<V>>, X>,
      <U>(second: List<U>, third: List<U>, ...more: ListsThen<By<Item<V> | NoInfer<U>>>): Chain<Array<Item<V>>, X>,
    },
    readonly intersectionBy: {
      <U>(other: List<U>, by?: By<Item<V> | U>): Chain<Array<Item<V>>, X>,
      <U>(second: List<U>, third: List<U>, ...more: ListsThen<By<Item<V> | NoInfer<U>>>): Chain<Array<Item<V>>, X>,
    },
    readonly differenceWith: {
      <U>(other: List<U>, same?: (a: Item<V>, b: U) => unknown): Chain<Array<Item<V>>, X>,
      <U>(second: List<U>, third: List<U>, ...more: ListsThen<Same<Item<V> | NoInfer<U>>>): Chain<Array<Item<V>>, X>,
    },
    readonly intersectionWith: {
      <U>(other: List<U>, same?: (a: Item<V>, b: U) => unknown): Chain<Array<Item<V>>, X>,
      <U>(second: List<U>, third: List<U>, ...more: ListsThen<Same<Item<V> | NoInfer<U>>>): Chain<Array<Item<V>>, X>,
    },
    drop(count?: number): Chain<Array<Item<V>>, X>,
    dropRight(count?: number): Chain<Array<Item<V>>, X>,
    take(count?: number): Chain<Array<Item<V>>, X>,
    takeRight(count?: number): Chain<Array<Item<V>>, X>,
    dropWhile(test?: Test<Item<V>, number>): Chain<Array<Item<V>>, X>,
    dropRightWhile(test?: Test<Item<V>, number>): Chain<Array<Item<V>>, X>,
    takeWhile(test?: Test<Item<V>, number>): Chain<Array<Item<V>>, X>,
    takeRightWhile(test?: Test<Item<V>, number>): Chain<Array<Item<V>>, X>,
    readonly fill: {
      <U>(value: U, start?: void): Chain<Array<U>, X>,
      <U>(value: U, start: number, end?: number): Chain<Array<Item<V> | U>, X>,
    },
    findIndex(test?: Test<Item<V>, number>, from?: number): End<number, X>,
    findLastIndex(test?: Test<Item<V>, number>, from?: number): End<number, X>,
    head(): End<Item<V> | void, X>,
    first(): End<Item<V> | void, X>,
    last(): End<Item<V> | void, X>,
    flatten(): Chain<Array<Flat<Item<V>>>, X>,
    flattenDeep(): Chain<Array<Leaf<Item<V>>>, X>,
    flattenDepth(depth?: number): Chain<Array<Unchecked>, X>,
    fromPairs(): Chain<{ [key: Key]: Item<V> extends Readonly<[unknown, infer T]> ? T : Unchecked }, X>,
    indexOf(value: NoInfer<?Comparable<Item<V>>>, from?: number): End<number, X>,
    lastIndexOf(value: NoInfer<?Comparable<Item<V>>>, from?: number): End<number, X>,
    initial(): Chain<Array<Item<V>>, X>,
    tail(): Chain<Array<Item<V>>, X>,
    sortedUniq(): Chain<Array<Item<V>>, X>,
    uniq(): Chain<Array<Item<V>>, X>,
    intersection(...others: ReadonlyArray<List<unknown>>): Chain<Array<Item<V>>, X>,
    union<U>(...arrays: ReadonlyArray<List<U>>): Chain<Array<Item<V> | U>, X>,
    xor<U>(...arrays: ReadonlyArray<List<U>>): Chain<Array<Item<V> | U>, X>,
    readonly unionBy: {
      (by?: By<Item<V>>): Chain<Array<Item<V>>, X>,
      <U>(other: List<U>, by?: By<Item<V> | U>): Chain<Array<Item<V> | U>, X>,
      (second: List<Item<V>>, third: List<Item<V>>, ...more: ListsThen<By<Item<V>>>): Chain<Array<Item<V>>, X>,
    },
    readonly xorBy: {
      (by?: By<Item<V>>): Chain<Array<Item<V>>, X>,
      <U>(other: List<U>, by?: By<Item<V> | U>): Chain<Array<Item<V> | U>, X>,
      (second: List<Item<V>>, third: List<Item<V>>, ...more: ListsThen<By<Item<V>>>): Chain<Array<Item<V>>, X>,
    },
    readonly unionWith: {
      (same?: Same<Item<V>>): Chain<Array<Item<V>>, X>,
      <U>(other: List<U>, same?: Same<Item<V> | U>): Chain<Array<Item<V> | U>, X>,
      (second: List<Item<V>>, third: List<Item<V>>, ...more: ListsThen<Same<Item<V>>>): Chain<Array<Item<V>>, X>,
    },
    readonly xorWith: {
      (same?: Same<Item<V>>): Chain<Array<Item<V>>, X>,
      <U>(other: List<U>, same?: Same<Item<V> | U>): Chain<Array<Item<V> | U>, X>,
      (second: List<Item<V>>, third: List<Item<V>>, ...more: ListsThen<Same<Item<V>>>): Chain<Array<Item<V>>, X>,
    },
    join(separator?: string): End<string, X>,
    nth(index?: number): End<Item<V> | void, X>,
    pull(...values: ReadonlyArray<NoInfer<?Comparable<Item<V>>>>): Chain<Array<Item<V>>, X>,
    pullAll(values: List<NoInfer<?Comparable<Item<V>>>>): Chain<Array<Item<V>>, X>,
    pullAllBy<U>(values: List<U>, by?: By<Item<V> | U>): Chain<Array<Item<V>>, X>,
    pullAllWith<U>(values: List<U>, same?: (a: Item<V>, b: U) => unknown): Chain<Array<Item<V>>, X>,
    pullAt(...indexes: ReadonlyArray<Many<number>>): Chain<Array<Item<V>>, X>,
    remove(test?: Test<Item<V>, number>): Chain<Array<Item<V>>, X>,
    reverse(): Chain<Array<Item<V>>, X>,
    slice(start?: number, end?: number): Chain<Array<Item<V>>, X>,
    sortedIndex(value: NoInfer<Comparable<Item<V>>>): End<number, X>,
    sortedIndexOf(value: NoInfer<Comparable<Item<V>>>): End<number, X>,
    sortedLastIndex(value: NoInfer<Comparable<Item<V>>>): End<number, X>,
    sortedLastIndexOf(value: NoInfer<Comparable<Item<V>>>): End<number, X>,
    sortedIndexBy<U>(value: U, by?: By<Item<V> | U>): End<number, X>,
    sortedLastIndexBy<U>(value: U, by?: By<Item<V> | U>): End<number, X>,
    uniqBy(by?: By<Item<V>>): Chain<Array<Item<V>>, X>,
    sortedUniqBy(by?: By<Item<V>>): Chain<Array<Item<V>>, X>,
    uniqWith(same?: Same<Item<V>>): Chain<Array<Item<V>>, X>,
    unzip(): Chain<Array<Array<Flat<Item<V>>>>, X>,
    unzipWith<R>(combine: (...values: Array<Flat<Item<V>>>) => R): Chain<Array<R>, X>,
    without(...values: ReadonlyArray<NoInfer<?Comparable<Item<V>>>>): Chain<Array<Item<V>>, X>,
    readonly zip: {
      <B>(second: List<B>, ...none: []): Chain<Array<[Item<V>, B]>, X>,
      <B, C>(second: List<B>, third: List<C>, ...none: []): Chain<Array<[Item<V>, B, C]>, X>,
      <U>(...arrays: ReadonlyArray<List<U>>): Chain<Array<Array<Item<V> | U>>, X>,
    },
    zipObject<U = void>(values?: List<U>): Chain<{ [key: Name<Item<V>>]: U }, X>,
    zipObjectDeep(values?: List<unknown>): Chain<{ [key: string]: Unchecked }, X>,
    readonly zipWith: {
      <R>(combine: (a: Item<V>) => R): Chain<Array<R>, X>,
      <B, R>(second: List<B>, combine: (a: Item<V>, b: B) => R): Chain<Array<R>, X>,
      <B, C, R>(second: List<B>, third: List<C>, combine: (a: Item<V>, b: B, c: C) => R): Chain<Array<R>, X>,
      (
        second: List<unknown>,
        third: List<unknown>,
        fourth: List<unknown>,
        ...more: ListsThen<Callback>
      ): Chain<Array<Unchecked>, X>,
    },

    // Collections

    countBy(by?: By<Item<V>>): Chain<{ [key: Key]: number }, X>,
    forEach(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    each(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    forEachRight(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    eachRight(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    every(test?: Test<Item<V>, KeyOf<V>>): End<boolean, X>,
    some(test?: Test<Item<V>, KeyOf<V>>): End<boolean, X>,
    readonly filter: {
      <U = empty>(guard: (value: Unchecked) => value is U): Chain<Array<Narrowed<Item<V>, U>>, X>,
      (test?: Test<Item<V>, KeyOf<V>>): Chain<Array<Item<V>>, X>,
    },
    find(test?: Test<Item<V>, KeyOf<V>>, from?: number): End<Item<V> | void, X>,
    findLast(test?: Test<Item<V>, KeyOf<V>>, from?: number): End<Item<V> | void, X>,
    readonly flatMap: {
      <R = unknown>(map: Visit<Item<V>, KeyOf<V>, Many<R>>): Chain<Array<R>, X>,
      <P extends string | number = string>(path: P): Chain<Array<Flat<Property<Item<V>, P>>>, X>,
      (shorthand: ReadonlyArray<unknown> | Pattern): Chain<Array<boolean>, X>,
      (identity?: null): Chain<Array<Flat<Item<V>>>, X>,
    },
    readonly flatMapDeep: {
      <R = unknown>(map: Visit<Item<V>, KeyOf<V>, R>): Chain<Array<Leaf<R>>, X>,
      (shorthand?: ?Shorthand): Chain<Array<Unchecked>, X>,
    },
    flatMapDepth(map?: Visit<Item<V>, KeyOf<V>, unknown> | Shorthand, depth?: number): Chain<Array<Unchecked>, X>,
    groupBy(by?: By<Item<V>>): Chain<{ [key: Key]: Array<Item<V>> }, X>,
    includes(value: unknown, from?: number): End<boolean, X>,
    invokeMap(method: Path | Callback, ...args: ReadonlyArray<unknown>): Chain<Array<Unchecked>, X>,
    keyBy(by?: By<Item<V>>): Chain<{ [key: Key]: Item<V> }, X>,
    readonly map: {
      <R = unknown>(map: Visit<Item<V>, KeyOf<V>, R>): Chain<Array<R>, X>,
      <P extends string | number>(path: P): Chain<Array<Property<Item<V>, P>>, X>,
      (shorthand: ReadonlyArray<unknown> | Pattern): Chain<Array<boolean>, X>,
      (identity?: null): Chain<Array<Item<V>>, X>,
    },
    orderBy(by?: Many<By<Item<V>>>, directions?: ?Many<'asc' | 'desc' | boolean>): Chain<Array<Item<V>>, X>,
    partition(test?: Test<Item<V>, KeyOf<V>>): Chain<[Array<Item<V>>, Array<Item<V>>], X>,
    readonly reduce: {
      (
        fold: (result: Item<V>, value: Item<V>, key: KeyOf<V>, collection: Unchecked) => Item<V>,
        ...none: []
      ): End<Item<V> | void, X>,
      <R = Unchecked>(
        fold: (result: R, value: Item<V>, key: KeyOf<V>, collection: Unchecked) => R,
        initial: R,
        ...none: []
      ): End<R, X>,
    },
    readonly reduceRight: {
      (
        fold: (result: Item<V>, value: Item<V>, key: KeyOf<V>, collection: Unchecked) => Item<V>,
        ...none: []
      ): End<Item<V> | void, X>,
      <R = Unchecked>(
        fold: (result: R, value: Item<V>, key: KeyOf<V>, collection: Unchecked) => R,
        initial: R,
        ...none: []
      ): End<R, X>,
    },
    reject(test?: Test<Item<V>, KeyOf<V>>): Chain<Array<Item<V>>, X>,
    sample(): End<Item<V> | void, X>,
    sampleSize(count?: number): Chain<Array<Item<V>>, X>,
    shuffle(): Chain<Array<Item<V>>, X>,
    size(): End<number, X>,
    sortBy(...by: ReadonlyArray<Many<By<Item<V>>>>): Chain<Array<Item<V>>, X>,

    // Functions

    after<F extends Callable>(func: F): Chain<Like<F, ReturnType<F> | void>, X>,
    before<F extends Callable>(func: F): Chain<F, X>,
    ary(arity?: number): Chain<Variadic<Result<V>>, X>,
    bind(thisArg: unknown, ...partials: ReadonlyArray<unknown>): Chain<Variadic<Result<V>>, X>,
    bindKey(key: string, ...partials: ReadonlyArray<unknown>): Chain<Variadic<Unchecked>, X>,
    curry(arity?: number): Chain<Variadic<Unchecked>, X>,
    curryRight(arity?: number): Chain<Variadic<Unchecked>, X>,
    debounce(wait?: number, options?: DebounceOptions): Chain<DebouncedFunc<Variadic<Result<V>>>, X>,
    throttle(wait?: number, options?: ThrottleOptions): Chain<DebouncedFunc<Variadic<Result<V>>>, X>,
    defer(...args: ReadonlyArray<unknown>): Chain<Timer, X>,
    delay(wait: number, ...args: ReadonlyArray<unknown>): Chain<Timer, X>,
    flip(): Chain<Variadic<Result<V>>, X>,
    negate(): Chain<Variadic<boolean>, X>,
    once(): Chain<V, X>,
    overArgs(...transforms: ReadonlyArray<Many<By<Unchecked>>>): Chain<Variadic<Result<V>>, X>,
    partial(...partials: ReadonlyArray<unknown>): Chain<Variadic<Result<V>>, X>,
    partialRight(...partials: ReadonlyArray<unknown>): Chain<Variadic<Result<V>>, X>,
    rearg(...indexes: ReadonlyArray<Many<number>>): Chain<Variadic<Result<V>>, X>,
    rest(start?: number): Chain<Variadic<Result<V>>, X>,
    spread(start?: number): Chain<Variadic<Result<V>>, X>,
    unary(): Chain<Variadic<Result<V>>, X>,
    wrap<R>(wrapper: (value: V, ...args: ReadonlyArray<Unchecked>) => R): Chain<Variadic<R>, X>,

    // Values

    castArray(): Chain<Array<Flat<V>>, X>,
    clone(): End<V, X>,
    cloneDeep(): End<V, X>,
    cloneWith(customize?: Callback): End<Unchecked, X>,
    cloneDeepWith(customize?: Callback): End<Unchecked, X>,
    conformsTo(tests: Dictionary<Callback>): End<boolean, X>,
    eq(other: unknown): End<boolean, X>,
    gt(other: unknown): End<boolean, X>,
    gte(other: unknown): End<boolean, X>,
    lt(other: unknown): End<boolean, X>,
    lte(other: unknown): End<boolean, X>,
    isEqual(other: unknown): End<boolean, X>,
    isEqualWith(other: unknown, compare?: Returning<boolean | void>): End<boolean, X>,
    isMatchWith(other: unknown, compare?: Returning<boolean | void>): End<boolean, X>,
    isMatch(source: interface {}): End<boolean, X>,
    isEmpty(): End<boolean, X>,
    isArguments(): End<boolean, X>,
    isArrayLike(): End<boolean, X>,
    isArrayLikeObject(): End<boolean, X>,
    isBuffer(): End<boolean, X>,
    isElement(): End<boolean, X>,
    isNaN(): End<boolean, X>,
    isNative(): End<boolean, X>,
    isTypedArray(): End<boolean, X>,
    isWeakMap(): End<boolean, X>,
    isWeakSet(): End<boolean, X>,
    isObject(): End<boolean, X>,
    isObjectLike(): End<boolean, X>,
    isPlainObject(): End<boolean, X>,
    isArray(): End<boolean, X>,
    isArrayBuffer(): End<boolean, X>,
    isBoolean(): End<boolean, X>,
    isDate(): End<boolean, X>,
    isError(): End<boolean, X>,
    isFunction(): End<boolean, X>,
    isFinite(): End<boolean, X>,
    isInteger(): End<boolean, X>,
    isLength(): End<boolean, X>,
    isSafeInteger(): End<boolean, X>,
    isMap(): End<boolean, X>,
    isSet(): End<boolean, X>,
    isNil(): End<boolean, X>,
    isNull(): End<boolean, X>,
    isNumber(): End<boolean, X>,
    isRegExp(): End<boolean, X>,
    isString(): End<boolean, X>,
    isSymbol(): End<boolean, X>,
    isUndefined(): End<boolean, X>,
    toArray(): Chain<Array<Item<V>>, X>,
    toFinite(): End<number, X>,
    toInteger(): End<number, X>,
    toLength(): End<number, X>,
    toNumber(): End<number, X>,
    toSafeInteger(): End<number, X>,
    toPlainObject(): Chain<{ [key: string]: Unchecked }, X>,
    toString(): string,

    // Numbers

    add(b: number): End<number, X>,
    subtract(b: number): End<number, X>,
    multiply(b: number): End<number, X>,
    divide(b: number): End<number, X>,
    ceil(precision?: number): End<number, X>,
    floor(precision?: number): End<number, X>,
    round(precision?: number): End<number, X>,
    max(): End<Item<V> | void, X>,
    min(): End<Item<V> | void, X>,
    maxBy(by?: By<Item<V>>): End<Item<V> | void, X>,
    minBy(by?: By<Item<V>>): End<Item<V> | void, X>,
    sum(): End<number, X>,
    mean(): End<number, X>,
    sumBy(by?: ((this: Unchecked, value: Item<V>) => ?number) | Path): End<number, X>,
    meanBy(by?: ((this: Unchecked, value: Item<V>) => ?number) | Path): End<number, X>,
    clamp(lowerOrUpper: number, upper?: number): End<number, X>,
    inRange(startOrEnd: number, end?: number): End<boolean, X>,
    readonly random: {
      (floating?: boolean): End<number, X>,
      (upper: number, floating?: boolean): End<number, X>,
    },
    now(): End<number, X>,

    // Objects

    readonly assign: {
      <A extends { ... }>(source: A, ...none: []): Chain<V extends { ... } ? Assigned<V, A> : Unchecked, X>,
      (...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly assignIn: {
      <A extends { ... }>(source: A, ...none: []): Chain<V extends { ... } ? Assigned<V, A> : Unchecked, X>,
      (...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly extend: {
      <A extends { ... }>(source: A, ...none: []): Chain<V extends { ... } ? Assigned<V, A> : Unchecked, X>,
      (...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly defaults: {
      <A extends { ... }>(source: A, ...none: []): Chain<V extends { ... } ? Defaulted<V, A> : Unchecked, X>,
      (...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly merge: {
      <A extends { ... }>(source: A, ...none: []): Chain<V extends { ... } ? Merged<V, A> : Unchecked, X>,
      (...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    defaultsDeep(...sources: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    readonly assignWith: {
      (source: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (a: ?interface {}, b: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly assignInWith: {
      (source: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (a: ?interface {}, b: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly extendWith: {
      (source: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (a: ?interface {}, b: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    readonly mergeWith: {
      (source: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (a: ?interface {}, b: ?interface {}, customize: Callback): Chain<Unchecked, X>,
      (...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Chain<Unchecked, X>,
    },
    at(...paths: ReadonlyArray<Many<Path>>): Chain<Array<Unchecked>, X>,
    create(properties?: interface {}): Chain<Unchecked, X>,
    toPairs(): Chain<Array<[string, Item<V>]>, X>,
    toPairsIn(): Chain<Array<[string, Item<V>]>, X>,
    entries(): Chain<Array<[string, Item<V>]>, X>,
    entriesIn(): Chain<Array<[string, Item<V>]>, X>,
    findKey(test?: Test<Item<V>, KeyOf<V>>): End<KeyOf<V> | void, X>,
    findLastKey(test?: Test<Item<V>, KeyOf<V>>): End<KeyOf<V> | void, X>,
    forIn(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    forInRight(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    forOwn(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    forOwnRight(visit?: Visit<Item<V>, KeyOf<V>, unknown>): End<V, X>,
    keys(): Chain<Array<string>, X>,
    keysIn(): Chain<Array<string>, X>,
    functions(): Chain<Array<string>, X>,
    functionsIn(): Chain<Array<string>, X>,
    readonly get: {
      <P extends Path>(path: P, ...none: []): End<Field<V, P>, X>,
      <P extends Path, D>(path: P, fallback: D): End<Defined<Field<V, P>> | D, X>,
    },
    has(path: Path): End<boolean, X>,
    hasIn(path: Path): End<boolean, X>,
    invert(): Chain<{ [key: Key]: string }, X>,
    invertBy(by?: By<Item<V>>): Chain<{ [key: Key]: Array<string> }, X>,
    invoke(path: Path, ...args: ReadonlyArray<unknown>): End<Unchecked, X>,
    mapKeys(rename?: Visit<Item<V>, KeyOf<V>, unknown> | Shorthand): Chain<{ [key: Key]: Item<V> }, X>,
    readonly mapValues: {
      <R = unknown>(map: Visit<Item<V>, KeyOf<V>, R>): Chain<{ [key: KeyOf<V>]: R }, X>,
      <P extends string | number = string>(path: P): Chain<{ [key: KeyOf<V>]: Property<Item<V>, P> }, X>,
      (shorthand?: ?Shorthand): Chain<{ [key: Key]: Unchecked }, X>,
    },
    omit(...paths: ReadonlyArray<Many<Path>>): Chain<SomeOf<V>, X>,
    pick(...paths: ReadonlyArray<Many<Path>>): Chain<SomeOf<V>, X>,
    omitBy(test?: Test<Item<V>, KeyOf<V>>): Chain<{ [key: KeyOf<V>]: Item<V> }, X>,
    pickBy(test?: Test<Item<V>, KeyOf<V>>): Chain<{ [key: KeyOf<V>]: Item<V> }, X>,
    result(path: Path, fallback?: unknown): End<Unchecked, X>,
    set(path: Path, value: unknown): Chain<V, X>,
    setWith(path: Path, value: unknown, customize?: Callback): Chain<V, X>,
    transform<R = Unchecked>(
      step?: (result: R, value: Item<V>, key: KeyOf<V>, collection: Unchecked) => unknown,
      initial?: R,
    ): Chain<R, X>,
    unset(path: Path): Chain<boolean, X>,
    update(path: Path, update: Callback): Chain<V, X>,
    updateWith(path: Path, update: Callback, customize?: Callback): Chain<V, X>,
    values(): Chain<Array<Item<V>>, X>,
    valuesIn(): Chain<Array<Item<V>>, X>,

    // Sequences

    tap(visit: (value: V) => unknown): Chain<V, X>,
    thru<R>(map: (value: V) => R): Chain<R, X>,

    // Strings

    camelCase(): End<string, X>,
    capitalize(): End<string, X>,
    deburr(): End<string, X>,
    escape(): End<string, X>,
    escapeRegExp(): End<string, X>,
    kebabCase(): End<string, X>,
    lowerCase(): End<string, X>,
    lowerFirst(): End<string, X>,
    snakeCase(): End<string, X>,
    startCase(): End<string, X>,
    toLower(): End<string, X>,
    toUpper(): End<string, X>,
    unescape(): End<string, X>,
    upperCase(): End<string, X>,
    upperFirst(): End<string, X>,
    endsWith(target: string, position?: number): End<boolean, X>,
    startsWith(target: string, position?: number): End<boolean, X>,
    pad(length?: number, characters?: string): End<string, X>,
    padEnd(length?: number, characters?: string): End<string, X>,
    padStart(length?: number, characters?: string): End<string, X>,
    parseInt(radix?: number): End<number, X>,
    repeat(count?: number): End<string, X>,
    replace(
      pattern: RegExp | string,
      replacement: string | ((match: string, ...groups: ReadonlyArray<Unchecked>) => string),
    ): End<string, X>,
    split(separator?: RegExp | string, limit?: number): Chain<Array<string>, X>,
    template(options?: TemplateOptions): End<TemplateExecutor, X>,
    trim(characters?: string): End<string, X>,
    trimEnd(characters?: string): End<string, X>,
    trimStart(characters?: string): End<string, X>,
    truncate(options?: TruncateOptions): End<string, X>,
    words(pattern?: RegExp | string): Chain<Array<string>, X>,

    // Utilities

    attempt(...args: ReadonlyArray<unknown>): End<Unchecked | Error, X>,
    bindAll(...names: ReadonlyArray<Many<string>>): Chain<V, X>,
    cond(): Chain<Variadic<Unchecked | void>, X>,
    conforms(): Chain<(object: unknown) => boolean, X>,
    constant(): Chain<() => V, X>,
    defaultTo<D>(fallback: D): End<NonNullable<V> | D, X>,
    flow(...funcs: ReadonlyArray<Many<Callback>>): Chain<Variadic<Unchecked>, X>,
    flowRight(...funcs: ReadonlyArray<Many<Callback>>): Chain<Variadic<Unchecked>, X>,
    identity(): End<V, X>,
    iteratee(): Chain<Variadic<Unchecked>, X>,
    matches(): Chain<(object: unknown) => boolean, X>,
    matchesProperty(value: unknown): Chain<(object: unknown) => boolean, X>,
    method(...args: ReadonlyArray<unknown>): Chain<(object: unknown) => Unchecked, X>,
    methodOf(...args: ReadonlyArray<unknown>): Chain<(path: Path) => Unchecked, X>,
    mixin(sourceOrOptions?: interface {}, options?: Readonly<{ chain?: boolean }>): Chain<Unchecked, X>,
    noConflict(): End<Lodash, X>,
    noop(): End<void, X>,
    nthArg(): Chain<Variadic<Unchecked>, X>,
    over(...funcs: ReadonlyArray<Many<By<Unchecked>>>): Chain<Variadic<Array<Unchecked>>, X>,
    overEvery(...tests: ReadonlyArray<Many<By<Unchecked>>>): Chain<Variadic<boolean>, X>,
    overSome(...tests: ReadonlyArray<Many<By<Unchecked>>>): Chain<Variadic<boolean>, X>,
    property(): Chain<(object: unknown) => Unchecked, X>,
    propertyOf(): Chain<(path: Path) => Unchecked, X>,
    range(end?: number, step?: number): Chain<Array<number>, X>,
    rangeRight(end?: number, step?: number): Chain<Array<number>, X>,
    runInContext(): End<Lodash, X>,
    stubArray(): End<Array<Unchecked>, X>,
    stubFalse(): End<false, X>,
    stubTrue(): End<true, X>,
    stubObject(): End<{ [key: string]: Unchecked }, X>,
    stubString(): End<string, X>,
    readonly times: {
      (produce?: void): End<Array<number>, X>,
      <R>(produce: (index: number) => R): End<Array<R>, X>,
    },
    toPath(): Chain<Array<string>, X>,
    uniqueId(): End<string, X>,
  };

  declare export type Lodash = {
    /** Wraps a value in a chain that ends at `value()`, or at a method that gives a single value. */
    <V>(value: V): Chain<V, false>,
    readonly _: Lodash,
    readonly VERSION: string,
    readonly templateSettings: TemplateSettings,
    /** Remembers results by the first argument, or by what the resolver makes of them all. */
    readonly memoize: {
      <F extends Callback = Callback>(func: F, resolver?: Callback): F & { cache: MapCache, ... },
      // For the type arguments that flow-typed's definition takes.
      <A extends ReadonlyArray<unknown>, R>(func: (...args: A) => R, resolver?: Callback): ((...args: A) => R) & { cache: MapCache, ... },
      Cache: unknown,
    },

    // Arrays

    /** Splits the array into groups of the given size. */
    chunk<T>(array: List<T>, size?: number): Array<Array<T>>,
    /** The items that are truthy. */
    compact<T>(array: List<null | void | false | 0 | '' | T>): Array<T>,
    readonly concat: {
      <T, U = empty>(array: List<T>, ...values: ReadonlyArray<ReadonlyArray<U> | U>): Array<T | U>,
      <T>(...values: ReadonlyArray<ReadonlyArray<T> | T>): Array<T>,
    },
    /** The items that are in none of the other arrays. */
    difference<T>(array: List<T>, ...others: ReadonlyArray<List<unknown>>): Array<T>,
    readonly differenceBy: {
      <T, U>(array: List<T>, other: List<U>, by?: By<T | U>): Array<T>,
      <T, U>(array: List<T>, second: List<U>, third: List<U>, ...more: ListsThen<By<NoInfer<T | U>>>): Array<T>,
    },
    readonly intersectionBy: {
      <T, U>(array: List<T>, other: List<U>, by?: By<T | U>): Array<T>,
      <T, U>(array: List<T>, second: List<U>, third: List<U>, ...more: ListsThen<By<NoInfer<T | U>>>): Array<T>,
    },
    readonly differenceWith: {
      <T, U>(array: List<T>, other: List<U>, same?: (a: T, b: U) => unknown): Array<T>,
      <T, U>(array: List<T>, second: List<U>, third: List<U>, ...more: ListsThen<Same<NoInfer<T | U>>>): Array<T>,
    },
    readonly intersectionWith: {
      <T, U>(array: List<T>, other: List<U>, same?: (a: T, b: U) => unknown): Array<T>,
      <T, U>(array: List<T>, second: List<U>, third: List<U>, ...more: ListsThen<Same<NoInfer<T | U>>>): Array<T>,
    },
    drop<T>(array: List<T>, count?: number): Array<T>,
    dropRight<T>(array: List<T>, count?: number): Array<T>,
    take<T>(array: List<T>, count?: number): Array<T>,
    takeRight<T>(array: List<T>, count?: number): Array<T>,
    dropWhile<T>(array: List<T>, test?: Test<T, number>): Array<T>,
    dropRightWhile<T>(array: List<T>, test?: Test<T, number>): Array<T>,
    takeWhile<T>(array: List<T>, test?: Test<T, number>): Array<T>,
    takeRightWhile<T>(array: List<T>, test?: Test<T, number>): Array<T>,
    readonly fill: {
      <T, U>(array: List<T>, value: U, start?: void): Array<U>,
      <T, U>(array: List<T>, value: U, start: number, end?: number): Array<T | U>,
    },
    findIndex<T>(array: List<T>, test?: Test<T, number>, from?: number): number,
    findLastIndex<T>(array: List<T>, test?: Test<T, number>, from?: number): number,
    head<T>(array: List<T>): T | void,
    first<T>(array: List<T>): T | void,
    last<T>(array: List<T>): T | void,
    /** Flattens one level. */
    flatten<T>(array: List<Many<T>>): Array<T>,
    flattenDeep<T>(array: ?Nested<T>): Array<T>,
    flattenDepth<T>(array: List<T>, depth?: number): Array<Unchecked>,
    readonly fromPairs: {
      <K, T>(pairs: List<Readonly<[K, T]>>): { [key: Name<K>]: T },
      (pairs: List<ReadonlyArray<unknown>>): { [key: string]: Unchecked },
    },
    indexOf<T>(array: List<T>, value: NoInfer<?Sought<T>>, from?: number): number,
    lastIndexOf<T>(array: List<T>, value: NoInfer<?Sought<T>>, from?: number): number,
    initial<T>(array: List<T>): Array<T>,
    tail<T>(array: List<T>): Array<T>,
    sortedUniq<T>(array: List<T>): Array<T>,
    /** The items without repeats. */
    uniq<T>(array: List<T>): Array<T>,
    readonly intersection: {
      <T>(array: List<T>, ...others: ReadonlyArray<List<unknown>>): Array<T>,
      <T>(...arrays: ReadonlyArray<List<T>>): Array<T>,
    },
    union<T>(...arrays: ReadonlyArray<List<T>>): Array<T>,
    xor<T>(...arrays: ReadonlyArray<List<T>>): Array<T>,
    readonly unionBy: {
      <T>(array: List<T>, by?: By<T>): Array<T>,
      <T, U>(array: List<T>, other: List<U>, by?: By<T | U>): Array<T | U>,
      <T>(array: List<T>, second: List<T>, third: List<T>, ...more: ListsThen<By<NoInfer<T>>>): Array<T>,
    },
    readonly xorBy: {
      <T>(array: List<T>, by?: By<T>): Array<T>,
      <T, U>(array: List<T>, other: List<U>, by?: By<T | U>): Array<T | U>,
      <T>(array: List<T>, second: List<T>, third: List<T>, ...more: ListsThen<By<NoInfer<T>>>): Array<T>,
    },
    readonly unionWith: {
      <T>(array: List<T>, same?: Same<T>): Array<T>,
      <T, U>(array: List<T>, other: List<U>, same?: Same<T | U>): Array<T | U>,
      <T>(array: List<T>, second: List<T>, third: List<T>, ...more: ListsThen<Same<NoInfer<T>>>): Array<T>,
    },
    readonly xorWith: {
      <T>(array: List<T>, same?: Same<T>): Array<T>,
      <T, U>(array: List<T>, other: List<U>, same?: Same<T | U>): Array<T | U>,
      <T>(array: List<T>, second: List<T>, third: List<T>, ...more: ListsThen<Same<NoInfer<T>>>): Array<T>,
    },
    join(array: List<unknown>, separator?: string): string,
    nth<T>(array: List<T>, index?: number): T | void,
    pull<T>(array: Array<T>, ...values: ReadonlyArray<NoInfer<?Sought<T>>>): Array<T>,
    pullAll<T>(array: Array<T>, values: List<NoInfer<?Sought<T>>>): Array<T>,
    pullAllBy<T, U>(array: Array<T>, values: List<U>, by?: By<T | U>): Array<T>,
    pullAllWith<T, U>(array: Array<T>, values: List<U>, same?: (a: T, b: U) => unknown): Array<T>,
    pullAt<T>(array: Array<T>, ...indexes: ReadonlyArray<Many<number>>): Array<T>,
    /** Takes the items that pass out of the array, and returns them. */
    remove<T>(array: Array<T>, test?: Test<T, number>): Array<T>,
    reverse<T>(array: Array<T>): Array<T>,
    slice<T>(array: List<T>, start?: number, end?: number): Array<T>,
    sortedIndex<T>(array: List<T>, value: NoInfer<Sought<T>>): number,
    sortedIndexOf<T>(array: List<T>, value: NoInfer<Sought<T>>): number,
    sortedLastIndex<T>(array: List<T>, value: NoInfer<Sought<T>>): number,
    sortedLastIndexOf<T>(array: List<T>, value: NoInfer<Sought<T>>): number,
    sortedIndexBy<T, U>(array: List<T>, value: U, by?: By<T | U>): number,
    sortedLastIndexBy<T, U>(array: List<T>, value: U, by?: By<T | U>): number,
    uniqBy<T>(array: List<T>, by?: By<T>): Array<T>,
    sortedUniqBy<T>(array: List<T>, by?: By<T>): Array<T>,
    uniqWith<T>(array: List<T>, same?: Same<T>): Array<T>,
    readonly unzip: {
      <A, B>(groups: List<Readonly<[A, B]>>): [Array<A>, Array<B>],
      <T>(groups: List<ReadonlyArray<T>>): Array<Array<T>>,
    },
    unzipWith<T, R>(groups: List<ReadonlyArray<T>>, combine: (...values: Array<T>) => R): Array<R>,
    without<T>(array: List<T>, ...values: ReadonlyArray<NoInfer<?Sought<T>>>): Array<T>,
    /** Groups the first items, the second items, and so on. The arrays are taken to be equally long. */
    readonly zip: {
      <T, B>(array: List<T>, second: List<B>, ...none: []): Array<[T, B]>,
      <T, B, C>(array: List<T>, second: List<B>, third: List<C>, ...none: []): Array<[T, B, C]>,
      <T>(...arrays: ReadonlyArray<List<T>>): Array<Array<T>>,
    },
    zipObject<T, U = void>(keys: List<T>, values?: List<U>): { [key: Name<T>]: U },
    zipObjectDeep(paths: List<Path>, values?: List<unknown>): { [key: string]: Unchecked },
    readonly zipWith: {
      <T, R>(array: List<T>, combine: (a: T) => R): Array<R>,
      <T, B, R>(array: List<T>, second: List<B>, combine: (a: T, b: B) => R): Array<R>,
      <T, B, C, R>(array: List<T>, second: List<B>, third: List<C>, combine: (a: T, b: B, c: C) => R): Array<R>,
      (
        array: List<unknown>,
        second: List<unknown>,
        third: List<unknown>,
        fourth: List<unknown>,
        ...more: ListsThen<Callback>
      ): Array<Unchecked>,
    },

    // Collections

    /** Counts the items for each key. */
    countBy<T = string, K = number>(collection: Collection<T, K>, by?: By<T>): { [key: Key]: number },
    /** Visits each item, until the visitor returns `false`. */
    readonly forEach: {
      <C extends ReadonlyArray<unknown>>(array: C, visit?: (value: C[number], index: number, array: C) => unknown): C,
      <T = string, K = number, C = unknown>(collection: Collection<T, K> & C, visit?: Visit<T, K, unknown>): C,
    },
    readonly each: {
      <C extends ReadonlyArray<unknown>>(array: C, visit?: (value: C[number], index: number, array: C) => unknown): C,
      <T = string, K = number, C = unknown>(collection: Collection<T, K> & C, visit?: Visit<T, K, unknown>): C,
    },
    readonly forEachRight: {
      <C extends ReadonlyArray<unknown>>(array: C, visit?: (value: C[number], index: number, array: C) => unknown): C,
      <T = string, K = number, C = unknown>(collection: Collection<T, K> & C, visit?: Visit<T, K, unknown>): C,
    },
    readonly eachRight: {
      <C extends ReadonlyArray<unknown>>(array: C, visit?: (value: C[number], index: number, array: C) => unknown): C,
      <T = string, K = number, C = unknown>(collection: Collection<T, K> & C, visit?: Visit<T, K, unknown>): C,
    },
    every<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>): boolean,
    some<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>): boolean,
    /** The items that pass the test. */
    readonly filter: {
      <T = string, K = number, U = empty>(
        collection: Collection<T, K>,
        guard: (value: Unchecked) => value is U,
      ): Array<Narrowed<T, U>>,
      <T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>): Array<T>,
    },
    /** The first (or last) item that passes the test. */
    find<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>, from?: number): T | void,
    findLast<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>, from?: number): T | void,
    readonly flatMap: {
      <T = string, K = number, R = unknown>(collection: Collection<T, K>, map: Visit<T, K, Many<R>>): Array<R>,
      <T = string, K = number, P extends string | number = string>(
        collection: Collection<T, K>,
        path: P,
      ): Array<Flat<Property<T, P>>>,
      <T = string, K = number>(collection: Collection<T, K>, shorthand: ReadonlyArray<unknown> | Pattern): Array<boolean>,
      <T = string, K = number>(collection: Collection<T, K>, identity?: null): Array<Flat<T>>,
    },
    readonly flatMapDeep: {
      <T = string, K = number, R = unknown>(collection: Collection<T, K>, map: Visit<T, K, R>): Array<Leaf<R>>,
      <T = string, K = number>(collection: Collection<T, K>, shorthand?: ?Shorthand): Array<Unchecked>,
    },
    flatMapDepth<T = string, K = number>(
      collection: Collection<T, K>,
      map?: Visit<T, K, unknown> | Shorthand,
      depth?: number,
    ): Array<Unchecked>,
    /** Gathers the items under the key that each gives. */
    groupBy<T = string, K = number>(collection: Collection<T, K>, by?: By<T>): { [key: Key]: Array<T> },
    includes<K = number>(collection: Collection<unknown, K>, value: unknown, from?: number): boolean,
    readonly invokeMap: {
      <K = number, R = unknown>(collection: Collection<unknown, K>, method: Returning<R>, ...args: ReadonlyArray<unknown>): Array<R>,
      <K = number>(collection: Collection<unknown, K>, path: Path, ...args: ReadonlyArray<unknown>): Array<Unchecked>,
    },
    /** Indexes the items by the key that each gives. */
    keyBy<T = string, K = number>(collection: Collection<T, K>, by?: By<T>): { [key: Key]: T },
    /** The result of a function, or the value of a property, for each item. */
    readonly map: {
      <T = string, K = number, R = unknown>(collection: Collection<T, K>, map: Visit<T, K, R>): Array<R>,
      <T = string, K = number, P extends string | number = string>(
        collection: Collection<T, K>,
        path: P,
      ): Array<Property<T, P>> & Array<Widened<Property<T, P>>>,
      <T = string, K = number>(collection: Collection<T, K>, shorthand: ReadonlyArray<unknown> | Pattern): Array<boolean>,
      <T = string, K = number>(collection: Collection<T, K>, identity?: null): Array<T>,
    },
    /** Sorts by several keys, each in its own direction. */
    orderBy<T = string, K = number>(
      collection: Collection<T, K>,
      by?: Many<By<T>>,
      directions?: ?Many<'asc' | 'desc' | boolean>,
    ): Array<T>,
    /** The items that pass the test, and those that fail it. */
    partition<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>): [Array<T>, Array<T>],
    /** Folds the items into one value. */
    readonly reduce: {
      <T = string, K = number>(
        collection: Collection<T, K>,
        fold: (result: T, value: T, key: K, collection: Unchecked) => T,
        ...none: []
      ): T | void,
      <T = string, K = number, R = Unchecked>(
        collection: Collection<T, K>,
        fold: (result: R, value: T, key: K, collection: Unchecked) => R,
        initial: R,
        ...none: []
      ): R,
    },
    readonly reduceRight: {
      <T = string, K = number>(
        collection: Collection<T, K>,
        fold: (result: T, value: T, key: K, collection: Unchecked) => T,
        ...none: []
      ): T | void,
      <T = string, K = number, R = Unchecked>(
        collection: Collection<T, K>,
        fold: (result: R, value: T, key: K, collection: Unchecked) => R,
        initial: R,
        ...none: []
      ): R,
    },
    reject<T = string, K = number>(collection: Collection<T, K>, test?: Test<T, K>): Array<T>,
    sample<T = string, K = number>(collection: Collection<T, K>): T | void,
    sampleSize<T = string, K = number>(collection: Collection<T, K>, count?: number): Array<T>,
    shuffle<T = string, K = number>(collection: Collection<T, K>): Array<T>,
    size(collection: ?(string | interface {})): number,
    /** A stable ascending sort by one or more keys. */
    sortBy<T = string, K = number>(collection: Collection<T, K>, ...by: ReadonlyArray<Many<By<T>>>): Array<T>,

    // Functions

    after<F extends Callable>(count: number, func: F): Like<F, ReturnType<F> | void>,
    before<F extends Callable>(count: number, func: F): F,
    ary<R>(func: Returning<R>, arity?: number): Variadic<R>,
    readonly bind: {
      <R>(func: Returning<R>, thisArg: unknown, ...partials: ReadonlyArray<unknown>): Variadic<R>,
      placeholder: unknown,
    },
    readonly bindKey: {
      (object: interface {}, key: string, ...partials: ReadonlyArray<unknown>): Variadic<Unchecked>,
      placeholder: unknown,
    },
    /** Lets a function take its arguments a few at a time. */
    readonly curry: {
      <A, R>(func: (a: A) => R, arity?: 1): Curried1<A, R>,
      <A, B, R>(func: (a: A, b: B) => R, arity?: 2): Curried2<A, B, R>,
      <A, B, C, R>(func: (a: A, b: B, c: C) => R, arity?: 3): Curried3<A, B, C, R>,
      (func: Callable, arity?: number): Variadic<Unchecked>,
      placeholder: unknown,
    },
    readonly curryRight: {
      (func: Callable, arity?: number): Variadic<Unchecked>,
      placeholder: unknown,
    },
    /** Puts off calls until none has come for `wait` milliseconds. */
    debounce<F extends Callback = Callback>(func: F, wait?: number, options?: DebounceOptions): DebouncedFunc<F>,
    /** Lets at most one call through every `wait` milliseconds. */
    throttle<F extends Callback = Callback>(func: F, wait?: number, options?: ThrottleOptions): DebouncedFunc<F>,
    defer(func: Callback, ...args: ReadonlyArray<unknown>): Timer,
    delay(func: Callback, wait: number, ...args: ReadonlyArray<unknown>): Timer,
    flip<R>(func: Returning<R>): Variadic<R>,
    negate<F extends Callback = Callback>(func: F): Like<F, boolean>,
    /** Calls the function the first time, and repeats its result after that. */
    once<F extends Callback = Callback>(func: F): F,
    overArgs<R>(func: Returning<R>, ...transforms: ReadonlyArray<Many<By<Unchecked>>>): Variadic<R>,
    readonly partial: {
      <R>(func: Returning<R>, ...partials: ReadonlyArray<unknown>): Variadic<R>,
      placeholder: unknown,
    },
    readonly partialRight: {
      <R>(func: Returning<R>, ...partials: ReadonlyArray<unknown>): Variadic<R>,
      placeholder: unknown,
    },
    rearg<R>(func: Returning<R>, ...indexes: ReadonlyArray<Many<number>>): Variadic<R>,
    rest<R>(func: Returning<R>, start?: number): Variadic<R>,
    spread<R>(func: Returning<R>, start?: number): Variadic<R>,
    unary<A, R>(func: (a: A) => R): (a: A, ...ignored: ReadonlyArray<unknown>) => R,
    wrap<O, R>(value: O, wrapper: (value: O, ...args: ReadonlyArray<Unchecked>) => R): Variadic<R>,

    // Values

    castArray<T>(value: Many<T>): Array<T>,
    clone<O>(value: O): O,
    /** A copy that shares nothing with the value. */
    cloneDeep<O>(value: O): O,
    cloneWith(value: unknown, customize?: Callback): Unchecked,
    cloneDeepWith(value: unknown, customize?: Callback): Unchecked,
    conformsTo(object: interface {}, tests: Dictionary<Callback>): boolean,
    eq(value: unknown, other: unknown): boolean,
    gt(value: unknown, other: unknown): boolean,
    gte(value: unknown, other: unknown): boolean,
    lt(value: unknown, other: unknown): boolean,
    lte(value: unknown, other: unknown): boolean,
    /** Compares two values deeply. */
    isEqual(value: unknown, other: unknown): boolean,
    isEqualWith(value: unknown, other: unknown, compare?: Returning<boolean | void>): boolean,
    isMatchWith(value: unknown, other: unknown, compare?: Returning<boolean | void>): boolean,
    isMatch(object: unknown, source: interface {}): boolean,
    /** Whether the value has no items or own keys. */
    isEmpty(value: unknown): boolean,
    isArguments(value: unknown): boolean,
    isArrayLike(value: unknown): boolean,
    isArrayLikeObject(value: unknown): boolean,
    isBuffer(value: unknown): boolean,
    isElement(value: unknown): boolean,
    isNaN(value: unknown): boolean,
    isNative(value: unknown): boolean,
    isTypedArray(value: unknown): boolean,
    isWeakMap(value: unknown): boolean,
    isWeakSet(value: unknown): boolean,
    isObject(value: unknown): boolean,
    isObjectLike(value: unknown): boolean,
    isPlainObject(value: unknown): boolean,
    isArray(value: unknown): value is ReadonlyArray<unknown>,
    isArrayBuffer(value: unknown): value is ArrayBuffer,
    isBoolean(value: unknown): value is boolean,
    isDate(value: unknown): value is Date,
    isError(value: unknown): value is Error,
    isFunction(value: unknown): value is Callable,
    isFinite(value: unknown): implies value is number,
    isInteger(value: unknown): implies value is number,
    isLength(value: unknown): implies value is number,
    isSafeInteger(value: unknown): implies value is number,
    isMap(value: unknown): value is ReadonlyMap<Unchecked, unknown>,
    isSet(value: unknown): value is ReadonlySet<Unchecked>,
    isNil(value: unknown): value is null | void,
    isNull(value: unknown): value is null,
    isNumber(value: unknown): value is number,
    isRegExp(value: unknown): value is RegExp,
    isString(value: unknown): value is string,
    isSymbol(value: unknown): value is symbol,
    isUndefined(value: unknown): value is void,
    readonly toArray: {
      <T>(value: Iterable<T>): Array<T>,
      <T = string, K = number>(collection: Collection<T, K>): Array<T>,
      (value: ?(number | boolean)): Array<empty>,
    },
    toFinite(value: unknown): number,
    toInteger(value: unknown): number,
    toLength(value: unknown): number,
    toNumber(value: unknown): number,
    toSafeInteger(value: unknown): number,
    toPlainObject(value: unknown): { [key: string]: Unchecked },
    toString(value: unknown): string,

    // Numbers

    add(a: number, b: number): number,
    subtract(a: number, b: number): number,
    multiply(a: number, b: number): number,
    divide(a: number, b: number): number,
    ceil(value: number, precision?: number): number,
    floor(value: number, precision?: number): number,
    round(value: number, precision?: number): number,
    max<T>(array: List<T>): T | void,
    min<T>(array: List<T>): T | void,
    maxBy<T>(array: List<T>, by?: By<T>): T | void,
    minBy<T>(array: List<T>, by?: By<T>): T | void,
    sum(numbers: List<?number>): number,
    mean(numbers: List<?number>): number,
    sumBy<T>(array: List<T>, by?: ((this: Unchecked, value: T) => ?number) | Path): number,
    meanBy<T>(array: List<T>, by?: ((this: Unchecked, value: T) => ?number) | Path): number,
    clamp(value: number, lowerOrUpper: number, upper?: number): number,
    inRange(value: number, startOrEnd: number, end?: number): boolean,
    readonly random: {
      (floating?: boolean): number,
      (upper: number, floating?: boolean): number,
      (lower: number, upper: number, floating?: boolean): number,
    },
    now(): number,

    // Objects

    /** Copies properties onto the first object, later ones winning. */
    readonly assign: {
      <O extends { ... }, A extends { ... }>(object: O, a: A, ...none: []): Assigned<O, A>,
      <O extends { ... }, A extends { ... }, B extends { ... }>(
        object: O,
        a: A,
        b: B,
        ...none: []
      ): Assigned<Assigned<O, A>, B>,
      (object: interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly assignIn: {
      <O extends { ... }, A extends { ... }>(object: O, a: A, ...none: []): Assigned<O, A>,
      <O extends { ... }, A extends { ... }, B extends { ... }>(
        object: O,
        a: A,
        b: B,
        ...none: []
      ): Assigned<Assigned<O, A>, B>,
      (object: interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly extend: {
      <O extends { ... }, A extends { ... }>(object: O, a: A, ...none: []): Assigned<O, A>,
      <O extends { ... }, A extends { ... }, B extends { ... }>(
        object: O,
        a: A,
        b: B,
        ...none: []
      ): Assigned<Assigned<O, A>, B>,
      (object: interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    },
    /** Fills in the properties that are undefined. */
    readonly defaults: {
      <O extends { ... }, A extends { ... }>(object: O, a: A, ...none: []): Defaulted<O, A>,
      <O extends { ... }, A extends { ... }, B extends { ... }>(
        object: O,
        a: A,
        b: B,
        ...none: []
      ): Defaulted<Defaulted<O, A>, B>,
      (object: ?interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    },
    /** Merges objects deeply into the first. */
    readonly merge: {
      <O extends { ... }, A extends { ... }>(object: O, a: A, ...none: []): Merged<O, A>,
      <O extends { ... }, A extends { ... }, B extends { ... }>(
        object: O,
        a: A,
        b: B,
        ...none: []
      ): Merged<Merged<O, A>, B>,
      (object: ?interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    },
    defaultsDeep(object: ?interface {}, ...sources: ReadonlyArray<?interface {}>): Unchecked,
    readonly assignWith: {
      (object: interface {}, source: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, a: ?interface {}, b: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, ...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly assignInWith: {
      (object: interface {}, source: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, a: ?interface {}, b: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, ...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly extendWith: {
      (object: interface {}, source: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, a: ?interface {}, b: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, ...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly mergeWith: {
      (object: interface {}, source: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, a: ?interface {}, b: ?interface {}, customize: Callback): Unchecked,
      (object: interface {}, ...sourcesThenCustomizer: ReadonlyArray<?interface {}>): Unchecked,
    },
    readonly at: {
      <T>(array: ReadonlyArray<T>, ...indexes: ReadonlyArray<Many<number>>): Array<T>,
      <O extends { ... }, P extends keyof O>(object: O, ...keys: ReadonlyArray<Many<P>>): Array<Property<O, P>>,
      (object: ?interface {}, ...paths: ReadonlyArray<Many<Path>>): Array<Unchecked>,
    },
    create(prototype: ?interface {}, properties?: interface {}): Unchecked,
    readonly toPairs: {
      <K, T>(map: ReadonlyMap<K, T>): Array<[K, T]>,
      <T = string, K = number>(collection: Collection<T, K>): Array<[string, T]>,
      (object: interface {}): Array<[string, unknown]>,
    },
    readonly toPairsIn: {
      <K, T>(map: ReadonlyMap<K, T>): Array<[K, T]>,
      <T = string, K = number>(collection: Collection<T, K>): Array<[string, T]>,
      (object: interface {}): Array<[string, unknown]>,
    },
    readonly entries: {
      <K, T>(map: ReadonlyMap<K, T>): Array<[K, T]>,
      <T = string, K = number>(collection: Collection<T, K>): Array<[string, T]>,
      (object: interface {}): Array<[string, unknown]>,
    },
    readonly entriesIn: {
      <K, T>(map: ReadonlyMap<K, T>): Array<[K, T]>,
      <T = string, K = number>(collection: Collection<T, K>): Array<[string, T]>,
      (object: interface {}): Array<[string, unknown]>,
    },
    findKey<T = unknown, K = string>(object: ?Keyed<T, K>, test?: Test<T, K>): K | void,
    findLastKey<T = unknown, K = string>(object: ?Keyed<T, K>, test?: Test<T, K>): K | void,
    readonly forIn: {
      <T = unknown, K = string, O = unknown>(object: (?Keyed<T, K>) & O, visit?: Visit<T, K, unknown>): O,
      <O extends Instance>(instance: O, visit?: Visit<Unchecked, string, unknown>): O,
    },
    readonly forInRight: {
      <T = unknown, K = string, O = unknown>(object: (?Keyed<T, K>) & O, visit?: Visit<T, K, unknown>): O,
      <O extends Instance>(instance: O, visit?: Visit<Unchecked, string, unknown>): O,
    },
    readonly forOwn: {
      <T = unknown, K = string, O = unknown>(object: (?Keyed<T, K>) & O, visit?: Visit<T, K, unknown>): O,
      <O extends Instance>(instance: O, visit?: Visit<Unchecked, string, unknown>): O,
    },
    readonly forOwnRight: {
      <T = unknown, K = string, O = unknown>(object: (?Keyed<T, K>) & O, visit?: Visit<T, K, unknown>): O,
      <O extends Instance>(instance: O, visit?: Visit<Unchecked, string, unknown>): O,
    },
    keys(object: ?(string | interface {})): Array<string>,
    keysIn(object: ?(string | interface {})): Array<string>,
    functions(object: ?(string | interface {})): Array<string>,
    functionsIn(object: ?(string | interface {})): Array<string>,
    /** The value at a path, or the fallback if that is undefined. Only a path of one key is typed. */
    readonly get: {
      <O, P extends Path>(object: O, path: P, ...none: []): Field<O, P>,
      <O, P extends Path, D>(object: O, path: P, fallback: D): Defined<Field<O, P>> | D,
    },
    has(object: unknown, path: Path): boolean,
    hasIn(object: unknown, path: Path): boolean,
    invert(object: ?interface {}): { [key: Key]: string },
    invertBy<T = unknown, K = string>(object: ?Keyed<T, K>, by?: By<T>): { [key: Key]: Array<string> },
    invoke(object: unknown, path: Path, ...args: ReadonlyArray<unknown>): Unchecked,
    mapKeys<T = string, K = number>(
      collection: Collection<T, K>,
      rename?: Visit<T, K, unknown> | Shorthand,
    ): { [key: Key]: T },
    /** An object with the same keys and mapped values. */
    readonly mapValues: {
      <O extends { ... }, R>(object: O, map: (value: Values<O>, key: keyof O, object: O) => R): { [P in keyof O]: R },
      <T = unknown, K = string, R = unknown>(object: ?Keyed<T, K>, map: Visit<T, K, R>): { [key: K]: R },
      <T = unknown, K = string, P extends string | number = string>(
        object: ?Keyed<T, K>,
        path: P,
      ): { [key: K]: Property<T, P> },
      <T = string, K = number>(collection: Collection<T, K>, shorthand?: ?Shorthand): { [key: Key]: Unchecked },
    },
    /** A copy without the given keys. */
    readonly omit: {
      <O extends { ... }, P extends keyof O>(object: O, ...keys: ReadonlyArray<Many<P>>): Without<O, P>,
      <O extends { ... }>(object: ?O, ...paths: ReadonlyArray<Many<Path>>): Partial<O>,
      (instance: Instance, ...paths: ReadonlyArray<Many<Path>>): { [key: string]: Unchecked },
    },
    /** A copy with only the given keys. */
    readonly pick: {
      <O extends { ... }, P extends keyof O>(object: O, ...keys: ReadonlyArray<Many<P>>): Only<O, P>,
      <O extends { ... }>(object: ?O, ...paths: ReadonlyArray<Many<Path>>): Partial<O>,
      (instance: Instance, ...paths: ReadonlyArray<Many<Path>>): { [key: string]: Unchecked },
    },
    readonly omitBy: {
      <O extends { ... }>(object: ?O, test?: ((value: Values<O>, key: keyof O) => unknown) | Shorthand): Partial<O>,
      (instance: Instance, test?: Visit<Unchecked, string, unknown>): { [key: string]: Unchecked },
    },
    readonly pickBy: {
      <O extends { ... }>(object: ?O, test?: ((value: Values<O>, key: keyof O) => unknown) | Shorthand): Partial<O>,
      (instance: Instance, test?: Visit<Unchecked, string, unknown>): { [key: string]: Unchecked },
    },
    result(object: unknown, path: Path, fallback?: unknown): Unchecked,
    /** Sets the value at a path, making the objects on the way. */
    set<O extends interface {}>(object: O, path: Path, value: unknown): O,
    setWith<O extends interface {}>(object: O, path: Path, value: unknown, customize?: Callback): O,
    transform<T = string, K = number, R = Unchecked>(
      collection: Collection<T, K>,
      step?: (result: R, value: T, key: K, collection: Unchecked) => unknown,
      initial?: R,
    ): R,
    unset(object: ?interface {}, path: Path): boolean,
    update<O extends interface {}>(object: O, path: Path, update: Callback): O,
    updateWith<O extends interface {}>(object: O, path: Path, update: Callback, customize?: Callback): O,
    readonly values: {
      <T = string, K = number>(collection: Collection<T, K>): Array<T>,
      (instance: interface {}): Array<unknown>,
    },
    readonly valuesIn: {
      <T = string, K = number>(collection: Collection<T, K>): Array<T>,
      (instance: interface {}): Array<unknown>,
    },

    // Sequences

    /** Wraps a value in a chain that ends only at `value()`. */
    chain<V>(value: V): Chain<V, true>,
    tap<O>(value: O, visit: (value: O) => unknown): O,
    thru<O, R>(value: O, map: (value: O) => R): R,

    // Strings

    camelCase(text: ?string): string,
    capitalize(text: ?string): string,
    deburr(text: ?string): string,
    escape(text: ?string): string,
    escapeRegExp(text: ?string): string,
    kebabCase(text: ?string): string,
    lowerCase(text: ?string): string,
    lowerFirst(text: ?string): string,
    snakeCase(text: ?string): string,
    startCase(text: ?string): string,
    toLower(text: ?string): string,
    toUpper(text: ?string): string,
    unescape(text: ?string): string,
    upperCase(text: ?string): string,
    upperFirst(text: ?string): string,
    endsWith(text: ?string, target: string, position?: number): boolean,
    startsWith(text: ?string, target: string, position?: number): boolean,
    pad(text: ?string, length?: number, characters?: string): string,
    padEnd(text: ?string, length?: number, characters?: string): string,
    padStart(text: ?string, length?: number, characters?: string): string,
    parseInt(text: string, radix?: number): number,
    repeat(text: ?string, count?: number): string,
    replace(
      text: ?string,
      pattern: RegExp | string,
      replacement: string | ((match: string, ...groups: ReadonlyArray<Unchecked>) => string),
    ): string,
    split(text: ?string, separator?: RegExp | string, limit?: number): Array<string>,
    /** Compiles a template into a function of its data. */
    template(text: ?string, options?: TemplateOptions): TemplateExecutor,
    readonly trim: {
      (text: ?string, characters?: string): string,
      (text: ?string, index: number, collection: interface {}): string,
    },
    readonly trimEnd: {
      (text: ?string, characters?: string): string,
      (text: ?string, index: number, collection: interface {}): string,
    },
    readonly trimStart: {
      (text: ?string, characters?: string): string,
      (text: ?string, index: number, collection: interface {}): string,
    },
    truncate(text: ?string, options?: TruncateOptions): string,
    readonly words: {
      (text: ?string, pattern?: RegExp | string): Array<string>,
      (text: ?string, index: number, collection: interface {}): Array<string>,
    },

    // Utilities

    attempt<R>(func: Returning<R>, ...args: ReadonlyArray<unknown>): R | Error,
    bindAll<O extends interface {}>(object: O, ...names: ReadonlyArray<Many<string>>): O,
    cond<R>(pairs: ReadonlyArray<Readonly<[By<Unchecked>, Returning<R>]>>): Variadic<R | void>,
    conforms(tests: Dictionary<Callback>): (object: unknown) => boolean,
    constant<O>(value: O): () => O,
    defaultTo<T, D>(value: ?T, fallback: D): T | D,
    /** Joins functions from left to right. */
    readonly flow: {
      <P extends ReadonlyArray<unknown>, A>(f1: (...args: P) => A, ...none: []): (...args: P) => A,
      <P extends ReadonlyArray<unknown>, A, B>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        ...none: []
      ): (...args: P) => B,
      <P extends ReadonlyArray<unknown>, A, B, C>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        f3: (value: B) => C,
        ...none: []
      ): (...args: P) => C,
      <P extends ReadonlyArray<unknown>, A, B, C, D>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        f3: (value: B) => C,
        f4: (value: C) => D,
        ...none: []
      ): (...args: P) => D,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        f3: (value: B) => C,
        f4: (value: C) => D,
        f5: (value: D) => E,
        ...none: []
      ): (...args: P) => E,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E, F>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        f3: (value: B) => C,
        f4: (value: C) => D,
        f5: (value: D) => E,
        f6: (value: E) => F,
        ...none: []
      ): (...args: P) => F,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E, F, G>(
        f1: (...args: P) => A,
        f2: (value: A) => B,
        f3: (value: B) => C,
        f4: (value: C) => D,
        f5: (value: D) => E,
        f6: (value: E) => F,
        f7: (value: F) => G,
        ...none: []
      ): (...args: P) => G,
      (
        f1: Callback,
        f2: Callback,
        f3: Callback,
        f4: Callback,
        f5: Callback,
        f6: Callback,
        f7: Callback,
        f8: Callback,
        ...more: ReadonlyArray<Callback>
      ): Variadic<Unchecked>,
      (funcs: ReadonlyArray<Callback>): Variadic<Unchecked>,
      <T>(...funcs: ReadonlyArray<(value: T) => T>): (value: T) => T,
    },
    /** Joins functions from right to left. */
    readonly flowRight: {
      <P extends ReadonlyArray<unknown>, A>(f1: (...args: P) => A, ...none: []): (...args: P) => A,
      <P extends ReadonlyArray<unknown>, A, B>(
        f1: (value: A) => B,
        f2: (...args: P) => A,
        ...none: []
      ): (...args: P) => B,
      <P extends ReadonlyArray<unknown>, A, B, C>(
        f1: (value: B) => C,
        f2: (value: A) => B,
        f3: (...args: P) => A,
        ...none: []
      ): (...args: P) => C,
      <P extends ReadonlyArray<unknown>, A, B, C, D>(
        f1: (value: C) => D,
        f2: (value: B) => C,
        f3: (value: A) => B,
        f4: (...args: P) => A,
        ...none: []
      ): (...args: P) => D,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E>(
        f1: (value: D) => E,
        f2: (value: C) => D,
        f3: (value: B) => C,
        f4: (value: A) => B,
        f5: (...args: P) => A,
        ...none: []
      ): (...args: P) => E,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E, F>(
        f1: (value: E) => F,
        f2: (value: D) => E,
        f3: (value: C) => D,
        f4: (value: B) => C,
        f5: (value: A) => B,
        f6: (...args: P) => A,
        ...none: []
      ): (...args: P) => F,
      <P extends ReadonlyArray<unknown>, A, B, C, D, E, F, G>(
        f1: (value: F) => G,
        f2: (value: E) => F,
        f3: (value: D) => E,
        f4: (value: C) => D,
        f5: (value: B) => C,
        f6: (value: A) => B,
        f7: (...args: P) => A,
        ...none: []
      ): (...args: P) => G,
      (
        f1: Callback,
        f2: Callback,
        f3: Callback,
        f4: Callback,
        f5: Callback,
        f6: Callback,
        f7: Callback,
        f8: Callback,
        ...more: ReadonlyArray<Callback>
      ): Variadic<Unchecked>,
      (funcs: ReadonlyArray<Callback>): Variadic<Unchecked>,
      <T>(...funcs: ReadonlyArray<(value: T) => T>): (value: T) => T,
    },
    identity<O>(value: O): O,
    iteratee(source?: By<Unchecked>): Variadic<Unchecked>,
    matches(source: unknown): (object: unknown) => boolean,
    matchesProperty(path: Path, value: unknown): (object: unknown) => boolean,
    method(path: Path, ...args: ReadonlyArray<unknown>): (object: unknown) => Unchecked,
    methodOf(object: interface {}, ...args: ReadonlyArray<unknown>): (path: Path) => Unchecked,
    mixin(
      objectOrSource: interface {},
      sourceOrOptions?: interface {},
      options?: Readonly<{ chain?: boolean }>,
    ): Unchecked,
    noConflict(): Lodash,
    noop(...ignored: ReadonlyArray<unknown>): void,
    nthArg(index?: number): Variadic<Unchecked>,
    readonly over: {
      <R>(...funcs: ReadonlyArray<Many<Returning<R>>>): Variadic<Array<R>>,
      (...funcs: ReadonlyArray<Many<By<Unchecked>>>): Variadic<Array<Unchecked>>,
    },
    overEvery(...tests: ReadonlyArray<Many<By<Unchecked>>>): Variadic<boolean>,
    overSome(...tests: ReadonlyArray<Many<By<Unchecked>>>): Variadic<boolean>,
    property<const P extends Path>(path: P): <O>(object: O) => Field<O, P>,
    propertyOf<O extends ?interface {}>(object: O): <const P extends Path>(path: P) => Field<O, P>,
    /** The numbers from a start up to, but without, an end. */
    range(startOrEnd: number, end?: number, step?: number): Array<number>,
    rangeRight(startOrEnd: number, end?: number, step?: number): Array<number>,
    runInContext(context?: interface {}): Lodash,
    stubArray<T = empty>(): Array<T>,
    stubFalse(): false,
    stubTrue(): true,
    stubObject(): { [key: string]: Unchecked },
    stubString(): string,
    /** The results of calling a function with 0, 1, 2 and so on. */
    readonly times: {
      (count: number, produce?: void): Array<number>,
      <R>(count: number, produce: (index: number) => R): Array<R>,
    },
    toPath(value: unknown): Array<string>,
    uniqueId(prefix?: string): string,
  };

  declare module.exports: Lodash;
}

declare module 'lodash/array' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly chunk: Lodash['chunk'],
    readonly compact: Lodash['compact'],
    readonly concat: Lodash['concat'],
    readonly difference: Lodash['difference'],
    readonly differenceBy: Lodash['differenceBy'],
    readonly differenceWith: Lodash['differenceWith'],
    readonly drop: Lodash['drop'],
    readonly dropRight: Lodash['dropRight'],
    readonly dropRightWhile: Lodash['dropRightWhile'],
    readonly dropWhile: Lodash['dropWhile'],
    readonly fill: Lodash['fill'],
    readonly findIndex: Lodash['findIndex'],
    readonly findLastIndex: Lodash['findLastIndex'],
    readonly first: Lodash['first'],
    readonly flatten: Lodash['flatten'],
    readonly flattenDeep: Lodash['flattenDeep'],
    readonly flattenDepth: Lodash['flattenDepth'],
    readonly fromPairs: Lodash['fromPairs'],
    readonly head: Lodash['head'],
    readonly indexOf: Lodash['indexOf'],
    readonly initial: Lodash['initial'],
    readonly intersection: Lodash['intersection'],
    readonly intersectionBy: Lodash['intersectionBy'],
    readonly intersectionWith: Lodash['intersectionWith'],
    readonly join: Lodash['join'],
    readonly last: Lodash['last'],
    readonly lastIndexOf: Lodash['lastIndexOf'],
    readonly nth: Lodash['nth'],
    readonly pull: Lodash['pull'],
    readonly pullAll: Lodash['pullAll'],
    readonly pullAllBy: Lodash['pullAllBy'],
    readonly pullAllWith: Lodash['pullAllWith'],
    readonly pullAt: Lodash['pullAt'],
    readonly remove: Lodash['remove'],
    readonly reverse: Lodash['reverse'],
    readonly slice: Lodash['slice'],
    readonly sortedIndex: Lodash['sortedIndex'],
    readonly sortedIndexBy: Lodash['sortedIndexBy'],
    readonly sortedIndexOf: Lodash['sortedIndexOf'],
    readonly sortedLastIndex: Lodash['sortedLastIndex'],
    readonly sortedLastIndexBy: Lodash['sortedLastIndexBy'],
    readonly sortedLastIndexOf: Lodash['sortedLastIndexOf'],
    readonly sortedUniq: Lodash['sortedUniq'],
    readonly sortedUniqBy: Lodash['sortedUniqBy'],
    readonly tail: Lodash['tail'],
    readonly take: Lodash['take'],
    readonly takeRight: Lodash['takeRight'],
    readonly takeRightWhile: Lodash['takeRightWhile'],
    readonly takeWhile: Lodash['takeWhile'],
    readonly union: Lodash['union'],
    readonly unionBy: Lodash['unionBy'],
    readonly unionWith: Lodash['unionWith'],
    readonly uniq: Lodash['uniq'],
    readonly uniqBy: Lodash['uniqBy'],
    readonly uniqWith: Lodash['uniqWith'],
    readonly unzip: Lodash['unzip'],
    readonly unzipWith: Lodash['unzipWith'],
    readonly without: Lodash['without'],
    readonly xor: Lodash['xor'],
    readonly xorBy: Lodash['xorBy'],
    readonly xorWith: Lodash['xorWith'],
    readonly zip: Lodash['zip'],
    readonly zipObject: Lodash['zipObject'],
    readonly zipObjectDeep: Lodash['zipObjectDeep'],
    readonly zipWith: Lodash['zipWith'],
  };
}

declare module 'lodash/collection' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly countBy: Lodash['countBy'],
    readonly each: Lodash['each'],
    readonly eachRight: Lodash['eachRight'],
    readonly every: Lodash['every'],
    readonly filter: Lodash['filter'],
    readonly find: Lodash['find'],
    readonly findLast: Lodash['findLast'],
    readonly flatMap: Lodash['flatMap'],
    readonly flatMapDeep: Lodash['flatMapDeep'],
    readonly flatMapDepth: Lodash['flatMapDepth'],
    readonly forEach: Lodash['forEach'],
    readonly forEachRight: Lodash['forEachRight'],
    readonly groupBy: Lodash['groupBy'],
    readonly includes: Lodash['includes'],
    readonly invokeMap: Lodash['invokeMap'],
    readonly keyBy: Lodash['keyBy'],
    readonly map: Lodash['map'],
    readonly orderBy: Lodash['orderBy'],
    readonly partition: Lodash['partition'],
    readonly reduce: Lodash['reduce'],
    readonly reduceRight: Lodash['reduceRight'],
    readonly reject: Lodash['reject'],
    readonly sample: Lodash['sample'],
    readonly sampleSize: Lodash['sampleSize'],
    readonly shuffle: Lodash['shuffle'],
    readonly size: Lodash['size'],
    readonly some: Lodash['some'],
    readonly sortBy: Lodash['sortBy'],
  };
}

declare module 'lodash/date' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly now: Lodash['now'],
  };
}

declare module 'lodash/function' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly after: Lodash['after'],
    readonly ary: Lodash['ary'],
    readonly before: Lodash['before'],
    readonly bind: Lodash['bind'],
    readonly bindKey: Lodash['bindKey'],
    readonly curry: Lodash['curry'],
    readonly curryRight: Lodash['curryRight'],
    readonly debounce: Lodash['debounce'],
    readonly defer: Lodash['defer'],
    readonly delay: Lodash['delay'],
    readonly flip: Lodash['flip'],
    readonly memoize: Lodash['memoize'],
    readonly negate: Lodash['negate'],
    readonly once: Lodash['once'],
    readonly overArgs: Lodash['overArgs'],
    readonly partial: Lodash['partial'],
    readonly partialRight: Lodash['partialRight'],
    readonly rearg: Lodash['rearg'],
    readonly rest: Lodash['rest'],
    readonly spread: Lodash['spread'],
    readonly throttle: Lodash['throttle'],
    readonly unary: Lodash['unary'],
    readonly wrap: Lodash['wrap'],
  };
}

declare module 'lodash/lang' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly castArray: Lodash['castArray'],
    readonly clone: Lodash['clone'],
    readonly cloneDeep: Lodash['cloneDeep'],
    readonly cloneDeepWith: Lodash['cloneDeepWith'],
    readonly cloneWith: Lodash['cloneWith'],
    readonly conformsTo: Lodash['conformsTo'],
    readonly eq: Lodash['eq'],
    readonly gt: Lodash['gt'],
    readonly gte: Lodash['gte'],
    readonly isArguments: Lodash['isArguments'],
    readonly isArray: Lodash['isArray'],
    readonly isArrayBuffer: Lodash['isArrayBuffer'],
    readonly isArrayLike: Lodash['isArrayLike'],
    readonly isArrayLikeObject: Lodash['isArrayLikeObject'],
    readonly isBoolean: Lodash['isBoolean'],
    readonly isBuffer: Lodash['isBuffer'],
    readonly isDate: Lodash['isDate'],
    readonly isElement: Lodash['isElement'],
    readonly isEmpty: Lodash['isEmpty'],
    readonly isEqual: Lodash['isEqual'],
    readonly isEqualWith: Lodash['isEqualWith'],
    readonly isError: Lodash['isError'],
    readonly isFinite: Lodash['isFinite'],
    readonly isFunction: Lodash['isFunction'],
    readonly isInteger: Lodash['isInteger'],
    readonly isLength: Lodash['isLength'],
    readonly isMap: Lodash['isMap'],
    readonly isMatch: Lodash['isMatch'],
    readonly isMatchWith: Lodash['isMatchWith'],
    readonly isNaN: Lodash['isNaN'],
    readonly isNative: Lodash['isNative'],
    readonly isNil: Lodash['isNil'],
    readonly isNull: Lodash['isNull'],
    readonly isNumber: Lodash['isNumber'],
    readonly isObject: Lodash['isObject'],
    readonly isObjectLike: Lodash['isObjectLike'],
    readonly isPlainObject: Lodash['isPlainObject'],
    readonly isRegExp: Lodash['isRegExp'],
    readonly isSafeInteger: Lodash['isSafeInteger'],
    readonly isSet: Lodash['isSet'],
    readonly isString: Lodash['isString'],
    readonly isSymbol: Lodash['isSymbol'],
    readonly isTypedArray: Lodash['isTypedArray'],
    readonly isUndefined: Lodash['isUndefined'],
    readonly isWeakMap: Lodash['isWeakMap'],
    readonly isWeakSet: Lodash['isWeakSet'],
    readonly lt: Lodash['lt'],
    readonly lte: Lodash['lte'],
    readonly toArray: Lodash['toArray'],
    readonly toFinite: Lodash['toFinite'],
    readonly toInteger: Lodash['toInteger'],
    readonly toLength: Lodash['toLength'],
    readonly toNumber: Lodash['toNumber'],
    readonly toPlainObject: Lodash['toPlainObject'],
    readonly toSafeInteger: Lodash['toSafeInteger'],
    readonly toString: Lodash['toString'],
  };
}

declare module 'lodash/math' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly add: Lodash['add'],
    readonly ceil: Lodash['ceil'],
    readonly divide: Lodash['divide'],
    readonly floor: Lodash['floor'],
    readonly max: Lodash['max'],
    readonly maxBy: Lodash['maxBy'],
    readonly mean: Lodash['mean'],
    readonly meanBy: Lodash['meanBy'],
    readonly min: Lodash['min'],
    readonly minBy: Lodash['minBy'],
    readonly multiply: Lodash['multiply'],
    readonly round: Lodash['round'],
    readonly subtract: Lodash['subtract'],
    readonly sum: Lodash['sum'],
    readonly sumBy: Lodash['sumBy'],
  };
}

declare module 'lodash/number' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly clamp: Lodash['clamp'],
    readonly inRange: Lodash['inRange'],
    readonly random: Lodash['random'],
  };
}

declare module 'lodash/object' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly assign: Lodash['assign'],
    readonly assignIn: Lodash['assignIn'],
    readonly assignInWith: Lodash['assignInWith'],
    readonly assignWith: Lodash['assignWith'],
    readonly at: Lodash['at'],
    readonly create: Lodash['create'],
    readonly defaults: Lodash['defaults'],
    readonly defaultsDeep: Lodash['defaultsDeep'],
    readonly entries: Lodash['entries'],
    readonly entriesIn: Lodash['entriesIn'],
    readonly extend: Lodash['extend'],
    readonly extendWith: Lodash['extendWith'],
    readonly findKey: Lodash['findKey'],
    readonly findLastKey: Lodash['findLastKey'],
    readonly forIn: Lodash['forIn'],
    readonly forInRight: Lodash['forInRight'],
    readonly forOwn: Lodash['forOwn'],
    readonly forOwnRight: Lodash['forOwnRight'],
    readonly functions: Lodash['functions'],
    readonly functionsIn: Lodash['functionsIn'],
    readonly get: Lodash['get'],
    readonly has: Lodash['has'],
    readonly hasIn: Lodash['hasIn'],
    readonly invert: Lodash['invert'],
    readonly invertBy: Lodash['invertBy'],
    readonly invoke: Lodash['invoke'],
    readonly keys: Lodash['keys'],
    readonly keysIn: Lodash['keysIn'],
    readonly mapKeys: Lodash['mapKeys'],
    readonly mapValues: Lodash['mapValues'],
    readonly merge: Lodash['merge'],
    readonly mergeWith: Lodash['mergeWith'],
    readonly omit: Lodash['omit'],
    readonly omitBy: Lodash['omitBy'],
    readonly pick: Lodash['pick'],
    readonly pickBy: Lodash['pickBy'],
    readonly result: Lodash['result'],
    readonly set: Lodash['set'],
    readonly setWith: Lodash['setWith'],
    readonly toPairs: Lodash['toPairs'],
    readonly toPairsIn: Lodash['toPairsIn'],
    readonly transform: Lodash['transform'],
    readonly unset: Lodash['unset'],
    readonly update: Lodash['update'],
    readonly updateWith: Lodash['updateWith'],
    readonly values: Lodash['values'],
    readonly valuesIn: Lodash['valuesIn'],
  };
}

declare module 'lodash/string' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly camelCase: Lodash['camelCase'],
    readonly capitalize: Lodash['capitalize'],
    readonly deburr: Lodash['deburr'],
    readonly endsWith: Lodash['endsWith'],
    readonly escape: Lodash['escape'],
    readonly escapeRegExp: Lodash['escapeRegExp'],
    readonly kebabCase: Lodash['kebabCase'],
    readonly lowerCase: Lodash['lowerCase'],
    readonly lowerFirst: Lodash['lowerFirst'],
    readonly pad: Lodash['pad'],
    readonly padEnd: Lodash['padEnd'],
    readonly padStart: Lodash['padStart'],
    readonly parseInt: Lodash['parseInt'],
    readonly repeat: Lodash['repeat'],
    readonly replace: Lodash['replace'],
    readonly snakeCase: Lodash['snakeCase'],
    readonly split: Lodash['split'],
    readonly startCase: Lodash['startCase'],
    readonly startsWith: Lodash['startsWith'],
    readonly template: Lodash['template'],
    readonly templateSettings: Lodash['templateSettings'],
    readonly toLower: Lodash['toLower'],
    readonly toUpper: Lodash['toUpper'],
    readonly trim: Lodash['trim'],
    readonly trimEnd: Lodash['trimEnd'],
    readonly trimStart: Lodash['trimStart'],
    readonly truncate: Lodash['truncate'],
    readonly unescape: Lodash['unescape'],
    readonly upperCase: Lodash['upperCase'],
    readonly upperFirst: Lodash['upperFirst'],
    readonly words: Lodash['words'],
  };
}

declare module 'lodash/util' {
  import type { Lodash } from 'lodash';

  declare module.exports: {
    readonly attempt: Lodash['attempt'],
    readonly bindAll: Lodash['bindAll'],
    readonly cond: Lodash['cond'],
    readonly conforms: Lodash['conforms'],
    readonly constant: Lodash['constant'],
    readonly defaultTo: Lodash['defaultTo'],
    readonly flow: Lodash['flow'],
    readonly flowRight: Lodash['flowRight'],
    readonly identity: Lodash['identity'],
    readonly iteratee: Lodash['iteratee'],
    readonly matches: Lodash['matches'],
    readonly matchesProperty: Lodash['matchesProperty'],
    readonly method: Lodash['method'],
    readonly methodOf: Lodash['methodOf'],
    readonly mixin: Lodash['mixin'],
    readonly noop: Lodash['noop'],
    readonly nthArg: Lodash['nthArg'],
    readonly over: Lodash['over'],
    readonly overEvery: Lodash['overEvery'],
    readonly overSome: Lodash['overSome'],
    readonly property: Lodash['property'],
    readonly propertyOf: Lodash['propertyOf'],
    readonly range: Lodash['range'],
    readonly rangeRight: Lodash['rangeRight'],
    readonly stubArray: Lodash['stubArray'],
    readonly stubFalse: Lodash['stubFalse'],
    readonly stubObject: Lodash['stubObject'],
    readonly stubString: Lodash['stubString'],
    readonly stubTrue: Lodash['stubTrue'],
    readonly times: Lodash['times'],
    readonly toPath: Lodash['toPath'],
    readonly uniqueId: Lodash['uniqueId'],
  };
}

// Each method is also a module of its own.
declare module 'lodash/add' { declare module.exports: $Exports<'lodash'>['add']; }
declare module 'lodash/add.js' { declare module.exports: $Exports<'lodash'>['add']; }
declare module 'lodash/after' { declare module.exports: $Exports<'lodash'>['after']; }
declare module 'lodash/after.js' { declare module.exports: $Exports<'lodash'>['after']; }
declare module 'lodash/ary' { declare module.exports: $Exports<'lodash'>['ary']; }
declare module 'lodash/ary.js' { declare module.exports: $Exports<'lodash'>['ary']; }
declare module 'lodash/assign' { declare module.exports: $Exports<'lodash'>['assign']; }
declare module 'lodash/assign.js' { declare module.exports: $Exports<'lodash'>['assign']; }
declare module 'lodash/assignIn' { declare module.exports: $Exports<'lodash'>['assignIn']; }
declare module 'lodash/assignIn.js' { declare module.exports: $Exports<'lodash'>['assignIn']; }
declare module 'lodash/assignInWith' { declare module.exports: $Exports<'lodash'>['assignInWith']; }
declare module 'lodash/assignInWith.js' { declare module.exports: $Exports<'lodash'>['assignInWith']; }
declare module 'lodash/assignWith' { declare module.exports: $Exports<'lodash'>['assignWith']; }
declare module 'lodash/assignWith.js' { declare module.exports: $Exports<'lodash'>['assignWith']; }
declare module 'lodash/at' { declare module.exports: $Exports<'lodash'>['at']; }
declare module 'lodash/at.js' { declare module.exports: $Exports<'lodash'>['at']; }
declare module 'lodash/attempt' { declare module.exports: $Exports<'lodash'>['attempt']; }
declare module 'lodash/attempt.js' { declare module.exports: $Exports<'lodash'>['attempt']; }
declare module 'lodash/before' { declare module.exports: $Exports<'lodash'>['before']; }
declare module 'lodash/before.js' { declare module.exports: $Exports<'lodash'>['before']; }
declare module 'lodash/bind' { declare module.exports: $Exports<'lodash'>['bind']; }
declare module 'lodash/bind.js' { declare module.exports: $Exports<'lodash'>['bind']; }
declare module 'lodash/bindAll' { declare module.exports: $Exports<'lodash'>['bindAll']; }
declare module 'lodash/bindAll.js' { declare module.exports: $Exports<'lodash'>['bindAll']; }
declare module 'lodash/bindKey' { declare module.exports: $Exports<'lodash'>['bindKey']; }
declare module 'lodash/bindKey.js' { declare module.exports: $Exports<'lodash'>['bindKey']; }
declare module 'lodash/camelCase' { declare module.exports: $Exports<'lodash'>['camelCase']; }
declare module 'lodash/camelCase.js' { declare module.exports: $Exports<'lodash'>['camelCase']; }
declare module 'lodash/capitalize' { declare module.exports: $Exports<'lodash'>['capitalize']; }
declare module 'lodash/capitalize.js' { declare module.exports: $Exports<'lodash'>['capitalize']; }
declare module 'lodash/castArray' { declare module.exports: $Exports<'lodash'>['castArray']; }
declare module 'lodash/castArray.js' { declare module.exports: $Exports<'lodash'>['castArray']; }
declare module 'lodash/ceil' { declare module.exports: $Exports<'lodash'>['ceil']; }
declare module 'lodash/ceil.js' { declare module.exports: $Exports<'lodash'>['ceil']; }
declare module 'lodash/chain' { declare module.exports: $Exports<'lodash'>['chain']; }
declare module 'lodash/chain.js' { declare module.exports: $Exports<'lodash'>['chain']; }
declare module 'lodash/chunk' { declare module.exports: $Exports<'lodash'>['chunk']; }
declare module 'lodash/chunk.js' { declare module.exports: $Exports<'lodash'>['chunk']; }
declare module 'lodash/clamp' { declare module.exports: $Exports<'lodash'>['clamp']; }
declare module 'lodash/clamp.js' { declare module.exports: $Exports<'lodash'>['clamp']; }
declare module 'lodash/clone' { declare module.exports: $Exports<'lodash'>['clone']; }
declare module 'lodash/clone.js' { declare module.exports: $Exports<'lodash'>['clone']; }
declare module 'lodash/cloneDeep' { declare module.exports: $Exports<'lodash'>['cloneDeep']; }
declare module 'lodash/cloneDeep.js' { declare module.exports: $Exports<'lodash'>['cloneDeep']; }
declare module 'lodash/cloneDeepWith' { declare module.exports: $Exports<'lodash'>['cloneDeepWith']; }
declare module 'lodash/cloneDeepWith.js' { declare module.exports: $Exports<'lodash'>['cloneDeepWith']; }
declare module 'lodash/cloneWith' { declare module.exports: $Exports<'lodash'>['cloneWith']; }
declare module 'lodash/cloneWith.js' { declare module.exports: $Exports<'lodash'>['cloneWith']; }
declare module 'lodash/compact' { declare module.exports: $Exports<'lodash'>['compact']; }
declare module 'lodash/compact.js' { declare module.exports: $Exports<'lodash'>['compact']; }
declare module 'lodash/concat' { declare module.exports: $Exports<'lodash'>['concat']; }
declare module 'lodash/concat.js' { declare module.exports: $Exports<'lodash'>['concat']; }
declare module 'lodash/cond' { declare module.exports: $Exports<'lodash'>['cond']; }
declare module 'lodash/cond.js' { declare module.exports: $Exports<'lodash'>['cond']; }
declare module 'lodash/conforms' { declare module.exports: $Exports<'lodash'>['conforms']; }
declare module 'lodash/conforms.js' { declare module.exports: $Exports<'lodash'>['conforms']; }
declare module 'lodash/conformsTo' { declare module.exports: $Exports<'lodash'>['conformsTo']; }
declare module 'lodash/conformsTo.js' { declare module.exports: $Exports<'lodash'>['conformsTo']; }
declare module 'lodash/constant' { declare module.exports: $Exports<'lodash'>['constant']; }
declare module 'lodash/constant.js' { declare module.exports: $Exports<'lodash'>['constant']; }
declare module 'lodash/countBy' { declare module.exports: $Exports<'lodash'>['countBy']; }
declare module 'lodash/countBy.js' { declare module.exports: $Exports<'lodash'>['countBy']; }
declare module 'lodash/create' { declare module.exports: $Exports<'lodash'>['create']; }
declare module 'lodash/create.js' { declare module.exports: $Exports<'lodash'>['create']; }
declare module 'lodash/curry' { declare module.exports: $Exports<'lodash'>['curry']; }
declare module 'lodash/curry.js' { declare module.exports: $Exports<'lodash'>['curry']; }
declare module 'lodash/curryRight' { declare module.exports: $Exports<'lodash'>['curryRight']; }
declare module 'lodash/curryRight.js' { declare module.exports: $Exports<'lodash'>['curryRight']; }
declare module 'lodash/debounce' { declare module.exports: $Exports<'lodash'>['debounce']; }
declare module 'lodash/debounce.js' { declare module.exports: $Exports<'lodash'>['debounce']; }
declare module 'lodash/deburr' { declare module.exports: $Exports<'lodash'>['deburr']; }
declare module 'lodash/deburr.js' { declare module.exports: $Exports<'lodash'>['deburr']; }
declare module 'lodash/defaultTo' { declare module.exports: $Exports<'lodash'>['defaultTo']; }
declare module 'lodash/defaultTo.js' { declare module.exports: $Exports<'lodash'>['defaultTo']; }
declare module 'lodash/defaults' { declare module.exports: $Exports<'lodash'>['defaults']; }
declare module 'lodash/defaults.js' { declare module.exports: $Exports<'lodash'>['defaults']; }
declare module 'lodash/defaultsDeep' { declare module.exports: $Exports<'lodash'>['defaultsDeep']; }
declare module 'lodash/defaultsDeep.js' { declare module.exports: $Exports<'lodash'>['defaultsDeep']; }
declare module 'lodash/defer' { declare module.exports: $Exports<'lodash'>['defer']; }
declare module 'lodash/defer.js' { declare module.exports: $Exports<'lodash'>['defer']; }
declare module 'lodash/delay' { declare module.exports: $Exports<'lodash'>['delay']; }
declare module 'lodash/delay.js' { declare module.exports: $Exports<'lodash'>['delay']; }
declare module 'lodash/difference' { declare module.exports: $Exports<'lodash'>['difference']; }
declare module 'lodash/difference.js' { declare module.exports: $Exports<'lodash'>['difference']; }
declare module 'lodash/differenceBy' { declare module.exports: $Exports<'lodash'>['differenceBy']; }
declare module 'lodash/differenceBy.js' { declare module.exports: $Exports<'lodash'>['differenceBy']; }
declare module 'lodash/differenceWith' { declare module.exports: $Exports<'lodash'>['differenceWith']; }
declare module 'lodash/differenceWith.js' { declare module.exports: $Exports<'lodash'>['differenceWith']; }
declare module 'lodash/divide' { declare module.exports: $Exports<'lodash'>['divide']; }
declare module 'lodash/divide.js' { declare module.exports: $Exports<'lodash'>['divide']; }
declare module 'lodash/drop' { declare module.exports: $Exports<'lodash'>['drop']; }
declare module 'lodash/drop.js' { declare module.exports: $Exports<'lodash'>['drop']; }
declare module 'lodash/dropRight' { declare module.exports: $Exports<'lodash'>['dropRight']; }
declare module 'lodash/dropRight.js' { declare module.exports: $Exports<'lodash'>['dropRight']; }
declare module 'lodash/dropRightWhile' { declare module.exports: $Exports<'lodash'>['dropRightWhile']; }
declare module 'lodash/dropRightWhile.js' { declare module.exports: $Exports<'lodash'>['dropRightWhile']; }
declare module 'lodash/dropWhile' { declare module.exports: $Exports<'lodash'>['dropWhile']; }
declare module 'lodash/dropWhile.js' { declare module.exports: $Exports<'lodash'>['dropWhile']; }
declare module 'lodash/each' { declare module.exports: $Exports<'lodash'>['each']; }
declare module 'lodash/each.js' { declare module.exports: $Exports<'lodash'>['each']; }
declare module 'lodash/eachRight' { declare module.exports: $Exports<'lodash'>['eachRight']; }
declare module 'lodash/eachRight.js' { declare module.exports: $Exports<'lodash'>['eachRight']; }
declare module 'lodash/endsWith' { declare module.exports: $Exports<'lodash'>['endsWith']; }
declare module 'lodash/endsWith.js' { declare module.exports: $Exports<'lodash'>['endsWith']; }
declare module 'lodash/entries' { declare module.exports: $Exports<'lodash'>['entries']; }
declare module 'lodash/entries.js' { declare module.exports: $Exports<'lodash'>['entries']; }
declare module 'lodash/entriesIn' { declare module.exports: $Exports<'lodash'>['entriesIn']; }
declare module 'lodash/entriesIn.js' { declare module.exports: $Exports<'lodash'>['entriesIn']; }
declare module 'lodash/eq' { declare module.exports: $Exports<'lodash'>['eq']; }
declare module 'lodash/eq.js' { declare module.exports: $Exports<'lodash'>['eq']; }
declare module 'lodash/escape' { declare module.exports: $Exports<'lodash'>['escape']; }
declare module 'lodash/escape.js' { declare module.exports: $Exports<'lodash'>['escape']; }
declare module 'lodash/escapeRegExp' { declare module.exports: $Exports<'lodash'>['escapeRegExp']; }
declare module 'lodash/escapeRegExp.js' { declare module.exports: $Exports<'lodash'>['escapeRegExp']; }
declare module 'lodash/every' { declare module.exports: $Exports<'lodash'>['every']; }
declare module 'lodash/every.js' { declare module.exports: $Exports<'lodash'>['every']; }
declare module 'lodash/extend' { declare module.exports: $Exports<'lodash'>['extend']; }
declare module 'lodash/extend.js' { declare module.exports: $Exports<'lodash'>['extend']; }
declare module 'lodash/extendWith' { declare module.exports: $Exports<'lodash'>['extendWith']; }
declare module 'lodash/extendWith.js' { declare module.exports: $Exports<'lodash'>['extendWith']; }
declare module 'lodash/fill' { declare module.exports: $Exports<'lodash'>['fill']; }
declare module 'lodash/fill.js' { declare module.exports: $Exports<'lodash'>['fill']; }
declare module 'lodash/filter' { declare module.exports: $Exports<'lodash'>['filter']; }
declare module 'lodash/filter.js' { declare module.exports: $Exports<'lodash'>['filter']; }
declare module 'lodash/find' { declare module.exports: $Exports<'lodash'>['find']; }
declare module 'lodash/find.js' { declare module.exports: $Exports<'lodash'>['find']; }
declare module 'lodash/findIndex' { declare module.exports: $Exports<'lodash'>['findIndex']; }
declare module 'lodash/findIndex.js' { declare module.exports: $Exports<'lodash'>['findIndex']; }
declare module 'lodash/findKey' { declare module.exports: $Exports<'lodash'>['findKey']; }
declare module 'lodash/findKey.js' { declare module.exports: $Exports<'lodash'>['findKey']; }
declare module 'lodash/findLast' { declare module.exports: $Exports<'lodash'>['findLast']; }
declare module 'lodash/findLast.js' { declare module.exports: $Exports<'lodash'>['findLast']; }
declare module 'lodash/findLastIndex' { declare module.exports: $Exports<'lodash'>['findLastIndex']; }
declare module 'lodash/findLastIndex.js' { declare module.exports: $Exports<'lodash'>['findLastIndex']; }
declare module 'lodash/findLastKey' { declare module.exports: $Exports<'lodash'>['findLastKey']; }
declare module 'lodash/findLastKey.js' { declare module.exports: $Exports<'lodash'>['findLastKey']; }
declare module 'lodash/first' { declare module.exports: $Exports<'lodash'>['first']; }
declare module 'lodash/first.js' { declare module.exports: $Exports<'lodash'>['first']; }
declare module 'lodash/flatMap' { declare module.exports: $Exports<'lodash'>['flatMap']; }
declare module 'lodash/flatMap.js' { declare module.exports: $Exports<'lodash'>['flatMap']; }
declare module 'lodash/flatMapDeep' { declare module.exports: $Exports<'lodash'>['flatMapDeep']; }
declare module 'lodash/flatMapDeep.js' { declare module.exports: $Exports<'lodash'>['flatMapDeep']; }
declare module 'lodash/flatMapDepth' { declare module.exports: $Exports<'lodash'>['flatMapDepth']; }
declare module 'lodash/flatMapDepth.js' { declare module.exports: $Exports<'lodash'>['flatMapDepth']; }
declare module 'lodash/flatten' { declare module.exports: $Exports<'lodash'>['flatten']; }
declare module 'lodash/flatten.js' { declare module.exports: $Exports<'lodash'>['flatten']; }
declare module 'lodash/flattenDeep' { declare module.exports: $Exports<'lodash'>['flattenDeep']; }
declare module 'lodash/flattenDeep.js' { declare module.exports: $Exports<'lodash'>['flattenDeep']; }
declare module 'lodash/flattenDepth' { declare module.exports: $Exports<'lodash'>['flattenDepth']; }
declare module 'lodash/flattenDepth.js' { declare module.exports: $Exports<'lodash'>['flattenDepth']; }
declare module 'lodash/flip' { declare module.exports: $Exports<'lodash'>['flip']; }
declare module 'lodash/flip.js' { declare module.exports: $Exports<'lodash'>['flip']; }
declare module 'lodash/floor' { declare module.exports: $Exports<'lodash'>['floor']; }
declare module 'lodash/floor.js' { declare module.exports: $Exports<'lodash'>['floor']; }
declare module 'lodash/flow' { declare module.exports: $Exports<'lodash'>['flow']; }
declare module 'lodash/flow.js' { declare module.exports: $Exports<'lodash'>['flow']; }
declare module 'lodash/flowRight' { declare module.exports: $Exports<'lodash'>['flowRight']; }
declare module 'lodash/flowRight.js' { declare module.exports: $Exports<'lodash'>['flowRight']; }
declare module 'lodash/forEach' { declare module.exports: $Exports<'lodash'>['forEach']; }
declare module 'lodash/forEach.js' { declare module.exports: $Exports<'lodash'>['forEach']; }
declare module 'lodash/forEachRight' { declare module.exports: $Exports<'lodash'>['forEachRight']; }
declare module 'lodash/forEachRight.js' { declare module.exports: $Exports<'lodash'>['forEachRight']; }
declare module 'lodash/forIn' { declare module.exports: $Exports<'lodash'>['forIn']; }
declare module 'lodash/forIn.js' { declare module.exports: $Exports<'lodash'>['forIn']; }
declare module 'lodash/forInRight' { declare module.exports: $Exports<'lodash'>['forInRight']; }
declare module 'lodash/forInRight.js' { declare module.exports: $Exports<'lodash'>['forInRight']; }
declare module 'lodash/forOwn' { declare module.exports: $Exports<'lodash'>['forOwn']; }
declare module 'lodash/forOwn.js' { declare module.exports: $Exports<'lodash'>['forOwn']; }
declare module 'lodash/forOwnRight' { declare module.exports: $Exports<'lodash'>['forOwnRight']; }
declare module 'lodash/forOwnRight.js' { declare module.exports: $Exports<'lodash'>['forOwnRight']; }
declare module 'lodash/fromPairs' { declare module.exports: $Exports<'lodash'>['fromPairs']; }
declare module 'lodash/fromPairs.js' { declare module.exports: $Exports<'lodash'>['fromPairs']; }
declare module 'lodash/functions' { declare module.exports: $Exports<'lodash'>['functions']; }
declare module 'lodash/functions.js' { declare module.exports: $Exports<'lodash'>['functions']; }
declare module 'lodash/functionsIn' { declare module.exports: $Exports<'lodash'>['functionsIn']; }
declare module 'lodash/functionsIn.js' { declare module.exports: $Exports<'lodash'>['functionsIn']; }
declare module 'lodash/get' { declare module.exports: $Exports<'lodash'>['get']; }
declare module 'lodash/get.js' { declare module.exports: $Exports<'lodash'>['get']; }
declare module 'lodash/groupBy' { declare module.exports: $Exports<'lodash'>['groupBy']; }
declare module 'lodash/groupBy.js' { declare module.exports: $Exports<'lodash'>['groupBy']; }
declare module 'lodash/gt' { declare module.exports: $Exports<'lodash'>['gt']; }
declare module 'lodash/gt.js' { declare module.exports: $Exports<'lodash'>['gt']; }
declare module 'lodash/gte' { declare module.exports: $Exports<'lodash'>['gte']; }
declare module 'lodash/gte.js' { declare module.exports: $Exports<'lodash'>['gte']; }
declare module 'lodash/has' { declare module.exports: $Exports<'lodash'>['has']; }
declare module 'lodash/has.js' { declare module.exports: $Exports<'lodash'>['has']; }
declare module 'lodash/hasIn' { declare module.exports: $Exports<'lodash'>['hasIn']; }
declare module 'lodash/hasIn.js' { declare module.exports: $Exports<'lodash'>['hasIn']; }
declare module 'lodash/head' { declare module.exports: $Exports<'lodash'>['head']; }
declare module 'lodash/head.js' { declare module.exports: $Exports<'lodash'>['head']; }
declare module 'lodash/identity' { declare module.exports: $Exports<'lodash'>['identity']; }
declare module 'lodash/identity.js' { declare module.exports: $Exports<'lodash'>['identity']; }
declare module 'lodash/inRange' { declare module.exports: $Exports<'lodash'>['inRange']; }
declare module 'lodash/inRange.js' { declare module.exports: $Exports<'lodash'>['inRange']; }
declare module 'lodash/includes' { declare module.exports: $Exports<'lodash'>['includes']; }
declare module 'lodash/includes.js' { declare module.exports: $Exports<'lodash'>['includes']; }
declare module 'lodash/indexOf' { declare module.exports: $Exports<'lodash'>['indexOf']; }
declare module 'lodash/indexOf.js' { declare module.exports: $Exports<'lodash'>['indexOf']; }
declare module 'lodash/initial' { declare module.exports: $Exports<'lodash'>['initial']; }
declare module 'lodash/initial.js' { declare module.exports: $Exports<'lodash'>['initial']; }
declare module 'lodash/intersection' { declare module.exports: $Exports<'lodash'>['intersection']; }
declare module 'lodash/intersection.js' { declare module.exports: $Exports<'lodash'>['intersection']; }
declare module 'lodash/intersectionBy' { declare module.exports: $Exports<'lodash'>['intersectionBy']; }
declare module 'lodash/intersectionBy.js' { declare module.exports: $Exports<'lodash'>['intersectionBy']; }
declare module 'lodash/intersectionWith' { declare module.exports: $Exports<'lodash'>['intersectionWith']; }
declare module 'lodash/intersectionWith.js' { declare module.exports: $Exports<'lodash'>['intersectionWith']; }
declare module 'lodash/invert' { declare module.exports: $Exports<'lodash'>['invert']; }
declare module 'lodash/invert.js' { declare module.exports: $Exports<'lodash'>['invert']; }
declare module 'lodash/invertBy' { declare module.exports: $Exports<'lodash'>['invertBy']; }
declare module 'lodash/invertBy.js' { declare module.exports: $Exports<'lodash'>['invertBy']; }
declare module 'lodash/invoke' { declare module.exports: $Exports<'lodash'>['invoke']; }
declare module 'lodash/invoke.js' { declare module.exports: $Exports<'lodash'>['invoke']; }
declare module 'lodash/invokeMap' { declare module.exports: $Exports<'lodash'>['invokeMap']; }
declare module 'lodash/invokeMap.js' { declare module.exports: $Exports<'lodash'>['invokeMap']; }
declare module 'lodash/isArguments' { declare module.exports: $Exports<'lodash'>['isArguments']; }
declare module 'lodash/isArguments.js' { declare module.exports: $Exports<'lodash'>['isArguments']; }
declare module 'lodash/isArray' { declare module.exports: $Exports<'lodash'>['isArray']; }
declare module 'lodash/isArray.js' { declare module.exports: $Exports<'lodash'>['isArray']; }
declare module 'lodash/isArrayBuffer' { declare module.exports: $Exports<'lodash'>['isArrayBuffer']; }
declare module 'lodash/isArrayBuffer.js' { declare module.exports: $Exports<'lodash'>['isArrayBuffer']; }
declare module 'lodash/isArrayLike' { declare module.exports: $Exports<'lodash'>['isArrayLike']; }
declare module 'lodash/isArrayLike.js' { declare module.exports: $Exports<'lodash'>['isArrayLike']; }
declare module 'lodash/isArrayLikeObject' { declare module.exports: $Exports<'lodash'>['isArrayLikeObject']; }
declare module 'lodash/isArrayLikeObject.js' { declare module.exports: $Exports<'lodash'>['isArrayLikeObject']; }
declare module 'lodash/isBoolean' { declare module.exports: $Exports<'lodash'>['isBoolean']; }
declare module 'lodash/isBoolean.js' { declare module.exports: $Exports<'lodash'>['isBoolean']; }
declare module 'lodash/isBuffer' { declare module.exports: $Exports<'lodash'>['isBuffer']; }
declare module 'lodash/isBuffer.js' { declare module.exports: $Exports<'lodash'>['isBuffer']; }
declare module 'lodash/isDate' { declare module.exports: $Exports<'lodash'>['isDate']; }
declare module 'lodash/isDate.js' { declare module.exports: $Exports<'lodash'>['isDate']; }
declare module 'lodash/isElement' { declare module.exports: $Exports<'lodash'>['isElement']; }
declare module 'lodash/isElement.js' { declare module.exports: $Exports<'lodash'>['isElement']; }
declare module 'lodash/isEmpty' { declare module.exports: $Exports<'lodash'>['isEmpty']; }
declare module 'lodash/isEmpty.js' { declare module.exports: $Exports<'lodash'>['isEmpty']; }
declare module 'lodash/isEqual' { declare module.exports: $Exports<'lodash'>['isEqual']; }
declare module 'lodash/isEqual.js' { declare module.exports: $Exports<'lodash'>['isEqual']; }
declare module 'lodash/isEqualWith' { declare module.exports: $Exports<'lodash'>['isEqualWith']; }
declare module 'lodash/isEqualWith.js' { declare module.exports: $Exports<'lodash'>['isEqualWith']; }
declare module 'lodash/isError' { declare module.exports: $Exports<'lodash'>['isError']; }
declare module 'lodash/isError.js' { declare module.exports: $Exports<'lodash'>['isError']; }
declare module 'lodash/isFinite' { declare module.exports: $Exports<'lodash'>['isFinite']; }
declare module 'lodash/isFinite.js' { declare module.exports: $Exports<'lodash'>['isFinite']; }
declare module 'lodash/isFunction' { declare module.exports: $Exports<'lodash'>['isFunction']; }
declare module 'lodash/isFunction.js' { declare module.exports: $Exports<'lodash'>['isFunction']; }
declare module 'lodash/isInteger' { declare module.exports: $Exports<'lodash'>['isInteger']; }
declare module 'lodash/isInteger.js' { declare module.exports: $Exports<'lodash'>['isInteger']; }
declare module 'lodash/isLength' { declare module.exports: $Exports<'lodash'>['isLength']; }
declare module 'lodash/isLength.js' { declare module.exports: $Exports<'lodash'>['isLength']; }
declare module 'lodash/isMap' { declare module.exports: $Exports<'lodash'>['isMap']; }
declare module 'lodash/isMap.js' { declare module.exports: $Exports<'lodash'>['isMap']; }
declare module 'lodash/isMatch' { declare module.exports: $Exports<'lodash'>['isMatch']; }
declare module 'lodash/isMatch.js' { declare module.exports: $Exports<'lodash'>['isMatch']; }
declare module 'lodash/isMatchWith' { declare module.exports: $Exports<'lodash'>['isMatchWith']; }
declare module 'lodash/isMatchWith.js' { declare module.exports: $Exports<'lodash'>['isMatchWith']; }
declare module 'lodash/isNaN' { declare module.exports: $Exports<'lodash'>['isNaN']; }
declare module 'lodash/isNaN.js' { declare module.exports: $Exports<'lodash'>['isNaN']; }
declare module 'lodash/isNative' { declare module.exports: $Exports<'lodash'>['isNative']; }
declare module 'lodash/isNative.js' { declare module.exports: $Exports<'lodash'>['isNative']; }
declare module 'lodash/isNil' { declare module.exports: $Exports<'lodash'>['isNil']; }
declare module 'lodash/isNil.js' { declare module.exports: $Exports<'lodash'>['isNil']; }
declare module 'lodash/isNull' { declare module.exports: $Exports<'lodash'>['isNull']; }
declare module 'lodash/isNull.js' { declare module.exports: $Exports<'lodash'>['isNull']; }
declare module 'lodash/isNumber' { declare module.exports: $Exports<'lodash'>['isNumber']; }
declare module 'lodash/isNumber.js' { declare module.exports: $Exports<'lodash'>['isNumber']; }
declare module 'lodash/isObject' { declare module.exports: $Exports<'lodash'>['isObject']; }
declare module 'lodash/isObject.js' { declare module.exports: $Exports<'lodash'>['isObject']; }
declare module 'lodash/isObjectLike' { declare module.exports: $Exports<'lodash'>['isObjectLike']; }
declare module 'lodash/isObjectLike.js' { declare module.exports: $Exports<'lodash'>['isObjectLike']; }
declare module 'lodash/isPlainObject' { declare module.exports: $Exports<'lodash'>['isPlainObject']; }
declare module 'lodash/isPlainObject.js' { declare module.exports: $Exports<'lodash'>['isPlainObject']; }
declare module 'lodash/isRegExp' { declare module.exports: $Exports<'lodash'>['isRegExp']; }
declare module 'lodash/isRegExp.js' { declare module.exports: $Exports<'lodash'>['isRegExp']; }
declare module 'lodash/isSafeInteger' { declare module.exports: $Exports<'lodash'>['isSafeInteger']; }
declare module 'lodash/isSafeInteger.js' { declare module.exports: $Exports<'lodash'>['isSafeInteger']; }
declare module 'lodash/isSet' { declare module.exports: $Exports<'lodash'>['isSet']; }
declare module 'lodash/isSet.js' { declare module.exports: $Exports<'lodash'>['isSet']; }
declare module 'lodash/isString' { declare module.exports: $Exports<'lodash'>['isString']; }
declare module 'lodash/isString.js' { declare module.exports: $Exports<'lodash'>['isString']; }
declare module 'lodash/isSymbol' { declare module.exports: $Exports<'lodash'>['isSymbol']; }
declare module 'lodash/isSymbol.js' { declare module.exports: $Exports<'lodash'>['isSymbol']; }
declare module 'lodash/isTypedArray' { declare module.exports: $Exports<'lodash'>['isTypedArray']; }
declare module 'lodash/isTypedArray.js' { declare module.exports: $Exports<'lodash'>['isTypedArray']; }
declare module 'lodash/isUndefined' { declare module.exports: $Exports<'lodash'>['isUndefined']; }
declare module 'lodash/isUndefined.js' { declare module.exports: $Exports<'lodash'>['isUndefined']; }
declare module 'lodash/isWeakMap' { declare module.exports: $Exports<'lodash'>['isWeakMap']; }
declare module 'lodash/isWeakMap.js' { declare module.exports: $Exports<'lodash'>['isWeakMap']; }
declare module 'lodash/isWeakSet' { declare module.exports: $Exports<'lodash'>['isWeakSet']; }
declare module 'lodash/isWeakSet.js' { declare module.exports: $Exports<'lodash'>['isWeakSet']; }
declare module 'lodash/iteratee' { declare module.exports: $Exports<'lodash'>['iteratee']; }
declare module 'lodash/iteratee.js' { declare module.exports: $Exports<'lodash'>['iteratee']; }
declare module 'lodash/join' { declare module.exports: $Exports<'lodash'>['join']; }
declare module 'lodash/join.js' { declare module.exports: $Exports<'lodash'>['join']; }
declare module 'lodash/kebabCase' { declare module.exports: $Exports<'lodash'>['kebabCase']; }
declare module 'lodash/kebabCase.js' { declare module.exports: $Exports<'lodash'>['kebabCase']; }
declare module 'lodash/keyBy' { declare module.exports: $Exports<'lodash'>['keyBy']; }
declare module 'lodash/keyBy.js' { declare module.exports: $Exports<'lodash'>['keyBy']; }
declare module 'lodash/keys' { declare module.exports: $Exports<'lodash'>['keys']; }
declare module 'lodash/keys.js' { declare module.exports: $Exports<'lodash'>['keys']; }
declare module 'lodash/keysIn' { declare module.exports: $Exports<'lodash'>['keysIn']; }
declare module 'lodash/keysIn.js' { declare module.exports: $Exports<'lodash'>['keysIn']; }
declare module 'lodash/last' { declare module.exports: $Exports<'lodash'>['last']; }
declare module 'lodash/last.js' { declare module.exports: $Exports<'lodash'>['last']; }
declare module 'lodash/lastIndexOf' { declare module.exports: $Exports<'lodash'>['lastIndexOf']; }
declare module 'lodash/lastIndexOf.js' { declare module.exports: $Exports<'lodash'>['lastIndexOf']; }
declare module 'lodash/lowerCase' { declare module.exports: $Exports<'lodash'>['lowerCase']; }
declare module 'lodash/lowerCase.js' { declare module.exports: $Exports<'lodash'>['lowerCase']; }
declare module 'lodash/lowerFirst' { declare module.exports: $Exports<'lodash'>['lowerFirst']; }
declare module 'lodash/lowerFirst.js' { declare module.exports: $Exports<'lodash'>['lowerFirst']; }
declare module 'lodash/lt' { declare module.exports: $Exports<'lodash'>['lt']; }
declare module 'lodash/lt.js' { declare module.exports: $Exports<'lodash'>['lt']; }
declare module 'lodash/lte' { declare module.exports: $Exports<'lodash'>['lte']; }
declare module 'lodash/lte.js' { declare module.exports: $Exports<'lodash'>['lte']; }
declare module 'lodash/map' { declare module.exports: $Exports<'lodash'>['map']; }
declare module 'lodash/map.js' { declare module.exports: $Exports<'lodash'>['map']; }
declare module 'lodash/mapKeys' { declare module.exports: $Exports<'lodash'>['mapKeys']; }
declare module 'lodash/mapKeys.js' { declare module.exports: $Exports<'lodash'>['mapKeys']; }
declare module 'lodash/mapValues' { declare module.exports: $Exports<'lodash'>['mapValues']; }
declare module 'lodash/mapValues.js' { declare module.exports: $Exports<'lodash'>['mapValues']; }
declare module 'lodash/matches' { declare module.exports: $Exports<'lodash'>['matches']; }
declare module 'lodash/matches.js' { declare module.exports: $Exports<'lodash'>['matches']; }
declare module 'lodash/matchesProperty' { declare module.exports: $Exports<'lodash'>['matchesProperty']; }
declare module 'lodash/matchesProperty.js' { declare module.exports: $Exports<'lodash'>['matchesProperty']; }
declare module 'lodash/max' { declare module.exports: $Exports<'lodash'>['max']; }
declare module 'lodash/max.js' { declare module.exports: $Exports<'lodash'>['max']; }
declare module 'lodash/maxBy' { declare module.exports: $Exports<'lodash'>['maxBy']; }
declare module 'lodash/maxBy.js' { declare module.exports: $Exports<'lodash'>['maxBy']; }
declare module 'lodash/mean' { declare module.exports: $Exports<'lodash'>['mean']; }
declare module 'lodash/mean.js' { declare module.exports: $Exports<'lodash'>['mean']; }
declare module 'lodash/meanBy' { declare module.exports: $Exports<'lodash'>['meanBy']; }
declare module 'lodash/meanBy.js' { declare module.exports: $Exports<'lodash'>['meanBy']; }
declare module 'lodash/memoize' { declare module.exports: $Exports<'lodash'>['memoize']; }
declare module 'lodash/memoize.js' { declare module.exports: $Exports<'lodash'>['memoize']; }
declare module 'lodash/merge' { declare module.exports: $Exports<'lodash'>['merge']; }
declare module 'lodash/merge.js' { declare module.exports: $Exports<'lodash'>['merge']; }
declare module 'lodash/mergeWith' { declare module.exports: $Exports<'lodash'>['mergeWith']; }
declare module 'lodash/mergeWith.js' { declare module.exports: $Exports<'lodash'>['mergeWith']; }
declare module 'lodash/method' { declare module.exports: $Exports<'lodash'>['method']; }
declare module 'lodash/method.js' { declare module.exports: $Exports<'lodash'>['method']; }
declare module 'lodash/methodOf' { declare module.exports: $Exports<'lodash'>['methodOf']; }
declare module 'lodash/methodOf.js' { declare module.exports: $Exports<'lodash'>['methodOf']; }
declare module 'lodash/min' { declare module.exports: $Exports<'lodash'>['min']; }
declare module 'lodash/min.js' { declare module.exports: $Exports<'lodash'>['min']; }
declare module 'lodash/minBy' { declare module.exports: $Exports<'lodash'>['minBy']; }
declare module 'lodash/minBy.js' { declare module.exports: $Exports<'lodash'>['minBy']; }
declare module 'lodash/mixin' { declare module.exports: $Exports<'lodash'>['mixin']; }
declare module 'lodash/mixin.js' { declare module.exports: $Exports<'lodash'>['mixin']; }
declare module 'lodash/multiply' { declare module.exports: $Exports<'lodash'>['multiply']; }
declare module 'lodash/multiply.js' { declare module.exports: $Exports<'lodash'>['multiply']; }
declare module 'lodash/negate' { declare module.exports: $Exports<'lodash'>['negate']; }
declare module 'lodash/negate.js' { declare module.exports: $Exports<'lodash'>['negate']; }
declare module 'lodash/noop' { declare module.exports: $Exports<'lodash'>['noop']; }
declare module 'lodash/noop.js' { declare module.exports: $Exports<'lodash'>['noop']; }
declare module 'lodash/now' { declare module.exports: $Exports<'lodash'>['now']; }
declare module 'lodash/now.js' { declare module.exports: $Exports<'lodash'>['now']; }
declare module 'lodash/nth' { declare module.exports: $Exports<'lodash'>['nth']; }
declare module 'lodash/nth.js' { declare module.exports: $Exports<'lodash'>['nth']; }
declare module 'lodash/nthArg' { declare module.exports: $Exports<'lodash'>['nthArg']; }
declare module 'lodash/nthArg.js' { declare module.exports: $Exports<'lodash'>['nthArg']; }
declare module 'lodash/omit' { declare module.exports: $Exports<'lodash'>['omit']; }
declare module 'lodash/omit.js' { declare module.exports: $Exports<'lodash'>['omit']; }
declare module 'lodash/omitBy' { declare module.exports: $Exports<'lodash'>['omitBy']; }
declare module 'lodash/omitBy.js' { declare module.exports: $Exports<'lodash'>['omitBy']; }
declare module 'lodash/once' { declare module.exports: $Exports<'lodash'>['once']; }
declare module 'lodash/once.js' { declare module.exports: $Exports<'lodash'>['once']; }
declare module 'lodash/orderBy' { declare module.exports: $Exports<'lodash'>['orderBy']; }
declare module 'lodash/orderBy.js' { declare module.exports: $Exports<'lodash'>['orderBy']; }
declare module 'lodash/over' { declare module.exports: $Exports<'lodash'>['over']; }
declare module 'lodash/over.js' { declare module.exports: $Exports<'lodash'>['over']; }
declare module 'lodash/overArgs' { declare module.exports: $Exports<'lodash'>['overArgs']; }
declare module 'lodash/overArgs.js' { declare module.exports: $Exports<'lodash'>['overArgs']; }
declare module 'lodash/overEvery' { declare module.exports: $Exports<'lodash'>['overEvery']; }
declare module 'lodash/overEvery.js' { declare module.exports: $Exports<'lodash'>['overEvery']; }
declare module 'lodash/overSome' { declare module.exports: $Exports<'lodash'>['overSome']; }
declare module 'lodash/overSome.js' { declare module.exports: $Exports<'lodash'>['overSome']; }
declare module 'lodash/pad' { declare module.exports: $Exports<'lodash'>['pad']; }
declare module 'lodash/pad.js' { declare module.exports: $Exports<'lodash'>['pad']; }
declare module 'lodash/padEnd' { declare module.exports: $Exports<'lodash'>['padEnd']; }
declare module 'lodash/padEnd.js' { declare module.exports: $Exports<'lodash'>['padEnd']; }
declare module 'lodash/padStart' { declare module.exports: $Exports<'lodash'>['padStart']; }
declare module 'lodash/padStart.js' { declare module.exports: $Exports<'lodash'>['padStart']; }
declare module 'lodash/parseInt' { declare module.exports: $Exports<'lodash'>['parseInt']; }
declare module 'lodash/parseInt.js' { declare module.exports: $Exports<'lodash'>['parseInt']; }
declare module 'lodash/partial' { declare module.exports: $Exports<'lodash'>['partial']; }
declare module 'lodash/partial.js' { declare module.exports: $Exports<'lodash'>['partial']; }
declare module 'lodash/partialRight' { declare module.exports: $Exports<'lodash'>['partialRight']; }
declare module 'lodash/partialRight.js' { declare module.exports: $Exports<'lodash'>['partialRight']; }
declare module 'lodash/partition' { declare module.exports: $Exports<'lodash'>['partition']; }
declare module 'lodash/partition.js' { declare module.exports: $Exports<'lodash'>['partition']; }
declare module 'lodash/pick' { declare module.exports: $Exports<'lodash'>['pick']; }
declare module 'lodash/pick.js' { declare module.exports: $Exports<'lodash'>['pick']; }
declare module 'lodash/pickBy' { declare module.exports: $Exports<'lodash'>['pickBy']; }
declare module 'lodash/pickBy.js' { declare module.exports: $Exports<'lodash'>['pickBy']; }
declare module 'lodash/property' { declare module.exports: $Exports<'lodash'>['property']; }
declare module 'lodash/property.js' { declare module.exports: $Exports<'lodash'>['property']; }
declare module 'lodash/propertyOf' { declare module.exports: $Exports<'lodash'>['propertyOf']; }
declare module 'lodash/propertyOf.js' { declare module.exports: $Exports<'lodash'>['propertyOf']; }
declare module 'lodash/pull' { declare module.exports: $Exports<'lodash'>['pull']; }
declare module 'lodash/pull.js' { declare module.exports: $Exports<'lodash'>['pull']; }
declare module 'lodash/pullAll' { declare module.exports: $Exports<'lodash'>['pullAll']; }
declare module 'lodash/pullAll.js' { declare module.exports: $Exports<'lodash'>['pullAll']; }
declare module 'lodash/pullAllBy' { declare module.exports: $Exports<'lodash'>['pullAllBy']; }
declare module 'lodash/pullAllBy.js' { declare module.exports: $Exports<'lodash'>['pullAllBy']; }
declare module 'lodash/pullAllWith' { declare module.exports: $Exports<'lodash'>['pullAllWith']; }
declare module 'lodash/pullAllWith.js' { declare module.exports: $Exports<'lodash'>['pullAllWith']; }
declare module 'lodash/pullAt' { declare module.exports: $Exports<'lodash'>['pullAt']; }
declare module 'lodash/pullAt.js' { declare module.exports: $Exports<'lodash'>['pullAt']; }
declare module 'lodash/random' { declare module.exports: $Exports<'lodash'>['random']; }
declare module 'lodash/random.js' { declare module.exports: $Exports<'lodash'>['random']; }
declare module 'lodash/range' { declare module.exports: $Exports<'lodash'>['range']; }
declare module 'lodash/range.js' { declare module.exports: $Exports<'lodash'>['range']; }
declare module 'lodash/rangeRight' { declare module.exports: $Exports<'lodash'>['rangeRight']; }
declare module 'lodash/rangeRight.js' { declare module.exports: $Exports<'lodash'>['rangeRight']; }
declare module 'lodash/rearg' { declare module.exports: $Exports<'lodash'>['rearg']; }
declare module 'lodash/rearg.js' { declare module.exports: $Exports<'lodash'>['rearg']; }
declare module 'lodash/reduce' { declare module.exports: $Exports<'lodash'>['reduce']; }
declare module 'lodash/reduce.js' { declare module.exports: $Exports<'lodash'>['reduce']; }
declare module 'lodash/reduceRight' { declare module.exports: $Exports<'lodash'>['reduceRight']; }
declare module 'lodash/reduceRight.js' { declare module.exports: $Exports<'lodash'>['reduceRight']; }
declare module 'lodash/reject' { declare module.exports: $Exports<'lodash'>['reject']; }
declare module 'lodash/reject.js' { declare module.exports: $Exports<'lodash'>['reject']; }
declare module 'lodash/remove' { declare module.exports: $Exports<'lodash'>['remove']; }
declare module 'lodash/remove.js' { declare module.exports: $Exports<'lodash'>['remove']; }
declare module 'lodash/repeat' { declare module.exports: $Exports<'lodash'>['repeat']; }
declare module 'lodash/repeat.js' { declare module.exports: $Exports<'lodash'>['repeat']; }
declare module 'lodash/replace' { declare module.exports: $Exports<'lodash'>['replace']; }
declare module 'lodash/replace.js' { declare module.exports: $Exports<'lodash'>['replace']; }
declare module 'lodash/rest' { declare module.exports: $Exports<'lodash'>['rest']; }
declare module 'lodash/rest.js' { declare module.exports: $Exports<'lodash'>['rest']; }
declare module 'lodash/result' { declare module.exports: $Exports<'lodash'>['result']; }
declare module 'lodash/result.js' { declare module.exports: $Exports<'lodash'>['result']; }
declare module 'lodash/reverse' { declare module.exports: $Exports<'lodash'>['reverse']; }
declare module 'lodash/reverse.js' { declare module.exports: $Exports<'lodash'>['reverse']; }
declare module 'lodash/round' { declare module.exports: $Exports<'lodash'>['round']; }
declare module 'lodash/round.js' { declare module.exports: $Exports<'lodash'>['round']; }
declare module 'lodash/sample' { declare module.exports: $Exports<'lodash'>['sample']; }
declare module 'lodash/sample.js' { declare module.exports: $Exports<'lodash'>['sample']; }
declare module 'lodash/sampleSize' { declare module.exports: $Exports<'lodash'>['sampleSize']; }
declare module 'lodash/sampleSize.js' { declare module.exports: $Exports<'lodash'>['sampleSize']; }
declare module 'lodash/set' { declare module.exports: $Exports<'lodash'>['set']; }
declare module 'lodash/set.js' { declare module.exports: $Exports<'lodash'>['set']; }
declare module 'lodash/setWith' { declare module.exports: $Exports<'lodash'>['setWith']; }
declare module 'lodash/setWith.js' { declare module.exports: $Exports<'lodash'>['setWith']; }
declare module 'lodash/shuffle' { declare module.exports: $Exports<'lodash'>['shuffle']; }
declare module 'lodash/shuffle.js' { declare module.exports: $Exports<'lodash'>['shuffle']; }
declare module 'lodash/size' { declare module.exports: $Exports<'lodash'>['size']; }
declare module 'lodash/size.js' { declare module.exports: $Exports<'lodash'>['size']; }
declare module 'lodash/slice' { declare module.exports: $Exports<'lodash'>['slice']; }
declare module 'lodash/slice.js' { declare module.exports: $Exports<'lodash'>['slice']; }
declare module 'lodash/snakeCase' { declare module.exports: $Exports<'lodash'>['snakeCase']; }
declare module 'lodash/snakeCase.js' { declare module.exports: $Exports<'lodash'>['snakeCase']; }
declare module 'lodash/some' { declare module.exports: $Exports<'lodash'>['some']; }
declare module 'lodash/some.js' { declare module.exports: $Exports<'lodash'>['some']; }
declare module 'lodash/sortBy' { declare module.exports: $Exports<'lodash'>['sortBy']; }
declare module 'lodash/sortBy.js' { declare module.exports: $Exports<'lodash'>['sortBy']; }
declare module 'lodash/sortedIndex' { declare module.exports: $Exports<'lodash'>['sortedIndex']; }
declare module 'lodash/sortedIndex.js' { declare module.exports: $Exports<'lodash'>['sortedIndex']; }
declare module 'lodash/sortedIndexBy' { declare module.exports: $Exports<'lodash'>['sortedIndexBy']; }
declare module 'lodash/sortedIndexBy.js' { declare module.exports: $Exports<'lodash'>['sortedIndexBy']; }
declare module 'lodash/sortedIndexOf' { declare module.exports: $Exports<'lodash'>['sortedIndexOf']; }
declare module 'lodash/sortedIndexOf.js' { declare module.exports: $Exports<'lodash'>['sortedIndexOf']; }
declare module 'lodash/sortedLastIndex' { declare module.exports: $Exports<'lodash'>['sortedLastIndex']; }
declare module 'lodash/sortedLastIndex.js' { declare module.exports: $Exports<'lodash'>['sortedLastIndex']; }
declare module 'lodash/sortedLastIndexBy' { declare module.exports: $Exports<'lodash'>['sortedLastIndexBy']; }
declare module 'lodash/sortedLastIndexBy.js' { declare module.exports: $Exports<'lodash'>['sortedLastIndexBy']; }
declare module 'lodash/sortedLastIndexOf' { declare module.exports: $Exports<'lodash'>['sortedLastIndexOf']; }
declare module 'lodash/sortedLastIndexOf.js' { declare module.exports: $Exports<'lodash'>['sortedLastIndexOf']; }
declare module 'lodash/sortedUniq' { declare module.exports: $Exports<'lodash'>['sortedUniq']; }
declare module 'lodash/sortedUniq.js' { declare module.exports: $Exports<'lodash'>['sortedUniq']; }
declare module 'lodash/sortedUniqBy' { declare module.exports: $Exports<'lodash'>['sortedUniqBy']; }
declare module 'lodash/sortedUniqBy.js' { declare module.exports: $Exports<'lodash'>['sortedUniqBy']; }
declare module 'lodash/split' { declare module.exports: $Exports<'lodash'>['split']; }
declare module 'lodash/split.js' { declare module.exports: $Exports<'lodash'>['split']; }
declare module 'lodash/spread' { declare module.exports: $Exports<'lodash'>['spread']; }
declare module 'lodash/spread.js' { declare module.exports: $Exports<'lodash'>['spread']; }
declare module 'lodash/startCase' { declare module.exports: $Exports<'lodash'>['startCase']; }
declare module 'lodash/startCase.js' { declare module.exports: $Exports<'lodash'>['startCase']; }
declare module 'lodash/startsWith' { declare module.exports: $Exports<'lodash'>['startsWith']; }
declare module 'lodash/startsWith.js' { declare module.exports: $Exports<'lodash'>['startsWith']; }
declare module 'lodash/stubArray' { declare module.exports: $Exports<'lodash'>['stubArray']; }
declare module 'lodash/stubArray.js' { declare module.exports: $Exports<'lodash'>['stubArray']; }
declare module 'lodash/stubFalse' { declare module.exports: $Exports<'lodash'>['stubFalse']; }
declare module 'lodash/stubFalse.js' { declare module.exports: $Exports<'lodash'>['stubFalse']; }
declare module 'lodash/stubObject' { declare module.exports: $Exports<'lodash'>['stubObject']; }
declare module 'lodash/stubObject.js' { declare module.exports: $Exports<'lodash'>['stubObject']; }
declare module 'lodash/stubString' { declare module.exports: $Exports<'lodash'>['stubString']; }
declare module 'lodash/stubString.js' { declare module.exports: $Exports<'lodash'>['stubString']; }
declare module 'lodash/stubTrue' { declare module.exports: $Exports<'lodash'>['stubTrue']; }
declare module 'lodash/stubTrue.js' { declare module.exports: $Exports<'lodash'>['stubTrue']; }
declare module 'lodash/subtract' { declare module.exports: $Exports<'lodash'>['subtract']; }
declare module 'lodash/subtract.js' { declare module.exports: $Exports<'lodash'>['subtract']; }
declare module 'lodash/sum' { declare module.exports: $Exports<'lodash'>['sum']; }
declare module 'lodash/sum.js' { declare module.exports: $Exports<'lodash'>['sum']; }
declare module 'lodash/sumBy' { declare module.exports: $Exports<'lodash'>['sumBy']; }
declare module 'lodash/sumBy.js' { declare module.exports: $Exports<'lodash'>['sumBy']; }
declare module 'lodash/tail' { declare module.exports: $Exports<'lodash'>['tail']; }
declare module 'lodash/tail.js' { declare module.exports: $Exports<'lodash'>['tail']; }
declare module 'lodash/take' { declare module.exports: $Exports<'lodash'>['take']; }
declare module 'lodash/take.js' { declare module.exports: $Exports<'lodash'>['take']; }
declare module 'lodash/takeRight' { declare module.exports: $Exports<'lodash'>['takeRight']; }
declare module 'lodash/takeRight.js' { declare module.exports: $Exports<'lodash'>['takeRight']; }
declare module 'lodash/takeRightWhile' { declare module.exports: $Exports<'lodash'>['takeRightWhile']; }
declare module 'lodash/takeRightWhile.js' { declare module.exports: $Exports<'lodash'>['takeRightWhile']; }
declare module 'lodash/takeWhile' { declare module.exports: $Exports<'lodash'>['takeWhile']; }
declare module 'lodash/takeWhile.js' { declare module.exports: $Exports<'lodash'>['takeWhile']; }
declare module 'lodash/tap' { declare module.exports: $Exports<'lodash'>['tap']; }
declare module 'lodash/tap.js' { declare module.exports: $Exports<'lodash'>['tap']; }
declare module 'lodash/template' { declare module.exports: $Exports<'lodash'>['template']; }
declare module 'lodash/template.js' { declare module.exports: $Exports<'lodash'>['template']; }
declare module 'lodash/templateSettings' { declare module.exports: $Exports<'lodash'>['templateSettings']; }
declare module 'lodash/templateSettings.js' { declare module.exports: $Exports<'lodash'>['templateSettings']; }
declare module 'lodash/throttle' { declare module.exports: $Exports<'lodash'>['throttle']; }
declare module 'lodash/throttle.js' { declare module.exports: $Exports<'lodash'>['throttle']; }
declare module 'lodash/thru' { declare module.exports: $Exports<'lodash'>['thru']; }
declare module 'lodash/thru.js' { declare module.exports: $Exports<'lodash'>['thru']; }
declare module 'lodash/times' { declare module.exports: $Exports<'lodash'>['times']; }
declare module 'lodash/times.js' { declare module.exports: $Exports<'lodash'>['times']; }
declare module 'lodash/toArray' { declare module.exports: $Exports<'lodash'>['toArray']; }
declare module 'lodash/toArray.js' { declare module.exports: $Exports<'lodash'>['toArray']; }
declare module 'lodash/toFinite' { declare module.exports: $Exports<'lodash'>['toFinite']; }
declare module 'lodash/toFinite.js' { declare module.exports: $Exports<'lodash'>['toFinite']; }
declare module 'lodash/toInteger' { declare module.exports: $Exports<'lodash'>['toInteger']; }
declare module 'lodash/toInteger.js' { declare module.exports: $Exports<'lodash'>['toInteger']; }
declare module 'lodash/toLength' { declare module.exports: $Exports<'lodash'>['toLength']; }
declare module 'lodash/toLength.js' { declare module.exports: $Exports<'lodash'>['toLength']; }
declare module 'lodash/toLower' { declare module.exports: $Exports<'lodash'>['toLower']; }
declare module 'lodash/toLower.js' { declare module.exports: $Exports<'lodash'>['toLower']; }
declare module 'lodash/toNumber' { declare module.exports: $Exports<'lodash'>['toNumber']; }
declare module 'lodash/toNumber.js' { declare module.exports: $Exports<'lodash'>['toNumber']; }
declare module 'lodash/toPairs' { declare module.exports: $Exports<'lodash'>['toPairs']; }
declare module 'lodash/toPairs.js' { declare module.exports: $Exports<'lodash'>['toPairs']; }
declare module 'lodash/toPairsIn' { declare module.exports: $Exports<'lodash'>['toPairsIn']; }
declare module 'lodash/toPairsIn.js' { declare module.exports: $Exports<'lodash'>['toPairsIn']; }
declare module 'lodash/toPath' { declare module.exports: $Exports<'lodash'>['toPath']; }
declare module 'lodash/toPath.js' { declare module.exports: $Exports<'lodash'>['toPath']; }
declare module 'lodash/toPlainObject' { declare module.exports: $Exports<'lodash'>['toPlainObject']; }
declare module 'lodash/toPlainObject.js' { declare module.exports: $Exports<'lodash'>['toPlainObject']; }
declare module 'lodash/toSafeInteger' { declare module.exports: $Exports<'lodash'>['toSafeInteger']; }
declare module 'lodash/toSafeInteger.js' { declare module.exports: $Exports<'lodash'>['toSafeInteger']; }
declare module 'lodash/toString' { declare module.exports: $Exports<'lodash'>['toString']; }
declare module 'lodash/toString.js' { declare module.exports: $Exports<'lodash'>['toString']; }
declare module 'lodash/toUpper' { declare module.exports: $Exports<'lodash'>['toUpper']; }
declare module 'lodash/toUpper.js' { declare module.exports: $Exports<'lodash'>['toUpper']; }
declare module 'lodash/transform' { declare module.exports: $Exports<'lodash'>['transform']; }
declare module 'lodash/transform.js' { declare module.exports: $Exports<'lodash'>['transform']; }
declare module 'lodash/trim' { declare module.exports: $Exports<'lodash'>['trim']; }
declare module 'lodash/trim.js' { declare module.exports: $Exports<'lodash'>['trim']; }
declare module 'lodash/trimEnd' { declare module.exports: $Exports<'lodash'>['trimEnd']; }
declare module 'lodash/trimEnd.js' { declare module.exports: $Exports<'lodash'>['trimEnd']; }
declare module 'lodash/trimStart' { declare module.exports: $Exports<'lodash'>['trimStart']; }
declare module 'lodash/trimStart.js' { declare module.exports: $Exports<'lodash'>['trimStart']; }
declare module 'lodash/truncate' { declare module.exports: $Exports<'lodash'>['truncate']; }
declare module 'lodash/truncate.js' { declare module.exports: $Exports<'lodash'>['truncate']; }
declare module 'lodash/unary' { declare module.exports: $Exports<'lodash'>['unary']; }
declare module 'lodash/unary.js' { declare module.exports: $Exports<'lodash'>['unary']; }
declare module 'lodash/unescape' { declare module.exports: $Exports<'lodash'>['unescape']; }
declare module 'lodash/unescape.js' { declare module.exports: $Exports<'lodash'>['unescape']; }
declare module 'lodash/union' { declare module.exports: $Exports<'lodash'>['union']; }
declare module 'lodash/union.js' { declare module.exports: $Exports<'lodash'>['union']; }
declare module 'lodash/unionBy' { declare module.exports: $Exports<'lodash'>['unionBy']; }
declare module 'lodash/unionBy.js' { declare module.exports: $Exports<'lodash'>['unionBy']; }
declare module 'lodash/unionWith' { declare module.exports: $Exports<'lodash'>['unionWith']; }
declare module 'lodash/unionWith.js' { declare module.exports: $Exports<'lodash'>['unionWith']; }
declare module 'lodash/uniq' { declare module.exports: $Exports<'lodash'>['uniq']; }
declare module 'lodash/uniq.js' { declare module.exports: $Exports<'lodash'>['uniq']; }
declare module 'lodash/uniqBy' { declare module.exports: $Exports<'lodash'>['uniqBy']; }
declare module 'lodash/uniqBy.js' { declare module.exports: $Exports<'lodash'>['uniqBy']; }
declare module 'lodash/uniqWith' { declare module.exports: $Exports<'lodash'>['uniqWith']; }
declare module 'lodash/uniqWith.js' { declare module.exports: $Exports<'lodash'>['uniqWith']; }
declare module 'lodash/uniqueId' { declare module.exports: $Exports<'lodash'>['uniqueId']; }
declare module 'lodash/uniqueId.js' { declare module.exports: $Exports<'lodash'>['uniqueId']; }
declare module 'lodash/unset' { declare module.exports: $Exports<'lodash'>['unset']; }
declare module 'lodash/unset.js' { declare module.exports: $Exports<'lodash'>['unset']; }
declare module 'lodash/unzip' { declare module.exports: $Exports<'lodash'>['unzip']; }
declare module 'lodash/unzip.js' { declare module.exports: $Exports<'lodash'>['unzip']; }
declare module 'lodash/unzipWith' { declare module.exports: $Exports<'lodash'>['unzipWith']; }
declare module 'lodash/unzipWith.js' { declare module.exports: $Exports<'lodash'>['unzipWith']; }
declare module 'lodash/update' { declare module.exports: $Exports<'lodash'>['update']; }
declare module 'lodash/update.js' { declare module.exports: $Exports<'lodash'>['update']; }
declare module 'lodash/updateWith' { declare module.exports: $Exports<'lodash'>['updateWith']; }
declare module 'lodash/updateWith.js' { declare module.exports: $Exports<'lodash'>['updateWith']; }
declare module 'lodash/upperCase' { declare module.exports: $Exports<'lodash'>['upperCase']; }
declare module 'lodash/upperCase.js' { declare module.exports: $Exports<'lodash'>['upperCase']; }
declare module 'lodash/upperFirst' { declare module.exports: $Exports<'lodash'>['upperFirst']; }
declare module 'lodash/upperFirst.js' { declare module.exports: $Exports<'lodash'>['upperFirst']; }
declare module 'lodash/values' { declare module.exports: $Exports<'lodash'>['values']; }
declare module 'lodash/values.js' { declare module.exports: $Exports<'lodash'>['values']; }
declare module 'lodash/valuesIn' { declare module.exports: $Exports<'lodash'>['valuesIn']; }
declare module 'lodash/valuesIn.js' { declare module.exports: $Exports<'lodash'>['valuesIn']; }
declare module 'lodash/without' { declare module.exports: $Exports<'lodash'>['without']; }
declare module 'lodash/without.js' { declare module.exports: $Exports<'lodash'>['without']; }
declare module 'lodash/words' { declare module.exports: $Exports<'lodash'>['words']; }
declare module 'lodash/words.js' { declare module.exports: $Exports<'lodash'>['words']; }
declare module 'lodash/wrap' { declare module.exports: $Exports<'lodash'>['wrap']; }
declare module 'lodash/wrap.js' { declare module.exports: $Exports<'lodash'>['wrap']; }
declare module 'lodash/xor' { declare module.exports: $Exports<'lodash'>['xor']; }
declare module 'lodash/xor.js' { declare module.exports: $Exports<'lodash'>['xor']; }
declare module 'lodash/xorBy' { declare module.exports: $Exports<'lodash'>['xorBy']; }
declare module 'lodash/xorBy.js' { declare module.exports: $Exports<'lodash'>['xorBy']; }
declare module 'lodash/xorWith' { declare module.exports: $Exports<'lodash'>['xorWith']; }
declare module 'lodash/xorWith.js' { declare module.exports: $Exports<'lodash'>['xorWith']; }
declare module 'lodash/zip' { declare module.exports: $Exports<'lodash'>['zip']; }
declare module 'lodash/zip.js' { declare module.exports: $Exports<'lodash'>['zip']; }
declare module 'lodash/zipObject' { declare module.exports: $Exports<'lodash'>['zipObject']; }
declare module 'lodash/zipObject.js' { declare module.exports: $Exports<'lodash'>['zipObject']; }
declare module 'lodash/zipObjectDeep' { declare module.exports: $Exports<'lodash'>['zipObjectDeep']; }
declare module 'lodash/zipObjectDeep.js' { declare module.exports: $Exports<'lodash'>['zipObjectDeep']; }
declare module 'lodash/zipWith' { declare module.exports: $Exports<'lodash'>['zipWith']; }
declare module 'lodash/zipWith.js' { declare module.exports: $Exports<'lodash'>['zipWith']; }
