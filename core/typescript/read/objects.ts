import type ts from 'typescript';
import { ANY, byView, lost, object, STRING, UNKNOWN } from '../model/build.ts';
import type { Index, ObjectType, Property, TagAttributes, Type } from '../model/nodes.ts';
import { readDoc } from './docs.ts';
import type { Members, MemberSyntax } from './members.ts';
import { isSynthetic, syntaxOf } from './nodes.ts';
import { readAnnotation, type Scope } from './reader.ts';
import type { SharedProperties } from './shared-properties.ts';
import { readSignature } from './signatures.ts';

/** The indexer of a type with members that we don't know. */
export const openIndex = (value: Type): Index => ({ kind: 'index', key: STRING, value });

/** What a setter takes, if that is not what the getter gives. */
function widerInput({ type, written }: MemberSyntax): ts.TypeNode | undefined {
  if (!type || !written || isSynthetic(type) || isSynthetic(written)) return undefined;
  return written.getText() === type.getText() ? undefined : written;
}

function readProperty(member: MemberSyntax, scope: Scope): Property {
  const { name, isOptional, isReadonly, overrides, mustBeWritable } = member;
  const doc = readDoc(member.source, scope);
  const signatures = member.signatures.map((node) => {
    const signature = readSignature(node, scope);
    return isSynthetic(node) ? { ...signature, doc } : signature;
  });
  const isMethod = signatures.length > 0;
  const setter = widerInput(member);
  const held = member.isUnresolved
    ? lost('it is a part of a type that cannot be found')
    : readAnnotation(member.type, scope);
  return {
    kind: 'property',
    name,
    type: isMethod ? { kind: 'function', signatures } : held,
    isOptional,
    isReadonly,
    isMethod,
    setterType: setter && scope.reader.type(setter, scope),
    overrides,
    mustBeWritable,
    doc,
  };
}

function readAttributes(tag: NonNullable<SharedProperties['tag']>, scope: Scope): TagAttributes {
  const element = tag.element && syntaxOf(tag.element, scope.reader.checker);
  return { ...tag, kind: 'attributes', element: readAnnotation(element, scope) };
}

const STYLES = openIndex(lost('the properties of CSS are not checked', byView(UNKNOWN, ANY)));

export function readObject(
  { properties, calls, constructs, indexes, shared }: Members,
  scope: Scope,
  form: ObjectType['form'] = 'object',
): ObjectType {
  const { reader } = scope;
  return object({
    form,
    properties: properties.map((member) => readProperty(member, scope)),
    calls: calls.map((node) => readSignature(node, scope)),
    constructs: constructs.map((node) => readSignature(node, scope)),
    indexes: shared?.hasStyles
      ? [STYLES]
      : indexes.map(({ key, value, isReadonly }) => ({
          kind: 'index',
          key: reader.type(key, scope),
          value: reader.type(value, scope),
          isReadonly,
        })),
    attributes: shared?.tag && readAttributes(shared.tag, scope),
  });
}
