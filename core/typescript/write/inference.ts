import ts from 'typescript';
import {
  isMadeUp,
  isReceiver,
  mentions,
  referredName,
  someNode,
  syntaxOf,
  unwrapped,
} from '../read/nodes.ts';
import { at, type Scope, type Unit } from './scope.ts';
import { grouped } from './spelling.ts';

// Flow infers the type arguments of a call from less than TypeScript does. These make up for that.

type Parameters = readonly ts.ParameterDeclaration[];

function branchesOf(type: ts.TypeNode): ts.TypeNode[] {
  const node = unwrapped(type);
  const isPlain = ts.isConditionalTypeNode(node) && !someNode(node.extendsType, ts.isInferTypeNode);
  return isPlain ? [node.trueType, node.falseType].flatMap(branchesOf) : [node];
}

/**
 * Flow infers nothing through a condition. Where only conditions mention a type parameter, the
 * argument's type is one of the branches.
 */
function outOfCondition(
  node: ts.ParameterDeclaration,
  { checker, operations }: Unit,
): ts.TypeNode | undefined {
  const { type, parent } = node;
  if (!type || !parent || ts.isIndexSignatureDeclaration(parent) || !parent.typeParameters)
    return undefined;
  const conditionIn = (written: ts.TypeNode): ts.TypeNode | undefined => {
    if (ts.isConditionalTypeNode(unwrapped(written))) return written;
    if (isMadeUp(written) || !operations.isOwnAlias(written)) return undefined;
    const meant = checker.getTypeFromTypeNode(written);
    return meant.flags & ts.TypeFlags.Conditional ? syntaxOf(meant, checker, true) : undefined;
  };
  const isHidden = ({ name }: ts.TypeParameterDeclaration): boolean =>
    mentions(type, name.text) &&
    parent.parameters.every(
      (other) => !other.type || !mentions(other.type, name.text) || conditionIn(other.type),
    );
  const hidden = parent.typeParameters.filter(isHidden);
  const condition = hidden.length > 0 ? conditionIn(type) : undefined;
  const branches = condition ? branchesOf(condition) : [];
  const isTelling =
    branches.length > 1 &&
    hidden.some(({ name }) => branches.some((branch) => mentions(branch, name.text)));
  return isTelling ? ts.factory.createUnionTypeNode(branches) : undefined;
}

/** Flow does not type the parameters of a callback by the bound of the type parameter that it is for. */
function withCallbackBound({ type, parent }: ts.ParameterDeclaration): ts.TypeNode | undefined {
  if (!type || !parent || ts.isIndexSignatureDeclaration(parent)) return undefined;
  const bound = parent.typeParameters?.find(
    ({ name }) => name.text === referredName(type),
  )?.constraint;
  const isTelling =
    bound && ts.isFunctionTypeNode(bound) && bound.parameters.some((each) => !each.dotDotDotToken);
  return isTelling ? ts.factory.createIntersectionTypeNode([bound, type]) : undefined;
}

/** Code may call a function on anything, unless its type arguments come from `this`. */
export function infersFromReceiver({
  parameters,
  typeParameters,
}: ts.SignatureDeclaration): boolean {
  const receiver = parameters.find(isReceiver);
  return (
    receiver !== undefined &&
    (typeParameters ?? []).some(({ name }) => mentions(receiver, name.text))
  );
}

/** Another type for a parameter, from which Flow infers what TypeScript does from the written one. */
export const inferable = (node: ts.ParameterDeclaration, unit: Unit): ts.TypeNode | undefined =>
  outOfCondition(node, unit) ?? withCallbackBound(node);

/**
 * A type parameter that only says what a callback gets has its default there. Flow would hand the
 * callback that default before it has filled in the other parameters.
 */
export function withCallbackDefaults(node: ts.SignatureDeclaration, outer: Scope): Scope {
  const { parameters, typeParameters: declared = [] } = node;
  let scope = outer;
  for (const { name, default: fallback } of declared) {
    if (!fallback || !declared.some((other) => mentions(fallback, other.name.text))) continue;
    const isHandedOver = ({ type }: ts.ParameterDeclaration): boolean =>
      type !== undefined &&
      ts.isFunctionTypeNode(type) &&
      type.parameters.some((each) => each.type && referredName(each.type) === name.text);
    const sources = parameters.filter((parameter) => mentions(parameter, name.text));
    if (sources.length > 0 && sources.every(isHandedOver))
      scope = standingIn(name.text, fallback, scope);
  }
  return scope;
}

/** Flow refuses a call whose type parameter only serves as an index, so there it is its bound. */
export function withoutIndexes(node: ts.SignatureDeclaration, outer: Scope): Scope {
  let scope = outer;
  for (const { name, constraint } of node.typeParameters ?? []) {
    const isOtherUse = (part: ts.Node): boolean =>
      ts.isIndexedAccessTypeNode(part) && referredName(part.indexType) === name.text
        ? mentions(part.objectType, name.text)
        : referredName(part) === name.text || (ts.forEachChild(part, isOtherUse) ?? false);
    const sources = node.parameters.filter((parameter) => mentions(parameter, name.text));
    if (constraint && sources.length > 0 && !sources.some(isOtherUse))
      scope = standingIn(name.text, constraint, scope);
  }
  return scope;
}

/** Where an overload leaves out the options, Flow may still infer them from the place of the result. */
export function withAbsentOptions(
  node: ts.SignatureDeclaration,
  parameters: Parameters,
  outer: Scope,
): Scope {
  let scope = outer;
  for (const { name, constraint, default: fallback } of node.typeParameters ?? []) {
    const isIn = (list: Parameters): boolean => list.some((each) => mentions(each, name.text));
    const isLeftOut = constraint && isIn(node.parameters) && !isIn(parameters);
    if (isLeftOut && fallback?.kind === ts.SyntaxKind.UndefinedKeyword)
      scope = standingIn(name.text, fallback, scope);
  }
  return scope;
}

export function standingIn(name: string, type: ts.TypeNode, scope: Scope): Scope {
  const standIn = grouped(scope.unit.type(type, at(scope, 0, 'out')));
  return { ...scope, standIns: new Map(scope.standIns).set(name, standIn) };
}

/**
 * Whether the result is a bounded type parameter that no required argument settles. Flow would take
 * it from the place where the result goes, even beyond its bound.
 */
export function isUnsettled(type: ts.TypeNode, node: ts.SignatureDeclaration): boolean {
  const name = referredName(type);
  const declared = node.typeParameters?.find((parameter) => parameter.name.text === name);
  if (name === undefined || !declared?.constraint || !declared.default) return false;
  return node.parameters.every(
    (parameter) => parameter.questionToken || !mentions(parameter, name),
  );
}
