import ts from 'typescript';
import {
  array,
  BOOLEAN,
  byView,
  global,
  intersection,
  keyword,
  literal,
  lost,
  NULL,
  NUMBER,
  object,
  SYMBOL,
  union,
} from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { givesAlternatives, readEvaluated, readMerged, readResolved } from './evaluation.ts';
import { membersOf } from './inherited.ts';
import { keyOfSymbol, membersIn } from './members.ts';
import {
  hasModifier,
  inferredIn,
  isSynthetic,
  isTooLargeToWrite,
  itemsOf,
  unwrapped,
} from './nodes.ts';
import { readObject } from './objects.ts';
import { readAnnotation, readTypes, withVariables, type Scope } from './reader.ts';
import { readReference } from './references.ts';
import { readSignature } from './signatures.ts';
import { readTypeQuery } from './type-queries.ts';

const { SyntaxKind } = ts;

const KEYWORDS = new Map<ts.SyntaxKind, Type>([
  [SyntaxKind.AnyKeyword, keyword('any')],
  [SyntaxKind.UnknownKeyword, keyword('unknown')],
  [SyntaxKind.NeverKeyword, keyword('empty')],
  [SyntaxKind.VoidKeyword, keyword('void')],
  [SyntaxKind.UndefinedKeyword, { ...keyword('void'), isUndefined: true }],
  [SyntaxKind.NullKeyword, NULL],
  [SyntaxKind.TrueKeyword, literal(true)],
  [SyntaxKind.FalseKeyword, literal(false)],
  [SyntaxKind.StringKeyword, keyword('string')],
  [SyntaxKind.NumberKeyword, NUMBER],
  [SyntaxKind.BooleanKeyword, BOOLEAN],
  [SyntaxKind.BigIntKeyword, keyword('bigint')],
  [SyntaxKind.SymbolKeyword, SYMBOL],
  [SyntaxKind.ObjectKeyword, byView(object({ form: 'interface' }), object())],
]);

function readLiteral(node: ts.Node, sign = ''): Type {
  if (ts.isStringLiteralLike(node)) return literal(node.text);
  if (ts.isPrefixUnaryExpression(node)) return readLiteral(node.operand, '-');
  if (ts.isBigIntLiteral(node))
    return { ...literal(sign + node.text.slice(0, -1)), isBigint: true };
  if (!ts.isNumericLiteral(node)) return KEYWORDS.get(node.kind) ?? lost('it is no literal');
  const value = Number(sign + node.text);
  return Number.isFinite(value) ? literal(value) : NUMBER;
}

function readOperator({ operator, type }: ts.TypeOperatorNode, scope: Scope): Type {
  if (operator === SyntaxKind.UniqueKeyword) return SYMBOL;
  const node = unwrapped(type);
  if (operator === SyntaxKind.KeyOfKeyword) return { kind: 'keyof', type: readType(node, scope) };
  const operand = scope.reader.type(node, scope);
  return operand.kind === 'array' || operand.kind === 'tuple'
    ? { ...operand, isReadonly: true }
    : operand;
}

function readConditional(node: ts.ConditionalTypeNode, outer: Scope): Type {
  const { reader } = outer;
  if (isTooLargeToWrite(node)) return lost('its condition is too large to write out');
  const inferred = inferredIn(node.extendsType);
  const scope = withVariables(inferred, outer);
  return {
    kind: 'conditional',
    inferred,
    check: reader.type(node.checkType, outer),
    pattern: reader.type(node.extendsType, scope),
    whenTrue: reader.type(node.trueType, scope),
    whenFalse: reader.type(node.falseType, outer),
  };
}

/** `{[N in Node as N['type']]: …}`. Flow maps over keys alone, so the checker lists the properties. */
function readMappedObjects(node: ts.MappedTypeNode, scope: Scope): Type | undefined {
  const { checker, operations } = scope.reader;
  const { constraint } = node.typeParameter;
  if (!node.nameType || !constraint || isSynthetic(node) || !operations.isClosed(constraint))
    return undefined;
  const subjects = checker.getTypeFromTypeNode(constraint);
  const isObject = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Object) !== 0;
  if (!(subjects.isUnion() ? subjects.types : [subjects]).every(isObject)) return undefined;
  return readObject(membersOf(checker.getTypeFromTypeNode(node), scope.reader), scope);
}

function readMapped(node: ts.MappedTypeNode, outer: Scope): Type {
  const listed = readMappedObjects(node, outer);
  if (listed) return listed;
  const { name, constraint } = node.typeParameter;
  const scope = withVariables([name.text], outer);
  const { questionToken, readonlyToken } = node;
  return {
    kind: 'mapped',
    variable: name.text,
    keys: readAnnotation(constraint, outer),
    renamed: node.nameType && scope.reader.type(node.nameType, scope),
    value: readAnnotation(node.type, scope),
    optionality:
      questionToken && (questionToken.kind === SyntaxKind.MinusToken ? 'required' : 'optional'),
    isReadonly: readonlyToken !== undefined && readonlyToken.kind !== SyntaxKind.MinusToken,
  };
}

