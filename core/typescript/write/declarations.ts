import ts from 'typescript';
import { isPlainNamespace } from '../read/exports.ts';
import { membersOf } from '../read/inherited.ts';
import { overloads, syntaxOf, typeOf } from '../read/nodes.ts';
import { isTree } from '../read/recursion.ts';
import { aliasOf, basesOf, has, pathOf, shapesOf } from '../read/symbols.ts';
import type { View } from '../read/variance.ts';
import { classDeclaration } from './classes.ts';
import { endingAtAny } from './conditions.ts';
import { enumType, enumValue, isNominal } from './enums.ts';
import { evaluated, resolved } from './evaluation.ts';
import { interfaceDeclaration } from './interfaces.ts';
import {
  canMergeNamespace,
  mergedValues,
  namespaceOfTypes,
  typesAsProperties,
} from './namespaces.ts';
import { bodyLines } from './objects.ts';
import { inMatchingOrder } from './overload-order.ts';
import { exactly } from './results.ts';
import { annotation, lose, scopeOf, type Scope, type Unit } from './scope.ts';
import { functionType, methodForms } from './signatures.ts';
import { block, docOf, intersection, keyOf, union } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';

const { SymbolFlags } = ts;

type Statics = readonly (readonly [key: string, type: string])[];

function scopeFor(symbol: ts.Symbol, unit: Unit, view: View = 'out'): Scope {
  const { kind } = unit.origins.ofSymbol(symbol);
  const isSketch = kind === 'global' || kind === 'node';
  return { ...scopeOf(unit, pathOf(symbol).join('.'), view), isSketch };
}

/** Flow has no limit on the work that a recursive type makes, and would never answer. */
function aliasBody(
  symbol: ts.Symbol,
  alias: ts.TypeAliasDeclaration,
  name: string,
  scope: Scope,
): string {
  const { unit } = scope;
  const isOperator = alias.typeParameters && unit.operations.isComputed(alias.type);
  const recursion = isOperator ? unit.recursions.of(symbol) : 'none';
  if (recursion === 'branching') return lose(scope, 'Flow would take too long over this recursion');
  const body = evaluated(alias.type, scope, name) ?? unit.type(alias.type, scope);
  // Flow would try each node against each other one at every depth. The package's own pass by name.
  const isOwnFirst =
    scope.view === 'in' &&
    !alias.typeParameters &&
    isTree(unit.checker.getDeclaredTypeOfSymbol(symbol), unit.checker);
  if (isOwnFirst) return union([unit.typeName(symbol, 'out'), body]);
  return recursion === 'linear' ? endingAtAny(alias, body, unit) : body;
}

function typeDeclaration(symbol: ts.Symbol, name: string, outer: Scope): string {
  const { unit, view } = outer;
  if (has(symbol, SymbolFlags.Enum))
    return `declare export type ${name} = ${enumType(symbol, view, unit)};`;
  const alias = aliasOf(symbol);
  const doc = outer.isSketch || view === 'in' ? '' : docOf(alias ?? shapesOf(symbol)[0]);
  if (!alias) {
    const isCallback = outer.isCallback && unit.survey.isData(symbol);
    return doc + interfaceDeclaration(symbol, name, { ...outer, isCallback });
  }
  const variances = unit.variances.of(symbol, view);
  const { text, scope } = typeParameters(alias.typeParameters, outer, { variances });
  unit.annotations++;
  const body = aliasBody(symbol, alias, name, scope);
  return `${doc}declare export type ${name}${text} = ${body};`;
}

/** The name of a symbol's type in the shared module, which then declares it. */
export function typeName(symbol: ts.Symbol, view: View, unit: Unit): string {
  const asClass = unit.survey.isClass(symbol) ? symbol : unit.survey.classFor(symbol);
  if (asClass) return valueName(asClass, unit);
  const isEnumClass = has(symbol, SymbolFlags.Enum) && isNominal(symbol, unit);
  const suffix = view === 'in' ? '$In' : isEnumClass ? '$Out' : '';
  const isCallback = unit.isPastValues && view === 'out';
  return unit.ledger.name(symbol, `type ${view}`, pathOf(symbol).join('$') + suffix, (name) =>
    typeDeclaration(symbol, name, { ...scopeFor(symbol, unit, view), isCallback }),
  );
}

function objectWith(lines: readonly string[], statics: Statics): string {
  const more = statics.map(([key, type]) => `readonly ${keyOf(key)}: ${type}`);
  return block([...lines, ...more, '...'], ',');
}

/** Flow makes an intersection of an object with several call signatures, and imports no name from it. */
function callProperty(nodes: readonly ts.SignatureDeclaration[], scope: Scope): string {
  return `[[call]]: ${functionType(nodes, scope)}`;
}

