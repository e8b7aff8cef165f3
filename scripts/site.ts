import path from 'node:path';
import { build } from 'esbuild';
import { packageRoot } from '../core/base/installation.ts';

/** The script and the style sheet of the registry's pages, which `registry build` copies. */
export async function bundleSite(dist: string): Promise<void> {
  const folder = path.join(packageRoot, 'registry-server', 'browser');
  await build({
    entryPoints: ['site.ts', 'site.css'].map((file) => path.join(folder, file)),
    outdir: dist,
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
  });
}
