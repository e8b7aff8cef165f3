// class Drag extends Component<{axis?: string}>
// -> class Drag extends Component<{axis?: string, [key: StringPrefix<'data-'> | …]: unknown}>
//
// So that a misspelt prop is an error. `Known$` cannot serve here: Flow holds the element of a class
// against one part of an intersection alone. So the props become one object, whose indexer has only
// the keys that JSX gives every component, and the attributes of its tag if it has one.
import {
  alternativesOf,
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
import type { Class, Model, Property, TagAttributes, Type } from '../model/nodes.ts';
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
  /** It takes any other key too. */
  isOpen?: boolean;
}

/** Undefined unless the type is an object or has one as a part. */
function propsOf(type: Type, model: Model, depth = 0): Props | undefined {
  const inner = (part: Type | undefined) =>
    part && depth < MAX_DEPTH ? propsOf(part, model, depth + 1) : undefined;
  if (type.kind === 'object') {
    const { calls, constructs, indexes, hasUnknownKeys, spread } = type;
    if (spread || calls.length + constructs.length > 0) return undefined;
    return { ...type, isOpen: indexes.length > 0 || hasUnknownKeys };
  }
  if (isGlobal(type, 'Partial')) {
    const props = inner(type.arguments[0]);
    const properties = props?.properties.map((each) => ({ ...each, isOptional: true }));
    return properties && { ...props, properties };
  }
  if (type.kind !== 'intersection') return inner(bodyOf(type, model));
  const parts = type.types.map(inner);
  const all = parts.flatMap((part) => part?.properties ?? []);
  // Of two with one name, the first stays.
  const properties = all.filter(
    ({ name }, at) => all.findIndex((each) => each.name === name) === at,
  );
  const attributes = parts.find((part) => part?.attributes)?.attributes;
  return { properties, attributes, isOpen: parts.some((part) => !part || part.isOpen) };
}

const hasTag = ({ attributes }: Props): boolean => !!attributes && attributes.family !== 'aria';

function typedAttributes({ properties, attributes }: Props): Property[] {
  if (!attributes) return [];
  const taken = new Set([...attributes.omitted, ...properties.map(({ name }) => name)]);
  const ofTag = global('JSX$ElementProps', attributes.element);
  return TYPED_ATTRIBUTES.filter((name) => !taken.has(name)).map((name) =>
    property(name, indexed(ofTag, literal(name)), { isOptional: true, isReadonly: true }),
  );
}

/** Undefined if it takes any key. */
function attributeKeysOf(props: Props, context: PassContext): Type[] | undefined {
  const { attributes, isOpen } = props;
  if (!attributes || !hasTag(props)) return isOpen ? undefined : [];
  const areKnown = attributes.names !== undefined || /html|events/.test(attributes.family);
  return areKnown && !isOpen && context.global('JSX$ElementPropName')
    ? [global('TagKeys$'), ...(attributes.names ?? []).map(literal)]
    : undefined;
}

/** One of the alternatives. As in TypeScript, it may have the keys of the others too. */
function withKeys(props: Props, all: readonly Props[], context: PassContext): Type {
  const isTyped = hasTag(props) && context.global('JSX$ElementPropName');
  const properties = [...props.properties, ...(isTyped ? typedAttributes(props) : [])];
  const own = new Set(properties.map(({ name }) => name));
  const others = all.flatMap((each) => each.properties).filter(({ name }) => !own.has(name));
  const ofTags = all.map((each) => attributeKeysOf(each, context));
  const key = ofTags.includes(undefined)
    ? STRING
    : union([
        ...OF_JSX,
        ...others.map(({ name }) => literal(name)),
        ...ofTags.flatMap((each) => each ?? []),
      ]);
  // Flow types a callback by `any`, but not by `unknown`.
  const value = hasTag(props)
    ? lost("most attributes of a class's tag are not checked", ANY)
    : all.length > 1
      ? ANY
      : UNKNOWN;
  const indexes = [{ kind: 'index', key, value, isReadonly: true }] as const;
  return object({ properties, indexes, isInput: true, staysObject: true });
}

function isComponent({ bases: [base] }: Class, model: Model): boolean {
  if (base?.kind !== 'reference') return false;
  const named = model.declarations.get(base.id);
  return base.member !== undefined || (named?.kind === 'class' && isComponent(named, model));
}

export const classProps = visiting((context, model) => ({
  // Flow's `Component` has this already, and refuses an heir's narrower one.
  class(node) {
    const properties = node.statics.properties.filter(({ name }) => name !== 'displayName');
    return properties.length < node.statics.properties.length && isComponent(node, model)
      ? { ...node, statics: { ...node.statics, properties } }
      : undefined;
  },
  reference(node) {
    const [written] = node.member && context.target.knownKeys ? node.arguments : [];
    const alternatives = written ? alternativesOf(written) : [];
    const all = alternatives.flatMap((each) => propsOf(each, model) ?? []);
    const isListed = all.every(({ isOpen, properties }) => !isOpen && properties.length > 0);
    if (all.length === 0 || all.length < alternatives.length || !(isListed || all.some(hasTag)))
      return undefined;
    const checked = union(
      all.map((props) => withKeys(props, all, context)),
      true,
    );
    return { ...node, arguments: node.arguments.with(0, checked) };
  },
}));
