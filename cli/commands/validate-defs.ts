import type { Command } from 'commander';
import { withGeneralFlags, type GeneralFlags } from '../options.ts';
import { counted, print, printJson } from '../render/terminal.ts';

interface Flags extends GeneralFlags {
  path: string;
}

export function validateDefsCommand(program: Command): void {
  const command = program
    .command('validate-defs [folder]')
    .description('check the layout of definitions, without Flow')
    .option('--path <folder>', 'the definitions, or the folder that holds definitions/', '.');
  withGeneralFlags(command, [
    'libdef validate-defs',
    'libdef validate-defs --path ../team-definitions',
  ]).action(validateDefs);
}

async function validateDefs(folder: string | undefined, flags: Flags): Promise<void> {
  const { checkLayout } = await import('../../core/validate/check-layout.ts');
  const { anyUsesIn } = await import('../../core/validate/any-uses.ts');
  const { printAnyUses } = await import('../render/any-uses.ts');
  const { openRepository } = await import('../../core/validate/repository.ts');
  const { forDisplay, printProblems } = await import('../render/problems.ts');
  const repository = await openRepository(folder ?? flags.path);
  const problems = (await checkLayout(repository)).map(forDisplay);
  const definitions = repository.folders.length;
  const overrides = repository.overrides.length;
  const anyUses = await anyUsesIn(repository);
  if (flags.json) {
    printJson({ ok: problems.length === 0, definitions, overrides, problems, anyUses });
  } else {
    printProblems(problems);
    printAnyUses(anyUses, flags.verbose ?? false);
    const more = overrides > 0 ? `, ${counted(overrides, 'override')}` : '';
    print(`${counted(definitions, 'definition')}${more}, ${counted(problems.length, 'problem')}`);
  }
  if (problems.length > 0) process.exitCode = 1;
}
