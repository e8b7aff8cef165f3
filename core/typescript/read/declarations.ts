import ts from 'typescript';
import {
  ANY,
  ANY_ARGUMENTS,
  intersection,
  lost,
  object,
  property,
  reference,
  signature,
  VOID,
} from '../model/build.ts';
import type {
  Alias,
  Declaration,
  Declared,
  Enum,
  Id,
  NamespaceMember,
  Type,
  TypeParameter,
} from '../model/nodes.ts';
import { readClass } from './classes.ts';
import { readComponent } from './components.ts';
import type { Owner } from './declaration-table.ts';
import { readDoc } from './docs.ts';
import { readEvaluated, readResolved, TOO_LARGE } from './evaluation.ts';
import { existsAtRunTime, exportsOf, isPlainNamespace } from './exports.ts';
import { membersOf } from './inherited.ts';
import { readInterface } from './interfaces.ts';
import { readMixedConstructors } from './made-bases.ts';
import { overloads, syntaxOf, typeOf } from './nodes.ts';
import { openIndex, readObject } from './objects.ts';
import { readPaths } from './paths.ts';
import { readTagParts } from './polymorphic.ts';
import { importId } from './provided.ts';
import { readAnnotation, type Reader, type Scope } from './reader.ts';
import { isTree } from './recursion.ts';
import { enumValueOf } from './references.ts';
import { readSignature } from './signatures.ts';
import { aliasOf, basesOf, has, nameOf, pathOf, shapesOf, typeParametersOf } from './symbols.ts';
import { readTypeParametersOf } from './type-parameters.ts';
import { distributedIn } from './wide-parameters.ts';

const { SymbolFlags } = ts;

