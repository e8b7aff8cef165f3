import type { LoadedDefinition } from '../../catalog/folder.ts';
import type { Tree } from '../../syntax/parse.ts';
import type { Problem } from '../problem.ts';
import type { Repository } from '../repository.ts';

export interface Subject {
  definition: LoadedDefinition;
  tree: Tree;
  repository: Repository;
}

/** A problem that its rule has yet to put its name on. */
export type Finding = Omit<Problem, 'code'> & { mend: string };

export interface LayoutRule {
  name: string;
  check(subject: Subject): Finding[] | Promise<Finding[]>;
}
