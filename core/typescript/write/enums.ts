import ts from 'typescript';
import { nameOf } from '../read/symbols.ts';
import type { View } from '../read/variance.ts';
import type { Unit } from './scope.ts';
import { block, docOf, grouped, keyOf, literal, union } from './spelling.ts';

function entriesOf(
  symbol: ts.Symbol,
  { checker }: Unit,
): { key: string; doc: string; type: string }[] {
  return [...(symbol.exports?.values() ?? [])].flatMap(({ name, valueDeclaration: node }) => {
    if (!node || !ts.isEnumMember(node)) return [];
    return [
      { key: keyOf(name), doc: docOf(node), type: literal(checker.getConstantValue(node) ?? NaN) },
    ];
  });
}

/**
 * Only a class can be imported as a value and used as a type. But Flow refines a union by plain
 * literals alone, so an enum whose members serve as types is an object of literals.
 */
export function isNominal(symbol: ts.Symbol, { survey }: Unit): boolean {
  return !survey.qualifies(nameOf(symbol));
}

const isNumeric = (type: string): boolean => !type.startsWith("'");

export function enumType(symbol: ts.Symbol, view: View, unit: Unit): string {
  const types = entriesOf(symbol, unit).map(({ type }) => type);
  // Flags are joined with `|`, so TypeScript lets any `number` stand for a numeric enum.
  const numbers = view === 'in' && types.some(isNumeric) ? ['number'] : [];
  if (!isNominal(symbol, unit))
    return union([...numbers, ...types.filter((type) => numbers.length === 0 || !isNumeric(type))]);
  const name = unit.valueName(symbol);
  return view === 'in' ? union([name, ...numbers]) : `${grouped(union(types))} & ${name}`;
}

export function enumValue(
  symbol: ts.Symbol,
  name: string,
  statics: ReadonlyMap<string, string>,
  unit: Unit,
): string {
  const entries = entriesOf(symbol, unit);
  const isClass = isNominal(symbol, unit);
  const prefix = isClass ? 'static readonly' : 'readonly';
  const lines = [
    ...entries.map(
      ({ key, doc, type }) => `${doc}${prefix} ${key}: ${isClass ? `${type} & ${name}` : type}`,
    ),
    ...[...statics].map(([key, type]) => `${prefix} ${keyOf(key)}: ${type}`),
    ...(entries.some(({ type }) => isNumeric(type)) ? [`${prefix} [value: number]: string`] : []),
  ];
  return isClass
    ? `declare export class ${name} ${block(lines, ';')}`
    : `declare export const ${name}: ${block(lines, ',')};`;
}
