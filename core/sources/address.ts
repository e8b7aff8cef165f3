import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { LibdefError } from '../base/errors.ts';
import { isFile, isFolder } from '../base/read.ts';
import type { SourceSetting } from '../project/config.ts';
import { isInside, relativePath, resolveWritten } from '../project/folders.ts';

export const FLOW_TYPED = 'flow-typed';
const FLOW_TYPED_REPOSITORY = 'https://github.com/flow-typed/flow-typed.git';

/** A source, as the config or `--source` names it, worked out. */
export interface Address {
  type: 'directory' | 'registry' | 'git' | 'tarball';
  /** An absolute path, or a URL that may hold credentials and so is never shown. */
  location: string;
  isLocal: boolean;
  /** Its name in the lock and in messages: the same on every machine, and free of secrets. */
  origin: string;
  ref?: string;
  tokenEnv?: string;
  sha256?: string;
}

/** Where a relative path starts, and the folder that origins are relative to. */
export interface Whence {
  base: string;
  project: string;
}

type Setting = Exclude<SourceSetting, string>;

const SCHEME = /^([a-z][a-z\d+.-]+):\/\//i;
const SCP_STYLE = /^(?:[\w.-]+@([\w.-]+)|([\w-]+(?:\.[\w-]+)+)):(?!\/\/)(.+)$/;
const TARBALL = /\.(tar|tgz|tar\.gz)$/i;

export function addressOf(written: SourceSetting, whence: Whence): Address {
  const setting = withShorthandsExpanded(typeof written === 'string' ? { url: written } : written);
  const [, gitPrefix, target = '', fragment] =
    /^(git\+)?([^#]*)(?:#(.*))?$/s.exec(setting.url) ?? [];
  const place = placeOf(target, whence);
  const pinned = /^sha256=(.*)$/.exec(fragment ?? '')?.[1];
  const ref = setting.ref ?? (pinned === undefined ? fragment || undefined : undefined);
  const sha256 = (setting.sha256 ?? pinned)?.toLowerCase();

  const guessed = gitPrefix || ref !== undefined ? 'git' : typeOf(place);
  const isLegacy = setting.type === FLOW_TYPED;
  const stated = setting.type === FLOW_TYPED ? undefined : setting.type;
  const type = stated ?? (isLegacy && guessed === 'registry' ? 'git' : guessed);
  const origin =
    isLegacy || (type === 'directory' && isFlowTypedCheckout(place.location))
      ? FLOW_TYPED
      : type === 'git'
        ? `git+${place.origin}${ref === undefined ? '' : `#${ref}`}`
        : place.origin;

  const address = { ...place, type, origin, ref, sha256, tokenEnv: setting.tokenEnv };
  const fault = faultOf(address);
  if (fault) throw invalid(`the source ${place.origin} ${fault}`);
  return address;
}

function withShorthandsExpanded(setting: Setting): Setting {
  const legacy = /^flow-typed(?::(.+)|(#.*))?$/.exec(setting.url);
  if (legacy) {
    const url = legacy[1] ?? FLOW_TYPED_REPOSITORY + (legacy[2] ?? '');
    return { ...setting, url, type: FLOW_TYPED };
  }
  const url = setting.url.replace(/^github:([^#]+?)(?:\.git)?(?=#|$)/, 'https://github.com/$1.git');
  return { ...setting, url };
}

type Place = Pick<Address, 'location' | 'isLocal' | 'origin'>;

function placeOf(target: string, whence: Whence): Place {
  if (target.trim() === '') throw invalid('a source is empty');
  const scheme = SCHEME.exec(target)?.[1]?.toLowerCase();
  if (scheme === undefined) {
    const [, host, bareHost, repository] = SCP_STYLE.exec(target) ?? [];
    if (repository === undefined) return localPlace(target.replace(/^file:/, ''), whence);
    return { location: target, isLocal: false, origin: `ssh://${host ?? bareHost}/${repository}` };
  }
  let url: URL;
  let file: string | undefined;
  try {
    url = new URL(target);
    if (scheme === 'file') file = fileURLToPath(url);
  } catch {
    // Neither the text nor the error is shown, as both may hold a password.
    throw invalid(`a source that starts with ${scheme}:// is not a valid URL`);
  }
  if (file !== undefined) return localPlace(file, whence);
  const origin = `${url.protocol}//${url.host}${url.pathname.replace(/\/+$/, '')}`;
  return { location: url.href, isLocal: false, origin };
}

function localPlace(written: string, { base, project }: Whence): Place {
  const location = resolveWritten(base, written);
  // An absolute path outside the project differs between machines in all but its last name.
  const isOfThisMachine = path.isAbsolute(written) && !isInside(location, project);
  const name = isOfThisMachine ? `*/${path.basename(location)}` : relativePath(project, location);
  return { location, isLocal: true, origin: `file:${name}` };
}

function typeOf({ location, isLocal, origin }: Place): Address['type'] {
  if (isLocal) {
    if (isFile(location) || (TARBALL.test(location) && !isFolder(location))) return 'tarball';
    return isFile(`${location}/HEAD`) && isFolder(`${location}/objects`) ? 'git' : 'directory';
  }
  if (TARBALL.test(origin)) return 'tarball';
  return origin.endsWith('.git') || /^(ssh|git):/.test(origin) ? 'git' : 'registry';
}

/** The folder of its test harness gives flow-typed's repository away. */
function isFlowTypedCheckout(folder: string): boolean {
  return ['definitions/__util__', '__util__'].some((name) => isFolder(path.join(folder, name)));
}

function faultOf({ type, location, isLocal, ref, sha256 }: Address): string | undefined {
  const scheme = SCHEME.exec(location)?.[1] ?? 'ssh';
  const schemes = type === 'git' ? ['https', 'http', 'ssh', 'git'] : ['https', 'http'];
  if (!isLocal && type === 'directory') return 'is a URL, not a folder';
  if (!isLocal && !schemes.includes(scheme)) return `cannot be fetched over ${scheme}`;
  if (location.startsWith('-')) return 'starts with a dash';
  if (ref !== undefined && type !== 'git') return 'has a ref, which only a git source can have';
  if (ref !== undefined && !/^\w[^\s~^:?*[\\]*$/.test(ref)) return `has the invalid ref "${ref}"`;
  if (sha256 !== undefined && type !== 'tarball') return 'has a sha256, but is no tarball';
  if (sha256 !== undefined && !/^[\da-f]{64}$/.test(sha256))
    return 'has a sha256 that is not 64 hex digits';
  return undefined;
}

function invalid(message: string): LibdefError {
  return new LibdefError('invalid-source', message, {
    mend: 'A source is a folder, a registry URL, a git URL, a tarball or "flow-typed": see docs/sources.md.',
  });
}
