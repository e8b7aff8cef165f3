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
    // @if >=7
    defaultShouldRevalidate?: boolean,
    mask?: To,
    // @endif
  }>;
  // @if <7
  declare export type NavigateFunction = ((to: To, options?: NavigateOptions) => void) & ((delta: number) => void);
  // @else
  declare export type NavigateFunction = ((to: To, options?: NavigateOptions) => Promise<void> | void) & ((delta: number) => Promise<void> | void);
  // @endif

  declare export type PathPattern = Readonly<{ path: string, caseSensitive?: boolean, end?: boolean }>;
  declare export type PathMatch = { params: Params<>, pathname: string, pathnameBase: string, pattern: PathPattern };
  declare export type RouteMatch = { params: Params<>, pathname: string, pathnameBase: string, route: RouteObject };
  declare export type DataRouteMatch = { ...RouteMatch, route: DataRouteObject };
  declare export type UIMatch<D = Unchecked, H = Unchecked> = {
    id: string,
    pathname: string,
    params: Params<>,
    data: D, // @only <8
    loaderData: D, // @only >=7
    handle: H,
  };

  declare export type LoaderFunctionArgs = { readonly request: Request, readonly params: Params<>, readonly context: Unchecked, ... };
  declare export type ActionFunctionArgs = LoaderFunctionArgs;
  declare export type LoaderFunction = (args: LoaderFunctionArgs) => unknown;
  declare export type ActionFunction = (args: ActionFunctionArgs) => unknown;
  // @if >=7
  declare export type MiddlewareFunction = (args: LoaderFunctionArgs, next: () => Promise<Unchecked>) => unknown;
  declare export type HandleErrorFunction = (error: unknown, args: LoaderFunctionArgs) => unknown;
  declare export type ClientOnErrorFunction = (
    error: Unchecked,
    info: Readonly<{ location: Location<>, params: Params<>, pattern: string, errorInfo?: { readonly componentStack?: ?string, ... }, ... }>,
  ) => unknown;
  // @endif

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

  declare export type ShouldRevalidateFunctionArgs = Readonly<{
    ...Submission,
    currentUrl: URL,
    currentParams: Params<>,
    nextUrl: URL,
    nextParams: Params<>,
    actionResult: Unchecked,
    actionStatus: number | void,
    defaultShouldRevalidate: boolean,
  }>;
  declare export type ShouldRevalidateFunction = (args: ShouldRevalidateFunctionArgs) => boolean;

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
    // @if <7
    lazy?: () => Promise<interface {}>,
    // @else
    lazy?: (() => Promise<interface {}>) | { readonly [field: string]: () => Promise<unknown> },
    middleware?: ReadonlyArray<MiddlewareFunction>,
    // @endif
  }>;
  declare export type RouteObject = Readonly<{ ...RouteFields, children?: ReadonlyArray<RouteObject> }>;
  /** A route as a data router holds it, which has given it an id. */
  declare export type DataRouteObject = Readonly<{ ...RouteFields, id: string, children?: ReadonlyArray<RouteObject> }>;
  declare export type RouteProps = Readonly<{ ...RouteFields, children?: React.Node }>;

  declare export type Navigation =
    | Readonly<{ ...Submission, state: 'idle', location: void }>
    | Readonly<{ ...Submission, state: 'loading', location: Location<> }>
    | Readonly<{ ...Submission, state: 'submitting', location: Location<>, formMethod: FormMethod, formAction: string }>;
  // @if >=7

  // The hooks take the type of their data, or that of the loader or action, as in `useLoaderData<typeof loader>()`.
  declare type DataOf<T> = T extends empty ? Unchecked : T extends (...args: ReadonlyArray<empty>) => infer R ? Returned<R extends Promise<infer V> ? V : R> : T;
  declare type Returned<R> = R extends Response ? empty : R extends DataWithInit<infer D> ? D : R;
  declare type DataWithInit<out T> = { readonly type: 'DataWithResponseInit', readonly data: T, ... };

  // @endif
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
    matches: ReadonlyArray<DataRouteMatch>,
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
    revalidate: () => void, // @only <7
    revalidate: () => Promise<void> | void, // @only >=7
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
        matches: ReadonlyArray<DataRouteMatch>,
        signal: AbortSignal,
        patch: (routeId: string | null, children: ReadonlyArray<RouteObject>) => void,
        ...
      }>,
    ) => unknown,
    // @if >=7
    getContext?: () => RouterContextProvider | Promise<RouterContextProvider>,
    instrumentations?: ReadonlyArray<interface {}>,
    // @endif
  }>;

  declare export type PlainRouterProps = Readonly<{
    basename?: string,
    children?: React.Node,
    future?: FutureConfig, // @only <7
    useTransitions?: boolean, // @only >=7
  }>;
  declare type Entries = Readonly<{ initialEntries?: ReadonlyArray<InitialEntry>, initialIndex?: number }>;
  declare export type MemoryRouterProps = Readonly<{ ...PlainRouterProps, ...Entries }>;
  declare export type RouterProviderProps = Readonly<{
    router: DataRouter,
    // @if <7
    fallbackElement?: React.Node,
    future?: FutureConfig,
    // @else
    flushSync?: (callback: () => unknown) => unknown,
    onError?: ClientOnErrorFunction,
    useTransitions?: boolean,
    // @endif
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
  declare export const Await: React.ComponentType<Readonly<{ ...Awaiting, resolve: unknown }>>; // @only <8
  declare export const Await: React.ComponentType<Readonly<{ ...Awaiting, resolve?: unknown, unstable_promise?: unknown }>>; // @only >=8
  declare type Awaiting = { errorElement?: React.Node, children: ((value: Unchecked) => React.Node) | React.Node };

  /** A function that goes to a location, or a number of steps through the history. */
  declare export function useNavigate(): NavigateFunction;

  /** The current location. */
  declare export function useLocation(): Location<>;

  /** The dynamic segments of the matching routes. The type argument is their names, or the whole object. */
  declare export function useParams<P = string>(): P extends string ? Params<P> : P;

  /** What the route's loader returned. */
  declare export function useLoaderData<T = Unchecked>(): T; // @only <7
  declare export function useLoaderData<T = Unchecked>(): DataOf<T>; // @only >=7
  declare export function useActionData<T = Unchecked>(): T | void; // @only <7
  declare export function useActionData<T = Unchecked>(): DataOf<T> | void; // @only >=7
  declare export function useRouteLoaderData<T = Unchecked>(routeId: string): T | void; // @only <7
  declare export function useRouteLoaderData<T = Unchecked>(routeId: string): DataOf<T> | void; // @only >=7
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
  // @if <7
  declare export function useRevalidator(): Readonly<{ state: RevalidationState, revalidate: () => void }>;
  // @else
  declare export function useRevalidator(): Readonly<{ state: RevalidationState, revalidate: () => Promise<void> | void }>;
  // @endif
  declare export function useRoutes(routes: ReadonlyArray<RouteObject>, location?: To): React.MixedElement | null;

  declare export function createRoutesFromElements(children: React.Node): Array<RouteObject>;
  declare export function createRoutesFromChildren(children: React.Node): Array<RouteObject>;
  declare export function renderMatches(matches: ReadonlyArray<Readonly<RouteMatch>> | null): React.MixedElement | null;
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
  // @if <7
  declare export function json(data: unknown, init?: StatusOrInit): Response;
  declare export function defer<T extends { ... }>(data: T, init?: StatusOrInit): { readonly data: T, ... };
  declare export class AbortedDeferredError extends Error {}
  // @else
  declare export function data<T>(value: T, init?: StatusOrInit): DataWithInit<T>;
  declare export function href(pattern: string, params?: { readonly [name: string]: ?string, ... }): string;

  declare export type RouterContext<T> = { defaultValue?: T };
  declare export function createContext<T = Unchecked>(defaultValue?: T): RouterContext<T>;

  /** Carries values from middleware to loaders and actions. */
  declare export class RouterContextProvider {
    constructor(values?: ReadonlyMap<Unchecked, unknown>): void;
    get<T>(context: RouterContext<T>): T;
    set<T>(context: RouterContext<T>, value: NoInfer<T>): void;
  }

  declare export const IDLE_BLOCKER: Blocker;
  declare export const IDLE_FETCHER: Fetcher<>;
  declare export const IDLE_NAVIGATION: Navigation;

  declare export type DOMRouterOpts = Readonly<{ ...RouterOptions, window?: interface {} }>;
  declare export type BrowserRouterProps = Readonly<{ ...PlainRouterProps, window?: interface {} }>;

  /** Makes a data router that follows the browser's address. */
  declare export function createBrowserRouter(routes: ReadonlyArray<RouteObject>, options?: DOMRouterOpts): DataRouter;

  /** Makes a data router that follows what comes after the `#` of the address. */
  declare export function createHashRouter(routes: ReadonlyArray<RouteObject>, options?: DOMRouterOpts): DataRouter;

  /** Routes by the browser's address. */
  declare export const BrowserRouter: React.ComponentType<BrowserRouterProps>;
  declare export const HashRouter: React.ComponentType<BrowserRouterProps>;
  declare export const unstable_HistoryRouter: React.ComponentType<Readonly<{ ...PlainRouterProps, history: interface {} }>>;

  declare type Style = { readonly [property: string]: unknown, ... };
  declare type Navigating = Readonly<{
    ...NavigateOptions,
    reloadDocument?: boolean,
    discover?: 'render' | 'none',
    prefetch?: 'none' | 'intent' | 'render' | 'viewport',
  }>;

  declare type HandlerName =
    | 'onBlur' | 'onChange' | 'onClick' | 'onContextMenu' | 'onDoubleClick' | 'onDragStart' | 'onFocus' | 'onInput'
    | 'onKeyDown' | 'onKeyUp' | 'onMouseDown' | 'onMouseEnter' | 'onMouseLeave' | 'onMouseOut' | 'onMouseOver'
    | 'onMouseUp' | 'onPointerDown' | 'onPointerUp' | 'onReset' | 'onSubmit' | 'onTouchEnd' | 'onTouchStart';
  declare type Handlers = { [K in HandlerName]?: ?(event: Unchecked) => unknown };

  // Links and forms pass every other attribute on to their element.
  declare export type LinkProps = Readonly<{
    ...Handlers,
    ...Navigating,
    to: To,
    className?: ?string,
    children?: React.Node,
    ...
  }>;
  declare export type NavLinkRenderProps = Readonly<{ isActive: boolean, isPending: boolean, isTransitioning: boolean }>;
  declare export type NavLinkProps = Readonly<{
    ...Handlers,
    ...Navigating,
    to: To,
    end?: boolean,
    caseSensitive?: boolean,
    className?: ?(((link: NavLinkRenderProps) => ?string) | string),
    style?: ?(((link: NavLinkRenderProps) => ?Style) | Style),
    children?: ((link: NavLinkRenderProps) => React.Node) | React.Node,
    ...
  }>;
  declare export type SubmitOptions = Readonly<{
    ...NavigateOptions,
    method?: FormMethod,
    action?: string,
    encType?: FormEncType,
    navigate?: boolean,
    fetcherKey?: string,
  }>;
  declare export type FormProps = Readonly<{
    ...Handlers,
    ...SubmitOptions,
    reloadDocument?: boolean,
    children?: React.Node,
    ...
  }>;

  /** An anchor that navigates without loading a page. */
  declare export const Link: React.ComponentType<LinkProps>;

  /** A link that knows whether it leads to the current location. */
  declare export const NavLink: React.ComponentType<NavLinkProps>;

  /** A form that submits to a route's action. */
  declare export const Form: React.ComponentType<FormProps>;

  declare export const ScrollRestoration: React.ComponentType<
    Readonly<{
      getKey?: (location: Location<>, matches: Array<UIMatch<>>) => string | null,
      storageKey?: string,
      nonce?: string,
    }>,
  >;

  declare export type URLSearchParamsInit =
    | string
    | URLSearchParams
    | ReadonlyArray<Readonly<[string, string]>>
    | { readonly [name: string]: string | number | boolean | ReadonlyArray<string | number>, ... };
  declare export type SetURLSearchParams = (
    next?: ((previous: URLSearchParams) => URLSearchParamsInit) | URLSearchParamsInit,
    options?: NavigateOptions,
  ) => void;

  /** The query of the location, and a function that changes it. */
  declare export function useSearchParams(defaults?: URLSearchParamsInit): [URLSearchParams, SetURLSearchParams];
  declare export function createSearchParams(init?: URLSearchParamsInit): URLSearchParams;

  declare export type SubmitFunction = (target: unknown, options?: SubmitOptions) => Promise<void> | void;
  declare export type FetcherWithComponents<out D = Unchecked> = Readonly<{
    ...Fetcher<D>,
    Form: React.ComponentType<FormProps>,
    submit: SubmitFunction,
    load: (href: string, options?: Readonly<{ flushSync?: boolean }>) => Promise<void> | void,
    reset: (options?: Readonly<{ reason?: unknown }>) => void,
  }>;

  /** Calls loaders and actions without navigating. */
  declare export function useFetcher<D = Unchecked>(options?: Readonly<{ key?: string }>): FetcherWithComponents<DataOf<D>>;
  declare export function useFetchers(): Array<Readonly<{ ...Fetcher<>, key: string }>>;
  declare export function useSubmit(): SubmitFunction;
  declare export function useFormAction(action?: string, options?: Readonly<{ relative?: RelativeRoutingType }>): string;
  declare export function useViewTransitionState(to: To, options?: Readonly<{ relative?: RelativeRoutingType }>): boolean;
  declare export function useBeforeUnload(listener: (event: Unchecked) => unknown, options?: Readonly<{ capture?: boolean }>): void;
  declare export function useLinkClickHandler(
    to: To,
    options?: Readonly<{ ...NavigateOptions, target?: string }>,
  ): (event: interface {}) => void;
  declare export function unstable_usePrompt(options: Readonly<{ when: boolean | BlockerFunction, message: string }>): void;

  declare export type StaticHandlerContext = Readonly<{
    location: Location<>,
    matches: ReadonlyArray<DataRouteMatch>,
    statusCode: number,
    loaderData: RouteData,
    actionData: RouteData | null,
    errors: RouteData | null,
    loaderHeaders: { readonly [routeId: string]: Headers },
    actionHeaders: { readonly [routeId: string]: Headers },
    ...
  }>;

  /** Runs the loaders and actions for a request, on a server. */
  declare export function createStaticHandler(
    routes: ReadonlyArray<RouteObject>,
    options?: Readonly<{ basename?: string, future?: FutureConfig }>,
  ): Readonly<{
    dataRoutes: Array<RouteObject>,
    query: (request: Request, options?: { readonly requestContext?: unknown, ... }) => Promise<Response | StaticHandlerContext>,
    queryRoute: (request: Request, options?: { readonly routeId?: string, ... }) => Promise<unknown>,
  }>;
  declare export function createStaticRouter(
    routes: ReadonlyArray<RouteObject>,
    context: StaticHandlerContext,
    options?: Readonly<{ future?: FutureConfig }>,
  ): DataRouter;

  /** Routes one fixed location, as on a server. */
  declare export const StaticRouter: React.ComponentType<Readonly<{ ...PlainRouterProps, location: To }>>;
  declare export const StaticRouterProvider: React.ComponentType<
    Readonly<{ router: DataRouter, context: StaticHandlerContext, hydrate?: boolean, nonce?: string }>,
  >;

  declare export const Links: React.ComponentType<Readonly<{ nonce?: string, crossOrigin?: string }>>;
  declare export const Meta: React.ComponentType<Readonly<{}>>;
  declare export const Scripts: React.ComponentType<{ readonly nonce?: string, ... }>;
  declare export const PrefetchPageLinks: React.ComponentType<{ readonly page: string, ... }>;
  declare export const ServerRouter: React.ComponentType<Readonly<{ context: interface {}, url: string | URL, nonce?: string }>>;

  declare export function createRequestHandler(
    build: interface {},
    mode?: string,
  ): (request: Request, context?: interface {}) => Promise<Response>;

  /** Makes a component that renders the routes in memory, for tests. */
  declare export function createRoutesStub(
    routes: ReadonlyArray<RouteObject>,
    context?: interface {},
  ): React.ComponentType<Readonly<{ ...Entries, hydrationData?: HydrationState, future?: FutureConfig }>>;

  declare export type CookieOptions = Readonly<{
    domain?: string,
    path?: string,
    expires?: Date,
    maxAge?: number,
    httpOnly?: boolean,
    secure?: boolean,
    partitioned?: boolean,
    priority?: 'low' | 'medium' | 'high',
    sameSite?: boolean | 'lax' | 'strict' | 'none',
    secrets?: ReadonlyArray<string>,
    encode?: (value: string) => string,
    decode?: (value: string) => string,
  }>;
  declare export type Cookie = Readonly<{
    name: string,
    isSigned: boolean,
    expires?: Date,
    parse: (header: ?string, options?: CookieOptions) => Promise<Unchecked>,
    serialize: (value: unknown, options?: CookieOptions) => Promise<string>,
  }>;
  declare export type Session = Readonly<{
    id: string,
    data: { readonly [name: string]: Unchecked },
    has: (name: string) => boolean,
    get: (name: string) => Unchecked,
    set: (name: string, value: unknown) => void,
    flash: (name: string, value: unknown) => void,
    unset: (name: string) => void,
  }>;
  declare export type SessionStorage = Readonly<{
    getSession: (header?: ?string, options?: CookieOptions) => Promise<Session>,
    commitSession: (session: Session, options?: CookieOptions) => Promise<string>,
    destroySession: (session: Session, options?: CookieOptions) => Promise<string>,
  }>;
  declare type SessionOptions = Readonly<{ cookie?: Cookie | Readonly<{ ...CookieOptions, name?: string }> }>;

  declare export function createCookie(name: string, options?: CookieOptions): Cookie;
  declare export function isCookie(value: unknown): implies value is Cookie;
  declare export function createSession(data?: { ... }, id?: string): Session;
  declare export function isSession(value: unknown): implies value is Session;
  declare export function createCookieSessionStorage<Data = unknown, Flash = unknown>(options?: SessionOptions): SessionStorage;
  declare export function createMemorySessionStorage<Data = unknown, Flash = unknown>(options?: SessionOptions): SessionStorage;
  declare export function createSessionStorage<Data = unknown, Flash = unknown>(
    strategy: Readonly<{
      ...SessionOptions,
      createData: (data: Unchecked, expires?: Date) => Promise<string>,
      readData: (id: string) => Promise<unknown>,
      updateData: (id: string, data: Unchecked, expires?: Date) => Promise<unknown>,
      deleteData: (id: string) => Promise<unknown>,
    }>,
  ): SessionStorage;

  // Experimental.
  declare export function unstable_useRoute(routeId?: string): Readonly<{ handle: Unchecked, loaderData: Unchecked, actionData: Unchecked }> | void;
  declare type Destination = { location: Location<>, searchParams: URLSearchParams, params: Params<>, matches: ReadonlyArray<Readonly<{ id: string, pathname: string, params: Params<>, handle: Unchecked }>>, type: HistoryAction };
  declare export function unstable_useRouterState(): Readonly<{
    active: Readonly<Destination>,
    pending: Readonly<{ ...Destination, ...Submission, state: 'loading' | 'submitting' }> | null,
  }>;
  // @if >=8
  declare type ManifestMismatch = Readonly<{ defaultBehavior: () => Promise<void>, loadAllRoutes: () => Promise<void>, stopPropagation: () => void, ... }>;
  declare export function unstable_useRouteDiscovery(options?: Readonly<{ onManifestMismatch?: (event: ManifestMismatch) => unknown }>): Readonly<{
    state: 'partial' | 'loading' | 'complete',
    discoverRoutes: (paths: ReadonlyArray<string>, options?: Readonly<{ signal?: AbortSignal }>) => Promise<Unchecked>,
    loadAllRoutes: () => Promise<void>,
  }>;
  // @endif
  // Only the build for React Server Components has these.
  declare export function unstable_getRequest(): Request;
  declare export function unstable_matchRSCServerRequest(options: {
    readonly request: Request,
    readonly routes: unstable_RSCRouteConfig,
    readonly generateResponse: (match: Readonly<{ statusCode: number, headers: Headers, payload: unstable_RSCPayload }>, options: Unchecked) => Response,
    ...
  }): Promise<Response>;
  // @if >=8
  declare export function unstable_responseHeaders(): Headers;
  declare export function unstable_responseStatus(status: number): void;
  // @endif

  declare export type unstable_RSCPayload = { readonly type: string, readonly [field: string]: Unchecked };
  declare export type unstable_RSCRouteConfig = ReadonlyArray<{ readonly id: string, ... }>;
  declare export const unstable_RSCStaticRouter: React.ComponentType<{ readonly getPayload: () => unknown, ... }>;
  declare export function unstable_routeRSCServerRequest(options: {
    readonly request: Request,
    readonly renderHTML: (getPayload: () => Promise<unstable_RSCPayload> & unstable_RSCPayload, options: Unchecked) => unknown,
    ...
  }): Promise<Response>;
  // @endif

  // Internal, with no documented types.
  declare export const UNSAFE_AwaitContextProvider: unknown; // @only >=7
  declare export const UNSAFE_DataRouterContext: unknown;
  // @if >=8
  declare export const UNSAFE_DataRouterDataContext: unknown;
  declare export const UNSAFE_DataRouterNavigationContext: unknown;
  // @endif
  declare export const UNSAFE_DataRouterStateContext: unknown;
  // @if >=7
  declare export const UNSAFE_ErrorResponseImpl: unknown;
  declare export const UNSAFE_FetchersContext: unknown;
  declare export const UNSAFE_FrameworkContext: unknown;
  // @endif
  declare export const UNSAFE_LocationContext: unknown;
  declare export const UNSAFE_NavigationContext: unknown;
  // @if >=7
  declare export const UNSAFE_RSCDefaultRootErrorBoundary: unknown;
  declare export const UNSAFE_RemixErrorBoundary: unknown;
  // @endif
  declare export const UNSAFE_RouteContext: unknown;
  declare export const UNSAFE_logV6DeprecationWarnings: unknown; // @only <7
  declare export const UNSAFE_RouteDiscoveryRuntime: unknown; // @only >=8
  // @if >=7
  declare export const UNSAFE_ServerMode: unknown;
  declare export const UNSAFE_SingleFetchRedirectSymbol: unknown;
  declare export const UNSAFE_ViewTransitionContext: unknown;
  // @if 7
  declare export const UNSAFE_WithComponentProps: unknown;
  declare export const UNSAFE_WithErrorBoundaryProps: unknown;
  declare export const UNSAFE_WithHydrateFallbackProps: unknown;
  // @endif
  declare export const UNSAFE_createBrowserHistory: unknown;
  declare export const UNSAFE_createClientRoutes: unknown;
  declare export const UNSAFE_createClientRoutesWithHMRRevalidationOptOut: unknown;
  declare export const UNSAFE_createHashHistory: unknown;
  declare export const UNSAFE_createMemoryHistory: unknown;
  declare export const UNSAFE_createRouter: unknown;
  declare export const UNSAFE_decodeViaTurboStream: unknown;
  // @if >=8
  declare export const UNSAFE_defaultMapRouteProperties: unknown;
  declare export const UNSAFE_getCustomPatchRoutesOnNavigationFunction: unknown;
  // @endif
  declare export const UNSAFE_getHydrationData: unknown;
  declare export const UNSAFE_getPatchRoutesOnNavigationFunction: unknown;
  declare export const UNSAFE_getTurboStreamSingleFetchDataStrategy: unknown;
  declare export const UNSAFE_hydrationRouteProperties: unknown;
  declare export const UNSAFE_invariant: unknown;
  // @endif
  // @if <8
  declare export const UNSAFE_mapRouteProperties: unknown;
  // @if <7
  declare export const UNSAFE_useRouteId: unknown;
  declare export const UNSAFE_useRoutesImpl: unknown;
  // @endif
  // @endif
  // @if >=7
  declare export const UNSAFE_shouldHydrateRouteLoader: unknown;
  declare export const UNSAFE_useCustomRouteDiscovery: unknown; // @only >=8
  declare export const UNSAFE_useFogOFWarDiscovery: unknown;
  declare export const UNSAFE_useScrollRestoration: unknown;
  declare export const UNSAFE_withComponentProps: unknown;
  declare export const UNSAFE_withErrorBoundaryProps: unknown;
  declare export const UNSAFE_withHydrateFallbackProps: unknown;
  declare export const unstable_setDevServerHooks: unknown;
  // @endif
}
// @if >=7

