import type { PackageStatus } from '../../core/status/packages.ts';
import type { StatusProblem } from '../../core/status/problems.ts';
import type { Status } from '../../core/status/status.ts';
import { columns, counted, paint, print, shortPath } from './terminal.ts';

interface View {
  isByName: boolean;
  verbose: boolean;
}

const MAX_IMPORTERS_SHOWN = 10;

export function printStatuses(statuses: readonly Status[], view: View): void {
  for (const [index, status] of statuses
    .filter(({ packages }) => packages.length > 0 || !view.isByName)
    .entries()) {
    const where = status.root === process.cwd() ? [] : [shortPath(status.root)];
    print(
      ...(index > 0 ? [''] : []),
      paint('bold', [...where, `Flow ${status.flow}`].join(' · ')),
      '',
    );
    if (view.isByName) for (const each of status.packages) printDetail(each, view);
    else printOverview(status, view);
    for (const { message, mend } of view.verbose ? status.problems : grouped(status.problems))
      print(`${paint('yellow', '!')} ${message}`, `  ${mend}`);
    const { length } = status.problems;
    print(...(length > 0 ? ['', `${counted(length, 'problem')}.`] : ['No problems.']));
  }
}

const MAX_ALIKE = 3;

/** What stands for many problems of one kind. */
const GROUPS: Readonly<
  Record<string, (count: number, names: string) => Pick<StatusProblem, 'message' | 'mend'>>
> = {
  'untyped-import': (count, names) => ({
    message: `${count} imported packages have no types: ${names}`,
    mend: '`libdef status NAME` says how to get some.',
  }),
  'awaits-install': (count, names) => ({
    message: `${count} files do not fit the project: ${names}`,
    mend: 'Run `libdef install`.',
  }),
  'awaits-update': (count, names) => ({
    message: `${count} packages could have better types: ${names}`,
    mend: 'Run `libdef update`.',
  }),
};

function grouped(problems: readonly StatusProblem[]): Pick<StatusProblem, 'message' | 'mend'>[] {
  return [...new Set(problems.map(({ code }) => code))].flatMap((code) => {
    const alike = problems.filter((problem) => problem.code === code);
    const group = alike.length > MAX_ALIKE ? GROUPS[code] : undefined;
    return group?.(alike.length, alike.map(({ name }) => name).join(', ')) ?? alike;
  });
}

const titleOf = ({ name, version }: PackageStatus): string =>
  [name, version].filter(Boolean).join(' ');
const sizeOf = (bytes: number): string => `${Math.ceil(bytes / 1024)} KiB`;

function printOverview({ packages, imports, largest }: Status, { verbose }: View): void {
  const isUnused = ({ importers, kind, types }: PackageStatus): boolean =>
    !verbose &&
    imports.total > 0 &&
    importers === 0 &&
    kind === 'npm' &&
    !/^(definition|converted|missing|held)$/.test(types);
  const rows = packages
    .filter((each) => !isUnused(each))
    .sort((a, b) => b.importers - a.importers)
    .map((each) => [
      `  ${titleOf(each)}`,
      each.importers > 0 ? counted(each.importers, 'file') : '',
      each.isTyped ? each.why : paint('yellow', each.why),
    ]);
  const unused = packages.filter(isUnused).length;
  if (unused > 0) rows.push([`  ${unused} more`, '', 'not imported; --verbose lists them']);
  if (rows.length > 0) print(...columns(rows, 3), '');
  if (imports.total > 0)
    print(
      `${Math.floor((100 * imports.typed) / imports.total)}% of imports are typed (${imports.typed} of ${imports.total}).`,
      '',
    );
  if (largest.length > 0)
    print(
      'The largest libdefs, which cost Flow most:',
      ...columns(
        largest.map(({ file, bytes }) => [`  ${file}`, sizeOf(bytes)]),
        3,
      ),
      '',
    );
}

function printDetail(each: PackageStatus, { verbose }: View): void {
  const { why, file, bytes = 0, improve, importedBy, untypedModules, override } = each;
  const shown = verbose ? importedBy : importedBy.slice(0, MAX_IMPORTERS_SHOWN);
  const more =
    importedBy.length > shown.length ? [`and ${importedBy.length - shown.length} more`] : [];
  const importers = importedBy.length > 0 ? [...shown, ...more] : ['no checked file'];
  const rows = [
    ['Types', why],
    ...(file ? [['File', `${file} (${sizeOf(bytes)})`]] : []),
    ...(override
      ? [['Override', [override.name, override.reason].filter(Boolean).join(': ')]]
      : []),
    ...(override?.problems ?? []).map(({ place, message }) => ['', `${place}: ${message}`]),
    ...(untypedModules ? [['Not declared', untypedModules.join(', ')]] : []),
    ...importers.map((importer, index) => [index === 0 ? 'Imported by' : '', importer]),
    ...(improve ? [['To improve', improve]] : []),
  ];
  print(titleOf(each), ...columns(rows.map(([label, text = '']) => [`  ${label}`, text])), '');
}
