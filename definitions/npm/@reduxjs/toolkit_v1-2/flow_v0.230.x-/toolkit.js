declare module '@reduxjs/toolkit' {
  import type {
    Action,
    ActionFromReducersMapObject,
    AnyAction,
    EnhancedDispatch,
    Middleware,
    Reducer,
    StateFromReducersMapObject,
    Store,
    StoreEnhancer,
  } from 'redux';
  import type { SelectorCreator } from 'reselect';

  declare export * from 'redux';
  declare export { createSelector } from 'reselect'; // @only <2
  declare export { createSelector, createSelectorCreator, lruMemoize, weakMapMemoize } from 'reselect'; // @only >=2

  // any: slices and thunks are written before the store, so only annotations can say what it holds
  declare type Unchecked = any;

  declare type Callback = (...args: ReadonlyArray<Unchecked>) => unknown;
  declare type Matcher = (action: Unchecked) => unknown;
  declare type Matchable = { readonly match: Matcher, ... } | Matcher;

  // Actions

  /** An action that carries a value. */
  declare export type PayloadAction<out P = void, out T = string, out M = Unchecked> = {
    readonly type: T,
    readonly payload: P,
    readonly meta?: M,
    ...
  };

  declare export type BaseActionCreator<A> = {
    readonly type: string,
    readonly match: (action: unknown) => implies action is A,
    ...
  };
  declare export type ActionCreatorWithPayload<P, T = string> = ((payload: P) => PayloadAction<P>) &
    BaseActionCreator<PayloadAction<P>>;
  declare export type ActionCreatorWithoutPayload<T = string> = (() => PayloadAction<void>) &
    BaseActionCreator<PayloadAction<void>>;

  declare type Prepared<R> = R & { readonly type: string, ... };
  declare export type ActionCreatorWithPreparedPayload<Args extends ReadonlyArray<unknown>, R> = ((
    ...args: Args
  ) => Prepared<R>) &
    BaseActionCreator<Prepared<R>>;

  /** Makes an action creator for a type. `prepare` turns its arguments into the payload. */
  declare export function createAction<P = Unchecked, T = string>(type: string, prepare?: void): ActionCreatorWithPayload<P>;
  declare export function createAction<F extends Callback>(
    type: string,
    prepare: F,
  ): ActionCreatorWithPreparedPayload<Parameters<F>, ReturnType<F>>;
  declare export function getType(creator: { readonly type: string, ... }): string; // @only <2

  // Reducers

  declare export type Draft<T> = T;

  /** Changes a draft of the state, or returns a new state. */
  declare export type CaseReducer<S = Unchecked, in A = AnyAction> = (state: S, action: A) => S | void;
  declare export type CaseReducers<S> = { readonly [type: string]: CaseReducer<S, Unchecked>, ... };

  declare export type ActionReducerMapBuilder<S> = {
    readonly addCase: {
      (type: string, reducer: CaseReducer<S, Unchecked>): ActionReducerMapBuilder<S>,
      <A>(creator: (...args: ReadonlyArray<empty>) => A, reducer: CaseReducer<S, NoInfer<A>>): ActionReducerMapBuilder<S>,
    },
    // @if >=2
    readonly addAsyncThunk: <R, Arg, Config>(
      thunk: AsyncThunk<R, Arg, Config>,
      reducers: AsyncReducers<S, NoInfer<R>, NoInfer<Arg>>,
    ) => ActionReducerMapBuilder<S>,
    // @endif
    readonly addMatcher: (matcher: Matcher, reducer: CaseReducer<S, Unchecked>) => ActionReducerMapBuilder<S>,
    readonly addDefaultCase: (reducer: CaseReducer<S, AnyAction>) => {},
  };

  declare type Cases<S> = ((builder: ActionReducerMapBuilder<S>) => unknown) | CaseReducers<S>; // @only <2
  declare type Cases<S> = (builder: ActionReducerMapBuilder<S>) => unknown; // @only >=2

  /** Makes a reducer from one case for each action, which may change the state in place. */
  declare export function createReducer<S>(
    initialState: (() => S) | S,
    cases: Cases<NoInfer<S>>,
    // @if <2
    matchers?: ReadonlyArray<Readonly<{ matcher: Matcher, reducer: CaseReducer<NoInfer<S>, Unchecked> }>>,
    defaultCase?: CaseReducer<NoInfer<S>, AnyAction>,
    // @endif
  ): Reducer<S, Action<>> & { readonly getInitialState: () => S, ... };

  declare export type SliceCaseReducers<S> = {
    readonly [name: string]: CaseReducer<S, Unchecked> | Readonly<{ reducer: CaseReducer<S, Unchecked>, prepare: Callback }>,
    ...
  };

  // The first test holds when the reducer leaves its action unannotated.
  declare type CreatorOf<A> = ReadonlyArray<A> extends ReadonlyArray<empty>
    ? ActionCreatorWithPayload<Unchecked>
    : ActionCreatorWithPayload<A extends { readonly payload: infer P, ... } ? P : A extends { readonly type: unknown, ... } ? void : A>;

  // The action creator that a slice makes for one of its reducers.
  declare type CreatorFor<R> = R extends { readonly prepare: (...args: infer Args extends ReadonlyArray<unknown>) => infer P, ... }
    ? ActionCreatorWithPreparedPayload<Args, P>
    : R extends (...args: infer Args) => unknown
      ? Args['length'] extends 0 | 1
        ? ActionCreatorWithoutPayload<>
        : CreatorOf<Args[1]>
      : Unchecked;

  // @if >=2
  declare type OnRoot<F> = F extends (state: empty, ...args: infer Args) => infer R
    ? (rootState: interface {}, ...args: Args) => R
    : empty;
  // @endif

  // @if <2
  declare export type Slice<S = Unchecked, R = Unchecked> = {
    readonly name: string,
    readonly reducer: Reducer<S, Action<>>,
    readonly actions: { [K in keyof R]: CreatorFor<R[K]> },
    readonly caseReducers: R,
    readonly getInitialState: () => S,
  };
  // @else
  declare export type Slice<S = Unchecked, R = Unchecked, Selectors = Unchecked> = {
    readonly reducerPath: string,
    readonly selectors: { [K in keyof Selectors]: OnRoot<Selectors[K]> },
    readonly getSelectors: (selectSlice?: (rootState: Unchecked) => S) => { [K in keyof Selectors]: OnRoot<Selectors[K]> },
    readonly selectSlice: (rootState: interface {}) => S,
    readonly injectInto: (reducer: interface {}, options?: { ... }) => Slice<S, R, Selectors>,
    readonly name: string,
    readonly reducer: Reducer<S, Action<>>,
    readonly actions: { [K in keyof R]: CreatorFor<R[K]> },
    readonly caseReducers: R,
    readonly getInitialState: () => S,
  };
  // @endif

  declare type SliceOptions<S> = Readonly<{
    name: string,
    initialState: (() => S) | S,
    extraReducers?: Cases<NoInfer<S>>,
    reducerPath?: string, // @only >=2
  }>;

  // @if >=2
  /** Makes a reducer, and an action creator for each of its cases. */
  declare export const createSlice: CreateSlice;

  declare type SliceSelectors<S> = { readonly [name: string]: (state: S, ...args: ReadonlyArray<Unchecked>) => unknown, ... };
  declare type CreateSlice = <S = Unchecked, R = {}, Selectors = {}>(
    options: Readonly<{
      ...SliceOptions<S>,
      reducers?: ((create: ReducerCreators<NoInfer<S>>) => R) | (SliceCaseReducers<NoInfer<S>> & R),
      selectors?: SliceSelectors<NoInfer<S>> & Selectors,
    }>,
  ) => Slice<S, R, Selectors>;

  declare type AsyncReducers<S, R, Arg> = Readonly<{
    pending?: CaseReducer<S, PendingAction<Arg>>,
    fulfilled?: CaseReducer<S, FulfilledAction<R, Arg>>,
    rejected?: CaseReducer<S, RejectedAction<Arg>>,
    settled?: CaseReducer<S, FulfilledAction<R, Arg> | RejectedAction<Arg>>,
  }>;

  declare export type ReducerCreators<S> = {
    readonly reducer: <P = Unchecked>(reducer: CaseReducer<S, PayloadAction<P>>) => CaseReducer<S, PayloadAction<P>>,
    readonly preparedReducer: <F extends Callback>(prepare: F, reducer: CaseReducer<S, Unchecked>) => { prepare: F },
    readonly asyncThunk: <R, Arg = Unchecked>(
      payloadCreator: (arg: Arg, api: ThunkAPI<>) => Promise<R> | R,
      config?: Readonly<{ ...AsyncReducers<S, NoInfer<R>, NoInfer<Arg>>, options?: AsyncThunkOptions<NoInfer<Arg>> }>,
    ) => {},
  };

  declare export const asyncThunkCreator: interface {};
  declare export function buildCreateSlice(options?: Readonly<{ creators?: Readonly<{ asyncThunk?: interface {} }> }>): CreateSlice;
  declare export const ReducerType: Readonly<{ reducer: string, reducerWithPrepare: string, asyncThunk: string }>;

  declare export type CombinedSliceReducer<S = Unchecked> = Reducer<S, Action<>> & {
    readonly inject: (slice: interface {}, options?: Readonly<{ overrideExisting?: boolean }>) => CombinedSliceReducer<S>,
    readonly withLazyLoadedSlices: <Lazy = unknown>() => CombinedSliceReducer<S>,
    readonly selector: {
      <F extends Callback>(selector: F, selectState?: Callback): F,
      /** The state behind the proxy that a selector is given. */
      readonly original: (state: S) => S,
    },
    ...
  };
  /** The part of the root state that a slice adds. Its key is not in the slice's type, so any key will do. */
  declare export type WithSlice<T> = { readonly [reducerPath: string]: T extends { readonly getInitialState: () => infer S, ... } ? S : unknown };
  // @endif

  // @if <2
  /** Makes a reducer, and an action creator for each of its cases. */
  declare export function createSlice<S = Unchecked, R extends { ... } = {}>(
    options: Readonly<{ ...SliceOptions<S>, reducers?: SliceCaseReducers<NoInfer<S>> & R }>,
  ): Slice<S, R>;
  // @else
  /** Joins slices into a reducer that can take more of them later. */
  declare export function combineSlices(...slices: ReadonlyArray<{ ... }>): CombinedSliceReducer<>;
  // @endif

  // The store

  declare type AnyMiddleware = Middleware<Unchecked, Unchecked, Unchecked>;
  declare type AnyEnhancer = (next: Unchecked) => unknown;

  declare class Sequence<T> extends Array<T> {
    constructor(...items: ReadonlyArray<T>): void;
    prepend(...items: ReadonlyArray<ReadonlyArray<T> | T>): Sequence<T>;
  }
  // @if <2
  declare export class MiddlewareArray extends Sequence<AnyMiddleware> {}
  declare export class EnhancerArray extends Sequence<AnyEnhancer> {}
  // @else
  declare export class Tuple extends Sequence<Unchecked> {}
  // @endif

  declare type ImmutableCheck = Readonly<{
    isImmutable?: (value: Unchecked) => boolean,
    ignoredPaths?: ReadonlyArray<string | RegExp>,
    warnAfter?: number,
  }>;
  declare type SerializableCheck = Readonly<{
    isSerializable?: (value: Unchecked) => boolean,
    getEntries?: (value: Unchecked) => ReadonlyArray<Readonly<[string, unknown]>>,
    ignoredActions?: ReadonlyArray<string>,
    ignoredActionPaths?: ReadonlyArray<string | RegExp>,
    ignoredPaths?: ReadonlyArray<string | RegExp>,
    ignoreState?: boolean,
    ignoreActions?: boolean,
    disableCache?: boolean,
    warnAfter?: number,
  }>;
  declare type CreatorCheck = Readonly<{ isActionCreator?: (action: unknown) => boolean }>;
  declare type AutoBatchOptions = Readonly<{
    type: 'tick' | 'timer' | 'raf' | 'callback',
    timeout?: number,
    queueNotification?: (notify: () => void) => unknown,
  }>;

  declare export type GetDefaultMiddleware = (
    options?: Readonly<{
      thunk?: boolean | Readonly<{ extraArgument: unknown }>,
      immutableCheck?: boolean | ImmutableCheck,
      serializableCheck?: boolean | SerializableCheck,
      actionCreatorCheck?: boolean | CreatorCheck,
    }>,
  ) => Sequence<AnyMiddleware>;
  declare export const getDefaultMiddleware: GetDefaultMiddleware; // @only <2

  declare export type DevToolsOptions = { readonly name?: string, readonly maxAge?: number, ... };

  declare type StoreOptions = Readonly<{
    devTools?: boolean | DevToolsOptions,
    // @if <2
    middleware?: ((getDefault: GetDefaultMiddleware) => ReadonlyArray<AnyMiddleware>) | ReadonlyArray<AnyMiddleware>,
    enhancers?: ((defaults: Sequence<AnyEnhancer>) => ReadonlyArray<AnyEnhancer>) | ReadonlyArray<AnyEnhancer>,
    // @else
    middleware?: (getDefault: GetDefaultMiddleware) => ReadonlyArray<AnyMiddleware>,
    duplicateMiddlewareCheck?: boolean,
    enhancers?: (
      getDefault: (options?: Readonly<{ autoBatch?: boolean | AutoBatchOptions }>) => Sequence<AnyEnhancer>,
    ) => ReadonlyArray<AnyEnhancer>,
    // @endif
  }>;

  declare export type EnhancedStore<S = Unchecked, A = Action<>> = Store<S, A, EnhancedDispatch<S, A>>;
  declare export type ThunkAction<out R, S, E = unknown, A = AnyAction> = (
    dispatch: ThunkDispatch<S, E, A>,
    getState: () => S,
    extraArgument: E,
  ) => R;
  declare export type ThunkDispatch<S, E = unknown, A = AnyAction> = EnhancedDispatch<S, A>;

  /** Makes a store with thunks, development checks and the browser's tools set up. */
  declare export function configureStore<S, A = Action<>>(
    options: Readonly<{ ...StoreOptions, reducer: Reducer<S, A>, preloadedState?: NoInfer<Preloaded<S>> }>,
  ): EnhancedStore<S, A>;
  declare export function configureStore<M extends { readonly [key: string]: (state: empty, action: empty) => unknown, ... }>(
    options: Readonly<{ ...StoreOptions, reducer: M, preloadedState?: NoInfer<Preloaded<StateFromReducersMapObject<M>>> }>,
  ): EnhancedStore<StateFromReducersMapObject<M>, ActionFromReducersMapObject<M>>;
  declare type Preloaded<S> = S extends { ... } ? Readonly<Partial<S>> : S;

  declare export function createImmutableStateInvariantMiddleware(options?: ImmutableCheck): AnyMiddleware;
  declare export function createSerializableStateInvariantMiddleware(options?: SerializableCheck): AnyMiddleware;
  declare export function createActionCreatorInvariantMiddleware(options?: CreatorCheck): AnyMiddleware;
  declare export function autoBatchEnhancer(options?: AutoBatchOptions): StoreEnhancer<Unchecked, Unchecked, Unchecked>;
  declare export function prepareAutoBatched<P = Unchecked>(): (payload: P) => { payload: P, meta: unknown };
  declare export const SHOULD_AUTOBATCH: string;
  // @if >=2
  declare export function createDynamicMiddleware(): Readonly<{
    middleware: AnyMiddleware,
    addMiddleware: (...middleware: ReadonlyArray<AnyMiddleware>) => void,
    withMiddleware: (...middleware: ReadonlyArray<AnyMiddleware>) => Action<>,
    instanceId: string,
  }>;
  // @endif

  // Thunks

  declare export type SerializedError = { name?: string, message?: string, stack?: string, code?: string };
  declare type Meta<Arg> = { readonly arg: Arg, readonly requestId: string, readonly requestStatus: string, ... };
  declare type PendingAction<Arg> = { readonly type: string, readonly payload: void, readonly meta: Meta<Arg>, ... };
  declare type FulfilledAction<R, Arg> = { readonly type: string, readonly payload: R, readonly meta: Meta<Arg>, ... };
  declare type RejectedAction<Arg, out Value = Unchecked> = {
    readonly type: string,
    readonly payload: Value,
    readonly error: SerializedError,
    readonly meta: Meta<Arg> & { readonly aborted: boolean, readonly condition: boolean, readonly rejectedWithValue: boolean, ... },
    ...
  };
  declare type Stage<A> = ((...args: ReadonlyArray<unknown>) => A) & BaseActionCreator<A>;

  // A thunk's `Config` may give the types of `state`, `extra` and `rejectValue`.
  declare type StateOf<Config> = Config extends { readonly state: infer S, ... } ? S : Unchecked;
  declare type ExtraOf<Config> = Config extends { readonly extra: infer E, ... } ? E : Unchecked;
  declare type RejectValueOf<Config> = Config extends { readonly rejectValue: infer V, ... } ? V : Unchecked;
  // A thunk that throws is rejected with no payload.
  declare type RejectedPayload<Config> = Config extends { readonly rejectValue: infer V, ... } ? V | void : Unchecked;

  declare type ThunkAPI<Config = unknown> = Readonly<{
    dispatch: EnhancedDispatch<StateOf<Config>, Action<>>,
    getState: () => StateOf<Config>,
    extra: ExtraOf<Config>,
    requestId: string,
    signal: Unchecked,
    abort: (reason?: string) => void,
    // Its result is `empty` so that returning it adds nothing to the type of the payload.
    rejectWithValue: (value: RejectValueOf<Config>, meta?: unknown) => empty,
    fulfillWithValue: <T>(value: T, meta?: unknown) => T,
  }>;

  declare export type AsyncThunkOptions<Arg = Unchecked, Config = unknown> = Readonly<{
    condition?: (arg: Arg, api: Readonly<{ getState: () => StateOf<Config>, extra: ExtraOf<Config> }>) => ?(boolean | Promise<?boolean>),
    dispatchConditionRejection?: boolean,
    idGenerator?: (arg: Arg) => string,
    serializeError?: (error: Unchecked) => unknown,
    getPendingMeta?: Callback,
  }>;

  declare class ThunkPromise<R, Arg> extends Promise<FulfilledAction<R, Arg> | RejectedAction<Arg>> {
    readonly abort: (reason?: string) => void;
    readonly unwrap: () => Promise<R>;
    readonly requestId: string;
    readonly arg: Arg;
  }

  declare export type AsyncThunk<R, Arg, Config = unknown> = {
    (arg: Arg, options?: Readonly<{ signal?: interface {} }>): (
      dispatch: Unchecked,
      getState: () => unknown,
      extra: unknown,
    ) => ThunkPromise<R, Arg>,
    readonly typePrefix: string,
    readonly pending: Stage<PendingAction<Arg>>,
    readonly fulfilled: Stage<FulfilledAction<R, Arg>>,
    readonly rejected: Stage<RejectedAction<Arg, RejectedPayload<Config>>>,
    readonly settled: (action: unknown) => boolean, // @only >=2
  };

  declare type Joined<A extends { ... }, B extends { ... }> = { ...$Exact<A>, ...$Exact<B> };
  declare type CreateAsyncThunk<Preset extends { ... } = {}> = {
    <R = Unchecked, Arg = Unchecked, Config extends { ... } = {}>(
      typePrefix: string,
      payloadCreator: (arg: Arg, api: ThunkAPI<NoInfer<Joined<Preset, Config>>>) => Promise<R> | R,
      options?: AsyncThunkOptions<NoInfer<Arg>, NoInfer<Joined<Preset, Config>>>,
    ): AsyncThunk<R, Arg, NoInfer<Joined<Preset, Config>>>,
    readonly withTypes: <Config extends { ... } = {}>() => CreateAsyncThunk<Joined<Preset, Config>>,
  };

  /** Makes a thunk that dispatches `pending`, and then `fulfilled` or `rejected`. */
  declare export const createAsyncThunk: CreateAsyncThunk<>;
  declare export function unwrapResult<R>(action: { readonly payload: R, ... }): R;
  declare export function miniSerializeError(error: unknown): SerializedError;

  declare type StageTest = ((thunk: { readonly typePrefix: string, ... }, ...more: ReadonlyArray<{ ... }>) => (action: unknown) => boolean) &
    ((action: Action<>) => boolean) &
    (() => (action: unknown) => boolean);
  declare export const isAsyncThunkAction: StageTest;
  declare export const isPending: StageTest;
  declare export const isFulfilled: StageTest;
  declare export const isRejected: StageTest;
  declare export const isRejectedWithValue: StageTest;
  declare export function isAllOf(...matchers: ReadonlyArray<Matchable>): (action: unknown) => boolean;
  declare export function isAnyOf(...matchers: ReadonlyArray<Matchable>): (action: unknown) => boolean;

  // Entities

  declare export type EntityId = string | number;
  declare export type EntityState<T, Id = Unchecked> = { ids: Array<Id>, entities: { [id: Id]: T }, ... };
  declare export type Update<T, Id = EntityId> = Readonly<{ id: Id, changes: Readonly<Partial<T>> }>;

  // Each serves as a case reducer, given an action, and as a plain function, given the value.
  declare type Operation<in V> = <S extends { readonly ids: ReadonlyArray<unknown>, ... }>(
    state: S,
    value: PayloadAction<V> | V,
  ) => S;
  declare type Entities<T> = ReadonlyArray<T> | { readonly [id: Unchecked]: T, ... };

  declare export type EntityAdapter<T, Id = Unchecked> = Readonly<{
    selectId: (entity: T) => Id,
    sortComparer: false | ((a: T, b: T) => number),
    getInitialState: <Extra extends { ... } = {}>(
      extra?: Extra,
      entities?: Entities<T>, // @only >=2
    ) => EntityState<T, Id> & Extra,
    getSelectors: <Root = Unchecked>(
      selectState?: (state: Root) => { readonly ids: ReadonlyArray<unknown>, ... },
      options?: Readonly<{ createSelector?: unknown }>, // @only >=2
    ) => Readonly<{
      selectIds: (state: Root) => Array<Id>,
      selectEntities: (state: Root) => { [id: Id]: T },
      selectAll: (state: Root) => Array<T>,
      selectTotal: (state: Root) => number,
      selectById: (state: Root, id: Id) => T | void,
    }>,
    addOne: Operation<T>,
    setOne: Operation<T>,
    upsertOne: Operation<T>,
    addMany: Operation<Entities<T>>,
    setMany: Operation<Entities<T>>,
    setAll: Operation<Entities<T>>,
    upsertMany: Operation<Entities<T>>,
    updateOne: Operation<Update<T>>,
    updateMany: Operation<ReadonlyArray<Update<T>>>,
    removeOne: Operation<EntityId>,
    removeMany: Operation<ReadonlyArray<EntityId>>,
    removeAll: Operation<unknown>,
  }>;

  /** Makes reducers and selectors for a collection that is kept by id. */
  declare export function createEntityAdapter<T = Unchecked, Id = Unchecked>(
    options?: Readonly<{ selectId?: (entity: T) => Id, sortComparer?: false | ((a: T, b: T) => number) }>,
  ): EntityAdapter<T, Id>;

  // Listeners

  declare type TaskResult<T> = Readonly<{ status: 'ok', value: T }> | Readonly<{ status: 'rejected' | 'cancelled', error: unknown }>;
  declare type Pausable = Readonly<{
    signal: Unchecked,
    delay: (milliseconds: number) => Promise<void>,
    pause: <T>(promise: Promise<T>) => Promise<T>,
  }>;
  declare type ListenerPredicate<S> = (action: Unchecked, state: S, originalState: S) => unknown;

  declare export type ListenerEffectAPI<S = Unchecked, D = unknown, Extra = Unchecked> = Readonly<{
    ...Pausable,
    dispatch: EnhancedDispatch<S, Action<>>,
    getState: () => S,
    getOriginalState: () => S,
    extra: Extra,
    condition: (predicate: ListenerPredicate<S>, timeout?: number) => Promise<boolean>,
    /** Waits for an action. It gives the action, the state and the state before, or `null` after the timeout. */
    take: ((predicate: ListenerPredicate<S>, timeout?: void) => Promise<[AnyAction, S, S]>) &
      ((predicate: ListenerPredicate<S>, timeout: number) => Promise<[AnyAction, S, S] | null>),
    fork: <T>(
      task: (api: Pausable) => Promise<T> | T,
      options?: Readonly<{ autoJoin?: boolean }>,
    ) => Readonly<{ result: Promise<TaskResult<T>>, cancel: () => void }>,
    subscribe: () => void,
    unsubscribe: () => void,
    cancelActiveListeners: () => void,
    // @if >=2
    cancel: () => void,
    throwIfCancelled: () => void,
    // @endif
  }>;

  declare type Listening<S, out R, Extra = Unchecked> = {
    <A = Unchecked>(
      options: Readonly<{
        actionCreator?: (...args: ReadonlyArray<empty>) => A,
        type?: string,
        matcher?: Matcher,
        predicate?: ListenerPredicate<S>,
        effect: (action: NoInfer<A>, api: ListenerEffectAPI<S, unknown, Extra>) => unknown,
        cancelActive?: boolean,
      }>,
    ): R,
    readonly withTypes: <State = Unchecked, D = unknown, Given = Extra>() => Listening<State, R, Given>, // @only >=2
  };

  /** Makes a middleware that runs effects after the actions they listen for. */
  declare export function createListenerMiddleware<S = Unchecked>(
    options?: Readonly<{ extra?: unknown, onError?: (error: unknown, info: Readonly<{ raisedBy: string }>) => unknown }>,
  ): Readonly<{
    middleware: AnyMiddleware,
    startListening: Listening<S, (options?: Readonly<{ cancelActive?: boolean }>) => void>,
    stopListening: Listening<S, boolean>,
    clearListeners: () => void,
  }>;
  declare export const addListener: Listening<Unchecked, Action<>> & BaseActionCreator<Action<>>;
  declare export const removeListener: Listening<Unchecked, Action<>> & BaseActionCreator<Action<>>;
  declare export const clearAllListeners: ActionCreatorWithoutPayload<>;
  declare export class TaskAbortError {
    constructor(code?: string): void;
    name: string;
    message: string;
    code: string | void;
  }

  // Drafts, and the rest

  declare export const createDraftSafeSelector: SelectorCreator<>;
  // @if >=2
  declare export function createDraftSafeSelectorCreator(memoize: interface {}, ...options: ReadonlyArray<unknown>): SelectorCreator<>;
  // @endif
  declare export function createNextState<S>(state: S, recipe: (draft: S) => NoInfer<S> | void): S;
  declare export function current<T>(draft: T): T;
  declare export function original<T>(draft: T): T | void;
  declare export function freeze<T>(value: T, deep?: boolean): T;
  declare export function nanoid(size?: number): string;
  declare export function findNonSerializableValue(
    value: unknown,
    path?: string,
    isSerializable?: (value: unknown) => boolean,
  ): false | { keyPath: string, value: unknown };
  // @if <2
  declare export function isAction(value: unknown): implies value is Action<string>;
  declare export function isPlainObject(value: unknown): boolean;
  // @else
  declare export function formatProdErrorMessage(code: number): string;
  // @endif
  declare export function isActionCreator(value: unknown): boolean;
  declare export function isDraft(value: unknown): boolean;
  declare export function isFluxStandardAction(value: unknown): boolean;
  declare export function isImmutableDefault(value: unknown): boolean;
  declare export function isPlain(value: unknown): boolean;
}

