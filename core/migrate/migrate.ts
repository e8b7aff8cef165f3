import { isUtf8 } from 'node:buffer';
import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { decodeText, readBytes } from '../base/read.ts';
import { writeFiles } from '../base/write.ts';
import { inDialect } from '../catalog/prepare.ts';
import { backupOf, lockWrites, rewritten, type Change } from './files.ts';
import type { Site } from './site.ts';
import { namesIn } from '../repair/names.ts';
import { repairAll } from '../repair/repair-all.ts';
import { declarersOf } from '../repair/units.ts';
import type { Libdef, Loss, Verdict } from '../repair/verdict.ts';

export type Outcome =
  | { status: 'fine'; file: string }
  | ({ status: 'repaired'; backup: string; losses: Loss[] } & Change)
  | { status: 'failed'; file: string; reason: string };

/** Names that each of these files declares. */
export interface Clash {
  files: string[];
  names: string[];
}

export interface Migration {
  site: Site;
  flowVersion: string;
  /** False where the project has no Flow installed, so that only the rules applied. */
  checked: boolean;
  outcomes: Outcome[];
  clashes: Clash[];
}

/** What a migration would do. Nothing is written. */
export async function planMigration(site: Site, context: Context): Promise<Migration> {
  const { version, installed } = await site.findFlow();
  const contents = new Map([...site.chosen, ...site.others].map((file) => [file, read(file)]));
  const libdefsOf = (files: string[]): Libdef[] =>
    files.flatMap((path) => {
      const bytes = contents.get(path);
      return Buffer.isBuffer(bytes) ? [{ path, text: decodeText(bytes) }] : [];
    });
  const candidates = libdefsOf(site.chosen);
  // In an older dialect they could not lend their names.
  const surroundings: Libdef[] = [];
  for (const { path, text } of libdefsOf(site.others)) {
    surroundings.push({
      path,
      text: await inDialect('repair', text, version, context.cache).catch(() => text),
    });
  }

  const verdicts = await repairAll(candidates, surroundings, installed ?? version, context);
  const byFile = new Map(candidates.map(({ path }, index) => [path, verdicts[index]]));
  const results = candidates.map(({ path, text }) => {
    const verdict = byFile.get(path);
    return { path, text: verdict?.ok ? verdict.text : text };
  });
  return {
    site,
    flowVersion: version,
    checked: installed !== undefined,
    outcomes: site.chosen.map((file) => outcomeOf(file, contents.get(file), byFile.get(file))),
    clashes: await clashesAmong(results, surroundings, context),
  };
}

/** The file's bytes, or why there are none. */
function read(file: string): Buffer | string {
  try {
    return readBytes(file) ?? 'is gone';
  } catch (error) {
    if (error instanceof LibdefError) return error.message;
    throw error;
  }
}

function outcomeOf(file: string, before: Buffer | string = '', verdict?: Verdict): Outcome {
  if (typeof before === 'string' || !verdict)
    return { status: 'failed', file, reason: String(before) };
  if (!verdict.ok) return { status: 'failed', file, reason: verdict.reason };
  if (verdict.text === decodeText(before)) return { status: 'fine', file };
  if (!isUtf8(before))
    return { status: 'failed', file, reason: 'is not UTF-8; save it as UTF-8 first' };
  const after = rewritten(before, verdict.text);
  return {
    status: 'repaired',
    file,
    before,
    after,
    backup: backupOf(file, after),
    losses: verdict.losses,
  };
}

async function clashesAmong(
  chosen: Libdef[],
  others: Libdef[],
  { cache }: Context,
): Promise<Clash[]> {
  const files = [];
  for (const libdef of [...chosen, ...others]) {
    files.push({ libdef, names: await namesIn(libdef.text, cache) });
  }
  const clashes = new Map<string, Clash>();
  for (const [name, declarers] of declarersOf(files)) {
    if (declarers.length < 2 || !declarers.some(({ libdef }) => chosen.includes(libdef))) continue;
    const paths = declarers.map(({ libdef }) => libdef.path);
    const clash = clashes.get(paths.join('\n')) ?? { files: paths, names: [] };
    clash.names.push(name);
    clashes.set(paths.join('\n'), clash);
  }
  return [...clashes.values()];
}

/** Writes each backup before its file, and the lock last. */
export function applyMigration({ site, outcomes }: Migration): void {
  const changes = outcomes.filter((outcome) => outcome.status === 'repaired');
  writeFiles([
    ...changes.map(({ backup, before }) => ({ path: backup, content: before })),
    ...changes.map(({ file, after }) => ({ path: file, content: after })),
    ...lockWrites(site, changes),
  ]);
}
