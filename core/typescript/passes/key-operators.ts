// keyof (A & B)   ->   keyof A | keyof B          T['name']   ->   (T & interface {name: unknown})['name']
//
// Of an intersection, Flow may look at one part alone. And it reports a look-up of a key that the
// argument for a type parameter lacks, although the bound makes it optional or a condition shows it.
import {
  ANY,
  global,
  interfaceOf,
  intersection,
  isAny,
  NUMBER,
  partsOf,
  readonly,
  STRING,
  SYMBOL,
  union,
  UNKNOWN,
} from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { mentions, typeParameterOf } from '../model/variables.ts';
import { findPlace, type Place } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** Whether a condition around this place has shown the shape of a variable in `type`. */
const isProven = (type: Type, place: Place | undefined): boolean =>
  findPlace(
    place,
    ({ parent, field }) =>
      parent.kind === 'conditional' &&
      field === 'whenTrue' &&
      parent.inferred.length === 0 &&
      parent.pattern.kind === 'object' &&
      parent.check.kind === 'variable' &&
      mentions(type, parent.check.name),
  ) !== undefined;

/** The look-up of an optional key. Flow reports its `keyof` as an error where TypeScript has no keys. */
const mayBeMissing = (type: Type): boolean =>
  type.kind === 'indexed' &&
  type.object.kind === 'intersection' &&
  type.object.types.some((part) => part.kind === 'object' && part.form === 'interface');

export const keyOperators = visiting(() => ({
  keyof: (node, place) =>
    union(
      partsOf(node.type).map((type) => {
        if (isAny(type)) return union([STRING, NUMBER, SYMBOL]);
        // Flow maps the keys of an object only where it sees `keyof`.
        return mayBeMissing(type) && place?.field !== 'keys'
          ? global('Keys$', type)
          : { kind: 'keyof', type };
      }),
    ),
  indexed(node, place) {
    const { object, index } = node;
    if (isAny(object)) return object;
    if (object.kind === 'lost') return { ...object, wider: undefined };
    if (index.kind !== 'literal' || typeof index.value !== 'string') return undefined;
    const key = index.value;
    const isOptional = typeParameterOf(object, place)?.boundOutlines?.some(({ optional }) =>
      optional.includes(key),
    );
    const held = isProven(object, place) ? ANY : isOptional ? UNKNOWN : undefined;
    return held && { ...node, object: intersection([object, interfaceOf(readonly(key, held))]) };
  },
}));
