import ts from 'typescript';
import {
  intersection,
  lost,
  object,
  parameter,
  reference,
  signature,
  union,
} from '../model/build.ts';
import type { Signature, Type } from '../model/nodes.ts';
import { outline } from '../model/outlines.ts';
import { declareObject, readResolved, TOO_LARGE } from './evaluation.ts';
import { membersOf } from './inherited.ts';
import { isTooLargeToWrite } from './nodes.ts';
import { readObject } from './objects.ts';
import { partsOfUnion, readOpenProps, tagParameterOf } from './polymorphic.ts';
import type { Reader, Scope } from './reader.ts';
import { hasTagAttributes } from './shared-properties.ts';

// UI kits compute a component's props with operators that Flow gets wrong, and often for a tag that
// the code chooses with `as` or `component`. So the checker says which props each component has.

const MAX_PROP_ALTERNATIVES = 8;
const REACT_NODE: Type = { kind: 'global', name: 'ReactNode', library: 'react', arguments: [] };
const REACT_STATICS = /^(\$\$typeof|propTypes|defaultProps|contextTypes?|getDerivedStateFrom\w+)$/;

function hasReactType(type: ts.Type | undefined, names: RegExp, { origins }: Reader): boolean {
  return (type ? partsOfUnion(type) : []).some((part) => {
    const symbol = part.getSymbol();
    return symbol && names.test(symbol.name) && origins.ofSymbol(symbol).kind === 'react';
  });
}

function propsOf({ parameters: [first] }: ts.Signature, { checker }: Reader): ts.Type {
  const type = first ? checker.getTypeOfSymbol(first) : checker.getAnyType();
  return type.isUnion() ? type.getNonNullableType() : type;
}

/** Whether this is a use of one of the package's generic types. */
function isOwnGeneric(type: ts.Type, { origins }: Reader): boolean {
  const symbol = type.aliasTypeArguments ? type.aliasSymbol : type.getSymbol();
  const given = type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? [];
  return given.length > 0 && !(symbol && origins.ofSymbol(symbol).kind === 'react');
}

/** Whether a part of the type is the result of `Omit` or its like. */
const isMapped = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isMapped)
    : ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;

function computesProps(call: ts.Signature, reader: Reader): boolean {
  const props = propsOf(call, reader);
  return isMapped(props) && hasTagAttributes(props, reader);
}

/** Flow types a callback by the first overload, so only the last may be particular about the tag. */
function readProps(call: ts.Signature, isLast: boolean, scope: Scope): Type {
  const props = propsOf(call, scope.reader);
  if (call.typeParameters || !isLast) return readOpenProps(props, call, scope);
  const path = [...scope.path, 'Props'];
  const parts = partsOfUnion(props);
  if (parts.length > MAX_PROP_ALTERNATIVES) return readResolved(props, path, scope);
  return union(
    parts.map((part) => {
      const pieces = part.isIntersection() ? part.types : [part];
      const isComputed = isMapped(part) || pieces.some((each) => isOwnGeneric(each, scope.reader));
      return isComputed ? declareObject(part, path, scope) : readResolved(part, path, scope);
    }),
  );
}

function readWhole(type: ts.Type, signatures: readonly ts.Signature[], scope: Scope): Type {
  const { reader } = scope;
  const calls = signatures.map((call, index, all): Signature =>
    signature([parameter('props', readProps(call, index === all.length - 1, scope))], REACT_NODE),
  );
  const members = membersOf(type, reader);
  const properties = members.properties
    .filter(({ name }) => !REACT_STATICS.test(name))
    .flatMap((member) => {
      const symbol = type.getProperty(member.name);
      const path = [...scope.path, member.name];
      const isVast = member.type && isTooLargeToWrite(member.type);
      const inner =
        (symbol && readComponent(reader.checker.getTypeOfSymbol(symbol), { ...scope, path })) ??
        (isVast ? lost('its type is too large to write out') : undefined);
      const plain = inner ? { ...member, type: undefined, signatures: [] } : member;
      const own = readObject(
        { properties: [plain], calls: [], constructs: [], indexes: [] },
        scope,
      );
      return own.properties.map((each) => (inner ? { ...each, type: inner } : each));
    });
  // Flow takes no object with several call signatures for a component.
  return calls.length > 1 && properties.length > 0
    ? intersection([{ kind: 'function', signatures: calls }, object({ properties })])
    : object({ calls, properties, isModule: true });
}

/** What a value takes its props by, if it is typed as a class of React's but is declared as none. */
function constructsOf(type: ts.Type, reader: Reader): readonly ts.Signature[] {
  const constructs = type.getConstructSignatures();
  const areOfReact = constructs.every((each) =>
    hasReactType(each.getReturnType(), /^Component$/, reader),
  );
  return areOfReact && type.getProperties().every(({ name }) => name !== 'prototype')
    ? constructs
    : [];
}

function isComponent(type: ts.Type, call: ts.Signature, { reader, path }: Scope): boolean {
  const hasTag = tagParameterOf(call, reader) !== undefined;
  const isChosen = hasTag || type.getCallSignatures().some((each) => tagParameterOf(each, reader));
  if (call.parameters.length === 0 || (call.typeParameters && !isChosen)) return false;
  const isNamedSo = !/^[a-z]/.test(path.at(-1) ?? '');
  if (hasReactType(call.getReturnType(), /^(React)?Element$/, reader))
    return isNamedSo || call.parameters.length === 1;
  // Some packages declare the result as `any`, to suit every version of React.
  const isVague = (call.getReturnType().flags & ts.TypeFlags.Any) !== 0;
  return isVague && isNamedSo && (hasTag || type.getProperty('$$typeof') !== undefined);
}

/** Undefined for what is no component, and for one that is as well read the way it is written. */
export function readComponent(type: ts.Type, scope: Scope): Type | undefined {
  const { reader, path } = scope;
  const calls = type.getCallSignatures();
  const isComputed = (call: ts.Signature): boolean =>
    call.typeParameters !== undefined || computesProps(call, reader);
  const isWanted =
    calls.every((call) => isComponent(type, call, scope)) &&
    (isOwnGeneric(type, reader) || calls.some(isComputed));
  const signatures = calls.length === 0 ? constructsOf(type, reader) : isWanted ? calls : [];
  if (signatures.length === 0) return undefined;
  const id = reader.table.idOf(type, 'component', (own, isPastBudget) => ({
    kind: 'alias',
    id: own,
    path: [...path, 'Component'],
    origin: 'synthetic',
    typeParameters: [],
    type: isPastBudget ? lost(TOO_LARGE) : readWhole(type, signatures, scope),
  }));
  return { ...reference(id), outlines: [outline('function')] };
}
