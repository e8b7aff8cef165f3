declare module 'debug' {
  // any: a formatter gets whatever was logged for its letter, and says itself what it expects
  declare type Logged = any;

  /** Maps a letter to the function that formats `%letter`. */
  declare export type Formatters = { [letter: string]: (this: Debugger, value: Logged) => unknown };

  /** Logs under one namespace, if that is enabled. */
  declare export type Debugger = {
    (formatter: unknown, ...args: ReadonlyArray<unknown>): void,
    enabled: boolean,
    namespace: string,
    color: string | number,
    useColors: boolean,
    /** Milliseconds between the last two messages. */
    diff?: number,
    /** Where this namespace writes, in place of the shared `log`. */
    log: (...args: Array<Logged>) => unknown,
    /** Makes a logger for a namespace below this one. */
    readonly extend: (namespace: string, delimiter?: string) => Debugger,
    readonly destroy: () => void,
    ...
  };

  declare export type Debug = {
    (namespace: string): Debugger,
    readonly debug: Debug,
    readonly default: Debug,
    /** Enables the namespaces of a list such as `app:*,-app:db`, and no others. */
    readonly enable: (namespaces: string) => void,
    /** Disables everything, and returns the list that was enabled. */
    readonly disable: () => string,
    readonly enabled: (namespace: string) => boolean,
    readonly coerce: (value: unknown) => unknown,
    readonly destroy: () => void,
    readonly humanize: ((milliseconds: number, options?: Readonly<{ long?: boolean }>) => string) &
      ((duration: string) => number),
    log: (...args: Array<Logged>) => unknown,
    formatArgs: (this: Debugger, args: Array<Logged>) => void,
    selectColor: (namespace: string) => string | number,
    useColors: () => boolean,
    init?: (logger: Debugger) => void,
    save: (namespaces: ?string) => void,
    load: () => ?string,
    readonly formatters: Formatters,
    colors: Array<string | number>,
    inspectOpts: { [option: string]: boolean | number | null },
    namespaces: ?string,
    // Regular expressions before 4.4, strings since.
    names: Array<RegExp | string>,
    skips: Array<RegExp | string>,
  };

  /** Makes a logger for a namespace. */
  declare module.exports: Debug;
}
