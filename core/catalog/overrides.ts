import path from 'node:path';
import * as z from 'zod/mini';
import { LibdefError } from '../base/errors.ts';
import { hashOf } from '../base/hash.ts';
import { labelOf, REVISION_PREFIX } from './definition.ts';
import { MAX_DEFINITION_BYTES, packageFoldersIn, packageName } from './folder.ts';
import type { DefinitionFolder, Misnamed } from './folder.ts';
import { newestFirst } from './select.ts';
import { readForMajor, readJsonForMajor } from './shared-source.ts';
import { describes } from './versions.ts';

// The overrides of a catalogue: `overrides/NAME_v1.x.x/`, beside `npm/`. A client that knows nothing
// of them does not look there.

export const OVERRIDES_FOLDER = 'overrides';

/** Flow reads no file with this ending, even where the package's name ends in `.js`. */
export const OVERRIDE_ENDING = '.override.flow';

export interface OverrideId {
  name: string;
  /** The package versions that it is for, as a definition names them: `v4.x.x`. */
  version: string;
}

export interface CatalogOverride extends OverrideId {
  /** An npm range that narrows `version`. */
  versions?: string;
  /** What is wrong with the types that the package gets without it. */
  reason: string;
  revision: string;
}

export interface LoadedOverride {
  override: CatalogOverride;
  file: string;
  text: string;
  /** What its tests need: more packages, by npm specifier, and environments. */
  with: Record<string, string>;
  env: string[];
}

/** An override is for every Flow release. */
export const asDefinitionId = ({ name, version }: OverrideId) =>
  ({ kind: 'npm', name, version, flowRange: 'flow_all', isOverride: true }) as const;

/** `overrides/redux_v4.x.x`, as reports name it. */
export const overrideLabelOf = (id: OverrideId): string =>
  `${OVERRIDES_FOLDER}/${labelOf(asDefinitionId(id))}`;

/** Finds overrides by their folders' names alone. */
export function scanOverrides(root: string): { folders: DefinitionFolder[]; misnamed: Misnamed[] } {
  const { packages, misnamed } = packageFoldersIn(path.join(root, OVERRIDES_FOLDER));
  const folders = packages.flatMap(({ versions, ...folder }) =>
    versions.map((version) => ({ ...folder, ...asDefinitionId({ name: folder.name, version }) })),
  );
  return { folders, misnamed };
}

export const overrideFileOf = (folder: Pick<DefinitionFolder, 'path' | 'name'>): string =>
  path.join(folder.path, path.posix.basename(folder.name) + OVERRIDE_ENDING);

const configSchema = z.strictObject({
  reason: z.optional(z.string()),
  versions: z.optional(z.string()),
  with: z.optional(z.record(packageName, z.string())),
  env: z.optional(z.array(packageName)),
});

export async function loadOverride(folder: DefinitionFolder): Promise<LoadedOverride> {
  const code = 'invalid-definition';
  const file = overrideFileOf(folder);
  const text = readForMajor(folder, file, MAX_DEFINITION_BYTES);
  if (text === undefined) {
    const mend = `Name the override in that folder ${path.basename(file)}.`;
    throw new LibdefError(code, `${file} is missing`, { mend });
  }
  const configFile = path.join(folder.path, 'config.json');
  const mend =
    'Its keys are "reason", "versions", as in ">=1.2.0 <1.5.0", "with" and the list "env".';
  const config = await readJsonForMajor(folder, configFile, { schema: configSchema, code, mend });
  const { reason = '', versions, with: more = {}, env = [] } = config ?? {};
  if (versions !== undefined && (await import('semver/ranges/valid.js')).default(versions) === null)
    throw new LibdefError(code, `${configFile}: "versions" is not an npm range`, { mend });
  const { name, version } = folder;
  const revision = overrideRevisionOf(text, versions);
  return { override: { name, version, versions, reason, revision }, file, text, with: more, env };
}

/** Part of the registry's format. The reason is left out, so that rewording it changes no lock. */
export function overrideRevisionOf(text: string, versions = ''): string {
  return REVISION_PREFIX + hashOf(text, versions).slice(0, 10);
}

export async function coversVersion(
  { version, versions }: Pick<CatalogOverride, 'version' | 'versions'>,
  installed: string,
): Promise<boolean> {
  if (!describes(version, installed)) return false;
  if (versions === undefined) return true;
  const { default: satisfies } = await import('semver/functions/satisfies.js');
  // A prerelease counts as the version that it leads to, as it does for `describes`.
  return satisfies(installed.replace(/[-+].*/, ''), versions);
}

/** Of those that cover this version of the package, the one for the latest: `v1.5.x` before `v1.x.x`. */
export async function overrideForVersion<T extends CatalogOverride>(
  overrides: readonly T[],
  installed: string,
): Promise<T | undefined> {
  const ordered = overrides.toSorted((a, b) => newestFirst(a.version, b.version));
  for (const each of ordered) if (await coversVersion(each, installed)) return each;
  return undefined;
}
