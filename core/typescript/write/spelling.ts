import ts from 'typescript';
import { isMadeUp } from '../read/nodes.ts';

export const words = (text: string): string[] => text.trim().split(/\s+/);

const KEYWORDS = new Set(
  `_ abstract any arguments as asserts async await bigint bool boolean break case catch class component const continue
  debugger declare default delete do else empty enum eval export exports extends false finally for function hook if
  implements import in infer instanceof interface is keyof let match mixed module namespace never new null number object of opaque out
  package private protected proto public readonly renders require return static string super switch symbol this throw true
  try type typeof undefined unknown var void while with writeonly yield`.split(/\s+/),
);

/** Flow's own types, beyond those that TypeScript's library has too. */
const FLOW_NAMES = new Set(
  `Class Values Enum EnumValue React StringPrefix StringSuffix TimeoutID IntervalID TaggedTemplateLiteralArray`.split(
    ' ',
  ),
);

export const isReserved = (name: string): boolean =>
  KEYWORDS.has(name) ||
  FLOW_NAMES.has(name) ||
  /^\$(Keys|Values|Exact|Exports|ReadOnly\w*|Shape|Diff|Call|Rest|Iter\w+)$/.test(name);

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export function asIdentifier(text: string): string {
  return text
    .replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
    .replace(/^(?=\d|$)/, '_');
}

export function quoted(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)|'/g, (all, next) => (next === '"' ? '"' : all === "'" ? "\\'" : all));
  return `'${escaped.replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`)}'`;
}

export const literal = (value: string | number): string =>
  typeof value === 'string' ? quoted(value) : Number.isFinite(value) ? String(value) : 'number';

/** Some plain words would be read as modifiers or as a construct signature. */
export function keyOf(name: string): string {
  const isPlain =
    isIdentifier(name) && !/^(new|static|proto|readonly|writeonly|abstract)$/.test(name);
  return isPlain || (name.startsWith('@@') && /^@@(async)?iterator$/i.test(name))
    ? name
    : quoted(name);
}

const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');

export function block(lines: readonly string[], separator = ''): string {
  if (lines.length === 0) return '{}';
  const short = lines.join(`${separator} `);
  if (separator === ',' && short.length <= 70 && !/\n|\/\*/.test(short)) return `{${short}}`;
  return `{\n${indented(lines.map((line) => (line === '...' ? line : line + separator)).join('\n'))}\n}`;
}

export const withArguments = (name: string, types: readonly string[]): string =>
  types.length > 0 ? `${name}<${types.join(', ')}>` : name;

/** In parentheses if it has an operator outside all brackets. `loosest` are the operators that may stay. */
export function grouped(type: string, loosest = ''): string {
  let depth = 0;
  for (const [token] of type.matchAll(
    /\/\*[^]*?\*\/|'(?:\\.|[^'\\])*'|`[^`]*`|=>|[<>(){}[\]|&?]|\b(?:keyof|typeof|infer|interface) /g,
  )) {
    if ('<({['.includes(token)) depth++;
    else if ('>)}]'.includes(token)) depth--;
    else if (depth === 0 && !/^[/'`]/.test(token)) {
      const isPrefix = token.endsWith(' ') && token !== 'infer ';
      if (isPrefix ? loosest === '' : !loosest.includes(token)) return `(${type})`;
    }
  }
  return type;
}

export function union(types: readonly string[]): string {
  const distinct = [...new Set(types)].filter((type) => type !== 'empty');
  if (distinct.includes('any')) return 'any';
  return distinct.length <= 1
    ? (distinct[0] ?? 'empty')
    : distinct.map((type) => grouped(type, '|&')).join(' | ');
}

export function intersection(types: readonly string[]): string {
  const distinct = [...new Set(types)].filter((type) => type !== 'unknown');
  if (distinct.includes('any')) return 'any';
  return distinct.length <= 1
    ? (distinct[0] ?? 'unknown')
    : distinct.map((type) => grouped(type, '&')).join(' & ');
}

const EMPTY = /^(\{\.\.\.\}|NonNullable<unknown>)$/;

/** An intersection without `{}`: `string & {}` only steers completion, and `T & {}` only rules out null. */
export function meet(types: readonly string[]): string {
  const telling = types.filter((type) => !EMPTY.test(type));
  return intersection(telling.length > 0 ? telling : types);
}

/** The doc comment before a declaration, with a line end, and without what Flow would obey. */
export function docOf(declaration: ts.Node | undefined): string {
  if (!declaration || isMadeUp(declaration)) return '';
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const { text } = node.getSourceFile();
  const range = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.findLast(({ pos }) => text.startsWith('/**', pos));
  if (!range) return '';
  const lines = text.slice(range.pos, range.end).split(/\r\n?|[\n\u2028\u2029]/);
  const aligned = lines.map((line) =>
    line
      .replace(/^\s*(?=\*)/, ' ')
      .replace(/^\t+/, ' ')
      .trimEnd(),
  );
  return `${aligned
    .join('\n')
    .replace(/\$(?=Flow[A-Z])|@(?=(no)?flow\b|jsx)/g, '')
    .replaceAll('flowlint', 'flow-lint')}\n`;
}
