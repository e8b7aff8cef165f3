import fs from 'node:fs';
import path from 'node:path';
import { LibdefError } from '../base/errors.ts';
import { failureOf, run } from '../base/process.ts';
import { splitLabel } from '../catalog/definition.ts';
import { canonicalEnvironment } from '../catalog/environments.ts';
import type { DefinitionFolder } from '../catalog/folder.ts';
import { splitSharedLabel } from '../catalog/shared-source.ts';
import type { Repository } from './repository.ts';

/** The definitions that differ from the git base, committed or not, and those that depend on them. */
export async function changedFolders(
  repository: Repository,
  base?: string,
): Promise<DefinitionFolder[]> {
  const files = await changedFiles(repository.root, base);
  const isTouched = ({ path: folder }: DefinitionFolder): boolean =>
    files.some((file) => {
      const parent = path.dirname(path.join(repository.root, file));
      return parent === folder || parent === path.dirname(folder);
    });
  const changed = new Set(repository.folders.filter(isTouched));

  // Names come from the paths, so that a deleted definition counts too.
  const names = new Set(files.flatMap(nameInPath));
  const others = await Promise.all(
    repository.folders.map(async (folder) => {
      const { deps = {}, envDeps = [] } = await repository
        .load(folder)
        .catch(() => ({ deps: undefined, envDeps: undefined }));
      return {
        folder,
        needs: [...Object.keys(deps), ...envDeps, ...envDeps.map(canonicalEnvironment)],
      };
    }),
  );
  for (const name of names) {
    for (const { folder } of others.filter(({ needs }) => needs.includes(name))) {
      changed.add(folder);
      names.add(folder.name);
    }
  }
  return [
    ...repository.folders.filter((folder) => changed.has(folder)),
    ...repository.overrides.filter((folder) => isTouched(folder) || names.has(folder.name)),
  ];
}

function nameInPath(file: string): string[] {
  const [, environment, label = ''] =
    /^(?:environments\/([^/]+)|npm\/((?:@[^/]+\/)?[^/]+))\//.exec(file) ?? [];
  const name = environment ?? (splitLabel(label) ?? splitSharedLabel(label))?.name;
  return name === undefined ? [] : [name];
}

/** Paths relative to `root`. */
async function changedFiles(root: string, base: string | undefined): Promise<string[]> {
  const git = (...args: string[]) =>
    run('git', args, { cwd: fs.realpathSync(root), timeoutMs: 60_000 });
  const list = async (...args: string[]): Promise<string[]> => {
    const result = await git(...args);
    if (result.status === 0) return result.stdout.split('\0').filter(Boolean);
    throw new LibdefError('command-failed', `--onlyChanged cannot ask git: ${failureOf(result)}`, {
      mend: `${root} must be in a git repository.`,
    });
  };
  const untracked = await list('ls-files', '-z', '--others', '--exclude-standard');

  const pullRequestBase = process.env.GITHUB_BASE_REF && `origin/${process.env.GITHUB_BASE_REF}`;
  const named = base ?? (pullRequestBase || undefined);
  for (const candidate of named
    ? [named]
    : ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'HEAD']) {
    const found = await git('merge-base', '--end-of-options', 'HEAD', candidate);
    if (found.status !== 0) continue;
    const diff = await list(
      'diff',
      '-z',
      '--name-only',
      '--no-renames',
      '--relative',
      found.stdout.trim(),
    );
    return [...diff, ...untracked];
  }
  if (named === undefined) return [...(await list('ls-files', '-z')), ...untracked];
  throw new LibdefError('not-found', `git finds no commit that HEAD shares with ${named}`, {
    mend: 'Fetch that branch with its history, or name another with --base.',
  });
}
