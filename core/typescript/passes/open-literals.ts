// AutoFill | string, where another package's AutoFill is hundreds of strings   ->   string
//
// Such a list only feeds an editor's suggestions. React's types have one for every input.
import { alternativesOf, isKeyword, union } from '../model/build.ts';
import type { Model, Type } from '../model/nodes.ts';
import { visiting } from './pass.ts';

const MAX_SUGGESTIONS = 100;
const MAX_DEPTH = 3;

/** How many strings a type of another package lists. NaN if it has anything else. */
function countStrings(type: Type, model: Model, depth = 0): number {
  if (type.kind === 'literal') return typeof type.value === 'string' ? 1 : NaN;
  const alias = type.kind === 'reference' ? model.declarations.get(type.id) : undefined;
  if (alias?.kind !== 'alias' || alias.origin !== 'brought' || depth > MAX_DEPTH) return NaN;
  return alternativesOf(alias.type).reduce(
    (count, each) => count + countStrings(each, model, depth + 1),
    0,
  );
}

export const openLiterals = visiting((_, model) => ({
  union({ types, isInput }) {
    if (!types.some((each) => isKeyword(each, 'string'))) return undefined;
    const kept = types.filter((each) => !(countStrings(each, model) > MAX_SUGGESTIONS));
    return kept.length < types.length ? union(kept, isInput) : undefined;
  },
}));
