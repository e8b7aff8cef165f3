import { LibdefError } from '../base/errors.ts';
import { definitionsRoot, loadDefinition, scanDefinitions } from '../catalog/folder.ts';
import type { DefinitionFolder } from '../catalog/folder.ts';
import type { Offer, Source, Warn } from './source.ts';

/** A folder laid out like definitions/. Nobody vouches for it, so an install checks what it takes. */
export function directorySource(folder: string, origin: string, warn: Warn): Source {
  const root = definitionsRoot(folder);
  if (root === undefined) {
    throw new LibdefError('invalid-source', `the source ${origin} holds no definitions`, {
      mend: `${folder} needs a folder npm/ or environments/, or a built registry.`,
    });
  }
  let scanned: ReturnType<typeof scanDefinitions> | undefined;
  const scan = (): ReturnType<typeof scanDefinitions> => (scanned ??= scanDefinitions(root));

  async function offerOf(place: DefinitionFolder): Promise<Offer[]> {
    try {
      const { text, file: _file, path: _path, ...definition } = await loadDefinition(place);
      const read = async (): Promise<string> => text;
      return [{ ...definition, origin, superseded: false, read, isValidatedFor: () => false }];
    } catch (error) {
      if (!(error instanceof LibdefError)) throw error;
      warn(`skipped a definition in ${origin}: ${error.message}`);
      return [];
    }
  }

  return {
    origin,
    list: async () => scan().folders,
    async find(kind, name) {
      const { folders, misnamed } = scan();
      for (const { path } of misnamed.filter((entry) => entry.name === name)) {
        warn(
          `skipped a definition in ${origin}: ${path} is not named for a version and Flow range`,
        );
      }
      const places = folders.filter((place) => place.kind === kind && place.name === name);
      return (await Promise.all(places.map(offerOf))).flat();
    },
  };
}
