/**
 * Converts real packages through the CLI, and compares Flow with tsc on lines that use them.
 * docs/typescript.md gives the method.
 *
 *   npx tsx bench/typescript.ts [ROUND…] [--flow 0.332.0,0.336.0] [--only REGEXP] [--no-env] [--verbose]
 *   npx tsx bench/typescript.ts [ROUND…] --cost [--only REGEXP]
 */
import path from 'node:path';
import { parseArgs } from 'node:util';
import { writeFile } from '../core/base/write.ts';
import { NEWEST_RELEASE } from '../core/dialect/eras.ts';
import { printCosts } from './typescript/cost.ts';
import { askFlow, askTypeScript, type Rejections } from './typescript/judges.ts';
import { fetchPackages, flowOf, libdef, makeProject } from './typescript/project.ts';
import { casesOf, ROUNDS, type Case } from './typescript/rounds.ts';

const ENVIRONMENTS = ['node', 'dom', 'jsx', 'intl'];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    flow: { type: 'string', default: `0.332.0,${NEWEST_RELEASE}` },
    only: { type: 'string', default: '' },
    'no-env': { type: 'boolean' },
    cost: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});

const brief = (reason: string): string => reason.replace(/\s+/g, ' ').slice(0, 420);

/** A line for each place where Flow and tsc differ. */
function differences({ source }: Case, byTypeScript: Rejections, byFlow: Rejections): string[] {
  const [expected, actual] = [new Map(byTypeScript), new Map(byFlow.toReversed())];
  return source.split('\n').flatMap((text, index) => {
    const reason = actual.get(index + 1);
    if (expected.has(index + 1) === (reason !== undefined)) return [];
    if (reason === undefined) return [`missed: ${text}`];
    return [`refused: ${text}${options.verbose ? `\n        ${brief(reason)}` : ''}`];
  });
}

/** tsc is the judge, so a line that it sees otherwise than its author only earns a note. */
function noteSurprises({ name, source, divider }: Case, byTypeScript: Rejections): void {
  const reasons = new Map(byTypeScript);
  for (const [index, text] of source.split('\n').entries()) {
    if (text === '' || reasons.has(index + 1) === index >= divider) continue;
    console.log(`  note: ${name}: ${text} (tsc: ${brief(reasons.get(index + 1) ?? 'accepted')})`);
  }
}

async function measure(round: string): Promise<void> {
  const all = casesOf(round);
  const packages = await fetchPackages(round, all);
  const judged = await askTypeScript(packages, all);
  const cases = all.filter(({ name }) => new RegExp(options.only).test(name));
  const expected = cases.map((each) => judged[all.indexOf(each)] ?? []);
  for (const [index, each] of cases.entries()) noteSurprises(each, expected[index] ?? []);

  if (options.cost) return printCosts(packages, cases, ENVIRONMENTS);

  for (const release of options.flow.split(',')) {
    const flow = await flowOf(release);
    const names = cases.map(({ name }) => name);
    const root = makeProject(packages, flow, names, options['no-env'] ? [] : ENVIRONMENTS);
    await libdef(root, ['install', '--skip']);
    const report = await libdef(root, [
      'create-stub',
      ...names,
      '--typescript',
      '--overwrite',
      '--verbose',
    ]);
    writeFile(path.join(root, 'report.txt'), report.stdout + report.stderr);
    const { rejections, inLibdefs } = await askFlow(root, flow, cases);

    console.log(`${round} on Flow ${release}`);
    let [agreeing, lines, wrongLines] = [0, 0, 0];
    for (const [index, each] of cases.entries()) {
      const found = differences(each, expected[index] ?? [], rejections[index] ?? []);
      if (found.length === 0) agreeing++;
      else console.log([`  ${each.name}`, ...found].join('\n    '));
      lines += each.source.split('\n').filter(Boolean).length;
      wrongLines += found.length;
    }
    for (const { file, line, message } of inLibdefs)
      console.log(`  ${file}:${line}: ${brief(message)}`);
    console.log(
      `  => ${agreeing} of ${cases.length} packages and ${lines - wrongLines} of ${lines} lines as tsc, ${inLibdefs.length} errors in libdefs`,
    );
  }
}

for (const round of positionals.length > 0 ? positionals : ROUNDS) await measure(round);
