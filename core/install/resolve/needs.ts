import { accepts } from '../../catalog/select.ts';
import { BUNDLED } from '../../sources/bundled.ts';
import type { Choice } from './choice.ts';

export interface Needs {
  /** An empty list of versions stands for whatever the project has. */
  deps: Record<string, string[]>;
  envDeps: string[];
}

export function needsOf(choice: Choice, locked: Partial<Needs> | undefined): Needs {
  if (choice.type === 'offer') return choice.offer;
  const { deps = {}, envDeps = [] } =
    choice.type === 'hold' || choice.type === 'adopt' ? (locked ?? {}) : {};
  return { deps, envDeps };
}

/** Whether `provider` is what a definition from `origin` was validated with. */
export function isAsValidated(
  provider: Choice | undefined,
  origin: string,
  versions?: readonly string[],
): boolean {
  if (provider?.type === 'nothing') return provider.reason === 'built-in';
  const held = provider?.type === 'hold' ? provider.previous : undefined;
  const found =
    provider?.type === 'offer'
      ? provider.offer
      : held?.entry?.type === 'definition'
        ? { ...held.id, ...held.entry }
        : undefined;
  if (!found || (found.origin !== origin && found.origin !== BUNDLED)) return false;
  return versions === undefined || accepts(versions, found.version);
}