declare module '@reduxjs/toolkit/query' {
  import type { Action, EnhancedDispatch, Middleware, Reducer } from 'redux';

  // any: what a server sends, and the hooks that are named after endpoints, cannot be known from types
  declare type Unchecked = any;

  declare type Callback = (...args: ReadonlyArray<Unchecked>) => unknown;
  declare type Thunk<out R> = (dispatch: Unchecked, getState: () => unknown, extra: unknown) => R;
  declare type Tag = string | Readonly<{ type: string, id?: string | number }>;
  declare type Tags<R, Arg> = ((result: R | void, error: Unchecked, arg: Arg, meta: Unchecked) => ReadonlyArray<?Tag>) | ReadonlyArray<?Tag>;

  declare export type BaseQueryApi = Readonly<{
    signal: Unchecked,
    dispatch: Unchecked,
    getState: () => Unchecked,
    extra: Unchecked,
    endpoint: string,
    type: 'query' | 'mutation',
    forced?: boolean,
    ...
  }>;
  declare export type BaseQueryFn = (args: Unchecked, api: BaseQueryApi, extraOptions: Unchecked) => Unchecked;

  /** The changes that an update made to the cache. */
  declare export type PatchCollection = Readonly<{ patches: Array<Patch>, inversePatches: Array<Patch>, undo: () => void }>;
  declare type Patch = { op: 'add' | 'remove' | 'replace', path: Array<string | number>, value?: unknown };

