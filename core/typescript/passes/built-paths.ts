// watch<K extends Paths<T>>(name: K)   ->   watch<K extends string>(name: K & PathFor$<K, Paths<T>>)
//
// Code builds the path to an item as `tags.${index}.name`, which Flow cannot compare with the
// paths. So only a literal is held against the bound.
import { global, intersection, isGlobal, isVariable, STRING, variable } from '../model/build.ts';
import type { Model, Parameter, Signature, Type, TypeParameter } from '../model/nodes.ts';
import { sourcesOf } from '../model/signatures.ts';
import { bodyOf } from '../model/variables.ts';
import { visiting } from './pass.ts';

const MAX_DEPTH = 6;

function isPaths(type: Type | undefined, model: Model, depth = 0): boolean {
  if (!type || depth > MAX_DEPTH) return false;
  if (type.kind === 'lost') return isGlobal(type.wider, 'Paths$');
  const inner = type.kind === 'conditional' ? type.whenTrue : bodyOf(type, model);
  return isPaths(inner, model, depth + 1);
}

function withOpenPath(node: Signature, declared: TypeParameter): Signature {
  const { name, bound = STRING } = declared;
  const [source] = sourcesOf(name, node.parameters);
  if (!source || source.isRest) return node;
  const test = isVariable(source.type, name) ? 'PathFor$' : 'IfPath$';
  const type = intersection([source.type, global(test, variable(name), bound)]);
  const check = (each: Parameter): Parameter => (each === source ? { ...each, type } : each);
  return {
    ...node,
    typeParameters: node.typeParameters.map((each) =>
      each === declared ? { ...each, bound: STRING, isConst: true } : each,
    ),
    parameters: node.parameters.map(check),
  };
}

export const builtPaths = visiting((_, model) => ({
  signature(node) {
    if (node.isInput) return undefined;
    const paths = node.typeParameters.filter(({ bound }) => isPaths(bound, model));
    return paths.reduce(withOpenPath, node);
  },
}));
