// class Drag extends Component<{axis?: string}>
// -> class Drag extends Component<{axis?: string, [key: StringPrefix<'data-'> | …]: unknown}>
//
// So that a misspelt prop is an error. `Known$` cannot serve here: Flow holds the element of a class
// against one part of an intersection alone. So the props become one object, whose indexer has only
// the keys that JSX gives every component.
import { global, isGlobal, literal, object, union, UNKNOWN } from '../model/build.ts';
import type { Model, Property, Type } from '../model/nodes.ts';
import { bodyOf } from '../model/variables.ts';
import { visiting } from './pass.ts';

/** An alias that leads through more others than this is left as it is. */
const MAX_DEPTH = 4;

const OF_JSX = union(['data-', 'aria-'].map((start) => global('StringPrefix', literal(start))));

/** Undefined unless the type is made of plain properties alone. */
function propertiesOf(type: Type, model: Model, depth = 0): readonly Property[] | undefined {
  const inner = (part: Type | undefined) =>
    part && depth < MAX_DEPTH ? propertiesOf(part, model, depth + 1) : undefined;
  if (type.kind === 'object') {
    const { calls, constructs, indexes, attributes, hasUnknownKeys, spread } = type;
    const isOpen = calls.length + constructs.length + indexes.length > 0;
    return isOpen || (attributes ?? hasUnknownKeys ?? spread) ? undefined : type.properties;
  }
  if (isGlobal(type, 'Partial'))
    return inner(type.arguments[0])?.map((each) => ({ ...each, isOptional: true }));
  if (type.kind !== 'intersection') return inner(bodyOf(type, model));
  const parts = type.types.map(inner);
  const all = parts.flatMap((part) => part ?? []);
  const areApart = new Set(all.map(({ name }) => name)).size === all.length;
  return areApart && !parts.includes(undefined) ? all : undefined;
}

export const classProps = visiting(({ target }, model) => ({
  reference(node) {
    const [props] = node.member && target.knownKeys ? node.arguments : [];
    const properties = props && propertiesOf(props, model);
    if (!properties?.length) return undefined;
    // React's types used to give every class `children`.
    const key = union([OF_JSX, literal('children')]);
    const indexes = [{ kind: 'index', key, value: UNKNOWN, isReadonly: true }] as const;
    const checked = object({ properties, indexes, isInput: true, staysObject: true });
    return { ...node, arguments: node.arguments.with(0, checked) };
  },
}));
