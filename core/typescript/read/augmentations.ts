import ts from 'typescript';
import type { Place } from '../../overrides/extensions.ts';
import { knownTargetsOf } from '../../overrides/typescript-names.ts';
import { packageOfSpecifier } from './origin.ts';
import type { Loaded } from './program.ts';
import type { Reader } from './reader.ts';
import { has, original } from './symbols.ts';

// Finds where a package's types add to those of others: in `declare module 'other'`, in
// `declare global`, and at the top of a file that is no module.

/** What the package's files declare in one place. */
export interface Augmentation extends Place {
  /** Its declarations of an interface that another package has. */
  interfaces: ts.InterfaceDeclaration[];
  /** The values and types that it puts into a module, a namespace or the globals. */
  symbols: Set<ts.Symbol>;
  declaredBy?: string;
  when?: string[];
}

interface Surroundings {
  module?: string;
  namespaces: string[];
  /** The top of a script, whose new names serve only the package's own types. */
  isScript?: boolean;
}

export function findAugmentations(loaded: Loaded, name: string, reader: Reader): Augmentation[] {
  return new Finder(loaded, name, reader).find();
}

class Finder {
  readonly #loaded: Loaded;
  readonly #name: string;
  readonly #reader: Reader;
  readonly #found = new Map<string, Augmentation>();
  readonly #reached = new Map<string, Set<ts.SourceFile>>();

  constructor(loaded: Loaded, name: string, reader: Reader) {
    this.#loaded = loaded;
    this.#name = name;
    this.#reader = reader;
  }

  find(): Augmentation[] {
    for (const file of this.#loaded.program.getSourceFiles().filter((each) => this.#isOwn(each))) {
      if (ts.isExternalModule(file)) this.#visitModule(file.statements);
      else this.#visit(file.statements, { namespaces: [], isScript: true });
    }
    return [...this.#found.values()].filter(({ when }) => when?.length !== 0);
  }

  #isOwn(file: ts.SourceFile): boolean {
    const { origins } = this.#reader;
    return !origins.isPlatform(file) && origins.foreignPackageOf(file) === undefined;
  }

  /** The statements of a module, where `declare module` adds to one and does not declare it. */
  #visitModule(statements: readonly ts.Statement[]): void {
    for (const { name, flags, body } of statements.filter(ts.isModuleDeclaration)) {
      if (!body || !ts.isModuleBlock(body)) continue;
      const isOther =
        ts.isStringLiteral(name) &&
        !/^[.#]|\*/.test(name.text) &&
        packageOfSpecifier(name.text) !== this.#name;
      if (isOther) this.#visit(body.statements, { module: name.text, namespaces: [] });
      else if (flags & ts.NodeFlags.GlobalAugmentation)
        this.#visit(body.statements, { namespaces: [] });
    }
  }

