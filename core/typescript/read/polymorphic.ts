import ts from 'typescript';
import { ANY, intersection, lost, object } from '../model/build.ts';
import type { ObjectType, Property, Type } from '../model/nodes.ts';
import { membersOf } from './inherited.ts';
import type { MemberSyntax } from './members.ts';
import { isTooLargeToWrite } from './nodes.ts';
import { readObject } from './objects.ts';
import { readTypes, type Reader, type Scope } from './reader.ts';
import { splitShared } from './shared-properties.ts';
import { has } from './symbols.ts';

// The props of a component whose tag the code chooses, as in `<Button as="a" href="/">`. Flow cannot
// work them out for each use. So the checker does it for two tags, and what is the same for both is
// the component's own.

const CHOSEN = lost('Flow cannot tell the props of a tag that the code chooses');

export const partsOfUnion = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

/** The type parameter that stands for a tag or a component. */
export function tagParameterOf(
  { typeParameters = [] }: ts.Signature,
  { checker }: Reader,
): ts.TypeParameter | undefined {
  const isTag = (type: ts.Type | undefined): boolean =>
    type !== undefined && type.isStringLiteral() && /^(div|span|a|button|input)$/.test(type.value);
  return typeParameters.find((each) => {
    const bound = checker.getBaseConstraintOfType(each);
    return isTag(each.getDefault()) || (bound !== undefined && partsOfUnion(bound).some(isTag));
  });
}

/**
 * The type with others in the place of its type parameters. The checker has no public way to do
 * that, but does it for the result of a signature that has a `target` and a `mapper`.
 */
function instantiate(type: ts.Type, types: Map<ts.Type, ts.Type>, { checker }: Reader): ts.Type {
  const mapper = { kind: 1, sources: [...types.keys()], targets: [...types.values()] };
  const call = { flags: 0, target: { resolvedReturnType: type }, mapper };
  return checker.getReturnTypeOfSignature(call as unknown as ts.Signature);
}

/** Each property that one of the alternatives has. One that others lack is optional. */
function propsOf(type: ts.Type, reader: Reader): MemberSyntax[] {
  const found = new Map(membersOf(type, reader).properties.map((each) => [each.name, each]));
  for (const part of type.isUnion() ? type.types : [])
    for (const each of membersOf(part, reader).properties)
      if (!found.has(each.name)) found.set(each.name, { ...each, isOptional: true });
  return [...found.values()];
}

function typeOfProp(name: string, props: ts.Type, { checker }: Reader): ts.Type | undefined {
  const symbol = [props, ...partsOfUnion(props)]
    .map((each) => each.getProperty(name))
    .find(Boolean);
  return symbol && checker.getTypeOfSymbol(symbol).getNonNullableType();
}

/** Those that not every tag has. Undefined if any key will do. */
function keysOf(props: ts.Type, reader: Reader): string[] | undefined {
  const keys: string[] = [];
  for (const part of partsOfUnion(props)) {
    const { listed, shared } = splitShared(part.getProperties(), reader);
    if (part.flags & ts.TypeFlags.Any || part.getStringIndexType() || shared?.hasStyles)
      return undefined;
    keys.push(...listed.map(({ name }) => name), ...(shared?.tag?.names ?? []));
  }
  return keys;
}

/**
 * The component's own props, and React's events. If it has a default tag, then the names of that
 * tag's attributes too, so that any other key is an error unless the code chooses a tag.
 */
