import npa from 'npm-package-arg';
import semver from 'semver';

/** What a dependency's specifier says when nothing is installed. */
export interface Specifier {
  /** The real name behind an `npm:` alias. */
  aliasOf?: string;
  /** Absent for a tag, `*`, and a URL that names no version. */
  range?: string;
  /** The folder of a `file:`, `link:` or `portal:` dependency. */
  folder?: string;
}

export function parseSpecifier(name: string, specifier: string, from: string): Specifier {
  // Yarn 2 wraps a patched dependency, and writes `npm:` before a plain range too.
  const patched = /^patch:@?[^@]+@([^#]+)/.exec(specifier)?.[1]?.replaceAll('%3A', ':');
  const written = (patched ?? specifier)
    .trim()
    .replace(/^(link|portal):/, 'file:')
    .replace(/^npm:(?=[\d^~<>=*])(?!.*@)/, '');
  let parsed: npa.Result;
  try {
    parsed = npa.resolve(name, written, from);
  } catch {
    return {};
  }
  switch (parsed.type) {
    case 'alias': {
      const { subSpec } = parsed as npa.AliasResult;
      return { aliasOf: subSpec.name ?? undefined, range: rangeIn(subSpec.fetchSpec) };
    }
    case 'directory':
      return { folder: parsed.fetchSpec ?? undefined };
    case 'git':
      // A commit hash of digits alone is no version.
      return {
        range: rangeIn(
          parsed.gitRange ?? /^v?\d+\.\d+\.\d+.*/.exec(parsed.gitCommittish ?? '')?.[0],
        ),
      };
    case 'file':
    case 'remote':
      return {
        range: rangeIn(
          /[-/]v?(\d+\.\d+\.\d+[^/]*)\.(?:tgz|tar\.gz)(?:[?#].*)?$/.exec(written)?.[1],
        ),
      };
    default:
      return { range: rangeIn(parsed.fetchSpec) };
  }
}

function rangeIn(text: string | null | undefined): string | undefined {
  const range = semver.validRange(text ?? '', { loose: true });
  return range === null || range === '*' ? undefined : range;
}

export function lowestVersion(range: string | undefined): string | undefined {
  const valid = rangeIn(range);
  return valid === undefined ? undefined : semver.minVersion(valid)?.version;
}

export function allows(range: string | undefined, version: string): boolean {
  return semver.satisfies(version, range ?? '*', { includePrerelease: true, loose: true });
}
