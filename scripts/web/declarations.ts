import type { CallbackInterfaceType, CallbackType } from 'webidl2';
import { interfaceMembers, renderClass, type Context } from './classes.ts';
import { referToNamesIn } from './members.ts';
import {
  attributeValues,
  isContainer,
  lineage,
  type Container,
  type Declaration,
  type Dictionary,
} from './platform.ts';
import { ALIASES } from './refinements.ts';
import { isSharedMixin } from './specs.ts';
import { block, objectType, standalone } from './syntax.ts';
import { flowType, parameterList, propertyKey, type Scope } from './types.ts';

function dictionary(scope: Scope, { name }: Dictionary): string {
  const fields = new Map<string, string>();
  for (const ancestor of lineage(scope.platform, name).toReversed()) {
    for (const field of ancestor.type === 'dictionary' ? ancestor.fields : []) {
      const type =
        field.idlType.idlType === 'any' ? 'Web$Any' : flowType(scope, field.idlType, 'in');
      if (type)
        fields.set(field.name, `${propertyKey(field.name)}${field.required ? '' : '?'}: ${type}`);
    }
  }
  return objectType(name, fields.values());
}

function functionType(scope: Scope, callback: Pick<CallbackType, 'arguments' | 'idlType'>): string {
  // The platform passes even the optional arguments, so the callback needn't check for them.
  const given = callback.arguments.map((argument) =>
    Object.create(argument, { optional: { value: false } }),
  );
  const result = flowType(scope, callback.idlType, 'in') ?? 'unknown';
  return `(${parameterList(scope, given, 'out') ?? ''}) => ${result === 'void' ? 'unknown' : result}`;
}

function callbackInterface(scope: Scope, { name, members }: CallbackInterfaceType): string {
  const constants = members.flatMap((member) =>
    member.type === 'const' ? `static readonly ${member.name}: number` : [],
  );
  const forms = members.flatMap((member) => {
    if (member.type !== 'operation' || !member.idlType) return [];
    const type = functionType(scope, { arguments: member.arguments, idlType: member.idlType });
    return `(${type}) | {readonly ${member.name}: ${type}, ...}`;
  });
  if (constants.length === 0) return `type ${name} = ${forms.join(' | ')};`;
  return `${block(`declare class ${name} `, constants)}\ntype ${name}Interface = ${forms.join(' | ')};`;
}

export const namespaceOf = (declaration: Declaration): string | undefined =>
  isContainer(declaration)
    ? attributeValues(declaration.extAttrs, 'LegacyNamespace')[0]
    : undefined;

function container(context: Context, owner: Container): string {
  const lines = [...interfaceMembers(context, owner).values()].flat();
  if (owner.type === 'interface' || isSharedMixin(owner.name))
    return renderClass(context, owner, lines);
  if (owner.type === 'interface mixin') return block(`interface ${owner.name} `, lines);
  const classes = [...context.platform.values()]
    .filter((declaration) => namespaceOf(declaration) === owner.name)
    .flatMap((declaration) => renderDeclaration(context, declaration).split('\n'));
  // The WebAssembly specification defines its errors in prose.
  const errors = owner.name === 'WebAssembly' ? ['Compile', 'Link', 'Runtime'] : [];
  const body = [
    ...lines.map((line) => `${standalone(line)};`),
    ...classes,
    ...errors.map((kind) => `declare class ${kind}Error extends Error {}`),
  ];
  return block(`declare namespace ${owner.name} `, body, '');
}

export function renderDeclaration(context: Context, declaration: Declaration): string {
  const { name } = declaration;
  const alias = ALIASES[name];
  if (alias) return `type ${name} = ${referToNamesIn(context, alias)};`;
  switch (declaration.type) {
    case 'callback':
      return `type ${name} = ${functionType(context, declaration)};`;
    case 'callback interface':
      return callbackInterface(context, declaration);
    case 'dictionary':
      return dictionary(context, declaration);
    case 'enum':
      return `type ${name} = ${declaration.values.map(({ value }) => `'${value}'`).join(' | ')};`;
    case 'typedef':
      return `type ${name} = ${flowType(context, declaration.idlType, 'in') ?? 'empty'};`;
    default:
      return container(context, declaration);
  }
}
