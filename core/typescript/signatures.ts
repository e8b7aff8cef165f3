import ts from 'typescript';
import { annotation, at, lose, opposite, type Scope, type Unit } from './scope.ts';
import { grouped, isReserved, union } from './spelling.ts';
import { elementOf, hasModifier, isMadeUp, someNode, syntaxOf, unwrapped } from './symbols.ts';
import type { Variance } from './variance.ts';

const MARKS = { '1': 'out ', '-1': 'in ', '0': '' };

/** A type parameter must not hide a declaration or a global that the output refers to. */
export function parameterName(name: string, unit: Unit): string {
  const hides =
    unit.survey.names.has(name) ||
    isReserved(name) ||
    /^(Error|Array|Promise|Map|Set|Iterator|Event)$/.test(name);
  return hides ? `${name}_` : name;
}

function mentions(node: ts.Node, name: string): boolean {
  return someNode(
    node,
    (part) =>
      ts.isTypeReferenceNode(part) && ts.isIdentifier(part.typeName) && part.typeName.text === name,
  );
}

export function shadowing(names: readonly string[], scope: Scope): Scope {
  if (!names.some((name) => scope.variances.has(name))) return scope;
  return {
    ...scope,
    variances: new Map([...scope.variances].filter(([name]) => !names.includes(name))),
  };
}

interface ParameterOptions {
  variances?: readonly Variance[];
  /** The parameters of the call from which the types are inferred. Undefined for a mere type. */
  inferredFrom?: readonly ts.ParameterDeclaration[];
}

/**
 * Flow refuses a call that leaves a type parameter open, unless it has a default; so each gets one.
 * Bounds only steer inference, so a mere type has none: Flow would check them by stricter rules.
 */
export function typeParameters(
  list: readonly ts.TypeParameterDeclaration[] | undefined,
  outer: Scope,
  { variances = [], inferredFrom }: ParameterOptions,
): { text: string; scope: Scope } {
  if (!list?.length) return { text: '', scope: outer };
  const names = list.map(({ name }) => name.text);
  const declared = names.map((name, index): [string, Variance] => [name, variances[index] ?? 0]);
  const scope = { ...outer, variances: new Map([...outer.variances, ...declared]) };
  const { unit } = scope;
  const parts = list.map((node, index) => {
    // Flow knows a parameter only after its declaration.
    const isEarly = (type: ts.TypeNode): boolean =>
      names.slice(index).some((name) => mentions(type, name));
    const print = (type: ts.TypeNode, view: Scope['view']): string =>
      isEarly(type)
        ? unit.type(type, { ...at(scope, 0, view), unknowns: names.slice(index) })
        : unit.type(type, at(scope, 0, view));
    const bound = inferredFrom && node.constraint ? print(node.constraint, 'in') : 'unknown';
    const isBounded = bound !== 'unknown' && bound !== 'any';
    const isInferred = inferredFrom?.some((parameter) => mentions(parameter, node.name.text));
    let fallback = node.default && print(node.default, 'out');
    if (inferredFrom) fallback ??= isInferred || node.constraint ? 'any' : 'unknown';
    const isConst =
      inferredFrom && hasModifier(node, ts.SyntaxKind.ConstKeyword) && variances.length === 0;
    return [
      isConst ? 'const ' : MARKS[variances[index] ?? 0],
      parameterName(node.name.text, unit),
      isBounded ? ` extends ${grouped(bound, '|&=>')}` : '',
      fallback === undefined ? '' : ` = ${fallback}`,
    ].join('');
  });
  return { text: `<${parts.join(', ')}>`, scope };
}

function nameOfParameter({ name }: ts.ParameterDeclaration, index: number): string {
  if (!ts.isIdentifier(name)) return `arg${index}`;
  return isReserved(name.text) &&
    !/^(type|string|number|object|symbol|boolean|module|match)$/.test(name.text)
    ? `${name.text}_`
    : name.text;
}

/** A declaration without an annotation, as in a `.ts` source, has the type that the checker infers. */
export function typeOf(
  node: ts.Declaration & { type?: ts.TypeNode },
  { checker }: Unit,
): ts.TypeNode | undefined {
  if (node.type || isMadeUp(node)) return node.type;
  const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
  return syntaxOf(signature?.getReturnType() ?? checker.getTypeAtLocation(node), checker);
}

