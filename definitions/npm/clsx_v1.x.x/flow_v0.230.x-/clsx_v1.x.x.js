declare module 'clsx' {
  /** Each key is a class name, which is kept when its value is truthy. */
  declare export type ClassDictionary = { readonly [className: string]: unknown, ... };
  declare export type ClassArray = ReadonlyArray<ClassValue>;
  declare export type ClassValue = string | number | bigint | boolean | null | void | ClassDictionary | ClassArray;

  /** Joins the class names that apply, with spaces between them. */
  declare module.exports: {
    (...classes: ClassArray): string,
    readonly clsx: (...classes: ClassArray) => string,
  };
}
