declare module '@testing-library/react' {
  // any: the caller's own props, queries and event fields
  declare type Own = any;

  declare type Container = Element | Document | DocumentFragment;

  declare export type MatcherFunction = (text: string, element: Element | null) => boolean;
  declare export type Matcher = string | number | RegExp | MatcherFunction;
  declare export type NormalizerFn = (text: string) => string;

  declare type Matching = { collapseWhitespace?: boolean, exact?: boolean, normalizer?: NormalizerFn, suggest?: boolean, trim?: boolean };
  declare export type MatcherOptions = Readonly<Matching>;
  declare export type SelectorMatcherOptions = Readonly<{ ...Matching, ignore?: string | boolean, selector?: string }>;
  declare export type ByRoleOptions = Readonly<{
    busy?: boolean,
    checked?: boolean,
    expanded?: boolean,
    hidden?: boolean,
    pressed?: boolean,
    queryFallbacks?: boolean,
    selected?: boolean,
    suggest?: boolean,
    current?: boolean | string,
    description?: string | RegExp | MatcherFunction,
    level?: number,
    /** The accessible name, such as the text of a button. */
    name?: string | RegExp | MatcherFunction,
    value?: Readonly<{ max?: number, min?: number, now?: number, text?: Matcher }>,
  }>;
  declare export type WaitForOptions = Readonly<{
    container?: Container,
    interval?: number,
    mutationObserverOptions?: interface {},
    onTimeout?: (error: Error) => Error,
    timeout?: number,
  }>;

  /** An element. A query can't know its tag, so it also has what form controls and links have. */
  declare export type Found = HTMLElement & interface {
    checked: boolean,
    disabled: boolean,
    href: string,
    selected: boolean,
    value: string,
  };

  declare type Get<By, Options> = (by: By, options?: Options) => Found;
  declare type GetAll<By, Options> = (by: By, options?: Options) => Array<Found>;
  declare type Query<By, Options> = (by: By, options?: Options) => Found | null;
  declare type Find<By, Options> = (by: By, options?: Options, wait?: WaitForOptions) => Promise<Found>;
  declare type FindAll<By, Options> = (by: By, options?: Options, wait?: WaitForOptions) => Promise<Array<Found>>;

  /** `get` throws without a match, `query` gives `null`, and `find` waits for one. */
  declare export type GetsAndQueries = {
    getByAltText: Get<Matcher, MatcherOptions>,
    getAllByAltText: GetAll<Matcher, MatcherOptions>,
    queryByAltText: Query<Matcher, MatcherOptions>,
    queryAllByAltText: GetAll<Matcher, MatcherOptions>,
    findByAltText: Find<Matcher, MatcherOptions>,
    findAllByAltText: FindAll<Matcher, MatcherOptions>,
    getByDisplayValue: Get<Matcher, MatcherOptions>,
    getAllByDisplayValue: GetAll<Matcher, MatcherOptions>,
    queryByDisplayValue: Query<Matcher, MatcherOptions>,
    queryAllByDisplayValue: GetAll<Matcher, MatcherOptions>,
    findByDisplayValue: Find<Matcher, MatcherOptions>,
    findAllByDisplayValue: FindAll<Matcher, MatcherOptions>,
    getByLabelText: Get<Matcher, SelectorMatcherOptions>,
    getAllByLabelText: GetAll<Matcher, SelectorMatcherOptions>,
    queryByLabelText: Query<Matcher, SelectorMatcherOptions>,
    queryAllByLabelText: GetAll<Matcher, SelectorMatcherOptions>,
    findByLabelText: Find<Matcher, SelectorMatcherOptions>,
    findAllByLabelText: FindAll<Matcher, SelectorMatcherOptions>,
    getByPlaceholderText: Get<Matcher, MatcherOptions>,
    getAllByPlaceholderText: GetAll<Matcher, MatcherOptions>,
    queryByPlaceholderText: Query<Matcher, MatcherOptions>,
    queryAllByPlaceholderText: GetAll<Matcher, MatcherOptions>,
    findByPlaceholderText: Find<Matcher, MatcherOptions>,
    findAllByPlaceholderText: FindAll<Matcher, MatcherOptions>,
    getByRole: Get<string, ByRoleOptions>,
    getAllByRole: GetAll<string, ByRoleOptions>,
    queryByRole: Query<string, ByRoleOptions>,
    queryAllByRole: GetAll<string, ByRoleOptions>,
    findByRole: Find<string, ByRoleOptions>,
    findAllByRole: FindAll<string, ByRoleOptions>,
    getByTestId: Get<Matcher, MatcherOptions>,
    getAllByTestId: GetAll<Matcher, MatcherOptions>,
    queryByTestId: Query<Matcher, MatcherOptions>,
    queryAllByTestId: GetAll<Matcher, MatcherOptions>,
    findByTestId: Find<Matcher, MatcherOptions>,
    findAllByTestId: FindAll<Matcher, MatcherOptions>,
    getByText: Get<Matcher, SelectorMatcherOptions>,
    getAllByText: GetAll<Matcher, SelectorMatcherOptions>,
    queryByText: Query<Matcher, SelectorMatcherOptions>,
    queryAllByText: GetAll<Matcher, SelectorMatcherOptions>,
    findByText: Find<Matcher, SelectorMatcherOptions>,
    findAllByText: FindAll<Matcher, SelectorMatcherOptions>,
    getByTitle: Get<Matcher, MatcherOptions>,
    getAllByTitle: GetAll<Matcher, MatcherOptions>,
    queryByTitle: Query<Matcher, MatcherOptions>,
    queryAllByTitle: GetAll<Matcher, MatcherOptions>,
    findByTitle: Find<Matcher, MatcherOptions>,
    findAllByTitle: FindAll<Matcher, MatcherOptions>,
  };

