/**
 * `install` in monorepos of 50 and 500 workspaces. docs/benchmarks.md gives the method.
 *
 *   npx tsx bench/monorepo.ts [CHECKOUT]
 */
import path from 'node:path';
import { writeFiles } from '../core/base/write.ts';
import {
  BARE_NODE,
  reportTarget,
  LIBDEF,
  measure,
  remove,
  scratchFolder,
  withOtherBuild,
  type Subject,
} from './measure.ts';
import { peerInstall } from './peer.ts';

const COMMON = { lodash: '4.17.21', redux: '4.2.1', uuid: '9.0.1', classnames: '2.5.1' };
const PER_WORKSPACE = 20;

/** Each workspace brings four packages of its own, shares others with its neighbours, and uses a sibling. */
function monorepo(workspaces: number, libdef: readonly string[]): Subject {
  const root = scratchFolder();
  const names = Array.from({ length: workspaces * 4 }, (_, index) => `package-${index}`);
  const files: Record<string, unknown> = {
    'package.json': {
      private: true,
      workspaces: ['packages/*'],
      devDependencies: { 'flow-bin': '0.332.0' },
    },
  };
  for (const [name, version] of [
    ...Object.entries(COMMON),
    ...names.map((name) => [name, '1.0.0']),
  ]) {
    files[`node_modules/${name}/package.json`] = { name, version };
    files[`node_modules/${name}/index.js`] = 0;
  }
  for (let index = 0; index < workspaces; index++) {
    const used = Array.from({ length: PER_WORKSPACE }, (_, n) => [
      names[(index * 4 + n) % names.length],
      '^1.0.0',
    ]);
    const dependencies = {
      ...COMMON,
      ...Object.fromEntries(used),
      [`workspace-${(index + 1) % workspaces}`]: '1.0.0',
    };
    files[`packages/${index}/package.json`] = {
      name: `workspace-${index}`,
      version: '1.0.0',
      dependencies,
    };
  }
  writeFiles([
    { path: path.join(root, '.flowconfig'), content: '' },
    ...Object.entries(files).map(([file, data]) => ({
      path: path.join(root, file),
      content: JSON.stringify(data),
    })),
  ]);
  const cache = scratchFolder();
  return {
    command: [...libdef, 'install'],
    cwd: root,
    env: { LIBDEF_CACHE_DIR: cache },
    prepare: () => remove(path.join(root, 'flow-typed'), path.join(root, 'flow-typed.lock'), cache),
  };
}

const { '50 workspaces': small, '500 workspaces': large } = measure(7, {
  'node -e 0': { command: BARE_NODE },
  ...withOtherBuild((libdef) => {
    const fiveHundred = monorepo(500, libdef);
    return {
      '50 workspaces': monorepo(50, libdef),
      '500 workspaces': fiveHundred,
      '500 workspaces, nothing to do': { ...fiveHundred, prepare: undefined },
    };
  }),
});
const [checkout] = process.argv.slice(2);
if (checkout)
  measure(1, {
    'flow-typed, 50 workspaces': { ...monorepo(50, LIBDEF), command: peerInstall(checkout) },
  });

console.log();
reportTarget('500 workspaces, seconds', large.seconds, 'at most', 3);
reportTarget('time, 500 against 50', large.seconds / small.seconds, 'at most', 10);
reportTarget('memory, 500 against 50', large.mib / small.mib, 'at most', 10);
