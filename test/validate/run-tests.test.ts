import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';

import { libdef } from '../support/cli.ts';
import { realFlow } from '../support/flow.ts';
import { folder, write } from '../support/folders.ts';
import { commitAll, git } from '../support/programs.ts';
import { definition, RELEASE } from '../support/project.ts';

const declaring = (name, more = '') => `declare module '${name}' {
  declare export function pad<T extends {readonly size: number, ...}>(options: T): unknown;
  ${more}
}
`;
const using = (name, more = '') => `import {pad} from '${name}';
pad({size: 1}) as unknown;
// $FlowExpectedError[incompatible-type]
pad({size: '1'});
${more}
`;

/** A good definition, but for what is passed in. */
function planted(name, { text = declaring(name), test: code = using(name), config } = {}) {
  return definition(`${name}_v1.x.x`, text, {
    'test_use.js': code,
    ...(config && { 'config.json': config }),
  });
}

async function runTests(root, flags = '', env = {}) {
  const { status, stdout } = await libdef(
    root,
    `run-tests --json --flow ${RELEASE} ${flags}`.trim(),
    env,
  );
  const report = JSON.parse(stdout);
  const found = report.problems.map(
    ({ file, line, code }) => `${file.replace(/^npm\/(.*?)_v1.*\//, '$1 ')}:${line ?? ''} ${code}`,
  );
  return {
    ...report,
    status,
    found,
    names: report.definitions.map((row) => row.definition.replace(/_v1.*/, '')),
  };
}

test('a good definition passes on the oldest dialect and the newest, in either style of test', async () => {
  const styled = `import {describe, it} from 'flow-typed-test';
import {pad} from 'styled';
describe('pad', () => {
  it('wants a number', () => {
    // $FlowExpectedError[incompatible-call]
    pad({size: '1'});
  });
});`;
  const root = folder({
    ...planted('good', { text: declaring('good', 'declare export class A {get b(): 1}') }),
    ...planted('styled', { test: styled }),
  });
  const { status, stdout } = await libdef(root, 'run-tests --flow 0.230.0,0.332.0');
  expect(stdout).toMatchInlineSnapshot(`
    "               0.230.0  0.332.0
    good_v1.x.x    ✓        ✓
    styled_v1.x.x  ✓        ✓

    2 passed, 0 failed
    "
  `);
  expect(status).toBe(0);
});

test('each fault is caught in one run, and laid at the right door', async () => {
  const root = folder({
    ...planted('good'),
    ...planted('in-libdef', { text: declaring('in-libdef', 'declare export const a: Nope;') }),
    ...planted('in-test', { test: using('in-test', 'pad();') }),
    ...planted('noflow', { test: `// @noflow\n${using('noflow', '1 as string;')}` }),
    ...planted('silent', {
      test: using('silent', '// $FlowExpectedError[incompatible-type]\npad({size: 2});'),
    }),
    ...planted('other-code', {
      test: using('other-code', '// $FlowExpectedError[incompatible-type]\nnope;'),
    }),
    ...planted('suppressed', {
      text: declaring(
        'suppressed',
        '// $FlowFixMe[cannot-resolve-name]\ndeclare export const a: Nope;',
      ),
    }),
    ...planted('misnamed', { text: declaring('other') }),
    ...planted('unparsable', { text: declaring('unparsable', 'declare export const;') }),
    ...planted('lender', {
      text: `${declaring('lender')}declare type Lent = 1;`,
      config: { globals: ['Lent'] },
    }),
    ...planted('borrower', { text: declaring('borrower', 'declare export const a: Lent;') }),
    ...planted('importer', { test: using('importer', "import 'good';") }),
    ...planted('dependent', {
      test: using('dependent', "import 'good'; 1 as Lent;"),
      config: { deps: { good: ['v1.x.x'], lender: ['v1.x.x'] } },
    }),
    ...planted('no-env', { test: using('no-env', 'Intl.Locale;') }),
    ...planted('with-env', {
      test: using('with-env', 'Intl.Locale;'),
      config: { envDeps: ['intl'] },
    }),
  });
  const { status, found } = await runTests(root);
  expect(found).toMatchInlineSnapshot(`
    [
      "borrower borrower_v1.x.x.js:3 cannot-resolve-name",
      "importer test_use.js:5 cannot-resolve-module",
      "in-libdef in-libdef_v1.x.x.js:3 cannot-resolve-name",
      "in-test test_use.js:5 incompatible-type",
      "misnamed misnamed_v1.x.x.js:1 undeclared-package",
      "no-env test_use.js:5 cannot-resolve-name",
      "noflow test_use.js:6 incompatible-type",
      "other-code test_use.js:5 missing-error",
      "other-code test_use.js:6 cannot-resolve-name",
      "silent test_use.js:5 missing-error",
      "suppressed suppressed_v1.x.x.js:4 cannot-resolve-name",
      "unparsable unparsable_v1.x.x.js:3 syntax",
    ]
  `);
  expect(status).toBe(1);
});

