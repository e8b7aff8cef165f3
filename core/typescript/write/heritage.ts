import ts from 'typescript';
import { membersOf, propertyNamed } from '../read/inherited.ts';
import { isFixed, type Members, type Property } from '../read/members.ts';
import { basesOf, has, symbolAt, typeParametersOf } from '../read/symbols.ts';
import { bodyLines } from './objects.ts';
import { provided } from './provided.ts';
import { declared } from './references.ts';
import { at, lose, type Scope, type Unit } from './scope.ts';
import { block, keyOf, union, withArguments } from './spelling.ts';
import { parameterName } from './type-parameters.ts';

/** A base that Flow can extend. The members of any other are repeated in the heir. */
export interface Base {
  text: string;
  type: ts.Type;
  statics: ts.Type | undefined;
  isClass: boolean;
}

const { factory, SyntaxKind, SymbolFlags } = ts;

/** The indexer of a type with members that we don't know. */
export const OPEN = {
  key: factory.createKeywordTypeNode(SyntaxKind.StringKeyword),
  value: factory.createKeywordTypeNode(SyntaxKind.AnyKeyword),
  isReadonly: false,
};

export const isUnknown = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

/** Flow holds the attributes of a class's element against the first interface of a union alone. */
function propsOfClass(node: ts.TypeNode, scope: Scope): string {
  const { unit } = scope;
  const type = unit.operations.isClosed(node) ? unit.checker.getTypeFromTypeNode(node) : undefined;
  if (!type?.isUnion()) return unit.type(node, scope);
  const bodies = type.types.map((part) =>
    bodyLines({ ...membersOf(part, unit), indexes: [] }, scope),
  );
  return union(bodies.map((lines) => block([...lines, '...'], ',')));
}

function baseText(
  node: ts.ExpressionWithTypeArguments,
  isForClass: boolean,
  scope: Scope,
): string | undefined {
  const { unit } = scope;
  const nodes = node.typeArguments ?? [];
  const symbol = symbolAt(node.expression, unit.checker);
  const origin = unit.origins.ofName(node.expression, symbol);
  if (origin.kind === 'react' && /^(Pure)?Component$/.test(origin.name) && isForClass) {
    const props = nodes[0] ? propsOfClass(nodes[0], at(scope, 0, 'in')) : 'any';
    const react = unit.ledger.name(
      'react',
      'import *',
      'React$',
      (name) => `import * as ${name} from 'react';`,
    );
    return `${react}.Component<${props}, any>`;
  }
  const known = provided(origin, symbol, nodes, scope);
  if (known) return known.isClass ? known.text : undefined;
  if (!symbol || origin.kind === 'global' || origin.kind === 'react') return undefined;
  if (unit.survey.isClass(symbol)) return declared(symbol, nodes, scope);
  const isExtensible =
    has(symbol, SymbolFlags.Interface) &&
    !unit.survey.isData(symbol) &&
    unit.checker.getDeclaredTypeOfSymbol(symbol).getConstructSignatures().length === 0;
  return isExtensible && !isForClass && origin.kind !== 'node'
    ? declared(symbol, nodes, scope)
    : undefined;
}

export function keptBases(
  nodes: readonly ts.ExpressionWithTypeArguments[],
  isForClass: boolean,
  scope: Scope,
): Base[] {
  const { checker } = scope.unit;
  return nodes.flatMap((node) => {
    const text = baseText(node, isForClass, scope);
    if (text === undefined) return [];
    const symbol = symbolAt(node.expression, checker);
    const isClass = !symbol || has(symbol, SymbolFlags.Value);
    const statics = isForClass ? checker.getTypeAtLocation(node.expression) : undefined;
    return { text, isClass, statics, type: checker.getTypeAtLocation(node) };
  });
}

/** Flow's `Error` has members that TypeScript's lacks. */
function isOfFlowsError(name: string, type: ts.Type): boolean {
  const isError = ['message', 'stack'].every((key) => type.getProperty(key));
  return isError && /^(description|number|fileName|lineNumber|columnNumber|toString)$/.test(name);
}

