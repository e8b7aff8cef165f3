import path from 'node:path';
import { listFiles, readText } from '../../core/base/read.ts';
import type { Node } from '../../core/syntax/ast.ts';
import { parse, ParseError, type Tree } from '../../core/syntax/parse.ts';
import { descendantsOf } from '../../core/syntax/references.ts';
import { namesDeclaredBy } from '../../core/syntax/scope.ts';

/** A block of code from a package's documentation. */
export interface Example {
  /** The file of the package that it is in. */
  origin: string;
  /** Its first line has the imports that the block takes for granted. */
  code: string;
}

/** The names that these packages' documents use without ever importing them. */
const CUSTOMARY_IMPORTS: Readonly<Record<string, string>> = {
  chai: "import { assert, expect } from 'chai';",
  lodash: "import _ from 'lodash';",
  moment: "import moment from 'moment';",
  sinon: "import sinon from 'sinon';",
};

const FENCED = /^[ \t]*```(?:js|jsx|javascript|mjs|cjs|ts|tsx|typescript)?(?: [^\n]*)?\n([^]*?)^[ \t]*```/gm;
const ANY_FENCE = /^[ \t]*```[^\n]*\n[^]*?^[ \t]*```/gm;
const INDENTED = /(?<=\n\n)(?: {4}.*\n|\n(?= {4}))+/g;
const EXAMPLE_TAG = /^@example.*\n((?:(?!@\w).*\n)*)/gm;
const DOCUMENTS = /\.(md|[cm]?js|d\.ts)$/;
const NOT_DOCUMENTATION = /(^|\/)(change|history|release|upgrad|migrat)[^/]*\.md$|\.min\.js$/i;

function blocksIn(document: string): string[] {
  const fenced = (document.match(ANY_FENCE) ?? []).flatMap((fence) =>
    [...fence.matchAll(FENCED)].map(([, code = '']) => code),
  );
  const prose = document.replace(ANY_FENCE, '');
  const tagged = [...prose.matchAll(EXAMPLE_TAG)].map(([, code = '']) => code);
  return [...fenced, ...tagged, ...(prose.replace(EXAMPLE_TAG, '').match(INDENTED) ?? [])];
}

/** A Markdown file, or each doc comment of a source file. */
function documentsIn(file: string): string[] {
  const text = (readText(file) ?? '').replaceAll('\r\n', '\n');
  if (file.endsWith('.md')) return [text];
  return (text.match(/\/\*\*[^]*?\*\//g) ?? []).map(
    (comment) => `${comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, '')}\n`,
  );
}

function parseIfCode(text: string): Tree | undefined {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** For each name that the block imports or requires from the package, a statement that does so. */
function importsIn({ program, text }: Tree, name: string): [string, string][] {
  const isOwn = (module: unknown): boolean => `${String(module)}/`.startsWith(`${name}/`);
  const textOf = (node: Node): string => text.slice(...node.range).replace(/\s+/g, ' ');
  return program.body.flatMap((statement): [string, string][] => {
    if (statement.type === 'ImportDeclaration' && isOwn(statement.source.value)) {
      const kind = statement.importKind === 'value' ? '' : `${statement.importKind} `;
      return statement.specifiers.map((specifier) => {
        const what = specifier.type === 'ImportSpecifier' ? `{${textOf(specifier)}}` : textOf(specifier);
        return [specifier.local.name, `import ${kind}${what} from ${textOf(statement.source)};`];
      });
    }
    const [, local, module] =
      /^(?:const|let|var) ([\w$]+) = require\(['"](.*?)['"]\);?$/.exec(textOf(statement)) ?? [];
    return local && isOwn(module) ? [[local, `const ${local} = require('${module}');`]] : [];
  });
}

/** The blocks in an installed package's Markdown files and doc comments that use the package. */
export function examplesIn(folder: string, name: string, documents = DOCUMENTS): Example[] {
  const files = listFiles(folder, (inner) => inner === 'node_modules')
    .filter((file) => documents.test(file) && !NOT_DOCUMENTATION.test(file))
    .sort((a, b) => Number(b.endsWith('.md')) - Number(a.endsWith('.md')));
  const blocks = new Map<string, { origin: string; tree: Tree }>();
  for (const origin of files) {
    for (const code of documentsIn(path.join(folder, origin)).flatMap(blocksIn)) {
      const key = code.replace(/\s+/g, '');
      const tree = blocks.has(key) ? undefined : parseIfCode(code);
      if (tree) blocks.set(key, { origin, tree });
    }
  }
  const trees = [parse(CUSTOMARY_IMPORTS[name] ?? ''), ...[...blocks.values()].map(({ tree }) => tree)];
  // The first import of a name is the one that later blocks take for granted.
  const imports = new Map(trees.flatMap((tree) => importsIn(tree, name)).toReversed());

  return [...blocks.values()].flatMap(({ origin, tree }) => {
    const identifiers = new Set(tree.nodes.flatMap((node) => ('name' in node ? String(node.name) : [])));
    const declared = new Set(tree.program.body.flatMap(boundNames));
    const needed = [...imports].filter(([local]) => identifiers.has(local) && !declared.has(local));
    const namesPackage = tree.nodes.some(
      (node) => node.type === 'Literal' && `${String(node.value)}/`.startsWith(`${name}/`),
    );
    if (needed.length === 0 && !namesPackage) return [];
    return { origin, code: `${needed.map(([, statement]) => statement).join(' ')}\n${tree.text}` };
  });
}

/** With the names in a pattern, such as `const { a } = …`. */
function boundNames(statement: Node): string[] {
  if (statement.type !== 'VariableDeclaration') return namesDeclaredBy(statement);
  return statement.declarations
    .flatMap(({ id }) => descendantsOf(id))
    .flatMap((node) => (node.type === 'Identifier' ? node.name : []));
}
