import ts from 'typescript';
import { has, original } from './symbols.ts';

const { SymbolFlags } = ts;

export interface Export {
  name: string;
  /** A name can stand for a value and for a type, and these need not be one symbol. */
  value?: ts.Symbol;
  type?: ts.Symbol;
  /** It comes from a module that cannot be found. */
  isLost?: boolean;
}

const VALUES =
  SymbolFlags.Variable |
  SymbolFlags.Function |
  SymbolFlags.Class |
  SymbolFlags.Enum |
  SymbolFlags.Module |
  SymbolFlags.Property |
  SymbolFlags.Method;
const TYPES = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum | SymbolFlags.TypeAlias;

function exportOf(symbol: ts.Symbol, checker: ts.TypeChecker): Export {
  const target = original(symbol, checker);
  const isTypeOnly = symbol.declarations?.every(ts.isTypeOnlyImportOrExportDeclaration) ?? false;
  const pick = (flags: ts.SymbolFlags): ts.Symbol | undefined =>
    has(symbol, SymbolFlags.Alias) && has(symbol, flags)
      ? symbol
      : target && has(target, flags)
        ? target
        : undefined;
  const value = pick(VALUES);
  const type = pick(TYPES);
  const isHidden =
    isTypeOnly && value !== undefined && (type !== undefined || !has(value, SymbolFlags.Module));
  return { name: symbol.name, value: isHidden && type ? undefined : value, type, isLost: !target };
}

/** What a module or a namespace exports, without the statics of a class that it is merged with. */
export function exportsOf(module: ts.Symbol, checker: ts.TypeChecker): Export[] {
  const isMember = (symbol: ts.Symbol): boolean =>
    has(symbol, SymbolFlags.Prototype | SymbolFlags.EnumMember) ||
    (symbol.declarations?.some(ts.isClassElement) ?? false);
  return checker
    .getExportsOfModule(module)
    .filter((symbol) => !isMember(symbol) && symbol.name !== 'export=')
    .map((symbol) => exportOf(symbol, checker));
}

/** What follows `export =`. */
export function assignedIn(module: ts.Symbol, checker: ts.TypeChecker): Export | undefined {
  const symbol = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  return symbol && exportOf(symbol, checker);
}

/** A module or a namespace that is nothing else. */
export function isPlainNamespace(symbol: ts.Symbol): boolean {
  return has(symbol, SymbolFlags.Module) && !has(symbol, VALUES & ~SymbolFlags.Module);
}

/** False for a namespace that holds only types. */
export const existsAtRunTime = (symbol: ts.Symbol): boolean => has(symbol, SymbolFlags.Value);
