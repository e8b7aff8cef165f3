import ts from 'typescript';
import { existsAtRunTime, exportsOf, type Export } from '../read/exports.ts';
import { has, typeParametersOf } from '../read/symbols.ts';
import { appliedToItself } from './heritage.ts';
import type { Scope, Unit } from './scope.ts';
import { block, isIdentifier, isReserved } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';

// What a namespace adds to the function, class, enum or constant of the same name.

function membersOfNamespace(symbol: ts.Symbol, { unit, isSketch }: Scope): Export[] {
  return has(symbol, ts.SymbolFlags.Module) && !isSketch ? exportsOf(symbol, unit.checker) : [];
}

/** The namespace's values, by their types. */
export function mergedValues(symbol: ts.Symbol, scope: Scope): [key: string, type: string][] {
  return membersOfNamespace(symbol, scope).flatMap(({ name, value }) =>
    value && existsAtRunTime(value) ? [[name, `typeof ${scope.unit.valueName(value)}`]] : [],
  );
}

/**
 * The namespace's types as properties, where Flow cannot merge a namespace: a value of type
 * `Class<T>` serves as the type `T`, so that code can still write `name.Type`.
 */
export function typesAsProperties(symbol: ts.Symbol, scope: Scope): [key: string, type: string][] {
  const { checker } = scope.unit;
  const taken = checker.getTypeOfSymbol(symbol);
  return membersOfNamespace(symbol, scope).flatMap(({ name, type }) => {
    if (!type || taken.getProperty(name)) return [];
    const parameters = typeParametersOf(type);
    if (!parameters.every((parameter) => parameter.default)) return [];
    return [
      [name, `Class<${scope.unit.typeName(type, 'out')}${parameters.length > 0 ? '<>' : ''}>`],
    ];
  });
}

function takesCallback(type: ts.Type, checker: ts.TypeChecker, depth = 0): boolean {
  if (type.isUnion()) return type.types.some((part) => takesCallback(part, checker, depth));
  if (type.getCallSignatures().length > 0) return true;
  const isOptions =
    depth === 0 &&
    (type.flags & ts.TypeFlags.Object || type.isIntersection()) &&
    !checker.isArrayLikeType(type);
  return (
    Boolean(isOptions) &&
    type.getProperties().some((each) => takesCallback(checker.getTypeOfSymbol(each), checker, 1))
  );
}

/**
 * Beside a namespace, Flow takes a plain class for `any` within its module, and no longer types the
 * callbacks that a generic class's constructor takes.
 */
export function canMergeNamespace(symbol: ts.Symbol, { checker, target, survey }: Unit): boolean {
  if (!target.mergedNamespaces) return false;
  if (!survey.isClass(symbol)) return true;
  if (typeParametersOf(symbol).length === 0) return false;
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const parameters = constructors.flatMap((signature) => signature.parameters);
  return !parameters.some((each) => takesCallback(checker.getTypeOfSymbol(each), checker));
}

/** A `declare namespace` with the types, to follow the function or class `name`. */
export function namespaceOfTypes(symbol: ts.Symbol, name: string, scope: Scope): string {
  const { unit } = scope;
  const types = membersOfNamespace(symbol, scope).flatMap(({ name: key, type }) =>
    type && isIdentifier(key) && !isReserved(key) ? { key, type } : [],
  );
  const lines = types.map(({ key, type }) => {
    const { text } = typeParameters(typeParametersOf(type), scope, {});
    let local = unit.typeName(type, 'out');
    // Inside the namespace, a member would hide the declaration of the same name that it stands for.
    if (types.some((other) => other.key === local)) {
      const hidden = appliedToItself(local, type, unit);
      local = unit.ledger.name(
        type,
        'unhidden',
        `${local}$`,
        (alias) => `declare type ${alias}${text} = ${hidden};`,
      );
    }
    return `declare type ${key}${text} = ${appliedToItself(local, type, unit)};`;
  });
  return lines.length > 0 ? `\ndeclare namespace ${name} ${block(lines)}` : '';
}
