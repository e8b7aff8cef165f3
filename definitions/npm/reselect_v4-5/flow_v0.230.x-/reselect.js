declare module 'reselect' {
  // any: where no input selector says what the state or an argument is, all use of it is let through
  declare type Unchecked = any;

  declare type Input<in S, in P, out R> = (state: S, props: P, ...rest: ReadonlyArray<Unchecked>) => R;

  /** Reads a result `R` from the state `S` and an argument `P`. */
  declare export type InputSelector<in S, in P, out R> = Input<S, P, R>;

  /** Reads a result `R` from the state `S`. */
  declare export type Selector<in S, out R> = (state: S, ...rest: ReadonlyArray<Unchecked>) => R;

  /** A memoized selector. `Combine` is the function that makes its result from those of its inputs. */
  declare export type OutputSelector<in S, in P, out R, out Combine = (...inputs: ReadonlyArray<Unchecked>) => R> = {
    (state: S, props: P, ...rest: ReadonlyArray<unknown>): R,
    /** The function that combines the inputs. */
    readonly resultFunc: Combine,
    readonly memoizedResultFunc: Memoized<Combine>,
    readonly dependencies: ReadonlyArray<Input<S, P, unknown>>,
    readonly lastResult: () => R,
    /** How often the inputs were combined anew. */
    readonly recomputations: () => number,
    readonly resetRecomputations: () => number, // @only <5
    readonly resetRecomputations: () => void, // @only >=5
    readonly clearCache: () => void,
    // @if >=5
    readonly dependencyRecomputations: () => number,
    readonly resetDependencyRecomputations: () => void,
    readonly resultsCount: () => number,
    readonly resetResultsCount: () => void,
    readonly memoize: Memoizer,
    readonly argsMemoize: Memoizer,
    // @endif
    ...
  };

  declare export type EqualityFn<T = Unchecked> = (a: T, b: T) => boolean;

  // @if <5
  declare export type DefaultMemoizeOptions = Readonly<{
    equalityCheck?: EqualityFn<>,
    resultEqualityCheck?: EqualityFn<>,
    maxSize?: number,
  }>;
  // @else
  declare export type LruMemoizeOptions = Readonly<{
    equalityCheck?: EqualityFn<>,
    resultEqualityCheck?: EqualityFn<>,
    maxSize?: number,
  }>;
  // @endif

  // @if <5
  declare type Memoized<out F> = F & { readonly clearCache: () => void, ... };
  // @else
  declare type Memoized<out F> = F & {
    readonly clearCache: () => void,
    readonly resultsCount: () => number,
    readonly resetResultsCount: () => void,
    ...
  };
  // @endif

  declare type Memoizer = (func: Unchecked, ...options: ReadonlyArray<Unchecked>) => unknown;
  // @if <5
  declare type MemoizeOptions = DefaultMemoizeOptions | EqualityFn<> | ReadonlyArray<unknown>;
  // @else
  declare type MemoizeOptions = LruMemoizeOptions | EqualityFn<> | ReadonlyArray<unknown>;

  declare export type DevModeCheckFrequency = 'always' | 'once' | 'never';
  declare export type DevModeChecks = Readonly<{
    inputStabilityCheck?: DevModeCheckFrequency,
    identityFunctionCheck?: DevModeCheckFrequency,
    cacheSizeCheck?: DevModeCheckFrequency,
  }>;
  // @endif

  // @if <5
  declare export type CreateSelectorOptions<M = MemoizeOptions> = Readonly<{ memoizeOptions?: M }>;
  // @else
  declare export type CreateSelectorOptions<M = MemoizeOptions> = Readonly<{
    memoize?: Memoizer,
    memoizeOptions?: M,
    argsMemoize?: Memoizer,
    argsMemoizeOptions?: M,
    devModeChecks?: DevModeChecks,
  }>;
  // @endif

  // One signature for each number of inputs, first in an array and then as arguments.
  declare export type SelectorCreator<State = Unchecked, Options = CreateSelectorOptions<>> = {
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty>(
      inputs: Readonly<[Input<S, P, T1>]>,
      combine: (a: T1) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>]>,
      combine: (a: T1, b: T2) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>]>,
      combine: (a: T1, b: T2, c: T3) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>]>,
      combine: (a: T1, b: T2, c: T3, d: T4) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>, Input<S, P, T8>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>, Input<S, P, T8>,
        Input<S, P, T9>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>, Input<S, P, T8>,
        Input<S, P, T9>, Input<S, P, T10>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty, T11 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>, Input<S, P, T8>,
        Input<S, P, T9>, Input<S, P, T10>, Input<S, P, T11>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty, T11 = empty, T12 = empty>(
      inputs: Readonly<[Input<S, P, T1>, Input<S, P, T2>, Input<S, P, T3>, Input<S, P, T4>,
        Input<S, P, T5>, Input<S, P, T6>, Input<S, P, T7>, Input<S, P, T8>,
        Input<S, P, T9>, Input<S, P, T10>, Input<S, P, T11>, Input<S, P, T12>]>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11, l: T12) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11, l: T12) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty>(
      s1: Input<S, P, T1>,
      combine: (a: T1) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>,
      combine: (a: T1, b: T2) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>,
      combine: (a: T1, b: T2, c: T3) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      combine: (a: T1, b: T2, c: T3, d: T4) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>, s8: Input<S, P, T8>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>, s8: Input<S, P, T8>,
      s9: Input<S, P, T9>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>, s8: Input<S, P, T8>,
      s9: Input<S, P, T9>, s10: Input<S, P, T10>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty, T11 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>, s8: Input<S, P, T8>,
      s9: Input<S, P, T9>, s10: Input<S, P, T10>, s11: Input<S, P, T11>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11) => R>,
    <S extends State = State, P = Unchecked, R = unknown, T1 = empty, T2 = empty, T3 = empty, T4 = empty, T5 = empty, T6 = empty, T7 = empty, T8 = empty, T9 = empty, T10 = empty, T11 = empty, T12 = empty>(
      s1: Input<S, P, T1>, s2: Input<S, P, T2>, s3: Input<S, P, T3>, s4: Input<S, P, T4>,
      s5: Input<S, P, T5>, s6: Input<S, P, T6>, s7: Input<S, P, T7>, s8: Input<S, P, T8>,
      s9: Input<S, P, T9>, s10: Input<S, P, T10>, s11: Input<S, P, T11>, s12: Input<S, P, T12>,
      combine: (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11, l: T12) => R,
      options?: Options,
    ): OutputSelector<S, P, R, (a: T1, b: T2, c: T3, d: T4, e: T5, f: T6, g: T7, h: T8, i: T9, j: T10, k: T11, l: T12) => R>,

    // Inputs that each read a different part of the state or the props.
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      R = unknown,
    >(
      inputs: Readonly<[Input<S1, P1, T1>, Input<S2, P2, T2>]>,
      combine: (a: T1, b: T2) => R,
      options?: Options,
    ): OutputSelector<S1 & S2, P1 & P2, R, (a: T1, b: T2) => R>,
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      S3 extends State = State, P3 = Unchecked, T3 = empty,
      R = unknown,
    >(
      inputs: Readonly<[Input<S1, P1, T1>, Input<S2, P2, T2>, Input<S3, P3, T3>]>,
      combine: (a: T1, b: T2, c: T3) => R,
      options?: Options,
    ): OutputSelector<S1 & S2 & S3, P1 & P2 & P3, R, (a: T1, b: T2, c: T3) => R>,
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      S3 extends State = State, P3 = Unchecked, T3 = empty,
      S4 extends State = State, P4 = Unchecked, T4 = empty,
      R = unknown,
    >(
      inputs: Readonly<[Input<S1, P1, T1>, Input<S2, P2, T2>, Input<S3, P3, T3>, Input<S4, P4, T4>]>,
      combine: (a: T1, b: T2, c: T3, d: T4) => R,
      options?: Options,
    ): OutputSelector<S1 & S2 & S3 & S4, P1 & P2 & P3 & P4, R, (a: T1, b: T2, c: T3, d: T4) => R>,
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      R = unknown,
    >(
      s1: Input<S1, P1, T1>, s2: Input<S2, P2, T2>,
      combine: (a: T1, b: T2) => R,
      options?: Options,
    ): OutputSelector<S1 & S2, P1 & P2, R, (a: T1, b: T2) => R>,
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      S3 extends State = State, P3 = Unchecked, T3 = empty,
      R = unknown,
    >(
      s1: Input<S1, P1, T1>, s2: Input<S2, P2, T2>, s3: Input<S3, P3, T3>,
      combine: (a: T1, b: T2, c: T3) => R,
      options?: Options,
    ): OutputSelector<S1 & S2 & S3, P1 & P2 & P3, R, (a: T1, b: T2, c: T3) => R>,
    <
      S1 extends State = State, P1 = Unchecked, T1 = empty,
      S2 extends State = State, P2 = Unchecked, T2 = empty,
      S3 extends State = State, P3 = Unchecked, T3 = empty,
      S4 extends State = State, P4 = Unchecked, T4 = empty,
      R = unknown,
    >(
      s1: Input<S1, P1, T1>, s2: Input<S2, P2, T2>, s3: Input<S3, P3, T3>, s4: Input<S4, P4, T4>,
      combine: (a: T1, b: T2, c: T3, d: T4) => R,
      options?: Options,
    ): OutputSelector<S1 & S2 & S3 & S4, P1 & P2 & P3 & P4, R, (a: T1, b: T2, c: T3, d: T4) => R>,
    // @if >=5
    /** The same function, for one type of state. */
    readonly withTypes: <S>() => SelectorCreator<S, Options>,
    // @endif
  };

  /** Makes a selector that combines the results of its inputs, and does so again only when they change. */
  declare export const createSelector: SelectorCreator<>;

  /** Makes a `createSelector` that memoizes in another way. */
  declare export function createSelectorCreator(
    memoize: Memoizer,
    ...memoizeOptions: ReadonlyArray<Unchecked>
  ): SelectorCreator<Unchecked, CreateSelectorOptions<unknown>>;
  // @if >=5
  declare export function createSelectorCreator(
    options: Readonly<{ ...CreateSelectorOptions<unknown>, memoize: Memoizer }>,
  ): SelectorCreator<Unchecked, CreateSelectorOptions<unknown>>;
  // @endif

  declare type Results<M> = {
    [K in keyof M]: M[K] extends (...args: ReadonlyArray<empty>) => infer R ? R : empty,
  };

  declare export type StructuredSelectorCreator<State = Unchecked> = {
    <S extends State = State, P = Unchecked, M extends { ... } = { ... }>(
      selectors: M & { readonly [key: string]: Input<S, P, unknown>, ... },
      selectorCreator?: SelectorCreator<Unchecked, Unchecked>,
    ): OutputSelector<S, P, Results<M>>,
    readonly withTypes: <S>() => StructuredSelectorCreator<S>, // @only >=5
  };

  /** Makes a selector whose result has a key for each of the selectors given. */
  declare export const createStructuredSelector: StructuredSelectorCreator<>;

  // @if <5
  /** Remembers the results of the latest calls: one, unless `maxSize` says more. */
  declare export function defaultMemoize<F extends (...args: ReadonlyArray<empty>) => unknown>(
    func: F,
    options?: Readonly<{ ...DefaultMemoizeOptions, resultEqualityCheck?: EqualityFn<ReturnType<F>> }> | EqualityFn<>,
  ): Memoized<F>;
  // @else
  /** Remembers the results of the latest calls: one, unless `maxSize` says more. */
  declare export function lruMemoize<F extends (...args: ReadonlyArray<empty>) => unknown>(
    func: F,
    options?: Readonly<{ ...LruMemoizeOptions, resultEqualityCheck?: EqualityFn<ReturnType<F>> }> | EqualityFn<>,
  ): Memoized<F>;
  // @endif

  /** Compares with `===`. */
  // @if <5
  declare export function defaultEqualityCheck(a: unknown, b: unknown): boolean;
  // @else
  declare export function referenceEqualityCheck(a: unknown, b: unknown): boolean;

  /** Remembers a result for each list of arguments, by their identity. */
  declare export function weakMapMemoize<F extends (...args: ReadonlyArray<empty>) => unknown>(
    func: F,
    options?: Readonly<{ resultEqualityCheck?: EqualityFn<ReturnType<F>>, maxSize?: number }>,
  ): Memoized<F>;

  /** Sets how often the checks of development mode run, for all selectors. */
  declare export function setGlobalDevModeChecks(checks: DevModeChecks): void;
  // @endif
}
