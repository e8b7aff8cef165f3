// render: (given: {slots: {id: string}}) => ReactNode   ->   …(given: {slots: {|id: string|}})
//
// Code spreads what a render prop gets into another component. Flow would refuse an inexact object
// there for each optional property that it lacks, so those inside the argument are exact.
import type { Id, Type } from '../model/nodes.ts';
import { isElement } from '../model/signatures.ts';
import { forEachNode, rewriteModel } from '../model/walk.ts';
import type { Pass } from './pass.ts';

function withExactInside(type: Type): Type {
  if (type.kind !== 'object') return type;
  const properties = type.properties.map((each) => {
    const held = withExactInside(each.type);
    const isRecord =
      held.kind === 'object' &&
      held.form === 'object' &&
      held.properties.length > 0 &&
      held.calls.length + held.constructs.length + held.indexes.length === 0 &&
      !held.attributes;
    return isRecord ? { ...each, type: { ...held, form: 'exact' } as const } : each;
  });
  return { ...type, properties };
}

export const renderArguments: Pass = (model) => {
  const given = new Set<Id>();
  for (const declaration of model.declarations.values()) {
    forEachNode(declaration, (node) => {
      const first = node.kind === 'signature' && node.isInput && node.parameters[0]?.type;
      if (first && first.kind === 'reference' && isElement(node.result)) given.add(first.id);
    });
  }
  return rewriteModel(model, {
    alias: (node) =>
      given.has(node.id) && !node.inputOf
        ? { ...node, type: withExactInside(node.type) }
        : undefined,
  });
};
