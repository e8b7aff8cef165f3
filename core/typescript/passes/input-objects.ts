// {name: string}, as an input   ->   interface {readonly name: string}
//
// An interface accepts class instances, and an object type can be spread. So an input is an
// interface, unless it is a set of options or a dictionary, which an array should not match.
import {
  ANY,
  BOOLEAN,
  global,
  hasMembers,
  isAny,
  isKeyword,
  NUMBER,
  STRING,
  union,
  UNKNOWN,
} from '../model/build.ts';
import { isSymbolKey } from '../model/names.ts';
import type { ObjectType, Property, Type } from '../model/nodes.ts';
import { isClosed } from '../model/variables.ts';
import { someNode } from '../model/walk.ts';
import type { Target } from '../target.ts';
import { visiting } from './pass.ts';

function relaxedProperties({ properties, calls }: ObjectType): readonly Property[] {
  // A function from elsewhere does not pass for one with optional properties.
  const isExtra = ({ isOptional, isMethod, type }: Property): boolean =>
    !!isOptional && !isMethod && isClosed(type);
  if (calls.length > 0 && properties.every(isExtra)) return [];
  // Code cannot write the stand-in for a symbol key, so an input needs one only if it has no other mark.
  if (calls.length === 0 && properties.every(({ name }) => isSymbolKey(name))) return properties;
  return properties.map((each) => (isSymbolKey(each.name) ? { ...each, isOptional: true } : each));
}

function takesInstances({ properties, calls, indexes }: ObjectType, target: Target): boolean {
  const holdsFunction = ({ type }: Property): boolean =>
    someNode(type, ({ kind }) => kind === 'function');
  return (
    calls.length === 0 &&
    (properties.some((each) => !each.isOptional || (target.freeMethods && holdsFunction(each))) ||
      indexes.some(({ value }) => isAny(value)))
  );
}

/** TypeScript lets a primitive stand for an object with its members, as in `{toString(): string}`. */
function primitivesFor({ properties: [only, ...others], indexes }: ObjectType): Type[] {
  if (!only || others.length + indexes.length > 0) return [];
  if (only.name === 'toString') return [STRING, NUMBER, BOOLEAN];
  if (only.name === 'length') return [STRING];
  const result = only.type.kind === 'function' ? only.type.signatures[0]?.result : undefined;
  if (only.name !== 'valueOf') return [];
  return isKeyword(result, 'number') ? [NUMBER] : isKeyword(result, 'string') ? [STRING] : [];
}

/** Flow wants the very same keys of a dictionary that is passed, where TypeScript takes numbers too. */
const withAnyKeys = ({ indexes }: ObjectType): ObjectType['indexes'] =>
  indexes.map((each) =>
    isKeyword(each.key, 'string') && isAny(each.value) ? { ...each, key: ANY } : each,
  );

export const inputObjects = visiting(({ target }) => ({
  // An environment's dictionary has writable properties, which only a fresh literal would fit.
  global: (node, place) =>
    node.isInput && node.isExact && place?.parent.kind !== 'global'
      ? global('Readonly', node)
      : undefined,
  object(written) {
    if (!written.isInput || written.staysObject || written.form === 'exact') return undefined;
    const node = {
      ...written,
      properties: relaxedProperties(written),
      indexes: withAnyKeys(written),
    };
    if (!hasMembers(node)) return node.form === 'object' ? global('NonNullable', UNKNOWN) : node;
    if (node.form !== 'interface' && !takesInstances(node, target)) return node;
    return union([{ ...node, form: 'interface' }, ...primitivesFor(node)], true);
  },
}));
