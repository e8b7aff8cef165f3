import MagicString from 'magic-string';
import type { Node } from '../../syntax/ast.ts';
import { moduleName } from '../../syntax/outline.ts';
import { parse } from '../../syntax/parse.ts';
import { namesDeclaredBy } from '../../syntax/scope.ts';

/** Declares and imports the package's modules under an alias. */
export function withPackageName(text: string, from: string, to: string): string {
  if (from === to) return text;
  const output = new MagicString(text);
  for (const node of parse(text).nodes) {
    const name = moduleNamedBy(node);
    if (name === from || name?.startsWith(`${from}/`))
      output.update(
        ...node.range,
        JSON.stringify(to + name.slice(from.length)).replaceAll('"', "'"),
      );
  }
  return output.toString();
}

function moduleNamedBy(node: Node): string | undefined {
  const { parent } = node;
  if (parent?.type === 'DeclareModule' && parent.id === node) return moduleName(parent);
  if (node.type === 'Literal' && parent && 'source' in parent && parent.source === node)
    return String(node.value);
  const owner = parent?.parent;
  const isExports =
    owner?.type === 'GenericTypeAnnotation' &&
    owner.id.type === 'Identifier' &&
    owner.id.name === '$Exports';
  return isExports && node.type === 'StringLiteralTypeAnnotation' ? node.value : undefined;
}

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
