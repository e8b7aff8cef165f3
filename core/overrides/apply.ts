import { codeOf, codeRangeOf, readDeclarations, withSeparator } from '../syntax/declarations.ts';
import type { Declaration } from '../syntax/declarations.ts';
import { normalCodeOf } from '../syntax/fingerprints.ts';
import { namesOf } from '../syntax/summary.ts';
import { endOf } from '../syntax/tokens.ts';
import { changesWhatIsThere, type Change, type OverrideProblem } from './changes.ts';
import { childrenOf, type Container, type Located } from './locate.ts';
import { Patch } from './patch.ts';
import { asMember, asStatementFor, reexportOf } from './spelling.ts';

export interface ApplySetting {
  /** Why Flow refused a change, by its place. Those are left out. */
  refused: ReadonlyMap<string, string>;
  /** See `regionOf`. */
  isReversible: boolean;
}

/** Applies the changes in order. One that cannot be applied is a problem, and the rest still apply. */
export function applyChanges(
  text: string,
  changes: readonly Change[],
  setting: ApplySetting,
): { text: string; problems: OverrideProblem[] } {
  const patch = new Patch(text, setting.isReversible);
  const applier = new Applier(patch, setting);
  for (const change of changes) applier.applyTopLevel(change);
  return { text: patch.text, problems: applier.problems };
}

/** A part of an override as it would be written in its target. */
interface Addition {
  change: Change;
  key: string;
  code: string;
}

/** How one kind of part finds its place and is written there. */
interface Target {
  /** What has its key there now. */
  group: Declaration[];
  /** The body that a new one goes into. */
  parent: Declaration;
}

class Applier {
  readonly problems: OverrideProblem[] = [];
  readonly #setting: ApplySetting;
  readonly #patch: Patch;

  constructor(patch: Patch, setting: ApplySetting) {
    this.#patch = patch;
    this.#setting = setting;
  }

  applyTopLevel(change: Change): void {
    const { keyword, name } = change.declaration.statement ?? {};
    const isOpened = keyword === 'module' && !change.mark && this.#patch.locator.module(name);
    if (keyword === 'module' && !change.mark && !isOpened && changesWhatIsThere(change))
      return this.#report(change, 'no-target', `there is no module '${name}'`);
    for (const each of isOpened ? (change.parts ?? []) : [change]) {
      this.#applyStatement(
        each,
        (isOpened && this.#patch.locator.module(name)) || this.#patch.tree.file,
      );
      this.#patch.commit();
    }
  }

  #applyStatement(change: Change, scope: Declaration): void {
    const { declaration, mark, tokens } = change;
    const { statement } = declaration;
    if (!statement || this.#isRefused(change)) return;
    const locator = this.#patch.locator;
    const home = locator.homeOf(scope);
    if (/^(import|list|\*)$/.test(statement.keyword))
      return this.#applyLink(change, statement.keyword === 'import' ? home : scope);

    const key = statement.isDefault ? 'default' : declaration.key;
    const found =
      locator.find(scope, key) ?? (key === 'default' ? undefined : locator.find(home, key));
    const exports = locator.find(scope, 'module.exports');
    const isType = /^(class|interface)$/.test(statement.keyword);
    if (!mark && declaration.body?.kind === 'members') {
      const container = locator.containerOf(found);
      if (container && (isType || statement.keyword !== 'type'))
        return this.#applyMembers(change, container);
      if (isType && (found || !this.#isStub(exports)))
        return this.#report(
          change,
          'no-target',
          found
            ? `${key} has no members; mark it @replace`
            : `there is no ${key}; mark it @add if it is new`,
        );
    }
    if (
      !found &&
      exports &&
      statement.isExported &&
      /^(function|const|var|let|class|default|enum)$/.test(statement.keyword)
    ) {
      if (!this.#isStub(exports)) return this.#applyToExports(change, exports);
      // A module has `module.exports` or `export`, never both.
      this.#patch.replace(change, exports.group, '');
    }
    if (found && mark === 'remove' && this.#unexport(change, locator.exporterOf(scope), found))
      return;

    const [first] = found?.group ?? [];
    const code = first?.statement
      ? asStatementFor(change, first.statement)
      : codeOf(tokens, declaration);
    const parent = found?.scope ?? (key === 'default' || key === 'module.exports' ? scope : home);
    const isApplied = this.#applyPart({ change, key, code }, { group: found?.group ?? [], parent });
    if (isApplied && !found && parent !== scope && statement.isExported)
      this.#patch.insert(
        change,
        locator.exporterOf(scope),
        reexportOf(statement, parent.statement?.name ?? ''),
      );
  }

  /** An import, or an export of names. */
  #applyLink(change: Change, scope: Declaration): void {
    const { declaration, tokens, mark } = change;
    const same = childrenOf(scope).filter(
      (each) => normalCodeOf(this.#patch.tree.tokens, each) === normalCodeOf(tokens, declaration),
    );
    const names =
      declaration.statement?.keyword === 'import' ? namesOf(tokens, declaration.statement) : [];
    const isBound = (name: string): boolean =>
      (this.#patch.locator.find(scope, name) ?? this.#patch.locator.listed(scope, name)) !==
      undefined;
    if (mark === 'remove')
      this.#applyPart({ change, key: 'that', code: '' }, { group: same, parent: scope });
    else if (same.length === 0 && !(names.length > 0 && names.every(isBound)))
      this.#patch.insert(change, scope, codeOf(tokens, declaration));
  }

  #applyMembers({ parts = [] }: Change, container: Container): void {
    const additions = parts.map((change) => ({
      change,
      key: change.declaration.key,
      code: codeOf(change.tokens, change.declaration),
    }));
    this.#applyAllTo(container, additions);
  }

  /** An export of a CommonJS module is a member of its `module.exports`. */
  #applyToExports(change: Change, exports: Located): void {
    const container = this.#patch.locator.containerOf(exports);
    const code = asMember(change);
    if (container && code)
      return this.#applyAllTo(container, [{ change, key: change.declaration.key, code }]);
    const [old] = exports.group;
    if (!code || !old || (change.mark ?? 'add') !== 'add')
      return this.#report(
        change,
        'no-target',
        'the module has `module.exports`; change that in its place',
      );
    const type = this.#patch.text.slice(
      endOf(this.#patch.tree.tokens, old.statement?.rest ?? 0),
      codeRangeOf(this.#patch.tree.tokens, old)[1],
    );
    this.#patch.replace(
      change,
      [old],
      `declare module.exports: interface { ${code} } & (${type.replace(/;$/, '').trim()});`,
    );
  }

