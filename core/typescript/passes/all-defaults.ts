// make<A = string, B = A>(first?: A): [A, B]   ->   make(): [string, string], and then the same again
//
// Flow loses a default that refers to another, and the result of a condition over several type
// parameters that no argument settles. An overload without them has their defaults written in.
import { partsOf } from '../model/build.ts';
import type { Model, Parameter, Reference, Signature, Type } from '../model/nodes.ts';
import { mentionsAny } from '../model/signatures.ts';
import { bodyOf, substitute } from '../model/variables.ts';
import { visiting } from './pass.ts';

/** Flow infers nothing through an operator, but it does from the plain parts beside one. */
function hidesArguments(type: Reference, model: Model): boolean {
  const body = type.isComputed ? bodyOf(type, model) : undefined;
  return body ? !partsOf(body).some(({ kind }) => kind === 'object') : (type.isComputed ?? false);
}

function withAllDefaults(signature: Signature, model: Model): Signature | undefined {
  const { parameters, typeParameters: declared, result, isInput } = signature;
  const isLinked = declared.some((each) => each.default && mentionsAny(each.default, declared));
  const isConditional = result.kind === 'conditional' && declared.length > 1;
  if (isInput || !(isLinked || isConditional)) return undefined;
  const settles = ({ type }: Parameter): boolean =>
    mentionsAny(type, declared) && !(type.kind === 'reference' && hidesArguments(type, model));
  const first = parameters.find(settles);
  if (first && !first.isOptional) return undefined;
  const defaults = new Map<string, Type>();
  for (const { name, default: fallback } of declared) {
    if (!fallback) return undefined;
    defaults.set(name, substitute(fallback, defaults));
  }
  const kept = first ? parameters.slice(0, parameters.indexOf(first)) : parameters;
  return substitute({ ...signature, typeParameters: [], parameters: kept }, defaults);
}

export const allDefaults = visiting((_, model) => ({
  signature(node) {
    const plain = withAllDefaults(node, model);
    return plain && [plain, node];
  },
}));
