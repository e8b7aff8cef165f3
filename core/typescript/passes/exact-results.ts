// function parse(): {name: string}   ->   function parse(): $Exact<{name: string, ...}>
//
// An inexact object might have any property, so Flow does not spread it after other properties, nor
// take it for a dictionary or for a set of further options. A constant and the result of the
// package's own function can be exact, and so can what it hands to a callback. A method may be
// implemented by users.
import { global, isGlobal } from '../model/build.ts';
import { isIteratorKey, isSymbolKey } from '../model/names.ts';
import type { Model, Signature, Type } from '../model/nodes.ts';
import { idsIn } from '../model/uses.ts';
import { findPlace, type Place } from '../model/walk.ts';
import { visiting } from './pass.ts';

const MAX_PROPERTIES = 30;

/** Whether this is one object type that has only properties. */
function isRecord(type: Type, model: Model): boolean {
  if (type.kind === 'object') {
    const { form, properties, calls, constructs, indexes, attributes, callType, isModule } = type;
    return (
      form === 'object' &&
      properties.length > 0 &&
      calls.length + constructs.length + indexes.length === 0 &&
      !(attributes ?? callType ?? isModule) &&
      !properties.some(({ name }) => isSymbolKey(name) || isIteratorKey(name))
    );
  }
  const alias = type.kind === 'reference' ? model.declarations.get(type.id) : undefined;
  if (alias?.kind !== 'alias' || alias.origin !== 'own' || alias.type.kind !== 'object')
    return false;
  if (alias.isData && alias.type.properties.length > MAX_PROPERTIES) return false;
  // Code walks a linked type with one variable, which must take the result and each link.
  const isLinked = idsIn(alias).some((id) => {
    const used = model.declarations.get(id);
    return id === alias.id || (used?.kind === 'alias' && used.inputOf === alias.id);
  });
  return !isLinked && isRecord(alias.type, model);
}

/** Whether only the package calls this callback. Code may call one whose type it can name. */
function isCalledByPackage({ isInput, result }: Signature, place: Place | undefined): boolean {
  if (!isInput || result.kind === 'guard') return false;
  if (
    findPlace(place, ({ parent, field }) => field === 'pattern' || parent.kind === 'typeParameter')
  )
    return false;
  const owner = findPlace(place, ({ outer }) => !outer)?.parent;
  return owner?.kind === 'alias'
    ? owner.inputOf !== undefined
    : owner?.kind === 'functionDeclaration';
}

export const exactResults = visiting((_, model) => {
  const exactly = (type: Type): Type => {
    if (isGlobal(type, 'Promise')) return { ...type, arguments: type.arguments.map(exactly) };
    return isRecord(type, model) ? global('$Exact', type) : type;
  };
  const withExactResults = (list: readonly Signature[]): Signature[] =>
    list.map((each) => ({ ...each, result: exactly(each.result) }));
  return {
    signature(node, place) {
      if (!isCalledByPackage(node, place)) return undefined;
      const parameters = node.parameters.map((each) =>
        each.type.kind === 'reference' && each.type.arguments.length === 0
          ? { ...each, type: exactly(each.type) }
          : each,
      );
      return { ...node, parameters };
    },
    functionDeclaration: (node) => ({ ...node, signatures: withExactResults(node.signatures) }),
    alias(node) {
      const { type } = node;
      if (type.kind !== 'function' || type.signatures.some(({ isInput }) => isInput))
        return undefined;
      return { ...node, type: { ...type, signatures: withExactResults(type.signatures) } };
    },
    constant(node) {
      const { type, members = [] } = node;
      if (type.kind === 'function')
        return { ...node, type: { ...type, signatures: withExactResults(type.signatures) } };
      return members.length > 0 ? undefined : { ...node, type: exactly(type) };
    },
  };
});
