import {
  codeRangeOf,
  commentsOf,
  groupByKey,
  readDeclarations,
  textOf,
} from '../syntax/declarations.ts';
import type { Body, Declaration, Part } from '../syntax/declarations.ts';
import { addHashes, hashOfCode, hashOfKey, hashOfPart } from '../syntax/fingerprints.ts';
import type { Tokens } from '../syntax/tokens.ts';

export interface MergeSetting {
  /** The hashes of the text that the user started from. */
  base: Set<string>;
  /** The top-level keys that the user has left as they were. `base` needs no hashes of those. */
  untouched?: ReadonlySet<string>;
  /** Whose version stands where both sides changed a part. With none, that is a conflict. */
  winner?: 'user' | 'user, unless it is gone';
  /** Brings a part that the user wrote into the new text's dialect. Undefined where it cannot. */
  adapt(text: string, kind: PartKind): string | undefined;
}

/** A statement of the file or of a module, a member, or the start of a statement up to its brace. */
export type PartKind = 'global' | 'statement' | 'member' | 'head';

export type Merged =
  | { ok: true; text: string; edits: 'none' | 'comments' | 'code' }
  /** `conflicts` are paths such as `module 'a'/Client/send`. */
  | { ok: false; conflicts: string[] };

/** For a base whose text is known. Hashing all of a large one would take most of a merge's time. */
export function baseOfEdits(
  original: string,
  edited: string,
): Pick<MergeSetting, 'base' | 'untouched'> {
  const [before, after] = [readDeclarations(original), readDeclarations(edited)];
  const now = groupByKey(after.file.body.children);
  const [base, untouched] = [new Set<string>(), new Set<string>()];
  for (const [key, group] of groupByKey(before.file.body.children)) {
    const was = group.map((each) => textOf(before.tokens, each));
    if (
      was.join('\0') ===
      now
        .get(key)
        ?.map((each) => textOf(after.tokens, each))
        .join('\0')
    )
      untouched.add(key);
    else for (const each of group) addHashes(base, before.tokens, each, `/${key}`, 'all');
  }
  const ends = { ...before.file, to: 0, end: 0, body: { ...before.file.body, children: [] } };
  addHashes(base, before.tokens, ends, '', 'all');
  return { base, untouched };
}

/** Carries the user's edits over to a new text, declaration by declaration. */
export function mergeDeclarations(edited: string, next: string, setting: MergeSetting): Merged {
  const [ours, theirs] = [readDeclarations(edited), readDeclarations(next)];
  const merge = new Merge(ours.tokens, theirs.tokens, setting);
  const text = merge.bodies(ours.file.body, theirs.file.body, '');
  return merge.conflicts.length > 0
    ? { ok: false, conflicts: merge.conflicts }
    : { ok: true, text, edits: merge.edits };
}

class Merge {
  readonly conflicts: string[] = [];
  edits: 'none' | 'comments' | 'code' = 'none';
  readonly #ours: Tokens;
  readonly #theirs: Tokens;
  readonly #setting: MergeSetting;

  constructor(ours: Tokens, theirs: Tokens, setting: MergeSetting) {
    this.#ours = ours;
    this.#theirs = theirs;
    this.#setting = setting;
  }

