import path from 'node:path';
import { withFileBytes } from '../base/bytes.ts';
import { isBundled, packageRoot } from '../base/installation.ts';
import type { Definition } from '../catalog/definition.ts';
import { dialectOf, isSupported } from '../dialect/eras.ts';
import type { Outline } from '../syntax/outline.ts';
import type { Offer, Source, Warn } from './source.ts';

export const BUNDLED = 'bundled';

/** An entry of dist/catalog/index.json, which scripts/build.ts writes. Texts are named by file. */
export interface BundledEntry extends Definition {
  outline: Outline;
  written: string;
  /** By dialect id. */
  rendered: Record<number, string>;
}

/** The definitions that come with libdef, which are validated on every supported release. */
export async function bundledSource(warn: Warn): Promise<Source> {
  if (isBundled) return prebuiltSource(path.join(packageRoot, 'dist', 'catalog'));
  const { directorySource } = await import('./directory.ts');
  const source = directorySource(packageRoot, BUNDLED, warn);
  return {
    ...source,
    find: async (kind, name) =>
      (await source.find(kind, name)).map((offer) => ({ ...offer, isValidatedFor: isSupported })),
  };
}

function prebuiltSource(folder: string): Source {
  const read = (file: string): string => withFileBytes(path.join(folder, file), String);
  const entries = JSON.parse(read('index.json')) as BundledEntry[];
  const offerOf = ({ outline, written, rendered, ...definition }: BundledEntry): Offer => ({
    ...definition,
    origin: BUNDLED,
    superseded: false,
    read: async () => read(written),
    isValidatedFor: isSupported,
    prebuilt: {
      outline,
      render: (flowVersion) => read(rendered[dialectOf(flowVersion).id] ?? written),
    },
  });
  return {
    origin: BUNDLED,
    list: async () => entries,
    find: async (kind, name) =>
      entries.filter((entry) => entry.name === name && entry.kind === kind).map(offerOf),
  };
}
