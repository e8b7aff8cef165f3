import { setTimeout as pause } from 'node:timers/promises';
import { LibdefError } from '../base/errors.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Flow } from '../flow/binary.ts';
import { checkFiles } from '../flow/check.ts';
import type { FlowError, NoAnswer, Place } from '../flow/run.ts';
import { isConversion } from './find-declaration.ts';
import type { LinkedLibdef } from './groups.ts';

/** An error, with the places in one libdef that it is about. */
export interface FileError {
  error: FlowError;
  place: Place;
  /** The other places in that file that the error refers to. */
  mentions: Place[];
}

export type FlowRun =
  | NoAnswer
  | {
      answered: true;
      errors: Map<LinkedLibdef, FileError[]>;
      /** Errors in Flow's own library that refer to none of the files. */
      libraryErrors: FlowError[];
      /** Of processor time. */
      seconds: number;
    };

export interface FlowSettings {
  /** The `.flowconfig` of the scratch folder in which libdefs are checked. */
  flowconfig?: string;
  /** How much processor time one run may take before it counts as a hang. */
  timeoutMs?: number;
  /** Flow is to give up on a slow file and name it. It goes by the clock, so that is only a hint. */
  namesSlowFiles?: boolean;
}

const BASE_TIMEOUT_MS = 60_000;
const CONVERSION_TIMEOUT_MS = 15_000;
const SLOW_SECONDS = 8;
const CHARACTERS_PER_SECOND = 50_000;
/** A second worker checks the environments while the first checks the largest libdef. */
const WORKERS = 2;
/** No mend of these is better than the lint. */
const STYLE_LINTS = new Set(['unsafe-getters-setters', 'ambiguous-object-type']);
const MAX_KILLS = 3;
const PAUSE_MS = 500;

/** Such a file keeps its path, since an option may be about one folder. */
const isInstalledPath = (file: string): boolean =>
  /^(npm|environments)\/(@[\w.-]+\/)?\w[\w.-]*\.js$/.test(file);

function withOption(flowconfig: string, option: string): string {
  const lines = flowconfig.split('\n');
  const heading = lines.findIndex((line) => line.trim() === '[options]');
  const all =
    heading < 0 ? [...lines, '[options]', option] : lines.toSpliced(heading + 1, 0, option);
  return all.join('\n');
}

/** One Flow run on these files alone. A Flow that is killed says nothing of them, so it runs again. */
export async function runFlowOn(
  flow: Flow,
  files: ReadonlyMap<LinkedLibdef, string>,
  { flowconfig = '', timeoutMs, namesSlowFiles }: FlowSettings,
): Promise<FlowRun> {
  const byName = new Map(
    [...files.keys()].map((file, index) => [
      `flow-typed/${isInstalledPath(file.path) ? file.path : `${index}.js`}`,
      file,
    ]),
  );
  const texts = [...byName].map(([name, file]) => [name, files.get(file) ?? ''] as const);
  const byExercise = new Map(
    [...files.keys()].flatMap((file, index) => (file.exercise ? [[`uses/${index}.js`, file]] : [])),
  );
  const exercises = [...byExercise].map(([name, { exercise = '' }]) => [name, exercise] as const);
  const size = texts.reduce((sum, [, text]) => sum + text.length, 0);
  // A conversion's hang costs only one declaration, so it need not be waited for as long.
  const isQuick =
    !dialectOf(flow.version).has('built-in-dom') &&
    [...files.keys()].some(({ summary }) => isConversion(summary));
  const baseMs = isQuick ? CONVERSION_TIMEOUT_MS : BASE_TIMEOUT_MS;
  const addsLimit = isQuick && namesSlowFiles && !flowconfig.includes('merge_timeout');
  for (let attempt = 1; attempt <= MAX_KILLS; attempt++) {
    const result = await checkFiles(flow, Object.fromEntries([...texts, ...exercises]), {
      flowconfig: addsLimit ? withOption(flowconfig, `merge_timeout=${SLOW_SECONDS}`) : flowconfig,
      workers: WORKERS,
      countsProcessorTime: true,
      timeoutMs: timeoutMs ?? baseMs + Math.floor(size / CHARACTERS_PER_SECOND) * 1000,
    });
    if (result.answered) return { ...result, ...sortErrors(result.errors, byName, byExercise) };
    if (result.cause !== 'killed') return result;
    if (attempt < MAX_KILLS) await pause(attempt * PAUSE_MS);
  }
  throw unclearFailure(flow, `it was killed ${MAX_KILLS} times, perhaps because memory is short`);
}

export const isTimeout = ({ error }: Pick<FileError, 'error'>): boolean =>
  / job timed out /.test(error.message);

export function unclearFailure(flow: Flow, detail: string): LibdefError {
  return new LibdefError(
    'flow-failed',
    `Flow ${flow.version} could not check the libdefs: ${detail}`,
    {
      mend: 'Nothing was changed. Run the command again when the machine has more to spare.',
    },
  );
}

function sortErrors(
  all: readonly FlowError[],
  byName: ReadonlyMap<string, LinkedLibdef>,
  byExercise: ReadonlyMap<string, LinkedLibdef>,
) {
  const errors = new Map<LinkedLibdef, FileError[]>();
  const libraryErrors: FlowError[] = [];
  const add = (libdef: LinkedLibdef, found: FileError): void => {
    if (!errors.get(libdef)?.push(found)) errors.set(libdef, [found]);
  };
  for (const error of all) {
    // An exercise calls with made-up arguments, so all that it can show is a hang.
    const exercised = byExercise.get(error.file);
    if (exercised && isTimeout({ error })) add(exercised, { error, place: error, mentions: [] });
    if (exercised || error.references.some(({ file }) => byExercise.has(file))) continue;
    if (STYLE_LINTS.has(error.code)) continue;
    const [place, ...others] = [error, ...error.references].filter(({ file }) => byName.has(file));
    const libdef = place && byName.get(place.file);
    if (!libdef) {
      libraryErrors.push(error);
      continue;
    }
    const mentions = others.filter(({ file }) => file === place.file);
    // Two of the project's files declare one name. Which should go is for the user to say.
    if (error.code === 'libdef-override' && mentions.length < others.length) continue;
    add(libdef, { error, place, mentions });
  }
  for (const list of errors.values()) list.sort((a, b) => a.place.start - b.place.start);
  return { errors, libraryErrors };
}