declare module 'react-router/dom' {
  declare export { RouterProvider } from 'react-router';

  /** Hydrates an application that the framework rendered on a server. */
  declare export const HydratedRouter: React.ComponentType<{ readonly getContext?: () => unknown, ... }>;

  // Experimental.
  import type { unstable_RSCPayload as Payload } from 'react-router';
  declare export type unstable_RSCPayload = Payload;
  // @if >=8
  declare export type unstable_RouterFetch = (
    request: Request,
    context: Readonly<{
      type: 'fetcher' | 'initialization' | 'manifest' | 'navigation' | 'revalidation',
      fetcherKey?: ?string,
      navigationType?: ?('POP' | 'PUSH' | 'REPLACE'),
    }>,
  ) => Promise<Response>;
  // @endif
  declare export const unstable_RSCHydratedRouter: React.ComponentType<{ readonly payload: unknown, ... }>;
  declare export function unstable_createCallServer(options: { ... }): (id: string, args: Array<unknown>) => Promise<unknown>;
  declare export function unstable_getRSCStream(): NonNullable<Response['body']>;
}
// @endif

// @if >=8
declare module 'react-router/route-pattern' {
  /** Loads the matcher that the flag `unstable_routePatternMatching` needs. */
  declare export function unstable_preloadRoutePattern(): void;
}
// @endif
