/**
 * @flow
 * @jest-environment jsdom
 */
import { fireEvent, render, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import ReadingList from '../src/ReadingList';
import { createStore } from '../src/store';

test('a book is added and then ticked off', async () => {
  const api = {
    list: async () => [{ id: '1', title: 'Emma', read: false }],
    add: jest.fn(async (title: string) => ({ id: '2', title, read: false })),
    toggle: async (id: string) => ({ id, title: 'Middlemarch', read: true }),
  };
  render(
    <Provider store={createStore(api)}>
      <ReadingList />
    </Provider>,
  );
  await screen.findByText('1 to read');

  fireEvent.change(screen.getByLabelText('Title'), { target: { value: 'Middlemarch' } });
  fireEvent.click(screen.getByRole('button', { name: 'Add' }));
  await screen.findByText('2 to read');
  expect(api.add).toHaveBeenCalledWith('Middlemarch');

  fireEvent.click(screen.getByLabelText('Middlemarch'));
  await screen.findByText('1 to read');
});
