import ts from 'typescript';
import { aliasOf, hasModifier, shapesOf, symbolAt, typeParametersOf } from './symbols.ts';

/** Covariant, contravariant or invariant. */
export type Variance = 1 | -1 | 0;

/** Works out the variance that TypeScript infers for type parameters, which Flow must be told. */
export class Variances {
  readonly #checker: ts.TypeChecker;
  readonly #isPlatform: (file: ts.SourceFile) => boolean;
  readonly #known = new Map<ts.Symbol, Variance[]>();

  constructor(checker: ts.TypeChecker, isPlatform: (file: ts.SourceFile) => boolean) {
    this.#checker = checker;
    this.#isPlatform = isPlatform;
  }

  of(symbol: ts.Symbol): Variance[] {
    const known = this.#known.get(symbol);
    if (known) return known;
    const parameters = typeParametersOf(symbol);
    const assumed = parameters.map((): Variance => 1);
    this.#known.set(symbol, assumed);
    const [first] = parameters;
    if (!first || this.#isPlatform(first.getSourceFile())) return assumed;

    const seen = new Map(parameters.map(({ name }) => [name.text, new Set<number>()]));
    const alias = aliasOf(symbol);
    const shapes = shapesOf(symbol);
    const parts = alias
      ? [alias.type]
      : shapes.flatMap((shape) => [...shape.members, ...(shape.heritageClauses ?? [])]);
    for (const part of parts) this.#visit(part, 1, seen);

    // Inference needs to see both sides of a function, but an object is better too loose than too strict.
    const isFunction = alias !== undefined || parts.some(ts.isCallSignatureDeclaration);
    const result = parameters.map((parameter): Variance => {
      const signs = seen.get(parameter.name.text);
      if (hasModifier(parameter, ts.SyntaxKind.OutKeyword) || !signs?.has(-1)) return 1;
      if (!signs.has(1)) return -1;
      return isFunction ? 0 : 1;
    });
    this.#known.set(symbol, result);
    return result;
  }

  #visit(node: ts.Node, sign: number, seen: ReadonlyMap<string, Set<number>>): void {
    if (
      ts.isConstructorDeclaration(node) ||
      ts.isSetAccessor(node) ||
      ts.isTypeParameterDeclaration(node)
    )
      return;
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) return;
    if (ts.isConditionalTypeNode(node)) {
      for (const branch of [node.trueType, node.falseType]) this.#visit(branch, sign, seen);
    } else if (ts.isParameter(node)) {
      const isMethod = ts.isMethodSignature(node.parent) || ts.isMethodDeclaration(node.parent);
      if (node.type && !isMethod) this.#visit(node.type, -sign, seen);
    } else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
      if (ts.isIdentifier(name)) seen.get(name.text)?.add(sign);
      const symbol = node.typeArguments && symbolAt(name, this.#checker);
      const variances = symbol ? this.of(symbol) : [];
      for (const [index, argument] of (node.typeArguments ?? []).entries()) {
        const variance = variances[index] ?? 1;
        for (const inner of variance === 0 ? [1, -1] : [variance])
          this.#visit(argument, sign * inner, seen);
      }
    } else {
      ts.forEachChild(node, (child) => this.#visit(child, sign, seen));
    }
  }
}
