import { LibdefError } from '../base/errors.ts';
import { compareVersions } from '../catalog/versions.ts';
import {
  allReleases,
  isSupported,
  MATRIX,
  nearestRelease,
  OLDEST_RELEASE,
} from '../dialect/eras.ts';

/** Reads `--flow`: `all`, or versions such as `0.261.0,0.332`. With nothing, the matrix. */
export function chooseReleases(list: string | undefined, newestCount?: number): string[] {
  if (list === undefined)
    return newestCount === undefined ? [...MATRIX] : allReleases().slice(-newestCount);
  const releases = list
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap(releasesNamed);
  if (releases.length === 0) throw notARelease(list);
  return [...new Set(releases)].sort(compareVersions);
}

function releasesNamed(name: string): string[] {
  if (name === 'all') return allReleases();
  const [, minor, patch] = /^v?(\d+\.\d+)(?:\.(\d+|x))?$/.exec(name) ?? [];
  if (minor === undefined || compareVersions(minor, OLDEST_RELEASE) < 0) throw notARelease(name);
  if (patch !== undefined && patch !== 'x') return [`${minor}.${patch}`];
  return [isSupported(minor) ? nearestRelease(minor) : `${minor}.0`];
}

function notARelease(name: string): LibdefError {
  return new LibdefError(
    'usage',
    `--flow: "${name}" is not a Flow release from ${OLDEST_RELEASE} on`,
    {
      mend: 'Give a list such as 0.261.0,0.332.0, or "all".',
    },
  );
}
