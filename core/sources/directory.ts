import { LibdefError } from '../base/errors.ts';
import { isFolder } from '../base/read.ts';
import type { Definition } from '../catalog/definition.ts';
import {
  definitionsRoot,
  loadDefinition,
  scanDefinitions,
  withoutPaths,
} from '../catalog/folder.ts';
import type { DefinitionFolder, Misnamed } from '../catalog/folder.ts';
import { loadOverride, scanOverrides, type LoadedOverride } from '../catalog/overrides.ts';
import { FLOW_TYPED } from './address.ts';
import { skipped, type AvailableDefinition, type Source, type Warn } from './source.ts';

/** A folder laid out like definitions/. Nobody vouches for it, so an install checks what it takes. */
export function directorySource(folder: string, origin: string, warn: Warn): Source {
  const root = rootOrFail(folder, origin);
  let scanned: ReturnType<typeof scanDefinitions> | undefined;
  const scan = (): ReturnType<typeof scanDefinitions> => (scanned ??= scanDefinitions(root));
  let scannedOverrides: ReturnType<typeof scanOverrides> | undefined;
  const overrides = (): ReturnType<typeof scanOverrides> =>
    (scannedOverrides ??= scanOverrides(root));

  async function offerOf(place: DefinitionFolder): Promise<AvailableDefinition[]> {
    const loaded = await loadOrExplain(place);
    if ('fault' in loaded) {
      warn(skipped(origin, loaded.fault));
      return [];
    }
    return [
      {
        ...loaded.definition,
        origin,
        superseded: false,
        isLegacy: origin === FLOW_TYPED,
        read: async () => loaded.text,
        isValidatedFor: () => false,
      },
    ];
  }

  return {
    origin,
    list: async () => scan().folders,
    listOverrides: async () => overrides().folders,
    async findOverrides(name) {
      const { loaded, faults } = await loadOverrides(overrides(), (each) => each.name === name);
      for (const { fault } of faults) warn(skipped(origin, fault));
      return loaded.map(({ override, text }) => ({
        ...override,
        origin,
        superseded: false,
        read: async () => text,
      }));
    },
    async find(kind, name) {
      const { folders, misnamed } = scan();
      for (const entry of misnamed) if (entry.name === name) warn(skipped(origin, faultOf(entry)));
      const places = folders.filter((place) => place.kind === kind && place.name === name);
      return (await Promise.all(places.map(offerOf))).flat();
    },
  };
}

/** `shown` is how the user knows the folder. */
export function rootOrFail(folder: string, origin: string, shown = folder): string {
  const root = definitionsRoot(folder);
  if (root !== undefined) return root;
  throw new LibdefError('invalid-source', `the source ${origin} holds no definitions`, {
    mend: isFolder(folder)
      ? `${shown} needs a folder npm/, environments/ or overrides/, or a built registry.`
      : `There is no folder ${shown}. Check the path.`,
  });
}

export function faultOf({ path }: Misnamed): string {
  return `${path} is not named for a version and Flow range`;
}

export async function loadOrExplain(
  place: DefinitionFolder,
): Promise<{ definition: Definition; text: string } | { fault: string }> {
  try {
    const loaded = await loadDefinition(place);
    return { definition: withoutPaths(loaded), text: loaded.text };
  } catch (error) {
    if (!(error instanceof LibdefError)) throw error;
    return { fault: error.message };
  }
}

/** The overrides that can be read, and why the others cannot. */
export async function loadOverrides(
  { folders, misnamed }: ReturnType<typeof scanOverrides>,
  isWanted: (id: { name: string }) => boolean = () => true,
): Promise<{ loaded: LoadedOverride[]; faults: { name: string; fault: string }[] }> {
  const loaded: LoadedOverride[] = [];
  const faults = misnamed
    .filter(isWanted)
    .map(({ name, path }) => ({ name, fault: `${path} is not named for a version` }));
  for (const folder of folders.filter(isWanted)) {
    try {
      loaded.push(await loadOverride(folder));
    } catch (error) {
      if (!(error instanceof LibdefError)) throw error;
      faults.push({ name: folder.name, fault: error.message });
    }
  }
  return { loaded, faults };
}
