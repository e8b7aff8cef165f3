import type { Context } from '../base/context.ts';
import { CONFIG_FILE, readConfig, type Config } from '../project/config.ts';
import { nearestWith } from '../project/folders.ts';
import { addressOf, FLOW_TYPED, type Address } from './address.ts';
import { BUNDLED, bundledSource } from './bundled.ts';
import { Catalog, type LazySource } from './catalog.ts';
import { Remote, type Freshness } from './remote.ts';
import type { Source, Warn } from './source.ts';

export interface SourceOptions extends Freshness {
  cwd: string;
  /** `--source`: looked at before those of the config. */
  source?: readonly string[];
}

/** The sources of the command line, then those of the config, then the bundled definitions. */
export async function openCatalog(
  config: Config,
  options: SourceOptions,
  context: Context,
  warn: Warn,
): Promise<Catalog> {
  const project = config.folder;
  const settings = [
    ...(options.source ?? []).map((setting) => ({ setting, base: options.cwd })),
    ...(config.sources ?? []).map((setting) => ({ setting, base: project })),
    { setting: BUNDLED, base: project },
  ];
  const sources = new Map<string, LazySource>();
  const addresses: Address[] = [];
  for (const { setting, base } of settings) {
    if (setting === BUNDLED) {
      sources.set(BUNDLED, { origin: BUNDLED, open: () => bundledSource(warn) });
      continue;
    }
    const address = addAddress(addresses, addressOf(setting, { base, project }));
    const open = (): Promise<Source> => openSource(new Remote(address, options, context, warn));
    sources.set(address.origin, { origin: address.origin, open });
  }
  return new Catalog([...sources.values()]);
}

/** A source that is named twice counts once. Two that share an origin are numbered. */
function addAddress(known: Address[], address: Address): Address {
  const namesakes = known.filter(
    ({ origin }) => origin.replace(/ \(\d+\)$/, '') === address.origin,
  );
  const same = namesakes.find(
    ({ origin, location }) => origin === FLOW_TYPED || location === address.location,
  );
  if (same) return Object.assign(same, { tokenEnv: same.tokenEnv ?? address.tokenEnv });
  const number = namesakes.length > 0 ? ` (${namesakes.length + 1})` : '';
  const added = { ...address, origin: address.origin + number };
  known.push(added);
  return added;
}

async function openSource(remote: Remote): Promise<Source> {
  const { type, location, isLocal, origin } = remote.address;
  if (type === 'git') return (await import('./copy/git.ts')).gitSource(remote);
  if (type === 'tarball') return (await import('./copy/tarball.ts')).tarballSource(remote);
  if (!isLocal) return (await import('./registry/over-http.ts')).httpRegistrySource(remote);
  const { isRegistry, folderRegistrySource } = await import('./registry/on-disk.ts');
  if (isRegistry(location)) return folderRegistrySource(location, origin, remote.warn);
  return (await import('./directory.ts')).directorySource(location, origin, remote.warn);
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
