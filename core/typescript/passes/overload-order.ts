// run(options: {retry?: boolean}); run(done: () => void)   ->   the same, in the other order
//
// Flow takes a function for a set of options, and a missing argument for `undefined`. An overload
// that would so take the calls of a later one waits behind it, and one that would take any object
// waits behind all.
import type { Parameter, Signature } from '../model/nodes.ts';
import { isOptionSet, mayBeFunction, outlinesOf } from '../model/outlines.ts';
import { forOverloads, isOnlyMapped, mentionsAny, sourcesOf } from '../model/signatures.ts';
import { visiting } from './pass.ts';

const isOptions = ({ type }: Parameter): boolean =>
  !mayBeFunction(type) && outlinesOf(type).some(isOptionSet);

/** Where both may be left out, the first must keep the call that has neither. */
const isRival = (options: Parameter, other: Parameter | undefined): boolean =>
  other !== undefined && mayBeFunction(other.type) && !(options.isOptional && other.isOptional);

const takesNothing = ({ isOptional, type }: Parameter): boolean =>
  !isOptional &&
  type.kind === 'union' &&
  type.types.some((part) => part.kind === 'keyword' && part.isUndefined);

/** Flow infers nothing for such a parameter, which then takes any object. */
const takesAnyObject = ({ typeParameters, parameters }: Signature): boolean =>
  typeParameters.some(({ name }) => isOnlyMapped(name, sourcesOf(name, parameters)));

/** An overload whose result follows its type parameters has more to tell than a later one. */
const isVague = (signature: Signature): boolean =>
  takesAnyObject(signature) && !mentionsAny(signature.result, signature.typeParameters);

function ordered(list: readonly Signature[]): readonly Signature[] {
  if (list.length < 2) return list;
  const ranks = list.map((signature, index) => {
    if (isVague(signature)) return list.length + index;
    const own = signature.parameters;
    const options = [...own.entries()].filter(([, each]) => isOptions(each));
    const end = own.length - 1;
    const mayEndEarly = own.slice(-1).some(takesNothing);
    const last = list.findLastIndex(
      ({ parameters }) =>
        options.some(([place, each]) => isRival(each, parameters[place])) ||
        (mayEndEarly && (parameters.length === end || parameters[end]?.isOptional)),
    );
    return last > index ? last + 0.5 : index;
  });
  const rankOf = (signature: Signature): number => ranks[list.indexOf(signature)] ?? 0;
  return list.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export const overloadOrder = visiting(() => forOverloads(ordered));
