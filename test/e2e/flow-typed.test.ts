import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { sign } from '../../core/install/signature.ts';
import { report, succeed } from '../support/cli.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';
import { commitAll } from '../support/programs.ts';
import { definition, edit, errorsIn, installed, libdefs, lockOf } from '../support/project.ts';
import { project, read, remove, withFlow } from '../support/project.ts';

const module = (name, body = '') => `declare module '${name}' { ${body} }\n`;

describe('the source flow-typed', () => {
  const SPELLINGS = [
    'flow_all',
    'flow_v0.104.x-',
    'flow_v0.104-',
    'flow_v0.x-',
    'flow_v0.332.x',
    'flow_-v0.400.x',
    'flow_v0.104.0-0.400.x',
    'flow_v0.104.x-flow_v0.400.x',
  ];
  const environment = (name, text, config = {}) => ({
    [`environments/${name}/flow_v0.261.x-/${name}.js`]: text,
    [`environments/${name}/flow_v0.261.x-/config.json`]: config,
  });
  const shop = `import type { Coin } from 'coin';
    declare export function pay(order: $Shape<{ +coin: Coin, till: Till }>, note: Nope): bool;`;
  const config = { deps: { coin: ['v2.x.x'] }, envDeps: { till: ['v0.261.x-'] } };

  let checkout;
  beforeAll(async () => {
    checkout = folder();
    write(`${checkout}/definitions`, {
      '__util__/tdd_framework.js': '',
      ...definition('shop_v1.x.x', module('shop', shop), { 'config.json': config }),
      ...definition('shop_v1.x.x', module('shop'), {}, 'flow_v0.25.x-v0.229.x'),
      ...definition('coin_v2.0.x', module('coin')),
      ...definition('coin_v2.x.x', module('coin', 'declare export type Coin = $Keys<{ a: 1 }>;')),
      ...environment('till', 'declare type Till = { +open: boolean };'),
      ...environment('dom', 'declare class Element { place: Location }', { envDeps: { bom: [] } }),
      ...environment('bom', 'declare class Location { +theirs: true }'),
      ...Object.assign(
        ...SPELLINGS.map((range, n) =>
          definition(`@s/p${n}_v1.x.x`, module(`@s/p${n}`), {}, range),
        ),
      ),
    });
    await commitAll(checkout);
  });

  test('installs a definition repaired, with its deps and envDeps, alike from a checkout and by git', async () => {
    const root = await withFlow(project({ shop: '1' }));
    const { of } = await report(root, `install --source ${checkout}`);
    expect(of.shop).toMatchObject({
      origin: 'flow-typed',
      losses: [expect.stringMatching(/Nope/)],
    });
    expect(libdefs(root)).toEqual([
      'environments/till.js',
      'npm/coin_v2.x.x.js',
      'npm/shop_v1.x.x.js',
    ]);
    const use = "import { pay } from 'shop';\npay({ coin: 'a' }, 1);\npay({ coin: 'b' }, 1);";
    expect(await errorsIn(root, use)).toEqual(['app.js:3']);

    const before = contents(root);
    remove(root, 'flow-typed');
    const args = `install --frozen --source flow-typed:git+${pathToFileURL(checkout)}`;
    await succeed(root, args, { LIBDEF_CACHE_DIR: freshCache() });
    expect(contents(root)).toEqual(before);
  });

  test('reads every spelling of a Flow range', async () => {
    const root = project(Object.fromEntries(SPELLINGS.map((_, n) => [`@s/p${n}`, '1'])));
    const { items } = await report(root, `install --source ${checkout}`);
    expect(items.flatMap(({ origin }) => origin ?? [])).toEqual(SPELLINGS.map(() => 'flow-typed'));
  });

  test('is suggested for a stub, and that command leaves the bundled definitions alone', async () => {
    const root = project({ coin: '2', redux: '4' });
    const [, command] = /`libdef (.* --source flow-typed)`/.exec(
      (await succeed(root, 'install')).stdout,
    );
    await succeed(root, `${command}:${checkout}`);
    expect((await report(root, 'install')).changed).toBe(false);
    expect(Object.values(lockOf(root).files)).toMatchObject([
      { origin: 'flow-typed' },
      { origin: 'bundled' },
    ]);
  });

  test('gives its web environments together or not at all', async () => {
    const environmentsFrom = async (...sources) => {
      const root = project({}, { 'flow-typed.config.json': { env: ['dom', 'bom'], sources } });
      await succeed(root, 'install');
      return libdefs(root).join(' ').replaceAll('environments/', '');
    };
    expect(await environmentsFrom(checkout)).toBe('bom.js dom.js');
    expect(await environmentsFrom('bundled', checkout)).toBe('dom.js web-core.js');
  });
});

