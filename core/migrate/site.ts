import fs from 'node:fs';
import path from 'node:path';
import { LibdefError } from '../base/errors.ts';
import { isFile, isFolder, listFiles } from '../base/read.ts';
import { readLock, type StoredLock } from '../install/lock.ts';
import { DependencyReader } from '../project/dependencies.ts';
import { findFlow, type ProjectFlow } from '../project/flow-version.ts';
import { readFlowconfig } from '../project/flowconfig.ts';
import { isInside, resolveWritten } from '../project/folders.ts';
import { NodeModules } from '../project/installed.ts';
import { locateFlowRoots, type Whereabouts } from '../project/locate.ts';

export interface MigrationRequest extends Whereabouts {
  /** Files and folders, from `cwd`. None means the whole libdef folder. */
  paths: readonly string[];
  libdefDir?: string;
  flowVersion?: string;
}

/** One Flow root, and the files in it that a migration is about. All paths are absolute. */
export interface Site {
  root: string;
  libdefFolder: string;
  stored: StoredLock;
  chosen: string[];
  /** The other libdefs that Flow reads there. */
  others: string[];
  findFlow(): Promise<ProjectFlow>;
}

export async function sitesOf(
  request: MigrationRequest,
  warn: (message: string) => void,
): Promise<Site[]> {
  const flowRoots = await locateFlowRoots(request);
  const named = request.paths.flatMap((written) => {
    const place = resolveWritten(fs.realpathSync(request.cwd), written);
    if (isFile(place) || isFolder(place)) return libdefsAt(place);
    throw new LibdefError('not-found', `there is no file or folder ${written}`, {
      mend: 'Check the path.',
    });
  });
  const deepestFirst = flowRoots.map(({ root }) => root).sort((a, b) => b.length - a.length);
  const rootOf = (file: string): string | undefined =>
    deepestFirst.find((root) => isInside(file, root)) ?? deepestFirst.at(-1);

  const sites: Site[] = [];
  for (const flowRoot of flowRoots) {
    const { root } = flowRoot;
    const stored = await readLock(root, warn);
    const libdefFolder = resolveWritten(
      root,
      request.libdefDir ?? stored.lock.folder ?? 'flow-typed',
    );
    const flowconfig = readFlowconfig(root);
    const chosen = new Set(
      request.paths.length > 0
        ? named.filter((file) => rootOf(file) === root)
        : libdefsAt(libdefFolder),
    );
    const all = new Set([libdefFolder, ...flowconfig.libs].flatMap(libdefsAt));
    const packages = new NodeModules();
    const reader = new DependencyReader(flowRoot.monorepo, packages);
    sites.push({
      root,
      libdefFolder,
      stored,
      chosen: [...chosen],
      others: [...all].filter((file) => !chosen.has(file)),
      findFlow: () =>
        findFlow({ flag: request.flowVersion, flowRoot, flowconfig, packages, reader }, warn),
    });
  }
  return sites;
}

function libdefsAt(place: string): string[] {
  if (isFile(place)) return [place];
  return listFiles(place, (name) => name === 'node_modules')
    .filter((file) => /\.(js|jsx|mjs|cjs|flow)$/.test(file))
    .map((file) => path.join(place, file));
}
