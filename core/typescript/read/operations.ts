import ts from 'typescript';
import { isOperatorName } from '../model/outlines.ts';
import { isSynthetic, referredName, someNode, unwrapped } from './nodes.ts';
import type { Origins } from './origin.ts';
import { aliasOf, has, referredBy, symbolAt } from './symbols.ts';
import { distributedIn } from './wide-parameters.ts';

/** `(...args: [...First, ...Others]) => Result` */
function joinsParameters(node: ts.TypeNode): boolean {
  const last = ts.isFunctionTypeNode(node) ? node.parameters.at(-1) : undefined;
  const list = last?.dotDotDotToken && last.type;
  return !!list && ts.isTupleTypeNode(list) && list.elements.filter(ts.isRestTypeNode).length > 1;
}

/** Which types come of type operators, and which of those the checker can work out already. */
export class Operations {
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  readonly #known = new Map<ts.Symbol, boolean>();

  constructor(checker: ts.TypeChecker, origins: Origins) {
    this.#checker = checker;
    this.#origins = origins;
  }

  /** Whether this is a reference to an alias other than the platform's. */
  isOwnAlias(node: ts.TypeNode): boolean {
    const symbol = referredBy(node, this.#checker);
    const alias = symbol && aliasOf(symbol);
    return alias !== undefined && !this.#origins.isPlatform(alias.getSourceFile());
  }

  /** A type that is the result of type operators, which Flow may work out differently. */
  isComputed(type: ts.TypeNode): boolean {
    const node = unwrapped(type);
    if (
      ts.isConditionalTypeNode(node) ||
      ts.isMappedTypeNode(node) ||
      ts.isIndexedAccessTypeNode(node) ||
      ts.isTemplateLiteralTypeNode(node)
    )
      return true;
    if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
    if (!ts.isTypeReferenceNode(node) && !ts.isImportTypeNode(node)) return false;
    const symbol = referredBy(node, this.#checker);
    const alias = symbol && aliasOf(symbol);
    // A use that leaves all type parameters to their defaults counts too.
    if (!symbol || !alias?.typeParameters) return false;
    // `Same<{[K in keyof T]: T[K]}>`, where `type Same<T> = T`
    const given = node.typeArguments?.find(
      (_, index) => alias.typeParameters?.[index]?.name.text === referredName(alias.type),
    );
    return given ? this.isComputed(given) : this.isOperator(symbol);
  }

  /** Whether this is an alias whose result comes of type operators. */
  isOperator(symbol: ts.Symbol): boolean {
    const alias = aliasOf(symbol);
    if (!alias) return false;
    if (!this.#known.has(symbol)) this.#known.set(symbol, false).set(symbol, this.#computes(alias));
    return this.#known.get(symbol) ?? false;
  }

  #computes(alias: ts.TypeAliasDeclaration): boolean {
    if (this.#origins.isPlatform(alias.getSourceFile())) return isOperatorName(alias.name.text);
    const body = distributedIn(alias, this.#checker) ?? unwrapped(alias.type);
    if (joinsParameters(body)) return true;
    const parts = ts.isUnionTypeNode(body) || ts.isIntersectionTypeNode(body) ? body.types : [body];
    return parts.some((part) => this.isComputed(part));
  }

  /** Whether a type depends on no type parameter from outside itself. */
  isClosed(type: ts.Node): boolean {
    if (isSynthetic(type)) return false;
    const isInside = (node: ts.Node | undefined): boolean =>
      ts.findAncestor(node, (ancestor) => ancestor === type) !== undefined;
    return !someNode(type, (node) => {
      if (node.kind === ts.SyntaxKind.ThisType) return true;
      if (ts.isInferTypeNode(node))
        return !isInside(ts.findAncestor(node, ts.isConditionalTypeNode));
      const symbol = ts.isTypeReferenceNode(node)
        ? symbolAt(node.typeName, this.#checker)
        : undefined;
      const declaration =
        symbol && has(symbol, ts.SymbolFlags.TypeParameter) ? symbol.declarations?.[0] : undefined;
      return declaration !== undefined && !isInside(declaration);
    });
  }
}
