import ts from 'typescript';
import { BOOLEAN, intersection, lost, reference, STRING, union, VOID } from '../model/build.ts';
import { isReactType } from '../model/language.ts';
import type { Type } from '../model/nodes.ts';
import { membersOf } from './inherited.ts';
import {
  inferredIn,
  isSynthetic,
  isTooLargeToWrite,
  referredName,
  someNode,
  syntaxOf,
  unwrapped,
} from './nodes.ts';
import { readObject } from './objects.ts';
import { outlinesOfType } from './outlines.ts';
import type { Reader, Scope } from './reader.ts';
import { countListed } from './shared-properties.ts';
import { basesOf, has, referredBy } from './symbols.ts';

// Flow's type operators differ from TypeScript's in many corners, so the checker works out all it can.

/** A union of more literals than this costs Flow more than it tells. */
const MAX_ALTERNATIVES = 1000;
/** A generic object has no name to share, so it is written out in place only up to this size. */
const MAX_IN_PLACE = 80;

/** A larger union is not written again only to make it read-only. */
const MAX_COPIED = 8;

export const TOO_LARGE = 'it is past the budget for one package';

function isAnonymous(type: ts.Type, { checker }: Reader): boolean {
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  const symbol = type.getSymbol();
  const isUnnamed =
    !symbol || has(symbol, ts.SymbolFlags.TypeLiteral | ts.SymbolFlags.ObjectLiteral);
  return isUnnamed && !checker.isArrayLikeType(type);
}

export const REACT_OPERATORS =
  /^(ComponentProps(With(out)?Ref)?|CustomComponentPropsWithRef|PropsWith(out)?Ref|(Element|Component)Ref|JSX\.LibraryManagedAttributes)$/;

/** Whether this is a type of React's whose name says more in Flow than its result would. */
function isKeptReactName(symbol: ts.Symbol | undefined, { origins }: Reader): boolean {
  const origin = symbol && origins.ofSymbol(symbol);
  return origin?.kind === 'react' && isReactType(origin.name) && !REACT_OPERATORS.test(origin.name);
}

function isOfReactNode(type: ts.Type, { origins }: Reader): boolean {
  if (type.isIntersection()) return !type.types.every(({ flags }) => flags & ts.TypeFlags.Object);
  const symbol = type.getSymbol();
  if (!symbol) return true;
  return /^(Iterable|Promise)$/.test(symbol.name) || origins.ofSymbol(symbol).kind === 'react';
}

function readJoined(type: ts.UnionOrIntersectionType, path: string[], scope: Scope): Type {
  const { types } = type;
  if (type.isUnion() && types.some((part) => part.getSymbol()?.name === 'ReactPortal')) {
    // A render prop or an object of props may stand beside what React can show.
    const others = types.filter((part) => !isOfReactNode(part, scope.reader));
    return union([
      { kind: 'global', name: 'ReactNode', library: 'react', arguments: [] },
      ...others.map((part) => readResolved(part, path, scope)),
    ]);
  }
  if (types.length > MAX_ALTERNATIVES && types.every((part) => part.isStringLiteral()))
    return lost(`it has more than ${MAX_ALTERNATIVES} alternatives`, STRING);
  const isFlag = (part: ts.Type): boolean => (part.flags & ts.TypeFlags.BooleanLiteral) !== 0;
  const isBoolean = types.filter(isFlag).length > 1;
  const parts = types.map((part) =>
    isBoolean && isFlag(part) ? BOOLEAN : readResolved(part, path, scope),
  );
  return type.isIntersection() ? intersection(parts) : union(parts);
}

/** An empty object, or a dictionary of primitives. */
function isTrivial(type: ts.Type): boolean {
  const value = type.getStringIndexType() ?? type.getNumberIndexType();
  const hasMembers = type.getProperties().length + type.getCallSignatures().length > 0;
  return !hasMembers && !value?.isUnion() && !value?.getSymbol();
}

/** A declaration for an object type, which ends recursion and keeps the output from repeating itself. */
export function declareObject(type: ts.Type, path: readonly string[], outer: Scope): Type {
  const { reader, isSketch } = outer;
  const id = reader.table.idOf(type, 'object', (own, isPastBudget) => ({
    kind: 'alias',
    id: own,
    path,
    origin: 'synthetic',
    typeParameters: [],
    hasInputView: true,
    type: isPastBudget
      ? lost(TOO_LARGE)
      : readObject(membersOf(type, reader), { reader, path, variables: new Map(), isSketch }),
  }));
  return { ...reference(id), outlines: outlinesOfType(type, reader) };
}

