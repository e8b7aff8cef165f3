// The figure behind "96% typed", for conversions and definitions alike. docs/typescript.md explains it.

/** The annotations of one declaration, and those of them in which something is untyped. */
export interface Count {
  all: number;
  lost: number;
}

/** Each step away from the exports counts this much of the step before. */
const WEIGHT_PER_STEP = 0.5;

/** The roots, then what they name, then what those name, and so on. Each stands once. */
export function stepsFrom<T>(roots: readonly T[], namedBy: (each: T) => readonly T[]): T[][] {
  const seen = new Set(roots);
  const steps = [[...seen]];
  for (const step of steps) {
    const next = [...new Set(step.flatMap(namedBy))].filter((each) => !seen.has(each));
    for (const each of next) seen.add(each);
    if (next.length > 0) steps.push(next);
  }
  return steps;
}

/** From 0 to 1. */
export function typedShareOf(steps: readonly (readonly Count[])[]): number {
  const sum = (step: readonly Count[], field: keyof Count): number =>
    step.reduce((total, count) => total + count[field], 0);
  let [lost, weights] = [0, 0];
  for (const [index, step] of steps.filter((each) => sum(each, 'all') > 0).entries()) {
    const weight = WEIGHT_PER_STEP ** index;
    lost += (weight * sum(step, 'lost')) / sum(step, 'all');
    weights += weight;
  }
  return 1 - lost / (weights || 1);
}