function restOf(name: string, type: ts.TypeNode | undefined, scope: Scope): string[] {
  const node = type && unwrapped(type);
  const element = node && elementOf(node);
  if (!node || element?.kind === ts.SyntaxKind.AnyKeyword) return [`...${name}: any`];
  if (element) return [`...${name}: ReadonlyArray<${annotation(element, scope)}>`];
  if (!ts.isTupleTypeNode(node)) return [`...${name}: ${annotation(node, scope)}`];

  const items = node.elements.map((item) => ({
    isRest:
      ts.isRestTypeNode(item) || (ts.isNamedTupleMember(item) && item.dotDotDotToken !== undefined),
    isOptional:
      ts.isOptionalTypeNode(item) ||
      (ts.isNamedTupleMember(item) && item.questionToken !== undefined),
    type:
      ts.isRestTypeNode(item) || ts.isOptionalTypeNode(item) || ts.isNamedTupleMember(item)
        ? item.type
        : item,
  }));
  const open = items.findIndex(({ isRest }) => isRest);
  const fixed = (open < 0 ? items : items.slice(0, open)).map(
    (item, index) =>
      `${name}${index}${item.isOptional ? '?' : ''}: ${annotation(item.type, scope)}`,
  );
  const tail = open < 0 ? [] : items.slice(open);
  if (tail.length <= 1)
    return [...fixed, ...tail.flatMap((item) => restOf(name, item.type, scope))];
  const types = tail.map((item) => (item.isRest ? elementOf(item.type) : item.type));
  const each = types.map((part) =>
    part ? annotation(part, scope) : lose(scope, 'Flow cannot infer arguments before a last one'),
  );
  return [...fixed, `...${name}: ReadonlyArray<${union(each)}>`];
}

function resultOf(
  node: ts.SignatureDeclaration,
  names: ReadonlyMap<string, string>,
  scope: Scope,
): string {
  const type = typeOf(node, scope.unit);
  if (type && ts.isTypePredicateNode(type)) {
    if (type.assertsModifier) return 'void';
    const subject = ts.isIdentifier(type.parameterName)
      ? names.get(type.parameterName.text)
      : undefined;
    if (!subject || !type.type) return 'boolean';
    const guarded = annotation(type.type, { ...scope, view: 'out' });
    const declared = node.parameters.find(
      (_, index) => [...names.values()][index] === subject,
    )?.type;
    const isLoose =
      guarded === 'any' ||
      (declared &&
        ts.isTypeReferenceNode(declared) &&
        declared.typeArguments &&
        scope.view === 'out' &&
        !scope.unit.survey.isClosed(declared));
    return isLoose ? 'boolean' : `${subject} is ${grouped(guarded, '|&')}`;
  }
  const result = annotation(type, scope);
  // Whoever asks for a function that returns `void` ignores what it returns.
  return scope.view === 'in' && result === 'void' ? 'unknown' : result;
}

export interface Signature {
  /** The type parameters and the parameters. */
  head: string;
  result: string;
}

/** `isMember` lets the function be a method of any class, and be taken off its object. */
export function signature(
  node: ts.SignatureDeclaration,
  outer: Scope,
  isMember = false,
): Signature {
  const view = outer.isCallback ? 'in' : outer.view;
  const generic = typeParameters(
    node.typeParameters,
    { ...outer, view, isCallback: false },
    { inferredFrom: node.parameters },
  );
  const { scope } = generic;
  const inner = at(scope, -1, opposite(view));
  const isThis = ({ name }: ts.ParameterDeclaration): boolean =>
    ts.isIdentifier(name) && name.text === 'this';
  const receiver = node.parameters.find(isThis)?.type;
  const parts: string[] = [];
  if (receiver && view === 'in' && receiver.kind !== ts.SyntaxKind.VoidKeyword && !isMember) {
    parts.push(`this: ${annotation(receiver, inner)}`);
  } else if (isMember && scope.unit.target.freeMethods) parts.push('this: any');

  const names = new Map<string, string>();
  for (const [index, parameter] of node.parameters.entries()) {
    const name = nameOfParameter(parameter, index);
    names.set(ts.isIdentifier(parameter.name) ? parameter.name.text : name, name);
    if (isThis(parameter)) continue;
    const type = typeOf(parameter, scope.unit);
    const isOptional = parameter.questionToken ?? parameter.initializer;
    if (parameter.dotDotDotToken) parts.push(...restOf(name, type, inner));
    else parts.push(`${name}${isOptional ? '?' : ''}: ${annotation(type, inner)}`);
  }
  const result = ts.isConstructorDeclaration(node) ? 'void' : resultOf(node, names, scope);
  return { head: `${generic.text}(${parts.join(', ')})`, result };
}

export const asArrow = ({ head, result }: Signature): string => `${head} => ${result}`;
export const asMethod = ({ head, result }: Signature): string => `${head}: ${result}`;

/** An overloaded function's body is not one of its signatures. */
export function overloads<T extends ts.SignatureDeclaration>(nodes: readonly T[]): readonly T[] {
  return nodes.length > 1 ? nodes.filter((node) => !('body' in node && node.body)) : nodes;
}
