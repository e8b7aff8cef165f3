import { MAX_BOUND_ALTERNATIVES } from '../limits.ts';
import { alternativesOf } from './build.ts';
import type { Model, Type } from './nodes.ts';
import { MAX_OUTLINED_OBJECTS } from './outlines.ts';
import { bodyOf } from './variables.ts';

/** Whether a type is a union of very many objects. */
export function isWide(type: Type | undefined, model: Model): boolean {
  // Of another libdef's type only the outlines are known, and those stop at a limit.
  if (type?.kind === 'reference' && model.declarations.get(type.id)?.kind === 'import')
    return (type.outlines?.length ?? 0) >= MAX_OUTLINED_OBJECTS;
  const alternatives = type ? alternativesOf(bodyOf(type, model) ?? type) : [];
  return alternatives.filter(({ kind }) => kind !== 'literal').length > MAX_BOUND_ALTERNATIVES;
}
