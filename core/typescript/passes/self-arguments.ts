// abort<T>(this: T & Chain<T>, reason: T): this   ->   abort(reason: any): any
//
// A plug-in says so that it works on a chain that has been extended. Flow would infer `T` as the
// whole chain, compare that with a chain of itself, and so on for ever.
import { lost, partsOf } from '../model/build.ts';
import type { Model, Signature, Type } from '../model/nodes.ts';
import { idsIn } from '../model/uses.ts';
import { mentions, substitute } from '../model/variables.ts';
import { rewrite } from '../model/walk.ts';
import { visiting } from './pass.ts';

const ENDLESS = lost('Flow would never finish inferring this from a chain');

/** An interface whose members give it again. */
function isChain(type: Type, { declarations }: Model): boolean {
  const named = type.kind === 'reference' ? declarations.get(type.id) : undefined;
  const isInterface = named?.kind === 'interface' || (named?.kind === 'alias' && !!named.isData);
  return isInterface && idsIn(named).includes(named.id);
}

function infersItself(type: Type, { typeParameters }: Signature, model: Model): boolean {
  const parts = partsOf(type.kind === 'byView' ? type.input : type);
  return parts.some(
    (part) =>
      part.kind === 'variable' &&
      typeParameters.some(({ name }) => name === part.name) &&
      parts.some((other) => other !== part && mentions(other, part.name) && isChain(other, model)),
  );
}

export const selfArguments = visiting((_, model) => ({
  signature(node) {
    const { receiver, parameters, typeParameters } = node;
    if (typeParameters.length === 0) return undefined;
    const source = [receiver, ...parameters.map(({ type }) => type)].find(
      (type) => type && infersItself(type, node, model),
    );
    if (!source) return undefined;
    const inferred = typeParameters.filter(({ name }) => mentions(source, name));
    const plain = {
      ...node,
      receiver: undefined,
      typeParameters: typeParameters.filter((each) => !inferred.includes(each)),
      result: source === receiver ? rewrite(node.result, { this: () => ENDLESS }) : node.result,
    };
    return substitute(plain, new Map(inferred.map(({ name }) => [name, ENDLESS])));
  },
}));
