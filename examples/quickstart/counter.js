// @flow
import classNames from 'classnames';
import { createStore } from 'redux';

type Action = { type: 'add', amount: number };

function counter(count: number = 0, action: Action): number {
  return count + action.amount;
}

const store = createStore(counter);
store.dispatch({ type: 'add', amount: 1 });
classNames('counter', { negative: store.getState() < 0 });

// The mistake: an amount is a number.
store.dispatch({ type: 'add', amount: '2' });
