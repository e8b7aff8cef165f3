// These types are global so that the definition of `jest` can give them to `describe` and the rest.

// any: a mock stands in for a function or a module that only the test knows
type Jest$Unchecked = any;
type Jest$Function = (...args: Array<Jest$Unchecked>) => unknown;

type JestMockResult<out R> =
  | { readonly type: 'return', readonly value: R }
  | { readonly type: 'throw' | 'incomplete', readonly value: Jest$Unchecked };

// The second alternative lets an unchecked mock fit one with a tuple of arguments. Flow reads `...args: any` as an array.
type Jest$Implementation<A extends ReadonlyArray<unknown>, R> =
  | ((this: Jest$Unchecked, ...args: A) => R)
  | (A extends empty ? Jest$Unchecked : empty);

/** A function that records its calls, with arguments `A` and result `R`. */
type JestMockFn<A extends ReadonlyArray<unknown> = Jest$Unchecked, R = Jest$Unchecked> = {
  (...args: A): R,
  readonly mock: {
    calls: Array<A>,
    contexts: Array<Jest$Unchecked>,
    instances: Array<Jest$Unchecked>,
    invocationCallOrder: Array<number>,
    lastCall?: A,
    results: Array<JestMockResult<R>>,
  },
  readonly getMockImplementation: () => ((...args: A) => R) | void,
  readonly getMockName: () => string,
  /** Forgets the calls. */
  readonly mockClear: () => JestMockFn<A, R>,
  /** Forgets the calls and the implementation. */
  readonly mockReset: () => JestMockFn<A, R>,
  /** Puts back the function that a spy replaced. */
  readonly mockRestore: () => void,
  readonly mockImplementation: (implementation?: Jest$Implementation<A, R>) => JestMockFn<A, R>,
  readonly mockImplementationOnce: (implementation: Jest$Implementation<A, R>) => JestMockFn<A, R>,
  readonly mockName: (name: string) => JestMockFn<A, R>,
  readonly mockRejectedValue: (reason: unknown) => JestMockFn<A, R>,
  readonly mockRejectedValueOnce: (reason: unknown) => JestMockFn<A, R>,
  readonly mockResolvedValue: (value: R extends Promise<infer V> ? V : unknown) => JestMockFn<A, R>,
  readonly mockResolvedValueOnce: (value: R extends Promise<infer V> ? V : unknown) => JestMockFn<A, R>,
  readonly mockReturnThis: () => JestMockFn<A, R>,
  readonly mockReturnValue: (value: R) => JestMockFn<A, R>,
  readonly mockReturnValueOnce: (value: R) => JestMockFn<A, R>,
  readonly withImplementation: <T>(implementation: Jest$Implementation<A, R>, callback: () => T) => T,
  ...
};

// Its implementation may return nothing, since `() => {}` is the usual way to turn a method off.
/** A `JestMockFn` in place of a method, which can be told to return a `G` as its result. */
type Jest$Spy<A extends ReadonlyArray<unknown>, R, G> = {
  (...args: ReadonlyArray<unknown>): R,
  readonly mock: JestMockFn<A, R>['mock'],
  readonly getMockImplementation: () => ((...args: ReadonlyArray<unknown>) => R) | void,
  readonly getMockName: () => string,
  /** Forgets the calls. */
  readonly mockClear: () => Jest$Spy<A, R, G>,
  /** Forgets the calls and the implementation. */
  readonly mockReset: () => Jest$Spy<A, R, G>,
  /** Puts back the function that a spy replaced. */
  readonly mockRestore: () => void,
  readonly mockImplementation: (implementation?: (this: Jest$Unchecked, ...args: A) => G | void) => Jest$Spy<A, R, G>,
  readonly mockImplementationOnce: (implementation: (this: Jest$Unchecked, ...args: A) => G | void) => Jest$Spy<A, R, G>,
  readonly mockName: (name: string) => Jest$Spy<A, R, G>,
  readonly mockRejectedValue: (reason: unknown) => Jest$Spy<A, R, G>,
  readonly mockRejectedValueOnce: (reason: unknown) => Jest$Spy<A, R, G>,
  readonly mockResolvedValue: (value: G extends Promise<infer V> ? V : unknown) => Jest$Spy<A, R, G>,
  readonly mockResolvedValueOnce: (value: G extends Promise<infer V> ? V : unknown) => Jest$Spy<A, R, G>,
  readonly mockReturnThis: () => Jest$Spy<A, R, G>,
  readonly mockReturnValue: (value: G) => Jest$Spy<A, R, G>,
  readonly mockReturnValueOnce: (value: G) => Jest$Spy<A, R, G>,
  readonly withImplementation: <T>(implementation: (this: Jest$Unchecked, ...args: A) => G, callback: () => T) => T,
  ...
};

