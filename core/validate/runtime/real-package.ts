import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import type { Context } from '../../base/context.ts';
import { LibdefError } from '../../base/errors.ts';
import { readJson } from '../../base/json.ts';
import { failureOf, run, runNpm } from '../../base/process.ts';
import { isFile } from '../../base/read.ts';
import { withScratchFolder } from '../../base/scratch.ts';
import { writeFile } from '../../base/write.ts';
import { PROBE } from './probe.ts';

const view = z.object({
  kind: z.string(),
  /** An ES module, or CommonJS that was compiled from one. */
  isModule: z.boolean(),
  /** Its enumerable own names. */
  listed: z.array(z.string()),
  /** The kind of each listed name, and of each that was asked for and is there. */
  members: z.record(z.string(), z.string()),
});
const loaded = z.object({
  required: z.optional(view),
  imported: z.optional(view),
  error: z.optional(z.string()),
});

export type RealValue = z.infer<typeof view>;
/** `imported` is absent where `import` gives the same thing as `require`. */
export type RealModule = z.infer<typeof loaded>;

/** A `file:` specifier in a definition's folder is relative to that. */
export function resolveFileSpecifier(specifier: string, folder: string): string {
  return specifier.startsWith('file:')
    ? `file:${path.resolve(folder, specifier.slice('file:'.length))}`
    : specifier;
}

/** Installs packages (name -> npm specifier) without their scripts, into a folder that is removed after `work`. */
export function withPackages<T>(
  packages: Readonly<Record<string, string>>,
  context: Context,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  return withScratchFolder(async (folder) => {
    const wanted = Object.entries(packages).map(([name, specifier]) => `${name}@${specifier}`);
    if (wanted.length === 0) return work(folder);
    context.progress(`Installing ${wanted.join(' ')}`);
    writeFile(
      path.join(folder, 'package.json'),
      JSON.stringify({ private: true, dependencies: packages }),
    );
    // A team's registry is often named in the .npmrc of the folder that they work in.
    if (isFile('.npmrc')) fs.copyFileSync('.npmrc', path.join(folder, '.npmrc'));
    const flags =
      '--ignore-scripts --no-audit --no-fund --no-package-lock --install-links --force --loglevel=error';
    const args = [
      'install',
      '--prefix',
      folder,
      ...flags.split(' '),
      ...(context.offline ? ['--offline'] : []),
    ];
    const result = await runNpm(args, { cwd: folder, timeoutMs: 300_000 });
    if (result.status !== 0) {
      throw new LibdefError(
        'command-failed',
        `npm cannot install ${wanted.join(' ')}: ${failureOf(result)}`,
        {
          mend: 'Check the name and the version.',
        },
      );
    }
    return work(folder);
  });
}

/** Loads each module from `folder` in a child process, and looks for the names given with it. */
export async function loadModules(
  folder: string,
  expectedNames: Readonly<Record<string, readonly string[]>>,
  timeoutMs = 30_000,
): Promise<Record<string, RealModule>> {
  writeFile(path.join(folder, 'probe.mjs'), PROBE);
  writeFile(path.join(folder, 'questions.json'), JSON.stringify(expectedNames));
  // The package's code runs here, so it gets none of the user's tokens.
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, HOME: folder };
  const args = ['--no-warnings', 'probe.mjs', 'questions.json', 'answers.json'];
  const result = await run(process.execPath, args, { cwd: folder, env, timeoutMs });
  const schema = z.record(z.string(), loaded);
  const answers = await readJson(path.join(folder, 'answers.json'), {
    schema,
    code: 'command-failed',
  });
  if (answers) return answers;
  throw new LibdefError(
    'command-failed',
    `loading the package did not finish: ${failureOf(result)}`,
    {
      mend: 'List the module that ends or blocks the process under "unloadable" in conformance.json.',
    },
  );
}