test('majors of one package are each judged by their own types, and in their own name', async () => {
  const later = `const {later} = require('pad');\nimport {absent} from 'pad';`;
  const root = folder({
    ...planted('pad', { test: using('pad', later) }),
    ...definition(
      'pad_v2.x.x',
      declaring('pad', 'declare export const later: 1; declare export const absent: 1;'),
      { 'test_use.js': using('pad', later) },
    ),
  });
  const { found, problems } = await runTests(root);
  expect(found).toEqual(['pad test_use.js:5 prop-missing', 'pad test_use.js:6 missing-export']);
  expect(problems[1].message).toContain('in `pad`');
});

test('a libdef must hold with each version that its deps accept', async () => {
  const text = declaring(
    'user',
    "import type {Later} from 'base'; declare export const later: Later;",
  );
  const root = folder({
    ...planted('user', { text, config: { deps: { base: ['v1.x.x', 'v2.x.x'] } } }),
    ...planted('base'),
    ...definition('base_v2.x.x', declaring('base', 'declare export type Later = 1;')),
  });
  const { problems } = await runTests(root, 'user');
  expect(problems).toMatchObject([
    { code: 'missing-export', line: 3, mend: expect.stringContaining('base_v1.x.x') },
  ]);
});

test('a failure shows the line as it was written, the releases, and an annotation on GitHub', async () => {
  const text = declaring('late', 'declare export const body: ReadonlyArray<Buffer>;');
  const { stdout } = await libdef(
    folder(planted('late', { text })),
    'run-tests --flow 0.261.0,0.280.0,0.332.0',
    { GITHUB_ACTIONS: 'true' },
  );
  expect(stdout).toMatchInlineSnapshot(`
    "✗ npm/late_v1.x.x/flow_v0.230.x-/late_v1.x.x.js:3
      3 |   declare export const body: ReadonlyArray<Buffer>;
      Cannot resolve name \`Buffer\`. [cannot-resolve-name]
      on Flow 0.280.0, 0.332.0

    ::error file=npm/late_v1.x.x/flow_v0.230.x-/late_v1.x.x.js,line=3,title=cannot-resolve-name::Cannot resolve name \`Buffer\`. [cannot-resolve-name] (Flow 0.280.0, 0.332.0)
                 0.261.0  0.280.0  0.332.0
    late_v1.x.x  ✓        ✗        ✗

    0 passed, 1 failed
    "
  `);
});

test.each([
  ['flow-crash', 'exit 110'],
  ['flow-hang', 'sleep 100'],
])('%s is traced to its definition', async (code, fault) => {
  // The real Flow, but for projects that hold one definition.
  const script = `#!/bin/sh\nif grep -rqs fatal flow-typed; then ${fault}; fi\nexec '${(await realFlow(RELEASE)).binary}' "$@"\n`;
  const cache = folder({ [`flow/${RELEASE}/flow`]: script });
  fs.chmodSync(path.join(cache, 'flow', RELEASE, 'flow'), 0o755);
  const root = folder({ ...planted('fatal'), ...planted('good') });
  expect((await runTests(root, '--timeout 6', { LIBDEF_CACHE_DIR: cache })).found).toEqual([
    `fatal fatal_v1.x.x.js: ${code}`,
  ]);
});

test('a verdict is cached until the definition, a test or a dependency changes', async () => {
  const root = folder({
    ...planted('base'),
    ...planted('user', { config: { deps: { base: ['v1.x.x'] } } }),
    ...planted('apart'),
  });
  const cachedAfter = async (files) => (await runTests(write(root, files))).cached;
  expect(await cachedAfter({})).toBe(0);
  expect(await cachedAfter({})).toBe(3);
  expect(await cachedAfter(planted('apart', { test: using('apart', '// more') }))).toBe(2);
  expect(await cachedAfter(planted('base', { text: declaring('base', '// more') }))).toBe(1);
});

describe('choosing definitions', () => {
  const files = {
    ...planted('a'),
    ...planted('b', { config: { deps: { a: ['v1.x.x'] } } }),
    ...planted('c', { config: { deps: { b: ['v1.x.x'] } } }),
    ...planted('d'),
  };

  test('--onlyChanged takes what differs from the base, and what depends on it', async () => {
    const root = await commitAll(folder(files));
    await git(root, 'switch', '-c', 'topic');
    expect((await runTests(root, '--only-changed')).names).toEqual([]);
    write(root, planted('a', { text: declaring('a', '// changed') }));
    await git(root, 'commit', '-am', 'change');
    expect((await runTests(write(root, planted('new')), '--onlyChanged')).names).toEqual([
      'a',
      'b',
      'c',
      'new',
    ]);
  });

  test('shards share all of them out', async () => {
    const root = folder(files);
    const shards = [];
    for (const index of [1, 2, 3]) shards.push((await runTests(root, `--shard ${index}/3`)).names);
    expect(shards.flat().sort()).toEqual(['a', 'b', 'c', 'd']);
    expect((await libdef(root, 'run-tests --shard 4/3')).status).toBe(2);
  });

  test('a name that is not there fails', async () => {
    expect(await libdef(folder(files), 'run-tests e')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no definition e'),
    });
  });
});
