import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFile } from '../../core/base/write.ts';
import { renderPlatform } from './environments.ts';
import { renderJsx } from './jsx.ts';
import { mergePlatform } from './platform.ts';
import { readWebref } from './webref.ts';

const WITHOUT_BUILT_IN_DOM = 'flow_v0.262.x-v0.332.x';

/** Writes the libdefs of `web-core`, `dom` and `jsx` into a definitions folder. */
export async function generateWebEnvironments(definitionsDir: string): Promise<void> {
  const webref = await readWebref();
  const platform = mergePlatform(webref.idl);
  const { core, dom } = renderPlatform(platform, webref);
  const environments = [
    { name: 'web-core', range: WITHOUT_BUILT_IN_DOM, text: core },
    { name: 'dom', range: WITHOUT_BUILT_IN_DOM, text: dom },
    { name: 'jsx', range: 'flow_v0.262.x-', text: renderJsx(platform, webref) },
  ];
  for (const { name, range, text } of environments) {
    const file = path.join(definitionsDir, 'environments', name, range, `${name}.js`);
    if ((await readFile(file, 'utf8').catch(() => undefined)) === text) continue;
    writeFile(file, text);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await generateWebEnvironments(process.argv[2] ?? 'definitions');
}
