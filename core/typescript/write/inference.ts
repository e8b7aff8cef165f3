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
import { has } from '../read/symbols.ts';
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
  { checker, survey }: Unit,
): ts.TypeNode | undefined {
  const { type, parent } = node;
  if (!type || !parent || ts.isIndexSignatureDeclaration(parent) || !parent.typeParameters)
    return undefined;
  const conditionIn = (written: ts.TypeNode): ts.TypeNode | undefined => {
    if (ts.isConditionalTypeNode(unwrapped(written))) return written;
    if (isMadeUp(written) || !survey.isOwnAlias(written)) return undefined;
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

function standingIn(name: string, type: ts.TypeNode, scope: Scope): Scope {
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

/**
 * Where the argument for `options?: T` is left out, Flow makes `T` empty, and then accepts any use of
 * the result. An overload that ends before that parameter gives `T` its default.
 */
function withoutOptional(node: ts.SignatureDeclaration): Parameters[] {
  const { parameters, type: result } = node;
  const isConstructor = ts.isConstructorDeclaration(node);
  const declared: readonly ts.TypeParameterDeclaration[] =
    (isConstructor ? node.parent : node).typeParameters ?? [];
  const end = parameters.findIndex(({ questionToken, type }, index) => {
    const name = questionToken && type && referredName(unwrapped(type));
    if (!name || !declared.some((parameter) => parameter.name.text === name)) return false;
    const isSettled = parameters.slice(0, index).some((earlier) => mentions(earlier, name));
    return !isSettled && (isConstructor || (result !== undefined && mentions(result, name)));
  });
  return end < 0 ? [] : [parameters.slice(0, end)];
}

/**
 * In `S | T[]`, Flow takes any argument for an `S`, and only then finds that it is no string.
 * Between overloads it does go by the bound.
 */
function splitByBound(node: ts.SignatureDeclaration): Parameters[] {
  const { parameters, typeParameters: declared = [] } = node;
  const isText = (node: ts.TypeNode): boolean =>
    declared.some(
      ({ name, constraint }) =>
        name.text === referredName(node) && constraint?.kind === ts.SyntaxKind.StringKeyword,
    );
  const isGeneric = (node: ts.TypeNode): boolean =>
    declared.some(({ name }) => mentions(node, name.text));
  for (const [index, parameter] of parameters.entries()) {
    const types = parameter.type && ts.isUnionTypeNode(parameter.type) ? parameter.type.types : [];
    const [texts, others] = [types.filter(isText), types.filter((type) => !isText(type))];
    if (texts.length === 0 || !others.some(isGeneric)) continue;
    const { name, dotDotDotToken, questionToken } = parameter;
    return [texts, others].map((part) =>
      parameters.with(
        index,
        ts.factory.createParameterDeclaration(
          [],
          dotDotDotToken,
          name,
          questionToken,
          ts.factory.createUnionTypeNode(part),
        ),
      ),
    );
  }
  return [parameters];
}

/** The parameters of each overload that Flow needs for one signature. */
export function parameterLists(node: ts.SignatureDeclaration, { view }: Scope): Parameters[] {
  return view === 'in' ? [node.parameters] : [...withoutOptional(node), ...splitByBound(node)];
}

/**
 * Flow loses a default that refers to another, and the result of a condition over several type
 * parameters that no argument settles. An overload without them has their defaults written in.
 */
export function withDefaults(
  node: ts.SignatureDeclaration,
  outer: Scope,
): { parameters: Parameters; scope: Scope } | undefined {
  const { parameters, typeParameters: declared = [], type: result } = node;
  const isGeneric = (part: ts.Node): boolean =>
    declared.some(({ name }) => mentions(part, name.text));
  const isLinked = declared.some((each) => each.default && isGeneric(each.default));
  const isConditional = result && ts.isConditionalTypeNode(result) && declared.length > 1;
  const { survey } = outer.unit;
  const isOpaque = (type: ts.TypeNode): boolean =>
    survey.isOwnAlias(type) && survey.isComputed(type);
  const first = parameters.find(({ type }) => type && isGeneric(type) && !isOpaque(type));
  if (!(isLinked || isConditional) || outer.view === 'in' || (first && !first.questionToken))
    return undefined;
  let scope = outer;
  for (const { name, default: fallback } of declared) {
    if (!fallback) return undefined;
    scope = standingIn(name.text, fallback, scope);
  }
  return { parameters: first ? parameters.slice(0, parameters.indexOf(first)) : parameters, scope };
}

/**
 * Flow takes a function for a set of options, and a missing argument for `undefined`. An overload
 * that would so take the calls of a later one waits behind it.
 */
export function inMatchingOrder<T extends ts.SignatureDeclaration>(
  nodes: readonly T[],
  { checker }: Unit,
): readonly T[] {
  if (nodes.length < 2) return nodes;
  const typeOf = ({ type }: ts.ParameterDeclaration): ts.Type | undefined =>
    type && !isMadeUp(type) && !ts.isToken(type) ? checker.getTypeFromTypeNode(type) : undefined;
  const isCallback = (parameter: ts.ParameterDeclaration | undefined): boolean =>
    parameter?.type !== undefined &&
    !parameter.questionToken &&
    (typeOf(parameter)?.getCallSignatures().length ?? 0) > 0;
  const isOptions = (parameter: ts.ParameterDeclaration): boolean => {
    const type = typeOf(parameter);
    const properties =
      type && type.flags & ts.TypeFlags.Object && !type.getCallSignatures().length
        ? type.getProperties()
        : [];
    return (
      properties.length > 0 &&
      properties.every((property) => has(property, ts.SymbolFlags.Optional))
    );
  };
  const takesNothing = (parameter: ts.ParameterDeclaration | undefined): boolean => {
    const type = parameter?.questionToken ? undefined : parameter?.type;
    return (
      type !== undefined &&
      ts.isUnionTypeNode(type) &&
      type.types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword)
    );
  };
  const placeOf = (node: T, index: number): number => {
    const places = node.parameters.flatMap((parameter, place) =>
      isOptions(parameter) ? place : [],
    );
    const end = node.parameters.length - 1;
    const last = nodes.findLastIndex(
      ({ parameters }) =>
        places.some((place) => isCallback(parameters[place])) ||
        (takesNothing(node.parameters[end]) &&
          (parameters.length === end || parameters[end]?.questionToken)),
    );
    return last > index ? last + 0.5 : index;
  };
  const order = new Map(nodes.map((node, index) => [node, placeOf(node, index)]));
  return nodes.toSorted((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
}
