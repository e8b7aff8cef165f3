import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import zlib from 'node:zlib';
import { Header } from 'tar';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../../core/base/hash.ts';
import { unpack } from '../../core/sources/copy/unpack.ts';
import { snapshotOf } from '../../registry-server/build/snapshot.ts';
import { libdef, succeed } from '../support/cli.ts';
import { contents, folder, freshCache, write } from '../support/folders.ts';
import { commitAll, git, sh } from '../support/programs.ts';
import { definition, libdefs, lockOf, project, read, remove } from '../support/project.ts';
import { built, fileServer, money, MONEY_FILE, plain } from '../support/registry.ts';
import { runOnTerminal, hasTerminals } from '../support/terminal.ts';

const user = (files) => project({ '@acme/money': '1' }, files);
const install = (root, source, ...flags) => libdef(root, ['install', '--source', source, ...flags]);

async function tarballOf(files) {
  const parent = folder();
  write(path.join(parent, 'types-1.0'), files);
  await sh(parent, 'tar', '-czf types.tgz types-1.0');
  return path.join(parent, 'types.tgz');
}

test.each([
  ['folder', folder],
  ['tarball', tarballOf],
  ['git repository', async (files) => `git+${pathToFileURL(await commitAll(folder(files)))}`],
])('malformed definitions in a %s are reported, and the others install', async (_, make) => {
  const source = await make({
    ...money(),
    ...definition('cut_v1.x.x', 'declare module "cut" {'),
    ...plain('config', { 'config.json': '{"deps": 1}' }),
    'npm/misnamed_v1.x.x/latest/misnamed_v1.x.x.js': '',
  });
  const root = project({ '@acme/money': '1', cut: '1', config: '1', misnamed: '1' });
  const { status, stdout, stderr } = await install(root, source);
  expect(status).toBe(0);
  expect((stdout + stderr).match(/skipped a definition/g)).toHaveLength(3);
  expect(read(root, MONEY_FILE)).toContain('cents');
});

describe('git', () => {
  let repository, url, first;
  beforeAll(async () => {
    repository = await commitAll(folder(money()));
    url = `git+${pathToFileURL(repository)}`;
    first = (await git(repository, 'rev-parse', 'HEAD')).trim();
    await git(repository, 'tag', '-am', 'One', 'v1');
    await git(repository, 'branch', 'stable');
    await git(write(repository, money('second')), 'commit', '-am', 'Second');
  });

  test.each([
    ['a tag', () => 'v1'],
    ['a branch', () => 'stable'],
    ['a commit', () => first],
    ['a short commit', () => first.slice(0, 8)],
  ])('the ref may be %s', async (_, ref) => {
    const root = user();
    await install(root, `${url}#${ref()}`);
    expect(read(root, MONEY_FILE)).toContain('// first');
  });

  test('a commit that changes no definition leaves the lock alone', async () => {
    const root = user();
    await install(root, url);
    const before = lockOf(root);
    await git(repository, 'commit', '--allow-empty', '-m', 'Nothing');
    await succeed(root, ['update', '--source', url]);
    expect(lockOf(root)).toEqual(before);
  });

  test.each([
    ['sha1', 'sha256'],
    ['sha256', 'sha1'],
  ])('a %s repository is read where new ones get %s', async (format, GIT_DEFAULT_HASH) => {
    const source = folder(money());
    await git(source, 'init', `--object-format=${format}`);
    const short = (await git(await commitAll(source), 'rev-parse', '--short', 'HEAD')).trim();
    for (const ref of ['', `#${short}`]) {
      const root = user();
      const env = { GIT_DEFAULT_HASH, LIBDEF_CACHE_DIR: freshCache() };
      await succeed(root, ['install', '--source', `git+${pathToFileURL(source)}${ref}`], env);
      expect(read(root, MONEY_FILE)).toContain('cents');
    }
  });

  test('a registry survives core.autocrlf, as a source and as a clone', async () => {
    const registry = await commitAll(await built(money()));
    const settings = folder({ config: '[core]\nautocrlf = true\n' });
    const env = { GIT_CONFIG_GLOBAL: path.join(settings, 'config') };
    const clone = folder();
    await sh(clone, 'git', ['clone', registry, '.'], env);
    expect(read(clone, 'search.json')).toContain('\r\n');
    for (const source of [`git+${pathToFileURL(registry)}`, clone]) {
      const root = user();
      await succeed(root, ['install', '--source', source], env);
      expect(read(root, MONEY_FILE)).toContain('cents');
    }
  });

  test.runIf(hasTerminals)('ssh can ask for a passphrase', async () => {
    const ssh = `printf 'Passphrase: ' >/dev/tty; read word </dev/tty
[ "$word" = sesame ] && exec git upload-pack '${repository}'\n`;
    const GIT_SSH_COMMAND = `sh ${folder({ ssh })}/ssh`;
    const env = { GIT_SSH_COMMAND, GIT_SSH_VARIANT: 'simple', LIBDEF_CACHE_DIR: freshCache() };
    const root = user();
    const args = 'install --source git@host.invalid:types.git';
    expect(await runOnTerminal(root, args, { prompt: 'Passphrase', answer: 'sesame' }, env)).toBe(
      0,
    );
    expect(read(root, MONEY_FILE)).toContain('cents');
  });

  test('a ref that does not exist is named', async () => {
    expect((await install(user(), `${url}#v9`)).stderr).toContain('no branch, tag or commit "v9"');
  });

  test('over HTTP it is fetched with the token, and the cache stands in when it is down', async () => {
    const parent = folder();
    await git(parent, 'clone', '--bare', repository, 'types.git');
    await git(path.join(parent, 'types.git'), 'update-server-info');
    const server = await fileServer(parent);
    const sources = [{ url: `${server.url}/types.git`, tokenEnv: 'ACME' }];
    const root = user({ 'flow-typed.config.json': { sources } });
    await succeed(root, 'install', { ACME: 'sesame' });
    expect(atob(server.requests[0].headers.authorization.slice(6))).toMatch(/:sesame$/);
    expect(lockOf(root).files['npm/@acme/money_v1.x.x.js']).toMatchObject({
      origin: `git+${server.url}/types.git`,
      commit: (await git(repository, 'rev-parse', 'HEAD')).trim(),
    });

    server.stop();
    remove(root, 'flow-typed');
    const cold = await libdef(root, 'install', { LIBDEF_CACHE_DIR: freshCache() });
    expect([cold.status, libdefs(root)]).toEqual([1, []]);
    const warm = await succeed(root, 'install');
    expect(warm.stdout + warm.stderr).toContain('using the cache');
    expect(read(root, MONEY_FILE)).toContain('// second');
  });
});

