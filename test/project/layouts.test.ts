import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../core/base/read.ts';
import { relativePath } from '../../core/project/folders.ts';
import { monorepoAt } from '../../core/project/workspaces.ts';
import { report, succeed } from '../support/cli.ts';
import { contents, folder, write } from '../support/folders.ts';
import { errorsIn, installed, libdefs, project, RELEASE } from '../support/project.ts';

const flow = { devDependencies: { 'flow-bin': RELEASE } };
const allLibdefs = (root) => listFiles(root).filter((file) => /flow-typed\/.*\.js$/.test(file));

describe('monorepos', () => {
  const members = {
    'packages/a/package.json': { name: 'a', dependencies: { redux: '4', b: '1' } },
    'packages/b/package.json': { name: 'b', dependencies: { ms: '2', a: 'workspace:*' } },
    'packages/b/src/index.js': '',
    'packages/old/package.json': { name: 'old', dependencies: { debug: '4' } },
  };
  const patterns = ['packages/*', '!packages/old'];

  test.each([
    ['npm', { 'package.json': { ...flow, workspaces: patterns } }],
    [
      'Yarn',
      { 'package.json': { ...flow, workspaces: { packages: ['./packages/**/', '!**/old'] } } },
    ],
    [
      'pnpm',
      {
        'package.json': flow,
        'pnpm-workspace.yaml': "packages:\n  - packages/*\n  - '!packages/old'\n",
      },
    ],
    [
      'our config',
      {
        'package.json': flow,
        'flow-typed.config.json': { workspaces: ['packages\\*', '!packages\\old'] },
      },
    ],
  ])('the workspace list of %s, from the root and from a subfolder', async (_, files) => {
    for (const start of ['.', 'packages/b/src']) {
      const root = folder({ ...members, ...files, '.flowconfig': '' });
      await succeed(path.join(root, start), 'install');
      expect(allLibdefs(root)).toEqual([
        'flow-typed/npm/ms_v2.x.x.js',
        'flow-typed/npm/redux_v4.x.x.js',
      ]);
    }
  });

  test('a plain pattern finds the same workspaces as a glob that means the same', async () => {
    const root = folder({
      ...members,
      'packages/.hidden/package.json': {},
      'packages/node_modules/package.json': {},
      'packages/empty/index.js': '',
      'packages/README.md': '',
      'docs/package.json': {},
      'elsewhere/package.json': {},
    });
    fs.symlinkSync('../elsewhere', path.join(root, 'packages/linked'), 'junction');
    const foldersOf = async (...workspaces) =>
      (await monorepoAt(root, { folder: root, workspaces })).members.map((member) =>
        relativePath(root, member.folder),
      );
    const plain = await foldersOf('./packages/*', 'docs/', 'absent/*', 'packages/a');
    expect(plain).toEqual([
      '.',
      'docs',
      'packages/a',
      'packages/b',
      'packages/linked',
      'packages/old',
    ]);
    expect(await foldersOf('{packages,absent}/*', 'do*s')).toEqual(plain);
  });

  test('with a .flowconfig in each package, each gets its own folder', async () => {
    const files = {
      ...members,
      'package.json': { ...flow, workspaces: patterns },
      'packages/a/.flowconfig': '',
      'packages/b/.flowconfig': '',
    };
    const [whole, single] = [folder(files), folder(files)];
    await succeed(whole, 'install');
    await succeed(path.join(single, 'packages/b/src'), 'install');
    const ms = 'packages/b/flow-typed/npm/ms_v2.x.x.js';
    expect(allLibdefs(whole)).toEqual(['packages/a/flow-typed/npm/redux_v4.x.x.js', ms]);
    expect(allLibdefs(single)).toEqual([ms]);
  });

  test.each([
    [undefined, ['3', '3', '5'], 3, 'most workspaces use it'],
    [undefined, ['3', '5', '4'], 5, 'it is the newest of the most used'],
    ['2', ['3', '3', '5'], 2, 'the root package uses it'],
  ])('of the majors %s and %j, %i is chosen', async (own, majors, chosen, reason) => {
    const root = folder({
      'package.json': { ...flow, dependencies: { redux: own }, workspaces: ['*'] },
      ...Object.fromEntries(
        majors.map((redux, index) => [`p${index}/package.json`, { dependencies: { redux } }]),
      ),
    });
    expect((await succeed(root, 'install')).stderr).toContain(reason);
    expect(libdefs(root)).toEqual([`npm/redux_v${chosen}.x.x.js`]);
  });

  test('beside checked code, only an imported package’s majors are worth a warning', async () => {
    const root = folder({
      'package.json': { ...flow, dependencies: { redux: '4', ms: '2' }, workspaces: ['web'] },
      'web/package.json': { dependencies: { redux: '5', ms: '1' } },
      'web/a.js': "// @flow\nimport 'redux';",
    });
    const { stderr } = await succeed(root, 'install');
    expect(stderr.match(/workspaces need \w+/g)).toEqual(['workspaces need redux']);
  });

  test('packages that share a Flow root without being workspaces do not prune each other', async () => {
    const root = folder({
      '.flowconfig': `[version]\n${RELEASE}\n`,
      'web/package.json': { dependencies: { redux: '4' } },
      'api/package.json': { dependencies: { ms: '2' } },
    });
    await succeed(path.join(root, 'web'), 'install');
    await succeed(root, 'install --packageDir api');
    await succeed(root, 'install -p web -r .');
    expect(libdefs(root)).toEqual(['npm/ms_v2.x.x.js', 'npm/redux_v4.x.x.js']);
  });
});