/** What the checker makes of a type. With `isBody`, as the right side of its own alias. */
export function readResolved(type: ts.Type, path: string[], scope: Scope, isBody = false): Type {
  const { reader } = scope;
  const { aliasSymbol: alias, aliasTypeArguments } = type;
  const keepsName =
    !isBody &&
    alias !== undefined &&
    (!aliasTypeArguments || !reader.operations.isOperator(alias) || isKeptReactName(alias, reader));
  const isKeyword = type.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLiteral);
  if (!keepsName && type.isUnionOrIntersection() && !isKeyword)
    return readJoined(type, path, scope);
  if (!keepsName && isAnonymous(type, reader)) {
    return isBody || isTrivial(type)
      ? readObject(membersOf(type, reader), scope)
      : declareObject(type, path, scope);
  }
  const node = syntaxOf(type, reader.checker, !keepsName && alias !== undefined);
  return node ? reader.type(node, scope) : lost('TypeScript cannot print this type');
}

/** A computed object whose keys are known although its values depend on type parameters. */
function readKnownKeys(type: ts.Type, scope: Scope, isBody: boolean): Type | undefined {
  const { reader } = scope;
  if (!isAnonymous(type, reader) || type.getProperties().length === 0) return undefined;
  if (countListed(type, reader) > MAX_IN_PLACE && !isBody) return undefined;
  const syntax = syntaxOf(type, reader.checker, true);
  return syntax && ts.isTypeLiteralNode(syntax) && (isBody || !isTooLargeToWrite(syntax))
    ? readObject(membersOf(type, reader), scope)
    : undefined;
}

/**
 * An intersection of plain objects as one. Flow reads a property from one part alone, and finds no
 * part that has all that an interface asks for. Nor does it narrow `(A | B) & C`, or take it for
 * `A | B`, so that becomes `(A & C) | (B & C)`.
 */
export function readMerged(node: ts.IntersectionTypeNode, scope: Scope): Type | undefined {
  const { reader } = scope;
  const { checker, survey, operations, origins } = reader;
  if (!operations.isClosed(node)) return undefined;
  const type = checker.getTypeFromTypeNode(node);
  const isPlain = (part: ts.Type): boolean => {
    const symbol = part.getSymbol();
    const kind = symbol && origins.ofSymbol(symbol).kind;
    // `Partial<A>` comes from the language, whatever `A` does.
    if (kind === 'global' && type.isUnion()) return isAnonymous(part, reader);
    if (!symbol || (kind !== 'own' && kind !== 'package')) return false;
    const isKnown = !basesOf(symbol).some(
      (base) => checker.getTypeAtLocation(base).flags & ts.TypeFlags.Any,
    );
    const isObject = isAnonymous(part, reader) || (survey.isData(symbol) && isKnown);
    return isObject && part.getCallSignatures().length + part.getConstructSignatures().length === 0;
  };
  const alternatives = type.isUnion() ? type.types : [type];
  const areObjects = alternatives.every(
    (each) => each.isIntersection() && each.types.every(isPlain),
  );
  if (!areObjects || alternatives.length > MAX_COPIED) return undefined;
  const path = pathFor(node, scope);
  const count = alternatives.reduce((sum, each) => sum + countListed(each, reader), 0);
  if (count <= MAX_IN_PLACE)
    return union(alternatives.map((each) => declareObject(each, path, scope)));
  return type.isUnion() ? readJoined(type, path, scope) : undefined;
}

/** Whether an operator that is left to Flow gives a union of plain objects. */
export function givesAlternatives(node: ts.TypeNode, { reader }: Scope): boolean {
  const { checker, operations } = reader;
  if (isSynthetic(node) || !operations.isComputed(node) || operations.isClosed(node)) return false;
  const type = checker.getTypeFromTypeNode(node);
  return type.isUnion() && type.types.every((part) => isAnonymous(part, reader));
}

/** Flow infers nothing through a computed alias, as in `T extends Tagged<infer V>`, so that is written out. */
function readPattern(type: ts.Type, names: readonly string[], scope: Scope): Type | undefined {
  const { reader } = scope;
  const syntax =
    type.flags & ts.TypeFlags.StructuredType ? syntaxOf(type, reader.checker, true) : undefined;
  if (!syntax || ts.isMappedTypeNode(syntax)) return undefined;
  const variables = new Map(scope.variables);
  for (const name of names) variables.set(name, { kind: 'infer', name });
  return reader.type(syntax, { ...scope, variables });
}

/** Flow infers nothing through these, and its `Parameters` makes the optional ones required. */
const EAGER_OPERATORS = /^(Parameters|ReturnType|Exclude|Extract|NonNullable)$/;

