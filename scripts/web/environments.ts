import { interfaceMembers, renderClass, type Context } from './classes.ts';
import { namespaceOf, renderDeclaration } from './declarations.ts';
import { eventMaps } from './events.ts';
import { formerBrowserNames, formerSharedNames } from './former-names.ts';
import { referToNamesIn } from './members.ts';
import {
  isContainer,
  lineage,
  type Container,
  type Declaration,
  type Platform,
} from './platform.ts';
import { CORE_PRELUDE, DOM_PRELUDE, WINDOW_TYPE, WORKER_GLOBALS } from './refinements.ts';
import {
  BUILT_IN_GLOBALS,
  CONFUSING_GLOBALS,
  isSharedMixin,
  NAMED_MIXINS,
  SHARED_GLOBALS,
  SHARED_TYPES,
} from './specs.ts';
import { objectType, standalone } from './syntax.ts';
import { isInlined, propertyKey } from './types.ts';
import type { Webref } from './webref.ts';

const file = (parts: string[]) => `${parts.join('\n\n')}\n`;

const isTopLevel = (declaration: Declaration) =>
  !isInlined(declaration.name) &&
  namespaceOf(declaration) === undefined &&
  (declaration.type !== 'interface mixin' ||
    NAMED_MIXINS.includes(declaration.name) ||
    isSharedMixin(declaration.name));

function requireContainer(platform: Platform, name: string): Container {
  const declaration = platform.get(name);
  if (!isContainer(declaration)) throw new Error(`The WebIDL has no interface ${name}`);
  return declaration;
}

function globals(members: Map<string, string[]>, wanted: (name: string) => boolean): string {
  const lines = [...members].flatMap(([name, own]) => (wanted(name) ? own : []));
  return lines.map((line) => `${standalone(line)};`).join('\n');
}

/** Writes the types that browsers and Node share, and all that they refer to but the browser's event targets. */
function renderCore(base: Omit<Context, 'refer'>): { text: string; names: Set<string> } {
  const { platform } = base;
  const names = new Set(SHARED_TYPES);
  const refer = (name: string) => {
    const isTarget = lineage(platform, name).some((ancestor) => ancestor.name === 'EventTarget');
    if (!isTarget) names.add(name);
    return names.has(name);
  };
  const context = { ...base, refer };
  const window = requireContainer(platform, 'Window');
  const shared = window.members.filter(
    (member) => 'name' in member && SHARED_GLOBALS.includes(member.name ?? ''),
  );
  const parts = [
    referToNamesIn(context, CORE_PRELUDE),
    referToNamesIn(context, formerSharedNames().join('\n')),
    globals(
      interfaceMembers(context, { ...window, name: 'Globals', parent: null, members: shared }),
      () => true,
    ),
  ];
  // A set's iterator also visits the names that are added on the way.
  for (const name of names) {
    const declaration = platform.get(name);
    if (declaration && isTopLevel(declaration)) parts.push(renderDeclaration(context, declaration));
  }
  return { text: file(parts), names };
}

/** Tests replace the functions of `window` and pages pass them around, so they are properties. */
function asProperty(name: string, lines: string[]): string[] {
  const signatures = lines.map((line) => line.slice(name.length));
  if (!signatures.every((line) => /^[(<]/.test(line))) return lines;
  return [`${name}: {${signatures.join(', ')}, ...}`];
}

function renderWindow(context: Context, window: Container): string {
  const members = interfaceMembers(context, window);
  members.delete('operation');
  const lines = [
    ...[...members].flatMap(([name, own]) =>
      BUILT_IN_GLOBALS.includes(name) || own.length === 0 ? [] : asProperty(name, own),
    ),
    ...BUILT_IN_GLOBALS.map((name) => `${name}: typeof ${name}`),
  ];
  const hidden = [...BUILT_IN_GLOBALS, ...CONFUSING_GLOBALS, ...SHARED_GLOBALS, 'self', 'window'];
  const isGlobal = (name: string) => !hidden.includes(name) && !name.startsWith('on');
  return [
    renderClass(context, window, lines),
    `declare var window: ${WINDOW_TYPE};`,
    WORKER_GLOBALS,
    ...['add', 'remove'].map((verb) => `declare var ${verb}EventListener: Window$Listen;`),
    globals(members, isGlobal),
  ].join('\n');
}

function renderStyle(context: Context, style: Container, properties: string[]): string {
  const members = interfaceMembers(context, style);
  const own = properties.filter((name) => !members.has(name) && !name.includes('-'));
  const lines = [
    ...[...members.values()].flat(),
    'cssFloat: string',
    ...own.map((name) => `${name}: string`),
  ];
  return renderClass(context, style, lines);
}

/** The texts of the `web-core` and `dom` environments. */
export function renderPlatform(platform: Platform, webref: Webref): { core: string; dom: string } {
  const base = { platform, events: eventMaps(platform, webref.events) };
  const core = renderCore(base);
  const context = { ...base, refer: () => true };
  const parts = [...platform.values()]
    .filter((declaration) => isTopLevel(declaration) && !core.names.has(declaration.name))
    .map((declaration) => {
      if (!isContainer(declaration)) return renderDeclaration(context, declaration);
      if (declaration.name === 'Window') return renderWindow(context, declaration);
      if (declaration.name !== 'CSSStyleDeclaration')
        return renderDeclaration(context, declaration);
      return renderStyle(context, declaration, webref.styleProperties);
    });
  for (const [language, tags] of Object.entries(webref.tags)) {
    const fields = [...tags].map(
      ([tag, type]) => `${propertyKey(tag)}: ${platform.has(type) ? type : `${language}Element`}`,
    );
    parts.push(objectType(`${language}ElementTagNameMap`, fields));
  }
  return {
    core: core.text,
    dom: file([DOM_PRELUDE, ...parts, formerBrowserNames(webref.events).join('\n')]),
  };
}
