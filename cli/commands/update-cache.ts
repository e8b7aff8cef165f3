import type { Command } from 'commander';
import { withSourceFlags, type InstallFlags } from '../installing.ts';
import { contextOf, withGeneralFlags } from '../options.ts';
import { print, printJson, showWarning } from '../render/terminal.ts';

export function updateCacheCommand(program: Command): void {
  const command = program
    .command('update-cache')
    .description('fetch the sources afresh, so that --offline has all of them');
  withGeneralFlags(withSourceFlags(command), [
    'libdef update-cache',
    'libdef update-cache --source flow-typed',
  ]).action(updateCache);
}

async function updateCache(flags: InstallFlags): Promise<void> {
  const { openCatalogHere } = await import('../../core/sources/open.ts');
  const catalog = await openCatalogHere(
    { ...flags, cwd: process.cwd(), mustRefresh: true },
    contextOf(flags),
    showWarning,
  );
  const refreshed = await catalog.refresh();
  if (flags.json) printJson({ refreshed });
  else if (refreshed.length === 0)
    print('No source needs fetching: all of them are on this machine.');
  else print(...refreshed.map((origin) => `Refreshed ${origin}`));
}
