import MagicString from 'magic-string';
import { remembering } from '../../repair/splices.ts';
import { moduleName } from '../../syntax/outline.ts';
import { parse } from '../../syntax/parse.ts';
import { namesDeclaredBy } from '../../syntax/scope.ts';

/** Takes out these globals, and these modules, which are given in quotes. */
export function withoutDeclarations(text: string, names: ReadonlySet<string>): string {
  return replacingDeclarations(
    text,
    names,
    (name) => `/* Another libdef declares ${name.replace(/[^\w$@'./:-]/g, '?')}. */`,
  );
}

/** The same for a text that no source can give back, so they stay in comments. */
export function withDeclarationsSetAside(text: string, names: ReadonlySet<string>): string {
  return replacingDeclarations(text, names, (_, original) => remembering(original));
}

function replacingDeclarations(
  text: string,
  names: ReadonlySet<string>,
  replacement: (name: string, original: string) => string,
): string {
  if (names.size === 0) return text;
  const output = new MagicString(text);
  for (const statement of parse(text).program.body) {
    const declared =
      statement.type === 'DeclareModule'
        ? [`'${moduleName(statement)}'`]
        : namesDeclaredBy(statement);
    const taken = declared.find((name) => names.has(name));
    if (taken && statement.type !== 'ImportDeclaration')
      output.update(...statement.range, replacement(taken, text.slice(...statement.range)));
  }
  return output.toString();
}
