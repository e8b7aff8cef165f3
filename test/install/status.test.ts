import { expect, test } from 'vitest';
import { libdef, succeed } from '../support/cli.ts';
import { contents, write } from '../support/folders.ts';
import { definition, edit, installed, project, setManifest } from '../support/project.ts';

const importing = (...names) => `// @flow\n${names.map((name) => `import '${name}';\n`).join('')}`;
const pad = (type) =>
  definition('pad_v1.x.x', `declare module 'pad' {\n  declare export const a: ${type};\n}\n`);

async function healthy() {
  const root = project(
    { ms: '2', pad: '1', tool: '1' },
    {
      'flow-typed.config.json': { sources: ['.'] },
      ...pad(1),
      ...installed('tool', '1.0.0'),
      'a.js': importing('ms', 'pad'),
      'b.js': importing('ms'),
    },
  );
  await succeed(root, 'install');
  return root;
}

async function problemsIn(root) {
  const before = contents(root);
  const { status, stdout } = await libdef(root, 'status --json');
  expect([status, contents(root)]).toEqual([1, before]);
  return JSON.parse(stdout).projects[0].problems.map(({ code, name }) =>
    `${code} ${name ?? ''}`.trim(),
  );
}

test('it says what each package got, and that all is well', async () => {
  const root = await healthy();
  const { stdout } = await succeed(root, 'status');
  expect(stdout).toMatch(
    /ms 2.0.0 +2 files +definition, 100% typed\n +pad 1.0.0 +1 file +definition from file:/,
  );
  expect(stdout).toMatch(
    /100% of imports are typed \(3 of 3\)[^]*cost Flow most:\n +flow-typed\/npm\/[^]*No problems/,
  );
  const { ok, projects } = JSON.parse((await succeed(root, 'status --json')).stdout);
  expect([ok, projects[0].packages.find(({ name }) => name === 'tool')]).toMatchObject([
    true,
    { types: 'stub', importers: 0 },
  ]);
});

test('a name gives the detail, and only its problems', async () => {
  const root = write(await healthy(), { 'c.js': importing('tool', 'ms/deep') });
  expect((await succeed(root, 'status ms')).stdout).toMatch(
    /Not declared +ms\/deep\n +Imported by +a.js\n +b.js\n +c.js/,
  );
  expect(await libdef(root, 'status tool')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/To improve +add @types\/tool/),
  });
  expect((await libdef(root, 'status nope')).stderr).toContain(
    'nope is neither a dependency nor imported',
  );
});

test('an import with no types, a missing environment and a missing install are problems', async () => {
  const root = write(await healthy(), { 'c.js': importing('tool', 'absent', 'node:fs') });
  setManifest(root, { dependencies: { ms: '2', pad: '1', tool: '1', clsx: '2' } });
  expect(await problemsIn(root)).toEqual([
    'awaits-install clsx',
    'untyped-import absent',
    'untyped-import tool',
    'missing-environment node',
  ]);
});

test('a waiting text and a setting that awaits an update are problems', async () => {
  const root = edit(await healthy(), 'flow-typed/npm/pad_v1.x.x.js', (text) =>
    text.replace('a: 1', 'a: 7'),
  );
  await succeed(write(root, pad(2)), 'update');
  write(root, definition('tool_v1.x.x', "declare module 'tool' {}"));
  expect(await problemsIn(root)).toEqual(['pending-update pad', 'awaits-update tool']);
});

test('a libdef folder that stops Flow is a problem', async () => {
  const root = write(await healthy(), {
    '.flowconfig': '[ignore]\nflow-typed/mine/**\n',
    'flow-typed/mine/deep/a.js': '',
  });
  expect(await problemsIn(root)).toEqual(['ignored-folder']);
});
