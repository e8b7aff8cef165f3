import type { Command } from 'commander';
import type { Match } from '../../core/sources/search.ts';
import { withSourceFlags, type InstallFlags } from '../installing.ts';
import { contextOf, withGeneralFlags } from '../options.ts';
import { columns, paint, print, printJson, showWarning } from '../render/terminal.ts';

export function searchCommand(program: Command): void {
  const command = program
    .command('search [word]')
    .description('list the definitions whose name has this word');
  withSourceFlags(command).option(
    '-f, --flowVersion <version>',
    'only those for this Flow release',
  );
  withGeneralFlags(command, [
    'libdef search redux',
    'libdef search express --source flow-typed',
  ]).action(run);
}

async function run(word: string | undefined, flags: InstallFlags): Promise<void> {
  const { openCatalogHere } = await import('../../core/sources/open.ts');
  const { search } = await import('../../core/sources/search.ts');
  const catalog = await openCatalogHere(
    { ...flags, cwd: process.cwd() },
    contextOf(flags),
    showWarning,
  );
  const { matches, close } = search(await catalog.list(), word ?? '', flags.flowVersion);
  if (flags.json) return printJson({ matches });
  if (matches.length > 0) return printMatches(matches);
  print(
    `No definition matches "${word ?? ''}".${close.length > 0 ? ` Close names: ${close.join(', ')}.` : ''}`,
  );
}

function printMatches(matches: readonly Match[]): void {
  const heading = ['Package', 'Version', 'Flow', 'Source'].map((title) => paint('bold', title));
  const rows = matches.map(({ kind, name, version, flow, origin }) => [
    name,
    kind === 'npm' ? version : 'environment',
    flow,
    origin,
  ]);
  print(...columns([heading, ...rows]));
}
