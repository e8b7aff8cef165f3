import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { eventually, executablePath, openPage } from '../support/browser.ts';
import { libdef, report, succeed } from '../support/cli.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';
import { errorsOfProject, installed, lockOf, project, read, RELEASE } from '../support/project.ts';
import { remove, withFlow } from '../support/project.ts';
import { fileServer, money, serve } from '../support/registry.ts';

const TYPES = `export declare function parse(text: string): number;
export declare function format(value: number): string;
`;
const lib = (version = '1.2.0') =>
  installed('lib', version, { 'index.d.ts': TYPES }, { types: 'index.d.ts' });
const onDisk = path.join(folder(lib()), 'node_modules/lib');
const inLib = (...lines) => `declare module 'lib' {\n  ${lines.join('\n  ')}\n}\n`;
const parsing = (type) => `declare export function parse(text: ${type}): number;`;
const REASON = 'parse() takes <null> too.';
const TEST = `import { parse } from 'lib';
parse(null);
// $FlowExpectedError[incompatible-type]
parse(1);
`;

function override(text = inLib(parsing('string | null')), config = {}, label = 'lib_v1.x.x') {
  return {
    [`overrides/${label}/lib.override.flow`]: text,
    [`overrides/${label}/test_lib.js`]: TEST,
    [`overrides/${label}/config.json`]: {
      reason: REASON,
      with: { lib: `file:${onDisk}` },
      ...config,
    },
  };
}

/** Line 3 needs the override, line 4 a later revision of it. */
function user(source, files = {}) {
  const app =
    "// @flow\nimport { parse, format } from 'lib';\nparse(null);\nparse(1);\nformat('');";
  const config = { 'flow-typed.config.json': { sources: [source] } };
  return withFlow(project({ lib: '1' }, { ...lib(), ...config, 'app.js': app, ...files }));
}

const later = override(inLib(parsing('string | null | number')));
const json = async (cwd, args) => JSON.parse((await libdef(cwd, `${args} --json`)).stdout);
const placesOf = ({ problems }) =>
  problems.map(({ code, file, line }) =>
    [code, path.basename(file), line].filter(Boolean).join(' '),
  );

async function expectSameOnFreshCheckout(root) {
  const before = contents(root);
  remove(root, 'flow-typed/npm');
  const { warnings } = await report(root, 'install --frozen', { LIBDEF_CACHE_DIR: freshCache() });
  expect([warnings, contents(root)]).toEqual([[], before]);
}

