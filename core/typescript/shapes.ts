import ts from 'typescript';
import { membersIn, membersOf, type Members, type Property } from './members.ts';
import { bodyLines, objectType, withoutConstructs } from './objects.ts';
import { baseReference } from './references.ts';
import { lose, type Scope } from './scope.ts';
import { asMethod, overloads, parameterName, signature, typeParameters } from './signatures.ts';
import { block, docOf, intersection, keyOf, withArguments } from './spelling.ts';
import { basesOf, hasModifier, shapesOf, symbolAt, typeParametersOf } from './symbols.ts';

/** An object type repeats what it inherits up to this many properties, and refers to the rest. */
const MOST_REPEATED = 30;

interface Base {
  text: string;
  isForeign: boolean;
  type: ts.Type;
}

function keptBases(
  nodes: readonly ts.ExpressionWithTypeArguments[],
  isForClass: boolean,
  scope: Scope,
): Base[] {
  return nodes.flatMap((node) => {
    const base = baseReference(node, isForClass, scope);
    return base ? [{ ...base, type: scope.unit.checker.getTypeAtLocation(node) }] : [];
  });
}

/** Whether the type extends something that cannot be found, and so has members that we don't know. */
function hasUnknownBase(symbol: ts.Symbol, kept: readonly Base[], scope: Scope): boolean {
  const { checker } = scope.unit;
  const unknown = basesOf(symbol).filter(
    (node) => checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any,
  );
  const isLost = unknown.length > kept.filter(({ type }) => type.flags & ts.TypeFlags.Any).length;
  if (isLost) lose(scope, `its base ${unknown[0]?.expression.getText()} cannot be found`);
  return isLost;
}

const ANY = ts.factory.createKeywordTypeNode(ts.SyntaxKind.AnyKeyword);
const OPEN = {
  key: ts.factory.createKeywordTypeNode(ts.SyntaxKind.StringKeyword),
  value: ANY,
  isReadonly: false,
};

function instanceMembers(symbol: ts.Symbol, bases: readonly Base[], scope: Scope): Members {
  const { unit } = scope;
  const members = membersOf(
    unit.checker.getDeclaredTypeOfSymbol(symbol),
    unit,
    symbol,
    bases.map(({ type }) => type),
  );
  // A property of a class that we don't write cannot be made read-only, and so cannot be narrowed.
  const properties = members.properties.flatMap((property): Property[] => {
    const inherited = bases.map(({ type }) => type.getProperty(property.name)).find(Boolean);
    const isForeign = inherited?.declarations?.some((node) =>
      unit.origins.isPlatform(node.getSourceFile()),
    );
    if (!isForeign || property.signatures.length > 0) return [property];
    return /^(name|message|stack|length|size)$/.test(property.name)
      ? []
      : [{ ...property, type: ANY, isReadonly: false, isOptional: false, written: undefined }];
  });
  return {
    ...members,
    properties,
    indexes: hasUnknownBase(symbol, bases, scope) ? [OPEN] : members.indexes,
  };
}

function selfOf(symbol: ts.Symbol, name: string, { unit }: Scope): string {
  return withArguments(
    name,
    typeParametersOf(symbol).map((parameter) => parameterName(parameter.name.text, unit)),
  );
}

