import type { Cache } from '../../core/base/cache.ts';
import { coversFlow } from '../../core/catalog/versions.ts';
import { MATRIX } from '../../core/dialect/eras.ts';
import { bundledSource } from '../../core/sources/bundled.ts';
import { entryOf, overrideEntryOf } from '../../core/sources/registry/entries.ts';
import type { AvailableDefinition } from '../../core/sources/source.ts';
import { publish, type Publication } from './publish.ts';
import { cachedTextTools } from './text-tools.ts';

/** Makes a registry of the definitions that come with libdef, which CI has validated on the matrix. */
export async function publishBundled(out: string, cache: Cache): Promise<void> {
  const source = await bundledSource(() => {});
  const names = new Map((await source.list()).map((id) => [`${id.kind} ${id.name}`, id]));
  const publications: Publication[] = [];
  const prebuilt = new Map<string, AvailableDefinition['prebuilt']>();
  for (const { kind, name } of names.values()) {
    for (const definition of await source.find(kind, name)) {
      const text = await definition.read();
      const validated = MATRIX.filter((release) => coversFlow(definition.flowRange, release));
      publications.push({ entry: entryOf(definition, text, validated), text });
      prebuilt.set(text, definition.prebuilt);
    }
  }
  for (const name of new Set((await source.listOverrides()).map((id) => id.name))) {
    for (const override of await source.findOverrides(name)) {
      const text = await override.read();
      publications.push({ entry: overrideEntryOf(override, text, [...MATRIX]), text });
    }
  }
  const tools = cachedTextTools(cache);
  await publish(publications, out, {
    ...tools,
    render: async (text, release) =>
      prebuilt.get(text)?.render(release) ?? tools.render(text, release),
  });
}
