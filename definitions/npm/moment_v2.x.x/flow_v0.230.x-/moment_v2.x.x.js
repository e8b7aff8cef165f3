declare module 'moment' {
  declare export type DurationUnit =
    | 'year' | 'years' | 'y'
    | 'quarter' | 'quarters' | 'Q'
    | 'month' | 'months' | 'M'
    | 'week' | 'weeks' | 'w'
    | 'day' | 'days' | 'd'
    | 'hour' | 'hours' | 'h'
    | 'minute' | 'minutes' | 'm'
    | 'second' | 'seconds' | 's'
    | 'millisecond' | 'milliseconds' | 'ms';
  declare export type StartOfUnit = DurationUnit | 'isoWeek' | 'isoWeeks' | 'isoweek' | 'W' | 'date' | 'dates' | 'D';
  declare export type Unit =
    | StartOfUnit
    | 'weekYear' | 'weekYears' | 'gg'
    | 'isoWeekYear' | 'isoWeekYears' | 'GG'
    | 'dayOfYear' | 'dayOfYears' | 'DDD'
    | 'weekday' | 'weekdays' | 'e'
    | 'isoWeekday' | 'isoWeekdays' | 'E';

  declare type Amount = number | string;

  declare export type DurationInputObject = Readonly<{
    year?: Amount, years?: Amount, y?: Amount,
    quarter?: Amount, quarters?: Amount, Q?: Amount,
    month?: Amount, months?: Amount, M?: Amount,
    week?: Amount, weeks?: Amount, w?: Amount,
    day?: Amount, days?: Amount, d?: Amount,
    hour?: Amount, hours?: Amount, h?: Amount,
    minute?: Amount, minutes?: Amount, m?: Amount,
    second?: Amount, seconds?: Amount, s?: Amount,
    millisecond?: Amount, milliseconds?: Amount, ms?: Amount,
  }>;
  declare export type MomentInputObject = Readonly<{
    ...DurationInputObject,
    date?: Amount, dates?: Amount, D?: Amount,
  }>;
  declare export type MomentSetObject = Readonly<{
    ...MomentInputObject,
    weekYear?: Amount, isoWeekYear?: Amount, isoWeek?: Amount,
    dayOfYear?: Amount, weekday?: Amount, isoWeekday?: Amount,
  }>;

  declare export type MomentInput = ?(Moment | Date | string | number | ReadonlyArray<Amount> | MomentInputObject);
  declare export type DurationInput = ?(
    | Duration
    | Amount
    | DurationInputObject
    | Readonly<{ from: MomentInput, to: MomentInput }>
  );

  declare opaque type BuiltinFormat;
  declare export type MomentFormatSpecification = string | BuiltinFormat | ReadonlyArray<string | BuiltinFormat>;
  declare export type LocaleSpecifier = string | ReadonlyArray<string> | Moment | Duration;

  declare export type MomentObjectOutput = {
    years: number,
    months: number,
    date: number,
    hours: number,
    minutes: number,
    seconds: number,
    milliseconds: number,
  };

  declare export type ParsingFlags = {
    empty: boolean,
    unusedTokens: Array<string>,
    unusedInput: Array<string>,
    overflow: number,
    charsLeftOver: number,
    nullInput: boolean,
    invalidEra: string | null,
    invalidMonth: string | null,
    invalidFormat: boolean,
    userInvalidated: boolean,
    iso: boolean,
    rfc2822: boolean,
    weekdayMismatch: boolean,
    parsedDateParts: Array<number | void>,
    era: unknown,
    meridiem: string | null,
  };

  declare export type CalendarSpec = {
    readonly [key: string]: ?(string | ((this: Moment, now: Moment) => string)),
    ...
  };

  declare type Threshold = 'ss' | 's' | 'm' | 'h' | 'd' | 'w' | 'M';
  declare type Thresholds = Readonly<{ [K in Threshold]?: number | null }>;
  declare export type RelativeTimeKey = Threshold | 'mm' | 'hh' | 'dd' | 'ww' | 'MM' | 'y' | 'yy';
  declare type RelativeText =
    | string
    | ((count: number, withoutSuffix: boolean, key: RelativeTimeKey, isFuture: boolean) => string);

  declare type Names =
    | ReadonlyArray<string>
    | ((moment: Moment, format: string) => string)
    | Readonly<{ format: ReadonlyArray<string>, standalone: ReadonlyArray<string>, isFormat?: RegExp }>;

  /** A locale's words and rules. When updating a locale, null restores a key. */
  declare export type LocaleSpecification = Readonly<{
    parentLocale?: string,
    months?: ?Names,
    monthsShort?: ?Names,
    weekdays?: ?Names,
    weekdaysShort?: ?Names,
    weekdaysMin?: ?Names,
    monthsParseExact?: boolean,
    weekdaysParseExact?: boolean,
    monthsParse?: ReadonlyArray<RegExp>,
    longMonthsParse?: ReadonlyArray<RegExp>,
    shortMonthsParse?: ReadonlyArray<RegExp>,
    weekdaysParse?: ReadonlyArray<RegExp>,
    fullWeekdaysParse?: ReadonlyArray<RegExp>,
    shortWeekdaysParse?: ReadonlyArray<RegExp>,
    minWeekdaysParse?: ReadonlyArray<RegExp>,
    monthsRegex?: RegExp,
    monthsShortRegex?: RegExp,
    monthsStrictRegex?: RegExp,
    monthsShortStrictRegex?: RegExp,
    weekdaysRegex?: RegExp,
    weekdaysShortRegex?: RegExp,
    weekdaysMinRegex?: RegExp,
    weekdaysStrictRegex?: RegExp,
    weekdaysShortStrictRegex?: RegExp,
    weekdaysMinStrictRegex?: RegExp,
    meridiemParse?: RegExp,
    dayOfMonthOrdinalParse?: RegExp,
    ordinalParse?: RegExp,
    eraYearOrdinalRegex?: RegExp,
    longDateFormat?: ?{ readonly [token: string]: string, ... },
    calendar?: ?CalendarSpec,
    relativeTime?: ?Readonly<{
      future?: string | ((text: string) => string),
      past?: string | ((text: string) => string),
      ...{ [K in RelativeTimeKey]?: RelativeText },
    }>,
    ordinal?: ?(string | ((count: number, token: string) => string | number)),
    meridiem?: ?(hour: number, minute: number, isLowercase: boolean) => string,
    meridiemHour?: (hour: number, meridiem: string) => number | void,
    isPM?: (input: string) => boolean,
    preparse?: (text: string) => string,
    postformat?: (text: string) => string,
    invalidDate?: ?string,
    week?: ?Readonly<{ dow?: number, doy?: number }>,
    eras?: ReadonlyArray<
      Readonly<{ since: Amount, until?: Amount, offset: number, name: string, narrow: string, abbr: string }>,
    >,
    eraYearOrdinalParse?: (input: string, match: Array<string>) => number,
  }>;

  /** The words and rules of one locale. */
  declare export type Locale = MomentLocale;
  declare class MomentLocale {
    weekdays(localeOrder?: boolean): Array<string>;
    weekdays(moment: Moment, format?: string): string;
    weekdaysShort(localeOrder?: boolean): Array<string>;
    weekdaysShort(moment: Moment, format?: string): string;
    weekdaysMin(localeOrder?: boolean): Array<string>;
    weekdaysMin(moment: Moment, format?: string): string;
    months(...none: []): Array<string>;
    months(moment: Moment, format?: string): string;
    monthsShort(...none: []): Array<string>;
    monthsShort(moment: Moment, format?: string): string;
    monthsParse(name: string, format?: string, strict?: boolean): number | void;
    weekdaysParse(name: string, format?: string, strict?: boolean): number | void;
    monthsRegex(strict?: boolean): RegExp;
    monthsShortRegex(strict?: boolean): RegExp;
    weekdaysRegex(strict?: boolean): RegExp;
    weekdaysShortRegex(strict?: boolean): RegExp;
    weekdaysMinRegex(strict?: boolean): RegExp;
    longDateFormat(token: string): string;
    calendar(key?: string, moment?: Moment, now?: Moment): string;
    relativeTime(count: number, withoutSuffix: boolean, key: RelativeTimeKey, isFuture: boolean): string;
    pastFuture(difference: number, text: string): string;
    ordinal(count: number, token?: string): string;
    meridiem(hour: number, minute: number, isLowercase: boolean): string;
    isPM(input: string): boolean;
    preparse(text: string): string;
    postformat(text: string): string;
    invalidDate(): string;
    week(moment: Moment): number;
    firstDayOfWeek(): number;
    firstDayOfYear(): number;
    set(specification: LocaleSpecification): void;
  }

  /** A length of time, tied to no date. */
  declare export type Duration = MomentDuration;
  declare class MomentDuration {
    milliseconds(): number;
    seconds(): number;
    minutes(): number;
    hours(): number;
    days(): number;
    weeks(): number;
    months(): number;
    years(): number;
    asMilliseconds(): number;
    asSeconds(): number;
    asMinutes(): number;
    asHours(): number;
    asDays(): number;
    asWeeks(): number;
    asMonths(): number;
    asQuarters(): number;
    asYears(): number;
    valueOf(): number;
    as(unit: DurationUnit): number;
    get(unit: DurationUnit): number;
    add(amount: DurationInput, unit?: DurationUnit): Duration;
    subtract(amount: DurationInput, unit?: DurationUnit): Duration;
    abs(): Duration;
    clone(): Duration;
    toISOString(): string;
    toJSON(): string;
    toString(): string;
    humanize(withSuffix?: boolean, thresholds?: Thresholds): string;
    humanize(thresholds: Thresholds): string;
    isValid(): boolean;
    locale(...none: []): string;
    locale(locale: LocaleSpecifier): Duration;
    localeData(): Locale;
  }

  declare type Create = {
    (input?: MomentInput, strict?: boolean): Moment,
    (input: MomentInput, format: ?MomentFormatSpecification, strict?: boolean): Moment,
    (input: MomentInput, format: ?MomentFormatSpecification, locale: ?string, strict?: boolean): Moment,
  };
  declare type Extreme = {
    (moments: ReadonlyArray<Moment>): Moment,
    (...moments: ReadonlyArray<Moment>): Moment,
  };
  declare type MonthNames = {
    (format?: string, ...none: []): Array<string>,
    (index: number): string,
    (format: string, index: number): string,
  };
  declare type WeekdayNames = MonthNames & {
    (localeOrder: boolean, format?: string, ...none: []): Array<string>,
    (localeOrder: boolean, index: number): string,
    (localeOrder: boolean, format: string, index: number): string,
  };

  /** A point in time. Setters and arithmetic change it in place, and return it. */
  declare export type Moment = MomentDate;
  declare class MomentDate {
    static (input?: MomentInput, strict?: boolean): Moment;
    static (input: MomentInput, format: ?MomentFormatSpecification, strict?: boolean): Moment;
    static (input: MomentInput, format: ?MomentFormatSpecification, locale: ?string, strict?: boolean): Moment;
    // For `moment.Moment` and the like in an annotation. They have no value at run time.
    static readonly Moment: typeof MomentDate;
    static readonly Duration: typeof MomentDuration;
    static readonly Locale: typeof MomentLocale;
    static readonly utc: Create;
    static readonly parseZone: Create;
    /** The moment at a number of seconds since 1970. */
    static readonly unix: (seconds: number) => Moment;
    static readonly invalid: (flags?: Readonly<Partial<ParsingFlags>>) => Moment;
    static readonly min: Extreme;
    static readonly max: Extreme;
    static readonly duration: {
      (amount?: DurationInput, unit?: DurationUnit): Duration,
      readonly invalid: () => Duration,
    };
    static readonly isMoment: (value: unknown) => value is Moment;
    static readonly isDuration: (value: unknown) => value is Duration;
    static readonly isDate: (value: unknown) => value is Date;
    /** Sets the locale of new moments, if one is given, and returns the one in use. */
    static readonly locale: (name?: string | ReadonlyArray<string>, specification?: ?LocaleSpecification) => string;
    static readonly locales: () => Array<string>;
    static readonly localeData: (name?: LocaleSpecifier) => Locale;
    static readonly defineLocale: (name: string, specification: LocaleSpecification | null) => Locale | null;
    static readonly updateLocale: (name: string, specification: LocaleSpecification | null) => Locale;
    static readonly lang: (name?: string, specification?: LocaleSpecification) => string;
    static readonly langData: (name?: string) => Locale;
    static readonly months: MonthNames;
    static readonly monthsShort: MonthNames;
    static readonly weekdays: WeekdayNames;
    static readonly weekdaysShort: WeekdayNames;
    static readonly weekdaysMin: WeekdayNames;
    static readonly normalizeUnits: (unit: string) => Unit | void;
    static readonly relativeTimeRounding: {
      (...none: []): (value: number) => number,
      (round: (this: empty, value: number) => number): boolean,
    };
    static readonly relativeTimeThreshold: {
      (unit: Threshold, ...none: []): number,
      (unit: Threshold, limit: number | null): boolean,
    };
    static readonly ISO_8601: BuiltinFormat;
    static readonly RFC_2822: BuiltinFormat;
    static readonly HTML5_FMT: Readonly<{
      DATETIME_LOCAL: string,
      DATETIME_LOCAL_SECONDS: string,
      DATETIME_LOCAL_MS: string,
      DATE: string,
      TIME: string,
      TIME_SECONDS: string,
      TIME_MS: string,
      WEEK: string,
      MONTH: string,
    }>;
    static readonly version: string;
    /** The prototype of all moments, for plugins to add to. */
    static readonly fn: { [method: string]: unknown };
    static readonly momentProperties: Array<string>;
    static now: () => number;
    static calendarFormat: (moment: Moment, now: Moment) => string;
    static parseTwoDigitYear: (year: string) => number;
    static updateOffset: (moment: Moment, keepTime?: boolean) => unknown;
    static createFromInputFallback: (config: { _i: string, _d: Date, ... }) => unknown;
    static deprecationHandler: ?(name: string | null, message: string) => unknown;
    static suppressDeprecationWarnings: boolean;
    static defaultFormat: string;
    static defaultFormatUtc: string;

    millisecond(...none: []): number;
    millisecond(value: number): Moment;
    milliseconds(...none: []): number;
    milliseconds(value: number): Moment;
    second(...none: []): number;
    second(value: number): Moment;
    seconds(...none: []): number;
    seconds(value: number): Moment;
    minute(...none: []): number;
    minute(value: number): Moment;
    minutes(...none: []): number;
    minutes(value: number): Moment;
    hour(...none: []): number;
    hour(value: number): Moment;
    hours(...none: []): number;
    hours(value: number): Moment;
    date(...none: []): number;
    date(value: number): Moment;
    dates(...none: []): number;
    dates(value: number): Moment;
    weekday(...none: []): number;
    weekday(value: number): Moment;
    dayOfYear(...none: []): number;
    dayOfYear(value: number): Moment;
    week(...none: []): number;
    week(value: number): Moment;
    weeks(...none: []): number;
    weeks(value: number): Moment;
    isoWeek(...none: []): number;
    isoWeek(value: number): Moment;
    isoWeeks(...none: []): number;
    isoWeeks(value: number): Moment;
    quarter(...none: []): number;
    quarter(value: number): Moment;
    quarters(...none: []): number;
    quarters(value: number): Moment;
    year(...none: []): number;
    year(value: number): Moment;
    years(...none: []): number;
    years(value: number): Moment;
    weekYear(...none: []): number;
    weekYear(value: number): Moment;
    isoWeekYear(...none: []): number;
    isoWeekYear(value: number): Moment;
    day(...none: []): number;
    day(value: number | string): Moment;
    days(...none: []): number;
    days(value: number | string): Moment;
    isoWeekday(...none: []): number;
    isoWeekday(value: number | string): Moment;
    month(...none: []): number;
    month(value: number | string): Moment;
    months(...none: []): number;
    months(value: number | string): Moment;
    get(unit: Unit): number;
    set(unit: Unit, value: Amount): Moment;
    set(values: MomentSetObject): Moment;

    add(amount: DurationInput, unit?: DurationUnit): Moment;
    subtract(amount: DurationInput, unit?: DurationUnit): Moment;
    startOf(unit: StartOfUnit): Moment;
    endOf(unit: StartOfUnit): Moment;
    clone(): Moment;
    local(keepLocalTime?: boolean): Moment;
    utc(keepLocalTime?: boolean): Moment;
    utcOffset(...none: []): number;
    utcOffset(offset: number | string, keepLocalTime?: boolean): Moment;
    zone(...none: []): number;
    zone(offset: number | string): Moment;
    parseZone(): Moment;
    locale(...none: []): string;
    locale(locale: LocaleSpecifier | false): Moment;
    localeData(): Locale;

    format(template?: string): string;
    fromNow(withoutSuffix?: boolean): string;
    toNow(withoutSuffix?: boolean): string;
    from(other: MomentInput, withoutSuffix?: boolean): string;
    to(other: MomentInput, withoutSuffix?: boolean): string;
    calendar(reference?: MomentInput, formats?: CalendarSpec): string;
    calendar(formats: CalendarSpec): string;
    diff(other: MomentInput, unit?: DurationUnit, precise?: boolean): number;
    toDate(): Date;
    toArray(): [number, number, number, number, number, number, number];
    toObject(): MomentObjectOutput;
    toISOString(keepOffset?: boolean): string;
    toJSON(): string;
    toString(): string;
    inspect(): string;
    zoneAbbr(): string;
    zoneName(): string;
    eraName(): string;
    eraNarrow(): string;
    eraAbbr(): string;
    valueOf(): number;
    unix(): number;
    daysInMonth(): number;
    weeksInYear(): number;
    weeksInWeekYear(): number;
    isoWeeksInYear(): number;
    isoWeeksInISOWeekYear(): number;
    eraYear(): number;
    invalidAt(): number;

    isBefore(other?: MomentInput, unit?: ?StartOfUnit): boolean;
    isAfter(other?: MomentInput, unit?: ?StartOfUnit): boolean;
    isSame(other?: MomentInput, unit?: ?StartOfUnit): boolean;
    isSameOrBefore(other?: MomentInput, unit?: ?StartOfUnit): boolean;
    isSameOrAfter(other?: MomentInput, unit?: ?StartOfUnit): boolean;
    isBetween(from: MomentInput, to: MomentInput, unit?: ?StartOfUnit, ends?: '()' | '[]' | '(]' | '[)'): boolean;
    isValid(): boolean;
    isLeapYear(): boolean;
    isDST(): boolean;
    isDSTShifted(): boolean;
    isLocal(): boolean;
    isUtc(): boolean;
    isUTC(): boolean;
    isUtcOffset(): boolean;
    hasAlignedHourOffset(other?: MomentInput): boolean;
    parsingFlags(): ParsingFlags;
    creationData(): {
      input: MomentInput,
      format: MomentFormatSpecification | void,
      locale: Locale,
      isUTC: boolean,
      strict: boolean | void,
    };
  }

  /** Makes a moment: now, or from a date, a text, a number or its parts. */
  // A class, so that the default import also serves as a type.
  declare module.exports: Class<MomentDate>;
}

