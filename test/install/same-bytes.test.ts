import fc from 'fast-check';
import { expect, test } from 'vitest';
import { install } from '../../core/install/install.ts';
import { reportOf } from '../../core/install/report.ts';
import { contents, folder, freshContext, write } from '../support/folders.ts';
import { layOut } from '../support/layouts.ts';
import {
  edit,
  errorsIn,
  libdefs,
  lockOf,
  project,
  setManifest,
  withFlow,
} from '../support/project.ts';

const packagesWith = (mark = 0) => ({
  queue: {
    dependencies: ['emitter'],
    types: "import {Emitter} from 'emitter';\nexport class Queue extends Emitter { size: number }",
  },
  emitter: { version: `1.${mark}.0`, types: `export class Emitter { on(name: string): ${mark} }` },
  // It uses a package that it does not declare.
  sloppy: { types: "import {Emitter} from 'emitter';\nexport const bus: Emitter;" },
  ping: {
    dependencies: ['pong'],
    types: "import {Pong} from 'pong';\nexport class Ping { pong: Pong }",
  },
  pong: {
    dependencies: ['ping'],
    types: "import {Ping} from 'ping';\nexport class Pong { ping: Ping }",
  },
  // Large enough to be converted once for the two that build on it.
  tree: { types: `export class Leaf { size: number }\n${'// filler\n'.repeat(30_000)}` },
  parser: {
    dependencies: ['tree'],
    types: "import * as t from 'tree';\nexport function parse(): t.Leaf;",
  },
  printer: {
    dependencies: ['tree'],
    types: "export function print(leaf: import('tree').Leaf): string;",
  },
  cookie: {},
  engine: { dependencies: ['@types/cookie'] },
  '@types/cookie': { types: 'export function parse(text: string): object;' },
});

function depend(root, names, { manager = 'npm', mark = 0 } = {}) {
  setManifest(root, { dependencies: Object.fromEntries(names.map((name) => [name, '1'])) });
  return layOut(root, packagesWith(mark), names, manager);
}

async function run(cwd, request = {}, context = freshContext()) {
  const [plan] = await install({ cwd, command: 'install', names: [], ...request }, context);
  return reportOf(plan);
}

/** What git has of `root`, with its packages installed. Of the libdefs, that is the edited ones. */
async function checkOut(root, names, layout, hasFlow = true) {
  const committed = Object.entries(contents(root)).filter(
    ([file, text]) => !file.startsWith('flow-typed/') || text.includes('/* edit'),
  );
  const copy = depend(folder(Object.fromEntries(committed)), names, layout);
  return hasFlow ? withFlow(copy) : copy;
}

async function expectSameBytes(root, names, layout, hasFlow) {
  const copy = await checkOut(root, names, layout, hasFlow);
  const { warnings } = await run(copy, { frozen: true });
  expect(warnings.filter((warning) => !warning.startsWith('unchecked'))).toEqual([]);
  const libdefsOf = (each) =>
    Object.entries(contents(each)).filter(([file]) => !file.endsWith('.new'));
  expect(libdefsOf(copy)).toEqual(libdefsOf(root));
}

test('a package that is added after a conversion brought its types along', async () => {
  const root = await withFlow(depend(project(), ['queue']));
  await run(root);
  await run(depend(root, ['queue', 'emitter']));
  const use =
    "import {Queue} from 'queue'; import {Emitter} from 'emitter'; new Queue() as Emitter;";
  expect(await errorsIn(root, use)).toEqual([]);
  await expectSameBytes(root, ['queue', 'emitter']);
});

test('a bump of a package whose types a conversion brought along', async () => {
  const root = await withFlow(depend(project(), ['queue']));
  await run(root);
  depend(root, ['queue'], { mark: 7 });
  await expect(run(root, { frozen: true })).rejects.toMatchObject({
    mend: expect.stringContaining('queue_v1.x.x.js was made from other types of emitter'),
  });
  expect((await run(root)).changed).toBe(true);
  expect(await errorsIn(root, "import {Queue} from 'queue'; new Queue().on('a') as 7;")).toEqual(
    [],
  );
  await expectSameBytes(root, ['queue'], { mark: 7 });
});

test('removing a package by name rebuilds the conversion that imported it', async () => {
  const root = await withFlow(depend(project(), ['queue', 'emitter']));
  await run(root);
  await run(root, { command: 'uninstall', names: [{ name: 'emitter' }] });
  expect([libdefs(root), await errorsIn(root)]).toEqual([['npm/queue_v1.x.x.js'], []]);
});

