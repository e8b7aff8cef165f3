import { LibdefError } from '../base/errors.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Flow } from '../flow/binary.ts';
import type { FlowError, NoAnswer } from '../flow/run.ts';
import { ParseError } from '../syntax/parse.ts';
import { skeletonOf } from './built-ins.ts';
import { shortestFailingList } from './find-cause.ts';
import { findDeclaration, isConversion } from './find-declaration.ts';
import { isTimeout, runFlowOn, unclearFailure } from './flow-run.ts';
import type { FileError, FlowRun, FlowSettings } from './flow-run.ts';
import { mayRedeclareTheDom, splitIntoRuns, type LinkedLibdef } from './groups.ts';
import { MendedText } from './mended-text.ts';
import { mendsFor } from './mends.ts';
import { disableComment } from './splices.ts';
import { trimEnvironments } from './trim-environments.ts';
import { twinsOf } from './twins.ts';
import type { Verdict } from './verdict.ts';

const MAX_REVISIONS = 40;
/** How often Flow may fail in a way that does not repeat. */
const MAX_PASSING_FAILURES = 3;
/** How many declarations of one conversion are searched for before the package gets a stub. */
const MAX_SEARCHES = 2;
/** What the search for such a declaration allows for the conversion itself. */
const SPARE_SECONDS = 3;
const MISMATCH = /^(incompatible-|not-an-object)/;
const OVERRIDE = 'libdef-override';

type Files = readonly LinkedLibdef[];
type Texts = ReadonlyMap<LinkedLibdef, string>;

/** Something wrong with a run for which Flow names no place in a libdef. */
interface Fault {
  reason: string;
  shows(run: FlowRun): boolean;
}

const HANG: Fault = {
  reason: 'Flow gives no answer over this type',
  shows: (run) => !run.answered,
};

/** Runs Flow and mends what it reports, until it has no error in any target that is left. */
export class RepairLoop {
  readonly #flow: Flow;
  readonly #settings: FlowSettings;
  readonly #texts = new Map<LinkedLibdef, MendedText>();
  /** The files that are left out of further runs, and why. */
  readonly #failed = new Map<LinkedLibdef, string>();
  readonly #stalling = new Set<LinkedLibdef>();
  /** The state of a target's group when Flow last had no error in it. */
  readonly #passed = new Map<LinkedLibdef, string>();
  readonly #searches = new Map<LinkedLibdef, number>();
  #passingFailures = 0;
  /** False once Flow has called a file slow in which no hang was found. */
  #trustsClock = true;

  constructor(flow: Flow, known: ReadonlyMap<LinkedLibdef, Verdict>, settings: FlowSettings) {
    this.#flow = flow;
    this.#settings = settings;
    for (const [file, verdict] of known) {
      if (verdict.ok) this.#texts.set(file, new MendedText(verdict.text));
      else this.#failed.set(file, verdict.reason);
    }
  }

