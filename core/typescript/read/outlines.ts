import ts from 'typescript';
import type { Outline } from '../model/nodes.ts';
import { MAX_OUTLINED_OBJECTS, outline } from '../model/outlines.ts';
import type { Reader } from './reader.ts';
import { basesOf, has, typeParametersOf } from './symbols.ts';

const { TypeFlags } = ts;

const PRIMITIVE =
  TypeFlags.BooleanLike |
  TypeFlags.BigIntLike |
  TypeFlags.ESSymbolLike |
  TypeFlags.VoidLike |
  TypeFlags.Null;

const PLAIN = {
  text: outline('text'),
  number: outline('number'),
  primitive: outline('primitive'),
  array: outline('array'),
  open: outline('open'),
};

const holds = (property: ts.Symbol, flags: ts.TypeFlags, checker: ts.TypeChecker): boolean =>
  (checker.getTypeOfSymbol(property).getNonNullableType().flags & flags) !== 0;

/** Whether one of an object's properties is a boolean. It has the checker work out all of them. */
export const hasFlag = (type: ts.Type, { checker }: Reader): boolean =>
  type.getProperties().some((each) => holds(each, TypeFlags.Boolean, checker));

function outlineOfObject(type: ts.Type, { checker }: Reader): Outline {
  const properties = type.getProperties();
  const namesOf = (isOptional: boolean): string[] =>
    properties.flatMap((each) =>
      has(each, ts.SymbolFlags.Optional) === isOptional ? each.name : [],
    );
  const [required, optional] = [namesOf(false), namesOf(true)];
  const isCallable = type.getCallSignatures().length > 0;
  const hasIndex = checker.getIndexInfosOfType(type).length > 0;
  const symbol = type.getSymbol();
  const isBare =
    !isCallable &&
    !hasIndex &&
    type.getConstructSignatures().length === 0 &&
    !(symbol && basesOf(symbol).length > 0);
  return {
    form: isCallable ? 'function' : 'object',
    required,
    optional,
    hasIndex,
    takesAnyValue: ((type.getStringIndexType()?.flags ?? 0) & TypeFlags.Any) !== 0,
    isBlank:
      isBare &&
      required.length === 0 &&
      properties.every((each) => holds(each, TypeFlags.Never, checker)),
  };
}

function plainOutline(type: ts.Type, checker: ts.TypeChecker): Outline | undefined {
  const flags = (type.isIntersection() ? type.types : [type]).reduce(
    (all, part) => all | part.flags,
    0,
  );
  if (flags & TypeFlags.StringLike) return PLAIN.text;
  if (flags & TypeFlags.NumberLike) return PLAIN.number;
  if (flags & PRIMITIVE) return PLAIN.primitive;
  if (type.flags & TypeFlags.NonPrimitive) return outline('object');
  if (type.flags & TypeFlags.TypeParameter)
    return outline('variable', { variable: type.symbol.name });
  if (!(flags & TypeFlags.Object) || flags & TypeFlags.Instantiable) return PLAIN.open;
  // To ask whether it is like an array would compare it with one, member by member.
  const isArray = checker.isArrayType(type) || checker.isTupleType(type);
  return isArray || (type.getProperty('length') && checker.isArrayLikeType(type))
    ? PLAIN.array
    : undefined;
}

export function outlinesOfType(type: ts.Type, reader: Reader): readonly Outline[] {
  let known = reader.outlines.get(type);
  if (!known) {
    const outlines = new Set<Outline>();
    let objects = 0;
    for (const part of type.isUnion() ? type.types : [type]) {
      const plain = plainOutline(part, reader.checker);
      if (plain) outlines.add(plain);
      else if (++objects <= MAX_OUTLINED_OBJECTS) outlines.add(outlineOfObject(part, reader));
    }
    reader.outlines.set(type, (known = [...outlines]));
  }
  return known;
}

/** The outlines for a reference to this type, in which a variable is the place of an argument. */
export function outlinesOfSymbol(symbol: ts.Symbol, reader: Reader): readonly Outline[] {
  const outlines = outlinesOfType(reader.checker.getDeclaredTypeOfSymbol(symbol), reader);
  if (!outlines.some(({ form }) => form === 'variable')) return outlines;
  const names = typeParametersOf(symbol).map(({ name }) => name.text);
  return outlines.map((each) =>
    each.form === 'variable' ? { ...each, variable: names.indexOf(String(each.variable)) } : each,
  );
}
