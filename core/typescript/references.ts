import ts from 'typescript';
import { environmentType, isLanguageClass, languageType } from './globals.ts';
import { packageOfSpecifier, type Origin } from './origin.ts';
import { reactType } from './react.ts';
import { at, lose, opposite, placed, type Scope } from './scope.ts';
import { parameterName } from './signatures.ts';
import { isIdentifier, literal, quoted, withArguments } from './spelling.ts';
import type { Offer } from './surroundings.ts';
import {
  aliasOf,
  has,
  isMadeUp,
  nameOf,
  partsOf,
  symbolAt,
  syntaxOf,
  typeParametersOf,
  type Name,
} from './symbols.ts';

type Arguments = readonly ts.TypeNode[];

/** Past this many members, a platform type that the project lacks is not worth an outline. */
const MOST_SKETCHED = 120;

function applied(name: string, { least, most }: Offer, nodes: Arguments, scope: Scope): string {
  const given = nodes.slice(0, most).map((node) => scope.unit.type(node, at(scope, 0, 'out')));
  const types = [...given, ...Array.from({ length: least - given.length }, () => 'any')];
  return most > 0 && types.length === 0 ? `${name}<>` : withArguments(name, types);
}

/** The type as Flow, an environment or another package's libdef has it. */
function provided(
  origin: Origin,
  symbol: ts.Symbol | undefined,
  nodes: Arguments,
  scope: Scope,
): { text: string; isClass: boolean } | undefined {
  const { unit } = scope;
  if (origin.kind === 'own' || origin.kind === 'react') return undefined;
  if (origin.kind === 'global') {
    const { name, library } = origin;
    const text = languageType(name, nodes, scope);
    if (text !== undefined) return { text, isClass: isLanguageClass(name) };
    if (
      (library === 'dom' && unit.target.typescriptDom) ||
      (name.startsWith('Intl.') && unit.target.intl)
    ) {
      const most = symbol ? typeParametersOf(symbol).length : 0;
      const isClass = symbol !== undefined && has(symbol, ts.SymbolFlags.Variable);
      return { text: applied(name, { least: 0, most, isClass }, nodes, scope), isClass };
    }
  }
  const name = origin.kind === 'node' ? (origin.name.split('.').at(-1) ?? '') : origin.name;
  const candidates =
    origin.kind === 'global' ? [name] : origin.kind === 'node' ? [`${origin.module}$${name}`] : [];
  if (origin.kind === 'node' && /^(url|buffer|stream\/web)$/.test(origin.module))
    candidates.push(name);
  for (const candidate of candidates) {
    const [found, offer] = environmentType(candidate, scope) ?? [];
    // An environment's parameters need not mean what TypeScript's do.
    if (found && offer)
      return {
        text: applied(found, offer, offer.least > 0 ? nodes : [], scope),
        isClass: offer.isClass,
      };
  }
  if (origin.kind === 'global') return undefined;

  const { module } = origin;
  const names = [name, ...(symbol ? [nameOf(symbol)] : []), name.split('.').at(-1) ?? ''].filter(
    isIdentifier,
  );
  const exported = names.find((candidate) => unit.exported(module, candidate));
  const offer = exported === undefined ? undefined : unit.exported(module, exported);
  if (
    !offer ||
    (origin.kind === 'package' &&
      symbol &&
      (nodes.length > offer.most || typeParametersOf(symbol).length < offer.least))
  )
    return undefined;
  if (origin.kind === 'package') unit.imports.add(packageOfSpecifier(module));
  const wish = symbol ? nameOf(symbol) : exported === 'default' ? module : name;
  const local = unit.ledger.name(
    module,
    `import ${exported}`,
    wish,
    (as) =>
      `import ${offer.isClass ? '' : 'type '}{${exported === as ? as : `${exported} as ${as}`}} from ${quoted(module)};`,
  );
  return {
    text: applied(local, offer, origin.kind === 'node' ? [] : nodes, scope),
    isClass: offer.isClass,
  };
}

