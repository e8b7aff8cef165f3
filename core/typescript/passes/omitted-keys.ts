// Omit<Options<T>, 'id'> & Extra, as an input   ->   {readonly name: T} & Extra
//
// Flow's `Omit` is exact, so it refuses the properties of the other parts, and it drops parts of an
// intersection. So the keys are taken out of each object here, as far as the objects are known.
import {
  alternativesOf,
  ANY,
  conditional,
  indexed,
  intersection,
  isGlobal,
  isVariable,
  lost,
  variable,
} from '../model/build.ts';
import type { Model, Reference, Type } from '../model/nodes.ts';
import { bodyOf } from '../model/variables.ts';
import { findPlace, rewrite, type Place, type Visitor } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** An alias that leads through more others than this stays a name. */
const MAX_DEPTH = 6;

/** What takes any object that `Omit<type, keys>` takes, though it asks for no property. */
function loosely(type: Type, keys: Type): Type {
  const key = variable('Kept$');
  return lost('Flow cannot leave keys out of a type that is not known yet', {
    kind: 'mapped',
    variable: key.name,
    keys: { kind: 'keyof', type },
    optionality: 'optional',
    value: conditional(key, keys, ANY, indexed(type, key)),
  });
}

function without(type: Type, keys: Type, model: Model, depth = 0): Type {
  const parts = alternativesOf(keys).flatMap((each) => alternativesOf(bodyOf(each, model) ?? each));
  const names = parts.flatMap((each) => (each.kind === 'literal' ? String(each.value) : []));
  const inner = (part: Type): Type => without(part, keys, model, depth + 1);
  if (type.kind === 'lost') return type.wider ? { ...type, wider: inner(type.wider) } : type;
  if (type.kind === 'intersection') return intersection(type.types.map(inner), true);
  if (type.kind === 'object' && (names.length === parts.length || type.properties.length === 0)) {
    const { properties, attributes } = type;
    return {
      ...type,
      properties: properties.filter(({ name }) => !names.includes(name)),
      attributes: attributes && { ...attributes, omitted: [...attributes.omitted, ...names] },
    };
  }
  const isFollowed = depth < MAX_DEPTH && names.length === parts.length;
  const body = isFollowed ? bodyOf(type, model) : undefined;
  if (body) return inner(body);
  const [subject, omitted] = isGlobal(type, 'Omit') ? type.arguments : [];
  if (subject && omitted) return inner(without(subject, omitted, model, depth + 1));
  return loosely(type, keys);
}

/** Whether what is passed here may have to fit other types too. */
const isJoined = (place: Place | undefined): boolean =>
  place?.parent.kind === 'intersection' ||
  (place?.parent.kind === 'conditional' &&
    findPlace(place, ({ parent }) => parent.kind !== 'conditional')?.parent.kind === 'alias');

/** Whether this applies an alias such as `Omit<T, K> & …` to a type whose keys are known. */
function omitsFromKnown(node: Reference, model: Model): boolean {
  const alias = model.declarations.get(node.id);
  if (alias?.kind !== 'alias' || !alias.inputOf || alias.type.kind !== 'intersection') return false;
  return alias.type.types.some((part) => {
    const subject = isGlobal(part, 'Omit') ? part.arguments[0] : undefined;
    const given =
      node.arguments[alias.typeParameters.findIndex(({ name }) => isVariable(subject, name))];
    return given?.kind === 'reference' || given?.kind === 'object';
  });
}

export const omittedKeys = visiting((_, model) => {
  const inPlace: Visitor = {
    global({ name, isInput, arguments: [subject, keys] }, place) {
      if (name !== 'Omit' || !isInput || !subject || !keys || place?.field === 'pattern')
        return undefined;
      return isJoined(place) ? without(subject, keys, model) : undefined;
    },
  };
  return {
    ...inPlace,
    reference(node, place) {
      const isParameter = place?.parent.kind === 'parameter';
      const body = isParameter && omitsFromKnown(node, model) ? bodyOf(node, model) : undefined;
      return body && rewrite(body, inPlace);
    },
  };
});
