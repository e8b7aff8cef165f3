import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import zlib from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256 } from '../../core/base/hash.ts';
import { libdef, succeed } from '../support/cli.ts';
import { folder, write } from '../support/folders.ts';
import { project, read } from '../support/project.ts';
import { ask, built, money, MONEY_FILE, serve } from '../support/registry.ts';

const INDEX = '/index/npm/@acme/money.json';
const LARGE = Buffer.alloc(24 * 1024 * 1024, 'large');

let out, server;
beforeAll(async () => {
  const parent = folder({ 'secret.txt': 'secret' });
  out = await built(money(), path.join(parent, 'public'));
  write(out, { '.git/config': 'secret', 'large.bin': LARGE });
  fs.symlinkSync(path.join(parent, 'secret.txt'), path.join(out, 'link.txt'));
  fs.symlinkSync(parent, path.join(out, 'up'));
  server = await serve([out]);
});

test('it listens on loopback, and has a health route', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await ask(server.url, '/health')).status).toBe(200);
});

test('an index is revalidated by its ETag, and a hashed file is cached for good', async () => {
  const { headers, body } = await ask(server.url, INDEX);
  expect(headers).toMatchObject({ 'cache-control': 'public, no-cache' });
  expect((await ask(server.url, INDEX, { 'if-none-match': headers.etag })).status).toBe(304);
  expect((await ask(server.url, INDEX, { 'if-none-match': '"other"' })).status).toBe(200);
  const hash = JSON.parse(body).definitions[0].sha256;
  expect((await ask(server.url, `/sha256/${hash}.txt`)).headers).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-type': 'text/plain; charset=utf-8',
  });
});

test('it compresses for a client that accepts it', async () => {
  const zipped = await ask(server.url, '/', { 'accept-encoding': 'br, gzip' });
  expect(zlib.gunzipSync(zipped.body).toString()).toBe(read(out, 'index.html'));
  const refused = await ask(server.url, '/', { 'accept-encoding': 'gzip;q=0' });
  expect(refused.body.toString()).toBe(read(out, 'index.html'));
  expect(refused.headers.etag).not.toBe(zipped.headers.etag);
});

test('it answers HEAD, and a scope with its @ encoded', async () => {
  const { headers } = await ask(server.url, '/large.bin', {}, 'HEAD');
  expect(headers['content-length']).toBe(`${LARGE.length}`);
  expect((await ask(server.url, INDEX.replace('@', '%40'))).status).toBe(200);
});

test.each(['PUT', 'POST', 'DELETE'])('it refuses %s', async (method) => {
  expect((await ask(server.url, INDEX, {}, method)).status).toBe(405);
});

test.each([
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/index/..%2f..%2fsecret.txt',
  '/..%5csecret.txt',
  '/link.txt',
  '/up/secret.txt',
  '/.git/config',
  '/index',
  '/registry.json%00',
  '/%ff%',
])('it has nothing at %s', async (target) => {
  expect((await ask(server.url, target)).status).toBeOneOf([400, 404]);
});

test('a reader finds all that an index names while a rebuild runs, and then the new revision', async () => {
  let isBuilding = true;
  const rebuilt = built(money('second'), out).finally(() => (isBuilding = false));
  const readAll = async () => {
    const { definitions } = JSON.parse((await ask(server.url, INDEX)).body);
    for (const { sha256: hash } of definitions)
      expect(sha256((await ask(server.url, `/sha256/${hash}.txt`)).body)).toBe(hash);
    return definitions;
  };
  while (isBuilding) await readAll();
  await rebuilt;
  expect(await readAll()).toHaveLength(2);
});

test('on a signal it finishes its replies, writes its log, and exits with 0', async () => {
  const own = await serve([out]);
  const [response] = await once(http.get(`${own.url}/large.bin?key=secret`), 'response');
  const stopped = own.stop('SIGINT');
  expect(Buffer.concat(await response.toArray()).equals(LARGE)).toBe(true);
  expect(await stopped).toBe(0);
  expect(own.output()).toMatch(/^\S+Z GET \/large\.bin 200 \d+ ms$/m);
});

describe('with a token', () => {
  let guarded;
  beforeAll(async () => (guarded = await serve([out], { LIBDEF_REGISTRY_TOKEN: 'sesame' })));

  test.each([
    [INDEX, undefined, 401],
    ['/absent', undefined, 401],
    [INDEX, 'Bearer wrong', 401],
    [INDEX, 'Bearer sesame', 200],
    ['/', `Basic ${btoa('anyone:sesame')}`, 200],
    ['/health', undefined, 200],
  ])('%s with %s gives %i', async (target, authorization, status) => {
    const reply = await ask(guarded.url, target, authorization ? { authorization } : {});
    expect(reply.status).toBe(status);
    expect(reply.headers['cache-control']).not.toContain('public');
  });

  test('an install needs it, and it reaches neither the lock nor a log', async () => {
    const root = project({ '@acme/money': '1' });
    const args = `install --verbose --source ${guarded.url}`;
    expect((await libdef(root, args)).stderr).toMatch(/needs a token[^]*LIBDEF_TOKEN/);
    const { stdout, stderr } = await succeed(root, args, { LIBDEF_TOKEN: 'sesame' });
    const written = [read(root, 'flow-typed.lock'), read(root, MONEY_FILE)];
    expect([...written, stdout, stderr, guarded.output()].join()).not.toContain('sesame');
  });
});

test('it says why it cannot start', async () => {
  const failure = async (args, env) => (await libdef(out, `registry serve ${args}`, env)).stderr;
  expect(await failure('index')).toContain('is not a registry');
  expect(await failure(`. --port ${new URL(server.url).port}`)).toContain('it is in use');
  expect(await failure('.', { LIBDEF_REGISTRY_TOKEN: '' })).toContain('is set, but empty');
  expect(await failure(folder({ 'registry.json': { format: 2 } }))).toContain('Upgrade libdef');
});