// Expected values are not `unknown`, for which Flow asks for an annotation on each `new Map([])`.
/** The matchers. Each gives `R`, which is a promise after `resolves` and `rejects`. */
declare interface JestMatchers<out R> {
  readonly not: JestMatchers<R>;
  /** Compares with `Object.is`. */
  toBe(expected: Jest$Unchecked): R;
  toBeCloseTo(expected: number, digits?: number): R;
  toBeDefined(): R;
  toBeFalsy(): R;
  toBeNaN(): R;
  toBeNull(): R;
  toBeTruthy(): R;
  toBeUndefined(): R;
  toBeGreaterThan(limit: number | bigint): R;
  toBeGreaterThanOrEqual(limit: number | bigint): R;
  toBeLessThan(limit: number | bigint): R;
  toBeLessThanOrEqual(limit: number | bigint): R;
  toBeInstanceOf(constructor: interface {}): R;
  toContain(item: Jest$Unchecked): R;
  toContainEqual(item: Jest$Unchecked): R;
  /** Compares contents, and ignores properties that are `undefined`. */
  toEqual(expected: Jest$Unchecked): R;
  toStrictEqual(expected: Jest$Unchecked): R;
  toHaveLength(length: number): R;
  toHaveProperty(path: string | ReadonlyArray<string | number>, value?: Jest$Unchecked): R;
  toMatch(pattern: string | RegExp): R;
  toMatchObject(part: interface {readonly [key: string]: Jest$Unchecked} | interface {} | ReadonlyArray<Jest$Unchecked>): R;
  toThrow(expected?: string | interface {}): R;
  toHaveBeenCalled(): R;
  toHaveReturned(): R;
  toHaveBeenCalledTimes(times: number): R;
  toHaveReturnedTimes(times: number): R;
  toHaveBeenCalledWith(...args: ReadonlyArray<Jest$Unchecked>): R;
  toHaveBeenLastCalledWith(...args: ReadonlyArray<Jest$Unchecked>): R;
  toHaveBeenNthCalledWith(nth: number, ...args: ReadonlyArray<Jest$Unchecked>): R;
  toHaveReturnedWith(value: Jest$Unchecked): R;
  toHaveLastReturnedWith(value: Jest$Unchecked): R;
  toHaveNthReturnedWith(nth: number, value: Jest$Unchecked): R;
  toMatchSnapshot(propertiesOrHint?: interface {} | string, hint?: string): R;
  toMatchInlineSnapshot(propertiesOrSnapshot?: interface {} | string, snapshot?: string): R;
  toThrowErrorMatchingSnapshot(hint?: string): R;
  toThrowErrorMatchingInlineSnapshot(snapshot?: string): R;

  // @if <30
  // Aliases, which Jest 30 removed.
  toBeCalled(): R;
  toReturn(): R;
  toBeCalledTimes(times: number): R;
  toReturnTimes(times: number): R;
  toBeCalledWith(...args: ReadonlyArray<Jest$Unchecked>): R;
  lastCalledWith(...args: ReadonlyArray<Jest$Unchecked>): R;
  nthCalledWith(nth: number, ...args: ReadonlyArray<Jest$Unchecked>): R;
  toReturnWith(value: Jest$Unchecked): R;
  lastReturnedWith(value: Jest$Unchecked): R;
  nthReturnedWith(nth: number, value: Jest$Unchecked): R;
  toThrowError(expected?: string | interface {}): R;
  // @endif

