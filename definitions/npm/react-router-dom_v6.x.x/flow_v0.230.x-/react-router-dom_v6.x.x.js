declare module 'react-router-dom' {
  import type {
    BlockerFunction,
    DataRouter,
    Fetcher,
    FormEncType,
    FormMethod,
    Location,
    NavigateOptions,
    PlainRouterProps,
    RelativeRoutingType,
    RouteObject,
    RouterOptions,
    To,
    UIMatch,
  } from 'react-router';

  declare export * from 'react-router';

  // any: a fetcher's data, and the type of a handler's event, are for the application to say
  declare type Unchecked = any;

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

  declare export type SubmitFunction = (target: unknown, options?: SubmitOptions) => void;
  declare export type FetcherWithComponents<out D = Unchecked> = Readonly<{
    ...Fetcher<D>,
    Form: React.ComponentType<FormProps>,
    submit: SubmitFunction,
    load: (href: string, options?: Readonly<{ flushSync?: boolean }>) => void,
  }>;

  /** Calls loaders and actions without navigating. */
  declare export function useFetcher<D = Unchecked>(options?: Readonly<{ key?: string }>): FetcherWithComponents<D>;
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

  // Internal or experimental, with no documented types.
  declare export const UNSAFE_ErrorResponseImpl: unknown;
  declare export const UNSAFE_FetchersContext: unknown;
  declare export const UNSAFE_ViewTransitionContext: unknown;
  declare export const UNSAFE_useScrollRestoration: unknown;
}

declare module 'react-router-dom/server' {
  import type {
    DataRouter,
    FutureConfig,
    Location,
    PlainRouterProps,
    RouteData,
    RouteMatch,
    RouteObject,
    To,
  } from 'react-router';

  declare export type StaticHandlerContext = Readonly<{
    location: Location<>,
    matches: ReadonlyArray<RouteMatch>,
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
}
