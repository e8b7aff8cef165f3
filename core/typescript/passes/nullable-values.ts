// Props<V extends string> = {value?: V, onChange?: (value: V | null) => void}
// -> …onChange?: (value: NoInfer<V> | null) => void
//
// Where nothing else settles `V`, Flow takes it for all that the callback accepts, and then finds
// that null is not within its bound.
import { alternativesOf, global, isKeyword, union } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { placeDeclaring, typeParameterOf } from '../model/variables.ts';
import { visiting } from './pass.ts';

export const nullableValues = visiting(() => ({
  parameter(node, place) {
    const parts = alternativesOf(node.type);
    const isOfCallback = place?.parent.kind === 'signature' && place.parent.isInput;
    if (!isOfCallback || !parts.some((part) => isKeyword(part, 'null'))) return undefined;
    const isValue = (part: Type): boolean =>
      part.kind === 'variable' &&
      placeDeclaring(part.name, place)?.parent.kind === 'alias' &&
      (typeParameterOf(part, place)?.boundOutlines?.some(({ form }) => form === 'text') ?? false);
    if (!parts.some(isValue)) return undefined;
    return {
      ...node,
      type: union(parts.map((part) => (isValue(part) ? global('NoInfer', part) : part))),
    };
  },
}));
