import path from 'node:path';
import { defineConfig } from 'vitest/config';

/**
 * What `npm test` runs. It must finish in 3 minutes on a fresh clone, so a file belongs here only if
 * it takes seconds and needs no Flow release but 0.332. `npm run test:slow` runs all the others.
 */
const QUICK = [
  'architecture',
  'base/*',
  'catalog/*',
  'cli/flag-spellings',
  'dialect/rules',
  'e2e/{digests,example-app}',
  'install/{bad-input,changes,choose,commands,plan}',
  'project/{dependencies,imports,init,layouts}',
  'registry-server/{build,serve}',
  'sources/{address,copies}',
  'syntax/*',
  'typescript/{budget,convert}',
  'validate/layout',
].map((files) => `test/${files}.test.ts`);

/** Flow releases are large, so the tests keep them out of the user's caches, unless asked not to. */
const cache = path.join(import.meta.dirname, '.cache');
const OWN_CACHES = {
  LIBDEF_CACHE_DIR: path.join(cache, 'libdef'),
  npm_config_cache: path.join(cache, 'npm'),
};

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? QUICK : ['test/**/*.test.ts'],
    exclude: mode === 'slow' ? QUICK : [],
    env: process.env.LIBDEF_CACHE_DIR ? {} : OWN_CACHES,
    maxWorkers: '100%',
    // Real Flow is slow on some releases, and its first use fetches it.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
