import ts from 'typescript';
import type { TagAttributes } from '../model/nodes.ts';
import type { Reader } from './reader.ts';

// A component's props often inherit every attribute of a tag, and a style every property of CSS.
// Listing those would make each such type tens of kilobytes.

/** With fewer than this, the package has picked some, and they are listed. */
const MIN_SHARED = 60;

export interface SharedProperties {
  tag?: Pick<TagAttributes, 'family' | 'omitted' | 'names'> & { element: ts.Type | undefined };
  hasStyles: boolean;
}

const FAMILIES = new Map<string, TagAttributes['family']>([
  ['SVGAttributes', 'svg'],
  ['HTMLAttributes', 'html'],
  ['DOMAttributes', 'events'],
  ['AriaAttributes', 'aria'],
]);

/** The interface of this package that declares a property, if no other package does. */
function homeOf(
  { declarations = [] }: ts.Symbol,
  name: string,
  { origins }: Reader,
): ts.InterfaceDeclaration | undefined {
  const parent = declarations[0]?.parent;
  const isAtHome = (node: ts.Node): boolean =>
    origins.foreignPackageOf(node.getSourceFile()) === name;
  return parent && ts.isInterfaceDeclaration(parent) && declarations.every(isAtHome)
    ? parent
    : undefined;
}

/** The `T` of `HTMLAttributes<T>`, as its events have it. */
function elementIn(attributes: readonly ts.Symbol[], { checker }: Reader): ts.Type | undefined {
  const handler = attributes.find(({ name }) => name === 'onAbort');
  const type = handler && checker.getTypeOfSymbol(handler).getNonNullableType();
  const [event] = type?.getCallSignatures()[0]?.parameters ?? [];
  return event && (checker.getTypeOfSymbol(event) as ts.TypeReference).typeArguments?.[0];
}

function tagOf(attributes: readonly ts.Symbol[], reader: Reader): SharedProperties['tag'] {
  const homes = [...new Set(attributes.flatMap((each) => homeOf(each, 'react', reader) ?? []))];
  const [, family = 'html'] =
    [...FAMILIES].find(([name]) => homes.some((home) => home.name.text === name)) ?? [];
  const present = new Set(attributes.map(({ name }) => name));
  const all = homes.flatMap(({ members }) =>
    members.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : [])),
  );
  const omitted = all.filter((name) => !present.has(name));
  const names = family === 'svg' ? all.filter((name) => !/^on[A-Z]/.test(name)) : undefined;
  return { family, element: elementIn(attributes, reader), omitted, names };
}

export function splitShared(
  properties: readonly ts.Symbol[],
  reader: Reader,
): { listed: readonly ts.Symbol[]; shared?: SharedProperties } {
  if (properties.length < MIN_SHARED) return { listed: properties };
  const many = (test: (property: ts.Symbol) => boolean): ts.Symbol[] => {
    const found = properties.filter(test);
    return found.length < MIN_SHARED ? [] : found;
  };
  const attributes = many((each) => FAMILIES.has(homeOf(each, 'react', reader)?.name.text ?? ''));
  const styles = many((each) => homeOf(each, 'csstype', reader) !== undefined);
  if (attributes.length + styles.length === 0) return { listed: properties };
  // React keeps `key` to itself.
  const keys = properties.filter(
    (each) => homeOf(each, 'react', reader)?.name.text === 'Attributes',
  );
  const taken = new Set([...attributes, ...styles, ...keys]);
  return {
    listed: properties.filter((each) => !taken.has(each)),
    shared: {
      tag: attributes.length > 0 ? tagOf(attributes, reader) : undefined,
      hasStyles: styles.length > 0,
    },
  };
}

/** How many properties a type would list. */
export const countListed = (type: ts.Type, reader: Reader): number =>
  splitShared(type.getProperties(), reader).listed.length;
