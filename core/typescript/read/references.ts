import ts from 'typescript';
import { byView, literal, lost, NUMBER, output, reference, union } from '../model/build.ts';
import { isReactType } from '../model/language.ts';
import type { Reference, Type } from '../model/nodes.ts';
import { isSynthetic, textOf, type Name } from './nodes.ts';
import type { Origin } from './origin.ts';
import { outlinesOfSymbol } from './outlines.ts';
import { findProvided, findProvidedInput } from './provided.ts';
import { readTypes, type Scope } from './reader.ts';
import { aliasOf, has, symbolAt, typeParametersOf } from './symbols.ts';

type Arguments = readonly ts.TypeNode[];

const { SymbolFlags } = ts;

/** Past this many members, a platform type that the project lacks is not worth an outline. */
const MAX_SKETCHED = 120;

/** A reference to a type that this libdef declares. */
export function referTo(symbol: ts.Symbol, types: readonly Type[], { reader }: Scope): Reference {
  const given = types.slice(0, typeParametersOf(symbol).length);
  return {
    ...reference(reader.typeId(symbol), given),
    outlines: outlinesOfSymbol(symbol, reader),
    isComputed: given.length > 0 && reader.operations.isOperator(symbol),
  };
}

export function enumValueOf(member: ts.EnumMember, checker: ts.TypeChecker): Type {
  const value = checker.getConstantValue(member) ?? NaN;
  return typeof value === 'string' || Number.isFinite(value) ? literal(value) : NUMBER;
}

/** The checker leaves no symbol on the name of an enum's member. */
function enumMember(
  name: Name,
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): ts.EnumMember | undefined {
  const isBare =
    ts.isQualifiedName(name) && isSynthetic(name) && (!symbol || has(symbol, SymbolFlags.Enum));
  const member = isBare
    ? symbolAt(name.left, checker)?.exports?.get(name.right.escapedText)
    : symbol;
  return member?.declarations?.find(ts.isEnumMember);
}

/** Whether a platform type that the project lacks can be brought along in outline. */
function isSketchable(symbol: ts.Symbol, { reader, isSketch }: Scope): boolean {
  const type = reader.checker.getDeclaredTypeOfSymbol(symbol);
  if (aliasOf(symbol)) return !isSketch || !(type.flags & ts.TypeFlags.Object);
  return !isSketch && type.getProperties().length <= MAX_SKETCHED;
}

function readProvided(
  origin: Origin,
  symbol: ts.Symbol | undefined,
  nodes: Arguments,
  scope: Scope,
): Type | undefined {
  const { reader } = scope;
  if (origin.kind === 'react') {
    // Without React's types, it is not known which attributes a tag has of its own.
    if (!symbol && /\wHTMLAttributes$|^HTMLProps$/.test(origin.name))
      return { kind: 'global', name: 'ComponentProps', library: 'react', arguments: [] };
    if (!isReactType(origin.name)) return undefined;
    // Of an event only the element matters, since Flow's class for it knows the native event.
    const place = origin.name === 'BaseSyntheticEvent' ? 1 : 0;
    const wanted = origin.name.endsWith('Event') ? nodes.slice(place, place + 1) : nodes;
    const given = readTypes(wanted, scope);
    return { kind: 'global', name: origin.name, library: 'react', arguments: given };
  }
  const found = findProvided(origin, symbol, nodes, scope)?.type;
  if (!found || !symbol || !has(symbol, SymbolFlags.Type)) return found;
  const outlines = outlinesOfSymbol(symbol, reader);
  const input = findProvidedInput(origin, symbol, reader);
  if (input === undefined) return { ...found, outlines };
  const provided = { ...found, outlines };
  if (input !== 'missing') return byView({ ...reference(input), outlines }, provided);
  const copy = referTo(symbol, readTypes(nodes, scope), scope);
  // What the other package made passes by name. A set of options would so pass with any key.
  const isMade = outlines.every(({ form, optional }) => form === 'object' && optional.length === 0);
  return byView(isMade ? union([output(provided), copy]) : copy, provided);
}

export function readReference(name: Name, nodes: Arguments, scope: Scope): Type {
  const { checker, origins } = scope.reader;
  const symbol = symbolAt(name, checker);
  const written = textOf(name);
  if (symbol ? has(symbol, SymbolFlags.TypeParameter) : scope.variables.has(written))
    return scope.variables.get(written) ?? lost(`the type parameter ${written} is out of reach`);
  const member = enumMember(name, symbol, checker);
  if (member) return enumValueOf(member, checker);

  const origin = origins.ofName(name, symbol);
  // A large package's libdef lacks a subpath that others import only as `* as NAME`.
  const isOfNamespace = origin.kind === 'package' && symbol && ts.isQualifiedName(name);
  const provided =
    readProvided(origin, symbol, nodes, scope) ??
    (isOfNamespace ? readProvided(origins.ofSymbol(symbol), symbol, nodes, scope) : undefined);
  if (provided) return provided;
  if (!symbol || !has(symbol, SymbolFlags.Type)) {
    const isNode = origin.kind === 'node' || /^(Buffer$|NodeJS\.)/.test(written);
    return lost(`${written} ${isNode ? 'needs the node environment' : 'cannot be found'}`);
  }
  if ((origin.kind === 'global' || origin.kind === 'node') && !isSketchable(symbol, scope))
    return lost(`${written} is in none of the project's environments`);
  return referTo(symbol, readTypes(nodes, scope), scope);
}
