import ts from 'typescript';
import { hasModifier } from './nodes.ts';
import { basesOf, has, referredBy, symbolAt, type Shape } from './symbols.ts';

interface HeirsMember {
  member: ts.ClassElement | ts.TypeElement;
  base: ts.ExpressionWithTypeArguments;
}

/** What extends or implements each class and interface of the package. */
export class Lineage {
  readonly #checker: ts.TypeChecker;
  readonly #implemented = new Set<ts.Symbol>();
  readonly #extended = new Map<ts.Symbol | undefined, number>();
  readonly #implementers = new Map<ts.Symbol | undefined, ts.ExpressionWithTypeArguments[]>();
  /** The members of all heirs, by name. */
  readonly #members = new Map<string, HeirsMember[]>();
  readonly #narrowed = new Map<ts.Declaration, boolean>();
  readonly #sources = new Map<ts.Node, Set<ts.Node>>();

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
          const named = this.#members.get(member.name.text) ?? [];
          this.#members.set(member.name.text, named);
          named.push({ member, base });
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
    let isNarrowed = this.#narrowed.get(property);
    if (isNarrowed === undefined) {
      // A subclass fits its base by name, whatever it narrows.
      const name = ts.isClassElement(property) ? undefined : ts.getNameOfDeclaration(property);
      const text = name && ts.isIdentifier(name) ? name.text : '';
      isNarrowed = (this.#members.get(text) ?? []).some(
        (each) =>
          this.#sourcesOf(each.base).has(property.parent) && this.#narrows(each, text, property),
      );
      this.#narrowed.set(property, isNarrowed);
    }
    return isNarrowed;
  }

  /** The bodies from which a base may have its members. This spares the checker most bases of a large package. */
  #sourcesOf(base: ts.Node): Set<ts.Node> {
    const known = this.#sources.get(base);
    if (known) return known;
    const sources = new Set([base]);
    const visit = (node: ts.Node): void => {
      if (ts.isTypeLiteralNode(node)) return void sources.add(node);
      for (const named of referredBy(node, this.#checker)?.declarations ?? []) sources.add(named);
      ts.forEachChild(node, visit);
    };
    for (const source of sources) {
      if (source === base) visit(source);
      else if (ts.isInterfaceDeclaration(source) || ts.isClassDeclaration(source))
        source.heritageClauses?.forEach(visit);
      else if (ts.isTypeAliasDeclaration(source) || ts.isVariableDeclaration(source))
        ts.forEachChild(source, visit);
    }
    this.#sources.set(base, sources);
    return sources;
  }

  #narrows({ member, base }: HeirsMember, name: string, property: ts.Declaration): boolean {
    const checker = this.#checker;
    const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword);
    const inherited = checker
      .getTypeAtLocation(isStatic ? base.expression : base)
      .getProperty(name);
    if (!inherited?.declarations?.includes(property) || has(inherited, ts.SymbolFlags.Method))
      return false;
    return (
      !(ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) ||
      hasModifier(member, ts.SyntaxKind.ReadonlyKeyword) ||
      checker.getTypeOfSymbol(inherited) !== checker.getTypeAtLocation(member)
    );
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
