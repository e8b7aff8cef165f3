// interface Type<T> extends Function { new (): T }, as an input   ->   interface {new (): T}
// {prototype: T}, as an input   ->   Class<T> | {prototype: T}
//
// Both are how a package asks for a class. In Flow a class has no `prototype` to compare, and its
// `bind` and `caller` do not fit the members that are copied from TypeScript's `Function`.
import {
  ANY,
  ANY_FUNCTION,
  global,
  hasMembers,
  intersection,
  isAny,
  union,
} from '../model/build.ts';
import { visiting } from './pass.ts';

const ONLY_OF_FUNCTIONS = ['apply', 'call', 'bind', 'caller'];
const OF_FUNCTIONS = new Set([...ONLY_OF_FUNCTIONS, 'arguments', 'length', 'name', 'toString']);

export const classValues = visiting(() => ({
  object(node) {
    if (!node.isInput) return undefined;
    const find = (wanted: string) => node.properties.find(({ name }) => name === wanted);
    const [isFunction, prototype] = [ONLY_OF_FUNCTIONS.every(find), find('prototype')];
    if (!isFunction && (!prototype || prototype.isOptional)) return undefined;
    const properties = node.properties.filter(
      (each) => each !== prototype && !(isFunction && OF_FUNCTIONS.has(each.name)),
    );
    const rest = { ...node, properties };
    if (node.calls.length + node.constructs.length > 0) return rest;
    const instance = prototype?.type ?? ANY;
    const asClass = union(
      [global('Class', instance), ...(isAny(instance) ? [ANY_FUNCTION] : [])],
      true,
    );
    const whole = hasMembers(rest) ? intersection([asClass, rest], true) : asClass;
    return isFunction ? whole : union([whole, node], true);
  },
}));
