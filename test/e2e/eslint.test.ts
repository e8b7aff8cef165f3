import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { run } from '../../core/base/process.ts';
import { succeed } from '../support/cli.ts';
import { folder, write } from '../support/folders.ts';
import { npm } from '../support/programs.ts';
import { read } from '../support/project.ts';

test('ESLint with the flowtype rules has nothing to say about the installed files', async () => {
  const tools = folder({
    'package.json': {
      dependencies: {
        eslint: '8.57.1',
        'eslint-plugin-ft-flow': '3.0.11',
        'hermes-eslint': '0.37.0',
      },
    },
    '.eslintrc.json': {
      root: true,
      extends: ['eslint:recommended', 'plugin:ft-flow/recommended'],
      parser: 'hermes-eslint',
      rules: {
        'ft-flow/no-weak-types': 'error',
        'ft-flow/require-valid-file-annotation': ['error', 'always'],
      },
    },
  });
  await npm(tools, 'install --ignore-scripts');
  const root = path.join(tools, 'app');
  fs.cpSync(path.join(packageRoot, 'bench/sample-app'), root, { recursive: true });
  await succeed(root, 'install');

  // The one file that it must report, which shows that the rules are on.
  write(root, {
    'flow-typed/control.js': read(root, 'flow-typed/npm/nanoid_vx.x.x.js').replace(
      '/* eslint-disable */',
      '',
    ),
  });
  const eslint = path.join(tools, 'node_modules/eslint/bin/eslint.js');
  const { stdout } = await run(process.execPath, [eslint, '--format', 'json', 'flow-typed'], {
    cwd: root,
    timeoutMs: 280_000,
  });
  const results = JSON.parse(stdout);
  expect(results.length).toBeGreaterThan(25);
  expect(
    results
      .filter(({ messages }) => messages.length > 0)
      .map(({ filePath }) => path.basename(filePath)),
  ).toEqual(['control.js']);
});
