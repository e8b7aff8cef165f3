import { sharedModuleOf } from '../conversion.ts';
import type { Exported, Model, Module } from '../model/nodes.ts';
import { printDeclaration } from './declarations.ts';
import { block, quoted } from './spelling.ts';
import { SUPPORT_TYPES } from './support-types.ts';
import { TypePrinter } from './types.ts';

function forwardingLines({ forwards }: Module): string[] {
  if (!forwards) return [];
  const from = quoted(forwards.specifier);
  const all = `declare export * from ${from};`;
  if (forwards.default === 'whole')
    return [`import * as whole from ${from};`, all, 'declare export {whole as default};'];
  return forwards.default ? [all, `declare export {default} from ${from};`] : [all];
}

const ROW_LENGTH = 90;

/** Several names to a line, since a module may have thousands. */
function inRows(names: readonly string[]): string[] {
  const rows: string[] = [];
  for (const name of names) {
    const last = rows.at(-1);
    if (last !== undefined && last.length + name.length < ROW_LENGTH)
      rows[rows.length - 1] = `${last}, ${name}`;
    else rows.push(name);
  }
  return rows;
}

function moduleLines(module: Module, shared: string, printer: TypePrinter): string[] {
  if (module.isUntyped) return ['declare module.exports: any;'];
  const from = quoted(shared);
  const reexport = (start: string, list: readonly Exported[]): string[] => {
    const names = list.map(({ id, name }) => {
      const local = printer.nameOf(id);
      return local === name ? name : `${local} as ${name}`;
    });
    return names.length > 0 ? [`${start} ${block(inRows(names), ',', 1)} from ${from};`] : [];
  };
  const assigned = module.assigned === undefined ? undefined : printer.nameOf(module.assigned);
  return [
    ...forwardingLines(module),
    ...module.namespaces.flatMap(({ name, specifier }, index) => [
      `import * as namespace${index} from ${quoted(specifier)};`,
      `declare export {namespace${index} as ${name}};`,
    ]),
    ...(assigned
      ? [`import {${assigned}} from ${from};`, `declare module.exports: typeof ${assigned};`]
      : []),
    ...reexport('declare export', module.values),
    ...reexport('export type', module.types),
  ];
}

function sharedLines({ declarations }: Model, printer: TypePrinter): string[] {
  const all = [...declarations.values()];
  const ordered = [
    ...all.filter(({ kind }) => kind === 'import'),
    ...all.filter(({ kind }) => kind !== 'import'),
  ];
  const lines = ordered.map((declaration) => printDeclaration(declaration, printer, 1));
  const support = [...SUPPORT_TYPES].filter(([name]) => printer.globals.has(name));
  return [...lines, ...support.map(([name, rest]) => `declare type ${name}${rest};`)];
}

/** The whole libdef, in the newest dialect. `isExplicit` as for `TypePrinter`. */
export function printLibdef(model: Model, isExplicit = false): string {
  const printer = new TypePrinter(model, isExplicit);
  const shared = sharedModuleOf(model.name);
  const declare = (specifier: string, lines: readonly string[]): string =>
    `declare module ${quoted(specifier)} ${block(lines, '', 0)}\n`;
  const print = (module: Module): string =>
    declare(module.specifier, moduleLines(module, shared, printer));
  const isInner = ({ specifier }: Module): boolean => specifier.startsWith(shared);
  return [
    ...model.modules.filter((module) => !isInner(module)).map(print),
    declare(shared, sharedLines(model, printer)),
    ...model.modules.filter(isInner).map(print),
  ].join('\n');
}
