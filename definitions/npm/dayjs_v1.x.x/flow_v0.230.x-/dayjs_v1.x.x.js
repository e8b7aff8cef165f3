// Flow cannot tell which plugins were passed to `extend`, so the methods of all the bundled ones are declared.
declare module 'dayjs' {
  // any: a plugin patches the class and the factory in ways that no type foresees
  declare type Patchable = any;

  declare export type UnitTypeShort = 'd' | 'D' | 'M' | 'y' | 'h' | 'm' | 's' | 'ms';
  declare export type UnitType =
    | UnitTypeShort
    | 'year' | 'month' | 'date' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond'
    | 'years' | 'months' | 'dates' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds';
  declare export type OpUnitType = UnitType | 'week' | 'weeks' | 'w';
  declare export type QUnitType = UnitType | 'quarter' | 'quarters' | 'Q';
  declare export type ManipulateType = Exclude<OpUnitType | QUnitType, 'date' | 'dates'>;
  declare type Period = OpUnitType | QUnitType | 'isoWeek';

  declare export type UnitsObject = Readonly<{
    year?: number, years?: number, y?: number,
    month?: number, months?: number, M?: number,
    week?: number, weeks?: number, w?: number,
    day?: number, days?: number, d?: number,
    hour?: number, hours?: number, h?: number,
    minute?: number, minutes?: number, m?: number,
    second?: number, seconds?: number, s?: number,
    millisecond?: number, milliseconds?: number, ms?: number,
    date?: number, dates?: number, D?: number,
  }>;

  /** Arrays, objects and bigints need the `arraySupport`, `objectSupport` and `bigIntSupport` plugins. */
  declare export type ConfigType = ?(string | number | Date | Dayjs | bigint | ReadonlyArray<number> | UnitsObject);
  declare export type OptionType =
    | string
    | ReadonlyArray<string>
    | Readonly<{ locale?: string, format?: string, utc?: boolean }>;

  declare type Names = ReadonlyArray<string> | ((date: Dayjs, format: string) => string);
  declare type Calendar = { readonly [key: string]: string | ((this: Dayjs, now: Dayjs) => string), ... };

  declare export type Locale = Readonly<{
    name?: string,
    weekdays?: Names,
    weekdaysShort?: Names,
    weekdaysMin?: Names,
    months?: Names,
    monthsShort?: Names,
    weekStart?: number,
    yearStart?: number,
    ordinal?: (count: number, period: string) => string | number,
    meridiem?: (hour: number, minute: number, isLowercase: boolean) => string,
    formats?: { readonly [token: string]: string, ... },
    calendar?: Calendar,
    relativeTime?: {
      readonly [key: string]: string | ((count: number, withoutSuffix: boolean, key: string, isFuture: boolean) => string),
      ...
    },
    invalidDate?: string,
    preparse?: (text: string) => string,
    postformat?: (text: string) => string,
  }>;

  declare export type LocaleData = {
    readonly firstDayOfWeek: () => number,
    readonly longDateFormat: (token: string) => string,
    readonly meridiem: (hour: number, minute: number, isLowercase?: boolean) => string,
    readonly ordinal: (count: number) => string,
    readonly months: ((...none: []) => Array<string>) & ((date: Dayjs) => string),
    readonly monthsShort: ((...none: []) => Array<string>) & ((date: Dayjs) => string),
    readonly weekdays: ((...none: []) => Array<string>) & ((date: Dayjs) => string),
    readonly weekdaysShort: ((...none: []) => Array<string>) & ((date: Dayjs) => string),
    readonly weekdaysMin: ((...none: []) => Array<string>) & ((date: Dayjs) => string),
  };

  /** What `extend` takes: a function of its options, the class and the factory. */
  declare export type PluginFunc<in T = unknown> = (option: T, dayjsClass: Patchable, factory: Patchable) => unknown;

