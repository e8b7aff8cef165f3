import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { succeed } from '../support/cli.ts';
import { folder } from '../support/folders.ts';
import { packed } from '../support/packed.ts';
import { npm } from '../support/programs.ts';
import { libdefs, read, RELEASE, remove } from '../support/project.ts';

// One project goes through its life with real npm, so these tests run in order.
let root;
beforeAll(async () => {
  root = folder({
    'package.json': {
      name: 'shop',
      version: '1.0.0',
      dependencies: { redux: '4.2.1' },
      devDependencies: { libdef: `file:${await packed()}` },
    },
    '.flowconfig': `[version]\n${RELEASE}\n`,
    'flow-typed.config.json': {},
  });
  await succeed(root, 'init');
});

const hasTypes = (at) => fs.existsSync(path.join(at, 'flow-typed'));

test('`npm install` brings the types, and so does adding a package', async () => {
  await npm(root, 'install');
  expect(libdefs(root)).toEqual(['npm/redux_v4.x.x.js']);
  await npm(root, 'install clsx@2');
  expect(libdefs(root)).toEqual(['npm/clsx_v2.x.x.js', 'npm/redux_v4.x.x.js']);
});

test('`npm ci` on CI restores them from the lock', async () => {
  const lock = read(root, 'flow-typed.lock');
  remove(root, 'flow-typed');
  await npm(root, 'ci', { CI: 'true' });
  expect(libdefs(root)).toHaveLength(2);
  expect(read(root, 'flow-typed.lock')).toBe(lock);
});

test('a production install succeeds without libdef', async () => {
  remove(root, 'flow-typed');
  await npm(root, 'ci --omit=dev');
  expect(fs.existsSync(path.join(root, 'node_modules/libdef'))).toBe(false);
  expect(hasTypes(root)).toBe(false);
});

test('the hook does not run for a consumer of the package', async () => {
  const tarball = path.join(root, (await npm(root, 'pack --silent')).trim().split('\n').at(-1));
  const consumer = folder({
    'package.json': { devDependencies: { libdef: `file:${await packed()}` } },
    '.flowconfig': `[version]\n${RELEASE}\n`,
  });
  await npm(consumer, ['install', tarball]);
  expect([consumer, path.join(consumer, 'node_modules/shop')].filter(hasTypes)).toEqual([]);
});
