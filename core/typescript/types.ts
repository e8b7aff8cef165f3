import ts from 'typescript';
import { membersIn, membersOf } from './members.ts';
import { objectType, withoutConstructs } from './objects.ts';
import { conditional, mapped, template, tuple } from './operators.ts';
import { typeReference, valueReference } from './references.ts';
import { at, lose, placed, scopeOf, type Scope } from './scope.ts';
import { asArrow, asMethod, parameterName, signature } from './signatures.ts';
import { asIdentifier, grouped, intersection, quoted, union } from './spelling.ts';
import { has, syntaxOf, unwrapped } from './symbols.ts';

const { SyntaxKind } = ts;

const KEYWORDS = new Map([
  [SyntaxKind.AnyKeyword, 'any'],
  [SyntaxKind.UnknownKeyword, 'unknown'],
  [SyntaxKind.NeverKeyword, 'empty'],
  [SyntaxKind.VoidKeyword, 'void'],
  [SyntaxKind.UndefinedKeyword, 'void'],
  [SyntaxKind.NullKeyword, 'null'],
  [SyntaxKind.TrueKeyword, 'true'],
  [SyntaxKind.FalseKeyword, 'false'],
  [SyntaxKind.StringKeyword, 'string'],
  [SyntaxKind.NumberKeyword, 'number'],
  [SyntaxKind.BooleanKeyword, 'boolean'],
  [SyntaxKind.BigIntKeyword, 'bigint'],
  [SyntaxKind.SymbolKeyword, 'symbol'],
]);

/** A union of more literals than this costs Flow more than it tells. */
const MOST_ALTERNATIVES = 1000;

function literalOf(node: ts.Node): string {
  if (ts.isStringLiteralLike(node)) return quoted(node.text);
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) return node.text;
  if (ts.isPrefixUnaryExpression(node)) return `-${literalOf(node.operand)}`;
  return KEYWORDS.get(node.kind) ?? 'any';
}

const EMPTY = /^(\{\.\.\.\}|NonNullable<unknown>)$/;

/** `string & {}` only steers completion, and `T & {}` only rules out null. */
function meet(types: readonly string[]): string {
  const telling = types.filter((type) => !EMPTY.test(type));
  return intersection(telling.length > 0 ? telling : types);
}

function isAnonymous(type: ts.Type, { unit }: Scope): boolean {
  if (!(type.flags & ts.TypeFlags.Object) || unit.checker.isArrayLikeType(type)) return false;
  const symbol = type.getSymbol();
  return !symbol || has(symbol, ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral);
}

/** Prints what the checker makes of a type. With `isBody`, as the right side of its own alias. */
export function resolved(type: ts.Type, wish: string, scope: Scope, isBody = false): string {
  const { unit, view, isSketch } = scope;
  const isNamed = !isBody && type.aliasSymbol !== undefined && !type.aliasTypeArguments;
  if (
    !isNamed &&
    type.isUnionOrIntersection() &&
    !(type.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLiteral))
  ) {
    if (type.types.length > MOST_ALTERNATIVES && type.types.every((part) => part.isStringLiteral()))
      return 'string';
    const parts = type.types.map((part) => resolved(part, wish, scope));
    if (type.isIntersection()) return meet(parts);
    const isBoolean = parts.includes('true') && parts.includes('false');
    return union(
      parts.map((part) => (isBoolean && /^(true|false)$/.test(part) ? 'boolean' : part)),
    );
  }
  if (!isNamed && isAnonymous(type, scope)) {
    const isSmall =
      type.getProperties().length === 0 &&
      type.getCallSignatures().length === 0 &&
      !type.getStringIndexType()?.isUnion() &&
      !(type.getStringIndexType() ?? type.getNumberIndexType())?.getSymbol();
    if (isBody || isSmall) return objectType(membersOf(type, unit), scope);
    // A name ends recursion, and keeps the output from repeating itself.
    return unit.ledger.name(
      type,
      `resolved ${view}`,
      view === 'in' ? `${wish}$In` : wish,
      (name) => {
        const inner = { ...scopeOf(unit, scope.where, view), isSketch };
        return `declare type ${name} = ${objectType(membersOf(type, unit), inner)};`;
      },
    );
  }
  const node = syntaxOf(type, unit.checker, !isNamed && type.aliasSymbol !== undefined);
  return node ? unit.type(node, scope) : lose(scope, 'TypeScript cannot print this type');
}

/** Prints the right side of an alias. */
export function aliasBody(node: ts.TypeNode, name: string, scope: Scope): string {
  return evaluated(node, scope, name) ?? scope.unit.type(node, scope);
}

