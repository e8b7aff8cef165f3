import ts from 'typescript';
import { contentsOf, type FileContents } from './file-contents.ts';
import { Lineage } from './lineage.ts';
import { elementOf, someNode } from './nodes.ts';
import type { Origins } from './origin.ts';
import {
  aliasOf,
  arrayBaseOf,
  basesOf,
  constructsItself,
  has,
  referredBy,
  shapesOf,
  symbolAt,
  typeParametersOf,
} from './symbols.ts';

const MAX_WRITTEN_METHODS = 12;
const MAX_IMPLEMENTED_METHODS = 40;
const MAX_HEIRS = 5;
/** An interface with more heirs than this is the base of a syntax tree's nodes. */
const MAX_KINDS = 60;

const isBehaviour = (property: ts.Symbol): boolean =>
  has(property, ts.SymbolFlags.Method) && !has(property, ts.SymbolFlags.Optional);

/** What must be known about the whole package before any one declaration is written. */
export class Survey {
  readonly lineage: Lineage;
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  readonly #files: readonly FileContents[];
  #classes: Map<ts.Symbol | undefined, ts.Symbol> | undefined;
  #results: ts.Symbol[] | undefined;
  readonly #qualifiers: ReadonlySet<string>;
  readonly #memo = {
    class: new Map<ts.Symbol, boolean>(),
    data: new Map<ts.Symbol, boolean>(),
    views: new Map<ts.Symbol, boolean>(),
  };

  constructor(program: ts.Program, origins: Origins, checkTime: () => void) {
    this.#checker = program.getTypeChecker();
    this.#origins = origins;
    this.lineage = new Lineage(this.#checker);
    this.#files = program
      .getSourceFiles()
      .filter((file) => !origins.isPlatform(file))
      .map(contentsOf);
    this.#qualifiers = new Set(this.#files.flatMap(({ qualifiers }) => qualifiers));
    for (const heir of this.#files.flatMap(({ heirs }) => heirs)) {
      checkTime();
      this.lineage.add(heir);
    }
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
        return base && has(base, ts.SymbolFlags.Interface) && this.lineage.heirsOf(base) !== 1;
      });
      const isRelated =
        this.lineage.heirsOf(shape) > 0 || this.lineage.isImplemented(shape) || isHeir;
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
      this.#files
        .flatMap(({ aliases }) => aliases)
        .flatMap(({ name }) => symbolAt(name, this.#checker) ?? [])
        .filter((alias) => this.isClass(alias))
        .map((alias) => [this.#checker.getDeclaredTypeOfSymbol(alias).getSymbol(), alias]),
    );
    return this.#classes.get(shape);
  }

  /** The plain data that methods return, where it has a name and no type parameters. */
  get results(): readonly ts.Symbol[] {
    const isPlain = (symbol: ts.Symbol): boolean => {
      const alias = aliasOf(symbol);
      const isData = alias ? ts.isTypeLiteralNode(alias.type) : this.isData(symbol);
      return (
        isData &&
        typeParametersOf(symbol).length === 0 &&
        this.#origins.ofSymbol(symbol).kind === 'own'
      );
    };
    this.#results ??= [
      ...new Set(
        this.#files
          .flatMap(({ returned }) => returned)
          .flatMap((node) => referredBy(node, this.#checker) ?? []),
      ),
    ].filter(isPlain);
    return this.#results;
  }

  /** Whether some type is written as `name.member`. */
  qualifies(name: string): boolean {
    return this.#qualifiers.has(name);
  }

  #remember(
    kind: 'class' | 'data' | 'views',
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
        this.lineage.isImplemented(symbol)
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
      if (this.#isApi(symbol)) return false;
      if (alias) return this.#differs(alias.type);
      if (!this.isData(symbol)) return this.#isWrittenByUsers(symbol);
      if (this.isSyntaxNode(symbol)) return false;
      // Flow would compare the two views of a whole API member by member, and its results in turn.
      const properties = this.#checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      if (properties.filter(isBehaviour).length > MAX_WRITTEN_METHODS) return false;
      const members = shapesOf(symbol).flatMap((shape): readonly ts.Node[] => shape.members);
      const isPlainFunction =
        properties.length === 0 && members.every(ts.isCallSignatureDeclaration);
      return (
        !isPlainFunction || [...members, ...basesOf(symbol)].some((member) => this.#differs(member))
      );
    });
  }

  /** An object of many functions comes from the package, and passes back to it by name. */
  #isApi(symbol: ts.Symbol): boolean {
    const alias = aliasOf(symbol);
    if (alias ? !ts.isTypeLiteralNode(alias.type) : !this.isData(symbol)) return false;
    const checker = this.#checker;
    const required = checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter((property) => !has(property, ts.SymbolFlags.Optional));
    const isFunction = (property: ts.Symbol): boolean =>
      checker.getTypeOfSymbol(property).getCallSignatures().length > 0;
    return (
      required.length > MAX_WRITTEN_METHODS &&
      required.filter(isFunction).length > MAX_WRITTEN_METHODS
    );
  }

  /** Code gets these from a parser or a builder, and a second view of them all would be vast. */
  isSyntaxNode(symbol: ts.Symbol): boolean {
    const isTag = (member: ts.Node): boolean =>
      ts.isPropertySignature(member) && !!member.type && ts.isLiteralTypeNode(member.type);
    const hasManyHeirs = ({ expression }: ts.ExpressionWithTypeArguments): boolean =>
      this.lineage.heirsOf(symbolAt(expression, this.#checker)) > MAX_KINDS;
    return (
      basesOf(symbol).some(hasManyHeirs) &&
      shapesOf(symbol).some(({ members }) => members.some(isTag))
    );
  }

  /** An interface with so few methods that users write their own objects for it, such as a plugin. */
  #isWrittenByUsers(symbol: ts.Symbol): boolean {
    if (!has(symbol, ts.SymbolFlags.Interface) || this.isClass(symbol)) return false;
    const { kind } = this.#origins.ofSymbol(symbol);
    if (kind !== 'own' && kind !== 'package') return false;
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const methods = type.getProperties().filter(isBehaviour);
    // Of a class that users pass, only the statics read differently.
    if (type.getConstructSignatures().length > 0 && type.getProperties().length === 0) return false;
    if (this.lineage.isImplemented(symbol)) return methods.length <= MAX_IMPLEMENTED_METHODS;
    return methods.length <= MAX_WRITTEN_METHODS && !this.#isInFamily(symbol);
  }

  /** The members of a large family of interfaces come from the package, and pass by name. */
  #isInFamily(symbol: ts.Symbol | undefined, depth = 0): boolean {
    if (!symbol || depth > MAX_HEIRS || this.isData(symbol)) return false;
    return (
      this.lineage.heirsOf(symbol) > MAX_HEIRS ||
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
      const symbol = referredBy(node, this.#checker);
      if (!symbol) return false;
      const origin = this.#origins.ofSymbol(symbol);
      if (origin.kind === 'global')
        return /^(Record|Partial|Function|Object|Promise|PromiseLike|ArrayLike|NodeJS\.ProcessEnv)$/.test(
          origin.name,
        );
      return has(symbol, ts.SymbolFlags.Enum) || this.hasTwoViews(symbol);
    });
  }
}
