declare module 'minimist' {
  declare type Keys = string | ReadonlyArray<string>;

  declare export type Opts = Readonly<{
    /** Keeps what follows `--` apart, under that key. */
    '--'?: boolean,
    alias?: { readonly [key: string]: Keys },
    boolean?: boolean | Keys,
    default?: { readonly [key: string]: unknown },
    stopEarly?: boolean,
    string?: Keys,
    /** Is told of each undeclared argument, and drops it by returning `false`. */
    unknown?: (argument: string) => unknown,
  }>;

  // any: the command line decides whether a value is text, a number, a flag or a list
  declare export type ParsedArgs = { _: Array<string>, '--'?: Array<string>, [key: string]: any };
  declare export type minimistOptions = Opts;
  declare export type minimistOutput = ParsedArgs;

  /** Reads a command line, usually `process.argv.slice(2)`. */
  declare module.exports: (args: ReadonlyArray<string>, options?: Opts) => ParsedArgs;
}