  /** A length of time, from the `duration` plugin. */
  declare export type Duration = DayjsDuration;
  declare class DayjsDuration {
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
    asYears(): number;
    valueOf(): number;
    as(unit: OpUnitType): number;
    get(unit: OpUnitType): number;
    add(amount: number | string | UnitsObject | Duration, unit?: OpUnitType): Duration;
    subtract(amount: number | string | UnitsObject | Duration, unit?: OpUnitType): Duration;
    clone(): Duration;
    locale(name: string): Duration;
    format(template?: string): string;
    humanize(withSuffix?: boolean): string;
    toISOString(): string;
    toJSON(): string;
  }

  /** A point in time. It never changes: setters and arithmetic return a new one. */
  declare export type Dayjs = DayjsDate;
  declare class DayjsDate {
    year(...none: []): number;
    year(value: number): Dayjs;
    month(...none: []): number;
    month(value: number): Dayjs;
    date(...none: []): number;
    date(value: number): Dayjs;
    day(...none: []): number;
    day(value: number): Dayjs;
    hour(...none: []): number;
    hour(value: number): Dayjs;
    minute(...none: []): number;
    minute(value: number): Dayjs;
    second(...none: []): number;
    second(value: number): Dayjs;
    millisecond(...none: []): number;
    millisecond(value: number): Dayjs;
    get(unit: UnitType): number;
    set(unit: UnitType, value: number): Dayjs;
    set(values: UnitsObject): Dayjs;
    add(amount: number, unit?: ManipulateType): Dayjs;
    add(amount: Duration | UnitsObject): Dayjs;
    subtract(amount: number, unit?: ManipulateType): Dayjs;
    subtract(amount: Duration | UnitsObject): Dayjs;
    startOf(unit: Period): Dayjs;
    endOf(unit: Period): Dayjs;
    clone(): Dayjs;
    locale(...none: []): string;
    locale(locale: string | Locale, definition?: Locale): Dayjs;
    format(template?: string): string;
    diff(other?: ConfigType, unit?: OpUnitType | QUnitType, precise?: boolean): number;
    valueOf(): number;
    unix(): number;
    daysInMonth(): number;
    toJSON(): string;
    toISOString(): string;
    toString(): string;
    isBefore(other?: ConfigType, unit?: Period): boolean;
    isSame(other?: ConfigType, unit?: Period): boolean;
    isAfter(other?: ConfigType, unit?: Period): boolean;
    isValid(): boolean;
    toDate(): Date;
    utcOffset(...none: []): number;

    // From plugins
    utcOffset(offset: number | string, keepLocalTime?: boolean): Dayjs;
    utc(keepLocalTime?: boolean): Dayjs;
    local(): Dayjs;
    tz(timezone?: string, keepLocalTime?: boolean): Dayjs;
    offsetName(length?: 'short' | 'long'): string | void;
    fromNow(withoutSuffix?: boolean): string;
    toNow(withoutSuffix?: boolean): string;
    from(other: ConfigType, withoutSuffix?: boolean): string;
    to(other: ConfigType, withoutSuffix?: boolean): string;
    calendar(reference?: ConfigType, formats?: Calendar): string;
    isBetween(from: ConfigType, to: ConfigType, unit?: ?Period, ends?: '()' | '[]' | '(]' | '[)'): boolean;
    isSameOrBefore(other?: ConfigType, unit?: Period): boolean;
    isSameOrAfter(other?: ConfigType, unit?: Period): boolean;
    isUTC(): boolean;
    isLeapYear(): boolean;
    isToday(): boolean;
    isTomorrow(): boolean;
    isYesterday(): boolean;
    weekYear(): number;
    isoWeekYear(): number;
    isoWeeksInYear(): number;
    dayOfYear(...none: []): number;
    dayOfYear(value: number): Dayjs;
    quarter(...none: []): number;
    quarter(value: number): Dayjs;
    week(...none: []): number;
    week(value: number): Dayjs;
    isoWeek(...none: []): number;
    isoWeek(value: number): Dayjs;
    weekday(...none: []): number;
    weekday(value: number): Dayjs;
    isoWeekday(...none: []): number;
    isoWeekday(value: number): Dayjs;
    years(...none: []): number;
    years(value: number): Dayjs;
    months(...none: []): number;
    months(value: number): Dayjs;
    weeks(...none: []): number;
    weeks(value: number): Dayjs;
    dates(...none: []): number;
    dates(value: number): Dayjs;
    days(...none: []): number;
    days(value: number): Dayjs;
    hours(...none: []): number;
    hours(value: number): Dayjs;
    minutes(...none: []): number;
    minutes(value: number): Dayjs;
    seconds(...none: []): number;
    seconds(value: number): Dayjs;
    milliseconds(...none: []): number;
    milliseconds(value: number): Dayjs;
    localeData(): LocaleData;
    toArray(): [number, number, number, number, number, number, number];
    toObject(): {
      years: number,
      months: number,
      date: number,
      hours: number,
      minutes: number,
      seconds: number,
      milliseconds: number,
    };
  }

