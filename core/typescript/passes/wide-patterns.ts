// type Kind<T> = T extends (A & B) | (C & D) | … six more ? X : Y   ->   type Kind<T> = any
//
// Flow picks among plain objects by a tag, but compares with each intersection in full. It does so
// for each alternative of `T`'s bound too, and with many of both it never finishes.
import { lost } from '../model/build.ts';
import type { Id, Model, Type } from '../model/nodes.ts';
import { someNode } from '../model/walk.ts';
import { visiting } from './pass.ts';

const MAX_INTERSECTIONS = 7;

function countIntersections(type: Type, model: Model, seen = new Set<Id>()): number {
  const count = (part: Type): number => countIntersections(part, model, seen);
  if (type.kind === 'union') return type.types.reduce((sum, part) => sum + count(part), 0);
  if (type.kind === 'byView') return count(type.input);
  if (type.kind !== 'reference' || seen.has(type.id)) return Number(type.kind === 'intersection');
  seen.add(type.id);
  const alias = model.declarations.get(type.id);
  // An interface of data may be written as an intersection with its base, and has its tag still.
  return alias?.kind === 'alias' && !alias.isData ? count(alias.type) : 0;
}

export const widePatterns = visiting((_, model) => ({
  alias(node) {
    const isWide =
      node.typeParameters.length > 0 &&
      someNode(
        node.type,
        (part) =>
          part.kind === 'conditional' &&
          countIntersections(part.pattern, model) > MAX_INTERSECTIONS,
      );
    return isWide
      ? { ...node, type: lost('Flow would take too long over a test for so many intersections') }
      : undefined;
  },
}));
