// @flow
import { createSelector } from 'reselect';

export type Book = Readonly<{ id: string, title: string, read: boolean }>;
export type State = Readonly<{ books: ReadonlyArray<Book>, error: string | null }>;
export type Action =
  | { type: 'loaded', books: ReadonlyArray<Book> }
  | { type: 'saved', book: Book }
  | { type: 'failed', error: string };

export function reducer(state: State = { books: [], error: null }, action: Action): State {
  switch (action.type) {
    case 'loaded':
      return { books: action.books, error: null };
    case 'saved': {
      const { book } = action;
      const index = state.books.findIndex(({ id }) => id === book.id);
      return { books: index < 0 ? [...state.books, book] : state.books.with(index, book), error: null };
    }
    case 'failed':
      return { ...state, error: action.error };
    default:
      return state;
  }
}

export const selectBooks = (state: State): ReadonlyArray<Book> => state.books;

export const selectUnread: (state: State) => ReadonlyArray<Book> = createSelector([selectBooks], (books) =>
  books.filter((book) => !book.read),
);
