import path from 'node:path';
import { listFolder, readText } from '../../core/base/read.ts';

/** Lines of use for one package, which are both TypeScript and Flow. */
export interface Case {
  name: string;
  /** A name for its files. */
  id: string;
  /** The package and what else must be installed, with their versions. */
  specifiers: string[];
  /** The other packages that its code imports, such as the server that a middleware is for. */
  companions: string[];
  source: string;
  /** The lines after this one are meant to be wrong. */
  divider: number;
}

const FOLDER = path.join(import.meta.dirname, 'rounds');

export const ROUNDS = listFolder(FOLDER).map(({ name }) => path.basename(name, '.txt'));

/** A round's file has a section `=== PACKAGE OTHERS…` for each case: right lines, `---`, wrong lines. */
export function casesOf(round: string): Case[] {
  const sections = (readText(path.join(FOLDER, `${round}.txt`)) ?? '').split(/^=== /m).slice(1);
  return sections.map((section) => {
    const [heading = '', ...lines] = section.trim().split('\n');
    const specifiers = heading.split(' ');
    const [name = '', ...others] = specifiers.map((each) => each.replace(/(?<=.)@.*/, ''));
    return {
      name,
      id: name.replace(/\W/g, '_'),
      specifiers,
      companions: others.filter((each) => !each.startsWith('@types/')),
      source: `${lines.map((line) => (line === '---' ? '' : line)).join('\n')}\n`,
      divider: lines.indexOf('---') + 1,
    };
  });
}
