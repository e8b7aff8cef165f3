import { Option, type Command } from 'commander';
import { OVERRIDE_ENDING } from '../../core/catalog/overrides.ts';
import { parseNamed, type Named } from '../../core/install/request.ts';
import { contextOf, withGeneralFlags, type GeneralFlags } from '../options.ts';
import { paint, print, printJson, shortPath, showWarning } from '../render/terminal.ts';

interface Flags extends GeneralFlags {
  path: string;
  typescript?: boolean;
  from?: string;
  override?: boolean;
  reason?: string;
}

export function createDefCommand(program: Command): void {
  const command = program
    .command('create-def <name@version> [version]')
    .description(
      'start a definition: its folder, a libdef with the package’s real exports, and a test',
    )
    .option('--path <folder>', 'the definitions, or the folder that holds definitions/', '.')
    .option('--typescript', 'start from the package’s TypeScript types')
    .option(
      '--from <specifier>',
      'where npm gets the package, such as file:../my-package; or an override to start from',
    )
    .addOption(
      new Option(
        '--override',
        'start an override of its types instead, from this project’s if it has one',
      ).conflicts('typescript'),
    )
    .addOption(
      new Option('--reason <text>', 'what the override corrects').implies({ override: true }),
    );
  withGeneralFlags(command, [
    'libdef create-def left-pad@1',
    'libdef create-def @acme/ui@2 --path team-definitions --from file:../ui',
    'libdef create-def zod@3 --override --path ../team-definitions',
  ]).action(run);
}

async function run(typed: string, version: string | undefined, flags: Flags): Promise<void> {
  const named = await parseNamed(version === undefined ? typed : `${typed}@${version}`);
  if (flags.override || flags.from?.endsWith(OVERRIDE_ENDING)) return startOverride(named, flags);
  const { createDefinition } = await import('../../core/scaffold/create-definition.ts');
  const { label, files } = await createDefinition(
    { ...flags, ...named },
    contextOf(flags),
    showWarning,
  );
  if (flags.json) return printJson({ definition: label, files: files.map(shortPath) });
  printNextSteps(files, 'Fill in the types and the test.', `${label} --runtime`, flags);
}

async function startOverride(named: Named, flags: Flags): Promise<void> {
  const { createOverride } = await import('../../core/scaffold/create-override.ts');
  const { label, files, startedFrom } = await createOverride(
    { ...flags, ...named, cwd: process.cwd() },
    contextOf(flags),
    showWarning,
  );
  const from = startedFrom && shortPath(startedFrom);
  if (flags.json) return printJson({ definition: label, files: files.map(shortPath), from });
  const start = from
    ? `It has the declarations of ${from}. Fill in`
    : 'Fill in the declarations and';
  printNextSteps(
    files,
    `${start} the test${flags.reason ? '' : ', and give the reason'}.`,
    label,
    flags,
  );
}

function printNextSteps(files: string[], toDo: string, toTest: string, flags: Flags): void {
  const where = flags.path === '.' ? '' : ` --path ${flags.path}`;
  print(
    ...files.map((file) => `  ${paint('green', '+')} ${shortPath(file)}`),
    '',
    `${toDo} Then check them:`,
    `  libdef validate-defs${where}`,
    `  libdef run-tests ${toTest}${where}`,
  );
}
