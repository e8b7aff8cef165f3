import ts from 'typescript';
import { elementOf, hasModifier, isMadeUp, someNode, unwrapped } from './nodes.ts';
import type { Origins } from './origin.ts';
import {
  aliasOf,
  arrayBaseOf,
  basesOf,
  constructsItself,
  has,
  shapesOf,
  symbolAt,
} from './symbols.ts';

const COMPUTING =
  /^(Partial|Required|Readonly|Pick|Omit|Record|Exclude|Extract|NonNullable|ReturnType|Parameters|ConstructorParameters|InstanceType|Awaited|Uppercase|Lowercase|Capitalize|Uncapitalize)$/;

const MOST_WRITTEN_METHODS = 12;
const MOST_IMPLEMENTED_METHODS = 40;
const MOST_HEIRS = 5;

const isBehaviour = (property: ts.Symbol): boolean =>
  has(property, ts.SymbolFlags.Method) && !has(property, ts.SymbolFlags.Optional);

/** What must be known about the whole package before any one declaration is written. */
export class Survey {
  /** Every declared name, which a type parameter must not hide once all share one module. */
  readonly names = new Set<string>();
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  readonly #heirs: (ts.ClassDeclaration | ts.InterfaceDeclaration)[] = [];
  readonly #implemented = new Set<ts.Symbol>();
  /** How many interfaces extend each. */
  readonly #extended = new Map<ts.Symbol | undefined, number>();
  readonly #implementers = new Map<ts.Symbol | undefined, ts.ExpressionWithTypeArguments[]>();
  readonly #aliases: ts.TypeAliasDeclaration[] = [];
  #classes: Map<ts.Symbol | undefined, ts.Symbol> | undefined;
  readonly #narrowed = new Set<ts.Declaration>();
  readonly #qualifiers = new Set<string>();
  readonly #memo = {
    class: new Map<ts.Symbol, boolean>(),
    data: new Map<ts.Symbol, boolean>(),
    views: new Map<ts.Symbol, boolean>(),
    computed: new Map<ts.Symbol, boolean>(),
  };

  constructor(program: ts.Program, origins: Origins, checkTime: () => void) {
    this.#checker = program.getTypeChecker();
    this.#origins = origins;
    for (const file of program.getSourceFiles()) if (!origins.isPlatform(file)) this.#visit(file);
    for (const heir of this.#heirs) {
      checkTime();
      this.#compareWithBases(heir);
    }
  }

  #visit(node: ts.Node): void {
    const isShape = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
    if ((isShape || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node)) && node.name)
      this.names.add(node.name.text);
    if (ts.isTypeAliasDeclaration(node) && ts.isTypeReferenceNode(node.type))
      this.#aliases.push(node);
    if (isShape && node.heritageClauses) this.#heirs.push(node);
    if (ts.isTypeReferenceNode(node) && ts.isQualifiedName(node.typeName)) {
      const { left } = node.typeName;
      this.#qualifiers.add((ts.isIdentifier(left) ? left : left.right).text);
    }
    ts.forEachChild(node, (child) => this.#visit(child));
  }

  #compareWithBases(heir: ts.ClassDeclaration | ts.InterfaceDeclaration): void {
    const checker = this.#checker;
    for (const clause of heir.heritageClauses ?? []) {
      for (const base of clause.types) {
        const symbol = symbolAt(base.expression, checker);
        if (clause.token === ts.SyntaxKind.ImplementsKeyword) {
          this.#markImplemented(symbol);
          this.#implementers.set(symbol, [...this.implementersOf(symbol), base]);
        } else if (ts.isInterfaceDeclaration(heir)) {
          this.#extended.set(symbol, (this.#extended.get(symbol) ?? 0) + 1);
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

  /**
   * A class, or a type with a constant of the same name that constructs it. Only as a class
   * can that one name serve Flow as a value and as a type.
   */
  isClass(symbol: ts.Symbol): boolean {
    if (has(symbol, ts.SymbolFlags.Class)) return true;
    const isType = has(symbol, ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    if (!isType || !has(symbol, ts.SymbolFlags.Variable)) return false;
    return this.#remember('class', symbol, false, () => {
      const { kind } = this.#origins.ofSymbol(symbol);
      // Whatever extends or implements the interface would not be an instance.
      const shape = this.#checker.getDeclaredTypeOfSymbol(symbol).getSymbol() ?? symbol;
      // Nor would the class be one of the interfaces that this one extends.
      const isHeir = basesOf(shape).some(({ expression }) => {
        const base = symbolAt(expression, this.#checker);
        return base && has(base, ts.SymbolFlags.Interface) && this.#extended.get(base) !== 1;
      });
      const isRelated = this.#extended.has(shape) || this.isImplemented(shape) || isHeir;
      return (
        (kind === 'own' || kind === 'package') &&
        !isRelated &&
        constructsItself(symbol, this.#checker)
      );
    });
  }

  /** The class that stands for an interface, as in `type Name = Shape; const Name: {new (): Shape}`. */
  classFor(shape: ts.Symbol): ts.Symbol | undefined {
    this.#classes ??= new Map(
      this.#aliases
        .flatMap(({ name }) => symbolAt(name, this.#checker) ?? [])
        .filter((alias) => this.isClass(alias))
        .map((alias) => [this.#checker.getDeclaredTypeOfSymbol(alias).getSymbol(), alias]),
    );
    return this.#classes.get(shape);
  }

  /** Whether some type is written as `name.member`. */
  qualifies(name: string): boolean {
    return this.#qualifiers.has(name);
  }

  #remember(
    kind: 'class' | 'data' | 'views' | 'computed',
    symbol: ts.Symbol,
    assumed: boolean,
    find: () => boolean,
  ): boolean {
    const memo = this.#memo[kind];
    if (!memo.has(symbol)) memo.set(symbol, assumed).set(symbol, find());
    return memo.get(symbol) ?? assumed;
  }

  /** An interface that describes plain objects, which unlike a Flow interface can be spread. */
  isData(symbol: ts.Symbol): boolean {
    return this.#remember('data', symbol, true, () => {
      if (
        this.isClass(symbol) ||
        !has(symbol, ts.SymbolFlags.Interface) ||
        this.isImplemented(symbol)
      )
        return false;
      const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
      if (type.getConstructSignatures().length > 0) return false;
      if (type.getCallSignatures().length > 0 || arrayBaseOf(symbol)) return true;
      const bases = basesOf(symbol).flatMap(
        (base) => symbolAt(base.expression, this.#checker) ?? [],
      );
      const isInstance = (base: ts.Symbol): boolean =>
        has(base, ts.SymbolFlags.Interface | ts.SymbolFlags.Class) &&
        has(base, ts.SymbolFlags.Class | ts.SymbolFlags.FunctionScopedVariable);
      return !type.getProperties().some(isBehaviour) && !bases.some(isInstance);
    });
  }

  /** Whether the type reads differently as an input, and so is declared twice. */
  hasTwoViews(symbol: ts.Symbol): boolean {
    return this.#remember('views', symbol, false, () => {
      if (this.isClass(symbol) || this.classFor(symbol)) return false;
      if (arrayBaseOf(symbol)) return true;
      const alias = aliasOf(symbol);
      if (alias) return this.#differs(alias.type);
      if (!this.isData(symbol)) return this.#isWrittenByUsers(symbol);
      // Flow would compare the two views of a whole API member by member, and its results in turn.
      const properties = this.#checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      if (properties.filter(isBehaviour).length > MOST_WRITTEN_METHODS) return false;
      const members = shapesOf(symbol).flatMap((shape): readonly ts.Node[] => shape.members);
      const isPlainFunction =
        properties.length === 0 && members.every(ts.isCallSignatureDeclaration);
      return (
        !isPlainFunction || [...members, ...basesOf(symbol)].some((member) => this.#differs(member))
      );
    });
  }

  /** An interface with so few methods that users write their own objects for it, such as a plugin. */
  #isWrittenByUsers(symbol: ts.Symbol): boolean {
    if (!has(symbol, ts.SymbolFlags.Interface) || this.isClass(symbol)) return false;
    const { kind } = this.#origins.ofSymbol(symbol);
    if (kind !== 'own' && kind !== 'package') return false;
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const methods = type.getProperties().filter(isBehaviour);
    if (type.getConstructSignatures().length > 0) return false;
    if (this.isImplemented(symbol)) return methods.length <= MOST_IMPLEMENTED_METHODS;
    return methods.length <= MOST_WRITTEN_METHODS && !this.#isInFamily(symbol);
  }

  /** The members of a large family of interfaces come from the package, and pass by name. */
  #isInFamily(symbol: ts.Symbol | undefined, depth = 0): boolean {
    if (!symbol || depth > MOST_HEIRS || this.isData(symbol)) return false;
    return (
      (this.#extended.get(symbol) ?? 0) > MOST_HEIRS ||
      basesOf(symbol).some((base) =>
        this.#isInFamily(symbolAt(base.expression, this.#checker), depth + 1),
      )
    );
  }

  #differs(type: ts.Node): boolean {
    return someNode(type, (node) => {
      if (
        ts.isTypeLiteralNode(node) ||
        ts.isMappedTypeNode(node) ||
        ts.isTupleTypeNode(node) ||
        ts.isTypeQueryNode(node)
      )
        return true;
      if (ts.isFunctionLike(node))
        return (
          node.type !== undefined &&
          someNode(node.type, ({ kind }) => kind === ts.SyntaxKind.VoidKeyword)
        );
      if (node.kind === ts.SyntaxKind.ObjectKeyword || (ts.isTypeNode(node) && elementOf(node)))
        return true;
      const symbol = this.#referredBy(node);
      if (!symbol) return false;
      const origin = this.#origins.ofSymbol(symbol);
      if (origin.kind === 'global')
        return /^(Record|Partial|Function|Object|Promise|PromiseLike|ArrayLike|NodeJS\.ProcessEnv)$/.test(
          origin.name,
        );
      return has(symbol, ts.SymbolFlags.Enum) || this.hasTwoViews(symbol);
    });
  }

  #referredBy(node: ts.Node): ts.Symbol | undefined {
    if (ts.isTypeReferenceNode(node)) return symbolAt(node.typeName, this.#checker);
    if (ts.isExpressionWithTypeArguments(node)) return symbolAt(node.expression, this.#checker);
    return ts.isImportTypeNode(node) && node.qualifier
      ? symbolAt(node.qualifier, this.#checker)
      : undefined;
  }

  /** Whether this is a reference to an alias other than the platform's. */
  isOwnAlias(node: ts.TypeNode): boolean {
    const symbol = this.#referredBy(node);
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
    const symbol =
      (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) && node.typeArguments
        ? this.#referredBy(node)
        : undefined;
    const alias = symbol && aliasOf(symbol);
    if (!symbol || !alias) return false;
    return this.#remember('computed', symbol, false, () => {
      if (this.#origins.isPlatform(alias.getSourceFile())) return COMPUTING.test(symbol.name);
      const body = unwrapped(alias.type);
      return (
        ts.isUnionTypeNode(body) || ts.isIntersectionTypeNode(body) ? body.types : [body]
      ).some((part) => this.isComputed(part));
    });
  }

  /** Whether a type depends on no type parameter from outside itself. */
  isClosed(type: ts.Node): boolean {
    if (isMadeUp(type)) return false;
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
