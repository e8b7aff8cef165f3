import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { sign } from '../../core/install/signature.ts';
import { acceptsAdditionsToDom } from '../../core/overrides/quick-check.ts';
import { libdef, report, succeed } from '../support/cli.ts';
import { realFlow } from '../support/flow.ts';
import { contents, freshCache, write } from '../support/folders.ts';
import {
  edit,
  errorsOfProject,
  installed,
  libdefs,
  project,
  read,
  RELEASE,
  remove,
  setManifest,
  withFlow,
} from '../support/project.ts';

const TYPES = `export declare function parse(text: string): number;
export declare function keys<T extends object>(value: T): readonly (keyof T)[];
export declare class Client { send(text: string): void; close(): void; }
`;
const lib = (version = '1.0.0', types = TYPES) =>
  installed('lib', version, { 'index.d.ts': types }, { types: 'index.d.ts' });
const FILE = 'flow-typed/npm/lib_v1.x.x.js';
const OVERRIDE = 'flow-typed/overrides/lib.override.flow';
const inLib = (...lines) => `declare module 'lib' {\n${lines.join('\n')}\n}\n`;
const app = (...lines) => ({
  'app.js': ["// @flow\nimport * as lib from 'lib';", ...lines].join('\n'),
});
const widen = (text) => text.replace(/parse\(text: string\)/, 'parse(text: string | null)');

async function moveTo(root, version = RELEASE) {
  fs.rmSync(path.join(root, 'node_modules/flow-bin'), { recursive: true, force: true });
  return withFlow(setManifest(root, { devDependencies: { 'flow-bin': version } }), version);
}

async function converted(files = {}, version = RELEASE) {
  const root = await moveTo(project({ lib: '1' }, { ...lib(), ...app(), ...files }), version);
  await succeed(root, 'install');
  return root;
}

describe('an override', () => {
  test('replaces, adds and removes exports, members and overloads', async () => {
    const root = await converted({
      [OVERRIDE]: inLib(
        '// @add\ndeclare export function parse(bytes: Uint8Array): string;',
        '// @remove\ndeclare export function keys(): void;',
        'declare export const version: number;',
        'declare class Client { send(code: number): void;\n// @remove\nclose(): void; }',
      ),
      ...app(
        "lib.parse('').toFixed(); lib.parse(new Uint8Array(0)).trim(); lib.version.toFixed();",
        'new lib.Client().send(1);',
        "new lib.Client().send('');",
        'new lib.Client().close();',
        'lib.keys({});',
      ),
    });
    expect(await errorsOfProject(root)).toEqual(['app.js:5', 'app.js:6', 'app.js:7']);

    const before = contents(root);
    remove(root, 'flow-typed/npm');
    await succeed(root, 'install --frozen', { LIBDEF_CACHE_DIR: freshCache() });
    expect(contents(root)).toEqual(before);

    remove(root, OVERRIDE);
    await succeed(root, 'install');
    expect(await errorsOfProject(root)).toEqual(['app.js:3', 'app.js:4']);
  });

  test('that has no target, is refused or is needless is named by its line, and the rest applies', async () => {
    const root = await converted(app('lib.version.toFixed();'));
    write(root, {
      [OVERRIDE]: inLib(
        '/* @replace */ declare export function gone(): void;',
        'declare export function broken(): Missing;',
        'declare export function parse(text: string): number;',
        'declare export const version: number;',
      ),
    });
    const { warnings } = await report(root, 'install');
    expect(warnings.sort()).toEqual([
      expect.stringMatching(/lib.override.flow:2.*there is no gone/),
      expect.stringMatching(/lib.override.flow:3.*Flow refuses it.*Missing/),
      expect.stringMatching(/lib.override.flow:4.*already/),
    ]);
    expect(await errorsOfProject(root)).toEqual([]);
    const { projects } = JSON.parse((await libdef(root, 'status --json')).stdout);
    expect(projects[0].problems.map(({ code }) => code).sort()).toEqual([
      'needless-override',
      'override',
      'override',
    ]);
  });

  test('applies to a stub and to a file of flow-typed, which gets its text back', async () => {
    const old = 'flow-typed/npm/old_v1.x.x.js';
    const root = project(
      { plain: '1', old: '1' },
      {
        ...installed('plain', '1.0.0'),
        ...installed('old', '1.0.0'),
        [old]: sign(
          'abcdef0123/old_v1.x.x/flow_>=v0.104.x',
          "declare module 'old' {\n  declare export function run(a: string): void;\n}\n",
        ),
        'flow-typed/overrides/plain.override.flow':
          "declare module 'plain' { declare export function pad(text: string): string; }",
        'flow-typed/overrides/old.override.flow':
          "declare module 'old' { declare export function run(a: number): void; }",
        'app.js': "// @flow\nimport {pad} from 'plain'; import {run} from 'old';\npad(1);\nrun(1);",
      },
    );
    await succeed(await withFlow(root), 'install');
    expect(await errorsOfProject(root)).toEqual(['app.js:3']);
    expect((await report(root, 'install')).changed).toBe(false);
    remove(root, 'flow-typed/overrides');
    await succeed(root, 'install');
    expect(await errorsOfProject(root)).toEqual(['app.js:4']);
  });

  test('is made from the edits of an installed file, and outlasts both upgrades', async () => {
    const root = await converted(app('lib.parse(null);', 'lib.parse(1);'), '0.300.0');
    edit(root, FILE, widen);
    expect((await succeed(root, 'override lib')).stdout).toContain(`are in ${OVERRIDE}`);
    expect(read(root, OVERRIDE)).not.toMatch(/keys|Client/);
    expect((await report(root, 'install')).of.lib).not.toHaveProperty('edited');

    write(await moveTo(root), lib('1.1.0', TYPES.replace('number', 'bigint')));
    await succeed(root, 'install');
    expect(await errorsOfProject(root)).toEqual(['app.js:4']);
  });
});