  // Those of @testing-library/jest-dom, since one libdef cannot add to the interface of another.
  toBeChecked(): R;
  toBeDisabled(): R;
  toBeEmptyDOMElement(): R;
  toBeEnabled(): R;
  toBeInTheDocument(): R;
  toBeInvalid(): R;
  toBePartiallyChecked(): R;
  toBeRequired(): R;
  toBeValid(): R;
  toBeVisible(): R;
  toHaveFocus(): R;
  toContainElement(element: interface {} | null): R;
  toContainHTML(html: string): R;
  toHaveAccessibleDescription(text?: string | interface {}): R;
  toHaveAccessibleErrorMessage(text?: string | interface {}): R;
  toHaveAccessibleName(text?: string | interface {}): R;
  toHaveAttribute(name: string, value?: unknown): R;
  toHaveClass(...namesThenOptions: ReadonlyArray<string | RegExp | Readonly<{ exact: boolean }>>): R;
  toHaveDisplayValue(value: string | RegExp | ReadonlyArray<string | RegExp>): R;
  toHaveFormValues(values: interface {}): R;
  toHaveRole(role: string): R;
  toHaveSelection(text?: string): R;
  toHaveStyle(css: string | interface {}): R;
  toHaveTextContent(text: string | RegExp, options?: Readonly<{ normalizeWhitespace: boolean }>): R;
  toHaveValue(value?: string | number | ReadonlyArray<string> | null): R;
}

declare interface JestExpectType extends JestMatchers<void> {
  readonly rejects: JestMatchers<Promise<void>>;
  readonly resolves: JestMatchers<Promise<void>>;
}

type JestAsymmetricEqualityType = interface { asymmetricMatch(value: unknown): boolean };
type JestMatcherResult = Readonly<{ pass: boolean, message?: () => string, ... }>;

type JestMatcherContext = {
  readonly customTesters: Array<Jest$Function>,
  readonly equals: (a: unknown, b: unknown, testers?: ReadonlyArray<Jest$Function>, strict?: boolean) => boolean,
  readonly expand?: boolean,
  readonly isNot: boolean,
  readonly promise: '' | 'rejects' | 'resolves',
  readonly utils: { readonly [name: string]: Jest$Unchecked },
  ...
};

type JestMatcher = (
  this: JestMatcherContext,
  received: Jest$Unchecked,
  ...expected: Array<Jest$Unchecked>
) => JestMatcherResult | Promise<JestMatcherResult>;

// A pattern stands in for a value of any type, also inside an object that the code under test builds.
declare interface Jest$Patterns {
  readonly arrayContaining: (items: ReadonlyArray<unknown>) => Jest$Unchecked;
  readonly arrayOf: (item: unknown) => Jest$Unchecked; // @only >=30
  readonly closeTo: (expected: number, digits?: number) => Jest$Unchecked;
  readonly objectContaining: (part: interface {}) => Jest$Unchecked;
  readonly stringContaining: (part: string) => Jest$Unchecked;
  readonly stringMatching: (pattern: string | RegExp) => Jest$Unchecked;
}

type Jest$State = {
  assertionCalls: number,
  currentTestName?: string,
  expectedAssertionsNumber: number | null,
  isExpectingAssertions: boolean,
  testPath?: string,
  ...
};

declare interface JestExpect extends Jest$Patterns {
  // Not `any`, or Flow would refuse `expect(object.method)` for taking a method off its object.
  (value: unknown): JestExpectType;
  readonly not: Jest$Patterns;
  addEqualityTesters(testers: ReadonlyArray<(this: JestMatcherContext, a: Jest$Unchecked, b: Jest$Unchecked, testers: Array<Jest$Function>) => boolean | void>): void;
  addSnapshotSerializer(serializer: Readonly<{ test: Jest$Function, print?: Jest$Function, serialize?: Jest$Function, ... }>): void;
  readonly any: (constructor: interface {}) => Jest$Unchecked;
  readonly anything: () => Jest$Unchecked;
  assertions(count: number): void;
  extend(matchers: { readonly [name: string]: JestMatcher }): void;
  getState(): Jest$State;
  hasAssertions(): void;
  setState(state: interface {}): void;
}

