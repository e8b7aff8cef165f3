// @flow
import '@testing-library/jest-dom/vitest';
import { screen, waitFor } from '@testing-library/dom';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import type { Draft } from './task.js';
import { TaskForm } from './TaskForm.jsx';

test('saves a task once it has a title', async () => {
  const save = vi.fn<(draft: Draft) => void>();
  const user = userEvent.setup({ delay: null });
  render(<TaskForm onSave={save} />);

  await user.click(screen.getByRole('button', { name: 'Save' }));
  expect((await screen.findByText('A task needs a title')).tagName).toBe('P');

  await user.type(screen.getByLabelText('Title'), 'Read{Enter}');
  await waitFor(() => expect(save).toHaveBeenCalledTimes(1));
  expect(save.mock.calls[0][0].title).toBe('Read');
});
