import type { CallbackInterfaceType, CallbackType } from 'webidl2';
import { listenerOverloads, type EventMap } from './events.ts';
import { referToNamesIn, renderMembers } from './members.ts';
import {
  attributeValues,
  isContainer,
  lineage,
  type Container,
  type Declaration,
  type Dictionary,
} from './platform.ts';
import { ALIASES, SUPERCLASSES, TYPE_PARAMETERS } from './refinements.ts';
import { EVENT_MAPS, isSharedMixin } from './specs.ts';
import { flowType, parameterList, propertyKey, type Scope } from './types.ts';

export interface Context extends Scope {
  events: ReadonlyMap<string, EventMap>;
}

export const block = (head: string, lines: Iterable<string>, separator = ';'): string =>
  `${head}{\n${[...lines].map((line) => `  ${line}${separator}\n`).join('')}}`;

export const objectType = (name: string, fields: Iterable<string>): string =>
  `${block(`type ${name} = `, fields, ',')};`;

/** Turns a member's line into the declaration of a variable or function. */
export const standalone = (line: string): string =>
  /^\w+[(<]/.test(line)
    ? `declare function ${line}`
    : `declare var ${line.replace(/^readonly /, '')}`;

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

export function interfaceMembers(context: Context, owner: Container): Map<string, string[]> {
  return renderMembers(context, owner, context.events.get(owner.name) ?? new Map());
}

function addedOverloads(context: Context, { name, parent }: Container): string[] {
  const events = [...(context.events.get(name) ?? [])].filter(([, type]) => context.refer(type));
  return parent ? listenerOverloads(new Map(events), context.events.get(parent)) : [];
}

/** The type of `addEventListener` and `removeEventListener`, if an interface refines it. */
function listenerType(context: Context, owner: Container): string | undefined {
  if (owner.name === 'EventTarget') return 'Web$Listen<string, Event>';
  const added = addedOverloads(context, owner);
  if (added.length === 0) return undefined;
  const refined = lineage(context.platform, owner.parent)
    .filter(isContainer)
    .find((ancestor) => addedOverloads(context, ancestor).length > 0);
  return [...added, `${refined?.name ?? 'EventTarget'}$Listen`].join(' & ');
}

export function renderClass(context: Context, owner: Container, lines: string[]): string {
  const { name, parent } = owner;
  const superclass = SUPERCLASSES[name] ?? (parent && context.platform.has(parent) ? parent : '');
  const heritage = superclass && ` extends ${referToNamesIn(context, superclass)}`;
  const mixins = owner.mixins.length > 0 ? ` mixins ${owner.mixins.join(', ')}` : '';
  const listen = listenerType(context, owner);
  const listeners = listen
    ? ['add', 'remove'].map((verb) => `readonly ${verb}EventListener: ${name}$Listen`)
    : [];
  const head = `declare class ${name}${TYPE_PARAMETERS[name] ?? ''}${heritage}${mixins} `;
  const parts = [block(head, [...lines, ...listeners])];
  if (listen) parts.push(`type ${name}$Listen = ${listen};`);
  for (const factory of owner.extAttrs.filter(
    (attribute) => attribute.name === 'LegacyFactoryFunction',
  )) {
    const alias = attributeValues([factory], factory.name).join();
    parts.push(
      block(`declare class ${alias} extends ${name} `, [
        `constructor(${parameterList(context, factory.arguments, 'in')}): void`,
      ]),
    );
  }
  const events = context.events.get(name);
  if (events && EVENT_MAPS.includes(name)) {
    const fields = [...events].map(([event, type]) => `${propertyKey(event)}: ${type}`);
    parts.push(objectType(`${name}EventMap`, fields));
  }
  return parts.join('\n');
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
