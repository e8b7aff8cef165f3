import ts from 'typescript';
import { membersOf } from '../read/inherited.ts';
import { membersIn } from '../read/members.ts';
import { basesOf, has, shapesOf, symbolAt, typeParametersOf } from '../read/symbols.ts';
import {
  appliedToItself,
  extendsClause,
  instanceMembers,
  isUnknown,
  keptBases,
  OPEN,
  overridesIn,
} from './heritage.ts';
import { bodyLines, objectType, withoutConstructs } from './objects.ts';
import type { Scope } from './scope.ts';
import { block, meet } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';

/** An object type repeats what it inherits up to this many properties, and refers to the rest. */
const MOST_REPEATED = 30;

/** The bases that stay a part of an intersection. */
function referredBases(symbol: ts.Symbol, { unit }: Scope): ts.ExpressionWithTypeArguments[] {
  const { checker, origins } = unit;
  const written = shapesOf(symbol).flatMap(
    (shape): readonly ts.NamedDeclaration[] => shape.members,
  );
  const own = new Set(membersIn(written, unit).properties.map(({ name }) => name));
  return basesOf(symbol).filter((node) => {
    const type = checker.getTypeAtLocation(node);
    const origin = origins.ofName(node.expression, symbolAt(node.expression, checker));
    if (origin.kind === 'react' || isUnknown(type)) return true;
    const properties = type.getProperties();
    const isApart = !properties.some(({ name }) => own.has(name));
    return properties.length > MOST_REPEATED && isApart && type.getCallSignatures().length === 0;
  });
}

/** An interface that describes plain data, as an object type. */
function dataType(symbol: ts.Symbol, scope: Scope): string {
  const { unit } = scope;
  const bases = referredBases(symbol, scope);
  const types = bases.map((node) => unit.checker.getTypeAtLocation(node));
  const members = membersOf(unit.checker.getDeclaredTypeOfSymbol(symbol), unit, symbol, types);
  const isOpen = scope.view === 'out' && types.some(isUnknown);
  const body = objectType(isOpen ? { ...members, indexes: [OPEN] } : members, scope);
  const referred = bases.map((node) => unit.type(node, scope)).filter((base) => base !== 'any');
  return meet([body, ...referred]);
}

/** A class has bounds on its type parameters, which an interface that extends it must repeat. */
function extendsClass(symbol: ts.Symbol, checker: ts.TypeChecker): boolean {
  return basesOf(symbol).some((node) => {
    const base = symbolAt(node.expression, checker);
    return base !== undefined && (has(base, ts.SymbolFlags.Class) || extendsClass(base, checker));
  });
}

export function interfaceDeclaration(symbol: ts.Symbol, name: string, outer: Scope): string {
  const { unit, view } = outer;
  const { checker, target, survey } = unit;
  const generic = typeParameters(typeParametersOf(symbol), outer, {
    variances: unit.variances.of(symbol, view),
    inferredFrom: extendsClass(symbol, checker) ? [] : undefined,
  });
  const head = name + generic.text;
  const self = generic.text ? `[${appliedToItself(name, symbol, unit)}][0]` : name;
  const scope = { ...generic.scope, self };
  if (survey.isData(symbol)) return `declare export type ${head} = ${dataType(symbol, scope)};`;

  const isConstructor = checker.getDeclaredTypeOfSymbol(symbol).getConstructSignatures().length > 0;
  if (isConstructor && !target.typescriptSyntax) {
    return `declare export type ${head} = ${withoutConstructs(scope)};`;
  }
  const bases = view === 'in' ? [] : keptBases(basesOf(symbol), false, scope);
  const members = instanceMembers(symbol, bases, scope);
  const overrides = overridesIn(
    members,
    bases.map(({ type }) => type),
  );
  const heir = { symbol, name, kind: 'interface', typeParameters: generic.text } as const;
  // Where methods are bound, only a method accepts a class's method.
  const takesInstances =
    view === 'in' ||
    survey.isImplemented(symbol) ||
    generic.text !== '' ||
    bases.some(({ isClass }) => isClass);
  const lines = bodyLines(members, target.typescriptSyntax ? { ...scope, self: 'this' } : scope, {
    hasMethods: takesInstances && !target.freeMethods,
  });
  return `declare export interface ${head}${extendsClause(heir, bases, overrides, unit)} ${block(lines, ';')}`;
}
