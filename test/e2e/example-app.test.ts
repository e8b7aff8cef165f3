import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { succeed } from '../support/cli.ts';
import { flowErrors } from '../support/flow.ts';
import { contents, folder } from '../support/folders.ts';
import { plant } from '../support/mistakes.ts';
import { RELEASE } from '../support/project.ts';

/** Each is a file, a text in it, and what replaces that text. Only a libdef can tell that it is wrong. */
const MISTAKES = [
  ['server/app.js', "limit: '10kb'", "limt: '10kb'"],
  ['server/app.js', 'response.status(201)', "response.status('201')"],
  ['server/app.js', 'request.params.id', 'request.param.id'],
  ['server/app.js', 'crypto.randomUUID()', 'crypto.randomUuid()'],
  ['src/api.js', '!response.ok', '!response.okay'],
  ['src/books.js', '!book.read', '!book.isRead'],
  ['src/store.js', "dispatch({ type: 'failed'", "dispatch({ type: 'failure'"],
  ['src/main.js', 'createRoot(container)', "createRoot('#root')"],
  ['src/main.js', 'store={createStore(createApi(location.origin))}', 'store={createStore}'],
  ['src/ReadingList.js', 'unread.length', 'unread.size'],
  ['src/ReadingList.js', 'dispatch(addBook(title))', 'dispatch(title)'],
  ['src/ReadingList.js', 'checked={book.read}', 'checked={book.title}'],
  ['src/ReadingList.js', 'event.currentTarget.value', 'event.currentTarget.checked'],
  ['test/ReadingList.test.js', "{ name: 'Add' }", "{ label: 'Add' }"],
  ['test/ReadingList.test.js', "getByLabelText('Middlemarch')", "queryByLabelText('Middlemarch')"],
  ['test/store.test.js', 'toHaveLength(2)', "toHaveLength('2')"],
  ['test/store.test.js', 'store.getState().error', 'store.getState().failure'],
];

let app: Record<string, string>;
const check = (files) => flowErrors(RELEASE, files, { flowconfig: app['.flowconfig'] });

beforeAll(async () => {
  const sources = Object.entries(contents(path.join(packageRoot, 'examples', 'app'))).filter(
    ([file]) => !/^(build\/|flow-typed\/|flow-typed\.lock|public\/)/.test(file),
  );
  const root = folder(Object.fromEntries(sources));
  await succeed(root, 'install');
  app = contents(root);
});

test('the example checks clean after an install', async () => {
  expect(await check(app)).toEqual([]);
});

test('each planted mistake is reported on its line', async () => {
  const planted = plant(app, MISTAKES);
  const errors = await check({
    ...app,
    ...Object.fromEntries(planted.map(({ file, text }) => [file, text])),
  });
  const missed = planted.filter(
    ({ file, line }) => !errors.some((error) => error.file === file && error.line === line),
  );
  expect(missed.map(({ wrong }) => wrong)).toEqual([]);
});
