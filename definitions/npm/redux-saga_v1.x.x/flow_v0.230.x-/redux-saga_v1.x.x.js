declare module 'redux-saga' {
  // any: Flow gives every `yield` of a generator one type, though each effect has its own result
  declare type Unchecked = any;

  /** A description of work for the middleware to do. */
  declare export type IEffect<out T = string, out P = Unchecked, out C = boolean> = {
    readonly type: T,
    readonly payload: P,
    readonly combinator: C,
    ...
  };
  declare export type Effect = IEffect<>;
  declare export type TakeEffect = IEffect<'TAKE'>;
  declare export type AllEffect = IEffect<'ALL'>;
  declare export type CancelledEffect = IEffect<'CANCELLED'>;

  /** A generator that yields effects and returns `T`. */
  declare export type Saga<out T = void> = Generator<unknown, T, Unchecked>;
  declare export type SagaIterator<out T = unknown> = Saga<T>;

  declare export type TEnd = { readonly type: '@@redux-saga/CHANNEL_END' };
  declare export type Predicate<in T> = (value: T) => unknown;
  declare export type SubPattern = string | symbol | Predicate<Unchecked>;
  declare export type Pattern = SubPattern | ReadonlyArray<SubPattern>;

  /** A saga that was started. */
  declare export type Task<out R = Unchecked> = {
    readonly isRunning: () => boolean,
    readonly isCancelled: () => boolean,
    readonly result: () => R | void,
    readonly error: () => unknown,
    readonly toPromise: () => Promise<R>,
    readonly cancel: () => void,
    readonly setContext: (values: { ... }) => void,
    ...
  };

  declare export type Buffer<T> = {
    readonly isEmpty: () => boolean,
    readonly put: (message: T) => void,
    readonly take: () => T | void,
    readonly flush: () => Array<T>,
    ...
  };

  declare export type TakeableChannel<out T> = { readonly take: (callback: (message: T | TEnd) => unknown) => void, ... };
  declare export type PuttableChannel<in T> = { readonly put: (message: T | TEnd) => void, ... };
  declare export type FlushableChannel<T> = { readonly flush: (callback: (messages: Array<T> | TEnd) => unknown) => void, ... };
  declare type Closable = { readonly close: () => void, ... };
  declare export type EventChannel<T> = TakeableChannel<T> & FlushableChannel<T> & Closable;
  declare export type Channel<T> = EventChannel<T> & PuttableChannel<T>;
  declare export type MulticastChannel<T> = PuttableChannel<T> &
    Closable & { readonly take: (callback: (message: T | TEnd) => unknown, matcher?: Predicate<T>) => void, ... };

  declare export type Unsubscribe = () => unknown;
  declare export type Emit<in T> = (message: T | TEnd) => void;
  declare export type Subscribe<T> = (emit: Emit<T>) => Unsubscribe;

  declare export type SagaMonitor = interface {
    readonly rootSagaStarted?: (info: Unchecked) => unknown,
    readonly effectTriggered?: (info: Unchecked) => unknown,
    readonly effectResolved?: (effectId: number, result: Unchecked) => unknown,
    readonly effectRejected?: (effectId: number, error: Unchecked) => unknown,
    readonly effectCancelled?: (effectId: number) => unknown,
    readonly actionDispatched?: (action: Unchecked) => unknown,
  };
  declare export type EffectMiddleware = (next: (effect: unknown) => void) => (effect: Unchecked) => unknown;

  declare export type SagaMiddlewareOptions<C = { ... }> = Readonly<{
    context?: C,
    channel?: MulticastChannel<Unchecked>,
    sagaMonitor?: SagaMonitor,
    effectMiddlewares?: ReadonlyArray<EffectMiddleware>,
    onError?: (error: Error, info: Readonly<{ sagaStack: string }>) => unknown,
  }>;
  declare export type RunSagaOptions<A = Unchecked, S = unknown> = Readonly<{
    ...SagaMiddlewareOptions<>,
    dispatch?: (action: A) => unknown,
    getState?: () => S,
  }>;

  declare type Running<out R> = $Iterator<unknown, R, empty>;

  declare export type SagaMiddleware<C = { ... }> = {
    (api: { readonly dispatch: Unchecked, readonly getState: () => unknown, ... }): (next: Unchecked) => (action: unknown) => Unchecked,
    /** Starts a saga. The store must have been made first. */
    readonly run: <Args extends ReadonlyArray<unknown>, R>(saga: (...args: Args) => Running<R>, ...args: Args) => Task<R>,
    readonly setContext: (values: { ... }) => void,
  };

  /** Makes the Redux middleware that runs sagas. */
  declare export default function createSagaMiddleware<C extends { ... } = { ... }>(
    options?: SagaMiddlewareOptions<C>,
  ): SagaMiddleware<C>;

  /** Starts a saga without a store. */
  declare export function runSaga<Args extends ReadonlyArray<unknown>, R>(
    options: RunSagaOptions<>,
    saga: (...args: Args) => Running<R>,
    ...args: Args
  ): Task<R>;

  /** A queue of messages between sagas. */
  declare export function channel<T = Unchecked>(buffer?: Buffer<T>): Channel<T>;

  /** A channel that an outside source of events fills. */
  declare export function eventChannel<T = Unchecked>(subscribe: Subscribe<T>, buffer?: Buffer<T>): EventChannel<T>;
  declare export function multicastChannel<T = Unchecked>(): MulticastChannel<T>;
  declare export function stdChannel<T = Unchecked>(): MulticastChannel<T>;

  declare export const buffers: Readonly<{
    none: <T = Unchecked>() => Buffer<T>,
    fixed: <T = Unchecked>(size?: number) => Buffer<T>,
    expanding: <T = Unchecked>(size?: number) => Buffer<T>,
    dropping: <T = Unchecked>(size?: number) => Buffer<T>,
    sliding: <T = Unchecked>(size?: number) => Buffer<T>,
  }>;

  /** Closes the channel that it is sent to. */
  declare export const END: TEnd;
  declare export const CANCEL: string;
  declare export const SAGA_LOCATION: string;
  declare export function isEnd(message: unknown): boolean;
  declare export function detach(effect: IEffect<'FORK'>): IEffect<'FORK'>;
}

