import path from 'node:path';
import { readText } from '../base/read.ts';
import { CONFIG_FILE, readConfig, type Config } from './config.ts';
import { DependencyReader, readDependencies, type Dependency } from './dependencies.ts';
import { findFlow, type ProjectFlow } from './flow-version.ts';
import { readFlowconfig, type Flowconfig } from './flowconfig.ts';
import { nameMatcher } from './ignore.ts';
import { NodeModules } from './installed.ts';
import type { FlowRoot } from './locate.ts';

/** All that an install needs to know of one Flow root, its libdefs aside. */
export interface Project {
  root: string;
  /** The absolute path of `flow-typed/`, or of the folder that stands in for it. */
  libdefFolder: string;
  config: Config;
  flowconfig: Flowconfig;
  flow: ProjectFlow;
  dependencies: ReadonlyMap<string, Dependency>;
  nodeModules: NodeModules;
  isIgnored(name: string): boolean;
}

/** The Flow root's own config, else that of the monorepo around it. */
export async function configOf({ root, monorepo }: FlowRoot): Promise<Config> {
  const own = await readConfig(root);
  return (
    own ??
    (root === monorepo.root ? undefined : await readConfig(monorepo.root)) ?? { folder: root }
  );
}

export async function readProject(
  flowRoot: FlowRoot,
  options: { libdefFolder: string; flowVersion?: string },
  warn: (message: string) => void,
): Promise<Project> {
  const { root, monorepo } = flowRoot;
  const { libdefFolder } = options;
  const config = await configOf(flowRoot);
  const flowconfig = readFlowconfig(root);
  const nodeModules = new NodeModules();
  const reader = new DependencyReader(monorepo, nodeModules);
  const flow = await findFlow(
    { flag: options.flowVersion, flowRoot, flowconfig, nodeModules, reader },
    warn,
  );
  const dependencies = await readDependencies(flowRoot, reader, warn);

  const ignoreFile = path.join(libdefFolder, '.ignore');
  const inConfig = nameMatcher(config.ignore ?? [], path.join(config.folder, CONFIG_FILE));
  const inFile = nameMatcher(readText(ignoreFile)?.split('\n') ?? [], ignoreFile);
  return {
    root,
    libdefFolder,
    config,
    flowconfig,
    flow,
    nodeModules,
    dependencies: new Map(dependencies.map((dependency) => [dependency.name, dependency])),
    isIgnored: (name) => inConfig(name) || inFile(name),
  };
}
