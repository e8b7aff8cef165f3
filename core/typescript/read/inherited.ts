import ts from 'typescript';
import { isSymbolKey } from '../model/names.ts';
import { isPrivate, keyOfSymbol, propertyOf, type Members, type MemberSyntax } from './members.ts';
import { isSynthetic, syntaxOf, syntaxOfSignature } from './nodes.ts';
import type { Reader } from './reader.ts';
import { splitShared } from './shared-properties.ts';
import { has } from './symbols.ts';

// The members of a type as the checker sees it. Each keeps its written syntax where that still holds.

/** An object type repeats what it inherits up to this many properties, and refers to the rest. */
export const MAX_REPEATED = 30;

type Owner = ts.Symbol | undefined;

function isOwn(node: ts.Node | undefined, owner: Owner): boolean {
  return owner?.declarations?.some((declaration) => declaration === node?.parent) ?? false;
}

/** Whether a member's syntax holds for `owner`: it is the owner's, or no type argument changes it. */
function readsAsWritten(node: ts.Node, owner: Owner, { operations }: Reader): boolean {
  const isGeneric = (around: ts.Node): boolean =>
    ts.isMappedTypeNode(around) ||
    ('typeParameters' in around && around.typeParameters !== undefined);
  return (
    isOwn(node, owner) || !ts.findAncestor(node.parent, isGeneric) || operations.isClosed(node)
  );
}

function syntaxFor(
  signatures: readonly ts.Signature[],
  owner: Owner,
  reader: Reader,
): ts.SignatureDeclaration[] {
  return signatures.flatMap((signature) => {
    const node = signature.declaration;
    const isWritten = node && !ts.isJSDocSignature(node) && readsAsWritten(node, owner, reader);
    return isWritten ? node : (syntaxOfSignature(signature, reader.checker) ?? []);
  });
}

/** The checker has no public way to say whether a mapped type made a property read-only. */
function isMappedReadonly(symbol: ts.Symbol): boolean | undefined {
  const [READONLY, MAPPED] = [1 << 3, 1 << 18];
  const flags = (symbol as { links?: { checkFlags?: number } }).links?.checkFlags ?? 0;
  return flags & MAPPED ? (flags & READONLY) !== 0 : undefined;
}

/** The checker gives each part of a type that it cannot find the name of the whole. */
const isUnresolved = (type: ts.Type): boolean =>
  (type.flags & ts.TypeFlags.Any) !== 0 && type.aliasSymbol !== undefined;

/** A key of `Pick<T, K>` that `T` lacks, since one of its bases cannot be found, is `unknown` or `any`. */
function isMissingIn(symbol: ts.Symbol, type: ts.Type): boolean {
  const { mappedType } = (symbol as { links?: { mappedType?: ts.Type } }).links ?? {};
  const isVague = (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
  const alias = mappedType?.getSymbol()?.declarations?.[0]?.parent;
  return isVague && !!alias && ts.isTypeAliasDeclaration(alias) && alias.name.text === 'Pick';
}

function keyFor({ name }: ts.Symbol): string | undefined {
  if (/^(__)?#/.test(name)) return undefined;
  return name.startsWith('__@') ? keyOfSymbol(name.split('@')[1] ?? '') : name;
}

/** The property that has this name in Flow, where a symbol's is a stand-in. */
export function propertyNamed(name: string, type: ts.Type): ts.Symbol | undefined {
  return isSymbolKey(name)
    ? type.getProperties().find((symbol) => keyFor(symbol) === name)
    : type.getProperty(name);
}

function propertyFor(symbol: ts.Symbol, owner: Owner, reader: Reader): MemberSyntax | [] {
  const { checker } = reader;
  const name = keyFor(symbol);
  const nodes: readonly ts.NamedDeclaration[] = symbol.declarations ?? [];
  if (name === undefined || nodes.some(isPrivate) || has(symbol, ts.SymbolFlags.Prototype))
    return [];
  const [first] = nodes;
  const isMember = first && (ts.isTypeElement(first) || ts.isClassElement(first));
  const written = isMember ? propertyOf(name, nodes, reader) : undefined;
  const isOptional = has(symbol, ts.SymbolFlags.Optional);
  const isReadonly = isMappedReadonly(symbol) ?? written?.isReadonly ?? false;
  const base = { name, isOptional, isReadonly, source: first };
  if (written && nodes.every((node) => isOwn(node, owner))) return { ...written, ...base };

  const type = checker.getTypeOfSymbol(symbol);
  if (has(symbol, ts.SymbolFlags.Method) || written?.signatures.length) {
    const calls = type.getNonNullableType().getCallSignatures();
    if (calls.length > 0)
      return { ...base, signatures: syntaxFor(calls, owner, reader), type: undefined };
  }
  if (
    first &&
    written?.type &&
    !isSynthetic(written.type) &&
    readsAsWritten(first, owner, reader)
  ) {
    const plain = checker.getTypeFromTypeNode(written.type);
    const isSame =
      plain === type ||
      (isOptional && checker.getNullableType(plain, ts.TypeFlags.Undefined) === type) ||
      (nodes.length === 1 && checker.getTypeAtLocation(first) === type);
    if (isSame) return { ...written, ...base };
  }
  // What is picked from a type that cannot be found may well be optional.
  if (!first && (isUnresolved(type) || isMissingIn(symbol, type)))
    return { ...base, isOptional: true, isUnresolved: true, signatures: [], type: undefined };
  return { ...base, signatures: [], type: syntaxOf(type, checker) };
}

/** All members of a type, inherited ones too, but for the properties that `bases` give it. */
export function membersOf(
  type: ts.Type,
  reader: Reader,
  owner?: ts.Symbol,
  bases: readonly ts.Type[] = [],
): Members {
  const { checker } = reader;
  const inherited = new Set(
    bases.flatMap((base) => base.getProperties().map(({ escapedName }) => escapedName)),
  );
  const isWanted = ({ escapedName, declarations = [] }: ts.Symbol): boolean =>
    !inherited.has(escapedName) || declarations.some((node) => isOwn(node, owner));
  const hasBaseIndex = bases.some((base) => checker.getIndexInfosOfType(base).length > 0);
  const indexes = hasBaseIndex ? [] : checker.getIndexInfosOfType(type);
  const { listed, shared } = splitShared(type.getProperties().filter(isWanted), reader);
  return {
    shared,
    properties: listed.flatMap((symbol) => propertyFor(symbol, owner, reader)),
    calls: syntaxFor(type.getCallSignatures(), owner, reader),
    constructs: syntaxFor(type.getConstructSignatures(), owner, reader),
    indexes: indexes.flatMap(({ keyType, type: valueType, declaration, isReadonly }) => {
      const key = syntaxOf(keyType, checker);
      const value = isOwn(declaration, owner)
        ? declaration?.type
        : syntaxOf(isUnresolved(valueType) ? checker.getAnyType() : valueType, checker);
      return key && value ? { key, value, isReadonly } : [];
    }),
  };
}
