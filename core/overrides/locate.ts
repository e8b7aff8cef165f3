import type { Declaration, DeclarationTree } from '../syntax/declarations.ts';
import { sourceOf } from '../syntax/statements.ts';
import { inside, isWord, skip, skipAngles, splitList, type Span } from '../syntax/tokens.ts';

// Finds what a name in an override stands for. A conversion's modules re-export from an inner one,
// and a type is often another's alias, so this follows those.

/** The declarations of one name, with the module or the file that holds them. */
export interface Located {
  scope: Declaration;
  group: Declaration[];
}

/** A class, an interface or an object type. With `isStatic`, it is the class itself and not its instances. */
export interface Container extends Located {
  holder: Declaration;
  isStatic: boolean;
}

const MAX_STEPS = 12;

export const childrenOf = (scope: Declaration): Declaration[] => scope.body?.children ?? [];

export class Locator {
  readonly #tree: DeclarationTree;

  constructor(tree: DeclarationTree) {
    this.#tree = tree;
  }

  module(name: string | undefined): Declaration | undefined {
    return childrenOf(this.#tree.file).find(({ key }) => key === `module '${name}'`);
  }

  /** The inner module that holds a conversion's declarations; else the module itself. */
  homeOf(module: Declaration): Declaration {
    const sources = childrenOf(module).map(
      ({ statement }) => statement && sourceOf(this.#tree.tokens, statement),
    );
    const inner = new Set(sources.map((source) => /^.*\/\$types/.exec(source ?? '')?.[0]));
    return [...inner].map((name) => this.module(name)).find(Boolean) ?? module;
  }

  /** The module that lists a module's exports. A conversion's may all be those of another. */
  exporterOf(module: Declaration): Declaration {
    const [source] = this.#starsOf(module);
    return (source?.includes('/$types/') && this.module(source)) || module;
  }

  /** The item of an `export {…}` or `import {…}` in this scope that has this name. */
  listed(
    scope: Declaration,
    name: string,
  ): { list: Declaration; item: Span; original: string } | undefined {
    const { tokens } = this.#tree;
    for (const list of childrenOf(scope)) {
      if (list.statement?.keyword !== 'list' && list.statement?.keyword !== 'import') continue;
      const brace = tokens.texts.indexOf('{', list.from);
      const items = brace >= 0 && brace < list.to ? splitList(tokens, inside(tokens, brace)) : [];
      const item = items.find(({ to }) => tokens.texts[to - 1] === name);
      if (item)
        return {
          list,
          item,
          original: (tokens.texts[item.to - 2] === 'as' && tokens.texts[item.to - 3]) || name,
        };
    }
    return undefined;
  }

  /** What a scope declares, exports or imports under this key. */
  find(scope: Declaration | undefined, key: string, steps = 0): Located | undefined {
    if (!scope || steps > MAX_STEPS) return undefined;
    const { tokens } = this.#tree;
    const group = childrenOf(scope).filter(
      (each) => each.key === key || (key === 'default' && each.statement?.isDefault),
    );
    if (group.length > 0) return { scope, group };
    const { list, original = '' } = this.listed(scope, key) ?? {};
    if (list?.statement) {
      const source = sourceOf(tokens, list.statement);
      return this.find(source === undefined ? scope : this.module(source), original, steps + 1);
    }
    return this.#starsOf(scope)
      .map((source) => this.find(this.module(source), key, steps + 1))
      .find(Boolean);
  }

  /** The modules that a scope re-exports whole. */
  #starsOf(scope: Declaration): string[] {
    return childrenOf(scope).flatMap(
      ({ statement }) =>
        (statement?.keyword === '*' && sourceOf(this.#tree.tokens, statement)) || [],
    );
  }

  /** The body that holds the members of a type or a value. */
  containerOf(found: Located | undefined, isStatic = false, steps = 0): Container | undefined {
    if (!found || steps > MAX_STEPS) return undefined;
    const holder = found.group.find(({ body }) => body?.kind === 'members');
    if (holder)
      return { ...found, holder, isStatic: isStatic && holder.statement?.keyword === 'class' };
    const { tokens } = this.#tree;
    const { rest = 0, keyword } = found.group[0]?.statement ?? {};
    let at = tokens.texts[rest] === '<' ? skipAngles(tokens, rest) : rest;
    if (keyword !== 'default' && !/^[=:]$/.test(tokens.texts[at++] ?? '')) return undefined;
    const isOfClass = tokens.texts[at] === 'typeof' || tokens.texts[at] === 'Class';
    at += tokens.texts[at] === 'Class' ? 2 : Number(isOfClass);
    const isUnion =
      tokens.texts[tokens.texts[at + 1] === '<' ? skipAngles(tokens, at + 1) : at + 1] === '|';
    return isUnion
      ? undefined
      : this.containerOf(this.#inScope(found.scope, at), isStatic || isOfClass, steps + 1);
  }

  /** The container and those of this file that it extends or mixes in, the nearest first. */
  withBases(container: Container): Container[] {
    const { tokens } = this.#tree;
    const all = new Map([[container.holder, container]]);
    for (const { holder, scope, isStatic } of all.values()) {
      const { rest = 0 } = holder.statement ?? {};
      for (
        let at = rest;
        at < (holder.body?.head.to ?? 0);
        at = tokens.texts[at] === '<' ? skipAngles(tokens, at) : skip(tokens, at)
      ) {
        const base =
          /^(extends|mixins|,)$/.test(tokens.texts[at - 1] ?? '') &&
          this.containerOf(this.#inScope(scope, at), isStatic);
        if (base && !all.has(base.holder)) all.set(base.holder, base);
      }
    }
    return [...all.values()];
  }

  #inScope(scope: Declaration, token: number): Located | undefined {
    const name = this.#tree.tokens.texts[token] ?? '';
    return isWord(name) ? (this.find(scope, name) ?? this.find(this.#tree.file, name)) : undefined;
  }
}
