import path from 'node:path';
import { LibdefError, messageOf } from '../../core/base/errors.ts';
import { paint, printJson, printToStderr, stderr } from './terminal.ts';

const UNEXPECTED = 'This is a fault in libdef. Please report it, with the output of --verbose.';

/** Prints what failed, where, and what to do next. Returns the exit status. */
export function reportFailure(error: unknown, flags: { json: boolean; verbose: boolean }): number {
  const known = error instanceof LibdefError;
  const here = path.join(process.cwd(), path.sep);
  const shorten = (text: string): string =>
    text.replaceAll(` ${here}`, ' ').replace(here, (match, at) => (at === 0 ? '' : match));
  const message = shorten(messageOf(error));
  const mend = known ? error.mend && shorten(error.mend) : UNEXPECTED;

  if (flags.json) printJson({ error: { code: known ? error.code : 'unexpected', message, mend } });
  printToStderr(`${paint('red', 'error:', stderr)} ${message}`);
  if (mend) printToStderr(...mend.split('\n').map((line) => `  ${line}`));
  for (let cause = error; flags.verbose && cause instanceof Error; cause = cause.cause) {
    printToStderr(cause.stack ?? '');
  }
  return known && error.code === 'usage' ? 2 : 1;
}
