import { describe, expect, test } from 'vitest';
import { HOOK, hookMode } from '../../core/project/hook.ts';
import { applyInit, planInit } from '../../core/project/init/init.ts';
import { linesOfSection } from '../../core/project/init/flowconfig-edit.ts';
import { libdef, succeed } from '../support/cli.ts';
import { contents, folder } from '../support/folders.ts';
import { installed, project, read, setManifest } from '../support/project.ts';
import { runOnTerminal, hasTerminals } from '../support/terminal.ts';

async function initialised(files) {
  const root = folder(files);
  applyInit((await planInit({ cwd: root })).changes);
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

  test.each([
    ['document.title = "a";', ['dom']],
    ['let a: ?HTMLElement;', ['dom']],
    ['export default () => <p>a</p>;', ['dom', 'jsx']],
    ['window.close(); require("path");', ['node', 'dom']],
    ['window.close(process.env.A);', ['node', 'dom']],
    ['localStorage.getItem(import.meta.env.MODE);', ['dom', 'vite']],
    ['// document.title\nconst a = {window: "document.title"}; a.window;', ['node']],
    ['export const save = (document) => document.id;', ['node']],
    ['const {window} = load(); window.close();', ['node']],
    ['if (typeof window !== "undefined") window.close();', ['node']],
    ['const list: Array<string> = []; const html = "<p>a</p>";', ['node']],
    ['document.title = (', ['node']],
  ])('chooses environments from the code: %s', async (code, env) => {
    const others = { 'dist/a.js': 'require("fs"); document.title;' };
    const root = await initialised({ 'package.json': {}, 'src/a.js': code, ...others });
    const chosen = JSON.parse(read(root, 'flow-typed.config.json')).env;
    expect(chosen.filter((name) => name !== 'intl')).toEqual(env);
  });

  test('names the libdefs of the React Native that is installed, also above the root', async () => {
    const files = { 'flow/global.js': '', 'flow/New.js': '', 'flow/dom.js.flow': '' };
    const top = folder({
      'package.json': { workspaces: ['app'] },
      'app/package.json': { dependencies: { expo: '54' } },
      'app/metro.config.js': 'require("path");',
      ...installed('react-native', '0.81.0', files),
    });
    await succeed(top, 'init --rootDir app');
    const flowconfig = read(top, 'app/.flowconfig');
    expect(linesOfSection(flowconfig, 'include')).toEqual(['../node_modules']);
    expect(linesOfSection(flowconfig, 'libs')).toEqual(
      ['New.js', 'global.js'].map((name) => `../node_modules/react-native/flow/${name}`),
    );
    const { env } = JSON.parse(read(top, 'app/flow-typed.config.json'));
    expect(env).toEqual(['react-native', 'dom', 'intl']);
    expect((await succeed(top, 'init --rootDir app')).stdout).toContain('set up already');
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
    [{ 'bun.lockb': '' }, ['prepare']],
    [{ 'package.json': { devEngines: { packageManager: { name: 'pnpm' } } } }, ['prepare']],
    [{ '.yarnrc.yml': '' }, ['postinstall']],
    [
      { 'yarn.lock': '', 'package.json': { scripts: { a: 'flow stop', b: 'tsc && flow check' } } },
      ['a', 'b', 'prepare', 'preb'],
    ],
  ])('hooks the scripts that the manager of %j runs', async (files, names) => {
    const root = await initialised({ 'package.json': {}, ...files });
    expect(Object.keys(JSON.parse(read(root, 'package.json')).scripts)).toEqual(names);
  });
});

describe('an existing .flowconfig', () => {
  const OWN =
    "; ours\r\n[options]\r\nmodule.name_mapper.extension='less' -> 'x'\r\n\r\n[lints]\r\n";
  const app = () =>
    folder({
      'package.json': { dependencies: { webpack: '5' } },
      '.flowconfig': OWN,
      'a.js': "import './a.less';\nimport './a.scss';",
    });

  test('is shown what it lacks, and changes only with --yes', async () => {
    const root = app();
    expect((await succeed(root, 'init')).stdout).toMatch(/\+ module\.name_mapper.*scss[^]*--yes/);
    const { proposals } = JSON.parse((await succeed(root, 'init --json')).stdout);
    expect(proposals).toMatchObject([{ accepted: false, lines: [{ section: 'options' }] }]);
    await succeed(root, 'init --yes --dry-run');
    expect(contents(root)['.flowconfig']).toBe(OWN);
    expect(contents(root)['flow-assets/stylesheet.js.flow']).toBeUndefined();

    await succeed(root, 'init --yes');
    const added = `${proposals[0].lines[0].text}\r\n`;
    expect(read(root, '.flowconfig')).toBe(OWN.replace('\r\n[lints]', () => `${added}\r\n[lints]`));
    expect(read(root, 'flow-assets/stylesheet.js.flow')).toContain('@flow');
    expect((await succeed(root, 'init')).stdout).toContain('set up already');
  });

  test.runIf(hasTerminals).each([
    ['y', true],
    ['', false],
  ])('is asked about on a terminal, where the answer %j means %s', async (answer, isChanged) => {
    const root = app();
    expect(await runOnTerminal(root, 'init', { prompt: '[y/N]', answer })).toBe(0);
    expect(read(root, '.flowconfig') !== OWN).toBe(isChanged);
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