function dataType(symbol: ts.Symbol, scope: Scope): string {
  const { checker } = scope.unit;
  const own = new Set(
    membersIn(
      shapesOf(symbol).flatMap((shape): readonly ts.NamedDeclaration[] => shape.members),
      scope.unit,
    ).properties.map(({ name }) => name),
  );
  const referred = basesOf(symbol).filter((node) => {
    const type = checker.getTypeAtLocation(node);
    const names = type.getProperties().map(({ name }) => name);
    const isReact =
      scope.unit.origins.ofName(node.expression, symbolAt(node.expression, checker)).kind ===
      'react';
    return (
      isReact ||
      type.flags & ts.TypeFlags.Any ||
      (names.length > MOST_REPEATED &&
        !names.some((name) => own.has(name)) &&
        type.getCallSignatures().length === 0)
    );
  });
  const members = membersOf(
    checker.getDeclaredTypeOfSymbol(symbol),
    scope.unit,
    symbol,
    referred.map((node) => checker.getTypeAtLocation(node)),
  );
  const isOpen =
    scope.view === 'out' &&
    referred.some((node) => checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
  const body = objectType(isOpen ? { ...members, indexes: [OPEN] } : members, scope);
  const bases = referred
    .map((node) => scope.unit.type(node, scope))
    .filter((base) => base !== 'any' && base !== '{...}');
  return intersection(
    bases.length > 0 && /^(\{\.\.\.\}|NonNullable<unknown>)$/.test(body) ? bases : [body, ...bases],
  );
}

export function interfaceDeclaration(symbol: ts.Symbol, name: string, outer: Scope): string {
  const { unit } = outer;
  const { target, survey } = unit;
  const { text, scope: generic } = typeParameters(typeParametersOf(symbol), outer, {
    variances: unit.variances.of(symbol),
  });
  const scope = { ...generic, self: text ? `[${selfOf(symbol, name, generic)}][0]` : name };
  if (survey.isData(symbol))
    return `declare export type ${name}${text} = ${dataType(symbol, scope)};`;
  if (
    !target.typescriptSyntax &&
    unit.checker.getDeclaredTypeOfSymbol(symbol).getConstructSignatures().length > 0
  ) {
    return `declare export type ${name}${text} = ${withoutConstructs(scope)};`;
  }
  const bases = scope.view === 'in' ? [] : keptBases(basesOf(symbol), false, scope);
  const heritage = bases.length > 0 ? ` extends ${bases.map((base) => base.text).join(', ')}` : '';
  const hasMethods =
    !target.freeMethods &&
    (scope.view === 'in' ||
      survey.isImplemented(symbol) ||
      text !== '' ||
      bases.some(({ isForeign }) => isForeign));
  const inner = target.typescriptSyntax ? { ...scope, self: 'this' } : scope;
  const lines = bodyLines(instanceMembers(symbol, bases, scope), inner, { hasMethods });
  return `declare export interface ${name}${text}${heritage} ${block(lines, ';')}`;
}

/** `statics` are the values of a namespace of the same name, by their types. */
export function classDeclaration(
  symbol: ts.Symbol,
  name: string,
  statics: ReadonlyMap<string, string>,
  outer: Scope,
): string {
  const { unit } = outer;
  const node = shapesOf(symbol).find(ts.isClassDeclaration);
  const constructors = overloads(node?.members.filter(ts.isConstructorDeclaration) ?? []);
  const classType = unit.checker.getTypeOfSymbol(symbol);
  const inferredFrom = classType
    .getConstructSignatures()
    .flatMap(({ declaration }) =>
      declaration && !ts.isJSDocSignature(declaration) ? declaration.parameters : [],
    );
  const { text, scope: generic } = typeParameters(typeParametersOf(symbol), outer, {
    variances: unit.variances.of(symbol),
    inferredFrom,
  });
  const scope = { ...generic, self: 'this' };
  const heritage =
    node?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  const bases = keptBases(heritage, true, scope);
  const unchecked = { ...scope, position: undefined };

  const inheritsConstructor =
    constructors.length === 0 && heritage.length > 0 && bases.length === 0;
  const constructorLines = constructors.map((each) =>
    hasModifier(each, ts.SyntaxKind.PrivateKeyword)
      ? 'constructor(isPrivate: empty): void'
      : `${docOf(each)}constructor${asMethod(signature(each, unchecked))}`,
  );
  const ownStatics = membersIn(
    node?.members.filter((member) => hasModifier(member, ts.SyntaxKind.StaticKeyword)) ?? [],
    unit,
  );
  const members = instanceMembers(symbol, bases, scope);
  const lines = [
    ...new Set(inheritsConstructor ? ['constructor(...args: any): void'] : constructorLines),
    ...bodyLines(
      {
        ...ownStatics,
        properties: ownStatics.properties.filter((property) => property.name !== 'name'),
      },
      unchecked,
      { hasMethods: true, prefix: 'static ' },
    ),
    ...[...statics].map(([key, type]) => `static readonly ${keyOf(key)}: ${type}`),
    ...bodyLines(
      {
        ...members,
        constructs: [],
        properties: members.properties.filter((property) => property.name !== 'constructor'),
      },
      scope,
      { hasMethods: true },
    ),
  ];
  const isAbstract =
    node && hasModifier(node, ts.SyntaxKind.AbstractKeyword) && unit.target.typescriptSyntax;
  const extension = bases[0] ? ` extends ${bases[0].text}` : '';
  return `declare export ${isAbstract ? 'abstract ' : ''}class ${name}${text}${extension} ${block(lines, ';')}`;
}
