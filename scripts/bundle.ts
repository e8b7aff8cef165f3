import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { codeFingerprint, packageRoot } from '../core/base/installation.ts';

/** Small libraries that a plain install needs. The others stay packages, loaded when a path needs them. */
const INLINED = new Set(['commander', 'zod']);

/** One CommonJS file starts in a fraction of the time that a tree of ES modules takes. */
export async function bundleCli(dist: string): Promise<void> {
  const manifest = JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
    dependencies: Record<string, string>;
  };
  const outfile = path.join(dist, 'libdef.cjs');
  await build({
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
  const notices = [...INLINED].map(
    (name) =>
      `${name}\n\n${fs.readFileSync(path.join(packageRoot, 'node_modules', name, 'LICENSE'), 'utf8')}`,
  );
  fs.writeFileSync(path.join(dist, 'LICENSES.txt'), notices.join('\n\n'));
}
