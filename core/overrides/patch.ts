import { codeRangeOf, readDeclarations } from '../syntax/declarations.ts';
import type { Declaration, DeclarationTree } from '../syntax/declarations.ts';
import { Locator } from './locate.ts';
import { regionOf } from './regions.ts';

/** What a splice comes from, as `FILE:LINE`. */
interface Source {
  place: string;
}

/** Collects changes to a libdef's text. They all refer to the text as it was at the last `commit`. */
export class Patch {
  tree: DeclarationTree;
  locator: Locator;
  readonly #isReversible: boolean;
  #splices: { start: number; end: number; text: string }[] = [];

  /** See `regionOf` for `isReversible`. */
  constructor(text: string, isReversible: boolean) {
    this.#isReversible = isReversible;
    this.locator = new Locator((this.tree = readDeclarations(text)));
  }

  get text(): string {
    return this.tree.tokens.source;
  }

  replace(source: Source, group: readonly Declaration[], code: string): true {
    for (const each of group)
      this.splice(source, codeRangeOf(this.tree.tokens, each), each === group[0] ? code : '');
    return true;
  }

  /** At the start of a body, where it needs no separator from what is there. A global goes last. */
  insert(source: Source, parent: Declaration, code: string): true {
    if (parent === this.tree.file)
      return this.splice(source, [this.text.length, this.text.length], `\n${code}`);
    const [, at] = codeRangeOf(this.tree.tokens, parent.body?.head ?? parent);
    const line = this.text.slice(this.text.lastIndexOf('\n', at - 1) + 1, at);
    return this.splice(source, [at, at], `\n${/^[ \t]*/.exec(line)?.[0]}  ${code}`);
  }

  /** Flow takes the first overload that fits, so a new one comes first. */
  prepend(source: Source, [first]: readonly Declaration[], code: string): true {
    const [at] = first ? codeRangeOf(this.tree.tokens, first) : [0];
    return this.splice(source, [at, at], code);
  }

  append(source: Source, last: Declaration | undefined, parent: Declaration, code: string): true {
    if (!last) return this.insert(source, parent, code);
    const [, at] = codeRangeOf(this.tree.tokens, last);
    // After the comment that ends an earlier change, if there is one.
    const end = at + (/^ \/\* end(?: \([^]*?)? \*\//.exec(this.text.slice(at))?.[0].length ?? 0);
    return this.splice(source, [end, end], code);
  }

  splice({ place }: Source, [start, end]: readonly [number, number], code: string): true {
    const original = this.#isReversible ? this.text.slice(start, end) : undefined;
    this.#splices.push({ start, end, text: regionOf(place, code, original) });
    return true;
  }

  commit(): void {
    if (this.#splices.length === 0) return;
    let [text, done] = ['', 0];
    for (const splice of this.#splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      if (splice.start < done) continue;
      text += this.text.slice(done, splice.start) + splice.text;
      done = splice.end;
    }
    this.#splices = [];
    this.locator = new Locator((this.tree = readDeclarations(text + this.text.slice(done))));
  }
}
