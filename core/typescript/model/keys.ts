import { isKeyword } from './build.ts';
import type { Id, Model, ObjectType, Reference, Type } from './nodes.ts';
import { mayBeFunction } from './outlines.ts';
import { bodyOf } from './variables.ts';

/** The properties that an object of some type may have. */
export interface Keys {
  names: ReadonlySet<string>;
  /** Those of `names` that may hold a function. */
  callbacks: readonly string[];
  optional: number;
  required: number;
  /** One that it must have is a method, so it is more than a set of options. */
  hasMethod: boolean;
  /** It may also have the attributes of a tag. */
  hasAttributes: boolean;
  /** Those of them that not every tag has. */
  tagNames?: readonly string[];
  /** With one of these keys, it may have any others. */
  choosers?: readonly string[];
}

const SAME_KEYS = /^((Partial|Required|Readonly)\$?|Omit|Pick|NoInfer|OpenInput\$)$/;

function keysOfObject(type: ObjectType): Keys | undefined {
  const { properties, calls, constructs, indexes, attributes } = type;
  const isOpen = type.hasUnknownKeys ?? type.spread ?? type.callType;
  if (isOpen || calls.length + constructs.length + indexes.length > 0) return undefined;
  if (attributes && /any|svg/.test(attributes.family) && !attributes.names) return undefined;
  const required = properties.filter(({ isOptional }) => !isOptional);
  return {
    names: new Set(properties.map(({ name }) => name)),
    callbacks: properties.flatMap((each) => (mayBeFunction(each.type) ? each.name : [])),
    optional: properties.length - required.length,
    required: required.length,
    hasMethod: required.some(({ isMethod }) => isMethod),
    hasAttributes: attributes !== undefined,
    tagNames: attributes?.names,
    choosers: attributes?.choosers,
  };
}

/** The keys of all the parts, or of any one of the alternatives. */
export function joinKeys(list: readonly (Keys | undefined)[], areParts: boolean): Keys | undefined {
  const all = list.filter((keys) => keys !== undefined);
  if (all.length < list.length) return undefined;
  const sum = (field: 'optional' | 'required'): number =>
    all.reduce((total, keys) => total + keys[field], 0);
  return {
    names: new Set(all.flatMap(({ names }) => [...names])),
    callbacks: all.flatMap(({ callbacks }) => callbacks),
    optional: areParts ? sum('optional') : sum('optional') / (all.length || 1),
    required: areParts
      ? sum('required')
      : Math.min(...all.map(({ required }) => required), Infinity),
    hasMethod: all.some(({ hasMethod }) => hasMethod),
    hasAttributes: all.some(({ hasAttributes }) => hasAttributes),
    tagNames: all.flatMap(({ tagNames = [] }) => tagNames),
    choosers: all.flatMap(({ choosers = [] }) => choosers),
  };
}

/** Gives a function that finds the keys of a type. It says undefined unless they are all known. */
export function keyFinder(model: Model): (type: Type) => Keys | undefined {
  const known = new Map<Id, Keys | undefined>();
  function keysOfAlias(id: Id): Keys | undefined {
    const alias = model.declarations.get(id);
    if (alias?.kind === 'alias' && !known.has(id))
      known.set(id, undefined).set(id, keysOf(alias.type));
    return known.get(id);
  }
  const applying = new Set<Id>();
  /** An alias such as `Without<T, K> = Omit<T, K>` has the keys of its argument. */
  function keysOfApplied(type: Reference): Keys | undefined {
    if (applying.has(type.id) || !type.arguments.some((each) => keysOf(each))) return undefined;
    const body = bodyOf(type, model);
    applying.add(type.id);
    const keys = body && keysOf(body);
    applying.delete(type.id);
    return keys;
  }
  const found = new WeakMap<Type, Keys | undefined>();
  function keysOf(type: Type): Keys | undefined {
    if (!found.has(type)) found.set(type, find(type));
    return found.get(type);
  }
  function find(type: Type): Keys | undefined {
    switch (type.kind) {
      case 'object':
        return keysOfObject(type);
      case 'reference':
        return keysOfAlias(type.id) ?? keysOfApplied(type);
      case 'global':
        return SAME_KEYS.test(type.name) && type.arguments[0]
          ? keysOf(type.arguments[0])
          : undefined;
      case 'intersection':
      case 'union':
        return joinKeys(type.types.map(keysOf), type.kind === 'intersection');
      case 'mapped':
        return type.keys.kind === 'keyof' && !type.renamed ? keysOf(type.keys.type) : undefined;
      case 'conditional': {
        const branches = [type.whenTrue, type.whenFalse].filter(
          (each) =>
            !isKeyword(each, 'empty') &&
            !(each.kind === 'array' && type.whenFalse.kind === 'mapped'),
        );
        return branches.length > 0 ? joinKeys(branches.map(keysOf), false) : undefined;
      }
      default:
        return undefined;
    }
  }
  return keysOf;
}
