declare module 'nullthrows' {
  /** Returns the value, or throws if it is null or undefined. */
  declare module.exports: {
    <T>(value: ?T, message?: string): T,
    readonly default: <T>(value: ?T, message?: string) => T,
  };
}
