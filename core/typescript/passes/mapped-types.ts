// {[K in Keys]: T}, as an input   ->   OpenInput$<{readonly [K in Keys]: T}>
//
// Flow makes a mapped type exact unless it maps an inexact object, and reports an error where
// TypeScript maps a primitive to itself.
import {
  alternativesOf,
  array,
  BOOLEAN,
  conditional,
  global,
  isAny,
  lost,
  NULL,
  NUMBER,
  object,
  STRING,
  tuple,
  union,
  UNKNOWN,
  VOID,
} from '../model/build.ts';
import { boxed } from '../model/conditions.ts';
import type { Mapped, Type } from '../model/nodes.ts';
import { isClosed, substitute } from '../model/variables.ts';
import { findPlace, type Place } from '../model/walk.ts';
import { visiting } from './pass.ts';

const PRIMITIVE = union([STRING, NUMBER, BOOLEAN, NULL, VOID]);

/** Whether the mapped type is the whole of an alias that puts no bound on this parameter. */
function mayBePrimitive(source: Type, place: Place | undefined): boolean {
  const alias = findPlace(place, ({ parent }) => parent.kind !== 'intersection')?.parent;
  return (
    source.kind === 'variable' &&
    alias?.kind === 'alias' &&
    alias.typeParameters.some(({ name, boundOutlines }) => name === source.name && !boundOutlines)
  );
}

/** In `DeepPartial<T>` as an input, a property that may be missing must be read-only, and so must an array. */
function readonlyParts(node: Mapped): Type {
  const { keys, value, isInput, isReadonly, optionality, renamed } = node;
  const isPartial = isInput && !isReadonly && !renamed && optionality === 'optional';
  if (!isPartial || keys.kind !== 'keyof' || value.kind !== 'reference') return node;
  const items = array(substitute(value, new Map([[node.variable, NUMBER]])), true);
  const { check, pattern } = boxed([keys.type], [array(UNKNOWN, true)]);
  return conditional(check, pattern, items, { ...node, isReadonly: true });
}

export const mappedTypes = visiting(({ target }) => ({
  mapped(node, place) {
    const { keys, isInput, isRecord } = node;
    if (node.renamed && !target.typescriptSyntax)
      return lost('this Flow cannot rename the keys of a mapped type');
    if (isAny(keys)) return keys;
    // Flow makes an indexer of these, which refuses the keys that other parts ask for.
    if (isInput && node.renamed?.kind === 'template' && !isClosed(node))
      return lost('Flow cannot make keys of a template', object({ hasUnknownKeys: true }));
    const isOfObject = alternativesOf(keys)[0]?.kind === 'keyof';
    // Flow maps a tuple's places only where no variance is given.
    const isReadonly = (isInput || node.isReadonly) && (keys.kind !== 'keyof' || isRecord);
    const mapped = { ...node, isReadonly };
    const whole =
      node.optionality === 'required' ? global('Required', mapped) : readonlyParts(mapped);
    if (isInput && node.renamed) return global('OpenInput$', whole);
    if (!isOfObject && (isInput || place?.parent.kind === 'intersection'))
      return global(isReadonly ? 'OpenInput$' : 'Open$', whole);
    if (keys.kind !== 'keyof' || isRecord || !mayBePrimitive(keys.type, place)) return whole;
    // This also lets `any` through.
    return conditional(tuple([keys.type]), tuple([PRIMITIVE], true), keys.type, whole);
  },
}));
