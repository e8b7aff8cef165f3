import type { FlowError } from '../../core/flow/check.ts';
import type { Case } from './rounds.ts';
import type { Rejections } from './tsc.ts';

export const brief = (reason: string): string => reason.replace(/\s+/g, ' ').slice(0, 420);

/** A line for each place where Flow and tsc differ. */
export function differences(
  { source }: Case,
  byTypeScript: Rejections,
  byFlow: readonly FlowError[],
  isVerbose: boolean,
): string[] {
  const expected = new Map(byTypeScript);
  return source.split('\n').flatMap((text, index) => {
    const error = byFlow.find(({ line }) => line === index + 1);
    if (expected.has(index + 1) === (error !== undefined)) return [];
    if (error === undefined) return [`missed: ${text}`];
    return [`refused: ${text}${isVerbose ? `\n        ${brief(error.message)}` : ''}`];
  });
}

/** tsc is the judge, so a line that it sees otherwise than its author only earns a note. */
export function surprises({ name, source, divider }: Case, byTypeScript: Rejections): string[] {
  const reasons = new Map(byTypeScript);
  return source
    .split('\n')
    .flatMap((text, index) =>
      text === '' || reasons.has(index + 1) === index >= divider
        ? []
        : `note: ${name}: ${text} (tsc: ${brief(reasons.get(index + 1) ?? 'accepted')})`,
    );
}
