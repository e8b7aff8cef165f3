// get<T>(key: string, otherwise: T): T; get(key: string): unknown   ->   the shorter one first
//
// TypeScript passes over an overload that wants more arguments. Flow gives it `undefined` for them,
// which a type parameter takes whatever its bound. So the shortest call of a later overload goes before such a one.
import { isAny, isKeyword, isVariable } from '../model/build.ts';
import type { Parameter, Signature } from '../model/nodes.ts';
import { isComputed } from '../model/outlines.ts';
import { forOverloads, isRequired } from '../model/signatures.ts';
import { isClosed } from '../model/variables.ts';
import { visiting } from './pass.ts';

const countOf = ({ parameters }: Signature): number => parameters.filter(isRequired).length;

const takesAnything = ({ type }: Parameter, { typeParameters }: Signature): boolean =>
  isAny(type) ||
  isKeyword(type, 'unknown') ||
  typeParameters.some(({ name }) => isVariable(type, name)) ||
  (isComputed(type) && !isClosed(type));

/** The fewest arguments with which Flow takes this overload. */
const fewestFor = (signature: Signature): number =>
  signature.parameters.findLastIndex(
    (each) => isRequired(each) && !takesAnything(each, signature),
  ) + 1;

function withShortCallsFirst(list: readonly Signature[]): readonly Signature[] {
  if (list.length < 2 || list.some(({ receiver }) => receiver)) return list;
  const before = new Map<Signature, Signature[]>();
  const moved = new Set<Signature>();
  for (const [index, signature] of list.entries()) {
    const { parameters } = signature;
    const count = countOf(signature);
    const earlier = list.slice(0, index);
    const thief = earlier.find(
      (other) =>
        countOf(other) > Math.max(count, fewestFor(other)) && fewestFor(other) <= parameters.length,
    );
    if (!thief) continue;
    const kept = parameters.slice(0, Math.max(count, fewestFor(thief)));
    // TypeScript would give such a call to that one.
    const isTaken = earlier.some(
      (other) => countOf(other) <= kept.length && other.parameters.length >= kept.length,
    );
    if (isTaken) continue;
    before.set(thief, [{ ...signature, parameters: kept }, ...(before.get(thief) ?? [])]);
    if (kept.length === parameters.length) moved.add(signature);
  }
  return list.flatMap((each) => [...(before.get(each) ?? []), ...(moved.has(each) ? [] : [each])]);
}

export const shortCalls = visiting(() => forOverloads(withShortCallsFirst));
