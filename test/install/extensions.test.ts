import { describe, expect, test } from 'vitest';
import { libdef, report, succeed } from '../support/cli.ts';
import { contents, freshCache, write } from '../support/folders.ts';
import { errorsOfProject, installed, project, read, RELEASE } from '../support/project.ts';
import { remove, setManifest, withFlow } from '../support/project.ts';

// Small packages that extend others in the ways that moment-timezone, express-session, jest-dom,
// jest-extended and Fastify's plug-ins do.

const typed = (name, types, more = {}) =>
  installed(name, '1.0.0', { 'index.d.ts': types, ...more });

const HOST = typed(
  'host',
  `export interface Server<Context = unknown> { listen(port: number): this; context: Context }
  export interface Options { port?: number }
  export declare function serve<Context>(context: Context, options?: Options): Server<Context>;`,
);
const PLUGIN = typed(
  'plugin',
  `import type { Server } from 'host';
  export declare function plugin(server: Server<any>): void;
  export interface Jar { size: number }
  declare module 'host' {
    interface Server<Context> { jar: Jar; listen(path: string): this; peek(): Context }
    interface Options { secret?: string }
    interface Cookie { name: string }
    function sign(text: string): string;
  }`,
);

const PACKAGES = {
  ...HOST,
  ...PLUGIN,
  ...typed(
    'zones',
    `export {};
    declare module 'moment' {
      interface Moment { zoned(name: string): this }
      const zones: string[];
    }`,
  ),
  ...typed(
    'visits',
    `export declare class Visit { count: number }
    declare global {
      namespace Express {
        interface User {}
        interface Request { session: Visit; user?: User; leave(): void }
      }
      namespace NodeJS { interface ProcessEnv { VISITS: 'on' | 'off' } }
      interface Window { visit: Visit }
      var lastVisit: Visit;
    }`,
    { 'debug.js': '', 'debug.d.ts': 'export {}; declare global { var debugVisits: boolean }' },
  ),
  // Nothing imports it, and its types are no module.
  ...typed(
    'jest-odd',
    `interface OddMatchers<R> { toBeOdd(strict?: boolean): R }
    declare namespace jest { interface Matchers<R, T> extends OddMatchers<R> {} }`,
  ),
};

const APP = `// @flow
import { serve, sign, type Cookie } from 'host';
import { plugin } from 'plugin';
import moment from 'moment';
import express from 'express';
import 'zones';
import 'visits';
const server = serve('context', { secret: 'a' });
plugin(server);
server.listen(80).listen('/socket').jar.size.toFixed();
server.peek().trim();
server.peek().toFixed(); // error
server.listen(true); // error
serve(1, { secret: 1 }); // error
const cookie: Cookie = { name: sign('a') };
sign(1); // error
moment().zoned('UTC').add(1, 'day').zoned(moment.zones[0]);
moment().zoned(1); // error
express().get('/', (request) => {
  request.leave();
  request.user.name;
  request.session.count.trim(); // error
});
expect(1).not.toBeOdd();
expect(Promise.resolve(1)).resolves.toBeOdd().then(() => {});
expect(1).toBeOdd('very'); // error
const visits: 'on' | 'off' = process.env.VISITS;
window.visit.count.toFixed();
lastVisit.count.trim(); // error
debugVisits; // error
`;

const markedIn = (code) =>
  code
    .split('\n')
    .flatMap((line, index) => (line.endsWith('// error') ? `app.js:${index + 1}` : []));

describe.each(['0.261.0', RELEASE])('on Flow %s', (version) => {
  test('what packages add to conversions, definitions and environments is checked', async () => {
    const own = { host: '1', plugin: '1', zones: '1', visits: '1' };
    const root = project(
      { ...own, moment: '2', express: '4' },
      { ...PACKAGES, 'app.js': APP, 'flow-typed.config.json': { env: ['node', 'dom'] } },
    );
    setManifest(root, { devDependencies: { 'flow-bin': version, jest: '29', 'jest-odd': '1' } });
    const { items, warnings, of } = await report(await withFlow(root, version), 'install');
    expect([warnings, items.filter((item) => item.notApplied)]).toEqual([[], []]);
    expect(of.moment.extendedBy).toEqual(['zones']);
    expect(await errorsOfProject(root, version)).toEqual(markedIn(APP).sort());
    expect((await report(root, 'install')).changed).toBe(false);
  });
});

test('an extension comes and goes with its package, in the same bytes, and before the user’s override', async () => {
  const app =
    "// @flow\nimport { serve } from 'host';\nserve(1).jar.size.toFixed();\nserve(1).peek();";
  const root = await withFlow(project({ host: '1' }, { ...HOST, ...PLUGIN, 'app.js': app }));
  await succeed(root, 'install');
  const alone = read(root, 'flow-typed/npm/host_v1.x.x.js');
  await succeed(setManifest(root, { dependencies: { host: '1', plugin: '1' } }), 'install');
  expect(await errorsOfProject(root)).toEqual([]);

  const before = contents(root);
  remove(root, 'flow-typed');
  remove(root, 'flow-typed.lock');
  await succeed(root, 'install', { LIBDEF_CACHE_DIR: freshCache() });
  expect(contents(root)).toEqual(before);
  remove(root, 'flow-typed');
  expect(
    (await report(root, 'install --frozen', { LIBDEF_CACHE_DIR: freshCache() })).warnings,
  ).toEqual([]);
  expect(contents(root)).toEqual(before);

  const override = "declare module 'host' { declare interface Server { jar: string } }";
  await succeed(write(root, { 'flow-typed/overrides/host.override.flow': override }), 'install');
  expect(await errorsOfProject(root)).toEqual(['app.js:3']);
  remove(root, 'flow-typed/overrides');
  await succeed(setManifest(root, { dependencies: { host: '1' } }), 'install');
  expect(read(root, 'flow-typed/npm/host_v1.x.x.js')).toBe(alone);
});

test('what cannot be applied is said, and the package is not 100% typed', async () => {
  const types = `export declare function go(): void;
    declare global { interface Array<T> { last(): T } }
    declare module 'ms' { interface Gone { a: 1 } }
    declare module 'mine' { interface Thing { a: 1 } }
    declare module 'absent' { interface Thing { a: 1 } }`;
  const files = { ...typed('extra', types), 'flow-typed/mine.js': "declare module 'mine' {}" };
  const root = await withFlow(project({ extra: '1', ms: '2' }, files));
  const said = /99% typed[,;] without what it adds to Array, Thing of mine/;
  expect((await succeed(root, 'install')).stdout).toMatch(said);
  expect((await libdef(root, 'status extra')).stdout).toMatch(said);
  expect((await report(root, 'install')).of.extra.notApplied).toEqual([
    'Array',
    'Thing of mine',
    'Gone of ms',
  ]);
  expect(await errorsOfProject(root)).toEqual([]);
});
