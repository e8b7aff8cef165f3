import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Real Flow is slow on some releases, and its first use fetches it.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
