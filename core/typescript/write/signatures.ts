import ts from 'typescript';
import { isMadeUp, isReceiver, typeOf } from '../read/nodes.ts';
import {
  infersFromReceiver,
  isUnsettled,
  withAbsentOptions,
  withCallbackDefaults,
  withoutIndexes,
} from './inference.ts';
import { withLinkedDefaults } from './linked-defaults.ts';
import { inMatchingOrder } from './overload-order.ts';
import { parameterLists, withDefaults } from './overloads.ts';
import { nameOfParameter, parameterList } from './parameters.ts';
import { exactly } from './results.ts';
import { annotation, at, opposite, type Scope } from './scope.ts';
import { grouped, intersection } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';
import { asWrapper } from './wrappers.ts';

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
  const isOperated =
    type &&
    (ts.isIndexedAccessTypeNode(type) || (ts.isTypeReferenceNode(type) && type.typeArguments));
  const isGeneric = isOperated && !scope.unit.operations.isClosed(type);
  if (guarded === 'any' || (isGeneric && scope.view === 'out')) return 'boolean';
  // A guard that also says what the value is not passes only for the very same type.
  const sides = scope.view === 'in' ? 'implies ' : '';
  return `${sides}${nameOfParameter(parameter, index)} is ${grouped(guarded, '|&')}`;
}

const isOfValue = (node: ts.SignatureDeclaration): boolean =>
  ts.isFunctionDeclaration(node) || (!isMadeUp(node) && ts.isVariableDeclaration(node.parent));

function resultOf(node: ts.SignatureDeclaration, scope: Scope): string {
  if (ts.isConstructorDeclaration(node)) return 'void';
  const type = typeOf(node, scope.unit.checker);
  if (type && ts.isTypePredicateNode(type)) return guard(type, node.parameters, scope);
  const result = annotation(type, scope);
  // Whoever asks for a function that returns `void` ignores what it returns.
  if (scope.view === 'in') return result === 'void' ? 'unknown' : result;
  if (type && isUnsettled(type, node)) return `NoInfer<${result}>`;
  // A method or a function type may be implemented by users, whose objects are inexact.
  return isOfValue(node) ? exactly(type, result, scope) : result;
}

/** `isMember` lets the function be a method of any class, and be taken off its object. */
function signatures(node: ts.SignatureDeclaration, outer: Scope, isMember: boolean): Signature[] {
  const view = outer.isCallback ? 'in' : outer.view;
  const around: Scope = { ...outer, view, isCallback: false };
  const write = (parameters: Parameters, generics: string, scope: Scope): Signature => {
    const inner = at(scope, -1, opposite(view));
    const receiver = parameters.find(isReceiver)?.type;
    const parts = parameterList(parameters, view === 'out' ? withoutIndexes(node, inner) : inner);
    if (
      receiver &&
      receiver.kind !== ts.SyntaxKind.VoidKeyword &&
      (view === 'in' || infersFromReceiver(node))
    ) {
      parts.unshift(`this: ${annotation(receiver, inner)}`);
    } else if (isMember && scope.unit.target.freeMethods) parts.unshift('this: any');
    const settled = view === 'out' ? withLinkedDefaults(node, parameters, scope) : scope;
    return { head: `${generics}(${parts.join(', ')})`, result: resultOf(node, settled) };
  };
  const generic = parameterLists(node, around).map((parameters) => {
    const { text, scope } = typeParameters(node.typeParameters, around, {
      inferredFrom: parameters,
    });
    if (view === 'in') return write(parameters, text, scope);
    return write(
      parameters,
      text,
      withAbsentOptions(node, parameters, withCallbackDefaults(node, scope)),
    );
  });
  const plain = withDefaults(node, around);
  return plain ? [write(plain.parameters, '', plain.scope), ...generic] : generic;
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
  const wrapper = nodes.length === 1 && nodes[0] && asWrapper(nodes[0], scope);
  if (wrapper) return wrapper;
  const all = inMatchingOrder(nodes, scope.unit).flatMap((node) =>
    signatures(node, scope, isMember),
  );
  return intersection(all.map(({ head, result }) => `${head} => ${result}`));
}
