import MagicString from 'magic-string';
import { moduleName } from '../../syntax/outline.ts';
import { parse } from '../../syntax/parse.ts';
import { namesDeclaredBy } from '../../syntax/scope.ts';

/** Takes out these globals, and these modules, which are given in quotes. */
export function withoutDeclarations(text: string, names: ReadonlySet<string>): string {
  if (names.size === 0) return text;
  const output = new MagicString(text);
  for (const statement of parse(text).program.body) {
    const declared =
      statement.type === 'DeclareModule'
        ? [`'${moduleName(statement)}'`]
        : namesDeclaredBy(statement);
    const taken = declared.find((name) => names.has(name));
    if (taken && statement.type !== 'ImportDeclaration') {
      output.update(
        ...statement.range,
        `/* Another libdef declares ${taken.replace(/[^\w$@'./:-]/g, '?')}. */`,
      );
    }
  }
  return output.toString();
}
