import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { run } from '../../core/base/process.ts';
import { integrityOf } from '../../core/install/lock.ts';
import { hasValidSignature, headerOf, sign } from '../../core/install/signature.ts';
import { flowErrors, realFlow } from '../support/flow.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';

const RELEASE = '0.332.0';
const env = { ...process.env, LIBDEF_CACHE_DIR: freshCache() };

function migrate(cwd: string, ...args: string[]) {
  const main = path.join(packageRoot, 'cli/main.ts');
  const tsx = path.join(packageRoot, 'node_modules/tsx/dist/cli.mjs');
  return run(process.execPath, [tsx, main, 'migrate', ...args], { cwd, env, timeoutMs: 200_000 });
}

const bare = (files: object): string =>
  folder({
    'package.json': { devDependencies: { 'flow-bin': RELEASE } },
    '.flowconfig': '',
    ...files,
  });

async function project(files: object): Promise<string> {
  const root = bare({
    'node_modules/flow-bin/package.json': { name: 'flow-bin', version: RELEASE },
    ...files,
  });
  fs.mkdirSync(path.join(root, 'node_modules/.bin'));
  fs.symlinkSync((await realFlow(RELEASE)).binary, path.join(root, 'node_modules/.bin/flow'));
  return root;
}

const SIGNED = 'flow-typed/npm/old_v1.x.x.js';
const signed = sign(
  'abc/old_v1.x.x/flow_>=v0.104.x',
  "\ndeclare module 'old' {\n  // Why.\n  declare type A = {+a: Nope};\n}\n",
);
const lockFor = (text: string) => ({
  files: {
    'npm/old_v1.x.x.js': {
      integrity: integrityOf(text),
      origin: 'adopted',
      revision: 'abc',
      signature: headerOf(text)!.signature,
      type: 'definition',
    },
  },
  lockVersion: 1,
});

describe.skipIf(process.platform === 'win32')('libdef migrate', { concurrent: true }, () => {
  test('repairs in place, keeps signature and lock true, and can be undone', async () => {
    const root = await project({
      [SIGNED]: signed,
      'flow-typed.lock': lockFor(signed),
      'flow-typed/own.js': '\uFEFFtype Own = {\r\n  +a: bool,\r\n};\r\n',
      'flow-typed/fine.js': 'type Fine = mixed;\n',
    });
    const before = contents(root);
    const first = await migrate(root);
    expect(first).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('2 repaired, 1 fine'),
    });
    expect(first.stdout).toMatch(/old_v1\.x\.x\.js +repaired; 1 annotation became `any`/);

    const after = contents(root);
    expect(after[SIGNED]).toContain(
      '  // Why.\n  declare type A = {readonly a: any /* was: Nope */};',
    );
    expect(hasValidSignature(after[SIGNED])).toBe(true);
    expect(JSON.parse(after['flow-typed.lock'])).toEqual(lockFor(after[SIGNED]));
    expect(after['flow-typed/own.js']).toBe(
      '\uFEFFtype Own = {\r\n  readonly a: boolean,\r\n};\r\n',
    );
    expect(Object.keys(after).filter((name) => name.includes('fine'))).toEqual([
      'flow-typed/fine.js',
    ]);
    expect(await flowErrors(RELEASE, after)).toEqual([]);

    expect((await migrate(root)).stdout).toContain('0 repaired, 3 fine');
    expect(contents(root)).toEqual(after);
    expect(await migrate(root, '--restore')).toMatchObject({
      status: 0,
      stdout: '2 libdefs restored\n',
    });
    expect(contents(root)).toEqual(before);
  });

  test('shows a diff and changes nothing with --dry-run, for the named paths only', async () => {
    const root = await project({
      'flow-typed/a.js': 'type A = {+a: B};\n',
      'flow-typed/b.js': 'type B = {+b: 1};\n',
    });
    const before = contents(root);
    const { status, stdout } = await migrate(root, 'flow-typed/a.js', '--dry-run');
    expect(status).toBe(0);
    expect(stdout).toContain(
      '+++ b/flow-typed/a.js\n@@ -1,1 +1,1 @@\n-type A = {+a: B};\n+type A = {readonly a: B};\n',
    );
    expect(stdout).not.toContain('b.js');
    expect(contents(root)).toEqual(before);
  });

  test('reports clashes and what it cannot mend, and repairs the rest', async () => {
    const root = await project({
      'flow-typed/a.js': 'type Twice = {+a: 1};',
      'flow-typed/b.js': 'type Twice = {+b: 1};',
      'flow-typed/broken.js': 'type = {+',
    });
    const { status, stdout } = await migrate(root, '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).projects).toMatchObject([
      {
        checked: true,
        files: [
          { status: 'repaired', losses: [] },
          { status: 'repaired', losses: [] },
          { status: 'failed', file: 'flow-typed/broken.js' },
        ],
        clashes: [{ files: ['flow-typed/a.js', 'flow-typed/b.js'], names: ['Twice'] }],
      },
    ]);
    expect(contents(root)).toMatchObject({
      'flow-typed/b.js': 'type Twice = {readonly b: 1};',
      'flow-typed/broken.js': 'type = {+',
    });
  });

  test('says unchecked without Flow, leaves an edit an edit, and restores over no later one', async () => {
    const root = bare({ [SIGNED]: `${signed}// Mine.\n`, 'flow-typed.lock': lockFor(signed) });
    expect((await migrate(root)).stdout).toContain('The result is unchecked');
    const after = contents(root);
    expect(after[SIGNED]).toBe(`${signed.replace('+a', 'readonly a')}// Mine.\n`);
    expect(JSON.parse(after['flow-typed.lock'])).toEqual(lockFor(signed));

    write(root, { [SIGNED]: `${after[SIGNED]}// Later.\n` });
    expect(await migrate(root, '--restore')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('changed after its migration'),
    });
    expect(contents(root)[SIGNED]).toContain('// Later.');
  });

  test('fails on a path that is not there', async () => {
    expect(await migrate(bare({}), 'nowhere')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no file or folder nowhere'),
    });
  });
});
