import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { codeFingerprint, packageRoot } from '../core/base/installation.ts';

/**
 * What every run needs, and magic-string, an ES module that not every Node 20 can `require`.
 * The other libraries stay packages, loaded when a path needs them.
 */
const INLINED = new Set(['commander', 'zod', 'magic-string']);

/** One CommonJS file starts in a fraction of the time that a tree of ES modules takes. */
export async function bundleCli(dist: string): Promise<void> {
  const manifest = JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
    dependencies: Record<string, string>;
  };
  const outfile = path.join(dist, 'libdef.cjs');
  const { metafile } = await build({
    metafile: true,
    entryPoints: [path.join(packageRoot, 'cli', 'main.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    external: Object.keys(manifest.dependencies).filter((name) => !INLINED.has(name)),
    supported: { 'dynamic-import': false },
    banner: { js: '#!/usr/bin/env node' },
    define: {
      LIBDEF_BUILD: JSON.stringify({
        version: manifest.version,
        fingerprint: codeFingerprint('.'),
      }),
      'import.meta.dirname': '__dirname',
    },
    logLevel: 'warning',
  });
  fs.chmodSync(outfile, 0o755);
  fs.writeFileSync(path.join(dist, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}

function licencesOf(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const name = folder.replace(/.*node_modules\//, '');
    return `${name}\n\n${fs.readFileSync(path.join(folder, 'LICENSE'), 'utf8')}`;
  });
  return notices.join('\n\n');
}