  bodies(ours: Body, theirs: Body, path: string): string {
    const kind = ours.kind === 'members' ? 'member' : path === '' ? 'global' : 'statement';
    const [mine, next] = [groupByKey(ours.children), groupByKey(theirs.children)];
    const merged = new Map<string, string[] | undefined>();
    const untouched = path === '' ? this.#setting.untouched : undefined;
    for (const key of new Set([...mine.keys(), ...next.keys()]))
      if (!untouched?.has(key))
        merged.set(
          key,
          this.#group(mine.get(key) ?? [], next.get(key) ?? [], `${path}/${key}`, kind),
        );

    // What only the user has goes after the part that it followed.
    const added = new Map<string | undefined, string[]>();
    let anchor: string | undefined;
    for (const key of mine.keys()) {
      if (next.has(key)) anchor = key;
      else added.set(anchor, [...(added.get(anchor) ?? []), ...(merged.get(key) ?? [])]);
    }
    const texts = [...(added.get(undefined) ?? [])];
    for (const child of theirs.children) {
      const [own, isLast] = [merged.get(child.key), next.get(child.key)?.at(-1) === child];
      if (!own)
        texts.push(this.#take(this.#theirs, child, kind === 'member' && added.has(child.key)));
      if (isLast) texts.push(...(own ?? []), ...(added.get(child.key) ?? []));
    }
    const [head, tail] = (['head', 'tail'] as const).map((end) =>
      (
        this.#group([ours[end]], [theirs[end]], path + (end === 'head' ? '{' : '}'), end) ?? [
          textOf(this.#theirs, theirs[end]),
        ]
      ).join(''),
    );
    const parts = [head ?? '', ...texts, tail ?? ''].filter((part) => part !== '');
    // A part must not go on in the line comment that ends the one before it.
    const endsInComment = (part = ''): boolean => part.includes('//', part.lastIndexOf('\n') + 1);
    return parts
      .map((part, index) =>
        endsInComment(parts[index - 1]) && /^[^\n]*\S/.test(part) ? `\n${part}` : part,
      )
      .join('');
  }

  /** The texts for all parts of one key. Undefined where the new text's stand as they are. */
  #group(
    ours: readonly (Part & Partial<Declaration>)[],
    theirs: readonly (Part & Partial<Declaration>)[],
    path: string,
    kind: PartKind | 'tail',
  ): string[] | undefined {
    const { base, winner } = this.#setting;
    const userWins = winner === 'user' || (winner !== undefined && theirs.length > 0);
    const mine = ours.map((part) => hashOfPart(this.#ours, part, path));
    const next = theirs.map((part) => hashOfPart(this.#theirs, part, path));
    if (mine.join() === next.join()) return undefined;
    // One side has changed if it has a part that the base lacks, or lacks one that the base had.
    const hasChanged = (side: string[], other: string[]): boolean =>
      side.some((hash) => !base.has(hash)) ||
      other.some((hash) => base.has(hash) && !side.includes(hash)) ||
      (side.length === 0 && base.has(hashOfKey(path)));
    const isReordered =
      mine.length === next.length && mine.every((hash) => next.includes(hash) && base.has(hash));
    if (!isReordered && !hasChanged(mine, next)) return undefined;
    const isNewTextSame = !hasChanged(next, mine);

    const [[own], [other]] = [ours, theirs];
    const [ownBody, otherBody] = [own?.body, other?.body];
    if (
      ours.length === 1 &&
      theirs.length === 1 &&
      ownBody &&
      ownBody.kind === otherBody?.kind &&
      other?.key !== undefined
    ) {
      if (isNewTextSame) addHashes(base, this.#theirs, { ...other, key: other.key }, path, 'all');
      if (base.has(hashOfKey(path))) return [this.bodies(ownBody, otherBody, path)];
    }

    const code = ours.map((part) => hashOfCode(this.#ours, part, path));
    const isSameCode =
      code.join() === theirs.map((part) => hashOfCode(this.#theirs, part, path)).join();
    const isCommentOnly =
      isSameCode ||
      (ours.length > 0 &&
        code.every((hash) => base.has(hash)) &&
        ours.length >= theirs.length &&
        !isReordered);
    if (isCommentOnly && this.edits === 'none') this.edits = 'comments';
    if (isCommentOnly && !(isSameCode && isNewTextSame))
      return this.#withComments(ours, theirs, kind === 'member');
    if (!isCommentOnly) this.edits = 'code';

    const adapted = ours.map((part) => {
      const text = this.#take(this.#ours, part, kind === 'member');
      return kind === 'tail' || part.from === part.to ? text : this.#setting.adapt(text, kind);
    });
    if ((!isNewTextSame && !userWins) || adapted.includes(undefined))
      this.conflicts.push(path.replace(/^\/|[{}]$/g, ''));
    return adapted.map((text) => text ?? '');
  }

  /** The new parts, after the comments of the user's that they lack. */
  #withComments(ours: readonly Part[], theirs: readonly Part[], isMember: boolean): string[] {
    const known = new Set(theirs.flatMap((part) => commentsOf(this.#theirs, part)));
    const comments = ours
      .flatMap((part) => commentsOf(this.#ours, part))
      .filter((comment) => !known.has(comment));
    const indent = ours[0] ? (/\n([ \t]*)\S/.exec(textOf(this.#ours, ours[0]))?.[1] ?? '') : '';
    return [
      comments.map((comment) => `\n${indent}${comment}`).join(''),
      ...theirs.map((part) => this.#take(this.#theirs, part, isMember)),
    ];
  }

  /** The last member of a body may lack the separator that it needs when another follows it. */
  #take(tokens: Tokens, part: Part, needsSeparator: boolean): string {
    if (!needsSeparator || /^[,;]$/.test(tokens.texts[part.to - 1] ?? ''))
      return textOf(tokens, part);
    const [, end] = codeRangeOf(tokens, part);
    return `${tokens.source.slice(part.start, end)},${tokens.source.slice(end, part.end)}`;
  }
}