declare module 'redux-saga/effects' {
  import type { Buffer, FlushableChannel, IEffect, Pattern, PuttableChannel, TakeableChannel, Task } from 'redux-saga';

  // any: which actions a pattern lets through, and what the store holds, are not known here
  declare type Unchecked = any;

  declare type Arguments = ReadonlyArray<unknown>;
  declare type Callback = (...args: ReadonlyArray<Unchecked>) => unknown;
  declare type Source = Pattern | TakeableChannel<unknown>;
  declare type Method<F> = Readonly<[unknown, F | string]> | Readonly<{ context: unknown, fn: F | string }>;
  declare type Group = ReadonlyArray<unknown> | { readonly [label: string]: unknown, ... };

  declare type Invoke<T> = {
    <Args extends Arguments>(fn: (...args: Args) => unknown, ...args: Args): IEffect<T>,
    <Args extends Arguments>(method: Method<(...args: Args) => unknown>, ...args: Args): IEffect<T>,
  };
  declare type Put = {
    (action: { readonly type: unknown, ... } | Callback, ...none: []): IEffect<'PUT'>,
    <T>(channel: PuttableChannel<T>, message: NoInfer<T>): IEffect<'PUT'>,
  };

  // The worker gets the further arguments first, and the action last.
  declare type Watch = (source: Source, worker: Callback, ...args: Arguments) => IEffect<'FORK'>;
  declare type TimedWatch = (milliseconds: number, source: Source, worker: Callback, ...args: Arguments) => IEffect<'FORK'>;

  /** Waits for an action that matches, or for a channel's next message. */
  declare export function take(source?: Source, pattern?: Pattern): IEffect<'TAKE'>;
  declare export function takeMaybe(source?: Source, pattern?: Pattern): IEffect<'TAKE'>;

  /** Starts the worker for every action that matches. */
  declare export const takeEvery: Watch;

  /** Like `takeEvery`, but cancels the worker that is still running. */
  declare export const takeLatest: Watch;

  /** Like `takeEvery`, but ignores actions while a worker runs. */
  declare export const takeLeading: Watch;
  declare export const throttle: TimedWatch;
  declare export const debounce: TimedWatch;

  /** Dispatches an action, or sends a message to a channel. */
  declare export const put: Put;
  declare export const putResolve: Put;

  /** Calls a function or a saga, and waits for its result. */
  declare export const call: Invoke<'CALL'>;

  /** Starts a task that the current one will wait for before it ends. */
  declare export const fork: Invoke<'FORK'>;

  /** Starts a task that is independent of the current one. */
  declare export const spawn: Invoke<'FORK'>;
  declare export function apply(context: unknown, fn: Callback | string, args?: Arguments): IEffect<'CALL'>;
  declare export function cps(fn: Callback | Method<Callback>, ...args: Arguments): IEffect<'CPS'>;
  declare export function retry<Args extends Arguments>(
    tries: number,
    milliseconds: number,
    fn: (...args: Args) => unknown,
    ...args: Args
  ): IEffect<'CALL'>;
  declare export function delay(milliseconds: number, value?: unknown): IEffect<'CALL'>;

  /** Reads from the state. */
  declare export function select(selector?: (state: Unchecked) => unknown, ...none: []): IEffect<'SELECT'>;
  declare export function select<Args extends Arguments>(
    selector: (state: Unchecked, ...args: Args) => unknown,
    ...args: Args
  ): IEffect<'SELECT'>;

  /** Runs effects side by side, and waits for them all. */
  declare export function all(effects: Group): IEffect<'ALL'>;

  /** Runs effects side by side, and cancels the rest when one ends. */
  declare export function race(effects: Group): IEffect<'RACE'>;
  declare export function join(tasks: Task<unknown> | ReadonlyArray<Task<unknown>>): IEffect<'JOIN'>;
  declare export function cancel(tasks?: Task<unknown> | ReadonlyArray<Task<unknown>>): IEffect<'CANCEL'>;
  declare export function cancelled(): IEffect<'CANCELLED'>;
  declare export function actionChannel(pattern: Pattern, buffer?: Buffer<Unchecked>): IEffect<'ACTION_CHANNEL'>;
  declare export function flush(channel: FlushableChannel<Unchecked>): IEffect<'FLUSH'>;
  declare export function getContext(key: string): IEffect<'GET_CONTEXT'>;
  declare export function setContext(values: { ... }): IEffect<'SET_CONTEXT'>;

  declare type EffectType =
    | 'TAKE' | 'PUT' | 'ALL' | 'RACE' | 'CALL' | 'CPS' | 'FORK' | 'JOIN' | 'CANCEL' | 'SELECT'
    | 'ACTION_CHANNEL' | 'CANCELLED' | 'FLUSH' | 'GET_CONTEXT' | 'SET_CONTEXT';
  declare export const effectTypes: Readonly<{ [T in EffectType]: T }>;
}
