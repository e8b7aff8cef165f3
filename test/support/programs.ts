import { failureOf, run } from '../../core/base/process.ts';
import { userEnv } from './cli.ts';

/** Runs a program that must succeed, as a user's shell would, and returns what it printed. */
export async function sh(cwd, program, args, env = {}) {
  const list = Array.isArray(args) ? args : args.split(' ');
  const result = await run(program, list, { cwd, env: userEnv(env), timeoutMs: 280_000 });
  if (result.status !== 0)
    throw new Error(`${program} ${args}: ${failureOf(result)}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export const npm = (cwd, args, env = {}) =>
  sh(cwd, 'npm', args, {
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    ...env,
  });

export const git = (cwd, ...args) =>
  sh(cwd, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);

/** Makes `root` a git repository with everything in it committed on `main`. */
export async function commitAll(root) {
  await git(root, 'init', '-b', 'main');
  await git(root, 'add', '.');
  await git(root, 'commit', '-m', 'Everything');
  return root;
}
