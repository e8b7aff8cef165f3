// use<C extends Config$In = Config>(config?: C)   ->   use<C extends Config$In = Config$In>(config?: C)
//
// Flow holds each default against its bound, on every check. For the two views of a type that leads
// to a whole API that takes seconds, and often ends in an error. The bound itself fits at once.
import { keyOfNode } from '../model/equality.ts';
import type { Id, Model } from '../model/nodes.ts';
import { idsIn } from '../model/uses.ts';
import { visiting } from './pass.ts';

const MAX_COMPARED_VIEWS = 12;

/** Whether an input view leads to more than `MAX_COMPARED_VIEWS` of them. */
function isLarge(id: Id, { declarations }: Model): boolean {
  const views = new Set([id]);
  for (const view of views) {
    const declaration = declarations.get(view);
    for (const used of declaration ? idsIn(declaration) : []) {
      const target = declarations.get(used);
      if (target?.kind === 'alias' && target.inputOf) views.add(used);
    }
    if (views.size > MAX_COMPARED_VIEWS) return true;
  }
  return false;
}

export const largeDefaults = visiting((_, model) => {
  const known = new Map<Id, boolean>();
  return {
    typeParameter(node) {
      const { bound, default: fallback } = node;
      if (bound?.kind !== 'reference' || fallback?.kind !== 'reference') return undefined;
      const view = model.declarations.get(bound.id);
      if (view?.kind !== 'alias' || view.inputOf !== fallback.id) return undefined;
      if (keyOfNode(bound.arguments) !== keyOfNode(fallback.arguments)) return undefined;
      if (!known.has(view.id)) known.set(view.id, isLarge(view.id, model));
      return known.get(view.id) ? { ...node, default: bound } : undefined;
    },
  };
});
