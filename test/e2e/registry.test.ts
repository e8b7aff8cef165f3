import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { libdef, loadedBy, report, succeed } from '../support/cli.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';
import { commitAll, git } from '../support/programs.ts';
import { errorsIn, lockOf, project, read, remove, withFlow } from '../support/project.ts';
import { built, fileServer, money, MONEY_FILE, serve } from '../support/registry.ts';

const USE = `import { format } from '@acme/money';
format({ cents: 1 });
format({ cents: '1' });
`;

const using = (source, dependencies = { '@acme/money': '^1.2.0' }) =>
  project(dependencies, { 'flow-typed.config.json': { sources: [source] } });
const emptyCache = () => ({ LIBDEF_CACHE_DIR: freshCache() });

/** Each kind of source, with the first revision in it and a way to publish the second. */
const overRegistry = (addressOf) => async () => {
  const out = await built(money());
  return { source: await addressOf(out), publish: () => built(money('second'), out) };
};
const SOURCES = {
  'registry serve': overRegistry(async (out) => (await serve([out])).url),
  'a plain file server': overRegistry(
    async (out) => `${(await fileServer(path.dirname(out))).url}/${path.basename(out)}/`,
  ),
  'a registry in a folder': overRegistry((out) => out),
  'a snapshot in a file': overRegistry((out) => path.join(out, 'snapshot.tar.gz')),
  'a snapshot at a URL': overRegistry(
    async (out) => `${(await fileServer(out)).url}/snapshot.tar.gz`,
  ),
  'a git repository': async () => {
    const repository = await commitAll(folder(money()));
    const publish = () => git(write(repository, money('second')), 'commit', '-am', 'Second');
    return { source: `git+${pathToFileURL(repository)}`, publish };
  },
};

test.each(Object.keys(SOURCES))('a team’s definition arrives through %s', async (kind) => {
  const { source, publish } = await SOURCES[kind]();
  const root = await withFlow(using(source));
  await succeed(root, 'install');
  expect(await errorsIn(root, USE)).toEqual(['app.js:3']);
  const before = contents(root);

  await publish();
  remove(root, 'flow-typed');
  await succeed(root, 'install --frozen', emptyCache());
  expect(contents(root)).toEqual(before);

  await succeed(root, 'update');
  expect(read(root, MONEY_FILE)).toContain('// second');
});

test('a release that the registry did not validate gets its own dialect, checked by its Flow', async () => {
  const root = await withFlow(using(await built(money())), '0.300.0');
  await succeed(root, 'install');
  expect(lockOf(root).files['npm/@acme/money_v1.x.x.js']).toMatchObject({ checked: true });
  expect(await errorsIn(root, USE, '0.300.0')).toEqual(['app.js:3']);
});

test('a lock stays frozen when the registry validates its revision on more releases', async () => {
  const out = await built(money(), folder(), '0.300.0');
  const root = await withFlow(using(out));
  await succeed(root, 'install');
  await built(money(), out);
  remove(root, 'flow-typed');
  expect((await libdef(root, 'install --frozen', emptyCache())).status).toBe(0);
});

test('without sources, an install loads no library for the network, archives or parsing', async () => {
  const loaded = await loadedBy(project({ redux: '4' }), 'install');
  expect(loaded).toContain('libdef.cjs');
  expect(loaded).not.toMatch(/node_modules\/(undici|tar|@?hono|flow-parser|typescript)\//);
  expect(loaded).not.toMatch(/^NativeModule (https?|tls)$/m);
});

describe('registry serve with no folder, from a package that has dist/ alone', () => {
  let server;
  beforeAll(async () => {
    const packed = folder({ 'package.json': read(packageRoot, 'package.json') });
    fs.cpSync(path.join(packageRoot, 'dist'), path.join(packed, 'dist'), { recursive: true });
    fs.symlinkSync(path.join(packageRoot, 'node_modules'), path.join(packed, 'node_modules'));
    server = await serve([], {}, path.join(packed, 'dist', 'libdef.cjs'));
  });

  test('gives the same files as the bundled definitions', async () => {
    const [direct, served] = [project({ redux: '4' }), using(server.url, { redux: '4' })];
    await succeed(direct, 'install');
    expect((await report(served, 'install')).of.redux.origin).toBe(server.url);
    expect(contents(`${served}/flow-typed`)).toEqual(contents(`${direct}/flow-typed`));
  });

  test('has pages', async () => {
    expect(await (await fetch(server.url)).text()).toContain('package/redux.html');
  });
});
