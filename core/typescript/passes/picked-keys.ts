// set<K extends keyof State>(next: Pick<State, K>)   ->   set<K extends keyof State>(next: Partial<State>)
//
// TypeScript infers the keys from the object that is passed. Flow cannot, and refuses the call.
import { ANY, isGlobal, isVariable } from '../model/build.ts';
import type { Parameter, Type } from '../model/nodes.ts';
import { sourcesOf } from '../model/signatures.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

export const pickedKeys = visiting(() => ({
  signature(node) {
    let { parameters } = node;
    for (const { name, bound } of node.typeParameters) {
      if (bound?.kind !== 'keyof' || sourcesOf(name, parameters).length === 0) continue;
      const loosen = (type: Type): Type | undefined =>
        isGlobal(type, 'Pick') && isVariable(type.arguments[1], name)
          ? { ...type, name: 'Partial', arguments: [type.arguments[0] ?? ANY] }
          : undefined;
      const loose = parameters.map((each): Parameter => rewrite(each, { global: loosen }));
      if (sourcesOf(name, loose).length === 0) parameters = loose;
    }
    return parameters === node.parameters ? undefined : { ...node, parameters };
  },
}));
