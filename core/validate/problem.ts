import { LibdefError } from '../base/errors.ts';
import { labelOf, type DefinitionId } from '../catalog/definition.ts';
import { MarkerError } from '../catalog/markers.ts';
import { sourceLineOf } from '../catalog/shared-source.ts';

/** Something wrong with a definition, at a line of a file that its author wrote. */
export interface Problem {
  /** A layout rule's name, a Flow error code, or the kind of a failed check. */
  code: string;
  file: string;
  line?: number;
  message: string;
  mend?: string;
  /** Where several majors share the file: those that have the problem, as in `uuid_v9.x.x`. */
  definitions?: string[];
}

/** A failure to read or parse `file` as a problem; any other error is thrown again. */
export function problemFrom(error: unknown, file: string): Problem {
  if (!(error instanceof LibdefError)) throw error;
  const { code, message, mend } = error;
  if (error instanceof MarkerError)
    return { code: 'marker', file: error.file, line: error.line, message: error.reason, mend };
  const line = 'line' in error && typeof error.line === 'number' ? error.line : undefined;
  return { code, file, line, message, mend };
}

/** Moves a problem from a line of one major's text to the line of the shared source that it came from. */
export function locateInSource(
  problem: Problem,
  definition: DefinitionId & { isShared?: boolean },
): Problem {
  const { code, file, line, message } = problem;
  if (!definition.isShared || code === 'marker') return problem;
  const definitions = [labelOf(definition)];
  // JSON files are read with their lines in place.
  if (line === undefined || file.endsWith('.json')) return { ...problem, definitions };
  const sourceLine = sourceLineOf(definition, file, line);
  return {
    ...problem,
    line: sourceLine,
    message: message.replace(`line ${line}, column`, `line ${sourceLine}, column`),
    definitions,
  };
}

/** One mistake in a shared source is found once for each major, and is reported once. */
export function mergeAcrossMajors(problems: readonly Problem[]): Problem[] {
  const merged = new Map<string, Problem>();
  for (const problem of problems) {
    const key = JSON.stringify([problem.file, problem.line, problem.code, problem.message]);
    merged.set(key, { ...problem, definitions: definitionsOfBoth(merged.get(key), problem) });
  }
  return [...merged.values()];
}

export function definitionsOfBoth(a: Problem | undefined, b: Problem): string[] | undefined {
  const labels = new Set([...(a?.definitions ?? []), ...(b.definitions ?? [])]);
  return labels.size > 0 ? [...labels] : undefined;
}
