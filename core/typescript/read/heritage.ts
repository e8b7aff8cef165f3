import ts from 'typescript';
import { ANY, lost, reference, union } from '../model/build.ts';
import type { ObjectType, Type } from '../model/nodes.ts';
import { membersOf, propertyNamed } from './inherited.ts';
import { isMadeBase, readMadeClass } from './made-bases.ts';
import { isFixed, type Members, type MemberSyntax } from './members.ts';
import { openIndex, readObject } from './objects.ts';
import { findProvided, importId } from './provided.ts';
import { readTypes, type Reader, type Scope } from './reader.ts';
import { referTo } from './references.ts';
import { basesOf, has, symbolAt } from './symbols.ts';

/** A base that Flow can extend. The members of any other are repeated in the heir. */
export interface Base {
  reference: Type;
  type: ts.Type;
  statics: ts.Type | undefined;
  isClass: boolean;
}

const { SymbolFlags } = ts;

export const isUnknown = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

/** Flow holds the attributes of a class's element against the first interface of a union alone. */
function readProps(node: ts.TypeNode, scope: Scope): Type {
  const { reader } = scope;
  const isClosed = reader.operations.isClosed(node);
  const type = isClosed ? reader.checker.getTypeFromTypeNode(node) : undefined;
  if (!type?.isUnion()) return reader.type(node, scope);
  return union(
    type.types.map((part) => ({
      ...readObject({ ...membersOf(part, reader), indexes: [] }, scope),
      staysObject: true,
    })),
  );
}

function readComponentBase(props: ts.TypeNode | undefined, scope: Scope): Type {
  const wanted = { module: 'react', exported: '*', isValue: true, path: ['React$'] };
  const types = [props ? readProps(props, scope) : ANY, ANY];
  return { ...reference(importId(wanted, scope.reader), types), member: 'Component' };
}

function readBase(
  node: ts.ExpressionWithTypeArguments,
  isForClass: boolean,
  scope: Scope,
): Type | undefined {
  const { checker, origins, survey } = scope.reader;
  const nodes = node.typeArguments ?? [];
  const symbol = symbolAt(node.expression, checker);
  const origin = origins.ofName(node.expression, symbol);
  if (origin.kind === 'react' && /^(Pure)?Component$/.test(origin.name) && isForClass)
    return readComponentBase(nodes[0], scope);
  const known = findProvided(origin, symbol, nodes, scope);
  if (known) return known.isClass ? known.type : undefined;
  if (!symbol || origin.kind === 'global' || origin.kind === 'react') return undefined;
  const isExtensible =
    survey.isClass(symbol) ||
    (!isForClass &&
      origin.kind !== 'node' &&
      has(symbol, SymbolFlags.Interface) &&
      !survey.isData(symbol) &&
      checker.getDeclaredTypeOfSymbol(symbol).getConstructSignatures().length === 0);
  return isExtensible ? referTo(symbol, readTypes(nodes, scope), scope) : undefined;
}

function readMadeBase(node: ts.ExpressionWithTypeArguments, scope: Scope): Base | [] {
  const { checker, table } = scope.reader;
  const made = readMadeClass(node, scope);
  if (!made) return [];
  const { reference: base, instance, symbol } = made;
  if (base.kind === 'reference') table.bases.add(base.id);
  return {
    reference: base,
    type: instance,
    statics: checker.getTypeOfSymbol(symbol),
    isClass: true,
  };
}

export function readBases(
  nodes: readonly ts.ExpressionWithTypeArguments[],
  isForClass: boolean,
  scope: Scope,
): Base[] {
  const { checker } = scope.reader;
  return nodes.flatMap((node) => {
    if (isForClass && isMadeBase(node, scope.reader)) return readMadeBase(node, scope);
    const base = readBase(node, isForClass, scope);
    if (!base) return [];
    if (base.kind === 'reference') scope.reader.table.bases.add(base.id);
    const symbol = symbolAt(node.expression, checker);
    const isImplemented =
      (node.parent as ts.HeritageClause).token === ts.SyntaxKind.ImplementsKeyword;
    const value = isImplemented && symbol ? checker.getTypeOfSymbol(symbol) : undefined;
    return {
      reference: base,
      type: checker.getTypeAtLocation(node),
      statics: isForClass ? (value ?? checker.getTypeAtLocation(node.expression)) : undefined,
      isClass: !symbol || has(symbol, SymbolFlags.Value),
    };
  });
}

/** Flow's `Error` has members that TypeScript's lacks. */
function isOfFlowsError(name: string, type: ts.Type): boolean {
  return (
    /^(description|number|fileName|lineNumber|columnNumber|toString)$/.test(name) &&
    ['message', 'stack'].every((key) => type.getProperty(key))
  );
}

/** Whether this type or one that it extends lets code assign to the property. */
function isWritable(name: string, type: ts.Type, reader: Reader): boolean {
  if (isOfFlowsError(name, type)) return true;
  const symbol = propertyNamed(name, type);
  if (!symbol) return false;
  const nodes = symbol.declarations ?? [];
  const isMethod = has(symbol, SymbolFlags.Method) && !has(symbol, SymbolFlags.Optional);
  // Flow's own declaration of the platform may be writable where TypeScript's is not.
  const isForeign = nodes.some((node) => reader.origins.isPlatform(node.getSourceFile()));
  if (!isMethod && (isForeign || !isFixed(nodes, reader))) return true;
  const owner = type.getSymbol();
  const bases = owner ? basesOf(owner) : [];
  return bases.some((base) => isWritable(name, reader.checker.getTypeAtLocation(base), reader));
}

/** Notes which members override one of `inherited`. Flow lets no heir make a property read-only. */
export function markOverrides(
  members: Members,
  inherited: readonly ts.Type[],
  reader: Reader,
): Members {
  const mark = (member: MemberSyntax): MemberSyntax => {
    const { name } = member;
    const overrides = inherited.some(
      (type) => isUnknown(type) || propertyNamed(name, type) || isOfFlowsError(name, type),
    );
    const mustBeWritable = overrides && inherited.some((type) => isWritable(name, type, reader));
    return {
      ...member,
      overrides,
      mustBeWritable,
      isReadonly: member.isReadonly && !mustBeWritable,
    };
  };
  return { ...members, properties: members.properties.map(mark) };
}

/** The indexer for a type that has more bases which cannot be found than it keeps. */
export function withUnknownBases(
  body: ObjectType,
  symbol: ts.Symbol,
  kept: readonly ts.Type[],
  { checker }: Reader,
): ObjectType {
  const unknown = basesOf(symbol).filter((node) => isUnknown(checker.getTypeAtLocation(node)));
  if (unknown.length <= kept.filter(isUnknown).length) return body;
  const cause = `its base ${unknown[0]?.expression.getText()} cannot be found`;
  return { ...body, indexes: [openIndex(lost(cause))] };
}

/** The members of a class or an interface that `bases` do not give it. */
export function readInstance(symbol: ts.Symbol, bases: readonly Base[], scope: Scope): ObjectType {
  const { reader } = scope;
  const types = bases.map(({ type }) => type);
  const all = membersOf(reader.checker.getDeclaredTypeOfSymbol(symbol), reader, symbol, types);
  const body = readObject(markOverrides(all, types, reader), scope, 'body');
  return withUnknownBases(body, symbol, types, reader);
}
