// interface Props extends HTMLAttributes<HTMLDivElement> { title: Node }
// -> {title: Node} & JSX$ElementProps<HTMLDivElement> & Readonly<{...JSX$HTMLElementProps, title?: any}>
//
// The attributes and events of a tag stand once in a project, in the `jsx` environment.
import {
  ANY,
  global,
  hasMembers,
  intersection,
  isAny,
  isKeyword,
  lost,
  NULL,
  object,
  property,
  union,
} from '../model/build.ts';
import { words } from '../model/language.ts';
import type { Index, ObjectType, TagAttributes, Type } from '../model/nodes.ts';
import { visiting, type PassContext } from './pass.ts';

/** Those that the environment gives every element, beside the events. The others are HTML's. */
const OF_ELEMENTS = words(`children dangerouslySetInnerHTML style suppressContentEditableWarning
  suppressHydrationWarning id className slot role`);

const isOfElements = (name: string): boolean => /^on[A-Z]/.test(name) || OF_ELEMENTS.includes(name);

/** Flow's `Omit` would be exact, so what is left out takes anything instead. */
function without(type: Type, names: readonly string[]): Type {
  const properties = names.map((name) => property(name, ANY, { isOptional: true }));
  return names.length > 0 ? global('Readonly', object({ spread: type, properties })) : type;
}

function typesOf(attributes: TagAttributes, context: PassContext): Type[] {
  const { family, element, omitted, ofTag, names = [] } = attributes;
  if (family === 'aria') return [];
  if (!context.global('JSX$ElementProps'))
    return [lost('the attributes of a tag need the jsx environment', object())];
  const common = without(global('JSX$ElementProps', element), omitted.filter(isOfElements));
  const others = omitted.filter((name) => !isOfElements(name));
  if (family === 'svg' && context.global('JSX$SVGTextProps'))
    return [common, without(global('JSX$SVGTextProps'), others)];
  if (family !== 'html') return [common];
  const html = without(
    global('JSX$HTMLElementProps'),
    ofTag ? others.filter((name) => !names.includes(name)) : others,
  );
  return ofTag ? [common, html, without(global(ofTag), others)] : [common, html];
}

function takesAnything({ value }: Index): boolean {
  const held = value.kind === 'lost' ? (value.wider ?? value) : value;
  return isAny(held) || isKeyword(held, 'unknown');
}

/** The environment lets a tag's `style` have any key. */
function withStyle(own: ObjectType, { family, omitted }: TagAttributes, context: PassContext) {
  const isOfTag = (family === 'html' || family === 'svg') && !omitted.includes('style');
  const isFree = own.properties.length > 0 && own.properties.every(({ name }) => name !== 'style');
  if (!own.isInput || !isOfTag || !isFree || !context.global('JSX$Style')) return own;
  const type = union([global('JSX$Style'), NULL]);
  const style = property('style', type, { isOptional: true, isReadonly: true });
  return { ...own, properties: [...own.properties, style] };
}

export const tagAttributes = visiting((context) => ({
  object({ attributes, ...written }) {
    if (!attributes) return undefined;
    if (written.form === 'body') return written;
    // Flow would type an event's handler by this indexer, and the environment's takes any key too.
    const own =
      written.isInput && written.indexes.every(takesAnything)
        ? { ...written, indexes: [] }
        : written;
    const omitted = [...new Set(attributes.omitted)];
    const parts = typesOf({ ...attributes, omitted }, context);
    return intersection(
      hasMembers(own) || parts.length === 0
        ? [withStyle(own, attributes, context), ...parts]
        : parts,
      own.isInput,
    );
  },
}));
