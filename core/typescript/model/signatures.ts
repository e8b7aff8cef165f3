import { alternativesOf, isVariable, parameter } from './build.ts';
import type { Class, Node, Parameter, Signature, TupleItem, Type, TypeParameter } from './nodes.ts';
import { mentions, substitute } from './variables.ts';
import { someChild, someNode, type Visitor } from './walk.ts';

export const isRequired = ({ isOptional, isRest }: Parameter): boolean => !isOptional && !isRest;

/** Whether this is the result of a component. */
export const isElement = (result: Type): boolean =>
  someNode(result, (node) => node.kind === 'global' && node.name.startsWith('React.'));

/** The parameters from which a call infers this type parameter. */
export const sourcesOf = (name: string, parameters: readonly Parameter[]): Parameter[] =>
  parameters.filter(({ type }) => mentions(type, name));

/** In `{[K in keyof T]: Rule<T[K]>}`, TypeScript infers `T` backwards, and Flow leaves it at its default. */
export function isOnlyMapped(name: string, sources: readonly Parameter[]): boolean {
  const isMapping = (node: Node): boolean =>
    node.kind === 'mapped' &&
    alternativesOf(node.keys).some((keys) => keys.kind === 'keyof' && isVariable(keys.type, name));
  const isInferredIn = (node: Node): boolean =>
    node.kind === 'variable'
      ? node.name === name
      : node.kind !== 'mapped' && someChild(node, isInferredIn);
  return sources.some((each) => someNode(each, isMapping)) && !sources.some(isInferredIn);
}

export const mentionsAny = (node: Node, list: readonly TypeParameter[]): boolean =>
  list.some(({ name }) => mentions(node, name));

/** The signature with a type in the place of one of its type parameters, which stays declared. */
export function withSettled(signature: Signature, name: string, type: Type): Signature {
  const { typeParameters } = signature;
  const open = substitute({ ...signature, typeParameters: [] }, new Map([[name, type]]));
  return { ...open, typeParameters };
}

/**
 * One of the overloads that a signature becomes. Where it leaves out the options, Flow could still
 * infer their type from the place of the result, so there that type is its default.
 */
export function withParameters(signature: Signature, parameters: readonly Parameter[]): Signature {
  let result = { ...signature, parameters };
  for (const { name, bound, default: fallback } of signature.typeParameters) {
    const isLeftOut =
      sourcesOf(name, signature.parameters).length > 0 && sourcesOf(name, parameters).length === 0;
    if (isLeftOut && bound && fallback?.kind === 'keyword' && fallback.isUndefined)
      result = withSettled(result, name, fallback);
  }
  return result;
}

/** The parameters with one for each of these items in the place of the last. */
export function spreadOut(
  parameters: readonly Parameter[],
  items: readonly TupleItem[],
): Parameter[] {
  const start = parameters.length - 1;
  return [
    ...parameters.slice(0, start),
    ...items.map(({ type, isOptional, isRest }, index) =>
      parameter(`arg${start + index}`, type, { isOptional, isRest }),
    ),
  ];
}

/** A visitor that changes each list of overloads, but for a class's constructors. */
export function forOverloads(
  change: (list: readonly Signature[]) => readonly Signature[],
): Visitor {
  const withChanged = <T extends { signatures: readonly Signature[] }>(node: T): T => {
    const signatures = change(node.signatures);
    const isSame =
      signatures.length === node.signatures.length &&
      signatures.every((each, index) => each === node.signatures[index]);
    return isSame ? node : { ...node, signatures };
  };
  return {
    function: withChanged,
    functionDeclaration: withChanged,
    object: (node) =>
      node.calls.length + node.constructs.length === 0
        ? undefined
        : { ...node, calls: change(node.calls), constructs: change(node.constructs) },
  };
}

/** What `new` infers a class's type arguments from. */
export const constructorParameters = ({
  constructors,
  inheritedParameters = [],
}: Class): Parameter[] => [
  ...constructors.flatMap(({ parameters }) => parameters),
  ...inheritedParameters,
];
