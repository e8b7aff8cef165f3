import ts from 'typescript';
import { object } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { readResolved } from './evaluation.ts';
import { syntaxOf } from './nodes.ts';
import type { Reader, Scope } from './reader.ts';
import { readSignature } from './signatures.ts';
import { basesOf, has, symbolAt, typeParametersOf } from './symbols.ts';

// const Base: {new (input: Input): Command<Input>}; class Send extends Base {}
// -> class Send extends Command<Input> { constructor(input: Input): void }
//
// This is how a class that extends the result of a call, such as a mixin, is declared.

/** Whether this base is a constant that constructs, and not a class. */
export function isMadeBase(
  { expression }: ts.ExpressionWithTypeArguments,
  reader: Reader,
): boolean {
  const { checker, survey, origins } = reader;
  const symbol = symbolAt(expression, checker, ts.SymbolFlags.Value);
  if (!symbol || !has(symbol, ts.SymbolFlags.Variable) || survey.isClass(symbol)) return false;
  return /^(own|package)$/.test(origins.ofSymbol(symbol).kind);
}

export interface MadeClass {
  reference: Type;
  symbol: ts.Symbol;
  instance: ts.Type;
}

function classOf(instance: ts.Type, scope: Scope): MadeClass | undefined {
  const { reader } = scope;
  const { checker } = reader;
  const symbol = instance.getSymbol();
  if (!symbol || !has(symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) return undefined;
  const isClass = (each: ts.Symbol | undefined): boolean =>
    each !== undefined && has(each, ts.SymbolFlags.Class);
  const base = basesOf(symbol).find(({ expression }) => isClass(symbolAt(expression, checker)));
  const node = (isClass(symbol) || base) && syntaxOf(instance, checker);
  if (!node) return undefined;
  const reference = reader.type(node, scope);
  if (reference.kind !== 'reference' && reference.kind !== 'global') return undefined;
  if (isClass(symbol) || !base) return { reference, symbol, instance };
  // A class cannot extend an interface, so it extends the class that the interface does.
  const variables = new Map(
    typeParametersOf(symbol).flatMap(({ name }, index) => {
      const given = reference.arguments[index];
      return given ? [[name.text, given] as const] : [];
    }),
  );
  return classOf(checker.getTypeAtLocation(base), { ...scope, variables });
}

/** The class whose instances such a base makes. Of several, the first. */
export function readMadeClass(
  node: ts.ExpressionWithTypeArguments,
  scope: Scope,
): MadeClass | undefined {
  const made = scope.reader.checker.getTypeAtLocation(node);
  for (const part of made.isIntersection() ? made.types : [made]) {
    const found = classOf(part, scope);
    if (found) return found;
  }
  return undefined;
}

/**
 * `const Client: typeof Base & Constructor<Added>` makes a `Base & Added`. Flow would construct with
 * the first part alone, so this part goes before the others.
 */
export function readMixedConstructors(type: ts.Type, scope: Scope): Type | undefined {
  const makers = type.isIntersection()
    ? type.types.filter((part) => part.getConstructSignatures().length > 0)
    : [];
  if (makers.length < 2 || !scope.reader.target.typescriptSyntax) return undefined;
  const constructs = type.getConstructSignatures().flatMap((each) => {
    const { declaration: node, typeParameters } = each;
    if (!node || ts.isJSDocSignature(node) || typeParameters) return [];
    const result = readResolved(each.getReturnType(), [...scope.path], scope);
    return { ...readSignature(node, scope), result };
  });
  return constructs.length > 0 ? object({ constructs }) : undefined;
}