/** Ends a test, which fails if it is given a reason. */
type JestDoneFn = (reason?: unknown) => void;
type JestTestName = string | number | Jest$Function | Class<interface {}>;
type JestHook = (body: (done: JestDoneFn) => unknown, timeout?: number) => void;

// The rows of a table often differ in type, so their cells are not checked.
type Jest$Each = (
  table: ReadonlyArray<unknown>,
  ...cells: ReadonlyArray<unknown>
) => (name: JestTestName, body: Jest$Function, timeout?: number) => void;

declare interface Jest$Case {
  (name: JestTestName, body: (done: JestDoneFn) => unknown, timeout?: number): void;
  readonly each: Jest$Each;
  readonly failing: Jest$Case;
}

// An interface does not inherit a call signature, so each of these repeats it.
declare interface Jest$Cases extends Jest$Case {
  (name: JestTestName, body: (done: JestDoneFn) => unknown, timeout?: number): void;
  readonly only: Jest$Case;
  readonly skip: Jest$Case;
}

declare interface JestTest extends Jest$Cases {
  (name: JestTestName, body: (done: JestDoneFn) => unknown, timeout?: number): void;
  readonly concurrent: Jest$Cases;
  readonly todo: (name: string) => void;
}

declare interface Jest$Block {
  (name: JestTestName, body: () => unknown): void;
  readonly each: Jest$Each;
}

declare interface JestDescribe extends Jest$Block {
  (name: JestTestName, body: () => unknown): void;
  readonly only: Jest$Block;
  readonly skip: Jest$Block;
}

type FakeableAPI =
  | 'Date' | 'hrtime' | 'nextTick' | 'performance' | 'queueMicrotask' // @only <30
  | 'Date' | 'hrtime' | 'nextTick' | 'performance' | 'queueMicrotask' | 'Temporal' // @only >=30
  | 'requestAnimationFrame' | 'cancelAnimationFrame' | 'requestIdleCallback' | 'cancelIdleCallback'
  | 'setImmediate' | 'clearImmediate' | 'setInterval' | 'clearInterval' | 'setTimeout' | 'clearTimeout';

type FakeTimersConfig = Readonly<{
  advanceTimers?: boolean | number,
  doNotFake?: ReadonlyArray<FakeableAPI>,
  legacyFakeTimers?: boolean,
  now?: number | Date,
  timerLimit?: number,
}>;

// Unlike a tuple of arguments, a plain function fits where more arguments are passed.
type Jest$Lenient<A, R> =
  A extends Readonly<[]> ? (...ignored: ReadonlyArray<unknown>) => R :
  A extends Readonly<[infer X]> ? (x: X) => R :
  A extends Readonly<[infer X, infer Y]> ? (x: X, y: Y) => R :
  A extends Readonly<[infer X, infer Y, infer Z]> ? (x: X, y: Y, z: Z) => R :
  interface {};

// Code written for flow-typed's definition names the promise's value, not the promise:
// `jest.fn<[], string>().mockResolvedValue('a')`. In `JestMockFn` itself, this would make Flow hang.
type Jest$Resolving<A extends ReadonlyArray<unknown>, R> = Promise<empty> extends R ? interface {} : {
  readonly mockResolvedValue: (value: R) => JestMockFn<A, Promise<R>>,
  readonly mockResolvedValueOnce: (value: R) => JestMockFn<A, Promise<R>>,
  ...
};

// Where to look up the name `K`. A computed name can't be checked.
type Jest$Owner<O, K> = K extends string ? (string extends K ? Jest$Unchecked : O) : Jest$Unchecked;

