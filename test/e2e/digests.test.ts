import { expect, test } from 'vitest';
import { integrityOf } from '../../core/install/lock.ts';
import { hasValidSignature } from '../../core/install/signature.ts';
import { loadedBy, succeed } from '../support/cli.ts';
import { contents, freshCache } from '../support/folders.ts';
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

test('the hashes that come with the bundled definitions are those of the installed files', async () => {
  const root = project({ redux: '4', express: '5', jest: '29' });
  await succeed(root, 'install');
  const found = contents(root);
  const entries = Object.entries(JSON.parse(found['flow-typed.lock']).files);
  expect(entries.filter(([, { type }]) => type === 'definition').length).toBeGreaterThan(3);
  for (const [file, { integrity }] of entries) {
    const text = found[`flow-typed/${file}`];
    expect([file, hasValidSignature(text), integrity]).toEqual([file, true, integrityOf(text)]);
  }
});
