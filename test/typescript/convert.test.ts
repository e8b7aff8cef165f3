import path from 'node:path';
import { expect, test } from 'vitest';
import { dialectReleases } from '../../core/dialect/eras.ts';
import { render } from '../../core/dialect/render.ts';
import { NodeModules, readInstalled } from '../../core/project/installed.ts';
import { convertPackages } from '../../core/typescript/convert.ts';
import { typesVersionOf } from '../../core/typescript/detect.ts';
import { FileTracker } from '../../core/typescript/files-read.ts';
import {
  IMPORTS_ONLY_SUBPATHS,
  IMPORTS_ONLY_TYPES,
  MAX_SOURCE_BYTES,
} from '../../core/typescript/limits.ts';
import { targetOf } from '../../core/typescript/target.ts';
import { translate } from '../../core/typescript/translate.ts';
import { succeed } from '../support/cli.ts';
import { contents, folder, freshContext, write } from '../support/folders.ts';
import { installed, RELEASE } from '../support/project.ts';
import { IDIOMS } from './idioms.ts';

const pad = (files, manifest = {}) => folder(installed('pad', '1.0.0', files, manifest));
const PAD = 'export function pad(text: string): string;';

async function convertible(from) {
  return {
    name: 'pad',
    from,
    installed: (await readInstalled(path.join(from, 'node_modules/pad')))!,
  };
}

async function convert(from, setting = {}, context = freshContext()) {
  const all = { flowVersion: RELEASE, libdefs: [], fetchTypes: false, ...setting };
  const [conversion] = await convertPackages([await convertible(from)], all, context);
  return conversion;
}

test.each([
  ['a "types" field', { 'lib/a.d.ts': PAD }, { types: 'lib/a.d.ts' }, '1.0.0'],
  ['a file beside "main"', { 'lib/a.d.ts': PAD }, { main: 'lib/a.js' }, '1.0.0'],
  ['a file beside an export', { 'lib/a.d.mts': PAD }, { exports: './lib/a.mjs' }, '1.0.0'],
  [
    'an @types package',
    { '../@types/pad/package.json': { version: '2.0.0' } },
    {},
    '1.0.0+types.2.0.0',
  ],
  ['none', {}, {}, undefined],
])('types are detected: %s', async (_, files, manifest, version) => {
  expect(await typesVersionOf(await convertible(pad(files, manifest)), new NodeModules())).toBe(
    version,
  );
});

test('the text is the same in any folder, keeps doc comments, and names no path', async () => {
  const files = {
    'index.d.ts': `/** Pads. $FlowFixMe */\n${PAD}\nexport const all: typeof import('./more');`,
    'more.d.ts': `export default class {}\nexport const lost: import('./absent').Lost;`,
  };
  const [one, other] = [pad(files), pad(files)];
  const conversion = await convert(one);
  expect(conversion).toEqual(await convert(other));
  expect(conversion.text).toContain('/** Pads. FlowFixMe */');
  expect(JSON.stringify(conversion)).not.toContain(path.basename(one));
});

test('the exercise calls exports and their methods, with exported values where they fit', async () => {
  const from = pad({
    'index.d.ts': `export interface Plugin { name: string }
      export interface Chain { use(plugin: Plugin, at: number, more?: 1): Chain }
      export const logger: Plugin;
      export function start(url: string): Chain;
      export function plain(): string;`,
  });
  expect((await convert(from)).exercise.split('\n').slice(2)).toEqual([
    '{ const value = all.start(anything); value.use(all.logger, anything); }',
  ]);
});

test('an operator on a parameter with very many kinds is not worked out for each', async () => {
  const kinds = Array.from({ length: 61 }, (_, index) => `Kind${index}`);
  const from = pad({
    'index.d.ts': `${kinds.map((name) => `interface ${name} { type: '${name}' }`).join('\n')}
      type Node = ${kinds.join(' | ')};
      interface Path<N extends Node, Parent extends Node = N extends Kind0 ? Kind1 : Kind2> { node: N; parent: Parent }
      type Each<N extends Node = Node> = N extends any ? Path<N> : never;
      export function root(): Each<Node>;
      export {};`,
  });
  const { text, losses } = await convert(from);
  expect(text).toContain('root(): Each<Node>;');
  expect(text).toMatch(/type Each<.*> = Path<N>;/);
  expect(losses).toEqual([expect.stringMatching(/^Path: Flow would work this default out/)]);
});

test('what cannot be typed is lost in the smallest place, and named', async () => {
  const from = pad({
    'index.d.ts': `import {Gone} from 'gone';\nexport function pad(a: Gone[], b: Buffer): string;`,
  });
  expect(await convert(from)).toMatchObject({
    text: expect.stringContaining('pad(a: ReadonlyArray<any>, b: any): string'),
    losses: ['pad: Gone cannot be found', 'pad: Buffer needs the node environment'],
  });
});

