import * as prettier from 'prettier';
import type { Plugin } from 'prettier';
import babel from 'prettier/plugins/babel';
import { format } from 'prettier/standalone';

async function tidy(file: string, text: string): Promise<string> {
  const { ignored } = await prettier.getFileInfo(file, { ignorePath: '.prettierignore' });
  const options = await prettier.resolveConfig(file, { editorconfig: true });
  if (ignored || (await prettier.check(text, options))) return text;
  // $FlowExpectedError[incompatible-use]
  options.semi;
  return prettier.format(text, { ...options, filepath: file });
}

format('a ( )', { parser: 'babel', plugins: [babel], trailingComma: 'all' }) as Promise<string>;
require('prettier').formatWithCursor(' 1', { cursorOffset: 2, parser: 'babel' });

const { group, indent, join, line } = prettier.doc.builders;
const lists: Plugin = {
  printers: { list: { print: (path, options, print) => group(indent(join(line, path.map(print, 'items')))) } },
};

// $FlowExpectedError[incompatible-type]
prettier.format(1);
// $FlowExpectedError[incompatible-type]
prettier.format('a', { semi: 'no' });
// $FlowExpectedError[incompatible-type]
prettier.format('a', { trailingComma: 'always' });
// $FlowExpectedError[incompatible-type]
prettier.format('a') as string;
// $FlowExpectedError[incompatible-type]
prettier.formatWithCursor('a', { parser: 'babel' });
// $FlowExpectedError[incompatible-type]
indent(1);
