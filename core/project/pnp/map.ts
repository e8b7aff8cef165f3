import path from 'node:path';
import * as z from 'zod/mini';
import { parseJson } from '../../base/json.ts';
import { readText } from '../../base/read.ts';

const reference = z.nullable(z.string());
const entry = z.object({
  packageLocation: z.string(),
  /** An alias has the real name before its reference, and an absent peer has none. */
  packageDependencies: z.array(
    z.tuple([z.string(), z.union([reference, z.tuple([z.string(), z.string()])])]),
  ),
});
const schema = z.object({
  packageRegistryData: z.array(
    z.tuple([z.nullable(z.string()), z.array(z.tuple([reference, entry]))]),
  ),
});

/** A package as Yarn placed it. */
export interface PlacedPackage {
  /** A folder, or a path that goes on inside a zip file. */
  location: string;
  dependencies: Map<string, PlacedPackage>;
}

/** The packages of a Plug'n'Play install. Yarn keeps them in a script, which is read and never run. */
export async function readPnpMap(root: string): Promise<PlacedPackage[]> {
  const file = path.join(root, '.pnp.cjs');
  const text =
    inlinedState(readText(file) ?? '') ?? readText(path.join(root, '.pnp.data.json')) ?? '';
  const { packageRegistryData } = await parseJson(text, file, {
    schema,
    code: 'invalid-package-json',
  });

  const placed = new Map<string, PlacedPackage>();
  const placeOf = (name: string | null, ref: string | null): PlacedPackage => {
    const key = `${name}@${ref}`;
    const found = placed.get(key) ?? { location: '', dependencies: new Map() };
    placed.set(key, found);
    return found;
  };
  for (const [name, versions] of packageRegistryData) {
    for (const [ref, { packageLocation, packageDependencies }] of versions) {
      const own = placeOf(name, ref);
      own.location = path.resolve(root, withoutVirtualPart(packageLocation));
      for (const [alias, target] of packageDependencies) {
        if (target !== null)
          own.dependencies.set(
            alias,
            Array.isArray(target) ? placeOf(...target) : placeOf(alias, target),
          );
      }
    }
  }
  return [...placed.values()];
}

/** The JSON in the script's one long string. */
function inlinedState(script: string): string | undefined {
  const start = /\bRAW_RUNTIME_STATE =\s*'/.exec(script);
  if (!start) return undefined;
  const rest = script.slice(start.index + start[0].length);
  return rest.slice(0, rest.search(/';\r?\n/)).replace(/\\(?:\r?\n|(.))/g, '$1');
}

/** A package with peers is listed as `…/__virtual__/HASH/N/PATH`, which stands for PATH from N folders up. */
function withoutVirtualPart(location: string): string {
  return location.replace(/__virtual__\/[^/]+\/(\d{1,3})\//, (_, depth: string) =>
    '../'.repeat(Number(depth)),
  );
}