function declared(symbol: ts.Symbol, nodes: Arguments, scope: Scope): string {
  const { unit, view } = scope;
  const isInput =
    (view === 'in' || (scope.isCallback && isFunction(symbol, scope))) &&
    hasInputView(symbol, scope);
  const name = unit.typeName(symbol, isInput ? 'in' : 'out');
  const parameters = typeParametersOf(symbol);
  if (parameters.length === 0) return name;
  const types = nodes.slice(0, parameters.length).map((node, index) => {
    const variance = unit.variances.of(symbol)[index] ?? 0;
    const isLoose = view === 'in' && (isInput || aliasOf(symbol)) && variance !== 0;
    const inner = at(scope, variance, isLoose ? (variance === 1 ? view : opposite(view)) : 'out');
    return unit.type(node, { ...inner, isCallback: false });
  });
  return `${name}<${types.join(', ')}>`;
}

function isFunction(symbol: ts.Symbol, { unit }: Scope): boolean {
  return unit.checker.getDeclaredTypeOfSymbol(symbol).getCallSignatures().length > 0;
}

function hasInputView(symbol: ts.Symbol, { unit }: Scope): boolean {
  if (has(symbol, ts.SymbolFlags.Class)) return false;
  if (has(symbol, ts.SymbolFlags.Enum) || unit.survey.hasTwoViews(symbol)) return true;
  // Where methods are bound, only an interface with methods accepts a class instance.
  return (
    !unit.target.freeMethods &&
    has(symbol, ts.SymbolFlags.Interface) &&
    !unit.survey.isImplemented(symbol) &&
    typeParametersOf(symbol).length === 0
  );
}

/** Whether a platform type that the project lacks can be brought along in outline. */
function isSketchable(symbol: ts.Symbol, scope: Scope): boolean {
  const type = scope.unit.checker.getDeclaredTypeOfSymbol(symbol);
  if (aliasOf(symbol)) return !scope.isSketch || !(type.flags & ts.TypeFlags.Object);
  return (
    !scope.isSketch &&
    has(symbol, ts.SymbolFlags.Type) &&
    type.getProperties().length <= MOST_SKETCHED
  );
}

export function typeReference(name: Name, nodes: Arguments, scope: Scope): string {
  const { unit } = scope;
  const symbol = symbolAt(name, unit.checker);
  const written = partsOf(name)
    .map(({ text }) => text)
    .join('.');
  if (
    symbol
      ? has(symbol, ts.SymbolFlags.TypeParameter)
      : isMadeUp(name) && nodes.length === 0 && scope.variances.has(written)
  ) {
    if (scope.unknowns?.includes(written)) return 'any';
    return placed(parameterName(written, unit), scope.variances.get(written), scope);
  }
  const member = symbol?.declarations?.find(ts.isEnumMember);
  if (member) return literal(unit.checker.getConstantValue(member) ?? NaN);
  if (
    symbol &&
    has(symbol, ts.SymbolFlags.Enum) &&
    isMadeUp(name) &&
    nameOf(symbol) !== written.split('.').at(-1)
  ) {
    return lose(scope, `${written} cannot be found`);
  }
  // The checker names an enum's member without a symbol.
  const owner =
    !symbol && ts.isQualifiedName(name) && isMadeUp(name)
      ? symbolAt(name.left, unit.checker)
      : undefined;
  const made = ts.isQualifiedName(name)
    ? owner?.exports?.get(name.right.escapedText)?.valueDeclaration
    : undefined;
  if (made && ts.isEnumMember(made)) return literal(unit.checker.getConstantValue(made) ?? NaN);

  const origin: Origin =
    !symbol && isMadeUp(name)
      ? { kind: 'global', name: written, library: 'unknown' }
      : unit.origins.ofName(name, symbol);
  const isLoosened =
    origin.kind === 'package' &&
    symbol &&
    scope.view === 'in' &&
    unit.survey.hasTwoViews(symbol) &&
    unit.exported(`${packageOfSpecifier(origin.module)}/$types`, nameOf(symbol));
  const known =
    origin.kind === 'react'
      ? reactType(origin.name, nodes, scope)
      : isLoosened
        ? undefined
        : provided(origin, symbol, nodes, scope)?.text;
  if (known !== undefined) return known;
  if (!symbol || !has(symbol, ts.SymbolFlags.Type)) {
    return origin.kind === 'global' && origin.name === 'Buffer'
      ? lose(scope, 'Buffer needs the node environment')
      : lose(scope, `${written} cannot be found`);
  }
  if (origin.kind === 'react' && /Event(Handler)?$|^Component$/.test(origin.name)) {
    return origin.name.endsWith('Handler')
      ? '(event: any) => unknown'
      : lose(scope, `React's ${origin.name} has no counterpart`);
  }
  if ((origin.kind === 'global' || origin.kind === 'node') && !isSketchable(symbol, scope)) {
    return lose(scope, `${written} is in none of the project's environments`);
  }
  return declared(symbol, nodes, scope);
}

