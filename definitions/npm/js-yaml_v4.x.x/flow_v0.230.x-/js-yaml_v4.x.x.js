declare module 'js-yaml' {
  // any: a custom tag reads and writes values of the caller's own classes
  declare type Custom = any;
  /** The text decides what a document is, so check it before use. */
  declare export type LoadReturn = unknown;

  declare export type Mark = { buffer: string, column: number, line: number, name: string | null, position: number, snippet?: string | null };

  /** What is thrown for text that is not valid YAML. */
  declare class YAMLException extends Error {
    constructor(reason?: string, mark?: Mark): void;
    mark: Mark;
    reason: string;
    toString(compact?: boolean): string;
  }

  declare export type EventType = 'open' | 'close';
  declare export type State = { input: string, kind: string | null, line: number, position: number, result: unknown, ... };
  declare export type LoadOptions = Readonly<{
    filename?: ?string,
    /** Lets a repeated key replace the earlier one, as `JSON.parse` does. */
    json?: boolean,
    listener?: (event: EventType, state: State) => unknown,
    maxDepth?: number,
    maxTotalMergeKeys?: number,
    onWarning?: (warning: YAMLException) => unknown,
    schema?: Schema,
  }>;

  declare export type DumpOptions = Readonly<{
    condenseFlow?: boolean,
    /** The depth from which collections are written inline, or -1 for never. */
    flowLevel?: number,
    forceQuotes?: boolean,
    indent?: number,
    lineWidth?: number,
    noArrayIndent?: boolean,
    noCompatMode?: boolean,
    noRefs?: boolean,
    quotingType?: "'" | '"',
    replacer?: (key: string, value: Custom) => unknown,
    schema?: Schema,
    skipInvalid?: boolean,
    sortKeys?: boolean | ((a: string, b: string) => number),
    styles?: { readonly [tag: string]: string },
  }>;

  declare type Represent = (value: Custom, style: string | void) => unknown;
  declare export type TypeConstructorOptions = Readonly<{
    construct?: (data: Custom, tag: string) => unknown,
    defaultStyle?: string,
    instanceOf?: unknown,
    kind: 'scalar' | 'sequence' | 'mapping',
    multi?: boolean,
    predicate?: (value: Custom) => boolean,
    represent?: Represent | { readonly [style: string]: Represent },
    representName?: (value: Custom) => string,
    resolve?: (data: Custom) => boolean,
    styleAliases?: { readonly [style: string]: ReadonlyArray<string | number> },
  }>;

  /** A custom tag. */
  declare class Type {
    constructor(tag: string, options: TypeConstructorOptions): void;
    readonly kind: 'scalar' | 'sequence' | 'mapping';
    readonly options: TypeConstructorOptions;
    readonly tag: string;
  }

  declare type Types = Type | ReadonlyArray<Type>;
  declare export type SchemaDefinition = Readonly<{ explicit?: ReadonlyArray<Type>, implicit?: ReadonlyArray<Type> }>;

  /** The tags that may be read and written. */
  declare class Schema {
    constructor(definition: SchemaDefinition | Types): void;
    extend(definition: SchemaDefinition | Types): Schema;
  }

  declare const FAILSAFE_SCHEMA: Schema;
  declare const JSON_SCHEMA: Schema;
  declare const CORE_SCHEMA: Schema;
  declare const DEFAULT_SCHEMA: Schema;
  declare const types: Readonly<Record<
    | 'binary' | 'bool' | 'float' | 'int' | 'map' | 'merge' | 'null' | 'omap' | 'pairs' | 'seq' | 'set' | 'str'
    | 'timestamp',
    Type,
  >>;

  declare type Text = string | $ArrayBufferView;

  /** Reads one YAML document. */
  declare function load(text: Text, options?: LoadOptions): LoadReturn;
  /** Reads every document of a stream. */
  declare function loadAll(text: Text, each: (document: LoadReturn) => unknown, options?: LoadOptions): void;
  declare function loadAll(text: Text, each?: null, options?: LoadOptions): Array<LoadReturn>;
  declare function loadAll(text: Text, options: LoadOptions): Array<LoadReturn>;
  /** Writes a value as YAML. */
  declare function dump(value: unknown, options?: DumpOptions): string;
}
