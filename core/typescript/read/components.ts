import ts from 'typescript';
import { ANY, lost, object, parameter, reference, signature, union } from '../model/build.ts';
import type { Signature, Type } from '../model/nodes.ts';
import { outline } from '../model/outlines.ts';
import { declareObject, readResolved, TOO_LARGE } from './evaluation.ts';
import { membersOf } from './inherited.ts';
import { isSynthetic, isTooLargeToWrite } from './nodes.ts';
import { readObject } from './objects.ts';
import type { Reader, Scope } from './reader.ts';

// UI kits compute a component's props with operators that Flow gets wrong, and often for a tag that
// the code chooses with `as` or `component`. So the checker says which props each component has.

const MAX_PROP_ALTERNATIVES = 8;
const REACT_NODE: Type = { kind: 'global', name: 'ReactNode', library: 'react', arguments: [] };
const REACT_STATICS = /^(\$\$typeof|propTypes|defaultProps|contextTypes)$/;

const alternativesOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

function hasReactType(type: ts.Type | undefined, names: RegExp, { origins }: Reader): boolean {
  return (type ? alternativesOf(type) : []).some((part) => {
    const symbol = part.getSymbol();
    return symbol && names.test(symbol.name) && origins.ofSymbol(symbol).kind === 'react';
  });
}

const rendersElement = (call: ts.Signature, reader: Reader): boolean =>
  call.parameters.length > 0 && hasReactType(call.getReturnType(), /^(React)?Element$/, reader);

/** Whether a type parameter stands for a tag or a component. */
function isPolymorphic({ typeParameters = [] }: ts.Signature, reader: Reader): boolean {
  const isTag = (type: ts.Type | undefined): boolean =>
    type !== undefined && type.isStringLiteral() && /^(div|span|a|button|input)$/.test(type.value);
  return typeParameters.some((each) => {
    const bound = reader.checker.getBaseConstraintOfType(each);
    return bound ? alternativesOf(bound).some(isTag) : isTag(each.getDefault());
  });
}

/** `(Props & Omit<…>)['color']`, which the checker cannot work out before it knows the tag. */
const waitsForTag = (node: ts.TypeNode | undefined): boolean =>
  node !== undefined &&
  isSynthetic(node) &&
  (isTooLargeToWrite(node) ||
    (ts.isUnionTypeNode(node) ? node.types : [node]).some(ts.isIndexedAccessTypeNode));

/** The props that hold whichever tag is chosen, and any others. */
function readOpenProps(props: ts.Type, call: ts.Signature, outer: Scope): Type {
  const { reader } = outer;
  const chosen = lost('Flow cannot tell the props of a tag that the code chooses');
  const variables = new Map(call.typeParameters?.map(({ symbol }) => [symbol.name, chosen]));
  const parts = alternativesOf(reader.checker.getApparentType(props));
  const fullest = parts.reduce((a, b) =>
    b.getProperties().length > a.getProperties().length ? b : a,
  );
  // What React declares is there only for the tags that the bound allows.
  const properties = membersOf(fullest, reader).properties.filter(
    ({ source, type }) =>
      !(source && reader.origins.isCommon(source.getSourceFile())) && !waitsForTag(type),
  );
  const members = { properties, calls: [], constructs: [], indexes: [] };
  const known = readObject(members, { ...outer, variables });
  const omitted = known.properties.map(({ name }) => name);
  const attributes = { kind: 'attributes', family: 'any', element: ANY, omitted } as const;
  return lost(chosen.cause, { ...known, attributes });
}

/** Flow types a callback by the first overload, so only the last may be particular about the tag. */
function readProps(call: ts.Signature, isLast: boolean, scope: Scope): Type {
  const { checker } = scope.reader;
  const [first] = call.parameters;
  const props = first ? checker.getTypeOfSymbol(first).getNonNullableType() : checker.getAnyType();
  if (call.typeParameters || !isLast) return readOpenProps(props, call, scope);
  const path = [...scope.path, 'Props'];
  const parts = alternativesOf(props);
  if (parts.length > MAX_PROP_ALTERNATIVES) return readResolved(props, path, scope);
  return union(
    parts.map((part) => {
      const isComputed = part.isIntersection() || (part as ts.TypeReference).typeArguments?.length;
      return isComputed ? declareObject(part, path, scope) : readResolved(part, path, scope);
    }),
  );
}

function readWhole(type: ts.Type, scope: Scope): Type {
  const { reader } = scope;
  const calls = type
    .getCallSignatures()
    .map((call, index, all): Signature =>
      signature([parameter('props', readProps(call, index === all.length - 1, scope))], REACT_NODE),
    );
  const members = membersOf(type, reader);
  const properties = members.properties
    .filter(({ name }) => !REACT_STATICS.test(name))
    .flatMap((member) => {
      const symbol = type.getProperty(member.name);
      const path = [...scope.path, member.name];
      const inner =
        symbol && readComponent(reader.checker.getTypeOfSymbol(symbol), { ...scope, path });
      const plain = inner ? { ...member, type: undefined, signatures: [] } : member;
      const own = readObject(
        { properties: [plain], calls: [], constructs: [], indexes: [] },
        scope,
      );
      return own.properties.map((each) => (inner ? { ...each, type: inner } : each));
    });
  return object({ calls, properties, isModule: true });
}

/** Undefined for what is no component, and for one that is as well read the way it is written. */
export function readComponent(type: ts.Type, scope: Scope): Type | undefined {
  const { reader, path } = scope;
  const calls = type.getCallSignatures();
  const fits = (call: ts.Signature): boolean =>
    rendersElement(call, reader) && (!call.typeParameters || isPolymorphic(call, reader));
  if (calls.length === 0 || !calls.every(fits)) return undefined;
  const symbol = type.getSymbol();
  const isApplied =
    (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []).length > 0;
  const isOwnGeneric = isApplied && !(symbol && reader.origins.ofSymbol(symbol).kind === 'react');
  if (!isOwnGeneric && !calls.some((call) => call.typeParameters)) return undefined;
  const id = reader.table.idOf(type, 'component', (own, isPastBudget) => ({
    kind: 'alias',
    id: own,
    path: [...path, 'Component'],
    origin: 'synthetic',
    typeParameters: [],
    type: isPastBudget ? lost(TOO_LARGE) : readWhole(type, scope),
  }));
  return { ...reference(id), outlines: [outline('function')] };
}
