import type { Context } from '../../base/context.ts';
import { LibdefError } from '../../base/errors.ts';
import { inDialect } from '../../catalog/prepare.ts';
import { namesIn } from '../../repair/names.ts';
import type { Libdef } from '../../repair/verdict.ts';
import { inReach } from '../../typescript/detect.ts';
import { unlessUnparsable } from '../inventory.ts';
import { integrityOf, type LockEntry } from '../lock.ts';
import { coverageKey, keyOf, rejectionKey } from '../resolve/choice.ts';
import type { Choice, Situation } from '../resolve/choice.ts';
import { fetchesTypes } from '../resolve/fallback.ts';
import { bodyOf, headerOf, sign, withBody } from '../signature.ts';
import { settleClashes } from './clashes.ts';
import { draftOf, importedPackages, type Draft } from './draft.ts';
import { PREAMBLE } from './offer-text.ts';
import { reusable } from './reuse.ts';

/** A file as it should be after the install. */
export interface Wanted {
  path: string;
  entry: LockEntry;
  /** Absent where the file is in place already. */
  text?: string;
  /** A line for each annotation that became `any`. */
  losses?: string[];
}

export interface Production {
  /** By `keyOf`. */
  wanted: Map<string, Wanted>;
  /** Offers and conversions that cannot be used, by `rejectionKey`. With any, the choices must be made again. */
  rejected: Map<string, string>;
}

interface Piece {
  draft: Draft;
  body: string;
  losses: string[];
  annotations?: number;
  /** It cannot be repaired, and stays as it is. */
  isGivenUp?: boolean;
}

/** Makes the text of each chosen file for the project's Flow. */
export async function produce(
  choices: ReadonlyMap<string, Choice>,
  situation: Situation,
  context: Context,
): Promise<Production> {
  const { cache } = context;
  const all = [...choices.values()];
  const { without, covered } = await settleClashes(all, situation, cache);
  const news = covered.map(coverageKey).filter((key) => !situation.rejected.has(key));
  if (news.length > 0) {
    const rejected = new Map(news.map((key) => [key, 'another libdef declares it']));
    return { wanted: new Map(), rejected };
  }
  const drafts = await Promise.all(
    all.flatMap((choice) =>
      choice.type === 'nothing' || choice.type === 'hold'
        ? []
        : [draftOf(choice, { situation, choices, cache, without: without.get(choice) ?? [] })],
    ),
  );
  const reused = reusable(drafts, all, situation);
  const line = new ProductionLine(all, situation, context);
  const open = drafts.filter((draft) => !reused.has(draft));
  await Promise.all(open.map((draft) => line.write(draft)));
  // Conversions refer to the definitions, so those must stand first.
  await line.convert(open.filter((draft) => !draft.body));
  await line.check();

  const wanted = new Map(line.pieces.map((piece) => [keyOf(piece.draft.choice), finished(piece)]));
  for (const [{ choice, path, entry }, locked] of reused) {
    wanted.set(keyOf(choice), {
      path,
      entry: { ...locked, requested: entry.requested, pinnedAgainst: entry.pinnedAgainst },
    });
  }
  return { wanted, rejected: line.rejected };
}

function finished({
  draft: { choice, path, versionLine, entry },
  body,
  losses,
  annotations,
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
      typed,
      integrity: integrityOf(text),
      signature: headerOf(text)?.signature ?? '',
    },
  };
}

class ProductionLine {
  pieces: Piece[] = [];
  readonly rejected = new Map<string, string>();
  readonly #choices: readonly Choice[];
  readonly #situation: Situation;
  readonly #context: Context;

  constructor(choices: readonly Choice[], situation: Situation, context: Context) {
    this.#choices = choices;
    this.#situation = situation;
    this.#context = context;
  }

  async write(draft: Draft): Promise<void> {
    const piece: Piece = { draft, body: '', losses: [] };
    if (!draft.body) return;
    this.pieces.push(piece);
    try {
      piece.body = await draft.body();
    } catch (error) {
      unlessUnparsable(error);
      this.#reject(piece, error instanceof LibdefError ? error.message : 'it cannot be parsed');
    }
  }

