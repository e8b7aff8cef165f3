import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blame } from '../../core/install/keep-green/blame.ts';
import { findCulprits } from '../../core/install/keep-green/find-culprits.ts';
import { harmsIn } from '../../core/install/keep-green/project-check.ts';
import { sign } from '../../core/install/signature.ts';
import { libdef, report, succeed } from '../support/cli.ts';
import { contents } from '../support/folders.ts';
import {
  errorsOfProject,
  installed,
  libdefs,
  project,
  withFlow,
  withFlowBehind,
} from '../support/project.ts';

const STUB = {
  'flow-typed/npm/ms_vx.x.x.js': sign(
    '<<STUB>>/ms_v^2/flow_v0.200.0',
    "declare module 'ms' { declare module.exports: any; }\n",
  ),
};

const shop = () =>
  project(
    { ms: '2', clsx: '2', uuid: '9', redux: '4' },
    {
      ...STUB,
      ...Object.assign(
        installed('ms', '2.1.3'),
        installed('clsx', '2.0.0'),
        installed('uuid', '9.0.0'),
        installed('redux', '4.2.1'),
      ),
      'old.js': '// @flow\nexport const a: string = 1;',
      'direct.js': "// @flow\nimport ms from 'ms'; import clsx from 'clsx';\nms(true); clsx('a');",
      // This error stands in a file that imports no package.
      'passes-on.js': "// @flow\nexport {validate} from 'uuid';",
      'indirect.js': "// @flow\nimport {validate} from './passes-on'; validate('') as string;",
    },
  );

test('it holds the packages that bring new errors, until they are released', async () => {
  const root = await withFlow(shop());
  const { stdout } = await succeed(root, 'update --keep-green');
  expect(stdout).toMatch(
    /! ms 2.1.3 +held at what it had: 1 new error\n +direct.js:3: Cannot call/,
  );
  expect(stdout).toMatch(/! uuid 9.0.0 +held at what it had: 1 new error\n +indirect.js:2/);
  expect(libdefs(root)).toEqual(['npm/clsx_v2.x.x.js', 'npm/ms_vx.x.x.js', 'npm/redux_v4.x.x.js']);
  expect([contents(root), await errorsOfProject(root)]).toMatchObject([STUB, ['old.js:2']]);

  for (const command of ['install --frozen', 'update', 'update clsx'])
    expect((await report(root, command)).changed).toBe(false);
  expect((await report(root, 'update ms --keep-green')).changed).toBe(false);
  await succeed(root, 'update uuid');
  expect(await errorsOfProject(root)).toEqual(['indirect.js:2', 'old.js:2']);
  expect((await report(root, 'update')).of.ms.held).toBe('1 new error');
});

test.skipIf(process.platform === 'win32')('it holds a package with which Flow fails', async () => {
  const root = await withFlowBehind(
    shop(),
    '[ -f old.js ] && [ -f flow-typed/npm/redux_v4.x.x.js ] && exit 110',
  );
  const { of } = await report(root, 'update --keep-green');
  expect([of.redux.held, of.clsx.action]).toEqual([
    expect.stringContaining('Flow fails with it'),
    'add',
  ]);
});

test.skipIf(process.platform === 'win32')(
  'killed while it tries a plan, it is taken back by the next run',
  async () => {
    const root = await withFlowBehind(shop(), '[ $runs = 2 ] && kill -9 $PPID');
    const before = contents(root);
    expect((await libdef(root, 'update --keep-green')).status).toBe(null);
    expect(fs.existsSync(path.join(root, 'flow-typed/npm/ms_v2.x.x.js'))).toBe(true);
    await libdef(root, 'install --frozen');
    expect(contents(root)).toEqual(before);
  },
);

test('it needs the project’s Flow, and a real run', async () => {
  expect((await libdef(shop(), 'update --keep-green')).stderr).toContain('needs Flow');
  expect((await libdef(shop(), 'update --keep-green --dry-run')).status).toBe(2);
});

test('tracing many harms among many packages takes few runs', async () => {
  const suspects = Array.from({ length: 200 }, (_, n) => ({
    key: String(n),
    files: [],
    importers: new Set(),
    bytes: 0,
  }));
  const culprits = ['3', '77', '78', '150', '199'];
  const harmsWithout = (keys) =>
    culprits.filter((key) => !keys.includes(key)).map((key) => ({ key }));
  let runs = 0;
  const blamed = await blame(
    harmsWithout([]),
    suspects,
    async (keys) => (runs++, harmsWithout(keys)),
  );
  expect([...blamed].map(([key, [harm]]) => [key, harm.key])).toEqual(
    culprits.map((key) => [key, key]),
  );
  expect(runs).toBeLessThanOrEqual(8);
});

test('whatever libdef an error names, just the packages that bring harm are held', async () => {
  const name = fc.integer({ min: 0, max: 19 }).map(String);
  const errors = fc.uniqueArray(fc.record({ cause: name, named: fc.option(name) }), {
    maxLength: 4,
    selector: ({ cause }) => cause,
  });
  const suspects = Array.from({ length: 20 }, (_, n) => ({
    key: String(n),
    files: [`${n}.js`],
    importers: new Set(),
    bytes: n,
  }));
  const holdsTheCauses = async (all) => {
    const harms = all.map(({ cause, named }, index) => ({
      key: `${cause} ${index}`,
      cause,
      error: { file: 'app.js', references: [{ file: `${named}.js` }] },
    }));
    const culprits = await findCulprits(async (held) => ({
      suspects: suspects.filter(({ key }) => !held.has(key)),
      harms: harms.filter(({ cause }) => !held.has(cause)),
    }));
    expect(new Set(culprits.keys())).toEqual(new Set(all.map(({ cause }) => cause)));
  };
  await fc.assert(fc.asyncProperty(errors, holdsTheCauses), { seed: 1, numRuns: 2000 });
});

test('a package is not held for being imported beside another’s error', async () => {
  const suspects = ['jest', 'ms'].map((key) => ({
    key,
    files: [`${key}.js`],
    importers: new Set(key === 'ms' ? ['app.js'] : []),
    bytes: 0,
  }));
  const harms = [[{ file: 'jest.js' }], []].map((references, index) => ({
    key: String(index),
    error: { file: 'app.js', references },
  }));
  const culprits = await findCulprits(async (held) => ({
    suspects: suspects.filter(({ key }) => !held.has(key)),
    harms: held.has('jest') ? [] : harms,
  }));
  expect([...culprits.keys()]).toEqual(['jest']);
});

test('two packages that each bring the same error are both held', async () => {
  const suspects = ['a', 'b', 'c'].map((key) => ({
    key,
    files: [],
    importers: new Set(),
    bytes: 0,
  }));
  const culprits = await findCulprits(async (held) => ({
    suspects: suspects.filter(({ key }) => !held.has(key)),
    harms: held.has('a') && held.has('c') ? [] : [{ key: 'one error' }],
  }));
  expect([...culprits.keys()].sort()).toEqual(['a', 'c']);
});

test('a large slowdown is a harm, and a small one is not', () => {
  const check = (seconds) => ({ errors: new Map(), seconds });
  expect([24, 132].map((seconds) => harmsIn(check(seconds), check(21)).length)).toEqual([0, 1]);
});
