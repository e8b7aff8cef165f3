import type { Command } from 'commander';
import type { TestRequest } from '../../core/validate/test-definitions.ts';
import { contextOf, wholeNumber, withGeneralFlags, type GeneralFlags } from '../options.ts';
import { printJson } from '../render/terminal.ts';

type Flags = GeneralFlags & Omit<TestRequest, 'names'>;

export function runTestsCommand(program: Command): void {
  const command = program
    .command('run-tests [names...]')
    .description('check definitions and their tests with real Flow')
    .option('--path <folder>', 'the definitions, or the folder that holds definitions/', '.')
    .option(
      '--flow <versions>',
      'Flow releases, with commas between, or "all" (default: the matrix)',
    )
    .option('--numberOfFlowVersions <n>', 'the newest n releases', wholeNumber(1))
    .option('--override-flow <versions>', 'check overrides on only these of the releases')
    .option('--onlyChanged', 'what differs from the git base, and what depends on it')
    .option('--environmentOnly', 'the environments, and no package')
    .option('--base <ref>', 'the git base (default: the main branch)')
    .option('--shard <i/n>', 'one share of the definitions, for a CI matrix')
    .option(
      '--timeout <seconds>',
      'the time limit of one Flow run (default: 120) or package load (30)',
      wholeNumber(1),
    )
    .option('--runtime', 'also compare each definition with the real package');
  withGeneralFlags(command, [
    'libdef run-tests redux --flow 0.332.0',
    'libdef run-tests --onlyChanged --runtime',
    'libdef run-tests left-pad --path definitions --flow 0.261.0,0.332.0',
  ]).action(runTests);
}

async function runTests(names: string[], flags: Flags): Promise<void> {
  const { testDefinitions } = await import('../../core/validate/test-definitions.ts');
  const { printTestReport, testReportOf } = await import('../render/test-results.ts');
  const report = testReportOf(await testDefinitions({ ...flags, names }, contextOf(flags)));
  if (flags.json) printJson(report);
  else printTestReport(report);
  if (!report.ok) process.exitCode = 1;
}
