import type { Command } from 'commander';
import {
  runInstall,
  withProjectFlags,
  withSourceFlags,
  withWriteFlags,
  type InstallFlags,
} from '../installing.ts';
import { withGeneralFlags } from '../options.ts';

export function uninstallCommand(program: Command): void {
  const command = program
    .command('uninstall <names...>')
    .description('remove what was installed for these names');
  withGeneralFlags(withWriteFlags(withSourceFlags(withProjectFlags(command))), [
    'libdef uninstall redux',
  ]).action(async (names: string[], flags: InstallFlags) => {
    await runInstall('uninstall', names, flags);
  });
}
