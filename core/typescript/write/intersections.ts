import ts from 'typescript';
import { membersIn } from '../read/members.ts';
import { isMadeUp, referredName, someNode, unwrapped } from '../read/nodes.ts';
import { has, referredBy } from '../read/symbols.ts';
import { flattened } from './evaluation.ts';
import { bodyLines, objectType } from './objects.ts';
import { opened } from './operators.ts';
import { at, nested, type Scope, type Unit } from './scope.ts';
import { block, meet } from './spelling.ts';

const { SyntaxKind } = ts;

const isRefinement = (node: ts.TypeNode): node is ts.TypeLiteralNode =>
  ts.isTypeLiteralNode(node) && node.members.every(ts.isPropertySignature);

/** Without what only keeps a union from collapsing, as in `'a' | (string & {hint?: never})`. */
function withoutHints(types: readonly ts.TypeNode[], { checker }: Unit): readonly ts.TypeNode[] {
  const isHint = (node: ts.TypeNode): boolean => {
    if (isMadeUp(node)) return false;
    const type = checker.getTypeFromTypeNode(node);
    if (!(type.flags & ts.TypeFlags.Object) || someNode(node, (part) => isParameter(part, checker)))
      return false;
    const isIdle = (property: ts.Symbol): boolean =>
      has(property, ts.SymbolFlags.Optional) &&
      (checker.getTypeOfSymbol(property).getNonNullableType().flags & ts.TypeFlags.Never) !== 0;
    const others = [
      type.getCallSignatures(),
      type.getConstructSignatures(),
      checker.getIndexInfosOfType(type),
    ];
    const isKnown = !(
      ts.isTypeReferenceNode(node) &&
      referredBy(node, checker)?.declarations?.some(
        (each) => ts.isInterfaceDeclaration(each) && each.heritageClauses,
      )
    );
    return (
      isKnown && others.every(({ length }) => length === 0) && type.getProperties().every(isIdle)
    );
  };
  const mayBePrimitive = (node: ts.TypeNode): boolean =>
    ts.isToken(node) || isParameter(node, checker);
  const telling = types.filter((node) => !isHint(node));
  return telling.length === 1 && telling.every(mayBePrimitive) ? telling : types;
}

function isParameter(node: ts.Node, checker: ts.TypeChecker): boolean {
  const symbol = referredBy(node, checker);
  return symbol !== undefined && has(symbol, ts.SymbolFlags.TypeParameter);
}

/** `Omit<T, K> & {…}` as one object, which unlike an intersection passes for an interface. */
function replaced(types: readonly ts.TypeNode[], scope: Scope): string | undefined {
  const [rest, added, ...others] = types;
  if (scope.view === 'in' || !rest || !added || others.length > 0) return undefined;
  if (referredName(rest) !== 'Omit' || !isRefinement(added)) return undefined;
  const members = membersIn(added.members, scope.unit);
  if (members.properties.some(({ name, isReadonly }) => !isReadonly || name.startsWith('@@')))
    return undefined;
  const inner = at(nested(scope), 0);
  const base = scope.unit.type(rest, inner);
  if (base === 'any') return undefined;
  return `Readonly<${block([`...${base}`, ...bodyLines(members, inner), '...'], ',')}>`;
}

function inOrder(types: readonly ts.TypeNode[], scope: Scope): readonly ts.TypeNode[] {
  // Flow reads a property from the first part that has it.
  const isVague = (node: ts.TypeNode): boolean =>
    ts.isMappedTypeNode(node) && node.type?.kind === SyntaxKind.UnknownKeyword;
  const rank = (node: ts.TypeNode): number => (isRefinement(node) ? 0 : isVague(node) ? 2 : 1);
  const isObject = !types.some((node) => ts.isToken(node));
  if (scope.view === 'out') return isObject ? types.toSorted((a, b) => rank(a) - rank(b)) : types;
  if (!types.map(unwrapped).some(ts.isFunctionTypeNode)) return types;
  // A function from elsewhere does not pass for one with optional properties.
  const isOptional = (node: ts.TypeNode): boolean =>
    ts.isTypeLiteralNode(node) &&
    scope.unit.operations.isClosed(node) &&
    node.members.every((member) => member.questionToken);
  return types.filter((node) => !isOptional(node));
}

/** What is passed for an intersection has the other parts too, so a part must let those be. */
function partOf(part: ts.TypeNode, whole: ts.IntersectionTypeNode, scope: Scope): string {
  const { unit } = scope;
  if (scope.view === 'out') return unit.type(part, scope);
  const isInstance = (node: ts.TypeNode): boolean => {
    const symbol = referredBy(node, unit.checker);
    return symbol !== undefined && has(symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Variable);
  };
  if (ts.isTypeLiteralNode(part) && part.members.length > 0 && whole.types.some(isInstance))
    return objectType(membersIn(part.members, unit), nested(scope), true);
  const text = unit.type(part, scope);
  const symbol = referredBy(part, unit.checker);
  // The web environment's dictionaries are exact.
  const isDictionary =
    symbol &&
    unit.origins.ofSymbol(symbol).kind === 'global' &&
    unit.global(text)?.isClass === false &&
    unit.survey.isData(symbol);
  return isDictionary ? opened(text, true, scope) : text;
}

/** Flow does not take `keyof T & string` apart into its keys, except in the bound of a call. */
function commonKeys(node: ts.IntersectionTypeNode, scope: Scope): string | undefined {
  const isKeys = (part: ts.TypeNode): boolean =>
    ts.isTypeOperatorNode(part) && part.operator === SyntaxKind.KeyOfKeyword;
  const parts = node.types.map(unwrapped);
  const [keys] = parts.filter(isKeys);
  const around = isMadeUp(node) ? undefined : node.parent;
  const isSet =
    around &&
    (ts.isTypeReferenceNode(around) ||
      ts.isIndexedAccessTypeNode(around) ||
      (ts.isTypeParameterDeclaration(around) && ts.isMappedTypeNode(around.parent)));
  if (!keys || !isSet) return undefined;
  const print = (part: ts.TypeNode): string => scope.unit.type(part, at(scope, 0, 'out'));
  return parts
    .filter((part) => part !== keys)
    .reduce((kept, part) => `Extract<${kept}, ${print(part)}>`, print(keys));
}

export function intersectionType(node: ts.IntersectionTypeNode, scope: Scope): string {
  const types = withoutHints(node.types, scope.unit);
  return (
    commonKeys(node, scope) ??
    flattened(node, scope) ??
    replaced(types, scope) ??
    meet(inOrder(types, scope).map((part) => partOf(part, node, scope)))
  );
}
