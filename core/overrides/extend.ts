import type { Declaration } from '../syntax/declarations.ts';
import { endOf, isWord, type Span } from '../syntax/tokens.ts';
import type { ApplySetting } from './apply.ts';
import {
  carrierKeyOf,
  carrierNameOf,
  carriersModuleOf,
  describePlace,
  EXTENSION_MARK,
  membersOfExtension,
} from './extensions.ts';
import type { AddedMember, Extension } from './extensions.ts';
import { childrenOf, type Container, type Located } from './locate.ts';
import { asOperand, sourceOfSpan, typeOfAlias, typeOfMember } from './member-types.ts';
import { typeParametersOf } from './member-types.ts';
import { Patch } from './patch.ts';
import type { Target } from './typescript-names.ts';

/** An extension that an install has given to one file. */
export interface RoutedExtension {
  /** The package that adds it, and which of its extensions it is. */
  by: string;
  index: number;
  extension: Extension;
  target: Target;
  /** The file may have a copy of the target, or none. Then nothing is lost. */
  isGuess?: boolean;
  /** The target is Flow's own, so the file gets a declaration of it to add to. */
  opensBuiltIn?: boolean;
  /** New globals that another libdef declares already. */
  without?: string[];
}

export interface ExtendSetting extends ApplySetting {
  /** `readonly ` or `+`, as the text's dialect has it. */
  readonly: string;
}

/** For each package, what it adds that is not in the text. */
export type Unapplied = Record<string, string[]>;

/** Makes the text refer to what other packages add to it. extensions.ts shows how. */
export function applyExtensions(
  text: string,
  extensions: readonly RoutedExtension[],
  setting: ExtendSetting,
): { text: string; unapplied: Unapplied } {
  const patch = new Patch(text, setting.isReversible);
  const unapplied: Unapplied = {};
  const done = new Set<string>();
  for (const routed of extensions) {
    const report = (what: string): void =>
      void (unapplied[routed.by] = [...new Set(unapplied[routed.by]).add(what)]);
    new Extender(patch, routed, setting, done, report).apply();
    patch.commit();
  }
  return { text: patch.text, unapplied };
}

const MAX_ALIASES = 4;
const quoted = (key: string): string => JSON.stringify(key).replaceAll('*/', '*\\/');
const keyOf = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) && !/^(new|static|proto|readonly)$/.test(key) ? key : quoted(key);

class Extender {
  readonly #patch: Patch;
  readonly #routed: RoutedExtension;
  readonly #setting: ExtendSetting;
  /** The members that were added so far. A package may name one target in several ways. */
  readonly #done: Set<string>;
  readonly #report: (what: string) => void;
  /** The local name of the class that carries the members. */
  readonly #carrier: string;
  readonly #linked = new Set<Declaration>();

  constructor(
    patch: Patch,
    routed: RoutedExtension,
    setting: ExtendSetting,
    done: Set<string>,
    report: (what: string) => void,
  ) {
    this.#patch = patch;
    this.#routed = routed;
    this.#setting = setting;
    this.#done = done;
    this.#report = report;
    const stem = routed.by.replace(/^@/, '').replace(/\W/g, '_').replace(/^\d/, '_$&');
    this.#carrier = `${stem}$${carrierNameOf(routed.index)}`;
  }

