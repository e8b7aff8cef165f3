import { expect, test } from 'vitest';
import { run } from '../../core/base/process.ts';
import { succeed } from '../support/cli.ts';
import { realFlow } from '../support/flow.ts';
import { project, RELEASE, setManifest, withFlow } from '../support/project.ts';

test.each(['0.261.0', RELEASE])('a running Flow %s sees the new types', async (release) => {
  const root = project(
    {},
    { 'app.js': `// @flow\nimport clsx from 'clsx';\nconst name: number = clsx('a');\n` },
  );
  await withFlow(
    setManifest(root, { dependencies: { clsx: '2' }, devDependencies: { 'flow-bin': release } }),
    release,
  );
  const { binary } = await realFlow(release);
  const flow = async (command) =>
    (await run(binary, [command], { cwd: root, timeoutMs: 120_000 })).stdout;
  try {
    expect(await flow('status')).toContain('cannot-resolve-module');
    await succeed(root, 'install');
    const after = await flow('status');
    expect(after).toContain('incompatible-type');
    expect(after).not.toContain('cannot-resolve-module');
  } finally {
    await flow('stop');
  }
});
