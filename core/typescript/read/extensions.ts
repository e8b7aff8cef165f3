import ts from 'typescript';
import {
  carrierKeyOf,
  carrierNameOf,
  carriersModuleOf,
  describePlace,
  listMembers,
} from '../../overrides/extensions.ts';
import type { AddedMember, Extension } from '../../overrides/extensions.ts';
import { ANY, lost, object, readonly, variable } from '../model/build.ts';
import { isIteratorKey, isSymbolKey } from '../model/names.ts';
import type { Class, Exported, Id, Module, Type } from '../model/nodes.ts';
import { findAugmentations, type Augmentation } from './augmentations.ts';
import { TOO_LARGE } from './evaluation.ts';
import { membersOf } from './inherited.ts';
import { membersIn, type MemberSyntax } from './members.ts';
import { emptyModule } from './modules.ts';
import { readObject } from './objects.ts';
import type { Loaded } from './program.ts';
import { withVariables, type Reader, type Scope } from './reader.ts';
import { referTo } from './references.ts';
import { readSignature } from './signatures.ts';
import { has, typeParametersOf } from './symbols.ts';

// declare module 'moment' { interface Moment { tz(zone: string): this } }
// -> declare export class Moment$Extension<Self$> { readonly tz: (zone: string) => Self$ }
//
// core/overrides/extensions.ts says how the other package's file then gets the members.

const { SymbolFlags } = ts;
const SELF = 'Self$';

/** A member, and how to read its type. */
interface Addition extends AddedMember {
  read(scope: Scope): Type;
}

/** What the package adds to others, and the module that exports the classes which carry it. */
export function readExtensions(
  loaded: Loaded,
  name: string,
  reader: Reader,
): { extensions: Extension[]; omissions: string[]; modules: Module[] } {
  const omissions: string[] = [];
  const extensions: Extension[] = [];
  const values: Exported[] = [];
  for (const augmentation of findAugmentations(loaded, name, reader)) {
    const { interfaces, symbols, ...place } = augmentation;
    omissions.push(...omittedOf(augmentation));
    const additions = [
      ...additionsToInterface(interfaces, reader),
      ...[...symbols].flatMap((symbol) => additionsOfSymbol(symbol, reader)),
    ];
    if (additions.length === 0) continue;
    const parameters = (interfaces[0]?.typeParameters ?? []).map((each) => each.name.text);
    const read = (own: Id, isPastBudget: boolean): Class => ({
      ...readCarrier(augmentation, parameters, additions, isPastBudget, reader),
      id: own,
    });
    const isForOthers = place.module !== undefined;
    const id = reader.table.idOf(augmentation, 'extension', read, { kind: 'own', isForOthers });
    values.push({ name: carrierNameOf(extensions.length), id });
    extensions.push({
      ...place,
      parameters: parameters.length || undefined,
      ...listMembers(additions),
    });
  }
  reader.table.readPending();
  const module = { ...emptyModule(carriersModuleOf(name)), values };
  return { extensions, omissions, modules: values.length > 0 ? [module] : [] };
}

/** What no member of a class can stand for. */
function omittedOf({ interfaces, symbols, ...place }: Augmentation): string[] {
  const isSignature = (node: ts.Node): boolean =>
    ts.isCallSignatureDeclaration(node) ||
    ts.isConstructSignatureDeclaration(node) ||
    ts.isIndexSignatureDeclaration(node);
  const generic = [...symbols].filter(
    (symbol) => !has(symbol, SymbolFlags.Value) && typeParametersOf(symbol).length > 0,
  );
  return [
    ...(interfaces.some(({ members }) => members.some(isSignature)) ? ['a signature'] : []),
    ...generic.map(({ name }) => `the generic type ${name}`),
  ].map((what) => `${describePlace(place)}: ${what} that it adds is left out`);
}

function readCarrier(
  { module, name }: Augmentation,
  parameters: readonly string[],
  additions: readonly Addition[],
  isPastBudget: boolean,
  reader: Reader,
): Omit<Class, 'id'> {
  const path = name === '' ? [module ?? 'globals'] : name.split('.');
  const names = [SELF, ...parameters];
  const outer = { reader, path, variables: new Map(), self: variable(SELF), isSketch: false };
  const scope = withVariables(names, outer);
  const properties = additions.map((addition) => {
    const type = isPastBudget ? lost(TOO_LARGE) : addition.read(scope);
    return readonly(carrierKeyOf(addition), type);
  });
  return {
    kind: 'class',
    path,
    suffix: '$Extension',
    origin: 'own',
    typeParameters: names.map((each) => ({ kind: 'typeParameter', name: each })),
    bases: [],
    constructors: [],
    statics: object({ form: 'body' }),
    body: object({ form: 'body', properties }),
  };
}

/** The members that these declarations list, and those of the package's own bases that they name. */
function additionsToInterface(
  nodes: readonly ts.InterfaceDeclaration[],
  reader: Reader,
): Addition[] {
  const { checker, origins } = reader;
  const written = nodes.flatMap(({ members }): readonly ts.NamedDeclaration[] => members);
  const inherited = nodes
    .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap(({ types }) => types))
    .flatMap((base) => membersOf(checker.getTypeAtLocation(base), reader).properties)
    .filter(({ source }) => !source || !origins.foreignPackageOf(source.getSourceFile()));
  const members = [...inherited, ...membersIn(written, reader).properties];
  return [...new Map(members.map((member) => [member.name, member])).values()]
    .filter(({ name }) => !isSymbolKey(name) && !isIteratorKey(name))
    .map((member) => ({
      key: member.name,
      kind: kindOf(member, checker),
      isOptional: member.isOptional,
      read(scope) {
        const only = { properties: [member], calls: [], constructs: [], indexes: [] };
        return readObject(only, scope).properties[0]?.type ?? ANY;
      },
    }));
}

function kindOf(
  { signatures, isReadonly, source }: MemberSyntax,
  checker: ts.TypeChecker,
): AddedMember['kind'] {
  if (signatures.length > 0) return 'methods';
  const type = source && checker.getTypeAtLocation(source).getNonNullableType();
  const isBlank =
    type?.isClassOrInterface() &&
    type.getProperties().length + type.getCallSignatures().length === 0 &&
    checker.getIndexInfosOfType(type).length === 0;
  return isBlank ? 'blank' : isReadonly ? 'readonly' : 'writable';
}

/** A value, a type or both. A generic type cannot be the type of a member, so it is not passed on. */
function additionsOfSymbol(symbol: ts.Symbol, reader: Reader): Addition[] {
  const { name: key, declarations = [] } = symbol;
  const addition = (kind: AddedMember['kind'], read: (scope: Scope) => Type): Addition[] => [
    { key, kind, isOptional: false, read },
  ];
  if (has(symbol, SymbolFlags.Function) && !has(symbol, SymbolFlags.Module)) {
    const own = declarations
      .filter(ts.isFunctionDeclaration)
      .filter((node) => !reader.origins.foreignPackageOf(node.getSourceFile()));
    return addition('methods', (scope) => ({
      kind: 'function',
      signatures: own.map((node) => readSignature(node, scope)),
    }));
  }
  if (has(symbol, SymbolFlags.Value))
    return addition('readonly', () => ({ kind: 'typeof', id: reader.valueId(symbol) }));
  if (typeParametersOf(symbol).length > 0) return [];
  return addition('types', (scope) => referTo(symbol, [], scope));
}