test('a large package that two conversions build on is converted once, while both do', async () => {
  const names = ['parser', 'printer'];
  const root = await withFlow(depend(project(), names, { manager: 'pnpm' }));
  const { items } = await run(root);
  expect(items).toContainEqual(
    expect.objectContaining({ name: 'tree', types: 'converted', neededBy: 'parser' }),
  );
  const declaring = Object.entries(contents(root)).filter(([, text]) => /class Leaf/.test(text));
  expect(declaring.map(([file]) => file)).toEqual(['flow-typed/npm/tree_v1.x.x.js']);
  const use = "import {parse} from 'parser'; import {print} from 'printer';";
  expect(await errorsIn(root, `${use} print(parse());`)).toEqual([]);
  expect(await errorsIn(root, `${use} parse().sise;`)).toHaveLength(1);
  await expectSameBytes(root, names, { manager: 'npm' });

  expect((await run(root, { command: 'update', names: [{ name: 'parser' }] })).changed).toBe(false);
  layOut(root, {}, [], 'npm');
  expect((await run(root)).changed).toBe(false);

  await run(depend(root, ['parser']));
  expect([libdefs(root), await errorsIn(root)]).toEqual([['npm/parser_v1.x.x.js'], []]);
});

test('a hoisted package is no input', async () => {
  const names = ['cookie', 'engine', 'queue', 'sloppy'];
  const [npm, pnpm] = ['npm', 'pnpm'].map((manager) => depend(project(), names, { manager }));
  for (const root of [npm, pnpm]) await run(root);
  expect(contents(npm)).toEqual(contents(pnpm));
  expect(libdefs(npm)).toContain('npm/cookie_vx.x.x.js');
  await run(depend(pnpm, [...names, '@types/cookie'], { manager: 'pnpm' }), { command: 'update' });
  expect(libdefs(pnpm)).toContain('npm/cookie_v1.x.x.js');
});

test('a new environment converts nothing again that does not use it, nor does a lost cache', async () => {
  const root = await withFlow(depend(project(), ['queue', 'ping', 'pong']));
  const said = [];
  const listening = () => ({ ...freshContext(), progress: (message) => said.push(message) });
  const context = listening();
  await run(root, {}, context);
  expect(said.splice(0).filter((message) => message.startsWith('Converting'))).toHaveLength(3);
  await run(write(root, { 'flow-typed.config.json': { env: ['intl'] } }), {}, context);
  await run(root, { frozen: true }, listening());
  expect(said).toEqual([]);
});

test('an edit of the user’s own libdef leaves the lock alone', async () => {
  const root = await withFlow(
    depend(project({}, { 'flow-typed/own.js': 'declare var a: 1;' }), ['queue']),
  );
  await run(root);
  const before = lockOf(root);
  write(root, { 'flow-typed/own.js': 'declare var a: 2;' });
  for (const frozen of [true, false]) expect((await run(root, { frozen })).changed).toBe(false);
  expect(lockOf(root)).toEqual(before);
});

const NAMES = Object.keys(packagesWith());
const manager = fc.constantFrom('npm', 'pnpm');
const operation = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ type: fc.constant('toggle'), name: fc.constantFrom(...NAMES) }),
  },
  fc.record({ type: fc.constant('bump'), mark: fc.nat(2) }),
  fc.record({ type: fc.constant('manager'), manager }),
  fc.record({ type: fc.constant('edit'), file: fc.nat() }),
  fc.record({ type: fc.constantFrom('lose-cache', 'update') }),
);

async function play(operations, elsewhere, hasFlow) {
  const [names, layout] = [new Set(['queue', 'ping']), { manager: 'npm', mark: 0 }];
  const root = depend(project(), [...names]);
  if (hasFlow) await withFlow(root);
  let context = freshContext();
  await run(root, {}, context);
  for (const [index, step] of operations.entries()) {
    if (step.type === 'toggle' && !names.delete(step.name)) names.add(step.name);
    if (step.type === 'bump') layout.mark = step.mark;
    if (step.type === 'manager') layout.manager = step.manager;
    if (step.type === 'lose-cache') context = freshContext();
    const files = libdefs(root).filter((file) => file.endsWith('.js'));
    if (step.type === 'edit' && files.length > 0)
      edit(
        root,
        `flow-typed/${files[step.file % files.length]}`,
        (text) => `${text}/* edit ${index} */\n`,
      );
    depend(root, [...names], layout);
    await run(root, { command: step.type === 'update' ? 'update' : 'install' }, context);
  }
  await expectSameBytes(root, [...names], { ...layout, manager: elsewhere }, hasFlow);
}

// Flow takes most of the time, so it has fewer runs.
test.each([
  [false, 16],
  [true, 3],
])(
  'whatever happened, a fresh checkout gets the same bytes (with Flow: %s)',
  async (hasFlow, runs) => {
    const operations = fc.array(operation, { minLength: 3, maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(operations, manager, (steps, elsewhere) => play(steps, elsewhere, hasFlow)),
      { seed: 20261224, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) },
    );
  },
);
