// ((task: Task) => Promise<void>) | ((task: Task, done: Done) => void), as an input
// -> (task: Task, done: Done) => Promise<void> | void
//
// TypeScript types a callback by the alternative that has enough parameters. Flow goes by all of
// them, so `done` might be undefined.
import { isKeyword, union } from '../model/build.ts';
import { keyOfNode } from '../model/equality.ts';
import type { Model, Signature, Type } from '../model/nodes.ts';
import { bodyOf, isClosed } from '../model/variables.ts';
import { findPlace } from '../model/walk.ts';
import { visiting } from './pass.ts';

function callbackOf(type: Type, model: Model): Signature | undefined {
  const isNamed = type.kind === 'reference' && type.outlines?.[0]?.form === 'function';
  const body = isNamed ? bodyOf(type, model) : type;
  const [only, ...others] = body?.kind === 'function' ? body.signatures : [];
  const isPlain =
    only?.isInput &&
    others.length + only.typeParameters.length === 0 &&
    only.result.kind !== 'guard' &&
    !only.parameters.some(({ isRest }) => isRest);
  return isPlain ? only : undefined;
}

const startsWith = (long: Signature, { parameters }: Signature): boolean =>
  parameters.every(({ type }, index) => {
    const other = long.parameters[index];
    return other !== undefined && keyOfNode(other.type) === keyOfNode(type);
  });

export const callbackAlternatives = visiting((_, model) => ({
  union(node, place) {
    if (!node.isInput || findPlace(place, ({ field }) => field === 'pattern')) return undefined;
    const callbacks = node.types.map((type) => callbackOf(type, model));
    const [longest, ...shorter] = callbacks
      .filter((each) => each !== undefined)
      .sort((a, b) => b.parameters.length - a.parameters.length);
    if (!longest || !shorter.some((each) => each.parameters.length < longest.parameters.length))
      return undefined;
    if (!shorter.every((each) => startsWith(longest, each))) return undefined;
    const results = [longest, ...shorter].map(({ result }) => result);
    // Any result passes for `void`, unless a call infers from it.
    const isIgnored =
      results.every((each) => isClosed(each)) && results.find((each) => isKeyword(each, 'void'));
    const signatures = [{ ...longest, result: isIgnored || union(results, true) }];
    const others = node.types.filter((__, index) => !callbacks[index]);
    return union([...others, { kind: 'function', signatures }], true);
  },
}));
