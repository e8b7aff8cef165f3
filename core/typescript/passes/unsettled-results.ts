// find<T extends Base = Base>(name: string): T   ->   …: NoInfer<T>
// field<K extends string>(name: K): Field<K>   ->   …: Field<NoInfer<K>>
//
// Flow also infers from the place where a result goes, even beyond the bound. So it would for a `T`
// that no required argument settles, for a name in a result that is spread into a tag, and for the
// text that a step such as `email<T extends string>(): Step<T>` is for.
import { ANY, global, isKeyword, isVariable } from '../model/build.ts';
import type { Model, Signature, Type, TypeParameter } from '../model/nodes.ts';
import { isAlways, outlinesOf } from '../model/outlines.ts';
import { sourcesOf } from '../model/signatures.ts';
import { visiting } from './pass.ts';

function withGivenNames({ result, parameters, typeParameters }: Signature, model: Model): Type {
  const target = result.kind === 'reference' ? model.declarations.get(result.id) : undefined;
  if (result.kind !== 'reference' || target?.kind !== 'alias') return result;
  const isGivenName = (type: Type): boolean =>
    typeParameters.some(
      ({ name, boundOutlines = [] }) =>
        isVariable(type, name) &&
        isAlways(boundOutlines, 'text') &&
        parameters.some((each) => !each.isOptional && isVariable(each.type, name)),
    );
  const types = result.arguments.map((type, index) =>
    target.typeParameters[index]?.variance === 1 && isGivenName(type)
      ? global('NoInfer', type)
      : type,
  );
  return { ...result, arguments: types };
}

/** With several kinds of value in its bound, the place would have chosen one, so the step takes any. */
function withOpenSteps(node: Signature): Signature {
  const { result, parameters } = node;
  const isOpen = ({ name, boundOutlines = [], default: fallback }: TypeParameter): boolean =>
    !fallback &&
    boundOutlines.some(({ form }) => form === 'text' || form === 'number') &&
    sourcesOf(name, parameters).length === 0;
  if (result.kind !== 'reference' || result.isComputed || !isAlways(outlinesOf(result), 'object'))
    return node;
  const open = node.typeParameters.filter(isOpen);
  if (open.length === 0) return node;
  const types = result.arguments.map((type) =>
    open.some(({ name }) => isVariable(type, name)) ? global('NoInfer', type) : type,
  );
  const typeParameters = node.typeParameters.map((each) =>
    open.includes(each) && !isKeyword(each.bound, 'string') && !isKeyword(each.bound, 'number')
      ? { ...each, default: ANY }
      : each,
  );
  return { ...node, typeParameters, result: { ...result, arguments: types } };
}

export const unsettledResults = visiting((_, model) => ({
  signature(node) {
    const { result, parameters, typeParameters, isInput } = node;
    if (isInput || typeParameters.length === 0) return undefined;
    const declared = typeParameters.find(({ name }) => isVariable(result, name));
    if (!declared?.bound || !declared.default)
      return withOpenSteps({ ...node, result: withGivenNames(node, model) });
    const isSettled = sourcesOf(declared.name, parameters).some(({ isOptional }) => !isOptional);
    return isSettled ? undefined : { ...node, result: global('NoInfer', result) };
  },
}));
