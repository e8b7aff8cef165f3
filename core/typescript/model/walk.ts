import { intersection, union } from './build.ts';
import type { Declaration, Kind, Model, Node, Of, Type } from './nodes.ts';

const VALUE = ['members', 'namespace'] as const;

/** The fields of each kind of node that hold other nodes. */
const CHILDREN: { [K in Kind]: readonly (keyof Of<K>)[] } = {
  keyword: [],
  lost: ['wider'],
  literal: [],
  variable: [],
  this: [],
  reference: ['arguments'],
  global: ['arguments'],
  typeof: [],
  array: ['element'],
  item: ['type'],
  tuple: ['items'],
  union: ['types'],
  intersection: ['types'],
  property: ['type', 'setterType'],
  index: ['key', 'value'],
  attributes: ['element'],
  object: ['spread', 'callType', 'calls', 'constructs', 'properties', 'indexes', 'attributes'],
  typeParameter: ['bound', 'outputBound', 'default'],
  parameter: ['type', 'branches'],
  signature: ['typeParameters', 'receiver', 'parameters', 'result'],
  function: ['signatures'],
  guard: ['type'],
  keyof: ['type'],
  indexed: ['object', 'index'],
  conditional: ['check', 'pattern', 'whenTrue', 'whenFalse'],
  infer: ['bound'],
  mapped: ['keys', 'renamed', 'value'],
  template: ['types'],
  byView: ['input', 'output'],
  output: ['type'],
  member: ['type'],
  alias: ['typeParameters', 'type'],
  interface: ['typeParameters', 'bases', 'body', 'allMembers', 'implementers'],
  class: ['typeParameters', 'bases', 'constructors', 'statics', 'body', ...VALUE],
  functionDeclaration: ['signatures', ...VALUE],
  constant: ['type', ...VALUE],
  enum: ['entries', ...VALUE],
  import: [],
};

type Child = Node | readonly Node[];
type Fields = Record<string, Child | undefined>;

const isList = (child: Child): child is readonly Node[] => Array.isArray(child);

/** Whether `test` holds for a child of the node. */
export function someChild(node: Node, test: (child: Node, field: string) => boolean): boolean {
  for (const field of CHILDREN[node.kind] as readonly string[]) {
    const child = (node as unknown as Fields)[field];
    if (!child) continue;
    if (!isList(child)) {
      if (test(child, field)) return true;
    } else for (const each of child) if (test(each, field)) return true;
  }
  return false;
}

/** Whether `test` holds for the node or for one inside it. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  const visit = (each: Node): boolean => test(each) || someChild(each, visit);
  return visit(node);
}

/** Visits the node and all inside it, parents first. */
export function forEachNode(node: Node, visit: (node: Node) => void): void {
  someNode(node, (each) => {
    visit(each);
    return false;
  });
}

type Change = (child: Node, field: string) => Child;

function changedList(list: readonly Node[], field: string, change: Change): readonly Node[] {
  let result: Node[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const child = list[index] as Node;
    const next = change(child, field);
    if (next !== child) result ??= list.slice(0, index);
    if (isList(next)) result?.push(...next);
    else result?.push(next);
  }
  return result ?? list;
}

/**
 * The node with each child changed; the very same node if none is. A child in a list may become
 * several. A union or an intersection may collapse into another kind of type.
 */
export function mapChildren<N extends Node>(node: N, change: Change): N extends Type ? Type : N {
  let copy: Fields | undefined;
  for (const field of CHILDREN[node.kind] as readonly string[]) {
    const child = (node as unknown as Fields)[field];
    if (!child) continue;
    const next = isList(child) ? changedList(child, field, change) : change(child, field);
    if (next !== child) (copy ??= { ...node } as unknown as Fields)[field] = next;
  }
  let result = (copy ?? node) as Node;
  if (copy && result.kind === 'union') result = union(result.types, result.isInput);
  else if (copy && result.kind === 'intersection')
    result = intersection(result.types, result.isInput);
  return result as N extends Type ? Type : N;
}

/** Where a node stands: in this field of this parent, as the parent was before the rewrite. */
export interface Place {
  parent: Node;
  field: string;
  outer: Place | undefined;
}

/** The nearest place, this one or one around it, for which `test` holds. */
export function findPlace(
  place: Place | undefined,
  test: (place: Place) => boolean,
): Place | undefined {
  let found = place;
  while (found && !test(found)) found = found.outer;
  return found;
}

type Replacement<K extends Kind> = K extends Type['kind']
  ? Type
  : K extends Declaration['kind']
    ? Declaration
    : K extends 'attributes'
      ? Of<K>
      : Of<K> | readonly Of<K>[];

/** For each kind of node, what takes its place. To leave a node as it is, return nothing. */
export type Visitor = {
  [K in Kind]?: (node: Of<K>, place: Place | undefined) => Replacement<K> | undefined;
};

/** A bit for each kind of node. Kinds that share one cost only time. */
const BITS = Object.fromEntries(
  Object.keys(CHILDREN).map((kind, index) => [kind, 1 << Math.min(index, 30)]),
) as Record<Kind, number>;

const kindsInside = new WeakMap<Node, number>();

/** Members and signatures are few beside the types in them, so only they remember what those are. */
const remembers = (node: Node): boolean =>
  node.kind === 'signature' || node.kind === 'property' || 'origin' in node;

/** The bits of all nodes inside this one. Most passes concern few kinds, and can skip the rest. */
function bitsInside(node: Node): number {
  const known = remembers(node) ? kindsInside.get(node) : undefined;
  if (known !== undefined) return known;
  let found = 0;
  someChild(node, (child) => {
    found |= BITS[child.kind] | bitsInside(child);
    return false;
  });
  if (remembers(node)) kindsInside.set(node, found);
  return found;
}

/** Rewrites from the leaves up, so a visitor sees a node whose children are done. */
function rewriterOf(visitor: Visitor): (root: Node) => Child {
  type Visit = (node: Node, place: Place | undefined) => Child | undefined;
  const wanted = (Object.keys(visitor) as Kind[]).reduce((bits, kind) => bits | BITS[kind], 0);
  const visit = (node: Node, place: Place | undefined): Child => {
    const done =
      CHILDREN[node.kind].length === 0 || (remembers(node) && !(bitsInside(node) & wanted))
        ? node
        : mapChildren(node, (child, field) => visit(child, { parent: node, field, outer: place }));
    // What a union collapsed into has been visited already.
    if (done.kind !== node.kind) return done;
    return (visitor[node.kind] as Visit | undefined)?.(done, place) ?? done;
  };
  return (root) => visit(root, undefined);
}

export function rewrite<N extends Node>(root: N, visitor: Visitor): N extends Type ? Type : N {
  return rewriterOf(visitor)(root) as N extends Type ? Type : N;
}

/** The model with these declarations added, or in the place of those with their ids. */
export function withDeclarations(model: Model, added: Iterable<Declaration>): Model {
  const declarations = new Map(model.declarations);
  for (const declaration of added) declarations.set(declaration.id, declaration);
  return { ...model, declarations };
}

export function rewriteModel(model: Model, visitor: Visitor): Model {
  const rewriteOne = rewriterOf(visitor);
  const changed: Declaration[] = [];
  for (const declaration of model.declarations.values()) {
    const result = rewriteOne(declaration) as Declaration;
    if (result !== declaration) changed.push(result);
  }
  return changed.length > 0 ? withDeclarations(model, changed) : model;
}