  declare type Loaded<out R> = Readonly<{ data: R, meta: Unchecked }>;
  declare type Lifecycle<R> = Readonly<{
    dispatch: EnhancedDispatch<Unchecked, Action<>>,
    getState: () => Unchecked,
    extra: Unchecked,
    requestId: string,
    getCacheEntry: () => RequestState<R>,
    /** Only a query has it. */
    updateCachedData: (recipe: (draft: R) => unknown) => PatchCollection,
  }>;

  declare type Definition<R, Arg> = Readonly<{
    query?: (arg: Arg) => unknown,
    queryFn?: (arg: Arg, api: BaseQueryApi, extraOptions: Unchecked, baseQuery: (args: unknown) => Unchecked) => unknown,
    transformResponse?: (response: Unchecked, meta: Unchecked, arg: Arg) => Promise<R> | R,
    transformErrorResponse?: Callback,
    onQueryStarted?: (
      arg: Arg,
      api: Readonly<{ ...Lifecycle<R>, queryFulfilled: Promise<Loaded<R>> }>,
    ) => unknown,
    onCacheEntryAdded?: (
      arg: Arg,
      api: Readonly<{ ...Lifecycle<R>, cacheDataLoaded: Promise<Loaded<R>>, cacheEntryRemoved: Promise<void> }>,
    ) => unknown,
    extraOptions?: unknown,
    structuralSharing?: boolean,
    // @if >=2
    argSchema?: unknown,
    responseSchema?: unknown,
    rawResponseSchema?: unknown,
    errorResponseSchema?: unknown,
    rawErrorResponseSchema?: unknown,
    metaSchema?: unknown,
    skipSchemaValidation?: boolean | ReadonlyArray<string>,
    onSchemaFailure?: Callback,
    catchSchemaFailure?: Callback,
    // @endif
  }>;
  declare type QueryDefinition<R, Arg> = Readonly<{
    ...Definition<R, Arg>,
    providesTags?: Tags<R, Arg>,
    keepUnusedDataFor?: number,
    serializeQueryArgs?: (args: Readonly<{ queryArgs: Arg, endpointName: string, endpointDefinition: interface {} }>) => unknown,
    merge?: (
      cached: R,
      response: R,
      request: Readonly<{ arg: Arg, baseQueryMeta: Unchecked, requestId: string, fulfilledTimeStamp: number }>,
    ) => unknown,
    forceRefetch?: (
      args: Readonly<{ currentArg: Arg | void, previousArg: Arg | void, state: Unchecked, endpointState?: Unchecked }>,
    ) => unknown,
  }>;