describe('a project that flow-typed set up', () => {
  const theirs = (file, body, revision = 'c6154227d1') => ({
    [`flow-typed/${file}.js`]: sign(
      `${revision}/${file.split('/')[1]}/flow_>=v0.261.x`,
      `\n${body}`,
    ),
  });

  test('a name that two of its files declare stays in one, and as a comment in the other', async () => {
    const runner = (name) => `declare var suite: '${name}';\n${module(name)}`;
    const root = await withFlow(
      project(
        { a: '1', b: '1' },
        {
          ...theirs('npm/a_v1.x.x', runner('a')),
          ...theirs('npm/b_v1.x.x', runner('b')),
          'flow-typed.config.json': { globals: ['b'] },
        },
      ),
    );
    expect((await succeed(root, 'update')).stderr).toMatch(/declares suite too.*a_v1/);
    expect(await errorsIn(root, "suite as 'b';")).toEqual([]);
    expect(read(root, 'flow-typed/npm/a_v1.x.x.js')).toContain(
      "/* was: declare var suite: 'a'; */",
    );
    expect((await report(root, 'install --frozen')).changed).toBe(false);
  });

  test('a package that an environment declares keeps no stub, and gets no conversion', async () => {
    const root = project(
      { events: '3', buffer: '6', util: '0.12' },
      {
        ...theirs('npm/events_vx.x.x', module('events'), '<<STUB>>'),
        ...installed('buffer', '6.0.3', { 'index.d.ts': 'export const a: 1;' }),
        'flow-typed.config.json': { env: ['node'] },
      },
    );
    const { of } = await report(root, 'install');
    expect([of.events.types, of.buffer.types, of.util.types]).toEqual(Array(3).fill('covered'));
    expect(await errorsIn(root, "import { format } from 'util';\nformat('') as 1;")).toEqual([
      'app.js:2',
    ]);
    expect((await report(root, 'install --frozen')).changed).toBe(false);
  });

  test('an environment that Flow has built in goes, unless it was edited', async () => {
    const root = project(
      {},
      {
        ...theirs('environments/bom', 'declare class Location {}\n'),
        ...theirs('environments/cssom', 'declare class CSSRule {}\n'),
      },
    );
    edit(
      root,
      'flow-typed/environments/cssom.js',
      (text) => `${text}declare var mine: { +a: mixed };\n`,
    );
    await withFlow(root, '0.336.0');
    await succeed(root, 'update');
    expect(libdefs(root)).toEqual(['environments/cssom.js']);
    expect(await errorsIn(root, 'mine.a as unknown;', '0.336.0')).toEqual([]);
  });

  test('a file that cannot be parsed is named once, and the rest are repaired', async () => {
    const cut = theirs('npm/a_v1.x.x', "declare module 'a' {");
    const old = theirs('npm/b_v1.x.x', module('b', 'declare var b: bool;'));
    const root = await withFlow(project({ a: '1', b: '1' }, { ...cut, ...old }));
    expect((await succeed(root, 'update')).stderr.match(/cannot be repaired/g)).toHaveLength(1);
    expect(contents(root)).toMatchObject(cut);
    expect(read(root, 'flow-typed/npm/b_v1.x.x.js')).toContain('b: boolean');
  });
});
