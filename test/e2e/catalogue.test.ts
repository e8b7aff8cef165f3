import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { scanDefinitions } from '../../core/catalog/folder.ts';
import { compareVersions, npmRangeOf } from '../../core/catalog/versions.ts';
import { MATRIX } from '../../core/dialect/eras.ts';
import { report } from '../support/cli.ts';
import { flowErrors } from '../support/flow.ts';
import { contents, folder } from '../support/folders.ts';
import { read, RELEASE } from '../support/project.ts';

const oldestFirst = scanDefinitions(path.join(packageRoot, 'definitions'))
  .folders.filter(({ kind }) => kind === 'npm')
  .toSorted((a, b) => compareVersions(a.version, b.version))
  .map(({ name, version }) => [name, npmRangeOf(version)]);

const defined = new Set(oldestFirst.map(([name]) => name));
const sample = JSON.parse(read(packageRoot, 'bench/sample-app/package.json'));

/** Of several entries for one name, the last wins. */
const PROJECTS = {
  'the newest majors': Object.fromEntries(oldestFirst),
  'the oldest majors': Object.fromEntries(oldestFirst.toReversed()),
  'the sample app’s dependencies': { ...sample.dependencies, ...sample.devDependencies },
};

const ALL_LINTS = '[lints]\nall=error\n';

/** Installs these dependencies for a release, and returns the project's files. */
async function install(dependencies, release, config = {}) {
  const root = folder({
    'package.json': { dependencies: { ...dependencies, 'flow-bin': release } },
    'flow-typed.config.json': { env: ['node', 'jsx', 'intl'], ...config },
    '.flowconfig': '',
  });
  const { of } = await report(root, 'install');
  for (const name of Object.keys(dependencies).filter((dependency) => defined.has(dependency)))
    expect(of[name]).toMatchObject({ types: 'definition' });
  return contents(root);
}

async function problemsIn(files, release) {
  const errors = await flowErrors(release, files);
  return errors.map(({ file, line, message }) => `${file}:${line} ${message}`);
}

describe.each(Object.entries(PROJECTS))('a project with %s', (title, dependencies) => {
  // `run-tests` checks each definition on the whole matrix, so one project there is enough.
  const releases = title === 'the newest majors' ? MATRIX : [MATRIX[0], RELEASE];
  test.each(releases)('has nothing to report on Flow %s', async (release) => {
    const files = await install(dependencies, release);
    // Lints only add errors, so one run serves for both settings.
    const flowconfig = [MATRIX[0], RELEASE].includes(release) ? ALL_LINTS : '';
    expect(await problemsIn({ ...files, '.flowconfig': flowconfig }, release)).toEqual([]);
  });
});

test.each([
  ['jest', {}, 'it.each([1])', "it('a').timeout(1)"],
  ['mocha', { globals: ['mocha'] }, "it('a').timeout(1)", 'it.each([1])'],
])('%s gets the shared globals, and both stay importable', async (_, config, right, wrong) => {
  const files = await install({ jest: '30', mocha: '11' }, RELEASE, config);
  const errors = await flowErrors(RELEASE, {
    ...files,
    'right.js': right,
    'wrong.js': wrong,
    'jest.js': "import { it } from '@jest/globals'; it.each([1]);",
    'mocha.js': "import { it } from 'mocha'; it('a').timeout(1);",
  });
  expect(new Set(errors.map(({ file }) => file))).toEqual(new Set(['wrong.js']));
});

test('a styled tag has the attributes and events of the jsx environment', async () => {
  const files = await install({ 'styled-components': '6' }, RELEASE, { env: ['jsx'] });
  const lines = [
    "import * as React from 'react'; import styled from 'styled-components';",
    "const Button = styled.button``; const Wide = styled(Button)``; const Link = styled('a')``;",
    "const Input = styled.input<{size: 'small'}>({});",
    '<Wide disabled $own="a" onWheel={(event) => event.deltaY + event.currentTarget.tabIndex} />;',
    '<Button as="a" href="/" />; <Input size="small" checked />;',
    'Button as React.ComponentType<Readonly<{children?: React.Node, active: boolean}>>;',
    '<Wide disabled="yes" />;',
    '<Button onClick={(event) => event.currentTarget.href} />;',
    '<Link href={true} />;',
    '<Input size={1} />;',
  ];
  const errors = await flowErrors(RELEASE, { ...files, 'app.js': lines.join('\n') });
  expect([...new Set(errors.map(({ line }) => line))].sort((a, b) => a - b)).toEqual([7, 8, 9, 10]);
});
