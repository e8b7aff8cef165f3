import { expect, test } from 'vitest';
import { succeed } from '../support/cli.ts';
import { freshCache } from '../support/folders.ts';
import { project } from '../support/project.ts';

const SPY = `process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));`;

test.each(['install', 'install --frozen', 'install classnames', 'update redux'])(
  'with an empty cache, `%s` parses none of the bundled definitions that are in place',
  async (command) => {
    const root = project({ redux: '4', ms: '2' }, { 'spy.cjs': SPY });
    await succeed(root, 'install');
    const env = { LIBDEF_CACHE_DIR: freshCache(), NODE_OPTIONS: '--require ./spy.cjs' };
    const { stderr } = await succeed(root, command, env);
    expect(stderr).toContain('libdef.cjs');
    expect(stderr).not.toContain('node_modules/flow-parser/');
  },
);
