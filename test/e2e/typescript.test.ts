import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import * as tar from 'tar';
import { expect, onTestFinished, test } from 'vitest';
import { loadedBy, report, succeed } from '../support/cli.ts';
import { contents, folder } from '../support/folders.ts';
import {
  errorsIn,
  installed,
  libdefs,
  project,
  read,
  RELEASE,
  remove,
  setManifest,
  withFlow,
} from '../support/project.ts';

const PAD = 'export function pad(text: string): string;';
const USE = `import {pad} from 'pad';\npad('a');\npad(1);\n`;
const typed = (name, types = PAD) => installed(name, '1.0.0', { 'index.d.ts': types });

test('install converts, reports the typed share, and says what was lost', async () => {
  const partly = `${PAD}\nexport function ink(colour: import('absent').Colour): void;`;
  const files = { ...typed('pad', partly), ...typed('hollow', 'export {};') };
  const root = await withFlow(project({ pad: '1', hollow: '1' }, files));
  const { stdout } = await succeed(root, 'install --verbose');
  expect(stdout).toMatch(
    /pad 1\.0\.0 +converted from TypeScript, 75% typed\n +ink: Colour cannot be found/,
  );
  expect(stdout).toMatch(/hollow 1\.0\.0 +stub[^]*its types export nothing/);
  expect(await errorsIn(root, USE)).toEqual(['app.js:3']);
});

test('a warm install loads neither TypeScript nor the parser, even in a fresh checkout', async () => {
  const root = await withFlow(project({ warm: '1' }, typed('warm')));
  const loaded = async () => {
    const modules = await loadedBy(root, 'install');
    // TypeScript is loaded in a worker thread.
    return ['worker_threads', 'flow-parser'].filter((name) => modules.includes(name));
  };
  expect(await loaded()).toEqual(['worker_threads', 'flow-parser']);
  const cold = contents(root);
  expect(await loaded()).toEqual([]);
  remove(root, 'flow-typed');
  expect(await loaded()).toEqual([]);
  expect(contents(root)).toEqual(cold);
});

test('a remembered conversion follows a patched package and a new neighbour', async () => {
  const types = `import type {Ink} from 'ink';\nexport function pad(text: string, ink?: Ink): string;`;
  const root = await withFlow(project({ patched: '1' }, typed('patched', types)));
  await succeed(root, 'install');
  const errorsAfresh = async (use) => {
    remove(root, 'flow-typed');
    await succeed(root, 'install');
    return errorsIn(root, `import {pad} from 'patched';\n${use}`);
  };
  const use = `pad('a');\npad(1);\npad('a', 'red');\n`;
  expect(await errorsAfresh(use)).toEqual(['app.js:3']);

  const file = path.join(root, 'node_modules/patched/index.d.ts');
  fs.writeFileSync(file, types.replace('text: string', 'text: number'));
  expect(await errorsAfresh(use)).toEqual(['app.js:2', 'app.js:4']);

  fs.writeFileSync(file, 'export function pad(text: string, ink?: URL): string;');
  expect(await errorsAfresh(use)).toEqual(['app.js:3', 'app.js:4']);
  expect(read(root, 'flow-typed/npm/patched_v1.x.x.js')).toMatch(/(class|interface|type) URL/);
  fs.writeFileSync(path.join(root, 'flow-typed.config.json'), '{"env": ["web-core"]}');
  expect(await errorsAfresh(use)).toEqual(['app.js:3', 'app.js:4']);
  expect(read(root, 'flow-typed/npm/patched_v1.x.x.js')).not.toMatch(/(class|interface|type) URL/);
});

test('--skip leaves a conversion out, and a dev tool is converted on request', async () => {
  const root = project({ pad: '1' }, { ...typed('pad'), ...typed('tool') });
  setManifest(root, { devDependencies: { 'flow-bin': RELEASE, tool: '1' } });
  await succeed(root, 'install --skip');
  expect(libdefs(root)).toEqual([]);
  const { of } = await report(root, 'install');
  expect([of.pad.types, of.tool.types]).toEqual(['converted', 'stub']);
  expect((await report(root, 'create-stub tool --typescript')).of.tool.types).toBe('converted');
  expect(libdefs(root)).toEqual(['npm/pad_v1.x.x.js', 'npm/tool_v1.x.x.js']);
});

/** A registry of npm's kind on this machine that has only `@types/pad`. */
async function registryWithTypes() {
  const manifest = { name: '@types/pad', version: '1.0.3' };
  const cwd = folder({ 'package/package.json': manifest, 'package/index.d.ts': PAD });
  tar.create({ cwd, file: path.join(cwd, 'pad.tgz'), gzip: true, sync: true }, ['package']);
  const asked = [];
  const server = http.createServer(({ url = '', headers }, response) => {
    asked.push(url);
    const dist = { tarball: `http://${headers.host}/pad.tgz` };
    const versions = { [manifest.version]: { ...manifest, dist } };
    if (url === '/pad.tgz') response.end(fs.readFileSync(path.join(cwd, 'pad.tgz')));
    else if (url.endsWith('pad')) response.end(JSON.stringify({ name: manifest.name, versions }));
    else response.writeHead(404).end('{}');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const env = {
    npm_config_registry: `http://127.0.0.1:${server.address().port}`,
    npm_config_noproxy: '127.0.0.1',
    npm_config_cache: folder(),
    npm_config_update_notifier: 'false',
  };
  return { asked, env };
}

test('an @types package is fetched only on request', async () => {
  const { asked, env } = await registryWithTypes();
  const root = project(
    { pad: '1', bare: '1' },
    { ...installed('pad', '1.0.0'), ...installed('bare', '1.0.0') },
  );
  expect((await report(root, 'install', env)).of.pad.types).toBe('stub');
  expect(asked).toEqual([]);
  const { of } = await report(root, 'create-stub pad bare --typescript --fetch-types', env);
  expect(of.bare).toMatchObject({ types: 'stub', note: expect.stringContaining('no @types/bare') });
  expect(await errorsIn(root, USE)).toEqual(['app.js:3']);
});

test('create-def starts from a conversion, with the environments that it needs', async () => {
  const real = folder({
    'package.json': { name: 'pad', version: '1.0.0', type: 'module', exports: './index.js' },
    'index.js': 'export const pad = (text) => text;',
    'index.d.ts': 'export function pad(text: string | URL): string;',
  });
  const root = folder();
  await succeed(root, ['create-def', 'pad@1', '--typescript', '--from', `file:${real}`]);
  const definition = 'definitions/npm/pad_v1.x.x/flow_v0.230.x-';
  expect(read(root, `${definition}/pad_v1.x.x.js`)).toContain('pad(text: string | URL): string');
  expect(JSON.parse(read(root, `${definition}/config.json`))).toEqual({ envDeps: ['web-core'] });
  await succeed(root, `run-tests pad --runtime --flow 0.261.0,${RELEASE}`);
});
