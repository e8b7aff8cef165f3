import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod/mini';
import { readConfig } from './config.ts';
import { upFrom } from './folders.ts';
import { catalogFields, overridesField, readManifest, type Manifest } from './manifest.ts';
import { readYaml } from './yaml.ts';

/** The packages that one package manager installs together. A plain project is a monorepo of one. */
export interface Monorepo {
  root: string;
  /** The root's own package.json comes first. */
  members: Manifest[];
  /** What `catalog:` or `catalog:NAME` stands for, by catalog (`default` for the first) and package. */
  catalogs: Record<string, Record<string, string> | undefined>;
  /** Those in pnpm-workspace.yaml. */
  overrides?: Record<string, unknown>;
}

const settingsFormat = {
  schema: z.object({
    packages: z.nullish(z.array(z.string())),
    overrides: overridesField,
    ...catalogFields,
  }),
  code: 'invalid-package-json',
} as const;

/** The monorepo that has this package as its root or as a workspace. */
export async function monorepoOf(manifest: Manifest): Promise<Monorepo> {
  const own = await monorepoAt(manifest.folder, manifest);
  if (own.members.length > 1) return own;
  for (const folder of upFrom(manifest.folder).slice(1)) {
    const outer = await monorepoAt(folder, await readManifest(folder).catch(() => undefined));
    if (outer.members.some((member) => member.folder === manifest.folder)) return outer;
  }
  return own;
}

export async function monorepoAt(root: string, manifest: Manifest | undefined): Promise<Monorepo> {
  const listed = manifest?.workspaces;
  const inManifest = Array.isArray(listed) ? { packages: listed } : listed;
  const pnpm = await readYaml(path.join(root, 'pnpm-workspace.yaml'), settingsFormat);
  const config = manifest && (await readConfig(root));
  const patterns = [
    ...(pnpm?.packages ?? inManifest?.packages ?? []),
    ...(config?.workspaces ?? []),
  ];

  const members = manifest ? [manifest] : [];
  for (const folder of await matchingFolders(patterns, root)) {
    const member = folder === root ? undefined : await readManifest(folder);
    if (member) members.push(member);
  }
  const usesCatalog = members.some((member) => JSON.stringify(member).includes('"catalog:'));
  const yarn =
    usesCatalog && !pnpm
      ? await readYaml(path.join(root, '.yarnrc.yml'), settingsFormat)
      : undefined;
  // Bun also takes catalogs from the top level of package.json.
  const bun = { catalog: manifest?.catalog, catalogs: manifest?.catalogs };
  const settings: z.infer<typeof settingsFormat.schema> = {
    ...bun,
    ...inManifest,
    ...yarn,
    ...pnpm,
  };
  return {
    root,
    members,
    catalogs: { default: settings.catalog ?? undefined, ...settings.catalogs },
    overrides: pnpm?.overrides,
  };
}

/** One folder, or all in one folder. These need no glob library, which is slow to load. */
const PLAIN_PATTERN = /^((?:(?!node_modules\/)[\w@-][\w.@-]*\/)+)(\*\/)?package\.json$/;

/** As with a glob, a folder that cannot be read has none. */
function childrenOf(parent: string, root: string): string[] {
  try {
    const names = fs.readdirSync(path.join(root, parent));
    return names
      .filter((name) => !/^(\.|node_modules$)/.test(name))
      .map((name) => `${parent}${name}/`);
  } catch {
    return [];
  }
}

async function matchingFolders(patterns: readonly string[], root: string): Promise<string[]> {
  const manifests = patterns.map((pattern) => {
    const folder = pattern
      .replaceAll('\\', '/')
      .replace(/^(!?)\.\//, '$1')
      .replace(/\/+$/, '');
    return `${folder}/package.json`;
  });
  const plain = manifests.map((pattern) => PLAIN_PATTERN.exec(pattern));
  if (plain.every((match) => match !== null)) {
    const folders = plain.flatMap(([, parent = '', star]) =>
      star ? childrenOf(parent, root) : [parent],
    );
    return [...new Set(folders)]
      .sort()
      .map((folder) => path.resolve(root, folder))
      .filter((folder) => fs.existsSync(`${folder}/package.json`));
  }
  const { default: glob } = await import('fast-glob');
  // A `**` that follows links can go round in circles.
  const followSymbolicLinks = !patterns.some((pattern) => pattern.includes('**'));
  const found = glob.sync(manifests, {
    cwd: root,
    ignore: ['**/node_modules/**'],
    followSymbolicLinks,
    suppressErrors: true,
  });
  return found.sort().map((file) => path.resolve(root, path.dirname(file)));
}
