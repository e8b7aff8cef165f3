/**
 * `install` in the sample app, beside flow-typed and a bare Node. docs/benchmarks.md gives the method.
 *
 *   npx tsx bench/install.ts [CHECKOUT]
 */
import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../core/base/hash.ts';
import {
  BARE_NODE,
  reportTarget,
  LIBDEF,
  measure,
  npmInstall,
  remove,
  runOrFail,
  scratchFolder,
  withOtherBuild,
  type Cost,
  type Subject,
} from './measure.ts';
import { peerInstall } from './peer.ts';

const [checkout] = process.argv.slice(2);
const cwd = scratchFolder();
fs.cpSync(path.join(import.meta.dirname, 'sample-app'), cwd, { recursive: true });
npmInstall(cwd);

const caches = scratchFolder();
const cacheOf = (libdef: readonly string[]): string => path.join(caches, sha256(libdef.join()));
const installWith = (libdef: readonly string[]): Subject => ({
  command: [...libdef, 'install'],
  cwd,
  env: { LIBDEF_CACHE_DIR: cacheOf(libdef) },
});
const install = installWith(LIBDEF);
const removeTypes = (): void =>
  remove(path.join(cwd, 'flow-typed'), path.join(cwd, 'flow-typed.lock'));
const PEER = 'flow-typed, warm cache';
const peerIn = (folder: string): Record<string, Subject> => ({
  [PEER]: { command: peerInstall(folder), cwd, prepare: removeTypes },
});

const { 'libdef, empty cache': cold } = measure(
  5,
  withOtherBuild((libdef) => ({
    'libdef, empty cache': {
      ...installWith(libdef),
      prepare: () => (removeTypes(), remove(cacheOf(libdef))),
    },
  })),
);
const costs = measure(21, {
  'node -e 0': { command: BARE_NODE },
  ...withOtherBuild((libdef) => ({
    'libdef, warm cache': { ...installWith(libdef), prepare: removeTypes },
    'libdef, nothing to do': installWith(libdef),
  })),
  ...(checkout ? peerIn(checkout) : {}),
});
const { 'node -e 0': node, 'libdef, warm cache': warm, 'libdef, nothing to do': idle } = costs;
const peer = (costs as Partial<Record<string, Cost>>)[PEER];

const flow = { command: [path.join(cwd, 'node_modules', '.bin', 'flow'), 'full-check'], cwd };
const withoutConversions = { ...install, command: [...install.command, '--skip'] };
const { 'Flow, no libdefs': bare, 'Flow, the definitions': full } = measure(9, {
  'Flow, no libdefs': { ...flow, prepare: removeTypes },
  'Flow, the definitions': { ...flow, prepare: () => void runOrFail(withoutConversions) },
  'Flow, the conversions too': { ...flow, prepare: () => void runOrFail(install) },
});

console.log();
reportTarget('warm install, in bare Node starts', warm.seconds / node.seconds, 'at most', 3);
reportTarget('warm install, MiB', warm.mib, 'at most', 90);
reportTarget('nothing to do, in bare Node starts', idle.seconds / node.seconds, 'at most', 2);
reportTarget(
  'seconds that the definitions add to a check',
  full.seconds - bare.seconds,
  'at most',
  2,
);
if (peer) {
  reportTarget(
    'warm install, times faster than flow-typed',
    peer.seconds / warm.seconds,
    'at least',
    20,
  );
  reportTarget(
    'first install, in warm flow-typed installs',
    cold.seconds / peer.seconds,
    'at most',
    2,
  );
} else console.log('Give the path of a flow-typed checkout to compare with flow-typed.');
