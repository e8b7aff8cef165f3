// push<T extends Node, K extends ListKeys<T>>(node: T, key: K), for a Node of hundreds of kinds
// -> push<T extends Node, K>(node: T, key: K)
//
// Flow checks a signature with each alternative of a bound in the parameter's place. Working out an
// operator for every kind of node in a syntax tree takes it minutes.
import { MAX_BOUND_ALTERNATIVES } from '../limits.ts';
import { alternativesOf, lost } from '../model/build.ts';
import type { Model, Type } from '../model/nodes.ts';
import { MAX_OUTLINED_OBJECTS } from '../model/outlines.ts';
import { mentionsAny } from '../model/signatures.ts';
import { bodyOf } from '../model/variables.ts';
import { someNode } from '../model/walk.ts';
import { visiting } from './pass.ts';

const TOO_WIDE = lost('Flow would work this bound out for each of too many kinds of object');

/** Whether a type is a union of very many objects. */
export function isWide(bound: Type | undefined, model: Model): boolean {
  // Of another libdef's type only the outlines are known, and those stop at a limit.
  if (bound?.kind === 'reference' && model.declarations.get(bound.id)?.kind === 'import')
    return (bound.outlines?.length ?? 0) >= MAX_OUTLINED_OBJECTS;
  const alternatives = bound ? alternativesOf(bodyOf(bound, model) ?? bound) : [];
  return alternatives.filter(({ kind }) => kind !== 'literal').length > MAX_BOUND_ALTERNATIVES;
}

export const wideBounds = visiting((_, model) => ({
  signature(node) {
    if (node.typeParameters.length < 2) return undefined;
    const wide = node.typeParameters.filter(({ bound }) => isWide(bound, model));
    if (wide.length === 0) return undefined;
    const isCostly = (bound: Type): boolean =>
      someNode(
        bound,
        (part) => part.kind === 'reference' && !!part.isComputed && mentionsAny(part, wide),
      );
    const typeParameters = node.typeParameters.map((each) =>
      each.bound && isCostly(each.bound) ? { ...each, bound: TOO_WIDE } : each,
    );
    return { ...node, typeParameters };
  },
}));
