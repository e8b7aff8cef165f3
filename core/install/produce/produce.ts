import type { Context } from '../../base/context.ts';
import { coverageKey, keyOf, type Choice, type Situation } from '../resolve/choice.ts';
import { settleClashes } from './clashes.ts';
import { draftOf } from './draft.ts';
import { ProductionLine } from './line.ts';
import { reusable } from './reuse.ts';
import type { Wanted } from './wanted.ts';

export interface Production {
  /** By `keyOf`. */
  wanted: Map<string, Wanted>;
  /** Offers and conversions that cannot be used, by `rejectionKey`. With any, the choices must be made again. */
  rejected: Map<string, string>;
}

/** Makes the text of each chosen file for the project's Flow. */
export async function produce(
  choices: ReadonlyMap<string, Choice>,
  situation: Situation,
  context: Context,
): Promise<Production> {
  const { cache } = context;
  const all = [...choices.values()];
  const { without, covered } = await settleClashes(all, situation, cache);
  const news = covered.map(coverageKey).filter((key) => !situation.rejected.has(key));
  if (news.length > 0) {
    const rejected = new Map(news.map((key) => [key, 'another libdef declares it']));
    return { wanted: new Map(), rejected };
  }
  const drafts = await Promise.all(
    all.flatMap((choice) =>
      choice.type === 'nothing' || choice.type === 'hold'
        ? []
        : [draftOf(choice, { situation, choices, cache, without: without.get(choice) ?? [] })],
    ),
  );
  const reused = reusable(drafts, all, situation);
  const line = new ProductionLine(all, situation, context);
  const open = drafts.filter((draft) => !reused.has(draft));
  const files = await line.make(open);

  const wanted = new Map([...files].map(([{ choice }, file]) => [keyOf(choice), file]));
  for (const [{ choice, path, entry }, locked] of reused) {
    wanted.set(keyOf(choice), {
      path,
      entry: { ...locked, requested: entry.requested, pinnedAgainst: entry.pinnedAgainst },
    });
  }
  return { wanted, rejected: line.rejected };
}