describe('an edit in place', () => {
  test('goes through Flow upgrades and back, in the words that the user wrote', async () => {
    const px = 'declare export type Px = `${number}px`;';
    const root = await converted(app('lib.parse(null);', 'lib.parse(1);'));
    edit(root, FILE, (text) => widen(text).replace(/declare module 'lib' \{/, `$&\n  ${px}`));
    for (const version of ['0.300.0', RELEASE]) {
      await moveTo(root, version);
      const { of } = await report(root, 'install', { LIBDEF_CACHE_DIR: freshCache() });
      expect([of.lib.action, await errorsOfProject(root, version)]).toEqual([
        'merge',
        ['app.js:4'],
      ]);
    }
    expect(read(root, FILE)).toContain(`\n  ${px}`);
  });

  test('meets the new types of its package, also without the cache', async () => {
    const root = await converted(app('lib.parse(null); lib.added();'));
    edit(root, FILE, widen);
    write(root, lib('1.1.0', `${TYPES}export declare function added(): void;`));
    const { of } = await report(root, 'install', { LIBDEF_CACHE_DIR: freshCache() });
    expect([of.lib.action, await errorsOfProject(root)]).toEqual(['merge', []]);
  });

  test('that conflicts leaves a file that Flow accepts, and every command says that it waits', async () => {
    const root = await converted(app('lib.parse(null);'), '0.300.0');
    edit(root, FILE, widen);
    write(await moveTo(root), lib('1.1.0', TYPES.replace('number', 'bigint')));
    expect((await report(root, 'install')).of.lib.action).toBe('conflict');
    expect(await errorsOfProject(root)).toEqual([]);
    for (const command of ['status', 'outdated', 'install --frozen']) {
      const { stdout, stderr } = await libdef(root, command);
      expect(stdout + stderr).toMatch(/wait/);
      expect(stdout).not.toContain('Up to date');
    }
  });

  test('that was saved as Windows-1252 keeps its letters', async () => {
    const root = await converted();
    fs.appendFileSync(path.join(root, FILE), Buffer.from('// größe\n', 'latin1'));
    write(root, lib('1.1.0', `${TYPES}export declare function added(): void;`));
    await succeed(root, 'install');
    expect(read(root, FILE)).toMatch(/added[^]*größe/);
  });

  test('of a definition that nothing needs any more still follows Flow', async () => {
    const root = await moveTo(project({ redux: '4' }), '0.300.0');
    await succeed(root, 'install');
    edit(root, 'flow-typed/npm/redux_v4.x.x.js', (text) => `${text}declare const mine: number;\n`);
    await moveTo(setManifest(root, { dependencies: {} }));
    await succeed(root, 'install');
    expect(read(root, 'flow-typed/npm/redux_v4.x.x.js')).toContain('mine');
    expect(await errorsOfProject(root)).toEqual([]);
  });
});

test('the edits of an environment that Flow builds in become an override, and come back', async () => {
  const dom = 'flow-typed/environments/dom.js';
  const root = project(
    {},
    {
      'flow-typed.config.json': { env: ['dom'] },
      'app.js': '// @flow\nwindow.appRoot.focus();\nwindow.appRoot.trim();',
    },
  );
  await succeed(await moveTo(root), 'install');
  edit(root, dom, (text) =>
    text.replace('class Window$Members {', '$&\n  appRoot: HTMLElement; // Mine.'),
  );
  const edited = read(root, dom);

  const { of, warnings } = await report(await moveTo(root, '0.336.0'), 'install', {
    LIBDEF_CACHE_DIR: freshCache(),
  });
  expect([of.dom.action, warnings, read(root, of.dom.backup)]).toEqual(['remove', [], edited]);
  expect(read(root, 'flow-typed/overrides/dom.override.flow')).toContain('appRoot: HTMLElement');
  expect(await errorsOfProject(root, '0.336.0')).toEqual(['app.js:3']);
  expect((await report(root, 'install')).changed).toBe(false);

  await succeed(await moveTo(root), 'install');
  expect(await errorsOfProject(root)).toEqual(['app.js:3']);
});

test.each([
  ['appRoot: HTMLElement', true],
  ['appRoot: Missing', false],
  ['appRoot: HTMLElement<string>', false],
  // The DOM has a member of this name, so only the full check can tell.
  ['name: number', false],
])('the quick check of `%s` in the built-in Window says %s', async (member, isAccepted) => {
  const flow = { version: '0.336.0', installed: await realFlow('0.336.0') };
  const text = `declare interface Window { ${member} }`;
  expect(await acceptsAdditionsToDom(text, flow)).toBe(isAccepted);
});

test('an interface of the user that Flow merges with ours is no clash', async () => {
  const root = project(
    { jest: '29' },
    {
      'flow-typed/matchers.js': 'declare interface JestExpectType { toBeOdd(): void; }',
      'app.js': '// @flow\nexpect(1).toBe(1); expect(1).toBeOdd();\nexpect(1).toBeEven();',
    },
  );
  await succeed(await moveTo(root), 'install');
  expect(await errorsOfProject(root)).toEqual(['app.js:3']);
});

test('a subpath that a definition leaves untyped is converted', async () => {
  const root = project(
    { ms: '2' },
    {
      ...installed('ms', '2.1.3', {
        'index.d.ts': 'export {};',
        'extra.js': '',
        'extra.d.ts': 'export declare function twice(count: number): number;',
      }),
      'app.js':
        "// @flow\nimport ms from 'ms'; import {twice} from 'ms/extra';\ntwice(ms('1s'));\ntwice('');",
    },
  );
  await succeed(await withFlow(root), 'install');
  expect([libdefs(root).length, await errorsOfProject(root)]).toEqual([2, ['app.js:4']]);
  expect((await report(root, 'install')).changed).toBe(false);
});
