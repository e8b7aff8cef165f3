declare namespace Intl {
  declare type LocalesArgument = string | Locale | ReadonlyArray<string | Locale>;
  declare type Matching = {localeMatcher?: 'best fit' | 'lookup'};
  // An inexact object might have any option with any value, so it fits no list of them. It gets an
  // overload of its own, which refuses an exact object, so that a wrong value is still an error.
  // A literal that spreads one of Flow's own inexact `Intl$…Options` needs a further overload.
  declare type IfInexact<T> = T extends $Exact<T> ? empty : unknown;
  declare type SupportedLocalesOf = (locales: LocalesArgument, options?: Readonly<Matching>) => Array<string>;
  declare type Width = 'long' | 'narrow' | 'short';
  declare type Digits = '2-digit' | 'numeric';
  declare type HourCycle = 'h11' | 'h12' | 'h23' | 'h24';
  declare type Part = {type: string, value: string};
  declare type RangePart = {...Part, source: 'endRange' | 'shared' | 'startRange'};

  declare type CollatorOptions = {
    ...Matching,
    caseFirst?: 'false' | 'lower' | 'upper',
    collation?: string,
    ignorePunctuation?: boolean,
    numeric?: boolean,
    sensitivity?: 'accent' | 'base' | 'case' | 'variant',
    usage?: 'search' | 'sort',
  };
  /** Compares strings by the rules of a language. */
  declare class Collator {
    constructor(locales?: LocalesArgument, options?: Readonly<CollatorOptions>): void;
    constructor(locales: LocalesArgument | void, options: Readonly<Intl$CollatorOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static (locales?: LocalesArgument, options?: Readonly<CollatorOptions>): Collator;
    static (locales: LocalesArgument | void, options: Readonly<Intl$CollatorOptions>): Collator;
    static <T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): Collator;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    readonly compare: (a: string, b: string) => number;
    resolvedOptions(): {...Required<CollatorOptions>, locale: string};
  }

  declare type DateTimeFormatOptions = {
    ...Matching,
    calendar?: string,
    dateStyle?: 'full' | 'long' | 'medium' | 'short',
    day?: Digits,
    dayPeriod?: Width,
    era?: Width,
    formatMatcher?: 'basic' | 'best fit',
    fractionalSecondDigits?: 1 | 2 | 3,
    hour?: Digits,
    hour12?: boolean,
    hourCycle?: HourCycle,
    minute?: Digits,
    month?: Digits | Width,
    numberingSystem?: string,
    second?: Digits,
    timeStyle?: 'full' | 'long' | 'medium' | 'short',
    timeZone?: string,
    timeZoneName?: 'long' | 'longGeneric' | 'longOffset' | 'short' | 'shortGeneric' | 'shortOffset',
    weekday?: Width,
    year?: Digits,
  };
  declare type DateTimeFormatPart = Part;
  /** Writes dates and times. */
  declare class DateTimeFormat {
    constructor(locales?: LocalesArgument, options?: Readonly<DateTimeFormatOptions>): void;
    constructor(locales: LocalesArgument | void, options: Readonly<Intl$DateTimeFormatOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static (locales?: LocalesArgument, options?: Readonly<DateTimeFormatOptions>): DateTimeFormat;
    static (locales: LocalesArgument | void, options: Readonly<Intl$DateTimeFormatOptions>): DateTimeFormat;
    static <T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): DateTimeFormat;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    readonly format: (date?: Date | number) => string;
    formatRange(start: Date | number, end: Date | number): string;
    formatRangeToParts(start: Date | number, end: Date | number): Array<RangePart>;
    formatToParts(date?: Date | number): Array<Part>;
    resolvedOptions(): {...DateTimeFormatOptions, calendar: string, locale: string, numberingSystem: string, timeZone: string};
  }

  declare type Rounding = {
    maximumFractionDigits?: number,
    maximumSignificantDigits?: number,
    minimumFractionDigits?: number,
    minimumIntegerDigits?: number,
    minimumSignificantDigits?: number,
    roundingIncrement?: number,
    roundingMode?: 'ceil' | 'expand' | 'floor' | 'halfCeil' | 'halfEven' | 'halfExpand' | 'halfFloor' | 'halfTrunc' | 'trunc',
    roundingPriority?: 'auto' | 'lessPrecision' | 'morePrecision',
    trailingZeroDisplay?: 'auto' | 'stripIfInteger',
  };
  declare type NumberFormatOptions = {
    ...Matching,
    ...Rounding,
    compactDisplay?: 'long' | 'short',
    currency?: string,
    currencyDisplay?: 'code' | 'name' | 'narrowSymbol' | 'symbol',
    currencySign?: 'accounting' | 'standard',
    notation?: 'compact' | 'engineering' | 'scientific' | 'standard',
    numberingSystem?: string,
    signDisplay?: 'always' | 'auto' | 'exceptZero' | 'negative' | 'never',
    style?: 'currency' | 'decimal' | 'percent' | 'unit',
    unit?: string,
    unitDisplay?: Width,
    useGrouping?: boolean | 'always' | 'auto' | 'min2',
  };
  declare type NumberFormatPart = Part;
  /** Writes numbers, amounts of money and measures. */
  declare class NumberFormat {
    constructor(locales?: LocalesArgument, options?: Readonly<NumberFormatOptions>): void;
    constructor(locales: LocalesArgument | void, options: Readonly<Intl$NumberFormatOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static (locales?: LocalesArgument, options?: Readonly<NumberFormatOptions>): NumberFormat;
    static (locales: LocalesArgument | void, options: Readonly<Intl$NumberFormatOptions>): NumberFormat;
    static <T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): NumberFormat;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    readonly format: (value: number | bigint) => string;
    formatRange(start: number | bigint, end: number | bigint): string;
    formatRangeToParts(start: number | bigint, end: number | bigint): Array<RangePart>;
    formatToParts(value?: number | bigint): Array<Part>;
    resolvedOptions(): {...NumberFormatOptions, locale: string, numberingSystem: string};
  }

  declare type LDMLPluralRule = 'few' | 'many' | 'one' | 'other' | 'two' | 'zero';
  declare type PluralRulesOptions = {...Matching, ...Rounding, type?: 'cardinal' | 'ordinal'};
  /** Says which plural form a number takes. */
  declare class PluralRules {
    constructor(locales?: LocalesArgument, options?: Readonly<PluralRulesOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    resolvedOptions(): {...PluralRulesOptions, locale: string, pluralCategories: Array<LDMLPluralRule>};
    select(value: number): LDMLPluralRule;
    selectRange(start: number, end: number): LDMLPluralRule;
  }

  declare type RelativeTimeFormatUnit =
    | 'day' | 'hour' | 'minute' | 'month' | 'quarter' | 'second' | 'week' | 'year'
    | 'days' | 'hours' | 'minutes' | 'months' | 'quarters' | 'seconds' | 'weeks' | 'years';
  declare type RelativeTimeFormatOptions = {...Matching, numberingSystem?: string, numeric?: 'always' | 'auto', style?: Width};
  /** Writes a distance in time, such as "2 days ago". */
  declare class RelativeTimeFormat {
    constructor(locales?: LocalesArgument, options?: Readonly<RelativeTimeFormatOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    format(value: number, unit: RelativeTimeFormatUnit): string;
    formatToParts(value: number, unit: RelativeTimeFormatUnit): Array<{...Part, unit?: string}>;
    resolvedOptions(): {...Required<RelativeTimeFormatOptions>, locale: string};
  }

  declare type ListFormatOptions = {...Matching, style?: Width, type?: 'conjunction' | 'disjunction' | 'unit'};
  /** Joins a list with the words of a language. */
  declare class ListFormat {
    constructor(locales?: LocalesArgument, options?: Readonly<ListFormatOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    format(list: Iterable<string>): string;
    formatToParts(list: Iterable<string>): Array<Part>;
    resolvedOptions(): {...Required<ListFormatOptions>, locale: string};
  }

  declare type DisplayNamesOptions = {
    ...Matching,
    fallback?: 'code' | 'none',
    languageDisplay?: 'dialect' | 'standard',
    style?: Width,
    type: 'calendar' | 'currency' | 'dateTimeField' | 'language' | 'region' | 'script',
  };
  /** Names languages, regions, scripts and currencies. */
  declare class DisplayNames {
    constructor(locales: LocalesArgument | void, options: Readonly<DisplayNamesOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    of(code: string): string | void;
    resolvedOptions(): {...DisplayNamesOptions, locale: string};
  }

  declare type SegmenterOptions = {...Matching, granularity?: 'grapheme' | 'sentence' | 'word'};
  declare type SegmentData = {index: number, input: string, isWordLike?: boolean, segment: string};
  declare type Segments = Iterable<SegmentData> & interface {containing(index?: number): SegmentData | void};
  /** Splits text into characters, words or sentences. */
  declare class Segmenter {
    constructor(locales?: LocalesArgument, options?: Readonly<SegmenterOptions>): void;
    constructor<T extends {...}>(locales: LocalesArgument | void, options: T & IfInexact<T>): void;
    static readonly supportedLocalesOf: SupportedLocalesOf;
    resolvedOptions(): {...Required<SegmenterOptions>, locale: string};
    segment(text: string): Segments;
  }

  declare type LocaleOptions = {
    calendar?: string,
    caseFirst?: 'false' | 'lower' | 'upper',
    collation?: string,
    hourCycle?: HourCycle,
    language?: string,
    numberingSystem?: string,
    numeric?: boolean,
    region?: string,
    script?: string,
  };
  /** A language tag, taken apart. */
  declare class Locale {
    constructor(tag: string | Locale, options?: Readonly<LocaleOptions>): void;
    readonly baseName: string;
    readonly calendar: string | void;
    readonly caseFirst: string | void;
    readonly collation: string | void;
    readonly hourCycle: HourCycle | void;
    readonly language: string;
    readonly numberingSystem: string | void;
    readonly numeric: boolean;
    readonly region: string | void;
    readonly script: string | void;
    maximize(): Locale;
    minimize(): Locale;
  }

  declare function getCanonicalLocales(locales?: LocalesArgument): Array<string>;
  declare function supportedValuesOf(key: 'calendar' | 'collation' | 'currency' | 'numberingSystem' | 'timeZone' | 'unit'): Array<string>;
}

// The names that Flow's own types had before 0.262.
type Intl$Collator = Intl.Collator;
type Intl$DateTimeFormat = Intl.DateTimeFormat;
type Intl$NumberFormat = Intl.NumberFormat;
type Intl$PluralRules = Intl.PluralRules;
type Intl$Locale = string;
type Intl$LocaleOptions = Intl.LocaleOptions;
type Intl$Locales = string | Array<string>;
type Intl$PluralRule = Intl.LDMLPluralRule;
type Intl$PluralRulesOptions = Intl.PluralRulesOptions;
