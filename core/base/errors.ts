/** Stable names for what can go wrong. docs/errors.md gives the mend for each. */
export type ErrorCode =
  | 'usage'
  | 'no-package-json'
  | 'invalid-json'
  | 'invalid-package-json'
  | 'invalid-config'
  | 'invalid-lock'
  | 'newer-format'
  | 'too-large'
  | 'no-flow-version'
  | 'flow-unavailable'
  | 'flow-failed'
  | 'not-found'
  | 'out-of-date'
  | 'already-exists'
  | 'unreadable'
  | 'unwritable'
  | 'busy'
  | 'syntax'
  | 'invalid-definition'
  | 'source-unavailable'
  | 'invalid-source'
  | 'integrity'
  | 'command-failed'
  | 'cannot-listen';

/** A failure that the user can mend: `message` says what and where, `mend` what to do next. */
export class LibdefError extends Error {
  readonly code: ErrorCode;
  readonly mend: string | undefined;

  constructor(code: ErrorCode, message: string, details: { mend?: string; cause?: unknown } = {}) {
    super(message, { cause: details.cause });
    this.name = 'LibdefError';
    this.code = code;
    this.mend = details.mend;
  }
}

export function newerFormat(file: string, found: number, known: number): LibdefError {
  const message = `${file} has format ${found}, which is newer than this libdef reads (${known})`;
  return new LibdefError('newer-format', message, { mend: 'Upgrade libdef.' });
}

/** The `ENOENT`-style code of a failed system call. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string'
    ? error.code
    : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