  declare export opaque type SkipToken;
  declare export const skipToken: SkipToken;
  declare export const skipSelector: SkipToken; // @only <2

  /** Where a request stands. */
  declare export type RequestState<out R> = Readonly<{
    data: R | void,
    error: Unchecked,
    status: 'uninitialized' | 'pending' | 'fulfilled' | 'rejected',
    isUninitialized: boolean,
    isLoading: boolean,
    isSuccess: boolean,
    isError: boolean,
    originalArgs: Unchecked,
    requestId?: string,
    endpointName?: string,
    startedTimeStamp?: number,
    fulfilledTimeStamp?: number,
  }>;
  declare export type SubscriptionOptions = Readonly<{
    pollingInterval?: number,
    skipPollingIfUnfocused?: boolean,
    refetchOnFocus?: boolean,
    refetchOnReconnect?: boolean,
  }>;
  declare export type QueryState<R> = Readonly<{
    ...RequestState<R>,
    currentData: R | void,
    isFetching: boolean,
    refetch: () => Request<R>,
  }>;

  declare class Request<R> extends Promise<{ readonly data?: R, readonly error?: Unchecked, ... }> {
    readonly unwrap: () => Promise<R>;
    readonly abort: () => void;
    readonly refetch: () => Request<R>;
    readonly unsubscribe: () => void;
    readonly reset: () => void;
    readonly requestId: string;
  }

