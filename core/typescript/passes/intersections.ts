// 'a' | (string & {})   ->   'a' | string          Base & {id: 'x'}   ->   {id: 'x'} & Base
//
// Parts that only steer TypeScript's completion go, and the others are put so that Flow reads them as
// TypeScript does: it takes a property from the first part that has it.
import { global, intersection, isEmptyObject, isKeyword } from '../model/build.ts';
import type { Model, Type } from '../model/nodes.ts';
import { isAlways, isOptionSet, isRefinement, outlinesOf } from '../model/outlines.ts';
import { isClosed } from '../model/variables.ts';
import { visiting } from './pass.ts';

const isHint = (type: Type): boolean =>
  outlinesOf(type).every(({ isBlank }) => isBlank) && isClosed(type);

function withoutHints(types: readonly Type[]): readonly Type[] {
  if (types.some((type) => type.kind === 'object' && type.hasUnknownKeys)) return types;
  const [only, ...others] = types.filter((type) => !isHint(type));
  const mayBePrimitive = only?.kind === 'keyword' || only?.kind === 'variable';
  if (mayBePrimitive && others.length === 0) return [only];
  // `T & {}` only rules out null.
  const telling = types.filter((type) => !isEmptyObject(type));
  return telling.length > 0 ? telling : types.slice(0, 1);
}

function asOutput(types: readonly Type[]): readonly Type[] {
  const isVague = (type: Type): boolean =>
    type.kind === 'mapped' && isKeyword(type.value, 'unknown');
  // `for await` looks at the first part alone, so what only adds options stays behind a `T`.
  const hasVariable = types.some(({ kind }) => kind === 'variable');
  const refines = (type: Type): boolean =>
    isRefinement(type) && !(hasVariable && type.properties.every(({ isOptional }) => isOptional));
  const rank = (type: Type): number => (refines(type) ? 0 : isVague(type) ? 2 : 1);
  return types.some(({ kind }) => kind === 'keyword')
    ? types
    : types.toSorted((a, b) => rank(a) - rank(b));
}

/** What is passed for an intersection has the other parts too, so a part must let those be. */
function asInput(types: readonly Type[], { declarations }: Model): readonly Type[] {
  const isInstance = (type: Type): boolean => {
    const target = type.kind === 'reference' ? declarations.get(type.id) : undefined;
    if (target) return target.kind === 'class' || (target.kind === 'import' && target.isValue);
    return type.kind === 'global' && (type.isClass ?? false);
  };
  // A function from elsewhere does not pass for one with optional properties.
  const isExtra = (type: Type): boolean =>
    isRefinement(type) && type.properties.every(({ isOptional }) => isOptional) && isClosed(type);
  const hasFunction = types.some(({ kind }) => kind === 'function');
  // Nor does a plain string pass for `string & {brand?: 'id'}`, or an array for `T & {0: Item}`.
  const hasPrimitive = types.some((type) => isAlways(outlinesOf(type), 'text', 'number'));
  const isMark = (type: Type): boolean =>
    hasPrimitive
      ? outlinesOf(type).every(isOptionSet)
      : isRefinement(type) && type.properties.length === 1 && type.properties[0]?.name === '0';
  const hasInstance = types.some(isInstance);
  // Flow types the callbacks in a literal by the first part, of which a type parameter says nothing.
  const ordered = types.toSorted(
    (a, b) => Number(a.kind === 'variable') - Number(b.kind === 'variable'),
  );
  return (hasInstance ? types : ordered).flatMap((type): Type | [] => {
    if ((hasFunction && isExtra(type)) || isMark(type)) return [];
    if (hasInstance && type.kind === 'object') return { ...type, form: 'interface' };
    return type.kind === 'global' && type.isExact ? global('OpenInput$', type) : type;
  });
}

export const intersections = visiting((_, model) => ({
  intersection({ types, isInput }) {
    const telling = withoutHints(types);
    return intersection(isInput ? asInput(telling, model) : asOutput(telling), isInput);
  },
}));
