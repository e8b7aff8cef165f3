// parse<T>(text: string): T   ->   parse<T = unknown>(text: string): T
//
// Flow refuses a call that leaves a type parameter open, unless it has a default; so each gets one.
import { ANY, hasMembers, isKeyword, object, UNKNOWN } from '../model/build.ts';
import type { Parameter, Type, TypeParameter } from '../model/nodes.ts';
import { outlinesOf } from '../model/outlines.ts';
import {
  constructorParameters,
  isOnlyMapped,
  mentionsAny,
  sourcesOf,
} from '../model/signatures.ts';
import { visiting } from './pass.ts';

/** In `take<T>(count): Operator<T>`, the later use of the result settles `T`, which Flow may not see. */
const isLeftToResult = (result: Type): boolean =>
  outlinesOf(result).every(
    ({ form, required, optional }) =>
      form === 'function' && required.length + optional.length === 0,
  );

/** Flow infers well from `T | string`, so `T` is only left open where TypeScript takes its bound. */
function standsBesidePrimitives(name: string, { type }: Parameter): boolean {
  const outlines = outlinesOf(type);
  return (
    outlines.length > 1 &&
    outlines.every(
      ({ form, variable }) => form === 'text' || form === 'number' || variable === name,
    )
  );
}

/** An inexact object might have any property, so it passes for no bound with further optional ones. */
function fittingBound(fallback: Type, { boundOutlines = [] }: TypeParameter): Type {
  const [given, ...others] = outlinesOf(fallback);
  if (given?.form !== 'object' || others.length > 0 || boundOutlines.length !== 1) return fallback;
  const keys = [...given.required, ...given.optional];
  if (boundOutlines[0]?.optional.every((name) => keys.includes(name))) return fallback;
  return keys.length === 0 ? object({ form: 'exact' }) : ANY;
}

function defaultOf(
  declared: TypeParameter,
  siblings: readonly TypeParameter[],
  parameters: readonly Parameter[],
  result: Type | undefined,
): Type {
  const { name, bound, outputBound, default: written } = declared;
  const sources = sourcesOf(name, parameters);
  const isInferred = !sources.every((source) => standsBesidePrimitives(name, source));
  const fallback = written ?? (isInferred ? undefined : (outputBound ?? bound));
  if (!fallback) return sources.length > 0 || (result && isLeftToResult(result)) ? ANY : UNKNOWN;
  if (fallback.kind === 'object' && !hasMembers(fallback) && isOnlyMapped(name, sources))
    return ANY;
  const isAlwaysGiven = sources.some(({ isOptional }) => !isOptional);
  // A callback in a set of options gets the default, since Flow does not look at its neighbours.
  if (isKeyword(fallback, 'unknown') && isAlwaysGiven) return ANY;
  // Flow would hold such a default against the bound before it knows the other parameters.
  const isDependent = bound && mentionsAny(fallback, siblings);
  if (isDependent && (!written || sources.length > 0 || fallback.kind === 'keyof')) return ANY;
  return result || sources.length > 0 ? fittingBound(fallback, declared) : fallback;
}

function withDefaults(
  list: readonly TypeParameter[],
  parameters: readonly Parameter[],
  result?: Type,
): TypeParameter[] {
  return list.map((each) => ({
    ...each,
    outputBound: undefined,
    default: defaultOf(each, list, parameters, result),
  }));
}

export const typeParameterDefaults = visiting(() => ({
  signature: (node) =>
    node.typeParameters.length === 0
      ? undefined
      : {
          ...node,
          typeParameters: withDefaults(node.typeParameters, node.parameters, node.result),
        },
  class: (node) => ({
    ...node,
    typeParameters: withDefaults(node.typeParameters, constructorParameters(node)),
  }),
}));
