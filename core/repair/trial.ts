import { LibdefError } from '../base/errors.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { Flow } from '../flow/binary.ts';
import type { FlowError } from '../flow/check.ts';
import { mayRedeclareTheDom, skeletonOf } from './built-ins.ts';
import { Draft } from './draft.ts';
import { mendsFor } from './mends.ts';
import { firstCulprit, hear, type Charge, type Hearing } from './hearing.ts';
import { defused } from './splices.ts';
import { intoRuns, type Unit } from './units.ts';
import type { Verdict } from './verdict.ts';

const MAX_REVISIONS = 40;
const OVERRIDE = 'libdef-override';

/** Runs Flow and mends what it reports, until it is silent on every candidate that is left. */
export class Trial {
  readonly #flow: Flow;
  readonly #timeoutMs: number | undefined;
  readonly #drafts = new Map<Unit, Draft>();
  /** The files that Flow no longer sees, and why. */
  readonly #dismissed = new Map<Unit, string>();
  readonly #hung = new Set<Unit>();
  /** The state of a candidate's group when Flow was last silent on it. */
  readonly #cleared = new Map<Unit, string>();

  constructor(flow: Flow, known: ReadonlyMap<Unit, Verdict>, timeoutMs?: number) {
    this.#flow = flow;
    this.#timeoutMs = timeoutMs;
    for (const [unit, verdict] of known) {
      if (verdict.ok) this.#drafts.set(unit, new Draft(verdict.text));
      else this.#dismissed.set(unit, verdict.reason);
    }
  }