  async convert(drafts: readonly Draft[]): Promise<void> {
    if (drafts.length === 0 || this.rejected.size > 0) return;
    const { convertPackages } = await import('../../typescript/convert.ts');
    const flowVersion = this.#situation.project.flow.version;
    const libdefs = [
      ...this.pieces.map(libdefOf),
      ...this.#standing([...this.pieces.map(({ draft }) => draft), ...drafts]),
    ];
    const packages = drafts.flatMap(({ choice }) =>
      choice.type === 'convert' ? [choice.convertible] : [],
    );
    const { packages: finder } = this.#situation.project;
    const conversions = await convertPackages(
      await Promise.all(packages.map((convertible) => inReach(convertible, finder))),
      { flowVersion, libdefs: sorted(libdefs), fetchTypes: fetchesTypes(this.#situation) },
      this.#context,
    );
    for (const [index, draft] of drafts.entries()) {
      const conversion = conversions[index];
      // Read first, so that one parse serves this, the dialect rules and Flow's check.
      const names = conversion?.ok
        ? await namesIn(conversion.text, this.#context.cache)
        : undefined;
      const text = conversion?.ok
        ? await inDialect('render', conversion.text, flowVersion, this.#context.cache).catch(
            unlessUnparsable,
          )
        : undefined;
      if (conversion?.ok && text !== undefined) {
        await namesIn(PREAMBLE + text, this.#context.cache, names);
        const entry = {
          ...draft.entry,
          deps: importedPackages(conversion.imports, draft.choice.name),
        };
        this.pieces.push({
          draft: { ...draft, entry },
          body: PREAMBLE + text,
          losses: conversion.losses,
          annotations: conversion.annotations,
        });
      } else {
        this.rejected.set(
          rejectionKey(draft.choice.name),
          conversion?.ok === false ? conversion.reason : 'the result cannot be parsed',
        );
      }
    }
  }

  /** Gives the project's Flow the last word on all that was not validated for it. */
  async check(): Promise<void> {
    const flow = this.#situation.project.flow.installed;
    const candidates = this.pieces.filter(
      ({ draft, isGivenUp }) => draft.entry.checked && !isGivenUp,
    );
    if (!flow || candidates.length === 0 || this.rejected.size > 0) return;
    const { guard } = await import('../../repair/guard.ts');
    const others = this.pieces.filter((piece) => !candidates.includes(piece)).map(libdefOf);
    const surroundings = sorted([
      ...others,
      ...this.#standing(this.pieces.map(({ draft }) => draft)),
    ]);
    const verdicts = await guard(candidates.map(libdefOf), surroundings, flow, this.#context);
    for (const [index, piece] of candidates.entries()) {
      const verdict = verdicts[index];
      if (verdict?.ok) {
        piece.body = verdict.text;
        piece.losses = [
          ...piece.losses,
          ...verdict.losses.map(({ line, reason }) => `line ${line + HEADER_LINES}: ${reason}`),
        ];
      } else {
        this.#reject(piece, verdict?.reason ?? 'Flow gave no verdict');
      }
    }
  }

  #reject(piece: Piece, reason: string): void {
    const { choice, path } = piece.draft;
    if (choice.type === 'adopt') {
      this.#situation.warn(`${path} cannot be repaired, and is left as it was: ${reason}`);
      piece.body = bodyOf(choice.file.text);
      piece.isGivenUp = true;
    } else if (choice.type === 'offer') {
      this.#situation.warn(`skipped a definition in ${choice.offer.origin}: ${path}: ${reason}`);
      this.rejected.set(rejectionKey(choice.offer), reason);
    } else {
      this.rejected.set(rejectionKey(choice.name), reason);
    }
  }

  /** The libdefs that stay as they are, beside these drafts. */
  #standing(drafts: readonly Draft[]): Libdef[] {
    const { previous, inventory } = this.#situation;
    const remade = new Set(drafts.map(({ choice }) => choice));
    const staying = this.#choices.filter(
      (choice) => choice.type !== 'nothing' && !remade.has(choice),
    );
    return [
      ...staying
        .flatMap((choice) => previous.get(keyOf(choice))?.file ?? [])
        .map(({ path, text }) => ({ path, text: bodyOf(text) })),
      ...inventory.own.map(({ text }, index) => ({ path: `own/${index}.js`, text })),
    ];
  }
}

const HEADER_LINES = 2;
const libdefOf = ({ draft, body }: Piece): Libdef => ({ path: draft.path, text: body });
const sorted = (libdefs: Libdef[]): Libdef[] => libdefs.sort((a, b) => (a.path < b.path ? -1 : 1));
