import path from 'node:path';
import type { Context } from '../base/context.ts';
import { LibdefError } from '../base/errors.ts';
import { readText } from '../base/read.ts';
import { commitPlan } from '../base/transaction.ts';
import { canonicalEnvironment } from '../catalog/environments.ts';
import { OVERRIDE_ENDING } from '../catalog/overrides.ts';
import { overrideFromEdits } from '../overrides/from-edits.ts';
import { relativePath } from '../project/folders.ts';
import { locateFlowRoots } from '../project/locate.ts';
import { commentsOf, readDeclarations } from '../syntax/declarations.ts';
import { install } from './install.ts';
import type { InstalledFile } from './inventory.ts';
import { mergeEdits } from './merge.ts';
import type { Step } from './plan.ts';
import { preparePlan, type Plan } from './prepare.ts';
import type { Request } from './request.ts';
import { bodyOf } from './signature.ts';

export interface StartedOverride {
  /** Relative to the root. */
  file: string;
  /** `moved`: the edits of the installed file are in it now. */
  action: 'moved' | 'created' | 'none';
  plans: Plan[];
}

export const introductionOf = (
  name: string,
): string => `// Corrections to the types of ${name}, which \`libdef install\` applies. Commit this file.
// A declaration takes the place of one with its name, or is added. A class or an interface adds
// to one with its name. Above one, // @add, @replace, @remove or @remove-overload says it exactly.
`;

/** `libdef override NAME`. The override is written first, so the edits are never in neither file. */
export async function startOverride(
  name: string,
  request: Omit<Request, 'command' | 'names'>,
  context: Context,
): Promise<StartedOverride> {
  const whole: Request = { ...request, command: 'install', names: [], rebuilds: name };
  for (const flowRoot of await locateFlowRoots(request)) {
    const plan = await preparePlan(flowRoot, whole, context);
    const step = [name, canonicalEnvironment(name)].flatMap((each) =>
      plan.steps.filter(({ outcome }) => outcome.name === each),
    )[0];
    if (!step) continue;
    const { project, inventory, choosing } = plan;
    const { kind, name: found } = step.outcome;
    const existing = inventory.overrides.find((each) => each.name === found);
    const file = path.join(
      project.libdefFolder,
      existing?.path ?? choosing.placeOf(`overrides/${found}${OVERRIDE_ENDING}`),
    );
    if (existing?.pending) {
      const plans = await install({ ...whole, rootDir: project.root }, context);
      return { file: relativePath(project.root, file), action: 'moved', plans };
    }
    const edited = inventory.installed.find(
      ({ id, isEdited }) => id.name === found && id.kind === kind && isEdited,
    );
    const edits = edited ? await editsAsOverride(edited, step, plan) : '';
    const skeleton = kind === 'npm' && !existing ? `declare module '${found}' {\n}` : '';
    const before = readText(file);
    const result = { file: relativePath(project.root, file), plans: [] };
    if (existing && edits === '') return { ...result, action: 'none' };

    const content = `${before ?? introductionOf(found)}\n${edits || skeleton}\n`.replace(
      /\n+$/,
      '\n',
    );
    if (request.dryRun) return { ...result, action: edits ? 'moved' : 'created' };
    await commitPlan(plan.folders, content, {
      transactionOf: () => ({
        name: 'override',
        changes: [{ type: 'write', path: file, content }],
        isCurrent: () => readText(file) === before,
      }),
      planAgain: async () => content,
    });
    if (!edited || edits === '') return { ...result, action: 'created' };
    const movedToOverride = {
      name: found,
      isWhole: (text: string) => hasAllOf(edited, text + content),
    };
    const plans = await install({ ...whole, rootDir: project.root, movedToOverride }, context);
    return { ...result, action: 'moved', plans };
  }
  throw new LibdefError(
    'not-found',
    `${name} is neither a dependency nor an environment of this project`,
    {
      mend: `Check the name, or run \`libdef install ${name}\` first.`,
    },
  );
}

async function editsAsOverride(
  edited: InstalledFile,
  { outcome }: Step,
  { choosing }: Plan,
): Promise<string> {
  const text = outcome.pendingUpdate?.text ?? outcome.file?.base;
  const entry = outcome.file?.entry;
  const merged =
    text !== undefined && entry && !edited.isForeign
      ? await mergeEdits(edited, { text, entry }, choosing, true)
      : undefined;
  if (text !== undefined && merged?.ok) return overrideFromEdits(bodyOf(text), merged.text);
  throw new LibdefError(
    'not-found',
    `the text that your edits in ${edited.path} started from is not known`,
    {
      mend: edited.isForeign
        ? `flow-typed installed it. Your edits stay where they are; \`libdef install ${edited.id.name} --overwrite\` swaps it for ours.`
        : 'Check that the file parses and that its package is installed. Or run `libdef install --overwrite`, and take the edits from the backup.',
    },
  );
}

/** An override has all edits of code. A comment on a declaration that did not change has no place there. */
function hasAllOf(edited: InstalledFile, texts: string): boolean {
  const { tokens, file } = readDeclarations(bodyOf(edited.text));
  return commentsOf(tokens, file).every(
    (comment) => texts.includes(comment) || /^\/\* (from|end|as written)\b/.test(comment),
  );
}
