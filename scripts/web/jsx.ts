import { block, objectType } from './syntax.ts';
import { isContainer, lineage, type Platform } from './platform.ts';
import { handlerProps, syntheticEvents } from './react-events.ts';
import { flowType, propertyKey } from './types.ts';
import type { Webref } from './webref.ts';

/** React's spelling of the attributes that the DOM spells in lower case. */
const SPELLINGS = new Map(
  `allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay charSet encType
  formEncType hrefLang imageSrcSet spellCheck srcDoc srcLang srcSet`
    .split(/\s+/)
    .map((prop) => [prop.toLowerCase(), prop]),
);

/** Writable DOM properties that are state, not attributes. */
const NOT_ATTRIBUTES =
  /^(aria|inner|outer|scroll[LT]|selection|valueAs|textContent|nodeValue|length)/;

const TEXT = 'string | number';
const VALUE = 'string | number | ReadonlyArray<string>';
const ACTION = 'string | ((formData: FormData) => unknown)';
const SWITCH = 'boolean | string';

/** The props for which React accepts more than the DOM property does. */
const WIDER: Readonly<Record<string, string>> = {
  action: ACTION,
  autoCorrect: SWITCH,
  capture: SWITCH,
  contentEditable: SWITCH,
  defaultValue: VALUE,
  download: SWITCH,
  draggable: SWITCH,
  formAction: ACTION,
  height: TEXT,
  hidden: SWITCH,
  inert: SWITCH,
  max: TEXT,
  min: TEXT,
  size: TEXT,
  spellCheck: SWITCH,
  step: TEXT,
  translate: SWITCH,
  value: VALUE,
  webkitdirectory: SWITCH,
  width: TEXT,
};

const REACT_PROPS = [
  'readonly children?: React.Node',
  'readonly dangerouslySetInnerHTML?: ?{readonly __html: ?(string | interface {}), ...}',
  'readonly style?: ?{readonly [property: string]: ?(string | number | false)}',
  'readonly suppressContentEditableWarning?: ?boolean',
  'readonly suppressHydrationWarning?: ?boolean',
];

const prop = (name: string, type: string) => `readonly ${propertyKey(name)}?: ?(${type})`;

/** The props that stand for the writable, primitive properties of these interfaces. */
function attributeProps(platform: Platform, interfaces: string[]): string[] {
  const props = new Map<string, string>();
  const owners = interfaces.map((name) => platform.get(name)).filter(isContainer);
  for (const member of owners.flatMap((owner) => owner.members)) {
    if (member.type !== 'attribute' || member.readonly || NOT_ATTRIBUTES.test(member.name))
      continue;
    const name = SPELLINGS.get(member.name.toLowerCase()) ?? member.name;
    const type = flowType({ platform, refer: () => true }, member.idlType, 'out')?.replace(
      ' | null',
      '',
    );
    if (WIDER[name]) props.set(name, WIDER[name]);
    else if (type === 'number') props.set(name, TEXT);
    else if (type === 'string' || type === 'boolean') props.set(name, type);
  }
  return [...props].map(([name, type]) => prop(name, type));
}

/** Props are inexact: `data-*`, `aria-*` and what a compiler plug-in adds (`css`) must pass. */
const propsType = (name: string, props: string[]) =>
  `type ${name} = {\n${props.map((line) => `  ${line},\n`).join('')}  ...\n};`;

/** Flow would work out a spread for every class of element on every check, but not an intersection. */
const INTRINSICS = `type JSX$Intrinsic<T> = {instance: T, props: JSX$ElementProps<T>};
type JSX$HTMLIntrinsic<T, Own = {...}> = {instance: T, props: JSX$ElementProps<T> & JSX$HTMLElementProps & Own};`;

/** The props that an element's class adds to those of every HTML element. */
function ownProps(platform: Platform, type: string): string[] {
  const ancestors = lineage(platform, type).map(({ name }) => name);
  const own = attributeProps(platform, ancestors.slice(0, ancestors.indexOf('HTMLElement')));
  return type === 'HTMLSelectElement' ? [...own, prop('defaultValue', VALUE)] : own;
}

/** The text of the `jsx` environment. */
export function renderJsx(platform: Platform, { tags }: Webref): string {
  const parts = [
    ...syntheticEvents(),
    // A field's focus handler is usually written to read `event.target.value`.
    block('declare class JSX$FocusEvent<out T> extends SyntheticFocusEvent<T> ', [
      'readonly target: HTMLInputElement',
    ]),
    propsType('JSX$ElementProps<T>', [
      ...REACT_PROPS,
      ...attributeProps(platform, ['Element']),
      ...handlerProps(),
    ]),
    propsType('JSX$HTMLElementProps', attributeProps(platform, ['HTMLElement'])),
    INTRINSICS,
  ];
  const withOwnProps = new Set<string>();
  for (const type of new Set(tags.HTML.values())) {
    const own = ownProps(platform, type);
    if (own.length === 0) continue;
    parts.push(propsType(`JSX$${type}Props`, own));
    withOwnProps.add(type);
  }
  // Flow works out each mention of a generic type anew, so the tags of one class share an alias.
  const aliases = new Map<string, string>();
  const classes = new Map<string, string>();
  for (const [tag, named] of tags.SVG) {
    const type = platform.has(named) ? named : 'SVGElement';
    aliases.set(type, `JSX$Intrinsic<${type}>`);
    classes.set(tag, type);
  }
  for (const [tag, type] of tags.HTML) {
    const own = withOwnProps.has(type) ? `, JSX$${type}Props` : '';
    aliases.set(type, `JSX$HTMLIntrinsic<${type}${own}>`);
    classes.set(tag, type);
  }
  parts.push([...aliases].map(([type, text]) => `type JSX$${type} = ${text};`).join('\n'));
  const fields = [...classes].map(([tag, type]) => `${propertyKey(tag)}: JSX$${type}`);
  const custom = '[tag: string]: JSX$Intrinsic<HTMLElement>';
  return `${[...parts, objectType('$JSXIntrinsics', [...fields, custom])].join('\n\n')}\n`;
}
