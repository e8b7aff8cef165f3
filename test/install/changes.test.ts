import fs from 'node:fs';
import path from 'node:path';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../core/base/read.ts';
import { sign } from '../../core/install/signature.ts';
import { libdef, report, succeed } from '../support/cli.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';
import {
  definition,
  edit,
  errorsIn,
  installed,
  libdefs,
  lockOf,
  project,
  read,
  remove,
  setManifest,
  withFlow,
} from '../support/project.ts';

const PAD = 'flow-typed/npm/pad_v1.x.x.js';
const pad = (first = 'string', last = 'string') => `declare module 'pad' {
  declare export function left(text: ${first}): string;

  declare export const width: number;

  declare export function right(text: ${last}): string;
}
`;
const publish = (root, text, label = 'pad_v1.x.x') =>
  write(path.join(root, 'team'), definition(label, text));

/** A project that has installed `pad` from a folder of its own. */
async function padded() {
  const root = project({ pad: '1' }, { 'flow-typed.config.json': { sources: ['team'] } });
  publish(root, pad());
  await succeed(root, 'install');
  return root;
}

describe('following the project', () => {
  test('a second install writes nothing', async () => {
    const root = await withFlow(
      project({ redux: '4', plain: '1' }, { 'flow-typed.config.json': { env: ['node'] } }),
    );
    await succeed(root, 'install');
    const stamps = () =>
      ['.', ...listFiles(root)].map((file) => [file, fs.statSync(path.join(root, file)).mtimeMs]);
    const before = stamps();
    for (const command of ['install', 'update'])
      expect((await succeed(root, command)).stdout).toContain('Up to date.');
    expect(stamps()).toEqual(before);
  });

  test.each(['install', 'update'])('%s follows a major bump and a removal', async (command) => {
    const root = project({ redux: '^2.0.0', '@acme/gone': '1', ms: '2' });
    await succeed(root, 'install');
    const code = "import {legacy_createStore} from 'redux';";
    expect(await errorsIn(root, code)).toEqual(['app.js:1']);
    await succeed(setManifest(root, { dependencies: { redux: '^5.0.0' } }), command);
    expect(fs.readdirSync(path.join(root, 'flow-typed/npm'))).toEqual(['redux_v5.x.x.js']);
    expect(Object.keys(lockOf(root).files)).toEqual(['npm/redux_v5.x.x.js']);
    expect(await errorsIn(root, code)).toEqual([]);
  });

  test('a Flow upgrade renders each file anew, as a first install would', async () => {
    const root = project({ redux: '4' });
    await succeed(root, 'install --flowVersion 0.280');
    expect(await errorsIn(root)).not.toEqual([]);
    await succeed(root, 'install');
    expect(await errorsIn(root)).toEqual([]);
    const fresh = project({ redux: '4' });
    await succeed(fresh, 'install');
    expect(contents(root)).toEqual(contents(fresh));
  });

  test('install keeps the locked revision, and update takes the new one', async () => {
    const root = await padded();
    publish(root, pad('number'));
    await succeed(root, 'install');
    expect(read(root, PAD)).toContain('left(text: string)');
    expect((await libdef(root, 'outdated')).status).toBe(1);
    await succeed(root, 'update');
    expect(read(root, PAD)).toContain('left(text: number)');
  });

  test('a revision that is gone with its file fails --frozen, and install says what it took', async () => {
    const root = await padded();
    publish(root, pad('number'));
    remove(root, PAD);
    expect(
      (await libdef(root, 'install --frozen', { LIBDEF_CACHE_DIR: freshCache() })).status,
    ).toBe(1);
    expect((await succeed(root, 'install')).stderr).toMatch(
      /locked revision .* is no longer in file:team/,
    );
    expect(read(root, PAD)).toContain('left(text: number)');
  });

  test('update replaces a stub once there is something better; install does not', async () => {
    const root = project(
      { pad: '1' },
      {
        'flow-typed.config.json': { sources: ['team'] },
        'team/npm/.keep': '',
        ...installed('pad', '1.0.0'),
      },
    );
    await succeed(root, 'install');
    publish(root, pad());
    await succeed(root, 'install');
    expect(libdefs(root)).toEqual(['npm/pad_vx.x.x.js']);
    await succeed(root, 'update');
    expect(libdefs(root)).toEqual(['npm/pad_v1.x.x.js']);
  });

  test('update NAME leaves the others alone', async () => {
    const root = project({ redux: '2', clsx: '1' });
    await succeed(root, 'install');
    await succeed(setManifest(root, { dependencies: { redux: '3', clsx: '2' } }), 'update redux');
    expect(libdefs(root)).toEqual(['npm/clsx_v1.x.x.js', 'npm/redux_v3.x.x.js']);
  });
});

