import ts from 'typescript';
import { sharedModuleOf } from '../conversion.ts';
import { ANY } from '../model/build.ts';
import { isLanguageClass, isLanguageType } from '../model/language.ts';
import { isIdentifier } from '../model/names.ts';
import type { Global, Id, Import, Reference, Type } from '../model/nodes.ts';
import type { ExportedType } from '../other-libdefs.ts';
import { environmentType } from './environment.ts';
import { packageOfSpecifier, type Origin } from './origin.ts';
import { readTypes, type Reader, type Scope } from './reader.ts';
import { has, nameOf, typeParametersOf } from './symbols.ts';

// The types that Flow, an environment or another package's libdef has already.

type Arguments = readonly ts.TypeNode[];
type Of<Kind> = Origin & { kind: Kind };

export interface Provided {
  type: Global | Reference;
  isClass: boolean;
}

/** Node's modules whose classes are globals too. */
const GLOBAL_MODULES = /^(url|buffer|stream\/web)$/;

function argumentsFor(
  { least, most }: ExportedType,
  nodes: Arguments,
  scope: Scope,
): { arguments: Type[]; isGeneric: boolean } {
  const given = readTypes(nodes.slice(0, most), scope);
  const missing = Array.from({ length: least - given.length }, () => ANY);
  return { arguments: [...given, ...missing], isGeneric: most > 0 };
}

function asGlobal(name: string, offer: ExportedType, nodes: Arguments, scope: Scope): Provided {
  const { isClass } = offer;
  return { isClass, type: { kind: 'global', name, isClass, ...argumentsFor(offer, nodes, scope) } };
}

function fromEnvironment(name: string, nodes: Arguments, scope: Scope): Provided | undefined {
  const [found, offer] = environmentType(name, scope.reader) ?? [];
  // An environment's optional parameters need not mean what TypeScript's do.
  return found && offer ? asGlobal(found, offer, offer.least > 0 ? nodes : [], scope) : undefined;
}

function fromGlobals(
  { name, library }: Of<'global'>,
  symbol: ts.Symbol | undefined,
  nodes: Arguments,
  scope: Scope,
): Provided | undefined {
  const { target, survey, checker } = scope.reader;
  if (isLanguageType(name)) {
    const isClass = isLanguageClass(name);
    const types = readTypes(nodes, scope);
    return {
      isClass,
      type: { kind: 'global', name, library: 'language', isClass, arguments: types },
    };
  }
  const isBuiltIn =
    library === 'dom' ? target.typescriptDom : name.startsWith('Intl.') && target.intl;
  if (isBuiltIn && symbol) {
    const most = typeParametersOf(symbol).length;
    const isClass = has(symbol, ts.SymbolFlags.Variable);
    return asGlobal(name, { least: 0, most, isClass }, nodes, scope);
  }
  const found = fromEnvironment(name, nodes, scope);
  // The web environment's dictionaries are exact.
  const isExact =
    found?.type.kind === 'global' &&
    !found.isClass &&
    symbol &&
    survey.isData(symbol) &&
    checker.getDeclaredTypeOfSymbol(symbol).getCallSignatures().length === 0;
  return isExact ? { ...found, type: { ...found.type, isExact } as Global } : found;
}

export function importId(
  wanted: Pick<Import, 'module' | 'exported' | 'isValue' | 'package' | 'path' | 'suffix'>,
  { table }: Reader,
): Id {
  const qualifiers = [wanted.module];
  return table.idOf(wanted.module, `import ${wanted.exported}`, (id) => ({
    ...wanted,
    kind: 'import',
    id,
    qualifiers,
    origin: 'brought',
  }));
}

function fromModule(
  { kind, module, name }: Of<'node' | 'package'>,
  symbol: ts.Symbol | undefined,
  nodes: Arguments,
  scope: Scope,
): Provided | undefined {
  const { reader } = scope;
  const candidates = [name, symbol && nameOf(symbol), name.split('.').at(-1)];
  const exported = candidates.find(
    (each) => each && isIdentifier(each) && reader.exported(module, each),
  );
  const offer = exported && reader.exported(module, exported);
  if (!offer) return undefined;
  const isPackage = kind === 'package';
  // A libdef may have another type under that name.
  const isOther =
    symbol && (nodes.length > offer.most || typeParametersOf(symbol).length < offer.least);
  if (isPackage && isOther) return undefined;
  const id = importId(
    {
      module: offer.from ?? module,
      exported,
      isValue: offer.isClass,
      package: isPackage ? packageOfSpecifier(module) : undefined,
      path: [symbol ? nameOf(symbol) : exported === 'default' ? module : name],
    },
    reader,
  );
  const applied = argumentsFor(offer, isPackage ? nodes : [], scope);
  return { isClass: offer.isClass, type: { kind: 'reference', id, ...applied } };
}

export function findProvided(
  origin: Origin,
  symbol: ts.Symbol | undefined,
  nodes: Arguments,
  scope: Scope,
): Provided | undefined {
  switch (origin.kind) {
    case 'global':
      return fromGlobals(origin, symbol, nodes, scope);
    case 'package':
      return fromModule({ ...origin, kind: 'package' }, symbol, nodes, scope);
    case 'node': {
      const name = origin.name.split('.').at(-1) ?? '';
      return (
        fromEnvironment(`${origin.module}$${name}`, nodes, scope) ??
        (GLOBAL_MODULES.test(origin.module) ? fromEnvironment(name, nodes, scope) : undefined) ??
        fromModule({ ...origin, kind: 'node', name }, symbol, nodes, scope)
      );
    }
    default:
      return undefined;
  }
}

/**
 * Another conversion's public modules export only what code gets. This says whether the type has an
 * input view too, and gives it if that conversion has declared one.
 */
export function findProvidedInput(
  origin: Origin,
  symbol: ts.Symbol | undefined,
  reader: Reader,
): Id | 'missing' | undefined {
  if (origin.kind !== 'package' || !symbol || !reader.survey.hasTwoViews(symbol)) return undefined;
  const [owner, name] = [packageOfSpecifier(origin.module), nameOf(symbol)];
  const module = sharedModuleOf(owner);
  if (!reader.exported(module, name)) return undefined;
  const exported = `${name}$In`;
  if (reader.exported(module, exported)?.most !== 0) return 'missing';
  const wanted = { module, exported, isValue: false, package: owner, path: [name], suffix: '$In' };
  return importId(wanted, reader);
}
