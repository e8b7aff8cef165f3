import type { Comment, Located, Node, Range } from '../syntax/ast.ts';
import { childrenOf, parse, type Tree } from '../syntax/parse.ts';
import type { Loss } from './verdict.ts';

export interface Splice {
  range: Range;
  text: string;
}

/** One way to silence an error. No splice adds or removes a line. */
export interface Mend {
  /** Of each kind, one is tried on a node. A `respell` loses nothing. */
  kind: string;
  /** What is given up. */
  node: Located;
  splices: Splice[];
}

interface ChosenMend extends Mend {
  reason: string;
  revision: number;
}

/**
 * A libdef under repair. Mends always refer to the text as it came, so a wider mend replaces the
 * narrower ones inside it, and its comment holds the true original.
 */
export class MendedText {
  text: string;
  /** Grows with each change of `text`. */
  revision = 0;
  readonly #original: string;
  readonly #chosen = new Map<string, ChosenMend>();
  #tree: Tree | undefined;
  /** Where each splice stands in `text`, in order. */
  #positions: { start: number; end: number; splice: Splice; node: Located }[] = [];

  constructor(text: string) {
    this.#original = this.text = text;
  }

  get tree(): Tree {
    return (this.#tree ??= parse(this.#original));
  }

  /** The innermost node of the original that covers this part of `text`. */
  nodeAt(place: { start: number; end: number }): Node {
    const start = this.#rangeInOriginal(place.start)[0];
    const end = this.#rangeInOriginal(Math.max(place.start, place.end - 1))[1];
    const descend = (node: Node): Node => {
      const child = childrenOf(node).find(({ range }) => range[0] <= start && end <= range[1]);
      return child ? descend(child) : node;
    };
    return descend(this.tree.program);
  }

  /** The comment of the original that holds this part of `text`, if it is a lint setting or a suppression. */
  commentAt(place: { start: number }): Comment | undefined {
    const [start] = this.#rangeInOriginal(place.start);
    return this.tree.program.comments.find(
      ({ range, value }) =>
        range[0] <= start && start < range[1] && /^[\s*]*(flowlint|\$Flow)/.test(value),
    );
  }

  #rangeInOriginal(index: number): Range {
    const last = this.#positions.findLast(({ start }) => start <= index);
    if (last && index < last.end) return last.node.range;
    const origin = last ? last.splice.range[1] + index - last.end : index;
    return [origin, origin + 1];
  }

  /** Takes the first mend that Flow has not yet seen fail. False where none is left. */
  choose(mends: Iterable<Mend>, reason: string): boolean {
    for (const mend of mends) {
      const key = `${mend.kind} ${mend.node.range.join()}`;
      const chosen = this.#chosen.get(key);
      if (!chosen) this.#chosen.set(key, { ...mend, reason, revision: this.revision });
      if (!chosen || chosen.revision === this.revision) return true;
    }
    return false;
  }

  /** Whether Flow gave this reason in an earlier run too. */
  wasMendedFor(reason: string): boolean {
    return [...this.#chosen.values()].some(
      (mend) => mend.reason === reason && mend.revision < this.revision,
    );
  }

  /** Whether a mend gives up this node, or one around it. */
  isMended({ range: [start, end] }: Located): boolean {
    return [...this.#chosen.values()].some(
      ({ node: { range } }) => range[0] <= start && end <= range[1],
    );
  }

  /** What `text` would be with these mends too. */
  with(mends: readonly Mend[]): string {
    const trial = new MendedText(this.#original);
    for (const mend of [...this.#chosen.values(), ...mends]) trial.choose([mend], '');
    trial.commit();
    return trial.text;
  }

  /** Brings the chosen mends into `text`. */
  commit(): void {
    if (![...this.#chosen.values()].some(({ revision }) => revision === this.revision)) return;
    this.revision++;
    const splices = this.#mendsInEffect()
      .flatMap(({ node, splices }) => splices.map((splice) => ({ splice, node })))
      .sort(({ splice: a }, { splice: b }) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
    let text = '';
    let done = 0;
    this.#positions = [];
    for (const { splice, node } of splices) {
      if (splice.range[0] < done) continue;
      text += this.#original.slice(done, splice.range[0]);
      this.#positions.push({
        start: text.length,
        end: text.length + splice.text.length,
        splice,
        node,
      });
      text += splice.text;
      done = splice.range[1];
    }
    this.text = text + this.#original.slice(done);
  }

  /** The mends that no wider or later one has replaced, in the order of the text. */
  #mendsInEffect(): ChosenMend[] {
    const widestFirst = [...this.#chosen.values()]
      .reverse()
      .sort((a, b) => a.node.range[0] - b.node.range[0] || b.node.range[1] - a.node.range[1]);
    const covered = new Uint8Array(this.#original.length);
    return widestFirst.filter(({ node, splices }) => {
      if (!covered.subarray(...node.range).includes(0)) return false;
      for (const { range } of splices) covered.fill(1, ...range);
      return true;
    });
  }

  get losses(): Loss[] {
    return this.#mendsInEffect()
      .filter(({ kind }) => kind !== 'respell')
      .map(({ node, reason }) => ({
        line: node.loc.start.line,
        original: this.#original.slice(...node.range),
        reason,
      }));
  }
}