// What a test may give in place of a result: tests often fake only the part of an object that is used.
// A result of `void` may be anything, and so may `empty`, which a type parameter of the method becomes.
type Jest$Fake<R> =
  (() => R) extends (() => void) ? unknown :
  R extends string | number | boolean | null | void ? R :
  R extends Promise<infer V> ? Promise<Jest$Fake<V>> :
  R extends ReadonlyArray<infer V> ? ReadonlyArray<number extends R['length'] ? Jest$Fake<V> : unknown> :
  R extends (...args: ReadonlyArray<empty>) => unknown ? interface {} :
  R extends { ... } ? ({} extends Jest$FakeFields<R> ? R | Jest$FakeFields<R> : interface {}) :
  R | interface {};
type Jest$FakeFields<R> = Readonly<{ [K in keyof R]?: (() => R[K]) extends (() => empty) ? unknown : Jest$Fake<R[K]> }>;

// These read `F` as a method, because Flow refuses to take a method off its class.
type Jest$ResultOf<F> = { method: F } extends interface { method(...args: ReadonlyArray<empty>): infer R } ? R : unknown;
// False for overloads and for generic arguments, which one signature cannot stand for.
type Jest$HasOneSignature<F> =
  { method: F } extends interface { method(x: infer X, y: infer Y, z: infer Z, ...rest: ReadonlyArray<empty>): unknown }
    ? (((x: X, y: Y, z: Z, ...rest: ReadonlyArray<unknown>) => Jest$Unchecked) extends F ? true : false)
    : false;

// A mock with the signature of `F`, unless it has none, or never returns, like `process.exit`.
type Jest$MockOf<F> =
  Jest$HasOneSignature<F> extends false ? JestMockFn<Jest$Unchecked, Jest$Unchecked> :
  { method: F } extends interface { method(...args: infer A extends ReadonlyArray<unknown>): infer R }
    ? (
      (() => R) extends (() => empty) ? JestMockFn<Jest$Unchecked, Jest$Unchecked> :
      ((...args: A) => R) extends F ? Jest$Spy<A, R, Jest$Fake<Jest$ResultOf<F>>> :
      JestMockFn<Jest$Unchecked, Jest$Unchecked>
    )
    : JestMockFn<Jest$Unchecked, Jest$Unchecked>;

declare interface JestObjectType {
  /** Makes a mock function. */
  readonly fn: (<A extends ReadonlyArray<unknown> = Jest$Unchecked, R = Jest$Unchecked>(
    implementation?: void,
  ) => Jest$Resolving<A, R> & JestMockFn<A, R> & Jest$Lenient<A, R>) &
    // `JestMockFn` must come first here, or Flow would not infer `A` and `R` from the type that is expected.
    (<A extends ReadonlyArray<unknown> = Jest$Unchecked, R = Jest$Unchecked>(
      implementation?: (...args: A) => R,
    ) => JestMockFn<A, R> & Jest$Lenient<A, R>);
  // The look-up in the result is what checks the name, since `keyof` leaves out an instance's methods.
  /** Replaces a method with a mock that calls it. */
  spyOn<O extends interface {}, const K extends string>(object: O, method: K): Jest$Owner<O, K>[K] extends unknown ? Jest$MockOf<Jest$Owner<O, K>[K]> : empty;
  spyOn<O extends interface {}, const K extends string>(object: O, property: K, accessor: 'get'): Jest$Spy<[], Jest$Owner<O, K>[K], Jest$Fake<Jest$Owner<O, K>[K]>>;
  spyOn(object: interface {}, property: string, accessor: 'set'): JestMockFn<Jest$Unchecked, Jest$Unchecked>;
  isMockFunction(value: unknown): boolean;
  /** Gives its argument, as something that `mock` has replaced. */
  mocked(source: (...args: ReadonlyArray<empty>) => unknown, options?: Readonly<{ shallow?: boolean }>): JestMockFn<Jest$Unchecked, Jest$Unchecked> & { [member: string]: Jest$Unchecked };
  mocked(source: interface {}, options?: Readonly<{ shallow?: boolean }>): Jest$Unchecked;
  replaceProperty(object: interface {}, key: string, value: unknown): interface { replaceValue(value: unknown): unknown, restore(): void };
  clearAllMocks(): JestObjectType;
  resetAllMocks(): JestObjectType;
  restoreAllMocks(): JestObjectType;