  #applyAllTo(container: Container, additions: readonly Addition[]): void {
    // A conversion has a second, read-only view of a type for what its functions take.
    const view = this.#patch.locator.containerOf(
      this.#patch.locator.find(container.scope, `${container.holder.key}$In`),
    );
    for (const each of view && view.holder !== container.holder ? [container, view] : [container]) {
      const prefix = each.isStatic ? 'static ' : '';
      const replaced = new Set<string>();
      for (const { change, key: own, code } of additions) {
        if (this.#isRefused(change)) continue;
        const key = prefix + own;
        const holders = changesWhatIsThere(change) ? this.#patch.locator.withBases(each) : [each];
        const { holder } =
          holders.find((base) => childrenOf(base.holder).some((member) => member.key === key)) ??
          each;
        const group = childrenOf(holder).filter((member) => member.key === key);
        const addition = { change, key, code: withSeparator(prefix + code) };
        const reported = this.problems.length;
        // Several of one name are its overloads.
        if (replaced.has(key) && (change.mark ?? 'replace') === 'replace')
          this.#patch.append(change, group.at(-1), holder, addition.code);
        else if (
          this.#applyPart(addition, { group, parent: holder }) &&
          (change.mark ?? 'replace') === 'replace'
        )
          replaced.add(key);
        if (each !== container) this.problems.length = reported;
      }
    }
  }

  /** Returns whether it changed the text. */
  #applyPart({ change, key, code }: Addition, { group, parent }: Target): boolean {
    const { tokens } = readDeclarations(code);
    const written = normalCodeOf(tokens, { from: 0, to: tokens.texts.length });
    const same = group.filter((each) => normalCodeOf(this.#patch.tree.tokens, each) === written);
    const { mark } = change;
    const isOwn = group.some((each) => this.#comesFromFileOf(change, each));
    if (
      mark !== 'add' &&
      mark !== undefined &&
      (mark === 'remove-overload' ? same : group).length === 0
    )
      this.#report(
        change,
        'no-target',
        mark === 'remove-overload'
          ? `${key} has no such overload`
          : `there is no ${key} to ${mark}`,
      );
    else if (mark === 'remove' || mark === 'remove-overload')
      return this.#patch.replace(change, mark === 'remove' ? group : same, '');
    else if (same.length > 0 && (mark === 'add' || group.length === 1))
      this.#report(change, 'needless', `${key} is like that already`);
    else if (group.length === 0) return this.#patch.insert(change, parent, code);
    // The overloads of a function follow each other in an override.
    else if (isOwn && mark === undefined && change.declaration.statement?.keyword === 'function')
      return this.#patch.append(change, group.at(-1), parent, code);
    else if (mark !== 'add') return this.#patch.replace(change, group, code);
    else return this.#patch.prepend(change, group, code);
    return false;
  }

  #comesFromFileOf({ place }: Change, declaration: Declaration): boolean {
    const before = this.#patch.text
      .slice(0, codeRangeOf(this.#patch.tree.tokens, declaration)[0])
      .trimEnd();
    return /\/\* from (\S+):\d+ \*\/$/.exec(before.slice(-400))?.[1] === place.replace(/:\d+$/, '');
  }

  /** Other declarations may still use it, so only the export goes. False for what is not exported. */
  #unexport(change: Change, scope: Declaration, { group }: Located): boolean {
    const { tokens } = this.#patch.tree;
    const { list, item } =
      this.#patch.locator.listed(
        scope,
        change.declaration.statement?.isDefault ? 'default' : change.declaration.key,
      ) ?? {};
    if (list?.statement?.keyword === 'list' && item) {
      const end = endOf(tokens, tokens.texts[item.to] === ',' ? item.to : item.to - 1);
      return this.#patch.splice(change, [tokens.starts[item.from] ?? end, end], '');
    }
    const isNamedExport = group.every(
      ({ statement }) => statement?.isExported && statement.name !== undefined,
    );
    const isCommonJs = this.#patch.locator.find(scope, 'module.exports') !== undefined;
    if (!isNamedExport || isCommonJs) return false;
    for (const each of group)
      this.#patch.replace(
        change,
        [each],
        codeOf(tokens, each).replace(/^(declare\s+)?export\s+(default\s+)?/, 'declare '),
      );
    return true;
  }

  #isStub(exports: Located | undefined): boolean {
    const [first] = exports?.group ?? [];
    return (
      first !== undefined && normalCodeOf(this.#patch.tree.tokens, first).endsWith('exports : any ')
    );
  }

  #isRefused(change: Change): boolean {
    const reason = this.#setting.refused.get(change.place);
    if (reason !== undefined) this.#report(change, 'refused', `Flow refuses it: ${reason}`);
    return reason !== undefined;
  }

  #report({ place }: Change, kind: OverrideProblem['kind'], message: string): void {
    this.problems.push({ place, kind, message });
  }
}
