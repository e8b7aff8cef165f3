declare module 'react-router' {
  // any: a location's state and a static context hold whatever the application puts there
  declare type Unchecked = any;

  declare export type Location = Readonly<{ pathname: string, search: string, hash: string, state?: Unchecked, key?: string }>;
  declare export type LocationShape = Readonly<Partial<Location>>;
  declare export type HistoryAction = 'PUSH' | 'REPLACE' | 'POP';
  declare export type Params = { readonly [name: string]: string | void, ... };
  declare export type GetUserConfirmation = (message: string, callback: (allowed: boolean) => void) => unknown;
  declare export type StaticRouterContext = { [key: string]: Unchecked, ... };

  declare export type RouterHistory = Readonly<{
    length: number,
    action: HistoryAction,
    location: Location,
    push: (to: string | LocationShape, state?: unknown) => void,
    replace: (to: string | LocationShape, state?: unknown) => void,
    go: (delta: number) => void,
    goBack: () => void,
    goForward: () => void,
    createHref: (location: LocationShape) => string,
    listen: (listener: (location: Location, action: HistoryAction) => unknown) => () => void,
    block: (prompt?: string | boolean | ((location: Location, action: HistoryAction) => ?(string | boolean))) => () => void,
    ...
  }>;

  /** How a route's path matched the location. */
  declare export type Match<out P = Params> = Readonly<{ params: P, isExact: boolean, path: string, url: string }>;

  /** The props that a route gives to what it renders. */
  declare export type ContextRouter = Readonly<{
    history: RouterHistory,
    location: Location,
    match: Match<>,
    staticContext?: StaticRouterContext,
  }>;
  declare export type ContextRouterVoid = Readonly<{ history: void, location: void, match: void, staticContext?: void }>;

  declare export type MatchPathOptions = Readonly<{
    path?: string | ReadonlyArray<string>,
    exact?: boolean,
    strict?: boolean,
    sensitive?: boolean,
  }>;

  /** Routes by a history of your own. */
  declare export const Router: React.ComponentType<Readonly<{ history: RouterHistory, children?: React.Node }>>;

  /** Routes without a browser, as in tests. */
  declare export const MemoryRouter: React.ComponentType<
    Readonly<{
      initialEntries?: ReadonlyArray<string | LocationShape>,
      initialIndex?: number,
      keyLength?: number,
      getUserConfirmation?: GetUserConfirmation,
      children?: React.Node,
    }>,
  >;

  /** Routes one fixed location, as on a server. */
  declare export const StaticRouter: React.ComponentType<
    Readonly<{ basename?: string, location?: string | LocationShape, context?: interface {}, children?: React.Node }>,
  >;

  /** Renders when its path matches the location. */
  declare export const Route: React.ComponentType<
    Readonly<{
      ...MatchPathOptions,
      location?: LocationShape,
      component?: React.ComponentType<Unchecked>,
      render?: (props: ContextRouter) => React.Node,
      children?: ((props: Readonly<{ ...ContextRouter, match: Match<> | null }>) => React.Node) | React.Node,
    }>,
  >;

  /** Renders the first of its routes that matches. */
  declare export const Switch: React.ComponentType<Readonly<{ location?: LocationShape, children?: React.Node }>>;

  /** Goes to another location when it renders. */
  declare export const Redirect: React.ComponentType<
    Readonly<{ ...MatchPathOptions, to: string | LocationShape, from?: string, push?: boolean }>,
  >;

  /** Asks before the user leaves. */
  declare export const Prompt: React.ComponentType<
    Readonly<{ message: string | ((location: Location, action: HistoryAction) => string | boolean), when?: boolean }>,
  >;

  declare export function useHistory(): RouterHistory;
  declare export function useLocation(): Location;
  declare export function useParams<P = Params>(): P;
  declare export function useRouteMatch<P = Params>(...none: []): Match<P>;
  declare export function useRouteMatch<P = Params>(path: string | ReadonlyArray<string> | MatchPathOptions): Match<P> | null;

  /** Gives a component the props of the nearest route. */
  declare export function withRouter<P extends { ... }>(
    component: React.ComponentType<P>,
  ): React.ComponentType<Omit<P, Extract<keyof P, keyof ContextRouter>>> & {
    readonly WrappedComponent: React.ComponentType<P>,
    ...
  };

  declare export function matchPath<P = Params>(
    pathname: string,
    route: string | ReadonlyArray<string> | Readonly<{ ...MatchPathOptions, ... }>,
  ): Match<P> | null;
  declare export function generatePath(
    pattern: string,
    params?: { readonly [name: string]: ?(string | number | boolean | ReadonlyArray<string | number>), ... },
  ): string;
}
