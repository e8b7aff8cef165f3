// class Promise {…}; two types named Options   ->   Promise$own; Options and server$Options
//
// Each declaration gets the package's own name for it, and those that the modules export choose
// first. One whose name is taken adds where it comes from.
import { isLanguageType } from '../model/language.ts';
import { asIdentifier, isReserved } from '../model/names.ts';
import type { Declaration, Id, Model } from '../model/nodes.ts';
import { exportedTypes, exportedValues } from '../model/uses.ts';
import { forEachNode, withDeclarations } from '../model/walk.ts';
import type { Pass } from './pass.ts';

/** The dialect rules may write these for an older Flow. */
const WRITTEN_LATER = /^(ErrorOptions|Intl|Float16Array|(Async)?Disposable|React\$\w+)$/;

function globalsIn({ declarations }: Model): Set<string> {
  const names = new Set<string>();
  for (const declaration of declarations.values()) {
    forEachNode(declaration, (node) => {
      if (node.kind === 'global') names.add(node.name.replace(/^typeof |\..*/g, ''));
    });
  }
  return names;
}

/** A bundler of types numbers the names that it meets twice, as in `Options$1` or `class Worker_2`. */
function ownNameOf({ kind, path }: Declaration): string {
  const number = kind === 'class' ? /(?<=.)\$\d+$|(?<=[a-z])_\d$/ : /(?<=.)\$\d+$/;
  return asIdentifier(path.map((part) => part.replace(number, '')).join('$'));
}

function* candidatesFor(declaration: Declaration): Generator<string> {
  const { path, qualifiers = [], origin } = declaration;
  const name = ownNameOf(declaration);
  if (origin !== 'synthetic' || path.length > 1) yield name;
  for (const qualifier of qualifiers) yield `${asIdentifier(qualifier)}$${name}`;
  yield `${name}$`;
  for (let count = 2; ; count++) yield `${name}$${count}`;
}

export const names: Pass = (model) => {
  const taken = globalsIn(model);
  const isFree = (name: string): boolean =>
    !taken.has(name) && !isReserved(name) && !isLanguageType(name) && !WRITTEN_LATER.test(name);
  const stems = new Map<Id, string>();
  const named = new Map<Id, Declaration>();
  const give = (declaration: Declaration | undefined): void => {
    if (!declaration || named.has(declaration.id)) return;
    const { id, suffix = '' } = declaration;
    const viewed = declaration.kind === 'alias' && stems.get(declaration.inputOf ?? '');
    const choose = (stem: string): boolean => {
      if (!isFree(stem + suffix)) return false;
      taken.add(stem + suffix);
      stems.set(id, stem);
      named.set(id, { ...declaration, name: stem + suffix });
      return true;
    };
    if (viewed && choose(viewed)) return;
    if (suffix && choose(ownNameOf(declaration))) return;
    for (const stem of candidatesFor(declaration)) if (choose(stem)) return;
  };
  for (const module of model.modules)
    for (const id of [...exportedValues([module]), ...exportedTypes([module])])
      give(model.declarations.get(id));
  const all = [...model.declarations.values()];
  const rank = (each: Declaration): number => (each.suffix ? 2 : each.origin === 'own' ? 0 : 1);
  for (const declaration of all.toSorted((a, b) => rank(a) - rank(b))) give(declaration);
  return withDeclarations(model, named.values());
};