test('an alias is declared under its alias, beside the real name', async () => {
  const root = project({ ids: 'npm:uuid@9', store: 'npm:redux@2', redux: '5' });
  await succeed(root, 'install');
  const code = `import {v4} from 'ids'; import {legacy_createStore} from 'redux'; v4() as string;
v4() as number;
import {legacy_createStore as absent} from 'store';
import 'uuid';`;
  expect(await errorsIn(root, code)).toEqual(['app.js:2', 'app.js:3', 'app.js:4']);
});

test('a custom folder is remembered, and must be under [libs]', async () => {
  const root = project({ ms: '2' });
  expect((await succeed(root, ['install', '--libdefDir', 'types\\lib'])).stderr).toContain(
    'Add it under [libs]',
  );
  write(root, { '.flowconfig': '[libs]\n<PROJECT_ROOT>/types\n' });
  expect(await report(root, 'install')).toMatchObject({ changed: false, warnings: [] });
  expect(Object.keys(contents(root))).toContain('types/lib/npm/ms_v2.x.x.js');
});

describe('each of these gives the same result as a clean project', () => {
  const clean = {
    'package.json': JSON.stringify(
      { ...flow, workspaces: ['packages/*'], dependencies: { debug: '4', plain: '1' } },
      null,
      2,
    ),
    'packages/a/package.json': '{\n"dependencies": {"redux": "*"}\n}',
    '.flowconfig': '[libs]\nown\n',
    'own/a.js': "declare module 'debug' {}\n",
    'flow-typed.config.json': '{\n"env": ["intl"]\n}',
    ...installed('redux', '3.7.2', { 'package.json': '{"version": "3.7.2"}' }),
    ...installed('plain', '1.0.0', { 'package.json': '{"version": "1.0.0"}', 'more.js': '' }),
  };
  const mapped = (change) =>
    Object.fromEntries(Object.entries(clean).map(([file, text]) => [file, change(text)]));
  const resultIn = async (root) => {
    await succeed(root, 'install');
    return {
      ...contents(path.join(root, 'flow-typed')),
      lock: fs.readFileSync(path.join(root, 'flow-typed.lock'), 'utf8'),
    };
  };
  const linking = (...names) => {
    const [root, elsewhere] = [folder(clean), folder()];
    fs.mkdirSync(path.join(root, 'flow-typed'));
    for (const name of names) {
      const target = path.join(elsewhere, path.basename(name));
      fs.renameSync(path.join(root, name), target);
      fs.symlinkSync(target, path.join(root, name));
    }
    return root;
  };
  let expected;

  test.each([
    ['byte-order marks', () => folder(mapped((text) => `\uFEFF${text}`))],
    ['CRLF', () => folder(mapped((text) => text.replaceAll('\n', '\r\n')))],
    ['UTF-16LE', () => folder(mapped((text) => Buffer.from(`\uFEFF${text}`, 'utf16le')))],
    ['UTF-16BE', () => folder(mapped((text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()))],
    [
      'comments and commas',
      () => folder({ ...clean, 'flow-typed.config.json': '{ // why\n"env": [/* a */ "intl",],}' }),
    ],
    [
      'an awkward folder name',
      () => write(path.join(folder(), "my [app] (é) {1}, it's $x*"), clean),
    ],
    [
      'symbolic links',
      () => linking('flow-typed', 'own', 'node_modules/plain', 'package.json', 'packages/a'),
    ],
  ])('%s', async (_, make) => {
    expected ??= await resultIn(folder(clean));
    expect(Object.keys(expected)).toEqual([
      'environments/intl.js',
      'npm/plain_vx.x.x.js',
      'npm/redux_v3.x.x.js',
      'lock',
    ]);
    expect(await resultIn(make())).toEqual(expected);
  });
});
