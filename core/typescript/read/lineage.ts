import ts from 'typescript';
import { hasModifier } from './nodes.ts';
import { basesOf, has, symbolAt, type Shape } from './symbols.ts';

/** What extends or implements each class and interface of the package. */
export class Lineage {
  readonly #checker: ts.TypeChecker;
  readonly #implemented = new Set<ts.Symbol>();
  readonly #extended = new Map<ts.Symbol | undefined, number>();
  readonly #implementers = new Map<ts.Symbol | undefined, ts.ExpressionWithTypeArguments[]>();
  readonly #narrowed = new Set<ts.Declaration>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  add(heir: Shape): void {
    const checker = this.#checker;
    for (const clause of heir.heritageClauses ?? []) {
      for (const base of clause.types) {
        const symbol = symbolAt(base.expression, checker);
        if (clause.token === ts.SyntaxKind.ImplementsKeyword) {
          this.#markImplemented(symbol);
          this.#implementers.set(symbol, [...this.implementersOf(symbol), base]);
        } else if (ts.isInterfaceDeclaration(heir)) {
          this.#extended.set(symbol, this.heirsOf(symbol) + 1);
        }
        for (const member of heir.members) {
          if (!member.name || !ts.isIdentifier(member.name)) continue;
          const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword);
          const inherited = checker
            .getTypeAtLocation(isStatic ? base.expression : base)
            .getProperty(member.name.text);
          if (!inherited || has(inherited, ts.SymbolFlags.Method)) continue;
          const isSame =
            (ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) &&
            !hasModifier(member, ts.SyntaxKind.ReadonlyKeyword) &&
            checker.getTypeOfSymbol(inherited) === checker.getTypeAtLocation(member);
          // A subclass fits its base by name, whatever it narrows.
          const declarations = inherited.declarations?.filter((node) => !ts.isClassElement(node));
          if (!isSame)
            for (const declaration of declarations ?? []) this.#narrowed.add(declaration);
        }
      }
    }
  }

  #markImplemented(symbol: ts.Symbol | undefined): void {
    if (!symbol || this.#implemented.has(symbol)) return;
    this.#implemented.add(symbol);
    for (const base of basesOf(symbol))
      this.#markImplemented(symbolAt(base.expression, this.#checker));
  }

  /** Whether a subtype gives this property another type, which Flow allows only if it is read-only. */
  isNarrowed(property: ts.Declaration): boolean {
    return this.#narrowed.has(property);
  }

  /** The interface, as it stands in each `implements` clause. */
  implementersOf(symbol: ts.Symbol | undefined): readonly ts.ExpressionWithTypeArguments[] {
    return this.#implementers.get(symbol) ?? [];
  }

  isImplemented(symbol: ts.Symbol): boolean {
    return this.#implemented.has(symbol);
  }

  /** How many interfaces extend this one. */
  heirsOf(symbol: ts.Symbol | undefined): number {
    return this.#extended.get(symbol) ?? 0;
  }
}
