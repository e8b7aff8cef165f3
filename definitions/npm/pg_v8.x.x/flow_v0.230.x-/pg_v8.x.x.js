declare module 'pg' {
  // any: the SQL decides which columns there are; name a row type to have them checked
  declare type Column = any;
  // any: a part of the wire protocol, which only extensions touch
  declare type Internal = any;

  declare type Values = ReadonlyArray<unknown>;
  declare type Pem = string | Buffer | ReadonlyArray<string | Buffer>;
  declare type Done = (error: ?Error) => unknown;
  declare type Format = 'text' | 'binary';

  declare export type Row = { [column: string]: Column };
  declare export type QueryResultRow = Row;
  declare export type TypeParserText = (text: string) => unknown;
  declare export type TypeParserBinary = (bytes: Buffer) => unknown;
  declare export type CustomTypesConfig = interface { getTypeParser(oid: number, format: Format): (value: Column) => unknown };

  declare type Connecting = {
    application_name?: string,
    client_encoding?: string,
    connectionString?: ?string,
    connectionTimeoutMillis?: number,
    database?: ?string,
    enableChannelBinding?: boolean,
    fallback_application_name?: string,
    host?: ?string,
    idle_in_transaction_session_timeout?: number,
    keepAlive?: boolean,
    keepAliveInitialDelayMillis?: number,
    lock_timeout?: number,
    options?: string,
    password?: ?(string | (() => string | Promise<string>)),
    pipeline?: boolean,
    port?: ?(number | string),
    query_timeout?: number,
    ssl?: boolean | Readonly<{ ca?: Pem, cert?: Pem, key?: Pem, rejectUnauthorized?: boolean, servername?: string, ... }>,
    sslnegotiation?: 'postgres' | 'direct',
    statement_timeout?: number | false,
    stream?: stream$Duplex | (() => stream$Duplex),
    types?: CustomTypesConfig,
    user?: ?string,
  };

  declare export type ClientConfig = Readonly<Connecting>;
  declare export type PoolConfig = Readonly<{
    ...Connecting,
    allowExitOnIdle?: boolean,
    Client?: Class<Client>,
    idleTimeoutMillis?: ?number,
    log?: (...messages: Array<unknown>) => unknown,
    /** The most clients that the pool holds. */
    max?: number,
    maxLifetimeSeconds?: number,
    maxUses?: number,
    min?: number,
    onConnect?: (client: Client) => unknown,
    verify?: (client: PoolClient, done: (error?: ?Error) => void) => unknown,
  }>;
  declare export type PgPoolConfig = PoolConfig;

  declare type Statement = {
    binary?: boolean,
    /** Names a prepared statement. */
    name?: string,
    query_timeout?: number,
    queryMode?: 'extended',
    text: string,
    types?: CustomTypesConfig,
    values?: Values,
  };
  declare export type QueryConfig = Readonly<Statement>;
  declare export type QueryArrayConfig = Readonly<{ ...Statement, rowMode: 'array' }>;
  declare export type Submittable = interface { submit(connection: Connection): unknown };

  declare export type FieldDef = {
    columnID: number,
    dataTypeID: number,
    dataTypeModifier: number,
    dataTypeSize: number,
    format: Format,
    name: string,
    tableID: number,
  };

  declare export type QueryResult<R = Column> = { command: string, fields: Array<FieldDef>, oid: number | null, rowCount: number | null, rows: Array<R> };
  declare export type ResultSet = QueryResult<Row>;
  declare export type QueryCallback<R = Column> = (error: ?DatabaseError, result: QueryResult<R>) => unknown;
  declare export type Notification = { channel: string, payload?: string, processId: number };

  declare export type QueryType = {
    <R = Column>(query: string | QueryConfig, callback: QueryCallback<R>): void,
    <R = Column>(query: string | QueryConfig, values?: Values): Promise<QueryResult<R>>,
    <R = Column>(query: string | QueryConfig, values: Values | void, callback: QueryCallback<R>): void,
    <R = Array<Column>>(query: QueryArrayConfig, callback: QueryCallback<R>): void,
    <R = Array<Column>>(query: QueryArrayConfig, values?: Values): Promise<QueryResult<R>>,
    <Cursor extends Submittable>(cursor: Cursor): Cursor,
  };

  /** An error that the server reported. */
  declare export class DatabaseError extends Error {
    constructor(message: string, length: number, name: string): void;
    /** The SQLSTATE, such as `'23505'`. */
    code: string | void;
    length: number;
    column: string | void;
    constraint: string | void;
    dataType: string | void;
    detail: string | void;
    file: string | void;
    hint: string | void;
    internalPosition: string | void;
    internalQuery: string | void;
    line: string | void;
    position: string | void;
    routine: string | void;
    schema: string | void;
    severity: string | void;
    table: string | void;
    where: string | void;
  }
  declare export type PG_ERROR = DatabaseError;

  declare type Listen<Events, out Self> = <Name extends keyof Events>(event: Name, listener: Events[Name]) => Self;

  // Frees the classes below from Node's signatures, which accept any listener for any event.
  declare class Emitter extends events$EventEmitter {
    readonly addListener: Internal;
    readonly off: Internal;
    readonly on: Internal;
    readonly once: Internal;
    readonly removeListener: Internal;
  }

  declare type ClientEvents = {
    connect: (this: Internal) => unknown,
    drain: (this: Internal) => unknown,
    end: (this: Internal) => unknown,
    error: (this: Internal, error: Error) => unknown,
    notice: (this: Internal, notice: DatabaseError) => unknown,
    notification: (this: Internal, notification: Notification) => unknown,
  };

  /** One connection to the server. */
  declare export class Client extends Emitter {
    constructor(config?: string | ClientConfig): void;
    readonly database: string | void;
    readonly host: string;
    readonly port: number;
    readonly user: string | void;
    /** Runs SQL, with `$1`, `$2` and so on taken from the values. */
    readonly query: QueryType;
    readonly addListener: Listen<ClientEvents, this>;
    readonly off: Listen<ClientEvents, this>;
    readonly on: Listen<ClientEvents, this>;
    readonly once: Listen<ClientEvents, this>;
    readonly removeListener: Listen<ClientEvents, this>;
    connect(): Promise<unknown>;
    connect(callback: Done): void;
    end(): Promise<void>;
    end(callback: Done): void;
    escapeIdentifier(name: string): string;
    escapeLiteral(text: string): string;
    getTransactionStatus(): 'I' | 'T' | 'E' | null;
    getTypeParser(oid: number, format?: Format): (value: Column) => Column;
    setTypeParser(oid: number, parse: TypeParserText): void;
    setTypeParser(oid: number, format: Format, parse: (value: Column) => unknown): void;
  }

  declare export type DoneCallback = (destroy?: ?(boolean | Error)) => void;
  /** A client on loan from a pool. Call `release` to give it back. */
  declare export type PoolClient = Client & interface { readonly release: DoneCallback };

  declare type PoolEvents = {
    acquire: (this: Internal, client: PoolClient) => unknown,
    connect: (this: Internal, client: PoolClient) => unknown,
    error: (this: Internal, error: Error, client: PoolClient) => unknown,
    release: (this: Internal, error: ?Error, client: PoolClient) => unknown,
    remove: (this: Internal, client: PoolClient) => unknown,
  };

  /** Keeps connections open, and lends them out. */
  declare export class Pool extends Emitter {
    constructor(config?: PoolConfig): void;
    readonly ended: boolean;
    readonly ending: boolean;
    readonly expiredCount: number;
    readonly idleCount: number;
    readonly options: PoolConfig;
    readonly totalCount: number;
    readonly waitingCount: number;
    /** Runs SQL on any free client, so it is not for transactions. */
    readonly query: QueryType;
    readonly addListener: Listen<PoolEvents, this>;
    readonly off: Listen<PoolEvents, this>;
    readonly on: Listen<PoolEvents, this>;
    readonly once: Listen<PoolEvents, this>;
    readonly removeListener: Listen<PoolEvents, this>;
    connect(): Promise<PoolClient>;
    connect(callback: (error: ?Error, client: PoolClient, release: DoneCallback) => unknown): void;
    end(): Promise<void>;
    end(callback: Done): void;
  }

  /** A query that emits `row`, `end` and `error`. */
  declare export class Query extends events$EventEmitter {
    constructor(query: string | QueryConfig | QueryArrayConfig, values?: Values | QueryCallback<>, callback?: QueryCallback<>): void;
    submit(connection: Connection): void;
  }

  declare export class TypeOverrides {
    constructor(fallback?: CustomTypesConfig): void;
    getTypeParser(oid: number, format?: Format): (value: Column) => Column;
    setTypeParser(oid: number, parse: TypeParserText): void;
    setTypeParser(oid: number, format: Format, parse: (value: Column) => unknown): void;
  }

  /** How the values of each PostgreSQL type are read. */
  declare export const types: TypeOverrides & interface { readonly builtins: { readonly [name: string]: number } };
  declare export const defaults: { ...Connecting, binary?: boolean, parseInputDatesAsUTC?: boolean, parseInt8?: boolean, ... };
  /** The same API on libpq, if pg-native is installed. */
  declare export const native: ?Readonly<{ Client: typeof Client, Pool: typeof Pool, ... }>;

  /** The wire protocol, for extensions such as pg-cursor. */
  declare export class Connection extends events$EventEmitter {
    constructor(config?: interface {}): void;
    readonly stream: stream$Duplex;
    bind(message?: interface {}, more?: boolean): void;
    close(message: Readonly<{ type: 'P' | 'S', name?: string }>, more?: boolean): void;
    connect(portOrPath: number | string, host?: string): void;
    describe(message: Readonly<{ type: 'P' | 'S', name?: string }>, more?: boolean): void;
    end(): void;
    endCopyFrom(): void;
    execute(message?: Readonly<{ portal?: string, rows?: number }>, more?: boolean): void;
    flush(): void;
    parse(message: Readonly<{ name?: string, text: string, types?: ReadonlyArray<number> }>, more?: boolean): void;
    query(text: string): void;
    ref(): void;
    sendCopyFail(message: string): void;
    sendCopyFromChunk(chunk: Buffer): void;
    sync(): void;
    unref(): void;
  }
  declare export const Result: Internal;
  declare export function escapeIdentifier(name: string): string;
  declare export function escapeLiteral(text: string): string;

  declare export default Readonly<{
    Client: typeof Client,
    Connection: typeof Connection,
    DatabaseError: typeof DatabaseError,
    Pool: typeof Pool,
    Query: typeof Query,
    Result: typeof Result,
    TypeOverrides: typeof TypeOverrides,
    defaults: typeof defaults,
    escapeIdentifier: typeof escapeIdentifier,
    escapeLiteral: typeof escapeLiteral,
    native: typeof native,
    types: typeof types,
  }>;
}
