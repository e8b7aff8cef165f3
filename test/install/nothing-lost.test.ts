import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../core/base/process.ts';
import { BIN, libdef, report, succeed, userEnv } from '../support/cli.ts';
import { contents, folder, write } from '../support/folders.ts';
import { commitAll, git } from '../support/programs.ts';
import { edit, libdefs, lockOf, project, read, withFlowBehind } from '../support/project.ts';

const MS = 'flow-typed/npm/ms_v2.x.x.js';
const REDUX = 'flow-typed/npm/redux_v4.x.x.js';
const OLD = 'type Old = {+a: 1};\n';
const MIGRATED = 'type Old = {readonly a: 1};\n';
const isPosix = process.platform !== 'win32';
const modeOf = (root, file) => fs.statSync(path.join(root, file)).mode & 0o777;

describe('install', () => {
  test.skipIf(!isPosix).each(['install --overwrite', 'uninstall ms'])(
    '`%s` backs up the text behind a link',
    async (command) => {
      const root = project({ ms: '2' });
      await succeed(root, 'install');
      const edited = `${read(root, MS)}// mine\n`;
      fs.rmSync(path.join(write(root, { 'shared/ms.js': edited }), MS));
      fs.symlinkSync(path.join(root, 'shared/ms.js'), path.join(root, MS));
      await succeed(root, command);
      expect(fs.lstatSync(path.join(root, `${MS}.bak`)).isFile()).toBe(true);
      expect(read(root, `${MS}.bak`)).toBe(edited);
    },
  );

  test.each([
    ['unedited', '', []],
    ['edited', '// mine\n', ['npm/redux_v4.x.x.js.bak']],
  ])(
    'an %s libdef that a git merge left with conflict markers is replaced',
    async (_, mine, backups) => {
      const root = project({ redux: '4' });
      await succeed(root, 'install -f 0.300.0');
      await commitAll(root);
      for (const [branch, release] of [
        ['theirs', '0.280.0'],
        ['ours', '0.332.0'],
      ]) {
        await git(root, 'switch', '-c', branch, 'main');
        await succeed(root, `install -f ${release}`);
        if (branch === 'ours') edit(root, REDUX, (text) => text + mine);
        await git(root, 'commit', '-am', branch);
      }
      const wanted = read(root, REDUX).replace(mine, '');
      await expect(git(root, 'merge', 'theirs')).rejects.toThrow(/CONFLICT/);
      expect((await report(root, 'install')).of.redux).toMatchObject({
        types: 'definition',
        action: 'update',
      });
      expect([read(root, REDUX), Object.keys(lockOf(root).files)]).toEqual([
        wanted,
        ['npm/redux_v4.x.x.js'],
      ]);
      // Git may merge lines of both into what neither signed, and then it cannot be told from an edit.
      expect(libdefs(root)).toEqual(expect.arrayContaining(backups));
      for (const backup of backups) expect(read(root, `flow-typed/${backup}`)).toContain(mine);
    },
  );

  test('conflict markers between two edits stay, and are named', async () => {
    const root = project({ ms: '2' });
    await succeed(root, 'install');
    edit(root, MS, (text) => `${text}<<<<<<< HEAD\n// a\n=======\n// b\n>>>>>>> other\n`);
    const before = contents(root);
    expect((await succeed(root, 'install')).stderr).toMatch(
      /ms_v2.x.x.js has git conflict markers/,
    );
    expect(contents(root)).toEqual(before);
  });

  test('a backup that cannot be read is left alone', async () => {
    const root = project({ ms: '2' }, { [`${MS}.bak`]: '' });
    fs.truncateSync(path.join(root, `${MS}.bak`), 2 ** 27);
    await succeed(root, 'install');
    await succeed(
      edit(root, MS, (text) => `${text}// mine\n`),
      'install --overwrite',
    );
    expect(read(root, `${MS}.2.bak`)).toContain('// mine');
  });

  test.skipIf(!fs.existsSync('/dev/full'))(
    'a report that cannot be written is an error with no stack trace',
    async () => {
      const root = project({ ms: '2' });
      const args = ['-c', '"$0" "$1" install > /dev/full', process.execPath, BIN];
      const { status, stderr } = await run('sh', args, {
        cwd: root,
        env: userEnv(),
        timeoutMs: 60_000,
      });
      expect({ status, stderr }).toEqual({
        status: 1,
        stderr: expect.stringMatching(/^error: cannot write to standard output.*\n.*\n$/),
      });
      expect(libdefs(root)).toEqual(['npm/ms_v2.x.x.js']);
    },
  );

  test.skipIf(process.platform === 'win32').each(['install --help', 'search r'])(
    '%s ends quietly where the reader of its output has gone',
    async (command) => {
      const args = ['-c', `"$0" "$1" ${command} | true`, process.execPath, BIN];
      const options = { cwd: project(), env: userEnv(), timeoutMs: 60_000 };
      expect((await run('sh', args, options)).stderr).toBe('');
    },
  );

  test('a large libdef of the user’s is read to its end, and sampled for its dialect', async () => {
    const types = Array.from({ length: 20_000 }, (_, n) => `  declare type T${n} = {+a: ${n}};\n`);
    const own = `declare module 'big' {\n${types.join('')}}\ndeclare module 'ms' {}\n`;
    const { of, hints } = await report(
      project({ ms: '2' }, { 'flow-typed/big.js': own }),
      'install',
    );
    expect([of.ms.types, hints]).toEqual([
      'own-libdef',
      [expect.stringContaining('libdef migrate')],
    ]);
  });
});

