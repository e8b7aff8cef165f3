// class List<out T> { add(item: T): void }   ->   class List<out T> { add(item: [T][0]): void }
//
// TypeScript compares methods and mutable properties loosely. Flow checks no variance inside an
// indexed access, so `[T][0]` lets a covariant `T` stand there too.
import { indexed, isGlobal, literal, tuple } from '../model/build.ts';
import { MODIFIERS, VARIANCES } from '../model/language.ts';
import type { Alias, Declaration, Id, Model, Node, Type, Variance } from '../model/nodes.ts';
import { isClosed } from '../model/variables.ts';
import { forEachNode, mapChildren, withDeclarations } from '../model/walk.ts';
import type { Pass } from './pass.ts';

type Variances = ReadonlyMap<string, Variance>;

/** The variance of a node's field. Undefined where Flow checks none. */
function varianceOf(node: Node, field: string, index: number, model: Model): Variance | undefined {
  switch (node.kind) {
    case 'conditional':
    case 'mapped':
    case 'indexed':
      return undefined;
    case 'class':
      return ['statics', 'constructors', 'namespace'].includes(field) ? undefined : 1;
    case 'typeParameter':
    case 'template':
      return 0;
    case 'signature':
      return field === 'result' || field === 'typeParameters' ? 1 : -1;
    case 'property':
      if (field === 'setterType') return -1;
      return node.isReadonly || node.isMethod ? 1 : 0;
    case 'index':
      return field === 'value' && node.isReadonly ? 1 : 0;
    case 'object':
      return field === 'spread' ? 0 : 1;
    case 'array':
    case 'tuple':
      return node.isReadonly ? 1 : 0;
    case 'global': {
      // Flow does look into the spread of a tag's attributes.
      const [first] = node.arguments;
      if (first?.kind === 'object' && isGlobal(first.spread, 'JSX$ElementProps')) return 1;
      // It also works out `Readonly` of an object that is written in place.
      if (node.name === 'Readonly' && first?.kind === 'object' && !first.spread) return 1;
      return MODIFIERS.includes(node.name) ? undefined : (VARIANCES.get(node.name)?.[index] ?? 0);
    }
    case 'reference': {
      const target = model.declarations.get(node.id);
      return (target && 'typeParameters' in target && target.typeParameters[index]?.variance) || 0;
    }
    default:
      return 1;
  }
}

const hidden = (type: Type): Type => indexed(tuple([type]), literal(0));

/** The alias that is being rewritten. */
interface Owner {
  alias: Alias;
  isReachedBy(id: Id): boolean;
}

function place(
  node: Node,
  position: Variance,
  declared: Variances,
  model: Model,
  owner?: Owner,
): Node {
  if (node.kind === 'variable' || node.kind === 'this') {
    const variance = node.kind === 'this' ? 1 : declared.get(node.name);
    return !variance || variance === position ? node : hidden(node);
  }
  let variances = declared;
  if ('typeParameters' in node && node.typeParameters.length > 0) {
    const own = node.typeParameters.map(({ name, variance = 0 }) => [name, variance] as const);
    variances = new Map([...declared, ...own]);
  }
  let index = 0;
  const placed = mapChildren(node, (child, field) => {
    const variance = varianceOf(node, field, index++, model);
    if (variance === undefined) return child;
    // Wherever `keyof` stands, Flow takes its operand for an output.
    const inner = node.kind === 'keyof' ? 1 : ((position * variance) as Variance);
    return place(child, inner, variances, model, owner);
  });
  // `Tree<[T][0]>` inside `Tree<T>` would be a new type at each depth, and Flow would never finish.
  if (node.kind !== 'reference' || placed === node || !owner?.isReachedBy(node.id)) return placed;
  // A call infers nothing inside the hidden type, so its own type parameters must stay outside.
  const names = owner.alias.typeParameters.map(({ name }) => name);
  return node.id === owner.alias.id || isClosed(node, names) ? hidden(node) : placed;
}

/** Gives a function that finds the aliases to which an alias hands on type parameters, however far. */
function reachFinder({ declarations }: Model): (id: Id) => ReadonlySet<Id> {
  const steps = new Map<Id, Id[]>();
  const stepsFrom = (id: Id): Id[] => {
    const known = steps.get(id);
    if (known) return known;
    const found: Id[] = [];
    const alias = declarations.get(id);
    if (alias?.kind === 'alias')
      forEachNode(alias.type, (node) => {
        if (node.kind === 'reference' && !isClosed(node)) found.push(node.id);
      });
    steps.set(id, found);
    return found;
  };
  const reached = new Map<Id, Set<Id>>();
  return (id) => {
    const all = reached.get(id) ?? new Set([id]);
    if (!reached.has(id)) for (const from of all) for (const to of stepsFrom(from)) all.add(to);
    reached.set(id, all);
    return all;
  };
}

/** A call infers from its options, and nothing through `[T][0]`. So there a misplaced `T` is invariant instead. */
function withOpenInputs(model: Model): Model {
  const changed = [...model.declarations.values()].flatMap((alias) => {
    if (alias.kind !== 'alias' || !alias.inputOf) return [];
    const typeParameters = alias.typeParameters.map((each) => {
      const only = new Map([[each.name, each.variance ?? 0]]);
      const isMisplaced = each.variance && place(alias.type, 1, only, model) !== alias.type;
      return isMisplaced ? { ...each, variance: 0 as const } : each;
    });
    const isSame = typeParameters.every((each, index) => each === alias.typeParameters[index]);
    return isSame ? [] : { ...alias, typeParameters };
  });
  return changed.length > 0 ? withOpenInputs(withDeclarations(model, changed)) : model;
}

export const variancePositions: Pass = (given) => {
  const model = withOpenInputs(given);
  const reachOf = reachFinder(model);
  return withDeclarations(
    model,
    [...model.declarations.values()].map(
      (each) =>
        place(
          each,
          1,
          new Map(),
          model,
          each.kind === 'alias'
            ? { alias: each, isReachedBy: (id) => reachOf(id).has(each.id) }
            : undefined,
        ) as Declaration,
    ),
  );
};
