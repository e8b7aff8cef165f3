import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { report, succeed } from '../support/cli.ts';
import { folder } from '../support/folders.ts';
import { npm, sh } from '../support/programs.ts';
import { errorsIn, libdefs, read, RELEASE, remove } from '../support/project.ts';

const TOOLS = { yarn: '1.22.22', '@yarnpkg/cli-dist': '4.9.2', pnpm: '10.12.1' };
let tools;
let registry;
beforeAll(async () => {
  tools = folder({ 'package.json': { dependencies: TOOLS } });
  await npm(tools, 'install --ignore-scripts --no-bin-links');
  registry = (await npm(tools, 'config get registry')).trim();
});

// Each range allows an older major than the one that is installed, so only the truth gives the right file.
const monorepo = (sibling) => ({
  'package.json': {
    name: 'root',
    private: true,
    workspaces: ['packages/*'],
    dependencies: { redux: '>=3 <5', 'old-id': 'npm:uuid@8 || 9' },
  },
  'packages/web/package.json': {
    name: 'web',
    version: '1.0.0',
    dependencies: { clsx: '1 || 2', shared: sibling, 'is-number': '7.0.0', 'p-retry': '6.2.1' },
  },
  'packages/shared/package.json': { name: 'shared', version: '1.0.0' },
  '.flowconfig': `[version]\n${RELEASE}\n`,
});

const node = (root, script, args, env = {}) =>
  sh(root, process.execPath, [path.join(tools, 'node_modules', script), ...args], env);

const MANAGERS = {
  npm: { files: monorepo('*'), install: (root) => npm(root, 'install') },
  'Yarn classic': {
    files: monorepo('*'),
    install: (root) =>
      node(
        root,
        'yarn/bin/yarn.js',
        ['install', '--registry', registry, '--cache-folder', folder()],
        { YARN_DISABLE_SELF_UPDATE_CHECK: 'true' },
      ),
  },
  "Yarn Plug'n'Play": {
    files: { ...monorepo('workspace:*'), 'yarn.lock': '' },
    install: (root) =>
      node(root, '@yarnpkg/cli-dist/bin/yarn.js', ['install'], {
        YARN_NPM_REGISTRY_SERVER: registry,
        YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
        YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
        YARN_ENABLE_TELEMETRY: 'false',
        YARN_GLOBAL_FOLDER: folder(),
      }),
  },
  pnpm: {
    files: {
      ...monorepo('workspace:*'),
      'package.json': {
        name: 'root',
        private: true,
        dependencies: { redux: 'catalog:', 'old-id': 'npm:uuid@8 || 9' },
      },
      'pnpm-workspace.yaml': "packages:\n  - packages/*\ncatalog:\n  redux: '>=3 <5'\n",
    },
    install: (root) =>
      node(root, 'pnpm/bin/pnpm.cjs', [
        'install',
        '--store-dir',
        folder(),
        '--config.update-notifier=false',
      ]),
  },
};

const FILES = [
  'npm/clsx_v2.x.x.js',
  'npm/is-number_vx.x.x.js',
  'npm/old-id_v9.x.x.js',
  'npm/p-retry_v6.x.x.js',
  'npm/redux_v4.x.x.js',
];

describe.each(Object.keys(MANAGERS))('a monorepo that %s made', (manager) => {
  let root;
  beforeAll(async () => {
    root = folder(MANAGERS[manager].files);
    await MANAGERS[manager].install(root);
  });

  test('gets the types of the versions that it installed', async () => {
    const { of } = await report(root, 'install --skipFlowRestart');
    expect(of.redux.version).toBe('4.2.1');
    expect(of.shared.types).toBe('workspace');
    expect(libdefs(root).filter((file) => file.startsWith('npm/'))).toEqual(FILES);
    expect(
      await errorsIn(root, `import {v4} from 'old-id';\nv4() as string;\nv4() as number;`),
    ).toEqual(['app.js:3']);
  });

  test('gets a conversion with the types of that package’s own dependency', async () => {
    const code = `import retry from 'p-retry';\nretry(() => 1, {retries: 2});\nretry(() => 1, {retries: '2'});`;
    expect(await errorsIn(root, code)).toEqual(['app.js:3']);
    expect(read(root, 'flow-typed/npm/is-number_vx.x.x.js')).toContain("'is-number/index'");
  });

  test('gets the same from its lockfile alone, as in a fresh clone', async () => {
    for (const made of ['node_modules', 'packages/web/node_modules', '.pnp.cjs', '.yarn'])
      if (fs.existsSync(path.join(root, made))) remove(root, made);
    await succeed(root, 'install --frozen');
    remove(root, 'flow-typed');
    remove(root, 'flow-typed.lock');
    await succeed(root, 'install');
    expect(libdefs(root).filter((file) => file.startsWith('npm/'))).toEqual(
      FILES.map((file) => file.replace('p-retry_v6', 'p-retry_vx')),
    );
  });
});
