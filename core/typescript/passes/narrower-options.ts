// interface Base {host?: string; port?: number}   connect(options: Base & {retry?: boolean})
// -> connect(options: {host?, port?, retry?} | (Base & Known$<keyof Base>))
//
// An inexact `Base` might have a `retry` of any type, so Flow refuses it for the wider options. As an
// alternative of its own it passes, and `Known$` keeps a literal with a wrong `retry` out of that.
import {
  alternativesOf,
  byView,
  global,
  intersection,
  output,
  reference,
  union,
} from '../model/build.ts';
import { keyOfNode } from '../model/equality.ts';
import type { Id, Model, Property, Type } from '../model/nodes.ts';
import { outline } from '../model/outlines.ts';
import { exportedTypes } from '../model/uses.ts';
import { visiting } from './pass.ts';

/** Past this many, the alternatives cost more in size and messages than they save. */
const MAX_NARROWER = 3;
/** A type with fewer properties in common is a part for others to be built of, or alike by chance. */
const MIN_SHARED = 2;
const MAX_DEPTH = 4;

type Properties = ReadonlyMap<string, Property>;

/** Undefined unless the type has plain properties alone, and no type parameters. */
function propertiesOf(type: Type, model: Model, depth = 0): Property[] | undefined {
  if (type.kind === 'object') {
    const { calls, constructs, indexes, attributes, hasUnknownKeys } = type;
    const isOpen = calls.length + constructs.length + indexes.length > 0;
    return isOpen || (attributes ?? hasUnknownKeys) ? undefined : [...type.properties];
  }
  if (type.kind === 'byView') return propertiesOf(type.output, model, depth);
  if (depth > MAX_DEPTH) return undefined;
  if (type.kind === 'intersection') {
    const parts = type.types.map((part) => propertiesOf(part, model, depth + 1));
    return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
  }
  const alias = type.kind === 'reference' ? model.declarations.get(type.id) : undefined;
  return alias?.kind === 'alias' && alias.typeParameters.length === 0
    ? propertiesOf(alias.type, model, depth + 1)
    : undefined;
}

/** Whether TypeScript takes the one for the other, which has further optional properties. */
function isNarrower(given: Properties, wanted: Properties): boolean {
  const pairs = [...wanted.values()].map((each) => [given.get(each.name), each] as const);
  const shared = pairs.filter(([own]) => own).length;
  return (
    shared >= MIN_SHARED &&
    shared < wanted.size &&
    shared * 2 > given.size &&
    pairs.every(([own, each]) => each.isOptional || (own && !own.isOptional)) &&
    // Options that are only alike are not meant for each other. Data is, since code gets it.
    (shared === given.size || pairs.some(([, each]) => !each.isOptional)) &&
    pairs.every(
      ([own, { type }]) => !own || own.type === type || keyOfNode(own.type) === keyOfNode(type),
    )
  );
}

/** Gives a function that finds the exported types which are narrower than a named one. */
function narrowerFinder(model: Model): (id: Id) => Id[] {
  const named = (id: Id): Properties =>
    new Map(propertiesOf(reference(id), model)?.map((each) => [each.name, each]));
  const byKey = new Map<string, [Id, Properties][]>();
  for (const id of new Set(exportedTypes(model.modules))) {
    const properties = named(id);
    for (const key of properties.keys()) {
      if (!byKey.has(key)) byKey.set(key, []);
      byKey.get(key)?.push([id, properties]);
    }
  }
  const find = (wanted: Properties): Id[] => {
    if (![...wanted.values()].some(({ isOptional }) => isOptional)) return [];
    const related = new Map([...wanted.keys()].flatMap((key) => byKey.get(key) ?? []));
    const found = [...related].filter(([, given]) => isNarrower(given, wanted));
    return found
      .sort(([, a], [, b]) => b.size - a.size)
      .slice(0, MAX_NARROWER)
      .map(([id]) => id);
  };
  const known = new Map<Id, Id[]>();
  return (id) => {
    if (!known.has(id)) known.set(id, find(named(id)));
    return known.get(id) ?? [];
  };
}

function withOwnKeys(id: Id): Type {
  const outlines = [outline('object')];
  const own = { ...reference(id), outlines };
  const keys = { ...global('Known$', { kind: 'keyof', type: own }), outlines };
  return output(intersection([own, keys]));
}

export const narrowerOptions = visiting(({ target }, model) => {
  if (!target.knownKeys) return {};
  const narrowerThan = narrowerFinder(model);
  function widened<T extends { type: Type }>(node: T): T | undefined {
    const { type } = node;
    const ids = alternativesOf(type).flatMap((each) =>
      each.kind === 'reference' ? narrowerThan(each.id) : [],
    );
    if (ids.length === 0) return undefined;
    const others = [...new Set(ids)].slice(0, MAX_NARROWER).map(withOwnKeys);
    return { ...node, type: byView(union([type, ...others]), type) };
  }
  // What a package makes holds its narrower types in required properties.
  return { parameter: widened, property: (node) => (node.isOptional ? undefined : widened(node)) };
});