  apply(): void {
    const { locator, tree } = this.#patch;
    const { target, extension, isGuess } = this.#routed;
    const scope = target.module === undefined ? tree.file : locator.module(target.module);
    const isApplied =
      scope !== undefined && (target.name === '' ? this.#addTo(scope) : this.#open(scope));
    if (!isApplied && !isGuess) this.#report(describePlace(extension));
  }

  /** Adds members to the class, interface or object type of the target's name. */
  #open(scope: Declaration): boolean {
    const { locator } = this.#patch;
    const { name, member } = this.#routed.target;
    // A conversion joins namespaces with `$`, and a large one exports `any` for what is not imported.
    const [joined, home] = [name.replaceAll('.', '$'), locator.homeOf(scope)];
    const found = [
      locator.find(scope, joined),
      locator.find(home, joined),
      locator.find(scope, name.split('.').at(-1) ?? ''),
    ].filter((each) => each !== undefined);
    const container = found.map((each) => locator.containerOf(each)).find(Boolean);
    if (container && member !== undefined) return this.#addInside(container, member);
    if (container) {
      // A class that is reached through its value stands for its instances here.
      this.#addMembers({ ...container, isStatic: false });
      const view = locator.find(container.scope, `${container.holder.key}$In`);
      const input = locator.containerOf(view);
      if (input && input.holder !== container.holder) this.#addMembers(input, true);
      return true;
    }
    return (
      found.some((each) => this.#intersect(each)) || found.some((each) => this.#isAnyAlias(each))
    );
  }

  #addMembers(container: Container, isInput = false): void {
    const { holder, scope, isStatic } = container;
    const { tokens } = this.#patch.tree;
    const prefix = isStatic ? 'static ' : '';
    const holders = this.#patch.locator.withBases(container);
    for (const [member, source] of this.#members(`${scope.key} ${holder.key} ${prefix}`)) {
      if (member.kind === 'types') continue;
      const type = this.#typeOf(member, holder);
      const groupIn = (each: Container): Declaration[] =>
        childrenOf(each.holder).filter(({ key }) => key === prefix + member.key);
      const [group = []] = holders.map(groupIn).filter((each) => each.length > 0);
      const old = group.flatMap((each) => typeOfMember(tokens, each) ?? []);
      const isOwn = groupIn(container).length > 0;
      const isUntyped = old.some(({ span, result }) => !result && this.#isAny(span, scope));
      const write = (text: string): string => `${prefix}${this.#headOf(member, isInput)}: ${text},`;

      // TypeScript lets a second declaration of a member only add overloads. A definition may have
      // left room for the member, as `any`.
      if (group.length === 0) this.#patch.insert(source, holder, write(type));
      else if (isOwn && isUntyped && member.kind !== 'blank')
        this.#patch.replace(source, group, write(type));
      else if (isOwn && !isUntyped && member.kind === 'methods' && old.length === group.length) {
        const operands = old.map((each) => asOperand(tokens, each));
        this.#patch.replace(source, group, write([type, ...operands].join(' & ')));
      } else continue;
      this.#link(scope);
    }
  }

  /** Adds to the object type of one member, as `process.env` has. */
  #addInside({ holder, scope }: Container, key: string): boolean {
    const { tokens } = this.#patch.tree;
    const found = childrenOf(holder).find((each) => each.key === key);
    const brace = found && typeOfMember(tokens, found)?.span.from;
    if (brace === undefined || tokens.texts[brace] !== '{') return false;
    const at = endOf(tokens, tokens.texts[brace + 1] === '|' ? brace + 1 : brace);
    for (const [member, source] of this.#members(`${holder.key} ${key}`)) {
      this.#patch.splice(source, [at, at], `${this.#headOf(member)}: ${this.#typeOf(member)},`);
      this.#link(scope);
    }
    return true;
  }

  /** For an alias that is put together from other types. */
  #intersect({ group: [alias], scope }: Located): boolean {
    const { tokens } = this.#patch.tree;
    const span = alias && typeOfAlias(tokens, alias);
    if (!alias || !span || this.#isAny(span, scope)) return false;
    const members = this.#members(`${scope.key} ${alias.key} `);
    const [, source] = members[0] ?? [];
    if (!source) return true;
    const lines = members.map(([each]) => `${this.#headOf(each)}: ${this.#typeOf(each, alias)}, `);
    const range = [tokens.starts[span.from] ?? 0, endOf(tokens, span.to - 1)] as const;
    this.#patch.splice(source, range, `{${lines.join('')}...} & (${sourceOfSpan(tokens, span)})`);
    this.#link(scope);
    return true;
  }

