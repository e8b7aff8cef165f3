import ts from 'typescript';
import { referredName, someNode } from './nodes.ts';
import { aliasOf, symbolAt } from './symbols.ts';

/** A use of a generic alias in another. */
interface Step {
  to: ts.Symbol;
  /** It is worked out once for each key or alternative, and the results are put together. */
  isSpread: boolean;
}

/** How a generic alias comes back to itself before any object or function defers it. */
export type Recursion = 'none' | 'linear' | 'branching';

/** More aliases than this that call each other are a program. */
const LONGEST_CYCLE = 4;

/** `${infer First}${infer Rest}`, which Flow can take off a `string` for ever. */
const takesCharacter = (node: ts.Node): boolean =>
  ts.isTemplateLiteralTypeNode(node) &&
  node.head.text === '' &&
  node.templateSpans.every(({ type, literal }) => ts.isInferTypeNode(type) && literal.text === '');

const isTextPattern = (node: ts.Node): boolean =>
  ts.isTemplateLiteralTypeNode(node) && someNode(node, ts.isInferTypeNode);

/** `Counted['length'] extends N ? …`, which never holds if `N` is not one number. */
const testsLength = (node: ts.Node): boolean =>
  ts.isConditionalTypeNode(node) &&
  [node.checkType, node.extendsType].some(
    (side) =>
      ts.isIndexedAccessTypeNode(side) &&
      ts.isLiteralTypeNode(side.indexType) &&
      ts.isStringLiteral(side.indexType.literal) &&
      side.indexType.literal.text === 'length',
  );

/** `[...Counted, Item]` */
const growsTuple = (node: ts.Node): boolean =>
  ts.isTupleTypeNode(node) &&
  node.elements.length > 1 &&
  node.elements.some(ts.isRestTypeNode) &&
  !someNode(node, ts.isInferTypeNode);

/** `Key extends any ? Walk<T[Key]> : never`, which is worked out once for each key. */
function visitsEachKey(node: ts.Node): node is ts.ConditionalTypeNode {
  if (!ts.isConditionalTypeNode(node)) return false;
  const { AnyKeyword, UnknownKeyword } = ts.SyntaxKind;
  const key = referredName(node.checkType);
  return (
    key !== undefined &&
    [AnyKeyword, UnknownKeyword].includes(node.extendsType.kind) &&
    someNode(
      node.trueType,
      (part) => ts.isIndexedAccessTypeNode(part) && referredName(part.indexType) === key,
    )
  );
}

function hasPart(symbol: ts.Symbol, test: (node: ts.Node) => boolean): boolean {
  const alias = aliasOf(symbol);
  return alias !== undefined && someNode(alias.type, test);
}

/** A union of nodes that hold each other, such as a syntax tree. */
export function isTree(union: ts.Type, checker: ts.TypeChecker): boolean {
  if (!union.isUnion()) return false;
  const nodes = new Set(union.types.filter(({ flags }) => flags & ts.TypeFlags.Object));
  const holdsNode = (type: ts.Type, isElement = false): boolean => {
    if (type.isUnion()) return type.types.some((part) => holdsNode(part, isElement));
    if (nodes.has(type)) return true;
    const element = !isElement && checker.isArrayType(type) && type.getNumberIndexType();
    return element ? holdsNode(element, true) : false;
  };
  const parents = [...nodes].filter((node) =>
    node.getProperties().some((property) => holdsNode(checker.getTypeOfSymbol(property))),
  );
  return parents.length > 1;
}

export class Recursions {
  readonly #checker: ts.TypeChecker;
  readonly #reached = new Map<ts.Symbol, Set<ts.Symbol>>();
  readonly #steps = new Map<ts.Symbol, Step[]>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  of(symbol: ts.Symbol): Recursion {
    const cycle = this.#cycleOf(symbol);
    if (cycle.length === 0) return 'none';
    const branches = cycle.some((from) =>
      this.#stepsFrom(from).some(({ to, isSpread }) => isSpread && cycle.includes(to)),
    );
    const isParser = cycle.length > 1 && cycle.some((each) => hasPart(each, isTextPattern));
    const isCounter = hasPart(symbol, testsLength) && hasPart(symbol, growsTuple);
    return branches || isParser || isCounter || cycle.length > LONGEST_CYCLE
      ? 'branching'
      : 'linear';
  }

  /** Whether one of the aliases through which this one comes back to itself has such a part. */
  hasInCycle(symbol: ts.Symbol, test: (node: ts.Node) => boolean): boolean {
    return this.#cycleOf(symbol).some((each) => hasPart(each, test));
  }

  #cycleOf(symbol: ts.Symbol): ts.Symbol[] {
    return [...this.#reachedFrom(symbol)].filter((other) => this.#reachedFrom(other).has(symbol));
  }

  #reachedFrom(symbol: ts.Symbol): Set<ts.Symbol> {
    let reached = this.#reached.get(symbol);
    if (!reached) {
      reached = new Set(this.#stepsFrom(symbol).map(({ to }) => to));
      for (const from of reached) for (const { to } of this.#stepsFrom(from)) reached.add(to);
      this.#reached.set(symbol, reached);
    }
    return reached;
  }

  #stepsFrom(symbol: ts.Symbol): Step[] {
    const known = this.#steps.get(symbol);
    if (known) return known;
    const steps: Step[] = [];
    const visit = (node: ts.Node, isSpread: boolean, isIndexed: boolean): void => {
      if (ts.isTypeLiteralNode(node) ? !isIndexed : ts.isFunctionLike(node)) return;
      const to =
        ts.isTypeReferenceNode(node) && node.typeArguments
          ? symbolAt(node.typeName, this.#checker)
          : undefined;
      if (to && aliasOf(to)) steps.push({ to, isSpread });
      const spreads =
        isSpread || (ts.isMappedTypeNode(node) && isIndexed) || ts.isTemplateLiteralTypeNode(node);
      ts.forEachChild(node, (child) =>
        visit(
          child,
          spreads || (visitsEachKey(node) && child === node.trueType),
          ts.isIndexedAccessTypeNode(node)
            ? child === node.objectType
            : isIndexed && ts.isParenthesizedTypeNode(node),
        ),
      );
    };
    const alias = aliasOf(symbol);
    if (alias) visit(alias.type, hasPart(symbol, takesCharacter), false);
    this.#steps.set(symbol, steps);
    return steps;
  }
}
