import ts from 'typescript';
import { ANY, byView, intersection, isAny, variable } from '../model/build.ts';
import type { Alias, Declared, Interface, Type } from '../model/nodes.ts';
import { REACT_OPERATORS } from './evaluation.ts';
import { isUnknown, readBases, readInstance } from './heritage.ts';
import { MAX_REPEATED, membersOf } from './inherited.ts';
import { membersIn } from './members.ts';
import { referredName } from './nodes.ts';
import { openIndex, readObject } from './objects.ts';
import { readTypes, type Reader, type Scope } from './reader.ts';
import { referTo } from './references.ts';
import { countListed, hasTagAttributes } from './shared-properties.ts';
import { aliasOf, arrayBaseOf, basesOf, shapesOf, symbolAt, typeParametersOf } from './symbols.ts';
import { readTypeParametersOf } from './type-parameters.ts';

type Bases = readonly ts.ExpressionWithTypeArguments[];

const MAX_IMPLEMENTERS = 8;

/** The bases that stay a part of an intersection, since their members are many or not known. */
function referredBases(symbol: ts.Symbol, reader: Reader): Bases {
  const { checker, operations, origins } = reader;
  const written = shapesOf(symbol).flatMap(
    (shape): readonly ts.NamedDeclaration[] => shape.members,
  );
  const own = new Set(membersIn(written, reader).properties.map(({ name }) => name));
  return basesOf(symbol).filter((node) => {
    const type = checker.getTypeAtLocation(node);
    if (isUnknown(type)) return true;
    const origin = origins.ofName(node.expression, symbolAt(node.expression, checker));
    if (origin.kind === 'react' && !/Attributes$|Props/.test(origin.name)) return true;
    // Only the checker can tell the props of a tag or of another component.
    if (origin.kind === 'react' && REACT_OPERATORS.test(origin.name) && operations.isClosed(node))
      return false;
    // The package's own operators take a tag's attributes apart in ways that Flow cannot follow.
    const named = symbolAt(node.expression, checker);
    const isComputed = origin.kind !== 'global' && named && operations.isOperator(named);
    if (isComputed && operations.isClosed(node) && hasTagAttributes(type, reader)) return false;
    const isApart = !type.getProperties().some(({ name }) => own.has(name));
    return (
      countListed(type, reader) > MAX_REPEATED && isApart && type.getCallSignatures().length === 0
    );
  });
}

/** Whether a base cannot be found, however far up, as React's attributes cannot without its types. */
function hasUnknownAncestor(symbol: ts.Symbol, { checker }: Reader): boolean {
  const lineage = new Set([symbol]);
  for (const each of lineage) {
    for (const base of basesOf(each)) {
      const named = symbolAt(base.expression, checker);
      if (!named) return true;
      lineage.add(named);
    }
  }
  return false;
}

function readWithBases(symbol: ts.Symbol, bases: Bases, isOutput: boolean, scope: Scope): Type {
  const { reader } = scope;
  const types = bases.map((node) => reader.checker.getTypeAtLocation(node));
  const members = membersOf(reader.checker.getDeclaredTypeOfSymbol(symbol), reader, symbol, types);
  const body = readObject(members, scope);
  const referred = readTypes(bases, scope);
  const known = referred.filter((base) => !isAny(base));
  if (!types.some(isUnknown)) {
    const isOpen = hasUnknownAncestor(symbol, reader);
    return intersection([isOpen ? { ...body, hasUnknownKeys: true } : body, ...known]);
  }
  const open = isOutput
    ? { ...body, indexes: [openIndex(referred.find(isAny) ?? ANY)] }
    : { ...body, hasUnknownKeys: true };
  return intersection([open, ...known]);
}

/** An interface that describes plain data, as an object type. */
function readData(symbol: ts.Symbol, scope: Scope): Type {
  const { reader } = scope;
  const { checker, operations } = reader;
  const array = arrayBaseOf(symbol);
  if (array) return reader.type(array, scope);
  const bases = referredBases(symbol, reader);
  const isMissing = (base: ts.Node): boolean => isUnknown(checker.getTypeAtLocation(base));
  // Flow infers no type argument through `Omit` and its like.
  const inputBases = bases.filter((base) => {
    const named = symbolAt(base.expression, checker);
    return !named || !aliasOf(named) || operations.isClosed(base) || isMissing(base);
  });
  const output = readWithBases(symbol, bases, true, scope);
  const isSame = inputBases.length === bases.length && !bases.some(isMissing);
  return isSame ? output : byView(readWithBases(symbol, inputBases, false, scope), output);
}

/** The package's classes that implement an interface, which Flow's stricter comparison may not see. */
function readImplementers(symbol: ts.Symbol, scope: Scope): Type[] {
  const { checker, survey } = scope.reader;
  const own = typeParametersOf(symbol).map(({ name }) => variable(name.text));
  const clauses = survey.lineage.implementersOf(symbol);
  return (clauses.length > MAX_IMPLEMENTERS ? [] : clauses).flatMap(({ parent, typeArguments }) => {
    const name = ts.isClassLike(parent.parent) ? parent.parent.name : undefined;
    const heir = name && symbolAt(name, checker);
    if (!heir) return [];
    const passed = typeArguments?.map(referredName) ?? [];
    const types = typeParametersOf(heir).map((each) => own[passed.indexOf(each.name.text)] ?? ANY);
    return referTo(heir, types, scope);
  });
}

export function readInterface(symbol: ts.Symbol, head: Declared, outer: Scope): Alias | Interface {
  const { survey, target } = outer.reader;
  const { typeParameters, scope } = readTypeParametersOf(symbol, outer);
  const isImplemented = survey.lineage.isImplemented(symbol);
  // Where methods are bound, only an interface with methods accepts a class instance.
  const hasInputView =
    survey.hasTwoViews(symbol) ||
    (!target.freeMethods && !isImplemented && typeParameters.length === 0);
  const common = { ...head, typeParameters, hasInputView };
  if (survey.isData(symbol))
    return { ...common, kind: 'alias', isData: true, type: readData(symbol, scope) };

  const bases = readBases(basesOf(symbol), false, scope);
  return {
    ...common,
    kind: 'interface',
    bases: bases.map(({ reference }) => reference),
    body: readInstance(symbol, bases, scope),
    takesInstances:
      isImplemented || typeParameters.length > 0 || bases.some(({ isClass }) => isClass),
    allMembers: hasInputView && bases.length > 0 ? readInstance(symbol, [], scope) : undefined,
    implementers: hasInputView ? readImplementers(symbol, scope) : undefined,
  };
}
