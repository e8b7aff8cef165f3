import path from 'node:path';
import { createRequire } from 'node:module';
import { packageRoot } from '../base/installation.ts';
import { readText } from '../base/read.ts';
import { dialectOf } from '../dialect/eras.ts';
import { checkFiles } from '../flow/check.ts';
import type { ProjectFlow } from '../project/flow-version.ts';
import { readDeclarations } from '../syntax/declarations.ts';
import { summarize } from '../syntax/summary.ts';
import { childrenOf } from './locate.ts';

/**
 * Whether Flow accepts a libdef that only adds new members to interfaces of the built-in DOM.
 *
 * Each run of such a Flow spends seconds on checking its own DOM, which is TypeScript's. A member
 * whose name the DOM has nowhere cannot conflict with it, so Flow can judge that without the DOM,
 * given the names of its types. False means only that the full check has to decide.
 */
export async function acceptsAdditionsToDom(text: string, flow: ProjectFlow): Promise<boolean> {
  if (!flow.installed || !dialectOf(flow.version).has('built-in-dom')) return false;
  const statements = childrenOf(readDeclarations(text).file);
  if (statements.some(({ statement }) => statement?.keyword !== 'interface')) return false;

  const library = createRequire(path.join(packageRoot, 'package.json')).resolve(
    'typescript/lib/lib.dom.d.ts',
  );
  const dom = readText(library) ?? '';
  const namesAfter = (pattern: RegExp): Set<string> =>
    new Set([...dom.matchAll(pattern)].map(([, name = '']) => name));
  // Those with type parameters are left out.
  const types = namesAfter(/^(?:interface|type) (\w+) /gm);
  const members = namesAfter(/^ +(?:readonly |get |set )?"?([\w$-]+)"?[?:(<]/gm);
  const isNew = ({ key }: { key: string }): boolean => /^[\w$-]+$/.test(key) && !members.has(key);
  if (!statements.every((each) => types.has(each.key) && childrenOf(each).every(isNew)))
    return false;

  const used = summarize(text).uses.filter((name) => types.has(name));
  const result = await checkFiles(
    flow.installed,
    {
      'flow-typed/additions.js': text,
      'flow-typed/dom.js': used.map((name) => `declare interface ${name} {}`).join('\n'),
    },
    { flowconfig: flow.settings?.text, flags: ['--builtin-lib', 'core-only'] },
  );
  return result.answered && result.errors.length === 0;
}
