// Type operators that the passes use by name. A libdef declares those that it needs.
import { words } from '../model/language.ts';

const PLACES = ['A', 'B', 'C', 'D'];

/** How many parameters there are, and how many of them are required. */
const ARITIES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [3, 3],
  [4, 4],
  [1, 0],
  [2, 1],
  [3, 2],
  [2, 0],
  [3, 1],
] as const;

function wrapper(): string {
  const cases = ARITIES.map(([count, required]) => {
    const list = (prefix: string): string =>
      PLACES.slice(0, count)
        .map((type, index) => `arg${index}${index < required ? '' : '?'}: ${prefix}${type}`)
        .join(', ');
    return `[Arguments] extends Readonly<[Readonly<[${list('infer ')}]>]> ? ((${list('')}) => Result)`;
  });
  const open = '((...args: Arguments) => Result)';
  const lines = [`[Arguments] extends Readonly<[empty]> ? ${open}`, ...cases, open];
  return `<in Arguments extends any, out Result> =\n    ${lines.join('\n    : ')}`;
}

/** A condition on `T` that keeps an intersection whole, as passes/intersection-conditions.ts explains. */
const condition = (pattern: string, branches: string): string =>
  `[T extends unknown ? T : empty] extends Readonly<[T]> ? (T extends ${pattern} ? ${branches}) : [T] extends Readonly<[${pattern}]> ? ${branches}`;

const NO_OBJECT =
  'string | number | boolean | bigint | symbol | null | void | ReadonlyArray<unknown> | ((...args: any) => any)';

const lenient = (name: string): string =>
  `<out T extends any> = ${condition(NO_OBJECT, `T : ${name}<T>`)}`;

/** What React's types give every tag, and the `jsx` environment only some or none. */
const FURTHER_ATTRIBUTES =
  words(`ref about autoSave color content contextMenu datatype defaultChecked
  defaultValue exportparts inlist is itemID itemProp itemRef itemScope itemType part placeholder
  popoverTarget popoverTargetAction prefix property radioGroup rel resource results rev security
  typeof unselectable vocab`)
    .map((name) => `'${name}'`)
    .join(' | ');

/** `K` is `string` or a template. Only a literal makes a property that an empty object lacks. */
const IS_BUILT = '[{||}] extends Readonly<[{readonly [Key in K]: 1}]>';

/** What follows `declare type NAME`. */
export const SUPPORT_TYPES: ReadonlyMap<string, string> = new Map([
  ['Open$', '<out T extends any> = {...[T][0], ...}'],
  ['OpenInput$', '<out T extends any> = Readonly<{...[T][0], ...}>'],
  ['Either$', '<out T, out U> = [T extends unknown ? 1 : 1] extends Readonly<[empty]> ? U : T'],
  // JSX lets any component have `data-` and `aria-` attributes.
  [
    'Known$',
    "<K> = interface {readonly [key: K | StringPrefix<'data-'> | StringPrefix<'aria-'>]: unknown}",
  ],
  ['TagKeys$', ` = JSX$ElementPropName | keyof JSX$HTMLElementProps | ${FURTHER_ATTRIBUTES}`],
  [
    'Paths$',
    "<out T extends any> = keyof T | `${number}${string}` | `${Extract<keyof T, string>}${'.' | '['}${string}`",
  ],
  ['Keys$', '<out T extends any> = [T] extends Readonly<[interface {}]> ? keyof T : empty'],
  ['PathFor$', `<out K extends any, out Paths> = ${IS_BUILT} ? unknown : Paths`],
  [
    'IfPath$',
    `<out K extends any, out Paths> = ${IS_BUILT} ? unknown : [K] extends Readonly<[Paths]> ? unknown : interface {readonly unknownPath: K}`,
  ],
  [
    'Bare$',
    '<out T extends any> = [T] extends Readonly<[interface {}]> ? ([keyof T] extends Readonly<[empty]> ? {||} : T) : T',
  ],
  ['Each$', '<out T, out U> = T extends unknown ? T & U : empty'],
  ['Wrapper$', wrapper()],
  ['Exclude$', `<out T, out U> = ${condition('U', 'empty : T')}`],
  ['Extract$', `<out T, out U> = ${condition('U', 'T : empty')}`],
  ['Partial$', lenient('Partial')],
  ['Required$', lenient('Required')],
  ['Readonly$', lenient('Readonly')],
]);
