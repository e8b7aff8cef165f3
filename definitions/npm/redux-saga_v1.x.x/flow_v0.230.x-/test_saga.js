import createSagaMiddleware, { END, buffers, channel, eventChannel, runSaga } from 'redux-saga';
import { all, call, cancel, debounce, delay, fork, put, race, select, take, takeLatest } from 'redux-saga/effects';
import type { Saga, Task } from 'redux-saga';

declare function fetchUser(id: number, fresh?: boolean): Promise<{ name: string }>;
const api = { fetchUser };
const names = channel<string>(buffers.sliding(2));

function* load(action: { type: 'load', id: number }): Saga<string> {
  const user = yield call(fetchUser, action.id);
  yield call([api, api.fetchUser], 1, true);
  yield call([api, 'fetchUser'], 1);
  yield put({ type: 'loaded', user });
  yield put(names, user.name);
  yield select();
  yield select((state) => state.user);
  yield select((state: { ids: Array<number> }, index: number) => state.ids[index], 0);
  yield race({ done: take(['done', 'failed']), late: delay(100) });
  return user.name;
}
// $FlowExpectedError[incompatible-type]
call(fetchUser, 'one');
// $FlowExpectedError[incompatible-type]
call(fetchUser);
// $FlowExpectedError[incompatible-type]
call('fetchUser');
// $FlowExpectedError[incompatible-type]
put('loaded');
// $FlowExpectedError[incompatible-type]
put(names, 1);
// $FlowExpectedError[incompatible-type]
select('user');
// $FlowExpectedError[incompatible-type]
delay('100');
// $FlowExpectedError[incompatible-type]
take(1);

function* root(limit: number): Saga<number> {
  const task: Task<> = yield fork(load, { type: 'load', id: 1 });
  yield all([takeLatest('load', load), debounce(100, names, load), cancel(task)]);
  return limit;
}
// $FlowExpectedError[incompatible-type]
takeLatest('load');
// $FlowExpectedError[incompatible-type]
cancel('task');

const ticks = eventChannel((emit) => {
  emit(END);
  return () => {};
});
take(ticks);
ticks.close();
// $FlowExpectedError[incompatible-type]
eventChannel((emit) => {});

const middleware = createSagaMiddleware({ onError: (error, { sagaStack }) => error.message + sagaStack });
middleware.run(root, 1).toPromise() as Promise<number>;
runSaga({ dispatch: (action) => action, getState: () => ({}) }, root, 1).cancel();
// $FlowExpectedError[incompatible-type]
middleware.run(root, 'one');
// $FlowExpectedError[incompatible-type]
middleware.run(root(1));
// $FlowExpectedError[incompatible-type]
createSagaMiddleware({ monitor: {} });
