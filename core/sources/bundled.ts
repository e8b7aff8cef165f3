import path from 'node:path';
import { withFileBytes } from '../base/bytes.ts';
import { hashOf } from '../base/hash.ts';
import { isBundled, packageRoot } from '../base/installation.ts';
import type { Definition } from '../catalog/definition.ts';
import type { CatalogOverride } from '../catalog/overrides.ts';
import { dialectOf, isSupported } from '../dialect/eras.ts';
import type { Declarations } from '../syntax/summary.ts';
import type { AvailableDefinition, Source, Warn } from './source.ts';

export const BUNDLED = 'bundled';

/**
 * What scripts/catalog.ts writes of a definition. Texts are named by file, and each long list is one
 * string, with spaces between. An install parses only the entries that it uses, so each line of
 * dist/catalog/index.tsv is `KIND/NAME`, a tab, and an entry as JSON.
 */
export interface BundledEntry extends Definition {
  declarations: Record<keyof Declarations, string>;
  written: string;
  /** `ID:FILE` for each dialect in its range. */
  rendered: string;
}

/** An entry of dist/catalog/overrides.json. `written` names the file with its text. */
export type BundledOverride = CatalogOverride & { written: string };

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

/** Has the `FileHashes` of one rendered text of a definition, with spaces between. */
export function hashesFileOf({ name, version, flowRange }: Definition, file: string): string {
  return `${hashOf(name, version, flowRange).slice(0, 8)}-${file}.hashes`;
}

const words = (list: string): string[] => (list === '' ? [] : list.split(' '));

function fileFor(rendered: string, flowVersion: string): string | undefined {
  const prefix = `${dialectOf(flowVersion).id}:`;
  return words(rendered)
    .find((word) => word.startsWith(prefix))
    ?.slice(prefix.length);
}

function prebuiltSource(folder: string): Source {
  const read = (file: string): string => withFileBytes(path.join(folder, file), String);
  const lines = new Map<string, string[]>();
  for (const [key = '', entry = ''] of read('index.tsv')
    .split('\n')
    .map((line) => line.split('\t')))
    lines.set(key, [...(lines.get(key) ?? []), entry]);
  const parse = (entry: string): BundledEntry => JSON.parse(entry) as BundledEntry;
  const offerOf = ({
    declarations,
    written,
    rendered,
    ...definition
  }: BundledEntry): AvailableDefinition => ({
    ...definition,
    origin: BUNDLED,
    superseded: false,
    read: async () => read(written),
    isValidatedFor: isSupported,
    prebuilt: {
      declarations: {
        modules: words(declarations.modules),
        globals: words(declarations.globals),
        interfaces: words(declarations.interfaces),
        imports: words(declarations.imports),
      },
      render: (flowVersion) => read(fileFor(rendered, flowVersion) ?? written),
      hashes(flowVersion) {
        const file = fileFor(rendered, flowVersion);
        if (!file) return undefined;
        const [signature = '', integrity = '', fingerprint = ''] = words(
          read(hashesFileOf(definition, file)),
        );
        return { signature, integrity, fingerprint };
      },
    },
  });
  let overrides: BundledOverride[] | undefined;
  const allOverrides = (): BundledOverride[] =>
    (overrides ??= JSON.parse(read('overrides.json')) as BundledOverride[]);
  return {
    origin: BUNDLED,
    listOverrides: async () => allOverrides(),
    findOverrides: async (name) =>
      allOverrides()
        .filter((each) => each.name === name)
        .map(({ written, ...override }) => ({
          ...override,
          origin: BUNDLED,
          superseded: false,
          read: async () => read(written),
        })),
    list: async () => [...lines.values()].flat().map(parse),
    find: async (kind, name) => (lines.get(`${kind}/${name}`) ?? []).map(parse).map(offerOf),
  };
}
