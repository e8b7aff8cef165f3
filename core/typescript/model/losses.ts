import { NOT_IMPORTED } from '../conversion.ts';
import { isAny } from './build.ts';
import type { Declaration, Id, Model, Node } from './nodes.ts';
import { exportedTypes, exportedValues, idsIn } from './uses.ts';
import { someChild } from './walk.ts';

export interface Losses {
  /** How many members, parameters, results and aliases there are. */
  annotations: number;
  /** A line for each place where something was lost, saying where and why. */
  losses: string[];
  /** The share of the annotations in which nothing was lost, from 0 to 1. Those near the exports weigh most. */
  typedShare: number;
}

interface Count {
  all: number;
  lost: number;
}

const ANNOTATED = new Set(['property', 'index', 'parameter', 'signature', 'alias', 'constant']);

/** Each step away from the exports counts this much of the step before. */
const WEIGHT_PER_STEP = 0.5;

const isAnnotation = (node: Node): boolean =>
  ANNOTATED.has(node.kind) && !(node.kind === 'property' && node.type.kind === 'function');

/** Whether this is lost, or names a declaration that is lost as a whole. */
function isLost(node: Node, declarations: Model['declarations']): boolean {
  const isName = node.kind === 'reference' || node.kind === 'typeof';
  const named = isName ? declarations.get(node.id) : undefined;
  if (named?.kind !== 'alias' && named?.kind !== 'constant') return node.kind === 'lost';
  return named.type.kind === 'lost' && isAny(named.type);
}

function countIn(declaration: Declaration, { declarations }: Model, losses: Set<string>): Count {
  const count = { all: 0, lost: 0 };
  /** Says whether there is a loss inside that no annotation has counted yet. */
  const visit = (node: Node, outer: string): boolean => {
    const where = node.kind === 'property' ? `${outer}.${node.name}` : outer;
    if (node.kind === 'lost') losses.add(`${where}: ${node.cause}`);
    let hasLoss = isLost(node, declarations);
    someChild(node, (child) => {
      hasLoss = visit(child, where) || hasLoss;
      return false;
    });
    if (!isAnnotation(node)) return hasLoss;
    count.all++;
    if (hasLoss) count.lost++;
    return false;
  };
  visit(declaration, declaration.path.join('.'));
  return count;
}

/** The exported values, then what they name, and so on. A package with no values starts from its types. */
function stepsFromExports({ modules, declarations }: Model): Id[][] {
  const isImported = (id: Id): boolean => declarations.get(id)?.path[0] !== NOT_IMPORTED;
  const values = exportedValues(modules).filter(isImported);
  const seen = new Set(values.length > 0 ? values : exportedTypes(modules).filter(isImported));
  const steps = [[...seen]];
  for (const step of steps) {
    const named = step.flatMap((id) => {
      const declaration = declarations.get(id);
      return declaration ? idsIn(declaration) : [];
    });
    const next = [...new Set(named)].filter((id) => !seen.has(id));
    for (const id of next) seen.add(id);
    if (next.length > 0) steps.push(next);
  }
  return steps;
}

/** An outline of a platform type is not the package's, and so does not count. */
export function countLosses(model: Model): Losses {
  const losses = new Set<string>();
  const counts = new Map<Id, Count>();
  for (const declaration of model.declarations.values())
    if (declaration.origin !== 'sketch')
      counts.set(declaration.id, countIn(declaration, model, losses));
  const sum = (ids: readonly Id[], field: keyof Count): number =>
    ids.reduce((total, id) => total + (counts.get(id)?.[field] ?? 0), 0);

  let [lost, weights] = [0, 0];
  const steps = stepsFromExports(model).filter((step) => sum(step, 'all') > 0);
  for (const [index, step] of steps.entries()) {
    const weight = WEIGHT_PER_STEP ** index;
    lost += (weight * sum(step, 'lost')) / sum(step, 'all');
    weights += weight;
  }
  const annotations = sum([...counts.keys()], 'all');
  return { annotations, losses: [...losses], typedShare: 1 - lost / (weights || 1) };
}
