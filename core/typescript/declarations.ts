import ts from 'typescript';
import { enumType, enumValue, isNominal } from './enums.ts';
import { existsAtRunTime, exportsOf, isPlainNamespace } from './exports.ts';
import { membersOf } from './members.ts';
import { bodyLines } from './objects.ts';
import { annotation, lose, scopeOf, type Scope, type Unit, type View } from './scope.ts';
import { classDeclaration, interfaceDeclaration } from './shapes.ts';
import {
  asMethod,
  overloads,
  parameterName,
  signature,
  typeOf,
  typeParameters,
} from './signatures.ts';
import { block, docOf, isIdentifier, isReserved, keyOf, withArguments } from './spelling.ts';
import { aliasOf, basesOf, has, pathOf, shapesOf, syntaxOf, typeParametersOf } from './symbols.ts';
import { aliasBody, resolved } from './types.ts';

const { SymbolFlags } = ts;

function scopeFor(symbol: ts.Symbol, unit: Unit, view: View = 'out'): Scope {
  const { kind } = unit.origins.ofSymbol(symbol);
  return {
    ...scopeOf(unit, pathOf(symbol).join('.'), view),
    isSketch: kind === 'global' || kind === 'node',
  };
}

export function typeName(symbol: ts.Symbol, view: View, unit: Unit): string {
  if (has(symbol, SymbolFlags.Class)) return valueName(symbol, unit);
  const isEnum = has(symbol, SymbolFlags.Enum);
  const suffix = view === 'in' ? '$In' : isEnum && isNominal(symbol, unit) ? '$Out' : '';
  const isCallback = unit.isPastValues && view === 'out';
  return unit.ledger.name(symbol, `type ${view}`, pathOf(symbol).join('$') + suffix, (name) => {
    if (isEnum) return `declare export type ${name} = ${enumType(symbol, view, unit)};`;
    const outer = { ...scopeFor(symbol, unit, view), isCallback };
    const alias = aliasOf(symbol);
    const doc = outer.isSketch || view === 'in' ? '' : docOf(alias ?? shapesOf(symbol)[0]);
    if (!alias)
      return (
        doc +
        interfaceDeclaration(symbol, name, {
          ...outer,
          isCallback: isCallback && unit.survey.isData(symbol),
        })
      );
    const { text, scope } = typeParameters(alias.typeParameters, outer, {
      variances: unit.variances.of(symbol),
    });
    unit.annotations++;
    return `${doc}declare export type ${name}${text} = ${aliasBody(alias.type, name, scope)};`;
  });
}

/** The values of the namespace that is merged with a symbol, by their types. */
function staticsOf(symbol: ts.Symbol, unit: Unit): Map<string, string> {
  const members = has(symbol, SymbolFlags.ValueModule) ? exportsOf(symbol, unit.checker) : [];
  const isSketch = scopeFor(symbol, unit).isSketch;
  return new Map(
    members.flatMap(({ name, value }) =>
      value && existsAtRunTime(value) && !isSketch
        ? [[name, `typeof ${valueName(value, unit)}`]]
        : [],
    ),
  );
}

/** Lets code write `name.Type`. */
function namespaceOfTypes(symbol: ts.Symbol, name: string, unit: Unit): string {
  if (
    !has(symbol, SymbolFlags.Module) ||
    !unit.target.mergedNamespaces ||
    scopeFor(symbol, unit).isSketch
  )
    return '';
  const members = exportsOf(symbol, unit.checker).filter(
    (member) => isIdentifier(member.name) && !isReserved(member.name),
  );
  const types = members.flatMap(({ name: key, type }) => (type ? [{ key, type }] : []));
  // Inside the namespace, a member would hide the declaration of the same name that it stands for.
  const lines = types.map(({ key, type }) => {
    const parameters = typeParametersOf(type);
    const names = parameters.map((parameter) => parameterName(parameter.name.text, unit));
    const list = parameters.map(
      (parameter, index) => `${names[index]}${parameter.default ? ' = any' : ''}`,
    );
    let local = typeName(type, 'out', unit);
    if (types.some((other) => other.key === local)) {
      const hidden = withArguments(local, names);
      local = unit.ledger.name(
        type,
        'unhidden',
        `${local}$`,
        (alias) => `declare type ${withArguments(alias, names)} = ${hidden};`,
      );
    }
    return `declare type ${withArguments(key, list)} = ${withArguments(local, names)};`;
  });
  return lines.length > 0 ? `\ndeclare namespace ${name} ${block(lines)}` : '';
}

