declare module 'ms' {
  declare export type Options = Readonly<{ long?: boolean }>;

  /** Turns a duration such as `'2 days'` into milliseconds, or milliseconds into such a text. */
  declare module.exports: {
    (duration: string, options?: Options): number,
    (milliseconds: number, options?: Options): string,
  };
}