/** What can follow `extends` for this base, and whether its members are beyond our reach. */
export function baseReference(
  node: ts.ExpressionWithTypeArguments,
  isForClass: boolean,
  scope: Scope,
): { text: string; isForeign: boolean } | undefined {
  const { unit } = scope;
  const nodes = node.typeArguments ?? [];
  const symbol = symbolAt(node.expression, unit.checker);
  const origin = unit.origins.ofName(node.expression, symbol);
  if (origin.kind === 'react' && /^(Pure)?Component$/.test(origin.name) && isForClass) {
    const props = nodes[0] ? unit.type(nodes[0], at(scope, 0, 'out')) : 'any';
    const react = unit.ledger.name(
      'react',
      'import *',
      'React$',
      (as) => `import * as ${as} from 'react';`,
    );
    return { text: `${react}.Component<${props}, any>`, isForeign: true };
  }
  const known = provided(origin, symbol, nodes, scope);
  if (known) return known.isClass ? { text: known.text, isForeign: true } : undefined;
  if (!symbol || origin.kind === 'global' || origin.kind === 'react') return undefined;
  const isInterface =
    has(symbol, ts.SymbolFlags.Interface) &&
    !unit.survey.isData(symbol) &&
    unit.checker.getDeclaredTypeOfSymbol(symbol).getConstructSignatures().length === 0;
  const fits =
    has(symbol, ts.SymbolFlags.Class) || (isInterface && !isForClass && origin.kind !== 'node');
  return fits ? { text: declared(symbol, nodes, scope), isForeign: false } : undefined;
}

const VALUES =
  ts.SymbolFlags.Variable |
  ts.SymbolFlags.Function |
  ts.SymbolFlags.Class |
  ts.SymbolFlags.Enum |
  ts.SymbolFlags.ValueModule;

/** `typeof name` */
export function valueReference(node: ts.TypeQueryNode | ts.ImportTypeNode, scope: Scope): string {
  const { unit } = scope;
  const { checker } = unit;
  const name = ts.isTypeQueryNode(node) ? node.exprName : node.qualifier;
  const type = isMadeUp(node) ? undefined : checker.getTypeFromTypeNode(node);
  const symbol = name ? symbolAt(name, checker, ts.SymbolFlags.Value) : type?.getSymbol();
  const origin = name ? unit.origins.ofName(name, symbol) : symbol && unit.origins.ofSymbol(symbol);
  const [declaration] = symbol?.declarations ?? [];
  const isDeclared =
    symbol &&
    declaration &&
    has(symbol, VALUES) &&
    !ts.isParameter(declaration) &&
    !node.typeArguments;
  if (
    origin &&
    (!symbol || has(symbol, ts.SymbolFlags.Class) || has(symbol, ts.SymbolFlags.Interface))
  ) {
    const known = provided(origin, symbol, [], scope);
    if (known?.isClass) return `Class<${known.text}>`;
  }
  if (
    isDeclared &&
    (origin?.kind === 'own' ||
      (origin?.kind === 'package' && !has(symbol, ts.SymbolFlags.ValueModule)) ||
      has(symbol, ts.SymbolFlags.Class))
  ) {
    return `typeof ${unit.valueName(symbol)}`;
  }
  const expanded =
    type && symbol && !has(symbol, ts.SymbolFlags.ValueModule)
      ? syntaxOf(type, checker)
      : undefined;
  if (
    expanded &&
    !ts.isTypeQueryNode(expanded) &&
    !ts.isImportTypeNode(expanded) &&
    !(origin?.kind !== 'own' && ts.isTypeLiteralNode(expanded))
  ) {
    return unit.type(expanded, scope);
  }
  const written = name
    ? partsOf(name)
        .map(({ text }) => text)
        .join('.')
    : 'a module';
  return lose(
    scope,
    `the type of ${written} is not available`,
    type?.getCallSignatures().length ? '(...args: any) => any' : 'any',
  );
}
