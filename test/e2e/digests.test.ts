import { expect, test } from 'vitest';
import { loadedBy, succeed } from '../support/cli.ts';
import { freshCache } from '../support/folders.ts';
import { project } from '../support/project.ts';

test.each(['install', 'install --frozen', 'install classnames', 'update redux'])(
  'with an empty cache, `%s` parses none of the bundled definitions that are in place',
  async (command) => {
    const root = project({ redux: '4', ms: '2' });
    await succeed(root, 'install');
    const loaded = await loadedBy(root, command, { LIBDEF_CACHE_DIR: freshCache() });
    expect(loaded).toContain('libdef.cjs');
    expect(loaded).not.toContain('node_modules/flow-parser/');
  },
);
