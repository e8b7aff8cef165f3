// class Drag extends Component<{axis?: string}>
// -> class Drag extends Component<{axis?: string, [key: StringPrefix<'data-'> | …]: unknown}>
//
// So that a misspelt prop is an error. `Known$` cannot serve here: Flow holds the element of a class
// against one part of an intersection alone. So the props become one object, whose indexer has only
// the keys that JSX gives every component, and the attributes of its tag if it has one.
import {
  ANY,
  global,
  indexed,
  isGlobal,
  literal,
  lost,
  object,
  property,
  STRING,
  union,
  UNKNOWN,
} from '../model/build.ts';
import { words } from '../model/language.ts';
import type { Model, Property, TagAttributes, Type } from '../model/nodes.ts';
import { bodyOf } from '../model/variables.ts';
import { visiting, type PassContext } from './pass.ts';

/** An alias that leads through more others than this is left as it is. */
const MAX_DEPTH = 6;

// React's types used to give every class `children`.
const OF_JSX = [
  ...['data-', 'aria-'].map((start) => global('StringPrefix', literal(start))),
  literal('children'),
];

/** One object cannot take in all of the environment's, so only these keep their types. */
const TYPED_ATTRIBUTES = words('className id style onBlur onChange onClick onFocus onKeyDown');

interface Props {
  properties: readonly Property[];
  attributes?: TagAttributes;
}

/** Undefined unless the type is made of plain properties and a tag's attributes alone. */
function propsOf(type: Type, model: Model, depth = 0): Props | undefined {
  const inner = (part: Type | undefined) =>
    part && depth < MAX_DEPTH ? propsOf(part, model, depth + 1) : undefined;
  if (type.kind === 'object') {
    const { calls, constructs, indexes, hasUnknownKeys, spread } = type;
    const isOpen = calls.length + constructs.length + indexes.length > 0;
    return isOpen || (hasUnknownKeys ?? spread) ? undefined : type;
  }
  if (isGlobal(type, 'Partial')) {
    const props = inner(type.arguments[0]);
    const properties = props?.properties.map((each) => ({ ...each, isOptional: true }));
    return properties && { ...props, properties };
  }
  if (type.kind !== 'intersection') return inner(bodyOf(type, model));
  const parts = type.types.map(inner);
  const properties = parts.flatMap((part) => part?.properties ?? []);
  const areApart = new Set(properties.map(({ name }) => name)).size === properties.length;
  const attributes = parts.find((part) => part?.attributes)?.attributes;
  return areApart && !parts.includes(undefined) ? { properties, attributes } : undefined;
}

function withIndex(properties: readonly Property[], key: Type, value: Type): Type {
  const indexes = [{ kind: 'index', key, value, isReadonly: true }] as const;
  return object({ properties, indexes, isInput: true, staysObject: true });
}

function withAttributes(own: readonly Property[], tag: TagAttributes, context: PassContext): Type {
  const value = lost("most attributes of a class's tag are not checked", ANY);
  if (!context.global('JSX$ElementPropName')) return withIndex(own, STRING, value);
  const typed = TYPED_ATTRIBUTES.filter(
    (name) => !tag.omitted.includes(name) && !own.some((each) => each.name === name),
  ).map((name) =>
    property(name, indexed(global('JSX$ElementProps', tag.element), literal(name)), {
      isOptional: true,
      isReadonly: true,
    }),
  );
  const areKnown = tag.names !== undefined || tag.family === 'html' || tag.family === 'events';
  const keys = [...OF_JSX, global('TagKeys$'), ...(tag.names ?? []).map(literal)];
  return withIndex([...own, ...typed], areKnown ? union(keys) : STRING, value);
}

export const classProps = visiting((context, model) => ({
  reference(node) {
    const [written] = node.member && context.target.knownKeys ? node.arguments : [];
    const { properties = [], attributes } = (written && propsOf(written, model)) ?? {};
    const hasTag = attributes && attributes.family !== 'aria';
    if (properties.length === 0 && !hasTag) return undefined;
    const checked = hasTag
      ? withAttributes(properties, attributes, context)
      : withIndex(properties, union(OF_JSX), UNKNOWN);
    return { ...node, arguments: node.arguments.with(0, checked) };
  },
}));