test('a type of another package comes from its libdef where that has it', async () => {
  const from = pad({
    'index.d.ts': `import {Ink, Paper} from 'office';\nexport function pad(ink: Ink): Paper;`,
    '../office/index.d.ts': 'export class Ink {}\nexport interface Paper { size: number }',
  });
  const libdefs = [
    { path: 'office.js', text: `declare module 'office' { declare export class Ink {} }` },
  ];
  const { text, imports } = await convert(from, { libdefs });
  expect(imports).toEqual(['office']);
  expect(text).toContain(`import {Ink} from 'office';`);
  expect(text).toContain('type Paper = {size: number, ...}');
});

test('a result is used again until a file that it read changes', async () => {
  const from = pad({ 'index.d.ts': `export * from './more';`, 'more.d.ts': PAD });
  const said = [];
  const context = { ...freshContext(), progress: (message) => said.push(message) };
  await convert(from, {}, context);
  await convert(from, {}, context);
  expect(said).toEqual(['Converting the types of pad']);
  write(from, { 'node_modules/pad/more.d.ts': 'export const changed: 1;' });
  expect((await convert(from, {}, context)).text).toContain('const changed: 1');
});

test.each([
  ['takes too long', { 'index.d.ts': PAD }, { timeLimitMs: 0 }, /takes more than 0 s/],
  [
    'is too large',
    { 'index.d.ts': PAD + ' '.repeat(MAX_SOURCE_BYTES) },
    {},
    /larger than the limit/,
  ],
  [
    'breaks the converter',
    { 'index.d.ts': `export type A = ${'['.repeat(50_000)};` },
    {},
    /converter failed/,
  ],
  ['exports nothing', { 'index.d.ts': 'export {};' }, {}, /export nothing/],
  ['types a subpath alone', { 'more.js': '', 'more.d.ts': PAD }, {}, /main module has no/],
])('a package that %s gets a reason', async (_, files, setting, reason) => {
  expect(await convert(pad(files), setting)).toEqual({
    ok: false,
    reason: expect.stringMatching(reason),
  });
});

test('subpaths that are too large to convert still resolve', async () => {
  const vast = PAD + ' '.repeat(MAX_SOURCE_BYTES);
  const { text, losses } = await convert(
    pad({ 'index.d.ts': PAD, 'vast.js': '', 'vast.d.ts': vast }),
  );
  expect(text).toContain('function pad(text: string)');
  expect(text).toContain(`declare module 'pad/vast' {\n  declare module.exports: any;`);
  expect(losses).toEqual([expect.stringMatching(/^its subpaths are `any`: .* limit of 32 MiB/)]);
});

/** A module with more types than the budget, and two small exports. */
const LARGE = `${PAD}
export function trim(text: string): string;
export interface Vast { ${Array.from({ length: IMPORTS_ONLY_TYPES }, (_, index) => `key${index}: 1;`).join('')} }`;

async function convertImported(files, imports) {
  const setting = { flowVersion: RELEASE, libdefs: [], fetchTypes: false };
  const wanted = { ...(await convertible(pad(files))), imports };
  return (await convertPackages([wanted], setting, freshContext()))[0];
}

test('of a large package, only what the code imports is converted', async () => {
  const files = { 'index.d.ts': LARGE, 'more.js': '', 'more.d.ts': PAD };
  const { text, losses, followsImports } = await convertImported(files, { pad: ['pad'] });
  expect(followsImports).toBe(true);
  expect(text).toContain('function pad(text: string): string');
  expect(text).toContain('NotImported$$Value as trim');
  expect(text).toContain(`declare module 'pad/more' {\n  declare module.exports: any;`);
  expect(text.length).toBeLessThan(2000);
  expect(losses).toContainEqual(expect.stringContaining('only what the code imports'));
});

test('of many subpaths, only those that the code imports are declared', async () => {
  const icons = Array.from({ length: IMPORTS_ONLY_SUBPATHS + 2 }, (_, index) => [
    [`icon${index}.js`, ''],
    [`icon${index}.d.ts`, PAD],
  ]);
  const files = { 'index.d.ts': PAD, ...Object.fromEntries(icons.flat()) };
  const { text } = await convertImported(files, { 'pad/icon7': ['pad'] });
  expect([...new Set(text.match(/pad\/icon\d+/g))]).toEqual(['pad/icon7']);
});

