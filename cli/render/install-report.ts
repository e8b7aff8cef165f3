import path from 'node:path';
import { ADOPTED, LOCK_FILE } from '../../core/install/lock.ts';
import type { Item, Report } from '../../core/install/report.ts';
import { BUNDLED } from '../../core/sources/bundled.ts';
import { columns, counted, paint, print, shortPath, showWarning } from './terminal.ts';

const TYPES: Record<Item['types'], string> = {
  definition: 'definition',
  converted: 'converted from TypeScript',
  stub: 'stub: every import is `any`',
  ignored: 'ignored',
  workspace: 'a workspace of this project',
  tool: 'a tool with nothing to import',
  'types-package': 'a package of TypeScript types',
  'built-in': 'built into this Flow',
  'own-libdef': 'your own libdef declares it',
  covered: 'another libdef declares it',
  'ships-flow': 'ships its own Flow types',
  skipped: 'skipped: it has no definition',
  held: 'no types yet',
  missing: 'missing',
  'not-needed': 'no longer needed',
};

const MARKS: Record<Item['action'], [string, Parameters<typeof paint>[0]]> = {
  add: ['+', 'green'],
  update: ['~', 'cyan'],
  merge: ['~', 'cyan'],
  conflict: ['!', 'yellow'],
  remove: ['-', 'red'],
  none: ['=', 'dim'],
};

export interface View {
  /** Nothing was written. */
  isPreview: boolean;
  /** The command named what it is about, so list those even where nothing happened. */
  isByName: boolean;
  verbose: boolean;
}

export function printReports(reports: readonly Report[], view: View): void {
  for (const [index, report] of reports.entries()) {
    if (index > 0) print('');
    printReport(report, view);
  }
}

function printReport(report: Report, view: View): void {
  const { items } = report;
  const dependencies = items.filter(({ isDependency, types }) => isDependency && types !== 'tool');
  const heading = [
    ...(report.root === process.cwd() ? [] : [shortPath(report.root)]),
    `Flow ${report.flow}`,
    ...(view.isByName ? [] : [counted(dependencies.length, 'dependency', 'dependencies')]),
  ];
  print(paint('bold', heading.join(' · ')), '');

  const worthShowing = items.filter(
    (item) =>
      item.action !== 'none' ||
      item.note ||
      item.held ||
      view.verbose ||
      (view.isByName && !item.neededBy),
  );
  // The stubs of what nothing imports are many, and of no concern.
  const isUnusedStub = ({ types, action, importers, backup }: Item): boolean =>
    types === 'stub' && importers === 0 && (action === 'add' || action === 'update') && !backup;
  const unused = view.verbose || view.isByName ? [] : worthShowing.filter(isUnusedStub);
  const shown = worthShowing.filter((item) => unused.length < 2 || !unused.includes(item));
  const rows = shown.map((item) => {
    const [mark, colour] = item.held ? MARKS.conflict : MARKS[item.action];
    return [`  ${paint(colour, mark)} ${titleOf(item)}`, describe(item)];
  });
  if (unused.length > 1)
    rows.push([
      `  ${paint('green', '+')} ${unused.length} packages`,
      'stubs, as no checked file imports them',
    ]);
  for (const [index, line] of columns(rows, 3).entries())
    print(line, ...detailsOf(shown[index], view));
  if (rows.length > 0) print('');

  print(
    [
      ...(view.isByName || dependencies.length === 0 ? [] : [tally(dependencies)]),
      ...outcome(report, view),
    ].join('\n'),
  );
  for (const hint of report.hints) print(paint('dim', hint));
  for (const warning of report.warnings) showWarning(warning);
}

const MAX_ERRORS_SHOWN = 3;
const MAX_ERROR_LENGTH = 160;

function detailsOf(item: Item | undefined, { verbose }: View): string[] {
  const { losses = [], errors = [] } = item ?? {};
  const first = errors
    .slice(0, MAX_ERRORS_SHOWN)
    .map((error) =>
      error.length > MAX_ERROR_LENGTH ? `${error.slice(0, MAX_ERROR_LENGTH)}…` : error,
    );
  const more =
    errors.length > first.length
      ? [`and ${errors.length - first.length} more, which --verbose lists`]
      : [];
  return (verbose ? [...losses, ...errors] : [...first, ...more]).map((line) =>
    paint('dim', `      ${line}`),
  );
}

