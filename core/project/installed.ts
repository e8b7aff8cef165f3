import path from 'node:path';
import * as z from 'zod/mini';
import { readJson } from '../base/json.ts';
import { isFolder } from '../base/read.ts';
import { upFrom } from './folders.ts';

const text = z.catch(z.optional(z.string()), undefined);
const schema = z.object({
  name: text,
  version: text,
  main: text,
  exports: z.optional(z.unknown()),
});

/** A package on disk. */
export interface InstalledPackage extends z.infer<typeof schema> {
  folder: string;
}

/** A dependency's broken package.json is not the user's to mend, so it counts as absent. */
export async function readInstalled(folder: string): Promise<InstalledPackage | undefined> {
  const format = { schema, code: 'invalid-package-json' } as const;
  const data = await readJson(path.join(folder, 'package.json'), format).catch(() => undefined);
  return data && { ...data, folder };
}

/** Finds the packages that a package manager installed. */
export interface PackageFinder {
  /** Whether Flow finds them too, and so reads the types that they ship. */
  readonly isSeenByFlow: boolean;
  find(name: string, from: string): Promise<InstalledPackage | undefined>;
  /** A folder from which these packages and all that they need resolve as in Node, if `from` is none. */
  layOut?(names: readonly string[], from: string): Promise<string>;
}

/** Finds packages as Node does, and reads each folder once however many workspaces ask. */
export class NodeModules implements PackageFinder {
  readonly isSeenByFlow = true;
  readonly #chains = new Map<string, string[]>();
  readonly #packages = new Map<string, InstalledPackage | undefined>();

  async find(name: string, from: string): Promise<InstalledPackage | undefined> {
    for (const modules of this.#chainOf(from)) {
      const folder = `${modules}${path.sep}${name}`;
      if (!this.#packages.has(folder))
        this.#packages.set(folder, await readInstalled(path.normalize(folder)));
      const found = this.#packages.get(folder);
      if (found) return found;
    }
    return undefined;
  }

  #chainOf(from: string): string[] {
    let chain = this.#chains.get(from);
    if (!chain) {
      chain = upFrom(from)
        .map((folder) => path.join(folder, 'node_modules'))
        .filter(isFolder);
      this.#chains.set(from, chain);
    }
    return chain;
  }
}