  #visit(statements: readonly ts.Statement[], around: Surroundings): void {
    for (const statement of statements) {
      if (ts.isModuleDeclaration(statement)) this.#visitBlock(statement, around);
      else if (ts.isVariableStatement(statement))
        for (const each of statement.declarationList.declarations) this.#note(each, around);
      else if (
        ts.isInterfaceDeclaration(statement) ||
        ts.isTypeAliasDeclaration(statement) ||
        ts.isFunctionDeclaration(statement) ||
        ts.isClassDeclaration(statement)
      )
        this.#note(statement, around);
    }
  }

  #visitBlock({ name, body }: ts.ModuleDeclaration, around: Surroundings): void {
    if (!body || ts.isIdentifier(body)) return;
    const statements = ts.isModuleBlock(body) ? body.statements : [body as ts.ModuleDeclaration];
    if (ts.isStringLiteral(name)) this.#visitModule(statements);
    else this.#visit(statements, { ...around, namespaces: [...around.namespaces, name.text] });
  }

  #note(node: ts.NamedDeclaration, { module, namespaces, isScript }: Surroundings): void {
    const { checker } = this.#reader;
    const symbol = original(node.name && checker.getSymbolAtLocation(node.name), checker);
    if (!symbol) return;
    const place = { module, name: [...namespaces, symbol.name].join('.') };
    const declaredBy = this.#otherDeclarerOf(symbol);
    if (ts.isInterfaceDeclaration(node)) {
      // Where the other package has no TypeScript types, any of these may be one of its interfaces.
      const mayBeTheirs = module !== undefined && !this.#isResolved(node);
      if (declaredBy ?? knownTargetsOf(place) ?? mayBeTheirs)
        return void this.#at(place, node, declaredBy).interfaces.push(node);
    }
    // A second declaration of another's function adds an overload, and of a variable nothing.
    const isNew = !declaredBy || (module !== undefined && has(symbol, ts.SymbolFlags.Function));
    if (!isNew) return;
    if (namespaces.length === 0) {
      if (!isScript) this.#at({ module, name: '' }, node).symbols.add(symbol);
      return;
    }
    // A value in another's namespace, such as `Reflect.metadata`. A new type there serves the package itself.
    const block = node.parent && ts.findAncestor(node.parent, ts.isModuleDeclaration);
    const namespace = block && checker.getSymbolAtLocation(block.name);
    const owner = namespace && this.#otherDeclarerOf(namespace);
    if (owner && has(symbol, ts.SymbolFlags.Value))
      this.#at({ module, name: namespaces.join('.') }, node, owner).symbols.add(symbol);
  }

  #at(place: Place, node: ts.Node, declaredBy?: string): Augmentation {
    const isGlobal = place.module === undefined;
    // Matchers are often brought in by a test runner's config, where no import shows it.
    const when = isGlobal && !knownTargetsOf(place) ? this.#subpathsFor(node) : undefined;
    const key = JSON.stringify([place, when]);
    const found = this.#found.get(key) ?? {
      ...place,
      interfaces: [],
      symbols: new Set(),
      declaredBy: isGlobal ? declaredBy : undefined,
      when,
    };
    this.#found.set(key, found);
    return found;
  }

  #otherDeclarerOf(symbol: ts.Symbol): string | undefined {
    const { program } = this.#loaded;
    const files = (symbol.declarations ?? []).map((node) => node.getSourceFile());
    const file = files.find((each) => !this.#isOwn(each));
    if (!file || !program.isSourceFileDefaultLibrary(file))
      return file && this.#reader.origins.foreignPackageOf(file);
    return /\/lib\.dom\b/.test(file.fileName) ? 'dom' : 'language';
  }

  #isResolved(node: ts.Node): boolean {
    const isOuter = (each: ts.Node): each is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(each) && ts.isStringLiteral(each.name);
    const block = ts.findAncestor(node, isOuter);
    const module = block && this.#reader.checker.getSymbolAtLocation(block.name);
    return module !== undefined && this.#otherDeclarerOf(module) !== undefined;
  }

  /** The subpaths whose types lead to a node. Undefined where the main module's do. */
  #subpathsFor(node: ts.Node): string[] | undefined {
    const specifiers = [...this.#loaded.files]
      .filter(([, root]) => this.#filesReachedBy(root).has(node.getSourceFile()))
      .map(([specifier]) => specifier);
    return specifiers.includes(this.#name) ? undefined : specifiers;
  }

  #filesReachedBy(root: string): Set<ts.SourceFile> {
    const known = this.#reached.get(root);
    if (known) return known;
    const { program } = this.#loaded;
    const filesOf = (symbol: ts.Symbol | undefined): ts.SourceFile[] =>
      (symbol?.declarations ?? []).slice(0, 1).map((node) => node.getSourceFile());
    const files = new Set([program.getSourceFile(root) ?? []].flat());
    for (const file of files) {
      if (!this.#isOwn(file)) continue;
      const imported = file.statements.flatMap((statement) => {
        const literal = specifierIn(statement);
        return filesOf(literal && this.#reader.checker.getSymbolAtLocation(literal));
      });
      const referenced = file.referencedFiles.flatMap(
        ({ fileName }) =>
          program.getSourceFile(ts.resolveTripleslashReference(fileName, file.fileName)) ?? [],
      );
      for (const each of [...imported, ...referenced]) files.add(each);
    }
    this.#reached.set(root, files);
    return files;
  }
}

function specifierIn(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    return statement.moduleSpecifier;
  const reference = ts.isImportEqualsDeclaration(statement) ? statement.moduleReference : undefined;
  return reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}
