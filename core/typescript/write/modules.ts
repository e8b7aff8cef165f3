import ts from 'typescript';
import { sharedModuleOf } from '../conversion.ts';
import {
  assignedIn,
  existsAtRunTime,
  exportsOf,
  isPlainNamespace,
  type Export,
} from '../read/exports.ts';
import type { Entry } from '../read/program.ts';
import { has, pathOf } from '../read/symbols.ts';
import { assignedName, lostName } from './declarations.ts';
import { isNominal } from './enums.ts';
import type { Unit } from './scope.ts';
import { block, isIdentifier, quoted } from './spelling.ts';

const { SymbolFlags } = ts;

interface Planned {
  specifier: string;
  exports: Export[];
  /** The value of `module.exports`. */
  assigned?: ts.Symbol;
  /** Statements that need no names from the shared module. */
  lines?: string[];
}

function isEsModule(module: ts.Symbol): boolean {
  const file = module.declarations?.find(ts.isSourceFile);
  return (
    file?.impliedNodeFormat === ts.ModuleKind.ESNext || (file?.fileName.endsWith('.mts') ?? false)
  );
}

function listOf(pairs: readonly (readonly [local: string, exported: string])[]): string {
  return block(
    pairs.map(([local, exported]) => (local === exported ? local : `${local} as ${exported}`)),
    ',',
  );
}

/** Lays out the public modules, and one more for each namespace, as re-exports of the shared one. */
export class Modules {
  readonly #unit: Unit;
  readonly #shared: string;
  readonly #planned: Planned[] = [];
  readonly #namespaces = new Map<ts.Symbol, string>();
  readonly #firstPaths = new Map<ts.Symbol, Planned>();

  constructor(name: string, unit: Unit) {
    this.#unit = unit;
    this.#shared = sharedModuleOf(name);
  }

  #plan(module: Planned): Planned {
    this.#planned.push(module);
    if (module.assigned) assignedName(module.assigned, this.#unit);
    else
      for (const { value } of module.exports)
        if (value && !isPlainNamespace(value)) this.#unit.valueName(value);
    for (const { value } of module.exports)
      if (value && isPlainNamespace(value)) this.#moduleFor(value);
    return module;
  }

  #moduleFor(namespace: ts.Symbol): string {
    let specifier = this.#namespaces.get(namespace);
    if (specifier === undefined) {
      const stem = `${this.#shared}/${pathOf(namespace)
        .join('.')
        .replace(/[^\w.$-]/g, '')}`;
      const taken = new Set(this.#namespaces.values());
      specifier = stem;
      for (let count = 2; taken.has(specifier); count++) specifier = `${stem}-${count}`;
      this.#namespaces.set(namespace, specifier);
      this.#plan({ specifier, exports: exportsOf(namespace, this.#unit.checker) });
    }
    return specifier;
  }