declare module 'moment/min/moment-with-locales' {
  declare module.exports: $Exports<'moment'>;
}

// Code written for flow-typed's definition uses these names without an import.
declare type moment$Moment = ReturnType<$Exports<'moment'>['unix']>;
declare type moment$MomentDuration = ReturnType<$Exports<'moment'>['duration']['invalid']>;
declare type moment$LocaleData = ReturnType<$Exports<'moment'>['localeData']>;

// Importing a locale registers it.
declare module 'moment/locale/af' { declare module.exports: unknown; }
declare module 'moment/locale/am-et' { declare module.exports: unknown; }
declare module 'moment/locale/ar-dz' { declare module.exports: unknown; }
declare module 'moment/locale/ar-kw' { declare module.exports: unknown; }
declare module 'moment/locale/ar-ly' { declare module.exports: unknown; }
declare module 'moment/locale/ar-ma' { declare module.exports: unknown; }
declare module 'moment/locale/ar-ps' { declare module.exports: unknown; }
declare module 'moment/locale/ar-sa' { declare module.exports: unknown; }
declare module 'moment/locale/ar-tn' { declare module.exports: unknown; }
declare module 'moment/locale/ar' { declare module.exports: unknown; }
declare module 'moment/locale/az' { declare module.exports: unknown; }
declare module 'moment/locale/be' { declare module.exports: unknown; }
declare module 'moment/locale/bg' { declare module.exports: unknown; }
declare module 'moment/locale/bm' { declare module.exports: unknown; }
declare module 'moment/locale/bn-bd' { declare module.exports: unknown; }
declare module 'moment/locale/bn' { declare module.exports: unknown; }
declare module 'moment/locale/bo' { declare module.exports: unknown; }
declare module 'moment/locale/br' { declare module.exports: unknown; }
declare module 'moment/locale/bs' { declare module.exports: unknown; }
declare module 'moment/locale/ca' { declare module.exports: unknown; }
declare module 'moment/locale/cs' { declare module.exports: unknown; }
declare module 'moment/locale/cv' { declare module.exports: unknown; }
declare module 'moment/locale/cy' { declare module.exports: unknown; }
declare module 'moment/locale/da' { declare module.exports: unknown; }
declare module 'moment/locale/de-at' { declare module.exports: unknown; }
declare module 'moment/locale/de-ch' { declare module.exports: unknown; }
declare module 'moment/locale/de' { declare module.exports: unknown; }
declare module 'moment/locale/dv' { declare module.exports: unknown; }
declare module 'moment/locale/el' { declare module.exports: unknown; }
declare module 'moment/locale/en-au' { declare module.exports: unknown; }
declare module 'moment/locale/en-ca' { declare module.exports: unknown; }
declare module 'moment/locale/en-gb' { declare module.exports: unknown; }
declare module 'moment/locale/en-ie' { declare module.exports: unknown; }
declare module 'moment/locale/en-il' { declare module.exports: unknown; }
declare module 'moment/locale/en-in' { declare module.exports: unknown; }
declare module 'moment/locale/en-nz' { declare module.exports: unknown; }
declare module 'moment/locale/en-sg' { declare module.exports: unknown; }
declare module 'moment/locale/eo' { declare module.exports: unknown; }
declare module 'moment/locale/es-do' { declare module.exports: unknown; }
declare module 'moment/locale/es-mx' { declare module.exports: unknown; }
declare module 'moment/locale/es-us' { declare module.exports: unknown; }
declare module 'moment/locale/es' { declare module.exports: unknown; }
declare module 'moment/locale/et' { declare module.exports: unknown; }
declare module 'moment/locale/eu' { declare module.exports: unknown; }
declare module 'moment/locale/fa' { declare module.exports: unknown; }
declare module 'moment/locale/fi' { declare module.exports: unknown; }
declare module 'moment/locale/fil' { declare module.exports: unknown; }
declare module 'moment/locale/fo' { declare module.exports: unknown; }
declare module 'moment/locale/fr-ca' { declare module.exports: unknown; }
declare module 'moment/locale/fr-ch' { declare module.exports: unknown; }
declare module 'moment/locale/fr' { declare module.exports: unknown; }
declare module 'moment/locale/fy' { declare module.exports: unknown; }
declare module 'moment/locale/ga' { declare module.exports: unknown; }
declare module 'moment/locale/gd' { declare module.exports: unknown; }
declare module 'moment/locale/gl' { declare module.exports: unknown; }
declare module 'moment/locale/gom-deva' { declare module.exports: unknown; }
declare module 'moment/locale/gom-latn' { declare module.exports: unknown; }
declare module 'moment/locale/gu' { declare module.exports: unknown; }
declare module 'moment/locale/he' { declare module.exports: unknown; }
declare module 'moment/locale/hi' { declare module.exports: unknown; }
declare module 'moment/locale/hr' { declare module.exports: unknown; }
declare module 'moment/locale/hu' { declare module.exports: unknown; }
declare module 'moment/locale/hy-am' { declare module.exports: unknown; }
declare module 'moment/locale/id' { declare module.exports: unknown; }
declare module 'moment/locale/is' { declare module.exports: unknown; }
declare module 'moment/locale/it-ch' { declare module.exports: unknown; }
declare module 'moment/locale/it' { declare module.exports: unknown; }
declare module 'moment/locale/ja' { declare module.exports: unknown; }
declare module 'moment/locale/jv' { declare module.exports: unknown; }
declare module 'moment/locale/ka' { declare module.exports: unknown; }
declare module 'moment/locale/kk' { declare module.exports: unknown; }
declare module 'moment/locale/km' { declare module.exports: unknown; }
declare module 'moment/locale/kn' { declare module.exports: unknown; }
declare module 'moment/locale/ko' { declare module.exports: unknown; }
declare module 'moment/locale/ku-kmr' { declare module.exports: unknown; }
declare module 'moment/locale/ku' { declare module.exports: unknown; }
declare module 'moment/locale/ky' { declare module.exports: unknown; }
declare module 'moment/locale/lb' { declare module.exports: unknown; }
declare module 'moment/locale/lo' { declare module.exports: unknown; }
declare module 'moment/locale/lt' { declare module.exports: unknown; }
declare module 'moment/locale/lv' { declare module.exports: unknown; }
declare module 'moment/locale/me' { declare module.exports: unknown; }
declare module 'moment/locale/mi' { declare module.exports: unknown; }
declare module 'moment/locale/mk' { declare module.exports: unknown; }
declare module 'moment/locale/ml' { declare module.exports: unknown; }
declare module 'moment/locale/mn' { declare module.exports: unknown; }
declare module 'moment/locale/mr' { declare module.exports: unknown; }
declare module 'moment/locale/ms-my' { declare module.exports: unknown; }
declare module 'moment/locale/ms' { declare module.exports: unknown; }
declare module 'moment/locale/mt' { declare module.exports: unknown; }
declare module 'moment/locale/my' { declare module.exports: unknown; }
declare module 'moment/locale/nb' { declare module.exports: unknown; }
declare module 'moment/locale/ne' { declare module.exports: unknown; }
declare module 'moment/locale/nl-be' { declare module.exports: unknown; }
declare module 'moment/locale/nl' { declare module.exports: unknown; }
declare module 'moment/locale/nn' { declare module.exports: unknown; }
declare module 'moment/locale/oc-lnc' { declare module.exports: unknown; }
declare module 'moment/locale/pa-in' { declare module.exports: unknown; }
declare module 'moment/locale/pl' { declare module.exports: unknown; }
declare module 'moment/locale/ps' { declare module.exports: unknown; }
declare module 'moment/locale/pt-br' { declare module.exports: unknown; }
declare module 'moment/locale/pt' { declare module.exports: unknown; }
declare module 'moment/locale/ro' { declare module.exports: unknown; }
declare module 'moment/locale/ru' { declare module.exports: unknown; }
declare module 'moment/locale/sd' { declare module.exports: unknown; }
declare module 'moment/locale/se' { declare module.exports: unknown; }
declare module 'moment/locale/si' { declare module.exports: unknown; }
declare module 'moment/locale/sk' { declare module.exports: unknown; }
declare module 'moment/locale/sl' { declare module.exports: unknown; }
declare module 'moment/locale/sq' { declare module.exports: unknown; }
declare module 'moment/locale/sr-cyrl' { declare module.exports: unknown; }
declare module 'moment/locale/sr' { declare module.exports: unknown; }
declare module 'moment/locale/ss' { declare module.exports: unknown; }
declare module 'moment/locale/sv' { declare module.exports: unknown; }
declare module 'moment/locale/sw' { declare module.exports: unknown; }
declare module 'moment/locale/ta' { declare module.exports: unknown; }
declare module 'moment/locale/te' { declare module.exports: unknown; }
declare module 'moment/locale/tet' { declare module.exports: unknown; }
declare module 'moment/locale/tg' { declare module.exports: unknown; }
declare module 'moment/locale/th' { declare module.exports: unknown; }
declare module 'moment/locale/tk' { declare module.exports: unknown; }
declare module 'moment/locale/tl-ph' { declare module.exports: unknown; }
declare module 'moment/locale/tlh' { declare module.exports: unknown; }
declare module 'moment/locale/tr' { declare module.exports: unknown; }
declare module 'moment/locale/tzl' { declare module.exports: unknown; }
declare module 'moment/locale/tzm-latn' { declare module.exports: unknown; }
declare module 'moment/locale/tzm' { declare module.exports: unknown; }
declare module 'moment/locale/ug-cn' { declare module.exports: unknown; }
declare module 'moment/locale/uk' { declare module.exports: unknown; }
declare module 'moment/locale/ur' { declare module.exports: unknown; }
declare module 'moment/locale/uz-latn' { declare module.exports: unknown; }
declare module 'moment/locale/uz' { declare module.exports: unknown; }
declare module 'moment/locale/vi' { declare module.exports: unknown; }
declare module 'moment/locale/x-pseudo' { declare module.exports: unknown; }
declare module 'moment/locale/yo' { declare module.exports: unknown; }
declare module 'moment/locale/zh-cn' { declare module.exports: unknown; }
declare module 'moment/locale/zh-hk' { declare module.exports: unknown; }
declare module 'moment/locale/zh-mo' { declare module.exports: unknown; }
declare module 'moment/locale/zh-tw' { declare module.exports: unknown; }
