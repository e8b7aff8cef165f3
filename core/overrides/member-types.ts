import type { Declaration } from '../syntax/declarations.ts';
import { endOf, skip, skipAngles, splitList, type Span, type Tokens } from '../syntax/tokens.ts';

// Reads the types of the declarations that an extension meets.

export const sourceOfSpan = (tokens: Tokens, { from, to }: Span): string =>
  tokens.source.slice(tokens.starts[from], endOf(tokens, to - 1));

/** Where a statement or a member ends, without its `;` or `,`. */
export const withoutSeparator = ({ texts }: Tokens, { from, to }: Span): Span => ({
  from,
  to: /^[,;]$/.test(texts[to - 1] ?? '') ? to - 1 : to,
});

export interface MemberType {
  /** What follows its name; for a method, up to the colon before its result. */
  span: Span;
  /** Set for a method. */
  result?: Span;
}

/** Undefined for an accessor. */
export function typeOfMember(tokens: Tokens, member: Declaration): MemberType | undefined {
  const { texts } = tokens;
  const { from, to } = withoutSeparator(tokens, member);
  let at = from;
  while (at < to && !/^[:(<]$/.test(texts[at] ?? '')) at++;
  if (texts[at] === ':') return { span: { from: at + 1, to } };
  if (/^[gs]et$/.test(texts[at - 2] ?? '') && at - 2 >= from) return undefined;
  const colon = skip(tokens, texts[at] === '<' ? skipAngles(tokens, at) : at);
  return { span: { from: at, to: colon }, result: { from: colon + 1, to } };
}

/** The type as it can stand in an intersection: a method becomes a function type. */
export function asOperand(tokens: Tokens, { span, result }: MemberType): string {
  return `(${sourceOfSpan(tokens, span)}${result ? ` => ${sourceOfSpan(tokens, result)}` : ''})`;
}

/** What follows the `=` of a type alias. */
export function typeOfAlias(tokens: Tokens, alias: Declaration): Span | undefined {
  const { keyword, rest = 0 } = alias.statement ?? {};
  const sign = tokens.texts[rest] === '<' ? skipAngles(tokens, rest) : rest;
  const isAlias = keyword === 'type' && tokens.texts[sign] === '=';
  return isAlias ? { from: sign + 1, to: withoutSeparator(tokens, alias).to } : undefined;
}

export function typeParametersOf(tokens: Tokens, { statement }: Declaration): string[] {
  const { texts } = tokens;
  const { rest = 0 } = statement ?? {};
  if (texts[rest] !== '<') return [];
  const isModifier = (at: number): boolean => /^(in|out|const|[+-])$/.test(texts[at] ?? '');
  return splitList(tokens, { from: rest + 1, to: skipAngles(tokens, rest) - 1 }).map(({ from }) => {
    while (isModifier(from)) from++;
    return texts[from] ?? '';
  });
}
