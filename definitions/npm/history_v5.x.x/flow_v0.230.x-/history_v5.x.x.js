declare module 'history' {
  declare export type Path = { pathname: string, search: string, hash: string };
  declare export type To = string | Readonly<Partial<Location<unknown>>>;

  /** Where the user is. */
  declare export type Location<out S = unknown> = Readonly<{ ...Path, state: S, key: string }>;

  declare export const Action: Readonly<{ Pop: 'POP', Push: 'PUSH', Replace: 'REPLACE' }>;
  declare export type HistoryAction = 'POP' | 'PUSH' | 'REPLACE';

  declare export type Update = Readonly<{ action: HistoryAction, location: Location<> }>;
  declare export type Transition = Readonly<{ ...Update, retry: () => void }>;
  declare export type Listener = (update: Update) => unknown;
  declare export type Blocker = (transition: Transition) => unknown;
  declare export type HashLocation = Location<>;
  declare export type Unregister = () => void;

  declare type Members = Readonly<{
    action: HistoryAction,
    location: Location<>,
    createHref: (to: To) => string,
    push: (to: To, state?: unknown) => void,
    replace: (to: To, state?: unknown) => void,
    go: (delta: number) => void,
    back: () => void,
    forward: () => void,
    listen: (listener: Listener) => Unregister,
    block: (blocker: Blocker) => Unregister,
  }>;

  /** A stack of locations, and the means to move in it. */
  declare export type History = Readonly<{ ...Members, ... }>;
  declare export type BrowserHistory = History;
  declare export type HashHistory = History;
  declare export type MemoryHistory = Readonly<{ ...Members, index: number, ... }>;

  declare export type BrowserHistoryOpts = Readonly<{ window?: interface {} }>;
  declare export type HashHistoryOpts = BrowserHistoryOpts;
  declare export type MemoryHistoryOpts = Readonly<{ initialEntries?: ReadonlyArray<To>, initialIndex?: number }>;

  /** A history that keeps the location in the browser's address. */
  declare export function createBrowserHistory(options?: BrowserHistoryOpts): BrowserHistory;

  /** A history that keeps the location after the `#` of the address. */
  declare export function createHashHistory(options?: HashHistoryOpts): HashHistory;

  /** A history that needs no browser. */
  declare export function createMemoryHistory(options?: MemoryHistoryOpts): MemoryHistory;

  declare export function createPath(location: Readonly<Partial<Location<unknown>>>): string;
  declare export function parsePath(path: string): Partial<Path>;
}

declare module 'history/browser' {
  import type { BrowserHistory } from 'history';
  declare export default BrowserHistory;
}

declare module 'history/hash' {
  import type { HashHistory } from 'history';
  declare export default HashHistory;
}
