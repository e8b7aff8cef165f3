import type { Cache } from '../../base/cache.ts';
import type { Dependency } from '../../project/dependencies.ts';
import type { InstalledPackage } from '../../project/installed.ts';
import type { Project } from '../../project/project.ts';
import type { Catalog } from '../../sources/catalog.ts';
import type { Convertible } from '../../typescript/conversion.ts';
import type { PackageContents } from '../../typescript/package-contents.ts';
import type { Intent } from '../intent.ts';
import type { Inventory } from '../inventory.ts';
import type { Lock } from '../lock.ts';
import type { Previous } from '../previous.ts';
import type { Failures } from './failures.ts';

/** What choosing has to ask of the installed packages. */
export interface PackageTypes {
  shipsFlow(dependency: Dependency): boolean;
  /** The names that the code imports of a package, and that its own Flow types leave `any`. */
  untypedImports(dependency: Dependency): Promise<string[]>;
  /** What its TypeScript files hold, and its real folder. */
  contentsOf(installed: InstalledPackage): PackageContents & { folder: string };
  /** See `sizeOfTypes`. */
  sizeOf(convertible: Convertible, limit: number): number;
  /** See `typesVersionOf`. */
  typeScriptVersion(convertible: Convertible): Promise<string | undefined>;
}

/** Everything that a choice depends on. */
export interface ChooseContext {
  project: Project;
  intent: Intent;
  catalog: Catalog;
  inventory: Inventory;
  lock: Lock;
  /** By `keyOf`. */
  previous: ReadonlyMap<string, Previous>;
  /** The modules that the user's own libdefs declare. */
  ownModules: ReadonlySet<string>;
  types: PackageTypes;
  /** Where a file goes in this project, given its usual path. */
  placeOf(path: string): string;
  failures: Failures;
  cache: Cache;
  warn(message: string): void;
}