export function readOpenProps(props: ts.Type, call: ts.Signature, outer: Scope): ObjectType {
  const { reader } = outer;
  const { checker, origins } = reader;
  const parameter = tagParameterOf(call, reader);
  const fallback = parameter?.getDefault();
  const tag = fallback ?? checker.getStringLiteralType('div');
  const otherTag = checker.getStringLiteralType(
    tag.isStringLiteral() && tag.value === 'span' ? 'div' : 'span',
  );
  const withTag = (chosen: ts.Type, rest: readonly ts.Type[] = []): ts.Type => {
    const types = new Map<ts.Type, ts.Type>(rest.map((each) => [each, checker.getAnyType()]));
    if (parameter) types.set(parameter, chosen);
    return types.size > 0 ? instantiate(props, types, reader) : props;
  };
  // In an overload for no tag, the checker can list the props only with its type parameters settled.
  const settled = parameter ? [] : call.typeParameters;
  const [usual, other] = [tag, otherTag].map((each) =>
    checker.getApparentType(withTag(each, settled)),
  ) as [ts.Type, ts.Type];

  const variables = new Map(call.typeParameters?.map(({ symbol }) => [symbol.name, CHOSEN]));
  const read = (member: MemberSyntax): readonly Property[] =>
    readObject(
      { properties: [member], calls: [], constructs: [], indexes: [] },
      { ...outer, variables },
    ).properties;
  const choosers: string[] = [];
  const properties = propsOf(usual, reader).flatMap((member): readonly Property[] => {
    const { name, source, type } = member;
    const [here, there] = [usual, other].map((each) => typeOfProp(name, each, reader));
    // An attribute such as `disabled` means the same to whichever tag has it.
    if (!there || (source && origins.isCommon(source.getSourceFile())))
      return fallback && member.isOptional && here && here.flags & ts.TypeFlags.Boolean
        ? read(member)
        : [];
    const [isHere, isThere] = [here, there].map(
      (each) => each && partsOfUnion(each).includes(otherTag),
    );
    const chooses = isThere && !isHere;
    if (chooses) choosers.push(name);
    const isSettled = here === there || (!chooses && here?.getCallSignatures().length === 1);
    if (isSettled && !(type && isTooLargeToWrite(type))) return read(member);
    return [{ kind: 'property', name, type: CHOSEN, isOptional: member.isOptional }];
  });

  const omitted = properties.map(({ name }) => name);
  // An overload for one tag that asks for nothing would otherwise take every misspelt prop.
  const isListed = call.typeParameters
    ? fallback && choosers.length > 0
    : properties.every(({ isOptional }) => isOptional);
  const keys = isListed && keysOf(withTag(tag, call.typeParameters), reader);
  const names = keys ? keys.filter((name) => !omitted.includes(name)) : undefined;
  const attributes = { kind: 'attributes', family: 'any', element: ANY, omitted } as const;
  return object({ properties, attributes: { ...attributes, names, choosers } });
}

/**
 * `type Props<Tag> = Without<IntrinsicElements[Tag], keyof Own> & Own`: the part that takes a tag's
 * attributes apart stands for React's events, but for those that `Own` has.
 */
export function readTagParts(node: ts.TypeAliasDeclaration, scope: Scope): Type | undefined {
  const { reader } = scope;
  const { checker, operations, origins } = reader;
  const [only, ...others] = node.typeParameters ?? [];
  if (!origins.hasReact || !only?.constraint || others.length > 0) return undefined;
  if (!ts.isIntersectionTypeNode(node.type)) return undefined;
  const parameter = checker.getTypeAtLocation(only);
  const div = checker.getStringLiteralType('div');
  const bound = checker.getBaseConstraintOfType(parameter);
  if (!bound || !partsOfUnion(bound).includes(div)) return undefined;

  const { types } = node.type;
  const typeOf = (part: ts.TypeNode): ts.Type => checker.getTypeFromTypeNode(part);
  const isOfTag = (part: ts.TypeNode): boolean => {
    if (!operations.isOwnAlias(part) || operations.isClosed(part)) return false;
    const properties = instantiate(
      typeOf(part),
      new Map([[parameter, div]]),
      reader,
    ).getProperties();
    // Only a mapping by other keys leaves no trace of where a property was declared.
    return (
      properties.some(({ name }) => name === 'onAbort') &&
      properties.every((each) => !each.declarations?.length && has(each, ts.SymbolFlags.Optional))
    );
  };
  const own = types.filter((part) => !isOfTag(part));
  if (own.length === types.length) return undefined;
  const omitted = own.flatMap((part) =>
    typeOf(part)
      .getProperties()
      .map(({ name }) => name),
  );
  const attributes = { kind: 'attributes', family: 'any', element: ANY, omitted } as const;
  return intersection([...readTypes(own, scope), object({ attributes })]);
}
