import type { Context } from '../base/context.ts';
import { hashOf, hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import type { Flow } from '../flow/binary.ts';
import type { FlowSettings } from './flow-run.ts';
import { link, type LinkedLibdef } from './groups.ts';
import type { Libdef, Verdict } from './verdict.ts';

/**
 * The second half of `repair`: what Flow refuses in a target becomes `any`, and every line keeps its
 * number. `others` are the project's other libdefs, whose names the targets may use.
 */
export async function guard(
  targets: readonly Libdef[],
  others: readonly Libdef[],
  flow: Flow,
  context: Context,
  settings: FlowSettings = {},
): Promise<Verdict[]> {
  if (targets.length === 0) return [];
  const { cache } = context;
  const linked = link(targets, others, cache);
  const fingerprint = codeFingerprint('repair', 'syntax', 'flow');
  const hashes = new Map<LinkedLibdef, string>();
  const contentOf = (file: LinkedLibdef): string => {
    if (!hashes.has(file))
      hashes.set(file, hashOf(file.isTarget, hashOfText(file.text), file.exercise));
    return hashes.get(file) ?? '';
  };
  const keyOf = ({ group }: LinkedLibdef): string =>
    hashOf(fingerprint, flow.version, settings.flowconfig, group.map(contentOf));

  const verdicts = new Map<LinkedLibdef, Verdict>();
  for (const file of linked) {
    const known = cache.getJson<Verdict>('verdict', keyOf(file));
    if (known) verdicts.set(file, known);
  }

  const open = linked.filter((file) => !verdicts.has(file));
  if (open.length > 0) {
    const count = open.length === 1 ? '1 libdef' : `${open.length} libdefs`;
    context.progress(`Checking ${count} with Flow ${flow.version}`);
    const { RepairLoop } = await import('./repair-loop.ts');
    const loop = new RepairLoop(flow, verdicts, settings);
    await loop.repair(open);
    for (const file of open) {
      const verdict = loop.verdictOn(file);
      verdicts.set(file, verdict);
      if (loop.mayBeCached(file)) cache.setJson('verdict', keyOf(file), verdict);
    }
  }
  return linked.flatMap((file) => verdicts.get(file) ?? []);
}
