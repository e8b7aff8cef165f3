import ts from 'typescript';
import { isReceiver, mentions, referredName, typeOf, unwrapped } from '../read/nodes.ts';
import { nameOfParameter, parameterList } from './parameters.ts';
import { annotation, at, opposite, type Scope } from './scope.ts';
import { grouped, intersection } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';

type Parameters = readonly ts.ParameterDeclaration[];

interface Signature {
  /** The type parameters and the parameters. */
  head: string;
  result: string;
}

function guard(node: ts.TypePredicateNode, parameters: Parameters, scope: Scope): string {
  if (node.assertsModifier) return 'void';
  const { parameterName: subject } = node;
  const index = parameters.findIndex(
    ({ name }) => ts.isIdentifier(name) && ts.isIdentifier(subject) && name.text === subject.text,
  );
  const parameter = parameters[index];
  if (!parameter || !node.type) return 'boolean';
  const guarded = annotation(node.type, { ...scope, view: 'out' });
  // Flow wants proof that the guarded type fits the parameter, which it cannot find in generics.
  const { type } = parameter;
  const isGeneric =
    type && ts.isTypeReferenceNode(type) && type.typeArguments && !scope.unit.survey.isClosed(type);
  if (guarded === 'any' || (isGeneric && scope.view === 'out')) return 'boolean';
  return `${nameOfParameter(parameter, index)} is ${grouped(guarded, '|&')}`;
}

/**
 * Whether the result is a bounded type parameter that no required argument settles. Flow would take
 * it from the place where the result goes, even beyond its bound.
 */
function isUnsettled(type: ts.TypeNode, node: ts.SignatureDeclaration): boolean {
  const name = referredName(type);
  const declared = node.typeParameters?.find((parameter) => parameter.name.text === name);
  if (name === undefined || !declared?.constraint || !declared.default) return false;
  return node.parameters.every(
    (parameter) => parameter.questionToken || !mentions(parameter, name),
  );
}

function resultOf(node: ts.SignatureDeclaration, scope: Scope): string {
  if (ts.isConstructorDeclaration(node)) return 'void';
  const type = typeOf(node, scope.unit.checker);
  if (type && ts.isTypePredicateNode(type)) return guard(type, node.parameters, scope);
  const result = annotation(type, scope);
  // Whoever asks for a function that returns `void` ignores what it returns.
  if (scope.view === 'in') return result === 'void' ? 'unknown' : result;
  return type && isUnsettled(type, node) ? `NoInfer<${result}>` : result;
}

/**
 * Where the argument for `options?: T` is left out, Flow makes `T` empty, and then accepts any use of
 * the result. An overload that ends before that parameter gives `T` its default.
 */
function parameterLists(node: ts.SignatureDeclaration, { view }: Scope): Parameters[] {
  const { parameters, typeParameters: declared = [], type: result } = node;
  const end = parameters.findIndex(({ questionToken, type }, index) => {
    const name = questionToken && type && referredName(unwrapped(type));
    if (!name || !declared.some((parameter) => parameter.name.text === name)) return false;
    const isSettled = parameters.slice(0, index).some((earlier) => mentions(earlier, name));
    return !isSettled && result !== undefined && mentions(result, name);
  });
  return end < 0 || view === 'in' ? [parameters] : [parameters.slice(0, end), parameters];
}

/**
 * Flow loses the result of a condition over several type parameters that no argument settles. An
 * overload without them has their defaults written in.
 */
function withDefaults(node: ts.SignatureDeclaration, outer: Scope): Scope | undefined {
  const { parameters, typeParameters: declared = [], type: result } = node;
  const isConditional = result && ts.isConditionalTypeNode(result);
  if (!isConditional || declared.length < 2 || outer.view === 'in') return undefined;
  let scope = outer;
  for (const { name, default: fallback } of declared) {
    if (!fallback || parameters.some((parameter) => mentions(parameter, name.text)))
      return undefined;
    const standIn = grouped(scope.unit.type(fallback, at(scope, 0)));
    scope = { ...scope, standIns: new Map(scope.standIns).set(name.text, standIn) };
  }
  return scope;
}

/** `isMember` lets the function be a method of any class, and be taken off its object. */
function signatures(node: ts.SignatureDeclaration, outer: Scope, isMember: boolean): Signature[] {
  const view = outer.isCallback ? 'in' : outer.view;
  const around: Scope = { ...outer, view, isCallback: false };
  const write = (parameters: Parameters, generics: string, scope: Scope): Signature => {
    const inner = at(scope, -1, opposite(view));
    const receiver = parameters.find(isReceiver)?.type;
    const parts = parameterList(parameters, inner);
    if (receiver && receiver.kind !== ts.SyntaxKind.VoidKeyword && view === 'in') {
      parts.unshift(`this: ${annotation(receiver, inner)}`);
    } else if (isMember && scope.unit.target.freeMethods) parts.unshift('this: any');
    return { head: `${generics}(${parts.join(', ')})`, result: resultOf(node, scope) };
  };
  const generic = parameterLists(node, around).map((parameters) => {
    const { text, scope } = typeParameters(node.typeParameters, around, {
      inferredFrom: parameters,
    });
    return write(parameters, text, scope);
  });
  const plain = withDefaults(node, around);
  return plain ? [write(node.parameters, '', plain), ...generic] : generic;
}

/** `(a: A): R`, once for each overload that the signature needs. */
export function methodForms(
  node: ts.SignatureDeclaration,
  scope: Scope,
  isMember = false,
): string[] {
  return signatures(node, scope, isMember).map(({ head, result }) => `${head}: ${result}`);
}

/** `(a: A) => R`, or an intersection of overloads. */
export function functionType(
  nodes: readonly ts.SignatureDeclaration[],
  scope: Scope,
  isMember = false,
): string {
  const all = nodes.flatMap((node) => signatures(node, scope, isMember));
  return intersection(all.map(({ head, result }) => `${head} => ${result}`));
}
