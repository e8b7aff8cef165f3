import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { Cache } from '../../core/base/cache.ts';
import { listFiles } from '../../core/base/read.ts';
import { sharedContext } from './flow.ts';

const made = [];
afterAll(() => {
  for (const folder of made) fs.rmSync(folder, { recursive: true, force: true });
});

/** Writes `files` below `root`; an object becomes JSON. */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  return root;
}

/** A new folder with these files, removed after the test file. */
export function folder(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'libdef-test-')));
  made.push(root);
  return write(root, files);
}

/** Every file below `root` with its text, node_modules and .git aside. */
export function contents(root) {
  const files = listFiles(root, (name) => name === 'node_modules' || name === '.git');
  return Object.fromEntries(
    files.map((file) => [file, fs.readFileSync(path.join(root, file), 'utf8')]),
  );
}

/** A cache that holds nothing but the shared Flow binaries. */
export function freshCache() {
  const root = folder();
  const binaries = sharedContext.cache.folder('flow');
  fs.mkdirSync(binaries, { recursive: true });
  fs.symlinkSync(binaries, path.join(root, 'flow'), 'junction');
  return root;
}

export const freshContext = () => ({ ...sharedContext, cache: new Cache(freshCache()) });
