import ts from 'typescript';
import { ANY, lost, object } from '../model/build.ts';
import type { ObjectType, Property } from '../model/nodes.ts';
import { membersOf } from './inherited.ts';
import type { MemberSyntax } from './members.ts';
import { isTooLargeToWrite } from './nodes.ts';
import { readObject } from './objects.ts';
import type { Reader, Scope } from './reader.ts';
import { splitShared } from './shared-properties.ts';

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
    return parameter ? instantiate(props, types.set(parameter, chosen), reader) : props;
  };
  const [usual, other] = [withTag(tag), withTag(otherTag)].map((each) =>
    checker.getApparentType(each),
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
  const keys = fallback && choosers.length > 0 && keysOf(withTag(tag, call.typeParameters), reader);
  const names = keys ? keys.filter((name) => !omitted.includes(name)) : undefined;
  const attributes = { kind: 'attributes', family: 'any', element: ANY, omitted } as const;
  return object({ properties, attributes: { ...attributes, names, choosers } });
}
