import path from 'node:path';
import { sha256 } from '../core/base/hash.ts';
import { writeFiles } from '../core/base/write.ts';
import { loadDefinition, scanDefinitions } from '../core/catalog/folder.ts';
import { coversFlow } from '../core/catalog/versions.ts';
import { allReleases, dialectOf } from '../core/dialect/eras.ts';
import { render } from '../core/dialect/render.ts';
import type { BundledEntry } from '../core/sources/bundled.ts';
import { outlineOf } from '../core/syntax/outline.ts';

/** Renders each definition in each dialect, so that an install needs no parser. Equal texts share a file. */
export async function prebuildCatalog(definitions: string, out: string): Promise<void> {
  const texts = new Map<string, string>();
  const store = (text: string): string => {
    const name = `${sha256(text).slice(0, 12)}.txt`;
    texts.set(name, text);
    return name;
  };

  const entries: BundledEntry[] = [];
  for (const folder of scanDefinitions(definitions).folders) {
    const { text, file: _file, path: _path, ...definition } = await loadDefinition(folder);
    const rendered: BundledEntry['rendered'] = {};
    for (const release of allReleases().filter((version) =>
      coversFlow(folder.flowRange, version),
    )) {
      rendered[dialectOf(release).id] ??= store(render(text, release));
    }
    entries.push({ ...definition, outline: outlineOf(text), written: store(text), rendered });
  }
  texts.set('index.json', JSON.stringify(entries));
  writeFiles([...texts].map(([name, content]) => ({ path: path.join(out, name), content })));
}
