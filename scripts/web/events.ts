import { isContainer, lineage, type Container, type Platform } from './platform.ts';
import { OWN_TARGETS } from './refinements.ts';
import type { Webref } from './webref.ts';

/** The name of each event's class, by the event's name. */
export type EventMap = ReadonlyMap<string, string>;

// Where the specifications fire more than one class, this is the one that listeners expect.
const PREFERRED = new Map(
  Object.entries({ input: 'InputEvent', error: 'ErrorEvent', toggle: 'ToggleEvent' }),
);

export function handlerEvent(member: Container['members'][number]): string | undefined {
  const isHandler =
    member.type === 'attribute' && String(member.idlType.idlType).endsWith('EventHandler');
  return isHandler ? member.name.slice('on'.length) : undefined;
}

function ownEvents(platform: Platform, events: Webref['events'], owner: Container): EventMap {
  const ancestors = lineage(platform, owner.name).map(({ name }) => name);
  const inTree = ancestors.includes('Node') || /^Window|EventHandlers$/.test(owner.name);
  const reaches = (event: Webref['events'][number], matches: (name: string) => boolean) =>
    lineage(platform, event.interface).some(({ name }) => name === 'Event') &&
    event.targets.some(({ target, bubblingPath }) => [target, ...bubblingPath].some(matches));
  const isRelative = (name: string) =>
    inTree
      ? /^(Window|Document)$|Element$/.test(name)
      : ancestors.includes(name) || lineage(platform, name).includes(owner);

  const direct = events.filter((event) => reaches(event, (name) => name === owner.name));
  const mixins = owner.mixins.map((name) => platform.get(name)).filter(isContainer);
  const members = [owner, ...mixins].flatMap((container) => container.members);
  const names = [
    ...direct.map(({ type }) => type),
    ...members.flatMap((member) => handlerEvent(member) ?? []),
  ];
  return new Map(
    names.map((name) => {
      const event =
        direct.find(({ type }) => type === name) ??
        events.find((other) => other.type === name && reaches(other, isRelative));
      return [name, (inTree ? PREFERRED.get(name) : undefined) ?? event?.interface ?? 'Event'];
    }),
  );
}

/** The events of each interface, with those that it inherits and those that bubble to it. */
export function eventMaps(platform: Platform, events: Webref['events']): Map<string, EventMap> {
  const maps = new Map<string, EventMap>();
  const visit = (name: string | null): EventMap => {
    const owner = name === null ? undefined : platform.get(name);
    if (!isContainer(owner)) return new Map();
    const known = maps.get(owner.name);
    if (known) return known;
    const inherited = visit(owner.parent);
    // A subclass may only refine a plain `Event`, or it would no longer fit its superclass.
    const added = [...ownEvents(platform, events, owner)].filter(
      ([event, type]) =>
        (inherited.get(event) ?? 'Event') === 'Event' && inherited.get(event) !== type,
    );
    const map = added.length > 0 ? new Map([...inherited, ...added]) : inherited;
    maps.set(owner.name, map);
    return map;
  };
  for (const name of platform.keys()) visit(name);
  return maps;
}

/** The type that the listeners of `owner` get for an event of this class. */
export const eventType = (owner: string, type: string): string =>
  OWN_TARGETS.has(owner) ? `Web$At<${owner}> & ${type}` : type;

/** The overloads that an interface adds to its listener methods, one for each class of event. */
export function listenerOverloads(
  owner: string,
  events: EventMap,
  inherited: EventMap | undefined,
): string[] {
  const byClass = new Map<string, string[]>();
  for (const [event, named] of events) {
    const type = eventType(owner, named);
    if (type === 'Event' || type === inherited?.get(event)) continue;
    byClass.set(type, [...(byClass.get(type) ?? []), `'${event}'`]);
  }
  return [...byClass].map(([type, names]) => `Web$Listen<${names.join(' | ')}, ${type}>`);
}