  declare type Matchers = Readonly<{
    name: string,
    matchPending: (action: unknown) => boolean,
    matchFulfilled: (action: unknown) => boolean,
    matchRejected: (action: unknown) => boolean,
  }>;
  declare type Refetching = Readonly<{
    refetchOnFocus?: boolean,
    refetchOnReconnect?: boolean,
    refetchOnMountOrArgChange?: boolean | number,
  }>;
  declare type HookOptions = Readonly<{ ...Refetching, ...SubscriptionOptions, skip?: boolean }>;

  // The hooks exist only on an API that `@reduxjs/toolkit/query/react` made.
  declare export type QueryEndpoint<R, Arg> = Readonly<{
    ...Matchers,
    initiate: (arg: Arg, options?: { ... }) => Thunk<Request<R>>,
    select: (arg: Arg | SkipToken) => (state: interface {}) => RequestState<R>,
    useQuery: ((arg: Arg | SkipToken, options?: HookOptions) => QueryState<R>) &
      (<Selected extends { ... }>(
        arg: Arg | SkipToken,
        options: Readonly<{ ...HookOptions, selectFromResult: (state: QueryState<R>) => Selected }>,
      ) => Selected & Readonly<{ refetch: () => Request<R> }>),
    useQueryState: (arg: Arg | SkipToken, options?: { ... }) => QueryState<R>,
    useQuerySubscription: (arg: Arg | SkipToken, options?: HookOptions) => Readonly<{ refetch: () => Request<R> }>,
    useLazyQuery: (options?: HookOptions) => [(arg: Arg, preferCache?: boolean) => Request<R>, QueryState<R>, { lastArg: Arg }],
  }>;
  declare export type MutationEndpoint<R, Arg> = Readonly<{
    ...Matchers,
    initiate: (arg: Arg, options?: { ... }) => Thunk<Request<R>>,
    select: (request: unknown) => (state: interface {}) => RequestState<R>,
    useMutation: (
      options?: Readonly<{ fixedCacheKey?: string, selectFromResult?: Callback }>,
    ) => [(arg: Arg) => Request<R>, Readonly<{ ...RequestState<R>, reset: () => void }>],
  }>;