  declare type Extreme = {
    (dates: ReadonlyArray<Dayjs>): Dayjs | null,
    (first: Dayjs, ...more: ReadonlyArray<Dayjs>): Dayjs,
    (...dates: ReadonlyArray<Dayjs>): Dayjs | null,
  };

  declare type Factory = {
    // One signature only: with two, Flow would allow no named imports.
    (date?: ConfigType, format?: OptionType, localeOrStrict?: string | boolean, strict?: boolean): Dayjs,
    /** Installs a plugin. */
    readonly extend: <T = void>(plugin: PluginFunc<T>, option?: T) => Factory,
    /** Sets the locale of new dates, if one is given, and returns the one in use. */
    readonly locale: (locale?: string | Locale, definition?: ?Locale, onlyLoad?: boolean) => string,
    readonly isDayjs: (value: unknown) => value is Dayjs,
    /** The date at a number of seconds since 1970. */
    readonly unix: (seconds: number) => Dayjs,
    readonly en: Locale,
    readonly Ls: { [name: string]: Locale },
    readonly p: { [plugin: string]: unknown },

    // From plugins
    readonly utc: (date?: ConfigType, format?: string | ReadonlyArray<string>, strict?: boolean) => Dayjs,
    readonly tz: {
      (date?: ConfigType, timezone?: string): Dayjs,
      (date: ConfigType, format: string, timezone: string): Dayjs,
      readonly guess: () => string,
      readonly setDefault: (timezone?: string) => void,
    },
    readonly duration: (amount?: number | string | UnitsObject, unit?: OpUnitType) => Duration,
    readonly isDuration: (value: unknown) => value is Duration,
    readonly isMoment: (value: unknown) => boolean,
    readonly min: Extreme,
    readonly max: Extreme,
    readonly updateLocale: (name: string, changes: Locale) => Locale | void,
    readonly localeData: () => LocaleData,
    readonly months: () => Array<string>,
    readonly monthsShort: () => Array<string>,
    readonly weekdays: (localeOrder?: boolean) => Array<string>,
    readonly weekdaysShort: (localeOrder?: boolean) => Array<string>,
    readonly weekdaysMin: (localeOrder?: boolean) => Array<string>,
  };

  /** Makes a date: now, or from a text, a number or another date. */
  declare module.exports: Factory;
}

declare module 'dayjs/plugin/advancedFormat' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/advancedFormat.js' { declare module.exports: $Exports<'dayjs/plugin/advancedFormat'>; }

declare module 'dayjs/plugin/arraySupport' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/arraySupport.js' { declare module.exports: $Exports<'dayjs/plugin/arraySupport'>; }

declare module 'dayjs/plugin/badMutable' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/badMutable.js' { declare module.exports: $Exports<'dayjs/plugin/badMutable'>; }

