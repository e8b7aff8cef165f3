import ts from 'typescript';
import { oncePerFile } from './parsed-files.ts';
import type { Shape } from './symbols.ts';

/** The nodes of one file that `Survey` asks about. */
export interface FileContents {
  /** The classes and interfaces that extend or implement something. */
  heirs: Shape[];
  /** The aliases of a plain reference. */
  aliases: ts.TypeAliasDeclaration[];
  /** The results of methods. */
  returned: ts.TypeNode[];
  /** The `name` of each type that is written as `name.member`. */
  qualifiers: string[];
}

export const contentsOf = oncePerFile((file): FileContents => {
  const found: FileContents = { heirs: [], aliases: [], returned: [], qualifiers: [] };
  const visit = (node: ts.Node): void => {
    if (node.kind <= ts.SyntaxKind.LastToken) return;
    if (ts.isTypeReferenceNode(node)) {
      const left = ts.isQualifiedName(node.typeName) && node.typeName.left;
      if (left) found.qualifiers.push((ts.isIdentifier(left) ? left : left.right).text);
    } else if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
      if (node.type) found.returned.push(node.type);
    } else if (ts.isTypeAliasDeclaration(node)) {
      if (ts.isTypeReferenceNode(node.type)) found.aliases.push(node);
    } else if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
      if (node.heritageClauses) found.heirs.push(node);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
});
