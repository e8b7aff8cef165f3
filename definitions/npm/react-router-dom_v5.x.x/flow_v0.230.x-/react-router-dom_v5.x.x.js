declare module 'react-router-dom' {
  import type { GetUserConfirmation, Location, LocationShape, Match } from 'react-router';

  declare export * from 'react-router';

  // any: a handler may be annotated with any of React's event types
  declare type HandledEvent = any;

  declare type HandlerName =
    | 'onBlur' | 'onChange' | 'onClick' | 'onContextMenu' | 'onDoubleClick' | 'onDragStart' | 'onFocus' | 'onInput'
    | 'onKeyDown' | 'onKeyUp' | 'onMouseDown' | 'onMouseEnter' | 'onMouseLeave' | 'onMouseOut' | 'onMouseOver'
    | 'onMouseUp' | 'onPointerDown' | 'onPointerUp' | 'onReset' | 'onSubmit' | 'onTouchEnd' | 'onTouchStart';
  declare type Handlers = { [K in HandlerName]?: ?(event: HandledEvent) => unknown };

  declare type Target = string | LocationShape;
  declare type Style = { readonly [property: string]: unknown, ... };
  declare type Shared = Readonly<{
    to: Target | ((location: Location) => Target),
    replace?: boolean,
    component?: React.ElementType,
    children?: React.Node,
  }>;

  /** Routes by the browser's address. */
  declare export const BrowserRouter: React.ComponentType<
    Readonly<{
      basename?: string,
      forceRefresh?: boolean,
      keyLength?: number,
      getUserConfirmation?: GetUserConfirmation,
      children?: React.Node,
    }>,
  >;

  /** Routes by what follows the `#` of the address. */
  declare export const HashRouter: React.ComponentType<
    Readonly<{
      basename?: string,
      hashType?: 'slash' | 'noslash' | 'hashbang',
      getUserConfirmation?: GetUserConfirmation,
      children?: React.Node,
    }>,
  >;

  /** An anchor that navigates without loading a page. */
  declare export const Link: React.ComponentType<Readonly<{ ...Handlers, ...Shared, className?: ?string, ... }>>;

  /** A link that knows whether it leads to the current location. */
  declare export const NavLink: React.ComponentType<
    Readonly<{
      ...Handlers,
      ...Shared,
      exact?: boolean,
      strict?: boolean,
      location?: LocationShape,
      isActive?: (match: Match<> | null, location: Location) => unknown,
      activeClassName?: string,
      activeStyle?: Style,
      className?: ?(string | ((isActive: boolean) => ?string)),
      style?: ((isActive: boolean) => ?Style) | Style,
      ...
    }>,
  >;
}
