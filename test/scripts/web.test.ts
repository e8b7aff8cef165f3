import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { generateWebEnvironments } from '../../scripts/web/generate.ts';

const FILES = {
  core: 'web-core/flow_v0.262.x-v0.332.x/web-core.js',
  dom: 'dom/flow_v0.262.x-v0.332.x/dom.js',
  jsx: 'jsx/flow_v0.262.x-/jsx.js',
};

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'libdef-web-'));
const pathOf = (file: string) => path.join(root, 'environments', file);
const read = (file: string) => fs.readFileSync(pathOf(file), 'utf8');
const declared = (file: string, kinds: string) =>
  [...read(file).matchAll(new RegExp(`^(?:declare )?(?:${kinds}) ([\\w$]+)`, 'gm'))].map(
    (match) => match[1],
  );

beforeAll(() => generateWebEnvironments(root), 60_000);
afterAll(() => fs.rmSync(root, { recursive: true }));

describe('generateWebEnvironments', () => {
  it('keeps the browser out of web-core', () => {
    const values = declared(FILES.core, 'class|var|function|namespace');
    expect(values).toEqual(expect.arrayContaining(['fetch', 'URL', 'crypto', 'WebAssembly']));
    for (const name of ['window', 'document', 'Node', 'MouseEvent', 'Storage']) {
      expect(values).not.toContain(name);
    }
  });

  it('declares no name twice, which Flow refuses', () => {
    const names = Object.values(FILES).flatMap((file) =>
      declared(file, 'class|var|namespace|type|interface'),
    );
    expect(names).toContain('HTMLElementTagNameMap');
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  it('leaves out experimental specifications', () => {
    const classes = declared(FILES.dom, 'class');
    expect(classes).toContain('IDBDatabase');
    expect(classes).not.toContain('XRSession');
  });

  it('restores a changed file to the same bytes, and leaves the others alone', async () => {
    const jsx = read(FILES.jsx);
    fs.writeFileSync(pathOf(FILES.jsx), 'changed');
    fs.utimesSync(pathOf(FILES.dom), 0, 0);

    await generateWebEnvironments(root);

    expect(read(FILES.jsx)).toBe(jsx);
    expect(fs.statSync(pathOf(FILES.dom)).mtimeMs).toBe(0);
  }, 60_000);
});
