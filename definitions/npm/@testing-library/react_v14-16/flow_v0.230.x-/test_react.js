import * as React from 'react';
import { act, configure, fireEvent, getByText, render, renderHook, screen, waitFor, within } from '@testing-library/react';

function Theme({ children }: { children: React.Node }): React.Node {
  return children;
}

async function signsIn() {
  const { container, getByLabelText, rerender } = render(<form />, { wrapper: Theme });
  fireEvent.change(getByLabelText(/name/i), { target: { value: 'Ada' } });
  getByLabelText('Name').value as string;
  fireEvent.click(screen.getByRole('button', { name: 'Sign in' }));
  fireEvent(container, new MouseEvent('click'));
  (await screen.findByText((text, element) => text.startsWith('Hello'), {}, { timeout: 500 })) as HTMLElement;
  (await waitFor(() => within(container).getAllByRole('listitem').length)) as number;
  getByText(container, 'Hello').focus();
  await act(async () => rerender(<p />));
}

const { result } = renderHook(() => React.useState<number>(0), { wrapper: Theme });
act(() => result.current[1](1));
configure({ testIdAttribute: 'data-id' });
// $FlowExpectedError[incompatible-type]
result.current[0] as string;
// $FlowExpectedError[incompatible-use]
screen.queryByText('a').id;
// $FlowExpectedError[incompatible-type]
screen.findByText('a') as HTMLElement;
// $FlowExpectedError[incompatible-type]
screen.getByRole('heading', { level: '1' });
// $FlowExpectedError[incompatible-type]
screen.getByText('a', { exactly: true });
// $FlowExpectedError[prop-missing]
screen.getByClass('a');
// $FlowExpectedError[incompatible-type]
fireEvent.click('button');
// $FlowExpectedError[incompatible-type]
render(Theme);

const counter = renderHook(() => React.useState(0)).result;
counter.current[1](2);
counter.current[0] as number;
// $FlowExpectedError[incompatible-type]
counter.current[0] as string;
// $FlowExpectedError[incompatible-type]
counter.current[1]('2');
renderHook(({ step }) => React.useRef(step), { initialProps: { step: 1 } }).rerender({ step: 2 });

import { buildQueries, queryAllByAttribute } from '@testing-library/react';
const [queryByCy, , getByCy] = buildQueries(
  (root, id) => queryAllByAttribute('data-cy', root, id),
  (root, id) => `many ${id}`,
  (root, id) => `no ${id}`,
);
declare const page: HTMLElement;
getByCy(page, 'a').focus();
// $FlowExpectedError[incompatible-use]
queryByCy(page, 'a').focus();
