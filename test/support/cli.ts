import path from 'node:path';
import { packageRoot } from '../../core/base/installation.ts';
import { run } from '../../core/base/process.ts';
import { folder, freshCache } from './folders.ts';

export const BIN = path.join(packageRoot, 'dist', 'libdef.cjs');

/** One cache for each test file, as a user has one for all projects. */
const cache = freshCache();

/** This process's variables, without those by which libdef knows of CI or of a package manager. */
export function userEnv(more = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(CI|GITHUB_\w+|INIT_CWD|NODE_ENV|npm_(command|lifecycle_\w+|package_\w+|config_local_prefix))$/.test(
        name,
      ),
  );
  return { ...Object.fromEntries(inherited), LIBDEF_CACHE_DIR: cache, ...more };
}

/** Runs the built CLI. A string is split at its spaces. */
export function libdef(cwd, args, env = {}) {
  const list = Array.isArray(args) ? args : args.split(' ');
  return run(process.execPath, [BIN, ...list], { cwd, env: userEnv(env), timeoutMs: 280_000 });
}

/** The output of a command that must succeed. */
export async function succeed(cwd, args, env = {}) {
  const result = await libdef(cwd, args, env);
  if (result.status !== 0)
    throw new Error(`libdef ${args} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

const SPY = `process.on('exit', () => console.error([...Object.keys(require.cache), ...process.moduleLoadList].join('\\n')));`;

/** The files and the built-in modules that a command loads, one a line. */
export async function loadedBy(cwd, args, env = {}) {
  const spy = path.join(folder({ 'spy.cjs': SPY }), 'spy.cjs');
  const NODE_OPTIONS = `--require ${JSON.stringify(spy)}`;
  return (await succeed(cwd, args, { ...env, NODE_OPTIONS })).stderr;
}

/** The `--json` report on the first Flow root, with its items by name as well. */
export async function report(cwd, args, env = {}) {
  const [first] = JSON.parse((await succeed(cwd, `${args} --json`, env)).stdout).projects;
  return { ...first, of: Object.fromEntries(first.items.map((item) => [item.name, item])) };
}
