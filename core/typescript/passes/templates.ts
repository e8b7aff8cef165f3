// `on${Name}`   ->   string, on a Flow that has no template types
// Results[`${Mode}`]   ->   Results[Mode extends void ? 'undefined' : … : Mode]
//
// A package makes a key of a flag or a missing value so. Flow looks nothing up by a template.
import { conditional, literal, lost, STRING, VOID } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { visiting } from './pass.ts';

const TEXTS: readonly [Type, string][] = [
  [literal(false), 'false'],
  [literal(true), 'true'],
  [VOID, 'undefined'],
];

const asKey = (type: Type): Type =>
  TEXTS.reduce((others, [value, text]) => conditional(type, value, literal(text), others), type);

export const templates = visiting(({ target }) => ({
  template({ types: [only], texts }, place) {
    if (!target.typescriptSyntax) return lost('this Flow has no template types', STRING);
    const isBare = texts.length === 2 && texts.join('') === '';
    return isBare && only?.kind === 'variable' && place?.field === 'index'
      ? asKey(only)
      : undefined;
  },
}));
