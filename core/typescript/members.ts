import ts from 'typescript';
import type { Unit } from './scope.ts';
import { overloads, typeOf } from './signatures.ts';
import { has, hasModifier, isMadeUp, syntaxOf, syntaxOfSignature } from './symbols.ts';

export interface Property {
  name: string;
  isOptional: boolean;
  isReadonly: boolean;
  /** Where its doc comment is. */
  source: ts.Node | undefined;
  /** Empty unless it is a method. */
  signatures: readonly ts.SignatureDeclaration[];
  type: ts.TypeNode | undefined;
  /** What a setter takes. */
  written?: ts.TypeNode;
}

export interface Members {
  properties: Property[];
  calls: readonly ts.SignatureDeclaration[];
  constructs: readonly ts.SignatureDeclaration[];
  indexes: { key: ts.TypeNode; value: ts.TypeNode; isReadonly: boolean }[];
}

const WELL_KNOWN = /^(?:__@)?(iterator|asyncIterator)(?:@\d+)?$/;

/** Undefined for a key that Flow cannot name, such as most symbols. */
function nameOfKey(key: ts.PropertyName, { checker }: Unit): string | undefined {
  if (ts.isPrivateIdentifier(key)) return undefined;
  if (!ts.isComputedPropertyName(key)) return key.text;
  const { expression } = key;
  if (ts.isPropertyAccessExpression(expression) && WELL_KNOWN.test(expression.name.text))
    return `@@${expression.name.text}`;
  if (isMadeUp(expression)) return ts.isStringLiteral(expression) ? expression.text : undefined;
  const type = checker.getTypeAtLocation(expression);
  return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
}

const isMethod = (node: ts.Node): node is ts.MethodSignature | ts.MethodDeclaration =>
  ts.isMethodSignature(node) || ts.isMethodDeclaration(node);

const isHidden = (node: ts.Node): boolean => hasModifier(node, ts.SyntaxKind.PrivateKeyword);

function propertyOf(name: string, nodes: readonly ts.NamedDeclaration[], unit: Unit): Property {
  const setter = nodes.find(ts.isSetAccessor);
  const first = nodes.find((node) => node !== setter);
  const signatures = overloads(nodes.filter(isMethod));
  const written = setter?.parameters[0]?.type;
  const isFixed = (node: ts.NamedDeclaration): boolean =>
    hasModifier(node, ts.SyntaxKind.ReadonlyKeyword) ||
    (ts.isGetAccessor(node) && !setter) ||
    unit.survey.isNarrowed(node);
  return {
    name,
    isOptional: nodes.some((node) => 'questionToken' in node && node.questionToken !== undefined),
    isReadonly: nodes.some(isFixed),
    source: nodes[0],
    signatures,
    type: signatures.length > 0 ? undefined : first ? typeOf(first, unit) : written,
    written,
  };
}

/** The members that are written in a body. */
export function membersIn(nodes: readonly ts.NamedDeclaration[], unit: Unit): Members {
  const named = new Map<string, ts.NamedDeclaration[]>();
  for (const node of nodes) {
    const name =
      node.name && ts.isPropertyName(node.name) && !isHidden(node)
        ? nameOfKey(node.name, unit)
        : undefined;
    if (name !== undefined) named.set(name, [...(named.get(name) ?? []), node]);
  }
  return {
    properties: [...named].map(([name, group]) => propertyOf(name, group, unit)),
    calls: nodes.filter(ts.isCallSignatureDeclaration),
    constructs: nodes.filter(ts.isConstructSignatureDeclaration),
    indexes: nodes.filter(ts.isIndexSignatureDeclaration).flatMap((node) => {
      const key = node.parameters[0]?.type;
      return key
        ? [{ key, value: node.type, isReadonly: hasModifier(node, ts.SyntaxKind.ReadonlyKeyword) }]
        : [];
    }),
  };
}

/** Whether a member's own syntax holds for `owner`: it is the owner's, or no type argument changes it. */
function readsAsWritten(node: ts.Node, owner: ts.Symbol | undefined, unit: Unit): boolean {
  if (owner?.declarations?.some((declaration) => declaration === node.parent)) return true;
  return (
    !ts.findAncestor(
      node.parent,
      (around) => 'typeParameters' in around && around.typeParameters !== undefined,
    ) || unit.survey.isClosed(node)
  );
}

