// @flow
import { useEffect, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { selectBooks, selectUnread, type State } from './books';
import { addBook, loadBooks, toggleBook, type Dispatch } from './store';

export default function ReadingList(): React.Node {
  const dispatch = useDispatch<Dispatch>();
  const books = useSelector(selectBooks);
  const unread = useSelector(selectUnread);
  const error = useSelector((state: State) => state.error);
  const [title, setTitle] = useState('');

  useEffect(() => {
    dispatch(loadBooks());
  }, [dispatch]);

  return (
    <main>
      <h1>{unread.length} to read</h1>
      {error != null && <p role="alert">{error}</p>}
      <ul>
        {books.map((book) => (
          <li key={book.id}>
            <label>
              <input type="checkbox" checked={book.read} onChange={() => dispatch(toggleBook(book.id))} />
              {book.title}
            </label>
          </li>
        ))}
      </ul>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          dispatch(addBook(title));
          setTitle('');
        }}
      >
        <input aria-label="Title" value={title} onChange={(event) => setTitle(event.currentTarget.value)} />
        <button>Add</button>
      </form>
    </main>
  );
}
