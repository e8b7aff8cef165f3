declare module 'semver' {
  declare export type ReleaseType = 'major' | 'premajor' | 'minor' | 'preminor' | 'patch' | 'prepatch' | 'prerelease';
  declare export type Release = ReleaseType | 'release' | 'pre';
  declare export type Operator = '===' | '!==' | '' | '=' | '==' | '!=' | '>' | '>=' | '<' | '<=';
  declare export type Options = Readonly<{ loose?: boolean, includePrerelease?: boolean }>;
  declare export type CoerceOptions = Readonly<{ ...Options, rtl?: boolean }>;

  /** The first prerelease number, or `false` for none. */
  declare export type IdentifierBase = '0' | '1' | 0 | 1 | false;

  declare type Version = string | SemVer;
  declare type RangeInput = string | Range;
  declare type Order = -1 | 0 | 1;

  /** A parsed version. The constructor throws if the text is not valid. */
  declare class SemVer {
    constructor(version: Version, options?: boolean | Options): void;
    raw: string;
    version: string;
    major: number;
    minor: number;
    patch: number;
    prerelease: Array<string | number>;
    build: Array<string>;
    options: Options;
    loose: boolean;
    includePrerelease: boolean;
    compare(other: Version): Order;
    compareMain(other: Version): Order;
    comparePre(other: Version): Order;
    compareBuild(other: Version): Order;
    inc(release: Release, identifier?: string, identifierBase?: IdentifierBase): this;
    format(): string;
    toString(): string;
  }

  /** One operator and one version, such as `>=1.2.3`. */
  declare class Comparator {
    static readonly ANY: symbol;
    constructor(comparator: string | Comparator, options?: boolean | Options): void;
    operator: '' | '<' | '<=' | '>' | '>=';
    semver: SemVer;
    value: string;
    options: Options;
    loose: boolean;
    parse(comparator: string): void;
    test(version: Version): boolean;
    intersects(other: Comparator, options?: boolean | Options): boolean;
    toString(): string;
  }

  /** A parsed range. The constructor throws if the text is not valid. */
  declare class Range {
    constructor(range: RangeInput | Comparator, options?: boolean | Options): void;
    raw: string;
    readonly range: string;
    set: Array<Array<Comparator>>;
    options: Options;
    loose: boolean;
    includePrerelease: boolean;
    parseRange(range: string): Array<Comparator>;
    test(version: Version): boolean;
    intersects(other: Range, options?: boolean | Options): boolean;
    format(): string;
    toString(): string;
  }

  declare module.exports: {
    readonly SemVer: typeof SemVer,
    readonly Comparator: typeof Comparator,
    readonly Range: typeof Range,
    readonly SEMVER_SPEC_VERSION: string,
    readonly RELEASE_TYPES: ReadonlyArray<ReleaseType>,
    readonly re: ReadonlyArray<RegExp>,
    readonly src: ReadonlyArray<string>,
    readonly tokens: { readonly [name: string]: number },
    /** The version as an object, or null if it is not valid. */
    readonly parse: ((version: ?Version, options?: boolean | Options, throwErrors?: false) => SemVer | null) &
      ((version: ?Version, options: boolean | Options | void, throwErrors: true) => SemVer),
    /** The version in normal form, or null if it is not valid. */
    readonly valid: (version: ?Version, options?: boolean | Options) => string | null,
    /** Like `valid`, after dropping spaces and a leading `=` or `v`. */
    readonly clean: (version: string, options?: boolean | Options) => string | null,
    /** The first thing in the text that can be read as a version. */
    readonly coerce: (version: ?(Version | number), options?: CoerceOptions) => SemVer | null,
    /** The next version of the given kind, or null if there is none. */
    readonly inc: ((
      version: Version,
      release: Release,
      identifier?: string,
      identifierBase?: IdentifierBase,
    ) => string | null) &
      ((
      version: Version,
      release: Release,
      options: boolean | Options | void,
      identifier?: string,
      identifierBase?: IdentifierBase,
    ) => string | null),
    /** The version without the parts below the given one. */
    readonly truncate: (version: Version, release: ReleaseType, options?: boolean | Options) => string | null,
    /** The kind of release between two versions, or null if they are equal. */
    readonly diff: (a: Version, b: Version) => ReleaseType | null,
    /** The major number. Throws if the version is not valid. */
    readonly major: (version: Version, options?: boolean | Options) => number,
    /** The minor number. Throws if the version is not valid. */
    readonly minor: (version: Version, options?: boolean | Options) => number,
    /** The patch number. Throws if the version is not valid. */
    readonly patch: (version: Version, options?: boolean | Options) => number,
    /** The parts after the hyphen, or null if there are none. */
    readonly prerelease: (version: Version, options?: boolean | Options) => Array<string | number> | null,
    /** Orders versions from low to high. */
    readonly compare: (a: Version, b: Version, options?: boolean | Options) => Order,
    /** Orders versions from high to low. */
    readonly rcompare: (a: Version, b: Version, options?: boolean | Options) => Order,
    /** Like `compare`, with loose parsing. */
    readonly compareLoose: (a: Version, b: Version) => Order,
    /** Like `compare`, with build metadata to break a tie. */
    readonly compareBuild: (a: Version, b: Version, options?: boolean | Options) => Order,
    /** Sorts the array in place, from low to high. */
    readonly sort: <V extends Version>(versions: Array<V>, options?: boolean | Options) => Array<V>,
    /** Sorts the array in place, from high to low. */
    readonly rsort: <V extends Version>(versions: Array<V>, options?: boolean | Options) => Array<V>,
    /** Whether `a > b`. */
    readonly gt: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Whether `a >= b`. */
    readonly gte: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Whether `a < b`. */
    readonly lt: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Whether `a <= b`. */
    readonly lte: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Whether `a == b`. */
    readonly eq: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Whether `a != b`. */
    readonly neq: (a: Version, b: Version, options?: boolean | Options) => boolean,
    /** Compares two versions with the given operator. */
    readonly cmp: (a: Version, operator: Operator, b: Version, options?: boolean | Options) => boolean,
    /** Whether the version is in the range. */
    readonly satisfies: (version: Version, range: RangeInput, options?: boolean | Options) => boolean,
    /** The range in normal form, or null if it is not valid. */
    readonly validRange: (range: ?RangeInput, options?: boolean | Options) => string | null,
    /** The highest of the versions that is in the range, or null. */
    readonly maxSatisfying: <V extends Version>(
      versions: ReadonlyArray<V>,
      range: RangeInput,
      options?: boolean | Options,
    ) => V | null,
    /** The lowest of the versions that is in the range, or null. */
    readonly minSatisfying: <V extends Version>(
      versions: ReadonlyArray<V>,
      range: RangeInput,
      options?: boolean | Options,
    ) => V | null,
    /** The lowest version that the range allows, or null. */
    readonly minVersion: (range: RangeInput, options?: boolean | Options) => SemVer | null,
    /** Whether the version is above the whole range. */
    readonly gtr: (version: Version, range: RangeInput, options?: boolean | Options) => boolean,
    /** Whether the version is below the whole range. */
    readonly ltr: (version: Version, range: RangeInput, options?: boolean | Options) => boolean,
    /** `gtr` or `ltr`, by the side given. */
    readonly outside: (
      version: Version,
      range: RangeInput,
      side: '>' | '<',
      options?: boolean | Options,
    ) => boolean,
    /** Whether some version is in both ranges. */
    readonly intersects: (a: RangeInput, b: RangeInput, options?: boolean | Options) => boolean,
    /** Whether every version of the first range is in the second. */
    readonly subset: (inner: RangeInput, outer: RangeInput, options?: boolean | Options) => boolean,
    /** A shorter range that picks the same of these versions, or the range itself. */
    readonly simplifyRange: <R extends RangeInput>(
      versions: ReadonlyArray<string>,
      range: R,
      options?: boolean | Options,
    ) => string | R,
    /** The comparators of each alternative of the range. */
    readonly toComparators: (range: RangeInput, options?: boolean | Options) => Array<Array<string>>,
    /** Orders prerelease identifiers, numbers first. */
    readonly compareIdentifiers: (a: string | number, b: string | number) => Order,
    /** The reverse of `compareIdentifiers`. */
    readonly rcompareIdentifiers: (a: string | number, b: string | number) => Order,
  };
}

