import path from 'node:path';
import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { isFolder, readText, withUnixLineEnds } from '../base/read.ts';
import { writeFiles } from '../base/write.ts';
import { OVERRIDE_ENDING, overrideFileOf, overrideLabelOf } from '../catalog/overrides.ts';
import { scanOverrides } from '../catalog/overrides.ts';
import { lineOf } from '../catalog/versions.ts';
import { openRoot } from '../install/libdef-folder.ts';
import { introductionOf } from '../install/override.ts';
import { nearestWith } from '../project/folders.ts';
import { NodeModules, readInstalled } from '../project/installed.ts';
import { lowestVersion } from '../project/specifier.ts';
import type { Warn } from '../sources/source.ts';
import { withPackages } from '../validate/runtime/real-package.ts';
import { relativeSpecifier, rootFor, specifierOf } from './create-definition.ts';
import type { DefinitionRequest } from './create-definition.ts';
import { testSkeletonOf } from './skeleton.ts';

export interface OverrideRequest extends DefinitionRequest {
  cwd: string;
  reason?: string;
}

/** Writes the folder of a new override for a catalogue. It starts from the project's own, if there is one. */
export async function createOverride(
  request: OverrideRequest,
  context: Context,
  warn: Warn,
): Promise<{ label: string; files: string[]; startedFrom?: string }> {
  const { name, reason = '' } = request;
  const isFromFile = request.from?.endsWith(OVERRIDE_ENDING) ?? false;
  const from = isFromFile ? undefined : request.from;
  const startedFrom = isFromFile
    ? path.resolve(request.from ?? '')
    : await findOwnOverride(request, warn);
  const own = startedFrom && readText(startedFrom);
  if (isFromFile && own === undefined)
    throw new LibdefError('not-found', `--from: there is no file ${startedFrom}`, {
      mend: 'Check the path.',
    });

  const id = {
    name,
    version: lineOf(await versionFor({ ...request, from }, startedFrom, context)),
  };
  const root = rootFor(request.path);
  const folder = path.join(root, overrideLabelOf(id));
  const same = scanOverrides(root).folders.find((f) => f.name === name && f.version === id.version);
  if (same || isFolder(folder))
    throw new LibdefError('already-exists', `${same?.path ?? folder} exists already`, {
      mend: 'Edit the override there, or name another major version.',
    });

  const config = {
    reason,
    ...(from !== undefined && {
      with: { [name]: relativeSpecifier(specifierOf(request), folder) },
    }),
  };
  const writes = [
    {
      path: overrideFileOf({ name, path: folder }),
      content: own
        ? withUnixLineEnds(own).replace(introductionOf(name), '').trimStart()
        : `declare module '${name}' {\n}\n`,
    },
    { path: path.join(folder, 'config.json'), content: `${JSON.stringify(config, null, 2)}\n` },
    {
      path: path.join(folder, `test_${path.posix.basename(name)}.js`),
      content: testSkeletonOf(name),
    },
  ];
  // libdef 0.1.0 refuses a source that has neither npm/ nor environments/.
  const hasDefinitions = ['npm', 'environments'].some((each) => isFolder(path.join(root, each)));
  const marker = hasDefinitions ? [] : [{ path: path.join(root, 'npm', '.gitkeep'), content: '' }];
  writeFiles([...writes, ...marker]);
  return { label: overrideLabelOf(id), files: writes.map((write) => write.path), startedFrom };
}

/** The override of this name in the project that the command runs in. */
async function findOwnOverride(
  { cwd, name }: OverrideRequest,
  warn: Warn,
): Promise<string | undefined> {
  const root = nearestWith('.flowconfig', cwd) ?? nearestWith('package.json', cwd);
  if (root === undefined) return undefined;
  const { libdefFolder } = await openRoot(root, { dryRun: true }, warn);
  const usual = `overrides/${name}${OVERRIDE_ENDING}`;
  // See `avoidIgnoredFolders` for the `+`.
  return [usual, usual.replace(/\/(?=[^/]*$)/, '+'), usual.replaceAll('/', '+')]
    .map((file) => path.join(libdefFolder, file))
    .find((file) => readText(file) !== undefined);
}

/** The one that was typed, else the project's, else what npm gives. */
async function versionFor(
  request: OverrideRequest,
  startedFrom: string | undefined,
  context: Context,
): Promise<string> {
  const { name, range, from, cwd } = request;
  const typed = range === '*' ? undefined : lowestVersion(range);
  const project = startedFrom ? path.dirname(startedFrom) : cwd;
  const isOpen = range === undefined && from === undefined;
  const known =
    typed ?? (isOpen ? (await new NodeModules().find(name, project))?.version : undefined);
  return (
    known ??
    withPackages({ [name]: specifierOf(request) }, context, async (folder) => {
      const installed = await readInstalled(path.join(folder, 'node_modules', name));
      return installed?.version ?? '1';
    })
  );
}
