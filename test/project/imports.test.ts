import path from 'node:path';
import { expect, test } from 'vitest';
import { readFlowconfig } from '../../core/project/flowconfig.ts';
import { findImports } from '../../core/project/imports/find-imports.ts';
import { readProjectImports } from '../../core/project/imports/project-imports.ts';
import { folder, freshContext, write } from '../support/folders.ts';
import { RELEASE } from '../support/project.ts';

const taking = (values, types = []) => [{ specifier: 'a', values, types }];
const WHOLE = [{ specifier: 'a' }];

// prettier-ignore
test.each([
  ["import x, {y as z, type T, typeof u} from 'a';", taking(['default', 'y', 'u'], ['T'])],
  ['import type {\n  T, // from "b"\n  U as V,\n} from "a"', taking([], ['T', 'U'])],
  ["import type T from 'a';", taking([], ['default'])],
  ["import typeof T from 'a';", taking(['default'])],
  ["import types, {from} from 'a';", taking(['default', 'from'])],
  ["import 'a';", taking([])],
  ["import * as all from 'a';", WHOLE],
  ["import * as all from 'a'; all.b(all);", WHOLE],
  ["import * as all from 'a'; <all.B c={all.c} />;", taking([], ['B', 'c'])],
  ["export {x, default as y} from 'a';", taking(['x', 'default'])],
  ["export type {T} from 'a';", taking([], ['T'])],
  ["export * as all from 'a';", WHOLE],
  ["const all = {...require('a')};", WHOLE],
  ["import(/* webpackChunkName: 'b' */ `a`)", WHOLE],
  ["type T = $Exports<'a'>;", WHOLE],
  ["/*:: import type {T} from 'a'; */", taking([], ['T'])],
  ["/* flow-include import type {T} from 'a'; */", taking([], ['T'])],
  ["import {x /*:: , type T */} from 'a';", taking(['x'], ['T'])],
  ["const x = `${`${require('a')}`} require('b')`;", WHOLE],
  ["const x = /['`/*]/g, y = 1 / 2; require('a'); // */", WHOLE],
  ["const x = <p>It's {require('b' + c)}\n</p>; require('a')", WHOLE],
  ["const x = <p>It's at https://x.example {require('a')}</p>;", WHOLE],
  ["switch (x) { case'require(\"b\")': require('a') }", WHOLE],
  ["// import 'b';\n/* require('b') */ const x = \"import 'b'\"; y.require('b'); import(`b/${c}`);", []],
  ["export {x};\nconst from = 'b'; import.meta.url;", []],
])('%s', (code, imports) => {
  expect(findImports(code)).toEqual(imports);
});

const importing = (name, pragma = '// @flow') => `${pragma}\nimport '${name}';\n`;

function importedIn(root, cache = freshContext().cache) {
  const { packages } = readProjectImports(
    readFlowconfig(root, undefined, RELEASE),
    path.join(root, 'flow-typed'),
    cache,
  );
  return [...packages.keys()].sort();
}

test('only the files that Flow checks count', () => {
  const outer = folder({
    'app/.flowconfig': '[ignore]\nbuild/**\n[untyped]\n.*/untyped.js\n[include]\n../lib/**\n',
    'app/a.js': importing('checked'),
    'app/b.js.flow': importing('declaration', ''),
    'app/c.js': importing('no-pragma', ''),
    'app/d.js': importing('no-flow', '// @noflow'),
    'app/e.ts': importing('typescript'),
    'app/untyped.js': importing('untyped'),
    'app/build/a.js': importing('ignored'),
    'app/node_modules/a/a.js': importing('in-a-package'),
    'app/flow-typed/a.js': importing('in-a-libdef'),
    'lib/a.js': importing('@included/package/sub'),
    'other/a.js': importing('outside'),
  });
  const root = path.join(outer, 'app');
  expect(importedIn(root)).toEqual(['@included/package', 'checked', 'declaration']);
  write(root, { '.flowconfig': '[options]\nall=true\n' });
  expect(importedIn(root)).toEqual(['checked', 'declaration', 'ignored', 'no-pragma', 'untyped']);
});

test('an import that Flow finds in the project, or maps to another package, is not of its own name', () => {
  const options = [
    "module.name_mapper='^native$' -> 'web'",
    "module.name_mapper='^ui/\\(.*\\)$' -> '<PROJECT_ROOT>/src/ui/\\1'",
    "module.name_mapper='^gone$' -> '<PROJECT_ROOT>/nowhere'",
    "module.name_mapper.extension='css' -> '<PROJECT_ROOT>/css.js.flow'",
    'module.system.node.resolve_dirname=node_modules',
    'module.system.node.resolve_dirname=src',
  ];
  const root = folder({
    '.flowconfig': `[options]\n${options.join('\n')}`,
    'css.js.flow': '',
    'src/ui/button.js': '',
    'src/store/index.js': '',
    'src/a.js': ['native', 'ui/button', 'gone', 'theme/a.css', 'store', 'node:fs']
      .map((name) => importing(name))
      .join(''),
  });
  expect(importedIn(root)).toEqual(['gone', 'web']);
});

test('the cache follows files that change, come and go', () => {
  const { cache } = freshContext();
  const root = folder({ 'a.js': importing('one') });
  expect(importedIn(root, cache)).toEqual(['one']);
  expect(
    importedIn(write(root, { 'a.js': importing('three'), 'b/c.js': importing('two') }), cache),
  ).toEqual(['three', 'two']);
  expect(importedIn(write(root, { 'b/c.js': '' }), cache)).toEqual(['three']);
});
