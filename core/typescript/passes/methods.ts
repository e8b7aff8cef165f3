// interface Store { get(): State }   ->   interface Store { readonly get: (this: any) => State }
//
// Code takes functions off objects, which Flow allows only for a property or, in recent releases, for
// a method with `this: any`. Methods stay where the instances of classes must fit.
import { ANY, isKeyword } from '../model/build.ts';
import { isIteratorKey } from '../model/names.ts';
import type { FunctionType, ObjectType, Property, Signature } from '../model/nodes.ts';
import { mentionsAny } from '../model/signatures.ts';
import { findPlace, type Place } from '../model/walk.ts';
import type { Target } from '../target.ts';
import { visiting } from './pass.ts';

/** Code may call a function on anything, unless its type arguments come from `this`. */
const infersFromReceiver = ({ receiver, typeParameters }: Signature): boolean =>
  receiver !== undefined && mentionsAny(receiver, typeParameters);

function keepsMethods(
  { form, isInput }: ObjectType,
  place: Place | undefined,
  target: Target,
): boolean {
  const owner = form === 'body' ? place?.parent : undefined;
  if (owner?.kind === 'class') return true;
  // Where methods are bound, only a method accepts a class's method.
  const takesInstances =
    owner?.kind === 'interface' ? owner.takesInstances : form === 'interface' && isInput;
  return !target.freeMethods && (takesInstances ?? false);
}

const unbound = (type: FunctionType): FunctionType => ({
  ...type,
  signatures: type.signatures.map((each) => (each.receiver ? each : { ...each, receiver: ANY })),
});

const isCallback = (
  { signatures, isAbstractConstructor }: FunctionType,
  place: Place | undefined,
): boolean =>
  !isAbstractConstructor &&
  signatures.every(({ isInput }) => isInput) &&
  !findPlace(place, ({ parent, field }) => field === 'pattern' || parent.kind === 'typeParameter');

export const methods = visiting(({ target }) => ({
  // Where the DOM is built in, `console.log` passes only for a callback with `this: any`.
  function: (node, place) =>
    target.typescriptDom && isCallback(node, place) ? unbound(node) : undefined,
  signature(node) {
    const { receiver, isInput } = node;
    if (!receiver) return undefined;
    const isKept = !isKeyword(receiver, 'void') && (isInput || infersFromReceiver(node));
    return isKept ? undefined : { ...node, receiver: undefined };
  },
  object(node, place) {
    const hasMethods = keepsMethods(node, place, target);
    const properties = node.properties.flatMap((member): Property | [] => {
      const { type, name } = member;
      const isMethod = !!member.isMethod && !member.isOptional && !member.mustBeWritable;
      if (isIteratorKey(name)) return isMethod ? member : [];
      if (type.kind !== 'function' || type.isAbstractConstructor)
        return hasMethods && !member.isReadonly ? member : { ...member, setterType: undefined };
      // Flow wants a method's `this` to take the class whatever its type arguments are.
      const staysMethod = isMethod && hasMethods && !type.signatures.some(infersFromReceiver);
      const isStaticMethod = staysMethod && place?.field === 'statics';
      return {
        ...member,
        type: target.freeMethods && !isStaticMethod ? unbound(type) : type,
        isMethod: staysMethod,
        isReadonly: member.isReadonly || isMethod,
        setterType: undefined,
      };
    });
    return { ...node, properties };
  },
}));
