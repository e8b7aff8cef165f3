import { expect, test } from 'vitest';
import { choose } from '../../core/install/choose/choose.ts';
import { Failures } from '../../core/install/choose/failures.ts';
import { intentOf } from '../../core/install/intent.ts';
import { asInstalled } from '../../core/install/inventory.ts';
import { integrityOf } from '../../core/install/lock.ts';
import { previousByName } from '../../core/install/previous.ts';
import { headerOf, sign } from '../../core/install/signature.ts';
import { Catalog } from '../../core/sources/catalog.ts';

// Choosing needs no disk: the project, the sources and the packages are all given here.

const FLOW = '0.332.0';

function source(origin, labels, asked = []) {
  const definitions = Object.entries(labels).map(([label, more]) => {
    const [name, version] = label.split('_');
    const id = { kind: 'npm', name, version, flowRange: 'flow_all' };
    return { ...id, origin, revision: `libdef-${origin}`, deps: {}, envDeps: [], ...more };
  });
  const find = async (kind, name) =>
    definitions.filter((each) => each.kind === kind && each.name === name);
  return {
    origin,
    open: async () => (asked.push(origin), { find, list: async () => definitions }),
  };
}

/** `packages` maps each dependency to `flow`, `typescript` or nothing, for the types that it has. */
function contextOf({
  packages = {},
  sources = [],
  files = {},
  entries = {},
  request = {},
  ...more
}) {
  const dependencies = new Map(
    Object.entries(packages).map(([name, ships]) => [
      name,
      {
        name,
        version: '1.2.0',
        sections: ['prod'],
        installed: { version: '1.2.0', ships },
        ...more.dependency,
      },
    ]),
  );
  const project = {
    dependencies,
    config: {},
    flow: { version: FLOW },
    imports: {
      hasCode: more.imported !== undefined,
      packages: new Map(more.imported?.map((name) => [name, { modules: new Map() }])),
    },
    implied: { packages: new Map(), environments: new Map(), imports: new Map() },
    flowconfig: { declarationFolders: [], option: () => [] },
    isIgnored: () => false,
    packages: { find: async () => undefined },
  };
  const inventory = {
    installed: Object.entries(files).map((file) => asInstalled(...file)),
    others: new Map(),
    overrides: [],
  };
  const lock = { lockVersion: 2, files: entries };
  return {
    project,
    inventory,
    lock,
    intent: intentOf({ command: 'install', names: [], ...request }),
    catalog: new Catalog(sources),
    previous: previousByName(lock, inventory, project),
    ownModules: new Set(more.own),
    types: {
      shipsFlow: ({ installed }) => installed?.ships === 'flow',
      contentsOf: () => ({ dependencies: [], imports: {} }),
      sizeOf: ({ name }) => more.sizes?.[name] ?? 1,
      typeScriptVersion: async ({ installed }) =>
        installed.ships === 'typescript' ? '1.2.0' : undefined,
    },
    placeOf: (path) => path,
    failures: new Failures(),
    warn() {},
  };
}

const describe = ({ kind, reason, definition }) =>
  reason ?? (kind === 'definition' ? definition.origin : kind);

/** What `name` gets when one candidate after the other fails. */
async function candidatesOf(name, setting) {
  const context = contextOf(setting);
  const tried = [];
  for (;;) {
    const { candidate } = (await choose(context)).get(`npm ${name}`);
    tried.push(describe(candidate));
    if (['none', 'stub', 'kept'].includes(candidate.kind)) return tried;
    context.failures.add(candidate.id, { failure: 'unusable', reason: 'no' });
  }
}

const sources = [
  source('team', { 'pad_v1.x.x': {}, 'pad_v2.x.x': {} }),
  source('bundled', { 'pad_v1.x.x': {} }),
];

function lockedAs(path, entry, revision = entry.revision) {
  const text = sign(`${revision}/pad/flow_all`, '');
  const hashes = { signature: headerOf(text).signature, integrity: integrityOf(text) };
  return { files: { [path]: text }, entries: { [path]: { flow: FLOW, ...entry, ...hashes } } };
}
const lockedStub = lockedAs('npm/pad_vx.x.x.js', {
  type: 'stub',
  revision: '<<STUB>>',
  packageVersion: 'v1.x.x',
});
const lockedDefinition = lockedAs('npm/pad_v1.x.x.js', {
  type: 'definition',
  origin: 'old',
  revision: 'libdef-old',
});
const theirs = { files: { 'npm/pad_v1.x.x.js': sign('c6154227d1/pad_v1.x.x/flow_all', '') } };
const update = { request: { command: 'update' } };

