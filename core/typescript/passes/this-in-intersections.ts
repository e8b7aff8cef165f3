// interface Spy { reset(): this }   type Mock = Spy & (() => void)
// -> type Mock = {reset(): Mock} & Spy & (() => void)
//
// In TypeScript, `this` is the whole intersection. In Flow it is the part that has the method, so
// a chain of calls would lose the other parts.
import { ANY, appliedToItself, byView, intersection, object } from '../model/build.ts';
import type { Model, Property, Type } from '../model/nodes.ts';
import { substitute } from '../model/variables.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** A builder with more such methods than this is too large to repeat. */
const MAX_CHAINED = 24;

const returnsThis = ({ type }: Property): boolean =>
  type.kind === 'function' && type.signatures.some(({ result }) => result.kind === 'this');

function chainedMethodsOf(part: Type, { declarations }: Model): Property[] {
  const target = part.kind === 'reference' ? declarations.get(part.id) : undefined;
  if (part.kind !== 'reference' || target?.kind !== 'interface') return [];
  const given = new Map<string, Type>();
  for (const [index, { name, default: fallback = ANY }] of target.typeParameters.entries())
    given.set(name, part.arguments[index] ?? substitute(fallback, given));
  return target.body.properties.filter(returnsThis).map((each) => substitute(each, given));
}

export const thisInIntersections = visiting((_, model) => ({
  alias(node) {
    const { type } = node;
    if (type.kind !== 'intersection') return undefined;
    const properties = type.types.flatMap((part) => chainedMethodsOf(part, model));
    if (properties.length === 0 || properties.length > MAX_CHAINED) return undefined;
    const whole = appliedToItself(node.id, node.typeParameters);
    const chained = rewrite(object({ form: 'interface', properties }), { this: () => whole });
    return { ...node, type: byView(type, intersection([chained, type])) };
  },
}));
