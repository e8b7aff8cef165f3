import { createAsyncThunk, createListenerMiddleware, createReducer } from '@reduxjs/toolkit';

type State = { token: string };
type Config = { state: State, extra: { retries: number }, rejectValue: { reason: string } };

const save = createAsyncThunk<number, string, Config>(
  'save',
  async (text, { extra, getState, rejectWithValue }) => {
    // $FlowExpectedError[incompatible-type]
    rejectWithValue('empty');
    // $FlowExpectedError[prop-missing]
    getState().user;
    // $FlowExpectedError[incompatible-type]
    extra.retries as string;
    return getState().token ? extra.retries : rejectWithValue({ reason: 'signed out' });
  },
  // $FlowExpectedError[prop-missing]
  { condition: (text, { getState }) => getState().user },
);
createReducer('', (builder) =>
  builder.addCase(save.rejected, (state, action) => {
    // $FlowExpectedError[incompatible-use]
    action.payload.reason;
    return action.payload?.reason;
  }),
);

const createAppThunk = createAsyncThunk.withTypes<{ state: State }>();
createAppThunk('size', (arg: void, { extra, getState }) => getState().token.length + extra.anything);
// $FlowExpectedError[prop-missing]
createAppThunk('user', (arg: void, { getState }) => getState().user);
createAppThunk<string, void, { extra: string }>('both', (arg, { extra, getState }) => getState().token + extra);

const loose = createAsyncThunk('loose', (arg: void, api) => api.rejectWithValue(api.getState().anything));
createReducer('', (builder) => builder.addCase(loose.rejected, (state, action) => action.payload.anything));

createListenerMiddleware<State>().startListening({
  type: 'start',
  effect: async (action, api) => {
    const [next, state] = await api.take(save.fulfilled.match);
    next.payload;
    // $FlowExpectedError[incompatible-type]
    state.token as number;
    // $FlowExpectedError[incompatible-use]
    (await api.take(save.fulfilled.match, 100))[0];
  },
});
