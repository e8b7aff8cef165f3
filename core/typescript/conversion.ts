import type { Extension } from '../overrides/extensions.ts';
import type { InstalledPackage } from '../project/installed.ts';
import type { Libdef } from '../repair/verdict.ts';
import type { PackageReader } from './package-contents.ts';

/** An installed package whose TypeScript types are wanted. */
export interface Convertible {
  /** The name that code imports, under which its modules are declared. */
  name: string;
  installed: InstalledPackage;
  /** The folder of a package that depends on it, from which its name resolves. */
  from: string;
  /** Whether a package is in reach of `from` only because it was hoisted. See `hoistingTest`. */
  isHoisted?(name: string): boolean;
  /** What the project's checked code imports of it: the names by specifier, or `*` for all. */
  imports?: Readonly<Record<string, readonly string[] | '*'>>;
  /** The conditions of `exports` that hold in the project, beside `node`. */
  conditions?: readonly string[];
}

/** The name of the `any` that stands for each export of a large package that no code imports. */
export const NOT_IMPORTED = 'NotImported$';

/** The module that holds every declaration, so that a class is one class from every path. */
export const sharedModuleOf = (name: string): string => `${name}/$types`;

export interface ConversionSetting {
  flowVersion: string;
  /** The project's other libdefs, environments included, in that release's dialect. */
  libdefs: readonly Libdef[];
  /** Fetch an `@types` package that is not installed. */
  fetchTypes: boolean;
  /** How long one package may take, instead of the stated limit. */
  timeLimitMs?: number;
  /** Shared by the conversions of one run. */
  reader?: PackageReader;
  /** Is told which packages a conversion read or looked for. */
  onRead?(packages: string[]): void;
}

export type Conversion =
  | {
      ok: true;
      /** A libdef in the newest dialect, with no header. */
      text: string;
      /** The text is as the dialect rules would leave it for this Flow. */
      isRendered: boolean;
      /** See `printExercise`. */
      exercise?: string;
      /** How many type annotations it has. */
      annotations: number;
      /** From 0 to 1. See `countLosses`. */
      typedShare: number;
      /** A line for each annotation that became `any`, saying where and why. */
      losses: string[];
      /** The other packages whose libdefs it imports. */
      imports: string[];
      /** It has only what `Convertible.imports` names, and so depends on that. */
      followsImports: boolean;
      /** What it adds to the types of other packages, and to the globals. */
      extensions: Extension[];
    }
  | { ok: false; reason: string };
