import type { Node, Of } from '../syntax/ast.ts';
import { bindingOf } from '../syntax/scope.ts';
import { importsReact } from './own-names.ts';

export interface ReactName {
  name: string;
  /** True for `React$Name`; false for `React.Name` and for a name imported from `react`. */
  isInternal: boolean;
}

/** Which of React's types a reference means, however it is spelled. */
export function reactNameOf({ id }: Of<'GenericTypeAnnotation'>): ReactName | undefined {
  const head = id.type === 'Identifier' ? id : id.qualification;
  if (head.type !== 'Identifier') return undefined;
  const binding = bindingOf(head.name, id);
  if (id.type !== 'Identifier') {
    const isReact = binding ? importsReact(binding) : head.name === 'React';
    return isReact ? { name: id.id.name, isInternal: false } : undefined;
  }
  if (!binding) {
    const name = /^React\$(\w+)$/.exec(id.name)?.[1];
    return name === undefined ? undefined : { name, isInternal: true };
  }
  const specifier = reactSpecifiersOf(binding).find(({ local }) => local.name === id.name);
  return specifier && { name: specifier.imported.name, isInternal: false };
}

export function reactSpecifiersOf(node: Node): Of<'ImportSpecifier'>[] {
  if (node.type !== 'ImportDeclaration' || !importsReact(node)) return [];
  return node.specifiers.filter((specifier) => specifier.type === 'ImportSpecifier');
}
