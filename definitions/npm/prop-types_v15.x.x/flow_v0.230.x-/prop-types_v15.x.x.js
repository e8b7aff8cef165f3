declare module 'prop-types' {
  // any: a custom validator inspects props whose types are not known until it runs
  declare type Unchecked = any;

  /** Checks one prop, and returns an error if it is wrong. */
  declare export type Validator<out T = unknown> = (
    props: Unchecked,
    propName: string,
    componentName: string,
    location: string,
    propFullName: string,
  ) => ?Error;

  /** A validator that lets the prop be missing. Its `isRequired` does not. */
  declare export type Requireable<out T = unknown> = {
    (props: Unchecked, propName: string, componentName: string, location?: string, propFullName?: string): ?Error,
    readonly isRequired: Validator<T>,
  };

  declare export type ValidationMap = { readonly [propName: string]: CustomValidator, ... };

  // The key is an index when the validator is given to `arrayOf`.
  declare type CustomValidator = (
    container: Unchecked,
    key: Unchecked,
    componentName: string,
    location: string,
    propFullName: string,
  ) => ?Error;

  declare type PropTypes = {
    readonly any: Requireable<unknown>,
    readonly array: Requireable<ReadonlyArray<unknown>>,
    readonly bigint: Requireable<bigint>,
    readonly bool: Requireable<boolean>,
    readonly func: Requireable<(...args: ReadonlyArray<empty>) => unknown>,
    readonly number: Requireable<number>,
    readonly object: Requireable<interface {}>,
    readonly string: Requireable<string>,
    readonly symbol: Requireable<symbol>,
    /** Anything that React can render. */
    readonly node: Requireable<React.Node>,
    readonly element: Requireable<React.MixedElement>,
    /** A component, or the name of a tag. */
    readonly elementType: Requireable<React.ElementType>,
    readonly instanceOf: <T>(type: Class<T>) => Requireable<T>,
    /** One of the values listed. */
    readonly oneOf: <T>(values: ReadonlyArray<T>) => Requireable<T>,
    /** Whatever passes one of the validators listed. */
    readonly oneOfType: (validators: ReadonlyArray<CustomValidator>) => Requireable<unknown>,
    readonly arrayOf: (item: CustomValidator) => Requireable<ReadonlyArray<unknown>>,
    readonly objectOf: (value: CustomValidator) => Requireable<interface {}>,
    /** An object with these properties, and perhaps more. */
    readonly shape: (properties: ValidationMap) => Requireable<interface {}>,
    /** An object with these properties and no more. */
    readonly exact: (properties: ValidationMap) => Requireable<interface {}>,
    /** Runs validators outside React, and logs a warning for each failure. */
    readonly checkPropTypes: (
      validators: ValidationMap,
      values: interface {},
      location: string,
      componentName: string,
      getStack?: () => ?string,
    ) => void,
    /** Lets warnings that were logged once be logged again. */
    readonly resetWarningCache: () => void,
    readonly PropTypes: PropTypes,
  };

  /** Validators that check a component's props while it runs. */
  declare module.exports: PropTypes;
}

declare module 'prop-types/checkPropTypes' {
  declare module.exports: $Exports<'prop-types'>['checkPropTypes'] & { readonly resetWarningCache: () => void, ... };
}
