import fs from 'node:fs';
import path from 'node:path';
import { npmInstall, runOrFail, scratchFolder } from './measure.ts';

export const PEER = 'flow-typed@4.1.1';

/** The command `flow-typed install`, with a clone of `checkout` as a cache that it takes to be fresh. */
export function peerInstall(checkout: string): string[] {
  const home = scratchFolder();
  npmInstall(home, PEER);
  const cache = path.join(home, 'cache');
  runOrFail({
    command: ['git', 'clone', '--quiet', path.resolve(checkout), path.join(cache, 'repo')],
  });
  fs.writeFileSync(path.join(cache, 'repo', 'lastUpdated'), String(Date.now()));
  const bin = path.join(home, 'node_modules', 'flow-typed', 'dist', 'cli.js');
  return [
    process.execPath,
    bin,
    'install',
    '--cacheDir',
    cache,
    '--useCacheUntil',
    '86400000',
    '--skipFlowRestart',
  ];
}