/** Whether this type or one that it extends lets code assign to the property. */
function isWritable(name: string, type: ts.Type, unit: Unit): boolean {
  if (isOfFlowsError(name, type)) return true;
  const symbol = propertyNamed(name, type);
  if (!symbol) return false;
  const nodes = symbol.declarations ?? [];
  const isMethod = has(symbol, SymbolFlags.Method) && !has(symbol, SymbolFlags.Optional);
  // Flow's own declaration of the platform may be writable where TypeScript's is not.
  const isForeign = nodes.some((node) => unit.origins.isPlatform(node.getSourceFile()));
  if (!isMethod && (isForeign || !isFixed(nodes, unit))) return true;
  const owner = type.getSymbol();
  const bases = owner ? basesOf(owner) : [];
  return bases.some((base) => isWritable(name, unit.checker.getTypeAtLocation(base), unit));
}

/** Flow does not let an heir make a property read-only. */
export function fitted(members: Members, inherited: readonly ts.Type[], unit: Unit): Members {
  const fit = (property: Property): Property =>
    inherited.some((type) => isWritable(property.name, type, unit))
      ? { ...property, isReadonly: false, mustBeWritable: true }
      : property;
  return { ...members, properties: members.properties.map(fit) };
}

export function instanceMembers(symbol: ts.Symbol, bases: readonly Base[], scope: Scope): Members {
  const { unit } = scope;
  const types = bases.map(({ type }) => type);
  const all = membersOf(unit.checker.getDeclaredTypeOfSymbol(symbol), unit, symbol, types);
  const members = fitted(all, types, unit);
  const unknown = basesOf(symbol).filter((node) => isUnknown(unit.checker.getTypeAtLocation(node)));
  if (unknown.length <= types.filter(isUnknown).length) return members;
  lose(scope, `its base ${unknown[0]?.expression.getText()} cannot be found`);
  return { ...members, indexes: [OPEN] };
}

/** A line for each of these members that overrides an inherited one. */
export function overridesIn(
  { properties }: Members,
  inherited: readonly ts.Type[],
  prefix = '',
): string[] {
  return properties
    .filter(({ name }) =>
      inherited.some(
        (type) => isUnknown(type) || propertyNamed(name, type) || isOfFlowsError(name, type),
      ),
    )
    .filter(({ name }) => !name.startsWith('@@'))
    .map(
      ({ name, mustBeWritable }) =>
        `${prefix}${mustBeWritable ? '' : 'readonly '}${keyOf(name)}: any`,
    );
}

interface Heir {
  symbol: ts.Symbol;
  name: string;
  kind: 'class' | 'interface';
  typeParameters: string;
}

/**
 * The `extends` clause. TypeScript lets an heir narrow a member in ways that Flow refuses, and Flow
 * compares it with the nearest base only. So a base in between declares each overridden member as
 * `any`. Code never sees those, since the heir declares them all again.
 */
export function extendsClause(
  heir: Heir,
  bases: readonly Base[],
  overrides: readonly string[],
  unit: Unit,
): string {
  if (bases.length === 0) return '';
  const clause = ` extends ${bases.map(({ text }) => text).join(', ')}`;
  if (overrides.length === 0) return clause;
  const between = unit.ledger.name(
    heir.symbol,
    'base',
    `${heir.name}$Base`,
    (name) =>
      `declare ${heir.kind} ${name}${heir.typeParameters}${clause} ${block(overrides, ';')}`,
  );
  return ` extends ${appliedToItself(between, heir.symbol, unit)}`;
}

/** `Name<A, B>` with the type parameters of `symbol`. */
export function appliedToItself(name: string, symbol: ts.Symbol, unit: Unit): string {
  const parameters = typeParametersOf(symbol);
  return withArguments(
    name,
    parameters.map((parameter) => parameterName(parameter.name.text, unit)),
  );
}
