// on(a: A & Known$<'host' | 'port' | …>); off(b: B & Known$<'host' | 'port' | …>)   ->   on$Keys, twice
//
// The keys of a union of options stand beside each of its alternatives, and in each overload.
import { alternativesOf, isGlobal, reference } from '../model/build.ts';
import { keyOfNode } from '../model/equality.ts';
import type { Alias, Node } from '../model/nodes.ts';
import { forEachNode, rewriteModel, withDeclarations } from '../model/walk.ts';
import type { Pass } from './pass.ts';

/** A shorter list is clearer where it stands. */
const MIN_KEYS = 5;

function listIn(node: Node): string | undefined {
  const keys = node.kind === 'global' && isGlobal(node, 'Known$') ? node.arguments[0] : undefined;
  const names = keys ? alternativesOf(keys) : [];
  return names.length >= MIN_KEYS ? keyOfNode(names) : undefined;
}

export const repeatedKeys: Pass = (model) => {
  const seen = new Map<string, Alias>();
  const repeated = new Map<string, Alias>();
  for (const declaration of model.declarations.values()) {
    const { path, qualifiers } = declaration;
    forEachNode(declaration, (type) => {
      const list = listIn(type);
      if (list === undefined || type.kind !== 'global') return;
      const first = seen.get(list);
      if (first) return void repeated.set(list, first);
      const isNamed = declaration.kind === 'alias' && declaration.type === type;
      const head = { id: `keys ${seen.size}`, path, qualifiers, suffix: '$Keys' };
      const alias: Alias = {
        ...head,
        kind: 'alias',
        origin: 'synthetic',
        typeParameters: [],
        type,
      };
      seen.set(list, isNamed ? declaration : alias);
    });
  }
  const rewritten = rewriteModel(model, {
    global(node) {
      const alias = repeated.get(listIn(node) ?? '');
      return alias && reference(alias.id);
    },
  });
  return withDeclarations(rewritten, repeated.values());
};