declare module 'dayjs/plugin/bigIntSupport' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/bigIntSupport.js' { declare module.exports: $Exports<'dayjs/plugin/bigIntSupport'>; }

declare module 'dayjs/plugin/buddhistEra' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/buddhistEra.js' { declare module.exports: $Exports<'dayjs/plugin/buddhistEra'>; }

declare module 'dayjs/plugin/calendar' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/calendar.js' { declare module.exports: $Exports<'dayjs/plugin/calendar'>; }

declare module 'dayjs/plugin/customParseFormat' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<Readonly<{ parseTwoDigitYear?: (year: string) => number }> | void>;
}
declare module 'dayjs/plugin/customParseFormat.js' { declare module.exports: $Exports<'dayjs/plugin/customParseFormat'>; }

declare module 'dayjs/plugin/dayOfYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/dayOfYear.js' { declare module.exports: $Exports<'dayjs/plugin/dayOfYear'>; }

declare module 'dayjs/plugin/devHelper' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/devHelper.js' { declare module.exports: $Exports<'dayjs/plugin/devHelper'>; }

declare module 'dayjs/plugin/duration' {
  import type { Duration as Span, PluginFunc } from 'dayjs';
  declare export type Duration = Span;
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/duration.js' { declare module.exports: $Exports<'dayjs/plugin/duration'>; }

declare module 'dayjs/plugin/isBetween' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isBetween.js' { declare module.exports: $Exports<'dayjs/plugin/isBetween'>; }

declare module 'dayjs/plugin/isLeapYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isLeapYear.js' { declare module.exports: $Exports<'dayjs/plugin/isLeapYear'>; }

declare module 'dayjs/plugin/isMoment' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isMoment.js' { declare module.exports: $Exports<'dayjs/plugin/isMoment'>; }

declare module 'dayjs/plugin/isSameOrAfter' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isSameOrAfter.js' { declare module.exports: $Exports<'dayjs/plugin/isSameOrAfter'>; }

declare module 'dayjs/plugin/isSameOrBefore' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isSameOrBefore.js' { declare module.exports: $Exports<'dayjs/plugin/isSameOrBefore'>; }

declare module 'dayjs/plugin/isToday' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isToday.js' { declare module.exports: $Exports<'dayjs/plugin/isToday'>; }

declare module 'dayjs/plugin/isTomorrow' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isTomorrow.js' { declare module.exports: $Exports<'dayjs/plugin/isTomorrow'>; }

declare module 'dayjs/plugin/isYesterday' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isYesterday.js' { declare module.exports: $Exports<'dayjs/plugin/isYesterday'>; }

declare module 'dayjs/plugin/isoWeek' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isoWeek.js' { declare module.exports: $Exports<'dayjs/plugin/isoWeek'>; }

declare module 'dayjs/plugin/isoWeeksInYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/isoWeeksInYear.js' { declare module.exports: $Exports<'dayjs/plugin/isoWeeksInYear'>; }

declare module 'dayjs/plugin/localeData' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/localeData.js' { declare module.exports: $Exports<'dayjs/plugin/localeData'>; }

declare module 'dayjs/plugin/localizedFormat' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/localizedFormat.js' { declare module.exports: $Exports<'dayjs/plugin/localizedFormat'>; }

declare module 'dayjs/plugin/minMax' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/minMax.js' { declare module.exports: $Exports<'dayjs/plugin/minMax'>; }

declare module 'dayjs/plugin/negativeYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/negativeYear.js' { declare module.exports: $Exports<'dayjs/plugin/negativeYear'>; }

declare module 'dayjs/plugin/objectSupport' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/objectSupport.js' { declare module.exports: $Exports<'dayjs/plugin/objectSupport'>; }

declare module 'dayjs/plugin/pluralGetSet' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/pluralGetSet.js' { declare module.exports: $Exports<'dayjs/plugin/pluralGetSet'>; }

declare module 'dayjs/plugin/preParsePostFormat' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/preParsePostFormat.js' { declare module.exports: $Exports<'dayjs/plugin/preParsePostFormat'>; }

declare module 'dayjs/plugin/quarterOfYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/quarterOfYear.js' { declare module.exports: $Exports<'dayjs/plugin/quarterOfYear'>; }

declare module 'dayjs/plugin/relativeTime' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<
    Readonly<{
      rounding?: (this: empty, value: number) => number,
      thresholds?: ReadonlyArray<Readonly<{ l: string, r?: number, d?: string }>>,
    }> | void,
  >;
}
declare module 'dayjs/plugin/relativeTime.js' { declare module.exports: $Exports<'dayjs/plugin/relativeTime'>; }

