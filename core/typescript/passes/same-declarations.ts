// min.d.ts and max.d.ts each declare `function parse(text: string): Result`   ->   one `parse`
// const index_parse: typeof parse   ->   parse
//
// A package often has a copy of its types for each entry or format. Declarations with one name and
// one meaning become one, which is smaller and needs no name such as `max$parse`.
import { keyOfNode } from '../model/equality.ts';
import type { Declaration, Exported, Id, Model } from '../model/nodes.ts';
import { rewriteModel } from '../model/walk.ts';
import type { Pass } from './pass.ts';

/** The groups of more than one that share a key. */
function groupsOf(
  declarations: Iterable<Declaration>,
  keyOf: (declaration: Declaration) => string,
): Declaration[][] {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const key = keyOf(declaration);
    if (!groups.get(key)?.push(declaration)) groups.set(key, [declaration]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

const firstOfEach = (groups: readonly Declaration[][]): Map<Id, Id> =>
  new Map(groups.flatMap((group) => group.map(({ id }) => [id, group[0]?.id ?? id] as const)));

/** Copies that refer to each other are the same unless something else in them differs. */
function findCopies({ declarations }: Model): Map<Id, Id> {
  let groups = groupsOf(declarations.values(), ({ kind, path }) => `${kind} ${path.join('.')}`);
  for (;;) {
    const first = firstOfEach(groups);
    const idOf = (id: Id): Id => first.get(id) ?? id;
    const keyOf = (each: Declaration): string => keyOfNode({ ...each, qualifiers: [] }, idOf);
    const next = groups.map((group) => groupsOf(group, keyOf));
    if (groups.every((group, index) => next[index]?.[0]?.length === group.length)) return first;
    groups = next.flat();
  }
}

/** The function or constant for which this is only another name. */
function originalOf(declaration: Declaration, { declarations }: Model): Id | undefined {
  if (declaration.kind !== 'constant' || declaration.type.kind !== 'typeof') return undefined;
  const original = declarations.get(declaration.type.id);
  const isValue =
    original?.kind === 'functionDeclaration' ||
    (original?.kind === 'constant' && original.type.kind !== 'typeof');
  const addsNothing = !declaration.doc && !declaration.members?.length;
  return isValue && addsNothing ? original.id : undefined;
}

export const sameDeclarations: Pass = (model) => {
  const copies = findCopies(model);
  const idOf = (id: Id): Id => {
    const declaration = model.declarations.get(id);
    const original = (declaration && originalOf(declaration, model)) ?? id;
    return copies.get(original) ?? original;
  };
  const declarations = new Map([...model.declarations].filter(([id]) => idOf(id) === id));
  if (declarations.size === model.declarations.size) return model;
  const redirect = <T extends Pick<Exported, 'id'>>(node: T): T =>
    idOf(node.id) === node.id ? node : { ...node, id: idOf(node.id) };
  const modules = model.modules.map((module) => ({
    ...module,
    values: module.values.map(redirect),
    types: module.types.map(redirect),
    assigned: module.assigned && idOf(module.assigned),
  }));
  return rewriteModel(
    { ...model, modules, declarations, kept: model.kept?.map(idOf) },
    { reference: redirect, typeof: redirect },
  );
};
