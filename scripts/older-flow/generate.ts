import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';
import { readText } from '../../core/base/read.ts';
import { writeFile } from '../../core/base/write.ts';
import { nodesOf, parse } from '../../core/syntax/parse.ts';
import { namesDeclaredBy } from '../../core/syntax/scope.ts';
import {
  ADDITIONS,
  FLOWS_OWN,
  RESHAPED_MODULES,
  RESHAPED_NAMES,
  WEB_ITERATOR,
} from './additions.ts';
import { excerpt } from './excerpt.ts';

const RANGE = 'flow_v0.230.x-v0.261.x';

/** Writes `web-core`, `dom` and `node` for Flow 0.230 to 0.261, as excerpts of those for later releases. */
export function generateOlderEnvironments(definitionsDir: string): void {
  const fileOf = (name: string, range: string): string =>
    path.join(definitionsDir, 'environments', name, range, `${name}.js`);
  const read = (name: string, range: string): string =>
    fs.readFileSync(fileOf(name, range), 'utf8');
  const write = (name: string, text: string): void => {
    if (readText(fileOf(name, RANGE)) !== text) writeFile(fileOf(name, RANGE), text);
  };

  const fullCore = read('web-core', 'flow_v0.262.x-v0.332.x');
  const isForCore = (name: string): boolean => ADDITIONS['web-core'].includes(name);
  const core = WEB_ITERATOR + excerpt(fullCore, isForCore, new Set([...FLOWS_OWN, 'Web$Iterator']));
  write('web-core', core);

  // `dom` and `node` may refer to a type of `web-core` that its excerpt leaves out.
  const inCore = new Set(parse(core).program.body.flatMap(namesDeclaredBy));
  const provided = { has: (name: string) => inCore.has(name) || FLOWS_OWN.has(name) };
  const dom = fullCore + read('dom', 'flow_v0.262.x-v0.332.x');
  write(
    'dom',
    excerpt(dom, (name) => ADDITIONS.dom.includes(name), provided),
  );

  const isForNode = (name: string): boolean =>
    ADDITIONS.node.includes(name) || (name.startsWith("'node:") && !RESHAPED_NAMES.includes(name));
  const node = fullCore + read('node', 'flow_v0.262.x-');
  write('node', `${withoutTypeReexports(excerpt(node, isForNode, provided))}\n${RESHAPED_MODULES}`);
}

/** Flow 0.230 refuses `export type * from` in a module. */
function withoutTypeReexports(text: string): string {
  const output = new MagicString(text);
  for (const { range } of nodesOf(parse(text), 'ExportAllDeclaration'))
    output.remove(text.lastIndexOf('\n', range[0]), range[1]);
  return output.toString();
}
