// class Query<Row> { then(done: (rows: Row[]) => unknown): … }   ->   class Query<Row> extends Promise<Row[]>
//
// TypeScript awaits whatever has a `then`, and Flow only a `Promise`.
import {
  alternativesOf,
  byView,
  global,
  intersection,
  lost,
  signature,
  VOID,
} from '../model/build.ts';
import type { ObjectType, Type } from '../model/nodes.ts';
import { mentionsAny } from '../model/signatures.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

const OF_PROMISES = ['then', 'catch', 'finally'];
const OF_PROMISE_CLASS = /^(resolve|reject|all|allSettled|any|race|try|withResolvers)$/;

/** The `Promise` that an object with these members is to `await`. */
function promiseFor({ properties }: ObjectType): Type | undefined {
  const then = properties.find(({ name }) => name === 'then');
  if (!then || then.isOptional || then.overrides || then.type.kind !== 'function') return undefined;
  const [own] = then.type.signatures;
  const first = own?.parameters[0];
  const callback = first && alternativesOf(first.type).find((type) => type.kind === 'function');
  const value = callback?.signatures[0]?.parameters[0]?.type;
  if (!own || !value || mentionsAny(value, own.typeParameters)) return undefined;
  // A `this` in a base makes Flow crash.
  const given = rewrite(value, { this: () => lost('Flow cannot await a value that is `this`') });
  return { ...global('Promise', given), isClass: true };
}

const withoutOwn = (body: ObjectType): ObjectType => ({
  ...body,
  properties: body.properties.filter(({ name }) => !OF_PROMISES.includes(name)),
});

export const thenables = visiting(() => ({
  class(node) {
    const promise = node.bases.length === 0 && promiseFor(node.body);
    if (!promise) return undefined;
    const properties = node.statics.properties.map((each) =>
      OF_PROMISE_CLASS.test(each.name) ? { ...each, overrides: true } : each,
    );
    return {
      ...node,
      bases: [promise],
      constructors: node.constructors.length > 0 ? node.constructors : [signature([], VOID)],
      statics: { ...node.statics, properties },
      body: withoutOwn(node.body),
    };
  },
  interface(node) {
    const promise = promiseFor(node.body);
    if (!promise) return undefined;
    const allMembers = node.allMembers ?? node.body;
    return { ...node, bases: [promise, ...node.bases], body: withoutOwn(node.body), allMembers };
  },
  object(node) {
    const promise = node.form === 'object' && promiseFor(node);
    return promise ? byView(node, intersection([promise, withoutOwn(node)])) : undefined;
  },
}));
