import { block, objectType } from './syntax.ts';
import { attributeProps, ownProps, prop, REACT_PROPS } from './jsx-props.ts';
import type { Platform } from './platform.ts';
import { handlerProps, syntheticEvents } from './react-events.ts';
import { reactDomNames } from './react-dom-names.ts';
import { propertyKey } from './types.ts';
import type { Webref } from './webref.ts';

/** Props are inexact: `data-*`, `aria-*` and what a compiler plug-in adds (`css`) must pass. */
const propsType = (name: string, props: string[]) =>
  `type ${name} = {\n${props.map((line) => `  ${line},\n`).join('')}  ...\n};`;

/**
 * Lets the props be spread into an exact type, as in `{...React.PropsOf<'a'>, kind: string}`. It stands
 * only beside the handlers: in another part of the intersection, it would make their events `any`.
 */
const OTHER_PROPS = 'readonly [prop: string]: JSX$Unchecked';

/** Flow would work out a spread for every class of element on every check, but not an intersection. */
const INTRINSICS = `// any: an attribute that is not listed may be of any type
type JSX$Unchecked = any;
// \`attributes\` are the props without the indexer, for a component that adds its own to them.
type JSX$Attributes<T> = Pick<JSX$ElementProps<T>, JSX$ElementPropName>;
type JSX$Intrinsic<T> = {instance: T, props: JSX$ElementProps<T>, attributes: JSX$Attributes<T>};
type JSX$HTMLIntrinsic<T, Own = {...}> = {instance: T, props: JSX$ElementProps<T> & JSX$HTMLElementProps & Own, attributes: JSX$Attributes<T> & JSX$HTMLElementProps & Own};`;

const PROP_NAME = `/** The props that JSX$ElementProps lists. Its indexer would make \`keyof\` give any string. */
type JSX$ElementPropName`;

/** Properties that no standard has any more, but that browsers know. */
const FORMER_STYLES = 'boxAlign boxFlex boxOrient boxPack colorRendering fontSmooth imeMode';

const SVG_TEXTS = 'color d fill points preserveAspectRatio stroke transform viewBox xmlns';

/** What converted components take as their `style`. A tag's own takes any key. */
function styleType(properties: readonly string[]): string {
  const names = [
    ...properties.filter((name) => !/-|^[wW]ebkit/.test(name)),
    ...FORMER_STYLES.split(' '),
  ];
  const starts = ['--', 'Moz', 'ms', 'O', 'Webkit'].map((start) => `StringPrefix<'${start}'>`);
  return `type JSX$StyleName = ${[...names.map((name) => `'${name}'`), ...starts].join(' | ')};
// Only a dictionary has the property of the second alternative.
type JSX$Style = interface {readonly [name: JSX$StyleName]: unknown} | interface {readonly anyName$: unknown};`;
}

/** The text of the `jsx` environment. */
export function renderJsx(platform: Platform, { tags, styleProperties }: Webref): string {
  const common = [...REACT_PROPS, ...attributeProps(platform, ['Element']), ...handlerProps()];
  const parts = [
    ...syntheticEvents(),
    // A field's focus handler is usually written to read `event.target.value`.
    block('declare class JSX$FocusEvent<out T> extends SyntheticFocusEvent<T> ', [
      'readonly target: HTMLInputElement',
    ]),
    propsType('JSX$ElementProps<T>', [...common, OTHER_PROPS]),
    `${PROP_NAME} = ${common.map((line) => `'${line.split(/[ ?]/)[1]}'`).join(' | ')};`,
    propsType('JSX$HTMLElementProps', attributeProps(platform, ['HTMLElement'])),
    propsType(
      'JSX$SVGTextProps',
      SVG_TEXTS.split(' ').map((name) => prop(name, 'string')),
    ),
    styleType(styleProperties),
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
  parts.push(objectType('$JSXIntrinsics', [...fields, custom]));
  return `${[...parts, ...reactDomNames(platform, tags)].join('\n\n')}\n`;
}
