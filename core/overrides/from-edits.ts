import {
  codeOf,
  commentsOf,
  groupByKey,
  readDeclarations,
  textOf,
  withSeparator,
} from '../syntax/declarations.ts';
import type { Body, Declaration, DeclarationTree } from '../syntax/declarations.ts';
import { normalCodeOf } from '../syntax/fingerprints.ts';
import { asWritten } from './adapt.ts';
import type { Mark } from './changes.ts';
import { childrenOf, Locator } from './locate.ts';

/** The override that turns `original` into `edited`. It is empty if they differ in comments alone. */
export function overrideFromEdits(original: string, edited: string): string {
  const [before, after] = [readDeclarations(original), readDeclarations(edited)];
  return new Difference(before, after).between(before.file.body, after.file.body, '').join('\n\n');
}

class Difference {
  readonly #before: DeclarationTree;
  readonly #after: DeclarationTree;

  constructor(before: DeclarationTree, after: DeclarationTree) {
    this.#before = before;
    this.#after = after;
  }

  between(before: Body, after: Body, indent: string): string[] {
    const [old, next] = [groupByKey(before.children), groupByKey(after.children)];
    return [...new Set([...next.keys(), ...old.keys()])].flatMap((key) =>
      this.#ofKey(old.get(key) ?? [], next.get(key) ?? [], indent),
    );
  }

  #ofKey(old: readonly Declaration[], next: readonly Declaration[], indent: string): string[] {
    const was = old.map((each) => normalCodeOf(this.#before.tokens, each));
    const is = next.map((each) => normalCodeOf(this.#after.tokens, each));
    if (was.join() === is.join()) return [];
    const [[first], [now]] = [old, next];
    if (
      old.length === 1 &&
      next.length === 1 &&
      first?.body &&
      now?.body &&
      this.#haveSameEnds(first.body, now.body)
    )
      return this.#inside(first, first.body, now.body, indent);

    const write = (mark: Mark | undefined, tree: DeclarationTree, each: Declaration): string => {
      const known = new Set(old.flatMap((part) => commentsOf(this.#before.tokens, part)));
      const code = asWritten(textOf(tree.tokens, each)) ?? codeOf(tree.tokens, each);
      const comments = commentsOf(tree.tokens, each).filter(
        (comment) =>
          !known.has(comment) &&
          !code.includes(comment) &&
          !/^\/\* (from|end|as written)\b/.test(comment),
      );
      const isEmptied = mark === 'remove' && each.body;
      const short = isEmptied
        ? codeOf(tree.tokens, each.body?.head ?? each) +
          codeOf(tree.tokens, each.body?.tail ?? each)
        : code;
      return [
        ...comments,
        ...(mark ? [`// @${mark}`] : []),
        each.statement ? short : withSeparator(short),
      ]
        .map((line) => indent + line)
        .join('\n');
    };
    const removed = old.filter((_, index) => !is.includes(was[index] ?? ''));
    const added = next.filter((_, index) => !was.includes(is[index] ?? ''));
    const isLink = /^(import|list|\*) /.test((first ?? now)?.key ?? '');
    if (isLink)
      return [
        ...removed.map((each) => write('remove', this.#before, each)),
        ...added.map((each) => write('add', this.#after, each)),
      ];
    if (first && !now) return [write('remove', this.#before, first)];
    if (!first)
      return next.map((each) => write(next.length === 1 ? 'add' : undefined, this.#after, each));
    if (added.length === 0 && removed.length > 0)
      return removed.map((each) => write('remove-overload', this.#before, each));
    // An added overload comes first, so that form serves only where the user put it there.
    if (removed.length === 0 && added.length === 1 && added[0] === now)
      return [write('add', this.#after, added[0] ?? first)];
    return next.map((each) => write(each === now ? 'replace' : undefined, this.#after, each));
  }

  #haveSameEnds(before: Body, after: Body): boolean {
    return (['head', 'tail'] as const).every(
      (end) =>
        normalCodeOf(this.#before.tokens, before[end]) ===
        normalCodeOf(this.#after.tokens, after[end]),
    );
  }

  #inside(declaration: Declaration, before: Body, after: Body, indent: string): string[] {
    const { keyword = '', name } = declaration.statement ?? {};
    if (keyword === 'namespace')
      return [
        `${indent}// @replace\n${indent}${codeOf(this.#after.tokens, { ...after.head, to: after.tail.to })}`,
      ];
    // The web environments keep some members of a class in a mixin, which Flow's own DOM does not have.
    const publicName = name?.replace(/\$Members$/, '');
    const lines = this.between(before, after, `${indent}  `);
    const head =
      keyword === 'module'
        ? `declare module '${this.#publicNameOf(declaration)}' {`
        : /^(class|interface|type)$/.test(keyword)
          ? `declare ${keyword === 'class' ? keyword : 'interface'} ${publicName} {`
          : `${codeOf(this.#before.tokens, before.head).replace(/(Readonly<|\$ReadOnly<|interface )?\{\|?$/, '{')}`;
    return lines.length > 0 ? [[indent + head, ...lines, `${indent}}`].join('\n')] : [];
  }

  /** A conversion's inner module goes by the name of the package, through which its declarations are found. */
  #publicNameOf(module: Declaration): string | undefined {
    const locator = new Locator(this.#before);
    const outer = childrenOf(this.#before.file).find(
      (each) => each !== module && locator.homeOf(each) === module,
    );
    return (outer ?? module).statement?.name;
  }
}
