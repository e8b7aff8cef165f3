import path from 'node:path';
import { listFiles, readText } from '../../core/base/read.ts';

const FOLDER = path.join(import.meta.dirname, 'idioms');

/**
 * Small packages, each with lines that use it and are both TypeScript and Flow. In the files of
 * idioms/, `=== NAME` starts a package and its index.d.ts, `--- FILE` another of its files, and
 * `--- right` and `--- wrong` the lines.
 */
export const IDIOMS = listFiles(FOLDER)
  .flatMap((file) => readText(path.join(FOLDER, file))!.split(/^=== /m).slice(1))
  .map((section) => {
    const [name = '', ...rest] = section.split('\n');
    const parts = `--- index.d.ts\n${rest.join('\n')}`.split(/^--- (.*)\n/m).slice(1);
    const texts = parts.flatMap((file, index) =>
      index % 2 ? [] : [[file, parts[index + 1]!.trim()]],
    );
    const { right, wrong, ...own } = Object.fromEntries(texts.filter(([, text]) => text));
    const manifest = { name, version: '1.0.0', ...JSON.parse(own['package.json'] ?? '{}') };
    const files = Object.entries({ ...own, 'package.json': JSON.stringify(manifest) });
    return {
      name,
      id: name.replace(/\W/g, '_'),
      specifiers: [],
      files: Object.fromEntries(
        files.map(([file, text]) => [path.posix.join('node_modules', name, file), text]),
      ),
      source: `${right}\n${wrong}\n`,
      divider: right.split('\n').length,
    };
  });
