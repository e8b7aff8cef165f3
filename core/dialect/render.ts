import { dialectOf } from './eras.ts';
import { rewrite } from './rewrite.ts';
import { RULES } from './rules/index.ts';

/** A definition or a test, as this Flow release reads it under any settings. */
export function render(text: string, flowVersion: string): string {
  return rewrite(text, RULES, dialectOf(flowVersion));
}

const REPAIRS = RULES.filter(({ purpose }) => purpose !== 'settle');

/** Someone else's libdef, changed only where this Flow release would refuse it. */
export function repair(text: string, flowVersion: string): string {
  return rewrite(text, REPAIRS, dialectOf(flowVersion));
}
