declare module 'axios' {
  // any: the server decides what a body holds, and the platform what a request object is
  declare type Unchecked = any;

  declare type LowerCaseMethod = 'get' | 'delete' | 'head' | 'options' | 'post' | 'put' | 'patch' | 'purge' | 'link' | 'unlink' | 'query';
  declare type UpperCaseMethod = 'GET' | 'DELETE' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'PURGE' | 'LINK' | 'UNLINK' | 'QUERY';
  declare export type Method = LowerCaseMethod | UpperCaseMethod;
  declare export type ResponseType = 'arraybuffer' | 'blob' | 'document' | 'formdata' | 'json' | 'stream' | 'text';

  /** `null` and `false` keep a header from being sent. */
  declare export type AxiosHeaderValue = string | number | boolean | null | void | ReadonlyArray<string>;
  declare export type RawAxiosHeaders = { readonly [name: string]: AxiosHeaderValue | RawAxiosHeaders };
  declare type HeaderSource = RawAxiosHeaders | AxiosHeaders;
  declare type Matcher = string | RegExp | ((value: string, name: string) => unknown);
  declare type Rewrite = boolean | ((value: string, name: string) => unknown);

  /** Headers, with methods that ignore the case of a name. */
  declare class AxiosHeaders {
    constructor(headers?: HeaderSource | string): void;
    static from(headers?: HeaderSource | string): AxiosHeaders;
    static concat(...sources: ReadonlyArray<?(HeaderSource | string)>): AxiosHeaders;
    static accessor(names: string | ReadonlyArray<string>): typeof AxiosHeaders;
    @@iterator(): Iterator<[string, AxiosHeaderValue]>;
    set(name: string, value: AxiosHeaderValue, rewrite?: Rewrite): this;
    set(headers: HeaderSource | string | Iterable<Readonly<[string, AxiosHeaderValue]>>, rewrite?: boolean): this;
    get(name: string): AxiosHeaderValue;
    get(name: string, parse: true): { [parameter: string]: string } | void;
    get(name: string, pattern: RegExp): ?Array<string>;
    get<R>(name: string, parse: (value: string, name: string) => R): R | void;
    has(name: string, matcher?: Matcher): boolean;
    delete(names: string | ReadonlyArray<string>, matcher?: Matcher): boolean;
    clear(matcher?: Matcher): boolean;
    normalize(format?: boolean): this;
    concat(...sources: ReadonlyArray<?(HeaderSource | string)>): AxiosHeaders;
    toJSON(asStrings?: boolean): { [name: string]: string | Array<string> };
    getSetCookie(): Array<string>;
    getAccept(): AxiosHeaderValue;
    getAcceptEncoding(): AxiosHeaderValue;
    getAuthorization(): AxiosHeaderValue;
    getContentEncoding(): AxiosHeaderValue;
    getContentLength(): AxiosHeaderValue;
    getContentType(): AxiosHeaderValue;
    getUserAgent(): AxiosHeaderValue;
    hasAccept(matcher?: Matcher): boolean;
    hasAcceptEncoding(matcher?: Matcher): boolean;
    hasAuthorization(matcher?: Matcher): boolean;
    hasContentEncoding(matcher?: Matcher): boolean;
    hasContentLength(matcher?: Matcher): boolean;
    hasContentType(matcher?: Matcher): boolean;
    hasUserAgent(matcher?: Matcher): boolean;
    setAccept(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setAcceptEncoding(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setAuthorization(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setContentEncoding(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setContentLength(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setContentType(value: AxiosHeaderValue, rewrite?: Rewrite): this;
    setUserAgent(value: AxiosHeaderValue, rewrite?: Rewrite): this;
  }

  // Each header is a plain property as well, which a class's indexer would allow only in brackets.
  declare type HeaderProperties = AxiosHeaders & { [name: string]: Unchecked };
  // An interceptor may replace them with a plain object, often by spreading them.
  declare type HeaderCopy = { [name: string]: Unchecked };

  declare export type AxiosProgressEvent = {
    loaded: number,
    total?: number,
    /** From 0 to 1. */
    progress?: number,
    bytes: number,
    rate?: number,
    estimated?: number,
    upload?: boolean,
    download?: boolean,
    lengthComputable: boolean,
    event?: Unchecked,
  };

  declare export type AxiosBasicCredentials = Readonly<{ username: string, password: string }>;
  declare export type ProxyConfig = Readonly<{ host: string, port: number, protocol?: string, auth?: AxiosBasicCredentials }>;
  declare export type AxiosProxyConfig = ProxyConfig;
  declare export type AxiosTransformer<T = Unchecked> = (data: T, headers: HeaderProperties, status?: number) => unknown;
  declare export type AxiosAdapter = (config: InternalAxiosRequestConfig<>) => Promise<interface { readonly data: unknown, readonly status: number }>;
  declare type AdapterChoice = AxiosAdapter | 'xhr' | 'http' | 'fetch';

  declare export type FormSerializerOptions = Readonly<{
    dots?: boolean,
    indexes?: boolean | null,
    maxDepth?: number,
    metaTokens?: boolean,
    visitor?: (value: Unchecked, key: string | number, path: Array<string | number> | null, helpers: Unchecked) => unknown,
  }>;

  declare export type ParamsSerializerOptions = Readonly<{
    ...FormSerializerOptions,
    encode?: (value: string, fallback: (value: string) => string) => string,
    serialize?: (params: Unchecked, options: Unchecked) => string,
  }>;

  declare export type TransitionalOptions = Readonly<{
    advertiseZstdAcceptEncoding?: boolean,
    clarifyTimeoutError?: boolean,
    forcedJSONParsing?: boolean,
    legacyInterceptorReqResOrdering?: boolean,
    silentJSONParsing?: boolean,
    validateStatusUndefinedResolves?: boolean,
  }>;

  // Types of Node and of the DOM are described by their shape, so that axios needs neither environment.
  declare type Settings = {
    adapter?: AdapterChoice | ReadonlyArray<AdapterChoice>,
    allowAbsoluteUrls?: boolean,
    allowedSocketPaths?: string | ReadonlyArray<string> | null,
    auth?: AxiosBasicCredentials,
    baseURL?: ?string,
    beforeRedirect?: (options: Unchecked, response: { headers: { [name: string]: string }, statusCode: number }) => unknown,
    cancelToken?: CancelToken,
    decompress?: boolean,
    env?: Readonly<{ FormData?: unknown, Blob?: unknown, fetch?: unknown, Request?: unknown, Response?: unknown }>,
    family?: 4 | 6,
    fetchOptions?: interface {},
    formDataHeaderPolicy?: 'legacy' | 'content-only',
    formSerializer?: FormSerializerOptions,
    http2Options?: interface {},
    httpAgent?: ?(interface {} | false),
    httpVersion?: 1 | 2,
    httpsAgent?: ?(interface {} | false),
    insecureHTTPParser?: boolean,
    lookup?: (hostname: string, options: Unchecked, callback: Unchecked) => unknown,
    maxBodyLength?: number,
    maxContentLength?: number,
    /** Bytes a second: one limit, or those for upload and download. */
    maxRate?: number | ReadonlyArray<number>,
    maxRedirects?: number,
    method?: Method,
    onDownloadProgress?: (event: AxiosProgressEvent) => unknown,
    onUploadProgress?: (event: AxiosProgressEvent) => unknown,
    params?: Unchecked,
    paramsSerializer?: ParamsSerializerOptions | ((params: Unchecked) => string),
    parseReviver?: (key: string, value: Unchecked, context?: { source?: string }) => unknown,
    proxy?: ProxyConfig | false,
    redact?: ReadonlyArray<string>,
    responseEncoding?: string,
    responseType?: ResponseType,
    sensitiveHeaders?: ReadonlyArray<string>,
    signal?: ?interface { readonly aborted: boolean },
    socketPath?: string | null,
    /** In milliseconds. */
    timeout?: number,
    timeoutErrorMessage?: string,
    transformRequest?: AxiosTransformer<> | ReadonlyArray<AxiosTransformer<>>,
    transformResponse?: AxiosTransformer<> | ReadonlyArray<AxiosTransformer<>>,
    transitional?: TransitionalOptions,
    transport?: interface {},
    url?: string,
    validateStatus?: ((status: number) => boolean) | null,
    withCredentials?: boolean,
    withXSRFToken?: boolean | ((config: InternalAxiosRequestConfig<>) => boolean | void),
    xsrfCookieName?: string,
    xsrfHeaderName?: string,
  };

  /** How to make a request whose body is `D`. */
  declare export type AxiosRequestConfig<out D = unknown> = Readonly<{ ...Settings, data?: D, headers?: HeaderSource }>;
  declare export type CreateAxiosDefaults<out D = unknown> = AxiosRequestConfig<D>;

  /** The config as an interceptor or an adapter sees it, merged with the defaults. */
  declare export type InternalAxiosRequestConfig<D = Unchecked> = { ...Settings, data?: D, headers: HeaderProperties | HeaderCopy };

  declare export type AxiosDefaults = {
    ...Settings,
    data?: unknown,
    transformRequest: Array<AxiosTransformer<>>,
    transformResponse: Array<AxiosTransformer<>>,
    headers: {
      common: { [name: string]: AxiosHeaderValue },
      delete: { [name: string]: AxiosHeaderValue },
      get: { [name: string]: AxiosHeaderValue },
      head: { [name: string]: AxiosHeaderValue },
      patch: { [name: string]: AxiosHeaderValue },
      post: { [name: string]: AxiosHeaderValue },
      put: { [name: string]: AxiosHeaderValue },
      [name: string]: AxiosHeaderValue,
    },
  };

  /** The answer, with body `T`, to a request with body `D`. */
  declare export type AxiosResponse<T = Unchecked, D = Unchecked> = {
    data: T,
    status: number,
    statusText: string,
    headers: HeaderProperties,
    config: InternalAxiosRequestConfig<D>,
    request?: Unchecked,
  };

  // flow-typed's names, in which the request's body comes first.
  declare export type AxiosXHR<T = Unchecked, R = T> = AxiosResponse<R>;
  declare export type AxiosPromise<T = Unchecked, R = T> = Promise<AxiosResponse<R>>;
  declare export type AxiosXHRConfig<T = unknown, R = T> = AxiosRequestConfig<T>;
  declare export type AxiosXHRConfigBase<T = unknown, R = T> = AxiosRequestConfig<T>;
  declare export type $AxiosXHRConfig<T = unknown, R = T> = AxiosRequestConfig<T>;
  declare export type $AxiosXHRConfigBase<T = unknown, R = T> = AxiosRequestConfig<T>;
  declare export type $AxiosXHR<T = Unchecked, R = T> = AxiosResponse<R>;
  declare export type $AxiosError<T = Unchecked, R = T> = AxiosError<R>;

  /** A failed request. It has a `response` only if the server answered. */
  declare class AxiosError<T = Unchecked, D = Unchecked> extends Error {
    constructor(message?: string, code?: string, config?: AxiosRequestConfig<>, request?: unknown, response?: AxiosResponse<T, D>): void;
    static from(error: unknown, code?: string, config?: AxiosRequestConfig<>, request?: unknown, response?: AxiosResponse<>): AxiosError<>;
    static readonly ECONNABORTED: string;
    static readonly ECONNREFUSED: string;
    static readonly ERR_BAD_OPTION: string;
    static readonly ERR_BAD_OPTION_VALUE: string;
    static readonly ERR_BAD_REQUEST: string;
    static readonly ERR_BAD_RESPONSE: string;
    static readonly ERR_CANCELED: string;
    static readonly ERR_DEPRECATED: string;
    static readonly ERR_FORM_DATA_DEPTH_EXCEEDED: string;
    static readonly ERR_FR_TOO_MANY_REDIRECTS: string;
    static readonly ERR_INVALID_URL: string;
    static readonly ERR_NETWORK: string;
    static readonly ERR_NOT_SUPPORT: string;
    static readonly ETIMEDOUT: string;
    code?: string;
    config: InternalAxiosRequestConfig<D>;
    isAxiosError: true;
    request?: Unchecked;
    response?: AxiosResponse<T, D>;
    status?: number;
    toJSON(): { [key: string]: unknown };
  }

  declare class CanceledError<T = Unchecked> extends AxiosError<T> {
    constructor(message?: string, config?: AxiosRequestConfig<>, request?: unknown): void;
  }

  declare export type Canceler = (message?: string) => void;
  declare export type CancelTokenSource = { token: CancelToken, cancel: Canceler };

  /** Deprecated: pass an `AbortSignal` as `signal`. */
  declare class CancelToken {
    constructor(executor: (cancel: Canceler) => unknown): void;
    static source(): CancelTokenSource;
    promise: Promise<CanceledError<>>;
    reason?: CanceledError<>;
    throwIfRequested(): void;
    subscribe(listener: (reason: CanceledError<>) => unknown): void;
    unsubscribe(listener: (reason: CanceledError<>) => unknown): void;
    toAbortSignal(): Unchecked;
  }

  declare export type AxiosInterceptorOptions = Readonly<{
    runWhen?: ?(config: InternalAxiosRequestConfig<>) => boolean,
    synchronous?: boolean,
  }>;

  declare export interface AxiosInterceptorManager<V, R> {
    /** Adds an interceptor, and returns the number that `eject` takes. */
    use(onFulfilled?: ?(value: V) => R, onRejected?: ?(error: Unchecked) => unknown, options?: AxiosInterceptorOptions): number;
    eject(id: number): void;
    clear(): void;
  }

  // One type argument is the response's body. Of two, the first is the request's.
  declare type Answer<T, R> = Promise<AxiosResponse<[R] extends [void] ? T : R>>;
  declare type Send = <T = Unchecked, R = void>(config: AxiosRequestConfig<>) => Answer<T, R>;
  // Any method is allowed when it is only known to be a string. One that is written out must be a known one.
  declare type SendAny = <T = Unchecked, const M extends string = string>(config: WithMethod<M>) => Promise<AxiosResponse<T>>;
  declare type WithMethod<M> = Readonly<{ ...AxiosRequestConfig<>, method: M & NoInfer<string extends M ? string : Method> }>;
  declare type Intercepted = Readonly<{ ...Settings, data?: unknown, headers?: HeaderSource | HeaderCopy }>;
  declare type Fetch = <T = Unchecked, R = void>(url: string, config?: AxiosRequestConfig<>) => Answer<T, R>;
  declare type Submit = <T = Unchecked, R = void>(url: string, data?: unknown, config?: AxiosRequestConfig<>) => Answer<T, R>;

  /** A client. Those that `create` makes can also be called. */
  declare class Axios {
    constructor(config?: AxiosRequestConfig<>): void;
    defaults: AxiosDefaults;
    readonly interceptors: {
      readonly request: AxiosInterceptorManager<InternalAxiosRequestConfig<>, Intercepted | Promise<Intercepted>>,
      readonly response: AxiosInterceptorManager<AxiosResponse<>, unknown>,
    };
    readonly getUri: (config?: AxiosRequestConfig<>) => string;
    readonly request: Send & Fetch & SendAny;
    readonly get: Fetch;
    readonly delete: Fetch;
    readonly head: Fetch;
    readonly options: Fetch;
    readonly post: Submit;
    readonly put: Submit;
    readonly patch: Submit;
    readonly query: Submit;
    readonly postForm: Submit;
    readonly putForm: Submit;
    readonly patchForm: Submit;
  }

  declare class Instance extends Axios {
    <T = Unchecked>(url: string, config?: AxiosRequestConfig<>): Promise<AxiosResponse<T>>;
    <T = Unchecked>(config: AxiosRequestConfig<>): Promise<AxiosResponse<T>>;
    <T = Unchecked, const M extends string = string>(config: WithMethod<M>): Promise<AxiosResponse<T>>;
    /** Makes a client with defaults of its own. */
    readonly create: (defaults?: AxiosRequestConfig<>) => AxiosInstance;
  }

  declare type StatusName =
    | 'Continue' | 'SwitchingProtocols' | 'Processing' | 'EarlyHints'
    | 'Ok' | 'Created' | 'Accepted' | 'NonAuthoritativeInformation' | 'NoContent' | 'ResetContent' | 'PartialContent'
    | 'MultiStatus' | 'AlreadyReported' | 'ImUsed'
    | 'MultipleChoices' | 'MovedPermanently' | 'Found' | 'SeeOther' | 'NotModified' | 'UseProxy' | 'Unused'
    | 'TemporaryRedirect' | 'PermanentRedirect'
    | 'BadRequest' | 'Unauthorized' | 'PaymentRequired' | 'Forbidden' | 'NotFound' | 'MethodNotAllowed' | 'NotAcceptable'
    | 'ProxyAuthenticationRequired' | 'RequestTimeout' | 'Conflict' | 'Gone' | 'LengthRequired' | 'PreconditionFailed'
    | 'PayloadTooLarge' | 'ContentTooLarge' | 'UriTooLong' | 'UnsupportedMediaType' | 'RangeNotSatisfiable'
    | 'ExpectationFailed' | 'ImATeapot' | 'MisdirectedRequest' | 'UnprocessableEntity' | 'UnprocessableContent' | 'Locked'
    | 'FailedDependency' | 'TooEarly' | 'UpgradeRequired' | 'PreconditionRequired' | 'TooManyRequests'
    | 'RequestHeaderFieldsTooLarge' | 'UnavailableForLegalReasons'
    | 'InternalServerError' | 'NotImplemented' | 'BadGateway' | 'ServiceUnavailable' | 'GatewayTimeout'
    | 'HttpVersionNotSupported' | 'VariantAlsoNegotiates' | 'InsufficientStorage' | 'LoopDetected' | 'NotExtended'
    | 'NetworkAuthenticationRequired' | 'WebServerReturnsAnUnknownError' | 'WebServerIsDown' | 'ConnectionTimedOut'
    | 'OriginIsUnreachable' | 'TimeoutOccurred' | 'SslHandshakeFailed' | 'InvalidSslCertificate';

  declare class Static extends Instance {
    // Flow neither calls nor imports by name what is only inherited, so these are repeated.
    <T = Unchecked>(url: string, config?: AxiosRequestConfig<>): Promise<AxiosResponse<T>>;
    <T = Unchecked>(config: AxiosRequestConfig<>): Promise<AxiosResponse<T>>;
    <T = Unchecked, const M extends string = string>(config: WithMethod<M>): Promise<AxiosResponse<T>>;
    readonly create: (defaults?: AxiosRequestConfig<>) => AxiosInstance;
    readonly default: AxiosStatic;
    readonly Axios: typeof Axios;
    readonly AxiosError: typeof AxiosError;
    readonly AxiosHeaders: typeof AxiosHeaders;
    readonly CancelToken: typeof CancelToken;
    readonly CanceledError: typeof CanceledError;
    readonly Cancel: typeof CanceledError;
    readonly HttpStatusCode: { readonly [Name in StatusName]: number };
    readonly VERSION: string;
    /** Whether axios threw this. */
    readonly isAxiosError: <T = Unchecked>(error: unknown) => error is AxiosError<T>;
    readonly isCancel: <T = Unchecked, Data = unknown, Params = unknown>(error: unknown) => error is CanceledError<T>;
    readonly all: <T>(values: ReadonlyArray<Promise<T> | T>) => Promise<Array<T>>;
    readonly spread: <R>(callback: (...values: Array<Unchecked>) => R) => (values: ReadonlyArray<unknown>) => R;
    readonly formToJSON: (form: interface {}) => { [name: string]: Unchecked };
    readonly getAdapter: (adapters: AdapterChoice | ReadonlyArray<AdapterChoice> | void) => (config: InternalAxiosRequestConfig<>) => Promise<AxiosResponse<>>;
    readonly mergeConfig: (base: AxiosRequestConfig<>, more?: AxiosRequestConfig<>) => AxiosRequestConfig<>;
    readonly toFormData: (source: interface {}, target?: ?interface {}, options?: FormSerializerOptions) => Unchecked;
  }

  declare export type AxiosInstance = Instance;
  declare export type AxiosStatic = Static;

  /** Makes HTTP requests, in Node and in browsers. */
  declare module.exports: Static;
}

declare module 'axios/dist/browser/axios.cjs' {
  declare module.exports: $Exports<'axios'>;
}

declare module 'axios/dist/node/axios.cjs' {
  declare module.exports: $Exports<'axios'>;
}
