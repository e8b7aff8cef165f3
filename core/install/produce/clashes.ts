import type { Cache } from '../../base/cache.ts';
import type { Outline } from '../../syntax/outline.ts';
import { outlineOrGuess } from '../inventory.ts';
import { keyOf, type Choice, type Situation } from '../resolve/choice.ts';

/**
 * Flow refuses a second declaration of a global or a module, so each goes to one file: the user's
 * own libdefs and flow-typed's first, then the packages in the config's `globals`, environments,
 * and the other definitions by name. Returns what each definition must do without.
 */
export async function settleClashes(
  choices: readonly Choice[],
  situation: Situation,
  cache: Cache,
): Promise<Map<Choice, string[]>> {
  const preferred = situation.project.config.globals ?? [];
  const rank = ({ type, kind, name }: Choice): number => {
    if (type === 'adopt' || type === 'hold') return -2;
    return preferred.includes(name)
      ? preferred.indexOf(name)
      : preferred.length + (kind === 'environment' ? 0 : 1);
  };
  const without = new Map<Choice, string[]>();
  if (!choices.some(({ type }) => type === 'offer' || type === 'stub')) return without;

  const taken = new Set(situation.inventory.own.flatMap(({ outline }) => namesIn(outline)));
  const ranked = choices.toSorted((a, b) => rank(a) - rank(b) || (keyOf(a) < keyOf(b) ? -1 : 1));
  // All at once, as this is where texts are first fetched.
  const declarations = await Promise.all(
    ranked.map(async (choice) => ({ choice, names: await declaredBy(choice, cache) })),
  );
  for (const { choice, names } of declarations) {
    if (choice.type === 'offer')
      without.set(choice, names.filter((name) => taken.has(name)).sort());
    if (choice.type === 'stub')
      without.set(choice, [...taken].filter((name) => name.startsWith(`'${choice.name}/`)).sort());
    for (const name of names) taken.add(name);
  }
  return without;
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
