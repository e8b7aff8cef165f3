import ts from 'typescript';

export const MISTAKE_KINDS = ['value', 'member', 'key'] as const;

/** An example with one token changed. */
export interface Mistake {
  kind: (typeof MISTAKE_KINDS)[number];
  source: string;
  line: number;
}

type Change = [kind: Mistake['kind'], node: ts.Node, text: string];

const OF_THE_PLATFORM = /\/node_modules\/(typescript|undici-types|@types\/(node|react(-dom)?))\//;

function isOfPackage(declaration: ts.Node | undefined): boolean {
  const file = declaration?.getSourceFile().fileName ?? '';
  return file.includes('/node_modules/') && !OF_THE_PLATFORM.test(file);
}

/** Whether the node is a part of what code passes to a package's function or component. */
function isPassedToPackage(node: ts.Node, checker: ts.TypeChecker): boolean {
  const user = ts.findAncestor(
    node,
    (each) => ts.isCallLikeExpression(each) || ts.isFunctionLike(each) || ts.isJsxElement(each),
  );
  if (user && ts.isJsxOpeningLikeElement(user)) {
    let root: ts.Node = user.tagName;
    while (ts.isPropertyAccessExpression(root)) root = root.expression;
    const symbol = checker.getSymbolAtLocation(root);
    return symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0;
  }
  return (
    user !== undefined &&
    ts.isCallOrNewExpression(user) &&
    node.pos >= user.expression.end &&
    isOfPackage(checker.getResolvedSignature(user)?.declaration)
  );
}

/** `timeout` -> `timeot`, `id` -> `idd` */
const misspelt = (name: string): string =>
  name.length > 3 ? name.slice(0, -2) + name.slice(-1) : name + name.slice(-1);

function changeAt(node: ts.Node, checker: ts.TypeChecker): Change | undefined {
  const { parent } = node;
  if (ts.isIdentifier(node)) {
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
      return isOfPackage(declaration) ? ['member', node, misspelt(node.text)] : undefined;
    }
    const isKey =
      (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) && parent.name === node;
    return isKey && isPassedToPackage(node, checker)
      ? ['key', node, misspelt(node.text)]
      : undefined;
  }
  const isFlag =
    node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword;
  const isValue = ts.isStringLiteral(node) || ts.isNumericLiteral(node) || isFlag;
  if (!isValue || (ts.isPropertyAssignment(parent) && parent.name === node)) return undefined;
  if (ts.isPrefixUnaryExpression(parent) || !isPassedToPackage(node, checker)) return undefined;
  if (!ts.isStringLiteral(node)) return ['value', node, "'wrong'"];
  return ['value', node, ts.isJsxAttribute(parent) ? '{42}' : '42'];
}

/** Of each kind, the first and the last change that concerns a package. tsc may yet accept them. */
export function mistakesIn(file: ts.SourceFile, checker: ts.TypeChecker): Mistake[] {
  const changes: Change[] = [];
  const visit = (node: ts.Node): void => {
    const change = changeAt(node, checker);
    if (change) changes.push(change);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  return MISTAKE_KINDS.flatMap((wanted) => {
    const all = changes.filter(([kind]) => kind === wanted);
    return [...new Set([...all.slice(0, 1), ...all.slice(-1)])].map(([kind, node, text]) => ({
      kind,
      source: file.text.slice(0, node.getStart()) + text + file.text.slice(node.end),
      line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    }));
  });
}