declare module 'dayjs/plugin/timezone' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/timezone.js' { declare module.exports: $Exports<'dayjs/plugin/timezone'>; }

declare module 'dayjs/plugin/toArray' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/toArray.js' { declare module.exports: $Exports<'dayjs/plugin/toArray'>; }

declare module 'dayjs/plugin/toObject' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/toObject.js' { declare module.exports: $Exports<'dayjs/plugin/toObject'>; }

declare module 'dayjs/plugin/updateLocale' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/updateLocale.js' { declare module.exports: $Exports<'dayjs/plugin/updateLocale'>; }

declare module 'dayjs/plugin/utc' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/utc.js' { declare module.exports: $Exports<'dayjs/plugin/utc'>; }

declare module 'dayjs/plugin/weekOfYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/weekOfYear.js' { declare module.exports: $Exports<'dayjs/plugin/weekOfYear'>; }

declare module 'dayjs/plugin/weekYear' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/weekYear.js' { declare module.exports: $Exports<'dayjs/plugin/weekYear'>; }

declare module 'dayjs/plugin/weekday' {
  import type { PluginFunc } from 'dayjs';
  declare module.exports: PluginFunc<>;
}
declare module 'dayjs/plugin/weekday.js' { declare module.exports: $Exports<'dayjs/plugin/weekday'>; }

// Importing a locale registers it.
declare module 'dayjs/locale/af' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/am' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-dz' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-iq' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-kw' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-ly' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-ma' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-sa' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar-tn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ar' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/az' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/be' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bg' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bm' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bn-bd' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/br' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/bs' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ca' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/cs' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/cv' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/cy' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/da' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/de-at' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/de-ch' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/de' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/dv' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/el' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-au' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-ca' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-gb' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-ie' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-il' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-in' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-nz' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-sg' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en-tt' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/en' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/eo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/es-do' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/es-mx' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/es-pr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/es-us' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/es' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/et' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/eu' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fa' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fr-ca' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fr-ch' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/fy' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ga' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/gd' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/gl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/gom-latn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/gu' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/he' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/hi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/hr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ht' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/hu' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/hy-am' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/id' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/is' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/it-ch' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/it' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ja' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/jv' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ka' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/kk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/km' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/kn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ko' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ku' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ky' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/lb' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/lo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/lt' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/lv' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/me' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/mi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/mk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ml' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/mn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/mr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ms-my' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ms' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/mt' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/my' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/nb' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ne' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/nl-be' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/nl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/nn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/oc-lnc' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/pa-in' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/pl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/pt-br' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/pt' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/rn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ro' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ru' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/rw' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sd' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/se' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/si' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sq' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sr-cyrl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ss' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sv-fi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sv' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/sw' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ta' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/te' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tet' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tg' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/th' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tl-ph' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tlh' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tr' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tzl' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tzm-latn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/tzm' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ug-cn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/uk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/ur' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/uz-latn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/uz' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/vi' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/x-pseudo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/yo' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/zh-cn' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/zh-hk' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/zh-tw' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
declare module 'dayjs/locale/zh' { import type { Locale } from 'dayjs'; declare module.exports: Locale; }
