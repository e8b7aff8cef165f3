import type { Context } from '../base/context.ts';
import { hashOf, hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import type { Flow } from '../flow/binary.ts';
import { link, type Unit } from './units.ts';
import type { Libdef, Verdict } from './verdict.ts';

export type { Libdef, Loss, Verdict } from './verdict.ts';

export interface GuardOptions {
  /** How long one Flow run may take before it counts as a hang. */
  timeoutMs?: number;
}

/**
 * Gives Flow the last word on each candidate: what it refuses becomes `any`, and every line keeps
 * its number. `surroundings` are the project's other libdefs, which only lend their names.
 */
export async function guard(
  candidates: readonly Libdef[],
  surroundings: readonly Libdef[],
  flow: Flow,
  context: Context,
  options: GuardOptions = {},
): Promise<Verdict[]> {
  if (candidates.length === 0) return [];
  const { cache } = context;
  const units = await link(candidates, surroundings, cache);
  const fingerprint = codeFingerprint('repair', 'syntax', 'flow');
  const hashes = new Map<Unit, string>();
  const contentOf = (unit: Unit): string => {
    if (!hashes.has(unit)) hashes.set(unit, `${unit.isCandidate} ${hashOfText(unit.text)}`);
    return hashes.get(unit) ?? '';
  };
  const keyOf = (unit: Unit): string =>
    hashOf(fingerprint, flow.version, unit.group.map(contentOf));

  const verdicts = new Map<Unit, Verdict>();
  for (const unit of units) {
    const known: Verdict | undefined = unit.names.fault
      ? { ok: false, reason: `cannot be parsed: ${unit.names.fault}` }
      : cache.getJson('verdict', keyOf(unit));
    if (known) verdicts.set(unit, known);
  }

  const open = units.filter((unit) => !verdicts.has(unit));
  if (open.length > 0) {
    const count = open.length === 1 ? '1 libdef' : `${open.length} libdefs`;
    context.progress(`Checking ${count} with Flow ${flow.version}`);
    const { Trial } = await import('./trial.ts');
    const trial = new Trial(flow, verdicts, options.timeoutMs);
    await trial.hold(open);
    for (const unit of open) {
      const verdict = trial.verdictOn(unit);
      verdicts.set(unit, verdict);
      if (trial.isRepeatable(unit)) cache.setJson('verdict', keyOf(unit), verdict);
    }
  }
  return units.flatMap((unit) => verdicts.get(unit) ?? []);
}
