import { expect, test } from 'vitest';
import { libdef, succeed } from '../support/cli.ts';
import { folder, write } from '../support/folders.ts';
import { commitAll, git } from '../support/programs.ts';
import { definition, errorsIn, project, read, RELEASE, withFlow } from '../support/project.ts';

const HERE = 'definitions/npm/pad_v2.x.x/flow_v0.230.x-';

const FILLED_IN = `declare module 'pad' {
  declare export function left(text: string, size: number): string;
  declare export const FILLER: string;
}
`;
const TEST = `import {left} from 'pad';
left('a', 2) as string;
// $FlowExpectedError[incompatible-type]
left('a', '2');
`;

test('a contributor goes from create-def to an install', async () => {
  const real = folder({
    'package.json': { name: 'pad', version: '2.1.0' },
    'index.js': "exports.left = (text, size) => text.padStart(size); exports.FILLER = ' ';",
  });
  // It would fail, so a run that passes has left it out.
  const broken = definition(
    'other_v1.x.x',
    "declare module 'other' { declare module.exports: Nowhere; }",
  );
  const repository = folder();
  write(`${repository}/definitions`, broken);
  await commitAll(repository);
  await git(repository, 'switch', '-c', 'add-pad');
  const check = `run-tests --onlyChanged --runtime --flow 0.261.0,${RELEASE}`;

  await succeed(repository, ['create-def', 'pad@2', '--from', real]);
  expect(read(repository, `${HERE}/pad_v2.x.x.js`)).toMatch(/FILLER[^]*left|left[^]*FILLER/);
  expect((await succeed(repository, check)).stdout).toContain('1 passed, 0 failed');

  write(repository, {
    [`${HERE}/pad_v2.x.x.js`]: FILLED_IN.replace('left', 'right'),
    [`${HERE}/test_pad.js`]: TEST,
  });
  const mistaken = await libdef(repository, check);
  expect(mistaken.status).toBe(1);
  expect(mistaken.stdout).toContain('test_pad.js:1');

  write(repository, { [`${HERE}/pad_v2.x.x.js`]: FILLED_IN });
  await git(repository, 'add', '.');
  await git(repository, 'commit', '-m', 'Define pad 2');
  expect((await libdef(repository, 'validate-defs')).stdout).toMatch(/^(?![^]*pad_v2)[^]*other_v1/);
  expect((await succeed(repository, check)).stdout).toContain('1 passed, 0 failed');

  const app = await withFlow(project({ pad: '^2.0.0' }));
  await succeed(app, ['install', '--source', repository]);
  expect(await errorsIn(app, `import {left} from 'pad';\nleft('a', 2);\nleft(2, 'a');`)).toEqual([
    'app.js:3',
  ]);
});
