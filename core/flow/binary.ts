import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { withNpmSettings } from '../base/npm-settings.ts';
import { failureOf, run, runNpm } from '../base/process.ts';
import { isFile, listFolder } from '../base/read.ts';
import { withScratchFolder } from '../base/scratch.ts';
import { rename, temporaryName, unwritable } from '../base/write.ts';

/** A Flow that can be run. */
export interface Flow {
  version: string;
  binary: string;
}

const EXECUTABLE = process.platform === 'win32' ? 'flow.exe' : 'flow';

/** Where a `flow-bin` package may keep this machine's binary, best first. */
function binaryPaths(version: string): string[] {
  const platforms: Record<string, string[]> = {
    'linux-x64': ['linux64'],
    'linux-arm64': ['linux-arm64'],
    'darwin-arm64': ['osx-arm64', 'osx'],
    'darwin-x64': ['osx'],
    'win32-x64': ['win64'],
    'win32-arm64': ['win64'],
  };
  const names = platforms[`${process.platform}-${process.arch}`] ?? [];
  return names.map((name) => `flow-${name}-v${version}/${EXECUTABLE}`);
}

/** The binary inside an installed `flow-bin` package. */
export function flowInPackage(folder: string, version: string): Flow | undefined {
  const binary = binaryPaths(version)
    .map((file) => path.join(folder, file))
    .find(isFile);
  return binary === undefined ? undefined : { version, binary };
}

/** Puts a Flow where `flowInPackage` finds it in `folder`. */
export function placeInPackage({ version, binary }: Flow, folder: string): void {
  const place = path.join(folder, binaryPaths(version)[0] ?? EXECUTABLE);
  fs.mkdirSync(path.dirname(place), { recursive: true });
  // Windows lets few users make links.
  (process.platform === 'win32' ? fs.copyFileSync : fs.symlinkSync)(binary, place);
}

const verified = new Set<string>();

/** The binary of this release in the cache, if it is there and still runs. */
async function cachedFlow(version: string, context: Context): Promise<Flow | undefined> {
  const binary = context.cache.folder('flow', version, EXECUTABLE);
  if (!verified.has(binary)) {
    if (!isFile(binary)) return undefined;
    const answer = await run(binary, ['version'], { timeoutMs: 60_000 }).catch(() => undefined);
    if (!answer?.stdout.includes(version)) return undefined;
    verified.add(binary);
  }
  return { version, binary };
}

/** The binary of this release, taken once from the `flow-bin` package and kept in the cache. */
export async function obtainFlow(version: string, context: Context): Promise<Flow> {
  const cached = await cachedFlow(version, context);
  if (cached) return cached;
  if (context.offline) {
    throw new LibdefError('flow-unavailable', `Flow ${version} is not in the cache`, {
      mend: 'Run the command once without --offline.',
    });
  }
  context.progress(`Fetching Flow ${version}`);
  const binary = context.cache.folder('flow', version, EXECUTABLE);
  await withScratchFolder(async (scratch) => {
    const flow = await download(version, scratch);
    const temporary = temporaryName(binary);
    try {
      fs.mkdirSync(path.dirname(binary), { recursive: true });
      fs.copyFileSync(flow.binary, temporary);
      fs.chmodSync(temporary, 0o755);
      rename(temporary, binary);
    } catch (cause) {
      fs.rmSync(temporary, { force: true });
      throw unwritable(binary, cause);
    }
  });
  return { version, binary };
}

async function download(version: string, scratch: string): Promise<Flow> {
  const args = ['pack', `flow-bin@${version}`, '--pack-destination', scratch, '--loglevel=error'];
  const packed = await withNpmSettings(process.cwd(), scratch, (flags) =>
    runNpm([...args, ...flags, '--ignore-scripts', '--no-dry-run'], { timeoutMs: 600_000 }),
  );
  const tarball = listFolder(scratch).find(({ name }) => name.endsWith('.tgz'));
  if (packed.status !== 0 || !tarball) {
    throw new LibdefError(
      'flow-unavailable',
      `cannot fetch Flow ${version}: ${failureOf(packed)}`,
      {
        mend: `Check that \`npm view flow-bin@${version}\` finds it.`,
      },
    );
  }
  const { extract } = await import('tar');
  const wanted = binaryPaths(version).map((file) => `package/${file}`);
  await extract({ file: path.join(scratch, tarball.name), cwd: scratch }, wanted);
  const flow = flowInPackage(path.join(scratch, 'package'), version);
  if (flow) return flow;
  const machine = `${process.platform} on ${process.arch}`;
  throw new LibdefError('flow-unavailable', `flow-bin ${version} has no binary for ${machine}`);
}
