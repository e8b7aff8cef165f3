import { listenerOverloads, type EventMap } from './events.ts';
import { referToNamesIn, renderMembers } from './members.ts';
import {
  attributeValues,
  isContainer,
  lineage,
  type Container,
  type Platform,
} from './platform.ts';
import { NAMED_EVENTS, SUPERCLASSES, TYPE_PARAMETERS } from './refinements.ts';
import { EVENT_MAPS } from './specs.ts';
import { block, objectType } from './syntax.ts';
import { parameterList, propertyKey, type Scope } from './types.ts';

export interface Context extends Scope {
  events: ReadonlyMap<string, EventMap>;
}

/** A mixin is one more class for Flow to check, so it must save this many look-ups in superclasses. */
const MIN_LOOKUPS_SAVED = 16;

export function interfaceMembers(context: Context, owner: Container): Map<string, string[]> {
  return renderMembers(context, owner, context.events.get(owner.name) ?? new Map());
}

function addedOverloads(context: Context, { name, parent }: Container): string[] {
  const events = [...(context.events.get(name) ?? [])].filter(([, type]) => context.refer(type));
  if (!parent) return [];
  const known = listenerOverloads(name, new Map(events), context.events.get(parent));
  const other = NAMED_EVENTS[name];
  if (!other) return known;
  const plain = events.filter(([, type]) => type === 'Event').map(([event]) => `'${event}'`);
  return [...known, `Web$Listen<${plain.join(' | ')}, Event>`, `Web$Listen<string, ${other}>`];
}

/** The type of `addEventListener` and `removeEventListener`, if an interface refines it. */
function listenerType(context: Context, owner: Container): string | undefined {
  // The second overload is for a listener that is annotated to take a `CustomEvent`.
  if (owner.name === 'EventTarget')
    return 'Web$Listen<string, Event> & Web$Listen<string, CustomEvent>';
  const added = addedOverloads(context, owner);
  if (added.length === 0) return undefined;
  const refined = lineage(context.platform, owner.parent)
    .filter(isContainer)
    .find((ancestor) => addedOverloads(context, ancestor).length > 0);
  return [...added, `${refined?.name ?? 'EventTarget'}$Listen`].join(' & ');
}

/**
 * Flow looks for each member of a class in all its superclasses, which is a fifth of its work on
 * the DOM. It doesn't do so for a mixin, so the members that override nothing go into one.
 */
function splitMembers(platform: Platform, owner: Container, lines: string[]) {
  const ancestors = lineage(platform, owner.parent).filter(isContainer);
  const inherited = new Set(
    ancestors.flatMap(({ members }) =>
      members.map((member) => ('name' in member ? member.name : '')),
    ),
  );
  const isNew = (line: string) => {
    const name = /^(?:readonly )?(\w+)[:(<]/.exec(line)?.[1];
    return name !== undefined && name !== 'constructor' && !inherited.has(name);
  };
  const mixedIn = lines.filter(isNew);
  if (mixedIn.length * ancestors.length < MIN_LOOKUPS_SAVED) return { direct: lines, mixedIn: [] };
  return { direct: lines.filter((line) => !isNew(line)), mixedIn };
}

/** Most elements repeat the plain constructor of their superclass, and Flow would compare the two. */
function inheritsPlainConstructor(platform: Platform, owner: Container): boolean {
  const inherited = lineage(platform, owner.parent)
    .filter(isContainer)
    .flatMap(({ members }) => members)
    .find((member) => member.type === 'constructor');
  return inherited?.arguments.length === 0;
}

export function renderClass(context: Context, owner: Container, lines: string[]): string {
  const { name, parent } = owner;
  const superclass = SUPERCLASSES[name] ?? (parent && context.platform.has(parent) ? parent : '');
  const heritage = superclass && ` extends ${referToNamesIn(context, superclass)}`;
  const constructors = lines.filter((line) => line.startsWith('constructor('));
  const isRepeated =
    constructors.join() === 'constructor(): void' &&
    inheritsPlainConstructor(context.platform, owner);
  const own = isRepeated ? lines.filter((line) => !constructors.includes(line)) : lines;
  const { direct, mixedIn } = splitMembers(context.platform, owner, own);
  const mixinNames = [...(mixedIn.length > 0 ? [`${name}$Members`] : []), ...owner.mixins];
  const mixins = mixinNames.length > 0 ? ` mixins ${mixinNames.join(', ')}` : '';
  const listen = listenerType(context, owner);
  const listeners = listen
    ? ['add', 'remove'].map((verb) => `readonly ${verb}EventListener: ${name}$Listen`)
    : [];
  const head = `declare class ${name}${TYPE_PARAMETERS[name] ?? ''}${heritage}${mixins} `;
  const parts = [block(head, [...direct, ...listeners])];
  if (mixedIn.length > 0) parts.push(block(`declare class ${name}$Members `, mixedIn));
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
