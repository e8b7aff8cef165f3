// Partial<T>   ->   Partial$<T>, which leaves a primitive, an array or a function as it is
//
// Both languages have these utility types, though not quite with one meaning.
import { global, isAny, isGlobal, isVariable } from '../model/build.ts';
import type { Global, Model, Type } from '../model/nodes.ts';
import { isAlways, outlinesOf } from '../model/outlines.ts';
import { bodyOf, placeDeclaring, typeParameterOf } from '../model/variables.ts';
import { findPlace, someNode, type Place } from '../model/walk.ts';
import { visiting } from './pass.ts';

/** Whether the type may turn out a primitive, an array or a function, and no call infers it here. */
function mayBeNoObject(type: Type, { isInput }: Global, place: Place | undefined): boolean {
  if (type.kind === 'array' || type.kind === 'union' || isGlobal(type, 'NonNullable'))
    return !isInput;
  if (type.kind !== 'variable') return false;
  const [bound, ...others] = typeParameterOf(type, place)?.boundOutlines ?? [];
  if (others.length === 0 && (bound?.form === 'object' || bound?.form === 'function')) return false;
  if (!isInput) return true;
  const call = findPlace(place, ({ parent }) => parent.kind === 'signature');
  if (call?.parent.kind !== 'signature') return false;
  // A method's own object has settled it.
  const owner = placeDeclaring(type.name, place)?.parent;
  const isInMethod =
    call.outer?.field !== 'constructors' &&
    !findPlace(call.outer, ({ parent }) => parent.kind === 'signature');
  const isOfOwner =
    owner?.kind === 'class' ||
    owner?.kind === 'interface' ||
    (owner?.kind === 'alias' && 'isData' in owner);
  return (
    (isInMethod && isOfOwner) ||
    call.parent.parameters.some((each) => isVariable(each.type, type.name))
  );
}

/** As an input such a type is read-only already, and Flow's `Readonly` refuses an array. */
function mayBeInputArray(type: Type, { declarations }: Model): boolean {
  const target = type.kind === 'reference' ? declarations.get(type.id) : undefined;
  const isInput = target?.kind === 'alias' && target.inputOf !== undefined;
  return isInput && outlinesOf(type).some(({ form }) => form === 'array');
}

const isPrimitive = (type: Type): boolean =>
  isAlways(outlinesOf(type), 'text', 'number', 'primitive');

function isData(type: Type, { declarations }: Model): boolean {
  const target = type.kind === 'reference' ? declarations.get(type.id) : undefined;
  return target?.kind === 'alias' && (target.isData ?? false);
}

/** Any other input becomes an interface, which cannot be spread, and of which `Pick` is not exact. */
function staysObject(type: Type, model: Model): boolean {
  const body = bodyOf(type, model);
  return (
    body?.kind === 'object' &&
    body.indexes.length === 0 &&
    body.properties.every(
      (each) => each.isOptional && !someNode(each, ({ kind }) => kind === 'function'),
    )
  );
}

const isProperty = (place: Place | undefined): boolean =>
  findPlace(place, ({ parent }) => parent.kind !== 'union')?.parent.kind === 'property';

export const utilityTypes = visiting((_, model) => ({
  global(node, place) {
    const [subject] = node.arguments;
    if (!subject || isAny(subject)) return undefined;
    const own = { ...node, name: `${node.name}$` };
    switch (node.name) {
      case 'Readonly':
        if (mayBeInputArray(subject, model) || isPrimitive(subject)) return subject;
        return mayBeNoObject(subject, node, place) ? own : undefined;
      case 'Partial':
        if (mayBeNoObject(subject, node, place)) return own;
        // A call may infer it from an object whose properties are required, and so not the same.
        return node.isInput && subject.kind === 'variable' && isProperty(place)
          ? global('Readonly', node)
          : undefined;
      case 'Required':
        return mayBeNoObject(subject, node, place) ? own : undefined;
      case 'Exclude':
      case 'Extract': {
        // Flow's own drop all but the first part of an intersection, which keys cannot be.
        const first = subject.kind === 'union' ? subject.types[0] : subject;
        return first?.kind === 'keyof' || first?.kind === 'literal' ? undefined : own;
      }
      case 'InstanceType':
        // Flow has none of an abstract class.
        return isGlobal(subject, 'Class') ? subject.arguments[0] : undefined;
      case 'Pick':
        // Flow's is exact, and would refuse the very object that it picks from.
        if (node.isInput)
          return staysObject(subject, model) ? global('OpenInput$', node) : undefined;
        return isData(subject, model) ? global('Open$', node) : undefined;
      default:
        return undefined;
    }
  },
}));