/** A look-up or a filter that the checker can do although its result has type parameters. */
function readLookUp(
  node: ts.TypeNode,
  type: ts.Type,
  scope: Scope,
  isBody: boolean,
): Type | undefined {
  const { checker, operations } = scope.reader;
  if (!ts.isIndexedAccessTypeNode(node) && !EAGER_OPERATORS.test(referredName(node) ?? ''))
    return undefined;
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  const isUnsettled = ({ flags }: ts.Type): boolean =>
    flags & ts.TypeFlags.TypeParameter
      ? !(type.isUnion() && ts.isIndexedAccessTypeNode(node))
      : (flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable)) !== 0;
  if (parts.some(isUnsettled)) return undefined;
  const syntax = syntaxOf(type, checker, isBody);
  if (!syntax || isTooLargeToWrite(syntax) || someNode(syntax, ts.isThisTypeNode)) return undefined;
  const isOpen = (part: ts.Node): boolean => ts.isTypeNode(part) && operations.isComputed(part);
  return checker.isTupleType(type) || !someNode(syntax, isOpen)
    ? scope.reader.type(syntax, scope)
    : undefined;
}

/** `Rules<T>['min']` inside `Rules<T>`, which Flow would work out for ever, is what `min` is written as. */
function readSibling(node: ts.TypeNode, scope: Scope): Type | undefined {
  const { reader } = scope;
  const { checker } = reader;
  const owner = ts.findAncestor(node, ts.isInterfaceDeclaration);
  if (!owner || !ts.isIndexedAccessTypeNode(node)) return undefined;
  const { objectType: whole } = node;
  const given = ts.isTypeReferenceNode(whole) ? whole.typeArguments : undefined;
  const isOwner =
    referredName(whole) === owner.name.text &&
    owner.typeParameters?.every(({ name }, index) => given?.[index]?.getText() === name.text);
  if (!isOwner) return undefined;
  const key = checker.getTypeFromTypeNode(node.indexType);
  const name = key.isStringLiteral() ? key.value : (key as ts.UniqueESSymbolType).escapedName;
  const member = checker
    .getTypeAtLocation(owner)
    .getProperties()
    .find((each) => each.escapedName === name)?.valueDeclaration;
  // Only an earlier member, so that this ends.
  if (member?.parent !== owner || member.end > node.pos) return undefined;
  if (!ts.isPropertySignature(member) || !member.type) return undefined;
  return union([reader.type(member.type, scope), ...(member.questionToken ? [VOID] : [])]);
}

/** The name for a type that has none: that of its declaration, and of the member that it is in. */
function pathFor(node: ts.Node, scope: Scope): string[] {
  const around = ts.findAncestor(node, (each) => ts.isParameter(each) || ts.isTypeElement(each));
  const name = around && ts.getNameOfDeclaration(around as ts.Declaration);
  return [...scope.path.slice(0, 1), ...(name && ts.isIdentifier(name) ? [name.text] : [])];
}

/** The result of type operators, where it is known already. `isBody` as for `readResolved`. */
export function readEvaluated(node: ts.TypeNode, scope: Scope, isBody = false): Type | undefined {
  const { reader } = scope;
  const { checker, operations } = reader;
  if (isSynthetic(node) || !operations.isComputed(node)) return undefined;
  const plain = unwrapped(node);
  if (isKeptReactName(referredBy(plain, checker), reader)) return undefined;
  if (!operations.isClosed(node)) {
    const inferred = ts.isTypeReferenceNode(plain) ? inferredIn(plain) : [];
    if (inferred.length > 0) return readPattern(checker.getTypeFromTypeNode(node), inferred, scope);
    // The package's own alias is worked out where it is declared.
    if (!isBody && operations.isOwnAlias(plain)) return undefined;
    const sibling = readSibling(plain, scope);
    if (sibling) return sibling;
    const type = checker.getTypeFromTypeNode(node);
    // Operators that a project may configure often come down to their argument.
    const same = isBody && type.isTypeParameter() && scope.variables.get(type.symbol?.name);
    if (same) return same;
    return readKnownKeys(type, scope, isBody) ?? readLookUp(plain, type, scope, isBody);
  }
  const type = checker.getTypeFromTypeNode(node);
  // Where a part cannot be found, the syntax still says which.
  if (type.flags & ts.TypeFlags.Any) return undefined;
  // `Readonly<A & (B | C) & (D | E)>` would be an object for each combination.
  const [subject] =
    referredName(plain) === 'Readonly' ? ((plain as ts.TypeReferenceNode).typeArguments ?? []) : [];
  if (subject && type.isUnion() && type.types.length > MAX_COPIED)
    return reader.type(subject, scope);
  if (type.flags & ts.TypeFlags.TemplateLiteral && ts.isTemplateLiteralTypeNode(plain))
    return undefined;
  return readResolved(type, pathFor(node, scope), scope, isBody);
}