  /** The name in the shared module for a namespace as a value. */
  namespaceName(namespace: ts.Symbol): string {
    const specifier = this.#moduleFor(namespace);
    return this.#unit.ledger.name(
      namespace,
      'namespace',
      pathOf(namespace).join('$'),
      (name) => `import * as ${name} from ${quoted(specifier)};`,
    );
  }

  /** The types for `require` serve both kinds of import, if they have all that the others have. */
  #choose({ module, required }: Entry): ts.Symbol {
    const { checker } = this.#unit;
    const value =
      required && required !== module ? assignedIn(required, checker)?.value : undefined;
    if (!required || !value || isPlainNamespace(value) || assignedIn(module, checker))
      return module;
    const available = new Set(
      has(value, SymbolFlags.Class)
        ? []
        : checker
            .getTypeOfSymbol(value)
            .getProperties()
            .map(({ name }) => name),
    );
    const types = new Set(
      exportsOf(required, checker)
        .filter(({ type }) => type)
        .map(({ name }) => name),
    );
    const wanted = exportsOf(module, checker);
    const isCovered = wanted.every(
      ({ name, value: named }) => name === 'default' || (named ? available : types).has(name),
    );
    return isCovered && wanted.some(({ name }) => name === 'default') ? required : module;
  }

  add(entry: Entry, isAlone: boolean): void {
    const { checker } = this.#unit;
    const { specifier } = entry;
    const module = isAlone ? this.#choose(entry) : entry.module;
    const first = this.#firstPaths.get(module);
    if (first && !first.assigned && !first.lines && first.exports.length > 3) {
      const from = quoted(first.specifier);
      const hasDefault = first.exports.some(({ name, value }) => name === 'default' && value);
      const lines = [
        `declare export * from ${from};`,
        ...(hasDefault ? [`declare export {default} from ${from};`] : []),
      ];
      this.#plan({ specifier, exports: [], lines });
      return;
    }
    const assigned = assignedIn(module, checker);
    const value = assigned?.value;
    const exports = exportsOf(value && has(value, SymbolFlags.Module) ? value : module, checker);
    const hasDefault = exports.some(({ name }) => name === 'default');
    let planned: Planned = { specifier, exports };
    if (value && !isPlainNamespace(value)) {
      // Flow cannot import a class's statics by name, which a class that exports itself is meant for.
      const isNamed =
        has(value, SymbolFlags.Class) &&
        exports.some(
          (member) =>
            member.name !== 'default' && member.value && isSameClass(member.value, value, checker),
        );
      planned = isNamed
        ? {
            specifier,
            exports: [
              ...exports.filter(({ name }) => name !== 'default'),
              { ...assigned, name: 'default' },
            ],
          }
        : { specifier, exports, assigned: value };
    } else if (
      !hasDefault &&
      (value || !isEsModule(module)) &&
      exports.some((member) => member.value && existsAtRunTime(member.value))
    ) {
      // The default import of a CommonJS module is the whole of it.
      const from = quoted(this.#moduleFor(value ?? module));
      planned = {
        specifier,
        exports: [],
        lines: [
          `import * as whole from ${from};`,
          `declare export * from ${from};`,
          'declare export {whole as default};',
        ],
      };
    }
    this.#firstPaths.set(module, this.#plan(planned));
  }

  #linesOf({ exports, assigned, lines = [] }: Planned): string[] {
    const unit = this.#unit;
    const from = quoted(this.#shared);
    const values: [string, string][] = [];
    const types: [string, string][] = [];
    const others = [...lines];
    for (const { name, value, type, isLost } of exports.filter((member) =>
      isIdentifier(member.name),
    )) {
      const isClass =
        type &&
        (unit.survey.isClass(type) || (has(type, SymbolFlags.Enum) && isNominal(type, unit)));
      const isExported = value && !assigned;
      if (isLost) {
        if (!assigned) values.push([lostName(name, 'const', unit), name]);
        if (name !== 'default') types.push([lostName(name, 'type', unit), name]);
      } else if (isExported && isPlainNamespace(value)) {
        const local = `namespace${others.length}`;
        others.push(
          `import * as ${local} from ${quoted(this.#moduleFor(value))};`,
          `declare export {${local} as ${name}};`,
        );
      } else if (isExported) values.push([unit.valueName(value), name]);
      if (type && !(isClass && isExported && value === type))
        types.push([isClass ? unit.valueName(type) : unit.typeName(type, 'out'), name]);
    }
    if (assigned) {
      const local = assignedName(assigned, unit);
      others.push(`import {${local}} from ${from};`, `declare module.exports: typeof ${local};`);
    }
    return [
      ...others,
      ...(values.length > 0 ? [`declare export ${listOf(values)} from ${from};`] : []),
      ...(types.length > 0 ? [`export type ${listOf(types)} from ${from};`] : []),
    ];
  }

  /** The whole libdef. */
  write(): string {
    const { ledger } = this.#unit;
    ledger.settle();
    this.#unit.isPastValues = true;
    const declare = (specifier: string, lines: readonly string[]): string =>
      `declare module ${quoted(specifier)} ${block(lines)}\n`;
    const modules: { specifier: string; text: string }[] = [];
    for (const planned of this.#planned) {
      modules.push({
        specifier: planned.specifier,
        text: declare(planned.specifier, this.#linesOf(planned)),
      });
      ledger.settle();
    }
    const isInner = ({ specifier }: { specifier: string }): boolean =>
      specifier.startsWith(this.#shared);
    return [
      ...modules.filter((module) => !isInner(module)).map(({ text }) => text),
      declare(this.#shared, [...ledger.imports, ...ledger.statements]),
      ...modules.filter(isInner).map(({ text }) => text),
    ].join('\n');
  }
}

function isSameClass(member: ts.Symbol, owner: ts.Symbol, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeOfSymbol(member);
  const [made] = type
    .getConstructSignatures()
    .map((signature) => signature.getReturnType().getSymbol());
  return member === owner || made === owner || member.name === owner.name;
}
