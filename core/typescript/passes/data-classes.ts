// class Point { x: number }   function move(to: Point)   ->   move(to: Point | interface {readonly x: number})
//
// TypeScript compares a class by its members, so a literal passes for one that is only data. Some
// packages declare their options so.
import { appliedToItself, byView, output, union } from '../model/build.ts';
import type { Alias, Class, Declaration, Id } from '../model/nodes.ts';
import { rewriteModel, withDeclarations } from '../model/walk.ts';
import type { Pass } from './pass.ts';

const fieldsIdOf = (id: Id): Id => `${id} fields`;

function isData(declaration: Declaration | undefined): declaration is Class {
  if (declaration?.kind !== 'class' || declaration.origin === 'sketch') return false;
  const { bases, body, constructors } = declaration;
  return (
    bases.length + body.calls.length + body.indexes.length === 0 &&
    body.properties.length > 0 &&
    !body.properties.some(({ isMethod }) => isMethod) &&
    // One that takes arguments is meant to be constructed, and often has private members.
    constructors.every(({ parameters }) => parameters.length === 0)
  );
}

/** Only its input view is used. */
function fieldsOf({ id, path, qualifiers, origin, typeParameters, body }: Class): Alias {
  return {
    kind: 'alias',
    id: fieldsIdOf(id),
    path,
    qualifiers,
    origin,
    typeParameters,
    hasInputView: true,
    type: union([output(appliedToItself(id, typeParameters)), { ...body, form: 'object' }]),
  };
}

export const dataClasses: Pass = (model) => {
  const rewritten = rewriteModel(model, {
    reference: (node, place) =>
      place?.field !== 'bases' && isData(model.declarations.get(node.id))
        ? byView({ ...node, id: fieldsIdOf(node.id) }, node)
        : undefined,
  });
  return withDeclarations(
    rewritten,
    [...rewritten.declarations.values()].filter(isData).map(fieldsOf),
  );
};
