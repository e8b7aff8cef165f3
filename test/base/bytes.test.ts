import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { sha256 } from '../../core/base/hash.ts';
import { readText } from '../../core/base/read.ts';
import { writeFile } from '../../core/base/write.ts';
import { folder } from '../support/folders.ts';

const SHARED = 4 * 1024 * 1024;

test.each([
  ['a', 0],
  ['a', SHARED - 1],
  ['a', SHARED],
  ['a', SHARED + 1],
  ['€', Math.floor(SHARED / 3)],
  ['€', Math.ceil(SHARED / 3)],
  ['😀', SHARED / 4 + 1],
])('%s times %i is hashed, written and read whole', (sign, count) => {
  const text = sign.repeat(count);
  const file = path.join(folder(), 'text');
  writeFile(file, text);
  expect(fs.readFileSync(file).equals(Buffer.from(text))).toBe(true);
  expect(readText(file) === text).toBe(true);
  expect(sha256(text)).toBe(createHash('sha256').update(text).digest('hex'));
});
