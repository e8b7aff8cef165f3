import fs from 'node:fs';
import { isPackageName } from '../catalog/definition.ts';
import { compareVersions, lineOf } from '../catalog/versions.ts';
import { relativePath } from './folders.ts';
import type { ForcedSpecifiers } from './forced-versions.ts';
import { readInstalled, type InstalledPackage, type PackageFinder } from './installed.ts';
import type { FlowRoot } from './locate.ts';
import type { LockedVersions } from './lockfiles.ts';
import { declaredIn, type Declared, type Manifest, type Section } from './manifest.ts';
import type { Monorepo } from './workspaces.ts';

export interface Dependency {
  /** The name that code imports. */
  name: string;
  /** The package's real name, where `name` is an alias. */
  aliasOf?: string;
  /** The installed version, else the lockfile's, else the lowest that the range allows. */
  version?: string;
  sections: Section[];
  isWorkspace: boolean;
  /** It comes from a registry although a workspace has its name. */
  sharesWorkspaceName?: boolean;
  /** Says which version was chosen, where workspaces need different majors. */
  versionWarning?: string;
  installed?: InstalledPackage;
  /** The folder of a package that depends on it. */
  from: string;
}

const VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const valid = (version: string | undefined): string | undefined => VERSION.exec(version ?? '')?.[0];

/** Works out which package and version each entry of a package.json stands for. */
export class DependencyReader {
  readonly #monorepo: Monorepo;
  readonly #packages: PackageFinder;
  readonly #workspaces: ReadonlyMap<string | undefined, Manifest>;
  #locked: Promise<LockedVersions> | undefined;
  #forced: Promise<ForcedSpecifiers> | undefined;

  constructor(monorepo: Monorepo, packages: PackageFinder) {
    this.#monorepo = monorepo;
    this.#packages = packages;
    this.#workspaces = new Map(
      monorepo.members.length > 1 ? monorepo.members.map((member) => [member.name, member]) : [],
    );
  }

  async read(
    { name, specifier: written, sections }: Declared,
    dependent: Manifest,
  ): Promise<Dependency> {
    const from = dependent.folder;
    const specifier = this.#lookUpCatalog(name, written);
    const isAlias = specifier.startsWith('npm:');
    const isWorkspace =
      specifier.startsWith('workspace:') ||
      (!isAlias && (await this.#isWorkspace(name, specifier, from)));
    const dependency = {
      name,
      sections,
      isWorkspace,
      from,
      ...(!isWorkspace && this.#workspaces.has(name) && { sharesWorkspaceName: true }),
    };
    if (isWorkspace) return dependency;

    const found = await this.#packages.find(name, from);
    if (found && valid(found.version) && !isAlias)
      return { ...dependency, version: found.version, installed: found };

    const { allows, lowestVersion, parseSpecifier } = await import('./specifier.ts');
    this.#forced ??= import('./forced-versions.ts').then(({ readForcedSpecifiers }) =>
      readForcedSpecifiers(this.#monorepo),
    );
    const forced = (await this.#forced)(name, specifier, dependent);
    const inForce = forced === undefined ? specifier : this.#lookUpCatalog(name, forced);
    const { aliasOf, range, folder } = parseSpecifier(name, inForce, from);
    const installed = found ?? (folder === undefined ? undefined : await readInstalled(folder));
    let version = valid(installed?.version);
    if (version === undefined) {
      this.#locked ??= import('./lockfiles.ts').then(({ readLockfile }) =>
        readLockfile(this.#monorepo.root),
      );
      const lockedFor = await this.#locked;
      const locked = lockedFor(name, inForce, from) ?? lockedFor(name, specifier, from);
      // A lockfile that the range has left behind says nothing about the next install.
      version = locked !== undefined && allows(range, locked) ? locked : lowestVersion(range);
    }
    const isRenamed = aliasOf !== undefined && aliasOf !== name && isPackageName(aliasOf);
    return { ...dependency, aliasOf: isRenamed ? aliasOf : undefined, version, installed };
  }

  #lookUpCatalog(name: string, specifier: string): string {
    const catalog = /^catalog:(.*)/.exec(specifier)?.[1];
    if (catalog === undefined) return specifier;
    return this.#monorepo.catalogs[catalog || 'default']?.[name] ?? '*';
  }

  /** A package manager takes a workspace's name from the registry where its version does not fit. */
  async #isWorkspace(name: string, specifier: string, from: string): Promise<boolean> {
    const workspace = this.#workspaces.get(name);
    if (!workspace) return false;
    const found = await this.#packages.find(name, from);
    if (found)
      return fs.realpathSync.native(found.folder) === fs.realpathSync.native(workspace.folder);
    if (workspace.version === undefined || specifier.replace(/^[~^]/, '') === workspace.version)
      return true;
    const { allows, parseSpecifier } = await import('./specifier.ts');
    return allows(parseSpecifier(name, specifier, from).range, workspace.version);
  }
}

/** One entry for each name that the packages of a Flow root depend on, sorted by name. */
export async function readDependencies(
  { root, packages }: FlowRoot,
  reader: DependencyReader,
  warn: (message: string) => void,
): Promise<Dependency[]> {
  const uses = new Map<string, Dependency[]>();
  for (const manifest of packages) {
    for (const declared of declaredIn(manifest)) {
      if (isPackageName(declared.name)) {
        const known = uses.get(declared.name) ?? [];
        uses.set(declared.name, known);
        known.push(await reader.read(declared, manifest));
      } else {
        const file = relativePath(root, `${manifest.folder}/package.json`);
        warn(
          `skipped ${JSON.stringify(declared.name.slice(0, 80))} in ${file}: it is not a package name`,
        );
      }
    }
  }
  return [...uses]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, all]) => chooseAmong(all, root));
}

/** Flow allows one declaration of a module: the root package's major, else the most used, else the newest. */
function chooseAmong(uses: Dependency[], root: string): Dependency[] {
  if (uses.length === 1) return uses;
  const counts = new Map<string, number>();
  const line = ({ version }: Dependency): string => (version === undefined ? '' : lineOf(version));
  for (const use of uses.filter(line)) counts.set(line(use), (counts.get(line(use)) ?? 0) + 1);
  const rank = (use: Dependency): number =>
    use.from === root && line(use) ? uses.length + 1 : (counts.get(line(use)) ?? 0);
  const chosen = uses.reduce((a, b) =>
    (rank(b) - rank(a) || compareVersions(b.version ?? '', a.version ?? '')) > 0 ? b : a,
  );

  let versionWarning: string | undefined;
  if (counts.size > 1) {
    const isTie =
      [...counts.values()].filter((count) => count === counts.get(line(chosen))).length > 1;
    const reason =
      chosen.from === root
        ? 'the root package uses it'
        : isTie
          ? 'it is the newest of the most used'
          : 'most workspaces use it';
    const lines = [...counts.keys()].sort(compareVersions).join(' and ');
    versionWarning = `workspaces need ${chosen.name} ${lines}, but Flow allows one: chose ${chosen.version}, as ${reason}`;
  }
  return [
    { ...chosen, versionWarning, sections: [...new Set(uses.flatMap(({ sections }) => sections))] },
  ];
}
