declare module 'js-yaml' {
  // any: a custom tag reads and writes values of the caller's own classes
  declare type Custom = any;
  // any: the text decides, and the package's own examples read a document without checking it
  declare export type LoadReturn = any;

  declare export type Mark = { buffer: string, column: number, line: number, name: string | null, position: number, snippet?: string | null };

  /** What is thrown for text that is not valid YAML. */
  declare export class YAMLException extends Error {
    constructor(reason?: string, mark?: Mark): void;
    mark: Mark | void;
    reason: string;
    toString(compact?: boolean): string;
    static throwAt(source: string, position: number, message: string, filename?: string): empty;
  }

  declare type Constructing = { filename?: string, json?: boolean, maxAliases?: number, maxTotalMergeKeys?: number, schema?: Schema };
  declare type Presenting = {
    flowBracketPadding?: boolean,
    flowSkipColonSpace?: boolean,
    flowSkipCommaSpace?: boolean,
    forceQuotes?: boolean,
    indent?: number,
    lineWidth?: number,
    quoteFlowKeys?: boolean,
    quoteStyle?: 'single' | 'double',
    scalarStyleRules?: ReadonlyArray<ScalarStyleRule>,
    seqInlineFirst?: boolean,
    seqNoIndent?: boolean,
    tagBeforeAnchor?: boolean,
  };

  declare export type LoadOptions = Readonly<{ ...Constructing, maxDepth?: number }>;
  declare export type DumpOptions = Readonly<{
    ...Presenting,
    /** The depth from which collections are written inline, or -1 for never. */
    flowLevel?: number,
    noRefs?: boolean,
    schema?: Schema,
    skipInvalid?: boolean,
    sortKeys?: boolean | ((a: string, b: string) => number),
    transform?: (documents: Array<Document>) => unknown,
  }>;

  /** Reads one YAML document. */
  declare export function load(text: string, options?: LoadOptions): LoadReturn;
  /** Reads every document of a stream. */
  declare export function loadAll(text: string, options?: LoadOptions): Array<LoadReturn>;
  declare export function loadAll(text: string, each: (document: LoadReturn) => unknown, options?: LoadOptions): void;
  declare export function loadAll(text: string, each: null, options?: LoadOptions): Array<LoadReturn>;
  /** Writes a value as YAML. */
  declare export function dump(value: unknown, options?: DumpOptions): string;

  declare export type Tag = Readonly<{ nodeKind: 'scalar' | 'sequence' | 'mapping', tagName: string, ... }>;

  /** The tags that may be read and written. */
  declare export class Schema {
    constructor(tags: ReadonlyArray<Tag>): void;
    readonly tags: ReadonlyArray<Tag>;
    withTags(...tags: ReadonlyArray<Tag | ReadonlyArray<Tag>>): Schema;
  }

  declare export const FAILSAFE_SCHEMA: Schema;
  declare export const JSON_SCHEMA: Schema;
  declare export const CORE_SCHEMA: Schema;
  declare export const YAML11_SCHEMA: Schema;
  declare export const DUMP_SCHEMA: Schema;
  declare export const binaryTag: Tag;
  declare export const boolCoreTag: Tag;
  declare export const boolJsonTag: Tag;
  declare export const boolYaml11Tag: Tag;
  declare export const floatCoreTag: Tag;
  declare export const floatJsonTag: Tag;
  declare export const floatYaml11Tag: Tag;
  declare export const intCoreTag: Tag;
  declare export const intJsonTag: Tag;
  declare export const intYaml11Tag: Tag;
  declare export const legacyMapTag: Tag;
  declare export const mapTag: Tag;
  declare export const mergeTag: Tag;
  declare export const nullCoreTag: Tag;
  declare export const nullJsonTag: Tag;
  declare export const nullYaml11Tag: Tag;
  declare export const omapTag: Tag;
  declare export const pairsTag: Tag;
  declare export const realMapTag: Tag;
  declare export const seqTag: Tag;
  declare export const setTag: Tag;
  declare export const strTag: Tag;
  declare export const timestampTag: Tag;

  declare type Tagging = {
    identify?: ?(value: Custom) => boolean,
    matchByTagPrefix?: boolean,
    represent?: (value: Custom) => unknown,
    representTagName?: (value: Custom) => string,
  };
  declare type Collecting = { ...Tagging, create: (tagName: string) => unknown, finalize?: (carrier: Custom) => unknown };

  /** What a scalar tag's `resolve` returns for text that it does not accept. */
  declare export const NOT_RESOLVED: symbol;
  declare export function defineScalarTag(name: string, options: Readonly<{
    ...Tagging,
    checkPattern?: (source: string) => boolean,
    implicit?: boolean,
    implicitFirstChars?: ?ReadonlyArray<string>,
    resolve: (source: string, isExplicit: boolean, tagName: string) => unknown,
  }>): Tag;
  declare export function defineSequenceTag(name: string, options: Readonly<{
    ...Collecting,
    addItem: (carrier: Custom, item: Custom, index: number) => unknown,
  }>): Tag;
  declare export function defineMappingTag(name: string, options: Readonly<{
    ...Collecting,
    addPair: (carrier: Custom, key: Custom, value: Custom) => unknown,
    get: (mapping: Custom, key: Custom) => unknown,
    has: (carrier: Custom, key: Custom) => boolean,
    keys: (mapping: Custom) => Iterable<unknown>,
  }>): Tag;

