import type { Cache } from '../../base/cache.ts';
import { dialectOf } from '../../dialect/eras.ts';
import type { Outline } from '../../syntax/outline.ts';
import { outlineOrGuess } from '../inventory.ts';
import { isMakeshift, keyOf, type Choice, type Situation } from '../resolve/choice.ts';

export interface Settlement {
  /** What each file must do without. */
  without: Map<Choice, string[]>;
  /** Packages that need no stub or conversion, as another file declares them: `events` beside `node`. */
  covered: string[];
}

/**
 * Flow refuses a second declaration of a global or a module, so each goes to one file: the user's
 * own libdefs first, then the files that are in place, new definitions, and last stubs. Within each
 * of those the order is the config's `globals`, environments, and the rest by name.
 */
export async function settleClashes(
  choices: readonly Choice[],
  situation: Situation,
  cache: Cache,
): Promise<Settlement> {
  const { project, inventory } = situation;
  const preferred = project.config.globals ?? [];
  const tier = (choice: Choice): number =>
    isMakeshift(choice, situation) ? 2 : choice.type === 'adopt' || choice.type === 'hold' ? 0 : 1;
  const rank = ({ kind, name }: Choice): number =>
    preferred.includes(name)
      ? preferred.indexOf(name)
      : preferred.length + (kind === 'environment' ? 0 : 1);
  const ranked = choices.toSorted(
    (a, b) => tier(a) - tier(b) || rank(a) - rank(b) || (keyOf(a) < keyOf(b) ? -1 : 1),
  );
  // All at once, as this is where texts are first fetched.
  const declarations = await Promise.all(
    ranked.map(async (choice) => ({ choice, names: await declaredBy(choice, cache) })),
  );

  const { without, covered }: Settlement = { without: new Map(), covered: [] };
  const taken = new Set(inventory.own.flatMap(({ outline }) => namesIn(outline)));
  const mustRepair = !dialectOf(project.flow.version).has('redeclaration');
  for (const { choice, names } of declarations) {
    if (isMakeshift(choice, situation) && taken.has(`'${choice.name}'`)) covered.push(choice.name);
    if (choice.type === 'offer' || (choice.type === 'adopt' && mustRepair))
      without.set(choice, names.filter((name) => taken.has(name)).sort());
    if (choice.type === 'stub')
      without.set(choice, [...taken].filter((name) => name.startsWith(`'${choice.name}/`)).sort());
    for (const name of names) taken.add(name);
  }
  return { without, covered };
}

const namesIn = ({ globals, modules }: Outline): string[] => [
  ...globals,
  ...modules.map((name) => `'${name}'`),
];

async function declaredBy(choice: Choice, cache: Cache): Promise<string[]> {
  if (choice.type === 'offer') {
    const { offer, name } = choice;
    const outline = offer.prebuilt?.outline ?? (await outlineOrGuess(await offer.read(), cache));
    if (name === offer.name) return namesIn(outline);
    const renamed = (module: string): string =>
      `${module}/`.startsWith(`${offer.name}/`) ? name + module.slice(offer.name.length) : module;
    return namesIn({ ...outline, modules: outline.modules.map(renamed) });
  }
  const file =
    choice.type === 'adopt'
      ? choice.file
      : choice.type === 'hold'
        ? choice.previous.file
        : undefined;
  return file ? namesIn(await outlineOrGuess(file.text, cache)) : [];
}
