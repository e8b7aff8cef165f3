import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openRepository } from '../../core/validate/repository.ts';
import { checkConformance } from '../../core/validate/runtime/conformance.ts';
import { folder, freshContext } from '../support/folders.ts';
import { definition } from '../support/project.ts';

/** Compares `text` with a package `pad` that has these files. */
async function differences(text, files, list = {}, timeoutMs?: number) {
  const real = folder({ 'package.json': { name: 'pad', version: '1.0.0' }, ...files });
  const conformance = { with: { pad: `file:${real}` }, ...list };
  const repository = await openRepository(
    folder(definition('pad_v1.x.x', text, { 'conformance.json': conformance })),
  );
  const problems = await checkConformance(
    repository.folders[0],
    repository,
    timeoutMs,
    freshContext(),
  );
  return problems
    .map(({ code, mend, message }) =>
      `${code} ${/"(pad.*?)"/.exec(`${message} ${mend}`)?.[1] ?? ''}`.trim(),
    )
    .sort();
}

test('each kind of difference is found', async () => {
  const text = `
declare module 'pad' {
  declare export type OnlyAType = 1;
  declare export function same(): void;
  declare export function absent(): void;
  declare export function count(): void;
  declare export const excused: 1;
}
declare module 'pad/assigned' { declare export default () => void; }
declare module 'pad/module.mjs' { declare module.exports: () => void; }
declare module 'pad/nowhere' { declare module.exports: {}; }
declare module 'pad/right' { declare module.exports: {(): void, Item: Class<{}>}; }
`;
  const files = {
    'index.js': 'exports.same = exports.extra = exports._private = () => {}; exports.count = 1;',
    'assigned.js': 'module.exports = () => {};',
    'module.mjs': 'export default () => {};',
    'right.js': 'module.exports = Object.assign(() => {}, { Item: class {} });',
  };
  const list = { differences: { 'pad#excused': 'Only in browsers.', 'pad#same': 'No longer so.' } };
  expect(await differences(text, files, list)).toEqual([
    'absent pad#absent',
    'default-export pad/assigned',
    'default-export pad/module.mjs',
    'stale-difference pad#same',
    'undeclared pad#extra',
    'unresolved pad/nowhere',
    'wrong-kind pad#count',
  ]);
});

test('exported types do not hide the values of a CommonJS module', async () => {
  const text = "declare module 'pad' { declare export type T = 1; declare function pad(): T; }";
  expect(await differences(text, { 'index.js': 'exports.pad = () => 1;' })).toEqual([]);
});

const EMPTY = "declare module 'pad' { declare module.exports: {}; }";

test('a true definition passes, and the package’s scripts do not run', async () => {
  const witness = path.join(folder(), 'ran');
  const scripts = { postinstall: `node -e "fs.writeFileSync(process.argv[1], '')" ${witness}` };
  expect(
    await differences(EMPTY, {
      'package.json': { name: 'pad', version: '1.0.0', scripts },
      'index.js': '',
    }),
  ).toEqual([]);
  expect(fs.existsSync(witness)).toBe(false);
});

test('a package that never finishes loading meets the time limit', async () => {
  expect(await differences(EMPTY, { 'index.js': 'for (;;);' }, {}, 1000)).toEqual([
    'command-failed',
  ]);
});

test('a known difference needs a reason', async () => {
  expect(await differences(EMPTY, {}, { differences: { pad: '' } })).toEqual([
    'invalid-definition',
  ]);
});