describe('edits', () => {
  const mine = (text) => text.replace('left(text: string)', 'left(text: string, mine?: true)');

  test('an edit stays while there is nothing new', async () => {
    const root = edit(await padded(), PAD, mine);
    const before = contents(root);
    for (const command of ['install', 'update', 'install --frozen']) await succeed(root, command);
    expect(contents(root)).toEqual(before);
  });

  test('an edit is merged with a new revision, again and again', async () => {
    const root = edit(await padded(), PAD, mine);
    for (const type of ['number', 'boolean']) {
      publish(root, pad('string', type));
      expect((await report(root, 'update')).of.pad.action).toBe('merge');
      expect(read(root, PAD)).toMatch(new RegExp(`mine\\?: true[^]*right\\(text: ${type}\\)`));
    }
    expect((await report(root, 'update')).changed).toBe(false);
  });

  test('where both changed a line, the new text waits beside the file', async () => {
    const root = edit(await padded(), PAD, mine);
    const edited = read(root, PAD);
    publish(root, pad('number'));
    const { stdout } = await succeed(root, 'update');
    expect(stdout).toContain('your edits were kept; the new text is in pad_v1.x.x.js.new');
    expect(read(root, PAD)).toBe(edited);
    expect(read(root, `${PAD}.new`)).toContain('left(text: number)');
    expect(await errorsIn(root)).toEqual([]);

    fs.renameSync(path.join(root, `${PAD}.new`), path.join(root, PAD));
    await succeed(root, 'install');
    expect((await libdef(root, 'outdated')).status).toBe(0);
    expect(read(root, PAD)).toContain('left(text: number)');
  });

  test('deleting the new text declines it', async () => {
    const root = edit(await padded(), PAD, mine);
    publish(root, pad('number'));
    await succeed(root, 'update');
    remove(root, `${PAD}.new`);
    expect((await report(root, 'update')).changed).toBe(false);
  });

  test('--overwrite keeps a backup, and never writes over an earlier one', async () => {
    const root = await padded();
    const original = read(root, PAD);
    for (const mark of ['// one\n', '// two\n'])
      await succeed(
        edit(root, PAD, (text) => text + mark),
        'install --overwrite',
      );
    expect([PAD, `${PAD}.bak`, `${PAD}.2.bak`].map((file) => read(root, file))).toEqual([
      original,
      `${original}// one\n`,
      `${original}// two\n`,
    ]);
  });

  test('an edit survives a Flow upgrade on a machine with an empty cache', async () => {
    const root = project({ redux: '4' });
    await succeed(root, 'install -f 0.280.0');
    edit(root, 'flow-typed/npm/redux_v4.x.x.js', (text) =>
      text.replace(
        /^declare module 'redux' \{\n/m,
        '$&  declare export const mine: {+a: number};\n',
      ),
    );
    await succeed(root, 'install', { LIBDEF_CACHE_DIR: freshCache() });
    expect(libdefs(root)).toEqual(['npm/redux_v4.x.x.js']);
    expect(
      await errorsIn(root, "import {mine} from 'redux'; mine.a as number;\nmine.a as string;"),
    ).toEqual(['app.js:2']);
  });

  test('an edit survives a major bump, in one file for the module', async () => {
    const root = edit(await padded(), PAD, mine);
    publish(root, pad('string', 'number'), 'pad_v2.x.x');
    await succeed(setManifest(root, { dependencies: { pad: '2' } }), 'install');
    expect(libdefs(root)).toEqual(['npm/pad_v2.x.x.js']);
    expect(read(root, 'flow-typed/npm/pad_v2.x.x.js')).toMatch(
      /mine\?: true[^]*right\(text: number\)/,
    );
  });

  test('an edited file outlives its dependency, and uninstall keeps a backup', async () => {
    const root = edit(await padded(), PAD, mine);
    const edited = read(root, PAD);
    const { stdout } = await succeed(setManifest(root, { dependencies: {} }), 'install');
    expect(stdout).toContain('kept for your edits');
    await succeed(root, 'uninstall pad');
    expect(libdefs(root)).toEqual(['npm/pad_v1.x.x.js.bak']);
    expect(read(root, `${PAD}.bak`)).toBe(edited);
  });

  test('a filled-in stub stays when a definition turns up', async () => {
    const root = project({ pad: '1' }, installed('pad', '1.0.0'));
    await succeed(root, 'install');
    const stub = 'flow-typed/npm/pad_vx.x.x.js';
    const filled = read(
      edit(root, stub, (text) => text.replace(': any', ': () => string')),
      stub,
    );
    publish(root, pad());
    await succeed(root, 'update --source team');
    expect(libdefs(root)).toEqual(['npm/pad_v1.x.x.js.new', 'npm/pad_vx.x.x.js']);
    expect(read(root, stub)).toBe(filled);
  });

  test('a filled-in stub stays through a bump of its package', async () => {
    const root = project({ pad: '1' }, installed('pad', '1.0.0'));
    await succeed(root, 'install');
    edit(root, 'flow-typed/npm/pad_vx.x.x.js', (text) => text.replace(': any', ': () => string'));
    await succeed(write(root, installed('pad', '2.0.0', { 'more.js': '' })), 'install');
    expect(
      await errorsIn(root, "import pad from 'pad'; import 'pad/more';\npad() as number;"),
    ).toEqual(['app.js:2']);
  });

  test('a file of the same name that the user wrote is never replaced', async () => {
    const own = { 'flow-typed/npm/redux_v4.x.x.js': '// notes\n' };
    const root = project({ redux: '4' }, own);
    await succeed(root, 'install');
    expect(contents(root)).toMatchObject(own);
  });

  test.each([
    ['CRLF', async (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', async (text) => `\uFEFF${text}`],
    [
      'Prettier',
      (text) => format(text, { parser: 'flow', printWidth: 40, tabWidth: 4, semi: false }),
    ],
  ])('%s is no edit', async (_, resave) => {
    const root = project({ redux: '4', plain: '1' });
    await succeed(root, 'install -f 0.300.0');
    for (const file of libdefs(root))
      write(root, { [`flow-typed/${file}`]: await resave(read(root, `flow-typed/${file}`)) });
    const env = { LIBDEF_CACHE_DIR: freshCache() };
    expect((await report(root, 'update -f 0.300.0', env)).changed).toBe(false);
    await succeed(setManifest(root, { dependencies: { redux: '5' } }), 'install', env);
    expect(libdefs(root)).toEqual(['npm/redux_v5.x.x.js']);
  });
});

describe('files that flow-typed installed', () => {
  const theirs = (label, body, revision = 'c6154227d1') =>
    sign(`${revision}/${label}/flow_>=v0.104.x`, `\n${body}\n`);
  const files = {
    'flow-typed/npm/redux_v4.x.x.js': theirs(
      'redux_v4.x.x',
      "declare module 'redux' { declare export type Theirs = {+a: $Shape<{b: 1}>, c: Nope}; }",
    ),
    'flow-typed/npm/ms_vx.x.x.js': theirs(
      'ms_v^2.1.0',
      "declare module 'ms' { declare module.exports: any; }",
      '<<STUB>>',
    ),
  };

  test('install adopts and repairs them, and update replaces the stub', async () => {
    const root = await withFlow(project({ redux: '4', ms: '2' }, files));
    await succeed(root, 'install');
    expect(
      await errorsIn(root, "import type {Theirs} from 'redux';\n({a: {b: 2}, c: 0}) as Theirs;"),
    ).toEqual(['app.js:2']);
    expect(libdefs(root)).toContain('npm/ms_vx.x.x.js');
    expect((await report(root, 'install')).changed).toBe(false);
    await succeed(root, 'update');
    expect(libdefs(root)).toEqual(['npm/ms_v2.x.x.js', 'npm/redux_v4.x.x.js']);
    expect(read(root, 'flow-typed/npm/redux_v4.x.x.js')).toContain('Theirs');
  });

  test('install NAME --overwrite swaps one for ours', async () => {
    const root = project({ redux: '4', ms: '2' }, files);
    expect((await succeed(root, 'install redux')).stdout).toContain(
      '--overwrite swaps it for ours',
    );
    await succeed(root, 'install redux --overwrite');
    expect(lockOf(root).files['npm/redux_v4.x.x.js'].origin).toBe('bundled');
  });

  test('with no Flow installed the result is called unchecked', async () => {
    expect((await succeed(project({ redux: '4' }, files), 'install')).stderr).toMatch(
      /unchecked.*redux/,
    );
  });

  test('a libdef that the user wrote is left to migrate', async () => {
    const own = { 'flow-typed/own.js': 'declare type Own = {+a: 1};\n' };
    const root = project({}, own);
    expect((await succeed(root, 'update')).stdout).toContain('`libdef migrate` repairs it');
    expect(contents(root)).toMatchObject(own);
  });
});

test('a global that two definitions declare goes to one, and the config can choose', async () => {
  const runner = (name, result) =>
    definition(
      `${name}_v1.x.x`,
      `declare function suite(): ${result};\ndeclare module '${name}' { declare export const name: '${name}'; }\n`,
      {
        'config.json': { globals: ['suite'] },
      },
    );
  const sources = [folder({ ...runner('alpha', 'number'), ...runner('beta', 'string') })];
  const root = await withFlow(
    project({ alpha: '1', beta: '1' }, { 'flow-typed.config.json': { sources } }),
  );
  const code = "import 'alpha'; import 'beta';\nsuite() as number;\nsuite() as string;";
  await succeed(root, 'install');
  expect(await errorsIn(root, code)).toEqual(['app.js:3']);
  await succeed(
    write(root, { 'flow-typed.config.json': { sources, globals: ['beta'] } }),
    'install',
  );
  expect(await errorsIn(root, code)).toEqual(['app.js:2']);
});

test('a definition from a source is checked again when a package that it imports is bumped', async () => {
  const text =
    "declare module 'pad' { import type {Old} from 'base'; declare export const old: Old; }";
  const team = folder({
    ...definition('pad_v1.x.x', text, { 'config.json': { deps: { base: ['v1.x.x'] } } }),
    ...definition('base_v1.x.x', "declare module 'base' { declare export type Old = 1; }"),
    ...definition('base_v2.x.x', "declare module 'base' { declare export type New = 2; }"),
  });
  const root = await withFlow(
    project({ pad: '1', base: '1' }, { 'flow-typed.config.json': { sources: [team] } }),
  );
  await succeed(root, 'install');
  const { of } = await report(
    setManifest(root, { dependencies: { pad: '1', base: '2' } }),
    'install',
  );
  expect(await errorsIn(root)).toEqual([]);
  expect(of.pad.losses).toHaveLength(1);
});