  declare type Debug = (elements?: ?(Container | ReadonlyArray<Container>), maxLength?: number, options?: interface {}) => void;

  declare export type Screen = Readonly<{ ...GetsAndQueries, debug: Debug, logTestingPlaygroundURL: (element?: Container) => string }>;
  /** The queries of the whole document. */
  declare export const screen: Screen;
  /** The queries of one element. */
  declare export function within(element: Container): Readonly<GetsAndQueries>;
  declare export const getQueriesForElement: typeof within;

  declare type Rendering = {
    baseElement?: Container,
    container?: Container,
    hydrate?: boolean,
    legacyRoot?: boolean,
    // @if >=16
    onCaughtError?: (error: unknown, info: { componentStack?: string, ... }) => unknown,
    onRecoverableError?: (error: unknown, info: { componentStack?: string, ... }) => unknown,
    reactStrictMode?: boolean,
    // @endif
    /** A component to render around it, such as a provider. */
    wrapper?: React.ComponentType<{ children: React.Node }>,
  };
  declare type Rendered = {
    asFragment: () => DocumentFragment,
    baseElement: HTMLElement,
    container: HTMLElement,
    debug: Debug,
    rerender: (ui: React.Node) => void,
    unmount: () => void,
  };

  declare export type RenderOptions = Readonly<Rendering>;
  declare export type RenderResult = Readonly<{ ...GetsAndQueries, ...Rendered }>;
  declare export type RenderHookOptions<Props> = Readonly<{ ...Rendering, initialProps?: Props }>;
  declare export type RenderHookResult<Result, Props> = Readonly<{
    rerender: (props?: Props) => void,
    result: Readonly<{ current: Result }>,
    unmount: () => void,
  }>;

  /** Renders into a new element of `document.body`. */
  declare export function render(ui: React.Node, options?: RenderOptions): RenderResult;
  declare export function render(ui: React.Node, options: Readonly<{ ...Rendering, queries: interface {} }>): Readonly<{ ...Rendered, [query: string]: Own }>;
  // Without the second function type, Flow would take the state of `() => useState(0)` to be `0`, and then refuse it.
  /** Runs a hook in a component of its own. */
  declare export function renderHook<Result>(useIt: ((props: Own) => Result) | ((props: Own) => Own), options?: RenderHookOptions<unknown>): RenderHookResult<Result, unknown>;
  declare export function cleanup(): void;
  /** Runs a function, then has React finish the updates that it caused. */
  declare export function act<T>(action: () => Promise<T>): Promise<T>;
  declare export function act(action: () => unknown): void;
  /** Calls a function again and again, until it no longer throws. */
  declare export function waitFor<T>(check: () => Promise<T> | T, options?: WaitForOptions): Promise<T>;
  declare export function waitForElementToBeRemoved(
    target: Element | null | ReadonlyArray<Element> | (() => Element | null | ReadonlyArray<Element>),
    options?: WaitForOptions,
  ): Promise<void>;

