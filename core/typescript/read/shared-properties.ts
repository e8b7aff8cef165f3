import ts from 'typescript';
import type { TagAttributes } from '../model/nodes.ts';
import type { Reader } from './reader.ts';

// A component's props often inherit every attribute of a tag, and a style every property of CSS.
// Listing those would make each such type tens of kilobytes.

/** With fewer than this, the package has picked some, and they are listed. */
const MIN_SHARED = 60;
/** A smaller set of styles is listed where it stands alone, and left out only of each component. */
const MIN_STYLE_PROPS = 300;

interface Tag extends Pick<TagAttributes, 'family' | 'omitted' | 'names' | 'ofTag'> {
  element: ts.Type | undefined;
}

export interface SharedProperties {
  tag?: Tag;
  hasStyles: boolean;
}

const FAMILIES = new Map<string, TagAttributes['family']>([
  ['SVGAttributes', 'svg'],
  ['HTMLAttributes', 'html'],
  ['DOMAttributes', 'events'],
  ['AriaAttributes', 'aria'],
]);

/** The two sets of further attributes that are large. Those of a button or a link are listed. */
const OF_SOME_TAGS = /^(All|Input)HTMLAttributes$/;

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

function tagOf(attributes: readonly ts.Symbol[], reader: Reader): Tag {
  const homes = [...new Set(attributes.flatMap((each) => homeOf(each, 'react', reader) ?? []))];
  const [, family = 'html'] =
    [...FAMILIES].find(([name]) => homes.some((home) => home.name.text === name)) ?? [];
  const present = new Set(attributes.map(({ name }) => name));
  const namesIn = ({ members }: ts.InterfaceDeclaration): string[] =>
    members.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
  const omitted = homes.flatMap(namesIn).filter((name) => !present.has(name));
  const further = homes.filter(({ name }) => OF_SOME_TAGS.test(name.text));
  const names = (family === 'svg' ? homes : further)
    .flatMap(namesIn)
    .filter((name) => !/^on[A-Z]/.test(name));
  const element = elementIn(attributes, reader);
  const isInput = further.some(({ name }) => name.text.startsWith('Input'));
  const own = `JSX$${isInput ? 'HTMLInputElement' : element?.getSymbol()?.name}Props`;
  const hasOwn = further.length > 0 && own !== 'JSX$HTMLElementProps' && reader.global(own);
  return { family, element, omitted, names, ofTag: hasOwn ? own : undefined };
}

/**
 * A UI kit may declare the properties of CSS again, as props. Those come with other large sets, such
 * as one for each pseudo-class.
 */
function stylePropsIn(properties: readonly ts.Symbol[], hasTag: boolean): ts.Symbol[] {
  const sets = new Map<ts.Node | undefined, ts.Symbol[]>();
  for (const each of properties) {
    const home = each.declarations?.[0]?.parent;
    if (!sets.get(home)?.push(each)) sets.set(home, [each]);
  }
  const large = [...sets.values()].filter(({ length }) => length >= MIN_SHARED);
  const isOfCss = (set: readonly ts.Symbol[]): boolean =>
    set.some(({ name }) => name === 'marginTop' || name === 'mt');
  const least = hasTag ? MIN_SHARED : MIN_STYLE_PROPS;
  return large.some((set) => set.length >= least && isOfCss(set)) ? large.flat() : [];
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
  const attributes = many((each) => {
    const home = homeOf(each, 'react', reader)?.name.text ?? '';
    return FAMILIES.has(home) || (OF_SOME_TAGS.test(home) && !!reader.global('JSX$ElementProps'));
  });
  const styles = [
    ...many((each) => homeOf(each, 'csstype', reader) !== undefined),
    ...stylePropsIn(
      properties.filter((each) => !homeOf(each, 'react', reader)),
      attributes.length > 0,
    ),
  ];
  if (attributes.length + styles.length === 0) return { listed: properties };
  // React keeps `key` to itself.
  const keys = properties.filter(
    (each) => homeOf(each, 'react', reader)?.name.text === 'Attributes',
  );
  const taken = new Set([...attributes, ...styles, ...keys]);
  const listed = properties.filter((each) => !taken.has(each));
  if (attributes.length === 0) return { listed, shared: { hasStyles: true } };
  // Among a tag's props, the styles count as further attributes.
  const tag = tagOf(attributes, reader);
  const names = [...(tag.names ?? []), ...styles.map(({ name }) => name)];
  return { listed, shared: { tag: { ...tag, names }, hasStyles: false } };
}

/** Thousands of icons may have the same props. */
const withTagAttributes = new WeakMap<ts.Type, boolean>();

export function hasTagAttributes(type: ts.Type, reader: Reader): boolean {
  const answer =
    withTagAttributes.get(type) ??
    splitShared(type.getProperties(), reader).shared?.tag !== undefined;
  withTagAttributes.set(type, answer);
  return answer;
}

/** How many properties a type would list. */
export const countListed = (type: ts.Type, reader: Reader): number =>
  splitShared(type.getProperties(), reader).listed.length;
