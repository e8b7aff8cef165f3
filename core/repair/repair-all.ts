import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { inDialect } from '../catalog/prepare.ts';
import type { Flow } from '../flow/binary.ts';
import { guard } from './guard.ts';
import type { Libdef, Verdict } from './verdict.ts';

/**
 * The whole repair of libdefs in any dialect: the rules, then the guard. Given a version in place of
 * a Flow to run, only the rules apply and the result is unchecked.
 */
export async function repairAll(
  libdefs: readonly Libdef[],
  surroundings: readonly Libdef[],
  flow: Flow | string,
  context: Context,
): Promise<Verdict[]> {
  const version = typeof flow === 'string' ? flow : flow.version;
  const byRules: Verdict[] = [];
  const candidates: Libdef[] = [];
  for (const { path, text: original } of libdefs) {
    try {
      const text = await inDialect('repair', original, version, context.cache);
      byRules.push({ ok: true, text, losses: [] });
      candidates.push({ path, text });
    } catch (error) {
      if (!(error instanceof LibdefError)) throw error;
      byRules.push({ ok: false, reason: `cannot be parsed: ${error.message}` });
    }
  }
  if (typeof flow === 'string') return byRules;
  const guarded = await guard(candidates, surroundings, flow, context);
  return byRules.map((verdict) => (verdict.ok ? (guarded.shift() ?? verdict) : verdict));
}
