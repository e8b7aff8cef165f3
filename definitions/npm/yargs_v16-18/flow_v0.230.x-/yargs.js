declare module 'yargs' {
  // any: the value of an option whose type its declaration does not settle
  declare type Parsed = any;

  declare type Keys = string | ReadonlyArray<string>;
  declare type ByKey<Value> = { readonly [key: string]: Value };
  declare type Choices = ReadonlyArray<string | number | boolean | void>;
  declare type Kinds = { boolean: boolean, number: number, string: string };

  /** The parsed command line. */
  declare export type Argv = { _: Array<string | number>, $0: string, [key: string]: Parsed };
  declare export type Arguments<out Known = {}> = Known & Argv;

  // The settings that leave the type of an option's value alone.
  declare type Described = {
    alias?: Keys,
    conflicts?: Keys | ByKey<Keys>,
    defaultDescription?: string,
    deprecate?: boolean | string,
    deprecated?: boolean | string,
    desc?: string,
    describe?: string,
    description?: string,
    global?: boolean,
    group?: string,
    hidden?: boolean,
    implies?: Keys | ByKey<Keys>,
    normalize?: boolean,
    requiresArg?: boolean,
    skipValidation?: boolean,
  };

  declare export type Options = Readonly<{
    ...Described,
    array?: boolean,
    boolean?: boolean,
    choices?: Choices,
    coerce?: (value: Parsed) => unknown,
    config?: boolean,
    configParser?: (path: string) => unknown,
    count?: boolean,
    default?: unknown,
    demand?: boolean | string,
    demandOption?: boolean | string,
    nargs?: number,
    number?: boolean,
    require?: boolean | string,
    required?: boolean | string,
    string?: boolean,
    type?: 'array' | 'boolean' | 'count' | 'number' | 'string',
  }>;

  declare type Certain<Kind> =
    | Readonly<{ ...Described, type: Kind, default: string | number | boolean, demandOption?: boolean | string }>
    | Readonly<{ ...Described, type: Kind, demandOption: true | string }>;
  declare type Optional<Kind> = Readonly<{ ...Described, type: Kind, demandOption?: false }>;
  // A key that is not a literal makes a dictionary, which has the key '' as it has any other.
  declare type With<out Known, Key extends string, Value> = '' extends keyof Record<Key, Value> ? Known : Readonly<Record<Key, Value>> & Known;

  declare type ValueOf<Option> =
    Option extends Certain<'string'> ? string :
    Option extends Certain<'number'> ? number :
    Option extends Certain<'boolean'> ? boolean :
    Option extends Optional<'string'> ? string | void :
    Option extends Optional<'number'> ? number | void :
    Option extends Optional<'boolean'> ? boolean | void :
    Parsed;

  declare type Declare<out Known> = {
    <const Key extends string, Kind extends keyof Kinds>(key: Key, options: Certain<Kind>): Parser<With<Known, Key, Kinds[Kind]>>,
    <const Key extends string, Kind extends keyof Kinds>(key: Key, options: Optional<Kind>): Parser<With<Known, Key, Kinds[Kind] | void>>,
    (key: string, options?: Options): Parser<Known>,
    <const All extends ByKey<Omit<Options, 'coerce' | 'configParser'>>>(options: All): Parser<{ readonly [Key in keyof All]: ValueOf<All[Key]> } & Known>,
    (options: ByKey<Options>): Parser<Known>,
  };

  declare type Builder = ((yargs: Yargs, helpOrVersionSet: boolean) => unknown) | ByKey<Options>;
  declare type Handler = (argv: Argv) => unknown;
  declare type ParseCallback = (error: ?Error, argv: Argv, output: string) => unknown;

  declare export type Middleware = Handler | ReadonlyArray<Handler>;
  declare export type CommandModule = Readonly<{
    aliases?: Keys,
    builder?: ((yargs: Yargs) => unknown) | ByKey<Options>,
    command?: Keys,
    deprecated?: boolean | string,
    desc?: string | false,
    describe?: string | false,
    description?: string | false,
    handler?: (argv: Parsed) => unknown,
    middlewares?: ReadonlyArray<Handler>,
    ...
  }>;
  declare export type ModuleObject = CommandModule;

  declare export type ParserConfiguration = Readonly<{
    'boolean-negation'?: boolean,
    'camel-case-expansion'?: boolean,
    'combine-arrays'?: boolean,
    'dot-notation'?: boolean,
    'duplicate-arguments-array'?: boolean,
    'flatten-duplicate-arrays'?: boolean,
    'greedy-arrays'?: boolean,
    'halt-at-non-option'?: boolean,
    'nargs-eats-options'?: boolean,
    'parse-numbers'?: boolean,
    'parse-positional-numbers'?: boolean,
    'populate--'?: boolean,
    'set-placeholder-key'?: boolean,
    'short-option-groups'?: boolean,
    'sort-commands'?: boolean,
    'strip-aliased'?: boolean,
    'strip-dashed'?: boolean,
    'unknown-options-as-args'?: boolean,
    'negation-prefix'?: string,
  }>;

  declare export type Yargs = Parser<{}>;

  /** A parser. `Known` holds the options whose types have been declared. */
  declare export interface Parser<out Known> {
    // @if <18
    // Only the module can be called. It is here so that `import typeof Yargs from 'yargs'` fits any parser.
    (args?: Keys, cwd?: string): Yargs;
    // @endif
    readonly $0: string;
    /** Parses the command line when it is read. */
    readonly argv: Arguments<Known>;
    readonly parsed: Parsed;
    /** Declares an option. With a plain `type`, the parsed value has that type. */
    readonly option: Declare<Known>;
    readonly options: Declare<Known>;
    alias(key: Keys, alias: Keys): Parser<Known>;
    alias(aliases: ByKey<Keys>): Parser<Known>;
    check(check: (argv: Argv, options: Parsed) => unknown, global?: boolean): Parser<Known>;
    choices(key: Keys, choices: Choices): Parser<Known>;
    choices(choices: ByKey<Choices>): Parser<Known>;
    /** Adds a command. */
    command(
      command: Keys,
      description: string | false,
      builder?: Builder,
      handler?: (argv: Parsed) => unknown,
      middleware?: ReadonlyArray<Handler>,
      deprecated?: boolean | string,
    ): Parser<Known>;
    command(command: Keys, description: string | false, module: Readonly<{ handler: (argv: Parsed) => unknown, ... }>): Parser<Known>;
    command(module: CommandModule | ReadonlyArray<CommandModule>): Parser<Known>;
    commandDir(
      directory: string,
      options?: Readonly<{
        exclude?: RegExp | ((path: string) => boolean),
        extensions?: ReadonlyArray<string>,
        include?: RegExp | ((path: string) => boolean),
        recurse?: boolean,
        visit?: (module: Parsed, path: string, filename: string) => unknown,
      }>,
    ): Parser<Known>;
    commands(modules: CommandModule | ReadonlyArray<CommandModule>): Parser<Known>; // @only >=17
    completion(command?: string, description?: string | false | Complete, complete?: Complete): Parser<Known>;
    config(settings: ByKey<unknown>): Parser<Known>;
    config(key?: Keys, description?: string | ((path: string) => unknown), read?: (path: string) => unknown): Parser<Known>;
    conflicts(key: string, others: Keys): Parser<Known>;
    conflicts(conflicts: ByKey<Keys>): Parser<Known>;
    demandCommand(min?: number, maxOrMessage?: number | string, minMessage?: string, maxMessage?: string): Parser<Known>;
    deprecateOption(key: string, message?: string | boolean): Parser<Known>;
    describe(key: Keys, description: string): Parser<Known>;
    describe(descriptions: ByKey<string>): Parser<Known>;
    detectLocale(detect: boolean): Parser<Known>;
    env(prefix?: string | boolean): Parser<Known>;
    epilog(text: string): Parser<Known>;
    epilogue(text: string): Parser<Known>;
    example(command: string | ReadonlyArray<ReadonlyArray<string>>, description?: string): Parser<Known>;
    exit(code: number, error?: Error | string): void;
    exitProcess(exit?: boolean): Parser<Known>;
    // @if <17
    fail(handler: ((message: string, error: Error | void, yargs: Yargs) => unknown)): Parser<Known>;
    getCompletion(args: ReadonlyArray<string>, done: (completions: Array<string>) => unknown): void;
    // @else
    fail(handler: ((message: string, error: Error | void, yargs: Yargs) => unknown) | boolean): Parser<Known>;
    getCompletion(args: ReadonlyArray<string>, done?: (error: ?Error, completions: Array<string>) => unknown): Promise<Array<string>>;
    getHelp(): Promise<string>;
    // @endif
    global(keys: Keys, global?: boolean): Parser<Known>;
    group(keys: Keys, heading: string): Parser<Known>;
    help(option?: string | boolean, description?: string): Parser<Known>;
    hide(key: string): Parser<Known>;
    implies(key: string, others: Keys | number): Parser<Known>;
    implies(implications: ByKey<Keys>): Parser<Known>;
    locale(): string;
    locale(locale: string): Parser<Known>;
    middleware(middleware: Middleware, beforeValidation?: boolean): Parser<Known>;
    nargs(key: string, count: number): Parser<Known>;
    nargs(counts: ByKey<number>): Parser<Known>;
    normalize(keys: Keys): Parser<Known>;
    // @if <17
    onFinishCommand(handler: (result: Parsed) => unknown): Parser<Known>;
    /** Parses the command line. */
    // @else
    /** Parses the command line. With an async handler or middleware, use `parseAsync`. */
    // @endif
    parse(args?: Keys, callback?: ParseCallback): Arguments<Known>;
    parse(args: Keys | void, context: ByKey<unknown>, callback?: ParseCallback): Arguments<Known>;
    // @if >=17
    parseAsync(args?: Keys, context?: ByKey<unknown> | ParseCallback, callback?: ParseCallback): Promise<Arguments<Known>>;
    parseSync(args?: Keys, context?: ByKey<unknown> | ParseCallback, callback?: ParseCallback): Arguments<Known>;
    // @endif
    parserConfiguration(configuration: ParserConfiguration): Parser<Known>;
    pkgConf(key: string, cwd?: string): Parser<Known>;
    positional(key: string, options: Options): Parser<Known>;
    recommendCommands(recommend?: boolean): Parser<Known>;
    requiresArg(keys: Keys): Parser<Known>;
    reset(): Yargs; // @only <17
    scriptName(name: string): Parser<Known>;
    showCompletionScript(): Parser<Known>;
    showHelp(levelOrPrint?: string | ((help: string) => unknown)): Parser<Known>;
    showHelpOnFail(show?: boolean | string, message?: string): Parser<Known>;
    showHidden(option?: string | boolean, description?: string): Parser<Known>;
    showVersion(levelOrPrint?: string | ((version: string) => unknown)): Parser<Known>; // @only >=17
    skipValidation(keys: Keys): Parser<Known>;
    strict(strict?: boolean): Parser<Known>;
    strictCommands(strict?: boolean): Parser<Known>;
    strictOptions(strict?: boolean): Parser<Known>;
    terminalWidth(): number;
    updateLocale(strings: ByKey<string | Readonly<{ one: string, other: string }>>): Parser<Known>;
    updateStrings(strings: ByKey<string | Readonly<{ one: string, other: string }>>): Parser<Known>;
    usage(message: string, description?: string | false, builder?: Builder, handler?: (argv: Parsed) => unknown): Parser<Known>;
    usageConfiguration(configuration: Readonly<{ 'hide-types'?: boolean }>): Parser<Known>; // @only >=17
    version(optionOrVersion?: string | false, descriptionOrVersion?: string, version?: string): Parser<Known>;
    wrap(columns: number | null): Parser<Known>;
    boolean(keys: Keys): Parser<Known>;
    number(keys: Keys): Parser<Known>;
    string(keys: Keys): Parser<Known>;

    // These can change the type of an option that is already declared, so what was known is dropped.
    array(keys: Keys): Yargs;
    coerce(keys: Keys, coerce: (value: Parsed) => unknown): Yargs;
    coerce(coercions: ByKey<(value: Parsed) => unknown>): Yargs;
    count(keys: Keys): Yargs;
    default(key: string, value: unknown, description?: string): Yargs;
    default(values: ByKey<unknown>): Yargs;
    defaults(values: ByKey<unknown>): Yargs;
    demand(keysOrCount: Keys | number, maxOrMessage?: Keys | number | boolean, message?: string): Yargs;
    demandOption(keys: Keys, message?: string | boolean): Yargs;
    require(keysOrCount: Keys | number, message?: string | boolean): Yargs;
    required(keysOrCount: Keys | number, message?: string | boolean): Yargs;
  }

  declare type Complete = (current: string, argv: Argv, ...callbacks: Array<Parsed>) => unknown;

  // @if <18
  /** Makes a parser for these arguments, and is itself the parser of `process.argv`. */
  declare module.exports: Yargs;
  // @else
  /** Makes a parser for these arguments, usually `hideBin(process.argv)`. */
  declare module.exports: (args?: Keys, cwd?: string) => Yargs;
  // @endif
}

declare module 'yargs/yargs' {
  import type { Yargs } from 'yargs';

  declare module.exports: (args?: string | ReadonlyArray<string>, cwd?: string) => Yargs;
}

declare module 'yargs/helpers' {
  import type { Argv } from 'yargs';

  declare type Settings = { readonly [key: string]: unknown };
  declare type Args = string | ReadonlyArray<string>;

  /** The arguments after the names of Node and of the script. */
  declare export function hideBin(argv: ReadonlyArray<string>): Array<string>;
  declare export function applyExtends(config: Settings, cwd: string, deep?: boolean): { [key: string]: unknown };
  declare export const Parser: {
    (args: Args, options?: Settings): Argv,
    camelCase(text: string): string,
    decamelize(text: string, separator?: string): string,
    detailed(args: Args, options?: Settings): { aliases: { [key: string]: Array<string> }, argv: Argv, error: Error | null, ... },
    looksLikeNumber(value: unknown): boolean,
  };
}
