import ts from 'typescript';
import { membersIn } from '../read/members.ts';
import { hasModifier, mentions, unwrapped } from '../read/nodes.ts';
import { constraintOf, has } from '../read/symbols.ts';
import { evaluated, resolved } from './evaluation.ts';
import { objectType, withoutConstructs } from './objects.ts';
import { conditional } from './conditions.ts';
import { intersectionType } from './intersections.ts';
import { mapped, template } from './operators.ts';
import { typeReference } from './references.ts';
import { at, lose, nested, placed, type Scope } from './scope.ts';
import { functionType, methodForms } from './signatures.ts';
import { grouped, intersection, keyOf, quoted, union } from './spelling.ts';
import { tuple } from './tuples.ts';
import { parameterName } from './type-parameters.ts';
import { typeQuery } from './type-queries.ts';
import { unionType } from './unions.ts';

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

function literalOf(node: ts.Node): string {
  if (ts.isStringLiteralLike(node)) return quoted(node.text);
  if (ts.isNumericLiteral(node) && !Number.isFinite(Number(node.text))) return 'number';
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) return node.text;
  if (ts.isPrefixUnaryExpression(node)) return literalOf(node.operand).replace(/^(?=\d)/, '-');
  return KEYWORDS.get(node.kind) ?? 'any';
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
    // Wherever `keyof` stands, Flow takes its operand for an output.
    const inner: Scope = {
      ...scope,
      view: 'out',
      position: scope.position === undefined ? undefined : 1,
    };
    const keysOf = (part: ts.TypeNode): string => {
      const type = scope.unit.type(part, inner);
      return type === 'any' ? 'string | number | symbol' : `keyof ${grouped(type)}`;
    };
    // Of an intersection, Flow may look at one part alone.
    return ts.isIntersectionTypeNode(operand) ? union(operand.types.map(keysOf)) : keysOf(operand);
  }
  if (ts.isArrayTypeNode(operand)) return arrayOf(operand.elementType, true, scope);
  return ts.isTupleTypeNode(operand)
    ? tuple(operand, true, scope)
    : scope.unit.type(operand, scope);
}

/** What lets Flow look up a key that the argument for a type parameter may not have. */
function knownShape(
  object: ts.TypeNode,
  { literal }: ts.LiteralTypeNode,
  scope: Scope,
): string | undefined {
  if (!ts.isStringLiteral(literal)) return undefined;
  const property = constraintOf(object, scope.unit.checker)?.getProperty(literal.text);
  const holding = (type: string): string => `interface {readonly ${keyOf(literal.text)}: ${type}}`;
  if (scope.proven.some((name) => mentions(object, name))) return holding('any');
  return property && has(property, ts.SymbolFlags.Optional) ? holding('unknown') : undefined;
}

function indexed({ objectType, indexType }: ts.IndexedAccessTypeNode, scope: Scope): string {
  const inner = at(scope, undefined, 'out');
  const object = scope.unit.type(
    objectType,
    scope.unit.operations.isClosed(objectType) ? { ...inner, view: scope.view } : inner,
  );
  if (object === 'any') return object;
  const known = ts.isLiteralTypeNode(indexType) && knownShape(objectType, indexType, scope);
  const subject = known ? intersection([object, known]) : object;
  return `${grouped(subject)}[${scope.unit.type(indexType, inner)}]`;
}

/** The Flow type for a TypeScript type. */
export function printType(type: ts.TypeNode, scope: Scope): string {
  const { unit } = scope;
  const node = unwrapped(type);
  const known = KEYWORDS.get(node.kind) ?? evaluated(node, scope);
  if (known !== undefined) return known;

  if (ts.isTypeReferenceNode(node))
    return typeReference(node.typeName, node.typeArguments ?? [], scope);
  if (ts.isExpressionWithTypeArguments(node))
    return typeReference(node.expression, node.typeArguments ?? [], scope);
  if (ts.isLiteralTypeNode(node)) return literalOf(node.literal);
  if (ts.isUnionTypeNode(node)) return unionType(node, scope);
  if (ts.isIntersectionTypeNode(node)) return intersectionType(node, scope);
  if (ts.isArrayTypeNode(node)) return arrayOf(node.elementType, false, scope);
  if (ts.isTupleTypeNode(node)) return tuple(node, false, scope);
  if (ts.isTypeLiteralNode(node)) return objectType(membersIn(node.members, unit), nested(scope));
  if (ts.isFunctionTypeNode(node)) return functionType([node], scope);
  if (ts.isConstructorTypeNode(node)) {
    if (!unit.target.typescriptSyntax) return withoutConstructs(scope);
    return hasModifier(node, SyntaxKind.AbstractKeyword) && unit.target.abstractConstructors
      ? `abstract new ${functionType([node], scope)}`
      : `interface {new ${methodForms(node, scope).join(', new ')}}`;
  }
  if (ts.isTypeOperatorNode(node)) return operator(node, scope);
  if (ts.isIndexedAccessTypeNode(node)) return indexed(node, scope);
  if (ts.isConditionalTypeNode(node)) return conditional(node, scope);
  if (ts.isInferTypeNode(node)) {
    const { name, constraint } = node.typeParameter;
    const bound = constraint ? ` extends ${grouped(unit.type(constraint, scope))}` : '';
    return `infer ${parameterName(name.text, unit)}${bound}`;
  }
  if (ts.isMappedTypeNode(node)) return mapped(node, nested(scope));
  if (ts.isTemplateLiteralTypeNode(node)) return template(node, scope);
  if (ts.isTypeQueryNode(node)) return typeQuery(node, scope);
  if (ts.isImportTypeNode(node)) {
    if (node.isTypeOf) return typeQuery(node, scope);
    if (node.qualifier) return typeReference(node.qualifier, node.typeArguments ?? [], scope);
    return resolved(unit.checker.getTypeFromTypeNode(node), 'Imported', scope);
  }
  if (ts.isThisTypeNode(node)) return scope.self === 'this' ? placed('this', 1, scope) : scope.self;
  if (ts.isTypePredicateNode(node)) return 'boolean';
  if (node.kind === SyntaxKind.ObjectKeyword) return scope.view === 'in' ? 'interface {}' : '{...}';
  return lose(scope, `Flow has no ${SyntaxKind[node.kind]}`);
}