function titleOf({ kind, name, version, file, replaces, types }: Item): string {
  if (kind === 'environment') return name;
  const described =
    types === 'stub'
      ? undefined
      : /_v([\dx]+\.[\dx]+\.[\dx]+)\.js$/.exec(file ?? replaces ?? '')?.[1];
  const agrees =
    version !== undefined &&
    (described === undefined || described.split('.')[0] === version.split('.')[0]);
  return [name, agrees ? version : described].filter((part) => part && part !== 'x.x.x').join(' ');
}

function describe(item: Item): string {
  const { action, types, origin, typed, losses, replaces, backup, beside, neededBy, note } = item;
  const base = path.posix.basename;
  if (item.held && action === 'none') return `held at what it had: ${item.held}`;
  if (action === 'conflict')
    return `your edits were kept; the new text is in ${base(beside ?? '')}`;
  let what = types === 'definition' && item.kind === 'environment' ? 'environment' : TYPES[types];
  if (origin === ADOPTED)
    what = `flow-typed's ${types === 'stub' ? 'stub' : what}${action === 'update' ? ', repaired' : ''}`;
  else if (types === 'definition' && origin !== BUNDLED && origin !== 'generated')
    what += ` from ${origin}`;
  if (action === 'remove') what = `removed${types === 'not-needed' ? '' : `: ${what}`}`;
  const details = [
    typed !== undefined && `${typed}% typed`,
    typed === undefined && losses && `${counted(losses.length, 'annotation')} became \`any\``,
    neededBy && `for ${neededBy}`,
    item.unlisted && 'imported, but not in package.json',
    action !== 'remove' && replaces && `was ${base(replaces)}`,
    item.overrideFrom &&
      `with an override from ${item.overrideFrom === BUNDLED ? 'the catalogue' : item.overrideFrom}`,
    item.extendedBy && `extended by ${someOf(item.extendedBy, Infinity)}`,
    item.notApplied && `without what it adds to ${someOf(item.notApplied)}`,
    item.overridden && 'with overrides',
    action === 'merge' && 'with your edits merged in',
    backup &&
      (item.edited
        ? `repaired for this Flow, and was as in ${base(backup)}`
        : `your edits are in ${base(backup)}`),
  ];
  return [what, ...details].filter(Boolean).join(', ') + (note ? `; ${note}` : '');
}

const MAX_PLACES_SHOWN = 2;

function someOf(names: readonly string[], most = MAX_PLACES_SHOWN): string {
  const shown =
    names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}

function tally(dependencies: readonly Item[]): string {
  const count = (...types: Item['types'][]): number =>
    dependencies.filter((item) => types.includes(item.types)).length;
  const typed = count('definition', 'converted', 'ships-flow', 'own-libdef', 'covered');
  const rest =
    dependencies.length - typed - count('stub', 'built-in', 'ignored', 'skipped', 'held');
  return [
    `${typed} typed`,
    count('stub') > 0 && counted(count('stub'), 'stub'),
    count('built-in') > 0 && `${count('built-in')} built in`,
    count('ignored', 'skipped', 'held') > 0 && `${count('ignored', 'skipped', 'held')} left out`,
    rest > 0 && `${rest} with no need of types`,
  ]
    .filter(Boolean)
    .join(', ');
}

function outcome(
  { changed, changesLock, items, waiting }: Report,
  { isPreview, isByName }: View,
): string[] {
  if (!changed)
    return [
      waiting.length > 0 ? `A new text is waiting for ${waiting.join(', ')}.` : 'Up to date.',
    ];
  const isLockAlone = changesLock && items.every(({ action }) => action === 'none');
  if (isPreview)
    return [`${isLockAlone ? `Only ${LOCK_FILE} would change. ` : ''}Nothing was written.`];
  return isLockAlone ? [`Updated ${LOCK_FILE}.`] : isByName ? ['Done.'] : [];
}
