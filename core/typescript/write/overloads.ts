import ts from 'typescript';
import { itemsOf, mentions, referredName, unwrapped, type TupleItem } from '../read/nodes.ts';
import { standingIn } from './inference.ts';
import type { Scope } from './scope.ts';

// Flow infers less than TypeScript from one signature. These make several of it.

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

/** The parameters with these in place of the last. */
export function spreadOut(parameters: Parameters, places: readonly TupleItem[]): Parameters {
  const { factory, SyntaxKind } = ts;
  const parameterOf = (item: TupleItem, index: number): ts.ParameterDeclaration =>
    factory.createParameterDeclaration(
      [],
      item.isRest ? factory.createToken(SyntaxKind.DotDotDotToken) : undefined,
      `arg${parameters.length - 1 + index}`,
      item.isOptional ? factory.createToken(SyntaxKind.QuestionToken) : undefined,
      item.type,
    );
  return [...parameters.slice(0, -1), ...places.map(parameterOf)];
}

/** Flow infers little through a rest that is one of several tuples, so each is an overload. */
function splitByRest(parameters: Parameters): Parameters[] {
  const last = parameters.at(-1);
  const type = last?.dotDotDotToken && last.type && unwrapped(last.type);
  if (!type || !ts.isUnionTypeNode(type) || !type.types.some(ts.isTupleTypeNode))
    return [parameters];
  return type.types.map((part) => {
    const items = ts.isTupleTypeNode(part) ? itemsOf(part) : undefined;
    const isPlain = items && !items.slice(0, -1).some(({ isRest }) => isRest);
    const places = isPlain ? items : [{ type: part, isRest: true, isOptional: false }];
    return spreadOut(parameters, places);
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
