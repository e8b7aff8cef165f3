declare module 'react-router' {
  // any: a route's data, its handle and a location's state are whatever the application put there
  declare type Unchecked = any;

  declare export type Path = { pathname: string, search: string, hash: string };
  declare export type To = string | Readonly<Partial<Location<unknown>>>;
  declare export type InitialEntry = To;

  /** Where the user is. */
  declare export type Location<out S = Unchecked> = Readonly<{ ...Path, state: S, key: string }>;

  /** The values of a path's dynamic segments. */
  declare export type Params<K extends string = string> = { readonly [name: K]: string | void, ... };

  declare export type HistoryAction = 'POP' | 'PUSH' | 'REPLACE';
  declare export const NavigationType: Readonly<{ Pop: 'POP', Push: 'PUSH', Replace: 'REPLACE' }>;

  declare export type RelativeRoutingType = 'route' | 'path';
  declare type Relative = Readonly<{ relative?: RelativeRoutingType }>;
  declare export type FutureConfig = { readonly [flag: string]: boolean | void, ... };

  declare export type NavigateOptions = Readonly<{
    replace?: boolean,
    state?: unknown,
    relative?: RelativeRoutingType,
    preventScrollReset?: boolean,
    flushSync?: boolean,
    viewTransition?: boolean,
  }>;
  declare export type NavigateFunction = ((to: To, options?: NavigateOptions) => void) & ((delta: number) => void);

  declare export type PathPattern = Readonly<{ path: string, caseSensitive?: boolean, end?: boolean }>;
  declare export type PathMatch = { params: Params<>, pathname: string, pathnameBase: string, pattern: PathPattern };
  declare export type RouteMatch = { params: Params<>, pathname: string, pathnameBase: string, route: RouteObject };
  declare export type UIMatch<D = Unchecked, H = Unchecked> = {
    id: string,
    pathname: string,
    params: Params<>,
    data: D,
    handle: H,
  };

  declare export type LoaderFunctionArgs = { readonly request: Request, readonly params: Params<>, readonly context: Unchecked, ... };
  declare export type ActionFunctionArgs = LoaderFunctionArgs;
  declare export type LoaderFunction = (args: LoaderFunctionArgs) => unknown;
  declare export type ActionFunction = (args: ActionFunctionArgs) => unknown;

  declare export type FormMethod = 'get' | 'post' | 'put' | 'patch' | 'delete' | 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  declare export type FormEncType =
    | 'application/x-www-form-urlencoded'
    | 'multipart/form-data'
    | 'application/json'
    | 'text/plain';

  /** What is being submitted, if anything is. */
  declare export type Submission = Readonly<{
    formMethod: FormMethod | void,
    formAction: string | void,
    formEncType: FormEncType | void,
    formData: FormData | void,
    json: Unchecked,
    text: string | void,
  }>;

  declare export type ShouldRevalidateFunction = (
    args: Readonly<{
      ...Submission,
      currentUrl: URL,
      currentParams: Params<>,
      nextUrl: URL,
      nextParams: Params<>,
      actionResult: Unchecked,
      actionStatus: number | void,
      defaultShouldRevalidate: boolean,
    }>,
  ) => boolean;

  declare type RouteFields = Readonly<{
    path?: string,
    index?: boolean,
    id?: string,
    caseSensitive?: boolean,
    element?: React.Node,
    Component?: ?React.ComponentType<Unchecked>,
    errorElement?: React.Node,
    ErrorBoundary?: ?React.ComponentType<Unchecked>,
    hydrateFallbackElement?: React.Node,
    HydrateFallback?: ?React.ComponentType<Unchecked>,
    hasErrorBoundary?: boolean,
    loader?: LoaderFunction | boolean,
    action?: ActionFunction | boolean,
    shouldRevalidate?: ShouldRevalidateFunction,
    handle?: Unchecked,
    lazy?: () => Promise<interface {}>,
  }>;
  declare export type RouteObject = Readonly<{ ...RouteFields, children?: ReadonlyArray<RouteObject> }>;
  declare export type RouteProps = Readonly<{ ...RouteFields, children?: React.Node }>;

  declare export type Navigation =
    | Readonly<{ ...Submission, state: 'idle', location: void }>
    | Readonly<{ ...Submission, state: 'loading', location: Location<> }>
    | Readonly<{ ...Submission, state: 'submitting', location: Location<>, formMethod: FormMethod, formAction: string }>;
  declare export type RevalidationState = 'idle' | 'loading';
  declare export type Fetcher<out D = Unchecked> = Readonly<{
    ...Submission,
    state: 'idle' | 'loading' | 'submitting',
    data: D | void,
  }>;

  declare export type Blocker =
    | Readonly<{ state: 'unblocked', location: void, proceed: void, reset: void }>
    | Readonly<{ state: 'blocked', location: Location<>, proceed: () => void, reset: () => void }>
    | Readonly<{ state: 'proceeding', location: Location<>, proceed: void, reset: void }>;
  declare export type BlockerFunction = (
    args: Readonly<{ currentLocation: Location<>, nextLocation: Location<>, historyAction: HistoryAction }>,
  ) => boolean;

  declare export type ErrorResponse = { readonly status: number, readonly statusText: string, readonly data: Unchecked, ... };
  declare export type RouteData = { readonly [routeId: string]: Unchecked, ... };
  declare export type HydrationState = Readonly<{ loaderData?: RouteData, actionData?: ?RouteData, errors?: ?RouteData }>;

  declare export type RouterState = Readonly<{
    historyAction: HistoryAction,
    location: Location<>,
    matches: ReadonlyArray<RouteMatch>,
    initialized: boolean,
    navigation: Navigation,
    revalidation: RevalidationState,
    loaderData: RouteData,
    actionData: RouteData | null,
    errors: RouteData | null,
    fetchers: ReadonlyMap<string, Fetcher<>>,
    ...
  }>;

  /** A router that loads data, for `RouterProvider`. */
  declare export type DataRouter = Readonly<{
    basename: string,
    state: RouterState,
    routes: ReadonlyArray<RouteObject>,
    navigate: (
      to: To | number | null,
      options?: Readonly<{ ...NavigateOptions, ...Partial<Submission>, body?: unknown, fromRouteId?: string }>,
    ) => Promise<void>,
    revalidate: () => void,
    subscribe: (listener: (state: RouterState) => unknown) => () => void,
    patchRoutes: (routeId: string | null, children: ReadonlyArray<RouteObject>) => void,
    dispose: () => void,
    ...
  }>;
  declare export type RemixRouter = DataRouter;

  declare export type RouterOptions = Readonly<{
    basename?: string,
    future?: FutureConfig,
    hydrationData?: HydrationState,
    dataStrategy?: (args: Unchecked) => unknown,
    patchRoutesOnNavigation?: (
      args: Readonly<{
        path: string,
        matches: ReadonlyArray<RouteMatch>,
        signal: AbortSignal,
        patch: (routeId: string | null, children: ReadonlyArray<RouteObject>) => void,
        ...
      }>,
    ) => unknown,
  }>;

  declare export type PlainRouterProps = Readonly<{
    basename?: string,
    children?: React.Node,
    future?: FutureConfig,
  }>;
  declare type Entries = Readonly<{ initialEntries?: ReadonlyArray<InitialEntry>, initialIndex?: number }>;
  declare export type MemoryRouterProps = Readonly<{ ...PlainRouterProps, ...Entries }>;
  declare export type RouterProviderProps = Readonly<{
    router: DataRouter,
    fallbackElement?: React.Node,
    future?: FutureConfig,
  }>;

  /** Makes a data router that needs no browser. */
  declare export function createMemoryRouter(
    routes: ReadonlyArray<RouteObject>,
    options?: Readonly<{ ...RouterOptions, ...Entries }>,
  ): DataRouter;

  /** Renders the routes of a data router. */
  declare export const RouterProvider: React.ComponentType<RouterProviderProps>;

  /** Routes without a browser, as in tests. */
  declare export const MemoryRouter: React.ComponentType<MemoryRouterProps>;

  declare export const Router: React.ComponentType<
    Readonly<{ ...PlainRouterProps, location: To, navigator: interface {}, navigationType?: HistoryAction, static?: boolean }>,
  >;

  /** Renders the one of its routes that best matches the location. */
  declare export const Routes: React.ComponentType<Readonly<{ location?: To, children?: React.Node }>>;

  /** Says what to render, load and do at a path. */
  declare export const Route: React.ComponentType<RouteProps>;

  /** Renders the child route that matches. */
  declare export const Outlet: React.ComponentType<Readonly<{ context?: unknown }>>;

  /** Goes to another location when it renders. */
  declare export const Navigate: React.ComponentType<Readonly<{ ...Relative, to: To, replace?: boolean, state?: unknown }>>;

  /** Renders its children once a promise has resolved. */
  declare export const Await: React.ComponentType<
    Readonly<{ resolve: unknown, errorElement?: React.Node, children: ((value: Unchecked) => React.Node) | React.Node }>,
  >;

  /** A function that goes to a location, or a number of steps through the history. */
  declare export function useNavigate(): NavigateFunction;

  /** The current location. */
  declare export function useLocation(): Location<>;

  /** The dynamic segments of the matching routes. The type argument is their names, or the whole object. */
  declare export function useParams<P = string>(): P extends string ? Params<P> : P;

  /** What the route's loader returned. */
  declare export function useLoaderData<T = Unchecked>(): T;
  declare export function useActionData<T = Unchecked>(): T | void;
  declare export function useRouteLoaderData<T = Unchecked>(routeId: string): T | void;
  declare export function useOutletContext<T = Unchecked>(): T;
  declare export function useAsyncValue<T = Unchecked>(): T;
  declare export function useAsyncError(): Unchecked;
  declare export function useRouteError(): Unchecked;
  declare export function useBlocker(shouldBlock: boolean | BlockerFunction): Blocker;
  declare export function useHref(to: To, options?: Relative): string;
  declare export function useInRouterContext(): boolean;
  declare export function useMatch(pattern: string | PathPattern): PathMatch | null;
  declare export function useMatches(): Array<UIMatch<>>;
  declare export function useNavigation(): Navigation;
  declare export function useNavigationType(): HistoryAction;
  declare export function useOutlet(context?: unknown): React.MixedElement | null;
  declare export function useResolvedPath(to: To, options?: Relative): Path;
  declare export function useRevalidator(): Readonly<{ state: RevalidationState, revalidate: () => void }>;
  declare export function useRoutes(routes: ReadonlyArray<RouteObject>, location?: To): React.MixedElement | null;

  declare export function createRoutesFromElements(children: React.Node): Array<RouteObject>;
  declare export function createRoutesFromChildren(children: React.Node): Array<RouteObject>;
  declare export function renderMatches(matches: ReadonlyArray<RouteMatch> | null): React.MixedElement | null;
  declare export function matchPath(pattern: string | PathPattern, pathname: string): PathMatch | null;
  declare export function matchRoutes(routes: ReadonlyArray<RouteObject>, location: To, basename?: string): Array<RouteMatch> | null;
  declare export function generatePath(pattern: string, params?: { readonly [name: string]: ?(string | number), ... }): string;
  declare export function createPath(path: Readonly<Partial<Location<unknown>>>): string;
  declare export function parsePath(path: string): Partial<Path>;
  declare export function resolvePath(to: To, fromPathname?: string): Path;
  declare export function isRouteErrorResponse(error: unknown): implies error is ErrorResponse;

  declare export type StatusOrInit =
    | number
    | Readonly<{
        status?: number,
        statusText?: string,
        headers?: Headers | ReadonlyArray<Readonly<[string, string]>> | { readonly [name: string]: string, ... },
      }>;

  /** A response that sends the user elsewhere, for a loader or an action to return or throw. */
  declare export function redirect(url: string, init?: StatusOrInit): Response;
  declare export function redirectDocument(url: string, init?: StatusOrInit): Response;
  declare export function replace(url: string, init?: StatusOrInit): Response;
  declare export function json(data: unknown, init?: StatusOrInit): Response;
  declare export function defer<T extends { ... }>(data: T, init?: StatusOrInit): { readonly data: T, ... };
  declare export class AbortedDeferredError extends Error {}

  // Internal or experimental, with no documented types.
  declare export const UNSAFE_DataRouterContext: unknown;
  declare export const UNSAFE_DataRouterStateContext: unknown;
  declare export const UNSAFE_LocationContext: unknown;
  declare export const UNSAFE_NavigationContext: unknown;
  declare export const UNSAFE_RouteContext: unknown;
  declare export const UNSAFE_logV6DeprecationWarnings: unknown;
  declare export const UNSAFE_mapRouteProperties: unknown;
  declare export const UNSAFE_useRouteId: unknown;
  declare export const UNSAFE_useRoutesImpl: unknown;
}