describe('an override in a source', () => {
  test('corrects a conversion, is named by `status`, and comes before the user’s own', async () => {
    const both = inLib(
      parsing('string | null'),
      'declare export function format(value: string): string;',
    );
    const root = await user(folder(override(both)));
    expect((await succeed(root, 'install')).stdout).toMatch(/lib 1.2.0 .*with an override from/);
    expect(await errorsOfProject(root)).toEqual(['app.js:4']);
    expect((await succeed(root, 'status lib')).stdout).toContain(`overrides/lib_v1.x.x: ${REASON}`);

    write(root, { 'flow-typed/overrides/lib.override.flow': inLib(parsing('number')) });
    await succeed(root, 'install');
    expect(await errorsOfProject(root)).toEqual(['app.js:3']);
    await expectSameOnFreshCheckout(root);
  });

  test('is for its range of versions, and reaches a locked file by `update`', async () => {
    const source = folder(money());
    const root = await user(source);
    await succeed(root, 'install');
    write(source, override(undefined, { versions: '<1.3.0' }));
    expect((await report(root, 'install --frozen')).changed).toBe(false);
    expect((await libdef(root, 'status')).stdout).toContain('lib could have an override from');
    await succeed(root, 'update');
    expect(await errorsOfProject(root)).toEqual(['app.js:4', 'app.js:5']);

    write(root, lib('1.3.0'));
    expect((await report(root, 'install')).of.lib).not.toHaveProperty('overrideFrom');
    expect(await errorsOfProject(root)).toEqual(['app.js:3', 'app.js:4', 'app.js:5']);
  });

  test('corrects a bundled definition, and says once what no longer applies', async () => {
    const text = `declare module 'uuid' {
      declare export function validate(value: string, strict: boolean): boolean;
      /* @replace */ declare export function gone(): void;
    }`;
    const source = folder({ 'overrides/uuid_v8-9/uuid.override.flow': text });
    const app = "// @flow\nimport { validate } from 'uuid';\nvalidate('', true);\nvalidate('');";
    const root = await withFlow(
      project({ uuid: '9' }, { 'flow-typed.config.json': { sources: [source] }, 'app.js': app }),
    );
    expect((await report(root, 'install')).warnings).toEqual([
      expect.stringMatching(/^overrides\/uuid_v9.x.x:3 in .*there is no gone/),
    ]);
    expect(await errorsOfProject(root)).toEqual(['app.js:4']);
    expect(await report(root, 'install')).toMatchObject({ changed: false, warnings: [] });
    expect((await succeed(root, 'status')).stdout).toContain('with part of an override');
  });

  test('stays at its commit in git; a folder that has moved on fails `--frozen`', async () => {
    const source = folder(override());
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
        cwd: source,
      });
    const commit = () => git('add', '.') && git('commit', '-qm', 'Change the override');
    git('init', '-q');
    commit();
    const [fromGit, fromFolder] = [await user(`git+file://${source}`), await user(source)];
    for (const root of [fromGit, fromFolder]) await succeed(root, 'install');
    write(source, later);
    commit();
    await expectSameOnFreshCheckout(fromGit);

    remove(fromFolder, 'flow-typed/npm');
    const frozen = await libdef(fromFolder, 'install --frozen', { LIBDEF_CACHE_DIR: freshCache() });
    expect([frozen.status, frozen.stderr]).toEqual([
      1,
      expect.stringContaining('can no longer be had'),
    ]);
  });
});

