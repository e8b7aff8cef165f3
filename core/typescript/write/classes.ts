import ts from 'typescript';
import { membersOf } from '../read/inherited.ts';
import { membersIn, type Members, type Property } from '../read/members.ts';
import { hasModifier, isMadeUp, overloads } from '../read/nodes.ts';
import { basesOf, has, shapesOf, typeParametersOf } from '../read/symbols.ts';
import {
  extendsClause,
  fitted,
  instanceMembers,
  keptBases,
  OPEN,
  overridesIn,
} from './heritage.ts';
import { bodyLines } from './objects.ts';
import { parameterList } from './parameters.ts';
import { at, type Scope, type Unit } from './scope.ts';
import { methodForms } from './signatures.ts';
import { block, docOf, keyOf } from './spelling.ts';
import { parameterName, typeParameters } from './type-parameters.ts';

const { SyntaxKind } = ts;

function without(name: string, members: Members): Members {
  return { ...members, properties: members.properties.filter((each) => each.name !== name) };
}

function constructorLines(nodes: readonly ts.ConstructorDeclaration[], scope: Scope): string[] {
  const lines = overloads(nodes).flatMap((node) =>
    hasModifier(node, SyntaxKind.PrivateKeyword)
      ? 'constructor(isPrivate: empty): void'
      : methodForms(node, scope).map((form) => `${docOf(node)}constructor${form}`),
  );
  return [...new Set(lines)];
}

/** The construct signatures of a constant as constructors, whose type parameters are the class's. */
function constructLines(symbol: ts.Symbol, { constructs }: Members, scope: Scope): string[] {
  const names = typeParametersOf(symbol).map(({ name }) => parameterName(name.text, scope.unit));
  return constructs.map((node) => {
    const own = (node.typeParameters ?? []).map(
      ({ name }, index) => [name.text, names[index] ?? 'any'] as const,
    );
    const inner = at({ ...scope, standIns: new Map(own) }, -1, 'in');
    return `${docOf(node)}constructor(${parameterList(node.parameters, inner).join(', ')}): void`;
  });
}

/** What the class has as a value. It can be called if a function has the same name. */
function staticsOf(symbol: ts.Symbol, node: ts.ClassDeclaration | undefined, unit: Unit): Members {
  if (!node) return without('prototype', membersOf(unit.checker.getTypeOfSymbol(symbol), unit));
  const written = node.members.filter((member) => hasModifier(member, SyntaxKind.StaticKeyword));
  const calls = overloads(symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []);
  return { ...membersIn(written, unit), calls };
}

/** Flow holds a component's `defaultProps` against its props, and TypeScript only reads their names. */
function withLooseDefaults(members: Members, { checker }: Unit): Members {
  const { factory } = ts;
  const loosen = (property: Property): Property => {
    const { name, type } = property;
    if (name !== 'defaultProps' || !type || isMadeUp(type)) return property;
    const keys = checker
      .getTypeFromTypeNode(type)
      .getProperties()
      .filter((key) => !has(key, ts.SymbolFlags.Optional));
    const loose = keys.map((key) =>
      factory.createPropertySignature(
        [],
        factory.createStringLiteral(key.name),
        undefined,
        OPEN.value,
      ),
    );
    return { ...property, type: factory.createTypeLiteralNode(loose) };
  };
  return { ...members, properties: members.properties.map(loosen) };
}

function constructorParameters(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): ts.ParameterDeclaration[] {
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return signatures.flatMap(({ declaration }) =>
    declaration && !ts.isJSDocSignature(declaration) ? declaration.parameters : [],
  );
}

/** `merged` are the values of a namespace of the same name, by their types. */
export function classDeclaration(
  symbol: ts.Symbol,
  name: string,
  merged: ReadonlyMap<string, string>,
  outer: Scope,
): string {
  const { unit } = outer;
  const node = shapesOf(symbol).find(ts.isClassDeclaration);
  const written: readonly ts.ClassElement[] = node?.members ?? [];
  const generic = typeParameters(typeParametersOf(symbol), outer, {
    variances: unit.variances.of(symbol, 'out'),
    inferredFrom: constructorParameters(symbol, unit.checker),
  });
  const scope = { ...generic.scope, self: 'this' };
  const unchecked = { ...scope, position: undefined };

  const heritage = node?.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword);
  const bases = keptBases(node ? (heritage?.types ?? []) : basesOf(symbol), true, scope).slice(
    0,
    1,
  );
  const inheritedStatics = bases.flatMap((base) => base.statics ?? []);
  const ownStatics = withLooseDefaults(without('name', staticsOf(symbol, node, unit)), unit);
  const statics = fitted({ ...ownStatics, constructs: [] }, inheritedStatics, unit);
  const members = {
    ...without('constructor', instanceMembers(symbol, bases, scope)),
    constructs: [],
  };
  const overrides = [
    ...overridesIn(statics, inheritedStatics, 'static '),
    ...overridesIn(
      members,
      bases.map(({ type }) => type),
    ),
  ];

  const constructors = [
    ...constructorLines(written.filter(ts.isConstructorDeclaration), unchecked),
    ...constructLines(symbol, ownStatics, unchecked),
  ];
  if (constructors.length === 0 && heritage && bases.length === 0) {
    constructors.push('constructor(...args: any): void');
  }
  const lines = [
    ...constructors,
    ...bodyLines(statics, unchecked, { hasMethods: true, prefix: 'static ' }),
    ...[...merged].map(([key, type]) => `static readonly ${keyOf(key)}: ${type}`),
    ...bodyLines(members, scope, { hasMethods: true }),
  ];
  const isAbstract =
    node && hasModifier(node, SyntaxKind.AbstractKeyword) && unit.target.typescriptSyntax;
  const heir = { symbol, name, kind: 'class', typeParameters: generic.text } as const;
  const head = `${isAbstract ? 'abstract ' : ''}class ${name}${generic.text}`;
  return `declare export ${head}${extendsClause(heir, bases, overrides, unit)} ${block(lines, ';')}`;
}
