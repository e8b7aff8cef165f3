import ts from 'typescript';
import { hasModifier, isSynthetic, overloads, partsOf, textOf, typeOf } from './nodes.ts';
import type { Reader } from './reader.ts';
import type { SharedProperties } from './shared-properties.ts';

export interface MemberSyntax {
  name: string;
  isOptional: boolean;
  isReadonly: boolean;
  /** It overrides a property that code can assign to. */
  mustBeWritable?: boolean;
  /** It comes of a type that cannot be found. */
  isUnresolved?: boolean;
  /** A base has a member of this name. */
  overrides?: boolean;
  /** Where its doc comment is. */
  source: ts.Node | undefined;
  /** Empty unless it is a method. */
  signatures: readonly ts.SignatureDeclaration[];
  type: ts.TypeNode | undefined;
  /** What a setter takes. */
  written?: ts.TypeNode;
}

export interface Members {
  properties: MemberSyntax[];
  calls: readonly ts.SignatureDeclaration[];
  constructs: readonly ts.SignatureDeclaration[];
  indexes: { key: ts.TypeNode; value: ts.TypeNode; isReadonly: boolean }[];
  /** Properties that so many packages have that they are not listed. */
  shared?: SharedProperties;
}

const LANGUAGE_SYMBOLS =
  /^(asyncDispose|dispose|hasInstance|isConcatSpreadable|match(All)?|metadata|replace|search|species|split|toPrimitive|toStringTag|unscopables)$/;

/** Flow can name two symbols as keys. A package's own symbol, mostly a brand, gets a stand-in. */
export function keyOfSymbol(name: string): string | undefined {
  if (name === 'iterator' || name === 'asyncIterator') return `@@${name}`;
  return LANGUAGE_SYMBOLS.test(name) ? undefined : `symbol$${name}`;
}

function nameOfKey(key: ts.PropertyName, checker: ts.TypeChecker): string | undefined {
  if (ts.isPrivateIdentifier(key)) return undefined;
  if (!ts.isComputedPropertyName(key)) return key.text;
  const { expression } = key;
  if (ts.isStringLiteral(expression)) return expression.text;
  const type = isSynthetic(expression) ? undefined : checker.getTypeAtLocation(expression);
  if (type?.isStringLiteral() || type?.isNumberLiteral()) return String(type.value);
  const isSymbol =
    !type || type.flags & ts.TypeFlags.UniqueESSymbol || textOf(expression).startsWith('Symbol.');
  const last = partsOf(expression).at(-1);
  return isSymbol && last ? keyOfSymbol(last.text) : undefined;
}

const isMethod = (node: ts.Node): node is ts.MethodSignature | ts.MethodDeclaration =>
  ts.isMethodSignature(node) || ts.isMethodDeclaration(node);

export const isPrivate = (node: ts.Node): boolean =>
  hasModifier(node, ts.SyntaxKind.PrivateKeyword);

/** Whether the property with these declarations is written read-only. */
export function isFixed(nodes: readonly ts.Declaration[], { survey }: Reader): boolean {
  if (nodes.some(ts.isGetAccessor) && !nodes.some(ts.isSetAccessor)) return true;
  return nodes.some(
    (node) => hasModifier(node, ts.SyntaxKind.ReadonlyKeyword) || survey.lineage.isNarrowed(node),
  );
}

export function propertyOf(
  name: string,
  nodes: readonly ts.NamedDeclaration[],
  reader: Reader,
): MemberSyntax {
  const setter = nodes.find(ts.isSetAccessor);
  const first = nodes.find((node) => node !== setter);
  const signatures = overloads(nodes.filter(isMethod));
  const written = setter?.parameters[0]?.type;
  const type = first ? typeOf(first, reader.checker) : written;
  return {
    name,
    isOptional: nodes.some((node) => 'questionToken' in node && node.questionToken !== undefined),
    isReadonly: isFixed(nodes, reader),
    source: nodes[0],
    signatures,
    type: signatures.length > 0 ? undefined : type,
    written,
  };
}

/** The members that are written in a body. */
export function membersIn(nodes: readonly ts.NamedDeclaration[], reader: Reader): Members {
  const named = new Map<string, ts.NamedDeclaration[]>();
  for (const node of nodes) {
    if (!node.name || !ts.isPropertyName(node.name) || isPrivate(node)) continue;
    const name = nameOfKey(node.name, reader.checker);
    if (name !== undefined) named.set(name, [...(named.get(name) ?? []), node]);
  }
  return {
    properties: [...named].map(([name, group]) => propertyOf(name, group, reader)),
    calls: nodes.filter(ts.isCallSignatureDeclaration),
    constructs: nodes.filter(ts.isConstructSignatureDeclaration),
    indexes: nodes.filter(ts.isIndexSignatureDeclaration).flatMap((node) => {
      const key = node.parameters[0]?.type;
      const isReadonly = hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
      return key ? { key, value: node.type, isReadonly } : [];
    }),
  };
}
