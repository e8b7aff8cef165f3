import type { LockEntry } from '../lock.ts';
import { keyOf, type Choice, type Situation } from '../resolve/choice.ts';
import { isAsLocked } from '../resolve/previous.ts';
import type { Draft } from './draft.ts';

const INPUTS = [
  'type',
  'origin',
  'revision',
  'flow',
  'packageVersion',
  'aliasOf',
  'without',
] as const;

/** The drafts whose file is in place already, made from the same inputs, with their entries. */
export function reusable(
  drafts: readonly Draft[],
  choices: readonly Choice[],
  situation: Situation,
): Map<Draft, LockEntry> {
  const same = new Map<Draft, LockEntry>();
  for (const draft of drafts) {
    const previous = situation.previous.get(keyOf(draft.choice));
    if (
      previous?.entry &&
      !draft.isStale &&
      previous.path === draft.path &&
      isAsLocked(previous) &&
      hasSameInputs(draft, previous.entry)
    ) {
      same.set(draft, previous.entry);
    }
  }
  // What Flow had to check is checked again when something that it leans on changes.
  const changed: Choice[] = [
    ...drafts
      .filter((draft) => !same.has(draft) && draft.choice.type !== 'stub')
      .map(({ choice }) => choice),
    ...choices.filter(
      (choice) => choice.type === 'nothing' && situation.previous.has(keyOf(choice)),
    ),
    ...drafts
      .filter(
        ({ choice }) =>
          choice.type === 'stub' && situation.previous.get(keyOf(choice))?.entry?.type !== 'stub',
      )
      .map(({ choice }) => choice),
  ];
  for (const [draft, { checked, deps = {} }] of same) {
    const isAffected =
      checked &&
      changed.some(({ kind, name }) => kind === 'environment' || Object.hasOwn(deps, name));
    // An update also takes what a newer libdef makes of the same inputs.
    const isRemade =
      situation.request.command === 'update' &&
      draft.choice.type !== 'adopt' &&
      !(checked && !draft.entry.checked);
    const isDiscarded =
      situation.request.overwrite && situation.previous.get(keyOf(draft.choice))?.file?.isEdited;
    if ((isAffected && draft.entry.checked) || isRemade || isDiscarded) same.delete(draft);
  }
  return same;
}

function hasSameInputs({ entry, choice }: Draft, locked: LockEntry): boolean {
  // A stub follows the package's files, and costs nothing to make.
  if (choice.type === 'stub') return false;
  // A file that Flow has checked stays on a machine that has no Flow installed.
  const isAsChecked =
    entry.checked === locked.checked || (locked.checked === true && entry.checked === false);
  return isAsChecked && INPUTS.every((key) => String(entry[key]) === String(locked[key]));
}
