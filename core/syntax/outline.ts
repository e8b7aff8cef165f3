import type { Of } from './ast.ts';
import { importNamedBy } from './module-names.ts';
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
  const imports = tree.nodes.flatMap((node) => importNamedBy(node) ?? []);
  const globals = tree.program.body.filter(({ type }) => type !== 'ImportDeclaration');
  return {
    modules: [...new Set(nodesOf(tree, 'DeclareModule').map(moduleName))],
    globals: [...new Set(globals.flatMap(namesDeclaredBy))],
    imports: [...new Set(imports)],
  };
}