  declare type Tagged = { anchor?: string, style: number, tag: string, tagged: boolean };
  declare export type ScalarNode = { ...Tagged, kind: 'scalar', value: string };
  declare export type SequenceNode = { ...Tagged, kind: 'sequence', items: Array<Node> };
  declare export type MappingNode = { ...Tagged, kind: 'mapping', items: Array<{ key: Node, value: Node }> };
  declare export type AliasNode = { kind: 'alias', anchor: string };
  declare export type Node = ScalarNode | SequenceNode | MappingNode | AliasNode;
  declare export type Document = { contents: Node | null, directives: Array<unknown>, explicitEnd?: boolean, explicitStart?: boolean };
  declare export type ScalarStyleRule = (layout: { allowedStylesMask: number, flowOnly: boolean, isKey: boolean, node: ScalarNode, style: number, ... }) => unknown;

  declare type Anchored = { anchorEnd: number, anchorStart: number };
  declare type Started = { ...Anchored, style: number, tagEnd: number, tagStart: number };
  declare export type ScalarEvent = { ...Started, type: 4, chomping: number, fast: boolean, indent: number, valueEnd: number, valueStart: number };
  declare export type Event =
    | { type: 1, directives: Array<unknown>, explicitEnd: boolean, explicitStart: boolean }
    | { ...Started, type: 2, start: number }
    | { ...Started, type: 3, start: number }
    | ScalarEvent
    | { ...Anchored, type: 5 }
    | { type: 6 };

  declare export function parseEvents(text: string, options: Readonly<{ filename?: string, maxDepth?: number }>): Array<Event>;
  declare export function getScalarValue(text: string, event: ScalarEvent): string;
  declare export function constructFromEvents(events: ReadonlyArray<Event>, options: Readonly<{ ...Constructing, source: string }>): Array<LoadReturn>;
  declare export function eventsToAst(events: ReadonlyArray<Event>, options: Readonly<{ schema: Schema, source: string }>): Array<Document>;
  declare export function jsToAst(value: unknown, schema: Schema, options?: Readonly<{ noRefs?: boolean, skipInvalid?: boolean }>): Array<Document>;
  declare export function present(documents: ReadonlyArray<Document>, options: Readonly<{ ...Presenting, schema: Schema }>): string;
  declare export function visit(
    documents: ReadonlyArray<Document>,
    visitor: (node: Node, place: { depth: number, isKey: boolean, parent: Node | null }) => symbol | void,
  ): void;

  declare export const VISIT_BREAK: symbol;
  declare export const VISIT_SKIP: symbol;
  declare export const DEFAULT_SCALAR_STYLE_RULES: { readonly [name: string]: ScalarStyleRule };
  declare export const CHOMPING_MODE: Readonly<{ CLIP: 1, STRIP: 2, KEEP: 3 }>;
  declare export const CHOMPING_CLIP: 1;
  declare export const CHOMPING_STRIP: 2;
  declare export const CHOMPING_KEEP: 3;
  declare export const COLLECTION_STYLE: Readonly<{ BLOCK: 1, FLOW: 2 }>;
  declare export const COLLECTION_STYLE_BLOCK: 1;
  declare export const COLLECTION_STYLE_FLOW: 2;
  declare export const EVENT_ID: Readonly<{ DOCUMENT: 1, SEQUENCE: 2, MAPPING: 3, SCALAR: 4, ALIAS: 5, POP: 6 }>;
  declare export const EVENT_DOCUMENT: 1;
  declare export const EVENT_SEQUENCE: 2;
  declare export const EVENT_MAPPING: 3;
  declare export const EVENT_SCALAR: 4;
  declare export const EVENT_ALIAS: 5;
  declare export const EVENT_POP: 6;
  declare export const SCALAR_STYLE: Readonly<{ PLAIN: 1, SINGLE_QUOTED: 2, DOUBLE_QUOTED: 3, LITERAL_BLOCK: 4, FOLDED_BLOCK: 5 }>;
  declare export const SCALAR_STYLE_PLAIN: 1;
  declare export const SCALAR_STYLE_SINGLE_QUOTED: 2;
  declare export const SCALAR_STYLE_DOUBLE_QUOTED: 3;
  declare export const SCALAR_STYLE_LITERAL_BLOCK: 4;
  declare export const SCALAR_STYLE_FOLDED_BLOCK: 5;
}

declare module 'js-yaml/browser' {
  declare export * from 'js-yaml';
}