function readIntersection(node: ts.IntersectionTypeNode, scope: Scope): Type {
  const types = readTypes(node.types, scope);
  const parts = intersection(types);
  // Flow narrows no union that an operator gives inside an intersection, so each alternative is joined.
  const place = node.types.findIndex((part) => givesAlternatives(part, scope));
  const [alternatives, others] = [types[place], intersection(types.toSpliced(place, 1))];
  if (alternatives) return byView(parts, global('Each$', alternatives, others));
  const merged = readMerged(node, scope);
  return merged ? byView(parts, merged) : parts;
}

/** `typeof key`, for a symbol of the package's, is the stand-in that a property with that key has. */
function readIndex(node: ts.TypeNode, scope: Scope): Type {
  const { reader } = scope;
  const isQuery = ts.isTypeQueryNode(node) && !isSynthetic(node);
  const type = isQuery ? reader.checker.getTypeFromTypeNode(node) : undefined;
  const key = type && type.flags & ts.TypeFlags.UniqueESSymbol && keyOfSymbol(type.symbol.name);
  return key ? literal(key) : reader.type(node, scope);
}

function readConstructorType(node: ts.ConstructorTypeNode, scope: Scope): Type {
  const signatures = [readSignature(node, scope)];
  const isAbstract = hasModifier(node, SyntaxKind.AbstractKeyword);
  return isAbstract && scope.reader.target.abstractConstructors
    ? { kind: 'function', signatures, isAbstractConstructor: true }
    : object({ constructs: signatures });
}

function readImportType(node: ts.ImportTypeNode, scope: Scope): Type {
  if (node.isTypeOf) return readTypeQuery(node, scope);
  if (node.qualifier) return readReference(node.qualifier, node.typeArguments ?? [], scope);
  return readResolved(scope.reader.checker.getTypeFromTypeNode(node), [...scope.path], scope);
}

/** The model of a TypeScript type. */
export function readType(type: ts.TypeNode, scope: Scope): Type {
  const { reader } = scope;
  const node = unwrapped(type);
  const known = KEYWORDS.get(node.kind) ?? readEvaluated(node, scope);
  if (known) return known;
  const read = (part: ts.TypeNode): Type => reader.type(part, scope);

  if (ts.isTypeReferenceNode(node))
    return readReference(node.typeName, node.typeArguments ?? [], scope);
  if (ts.isExpressionWithTypeArguments(node))
    return readReference(node.expression, node.typeArguments ?? [], scope);
  if (ts.isLiteralTypeNode(node)) return readLiteral(node.literal);
  if (ts.isUnionTypeNode(node)) return union(node.types.map(read));
  if (ts.isIntersectionTypeNode(node)) return readIntersection(node, scope);
  if (ts.isArrayTypeNode(node)) return array(read(node.elementType));
  if (ts.isTupleTypeNode(node)) {
    const items = itemsOf(node).map(
      (item) => ({ ...item, kind: 'item', type: read(item.type) }) as const,
    );
    return { kind: 'tuple', items, isReadonly: false };
  }
  if (ts.isTypeLiteralNode(node)) return readObject(membersIn(node.members, reader), scope);
  if (ts.isFunctionTypeNode(node))
    return { kind: 'function', signatures: [readSignature(node, scope)] };
  if (ts.isConstructorTypeNode(node)) return readConstructorType(node, scope);
  if (ts.isTypeOperatorNode(node)) return readOperator(node, scope);
  if (ts.isIndexedAccessTypeNode(node))
    return {
      kind: 'indexed',
      object: read(node.objectType),
      index: readIndex(node.indexType, scope),
    };
  if (ts.isConditionalTypeNode(node)) return readConditional(node, scope);
  if (ts.isInferTypeNode(node)) {
    const { name, constraint } = node.typeParameter;
    return { kind: 'infer', name: name.text, bound: constraint && read(constraint) };
  }
  if (ts.isMappedTypeNode(node)) return readMapped(node, scope);
  if (ts.isTemplateLiteralTypeNode(node)) {
    const { head, templateSpans: spans } = node;
    const texts = [head.text, ...spans.map((span) => span.literal.text)];
    return { kind: 'template', texts, types: spans.map((span) => read(span.type)) };
  }
  if (ts.isTypeQueryNode(node)) return readTypeQuery(node, scope);
  if (ts.isImportTypeNode(node)) return readImportType(node, scope);
  if (ts.isThisTypeNode(node)) return scope.self ?? { kind: 'this' };
  if (ts.isTypePredicateNode(node)) return BOOLEAN;
  return lost(`Flow has no ${SyntaxKind[node.kind]}`);
}
