import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { inDialect } from '../catalog/prepare.ts';
import type { ProjectFlow } from '../project/flow-version.ts';
import { guard } from './guard.ts';
import { findAccepted } from './refused.ts';
import type { Libdef, Verdict } from './verdict.ts';

export interface RepairTarget extends Libdef {
  /**
   * The dialect rules that it needs first. `repair`, the default, is for someone else's libdef, which
   * stays as it is unless Flow complains of it.
   */
  rules?: 'render' | 'repair' | 'none';
}

/**
 * The one entry to repair: the dialect rules, then Flow's check, for each target in order. `others`
 * are the project's other libdefs. Where no Flow is installed, only the rules apply.
 */
export async function repair(
  targets: readonly RepairTarget[],
  others: readonly Libdef[],
  flow: ProjectFlow,
  context: Context,
): Promise<Verdict[]> {
  try {
    return await repairWith(flow.settings?.text || undefined, targets, others, flow, context);
  } catch (error) {
    // A `.flowconfig` that this Flow refuses is for Flow to report, and no reason to stop here.
    if (
      !flow.settings?.text ||
      !(error instanceof LibdefError) ||
      !error.message.includes('.flowconfig:')
    )
      throw error;
    return repairWith(undefined, targets, others, flow, context);
  }
}

async function repairWith(
  flowconfig: string | undefined,
  targets: readonly RepairTarget[],
  others: readonly Libdef[],
  { version, installed }: ProjectFlow,
  context: Context,
): Promise<Verdict[]> {
  const verdicts = new Map<RepairTarget, Verdict>();
  const applyRules = async (target: RepairTarget): Promise<void> => {
    const { text, rules = 'repair' } = target;
    try {
      const rewritten =
        rules === 'none' ? text : await inDialect(rules, text, version, context.cache);
      verdicts.set(target, { ok: true, text: rewritten, losses: [] });
    } catch (error) {
      if (!(error instanceof LibdefError)) throw error;
      verdicts.set(target, { ok: false, reason: `cannot be parsed: ${error.message}` });
    }
  };
  const textsOf = (some: readonly RepairTarget[]): Libdef[] =>
    some.flatMap((target) => {
      const verdict = verdicts.get(target);
      return verdict?.ok
        ? [{ path: target.path, text: verdict.text, exercise: target.exercise }]
        : [];
    });
  const without = (paths: readonly Libdef[]): Libdef[] =>
    others.filter(({ path }) => !paths.some((each) => each.path === path));

  const theirs = installed ? targets.filter(({ rules = 'repair' }) => rules === 'repair') : [];
  const ours = targets.filter((target) => !theirs.includes(target));
  for (const target of ours) await applyRules(target);
  if (installed) {
    const accepted = await findAccepted(
      theirs,
      [...without(targets), ...textsOf(ours)],
      installed,
      context,
      { flowconfig },
    );
    const left = theirs.filter(({ path }) => accepted.has(path));
    for (const target of theirs) {
      if (left.includes(target)) verdicts.set(target, { ok: true, text: target.text, losses: [] });
      else await applyRules(target);
    }
    const open = targets.filter((target) => !left.includes(target) && verdicts.get(target)?.ok);
    const guarded = await guard(
      textsOf(open),
      [...without(targets), ...textsOf(left)],
      installed,
      context,
      { flowconfig },
    );
    for (const [index, verdict] of guarded.entries())
      if (open[index]) verdicts.set(open[index], verdict);
  }
  return targets.flatMap((target) => verdicts.get(target) ?? []);
}
