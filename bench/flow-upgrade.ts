/**
 * What an override or an edit in `dom` adds to a Flow upgrade. docs/benchmarks.md gives the method.
 *
 *   npx tsx bench/flow-upgrade.ts [RELEASE…]
 */
import fs from 'node:fs';
import path from 'node:path';
import { Cache } from '../core/base/cache.ts';
import { writeFile } from '../core/base/write.ts';
import { obtainFlow, placeInPackage, type Flow } from '../core/flow/binary.ts';
import { LIBDEF, measure, remove, reportTarget, runOrFail, scratchFolder } from './measure.ts';
import type { Subject } from './measure.ts';

const FROM = '0.300.0';
const TO = process.argv.length > 2 ? process.argv.slice(2) : ['0.332.0', '0.336.0'];
const DOM = 'flow-typed/environments/dom.js';

const editDom = (cwd: string, from: string, to: string): void => {
  const text = fs.readFileSync(path.join(cwd, DOM), 'utf8');
  if (!text.includes(from)) throw new Error(`${DOM} has no ${from}`);
  writeFile(path.join(cwd, DOM), text.replace(from, to));
};

const CHANGES: Record<string, (cwd: string) => void> = {
  nothing: () => {},
  'an override': (cwd) =>
    writeFile(
      path.join(cwd, 'flow-typed/overrides/dom.override.flow'),
      'declare interface Window {\n  appRoot: HTMLElement;\n}\n',
    ),
  'a comment': (cwd) => editDom(cwd, 'declare class Navigator {', '// Mine.\n$&'),
  'a new member': (cwd) => editDom(cwd, 'declare class Navigator {', '$&\n  appRoot: HTMLElement;'),
};

function useFlow(cwd: string, flow: Flow): void {
  const folder = path.join(cwd, 'node_modules', 'flow-bin');
  remove(folder);
  placeInPackage(flow, folder);
  writeFile(path.join(folder, 'package.json'), JSON.stringify({ version: flow.version }));
}

const context = { cache: new Cache(), offline: false, progress: console.error };
const first = await obtainFlow(FROM, context);

/** A project and its cache as they are before the upgrade. */
function beforeUpgrade(change: (cwd: string) => void): string {
  const folder = scratchFolder();
  const cwd = path.join(folder, 'project');
  writeFile(path.join(cwd, 'package.json'), '{}');
  writeFile(path.join(cwd, '.flowconfig'), '');
  writeFile(path.join(cwd, 'flow-typed.config.json'), '{"env": ["dom"]}');
  useFlow(cwd, first);
  runOrFail(installIn(folder));
  change(cwd);
  runOrFail(installIn(folder));
  return folder;
}

function installIn(folder: string): Subject {
  const env = { LIBDEF_CACHE_DIR: path.join(folder, 'cache') };
  return { command: [...LIBDEF, 'install'], cwd: path.join(folder, 'project'), env };
}

const starts = Object.entries(CHANGES).map(([name, change]) => [name, beforeUpgrade(change)]);
for (const release of TO) {
  const flow = await obtainFlow(release, context);
  const folder = scratchFolder();
  const subjects = starts.map(([name, start = '']): [string, Subject] => [
    `${FROM} to ${release}, with ${name}`,
    {
      ...installIn(folder),
      prepare() {
        remove(folder);
        fs.cpSync(start, folder, { recursive: true });
        useFlow(path.join(folder, 'project'), flow);
      },
    },
  ]);
  const [[, plain] = [], ...others] = Object.entries(measure(3, Object.fromEntries(subjects)));
  for (const [name, { seconds }] of others)
    reportTarget(`seconds added, ${name}`, seconds - (plain?.seconds ?? 0), 'at most', 2);
}
