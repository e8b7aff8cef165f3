import type { Flow } from '../../flow/binary.ts';
import { checkFiles, type FlowError } from '../../flow/check.ts';
import type { Problem } from '../problem.ts';
import { withoutAliases } from './aliases.ts';
import { isSameCode } from './error-codes.ts';
import type { PreparedFile, PreparedJob } from './job.ts';

/** What tests in flow-typed's style import. */
const TEST_FRAMEWORK = `declare module 'flow-typed-test' {
  declare type Block = (title: string, body: (done: () => void) => void | Promise<void>) => void;
  declare module.exports: {| describe: Block, it: Block, test: Block |};
}`;

export type Verdicts = Map<PreparedJob, Problem[]>;

/** Runs Flow on a batch. Where the result cannot be pinned on one job, it halves the batch. */
export async function judge(
  batch: readonly PreparedJob[],
  flow: Flow,
  timeoutMs?: number,
): Promise<Verdicts> {
  const files: Record<string, string> = { 'flow-typed/flow-typed-test.js': TEST_FRAMEWORK };
  for (const job of batch)
    for (const { path, text } of [...job.libdefs, ...job.tests]) files[path] = text;
  const result = await checkFiles(flow, files, { timeoutMs, includeSuppressed: true });

  // A parse error in a libdef hides others' errors, and one in Flow's own library names no culprit.
  const isClear = (error: FlowError): boolean => error.code !== 'syntax' && error.file in files;
  const errors = result.answered ? result.errors.filter((error) => concernsUs(error, files)) : [];
  if (batch.length > 1 && (!result.answered || !errors.every(isClear))) {
    const half = Math.ceil(batch.length / 2);
    const first = await judge(batch.slice(0, half), flow, timeoutMs);
    return new Map([...first, ...(await judge(batch.slice(half), flow, timeoutMs))]);
  }
  return new Map(
    batch.map((job) => {
      const { file } = job.definition;
      if (!result.answered) {
        const what = result.reason === 'hang' ? 'hangs' : 'crashes';
        return [
          job,
          [
            {
              code: `flow-${result.reason}`,
              file,
              message: `Flow ${what} on it: ${result.detail}`,
            },
          ],
        ];
      }
      const elsewhere = errors.filter((error) => !(error.file in files));
      return [
        job,
        [
          ...[...job.libdefs, ...job.tests].flatMap((checked) =>
            problemsIn(checked, errors, job.release),
          ),
          ...elsewhere.map(({ code, message }) => ({
            code,
            file,
            message: `in Flow's own library: ${withoutAliases(message)}`,
          })),
        ],
      ];
    }),
  );
}

/**
 * Among the suppressed errors are those of Flow's own library, which no libdef has a part in, and
 * the lint that the `accessors` rule turns off.
 */
function concernsUs(error: FlowError, files: Record<string, string>): boolean {
  if (error.code === 'unsafe-getters-setters') return false;
  return [error, ...error.references].some(({ file }) => file in files);
}

function problemsIn(
  { path, file, expectations }: PreparedFile,
  all: FlowError[],
  release: string,
): Problem[] {
  const errors = all.filter((error) => error.file === path);
  const meets = (
    error: FlowError,
    { code, targetLine }: PreparedFile['expectations'][number],
  ): boolean =>
    error.line === targetLine &&
    error.code !== 'syntax' &&
    (!code || isSameCode(code, error.code, release));
  const unexpected = errors.filter(
    (error) => !expectations.some((expected) => meets(error, expected)),
  );
  // A file that does not parse is not checked, so its silence means nothing.
  const silent = all.some(({ code }) => code === 'syntax')
    ? []
    : expectations.filter((expected) => !errors.some((error) => meets(error, expected)));
  return [
    ...unexpected.map(({ code, line, message }) => ({
      code,
      file,
      line,
      message: withoutAliases(message),
    })),
    ...silent.map(({ code, commentLine }) => ({
      code: 'missing-error',
      file,
      line: commentLine,
      message: `the expected error${code ? ` [${code}]` : ''} does not fire`,
    })),
  ];
}
