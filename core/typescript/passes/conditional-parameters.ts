// use<T>(value: T extends Function ? never : T | T[])   ->   use<T>(value: T | T[])
//
// Flow infers nothing through a condition. Where only conditions mention a type parameter, the
// argument's type is one of the branches.
import { ANY, isVariable, union, variable } from '../model/build.ts';
import type { Parameter, Signature, Type } from '../model/nodes.ts';
import { sourcesOf } from '../model/signatures.ts';
import { mentions } from '../model/variables.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** The same for `Box<T extends Function ? Bound<T> : T>`, where a branch is the parameter itself. */
function withoutInnerConditions(node: Signature): Signature {
  let { parameters } = node;
  for (const { name } of node.isInput ? [] : node.typeParameters) {
    const withConditionsAs = (type: Type): Parameter[] =>
      parameters.map((each) =>
        rewrite(each, {
          conditional: ({ check, whenFalse }) =>
            isVariable(check, name) && isVariable(whenFalse, name) ? type : undefined,
        }),
      );
    const isHidden =
      sourcesOf(name, parameters).length > 0 && sourcesOf(name, withConditionsAs(ANY)).length === 0;
    if (isHidden) parameters = withConditionsAs(variable(name));
  }
  return parameters === node.parameters ? node : { ...node, parameters };
}

export const conditionalParameters = visiting(() => ({
  signature(node) {
    if (!node.parameters.some(({ branches }) => branches)) return withoutInnerConditions(node);
    const hidden = node.typeParameters.filter(({ name }) =>
      sourcesOf(name, node.parameters).every(({ branches }) => branches),
    );
    const parameters = node.parameters.map(({ branches = [], ...parameter }) => {
      const isTelling = hidden.some(({ name }) => branches.some((each) => mentions(each, name)));
      return isTelling ? { ...parameter, type: union(branches, !node.isInput) } : parameter;
    });
    return { ...node, parameters };
  },
}));
