import type { FlowError } from '../../core/flow/check.ts';
import type { Documented } from './documented.ts';
import { brief } from './score-lines.ts';

/** How many of how many. */
export type Share = [agreeing: number, all: number];

export interface Score {
  accepted: Share;
  value: Share;
  member: Share;
  key: Share;
}

export const emptyScore = (): Score => ({
  accepted: [0, 0],
  value: [0, 0],
  member: [0, 0],
  key: [0, 0],
});

/** Flow's own rules, which tsc lacks. They apply only where a value has a type, so the control run misses them. */
const OWN_RULES =
  /^(import-type-as-value|signature-verification-failure|constant-condition|invalid-compare|unsafe-(addition|arithmetic)|react-rule-.*|object-this-reference|missing-this-annot|missing-empty-array-annot|definition-cycle|recursive-definition|unsafe-object-assign|unnecessary-.*)$/;

const isOwnRule = ({ code, message }: FlowError): boolean =>
  OWN_RULES.test(code) || /^Cannot (cast|coerce) |should not be coerced/.test(message);

/**
 * Adds one example to the score, and gives a line for each fault. `control` is what Flow reports
 * when every package is `any`, and so for reasons of its own.
 */
export function scoreExample(
  { id, source, mistakes }: Documented,
  errorsOf: (id: string) => FlowError[] | undefined,
  control: readonly FlowError[],
  score: Score,
): string[] {
  // tsc gives a `require` no type, and so has not judged it.
  if (source.includes('require(') || control.some(({ code }) => code === 'syntax')) return [];
  const counted = (file: string): FlowError[] | undefined =>
    errorsOf(file)?.filter(
      (error) =>
        !isOwnRule(error) &&
        !control.some(({ line, code }) => line === error.line && code === error.code),
    );
  const add = (share: Share, agrees: boolean): boolean => {
    share[0] += Number(agrees);
    share[1]++;
    return agrees;
  };
  const lineOf = (text: string, line: number): string =>
    text.split('\n')[line - 1]?.trim().slice(0, 160) ?? '';

  const errors = counted(id);
  if (!add(score.accepted, errors?.length === 0)) {
    const [first] = errors ?? [];
    return first
      ? [`${id} refused: ${lineOf(source, first.line)}\n        ${brief(first.message)}`]
      : [];
  }
  return mistakes.flatMap(({ kind, line, source: wrong }) =>
    add(score[kind], counted(`${id}-${kind}`)?.length !== 0)
      ? []
      : `${id} missed a ${kind}: ${lineOf(wrong, line)}`,
  );
}

export function describeScore({ accepted, value, member, key }: Score): string {
  const text = ([part, all]: Share): string =>
    `${part} of ${all} (${((100 * part) / Math.max(all, 1)).toFixed(1)}%)`;
  const wrong: Share = [value[0] + member[0], value[1] + member[1]];
  return `examples accepted ${text(accepted)}; wrong values and members caught ${text(wrong)}; misspelt keys caught ${text(key)}`;
}
