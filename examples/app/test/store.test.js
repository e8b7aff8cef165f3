// @flow
import { once } from 'node:events';
import { createApp } from '../server/app';
import { createApi } from '../src/api';
import { selectUnread } from '../src/books';
import { addBook, createStore, loadBooks, toggleBook } from '../src/store';

const server = createApp().listen(0, '127.0.0.1');
beforeAll(() => server.listening || once(server, 'listening'));
afterAll(() => server.close());

function connect() {
  const address = server.address();
  if (!address) throw new Error('The server is not listening.');
  return createStore(createApi(`http://127.0.0.1:${address.port}`));
}

test('what one store saves, another loads', async () => {
  const first = connect();
  await first.dispatch(addBook('Emma'));
  await first.dispatch(addBook('Middlemarch'));
  await first.dispatch(toggleBook(first.getState().books[0].id));

  const second = connect();
  await second.dispatch(loadBooks());
  expect(second.getState().books).toHaveLength(2);
  expect(selectUnread(second.getState()).map((book) => book.title)).toEqual(['Middlemarch']);
});

test("the server's refusal becomes the error", async () => {
  const store = connect();
  await store.dispatch(addBook(' '));
  expect(store.getState().error).toBe('A book needs a title.');
});
