import type { Cache } from '../base/cache.ts';
import { LibdefError } from '../base/errors.ts';
import { hashOf } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import type { Project } from '../project/project.ts';
import { BUNDLED } from '../sources/bundled.ts';
import type { Catalog } from '../sources/catalog.ts';
import { unlessUnparsable, type InstalledFile } from './inventory.ts';
import type { Lock } from './lock.ts';
import { bodyOfOffer } from './produce/offer-text.ts';
import { headerOf, sign, STUB_REVISION } from './signature.ts';
import { stubBody } from './stub.ts';

// An edited file's signature is the md5 of the text it started from, so that names its base.

/** `text` must have a valid signature. */
export function rememberBase(text: string, cache: Cache): void {
  const signature = headerOf(text)?.signature;
  if (signature) cache.keep('bases', signature, text);
}

interface Whence {
  project: Project;
  lock: Lock;
  catalog: Catalog;
  cache: Cache;
}

/** Finds what a changed file started from, and so whether it was edited or only reformatted. */
export async function withBase(file: InstalledFile, whence: Whence): Promise<InstalledFile> {
  if (!file.isEdited) return file;
  const { cache } = whence;
  const base = cache.get('bases', file.header.signature) ?? (await reproduce(file, whence));
  if (base === undefined) return file;
  const isSame = await cache.remember(
    'reformatted',
    hashOf(codeFingerprint('syntax'), base, file.text),
    async () => {
      const { differsOnlyInFormat } = await import('../syntax/format.ts');
      try {
        return differsOnlyInFormat(base, file.text);
      } catch (error) {
        return unlessUnparsable(error) ?? false;
      }
    },
  );
  return { ...file, base, isEdited: !isSame };
}

async function reproduce(file: InstalledFile, whence: Whence): Promise<string | undefined> {
  if (file.isForeign) return undefined;
  const body = await originalBody(file, whence).catch((error: unknown) => {
    // With its source out of reach the file counts as edited, which loses nothing.
    if (error instanceof LibdefError) return undefined;
    throw error;
  });
  const text = body === undefined ? undefined : sign(file.header.versionLine, body);
  return text && headerOf(text)?.signature === file.header.signature ? text : undefined;
}

async function originalBody(
  { id, path, header }: InstalledFile,
  { project, lock, catalog, cache }: Whence,
): Promise<string | undefined> {
  if (header.revision === STUB_REVISION)
    return stubBody(id.name, project.dependencies.get(id.name)?.installed);
  const entry = lock.files[path];
  const wanted = { origin: BUNDLED, ...entry, revision: header.revision };
  const offer = await catalog.revision({ ...id, name: entry?.aliasOf ?? id.name }, wanted);
  return (
    offer &&
    bodyOfOffer(
      offer,
      { name: id.name, without: entry?.without ?? [] },
      entry?.flow ?? project.flow.version,
      cache,
    )
  );
}
