/** Major, minor and patch; undefined stands for `x`. */
type Pattern = readonly [number | undefined, number | undefined, number | undefined];
type Version = readonly [number, number, number];

/** A monorepo compares the same few versions many thousands of times. */
const patterns = new Map<string, Pattern>();
const MAX_PATTERNS = 10_000;

function patternOf(text: string): Pattern {
  const known = patterns.get(text);
  if (known) return known;
  const parts = text.replace(/^v/, '').split(/[.+-]/);
  const at = (index: number): number | undefined =>
    /^\d+$/.test(parts[index] ?? '') ? Number(parts[index]) : undefined;
  const pattern = [at(0), at(1), at(2)] as const;
  if (patterns.size < MAX_PATTERNS) patterns.set(text, pattern);
  return pattern;
}

function fillWildcards([major, minor, patch]: Pattern, wildcard: number): Version {
  return [major ?? wildcard, minor ?? wildcard, patch ?? wildcard];
}

const lowest = (text: string): Version => fillWildcards(patternOf(text), 0);
const highest = (text: string): Version => fillWildcards(patternOf(text), Number.MAX_SAFE_INTEGER);
const compare = (a: Version, b: Version): number => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

/** Orders versions and patterns such as `v2.x.x` by the lowest version that each stands for. */
export function compareVersions(a: string, b: string): number {
  return compare(lowest(a), lowest(b));
}

/**
 * Whether a definition for `pattern` describes this version of its package. It reads like a caret
 * range: `v2.3.x` also serves 2.9.0, while `v0.3.x` serves only 0.3. A prerelease counts as the
 * version it leads to.
 */
export function describes(pattern: string, version: string): boolean {
  const [major, minor] = patternOf(pattern);
  const actual = lowest(version);
  if (major === undefined) return true;
  if (major !== actual[0] || compare(lowest(pattern), actual) > 0) return false;
  return major > 0 || minor === undefined || minor === actual[1];
}

/** The npm range of the versions that a pattern names: `v2.x.x` -> `2.x.x`. */
export function npmRangeOf(pattern: string): string {
  return pattern.replace(/^v/, '');
}

/** The npm range of the versions that a pattern `describes`: `v2.3.x` -> `^2.3.x`. */
export function caretRangeOf(pattern: string): string {
  return `^${npmRangeOf(pattern)}`;
}

export interface FlowRange {
  from?: string;
  to?: string;
}

const BOUND = String.raw`v?(?:\d+|x)\.(?:\d+|x)(?:\.(?:\d+|x))?`;
const FLOW_RANGE = new RegExp(String.raw`^flow_(?:all|(${BOUND})?(-)?(?:(?:flow_)?(${BOUND}))?)$`);

/** Reads `flow_v0.230.x-`, `flow_-v0.261.x`, `flow_v0.230.x-v0.261.x`, `flow_v0.230.x` and `flow_all`. */
export function parseFlowRange(folder: string): FlowRange | undefined {
  const match = FLOW_RANGE.exec(folder);
  if (!match) return undefined;
  const [, from, dash, to] = match;
  if (!from && !to && folder !== 'flow_all') return undefined;
  const range = { from, to: dash ? to : from };
  return overlaps(range, range) ? range : undefined;
}

export function overlaps(a: FlowRange, b: FlowRange): boolean {
  const startsBeforeEndOf = (x: FlowRange, y: FlowRange): boolean =>
    !x.from || !y.to || compare(lowest(x.from), highest(y.to)) <= 0;
  return startsBeforeEndOf(a, b) && startsBeforeEndOf(b, a);
}

export function coversFlow(folder: string, flowVersion: string): boolean {
  const range = parseFlowRange(folder);
  return range !== undefined && overlaps(range, { from: flowVersion, to: flowVersion });
}

/** `>=v0.230.x <=v0.261.x`, as flow-typed writes a range in a file's header. */
export function describeFlowRange(folder: string): string {
  const { from, to } = parseFlowRange(folder) ?? {};
  return [from && `>=${from}`, to && `<=${to}`].filter(Boolean).join(' ') || 'all';
}

/** The pattern for the versions that are compatible with this one: `v4.x.x`, or `v0.3.x`. */
export function lineOf(version: string): string {
  const [major, minor] = lowest(version);
  return major === 0 ? `v0.${minor}.x` : `v${major}.x.x`;
}
