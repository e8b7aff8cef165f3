// T | Promise<T>   ->   Promise<T> | T
//
// Flow takes the first alternative that fits, and a type parameter fits anything. So a promise would
// be taken for the `T`.
import { isKeyword } from '../model/build.ts';
import type { Node, Type } from '../model/nodes.ts';
import { isAlways, isComputed, outlinesOf } from '../model/outlines.ts';
import { isClosed, typeParameterOf } from '../model/variables.ts';
import { someNode } from '../model/walk.ts';
import { visiting } from './pass.ts';

const isVariable = ({ kind }: Node): boolean => kind === 'variable' || kind === 'infer';

const goesFirst = (type: Type): boolean =>
  type.kind === 'literal' ||
  isKeyword(type, 'void') ||
  isKeyword(type, 'null') ||
  (!isVariable(type) &&
    !someNode(type, isComputed) &&
    someNode(type, isVariable) &&
    !isClosed(type));

export const unionOrder = visiting(() => ({
  union(node, place) {
    const { types } = node;
    if (!types.some(isVariable)) return undefined;
    // So would an array for a `T extends string`, and only then be held against the bound.
    const isForPrimitives = types
      .filter(isVariable)
      .every((type) =>
        isAlways(typeParameterOf(type, place)?.boundOutlines ?? [], 'text', 'number'),
      );
    const isNoPrimitive = (type: Type): boolean => isAlways(outlinesOf(type), 'array', 'function');
    const first = types.filter(
      (type) => goesFirst(type) || (isForPrimitives && isNoPrimitive(type)),
    );
    return { ...node, types: [...first, ...types.filter((type) => !first.includes(type))] };
  },
}));