function evaluated(node: ts.TypeNode, scope: Scope, alias?: string): string | undefined {
  const { checker, survey } = scope.unit;
  if (!survey.isComputed(node) || !survey.isClosed(node)) return undefined;
  const type = checker.getTypeFromTypeNode(node);
  const plain = unwrapped(node);
  // Where a part cannot be found, the syntax still says which.
  if (
    type.flags & ts.TypeFlags.Any ||
    (type.flags & ts.TypeFlags.TemplateLiteral && ts.isTemplateLiteralTypeNode(plain))
  )
    return undefined;
  const names = [...plain.getText().matchAll(/\b[A-Z]\w*/g)].slice(0, 2).map(([name]) => name);
  return resolved(
    type,
    alias ? `${alias}$` : asIdentifier(`${names.join('$') || 'Object'}$`),
    scope,
    alias !== undefined,
  );
}

function arrayOf(element: ts.TypeNode, isReadonly: boolean, scope: Scope): string {
  return isReadonly || scope.view === 'in'
    ? `ReadonlyArray<${scope.unit.type(element, scope)}>`
    : `Array<${scope.unit.type(element, at(scope, 0))}>`;
}

function operator(node: ts.TypeOperatorNode, scope: Scope): string {
  if (node.operator === SyntaxKind.UniqueKeyword) return 'symbol';
  const operand = unwrapped(node.type);
  if (node.operator === SyntaxKind.KeyOfKeyword) {
    const type = scope.unit.type(operand, at(scope, undefined, 'out'));
    return type === 'any' ? 'string | number | symbol' : `keyof ${grouped(type)}`;
  }
  if (ts.isArrayTypeNode(operand)) return arrayOf(operand.elementType, true, scope);
  return ts.isTupleTypeNode(operand)
    ? tuple(operand, true, scope)
    : scope.unit.type(operand, scope);
}

/** The Flow type for a TypeScript type. */
export function printType(type: ts.TypeNode, scope: Scope): string {
  const { unit } = scope;
  const node = unwrapped(type);
  const known = KEYWORDS.get(node.kind) ?? evaluated(node, scope);
  if (known !== undefined) return known;
  const each = (nodes: readonly ts.TypeNode[]): string[] =>
    nodes.map((part) => unit.type(part, scope));

  if (ts.isTypeReferenceNode(node))
    return typeReference(node.typeName, node.typeArguments ?? [], scope);
  if (ts.isExpressionWithTypeArguments(node))
    return typeReference(node.expression, node.typeArguments ?? [], scope);
  if (ts.isLiteralTypeNode(node)) return literalOf(node.literal);
  if (ts.isUnionTypeNode(node)) return union(each(node.types));
  if (ts.isIntersectionTypeNode(node)) return meet(each(node.types));
  if (ts.isArrayTypeNode(node)) return arrayOf(node.elementType, false, scope);
  if (ts.isTupleTypeNode(node)) return tuple(node, false, scope);
  if (ts.isTypeLiteralNode(node)) return objectType(membersIn(node.members, unit), scope);
  if (ts.isFunctionTypeNode(node)) return asArrow(signature(node, scope));
  if (ts.isConstructorTypeNode(node)) {
    return unit.target.typescriptSyntax
      ? `interface {new ${asMethod(signature(node, scope))}}`
      : withoutConstructs(scope);
  }
  if (ts.isTypeOperatorNode(node)) return operator(node, scope);
  if (ts.isIndexedAccessTypeNode(node)) {
    const inner = at(scope, undefined, 'out');
    const object = unit.type(node.objectType, inner);
    return object === 'any' ? object : `${grouped(object)}[${unit.type(node.indexType, inner)}]`;
  }
  if (ts.isConditionalTypeNode(node)) return conditional(node, scope);
  if (ts.isInferTypeNode(node)) {
    const { name, constraint } = node.typeParameter;
    const bound = constraint ? ` extends ${grouped(unit.type(constraint, scope))}` : '';
    return `infer ${parameterName(name.text, unit)}${bound}`;
  }
  if (ts.isMappedTypeNode(node)) return mapped(node, scope);
  if (ts.isTemplateLiteralTypeNode(node)) return template(node, scope);
  if (ts.isTypeQueryNode(node)) return valueReference(node, scope);
  if (ts.isImportTypeNode(node)) {
    if (node.isTypeOf) return valueReference(node, scope);
    if (node.qualifier) return typeReference(node.qualifier, node.typeArguments ?? [], scope);
    return resolved(unit.checker.getTypeFromTypeNode(node), 'Imported', scope);
  }
  if (ts.isThisTypeNode(node)) return scope.self === 'this' ? placed('this', 1, scope) : scope.self;
  if (ts.isTypePredicateNode(node)) return 'boolean';
  if (node.kind === SyntaxKind.ObjectKeyword) return scope.view === 'in' ? 'interface {}' : '{...}';
  return lose(scope, `Flow has no ${SyntaxKind[node.kind]}`);
}
