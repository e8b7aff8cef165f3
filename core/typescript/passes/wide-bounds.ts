// push<T extends Node, K extends ListKeys<T>>(node: T, key: K), for a Node of hundreds of kinds
// -> push<T extends Node, K>(node: T, key: K)
//
// Flow checks a signature with each alternative of a bound in the parameter's place. Working out an
// operator for every kind of node in a syntax tree takes it minutes.
import { lost } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { mentionsAny } from '../model/signatures.ts';
import { someNode } from '../model/walk.ts';
import { isWide } from '../model/wide-unions.ts';
import { visiting } from './pass.ts';

const TOO_WIDE = lost('Flow would work this bound out for each of too many kinds of object');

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
