// <Own>(styles: Styles): Styled<Base & Own>   ->   …: Styled<Base & OpenInput$<Own>>
//
// Code writes the props that it adds to a component as `{gap: number}`, which is exact in Flow, and
// so would refuse all the component's other props.
import { global, intersection, partsOf } from '../model/build.ts';
import type { Model, Type } from '../model/nodes.ts';
import { isElement } from '../model/signatures.ts';
import { visiting } from './pass.ts';

function isComponent(type: Type, model: Model, depth = 0): boolean {
  if (type.kind === 'function') return type.signatures.some(({ result }) => isElement(result));
  if (type.kind === 'object') return type.calls.some(({ result }) => isElement(result));
  const named = type.kind === 'reference' ? model.declarations.get(type.id) : undefined;
  const body = named?.kind === 'alias' ? named.type : named?.kind === 'interface' && named.body;
  return !!body && depth < 2 && partsOf(body).some((part) => isComponent(part, model, depth + 1));
}

export const addedProps = visiting((_, model) => ({
  signature(node) {
    const { typeParameters, result } = node;
    if (typeParameters.length === 0 || result.kind !== 'reference' || !isComponent(result, model))
      return undefined;
    const open = (part: Type): Type =>
      part.kind === 'variable' && typeParameters.some(({ name }) => name === part.name)
        ? global('OpenInput$', part)
        : part;
    const types = result.arguments.map((type) =>
      type.kind === 'intersection' ? intersection(type.types.map(open), type.isInput) : type,
    );
    return { ...node, result: { ...result, arguments: types } };
  },
}));
