import type { Flow } from '../flow/binary.ts';
import { checkFiles, type CheckResult, type FlowError, type Place } from '../flow/check.ts';
import type { Unit } from './units.ts';

/** An error, laid at the door of one file. */
export interface Charge {
  error: FlowError;
  place: Place;
  /** The other places in that file that the error refers to. */
  mentions: Place[];
}

export type Hearing =
  | Extract<CheckResult, { answered: false }>
  | {
      answered: true;
      charges: Map<Unit, Charge[]>;
      /** Errors in Flow's own library that refer to none of the files. */
      strays: FlowError[];
    };

const BASE_TIMEOUT_MS = 60_000;
const CHARACTERS_PER_MS = 50;
/** A second worker checks the environments while the first checks the largest libdef. */
const WORKERS = 2;

/** One Flow run on these files alone. */
export async function hear(
  flow: Flow,
  files: readonly Unit[],
  textOf: (unit: Unit) => string,
  timeoutMs?: number,
): Promise<Hearing> {
  const byName = new Map(files.map((unit, index) => [`flow-typed/${index}.js`, unit]));
  const texts = [...byName].map(([name, unit]) => [name, textOf(unit)] as const);
  const size = texts.reduce((sum, [, text]) => sum + text.length, 0);
  const result = await checkFiles(flow, Object.fromEntries(texts), {
    workers: WORKERS,
    timeoutMs: timeoutMs ?? BASE_TIMEOUT_MS + Math.floor(size / CHARACTERS_PER_MS / 1000) * 1000,
  });
  if (!result.answered) return result;

  const charges = new Map<Unit, Charge[]>();
  const strays: FlowError[] = [];
  for (const error of result.errors) {
    const [place, ...others] = [error, ...error.references].filter(({ file }) => byName.has(file));
    const unit = place && byName.get(place.file);
    if (!unit) {
      strays.push(error);
      continue;
    }
    const mentions = others.filter(({ file }) => file === place.file);
    // Two of the project's files declare one name. Which should go is for the user to say.
    if (error.code === 'libdef-override' && mentions.length < others.length) continue;
    if (!charges.has(unit)) charges.set(unit, []);
    charges.get(unit)?.push({ error, place, mentions });
  }
  for (const list of charges.values()) list.sort((a, b) => a.place.start - b.place.start);
  return { answered: true, charges, strays };
}

/**
 * Given that all of `files` together fail, the one with which the failure begins; undefined where
 * it needs no file at all. Each file must come after those that it uses.
 */
export async function firstCulprit<T>(
  files: readonly T[],
  fails: (some: readonly T[]) => Promise<boolean>,
): Promise<T | undefined> {
  let passing = -1;
  let failing = files.length;
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (await fails(files.slice(0, middle))) failing = middle;
    else passing = middle;
  }
  return files[failing - 1];
}
