import type { Node } from '../../../syntax/ast.ts';
import { before, type Edit, type Rule, type RuleContext } from '../../rule.ts';

const isInModule = ({ parent }: Node): boolean => parent?.parent?.type === 'DeclareModule';

const isAmbient = (node: Node): boolean =>
  node.type === 'VariableDeclaration' &&
  node.declarations.every(({ id, range }) => id.type === 'Identifier' && id.range[1] === range[1]);

function declare(node: Node, isNeeded: boolean): Edit[] | undefined {
  return isNeeded && isInModule(node) ? [before(node, 'declare ')] : undefined;
}

const isOld = ({ dialect }: RuleContext): boolean => !dialect.has('typescript-syntax');

/** `function f(): T` -> `declare function f(): T`, and likewise `const` and `export`, in a module */
export const bareStatements: Rule = {
  name: 'bare-statements',
  purpose: 'lower',
  // No release takes `export const` without `declare`.
  appliesTo: () => true,
  visit: {
    DeclareFunction: (node, context) => declare(node, !!node.implicitDeclare && isOld(context)),
    DeclareExportDeclaration: (node, context) =>
      declare(node, !!node.implicitDeclare && isOld(context)),
    VariableDeclaration: (node, context) => declare(node, isAmbient(node) && isOld(context)),
    ExportNamedDeclaration(node, { dialect }) {
      const { declaration } = node;
      if (!declaration) return undefined;
      const isType =
        declaration.type === 'TypeAlias' || declaration.type === 'InterfaceDeclaration';
      return declare(node, isType ? !dialect.has('bare-type-exports') : isAmbient(declaration));
    },
  },
};
