import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { MATRIX } from '../../core/dialect/eras.ts';
import { folder } from '../support/folders.ts';
import { packed } from '../support/packed.ts';
import { commitAll, git, npm, sh } from '../support/programs.ts';
import { errorsIn, installed, libdefs, project, read, withFlow } from '../support/project.ts';

const REDUX_2 = `import {createStore} from 'redux';
const store = createStore((count: number = 0, action: {type: 'add'}) => count + 1);
store.dispatch({type: 'add'});
const count: number = store.getState();
const wrong: string = store.getState();
store.subscribe('no function');
`;

async function binFrom(specifier) {
  const home = folder({ 'package.json': { private: true } });
  await npm(home, ['install', specifier]);
  return path.join(home, 'node_modules', '.bin', 'libdef');
}

async function expectRedux2(bin, release) {
  const root = project();
  await sh(root, bin, `install redux@2.x --offline --flowVersion ${release}`);
  expect(libdefs(root)).toEqual(['npm/redux_v2.x.x.js']);
  const [, signature, rest] = /^\/\/ flow-typed signature: (\w+)\n([^]*)$/.exec(
    read(root, 'flow-typed/npm/redux_v2.x.x.js'),
  );
  expect(signature).toBe(createHash('md5').update(rest).digest('hex'));
  expect(rest).toMatch(/^\/\/ flow-typed version: libdef-\w+\/redux_v2\.x\.x\/flow_/);
  expect(await errorsIn(root, REDUX_2, release)).toEqual(['app.js:5', 'app.js:6']);
}

describe('installed from `npm pack`', () => {
  let bin;
  beforeAll(async () => {
    bin = await binFrom(await packed());
  });

  test.each(MATRIX)('redux@2.x is signed, and Flow %s accepts it and reports a misuse', (release) =>
    expectRedux2(bin, release),
  );

  // Node 20 before 20.19 cannot `require` an ES module, which this flag imitates.
  test('every library that the bundle loads on demand is there, for any Node 20', async () => {
    const bundle = path.join(path.dirname(fs.realpathSync(bin)), 'main.cjs');
    const { dependencies } = JSON.parse(read(packageRoot, 'package.json'));
    const required = [
      ...fs
        .readFileSync(bundle, 'utf8')
        .replaceAll('\\\n', '')
        .matchAll(/require\(\s*"([^"]+)"\s*\)/g),
    ].map(([, name]) => name);
    const libraries = [...new Set(required)].filter((name) =>
      Object.keys(dependencies).some((known) => `${name}/`.startsWith(`${known}/`)),
    );
    expect(libraries).toEqual(
      expect.arrayContaining(['typescript', 'flow-parser', 'undici', 'tar']),
    );
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    await sh(path.dirname(bundle), process.execPath, [
      ...flags,
      '-e',
      `${JSON.stringify(libraries)}.forEach((name) => require(name))`,
    ]);
  });

  test('it converts TypeScript types', async () => {
    const types = { 'index.d.ts': 'export function pad(size: number): string[];' };
    const root = await withFlow(project({ pad: '1' }, installed('pad', '1.0.0', types)));
    await sh(root, bin, 'install');
    expect(await errorsIn(root, `import {pad} from 'pad';\npad(1).length;\npad('1');`)).toEqual([
      'app.js:3',
    ]);
  });
});

test('installed from a git URL, it builds itself and works alike', async () => {
  const clone = folder();
  const files = (
    await git(packageRoot, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  ).split('\0');
  for (const file of files.filter((name) => name && fs.existsSync(path.join(packageRoot, name))))
    fs.cpSync(path.join(packageRoot, file), path.join(clone, file));
  await commitAll(clone);
  await expectRedux2(await binFrom(`git+file://${clone}`), '0.332.0');
});
