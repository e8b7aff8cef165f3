import { installCommand } from './commands/install.ts';
import { runProgram } from './program.ts';

// `install` runs after every change of packages, so it has a program of its own, without the code of
// the other commands. See launcher.ts.
runProgram([installCommand]);