declare module 'semver/functions/parse' {
  declare module.exports: $Exports<'semver'>['parse'];
}

declare module 'semver/functions/parse.js' {
  declare module.exports: $Exports<'semver'>['parse'];
}

declare module 'semver/functions/valid' {
  declare module.exports: $Exports<'semver'>['valid'];
}

declare module 'semver/functions/valid.js' {
  declare module.exports: $Exports<'semver'>['valid'];
}

declare module 'semver/functions/clean' {
  declare module.exports: $Exports<'semver'>['clean'];
}

declare module 'semver/functions/clean.js' {
  declare module.exports: $Exports<'semver'>['clean'];
}

declare module 'semver/functions/coerce' {
  declare module.exports: $Exports<'semver'>['coerce'];
}

declare module 'semver/functions/coerce.js' {
  declare module.exports: $Exports<'semver'>['coerce'];
}

declare module 'semver/functions/inc' {
  declare module.exports: $Exports<'semver'>['inc'];
}

declare module 'semver/functions/inc.js' {
  declare module.exports: $Exports<'semver'>['inc'];
}

declare module 'semver/functions/truncate' {
  declare module.exports: $Exports<'semver'>['truncate'];
}

declare module 'semver/functions/truncate.js' {
  declare module.exports: $Exports<'semver'>['truncate'];
}

