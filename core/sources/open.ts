import type { Context } from '../base/context.ts';
import { CONFIG_FILE, readConfig, type Config } from '../project/config.ts';
import { nearestWith, relativePath, resolveWritten } from '../project/folders.ts';
import { BUNDLED, bundledSource } from './bundled.ts';
import { Catalog, type LazySource } from './catalog.ts';
import type { Warn } from './source.ts';

export interface SourceOptions {
  cwd: string;
  /** `--source`: looked at before those of the config. */
  source?: readonly string[];
  /** For how many milliseconds a fetched copy is used without asking its source again. */
  useCacheUntil?: number;
  /** Never ask a source of which the cache has a copy. */
  skipCache?: boolean;
  /** Fail where a source cannot be reached, though the cache has a copy. */
  mustRefresh?: boolean;
}

/** The sources of the command line, then those of the config, then the bundled definitions. */
export async function openCatalog(
  config: Config,
  options: SourceOptions,
  _context: Context,
  warn: Warn,
): Promise<Catalog> {
  const folders = [
    ...(options.source ?? []).map((written) => resolveWritten(options.cwd, written)),
    ...(config.sources ?? []).map((setting) =>
      resolveWritten(config.folder, typeof setting === 'string' ? setting : setting.url),
    ),
  ];
  const sources = folders.map((folder): LazySource => {
    const origin = `file:${relativePath(config.folder, folder)}`;
    return {
      origin,
      open: async () => (await import('./directory.ts')).directorySource(folder, origin, warn),
    };
  });
  return new Catalog([...sources, { origin: BUNDLED, open: () => bundledSource(warn) }]);
}

/** For commands that need no project: the sources of the nearest config, if there is one. */
export async function openCatalogHere(
  options: SourceOptions,
  context: Context,
  warn: Warn,
): Promise<Catalog> {
  const folder = nearestWith(CONFIG_FILE, options.cwd) ?? options.cwd;
  return openCatalog((await readConfig(folder)) ?? { folder }, options, context, warn);
}
