import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { sha256 } from '../core/base/hash.ts';
import { codeFingerprint, packageRoot } from '../core/base/installation.ts';

/**
 * Node's modules that cost a millisecond or more to load, for what a warm install seldom uses.
 * commander loads `child_process`, and with it Node's networking, for a feature that libdef does not use.
 */
const lazyBuiltIns: Plugin = {
  name: 'lazy-built-ins',
  setup({ onResolve, onLoad }) {
    const used = { 'node:child_process': ['spawn'], 'node:module': ['isBuiltin', 'createRequire'] };
    onResolve({ filter: /^node:(child_process|module)$/ }, ({ path: name, importer }) =>
      name === 'node:module' || importer.includes('commander')
        ? { path: name, namespace: 'lazy' }
        : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path: name }) => ({
      contents: used[name as keyof typeof used]
        .map(
          (each) =>
            `export const ${each} = (...args) => require('${name.slice(5)}').${each}(...args);`,
        )
        .join('\n'),
    }));
  },
};

/** esbuild wraps an outside module anew for each file that imports its default, property by property. */
const sharedDefaults: Plugin = {
  name: 'shared-defaults',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(node:(fs|os|path)|typescript)$/ }, ({ path: name, kind }) =>
      kind === 'import-statement' ? { path: name, namespace: 'shared' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'shared' }, ({ path: name }) => ({
      contents: `export default require('${name}');`,
    }));
  },
};

/**
 * One CommonJS file starts in a fraction of the time that a tree of ES modules takes. A library
 * that is a dev dependency goes inside it: those that every run needs, those of which a small part
 * is used, and magic-string, an ES module that not every Node 20 can `require`. The dependencies
 * stay packages, loaded when a path needs them.
 */
export async function bundleCli(dist: string): Promise<void> {
  const manifest = JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as {
    version: string;
    dependencies: Record<string, string>;
  };
  const libraries = Object.keys(manifest.dependencies);
  const options: BuildOptions = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    external: libraries,
    supported: { 'dynamic-import': false },
    legalComments: 'none',
    define: {
      LIBDEF_BUILD: JSON.stringify({
        version: manifest.version,
        fingerprint: codeFingerprint('.'),
      }),
      'import.meta.dirname': '__dirname',
    },
    logLevel: 'warning',
  };
  const entry = (source: string, built: string): BuildOptions => ({
    entryPoints: [path.join(packageRoot, 'cli', source)],
    outfile: path.join(dist, built),
  });
  const program: BuildOptions = {
    ...options,
    // An install converts in worker threads, whose program is converter.cjs.
    external: [...libraries, '*/convert-here.ts'],
    // The launcher runs the file as a script, whose value is this function.
    banner: { js: '(function (require, __dirname) {' },
    footer: { js: '})' },
    plugins: [lazyBuiltIns, sharedDefaults],
  };
  const { metafile } = await build({ ...program, ...entry('main.ts', 'main.cjs'), metafile: true });
  await build({ ...program, ...entry('install-main.ts', 'install.cjs') });
  await build({
    ...options,
    ...entry('../core/typescript/converter-worker.ts', 'converter.cjs'),
    plugins: [sharedDefaults],
  });
  const hashes = ['main.cjs', 'install.cjs'].map((file) =>
    sha256(fs.readFileSync(path.join(dist, file))),
  );
  const PROGRAMS_HASH = JSON.stringify(hashes.join());
  await build({
    ...options,
    ...entry('launcher.ts', 'libdef.cjs'),
    define: { ...options.define, PROGRAMS_HASH },
    banner: { js: '#!/usr/bin/env node' },
    plugins: [sharedDefaults],
  });
  fs.chmodSync(path.join(dist, 'libdef.cjs'), 0o755);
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
