// @flow
import { applyMiddleware, legacy_createStore, type Store } from 'redux';
import { withExtraArgument, type ThunkAction, type ThunkDispatch } from 'redux-thunk';
import type { Api } from './api';
import { reducer, type Action, type State } from './books';

export type Dispatch = ThunkDispatch<State, Api, Action>;
type Thunk = ThunkAction<Promise<void>, State, Api, Action>;

export function createStore(api: Api): Store<State, Action, Dispatch> {
  return legacy_createStore(reducer, applyMiddleware(withExtraArgument(api)));
}

function attempt(call: (api: Api) => Promise<Action>): Thunk {
  return async (dispatch, getState, api) => {
    try {
      dispatch(await call(api));
    } catch (error) {
      dispatch({ type: 'failed', error: error instanceof Error ? error.message : String(error) });
    }
  };
}

export const loadBooks = (): Thunk => attempt(async (api) => ({ type: 'loaded', books: await api.list() }));

export const addBook = (title: string): Thunk =>
  attempt(async (api) => ({ type: 'saved', book: await api.add(title) }));

export const toggleBook = (id: string): Thunk =>
  attempt(async (api) => ({ type: 'saved', book: await api.toggle(id) }));
