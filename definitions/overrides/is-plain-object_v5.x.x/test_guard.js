// @libdef-flow >=0.237
import { isPlainObject } from 'is-plain-object';

function nameOf(value: unknown): unknown {
  if (isPlainObject(value)) return value.name;
  // $FlowExpectedError[incompatible-use]
  return value.name;
}

function countOf(value: unknown): number {
  if (!isPlainObject(value)) return 0;
  // The keys are not known, so neither are the values.
  // $FlowExpectedError[incompatible-type]
  value.count as number;
  return Object.keys(value).length;
}
