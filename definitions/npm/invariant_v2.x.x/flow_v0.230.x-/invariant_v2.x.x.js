declare module 'invariant' {
  /** Throws unless the condition holds. Each `%s` of the message takes one further argument. */
  declare module.exports: (condition: unknown, message?: string, ...args: ReadonlyArray<unknown>) => void;
}
