import path from 'node:path';
import type { Cache } from '../base/cache.ts';
import { LibdefError } from '../base/errors.ts';
import { isFile, listFiles, readText, withUnixLineEnds } from '../base/read.ts';
import { REVISION_PREFIX, type DefinitionId } from '../catalog/definition.ts';
import { cachedOutline, inDialect } from '../catalog/prepare.ts';
import { isInside } from '../project/folders.ts';
import type { Project } from '../project/project.ts';
import type { Outline } from '../syntax/outline.ts';
import { idOfPath } from './lock.ts';
import { bodyOf, hasValidSignature, headerOf, type Header } from './signature.ts';
import { isOurStub } from './stub.ts';

/** A signed file in the libdef folder. */
export interface InstalledFile {
  /** Below the libdef folder. */
  path: string;
  id: Omit<DefinitionId, 'flowRange'>;
  text: string;
  header: Header;
  /** Its signature matches its text. */
  isSigned: boolean;
  /** `integrityOf(text)`, once that was needed. */
  integrity?: string;
  /** A file that was only reformatted has a broken signature, but is not edited. */
  isEdited: boolean;
  /** The text that it had when it was installed, if it has changed since and that is known. */
  base?: string;
  /** flow-typed installed it. */
  isForeign: boolean;
}

/** A libdef that the user wrote. */
export interface OwnLibdef {
  /** Absolute. */
  file: string;
  text: string;
  outline: Outline;
  /** It has syntax that the project's Flow refuses. */
  needsMigration: boolean;
}

export interface Inventory {
  installed: InstalledFile[];
  own: OwnLibdef[];
  /** The other files that a plan must not clobber, by path below the libdef folder. */
  others: Map<string, string>;
}

const isLibdefName = (file: string): boolean => /\.(js|jsx|mjs|cjs|flow)$/.test(file);
const isHidden = (name: string): boolean => name === '.git';

export function readLibdef(file: string): string | undefined {
  const text = readText(file);
  return text === undefined ? undefined : withUnixLineEnds(text);
}

/** Reads every libdef that the project's Flow reads. */
export async function takeInventory(
  { libdefFolder, flowconfig, flow }: Project,
  cache: Cache,
): Promise<Inventory> {
  const inventory: Inventory = { installed: [], own: [], others: new Map() };
  const ownFiles = new Set<string>();
  for (const relative of listFiles(libdefFolder, isHidden).filter((file) =>
    /\.(js|jsx|mjs|cjs|flow|new|bak)$/.test(file),
  )) {
    const file = path.join(libdefFolder, relative);
    const text = readLibdef(file);
    if (text === undefined) continue;
    const id = idOfPath(relative);
    const header = headerOf(text);
    if (id && header) {
      const isForeign = !header.revision.startsWith(REVISION_PREFIX) && !isOurStub(header);
      const isSigned = hasValidSignature(text);
      inventory.installed.push({
        path: relative,
        id,
        text,
        header,
        isForeign,
        isSigned,
        isEdited: !isSigned,
      });
    } else {
      inventory.others.set(relative, text);
      if (isLibdefName(relative)) ownFiles.add(file);
    }
  }
  for (const lib of flowconfig.libs) {
    const files = isFile(lib)
      ? [lib]
      : lib === libdefFolder
        ? []
        : listFiles(lib, isHidden).map((file) => path.join(lib, file));
    for (const file of files)
      if (isLibdefName(file) && !isInside(file, libdefFolder)) ownFiles.add(file);
  }
  for (const file of ownFiles) inventory.own.push(await readOwn(file, flow.version, cache));
  return inventory;
}

async function readOwn(file: string, flowVersion: string, cache: Cache): Promise<OwnLibdef> {
  const text = readLibdef(file) ?? '';
  const repaired = await inDialect('repair', text, flowVersion, cache).catch(unlessUnparsable);
  return {
    file,
    text,
    outline: await outlineOrGuess(text, cache),
    needsMigration: repaired !== undefined && repaired !== text,
  };
}

/** A libdef with a syntax error still says which modules its author means to declare. */
export async function outlineOrGuess(text: string, cache: Cache): Promise<Outline> {
  // The header declares nothing, and prebuilt outlines go by the body.
  const outline = await cachedOutline(bodyOf(text), cache).catch(unlessUnparsable);
  if (outline) return outline;
  const modules = [...text.matchAll(/^\s*declare\s+module\s+['"]?([^'"\s{]+)/gm)].flatMap(
    (match) => match[1] ?? [],
  );
  return { modules, globals: [], imports: [] };
}

export function unlessUnparsable(error: unknown): undefined {
  if (error instanceof LibdefError && (error.code === 'syntax' || error.code === 'too-large'))
    return undefined;
  throw error;
}
