import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { readDomLibrary } from './host.ts';
import { partsOf, someNode } from './nodes.ts';
import { oncePerFile } from './parsed-files.ts';

// Parsing the types of the DOM and of Node is most of a small conversion, so they are loaded only
// for a package that uses them.

const NODE_GLOBALS = /\bNodeJS\.|[^\w.]Buffer\b/;
const SPECIFIERS = /\b(?:from |import\(|require\()['"]([\w:/]+)['"]/g;
const DECLARED = /^(?:interface|type|declare (?:var|const|function|namespace)) (\w+)/gm;

let domNames: ReadonlySet<string | undefined> | undefined;

export const usesNode = oncePerFile(
  ({ text }): boolean =>
    NODE_GLOBALS.test(text) ||
    [...text.matchAll(SPECIFIERS)].some(([, name = '']) => isBuiltin(name)),
);

function nameUsedBy(node: ts.Node): ts.EntityName | ts.Expression | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isInterfaceDeclaration(node) && isAmongGlobals(node)) return node.name;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

/** An interface there adds to the DOM's, if that has its name. */
function isAmongGlobals({ parent }: ts.Node): boolean {
  if (ts.isSourceFile(parent)) return !ts.isExternalModule(parent);
  return (parent.parent.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

/** Whether a file may use a global of the DOM. */
export const usesDom = oncePerFile((file): boolean => {
  // The types that are inferred in a source file can be any.
  if (!file.isDeclarationFile) return true;
  domNames ??= new Set([
    'globalThis',
    ...[...readDomLibrary().matchAll(DECLARED)].map(([, name]) => name),
  ]);
  const names = domNames;
  return someNode(file, (node) => {
    const name = nameUsedBy(node);
    return name !== undefined && names.has(partsOf(name)[0]?.text);
  });
});
