// @flow
import type { Book } from './books';

export type Api = Readonly<{
  list: () => Promise<ReadonlyArray<Book>>,
  add: (title: string) => Promise<Book>,
  toggle: (id: string) => Promise<Book>,
}>;

export function createApi(origin: string): Api {
  async function send<T>(method: 'GET' | 'POST', path: string, body?: { title: string }): Promise<T> {
    const response = await fetch(`${origin}/api/books${path}`, {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    return answer;
  }

  return {
    list: () => send('GET', ''),
    add: (title) => send('POST', '', { title }),
    toggle: (id) => send('POST', `/${id}/toggle`),
  };
}