test.each([
  ['TypeScript types', {}, ['team', 'bundled', 'conversion', 'stub']],
  ['Flow types', { packages: { pad: 'flow' } }, ['team', 'bundled', 'ships-flow']],
  ['no types', { packages: { pad: '' }, sources: [] }, ['stub']],
  ['a dev dependency', { dependency: { sections: ['dev'] }, sources: [] }, ['stub']],
  [
    'an imported dev dependency',
    { dependency: { sections: ['dev'] }, imported: ['pad'], sources: [] },
    ['conversion', 'stub'],
  ],
  [
    'large types that nothing imports',
    { imported: [], sizes: { pad: 1e6 }, sources: [] },
    ['stub'],
  ],
  [
    'large types that are imported',
    { imported: ['pad'], sizes: { pad: 1e6 }, sources: [] },
    ['conversion', 'stub'],
  ],
  ['--skip', { request: { skip: true } }, ['team', 'bundled', 'skipped']],
  ['a libdef of the user’s', { own: ['pad'] }, ['own-libdef']],
  ['a locked stub', lockedStub, ['stub']],
  [
    'a locked stub, in an update',
    { ...lockedStub, ...update },
    ['team', 'bundled', 'conversion', 'stub'],
  ],
  ['a locked definition', lockedDefinition, ['old', 'kept']],
  [
    'a definition from a one-off source, in an update',
    { ...lockedDefinition, ...update },
    ['team', 'bundled', 'old', 'kept'],
  ],
  ['flow-typed’s file', { ...theirs, sources: [] }, ['adopted', 'adopted', 'conversion', 'stub']],
  ['create-stub', { request: { command: 'create-stub', names: [{ name: 'pad' }] } }, ['stub']],
  [
    'uninstall',
    { ...lockedStub, request: { command: 'uninstall', names: [{ name: 'pad' }] } },
    ['not-needed'],
  ],
])('the candidates, in order: %s', async (_, setting, expected) => {
  expect(
    await candidatesOf('pad', { packages: { pad: 'typescript' }, sources, ...setting }),
  ).toEqual(expected);
});

test('a name that was typed fails with the reasons when its candidates run out', async () => {
  const request = { names: [{ name: 'pad', range: '2' }] };
  await expect(candidatesOf('pad', { sources, request })).rejects.toMatchObject({
    code: 'not-found',
    mend: expect.stringContaining('2.x.x (no)'),
  });
});

test('a source is not asked until its turn, nor for a file that is in place', async () => {
  const asked = [];
  const lazy = ['old', 'second'].map((origin) => source(origin, { 'pad_v1.x.x': {} }, asked));
  await choose(contextOf({ packages: { pad: '' }, sources: lazy, ...lockedDefinition }));
  expect(asked).toEqual([]);
  await choose(contextOf({ packages: { pad: '' }, sources: lazy }));
  expect(asked).toEqual(['old']);
});

test('what a definition needs comes and goes with it', async () => {
  const needy = source('team', {
    'pad_v1.x.x': { deps: { ink: ['v3.x.x'] } },
    'ink_v3.x.x': {},
    'ink_v4.x.x': {},
  });
  const context = contextOf({ packages: { pad: '' }, sources: [needy] });
  const choices = await choose(context);
  expect(choices.get('npm ink')).toMatchObject({
    neededBy: 'pad',
    candidate: { path: 'npm/ink_v3.x.x.js' },
  });
  context.failures.add(choices.get('npm pad').candidate.id, { failure: 'unusable', reason: 'no' });
  expect([...(await choose(context)).keys()]).toEqual(['npm pad']);
});

test.each([
  [{ a: 400_000, b: 1, huge: 1e6 }, ['conversion', 'conversion', 'stub']],
  [{ a: 400_000, b: 400_000, huge: 1e6 }, ['stub', 'stub', 'stub']],
])(
  'packages that nothing imports are converted if the small ones fit the budget together (%#)',
  async (sizes, kinds) => {
    const packages = Object.fromEntries(Object.keys(sizes).map((name) => [name, 'typescript']));
    const choices = await choose(contextOf({ packages, sizes, imported: [] }));
    expect([...choices.values()].map(({ candidate }) => candidate.kind)).toEqual(kinds);
  },
);
