import type { Of } from './ast.ts';
import { nodesOf, parse } from './parse.ts';
import { namesDeclaredBy } from './scope.ts';

/** What a file gives to other files, and what it takes from them. */
export interface Outline {
  modules: string[];
  globals: string[];
  imports: string[];
}

export function moduleName({ id }: Of<'DeclareModule'>): string {
  return id.type === 'Identifier' ? id.name : String(id.value);
}

export function outlineOf(text: string): Outline {
  const tree = parse(text);
  const imports = tree.nodes.flatMap((node) => {
    if ('source' in node && node.source?.type === 'Literal') return [String(node.source.value)];
    if (node.type === 'CallExpression') {
      const [first] = node.arguments;
      const isRequire = node.callee.type === 'Identifier' && node.callee.name === 'require';
      return isRequire && first?.type === 'Literal' ? [String(first.value)] : [];
    }
    if (node.type === 'GenericTypeAnnotation' && node.id.type === 'Identifier') {
      const first = node.id.name === '$Exports' ? node.typeParameters?.params[0] : undefined;
      return first?.type === 'StringLiteralTypeAnnotation' ? [first.value] : [];
    }
    return [];
  });
  const globals = tree.program.body.filter(({ type }) => type !== 'ImportDeclaration');
  return {
    modules: [...new Set(nodesOf(tree, 'DeclareModule').map(moduleName))],
    globals: [...new Set(globals.flatMap(namesDeclaredBy))],
    imports: [...new Set(imports)],
  };
}
