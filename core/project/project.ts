import path from 'node:path';
import type { Cache } from '../base/cache.ts';
import { isFile, readText } from '../base/read.ts';
import { CONFIG_FILE, readConfig, type Config } from './config.ts';
import { DependencyReader, readDependencies, type Dependency } from './dependencies.ts';
import { findFlow, type ProjectFlow } from './flow-version.ts';
import { readFlowconfig, type Flowconfig } from './flowconfig.ts';
import { hoistingTest } from './hoisted.ts';
import { nameMatcher } from './ignore.ts';
import { findImplied, type Implied } from './implied.ts';
import { readProjectImports, type ProjectImports } from './imports/project-imports.ts';
import { NodeModules, type PackageFinder } from './installed.ts';
import type { FlowRoot } from './locate.ts';
import { FlowResolver } from './ships-flow.ts';

/** All that an install needs to know of one Flow root, its libdefs aside. */
export interface Project {
  root: string;
  /** The absolute path of `flow-typed/`, or of the folder that stands in for it. */
  libdefFolder: string;
  config: Config;
  flowconfig: Flowconfig;
  flow: ProjectFlow;
  dependencies: ReadonlyMap<string, Dependency>;
  packages: PackageFinder;
  resolver: FlowResolver;
  imports: ProjectImports;
  implied: Implied;
  isIgnored(name: string): boolean;
  /** See `hoistingTest`. */
  isHoisted(name: string, from: string): boolean;
}

/** The Flow root's own config, else that of the monorepo around it. */
async function configOf({ root, monorepo }: FlowRoot): Promise<Config> {
  const own = await readConfig(root);
  return (
    own ??
    (root === monorepo.root ? undefined : await readConfig(monorepo.root)) ?? { folder: root }
  );
}

async function packageFinderAt(root: string, cache: Cache): Promise<PackageFinder> {
  if (!isFile(path.join(root, '.pnp.cjs'))) return new NodeModules();
  const { pnpPackages } = await import('./pnp/packages.ts');
  // Yarn 3's script holds its map as code. The lockfile still gives the versions.
  return pnpPackages(root, cache).catch(() => new NodeModules());
}

export async function readProject(
  flowRoot: FlowRoot,
  options: { libdefFolder: string; flowVersion?: string; cache: Cache },
  warn: (message: string) => void,
): Promise<Project> {
  const { root, monorepo } = flowRoot;
  const { libdefFolder } = options;
  const config = await configOf(flowRoot);
  const packages = await packageFinderAt(monorepo.root, options.cache);
  const reader = new DependencyReader(monorepo, packages);
  const flow = await findFlow({ flag: options.flowVersion, flowRoot, packages, reader }, warn);
  const flowconfig = readFlowconfig(root, flowRoot.flowconfigName, flow.version);
  const dependencies = await readDependencies(flowRoot, reader, warn);

  const ignoreFile = path.join(libdefFolder, '.ignore');
  const inConfig = nameMatcher(config.ignore ?? [], path.join(config.folder, CONFIG_FILE));
  const inFile = nameMatcher(readText(ignoreFile)?.split(/[\r\n]/) ?? [], ignoreFile);
  const project: Omit<Project, 'implied'> = {
    root,
    resolver: new FlowResolver(flowconfig, flow.version),
    imports: readProjectImports(flowconfig, libdefFolder, options.cache),
    libdefFolder,
    config,
    flowconfig,
    flow,
    packages,
    dependencies: new Map(dependencies.map((dependency) => [dependency.name, dependency])),
    isIgnored: (name) => inConfig(name) || inFile(name),
    isHoisted: hoistingTest(
      monorepo.root,
      [...new Set([...monorepo.members, ...flowRoot.packages])],
      options.cache,
    ),
  };
  const implied = await findImplied(project, options.cache);
  const { hasCode, packages: imported } = project.imports;
  for (const { name, versionWarning } of dependencies)
    if (versionWarning && (!hasCode || imported.has(name) || implied.imports.has(name)))
      warn(versionWarning);
  return { ...project, implied };
}
