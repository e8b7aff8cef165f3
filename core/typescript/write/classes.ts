import ts from 'typescript';
import { membersIn, type Members } from '../read/members.ts';
import { hasModifier, overloads } from '../read/nodes.ts';
import { shapesOf, typeParametersOf } from '../read/symbols.ts';
import { extendsClause, fitted, instanceMembers, keptBases, overridesIn } from './heritage.ts';
import { bodyLines } from './objects.ts';
import type { Scope } from './scope.ts';
import { methodForms } from './signatures.ts';
import { block, docOf, keyOf } from './spelling.ts';
import { typeParameters } from './type-parameters.ts';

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
  const bases = keptBases(heritage?.types ?? [], true, scope);
  const inheritedStatics = bases.flatMap((base) => base.statics ?? []);
  const ownStatics = written.filter((member) => hasModifier(member, SyntaxKind.StaticKeyword));
  const statics = fitted(without('name', membersIn(ownStatics, unit)), inheritedStatics, unit);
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

  const constructors = constructorLines(written.filter(ts.isConstructorDeclaration), unchecked);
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
