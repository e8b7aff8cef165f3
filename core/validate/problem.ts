import { LibdefError } from '../base/errors.ts';

/** Something wrong with a definition, at a line of a file that its author wrote. */
export interface Problem {
  /** A layout rule's name, a Flow error code, or the kind of a failed check. */
  code: string;
  file: string;
  line?: number;
  message: string;
  mend?: string;
}

/** A failure to read or parse `file` as a problem; any other error is thrown again. */
export function problemFrom(error: unknown, file: string): Problem {
  if (!(error instanceof LibdefError)) throw error;
  const line = 'line' in error && typeof error.line === 'number' ? error.line : undefined;
  return { code: error.code, file, line, message: error.message, mend: error.mend };
}