  async repair(targets: Files): Promise<void> {
    if (dialectOf(this.#flow.version).has('built-in-dom')) await this.#dropBuiltIns(targets);
    for (;;) {
      const open = targets.filter(
        (file) => !this.#failed.has(file) && this.#passed.get(file) !== this.#stateOf(file),
      );
      // A likely crash is cheapest to trace alone. Splitting anew after each run lets a second look
      // at one file share the run of another's first.
      const risky = open.filter(({ summary }) => summary.isCircular);
      const [next] = splitIntoRuns(risky.length > 0 ? risky.slice(0, 1) : open);
      if (!next) return;
      await this.#checkAndMend(next);
    }
  }

  verdictOn(file: LinkedLibdef): Verdict {
    const reason = this.#failed.get(file);
    if (reason !== undefined) return { ok: false, reason };
    const { text, losses } = this.#textOf(file);
    return { ok: true, text, losses };
  }

  /** A Flow that waited without using the processor may yet have waited for something else. */
  mayBeCached({ group }: LinkedLibdef): boolean {
    return !group.some((file) => this.#stalling.has(file));
  }

  #textOf(file: LinkedLibdef): MendedText {
    let text = this.#texts.get(file);
    if (!text) this.#texts.set(file, (text = new MendedText(file.text)));
    return text;
  }

  #stateOf({ group }: LinkedLibdef): string {
    return group.map((file) => this.#failed.has(file) || this.#textOf(file).revision).join();
  }

  readonly #filesOf = (targets: Files): LinkedLibdef[] =>
    [...new Set(targets.flatMap(({ group }) => group))].filter((file) => !this.#failed.has(file));

  #textsOf(files: Files): Texts {
    return new Map(files.map((file) => [file, this.#textOf(file).text]));
  }

  #run(texts: Texts, namesSlowFiles = false): Promise<FlowRun> {
    return runFlowOn(this.#flow, texts, { ...this.#settings, namesSlowFiles });
  }

  /** Only used-up processor time is certain to repeat. Any other failure gets a second try. */
  async #runOrRetry(texts: Texts, namesSlowFiles = false): Promise<FlowRun> {
    const first = await this.#run(texts, namesSlowFiles);
    return first.answered || first.cause === 'busy' ? first : this.#run(texts);
  }

  async #dropBuiltIns(targets: Files): Promise<void> {
    const suspects = this.#filesOf(targets).filter(({ summary }) => mayRedeclareTheDom(summary));
    for (const batch of splitIntoRuns(suspects.map((file) => ({ ...file, group: [file] })))) {
      const files = batch.flatMap(({ group }) => group).filter((file) => this.#isParsable(file));
      const skeletons = new Map(files.map((file) => [file, skeletonOf(this.#textOf(file).tree)]));
      const run = await this.#runOrRetry(
        new Map([...skeletons].map(([file, { text }]) => [file, text])),
      );
      if (!run.answered) throw unclearFailure(this.#flow, run.detail);
      for (const [file, errors] of run.errors) {
        const text = this.#textOf(file);
        for (const { error, place } of errors) {
          const statement = skeletons.get(file)?.statements[place.line - 1];
          if (error.code !== OVERRIDE || !statement) continue;
          text.choose(mendsFor(error, statement, [], text.tree), reasonOf(error));
        }
        text.commit();
      }
    }
  }

  async #checkAndMend(targets: Files): Promise<void> {
    const files = this.#filesOf(targets);
    const texts = trimEnvironments(this.#textsOf(files), targets);
    const run = await this.#runOrRetry(texts, this.#trustsClock);
    if (!run.answered) return this.#traceNoAnswer(targets, run);
    const slow = files.filter((file) => run.errors.get(file)?.some(isTimeout));
    if (slow.length > 0 && this.#trustsClock) return this.#traceSlowFiles(slow);

    const states = targets.map((file) => this.#stateOf(file));
    const errorsIn = (file: LinkedLibdef, code?: string): FileError[] =>
      (run.errors.get(file) ?? []).filter(({ error }) => !code || error.code === code);

    // A parse error can hide any other, and the parser's later complaints follow from its first.
    const unparsed = files.filter((file) => errorsIn(file, 'syntax').length > 0);
    for (const file of unparsed) this.#mend(file, errorsIn(file, 'syntax').slice(0, 1));
    if (unparsed.length > 0) return;

    // A name declared over Flow's own causes errors wherever it is used, which go when it goes.
    const overriding = new Set(files.filter((file) => errorsIn(file, OVERRIDE).length > 0));
    for (const file of overriding) this.#mend(file, errorsIn(file, OVERRIDE));

    // A file waits until those that it uses are mended, as they are when it is repaired after them.
    const waitsFor = (file: LinkedLibdef, used: LinkedLibdef): boolean =>
      targets.includes(used) &&
      errorsIn(used).length > 0 &&
      !used.group.includes(file) &&
      used.group.length < file.group.length;
    const clean: LinkedLibdef[] = [];
    for (const [index, file] of targets.entries()) {
      if (file.group.some((used) => overriding.has(used))) continue;
      if (errorsIn(file).length === 0) {
        clean.push(file);
        this.#passed.set(file, states[index] ?? '');
      } else if (!file.group.some((used) => waitsFor(file, used))) this.#mend(file, errorsIn(file));
    }
    const [libraryError] = run.libraryErrors;
    if (libraryError && overriding.size === 0) await this.#traceLibraryError(clean, libraryError);
  }

  #isParsable(file: LinkedLibdef): boolean {
    try {
      return this.#textOf(file).tree !== undefined;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.#failed.set(file, `cannot be parsed: ${error.message}`);
      return false;
    }
  }

  #mend(file: LinkedLibdef, errors: readonly FileError[]): void {
    if (!this.#isParsable(file)) return;
    const text = this.#textOf(file);
    for (const { error, place, mentions } of errors) {
      const [node, reason] = [text.nodeAt(place), reasonOf(error)];
      const mentioned = mentions.map((mention) => text.nodeAt(mention));
      const comment = text.commentAt(place);
      const mends = comment
        ? [disableComment(comment)]
        : mendsFor(error, node, mentioned, text.tree);
      if (text.revision >= MAX_REVISIONS || !text.choose(mends, reason)) {
        this.#failed.set(file, `cannot be mended: line ${place.line}: ${reason}`);
        return;
      }
      if (!MISMATCH.test(error.code)) continue;
      for (const twin of twinsOf(node, text.wasMendedFor(reason), text.tree))
        if (!text.isMended(twin)) text.choose(mendsFor(error, twin, [], text.tree), reason);
    }
    text.commit();
  }

  /** A file is blamed only if Flow answers without it, and after that fails with it once more. */
  async #traceNoAnswer(targets: Files, first: NoAnswer): Promise<void> {
    const fails = async (files: Files): Promise<boolean> =>
      !(await this.#run(this.#textsOf(files))).answered;
    const files = await shortestFailingList(targets, this.#filesOf, fails);
    const cause = files.at(-1);
    const again = cause && first.cause === 'busy' ? first : await this.#run(this.#textsOf(files));
    if (again.answered) {
      if (++this.#passingFailures < MAX_PASSING_FAILURES) return;
      throw unclearFailure(this.#flow, `it fails now and then (${first.detail})`);
    }
    if (!cause) {
      const message = `Flow ${this.#flow.version} fails even on an empty project: ${again.detail}`;
      throw new LibdefError('flow-failed', message, {
        mend: `Check that ${this.#flow.binary} runs.`,
      });
    }
    if (again.cause === 'idle') this.#stalling.add(cause);
    if (again.cause === 'busy' && (await this.#widenCause(cause, files, HANG))) return;
    this.#failed.set(
      cause,
      `${again.reason === 'hang' ? 'hangs' : 'crashes'} Flow: ${again.detail}`,
    );
  }

  async #traceSlowFiles(slow: Files): Promise<void> {
    let isFound = false;
    for (const file of slow.filter(({ isTarget }) => isTarget))
      isFound = (await this.#widenCause(file, this.#filesOf([file]), HANG)) || isFound;
    this.#trustsClock = isFound;
  }

  /** Makes `any` the one declaration of a conversion that causes a fault. False where none is found. */
  async #widenCause(cause: LinkedLibdef, files: Files, fault: Fault): Promise<boolean> {
    const count = (this.#searches.get(cause) ?? 0) + 1;
    if (!cause.isTarget || !isConversion(cause.summary) || count > MAX_SEARCHES) return false;
    if (!this.#isParsable(cause)) return false;
    const text = this.#textOf(cause);
    const around = trimEnvironments(this.#textsOf(files), [cause]);
    let baseline: number | undefined;
    const mend = await findDeclaration(text, async (trial) => {
      // The first run has all of the file `any`, and shows what the rest costs.
      const timeoutMs =
        this.#settings.timeoutMs ?? (baseline && Math.ceil(baseline * 2 + SPARE_SECONDS) * 1000);
      const texts = new Map([...around, [cause, trial]]);
      const run = await runFlowOn(this.#flow, texts, { ...this.#settings, timeoutMs });
      if (run.answered) baseline ??= run.seconds;
      return fault.shows(run);
    });
    if (!mend || !text.choose([mend], fault.reason)) return false;
    text.commit();
    this.#searches.set(cause, count);
    return true;
  }

  /** Finds the target that causes an error in Flow's own library without being named by it. */
  async #traceLibraryError(clean: Files, error: FlowError): Promise<void> {
    const fault: Fault = {
      reason: `breaks Flow's own library: ${reasonOf(error)}`,
      shows: (run) => run.answered && run.libraryErrors.length > 0,
    };
    const causes = async (files: Files): Promise<boolean> =>
      fault.shows(await this.#runOrRetry(this.#textsOf(files)));
    if (clean.length === 0 || !(await causes(this.#filesOf(clean)))) return;
    const files = await shortestFailingList(clean, this.#filesOf, causes);
    const cause = files.at(-1);
    if (!cause?.isTarget) return;
    if (!(await this.#widenCause(cause, files, fault))) this.#failed.set(cause, fault.reason);
    for (const file of clean) this.#passed.delete(file);
  }
}

/** Flow's message on one line, without its marks for references. */
function reasonOf({ message }: FlowError): string {
  return message
    .replace(/ \[\d+\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