test.each([
  ['export const a: Other;', ['pad']],
  ['declare const a: Other; export = a;', ['other', 'pad']],
])('the types for require are loaded only if they may differ: %s', async (text, packages) => {
  const files = { 'a.d.mts': PAD, 'a.d.cts': `import {Other} from 'other'; ${text}` };
  const exports = { import: './a.mjs', require: './a.cjs' };
  let read;
  await convert(pad(files, { exports }), { onRead: (names) => (read = names) });
  expect(read.filter((name) => /^(pad|other)$/.test(name)).sort()).toEqual(packages);
});

test('the types of another version, further up, are not taken for the package’s', async () => {
  const top = folder({
    ...installed('pad', '2.0.0', { 'index.d.ts': PAD }),
    'web/node_modules/pad/package.json': { name: 'pad', version: '1.0.0', typings: 'absent' },
    'web/node_modules/pad/index.js': '',
  });
  expect(await convert(path.join(top, 'web'))).toEqual({
    ok: false,
    reason: 'it has no TypeScript types',
  });
});

test('a small package is converted in full, whatever the code imports', async () => {
  const files = { 'index.d.ts': `${PAD}\nexport const size: number;` };
  expect(await convertImported(files, { pad: ['pad'] })).toEqual(await convert(pad(files)));
});

test('the condition `node` follows the environments, and imports may start with #/', async () => {
  const from = pad(
    {
      'node.d.ts': `export * from '#/a.js';`,
      'lib/a.d.ts': PAD,
      'other.d.ts': 'export const other: 1;',
    },
    { exports: { node: './node.js', default: './other.js' }, imports: { '#/*': './lib/*' } },
  );
  const libdefs = [{ path: 'node.js', text: 'declare class Buffer {}' }];
  expect((await convert(from, { libdefs })).text).toContain('function pad(');
  expect((await convert(from)).text).toContain('const other: 1');
});

test("the conditions of a project's .flowconfig hold", async () => {
  const files = { 'native.d.ts': PAD, 'other.d.ts': 'export const other: 1;' };
  const root = write(pad(files, { exports: { native: './native.js', default: './other.js' } }), {
    'package.json': { dependencies: { pad: '1' } },
    '.flowconfig': '',
  });
  const convertedText = async () => {
    await succeed(root, `install -f ${RELEASE}`);
    return contents(root)['flow-typed/npm/pad_v1.x.x.js'];
  };
  expect(await convertedText()).toContain('const other: 1');
  write(root, { '.flowconfig': '[options]\nmodule.system.node.package_export_condition=native' });
  expect(await convertedText()).toContain('function pad(');
});

test('the typed share counts each use of a lost type, and the nearest most', async () => {
  const shareOf = async (text) =>
    (await convert(pad({ 'index.d.ts': `import {Gone} from 'gone';\n${text}` }))).typedShare;
  const MANY = 'interface Many { a: 1; b: 1; c: 1; d: 1; e: 1; f: 1; g: 1; h: 1 }';
  expect(await shareOf('export function pad(a: any): 1;')).toBe(1);
  expect(await shareOf(`${MANY} export function pad(a: Gone): Many;`)).toBeCloseTo(2 / 3);
  expect(await shareOf('type Lost = Gone; export function pad(a: Lost): Lost;')).toBe(0);
});

test('the dialect rules find nothing to do in a text that is said to be rendered', async () => {
  const from = folder(Object.assign({}, ...IDIOMS.map(({ files }) => files)));
  const packages = IDIOMS.map(({ name }) => ({
    name,
    from,
    installed: { folder: path.join(from, 'node_modules', name) },
  }));
  const setting = { flowVersion: '0.319.0', libdefs: [], fetchTypes: false };
  const conversions = await convertPackages(packages, setting, freshContext());
  const text = conversions.map((each) => (each.isRendered ? each.text : '')).join('\n');
  expect(text).toMatch(/\{\|[^]*\|\}/);
  expect(text).toContain(' set ');
  for (const release of dialectReleases().filter((each) => targetOf(each).readsPrintedText))
    expect(render(text, release), release).toBe(text);
});

test('a recursion through each key of an object is lost, since Flow would never answer', async () => {
  const from = pad({
    'index.d.ts': `type Each<T, K extends keyof T = keyof T> = K extends any ? Leaves<T[K]> : never;
      export type Leaves<T> = T extends object ? Each<T> : T;`,
  });
  expect((await convert(from)).losses).toContainEqual(expect.stringMatching(/^Leaves: .*too long/));
});

test('what is picked from a type that cannot be found is optional and any', async () => {
  const from = pad({
    'index.d.ts': `import {Props} from 'absent';
      export function pad(a: Pick<Props<'a'>, 'id'>, b: Omit<Props<'a'>, 'id'>): void;`,
  });
  const { text } = await convert(from);
  expect(text).toContain('readonly id?: any');
  expect(text).toContain('readonly [key: any]: any');
});

