import { describe, expect, test } from 'vitest';
import { HOOK, hookMode } from '../../core/project/hook.ts';
import { init } from '../../core/project/init.ts';
import { libdef, succeed } from '../support/cli.ts';
import { contents, folder } from '../support/folders.ts';
import { project, read, setManifest } from '../support/project.ts';

async function initialised(files) {
  const root = folder(files);
  await init({ cwd: root }, false);
  return root;
}
const hook = JSON.stringify(HOOK);

describe('init', () => {
  test.each([
    [{ express: '4' }, ['node', 'intl']],
    [{ 'react-dom': '18' }, ['dom', 'jsx', 'intl']],
    [{ 'react-dom': '18', jest: '29' }, ['node', 'dom', 'jsx', 'intl']],
  ])('proposes environments for %j', async (dependencies, env) => {
    const root = await initialised({ 'package.json': { dependencies } });
    expect(JSON.parse(read(root, 'flow-typed.config.json'))).toEqual({ configVersion: 1, env });
  });

  test('keeps what is there, and a second run changes nothing', async () => {
    const own = { '.flowconfig': '[options]\n', 'flow-typed.config.json': '{}' };
    const root = await initialised({ 'package.json': {}, ...own });
    const before = contents(root);
    expect(before).toMatchObject(own);
    expect((await succeed(root, 'init')).stdout).toContain('set up already');
    expect(contents(root)).toEqual(before);
  });

  test.each([
    [
      '{\r\n\t"files": ["a"],\r\n\t"scripts": {\r\n\t\t"a": "b"\r\n\t}\r\n}',
      `{\r\n\t"files": ["a"],\r\n\t"scripts": {\r\n\t\t"a": "b",\r\n\t\t"prepare": ${hook}\r\n\t}\r\n}`,
    ],
    [
      '\uFEFF{\n    "name": "é"\n}\n',
      `\uFEFF{\n    "name": "é",\n    "scripts": {\n        "prepare": ${hook}\n    }\n}\n`,
    ],
    ['{\n  "scripts": {}\n}\n', `{\n  "scripts": {\n    "prepare": ${hook}\n  }\n}\n`],
    [
      '{"scripts":{"prepare":"husky"}}',
      `{"scripts":{"prepare":${JSON.stringify(`husky && (${HOOK})`)}}}`,
    ],
  ])('package.json keeps its formatting and scripts: %j', async (before, after) => {
    expect(
      read(await initialised({ 'package.json': before, 'yarn.lock': '' }), 'package.json'),
    ).toBe(after);
  });

  test.each([
    [{}, ['prepare', 'dependencies']],
    [{ 'pnpm-lock.yaml': '' }, ['prepare']],
    [{ '.yarnrc.yml': '' }, ['postinstall']],
  ])('hooks the scripts that the manager of %j runs', async (files, names) => {
    const root = await initialised({ 'package.json': {}, ...files });
    expect(Object.keys(JSON.parse(read(root, 'package.json')).scripts)).toEqual(names);
  });
});

describe('the hook', () => {
  test.each([
    ['/app', {}, 'install'],
    ['/app', { INIT_CWD: '/app/src', CI: 'false' }, 'install'],
    ['/app', { INIT_CWD: '/home', npm_config_local_prefix: '/app' }, 'install'],
    ['/app', { CI: 'true' }, 'frozen'],
    ['/app', { npm_config_omit: 'dev' }, 'skip'],
    ['/app', { npm_command: 'publish' }, 'skip'],
    ['/app/node_modules/lib', { INIT_CWD: '/app' }, 'skip'],
    ['/tmp/clone', { INIT_CWD: '/app' }, 'skip'],
  ])('in %s with %j: %s', (cwd, env, mode) => {
    expect(hookMode(cwd, env)).toBe(mode);
  });

  test('on CI a stale lock is a warning, and stays as it is', async () => {
    const root = project({ redux: '4' });
    await succeed(root, 'install --hook');
    const before = contents(setManifest(root, { dependencies: { redux: '5' } }));
    expect(await libdef(root, 'install --hook', { CI: '1' })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('out of date'),
    });
    expect(contents(root)).toEqual(before);
  });
});
