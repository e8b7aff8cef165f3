import { Command, CommanderError } from 'commander';
import { version } from '../core/base/installation.ts';
import { withUsualSpellings } from './flag-spellings.ts';
import { reportFailure } from './render/failure.ts';
import { stderr, stdout } from './render/terminal.ts';

/** Adds one command, which imports what it needs only when it runs. */
type AddCommand = (program: Command) => void;

const EXAMPLES = `
Examples:
  libdef install               types for every dependency in package.json
  libdef install redux@2.x     just this one
  libdef update                after bumping dependencies or Flow
  libdef status                what each package got, and why
  libdef help install          a command's flags and more examples`;

/** Runs the process's command line. */
export function runProgram(commands: readonly AddCommand[]): void {
  void statusOf(commands, process.argv.slice(2)).then((status) => {
    process.exitCode ??= status;
  });
}

/** 0 done, 1 failed, 2 wrong usage. A command may set a 1 itself. */
async function statusOf(
  commands: readonly AddCommand[],
  typed: readonly string[],
): Promise<number> {
  const program = new Command('libdef')
    .description('Gives a Flow project working types for its npm dependencies.')
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
    })
    .version(version)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('  Add --help to see the usage.')
    .exitOverride();
  for (const add of commands) add(program);
  const args = withUsualSpellings(program, typed);
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    return reportFailure(error, {
      json: args.includes('--json'),
      verbose: args.includes('--verbose'),
    });
  }
}
