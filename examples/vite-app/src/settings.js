// @flow
import { create } from 'zustand';
import { devtools, persist } from 'zustand/middleware';

type Settings = { showsHours: boolean, toggleHours: () => void };

const useStore = create<Settings>()(
  devtools(
    persist(
      (set) => ({
        showsHours: true,
        toggleHours: () => set((state) => ({ showsHours: !state.showsHours })),
      }),
      { name: 'settings', version: 1 },
    ),
  ),
);

export function useSettings(): Settings {
  return useStore();
}
