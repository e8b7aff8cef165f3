import type { Definition, DefinitionId, DefinitionKind } from '../catalog/definition.ts';
import type { CatalogOverride, OverrideId } from '../catalog/overrides.ts';
import type { Declarations } from '../syntax/summary.ts';

/** A definition as a source holds it. */
export interface AvailableDefinition extends Definition {
  /** The source, as the lock names it. */
  origin: string;
  /** An earlier revision, which is kept so that locks go on working. */
  superseded: boolean;
  /** The commit that it was read from, in a git source. */
  commit?: string;
  /** The text as its author wrote it. */
  read(): Promise<string>;
  /** Whether real Flow has accepted it on this release. If not, an install checks it. */
  isValidatedFor(flowVersion: string): boolean;
  /** It comes from flow-typed's repository, so it is repaired, not rendered. */
  isLegacy?: boolean;
  /** What was worked out when libdef was built, and so needs no parser now. */
  prebuilt?: {
    declarations: Declarations;
    render(flowVersion: string): string;
    hashes(flowVersion: string): FileHashes | undefined;
  };
}

/** Those of the file that a definition becomes when nothing is taken from it or added. */
export interface FileHashes {
  signature: string;
  integrity: string;
  fingerprint: string;
}

/** An override as a source holds it. */
export type AvailableOverride = CatalogOverride &
  Pick<AvailableDefinition, 'origin' | 'superseded' | 'commit' | 'read'>;

/** Somewhere that definitions come from. */
export interface Source {
  origin: string;
  /** Every version, Flow range and revision that it has of one package or environment. */
  find(kind: DefinitionKind, name: string): Promise<AvailableDefinition[]>;
  /** The same, as of an earlier commit of a git source. */
  findAt?(commit: string, kind: DefinitionKind, name: string): Promise<AvailableDefinition[]>;
  list(): Promise<DefinitionId[]>;
  /** Every version and revision of its overrides of one package; with `commit`, as a git source had them then. */
  findOverrides(name: string, commit?: string): Promise<AvailableOverride[]>;
  listOverrides(): Promise<OverrideId[]>;
  /** Brings its copy in the cache up to date. A source on this machine has none. */
  refresh?(): Promise<void>;
}

/** Told of what the user should know but that stops nothing, such as a skipped definition. */
export type Warn = (message: string) => void;

export const skipped = (origin: string, fault: string): string =>
  `skipped a definition in ${origin}: ${fault}`;
