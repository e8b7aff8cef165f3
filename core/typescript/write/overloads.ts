import ts from 'typescript';
import {
  isMadeUp,
  isReceiver,
  itemsOf,
  mentions,
  referredName,
  unwrapped,
  type TupleItem,
} from '../read/nodes.ts';
import { has } from '../read/symbols.ts';
import { standingIn } from './inference.ts';
import type { Scope, Unit } from './scope.ts';

// Flow picks an overload by other rules than TypeScript does. These add and order them to suit.

type Parameters = readonly ts.ParameterDeclaration[];

/**
 * Where the argument for `options?: T` is left out, Flow makes `T` empty, and then accepts any use of
 * the result. An overload that ends before that parameter gives `T` its default.
 */
function withoutOptional(node: ts.SignatureDeclaration, parameters: Parameters): Parameters[] {
  const { type: result } = node;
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
function splitByBound(node: ts.SignatureDeclaration, parameters: Parameters): Parameters[] {
  const { typeParameters: declared = [] } = node;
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

/** Flow infers little through a rest that is one of several tuples, so each is an overload. */
function splitByRest(parameters: Parameters): Parameters[] {
  const last = parameters.at(-1);
  const type = last?.dotDotDotToken && last.type && unwrapped(last.type);
  if (!type || !ts.isUnionTypeNode(type) || !type.types.some(ts.isTupleTypeNode))
    return [parameters];
  const { factory, SyntaxKind } = ts;
  const parameterOf = (item: TupleItem, index: number): ts.ParameterDeclaration =>
    factory.createParameterDeclaration(
      [],
      item.isRest ? factory.createToken(SyntaxKind.DotDotDotToken) : undefined,
      `arg${parameters.length - 1 + index}`,
      item.isOptional ? factory.createToken(SyntaxKind.QuestionToken) : undefined,
      item.type,
    );
  return type.types.map((part) => {
    const items = ts.isTupleTypeNode(part) ? itemsOf(part) : undefined;
    const isPlain = items && !items.slice(0, -1).some(({ isRest }) => isRest);
    const places = isPlain ? items : [{ type: part, isRest: true, isOptional: false }];
    return [...parameters.slice(0, -1), ...places.map(parameterOf)];
  });
}

/** The parameters of each overload that Flow needs for one signature. */
export function parameterLists(node: ts.SignatureDeclaration, { view }: Scope): Parameters[] {
  if (view === 'in') return [node.parameters];
  return splitByRest(node.parameters).flatMap((list) => [
    ...withoutOptional(node, list),
    ...splitByBound(node, list),
  ]);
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
  const { operations } = outer.unit;
  const isOpaque = (type: ts.TypeNode): boolean =>
    operations.isOwnAlias(type) && operations.isComputed(type);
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

const isRequired = (each: ts.ParameterDeclaration): boolean =>
  !each.questionToken && !each.initializer && !each.dotDotDotToken;

/**
 * TypeScript passes over an overload that wants more arguments. Flow gives it `undefined` for them,
 * which a type parameter takes. So the shortest call of a later overload goes before such a one.
 */
function withShortCallsFirst<T extends ts.SignatureDeclaration>(
  nodes: readonly T[],
  { operations }: Unit,
): readonly T[] {
  const countOf = ({ parameters }: T): number => parameters.filter(isRequired).length;
  const takesAnything = (
    { type }: ts.ParameterDeclaration,
    { typeParameters = [] }: { typeParameters?: readonly ts.TypeParameterDeclaration[] },
  ): boolean =>
    !type ||
    type.kind === ts.SyntaxKind.AnyKeyword ||
    type.kind === ts.SyntaxKind.UnknownKeyword ||
    typeParameters.some(
      ({ name, constraint }) => !constraint && name.text === referredName(type),
    ) ||
    (operations.isComputed(type) && !operations.isClosed(type));
  if (nodes.some(({ parameters }) => parameters.some(isReceiver))) return nodes;
  const short = nodes.filter((node, index) => {
    const count = countOf(node);
    const earlier = nodes.slice(0, index);
    const steals = (other: T): boolean =>
      other.parameters.slice(count, countOf(other)).every((each) => takesAnything(each, other));
    return earlier.every((other) => countOf(other) > count) && earlier.some(steals);
  });
  // A copy keeps the place in the source, from which its names resolve.
  const shortened = (node: T): T =>
    Object.create(node, { parameters: { value: node.parameters.slice(0, countOf(node)) } }) as T;
  const isWhole = (node: T): boolean => short.includes(node) && node.parameters.every(isRequired);
  return [...short.map(shortened).reverse(), ...nodes.filter((node) => !isWhole(node))];
}

/**
 * Flow takes a function for a set of options, and a missing argument for `undefined`. An overload
 * that would so take the calls of a later one waits behind it.
 */
export function inMatchingOrder<T extends ts.SignatureDeclaration>(
  nodes: readonly T[],
  unit: Unit,
): readonly T[] {
  const { checker } = unit;
  if (nodes.length < 2) return nodes;
  const typeOf = ({ type }: ts.ParameterDeclaration): ts.Type | undefined =>
    type && !isMadeUp(type) && !ts.isToken(type) ? checker.getTypeFromTypeNode(type) : undefined;
  const alternativesOf = (parameter: ts.ParameterDeclaration | undefined): readonly ts.Type[] => {
    const type = parameter && typeOf(parameter);
    return type?.isUnion() ? type.types : type ? [type] : [];
  };
  const isFunction = (type: ts.Type): boolean => type.getCallSignatures().length > 0;
  const isCallback = (parameter: ts.ParameterDeclaration | undefined): boolean =>
    alternativesOf(parameter).some(isFunction);
  const isOptions = (parameter: ts.ParameterDeclaration): boolean =>
    !isCallback(parameter) &&
    alternativesOf(parameter).some((type) => {
      const properties = type.flags & ts.TypeFlags.StructuredType ? type.getProperties() : [];
      return (
        properties.length > 0 &&
        properties.every((property) => has(property, ts.SymbolFlags.Optional))
      );
    });
  // Where both may be left out, the first must keep the call that has neither.
  const isRival = (
    options: ts.ParameterDeclaration | undefined,
    other: ts.ParameterDeclaration | undefined,
  ): boolean => isCallback(other) && !(options?.questionToken && other?.questionToken);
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
        places.some((place) => isRival(node.parameters[place], parameters[place])) ||
        (takesNothing(node.parameters[end]) &&
          (parameters.length === end || parameters[end]?.questionToken)),
    );
    return last > index ? last + 0.5 : index;
  };
  const order = new Map(nodes.map((node, index) => [node, placeOf(node, index)]));
  return withShortCallsFirst(
    nodes.toSorted((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)),
    unit,
  );
}
