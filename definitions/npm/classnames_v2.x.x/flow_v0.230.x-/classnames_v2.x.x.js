declare module 'classnames' {
  declare export type Value = string | number | boolean | null | void;

  /** Each key is a class name, which is kept when its value is truthy. */
  declare export type Mapping = { readonly [className: string]: unknown, ... };

  declare export type Argument = Value | Mapping | ReadonlyArray<Argument>;

  /** Joins the class names that apply, with spaces between them. */
  declare module.exports: {
    (...classes: ReadonlyArray<Argument>): string,
    readonly default: (...classes: ReadonlyArray<Argument>) => string,
  };
}

declare module 'classnames/bind' {
  import type { Argument } from 'classnames';

  declare type Join = (...classes: ReadonlyArray<Argument>) => string;

  /** Like `classnames`; once bound to a CSS module, it looks each name up there. */
  declare module.exports: {
    (...classes: ReadonlyArray<Argument>): string,
    readonly bind: (styles: ?{ readonly [className: string]: ?string, ... }) => Join,
    readonly default: Join,
  };
}

declare module 'classnames/dedupe' {
  import type { Argument } from 'classnames';

  /** Like `classnames`, but each name appears once and a later falsy value removes it. */
  declare module.exports: {
    (...classes: ReadonlyArray<Argument>): string,
    readonly default: (...classes: ReadonlyArray<Argument>) => string,
  };
}

declare module 'classnames/index.js' {
  declare module.exports: $Exports<'classnames'>;
}

declare module 'classnames/bind.js' {
  declare module.exports: $Exports<'classnames/bind'>;
}

declare module 'classnames/dedupe.js' {
  declare module.exports: $Exports<'classnames/dedupe'>;
}
