import ts from 'typescript';
import { isMadeUp, syntaxOf, textOf } from '../read/nodes.ts';
import type { Origin } from '../read/origin.ts';
import { has, symbolAt } from '../read/symbols.ts';
import { provided } from './provided.ts';
import { declared } from './references.ts';
import { lose, type Scope } from './scope.ts';

const { SymbolFlags } = ts;

const VALUES =
  SymbolFlags.Variable |
  SymbolFlags.Function |
  SymbolFlags.Class |
  SymbolFlags.Enum |
  SymbolFlags.ValueModule;

/** Whether the libdef can declare this value. The whole of another package would be too much. */
function isDeclarable(symbol: ts.Symbol, origin: Origin | undefined): boolean {
  if (!has(symbol, VALUES) || symbol.declarations?.some(ts.isParameter)) return false;
  if (origin?.kind === 'own' || has(symbol, SymbolFlags.Class)) return true;
  return (
    origin?.kind === 'package' &&
    (!has(symbol, SymbolFlags.ValueModule) || has(symbol, SymbolFlags.Function))
  );
}

/** `typeof name` */
export function typeQuery(node: ts.TypeQueryNode | ts.ImportTypeNode, scope: Scope): string {
  const { unit } = scope;
  const { checker, origins } = unit;
  const name = ts.isTypeQueryNode(node) ? node.exprName : node.qualifier;
  const written = isMadeUp(node) ? undefined : checker.getTypeFromTypeNode(node);
  const symbol = name ? symbolAt(name, checker, SymbolFlags.Value) : written?.getSymbol();
  const origin = name ? origins.ofName(name, symbol) : symbol && origins.ofSymbol(symbol);

  const mayBeClass = !symbol || has(symbol, SymbolFlags.Class | SymbolFlags.Interface);
  const known = origin && mayBeClass ? provided(origin, symbol, [], scope) : undefined;
  if (known?.isClass) return `Class<${known.text}>`;
  if (symbol && node.typeArguments && unit.survey.isClass(symbol)) {
    return `Class<${declared(symbol, node.typeArguments, scope)}>`;
  }
  if (symbol && !node.typeArguments && isDeclarable(symbol, origin)) {
    return `typeof ${unit.valueName(symbol)}`;
  }

  const type = written ?? (symbol && checker.getTypeOfSymbol(symbol));
  if (type && type.flags & ts.TypeFlags.UniqueESSymbol) return 'symbol';
  const isModule = !symbol || has(symbol, SymbolFlags.ValueModule);
  const syntax = type && !isModule ? syntaxOf(type, checker) : undefined;
  const isCircular = syntax && (ts.isTypeQueryNode(syntax) || ts.isImportTypeNode(syntax));
  const isVast = syntax && origin?.kind !== 'own' && ts.isTypeLiteralNode(syntax);
  if (syntax && !isCircular && !isVast) return unit.type(syntax, scope);
  const wider = type?.getCallSignatures().length ? '(...args: any) => any' : 'any';
  return lose(scope, `the type of ${name ? textOf(name) : 'a module'} is not available`, wider);
}
