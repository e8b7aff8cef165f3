import type { InstalledFile, Inventory } from './inventory.ts';
import type { LockEntry } from './lock.ts';
import type { Wanted } from './produce/wanted.ts';
import { keyOf, type Choice } from './resolve/choice.ts';
import { hasValidSignature } from './signature.ts';

/** Paths are below the libdef folder. */
export type Operation =
  | { type: 'write'; path: string; text: string }
  | { type: 'move'; path: string; to: string }
  | { type: 'remove'; path: string };

export type Action = 'none' | 'add' | 'update' | 'merge' | 'conflict' | 'remove';

/** What happens to one name. */
export interface Step {
  choice: Choice;
  action: Action;
  operations: Operation[];
  /** Its file afterwards, and that file's entry in the lock. */
  path?: string;
  entry?: LockEntry;
  /** The file that it had before, if that was another. */
  replaces?: string;
  isEdited?: boolean;
  /** Where the user's text went, or where the new text waits. */
  backup?: string;
  beside?: string;
  losses?: string[];
  /** The new text without the user's edits, which a later merge starts from. */
  base?: string;
}

export interface PlanInput {
  choices: readonly Choice[];
  wanted: ReadonlyMap<string, Wanted>;
  inventory: Pick<Inventory, 'installed' | 'others'>;
  locked: Readonly<Record<string, LockEntry>>;
  overwrite: boolean;
  /** See `carryEdits`. */
  merge(file: InstalledFile, next: string): string | undefined;
}

/** Decides what to do to each file. It touches nothing, and no step loses an edit. */
export function plan(input: PlanInput): Step[] {
  const filesByName = new Map<string, InstalledFile[]>();
  for (const file of input.inventory.installed)
    filesByName.set(keyOf(file.id), [...(filesByName.get(keyOf(file.id)) ?? []), file]);
  const spare = new SpareNames(input.inventory.others);

  return input.choices.map((choice) => {
    const files = filesByName.get(keyOf(choice)) ?? [];
    if (choice.type === 'hold' && choice.isBystander) return held(choice);
    const wanted = input.wanted.get(keyOf(choice));
    const current =
      choice.type === 'hold' ? choice.previous.file : predecessor(files, wanted?.path);
    const step =
      choice.type === 'hold'
        ? held(choice)
        : wanted
          ? toWanted(choice, wanted, current, input, spare)
          : toNothing(choice, current, spare);

    // One file per module, always.
    for (const extra of files.filter((file) => file !== current)) {
      const { operations, backup } = retire(extra, spare);
      step.operations.push(...operations);
      step.backup ??= backup;
      if (step.action === 'none') Object.assign(step, { action: 'update', replaces: extra.path });
    }
    if (step.action !== 'conflict' && step.entry?.offered === undefined)
      step.operations.push(...spare.staleOffers(choice));
    return step;
  });
}

function predecessor(
  files: readonly InstalledFile[],
  path: string | undefined,
): InstalledFile | undefined {
  return (
    files.find((file) => file.path === path) ?? files.find((file) => file.isEdited) ?? files[0]
  );
}

function held(choice: Extract<Choice, { type: 'hold' }>): Step {
  const { path, entry, file } = choice.previous;
  const requested =
    choice.requested === undefined ? entry?.requested : choice.requested || undefined;
  return {
    choice,
    action: 'none',
    operations: [],
    path,
    entry: entry && { ...entry, requested },
    isEdited: file?.isEdited,
  };
}

function toNothing(choice: Choice, file: InstalledFile | undefined, spare: SpareNames): Step {
  return file
    ? { choice, action: 'remove', replaces: file.path, ...retire(file, spare) }
    : { choice, action: 'none', operations: [] };
}

function retire(file: InstalledFile, spare: SpareNames): Pick<Step, 'operations' | 'backup'> {
  if (!file.isEdited) return { operations: [{ type: 'remove', path: file.path }] };
  const backup = spare.backupFor(file);
  return { operations: [{ type: 'move', path: file.path, to: backup }], backup };
}

