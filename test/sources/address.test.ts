import { expect, test } from 'vitest';
import { addressOf } from '../../core/sources/address.ts';
import { report } from '../support/cli.ts';
import { write } from '../support/folders.ts';
import { project } from '../support/project.ts';
import { plain } from '../support/registry.ts';

const whence = { base: '/home/me/app', project: '/home/me/app' };

test.each([
  ['./types', 'directory', 'file:types'],
  ['..\\shared\\types', 'directory', 'file:../shared/types'],
  ['/home/me/app/types', 'directory', 'file:types'],
  ['file:///mnt/me/types', 'directory', 'file:*/types'],
  ['vendor/types.tgz', 'tarball', 'file:vendor/types.tgz'],
  ['https://me:secret@types.example/r/?key=secret', 'registry', 'https://types.example/r'],
  ['https://types.example/all.tar.gz?key=secret', 'tarball', 'https://types.example/all.tar.gz'],
  ['https://secret@git.example/a/b.git#v2', 'git', 'git+https://git.example/a/b.git#v2'],
  ['git+https://git.example/a/b', 'git', 'git+https://git.example/a/b'],
  ['git@git.example:a/b.git', 'git', 'git+ssh://git.example/a/b.git'],
  ['github:a/b#main', 'git', 'git+https://github.com/a/b.git#main'],
  [
    { url: 'https://types.example/latest', type: 'tarball' },
    'tarball',
    'https://types.example/latest',
  ],
  ['flow-typed', 'git', 'flow-typed'],
  ['flow-typed#f963926', 'git', 'flow-typed'],
  ['flow-typed:../checkout', 'directory', 'flow-typed'],
  ['flow-typed:https://git.example/mirror', 'git', 'flow-typed'],
])('%j is a %s that the lock calls %s', (written, type, origin) => {
  expect(addressOf(written, whence)).toMatchObject({ type, origin });
});

test.each([
  ['', 'is empty'],
  ['ftp://types.example', 'cannot be fetched over ftp'],
  ['https://me:secret@', 'is not a valid URL'],
  ['git+https://git.example/a#--option', 'invalid ref'],
  ['types.tgz#sha256=abc', 'not 64 hex digits'],
  [{ url: 'https://types.example', type: 'directory' }, 'is a URL, not a folder'],
])('%j is refused', (written, message) => {
  expect(() => addressOf(written, whence)).toThrow(message);
});

test('the flag comes before the config, and the config before the bundled definitions', async () => {
  const root = project(
    { ms: '1', redux: '2', clsx: '2' },
    { 'flow-typed.config.json': { sources: ['config'] } },
  );
  write(`${root}/flag`, plain('ms'));
  write(`${root}/config`, {
    ...plain('ms'),
    'npm/redux_v2.x.x/flow_all/redux_v2.x.x.js': "declare module 'redux' {}",
  });
  const { of } = await report(root, 'install --source flag');
  expect([of.ms, of.redux, of.clsx].map(({ origin }) => origin)).toEqual([
    'file:flag',
    'file:config',
    'bundled',
  ]);
});