/** What tells a declaration from another of its name: its package, else its file and its folders. */
function qualifiersOf(symbol: ts.Symbol, { origins }: Reader): string[] {
  const file = symbol.declarations?.[0]?.getSourceFile();
  if (!file || origins.isPlatform(file)) return [];
  const foreign = origins.foreignPackageOf(file);
  return foreign ? [foreign.replace(/^@.*\//, '')] : origins.placeOf(file);
}

function ownerOf(symbol: ts.Symbol, { origins, peers, survey }: Reader): Owner {
  const origin = origins.ofSymbol(symbol);
  const isShape = has(symbol, SymbolFlags.Class | SymbolFlags.Interface);
  const form = { isShape, isNode: isShape && survey.isSyntaxNode(symbol) };
  if (origin.kind !== 'package') return { kind: 'own', ...form };
  return { kind: peers.has(origin.module) ? 'peer' : 'other', package: origin.module, ...form };
}

function begin(symbol: ts.Symbol, id: Id, reader: Reader): [Declared, Scope] {
  const { kind } = reader.origins.ofSymbol(symbol);
  const isSketch = kind === 'global' || kind === 'node';
  const path = kind === 'react' ? [nameOf(symbol)] : pathOf(symbol);
  const origin = isSketch ? 'sketch' : kind === 'own' ? 'own' : 'brought';
  return [
    { id, path, origin, qualifiers: qualifiersOf(symbol, reader) },
    { reader, path, variables: new Map(), isSketch },
  ];
}

const looseParameters = (symbol: ts.Symbol): TypeParameter[] =>
  typeParametersOf(symbol).map(({ name }) => ({
    kind: 'typeParameter',
    name: name.text,
    default: ANY,
    variance: 1,
  }));

function readAlias(
  symbol: ts.Symbol,
  node: ts.TypeAliasDeclaration,
  head: Declared,
  outer: Scope,
): Alias {
  const { reader } = outer;
  const { checker, operations, recursions, survey } = reader;
  const { typeParameters, scope } = readTypeParametersOf(symbol, outer);
  const isGeneric = typeParameters.length > 0;
  const body = distributedIn(node, checker) ?? node.type;
  const recursion = isGeneric && operations.isComputed(body) ? recursions.of(symbol) : 'none';
  return {
    ...head,
    kind: 'alias',
    typeParameters,
    // Flow has no limit on the work that a recursive type makes, and would never answer.
    type:
      recursion === 'branching'
        ? (readPaths(symbol, node, reader) ?? lost('Flow would take too long over this recursion'))
        : (readEvaluated(body, scope, true) ??
          readTagParts(node, scope) ??
          reader.type(body, scope)),
    hasInputView: survey.hasTwoViews(symbol),
    isRecursive: recursion === 'linear',
    isTree: !isGeneric && isTree(checker.getDeclaredTypeOfSymbol(symbol), checker),
  };
}

/** The enum as a type is an alias, which the pass `enums` declares. */
const enumTypeId = (valueId: Id): Id => `${valueId} type`;

export function typeId(symbol: ts.Symbol, reader: Reader): Id {
  const asClass = reader.survey.isClass(symbol) ? symbol : reader.survey.classFor(symbol);
  if (asClass) return valueId(asClass, reader);
  if (has(symbol, SymbolFlags.Enum)) return enumTypeId(valueId(symbol, reader));
  return reader.table.idOf(
    symbol,
    'type',
    (id, isPastBudget) => {
      const [start, scope] = begin(symbol, id, reader);
      const alias = aliasOf(symbol);
      const head = { ...start, doc: readDoc(alias ?? shapesOf(symbol)[0], scope) };
      if (isPastBudget) {
        const typeParameters = looseParameters(symbol);
        return { ...start, kind: 'alias', typeParameters, type: lost(TOO_LARGE) };
      }
      return alias ? readAlias(symbol, alias, head, scope) : readInterface(symbol, head, scope);
    },
    ownerOf(symbol, reader),
  );
}

/** What a namespace adds to the function, class, enum or constant of the same name. */
function readNamespace(symbol: ts.Symbol, { reader, isSketch }: Scope): NamespaceMember[] {
  if (!has(symbol, SymbolFlags.Module) || isSketch) return [];
  const taken = reader.checker.getTypeOfSymbol(symbol);
  return exportsOf(symbol, reader.checker).flatMap(({ name, value, type }) => {
    const members: NamespaceMember[] = [];
    const start = { kind: 'member', name } as const;
    if (value && existsAtRunTime(value)) {
      const id = valueId(value, reader);
      members.push({ ...start, meaning: 'value', type: { kind: 'typeof', id } });
    }
    if (type) {
      const isTaken = taken.getProperty(name) !== undefined;
      members.push({ ...start, meaning: 'type', type: reference(typeId(type, reader)), isTaken });
    }
    return members;
  });
}

/**
 * Only a class can be imported as a value and used as a type. But Flow refines a union by plain
 * literals alone, so an enum whose members serve as types is an object of literals.
 */
export const isNominalEnum = (symbol: ts.Symbol, { survey }: Reader): boolean =>
  has(symbol, SymbolFlags.Enum) && !survey.qualifies(nameOf(symbol));

function readEnum(symbol: ts.Symbol, head: Declared, scope: Scope): Enum {
  const { reader } = scope;
  const entries = [...(symbol.exports?.values() ?? [])].flatMap(({ name, valueDeclaration }) =>
    valueDeclaration && ts.isEnumMember(valueDeclaration)
      ? property(name, enumValueOf(valueDeclaration, reader.checker), {
          isReadonly: true,
          doc: readDoc(valueDeclaration, scope),
        })
      : [],
  );
  const isNominal = isNominalEnum(symbol, reader);
  return { ...head, kind: 'enum', typeId: enumTypeId(head.id), entries, isNominal };
}

/** Hundreds of icons may share one type, which then has the name that they are declared with. */
function componentOf(
  symbol: ts.Symbol,
  written: ts.Node | undefined,
  scope: Scope,
): Type | undefined {
  if (written && ts.isTypeQueryNode(written) && ts.isIdentifier(written.exprName)) return undefined;
  const name =
    written && ts.isTypeReferenceNode(written) && !written.typeArguments && written.typeName;
  const path = name && ts.isIdentifier(name) ? [name.text] : scope.path;
  return readComponent(scope.reader.checker.getTypeOfSymbol(symbol), { ...scope, path });
}

function readValue(symbol: ts.Symbol, start: Declared, scope: Scope): Declaration {
  const { checker, survey } = scope.reader;
  const members = readNamespace(symbol, scope);
  const head = { ...start, doc: readDoc(symbol.valueDeclaration, scope) };
  if (survey.isClass(symbol)) return { ...readClass(symbol, head, scope), members };
  if (has(symbol, SymbolFlags.Enum)) return { ...readEnum(symbol, head, scope), members };
  const node = symbol.declarations?.find(ts.isVariableDeclaration);
  const component = scope.reader.origins.hasReact && componentOf(symbol, node?.type, scope);
  if (component) {
    // Its statics are among its properties already.
    const types = members.filter(({ meaning }) => meaning === 'type');
    return { ...head, kind: 'constant', type: component, members: types };
  }
  if (has(symbol, SymbolFlags.Function)) {
    const nodes = overloads(symbol.declarations?.filter(ts.isFunctionDeclaration) ?? []);
    const signatures = nodes.map((node) => readSignature(node, scope));
    return { ...start, kind: 'functionDeclaration', signatures, members };
  }
  const type = node ? typeOf(node, checker) : syntaxOf(checker.getTypeOfSymbol(symbol), checker);
  const written = readAnnotation(type, scope);
  const isJoined = type && ts.isIntersectionTypeNode(type);
  const mixed = isJoined && readMixedConstructors(checker.getTypeOfSymbol(symbol), scope);
  const whole = mixed ? intersection([mixed, written]) : written;
  return { ...head, kind: 'constant', type: whole, members };
}

function untypedValue(symbol: ts.Symbol, head: Declared, reader: Reader): Declaration {
  if (!reader.survey.isClass(symbol)) return { ...head, kind: 'constant', type: lost(TOO_LARGE) };
  const body = object({ form: 'body', indexes: [openIndex(lost(TOO_LARGE))] });
  return {
    ...head,
    kind: 'class',
    typeParameters: looseParameters(symbol),
    bases: [],
    constructors: [signature(ANY_ARGUMENTS, VOID)],
    untyped: lost(TOO_LARGE),
    statics: body,
    body,
  };
}

export function valueId(symbol: ts.Symbol, reader: Reader): Id {
  if (isPlainNamespace(symbol)) {
    const module = reader.moduleOf(symbol);
    return importId({ module, exported: '*', isValue: true, path: pathOf(symbol) }, reader);
  }
  return reader.table.idOf(
    symbol,
    'value',
    (id, isPastBudget) => {
      const [start, scope] = begin(symbol, id, reader);
      const isAlsoType =
        has(symbol, SymbolFlags.Interface | SymbolFlags.TypeAlias) &&
        !reader.survey.isClass(symbol);
      const head = { ...start, suffix: isAlsoType ? '$Value' : undefined };
      return isPastBudget && !has(symbol, SymbolFlags.Enum)
        ? untypedValue(symbol, head, reader)
        : readValue(symbol, head, scope);
    },
    ownerOf(symbol, reader),
  );
}

/**
 * The value of `module.exports`. Flow finds named imports only among the own properties of one
 * object type, so a constant that is put together from several is written out.
 */
export function assignedId(symbol: ts.Symbol, reader: Reader): Id {
  const type = reader.checker.getTypeOfSymbol(symbol);
  const named = type.getSymbol();
  const isJoined =
    type.isIntersection() ||
    type.getCallSignatures().length > 0 ||
    has(symbol, SymbolFlags.Module) ||
    (named && basesOf(named).length > 0);
  const isObject = type.getProperties().length > 0 && type.getConstructSignatures().length === 0;
  if (!has(symbol, SymbolFlags.Variable) || !isJoined || !isObject) return valueId(symbol, reader);
  return reader.table.idOf(symbol, 'assigned', (id, isPastBudget) => {
    const [head, outer] = begin(symbol, id, reader);
    if (isPastBudget) return untypedValue(symbol, head, reader);
    const scope = { ...outer, self: readResolved(type, [...head.path], outer) };
    const all = membersOf(type, reader);
    const properties = all.properties.filter(({ name }) => !name.startsWith('@@'));
    return {
      ...head,
      suffix: '$Exports',
      kind: 'constant',
      type: { ...readObject({ ...all, properties }, scope), isModule: true },
      members: readNamespace(symbol, scope).filter(({ meaning }) => meaning === 'type'),
    };
  });
}