  declare export type EndpointBuilder = Readonly<{
    query: <R = Unchecked, Arg = Unchecked>(definition: QueryDefinition<R, Arg>) => QueryEndpoint<R, Arg>,
    mutation: <R = Unchecked, Arg = Unchecked>(
      definition: Readonly<{ ...Definition<R, Arg>, invalidatesTags?: Tags<R, Arg> }>,
    ) => MutationEndpoint<R, Arg>,
    // @if >=2
    infiniteQuery: <R = Unchecked, Arg = Unchecked, Page = Unchecked>(
      definition: Readonly<{ ...QueryDefinition<Unchecked, Unchecked>, infiniteQueryOptions: { readonly [option: string]: Unchecked } }>,
    ) => Unchecked,
    // @endif
  }>;

  /** The reducer, middleware and endpoints of an API. Its `use…Query` hooks are not checked; those of `endpoints` are. */
  declare export type Api<E, out Path = string> = {
    readonly reducerPath: Path,
    readonly reducer: Reducer<{ ... }, Action<>>,
    readonly middleware: Middleware<Unchecked, Unchecked, Unchecked>,
    readonly endpoints: E,
    readonly injectEndpoints: <More>(
      options: Readonly<{ endpoints: (build: EndpointBuilder) => More, overrideExisting?: boolean | 'throw' }>,
    ) => Api<E & More, Path>,
    readonly enhanceEndpoints: (options: Readonly<{ addTagTypes?: ReadonlyArray<string>, endpoints?: { ... } }>) => Api<E, Path>,
    readonly util: {
      readonly invalidateTags: (tags: ReadonlyArray<?Tag>) => Action<>,
      readonly resetApiState: () => Action<>,
      readonly updateQueryData: (endpoint: string, arg: unknown, recipe: Callback, updateTags?: boolean) => Thunk<PatchCollection>,
      readonly [name: string]: Unchecked,
    },
    readonly [hook: string]: Unchecked,
  };

