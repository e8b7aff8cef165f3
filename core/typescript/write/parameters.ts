import ts from 'typescript';
import { elementOf, isReceiver, itemsOf, typeOf, unwrapped } from '../read/nodes.ts';
import { aliasOf, symbolAt } from '../read/symbols.ts';
import { inferable } from './inference.ts';
import { kinOf } from './results.ts';
import { annotation, lose, type Scope } from './scope.ts';
import { isReserved, union } from './spelling.ts';

const HARMLESS_KEYWORDS = /^(type|string|number|object|symbol|boolean|module|match)$/;

export function nameOfParameter({ name }: ts.ParameterDeclaration, index: number): string {
  if (!ts.isIdentifier(name)) return `arg${index}`;
  return isReserved(name.text) && !HARMLESS_KEYWORDS.test(name.text) ? `${name.text}_` : name.text;
}

/** The tuple that a plain name stands for; otherwise the type itself. */
function behindAlias(node: ts.TypeNode, { unit }: Scope): ts.TypeNode {
  const isName = ts.isTypeReferenceNode(node) && !node.typeArguments;
  const symbol = isName ? symbolAt(node.typeName, unit.checker) : undefined;
  const alias = symbol && aliasOf(symbol);
  const body = alias && !alias.typeParameters ? unwrapped(alias.type) : node;
  const plain =
    ts.isTypeOperatorNode(body) && body.operator === ts.SyntaxKind.ReadonlyKeyword
      ? body.type
      : body;
  return ts.isTupleTypeNode(plain) ? plain : node;
}

/** A rest parameter. Where its type is a tuple, it becomes one parameter for each place. */
function rest(name: string, type: ts.TypeNode | undefined, scope: Scope): string[] {
  const node = type && behindAlias(unwrapped(type), scope);
  const element = node && elementOf(node);
  if (!node || element?.kind === ts.SyntaxKind.AnyKeyword) return [`...${name}: any`];
  if (element) return [`...${name}: ReadonlyArray<${annotation(element, scope)}>`];
  if (!ts.isTupleTypeNode(node)) return [`...${name}: ${annotation(node, scope)}`];

  const items = itemsOf(node);
  const open = items.findIndex(({ isRest }) => isRest);
  const [head, tail] = open < 0 ? [items, []] : [items.slice(0, open), items.slice(open)];
  const fixed = head.map(
    (item, index) =>
      `${name}${index}${item.isOptional ? '?' : ''}: ${annotation(item.type, scope)}`,
  );
  if (tail.length <= 1) return [...fixed, ...tail.flatMap((item) => rest(name, item.type, scope))];
  const types = tail.map((item) => {
    const each = item.isRest ? elementOf(item.type) : item.type;
    return each
      ? annotation(each, scope)
      : lose(scope, 'Flow cannot infer arguments before a last one');
  });
  return [...fixed, `...${name}: ReadonlyArray<${union(types)}>`];
}

/** A package's own copy of these is inexact, so no target of the web environment would take it. */
function isListenerOptions(
  { parent, questionToken }: ts.ParameterDeclaration,
  index: number,
): boolean {
  const method =
    parent && ts.isMethodSignature(parent) && ts.isIdentifier(parent.name) ? parent.name.text : '';
  return index === 2 && questionToken !== undefined && /^(add|remove)EventListener$/.test(method);
}

/** The parameters of a signature, `this` aside. */
export function parameterList(nodes: readonly ts.ParameterDeclaration[], scope: Scope): string[] {
  return nodes.flatMap((node, index) => {
    if (isReceiver(node)) return [];
    const name = nameOfParameter(node, index);
    const type = inferable(node, scope.unit) ?? typeOf(node, scope.unit.checker);
    if (node.dotDotDotToken) return rest(name, type, scope);
    if (scope.view === 'out' && isListenerOptions(node, index)) return `${name}: any`;
    const text = union([annotation(type, scope), ...kinOf(type, scope)]);
    // A callback may want anything in place of `any`, and would be refused if it might get nothing.
    const isOptional =
      (node.questionToken ?? node.initializer) && !(scope.view === 'out' && text === 'any');
    return `${name}${isOptional ? '?' : ''}: ${text}`;
  });
}
