import ts from 'typescript';
import {
  ANY,
  ANY_ARGUMENTS,
  EMPTY,
  object,
  parameter,
  property,
  signature,
  variable,
  VOID,
} from '../model/build.ts';
import { keyOfNode } from '../model/equality.ts';
import type { Class, Declared, ObjectType, Parameter, Signature } from '../model/nodes.ts';
import { markOverrides, readBases, readInstance } from './heritage.ts';
import { membersOf } from './inherited.ts';
import { isMadeBase } from './made-bases.ts';
import { isPrivate, membersIn, type Members } from './members.ts';
import { hasModifier, isSynthetic, mentions, overloads } from './nodes.ts';
import { readObject } from './objects.ts';
import type { Reader, Scope } from './reader.ts';
import { readCall } from './signatures.ts';
import { basesOf, has, shapesOf, symbolAt, typeParametersOf } from './symbols.ts';
import { readTypeParametersOf } from './type-parameters.ts';

const { SyntaxKind } = ts;

const PRIVATE_CONSTRUCTOR = signature([parameter('isPrivate', EMPTY)], VOID);

function without<T extends { properties: readonly { name: string }[] }>(
  names: readonly string[],
  members: T,
): T {
  return { ...members, properties: members.properties.filter(({ name }) => !names.includes(name)) };
}

/** A construct signature of a constant as a constructor, whose type parameters are the class's. */
function readConstruct(node: ts.SignatureDeclaration, symbol: ts.Symbol, scope: Scope): Signature {
  const names = typeParametersOf(symbol).map(({ name }) => name.text);
  const variables = new Map(
    (node.typeParameters ?? []).map(({ name }, index) => {
      const own = names[index];
      return [name.text, own === undefined ? ANY : variable(own)] as const;
    }),
  );
  return { ...readCall(node, { ...scope, variables }), result: VOID };
}

const distinct = (list: readonly Signature[]): Signature[] => [
  ...new Map(list.map((each) => [keyOfNode(each), each])).values(),
];

/** What the class has as a value. It can be called if a function has the same name. */
function staticsOf(
  symbol: ts.Symbol,
  node: ts.ClassDeclaration | undefined,
  reader: Reader,
): Members {
  if (!node) return membersOf(reader.checker.getTypeOfSymbol(symbol), reader);
  const written = node.members.filter((member) => hasModifier(member, SyntaxKind.StaticKeyword));
  const calls = overloads(symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []);
  return { ...membersIn(written, reader), calls };
}

/** What a class has as a value from a base that is a constant, and not from `inherited` too. */
function madeStatics(
  symbol: ts.Symbol,
  node: ts.ClassDeclaration,
  inherited: readonly ts.Type[],
  reader: Reader,
): Members {
  const all = membersOf(reader.checker.getTypeOfSymbol(symbol), reader, symbol, inherited);
  return node.members.some(ts.isConstructorDeclaration) ? { ...all, constructs: [] } : all;
}

/** Flow holds a component's `defaultProps` against its props, and TypeScript only reads their names. */
function withLooseDefaults(statics: ObjectType, members: Members, { checker }: Reader): ObjectType {
  const node = members.properties.find(({ name }) => name === 'defaultProps')?.type;
  if (!node || isSynthetic(node)) return statics;
  const keys = checker.getTypeFromTypeNode(node).getProperties();
  const type = object({
    properties: keys.flatMap((key) =>
      has(key, ts.SymbolFlags.Optional) ? [] : property(key.name, ANY),
    ),
  });
  const properties = statics.properties.map((each) =>
    each.name === 'defaultProps' ? { ...each, type } : each,
  );
  return { ...statics, properties };
}

function takesCallback(type: ts.Type, checker: ts.TypeChecker, isNested = false): boolean {
  if (type.isUnion()) return type.types.some((part) => takesCallback(part, checker, isNested));
  if (type.getCallSignatures().length > 0) return true;
  const isObject = type.flags & ts.TypeFlags.Object || type.isIntersection();
  if (isNested || !isObject || checker.isArrayLikeType(type)) return false;
  return type
    .getProperties()
    .some((each) => takesCallback(checker.getTypeOfSymbol(each), checker, true));
}

/** A parameter for each type parameter that the constructor of a base mentions. */
function inheritedParameters(symbol: ts.Symbol, constructs: readonly ts.Signature[]): Parameter[] {
  const written = constructs.flatMap(({ declaration }) =>
    declaration && !ts.isJSDocSignature(declaration) ? declaration.parameters : [],
  );
  return typeParametersOf(symbol).flatMap(({ name: { text } }) =>
    written
      .filter((each) => mentions(each, text))
      .map((each) => parameter(text, variable(text), { isOptional: !!each.questionToken })),
  );
}

export function readClass(symbol: ts.Symbol, head: Declared, outer: Scope): Class {
  const { reader } = outer;
  const { checker } = reader;
  const { typeParameters, scope } = readTypeParametersOf(symbol, outer);
  const node = shapesOf(symbol).find(ts.isClassDeclaration);
  const heritage = node?.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword);
  // TypeScript compares classes by their members, so one may implement another in order to pass for it.
  const implemented = basesOf(symbol, SyntaxKind.ImplementsKeyword).filter(({ expression }) => {
    const base = symbolAt(expression, checker);
    return base && has(base, ts.SymbolFlags.Class) && reader.origins.ofSymbol(base).kind === 'own';
  });
  const written = node ? (heritage?.types ?? implemented) : basesOf(symbol);
  const bases = readBases(written, true, scope).slice(0, 1);

  const inherited = bases.flatMap((base) => base.statics ?? []);
  const isMade = node && heritage?.types.some((base) => isMadeBase(base, reader));
  const ownStatics = without(
    node ? ['name'] : ['name', 'prototype'],
    isMade ? madeStatics(symbol, node, inherited, reader) : staticsOf(symbol, node, reader),
  );
  const marked = markOverrides({ ...ownStatics, constructs: [] }, inherited, reader);
  const body = without(['constructor'], readInstance(symbol, bases, scope));

  const constructors = [
    ...overloads(node?.members.filter(ts.isConstructorDeclaration) ?? []).map((each) =>
      isPrivate(each) ? PRIVATE_CONSTRUCTOR : readCall(each, scope),
    ),
    ...distinct(ownStatics.constructs.map((each) => readConstruct(each, symbol, scope))),
  ];
  if (node && !heritage && bases.length > 0 && constructors.length === 0)
    constructors.push(signature([], VOID));
  const isGeneric = typeParameters.length > 0;
  const constructs = isGeneric ? checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
  const isUnknown = constructors.length === 0 && heritage && bases.length === 0;
  return {
    ...head,
    kind: 'class',
    typeParameters,
    bases: bases.map(({ reference }) => reference),
    constructors: isUnknown ? [signature(ANY_ARGUMENTS, VOID)] : constructors,
    inheritedParameters: constructors.length > 0 ? [] : inheritedParameters(symbol, constructs),
    constructorTakesCallback:
      has(symbol, ts.SymbolFlags.Module) &&
      constructs
        .flatMap(({ parameters }) => parameters)
        .some((each) => takesCallback(checker.getTypeOfSymbol(each), checker)),
    statics: withLooseDefaults(readObject(marked, scope, 'body'), marked, reader),
    body: { ...body, constructs: [] },
    isAbstract:
      node && hasModifier(node, SyntaxKind.AbstractKeyword) && reader.target.typescriptSyntax,
  };
}