  // The path stays a literal, because Flow refuses any other computed key in `{ a, [api.reducerPath]: … }`.
  declare type CreateApi = <E, const Path extends string = 'api'>(
    options: Readonly<{
      ...Refetching,
      baseQuery: BaseQueryFn,
      endpoints: (build: EndpointBuilder) => E,
      reducerPath?: Path,
      tagTypes?: ReadonlyArray<string>,
      keepUnusedDataFor?: number,
      serializeQueryArgs?: Callback,
      extractRehydrationInfo?: Callback,
      // @if >=2
      invalidationBehavior?: 'delayed' | 'immediately',
      skipSchemaValidation?: boolean | ReadonlyArray<string>,
      onSchemaFailure?: Callback,
      catchSchemaFailure?: Callback,
      // @endif
    }>,
  ) => Api<E, Path>;

  /** Describes a server's endpoints, and makes what fetches and caches them. */
  declare export const createApi: CreateApi;
  declare export function buildCreateApi(...modules: ReadonlyArray<interface {}>): CreateApi;
  declare export function coreModule(options?: { ... }): interface {};
  declare export const coreModuleName: symbol;

  /** Makes a base query that uses `fetch`. It takes the options of `fetch` too. */
  declare export function fetchBaseQuery(options?: {
    readonly baseUrl?: string,
    readonly timeout?: number,
    readonly prepareHeaders?: (headers: Unchecked, api: BaseQueryApi) => unknown,
    readonly paramsSerializer?: (params: Unchecked) => string,
    readonly validateStatus?: Callback,
    readonly fetchFn?: Callback,
    ...
  }): BaseQueryFn;
  declare export function fakeBaseQuery<Error = unknown>(): BaseQueryFn;
  declare export const retry: {
    (baseQuery: BaseQueryFn, options?: Readonly<{ maxRetries?: number, backoff?: Callback, retryCondition?: Callback }>): BaseQueryFn,
    readonly fail: (error: unknown, meta?: unknown) => empty,
  };

