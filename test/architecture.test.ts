import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../core/base/installation.ts';
import { listFiles } from '../core/base/read.ts';
import { libdef } from './support/cli.ts';
import { read } from './support/project.ts';

/** The first cell of each table row under a heading of a page in docs/. */
function firstCells(page, heading) {
  const section = read(packageRoot, `docs/${page}`).split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  return [...section.matchAll(/^\| `([^`]+)`/gm)].map(([, cell]) => cell);
}

test('each folder of core/ is in docs/architecture.md, and imports only from those above it', () => {
  const order = firstCells('architecture.md', 'Folders').flatMap(
    (cell) => /^core\/([^/]+)/.exec(cell)?.[1] ?? [],
  );
  const files = listFiles(path.join(packageRoot, 'core'));
  const folderOf = (file) => file.split('/')[0];
  expect([...new Set(files.map(folderOf))].sort()).toEqual(order.toSorted());

  const upward = files.flatMap((file) =>
    [...read(packageRoot, `core/${file}`).matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, specifier]) => path.posix.join(path.posix.dirname(file), specifier))
      .filter((target) => order.indexOf(folderOf(target)) > order.indexOf(folderOf(file)))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

test('docs/errors.md lists each error code', () => {
  const union = /type ErrorCode =([^;]+);/.exec(read(packageRoot, 'core/base/errors.ts'))[1];
  const codes = [...union.matchAll(/'(.+)'/g)].map(([, code]) => code);
  expect(firstCells('errors.md', 'Codes').sort()).toEqual([...codes, 'unexpected'].sort());
});

test('the manual names each command and each of its flags', async () => {
  const pages = listFiles(path.join(packageRoot, 'docs'))
    .map((page) => read(packageRoot, `docs/${page}`))
    .join('\n');
  const missing = [];
  const visit = async (words) => {
    const { stdout } = await libdef(packageRoot, [...words, '--help']);
    const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
    missing.push(...[words.join(' '), ...flags].filter((name) => !pages.includes(name)));
    const commands = stdout.split('\nCommands:\n')[1]?.split('\n\n')[0] ?? '';
    for (const [, name] of commands.matchAll(/^ {2}(?!help)([\w-]+)/gm))
      await visit([...words, name]);
  };
  await visit([]);
  expect(missing).toEqual([]);
});
