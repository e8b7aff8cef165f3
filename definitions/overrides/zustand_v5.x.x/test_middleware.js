// @libdef-flow >=0.300
import { create, createStore, useStore, type StateCreator } from 'zustand';
import {
  combine,
  createJSONStorage,
  devtools,
  persist,
  redux,
  subscribeWithSelector,
} from 'zustand/middleware';
import { immer } from 'zustand/middleware/immer';
import { useShallow } from 'zustand/react/shallow';
import { createWithEqualityFn } from 'zustand/traditional';

type State = { count: number, add: (by: number) => void };
declare const storage: {
  getItem(name: string): string | null,
  setItem(name: string, value: string): void,
  removeItem(name: string): void,
};

const usePlain = create<State>()((set) => ({
  count: 0,
  add: (by) => set((state) => ({ count: state.count + by })),
}));
const useDirect = create<State>((set) => ({ count: 0, add: (by) => set({ count: by }) }));
const useInferred = create(() => ({ fish: 0 }));
const useKept = create<State>()(
  devtools(
    persist((set, get) => ({ count: 0, add: (by) => set({ count: get().count + by }, false, 'add') }), {
      name: 'kept',
      storage: createJSONStorage(() => storage),
      partialize: (state) => ({ count: state.count }),
    }),
    { name: 'counter' },
  ),
);
const useDraft = create<State>()(
  immer((set) => ({
    count: 0,
    add: (by) =>
      set((state) => {
        state.count += by;
      }),
  })),
);
const useCombined = create(
  combine({ bears: 0 }, (set) => ({ more: () => set((state) => ({ bears: state.bears + 1 })) })),
);
const useWatched = create<{ paw: boolean }>()(subscribeWithSelector(() => ({ paw: true })));
const useReduced = create(
  redux((state: { n: number }, action: { type: 'add' }) => ({ n: state.n + 1 }), { n: 0 }),
);
const slice: StateCreator<State, [], [], { count: number }> = (set) => ({ count: 0 });
const whole: StateCreator<State> = (set) => ({ count: 0, add: (by) => set({ count: by }) });
const store = createStore<State>()((...all) => ({ ...slice(...all), add() {} }));
const useCompared = createWithEqualityFn<State>()((set) => ({ count: 0, add: (by) => set({ count: by }) }));

function useAll(): void {
  usePlain((state) => state.count) as number;
  useDirect().count as number;
  useInferred().fish as number;
  useKept(useShallow((state) => state.count)) as number;
  useCombined().bears as number;
  useStore(store, (state) => state.count) as number;
  useCompared((state) => state.count) as number;
  // $FlowExpectedError[incompatible-type]
  useDraft((state) => state.count) as string;
}

create<State>()(devtools(whole));
useWatched.subscribe((state) => state.paw as boolean);
useKept.persist.clearStorage();
useReduced.dispatch({ type: 'add' });
useWatched.subscribe(
  (state) => state.paw,
  (paw) => paw as boolean,
);
// $FlowExpectedError[incompatible-type]
useKept.setState({ count: '1' });
// $FlowExpectedError[prop-missing]
useKept.persist.clear();
// $FlowExpectedError[prop-missing]
useDraft.getState().cont;
// $FlowExpectedError[incompatible-type]
create<{ n: number }>()(persist(() => ({ n: 1 }), { name: 'a', versoin: 1 }));
