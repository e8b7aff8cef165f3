declare module 'history' {
  // any: each entry's state is whatever the code that pushed it chose
  declare type State = any;

  /** Where the user is. */
  declare export type Location<out S = State> = Readonly<{
    pathname: string,
    search: string,
    hash: string,
    state: S,
    key?: string,
  }>;
  declare export type To = string | Readonly<Partial<Location<unknown>>>;
  declare export type Action = 'POP' | 'PUSH' | 'REPLACE';
  declare export type Listener = (location: Location<>, action: Action) => unknown;
  declare export type Blocker = (location: Location<>, action: Action) => ?(string | boolean);

  declare type Confirm = (message: string, callback: (allowed: boolean) => void) => unknown;
  declare export type HashLocation = Location<>;
  declare export type Unregister = () => void;

  declare type Members = Readonly<{
    action: Action,
    length: number,
    location: Location<>,
    createHref: (location: Readonly<Partial<Location<unknown>>>) => string,
    push: (to: To, state?: unknown) => void,
    replace: (to: To, state?: unknown) => void,
    go: (delta: number) => void,
    goBack: () => void,
    goForward: () => void,
    listen: (listener: Listener) => Unregister,
    block: (prompt?: string | boolean | Blocker) => Unregister,
  }>;

  /** A stack of locations, and the means to move in it. */
  declare export type History = Readonly<{ ...Members, ... }>;
  declare export type BrowserHistory = History;
  declare export type HashHistory = History;
  declare export type MemoryHistory = Readonly<{
    ...Members,
    index: number,
    entries: ReadonlyArray<Location<>>,
    canGo: (delta: number) => boolean,
    ...
  }>;

  declare export type BrowserHistoryOpts = Readonly<{
    basename?: string,
    forceRefresh?: boolean,
    keyLength?: number,
    getUserConfirmation?: Confirm,
  }>;
  declare export type HashHistoryOpts = Readonly<{
    basename?: string,
    hashType?: 'slash' | 'noslash' | 'hashbang',
    getUserConfirmation?: Confirm,
  }>;
  declare export type MemoryHistoryOpts = Readonly<{
    initialEntries?: ReadonlyArray<To>,
    initialIndex?: number,
    keyLength?: number,
    getUserConfirmation?: Confirm,
  }>;

  /** A history that keeps the location in the browser's address. */
  declare export function createBrowserHistory(options?: BrowserHistoryOpts): BrowserHistory;

  /** A history that keeps the location after the `#` of the address. */
  declare export function createHashHistory(options?: HashHistoryOpts): HashHistory;

  /** A history that needs no browser. */
  declare export function createMemoryHistory(options?: MemoryHistoryOpts): MemoryHistory;

  declare export function createPath(location: Readonly<Partial<Location<unknown>>>): string;
  declare export function parsePath(path: string): { pathname: string, search: string, hash: string };
  declare export function createLocation(to: To, state?: unknown, key?: string, current?: Location<>): Location<>;
  declare export function locationsAreEqual(a: Location<>, b: Location<>): boolean;
}
