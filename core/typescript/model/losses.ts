import { stepsFrom, typedShareOf, type Count } from '../../base/typed-share.ts';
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

const ANNOTATED = new Set(['property', 'index', 'parameter', 'signature', 'alias', 'constant']);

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
  const roots = values.length > 0 ? values : exportedTypes(modules).filter(isImported);
  return stepsFrom(roots, (id) => {
    const declaration = declarations.get(id);
    return declaration ? idsIn(declaration) : [];
  });
}

/** An outline of a platform type is not the package's, and so does not count. */
export function countLosses(model: Model): Losses {
  const losses = new Set<string>();
  const counts = new Map<Id, Count>();
  for (const declaration of model.declarations.values())
    if (declaration.origin !== 'sketch')
      counts.set(declaration.id, countIn(declaration, model, losses));
  const steps = stepsFromExports(model).map((step) => step.flatMap((id) => counts.get(id) ?? []));
  const annotations = [...counts.values()].reduce((total, { all }) => total + all, 0);
  return { annotations, losses: [...losses], typedShare: typedShareOf(steps) };
}