  /** Adds values and types to a module or to the globals. */
  #addTo(scope: Declaration): boolean {
    const { locator, tree } = this.#patch;
    const isGlobal = scope === tree.file;
    const exports = locator.find(scope, 'module.exports');
    const container = locator.containerOf(exports);
    const exporter = isGlobal ? scope : locator.exporterOf(scope);
    if (container) this.#addMembers(container);
    let isWhole = true;
    for (const [member, source] of this.#members(exporter.key)) {
      const { key, kind } = member;
      if (locator.find(scope, key) ?? this.#routed.without?.includes(key)) continue;
      if (kind !== 'types' && exports) {
        isWhole &&= container !== undefined;
        continue;
      }
      const start = isGlobal ? 'declare' : 'declare export';
      const head = kind === 'types' ? `type ${key} =` : `${isGlobal ? 'var' : 'const'} ${key}:`;
      this.#patch.insert(source, exporter, `${start} ${head} ${this.#typeOf(member)};`);
      this.#link(exporter);
    }
    return isWhole;
  }

  /** Those that are yet to be added there, each with the place by which Flow's refusal names it. */
  #members(where: string): [AddedMember, { place: string }][] {
    const { by, index, extension } = this.#routed;
    return membersOfExtension(extension).flatMap((member, number) => {
      const place = `${EXTENSION_MARK}${by}/${index}:${number + 1}`;
      const key = `${by} ${where} ${member.kind === 'types'} ${member.key}`;
      if (this.#done.has(key)) return [];
      this.#done.add(key);
      if (!this.#setting.refused.has(place)) return [[member, { place }]];
      this.#report(
        describePlace({
          ...extension,
          name: [extension.name, member.key].filter(Boolean).join('.'),
        }),
      );
      return [];
    });
  }

  #headOf({ key, kind, isOptional }: AddedMember, isInput = false): string {
    const isReadonly = isInput || kind === 'methods' || kind === 'readonly';
    return `${isReadonly ? this.#setting.readonly : ''}${keyOf(key)}${isOptional ? '?' : ''}`;
  }

  #typeOf(member: AddedMember, holder?: Declaration): string {
    const { keyword = '', name } = holder?.statement ?? {};
    const own = holder ? typeParametersOf(this.#patch.tree.tokens, holder) : [];
    const isType = /^(class|interface|type)$/.test(keyword);
    const self = isType ? name + (own.length > 0 ? `<${own.join(', ')}>` : '') : 'any';
    const { parameters: length = 0 } = this.#routed.extension;
    const types = [self, ...Array.from({ length }, (_, index) => own[index] ?? 'any')];
    return `${this.#carrier}<${types.join(', ')}>[${quoted(carrierKeyOf(member))}]`;
  }

  /** Brings the carrier into a scope. A global cannot import, but can name what a module exports. */
  #link(scope: Declaration): void {
    const { locator, tree } = this.#patch;
    if (this.#linked.has(scope)) return;
    this.#linked.add(scope);
    if (locator.listed(scope, this.#carrier) ?? locator.find(scope, this.#carrier)) return;
    const { by, index } = this.#routed;
    const [module, name] = [carriersModuleOf(by), carrierNameOf(index)];
    const code =
      scope === tree.file
        ? `declare const ${this.#carrier}: $Exports<'${module}'>['${name}'];`
        : `import type {${name} as ${this.#carrier}} from '${module}';`;
    this.#patch.insert({ place: `${EXTENSION_MARK}${by}/${index}:0` }, scope, code);
  }

  /** Whether a type is `any`, or another name for it. */
  #isAny({ from, to }: Span, scope: Declaration, depth = 0): boolean {
    const { locator, tree } = this.#patch;
    const name = tree.tokens.texts[from] ?? '';
    if (to !== from + 1 || !isWord(name) || depth > MAX_ALIASES) return false;
    if (name === 'any') return true;
    const found = locator.find(scope, name) ?? locator.find(tree.file, name);
    return found !== undefined && this.#isAnyAlias(found, depth + 1);
  }

  #isAnyAlias({ group: [alias], scope }: Located, depth = 0): boolean {
    const span = alias && typeOfAlias(this.#patch.tree.tokens, alias);
    return span !== undefined && this.#isAny(span, scope, depth);
  }
}
