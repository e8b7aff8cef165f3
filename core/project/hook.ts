import { isInside } from './folders.ts';

/**
 * The lifecycle script. Its second half passes only where libdef is not installed, as in a
 * production install, and is written in Node because sh, cmd and Yarn's shell share little else.
 */
export const HOOK = `libdef install --hook || node -e "try{require.resolve('libdef/package.json');process.exitCode=1}catch{}"`;

/** What `install --hook` does, given the variables that package managers and CI services set. */
export function hookMode(cwd: string, env: NodeJS.ProcessEnv): 'skip' | 'frozen' | 'install' {
  const isOn = (value: string | undefined): boolean => !['', '0', 'false'].includes(value ?? '');
  const isInNodeModules = (folder: string): boolean =>
    folder.split(/[\\/]/).includes('node_modules');
  const startedElsewhere =
    env.INIT_CWD !== undefined && !isInside(cwd, env.INIT_CWD) && !isInside(env.INIT_CWD, cwd);
  // npm sets the last of these while it prepares a dependency that it got from git.
  const isDependency =
    isInNodeModules(cwd) ||
    (startedElsewhere && env.npm_config_local_prefix !== cwd) ||
    isOn(env._PACOTE_NO_PREPARE_);
  const isPublishing = env.npm_command === 'pack' || env.npm_command === 'publish';
  const isProduction =
    env.NODE_ENV === 'production' ||
    /\bdev\b/.test(env.npm_config_omit ?? '') ||
    isOn(env.npm_config_production);
  if (isDependency || isPublishing || isProduction) return 'skip';
  return isOn(env.CI) || isOn(env.TF_BUILD) || isOn(env.JENKINS_URL) ? 'frozen' : 'install';
}
