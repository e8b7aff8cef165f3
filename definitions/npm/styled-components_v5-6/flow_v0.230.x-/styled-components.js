declare module 'styled-components' {
  // any: the theme, and props that no annotation names, are whatever the application passes
  declare type Unchecked = any;

  declare export type DefaultTheme = Unchecked;
  declare export type ThemeProps<out T = DefaultTheme> = { readonly theme: T, ... };
  declare export type PropsWithTheme<P, T = DefaultTheme> = P & ThemeProps<T>;

  /** What `css` returns, for use inside other styles. */
  declare export opaque type CSSRules;
  declare export type RuleSet<P = unknown> = CSSRules;

  /** What `keyframes` returns, for use as the name of an animation. */
  declare export interface KeyFrames {
    readonly name: string;
    getName(): string;
  }
  declare export type Keyframes = KeyFrames;

  declare export type Styles = { readonly [propertyOrSelector: string]: unknown, ... };
  declare type Selector = { readonly styledComponentId: string, ... };
  declare export type InterpolationBase =
    | ?(string | number | boolean)
    | CSSRules
    | KeyFrames
    | Selector
    | Styles
    | ReadonlyArray<unknown>;

  /** What may stand in a template: a value, other styles, a styled component, or a function of the props. */
  declare export type Interpolation<P> = ((props: P) => Interpolation<P>) | InterpolationBase;
  declare export type CSSProp = Interpolation<Unchecked>; // @only >=6
  declare type Template<P> = ReadonlyArray<string> | ((props: P) => Interpolation<P>) | Styles;

  declare type HandlerName =
    | 'onBlur' | 'onChange' | 'onClick' | 'onContextMenu' | 'onDoubleClick' | 'onDragStart' | 'onFocus' | 'onInput'
    | 'onKeyDown' | 'onKeyUp' | 'onMouseDown' | 'onMouseEnter' | 'onMouseLeave' | 'onMouseOut' | 'onMouseOver'
    | 'onMouseUp' | 'onPointerDown' | 'onPointerUp' | 'onScroll' | 'onSubmit' | 'onTouchEnd' | 'onTouchStart';

  declare export type CommonSCProps = Readonly<{
    ...{ [K in HandlerName]?: ?(event: Unchecked) => unknown },
    as?: React.ElementType,
    forwardedAs?: React.ElementType,
    className?: ?string,
  }>;

  declare type Statics = {
    readonly styledComponentId: string,
    readonly withComponent: (target: React.ElementType) => StyledComponent<>, // @only <6
    defaultProps?: Unchecked,
    propTypes?: Unchecked,
    displayName?: ?string,
    ...
  };

  /** A component with styles. It takes the props `P`, and passes any others on. */
  declare export type StyledComponent<P extends { ... } = {}, Theme = DefaultTheme, Instance = unknown> = React.ComponentType<
    Readonly<{ ...CommonSCProps, ...$Exact<P>, [other: string]: Unchecked, ... }>,
  > &
    Statics &
    MadeFrom<P, CommonSCProps>;

  // It lets `styled` take the props of a styled component apart again: its own, and those that it passes on.
  declare opaque type MadeFrom<P, Passed>;

  // What the styles give. The last part lets it be annotated as a `StyledComponent` with any props that fit.
  declare type Made<P extends { ... }, Passed> = React.ComponentType<
    Readonly<{ ...Passed, as?: React.ElementType, forwardedAs?: React.ElementType, ...$Exact<P>, ... }>,
  > &
    Statics &
    MadeFrom<P, Passed> &
    MadeFrom<Unchecked, Unchecked>;

  declare type Config = Readonly<{
    displayName?: string,
    componentId?: string,
    shouldForwardProp?: (prop: string, isAttribute: (prop: string) => boolean, target: unknown) => boolean, // @only <6
    shouldForwardProp?: (prop: string, target: Unchecked) => boolean, // @only >=6
  }>;

  // A type argument names the props that the styles read. Without one, the styles may read any.
  declare type StyleProps<P> = P extends void ? Unchecked : PropsWithTheme<P>;
  declare type OwnProps<Inner, P> = P extends void ? Inner : { ...$Exact<Inner>, ...$Exact<P> };

  /** Takes the styles for a component whose props are `Inner`. */
  declare export type StyledFactory<Inner = {}, Theme = DefaultTheme, Instance = unknown, Passed = CommonSCProps> = {
    <P = void>(
      styles: Template<NoInfer<StyleProps<P>>>,
      ...interpolations: ReadonlyArray<Interpolation<NoInfer<StyleProps<P>>>>
    ): Made<OwnProps<Inner, P>, Passed>,
    /** Sets props, which the parent then need not pass. */
    readonly attrs: <P = unknown>(attributes: ((props: Unchecked) => { ... }) | { ... }) => StyledFactory<Partial<Inner>, Theme, Instance, Passed>,
    readonly withConfig: (config: Config) => StyledFactory<Inner, Theme, Instance, Passed>,
  };

  // A tag's attributes and events are those of the `jsx` environment, if the project has that.
  declare type AttributesOf<Tag> = Tag extends { readonly attributes: infer Attributes, ... } ? Attributes : CommonSCProps;
  declare type TagFactory<Name extends string> = StyledFactory<{}, DefaultTheme, unknown, AttributesOf<$JSXIntrinsics[Name]>>;

  declare export type Styled = {
    <const Name extends string>(tag: Name): TagFactory<Name>,
    <P, Passed>(target: MadeFrom<P, Passed>): StyledFactory<P, DefaultTheme, unknown, Passed>,
    <P extends { ... } = {}>(target: React.ComponentType<P>): StyledFactory<P>,
    readonly a: TagFactory<'a'>,
    readonly abbr: TagFactory<'abbr'>,
    readonly address: TagFactory<'address'>,
    readonly area: TagFactory<'area'>,
    readonly article: TagFactory<'article'>,
    readonly aside: TagFactory<'aside'>,
    readonly audio: TagFactory<'audio'>,
    readonly b: TagFactory<'b'>,
    readonly base: TagFactory<'base'>, // @only <6
    readonly bdi: TagFactory<'bdi'>,
    readonly bdo: TagFactory<'bdo'>,
    readonly big: TagFactory<'big'>, // @only <6
    readonly blockquote: TagFactory<'blockquote'>,
    readonly body: TagFactory<'body'>,
    readonly br: TagFactory<'br'>, // @only <6
    readonly button: TagFactory<'button'>,
    readonly br: TagFactory<'br'>, // @only >=6
    readonly canvas: TagFactory<'canvas'>,
    readonly caption: TagFactory<'caption'>,
    readonly cite: TagFactory<'cite'>,
    readonly code: TagFactory<'code'>,
    readonly col: TagFactory<'col'>,
    readonly colgroup: TagFactory<'colgroup'>,
    readonly data: TagFactory<'data'>,
    readonly datalist: TagFactory<'datalist'>,
    readonly dd: TagFactory<'dd'>,
    readonly del: TagFactory<'del'>,
    readonly details: TagFactory<'details'>,
    readonly dfn: TagFactory<'dfn'>,
    readonly dialog: TagFactory<'dialog'>,
    readonly div: TagFactory<'div'>,
    readonly dl: TagFactory<'dl'>,
    readonly dt: TagFactory<'dt'>,
    readonly em: TagFactory<'em'>,
    readonly embed: TagFactory<'embed'>,
    readonly fieldset: TagFactory<'fieldset'>,
    readonly figcaption: TagFactory<'figcaption'>,
    readonly figure: TagFactory<'figure'>,
    readonly footer: TagFactory<'footer'>,
    readonly form: TagFactory<'form'>,
    readonly h1: TagFactory<'h1'>,
    readonly h2: TagFactory<'h2'>,
    readonly h3: TagFactory<'h3'>,
    readonly h4: TagFactory<'h4'>,
    readonly h5: TagFactory<'h5'>,
    readonly h6: TagFactory<'h6'>,
    readonly head: TagFactory<'head'>, // @only <6
    readonly header: TagFactory<'header'>,
    readonly hgroup: TagFactory<'hgroup'>,
    readonly hr: TagFactory<'hr'>,
    readonly html: TagFactory<'html'>,
    readonly i: TagFactory<'i'>,
    readonly iframe: TagFactory<'iframe'>,
    readonly img: TagFactory<'img'>,
    readonly input: TagFactory<'input'>,
    readonly ins: TagFactory<'ins'>,
    readonly kbd: TagFactory<'kbd'>,
    readonly keygen: TagFactory<'keygen'>, // @only <6
    readonly label: TagFactory<'label'>,
    readonly legend: TagFactory<'legend'>,
    readonly li: TagFactory<'li'>,
    readonly link: TagFactory<'link'>, // @only <6
    readonly main: TagFactory<'main'>,
    readonly map: TagFactory<'map'>,
    readonly mark: TagFactory<'mark'>,
    readonly marquee: TagFactory<'marquee'>, // @only <6
    readonly menu: TagFactory<'menu'>,
    // @if <6
    readonly menuitem: TagFactory<'menuitem'>,
    readonly meta: TagFactory<'meta'>,
    // @endif
    readonly meter: TagFactory<'meter'>,
    readonly nav: TagFactory<'nav'>,
    readonly noscript: TagFactory<'noscript'>, // @only <6
    readonly object: TagFactory<'object'>,
    readonly ol: TagFactory<'ol'>,
    readonly optgroup: TagFactory<'optgroup'>,
    readonly option: TagFactory<'option'>,
    readonly output: TagFactory<'output'>,
    readonly p: TagFactory<'p'>,
    readonly param: TagFactory<'param'>, // @only <6
    readonly picture: TagFactory<'picture'>,
    readonly pre: TagFactory<'pre'>,
    readonly progress: TagFactory<'progress'>,
    readonly q: TagFactory<'q'>,
    readonly rp: TagFactory<'rp'>,
    readonly rt: TagFactory<'rt'>,
    readonly ruby: TagFactory<'ruby'>,
    readonly s: TagFactory<'s'>,
    readonly samp: TagFactory<'samp'>,
    readonly script: TagFactory<'script'>, // @only <6
    readonly search: TagFactory<'search'>, // @only >=6
    readonly section: TagFactory<'section'>,
    readonly select: TagFactory<'select'>,
    readonly slot: TagFactory<'slot'>, // @only >=6
    readonly small: TagFactory<'small'>,
    readonly source: TagFactory<'source'>, // @only <6
    readonly span: TagFactory<'span'>,
    readonly strong: TagFactory<'strong'>,
    readonly style: TagFactory<'style'>, // @only <6
    readonly sub: TagFactory<'sub'>,
    readonly summary: TagFactory<'summary'>,
    readonly sup: TagFactory<'sup'>,
    readonly table: TagFactory<'table'>,
    readonly tbody: TagFactory<'tbody'>,
    readonly td: TagFactory<'td'>,
    readonly template: TagFactory<'template'>, // @only >=6
    readonly textarea: TagFactory<'textarea'>,
    readonly tfoot: TagFactory<'tfoot'>,
    readonly th: TagFactory<'th'>,
    readonly thead: TagFactory<'thead'>,
    readonly time: TagFactory<'time'>,
    readonly title: TagFactory<'title'>, // @only <6
    readonly tr: TagFactory<'tr'>,
    readonly track: TagFactory<'track'>, // @only <6
    readonly u: TagFactory<'u'>,
    readonly ul: TagFactory<'ul'>,
    readonly var: TagFactory<'var'>,
    readonly video: TagFactory<'video'>,
    readonly wbr: TagFactory<'wbr'>,
    readonly circle: TagFactory<'circle'>,
    readonly clipPath: TagFactory<'clipPath'>,
    readonly defs: TagFactory<'defs'>,
    readonly ellipse: TagFactory<'ellipse'>,
    // @if >=6
    readonly feBlend: TagFactory<'feBlend'>,
    readonly feColorMatrix: TagFactory<'feColorMatrix'>,
    readonly feComponentTransfer: TagFactory<'feComponentTransfer'>,
    readonly feComposite: TagFactory<'feComposite'>,
    readonly feConvolveMatrix: TagFactory<'feConvolveMatrix'>,
    readonly feDiffuseLighting: TagFactory<'feDiffuseLighting'>,
    readonly feDisplacementMap: TagFactory<'feDisplacementMap'>,
    readonly feDistantLight: TagFactory<'feDistantLight'>,
    readonly feDropShadow: TagFactory<'feDropShadow'>,
    readonly feFlood: TagFactory<'feFlood'>,
    readonly feFuncA: TagFactory<'feFuncA'>,
    readonly feFuncB: TagFactory<'feFuncB'>,
    readonly feFuncG: TagFactory<'feFuncG'>,
    readonly feFuncR: TagFactory<'feFuncR'>,
    readonly feGaussianBlur: TagFactory<'feGaussianBlur'>,
    readonly feImage: TagFactory<'feImage'>,
    readonly feMerge: TagFactory<'feMerge'>,
    readonly feMergeNode: TagFactory<'feMergeNode'>,
    readonly feMorphology: TagFactory<'feMorphology'>,
    readonly feOffset: TagFactory<'feOffset'>,
    readonly fePointLight: TagFactory<'fePointLight'>,
    readonly feSpecularLighting: TagFactory<'feSpecularLighting'>,
    readonly feSpotLight: TagFactory<'feSpotLight'>,
    readonly feTile: TagFactory<'feTile'>,
    readonly feTurbulence: TagFactory<'feTurbulence'>,
    readonly filter: TagFactory<'filter'>,
    // @endif
    readonly foreignObject: TagFactory<'foreignObject'>,
    readonly g: TagFactory<'g'>,
    readonly image: TagFactory<'image'>,
    readonly line: TagFactory<'line'>,
    readonly linearGradient: TagFactory<'linearGradient'>,
    readonly marker: TagFactory<'marker'>,
    readonly mask: TagFactory<'mask'>,
    readonly path: TagFactory<'path'>,
    readonly pattern: TagFactory<'pattern'>,
    readonly polygon: TagFactory<'polygon'>,
    readonly polyline: TagFactory<'polyline'>,
    readonly radialGradient: TagFactory<'radialGradient'>,
    readonly rect: TagFactory<'rect'>,
    readonly stop: TagFactory<'stop'>,
    readonly svg: TagFactory<'svg'>,
    // @if >=6
    readonly switch: TagFactory<'switch'>,
    readonly symbol: TagFactory<'symbol'>,
    // @endif
    readonly text: TagFactory<'text'>,
    readonly textPath: TagFactory<'textPath'>,
    readonly tspan: TagFactory<'tspan'>,
    readonly use: TagFactory<'use'>, // @only >=6
  };

  /** Makes a component from a tag or another component, and styles. */
  declare export default Styled;
  declare export const styled: Styled; // @only >=6

  /** Styles to share between components. */
  declare export function css<P = Unchecked>(
    styles: Template<NoInfer<PropsWithTheme<P>>>,
    ...interpolations: ReadonlyArray<Interpolation<NoInfer<PropsWithTheme<P>>>>
  ): CSSRules;

  /** The steps of an animation. */
  declare export function keyframes(
    styles: ReadonlyArray<string> | Styles,
    ...interpolations: ReadonlyArray<InterpolationBase>
  ): KeyFrames;

  /** Makes a component that applies styles to the whole page while it is rendered. */
  declare export function createGlobalStyle<P = void>(
    styles: Template<NoInfer<StyleProps<P>>>,
    ...interpolations: ReadonlyArray<Interpolation<NoInfer<StyleProps<P>>>>
  ): React.ComponentType<Readonly<{ ...$Exact<OwnProps<{}, P>>, ... }>>;

  /** Gives a theme to the styles below it. */
  declare export const ThemeProvider: React.ComponentType<
    Readonly<{ theme: ((outer: DefaultTheme) => { ... }) | { ... }, children?: React.Node }>,
  >;
  declare export const ThemeContext: React.Context<DefaultTheme>;
  declare export const ThemeConsumer: React.ComponentType<Readonly<{ children: (theme: DefaultTheme) => React.Node }>>;

  /** The nearest theme. */
  declare export function useTheme<T = DefaultTheme>(): T;
  declare export function withTheme<P extends { ... }>(
    component: React.ComponentType<P>,
  ): React.ComponentType<Readonly<{ ...$Exact<Omit<P, Extract<keyof P, 'theme'>>>, theme?: DefaultTheme }>>;

  declare type StylisPlugin = (...args: ReadonlyArray<Unchecked>) => unknown;

  /** Sets where and how the styles below it are written. */
  declare export const StyleSheetManager: React.ComponentType<
    Readonly<{
      children?: React.Node,
      sheet?: interface {},
      target?: ?interface {},
      stylisPlugins?: ReadonlyArray<StylisPlugin>,
      disableCSSOMInjection?: boolean,
      // @if <6
      disableVendorPrefixes?: boolean,
      // @else
      enableVendorPrefixes?: boolean,
      namespace?: string,
      nonce?: string,
      shouldForwardProp?: (prop: string, target: Unchecked) => boolean,
      // @endif
    }>,
  >;
  declare export const StyleSheetContext: React.Context<unknown>;
  declare export const StyleSheetConsumer: React.ComponentType<Readonly<{ children: (value: unknown) => React.Node }>>;

  /** Gathers the styles that one server render uses. */
  declare export class ServerStyleSheet {
    constructor(options?: Readonly<{ nonce?: string }>): void; // @only >=6
    readonly instance: interface {};
    collectStyles(children: React.Node): React.MixedElement;
    getStyleTags(): string;
    getStyleElement(): Array<React.MixedElement>;
    interleaveWithNodeStream<S extends interface {}>(stream: S): S;
    seal(): void;
  }

  declare export function isStyledComponent(value: unknown): boolean;
  declare export const version: string;

  // @if >=6
  declare type Variables<T> = { [K in keyof T]: T[K] extends { ... } ? Variables<T[K]> : string };

  /** Turns each value of a theme into a CSS variable. */
  declare export function createTheme<T extends { ... }>(
    theme: T,
    options?: Readonly<{ prefix?: string, selector?: string }>,
  ): Variables<T> & {
    readonly GlobalStyle: React.ComponentType<{ ... }>,
    readonly raw: T,
    readonly vars: Variables<T>,
    readonly resolve: (element?: interface {}) => Variables<T>,
    ...
  };
  declare export function configureServerStyles(options: { readonly stylisPlugins?: ReadonlyArray<StylisPlugin>, ... }): void;
  declare export const stylisPluginRSC: StylisPlugin;
  // @endif
}
