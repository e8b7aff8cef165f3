// Pick<typeof Model, all its keys> & {new (): M}   ->   {new (): M} & Class<M>, and as an input Class<M>
//
// A package gives a class another constructor so. Written out, the copy of its statics would be a
// second API, which no class fits and which Flow takes seconds to compare with itself.
import { byView, global, intersection } from '../model/build.ts';
import type { Model, Type } from '../model/nodes.ts';
import { visiting } from './pass.ts';

/** Whether this type repeats all statics of a class. */
function isCopy(type: Type, { declarations }: Model): boolean {
  const alias = type.kind === 'reference' ? declarations.get(type.id) : undefined;
  const body = alias?.kind === 'alias' && alias.origin === 'synthetic' ? alias.type : type;
  if (body.kind !== 'object' || body.calls.length + body.constructs.length > 0) return false;
  const instance = body.properties.find(({ name }) => name === 'prototype')?.type;
  const original = instance?.kind === 'reference' ? declarations.get(instance.id) : undefined;
  const statics = original?.kind === 'class' ? original.statics.properties : [];
  const names = new Set(body.properties.map(({ name }) => name));
  return statics.length > 0 && statics.every(({ name }) => names.has(name));
}

export const staticCopies = visiting((_, model) => ({
  intersection({ types }) {
    const [maker, ...others] = types.filter((each) => !isCopy(each, model));
    if (types.length !== 2 || others.length > 0 || maker?.kind !== 'object') return undefined;
    const [only, ...overloads] = maker.constructs;
    if (!only || overloads.length + only.typeParameters.length > 0) return undefined;
    const made = global('Class', only.result);
    // Flow constructs with the first part that can, and the class may be abstract.
    return byView(made, intersection([maker, made]));
  },
}));