  declare export type EventType =
    | 'abort' | 'animationEnd' | 'animationIteration' | 'animationStart' | 'blur' | 'canPlay' | 'canPlayThrough'
    | 'change' | 'click' | 'compositionEnd' | 'compositionStart' | 'compositionUpdate' | 'contextMenu' | 'copy'
    | 'cut' | 'dblClick' | 'doubleClick' | 'drag' | 'dragEnd' | 'dragEnter' | 'dragExit' | 'dragLeave'
    | 'dragOver' | 'dragStart' | 'drop' | 'durationChange' | 'emptied' | 'encrypted' | 'ended' | 'error'
    | 'focus' | 'focusIn' | 'focusOut' | 'gotPointerCapture' | 'input' | 'invalid' | 'keyDown' | 'keyPress'
    | 'keyUp' | 'load' | 'loadStart' | 'loadedData' | 'loadedMetadata' | 'lostPointerCapture' | 'mouseDown'
    | 'mouseEnter' | 'mouseLeave' | 'mouseMove' | 'mouseOut' | 'mouseOver' | 'mouseUp' | 'offline' | 'online'
    | 'pageHide' | 'pageShow' | 'paste' | 'pause' | 'play' | 'playing' | 'pointerCancel' | 'pointerDown'
    | 'pointerEnter' | 'pointerLeave' | 'pointerMove' | 'pointerOut' | 'pointerOver' | 'pointerUp' | 'popState'
    | 'progress' | 'rateChange' | 'reset' | 'resize' | 'scroll' | 'seeked' | 'seeking' | 'select' | 'stalled'
    | 'submit' | 'suspend' | 'timeUpdate' | 'touchCancel' | 'touchEnd' | 'touchMove' | 'touchStart'
    | 'transitionCancel' | 'transitionEnd' | 'transitionRun' | 'transitionStart' | 'volumeChange' | 'waiting'
    | 'wheel';

  declare type ByEvent<Result> = Readonly<Record<EventType, (target: EventTarget, fields?: interface {}) => Result>>;
  declare export type FireEvent = ((target: EventTarget, event: Event) => boolean) & ByEvent<boolean>;
  /** Dispatches a DOM event, as in `fireEvent.click(button)`. */
  declare export const fireEvent: FireEvent;
  declare export const createEvent: ((type: string, target: EventTarget, fields?: interface {}, options?: interface {}) => Event) & ByEvent<Event>;

  declare type Config = {
    asyncUtilTimeout: number,
    computedStyleSupportsPseudoElements: boolean,
    defaultHidden: boolean,
    defaultIgnore: string,
    getElementError: (message: string | null, container: Element) => Error,
    reactStrictMode: boolean,
    showOriginalStackTrace: boolean,
    testIdAttribute: string,
    throwSuggestions: boolean,
  };
  declare export function configure(changes: Readonly<Partial<Config>> | ((config: Config) => Readonly<Partial<Config>>)): void;
  declare export function getConfig(): Config;

  declare export function getDefaultNormalizer(options?: Readonly<{ collapseWhitespace?: boolean, trim?: boolean }>): NormalizerFn;
  declare export function getElementError(message: string | null, container: Element): Error;
  declare export function getNodeText(element: Element): string;
  declare export function getRoles(container: Element): { [role: string]: Array<Found> };
  declare export function isInaccessible(element: Element): boolean;
  declare export function logDOM(container?: Container, maxLength?: number, options?: interface {}): void;
  declare export function logRoles(container: Element, options?: Readonly<{ hidden?: boolean }>): void;
  declare export function prettyDOM(container?: Container, maxLength?: number, options?: interface {}): string;

