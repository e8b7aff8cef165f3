import type { Command } from 'commander';
import { parseNamed } from '../../core/install/request.ts';
import { contextOf, withGeneralFlags, type GeneralFlags } from '../options.ts';
import { paint, print, printJson, shortPath, showWarning } from '../render/terminal.ts';

interface Flags extends GeneralFlags {
  path: string;
  typescript?: boolean;
  from?: string;
}

export function createDefCommand(program: Command): void {
  const command = program
    .command('create-def <name@version> [version]')
    .description(
      'start a definition: its folder, a libdef with the package’s real exports, and a test',
    )
    .option('--path <folder>', 'the definitions, or the folder that holds definitions/', '.')
    .option('--typescript', 'start from the package’s TypeScript types')
    .option('--from <specifier>', 'where npm gets the package, such as file:../my-package');
  withGeneralFlags(command, [
    'libdef create-def left-pad@1',
    'libdef create-def @acme/ui@2 --path team-definitions --from file:../ui',
  ]).action(run);
}

async function run(typed: string, version: string | undefined, flags: Flags): Promise<void> {
  const { createDefinition } = await import('../../core/scaffold/create-definition.ts');
  const named = await parseNamed(version === undefined ? typed : `${typed}@${version}`);
  const { label, files } = await createDefinition(
    { ...flags, ...named },
    contextOf(flags),
    showWarning,
  );
  if (flags.json) return printJson({ definition: label, files: files.map(shortPath) });
  const where = flags.path === '.' ? '' : ` --path ${flags.path}`;
  print(
    ...files.map((file) => `  ${paint('green', '+')} ${shortPath(file)}`),
    '',
    'Fill in the types and the test. Then check them:',
    `  libdef validate-defs${where}`,
    `  libdef run-tests ${label} --runtime${where}`,
  );
}