declare module 'semver/functions/diff' {
  declare module.exports: $Exports<'semver'>['diff'];
}

declare module 'semver/functions/diff.js' {
  declare module.exports: $Exports<'semver'>['diff'];
}

declare module 'semver/functions/major' {
  declare module.exports: $Exports<'semver'>['major'];
}

declare module 'semver/functions/major.js' {
  declare module.exports: $Exports<'semver'>['major'];
}

declare module 'semver/functions/minor' {
  declare module.exports: $Exports<'semver'>['minor'];
}

declare module 'semver/functions/minor.js' {
  declare module.exports: $Exports<'semver'>['minor'];
}

declare module 'semver/functions/patch' {
  declare module.exports: $Exports<'semver'>['patch'];
}

declare module 'semver/functions/patch.js' {
  declare module.exports: $Exports<'semver'>['patch'];
}

declare module 'semver/functions/prerelease' {
  declare module.exports: $Exports<'semver'>['prerelease'];
}

declare module 'semver/functions/prerelease.js' {
  declare module.exports: $Exports<'semver'>['prerelease'];
}

declare module 'semver/functions/compare' {
  declare module.exports: $Exports<'semver'>['compare'];
}

declare module 'semver/functions/compare.js' {
  declare module.exports: $Exports<'semver'>['compare'];
}

declare module 'semver/functions/rcompare' {
  declare module.exports: $Exports<'semver'>['rcompare'];
}

declare module 'semver/functions/rcompare.js' {
  declare module.exports: $Exports<'semver'>['rcompare'];
}

declare module 'semver/functions/compare-loose' {
  declare module.exports: $Exports<'semver'>['compareLoose'];
}

declare module 'semver/functions/compare-loose.js' {
  declare module.exports: $Exports<'semver'>['compareLoose'];
}

declare module 'semver/functions/compare-build' {
  declare module.exports: $Exports<'semver'>['compareBuild'];
}

declare module 'semver/functions/compare-build.js' {
  declare module.exports: $Exports<'semver'>['compareBuild'];
}

declare module 'semver/functions/sort' {
  declare module.exports: $Exports<'semver'>['sort'];
}

declare module 'semver/functions/sort.js' {
  declare module.exports: $Exports<'semver'>['sort'];
}

declare module 'semver/functions/rsort' {
  declare module.exports: $Exports<'semver'>['rsort'];
}

declare module 'semver/functions/rsort.js' {
  declare module.exports: $Exports<'semver'>['rsort'];
}

declare module 'semver/functions/gt' {
  declare module.exports: $Exports<'semver'>['gt'];
}

declare module 'semver/functions/gt.js' {
  declare module.exports: $Exports<'semver'>['gt'];
}

declare module 'semver/functions/gte' {
  declare module.exports: $Exports<'semver'>['gte'];
}

declare module 'semver/functions/gte.js' {
  declare module.exports: $Exports<'semver'>['gte'];
}

declare module 'semver/functions/lt' {
  declare module.exports: $Exports<'semver'>['lt'];
}

declare module 'semver/functions/lt.js' {
  declare module.exports: $Exports<'semver'>['lt'];
}

declare module 'semver/functions/lte' {
  declare module.exports: $Exports<'semver'>['lte'];
}

declare module 'semver/functions/lte.js' {
  declare module.exports: $Exports<'semver'>['lte'];
}

declare module 'semver/functions/eq' {
  declare module.exports: $Exports<'semver'>['eq'];
}

