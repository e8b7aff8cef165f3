// query<Data, Selected = Data>(options: Options<Data, Selected>): Selected
// -> query<Data, Selected = empty>(options: Options<Data, Selected>): Either$<Selected, Data>
//
// Flow makes `Selected` unknown if no argument settles it, whatever `Data` is. So it is left `empty`,
// and the result takes the default in its place. A call that names `Data` infers nothing, and so
// would get that `empty`. For it, a second overload has `Data` in the place of `Selected`.
import { EMPTY, global, isVariable, variable } from '../model/build.ts';
import type { Model, Parameter, Signature, Type, TypeParameter } from '../model/nodes.ts';
import { isAlways, outlinesOf } from '../model/outlines.ts';
import { isElement, sourcesOf, withSettled } from '../model/signatures.ts';
import { bodyOf, mentions, substitute } from '../model/variables.ts';
import { visiting } from './pass.ts';

/** A computed default with a bound is left alone: those of stores and machines are more than Flow can work out. */
const isFollower = ({ default: fallback, bound }: TypeParameter, leader: string): boolean =>
  isVariable(fallback, leader) || (!bound && fallback !== undefined && mentions(fallback, leader));

/** Whether a call may leave this parameter to a default that is made of another, inferred one. */
function followsSibling(
  declared: TypeParameter,
  { typeParameters, parameters }: Signature,
  model: Model,
): boolean {
  const isInferredLeader = ({ name, default: fallback }: TypeParameter): boolean =>
    name !== declared.name &&
    isFollower(declared, name) &&
    (!fallback || sourcesOf(name, parameters).length > 0);
  const mayLeaveOpen = ({ isOptional, type }: Parameter): boolean => {
    if (isOptional || isVariable(type, declared.name)) return isOptional ?? false;
    // Flow infers nothing through a mapped type, and one over `empty` takes no argument.
    if ((bodyOf(type, model) ?? type).kind === 'mapped') return false;
    const outlines = outlinesOf(type);
    if (declared.default?.kind !== 'variable') return isAlways(outlines, 'object');
    return !isAlways(outlines, 'function') && !isAlways(outlines, 'array');
  };
  return (
    typeParameters.some(isInferredLeader) &&
    sourcesOf(declared.name, parameters).every(mayLeaveOpen)
  );
}

export const linkedDefaults = visiting((_, model) => ({
  signature(node) {
    if (node.isInput) return undefined;
    const settled = new Map<string, Type>();
    const typeParameters = node.typeParameters.map((each) => {
      if (!each.default || !followsSibling(each, node, model)) return each;
      const leader = substitute(each.default, settled);
      settled.set(each.name, global('Either$', variable(each.name), leader));
      return { ...each, default: EMPTY };
    });
    if (settled.size === 0) return undefined;
    const linked = { ...node, typeParameters, result: substitute(node.result, settled) };
    const named = node.typeParameters.filter(
      (each) =>
        settled.has(each.name) &&
        each.default?.kind === 'variable' &&
        sourcesOf(each.name, node.parameters).length > 0,
    );
    // Flow infers less for the element of a component with overloads.
    if (named.length === 0 || isElement(node.result)) return linked;
    const withDefault = (done: Signature, each: TypeParameter): Signature =>
      withSettled(done, each.name, each.default ?? EMPTY);
    return [linked, named.reduceRight(withDefault, linked)];
  },
}));
