import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../../base/context.ts';
import { withScratchFolder } from '../../base/scratch.ts';
import { writeFiles } from '../../base/write.ts';
import { overrideFileOf, overrideLabelOf, type CatalogOverride } from '../../catalog/overrides.ts';
import { placeInPackage, type Flow } from '../../flow/binary.ts';
import { preparePlan, type Plan } from '../../install/prepare.ts';
import { CONFIG_FILE } from '../../project/config.ts';
import { locateFlowRoots } from '../../project/locate.ts';
import type { TestFile } from '../matrix/job.ts';

export interface TestProject {
  /** A folder in which npm has installed the real package. */
  root: string;
  override: CatalogOverride;
  text: string;
  env: readonly string[];
  /** They count as the project's code, whose imports decide how much is converted. */
  tests: readonly TestFile[];
  /** The definitions that the override is one of. */
  repositoryRoot: string;
  flow: Flow;
}

/** What `libdef install` would write for a user of the package who has this override in a source. */
export function planInstall(project: TestProject, context: Context): Promise<Plan> {
  const { root, override, flow } = project;
  // A source of its own, so that no other override of the package can take its place.
  return withScratchFolder(async (source) => {
    const folder = { name: override.name, path: path.join(source, overrideLabelOf(override)) };
    const flowBin = path.join(root, 'node_modules', 'flow-bin');
    const code = path.join(root, 'tests');
    for (const earlier of [flowBin, code]) fs.rmSync(earlier, { recursive: true, force: true });
    const config = {
      env: project.env,
      sources: [source, project.repositoryRoot],
      fetchTypes: true,
    };
    writeFiles([
      { path: overrideFileOf(folder), content: project.text },
      {
        path: path.join(folder.path, 'config.json'),
        content: JSON.stringify({ versions: override.versions }),
      },
      { path: path.join(root, CONFIG_FILE), content: JSON.stringify(config) },
      { path: path.join(root, '.flowconfig'), content: '' },
      {
        path: path.join(flowBin, 'package.json'),
        content: JSON.stringify({ name: 'flow-bin', version: flow.version }),
      },
      ...project.tests.map(({ text }, index) => ({
        path: path.join(code, `${index}.js`),
        content: `// @flow\n${text}`,
      })),
    ]);
    placeInPackage(flow, flowBin);
    const [flowRoot] = await locateFlowRoots({ cwd: root });
    if (!flowRoot) throw new Error(`${root} has no Flow root`);
    const request = { cwd: root, command: 'install', names: [], dryRun: true } as const;
    return preparePlan(flowRoot, { ...request, typescript: true }, context);
  });
}