  /** Turns on refetching on focus and on reconnection. */
  declare export function setupListeners(dispatch: (action: empty) => unknown, handler?: Callback): () => void;
  declare export function defaultSerializeQueryArgs(args: { readonly endpointName: string, ... }): string;
  declare export function copyWithStructuralSharing<T>(previous: unknown, next: T): T;
  declare export const QueryStatus: Readonly<{ [S in RequestState<unknown>['status']]: S }>;
  // @if >=2
  declare export function createApiActionSanitizer(...args: ReadonlyArray<unknown>): <A>(action: A) => A;
  declare export class NamedSchemaError extends Error {
    readonly issues: ReadonlyArray<unknown>;
    readonly value: unknown;
    readonly schemaName: string;
  }
  // @endif
}

declare module '@reduxjs/toolkit/query/react' {
  declare export * from '@reduxjs/toolkit/query';

  /** Gives an API a store of its own, in an application that has none. */
  declare export const ApiProvider: React.ComponentType<
    Readonly<{ api: { readonly reducerPath: string, ... }, setupListeners?: unknown, context?: unknown, children?: React.Node }>,
  >;
  declare export function reactHooksModule(options?: { ... }): interface {};
  declare export const reactHooksModuleName: symbol;
  declare export const UNINITIALIZED_VALUE: symbol; // @only >=2
}
