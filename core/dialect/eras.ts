/**
 * The one table of Flow releases, which the CLI, the validator, the registry and CI all read.
 * docs/new-flow-release.md says how to add one. Numbers are minor versions: 290 is Flow 0.290.
 */
const OLDEST = 230;
const NEWEST = 336;

/** Releases whose `.0` never reached npm: the patch that did, or null. */
const IRREGULAR: Readonly<Record<number, number | null>> = {
  235: 1,
  269: 1,
  273: 1,
  277: 1,
  301: null,
};

/** What CI validates on. */
const MATRIX_MINORS = [OLDEST, 261, 280, 300, 320, 332, NEWEST];

/** What a release accepts or has: `from` the first that does, `until` the first that does not. */
const FEATURES = {
  // Syntax that arrived
  'react-namespace': { from: 231 },
  'bare-type-exports': { from: 232 },
  'implies-guards': { from: 236 },
  awaited: { from: 246 },
  'const-parameters': { from: 269 },
  'this-guards': { from: 269 },
  'values-utility': { from: 286 },
  unknown: { from: 290 },
  keyof: { from: 290 },
  // From 0.290 they are no error, but in a libdef they mean `any`.
  'utility-names': { from: 294 },
  'extends-bound': { from: 302 },
  'typescript-library': { from: 311 },
  'literal-keys': { from: 311 },
  'typescript-react-names': { from: 312 },
  'variance-keywords': { from: 315 },
  'template-literals': { from: 317 },
  'typescript-syntax': { from: 317 },
  'instance-type': { from: 319 },
  'readonly-operator': { from: 335 },
  undefined: { from: 335 },
  never: { from: 336 },
  object: { from: 336 },

  // Syntax that libdefs may no longer use
  $Compose: { until: 232 },
  'deprecated-types': { until: 243 },
  'React.Element': { until: 245 },
  $TupleMap: { until: 247 },
  React$Ref: { until: 249 },
  'React.AbstractComponent': { until: 251 },
  React$PureComponent: { until: 261 },
  React$Component: { until: 262 },
  redeclaration: { until: 265 },
  React$ComponentType: { until: 266 },
  $PropertyType: { until: 266 },
  $Rest: { until: 267 },
  $Diff: { until: 268 },
  React$MixedElement: { until: 275 },
  'loose-suppressions': { until: 281 },
  React$Element: { until: 287 },
  React$Context: { until: 288 },
  'own-utility-names': { until: 289 },
  'colon-casts': { until: 313 },
  'variance-signs': { until: 329 },
  mixed: { until: 335 },
  'colon-bound': { until: 335 },
  'dollar-utilities': { until: 335 },
  'React.ElementConfig': { until: 336 },

  // Flow's own library
  'interface-merging': { from: 310 },
  'bundled-environments': { until: 262 },
  'built-in-dom': { from: 333 },
  'built-in-intl': { from: 336 },

  // Running Flow
  'unified-error-codes': { from: 280 },
  'full-check': { from: 307 },

  // Finding files
  '@flowtyped': { from: 251 },
  'package-exports': { from: 261 },
  'skips-ignored-lib-folders': { from: 319 },
  'glob-patterns': { from: 328 },
} satisfies Record<string, Span>;

/** What only the converter asks about. No rule depends on these, so they begin no dialect. */
const ABILITIES = {
  'inexact-tuples': { from: 243 },
  'string-prefixes': { from: 243 },
  'merged-namespaces': { from: 312 },
  'free-methods': { from: 331 },
  'abstract-constructors': { from: 332 },
} satisfies Record<string, Span>;

interface Span {
  from?: number;
  until?: number;
}

export type Feature = keyof typeof FEATURES;

export interface Dialect {
  /** The same for all releases that differ in no feature. */
  id: number;
  has(feature: Feature): boolean;
}

const spans: readonly Span[] = Object.values(FEATURES);
const TURNING_POINTS = [...new Set([OLDEST, ...spans.flatMap(({ from, until }) => [from, until])])]
  .filter((minor) => minor !== undefined)
  .sort((a, b) => a - b);

function releaseOf(minor: number): string {
  const patch = IRREGULAR[minor];
  return patch === null ? releaseOf(minor - 1) : `0.${minor}.${patch ?? 0}`;
}

export const OLDEST_RELEASE = releaseOf(OLDEST);
export const NEWEST_RELEASE = releaseOf(NEWEST);
export const MATRIX: readonly string[] = MATRIX_MINORS.map(releaseOf);

/** One release of each supported minor version. */
export function allReleases(): string[] {
  return [...new Set(Array.from({ length: NEWEST - OLDEST + 1 }, (_, i) => releaseOf(OLDEST + i)))];
}

/** The first release of each dialect. */
export function dialectReleases(): string[] {
  return TURNING_POINTS.map(releaseOf);
}

function minorOf(version: string): number {
  const [major, minor] = version.split('.').map(Number);
  return major === 0 ? (minor ?? 0) : Infinity;
}

const clamped = (version: string): number => Math.min(Math.max(minorOf(version), OLDEST), NEWEST);

export function isSupported(version: string): boolean {
  return minorOf(version) === clamped(version);
}

/** The release in the table that stands for this version. */
export function nearestRelease(version: string): string {
  return releaseOf(clamped(version));
}

export function dialectOf(version: string): Dialect {
  const minor = clamped(version);
  return {
    id: TURNING_POINTS.findLast((point) => point <= minor) ?? OLDEST,
    has(feature) {
      const { from = OLDEST, until = Infinity }: Span = FEATURES[feature];
      return from <= minor && minor < until;
    },
  };
}

export function isAbleTo(ability: keyof typeof ABILITIES, version: string): boolean {
  return clamped(version) >= ABILITIES[ability].from;
}

/** The releases on either side of each point where a feature comes or goes. */
export function turningPointsOf(feature: Feature): { before: string; after: string }[] {
  const { from, until }: Span = FEATURES[feature];
  return [from, until].flatMap((minor) =>
    minor === undefined ? [] : [{ before: releaseOf(minor - 1), after: releaseOf(minor) }],
  );
}
