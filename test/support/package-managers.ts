import path from 'node:path';
import { folder } from './folders.ts';
import { npm, sh } from './programs.ts';

export const VERSIONS = {
  'Yarn 1': '1.22.22',
  'Yarn 4': '4.9.2',
  'pnpm 9': '9.15.9',
  'pnpm 10': '10.12.1',
  'pnpm 12': '12.30.1',
  Bun: '1.5.0',
};

const { platform, arch } = process;
const bunBuild = `${platform.replace('win32', 'windows')}-${arch.replace('arm64', 'aarch64')}`;

/** Each package manager's npm package, and the path of its program. The last two are native binaries. */
const PACKAGES = {
  'Yarn 1': ['yarn', 'bin/yarn.js'],
  'Yarn 4': ['@yarnpkg/cli-dist', 'bin/yarn.js'],
  'pnpm 9': ['pnpm', 'bin/pnpm.cjs'],
  'pnpm 10': ['pnpm', 'bin/pnpm.cjs'],
  'pnpm 12': [`@pnpm/exe.${platform}-${arch}`, 'pnpm'],
  Bun: [`@oven/bun-${bunBuild}`, 'bin/bun'],
};

const aliasOf = (manager) => manager.replace(' ', '-').toLowerCase();

/** Installs the real package managers, which then use npm's registry and caches of their own. */
export async function installManagers() {
  const dependencies = Object.fromEntries(
    Object.entries(PACKAGES).map(([manager, [name]]) => [
      aliasOf(manager),
      `npm:${name}@${VERSIONS[manager]}`,
    ]),
  );
  const home = folder({ 'package.json': { dependencies } });
  await npm(home, 'install --ignore-scripts --no-bin-links');
  const registry = (await npm(home, 'config get registry')).trim();
  const programOf = (manager) =>
    path.join(home, 'node_modules', aliasOf(manager), PACKAGES[manager][1]);

  const shared = {
    npm_config_registry: registry,
    npm_config_update_notifier: 'false',
    npm_config_manage_package_manager_versions: 'false',
    pnpm_config_pm_on_fail: 'ignore',
    XDG_CACHE_HOME: folder(),
    XDG_DATA_HOME: folder(),
    BUN_INSTALL_CACHE_DIR: folder(),
  };
  // Yarn 4 refuses a `YARN_` variable that it does not know.
  const own = {
    'Yarn 1': {
      YARN_REGISTRY: registry,
      YARN_CACHE_FOLDER: folder(),
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    },
    'Yarn 4': {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
      YARN_GLOBAL_FOLDER: folder(),
    },
  };
  return {
    bunFolder: path.dirname(programOf('Bun')),
    run(manager, cwd, args) {
      if (manager === 'npm') return npm(cwd, args);
      const program = programOf(manager);
      const env = { ...shared, ...own[manager] };
      return program.endsWith('js')
        ? sh(cwd, process.execPath, [program, ...args.split(' ')], env)
        : sh(cwd, program, args, env);
    },
  };
}
