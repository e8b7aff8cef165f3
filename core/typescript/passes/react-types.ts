// FC<Props>   ->   (props: Props) => React.Node
//
// React's types are built into Flow or come with the `jsx` environment, under other names.
import {
  ANY,
  array,
  byView,
  dictionary,
  functionOf,
  global,
  intersection,
  lost,
  NULL,
  NUMBER,
  object,
  output,
  parameter,
  property,
  readonly,
  STRING,
  union,
  UNKNOWN,
  VOID,
} from '../model/build.ts';
import { words } from '../model/language.ts';
import type { ObjectType, TagAttributes, Type } from '../model/nodes.ts';
import type { Place } from '../model/walk.ts';
import { visiting, type PassContext } from './pass.ts';

type Spelling = (first: Type | undefined, second: Type | undefined) => Type;

const NODE = global('React.Node');
const ANY_COMPONENT = global('React.ComponentType', ANY);
const ANY_INSTANCE = lost('what a ref holds is not checked');
const ANY_REF = union([
  functionOf([parameter('instance', ANY_INSTANCE)], UNKNOWN),
  object({ properties: [property('current', ANY_INSTANCE)], staysObject: true }),
  NULL,
]);

/** The properties of CSS are far too many to bring along. */
const ANY_STYLE = dictionary(
  STRING,
  lost('the properties of CSS are not checked', byView(UNKNOWN, ANY)),
);

const tag = (family: TagAttributes['family'], element: Type = ANY): ObjectType =>
  object({ attributes: { kind: 'attributes', family, element, omitted: [] } });

const holding = (current: Type, form: ObjectType['form'] = 'object'): ObjectType =>
  object({ form, staysObject: true, properties: [property('current', output(current))] });

/** Code reads it by the first part. By the second it passes for a tag's `ref`, which may also write null. */
const givenRef = (current: Type): Type =>
  intersection([holding(current, 'exact'), holding(ANY, 'exact')]);

/** A ref to a `div` must pass where one to any element is asked for. */
const takenRef = (current: Type): Type =>
  object({ staysObject: true, properties: [readonly('current', output(union([current, NULL])))] });

function component(props: Type = object()): Type {
  const signatures = functionOf([parameter('props', props)], NODE).signatures;
  const taken = global(
    'React.ComponentType',
    lost('a component that is passed may have any props'),
  );
  return byView(taken, { kind: 'function', signatures });
}

const SPELLINGS = new Map<string, Spelling>(
  Object.entries({
    'ReactNode ReactPortal ReactChild ReactFragment': () => NODE,
    'ReactElement JSX.Element FunctionComponentElement': () => global('React.MixedElement'),
    // Each has hundreds or dozens of literals, but takes any other string too.
    'AriaRole HTMLInputAutoCompleteAttribute HTMLInputTypeAttribute': () => STRING,
    Key: () => union([STRING, NUMBER]),
    'ElementType JSX.ElementType': () => union([STRING, ANY_COMPONENT]),
    'FC VFC SFC FunctionComponent VoidFunctionComponent ComponentType ComponentClass': component,
    'ExoticComponent NamedExoticComponent ForwardRefExoticComponent': component,
    JSXElementConstructor: component,
    'MemoExoticComponent LazyExoticComponent PropsWithoutRef PropsWithRef DetailedHTMLProps': (
      type = ANY,
    ) => type,
    'JSX.LibraryManagedAttributes': (_, props = ANY) => props,
    PropsWithChildren: (props = UNKNOWN) =>
      intersection([
        props,
        object({
          properties: [property('children', NODE, { isOptional: true, isReadonly: true })],
        }),
      ]),
    'RefAttributes ClassAttributes Attributes': () => object(),
    Context: (value = ANY) => global('React.Context', value),
    RefObject: (value = ANY) => byView(takenRef(value), givenRef(value)),
    MutableRefObject: (value = ANY) => byView(output(holding(value)), givenRef(value)),
    RefCallback: (value = ANY) =>
      functionOf([parameter('instance', output(union([value, NULL])))], VOID),
    'Ref LegacyRef ForwardedRef': () => output(ANY_REF),
    Dispatch: (value = ANY) => functionOf([parameter('value', output(value))], VOID),
    SetStateAction: (value = ANY) =>
      union([functionOf([parameter('previous', output(value))], output(value)), output(value)]),
    DependencyList: () => array(UNKNOWN, true),
    EffectCallback: () => functionOf([], UNKNOWN),
    CSSProperties: () => ANY_STYLE,
    HTMLAttributes: (element) => tag('html', element),
    'SVGAttributes SVGProps': (element) => tag('svg', element),
    DOMAttributes: (element) => tag('events', element),
    AriaAttributes: () => tag('aria'),
    // The reader has worked these out wherever the tag or the component is known.
    'ComponentProps ComponentPropsWithRef ComponentPropsWithoutRef CustomComponentPropsWithRef':
      () => lost('Flow cannot tell the props of a tag that the code chooses', tag('any')),
    'JSX.IntrinsicElements': () =>
      lost(
        'Flow cannot tell the props of a tag that the code chooses',
        dictionary(STRING, tag('any')),
      ),
  } satisfies Record<string, Spelling>).flatMap(([names, spelling]) =>
    words(names).map((name) => [name, spelling] as const),
  ),
);

/** The environment's classes for the events that it has under another name. */
const EVENTS = new Map([
  ['ChangeEvent', 'SyntheticInputEvent'],
  ['FocusEvent', 'JSX$FocusEvent'],
]);

function eventType(name: string, element: Type | undefined, context: PassContext): Type {
  const found = [EVENTS.get(name), `Synthetic${name}`, 'SyntheticEvent'].find(
    (each) => each && context.global(each),
  );
  return found
    ? { ...global(found, element ?? ANY), isClass: true }
    : lost(`React's ${name} needs the jsx environment`);
}

/** As in `style?: CSSProperties`. Joined with another type, it could have further keys. */
function isWholeProperty(place: Place | undefined): boolean {
  const parent = place?.parent;
  if (parent?.kind !== 'union') return parent?.kind === 'property';
  const others = parent.types.filter(({ kind }) => kind !== 'keyword');
  return others.length === 1 && isWholeProperty(place?.outer);
}

export const reactTypes = visiting((context) => ({
  global({ name, library, arguments: [first, second] }, place) {
    if (library !== 'react') return undefined;
    if (name === 'CSSProperties' && isWholeProperty(place) && context.global('JSX$Style'))
      return byView(lost('the values of CSS are not checked', global('JSX$Style')), ANY_STYLE);
    if (name.endsWith('Event')) return eventType(name, first, context);
    if (!name.endsWith('EventHandler'))
      return SPELLINGS.get(name)?.(first, second) ?? lost(`React's ${name} has no counterpart`);
    const event =
      name === 'EventHandler'
        ? (first ?? ANY)
        : eventType(name.slice(0, -'Handler'.length), first, context);
    return functionOf([parameter('event', event)], UNKNOWN);
  },
}));