  // The queries, for a container of your choice.
  declare type In<Options, Result> = (container: Container, by: Matcher, options?: Options, wait?: WaitForOptions) => Result;
  declare export const getByAltText: In<MatcherOptions, Found>;
  declare export const getAllByAltText: In<MatcherOptions, Array<Found>>;
  declare export const queryByAltText: In<MatcherOptions, Found | null>;
  declare export const queryAllByAltText: In<MatcherOptions, Array<Found>>;
  declare export const findByAltText: In<MatcherOptions, Promise<Found>>;
  declare export const findAllByAltText: In<MatcherOptions, Promise<Array<Found>>>;
  declare export const getByDisplayValue: In<MatcherOptions, Found>;
  declare export const getAllByDisplayValue: In<MatcherOptions, Array<Found>>;
  declare export const queryByDisplayValue: In<MatcherOptions, Found | null>;
  declare export const queryAllByDisplayValue: In<MatcherOptions, Array<Found>>;
  declare export const findByDisplayValue: In<MatcherOptions, Promise<Found>>;
  declare export const findAllByDisplayValue: In<MatcherOptions, Promise<Array<Found>>>;
  declare export const getByLabelText: In<SelectorMatcherOptions, Found>;
  declare export const getAllByLabelText: In<SelectorMatcherOptions, Array<Found>>;
  declare export const queryByLabelText: In<SelectorMatcherOptions, Found | null>;
  declare export const queryAllByLabelText: In<SelectorMatcherOptions, Array<Found>>;
  declare export const findByLabelText: In<SelectorMatcherOptions, Promise<Found>>;
  declare export const findAllByLabelText: In<SelectorMatcherOptions, Promise<Array<Found>>>;
  declare export const getByPlaceholderText: In<MatcherOptions, Found>;
  declare export const getAllByPlaceholderText: In<MatcherOptions, Array<Found>>;
  declare export const queryByPlaceholderText: In<MatcherOptions, Found | null>;
  declare export const queryAllByPlaceholderText: In<MatcherOptions, Array<Found>>;
  declare export const findByPlaceholderText: In<MatcherOptions, Promise<Found>>;
  declare export const findAllByPlaceholderText: In<MatcherOptions, Promise<Array<Found>>>;
  declare export const getByRole: In<ByRoleOptions, Found>;
  declare export const getAllByRole: In<ByRoleOptions, Array<Found>>;
  declare export const queryByRole: In<ByRoleOptions, Found | null>;
  declare export const queryAllByRole: In<ByRoleOptions, Array<Found>>;
  declare export const findByRole: In<ByRoleOptions, Promise<Found>>;
  declare export const findAllByRole: In<ByRoleOptions, Promise<Array<Found>>>;
  declare export const getByTestId: In<MatcherOptions, Found>;
  declare export const getAllByTestId: In<MatcherOptions, Array<Found>>;
  declare export const queryByTestId: In<MatcherOptions, Found | null>;
  declare export const queryAllByTestId: In<MatcherOptions, Array<Found>>;
  declare export const findByTestId: In<MatcherOptions, Promise<Found>>;
  declare export const findAllByTestId: In<MatcherOptions, Promise<Array<Found>>>;
  declare export const getByText: In<SelectorMatcherOptions, Found>;
  declare export const getAllByText: In<SelectorMatcherOptions, Array<Found>>;
  declare export const queryByText: In<SelectorMatcherOptions, Found | null>;
  declare export const queryAllByText: In<SelectorMatcherOptions, Array<Found>>;
  declare export const findByText: In<SelectorMatcherOptions, Promise<Found>>;
  declare export const findAllByText: In<SelectorMatcherOptions, Promise<Array<Found>>>;
  declare export const getByTitle: In<MatcherOptions, Found>;
  declare export const getAllByTitle: In<MatcherOptions, Array<Found>>;
  declare export const queryByTitle: In<MatcherOptions, Found | null>;
  declare export const queryAllByTitle: In<MatcherOptions, Array<Found>>;
  declare export const findByTitle: In<MatcherOptions, Promise<Found>>;
  declare export const findAllByTitle: In<MatcherOptions, Promise<Array<Found>>>;

  // For writing queries of your own.
  declare export function queryByAttribute(name: string, container: Container, by: Matcher, options?: MatcherOptions): Found | null;
  declare export function queryAllByAttribute(name: string, container: Container, by: Matcher, options?: MatcherOptions): Array<Found>;
  /** Makes the other five queries from `queryAll…`. They come in the order `query`, `getAll`, `get`, `findAll`, `find`. */
  declare export function buildQueries(
    queryAll: (container: HTMLElement, ...args: Array<Own>) => ReadonlyArray<Element>,
    whenMany: (container: HTMLElement, ...args: Array<Own>) => string,
    whenNone: (container: HTMLElement, ...args: Array<Own>) => string,
  ): [Built<Found | null>, Built<Array<Found>>, Built<Found>, Built<Promise<Array<Found>>>, Built<Promise<Found>>];
  declare type Built<out Result> = (container: Container, ...args: ReadonlyArray<unknown>) => Result;
  declare export function getMultipleElementsFoundError(message: string, container: Container): Error;
  declare export const getSuggestedQuery: Own;
  declare export const makeFindQuery: Own;
  declare export const makeGetAllQuery: Own;
  declare export const makeSingleQuery: Own;
  declare export const prettyFormat: Own;
  declare export const queries: Own;
  declare export const queryHelpers: Own;
  declare export const wrapAllByQueryWithSuggestion: Own;
  declare export const wrapSingleQueryWithSuggestion: Own;
}

declare module '@testing-library/react/pure' {
  declare export * from '@testing-library/react';
}

declare module '@testing-library/react/dont-cleanup-after-each' {}
