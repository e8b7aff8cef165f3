import { words } from './language.ts';

const KEYWORDS = new Set(
  words(`_ abstract any arguments as asserts async await bigint bool boolean break case catch class
  component const continue debugger declare default delete do else empty enum eval export exports
  extends false finally for function hook if implements import in infer instanceof interface is keyof
  let match mixed module namespace never new null number object of opaque out package private
  protected proto public readonly renders require return static string super switch symbol this throw
  true try type typeof undefined unknown var void while with writeonly yield`),
);

/** Flow's own types, beyond those that TypeScript's library has too. */
const FLOW_NAMES = new Set(
  words(`Class Values Enum EnumValue React StringPrefix StringSuffix TimeoutID IntervalID
  TaggedTemplateLiteralArray $Keys $Values $Exact $Exports $ReadOnly $ReadOnlyArray $ReadOnlyMap
  $ReadOnlySet $Shape $Diff $Call $Rest $Iterable $Iterator`),
);

/** Whether a libdef cannot declare this name. */
export const isReserved = (name: string): boolean => KEYWORDS.has(name) || FLOW_NAMES.has(name);

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export function asIdentifier(text: string): string {
  return text
    .replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
    .replace(/^(?=\d|$)/, '_');
}

/** Whether this property's name stands in for a symbol of the package's own. */
export const isSymbolKey = (name: string): boolean => name.startsWith('symbol$');

/** `@@iterator` and `@@asyncIterator` */
export const isIteratorKey = (name: string): boolean => /^@@(asyncI|i)terator$/.test(name);