describe('migrate', () => {
  test.skipIf(!isPosix)('takes in a line that is saved while Flow runs', async () => {
    const root = project({}, { 'flow-typed/own.js': OLD });
    await withFlowBehind(root, `[ $runs = 1 ] && echo '// saved' >> '${root}/flow-typed/own.js'`);
    await succeed(root, 'migrate');
    expect(libdefs(root).map((file) => read(root, `flow-typed/${file}`))).toEqual([
      `${MIGRATED}// saved\n`,
      `${OLD}// saved\n`,
    ]);
  });

  test('stays in the project, and touches only what Flow reads as a libdef', async () => {
    const outer = folder({ 'sibling/theirs.js': OLD });
    const notLibdefs = { 'flow-typed/.eslintrc.js': OLD, 'flow-typed/notes.flow': OLD };
    const root = write(path.join(outer, 'app'), {
      ...contents(project()),
      ...notLibdefs,
      'flow-typed/own.js.flow': OLD,
      'flow-typed.lock': { lockVersion: 1, folder: '../sibling', files: {} },
    });
    await succeed(root, 'migrate');
    expect(contents(root)).toMatchObject({ ...notLibdefs, 'flow-typed/own.js.flow': MIGRATED });
    expect(contents(path.join(outer, 'sibling'))).toEqual({ 'theirs.js': OLD });
  });

  test.skipIf(!isPosix).each([0o666, 0o600])(
    'keeps the mode %o, in the backup too',
    async (mode) => {
      const root = project({}, { 'flow-typed/own.js': OLD });
      fs.chmodSync(path.join(root, 'flow-typed/own.js'), mode);
      await succeed(root, 'migrate');
      expect(libdefs(root).map((file) => modeOf(root, `flow-typed/${file}`))).toEqual([mode, mode]);
    },
  );

  test('keeps both of two originals that migrate to one text', async () => {
    const root = project();
    const originals = ['type A = {+a: 1, readonly b: 1};', 'type A = {readonly a: 1, +b: 1};'];
    for (const text of originals)
      await succeed(write(root, { 'flow-typed/own.js': text }), 'migrate');
    await succeed(root, 'migrate --restore');
    expect(libdefs(root).map((file) => read(root, `flow-typed/${file}`))).toEqual(
      originals.toReversed(),
    );
  });

  test.each(['['.repeat(100_000), 'Array<'.repeat(20_000), '?'.repeat(50_000)])(
    'names nesting past the limit (%#)',
    async (type) => {
      const root = project(
        {},
        { 'flow-typed/deep.js': `type A = ${type}1;`, 'flow-typed/own.js': OLD },
      );
      expect((await libdef(root, 'migrate')).stdout).toMatch(
        /deep\.js .*nested more than 500 levels deep/,
      );
      expect(read(root, 'flow-typed/own.js')).toBe(MIGRATED);
    },
  );
});
