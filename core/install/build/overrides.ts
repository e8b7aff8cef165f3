import { hashOf } from '../../base/hash.ts';
import { canonicalEnvironment, isBuiltInEnvironment } from '../../catalog/environments.ts';
import { inDialect } from '../../catalog/prepare.ts';
import {
  readChanges,
  syntaxProblemOf,
  type Change,
  type OverrideProblem,
  type RoutedChange,
} from '../../overrides/changes.ts';
import { textOf } from '../../syntax/declarations.ts';
import { summarize, type Declarations } from '../../syntax/summary.ts';
import { BUILT_INS } from '../candidates/built-ins.ts';
import type { BuildRecipe } from '../candidates/candidate.ts';
import { toBeChecked, unlessEmpty } from '../candidates/entry-fields.ts';
import { unlessUnparsable, type OverrideFile } from '../inventory.ts';
import { withChangedBody } from './changed-draft.ts';
import type { BuildContext, FileInProgress } from './file-in-progress.ts';

/**
 * Gives each file the changes that are for it: those of a module or a global that it declares, and
 * the new ones in the override of its name. Returns the problems of what has no file.
 */
export async function routeOverrides(
  overrides: readonly OverrideFile[],
  files: readonly FileInProgress[],
  { project, cache }: BuildContext,
): Promise<OverrideProblem[]> {
  const problems: OverrideProblem[] = [];
  for (const { name, place, text } of overrides) {
    let rendered: string;
    try {
      rendered = await inDialect('render', text, project.flow.version, cache);
    } catch (error) {
      unlessUnparsable(error);
      problems.push(syntaxProblemOf(error, place));
      continue;
    }
    const isPackage = files.some(({ choice }) => choice.kind === 'npm' && choice.name === name);
    const isBuiltIn = !isPackage && isBuiltInEnvironment(name, project.flow.version);
    const [named] = (
      isBuiltIn ? [BUILT_INS.name] : isPackage ? [name] : [name, canonicalEnvironment(name)]
    ).flatMap((each) =>
      files.filter(({ choice }) => choice.name === each && (choice.kind === 'npm') === isPackage),
    );
    for (const change of readChanges(rendered, place)) {
      const { key, statement } = change.declaration;
      const declares = ({ declarations: { modules, globals } }: FileInProgress): boolean =>
        statement?.keyword === 'module'
          ? modules.includes(statement.name ?? '')
          : globals.includes(key);
      const owner = files.find(declares);
      const file = owner ?? named;
      if (file) (file.changes ??= []).push({ ...change, mayBeBuiltIn: isBuiltIn && !owner });
      else
        problems.push({
          place: change.place,
          kind: 'no-target',
          message: `libdef installs no file for ${name} that this could change`,
        });
    }
  }
  for (const file of files)
    if (file.changes) file.declarations = withNewNames(file.declarations, file.changes);
  return problems;
}

const textsOf = (changes: readonly Change[]): string[] =>
  changes.map(({ tokens, declaration }) => textOf(tokens, declaration));

function withNewNames(declarations: Declarations, changes: readonly Change[]): Declarations {
  const added = summarize(textsOf(changes).join('\n'));
  const union = (key: 'modules' | 'globals' | 'imports'): string[] => [
    ...new Set([...declarations[key], ...added[key]]),
  ];
  return {
    ...declarations,
    modules: union('modules'),
    globals: union('globals'),
    imports: union('imports'),
  };
}

const HASH_LENGTH = 12;

/** The recipe of the same file with these changes applied. Flow then has to check it. */
export function withChanges(
  recipe: BuildRecipe,
  changes: readonly RoutedChange[],
  build: BuildContext,
): BuildRecipe {
  const { project, cache, refusedChanges: refused } = build;
  const overrides = hashOf(
    changes.map(({ place }) => place),
    textsOf(changes),
  ).slice(0, HASH_LENGTH);
  return {
    ...recipe,
    entry: { ...recipe.entry, overrides, ...toBeChecked(project) },
    async write(others) {
      const draft = await recipe.write(others);
      if ('failure' in draft) return draft;
      const { applyChanges } = await import('../../overrides/apply.ts');
      const { withBuiltInsOpened } = await import('../../overrides/built-ins.ts');
      const builtIns = changes.flatMap(({ mayBeBuiltIn, mark, declaration: { key, body } }) =>
        mayBeBuiltIn && !mark && body ? key : [],
      );
      const start = await withBuiltInsOpened(draft.body, builtIns, project.flow, cache);
      const { text, problems } = applyChanges(start, changes, {
        refused,
        isReversible: recipe.startsFromDisk ?? false,
      });
      const isAccepted =
        builtIns.length > 0 &&
        draft.rules === undefined &&
        (await (
          await import('../../overrides/quick-check.ts')
        ).acceptsAdditionsToDom(text, project.flow));
      const changed = withChangedBody(draft, text, { overrideProblems: unlessEmpty(problems) });
      return isAccepted ? { ...changed, rules: undefined } : changed;
    },
  };
}
