import type { Command } from 'commander';
import { withGeneralFlags, type GeneralFlags } from '../options.ts';
import { columns, paint, print, printJson, shortPath } from '../render/terminal.ts';

interface Flags extends GeneralFlags {
  packageDir?: string;
  rootDir?: string;
  dryRun?: boolean;
}

export function initCommand(program: Command): void {
  const command = program
    .command('init')
    .description('write the config and a .flowconfig, and run libdef after each package install')
    .option('-p, --packageDir <folder>', 'where package.json is')
    .option('-r, --rootDir <folder>', 'where .flowconfig is, or should be')
    .option('--dry-run', 'say what would happen, and write nothing');
  withGeneralFlags(command, ['libdef init', 'libdef init --dry-run']).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { init } = await import('../../core/project/init.ts');
  const { changes, hints } = await init({ ...flags, cwd: process.cwd() }, flags.dryRun ?? false);
  const shown = changes.map(({ file, action, what }) => ({ file: shortPath(file), action, what }));
  if (flags.json)
    return printJson({
      changed: changes.length > 0,
      dryRun: flags.dryRun ?? false,
      changes: shown,
      hints,
    });
  const mark = (action: string): string =>
    action === 'add' ? paint('green', '+') : paint('cyan', '~');
  if (shown.length === 0) print('The project is set up already.');
  else
    print(
      ...columns(
        shown.map(({ file, action, what }) => [`  ${mark(action)} ${file}`, what]),
        3,
      ),
      '',
    );
  print(...hints, flags.dryRun ? 'Nothing was written.' : 'Next: `libdef install`.');
}