function syntaxFor(
  signatures: readonly ts.Signature[],
  owner: ts.Symbol | undefined,
  unit: Unit,
): ts.SignatureDeclaration[] {
  return signatures.flatMap((signature) => {
    const node = signature.declaration;
    const isWritten = node && !ts.isJSDocSignature(node) && readsAsWritten(node, owner, unit);
    return isWritten ? [node] : syntaxOfSignature(signature, unit.checker);
  });
}

function propertyFor(symbol: ts.Symbol, owner: ts.Symbol | undefined, unit: Unit): Property[] {
  const { checker } = unit;
  const known = symbol.name.startsWith('__@') ? WELL_KNOWN.exec(symbol.name)?.[1] : undefined;
  const nodes: readonly ts.NamedDeclaration[] = symbol.declarations ?? [];
  if (
    (/^(__@|#|__#)/.test(symbol.name) && !known) ||
    nodes.some(isHidden) ||
    has(symbol, ts.SymbolFlags.Prototype)
  )
    return [];
  const name = known ? `@@${known}` : symbol.name;
  const isOptional = has(symbol, ts.SymbolFlags.Optional);
  const [first] = nodes;
  const isMember = first && (ts.isTypeElement(first) || ts.isClassElement(first));
  const written = isMember ? { ...propertyOf(name, nodes, unit), isOptional } : undefined;
  const isOwn = nodes.every((node) =>
    owner?.declarations?.some((declaration) => declaration === node.parent),
  );
  if (written && isOwn) return [written];

  const type = checker.getTypeOfSymbol(symbol);
  const base = { name, isOptional, isReadonly: written?.isReadonly ?? false, source: first };
  if (has(symbol, ts.SymbolFlags.Method) || written?.signatures.length) {
    const signatures = syntaxFor(type.getNonNullableType().getCallSignatures(), owner, unit);
    if (signatures.length > 0) return [{ ...base, signatures, type: undefined }];
  }
  if (written?.type && first && !isMadeUp(written.type) && readsAsWritten(first, owner, unit)) {
    const plain = checker.getTypeFromTypeNode(written.type);
    const isSame =
      plain === type ||
      (isOptional && checker.getNullableType(plain, ts.TypeFlags.Undefined) === type);
    if (isSame || (nodes.length === 1 && checker.getTypeAtLocation(first) === type))
      return [written];
  }
  return [{ ...base, signatures: [], type: syntaxOf(type, checker) }];
}

/** All members of a type, inherited ones too, but for the properties that `bases` give it. */
export function membersOf(
  type: ts.Type,
  unit: Unit,
  owner?: ts.Symbol,
  bases: readonly ts.Type[] = [],
): Members {
  const { checker } = unit;
  const isOwn = (node: ts.Node | undefined): boolean =>
    owner?.declarations?.some((declaration) => declaration === node?.parent) ?? false;
  const inherited = new Set(
    bases.flatMap((base) => base.getProperties().map(({ escapedName }) => escapedName)),
  );
  const properties = type
    .getProperties()
    .filter((symbol) => !inherited.has(symbol.escapedName) || symbol.declarations?.some(isOwn));
  const hasBaseIndex = bases.some((base) => checker.getIndexInfosOfType(base).length > 0);
  return {
    properties: properties.flatMap((symbol) => propertyFor(symbol, owner, unit)),
    calls: syntaxFor(type.getCallSignatures(), owner, unit),
    constructs: syntaxFor(type.getConstructSignatures(), owner, unit),
    indexes: (hasBaseIndex ? [] : checker.getIndexInfosOfType(type)).flatMap((info) => {
      const key = syntaxOf(info.keyType, checker);
      const value =
        info.declaration && isOwn(info.declaration)
          ? info.declaration.type
          : syntaxOf(info.type, checker);
      return key && value ? [{ key, value, isReadonly: info.isReadonly }] : [];
    }),
  };
}
