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
  'implies-guards': { from: 236 },
  'const-parameters': { from: 269 },
  'this-guards': { from: 269 },
  unknown: { from: 290 },
  keyof: { from: 290 },
  'utility-names': { from: 290 },
  'extends-bound': { from: 302 },
  'variance-keywords': { from: 315 },
  'template-literals': { from: 317 },
  never: { from: 336 },

  // Flow's own library
  'bundled-environments': { until: 262 },
  'built-in-dom': { from: 333 },
  'built-in-intl': { from: 336 },

  // Running Flow
  'unified-error-codes': { from: 280 },
  'full-check': { from: 307 },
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

/** The releases on either side of each point where a feature comes or goes. */
export function turningPointsOf(feature: Feature): { before: string; after: string }[] {
  const { from, until }: Span = FEATURES[feature];
  return [from, until].flatMap((minor) =>
    minor === undefined ? [] : [{ before: releaseOf(minor - 1), after: releaseOf(minor) }],
  );
}
