// query<Data, Selected = Data>(options: Options<Data, Selected>): Selected
// -> query<Data, Selected = empty>(options: Options<Data, Selected>): Either$<Selected, Data>
//
// Flow makes `Selected` unknown if no argument settles it, whatever `Data` is. So it is left `empty`,
// and the result takes the default in its place.
import { EMPTY, global, isVariable, variable } from '../model/build.ts';
import type { Parameter, Signature, Type, TypeParameter } from '../model/nodes.ts';
import { isAlways, outlinesOf } from '../model/outlines.ts';
import { sourcesOf } from '../model/signatures.ts';
import { mentions, substitute } from '../model/variables.ts';
import { visiting } from './pass.ts';

const isFollower = ({ default: fallback }: TypeParameter, leader: string): boolean =>
  fallback !== undefined && mentions(fallback, leader);

/** Whether a call may leave this parameter to a default that is made of another, inferred one. */
function followsSibling(
  declared: TypeParameter,
  { typeParameters, parameters }: Signature,
): boolean {
  const isInferredLeader = ({ name, default: fallback }: TypeParameter): boolean =>
    name !== declared.name &&
    isFollower(declared, name) &&
    (!fallback || sourcesOf(name, parameters).length > 0);
  const mayLeaveOpen = ({ isOptional, type }: Parameter): boolean => {
    if (isOptional || isVariable(type, declared.name)) return isOptional ?? false;
    const outlines = outlinesOf(type);
    if (declared.default?.kind !== 'variable') return isAlways(outlines, 'object');
    return !isAlways(outlines, 'function') && !isAlways(outlines, 'array');
  };
  return (
    typeParameters.some(isInferredLeader) &&
    sourcesOf(declared.name, parameters).every(mayLeaveOpen)
  );
}

export const linkedDefaults = visiting(() => ({
  signature(node) {
    if (node.isInput) return undefined;
    const settled = new Map<string, Type>();
    const typeParameters = node.typeParameters.map((each) => {
      if (!each.default || !followsSibling(each, node)) return each;
      const leader = substitute(each.default, settled);
      settled.set(each.name, global('Either$', variable(each.name), leader));
      return { ...each, default: EMPTY };
    });
    return settled.size > 0
      ? { ...node, typeParameters, result: substitute(node.result, settled) }
      : undefined;
  },
}));
