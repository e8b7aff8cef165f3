// find<T extends Base = Base>(name: string): T   ->   …: NoInfer<T>
// field<K extends string>(name: K): Field<K>   ->   …: Field<NoInfer<K>>
//
// Flow also infers from the place where a result goes, even beyond the bound. So it would for a `T`
// that no required argument settles, and for a name in a result that is spread into a tag.
import { global, isVariable } from '../model/build.ts';
import type { Model, Signature, Type } from '../model/nodes.ts';
import { isAlways } from '../model/outlines.ts';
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

export const unsettledResults = visiting((_, model) => ({
  signature(node) {
    const { result, parameters, typeParameters, isInput } = node;
    if (isInput || typeParameters.length === 0) return undefined;
    const declared = typeParameters.find(({ name }) => isVariable(result, name));
    if (!declared?.bound || !declared.default)
      return { ...node, result: withGivenNames(node, model) };
    const isSettled = sourcesOf(declared.name, parameters).some(({ isOptional }) => !isOptional);
    return isSettled ? undefined : { ...node, result: global('NoInfer', result) };
  },
}));
