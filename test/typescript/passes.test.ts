import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { listFiles, readText } from '../../core/base/read.ts';
import { FileTracker } from '../../core/typescript/files-read.ts';
import { NUMBER, reference } from '../../core/typescript/model/build.ts';
import * as index from '../../core/typescript/passes/index.ts';
import { printLibdef } from '../../core/typescript/print/libdef.ts';
import { readPackage } from '../../core/typescript/read/read-package.ts';
import { targetOf } from '../../core/typescript/target.ts';
import { folder } from '../support/folders.ts';
import { installed } from '../support/project.ts';

// passes/NAME.txt has the cases of one pass, between lines of `===`. Each is an index.d.ts, further
// files after `--- FILE`, and after `--- becomes` a piece of the output. One that needs another
// pass first opens with `// After NAME`.

const SOURCE = path.join(packageRoot, 'core/typescript/passes');
const NAMES = listFiles(SOURCE)
  .map((file) => path.basename(file, '.ts'))
  .filter((name) => name !== 'index' && name !== 'pass');
const PASSES = new Map();
for (const name of NAMES) PASSES.set(name, Object.values(await import(`${SOURCE}/${name}.ts`))[0]);

/** Without these, a model cannot be printed. */
const ALWAYS = ['enums', 'react-types', 'language-types', 'input-views'];

const ENVIRONMENT = /^(Synthetic|JSX\$)/;
const global = (name) =>
  ENVIRONMENT.test(name) ? { least: 0, most: 1, isClass: false } : undefined;

function casesOf(name) {
  const text = readText(path.join(import.meta.dirname, 'passes', `${name}.txt`))!;
  return text.split(/^===\n/m).map((section) => {
    const parts = `--- index.d.ts\n${section}`
      .replace('LONG', 'add(): 1; '.repeat(3000))
      .split(/^--- (.*)\n/m)
      .slice(1);
    const entries = parts.flatMap((file, at) => (at % 2 ? [] : [[file, parts[at + 1]!.trim()]]));
    const { becomes, ...files } = Object.fromEntries(entries);
    files['index.d.ts'] = `${files['index.d.ts']}\nexport {};`;
    const base = [...ALWAYS, /^\/\/ After (.*)/.exec(section)?.[1]];
    return { files, becomes, base, release: /^\/\/ Flow (.*)/.exec(section)?.[1] ?? '0.332.0' };
  });
}

function modelOf(files, target) {
  const from = folder(installed('sample', '1.0.0', files));
  const convertible = {
    name: 'sample',
    from,
    installed: { folder: `${from}/node_modules/sample` },
  };
  const otherLibdefs = { global, exported: () => undefined };
  const job = { convertible, otherLibdefs, tracker: new FileTracker(), checkTime() {} };
  return readPackage(job, target).model;
}

function printed(model, target, names) {
  const passes = index.PASSES.filter((pass) => names.some((name) => PASSES.get(name) === pass));
  const result = passes.reduce((current, pass) => pass(current, { target, global }), model);
  return printLibdef(result).replace(/\s+/g, ' ');
}

test('each file of passes/ is in the list', () => {
  expect(NAMES.filter((name) => !index.PASSES.includes(PASSES.get(name)))).toEqual([]);
});

describe.each(NAMES.filter((name) => name !== 'unused-declarations'))('%s', (name) => {
  test.each(casesOf(name))('gives $becomes', ({ files, becomes, base, release }) => {
    const target = targetOf(release);
    const model = modelOf(files, target);
    expect(printed(model, target, [...base, name])).toContain(becomes);
    if (!ALWAYS.includes(name)) expect(printed(model, target, base)).not.toContain(becomes);
  });
});

test('unused-declarations keeps what the modules lead to, the values first', () => {
  const alias = (id, type) => ({ kind: 'alias', id, path: [id], typeParameters: [], type });
  const declarations = [
    alias('Exported', NUMBER),
    alias('Unused', reference('Used')),
    alias('Used', NUMBER),
    { kind: 'constant', id: 'value', path: ['value'], type: reference('Used') },
  ];
  const model = {
    modules: [{ values: [{ id: 'value' }], types: [{ id: 'Exported' }] }],
    declarations: new Map(declarations.map((each) => [each.id, each])),
  };
  const kept = PASSES.get('unused-declarations')(model).declarations;
  expect([...kept.keys()]).toEqual(['value', 'Used', 'Exported']);
});