  /** Replaces a module with the factory's result, or with an automatic mock. */
  mock(name: string, factory?: () => Jest$Unchecked, options?: Readonly<{ virtual?: boolean }>): JestObjectType;
  doMock(name: string, factory?: () => Jest$Unchecked, options?: Readonly<{ virtual?: boolean }>): JestObjectType;
  unstable_mockModule(name: string, factory?: () => Jest$Unchecked, options?: Readonly<{ virtual?: boolean }>): JestObjectType;
  unmock(name: string): JestObjectType;
  dontMock(name: string): JestObjectType;
  deepUnmock(name: string): JestObjectType;
  unstable_unmockModule(name: string): JestObjectType; // @only >=30
  setMock(name: string, exports: unknown): JestObjectType;
  createMockFromModule<T = Jest$Unchecked>(name: string): T;
  genMockFromModule<T = Jest$Unchecked>(name: string): T; // @only <30
  requireActual<T = Jest$Unchecked>(name: string): T;
  requireMock<T = Jest$Unchecked>(name: string): T;
  onGenerateMock(callback: (path: string, mock: Jest$Unchecked) => unknown): JestObjectType; // @only >=30
  autoMockOff(): JestObjectType;
  autoMockOn(): JestObjectType;
  disableAutomock(): JestObjectType;
  enableAutomock(): JestObjectType;
  resetModules(): JestObjectType;
  isolateModules(body: () => unknown): JestObjectType;
  isolateModulesAsync(body: () => Promise<unknown>): Promise<void>;

  /** Replaces the timers and the clock with ones that the test moves. */
  useFakeTimers(config?: FakeTimersConfig): JestObjectType;
  useRealTimers(): JestObjectType;
  advanceTimersByTime(milliseconds: number): void;
  advanceTimersByTimeAsync(milliseconds: number): Promise<void>;
  advanceTimersToNextFrame(): void; // @only >=30
  advanceTimersToNextTimer(steps?: number): void;
  advanceTimersToNextTimerAsync(steps?: number): Promise<void>;
  clearAllTimers(): void;
  runAllImmediates(): void;
  runAllTicks(): void;
  runAllTimers(): void;
  runOnlyPendingTimers(): void;
  runAllTimersAsync(): Promise<void>;
  runOnlyPendingTimersAsync(): Promise<void>;
  getRealSystemTime(): number;
  getTimerCount(): number;
  now(): number;
  setSystemTime(now?: number | Date): void;
  // @if >=30
  setTimerTickMode(config: Readonly<{ mode: 'manual' | 'nextAsync' | 'interval', delta?: number }>): JestObjectType;
  // @endif

  getSeed(): number;
  isEnvironmentTornDown(): boolean;
  // @if <30
  retryTimes(times: number, options?: Readonly<{ logErrorsBeforeRetry?: boolean }>): JestObjectType;
  // @else
  retryTimes(times: number, options?: Readonly<{ logErrorsBeforeRetry?: boolean, retryImmediately?: boolean, waitBeforeRetry?: number }>): JestObjectType;
  // @endif
  setTimeout(milliseconds: number): JestObjectType;
}

declare module '@jest/globals' {
  /** Mocks, modules and timers. */
  declare export const jest: JestObjectType;
  /** Starts an assertion about a value. */
  declare export const expect: JestExpect;
  /** Groups tests. */
  declare export const describe: JestDescribe;
  /** Declares a test. */
  declare export const test: JestTest;
  declare export const it: JestTest;
  declare export const beforeAll: JestHook;
  declare export const beforeEach: JestHook;
  declare export const afterEach: JestHook;
  declare export const afterAll: JestHook;
  declare export const fdescribe: Jest$Block;
  declare export const xdescribe: Jest$Block;
  declare export const fit: Jest$Case;
  declare export const xit: Jest$Case;
  declare export const xtest: Jest$Case;
}