function constantType(symbol: ts.Symbol, scope: Scope): string {
  const { unit } = scope;
  const node = symbol.declarations?.find(ts.isVariableDeclaration);
  if (node) return annotation(typeOf(node, unit), scope);
  const type = unit.checker.getTypeOfSymbol(symbol);
  const signatures = has(symbol, SymbolFlags.Method) ? membersOf(type, unit) : undefined;
  return signatures
    ? block([...bodyLines(signatures, scope), '...'], ',')
    : annotation(syntaxOf(type, unit.checker), scope);
}

function valueDeclaration(symbol: ts.Symbol, name: string, unit: Unit): string {
  const scope = scopeFor(symbol, unit);
  const statics = staticsOf(symbol, unit);
  const doc = scope.isSketch ? '' : docOf(symbol.valueDeclaration);
  if (has(symbol, SymbolFlags.Class)) return doc + classDeclaration(symbol, name, statics, scope);
  if (has(symbol, SymbolFlags.Enum)) return doc + enumValue(symbol, name, statics, unit);
  if (!has(symbol, SymbolFlags.Function))
    return `${doc}declare export const ${name}: ${constantType(symbol, scope)};`;

  const nodes = overloads(symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []);
  const signatures = nodes.map((node) => ({
    doc: docOf(node),
    text: asMethod(signature(node, scope)),
  }));
  if (statics.size === 0)
    return signatures
      .map((each) => `${each.doc}declare export function ${name}${each.text};`)
      .join('\n');
  const lines = [
    ...signatures.map((each) => each.doc + each.text),
    ...[...statics].map(([key, type]) => `readonly ${keyOf(key)}: ${type}`),
    '...',
  ];
  return `declare export const ${name}: ${block(lines, ',')};`;
}

export function valueName(symbol: ts.Symbol, unit: Unit): string {
  if (isPlainNamespace(symbol)) return unit.namespaceName(symbol);
  const isAlsoType =
    has(symbol, SymbolFlags.Interface | SymbolFlags.TypeAlias) && !has(symbol, SymbolFlags.Class);
  const isPlainEnum = has(symbol, SymbolFlags.Enum) && !isNominal(symbol, unit);
  const wish = pathOf(symbol).join('$') + (isAlsoType || isPlainEnum ? '$Value' : '');
  return unit.ledger.name(
    symbol,
    'value',
    wish,
    (name) => valueDeclaration(symbol, name, unit) + namespaceOfTypes(symbol, name, unit),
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
    (named && has(named, SymbolFlags.Interface) && basesOf(named).length > 0);
  const isWritable =
    has(symbol, SymbolFlags.Variable) && isJoined && type.getConstructSignatures().length === 0;
  if (!isWritable || type.getProperties().length === 0) return valueName(symbol, unit);
  return unit.ledger.name(symbol, 'assigned', `${pathOf(symbol).join('$')}$Exports`, (name) => {
    const scope = {
      ...scopeFor(symbol, unit),
      self: resolved(type, 'Exports', scopeFor(symbol, unit)),
    };
    const members = membersOf(type, unit);
    const lines = bodyLines(
      {
        ...members,
        properties: members.properties.filter((property) => !property.name.startsWith('@@')),
      },
      scope,
    );
    return `declare export const ${name}: ${block([...lines, '...'], ',')};${namespaceOfTypes(symbol, name, unit)}`;
  });
}
