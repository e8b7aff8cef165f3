import path from 'node:path';
import type { Cache } from '../../base/cache.ts';
import { isPackageName } from '../../catalog/definition.ts';
import { upFrom } from '../folders.ts';
import { readInstalled, type InstalledPackage, type PackageFinder } from '../installed.ts';
import { readPnpMap, type PlacedPackage } from './map.ts';
import { unpack } from './unpack.ts';

/** Finds packages where Yarn's Plug'n'Play keeps them, which is mostly in zip files. */
export async function pnpPackages(root: string, cache: Cache): Promise<PackageFinder> {
  const byLocation = new Map((await readPnpMap(root)).map((placed) => [placed.location, placed]));
  const placedFor = (name: string, from: string): PlacedPackage | undefined =>
    upFrom(from)
      .map((folder) => byLocation.get(folder)?.dependencies.get(name))
      .find((placed) => placed?.location);

  const read = new Map<string, Promise<InstalledPackage | undefined>>();
  async function readPlaced(
    name: string,
    { location }: PlacedPackage,
  ): Promise<InstalledPackage | undefined> {
    const onDisk = await readInstalled(location);
    if (onDisk) return onDisk;
    return readInstalled(
      path.join(await unpack(new Map([[name, location]]), cache), 'node_modules', name),
    );
  }

  return {
    isSeenByFlow: false,
    async find(name, from) {
      const placed = placedFor(name, from);
      if (placed && !read.has(placed.location)) read.set(placed.location, readPlaced(name, placed));
      return placed && read.get(placed.location);
    },
    async layOut(names, from) {
      // Of two versions of a package, the one nearer to these names is taken.
      const needed = new Map(
        names.flatMap((name) => {
          const placed = placedFor(name, from);
          return placed ? [[name, placed]] : [];
        }),
      );
      for (const { dependencies } of needed.values())
        for (const [name, placed] of dependencies)
          if (!needed.has(name) && placed.location && isPackageName(name)) needed.set(name, placed);
      return unpack(new Map([...needed].map(([name, { location }]) => [name, location])), cache);
    },
  };
}
