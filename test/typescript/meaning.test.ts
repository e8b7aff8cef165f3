import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { askTypeScript } from '../../bench/typescript/tsc.ts';
import { packageRoot } from '../../core/base/installation.ts';
import { render } from '../../core/dialect/render.ts';
import { report } from '../support/cli.ts';
import { flowErrors } from '../support/flow.ts';
import { contents, folder, write } from '../support/folders.ts';
import { withFlow } from '../support/project.ts';
import { IDIOMS } from './idioms.ts';

const packages = folder(Object.assign({}, ...IDIOMS.map(({ files }) => files)));
for (const types of ['node_modules/@types/node', 'node_modules/@types/react'])
  fs.symlinkSync(path.join(packageRoot, types), path.join(packages, types), 'junction');

const linesAt = (source, numbers) =>
  source.split('\n').filter((_, index) => numbers.includes(index + 1));
const wrongLinesOf = ({ source, divider }) => source.trim().split('\n').slice(divider);

/** Installs every idiom's package, and gives what Flow then reports on the libdefs and the lines. */
async function installed(release) {
  const root = write(path.join(packages, release), {
    'package.json': { dependencies: Object.fromEntries(IDIOMS.map(({ name }) => [name, '1'])) },
    'flow-typed.config.json': { env: ['node', 'dom', 'jsx'] },
    '.flowconfig': '',
  });
  const { items } = await report(await withFlow(root, release), 'install');
  const errors = await flowErrors(release, {
    ...contents(root),
    ...Object.fromEntries(IDIOMS.map(({ id, source }) => [`${id}.js`, render(source, release)])),
  });
  const converted = items.filter(({ types }) => types === 'converted').map(({ name }) => name);
  return { converted, errors };
}

test('tsc rejects the wrong lines and no others', async () => {
  const verdicts = await askTypeScript(packages, IDIOMS);
  const rejected = IDIOMS.map(({ source }, index) =>
    linesAt(
      source,
      verdicts[index]!.map(([line]) => line),
    ),
  );
  expect(rejected).toEqual(IDIOMS.map(wrongLinesOf));
});

describe.each(['0.261.0', '0.332.0', '0.336.0'])('on Flow %s', (release) => {
  let result;
  const outcome = () => (result ??= installed(release));

  test('each package is converted, with no error in a libdef', async () => {
    const { converted, errors } = await outcome();
    expect(converted.toSorted()).toEqual(IDIOMS.map(({ name }) => name).toSorted());
    expect(errors.filter(({ file }) => !IDIOMS.some(({ id }) => file === `${id}.js`))).toEqual([]);
  });

  // An older Flow lacks the means for some of these.
  test.each(release === '0.261.0' ? [] : IDIOMS)(
    '$name means what it does to tsc',
    async (idiom) => {
      const errors = (await outcome()).errors.filter(({ file }) => file === `${idiom.id}.js`);
      const rejected = linesAt(
        idiom.source,
        errors.map(({ line }) => line),
      );
      expect(rejected, errors.map(({ message }) => message).join('\n')).toEqual(
        wrongLinesOf(idiom),
      );
    },
  );
});