test('no key is refused where the base of a base cannot be found', async () => {
  const from = pad({
    'index.d.ts': `import {Gone} from 'gone';
      interface Shared extends Gone { a?: 1 }
      interface Options extends Shared { b?: 1 }
      export function pad(options: Options): void;`,
  });
  expect((await convert(from)).text).toContain('pad(options: Options$In): void');
});

test('a type that this Flow lacks counts as a loss', async () => {
  const from = pad({
    'index.d.ts':
      'export function make<C extends new () => Date>(args: ConstructorParameters<C>): C;',
  });
  expect((await convert(from)).losses).toEqual(['make: this Flow has no ConstructorParameters']);
});

// First of those with React, since its types are parsed once.
test("libdef's copy of React's types has a default export, also where the project's is hoisted", () => {
  const from = pad({
    'index.d.ts': `import React from 'react';
      export function press(type: React.ButtonHTMLAttributes<{}>['type']): void;`,
  });
  const { text } = translate({
    convertible: { name: 'pad', from, installed: { folder: `${from}/node_modules/pad` } },
    flowVersion: '0.332.0',
    otherLibdefs: { global: () => undefined, exported: () => undefined },
    tracker: new FileTracker((name) => name !== 'pad'),
    checkTime() {},
  });
  expect(text).toMatch(/press\(type: .*'submit'/);
});

test("React's attributes are known without @types/react, and a project's own copy comes first", async () => {
  const files = {
    'index.d.ts': `import {ButtonHTMLAttributes} from 'react';
      export function press(type: ButtonHTMLAttributes<{}>['type']): void;`,
  };
  expect((await convert(pad(files))).text).toMatch(/press\(type: .*'submit'/);
  const own = "export interface ButtonHTMLAttributes<T> { type: 'own' }";
  const { text } = await convert(pad({ ...files, '../@types/react/index.d.ts': own }));
  expect(text).toContain("press(type: 'own')");
});

test('a component whose tag the code chooses keeps its own props, and takes any others', async () => {
  const from = pad({
    '../@types/react/index.d.ts': `export interface ReactElement { key: string }
      export type ComponentProps<T> = T extends 'a' ? {href: string} : {};`,
    'index.d.ts': `import {ComponentProps, ReactElement} from 'react';
      type Polymorphic<Own> = <Tag extends 'a' | 'div'>(props: Own & {as?: Tag} & ComponentProps<Tag>) => ReactElement;
      export const Box: Polymorphic<{wide?: boolean}>;`,
  });
  const { text } = await convert(from);
  expect(text).toContain('const Box: (props: {readonly wide?: boolean, readonly as?: any, ...}');
});

test('components that share a type name it as the package does', async () => {
  const from = pad({
    'index.d.ts': `import {ForwardRefExoticComponent, SVGProps} from 'react';
      type Icon = ForwardRefExoticComponent<Omit<SVGProps<SVGSVGElement>, 'ref'> & {size?: number}>;
      export const Up: Icon, Down: Icon, DownIcon: typeof Down;`,
  });
  const { text } = await convert(from);
  expect(text).toContain('const Down: Icon$Component;');
  expect(text).toContain('Down as DownIcon');
});

test('what a package adds to another and no member can carry is named as a loss', async () => {
  const { losses } = await convert(
    pad({
      '../host/index.d.ts': 'export interface App { name: string }',
      'index.d.ts': `import 'host'; ${PAD}
        declare module 'host' { interface App { (): void } interface Box<T> { value: T } }`,
    }),
  );
  expect(losses.toSorted()).toEqual([
    'App of host: a signature that it adds is left out',
    'host: the generic type Box that it adds is left out',
  ]);
});

test("a bound that is computed for each node of another libdef's tree is widened", async () => {
  const nodes = Array.from({ length: 80 }, (_, index) => `{kind: ${index}}`).join(' | ');
  const from = pad({
    '../tree/index.d.ts': `export type Node = ${nodes}; export type Leaf = {a: 1} | {b: 1};`,
    'index.d.ts': `import {Leaf, Node} from 'tree';
      type Keys<T> = {[P in keyof T]: P}[keyof T];
      export function push<T extends Node, K extends Keys<T>>(node: T, key: K): void;
      export function pull<T extends Leaf, K extends Keys<T>>(leaf: T, key: K): void;`,
  });
  const text =
    "declare module 'tree' { declare export type Node = 1; declare export type Leaf = 1; }";
  const { losses } = await convert(from, { libdefs: [{ path: 'tree.js', text }] });
  expect(losses).toEqual([expect.stringMatching(/^push: Flow would work this bound out/)]);
});
