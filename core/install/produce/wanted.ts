import { integrityOf, type LockEntry } from '../lock.ts';
import { headerOf, sign, withBody } from '../signature.ts';
import type { Draft } from './draft.ts';

/** A file as it should be after the install. */
export interface Wanted {
  path: string;
  entry: LockEntry;
  /** Absent where the file is in place already. */
  text?: string;
  /** A line for each annotation that became `any`. */
  losses?: string[];
}

/** A draft with its text so far. */
export interface Piece {
  draft: Draft;
  body: string;
  losses: string[];
  annotations?: number;
  /** The packages that a conversion turned out to import. */
  deps?: LockEntry['deps'];
  /** It cannot be repaired, and stays as it is. */
  isGivenUp?: boolean;
}

export function finished({
  draft: { choice, path, versionLine, entry },
  body,
  losses,
  annotations,
  deps = entry.deps,
}: Piece): Wanted {
  const text = choice.type === 'adopt' ? withBody(choice.file.text, body) : sign(versionLine, body);
  const typed =
    annotations === undefined
      ? undefined
      : Math.max(0, Math.floor(100 * (1 - losses.length / Math.max(annotations, 1))));
  return {
    path,
    text,
    losses,
    entry: {
      ...entry,
      deps,
      typed,
      integrity: integrityOf(text),
      signature: headerOf(text)?.signature ?? '',
    },
  };
}