function toWanted(
  choice: Choice,
  wanted: Wanted,
  file: InstalledFile | undefined,
  input: PlanInput,
  spare: SpareNames,
): Step {
  const { path, entry, text, losses } = wanted;
  const step: Step = {
    choice,
    action: 'none',
    operations: [],
    path,
    entry,
    losses,
    base: text,
    isEdited: file?.isEdited,
  };
  if (text === undefined || (file?.path === path && file.text === text)) return step;
  const write = (content: string): Operation => ({ type: 'write', path, text: content });
  // A repair of flow-typed's file starts from the text on disk, edits and all.
  if (choice.type === 'adopt') return { ...step, action: 'update', operations: [write(text)] };

  const discardsEdits = input.overwrite && file?.isEdited === true;
  if (file?.path === path && file.header.signature === entry.signature && !discardsEdits)
    return step;
  const conflict = (): Step => keptBeside(step, text, file, input, spare);
  if (input.inventory.others.has(path)) return conflict();
  if (!file) return { ...step, action: 'add', operations: [write(text)] };

  const replaces = file.path === path ? undefined : file.path;
  // The old file takes the new name first, so that there is never a moment with two.
  const move: Operation[] = replaces ? [{ type: 'move', path: replaces, to: path }] : [];
  if (!file.isEdited)
    return { ...step, action: 'update', replaces, operations: [...move, write(text)] };
  if (discardsEdits) {
    const { operations, backup } = retire(file, spare);
    return {
      ...step,
      action: 'update',
      replaces,
      backup,
      isEdited: false,
      operations: [...operations, write(text)],
    };
  }
  const merged = input.merge(file, text);
  return merged === undefined
    ? conflict()
    : { ...step, action: 'merge', replaces, operations: [...move, write(merged)] };
}

/** The user's file stays, and the new text is put beside it once: deleting it there declines it. */
function keptBeside(
  { choice, path = '', entry }: Step,
  text: string,
  file: InstalledFile | undefined,
  { locked }: PlanInput,
  spare: SpareNames,
): Step {
  const old = file && locked[file.path];
  const beside = spare.offerFor(path, text);
  const isThere = spare.holds(beside, text);
  const wasDeclined = !isThere && old?.offered !== undefined && old.offered === entry?.signature;
  return {
    choice,
    action: wasDeclined ? 'none' : 'conflict',
    operations: isThere || wasDeclined ? [] : [{ type: 'write', path: beside, text }],
    path: file?.path,
    entry: old && { ...old, requested: entry?.requested, offered: entry?.signature },
    beside: wasDeclined ? undefined : beside,
    isEdited: true,
  };
}

/** Names that Flow ignores, for texts that must not replace anything. */
class SpareNames {
  readonly #others: ReadonlyMap<string, string>;

  constructor(others: ReadonlyMap<string, string>) {
    this.#others = others;
  }

  holds(path: string, text: string): boolean {
    return this.#others.get(path) === text;
  }

  backupFor({ path, text }: InstalledFile): string {
    return this.#first(path, 'bak', (there) => there === text);
  }

  /** An earlier offer gives way, unless the user has begun to edit it. */
  offerFor(path: string, text: string): string {
    return this.#first(path, 'new', (there) => there === text || hasValidSignature(there));
  }

  staleOffers({ kind, name }: Choice): Operation[] {
    const start = kind === 'npm' ? `npm/${name}_v` : `environments/${name}.js.`;
    return [...this.#others]
      .filter(
        ([path, text]) =>
          path.startsWith(start) &&
          /^(([\dx]+\.){3}js\.)?(\d+\.)?new$/.test(path.slice(start.length)) &&
          hasValidSignature(text),
      )
      .map(([path]) => ({ type: 'remove', path }));
  }

  #first(path: string, ending: string, mayReplace: (there: string) => boolean): string {
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? `${path}.${ending}` : `${path}.${count}.${ending}`;
      const there = this.#others.get(candidate);
      if (there === undefined || mayReplace(there)) return candidate;
    }
  }
}
