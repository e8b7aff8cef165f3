import { configureStore, createAction, createAsyncThunk, createEntityAdapter, createListenerMiddleware } from '@reduxjs/toolkit';
import { combineReducers, createReducer, createSelector, createSlice, isAnyOf, nanoid } from '@reduxjs/toolkit';
import type { Middleware, PayloadAction } from '@reduxjs/toolkit';

type Counter = { value: number, status: 'idle' | 'loading' };
const initialState: Counter = { value: 0, status: 'idle' };

const reset = createAction<number>('reset');
reset(1).payload as number;
reset.type as string;
createAction('clear')();
createAction('note', (text: string) => ({ payload: { text, id: nanoid() } }))('a').payload.id as string;
// $FlowExpectedError[incompatible-type]
reset('1');
// $FlowExpectedError[incompatible-type]
createAction(1);

const load = createAsyncThunk('load', async (id: string, { rejectWithValue }) => (id ? id.length : rejectWithValue('none')));
// $FlowExpectedError[incompatible-type]
load(1);

const slice = createSlice({
  name: 'counter',
  initialState,
  reducers: {
    increment: (state) => {
      state.value += 1;
      // $FlowExpectedError[prop-missing]
      state.total;
    },
    add(state, action: PayloadAction<number>) {
      state.value += action.payload;
    },
    set: (state, action) => ({ ...state, value: action.payload }),
    parse: {
      reducer: (state: Counter, action: PayloadAction<number>) => {},
      prepare: (text: string) => ({ payload: Number(text) }),
    },
  },
  extraReducers: (builder) => {
    builder
      .addCase(load.fulfilled, (state, action) => {
        state.value = action.payload;
        // $FlowExpectedError[incompatible-type]
        action.payload as string;
      })
      .addCase(load.rejected, (state, action) => {
        action.error.message as string | void;
      })
      .addMatcher(isAnyOf(load.pending, reset), (state) => {
        state.status = 'loading';
      });
  },
});
const { add, increment, parse, set } = slice.actions;
add(1).payload as number;
set(1);
parse('1').payload as number;
// $FlowExpectedError[incompatible-type]
add('1');
// $FlowExpectedError[incompatible-type]
parse(1);
// $FlowExpectedError[incompatible-type]
increment(1);
// $FlowExpectedError[prop-missing]
slice.actions.subtract(1);

createSlice({ name: 'flag', initialState: { on: false }, reducers: { toggle(state) { state.on = !state.on; } } }).actions.toggle();
// @if >=2
const selecting = createSlice({ name: 'a', initialState, reducers: {}, selectors: { value: (state) => state.value } });
selecting.selectors.value({ a: initialState }) as number;
// $FlowExpectedError[incompatible-type]
selecting.selectors.value({ a: initialState }) as string;
createSlice({ name: 'b', initialState, reducers: (create) => ({ add: create.reducer<number>((state, action) => {}) }) }).actions.add(1);
// @endif

const total = createReducer(0, (builder) => builder.addCase(reset, (state, action) => state + action.payload));
declare const logger: Middleware<>;
const store = configureStore({
  reducer: { counter: slice.reducer, total },
  middleware: (getDefault) => getDefault({ serializableCheck: false }).prepend(logger).concat(logger),
  preloadedState: { total: 1 },
});
store.getState().counter.value as number;
store.dispatch(increment());
store.dispatch(load('a')).unwrap() as Promise<number>;
configureStore({ reducer: slice.reducer }).getState().value as number;
configureStore({ reducer: combineReducers({ total }), devTools: false }).getState().total as number;
createSelector((state: Counter) => state.value, (value) => value * 2)(initialState) as number;
// $FlowExpectedError[incompatible-type]
store.getState().counter.value as string;
// $FlowExpectedError[prop-missing]
store.getState().visits;
// $FlowExpectedError[incompatible-type]
store.dispatch('add');
// $FlowExpectedError[incompatible-type]
configureStore({ reducers: { total } });

type Book = { id: string, title: string };
const books = createEntityAdapter<Book>({ sortComparer: (a, b) => a.title.localeCompare(b.title) });
const shelf = books.addOne(books.getInitialState({ loading: false }), { id: 'a', title: 'A' });
shelf.loading as boolean;
books.getSelectors().selectAll(shelf) as Array<Book>;
createSlice({ name: 'books', initialState: shelf, reducers: { added: books.addOne } }).actions.added({ id: 'a', title: 'A' });
// $FlowExpectedError[incompatible-type]
books.addOne(shelf, { id: 'a' });
// $FlowExpectedError[incompatible-use]
books.getSelectors().selectById(shelf, 'a').title;

createListenerMiddleware().startListening({
  actionCreator: reset,
  effect: async (action, api) => {
    await api.delay(action.payload);
    // $FlowExpectedError[prop-missing]
    api.sleep(1);
  },
});

createSlice({ name: 'posts', initialState: [], reducers: { added(state, action) { state.push(action.payload); } } });