  async hold(candidates: readonly Unit[]): Promise<void> {
    if (dialectOf(this.#flow.version).has('built-in-dom')) await this.#dropBuiltIns(candidates);
    for (;;) {
      const open = candidates.filter(
        (unit) => !this.#dismissed.has(unit) && this.#cleared.get(unit) !== this.#stateOf(unit),
      );
      // A likely crash is cheapest to trace alone. Packing anew after each run lets a second look
      // at one file share the run of another's first.
      const risky = open.filter(({ names }) => names.isCircular);
      const [members] = intoRuns(risky.length > 0 ? risky.slice(0, 1) : open);
      if (!members) return;
      await this.#examine(members);
    }
  }

  verdictOn(unit: Unit): Verdict {
    const reason = this.#dismissed.get(unit);
    if (reason !== undefined) return { ok: false, reason };
    const { text, losses } = this.#draftOf(unit);
    return { ok: true, text, losses };
  }

  /** A hang may have been a busy machine. */
  isRepeatable(unit: Unit): boolean {
    return !unit.group.some((file) => this.#hung.has(file));
  }

  #draftOf(unit: Unit): Draft {
    let draft = this.#drafts.get(unit);
    if (!draft) this.#drafts.set(unit, (draft = new Draft(unit.text)));
    return draft;
  }

  #stateOf({ group }: Unit): string {
    return group.map((file) => this.#dismissed.has(file) || this.#draftOf(file).revision).join();
  }

  #filesOf(members: readonly Unit[]): Unit[] {
    const files = new Set(members.flatMap(({ group }) => group));
    return [...files].filter((file) => !this.#dismissed.has(file));
  }

  #hear(
    files: readonly Unit[],
    textOf = (unit: Unit) => this.#draftOf(unit).text,
  ): Promise<Hearing> {
    return hear(this.#flow, files, textOf, this.#timeoutMs);
  }

  async #dropBuiltIns(candidates: readonly Unit[]): Promise<void> {
    const suspects = this.#filesOf(candidates).filter(({ names }) => mayRedeclareTheDom(names));
    for (const run of intoRuns(suspects.map((file) => ({ ...file, group: [file] })))) {
      const files = run.flatMap(({ group }) => group);
      const skeletons = new Map(files.map((file) => [file, skeletonOf(this.#draftOf(file).tree)]));
      const hearing = await this.#hear(files, (file) => skeletons.get(file)?.text ?? '');
      for (const [file, charges] of hearing.answered ? hearing.charges : []) {
        const draft = this.#draftOf(file);
        for (const { error, place } of charges) {
          const statement = skeletons.get(file)?.statements[place.line - 1];
          if (error.code !== OVERRIDE || !statement) continue;
          draft.choose(mendsFor(error, statement, [], draft.tree), reasonOf(error));
        }
        draft.commit();
      }
    }
  }

  async #examine(members: readonly Unit[]): Promise<void> {
    const files = this.#filesOf(members);
    const hearing = await this.#hear(files);
    if (!hearing.answered) return this.#traceSilence(members, hearing.reason, hearing.detail);

    const states = members.map((unit) => this.#stateOf(unit));
    const chargesOn = (unit: Unit, code?: string): Charge[] =>
      (hearing.charges.get(unit) ?? []).filter(({ error }) => !code || error.code === code);

    // A parse error can hide any other, and the parser's later complaints follow from its first.
    const unparsed = files.filter((file) => chargesOn(file, 'syntax').length > 0);
    for (const file of unparsed) this.#mend(file, chargesOn(file, 'syntax').slice(0, 1));
    if (unparsed.length > 0) return;

    // A name declared over Flow's own causes errors wherever it is used, which go when it goes.
    const overriding = new Set(files.filter((file) => chargesOn(file, OVERRIDE).length > 0));
    for (const file of overriding) this.#mend(file, chargesOn(file, OVERRIDE));

    const silent: Unit[] = [];
    for (const [index, unit] of members.entries()) {
      if (unit.group.some((file) => overriding.has(file))) continue;
      const charges = chargesOn(unit);
      if (charges.length > 0) this.#mend(unit, charges);
      else {
        silent.push(unit);
        this.#cleared.set(unit, states[index] ?? '');
      }
    }
    const [stray] = hearing.strays;
    if (stray && overriding.size === 0) await this.#traceStray(silent, stray);
  }

  #mend(unit: Unit, charges: readonly Charge[]): void {
    const draft = this.#draftOf(unit);
    for (const { error, place, mentions } of charges) {
      const mentioned = mentions.map((mention) => draft.nodeAt(mention));
      const comment = draft.commentAt(place);
      const mends = comment
        ? [defused(comment)]
        : mendsFor(error, draft.nodeAt(place), mentioned, draft.tree);
      if (draft.revision >= MAX_REVISIONS || !draft.choose(mends, reasonOf(error))) {
        this.#dismissed.set(unit, `cannot be mended: line ${place.line}: ${reasonOf(error)}`);
        return;
      }
    }
    draft.commit();
  }

  /** Halving the candidates keeps the runs small; only a fault that needs two of them is slow to find. */
  async #trace(
    members: readonly Unit[],
    fails: (files: readonly Unit[]) => Promise<boolean>,
  ): Promise<Unit | undefined> {
    let few = members;
    while (few.length > 1) {
      const half = few.slice(0, few.length >> 1);
      few = (await fails(this.#filesOf(half))) ? half : few.slice(half.length);
    }
    const isAlone = few === members || (await fails(this.#filesOf(few)));
    return firstCulprit(this.#filesOf(isAlone ? few : members), fails);
  }

  async #traceSilence(
    members: readonly Unit[],
    reason: 'crash' | 'hang',
    detail: string,
  ): Promise<void> {
    const culprit = await this.#trace(
      members,
      async (files) => !(await this.#hear(files)).answered,
    );
    if (!culprit) {
      const message = `Flow ${this.#flow.version} fails even on an empty project: ${detail}`;
      throw new LibdefError('flow-failed', message, {
        mend: `Check that ${this.#flow.binary} runs.`,
      });
    }
    if (reason === 'hang') this.#hung.add(culprit);
    this.#dismissed.set(culprit, `${reason === 'hang' ? 'hangs' : 'crashes'} Flow: ${detail}`);
  }

  /** Finds the candidate that causes an error in Flow's own library without being named by it. */
  async #traceStray(silent: readonly Unit[], stray: FlowError): Promise<void> {
    if (silent.length === 0) return;
    const files = this.#filesOf(silent);
    const causes = async (some: readonly Unit[]): Promise<boolean> => {
      const hearing = await this.#hear(some);
      return hearing.answered && hearing.strays.length > 0;
    };
    const culprit = (await causes(files)) ? await this.#trace(silent, causes) : undefined;
    if (!culprit?.isCandidate) return;
    this.#dismissed.set(culprit, `breaks Flow's own library: ${reasonOf(stray)}`);
    for (const unit of silent) this.#cleared.delete(unit);
  }
}

/** Flow's message on one line, without its marks for references. */
function reasonOf({ message }: FlowError): string {
  return message
    .replace(/ \[\d+\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
