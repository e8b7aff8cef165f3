import type { Draft } from '../candidates/candidate.ts';

/** A draft after an override or an extension. Its new text was never validated, so Flow checks it. */
export function withChangedBody(draft: Draft, body: string, learned: Draft['learned']): Draft {
  return {
    ...draft,
    body,
    rules: draft.rules ?? 'none',
    hashes: undefined,
    learned: { ...draft.learned, ...learned },
  };
}
