import ts from 'typescript';
import { MAX_BOUND_ALTERNATIVES } from '../limits.ts';
import { someNode, unwrapped } from './nodes.ts';
import { referredBy } from './symbols.ts';

// A syntax tree has hundreds of kinds of node. An operator on a type parameter that stands for any of
// them is worked out once for each kind, at every use: by TypeScript while converting, and by Flow
// on every check. For Babel's `NodePath` each took a minute.

/** Whether this names a type parameter whose bound has very many alternatives. */
function isWideParameter(node: ts.Node, checker: ts.TypeChecker): boolean {
  const declaration = referredBy(node, checker)?.declarations?.[0];
  if (!declaration || !ts.isTypeParameterDeclaration(declaration) || !declaration.constraint)
    return false;
  const bound = checker.getTypeFromTypeNode(declaration.constraint);
  return bound.isUnion() && bound.types.length > MAX_BOUND_ALTERNATIVES;
}

/** The `Path<T>` of `type Each<T extends Node> = T extends any ? Path<T> : never`. */
export function distributedIn(
  { type }: ts.TypeAliasDeclaration,
  checker: ts.TypeChecker,
): ts.TypeNode | undefined {
  const body = unwrapped(type);
  if (!ts.isConditionalTypeNode(body) || !ts.isTypeReferenceNode(body.trueType)) return undefined;
  const { AnyKeyword, UnknownKeyword } = ts.SyntaxKind;
  const alwaysHolds = [AnyKeyword, UnknownKeyword].includes(body.extendsType.kind);
  return alwaysHolds && isWideParameter(body.checkType, checker) ? body.trueType : undefined;
}

/** Whether a type has a condition on such a parameter. */
export const testsWideParameter = (type: ts.TypeNode, checker: ts.TypeChecker): boolean =>
  someNode(
    type,
    (node) => ts.isConditionalTypeNode(node) && isWideParameter(node.checkType, checker),
  );