function constantType(symbol: ts.Symbol, scope: Scope): string {
  const { checker } = scope.unit;
  const node = symbol.declarations?.find(ts.isVariableDeclaration);
  const type = node ? typeOf(node, checker) : syntaxOf(checker.getTypeOfSymbol(symbol), checker);
  const types = typesAsProperties(symbol, scope);
  const own = annotation(type, scope);
  return types.length > 0 ? intersection([objectWith([], types), own]) : exactly(type, own, scope);
}

function functionDeclaration(symbol: ts.Symbol, name: string, scope: Scope): string {
  const nodes = overloads(symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []);
  const values = mergedValues(symbol, scope);
  const canMerge = values.length === 0 && canMergeNamespace(symbol, scope.unit);
  const statics = canMerge ? [] : [...values, ...typesAsProperties(symbol, scope)];
  if (statics.length > 0) {
    const calls = [docOf(nodes[0]) + callProperty(nodes, scope)];
    return `declare export const ${name}: ${objectWith(calls, statics)};`;
  }
  const lines = inMatchingOrder(nodes, scope.unit).flatMap((node) =>
    methodForms(node, scope).map((form) => `${docOf(node)}declare export function ${name}${form};`),
  );
  return lines.join('\n') + (canMerge ? namespaceOfTypes(symbol, name, scope) : '');
}

function valueDeclaration(symbol: ts.Symbol, name: string, scope: Scope): string {
  const isClass = scope.unit.survey.isClass(symbol);
  if (has(symbol, SymbolFlags.Function) && !isClass)
    return functionDeclaration(symbol, name, scope);
  const doc = scope.isSketch ? '' : docOf(symbol.valueDeclaration);
  if (!isClass && !has(symbol, SymbolFlags.Enum)) {
    return `${doc}declare export const ${name}: ${constantType(symbol, scope)};`;
  }
  const values = mergedValues(symbol, scope);
  if (has(symbol, SymbolFlags.Enum))
    return doc + enumValue(symbol, name, new Map(values), scope.unit);
  const canMerge = canMergeNamespace(symbol, scope.unit);
  const statics = new Map([...values, ...(canMerge ? [] : typesAsProperties(symbol, scope))]);
  const namespace = canMerge ? namespaceOfTypes(symbol, name, scope) : '';
  return doc + classDeclaration(symbol, name, statics, scope) + namespace;
}

/** The name of a symbol's value in the shared module, which then declares it. */
export function valueName(symbol: ts.Symbol, unit: Unit): string {
  if (isPlainNamespace(symbol)) return unit.namespaceName(symbol);
  const isAlsoType = has(symbol, SymbolFlags.Enum)
    ? !isNominal(symbol, unit)
    : has(symbol, SymbolFlags.Interface | SymbolFlags.TypeAlias) && !unit.survey.isClass(symbol);
  const wish = pathOf(symbol).join('$') + (isAlsoType ? '$Value' : '');
  return unit.ledger.name(symbol, 'value', wish, (name) =>
    valueDeclaration(symbol, name, scopeFor(symbol, unit)),
  );
}

/** An export of a module that cannot be found. */
export function lostName(name: string, kind: 'type' | 'const', unit: Unit): string {
  lose(scopeOf(unit, name), 'it comes from a module that cannot be found');
  return unit.ledger.name('lost', kind, 'Unresolved', (local) =>
    kind === 'type'
      ? `declare export type ${local}<A = any, B = any, C = any, D = any> = any;`
      : `declare export const ${local}: any;`,
  );
}

/**
 * The value of `module.exports`. Flow finds named imports only among the own properties of one
 * object type, so a constant that is put together from several is written out.
 */
export function assignedName(symbol: ts.Symbol, unit: Unit): string {
  const type = unit.checker.getTypeOfSymbol(symbol);
  const named = type.getSymbol();
  const isJoined =
    type.isIntersection() ||
    type.getCallSignatures().length > 0 ||
    has(symbol, SymbolFlags.Module) ||
    (named && basesOf(named).length > 0);
  const isObject = type.getProperties().length > 0 && type.getConstructSignatures().length === 0;
  if (!has(symbol, SymbolFlags.Variable) || !isJoined || !isObject) return valueName(symbol, unit);
  return unit.ledger.name(symbol, 'assigned', `${pathOf(symbol).join('$')}$Exports`, (name) => {
    const outer = scopeFor(symbol, unit);
    const scope = { ...outer, self: resolved(type, 'Exports', outer) };
    const members = membersOf(type, unit);
    const properties = members.properties.filter((property) => !property.name.startsWith('@@'));
    const lines = [
      ...(members.calls.length > 0 ? [callProperty(members.calls, scope)] : []),
      ...bodyLines({ ...members, properties, calls: [] }, scope),
    ];
    return `declare export const ${name}: ${objectWith(lines, typesAsProperties(symbol, scope))};`;
  });
}
