import * as z from 'zod/mini';
import { LibdefError, newerFormat } from '../../base/errors.ts';
import { checkShape, parseJson } from '../../base/json.ts';
import { isPackageName, splitLabel, type DefinitionId } from '../../catalog/definition.ts';
import type { OverrideId } from '../../catalog/overrides.ts';
import { parseFlowRange } from '../../catalog/versions.ts';

// The files of a registry, as docs/registry.md describes them. Unknown keys are ignored, so the
// format can gain some without a new number.

const FORMAT = 1;
export const ROOT_FILE = 'registry.json';
export const LIST_FILE = 'search.json';
export const SNAPSHOT_FILE = 'snapshot.tar.gz';
export const INDEX_FOLDER = 'index';
export const TEXT_FOLDER = 'sha256';

export const MAX_INDEX_BYTES = 4 * 1024 * 1024;
export const MAX_LIST_BYTES = 32 * 1024 * 1024;

export function indexPathOf({ kind, name }: Pick<DefinitionId, 'kind' | 'name'>): string {
  return `${INDEX_FOLDER}/${kind === 'npm' ? 'npm' : 'environments'}/${name}.json`;
}

export const textPathOf = (sha256: string): string => `${TEXT_FOLDER}/${sha256}.txt`;

const name = z.string().check(z.refine(isPackageName, 'is not a package name'));
const id = {
  kind: z.enum(['npm', 'environment']),
  name,
  version: z.string(),
  flowRange: z.string().check(z.refine((range) => !!parseFlowRange(range), 'is no Flow range')),
};
const hasVersion = z.refine<DefinitionId>(
  ({ kind, version }) =>
    kind === 'npm' ? splitLabel(`name_${version}`)?.version === version : version === '',
  { error: 'is not written like v1.x.x', path: ['version'] },
);

const listingSchema = z.object(id).check(hasVersion);
const revision = z.string().check(z.regex(/^libdef-[\da-f]+$/));
const stored = {
  sha256: z.string().check(z.regex(/^[\da-f]{64}$/)),
  /** The Flow releases that have accepted it. */
  validated: z.array(z.string()),
  superseded: z.boolean(),
};
const entrySchema = z
  .object({
    ...id,
    revision,
    deps: z.record(name, z.array(z.string())),
    envDeps: z.array(name),
    globals: z.array(z.string()),
    ...stored,
  })
  .check(hasVersion);

/** One revision of a definition. */
export type Entry = z.infer<typeof entrySchema>;

const overrideId = {
  name,
  version: z
    .string()
    .check(
      z.refine(
        (version) => splitLabel(`name_${version}`)?.version === version,
        'is not written like v1.x.x',
      ),
    ),
};
const overrideSchema = z.object({
  ...overrideId,
  versions: z.optional(z.string()),
  reason: z.string(),
  revision,
  ...stored,
});

/** One revision of an override. */
export type OverrideEntry = z.infer<typeof overrideSchema>;

/** What could be read of a file, and why the rest could not. */
interface Parsed<Item, Override> {
  items: Item[];
  overrides: Override[];
  faults: string[];
}

export type Index = Parsed<Entry, OverrideEntry>;
export type List = Parsed<DefinitionId, OverrideId>;

const FORMAT_OF_FILES = {
  code: 'invalid-source',
  mend: 'Check that the source is the folder that `libdef registry build` wrote, and rebuild it.',
} as const;

/** `label` names the file in errors. */
export async function parseRoot(text: string, label: string): Promise<unknown> {
  const schema = z.looseObject({ format: z.int().check(z.gte(1)) });
  const data = await parseJson(text, label, { ...FORMAT_OF_FILES, schema });
  if (data.format > FORMAT) throw newerFormat(label, data.format, FORMAT);
  return data;
}

export const parseIndex = (text: string, label: string): Promise<Index> =>
  parseItems(entrySchema, overrideSchema, text, label);

export const parseList = (text: string, label: string): Promise<List> =>
  parseItems(listingSchema, z.object(overrideId), text, label);

async function parseItems<Item, Override>(
  ofDefinition: z.ZodMiniType<Item>,
  ofOverride: z.ZodMiniType<Override>,
  text: string,
  label: string,
): Promise<Parsed<Item, Override>> {
  const list = z.array(z.unknown());
  const { definitions, overrides = [] } = checkShape(await parseRoot(text, label), label, {
    ...FORMAT_OF_FILES,
    schema: z.object({ definitions: list, overrides: z.optional(list) }),
  });
  const faults: string[] = [];
  const readable = <T>(items: unknown[], what: string, schema: z.ZodMiniType<T>): T[] =>
    items.flatMap((item, index) => {
      try {
        return [checkShape(item, `${label}, ${what} ${index + 1}`, { ...FORMAT_OF_FILES, schema })];
      } catch (error) {
        if (!(error instanceof LibdefError)) throw error;
        faults.push(error.message);
        return [];
      }
    });
  return {
    items: readable(definitions, 'definition', ofDefinition),
    overrides: readable(overrides, 'override', ofOverride),
    faults,
  };
}

/**
 * One entry a line, for short diffs. Keys are not sorted: a revision depends on the order of `deps`.
 * Overrides have a key of their own, which a client that does not know them ignores.
 */
export function formatDefinitions(
  definitions: readonly DefinitionId[],
  overrides: readonly OverrideId[] = [],
): string {
  const list = (items: readonly object[]): string =>
    `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const more = overrides.length > 0 ? `,"overrides":${list(overrides)}` : '';
  return `{"format":${FORMAT},"definitions":${list(definitions)}${more}}\n`;
}

export const formatRoot = (): string => `{"format":${FORMAT}}\n`;