describe('a registry with an override', () => {
  const out = folder();
  const build = (files) =>
    succeed(folder(files), ['registry', 'build', '.', '--out', out, '--flow', RELEASE]);
  beforeAll(async () => {
    expect((await build({ ...money(), ...override() })).stdout).toContain(
      '1 definition, 1 override',
    );
  });

  test('is still format 1, with nothing new where libdef 0.1.0 looks', () => {
    const index = JSON.parse(read(out, 'index/npm/lib.json'));
    expect(index).toMatchObject({ format: 1, definitions: [], overrides: [{ reason: REASON }] });
    expect(JSON.parse(read(out, 'search.json')).definitions.map(({ name }) => name)).toEqual([
      '@acme/money',
    ]);
  });

  test.skipIf(!executablePath)('shows it on its pages', async () => {
    const { url } = await serve([out]);
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const page = await openPage(browser, url, 'index.html');
    await page.keyboard.type('lib');
    await eventually(() => page.locator('.results a').allInnerTexts()).toEqual([
      expect.stringMatching(/lib\s+override for 1.x/),
    ]);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${url}/package/lib.html`);
    const article = page.getByRole('article', { name: 'Override for 1.x' });
    expect(await article.innerText()).toContain(REASON);
    expect(await article.locator('pre').innerText()).toBe(inLib(parsing('string | null')).trim());
    await eventually(() => page.locator('.command code').innerText()).toBe(
      `libdef install lib --source ${url}`,
    );
  });

  test('serves it in one request for the index, also as a snapshot, and keeps the locked revision', async () => {
    const { url, requests } = await fileServer(out);
    const roots = [await user(url), await user(`${url}/snapshot.tar.gz`), await user(out)];
    for (const root of roots) await succeed(root, 'install');
    expect(requests.filter((request) => request.url === '/index/npm/lib.json')).toHaveLength(1);
    const [root] = roots;
    const file = 'flow-typed/npm/lib_v1.x.x.js';
    for (const other of roots) expect(read(other, file)).toBe(read(root, file));
    requests.length = 0;
    await succeed(root, 'install');
    expect(requests).toEqual([]);

    await build({ ...later, 'overrides/lib_v1.x.x/test_lib.js': TEST.replace('(1)', '({})') });
    await expectSameOnFreshCheckout(root);
    const pinned = () => lockOf(root).files['npm/lib_v1.x.x.js'].catalogOverride.revision;
    const before = pinned();
    await succeed(root, 'update');
    expect([pinned() === before, await errorsOfProject(root)]).toEqual([false, ['app.js:5']]);
  });
});

describe('for contributors', () => {
  test('`create-def` starts from a project’s override, which `run-tests` then tries on the conversion', async () => {
    const own = { 'flow-typed/overrides/lib.override.flow': inLib(parsing('string | null')) };
    const [root, definitions] = [await user(folder(money()), own), folder()];
    await succeed(root, [
      'create-def',
      'lib',
      '--override',
      '--from',
      onDisk,
      '--path',
      definitions,
    ]);
    const made = 'overrides/lib_v1.x.x';
    expect(read(definitions, `${made}/lib.override.flow`)).toBe(inLib(parsing('string | null')));
    expect(placesOf(await json(definitions, 'validate-defs'))).toEqual([
      'missing-reason config.json',
    ]);

    const runTests = () => json(definitions, `run-tests ${made} --flow ${RELEASE}`);
    expect(placesOf(await runTests())).toEqual(['needless-override lib.override.flow']);
    write(definitions, { [`${made}/test_lib.js`]: `${TEST}parse({});` });
    expect(placesOf(await runTests())).toEqual(['incompatible-type test_lib.js 5']);
    write(definitions, override());
    expect(await runTests()).toMatchObject({ ok: true, definitions: [{ definition: made }] });
    expect(await json(definitions, 'validate-defs')).toMatchObject({ ok: true, overrides: 1 });
  });

  test('`run-tests` names the line of a change that does not apply', async () => {
    const text = inLib(
      '// @if 2',
      parsing('empty'),
      '// @endif',
      parsing('Missing'),
      '// @remove',
      'declare export const gone: void;',
    );
    const definitions = folder(override(text, {}, 'lib_v1-2'));
    const result = await json(definitions, `run-tests lib@1 --override-flow ${RELEASE}`);
    expect(placesOf(result)).toEqual([
      'refused lib.override.flow 5',
      'no-target lib.override.flow 7',
    ]);
    expect(Object.keys(result.definitions[0].results)).toEqual([RELEASE]);
    expect(await json(definitions, 'run-tests --override-flow 0.299')).toMatchObject({
      error: { code: 'usage' },
    });
  });

  test.each([
    ['syntax lib.override.flow 2', override(inLib('declare export function (;'))],
    ['empty-override lib.override.flow', override(inLib())],
    [
      'other-package lib.override.flow 1',
      override("declare module 'other' { declare const a: 1; }"),
    ],
    ['unexplained-any lib.override.flow 2', override(inLib(parsing('any')))],
    ['empty-range config.json', override(undefined, { versions: '>=2' })],
    ['invalid-definition config.json', override(undefined, { versions: 'soon' })],
    ['unknown-dep config.json', override(undefined, { env: ['mars'] })],
    ['file-name lib.js', { ...override(), 'overrides/lib_v1.x.x/lib.js': '' }],
    ['folder-name lib', { ...override(), 'overrides/lib/lib.override.flow': '' }],
    ['overlapping-ranges lib_v1.x.x', { ...override(), ...override(undefined, {}, 'lib_v1-2') }],
  ])('`validate-defs` finds %s', async (problem, files) => {
    expect(placesOf(await json(folder(files), 'validate-defs'))).toEqual([problem]);
  });
});
