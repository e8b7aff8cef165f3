/**
 * Converts real packages through the CLI, and compares Flow with tsc: on the examples in their own
 * documentation, and on the model-written lines of each round. docs/typescript.md gives the method.
 *
 *   npx tsx bench/typescript.ts [ROUND…] [--flow 0.332.0,0.336.0] [--only REGEXP] [--batch 15]
 *     [--no-env] [--verbose]
 */
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Cache } from '../core/base/cache.ts';
import { hashOf } from '../core/base/hash.ts';
import { readText } from '../core/base/read.ts';
import { writeFile } from '../core/base/write.ts';
import { NEWEST_RELEASE } from '../core/dialect/eras.ts';
import { render } from '../core/dialect/render.ts';
import type { FlowError } from '../core/flow/check.ts';
import { ParseError } from '../core/syntax/parse.ts';
import { documentedIn, type Documented } from './typescript/documented.ts';
import { askFlow, libdefsIn, type FlowVerdicts } from './typescript/flow.ts';
import {
  BIN,
  ENVIRONMENTS,
  fetchPackages,
  flowOf,
  libdef,
  makeProject,
} from './typescript/project.ts';
import { casesOf, ROUNDS, type Case } from './typescript/rounds.ts';
import { describeScore, emptyScore, scoreExample } from './typescript/score-examples.ts';
import { brief, differences, surprises } from './typescript/score-lines.ts';
import { askTypeScript } from './typescript/tsc.ts';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    flow: { type: 'string', default: `0.332.0,${NEWEST_RELEASE}` },
    only: { type: 'string', default: '' },
    batch: { type: 'string', default: '15' },
    'no-env': { type: 'boolean' },
    verbose: { type: 'boolean', default: false },
  },
});

interface Answers extends FlowVerdicts {
  /** What Flow reports when every package is `any`. */
  control: FlowError[];
}

const fileOf = (id: string): string => `cases/${id}.js`;

function inDialect(source: string, release: string): string {
  try {
    return render(source, release);
  } catch (error) {
    if (error instanceof ParseError) return source;
    throw error;
  }
}

/** A package's lines, its examples, and each of those with a mistake. */
function filesOf(each: Case, examples: readonly Documented[], release: string) {
  const sources = examples
    .filter(({ name }) => name === each.name)
    .flatMap((example) => [
      example,
      ...example.mistakes.map(({ kind, source }) => ({ id: `${example.id}-${kind}`, source })),
    ]);
  return Object.fromEntries(
    [each, ...sources].map(({ id, source }) => [fileOf(id), inDialect(source, release)]),
  );
}

/** The other packages that the code imports, but for React and those that got a definition. */
function untypedCompanions(
  cases: readonly Case[],
  code: ReadonlyMap<string, Record<string, string>>,
  root: string,
): string[] {
  const files = Object.keys(libdefsIn(root));
  return cases.flatMap(({ name: owner, companions }) =>
    companions.filter(
      (name) =>
        name !== 'react' &&
        Object.values(code.get(owner) ?? {}).some((text) =>
          text.replaceAll('"', "'").includes(` from '${name}`),
        ) &&
        !files.some((file) => file.startsWith(`flow-typed/npm/${name}_v`)),
    ),
  );
}

/** Converts these packages in one project, and asks Flow about their code. */
async function convertAndCheck(
  packages: string,
  cases: readonly Case[],
  code: ReadonlyMap<string, Record<string, string>>,
  release: string,
): Promise<Answers> {
  const flow = await flowOf(release);
  const environments = options['no-env'] ? [] : ENVIRONMENTS;
  const names = cases.map(({ name }) => name);
  const dependencies = [...names, ...cases.flatMap(({ companions }) => companions)];
  const root = makeProject(packages, flow, environments, dependencies, ...code.values());
  await libdef(root, ['install', '--skip']);
  const converted = [...new Set([...names, ...untypedCompanions(cases, code, root)])];
  const convert = ['create-stub', ...converted, '--typescript', '--overwrite', '--verbose'];
  const report = await libdef(root, convert);
  writeFile(path.join(root, 'report.txt'), report.stdout + report.stderr);

  const libdefs = libdefsIn(root);
  // An import that Flow cannot resolve is `any`.
  const bare = Object.entries(libdefs).filter(([file]) => file.includes('/environments/'));
  return {
    ...(await askFlow(flow, libdefs, code)),
    control: (await askFlow(flow, Object.fromEntries(bare), code)).errors,
  };
}

/** Each batch's answers are kept for this build, so a run that was stopped goes on where it was. */
async function answersFor(
  packages: string,
  cases: readonly Case[],
  examples: readonly Documented[],
  release: string,
): Promise<Answers> {
  const cache = new Cache(path.join(packages, 'verdicts'));
  const size = Number(options.batch);
  const batches: Answers[] = [];
  for (let start = 0; start < cases.length; start += size) {
    const batch = cases.slice(start, start + size);
    const own = examples.filter(({ name }) => batch.some((each) => each.name === name));
    const key = hashOf(readText(BIN), release, options['no-env'], batch, own);
    const answers = await cache.remember('answers', key, () => {
      console.error(
        `Converting packages ${start + 1} to ${start + batch.length} of ${cases.length}`,
      );
      const code = new Map(batch.map((each) => [each.name, filesOf(each, own, release)]));
      return convertAndCheck(packages, batch, code, release);
    });
    batches.push(answers);
  }
  return {
    errors: batches.flatMap(({ errors }) => errors),
    hanging: batches.flatMap(({ hanging }) => hanging),
    control: batches.flatMap(({ control }) => control),
  };
}

async function measure(round: string, release: string): Promise<void> {
  const all = casesOf(round);
  const packages = await fetchPackages(round, all);
  const judged = await askTypeScript(packages, all);
  const examples = await documentedIn(packages, all);
  const cases = all.filter(({ name }) => new RegExp(options.only).test(name));
  const { errors, hanging, control } = await answersFor(packages, cases, examples, release);
  const errorsIn = (list: readonly FlowError[], id: string): FlowError[] =>
    list.filter(({ file }) => file === fileOf(id));

  console.log(`${round} on Flow ${release}`);
  const score = emptyScore();
  const lines = { packages: 0, agreeing: 0 };
  for (const each of cases) {
    const hangs = hanging.includes(each.name);
    const expected = judged[all.indexOf(each)] ?? [];
    const found = hangs
      ? ['Flow gives no answer']
      : differences(each, expected, errorsIn(errors, each.id), options.verbose);
    if (each.source.trim() !== '') {
      lines.packages++;
      if (found.length === 0) lines.agreeing++;
    }
    const faults = examples
      .filter(({ name }) => name === each.name)
      .flatMap((example) => {
        const errorsOf = (id: string) => (hangs ? undefined : errorsIn(errors, id));
        return scoreExample(example, errorsOf, errorsIn(control, example.id), score);
      });
    const notes = options.verbose ? [...faults, ...surprises(each, expected)] : [];
    if (found.length + notes.length > 0)
      console.log([`  ${each.name}`, ...found, ...notes].join('\n    '));
  }
  const inLibdefs = errors.filter(({ file }) => !file.startsWith('cases/'));
  for (const { file, line, message } of inLibdefs)
    console.log(`  ${file}:${line}: ${brief(message)}`);
  console.log(`  => ${describeScore(score)}`);
  console.log(
    `  => lines as tsc in ${lines.agreeing} of ${lines.packages} packages; ${inLibdefs.length} errors in libdefs`,
  );
}

for (const round of positionals.length > 0 ? positionals : ROUNDS)
  for (const release of options.flow.split(',')) await measure(round, release);