describe('a tarball', () => {
  test('must have the hash that it is pinned to', async () => {
    const file = await tarballOf(money());
    const pinned = (hash) => install(user(), `${file}#sha256=${hash}`);
    expect((await pinned(sha256(fs.readFileSync(file)))).status).toBe(0);
    expect((await pinned(sha256('other'))).stderr).toContain('does not match its hash');
  });

  const headerOf = (facts) => {
    const block = Buffer.alloc(512);
    new Header({ type: 'File', size: 0, mode: 0o644, ...facts }).encode(block);
    return block;
  };
  const archive = (...entries) => Buffer.concat([...entries.map(headerOf), Buffer.alloc(1024)]);
  const whole = snapshotOf(
    new Map(Object.entries({ 'a.js': sha256('a').repeat(16), 'b.js': 'b' })),
  );

  test.each([
    ['a path that leads up', archive({ path: '../out.js' }), 'outside the archive'],
    ['an absolute path', archive({ path: '/out.js' }), 'outside the archive'],
    ['too much', archive({ path: 'a.bin', size: 2 ** 31 }), 'more than the limit'],
    ['its end cut off', whole.subarray(0, -30), 'not a whole tar archive'],
    ['a file cut off', zlib.gunzipSync(whole).subarray(0, 1000), 'not a whole tar archive'],
    ['its last files cut off', zlib.gunzipSync(whole).subarray(0, 1536), 'not a whole tar archive'],
    ['no archive in it', Buffer.from('<html>'.repeat(200)), 'not a whole tar archive'],
    ['nothing in it', Buffer.alloc(0), 'not a whole tar archive'],
  ])('with %s is refused', async (_, bytes, message) => {
    const parent = folder();
    await expect(unpack(bytes, path.join(parent, 'in'), 'test')).rejects.toThrow(message);
    expect(Object.keys(contents(parent)).filter((file) => !file.startsWith('in/'))).toEqual([]);
  });

  test('makes no link, so nothing is written through one', async () => {
    const [inside, outside] = [folder(), folder()];
    const link = { path: 'npm', type: 'SymbolicLink', linkpath: outside };
    await unpack(archive(link, { path: 'npm/a.js' }), inside, 'test');
    expect([contents(inside), contents(outside)]).toEqual([{ 'npm/a.js': '' }, {}]);
  });
});
