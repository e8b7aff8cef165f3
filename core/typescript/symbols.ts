import ts from 'typescript';

export type Name = ts.EntityName | ts.Expression;
export type Shape = ts.ClassDeclaration | ts.InterfaceDeclaration;

/** Whether the checker made this node, which then has no place and no parent. */
export const isMadeUp = (node: ts.Node): boolean => node.pos < 0;

export function has(symbol: ts.Symbol, flags: ts.SymbolFlags): boolean {
  return (symbol.flags & flags) !== 0;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (
    ts.canHaveModifiers(node) &&
    (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false)
  );
}

/** `a.b.c` as its three identifiers. */
export function partsOf(name: Name): ts.MemberName[] {
  if (ts.isQualifiedName(name)) return [...partsOf(name.left), name.right];
  if (ts.isPropertyAccessExpression(name)) return [...partsOf(name.expression), name.name];
  return ts.isIdentifier(name) ? [name] : [];
}

/** What an import or export finally stands for; undefined where it cannot be found. */
export function original(
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  if (!symbol) return undefined;
  const target = has(symbol, ts.SymbolFlags.Alias) ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.isUnknownSymbol(target)
    ? undefined
    : checker.getMergedSymbol(checker.getExportSymbolOfSymbol(target));
}

export function symbolAt(
  name: Name,
  checker: ts.TypeChecker,
  meaning = ts.SymbolFlags.Type,
): ts.Symbol | undefined {
  const last = partsOf(name).at(-1);
  if (!last) return undefined;
  // The checker leaves the symbol on each identifier that it makes.
  const found = isMadeUp(last)
    ? (last as { symbol?: ts.Symbol }).symbol
    : checker.getSymbolAtLocation(name);
  // An imported value and a local type can share a name.
  const isOwn = found && has(found, ts.SymbolFlags.Alias) && has(found, meaning);
  const symbol = isOwn ? found : original(found, checker);
  return symbol?.declarations?.length ? symbol : undefined;
}

export function shapesOf(symbol: ts.Symbol): Shape[] {
  return (symbol.declarations ?? []).filter(
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
}

export function aliasOf(symbol: ts.Symbol): ts.TypeAliasDeclaration | undefined {
  return symbol.declarations?.find(ts.isTypeAliasDeclaration);
}

export function typeParametersOf(symbol: ts.Symbol): readonly ts.TypeParameterDeclaration[] {
  return (aliasOf(symbol) ?? shapesOf(symbol)[0])?.typeParameters ?? [];
}

export function basesOf(
  symbol: ts.Symbol,
  token = ts.SyntaxKind.ExtendsKeyword,
): ts.ExpressionWithTypeArguments[] {
  return shapesOf(symbol)
    .flatMap((shape) => shape.heritageClauses ?? [])
    .flatMap((clause) => (clause.token === token ? clause.types : []));
}

/** The name in the source, which for a default export is not the symbol's. */
export function nameOf(symbol: ts.Symbol): string {
  const names = (symbol.declarations ?? []).map((node) => ts.getNameOfDeclaration(node));
  const written = names.find((name) => name && ts.isIdentifier(name));
  if (written && ts.isIdentifier(written)) return written.text;
  const file = symbol.declarations?.[0]?.getSourceFile().fileName ?? '';
  return /([^/]+?)(\/index)?(\.d)?\.[cm]?tsx?$/.exec(file)?.[1] ?? 'module';
}

/** The names of the namespaces around a symbol, and its own. */
export function pathOf(symbol: ts.Symbol): string[] {
  const path = [nameOf(symbol)];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
    const isNamespace =
      ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.GlobalAugmentation);
    if (isNamespace && ts.isModuleDeclaration(node) && ts.isIdentifier(node.name))
      path.unshift(node.name.text);
  }
  return path;
}

export function someNode(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => someNode(child, test)) ?? false);
}

export function unwrapped(node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node) ? unwrapped(node.type) : node;
}

/** The element of `T[]`, `readonly T[]`, `Array<T>` or `ReadonlyArray<T>`. */
export function elementOf(type: ts.TypeNode): ts.TypeNode | undefined {
  const node = unwrapped(type);
  if (ts.isArrayTypeNode(node)) return node.elementType;
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return elementOf(node.type);
  const isArray =
    ts.isTypeReferenceNode(node) &&
    ts.isIdentifier(node.typeName) &&
    /^(Readonly)?Array$/.test(node.typeName.text);
  return isArray ? node.typeArguments?.[0] : undefined;
}

const MADE_UP =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.IgnoreErrors |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.GenerateNamesForShadowedTypeParams;

/** Syntax for a type that the checker worked out. With `expand`, not just the name of its alias. */
export function syntaxOf(
  type: ts.Type,
  checker: ts.TypeChecker,
  expand = false,
): ts.TypeNode | undefined {
  return checker.typeToTypeNode(
    type,
    undefined,
    MADE_UP | (expand ? ts.NodeBuilderFlags.InTypeAlias : 0),
  );
}

export function syntaxOfSignature(
  signature: ts.Signature,
  checker: ts.TypeChecker,
): ts.SignatureDeclaration[] {
  const node = checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.CallSignature,
    undefined,
    MADE_UP,
  );
  return node ? [node] : [];
}
