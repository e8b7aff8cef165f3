import ts from 'typescript';

export type Name = ts.EntityName | ts.Expression;

/** Whether the checker made this node, which then has no place and no parent. */
export const isSynthetic = (node: ts.Node): boolean => node.pos < 0 || node.parent === undefined;

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  return modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** `a.b.c` as its three identifiers. */
export function partsOf(name: Name): ts.MemberName[] {
  if (ts.isQualifiedName(name)) return [...partsOf(name.left), name.right];
  if (ts.isPropertyAccessExpression(name)) return [...partsOf(name.expression), name.name];
  return ts.isIdentifier(name) ? [name] : [];
}

export function textOf(name: Name): string {
  const words = partsOf(name).map(({ text }) => text);
  return words.join('.');
}

export function someNode(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => someNode(child, test)) ?? false);
}

/** The name in a reference such as `T` or `Array<T>`. */
export function referredName(node: ts.Node): string | undefined {
  return ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)
    ? node.typeName.text
    : undefined;
}

export function mentions(node: ts.Node, name: string): boolean {
  return someNode(node, (part) => referredName(part) === name);
}

export function unwrapped(node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node) ? unwrapped(node.type) : node;
}

/** The element of `T[]`, `readonly T[]`, `Array<T>` or `ReadonlyArray<T>`. */
export function elementOf(type: ts.TypeNode): ts.TypeNode | undefined {
  const node = unwrapped(type);
  if (ts.isArrayTypeNode(node)) return node.elementType;
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return elementOf(node.type);
  }
  const isArray = ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(textOf(node.typeName));
  return isArray ? node.typeArguments?.[0] : undefined;
}

export interface TupleItem {
  type: ts.TypeNode;
  isRest: boolean;
  isOptional: boolean;
}

export function itemsOf({ elements }: ts.TupleTypeNode): TupleItem[] {
  return elements.map((item) => {
    if (ts.isNamedTupleMember(item)) {
      const { type, dotDotDotToken, questionToken } = item;
      return {
        type,
        isRest: dotDotDotToken !== undefined,
        isOptional: questionToken !== undefined,
      };
    }
    const isRest = ts.isRestTypeNode(item);
    const isOptional = ts.isOptionalTypeNode(item);
    return { type: isRest || isOptional ? item.type : item, isRest, isOptional };
  });
}

export const isReceiver = ({ name }: ts.ParameterDeclaration): boolean =>
  ts.isIdentifier(name) && name.text === 'this';

/** An overloaded function's body is not one of its signatures. */
export function overloads<T extends ts.SignatureDeclaration>(nodes: readonly T[]): readonly T[] {
  return nodes.length > 1 ? nodes.filter((node) => !('body' in node && node.body)) : nodes;
}

const SYNTHETIC =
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
  const flags = SYNTHETIC | (expand ? ts.NodeBuilderFlags.InTypeAlias : 0);
  return checker.typeToTypeNode(type, undefined, flags);
}

export function syntaxOfSignature(
  signature: ts.Signature,
  checker: ts.TypeChecker,
): ts.SignatureDeclaration | undefined {
  return checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.CallSignature,
    undefined,
    SYNTHETIC,
  );
}

/** A declaration without an annotation, as in a `.ts` source, has the type that the checker infers. */
export function typeOf(
  node: ts.Declaration & { type?: ts.TypeNode },
  checker: ts.TypeChecker,
): ts.TypeNode | undefined {
  if (node.type || isSynthetic(node)) return node.type;
  const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
  return syntaxOf(signature?.getReturnType() ?? checker.getTypeAtLocation(node), checker);
}

/** The names that a pattern declares with `infer`. */
export function inferredIn(node: ts.Node): string[] {
  const names = new Set<string>();
  const visit = (part: ts.Node): void => {
    if (ts.isInferTypeNode(part)) names.add(part.typeParameter.name.text);
    // A condition inside it has a pattern of its own.
    const inner = ts.isConditionalTypeNode(part) ? part.extendsType : undefined;
    ts.forEachChild(part, (child) => void (child !== inner && visit(child)));
  };
  visit(node);
  return [...names];
}

/** What the checker writes out can be thousands of times larger than what the package wrote. */
const MAX_SYNTHETIC_NODES = 600;

export function isTooLargeToWrite(node: ts.Node): boolean {
  let count = 0;
  return isSynthetic(node) && someNode(node, () => ++count > MAX_SYNTHETIC_NODES);
}