declare module 'semver/functions/eq.js' {
  declare module.exports: $Exports<'semver'>['eq'];
}

declare module 'semver/functions/neq' {
  declare module.exports: $Exports<'semver'>['neq'];
}

declare module 'semver/functions/neq.js' {
  declare module.exports: $Exports<'semver'>['neq'];
}

declare module 'semver/functions/cmp' {
  declare module.exports: $Exports<'semver'>['cmp'];
}

declare module 'semver/functions/cmp.js' {
  declare module.exports: $Exports<'semver'>['cmp'];
}

declare module 'semver/functions/satisfies' {
  declare module.exports: $Exports<'semver'>['satisfies'];
}

declare module 'semver/functions/satisfies.js' {
  declare module.exports: $Exports<'semver'>['satisfies'];
}

declare module 'semver/ranges/valid' {
  declare module.exports: $Exports<'semver'>['validRange'];
}

declare module 'semver/ranges/valid.js' {
  declare module.exports: $Exports<'semver'>['validRange'];
}

declare module 'semver/ranges/max-satisfying' {
  declare module.exports: $Exports<'semver'>['maxSatisfying'];
}

declare module 'semver/ranges/max-satisfying.js' {
  declare module.exports: $Exports<'semver'>['maxSatisfying'];
}

declare module 'semver/ranges/min-satisfying' {
  declare module.exports: $Exports<'semver'>['minSatisfying'];
}

declare module 'semver/ranges/min-satisfying.js' {
  declare module.exports: $Exports<'semver'>['minSatisfying'];
}

declare module 'semver/ranges/min-version' {
  declare module.exports: $Exports<'semver'>['minVersion'];
}

declare module 'semver/ranges/min-version.js' {
  declare module.exports: $Exports<'semver'>['minVersion'];
}

declare module 'semver/ranges/gtr' {
  declare module.exports: $Exports<'semver'>['gtr'];
}

declare module 'semver/ranges/gtr.js' {
  declare module.exports: $Exports<'semver'>['gtr'];
}

declare module 'semver/ranges/ltr' {
  declare module.exports: $Exports<'semver'>['ltr'];
}

declare module 'semver/ranges/ltr.js' {
  declare module.exports: $Exports<'semver'>['ltr'];
}

declare module 'semver/ranges/outside' {
  declare module.exports: $Exports<'semver'>['outside'];
}

declare module 'semver/ranges/outside.js' {
  declare module.exports: $Exports<'semver'>['outside'];
}

declare module 'semver/ranges/intersects' {
  declare module.exports: $Exports<'semver'>['intersects'];
}

declare module 'semver/ranges/intersects.js' {
  declare module.exports: $Exports<'semver'>['intersects'];
}

declare module 'semver/ranges/subset' {
  declare module.exports: $Exports<'semver'>['subset'];
}

declare module 'semver/ranges/subset.js' {
  declare module.exports: $Exports<'semver'>['subset'];
}

declare module 'semver/ranges/simplify' {
  declare module.exports: $Exports<'semver'>['simplifyRange'];
}

declare module 'semver/ranges/simplify.js' {
  declare module.exports: $Exports<'semver'>['simplifyRange'];
}

declare module 'semver/ranges/to-comparators' {
  declare module.exports: $Exports<'semver'>['toComparators'];
}

declare module 'semver/ranges/to-comparators.js' {
  declare module.exports: $Exports<'semver'>['toComparators'];
}

declare module 'semver/classes/semver' {
  declare module.exports: $Exports<'semver'>['SemVer'];
}

declare module 'semver/classes/semver.js' {
  declare module.exports: $Exports<'semver'>['SemVer'];
}

declare module 'semver/classes/comparator' {
  declare module.exports: $Exports<'semver'>['Comparator'];
}

declare module 'semver/classes/comparator.js' {
  declare module.exports: $Exports<'semver'>['Comparator'];
}

declare module 'semver/classes/range' {
  declare module.exports: $Exports<'semver'>['Range'];
}

declare module 'semver/classes/range.js' {
  declare module.exports: $Exports<'semver'>['Range'];
}

declare module 'semver/classes' {
  declare module.exports: {
    readonly SemVer: $Exports<'semver'>['SemVer'],
    readonly Comparator: $Exports<'semver'>['Comparator'],
    readonly Range: $Exports<'semver'>['Range'],
  };
}

declare module 'semver/preload' {
  declare module.exports: $Exports<'semver'>;
}
