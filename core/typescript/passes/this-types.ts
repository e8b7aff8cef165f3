// interface Chain { next: {back(): this} }   ->   interface Chain { next: {back(): Chain} }
//
// Flow knows `this` in a class, but for a method's type parameters, and in recent releases directly
// in an interface.
import { appliedToItself, indexed, literal, lost, tuple } from '../model/build.ts';
import type { Alias, Class, Interface, Type } from '../model/nodes.ts';
import { findPlace } from '../model/walk.ts';
import { visiting } from './pass.ts';

function selfOf({ id, typeParameters }: Alias | Class | Interface): Type {
  const self = appliedToItself(id, typeParameters);
  // Flow checks no variance inside an indexed access.
  return self.arguments.length > 0 ? indexed(tuple([self]), literal(0)) : self;
}

export const thisTypes = visiting(({ target }) => ({
  this(_, place) {
    const owner = findPlace(place, ({ outer }) => !outer)?.parent;
    if (owner?.kind === 'class')
      return findPlace(place, ({ parent }) => parent.kind === 'typeParameter') && selfOf(owner);
    const isNamed = owner?.kind === 'interface' || owner?.kind === 'alias';
    if (!isNamed || owner.origin === 'synthetic') return lost('`this` is out of reach');
    const nested = findPlace(
      place,
      ({ parent }) =>
        parent.kind === 'mapped' || (parent.kind === 'object' && parent.form !== 'body'),
    );
    if (owner.kind === 'interface' && target.typescriptSyntax && !nested) return undefined;
    return selfOf(owner);
  },
  // Flow never ends comparing an heir with an interface in which such a property is writable.
  interface(node) {
    const properties = node.body.properties.map((each) =>
      each.type.kind === 'this' && !each.mustBeWritable ? { ...each, isReadonly: true } : each,
    );
    return { ...node, body: { ...node.body, properties } };
  },
}));
