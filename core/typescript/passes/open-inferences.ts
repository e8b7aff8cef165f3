// T extends Box<infer V> ? V : never   ->   T extends Box<infer V extends any> ? V : empty
//
// Where Flow cannot infer a type argument it is `any`. Taken apart, that would give `unknown`, of
// which code can use nothing. With a bound, it gives the bound.
import { ANY } from '../model/build.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

export const openInferences = visiting(() => ({
  conditional(node) {
    const { whenTrue, inferred } = node;
    const isLookUp = whenTrue.kind === 'variable' && inferred.includes(whenTrue.name);
    if (!isLookUp) return undefined;
    const pattern = rewrite(node.pattern, {
      infer: (each, place) =>
        each.name === whenTrue.name &&
        !each.bound &&
        !/^(item|template)$/.test(place?.parent.kind ?? '')
          ? { ...each, bound: ANY }
          : undefined,
    });
    return { ...node, pattern };
  },
}));
