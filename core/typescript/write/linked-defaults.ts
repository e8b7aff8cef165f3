import ts from 'typescript';
import { isMadeUp, mentions, referredName, unwrapped } from '../read/nodes.ts';
import { at, type Scope, type Unit } from './scope.ts';

// In `<Data, Selected = Data>`, Flow makes `Selected` unknown if no argument settles it, whatever
// `Data` is. So such a parameter is left `empty`, and the result takes the default in its place.

/** Whether a call may leave this parameter to a default that is another, inferred one. */
export function followsSibling(
  node: ts.TypeParameterDeclaration,
  parameters: readonly ts.ParameterDeclaration[],
  { checker }: Unit,
): boolean {
  const { name, default: fallback, parent } = node;
  if (!fallback || isMadeUp(node) || !ts.isFunctionLike(parent)) return false;
  const leader = referredName(fallback);
  const isInferred = (sibling: ts.TypeParameterDeclaration): boolean =>
    sibling.name.text === leader &&
    (!sibling.default || parameters.some((each) => mentions(each, leader)));
  const mayLeaveOpen = ({ questionToken, type }: ts.ParameterDeclaration): boolean => {
    if (questionToken || !type) return true;
    const plain = unwrapped(type);
    if (isMadeUp(plain) || referredName(plain) === name.text) return false;
    const meant = checker.getTypeFromTypeNode(plain);
    return meant.getCallSignatures().length === 0 && !checker.isArrayLikeType(meant);
  };
  return (
    (parent.typeParameters?.some(isInferred) ?? false) &&
    parameters.filter((each) => mentions(each, name.text)).every(mayLeaveOpen)
  );
}

/** The scope for a signature's result. */
export function withLinkedDefaults(
  node: ts.SignatureDeclaration,
  parameters: readonly ts.ParameterDeclaration[],
  outer: Scope,
): Scope {
  const { unit } = outer;
  let scope = outer;
  for (const each of node.typeParameters ?? []) {
    const { name, default: fallback } = each;
    if (!fallback || scope.standIns.has(name.text) || !followsSibling(each, parameters, unit))
      continue;
    const either = unit.ledger.name(
      'either',
      'type',
      'Either$',
      (local) =>
        `declare type ${local}<out T, out U> = [T extends unknown ? 1 : 1] extends Readonly<[empty]> ? U : T;`,
    );
    const types = [ts.factory.createTypeReferenceNode(name.text), fallback].map((type) =>
      unit.type(type, at(scope, 0, 'out')),
    );
    scope = {
      ...scope,
      standIns: new Map(scope.standIns).set(name.text, `${either}<${types.join(', ')}>`),
    };
  }
  return scope;
}
