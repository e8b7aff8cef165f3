import fs from 'node:fs';
import path from 'node:path';
import { hashOf, sha256 } from '../core/base/hash.ts';
import { codeFingerprint } from '../core/base/installation.ts';
import { readText } from '../core/base/read.ts';
import { writeFiles } from '../core/base/write.ts';
import type { Definition } from '../core/catalog/definition.ts';
import { loadDefinition, scanDefinitions, withoutPaths } from '../core/catalog/folder.ts';
import { loadOverride, scanOverrides } from '../core/catalog/overrides.ts';
import { coversFlow } from '../core/catalog/versions.ts';
import { allReleases, dialectOf } from '../core/dialect/eras.ts';
import { render } from '../core/dialect/render.ts';
import { PREAMBLE, versionLineOf } from '../core/install/definition-text.ts';
import { integrityOf } from '../core/install/lock.ts';
import { headerOf, sign } from '../core/install/signature.ts';
import { hashesFileOf, type BundledEntry, type BundledOverride } from '../core/sources/bundled.ts';
import { fingerprintOf } from '../core/syntax/fingerprints.ts';
import { summarize } from '../core/syntax/summary.ts';

function hashesOf(definition: Definition, body: string): string {
  const text = sign(versionLineOf(definition), body);
  return [headerOf(text)?.signature, integrityOf(text), fingerprintOf(body, false)].join(' ');
}

/** Renders each definition in each dialect, so that an install needs no parser. Equal texts share a file. */
export async function prebuildCatalog(definitions: string, out: string): Promise<void> {
  const loaded = await Promise.all(scanDefinitions(definitions).folders.map(loadDefinition));
  const overrides = await Promise.all(scanOverrides(definitions).folders.map(loadOverride));
  const stamp = hashOf(
    codeFingerprint('catalog', 'dialect', 'syntax'),
    // One sample stands for the code that signs a file and names its hashes.
    loaded.slice(0, 1).map((each) => [hashesOf(each, PREAMBLE), hashesFileOf(each, '')]),
    readText(import.meta.filename),
    loaded.map(({ name, version, flowRange, revision }) => [name, version, flowRange, revision]),
    overrides.map(({ override }) => override),
  );
  if (readText(path.join(out, 'stamp')) === stamp) return;

  const texts = new Map<string, string>();
  const store = (text: string): string => {
    const name = `${sha256(text).slice(0, 12)}.txt`;
    texts.set(name, text);
    return name;
  };

  const entries: BundledEntry[] = [];
  for (const definition of loaded) {
    const { text } = definition;
    const rendered: Record<number, string> = {};
    for (const release of allReleases().filter((version) =>
      coversFlow(definition.flowRange, version),
    )) {
      rendered[dialectOf(release).id] ??= store(render(text, release));
    }
    for (const file of new Set(Object.values(rendered)))
      texts.set(hashesFileOf(definition, file), hashesOf(definition, PREAMBLE + texts.get(file)));
    const { modules, globals, interfaces, imports } = summarize(text);
    entries.push({
      ...withoutPaths(definition),
      declarations: {
        modules: modules.join(' '),
        globals: globals.join(' '),
        interfaces: interfaces.join(' '),
        imports: imports.join(' '),
      },
      written: store(text),
      rendered: Object.entries(rendered)
        .map((pair) => pair.join(':'))
        .join(' '),
    });
  }
  const bundledOverrides = overrides.map(({ override, text }): BundledOverride => ({
    ...override,
    written: store(text),
  }));
  texts.set('overrides.json', JSON.stringify(bundledOverrides));
  const lines = entries.map((entry) => `${entry.kind}/${entry.name}\t${JSON.stringify(entry)}`);
  texts.set('index.tsv', lines.join('\n')).set('stamp', stamp);
  fs.rmSync(out, { recursive: true, force: true });
  writeFiles([...texts].map(([name, content]) => ({ path: path.join(out, name), content })));
}
