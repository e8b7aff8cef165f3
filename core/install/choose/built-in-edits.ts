import { isBuiltInEnvironment } from '../../catalog/environments.ts';
import { OVERRIDE_ENDING } from '../../catalog/overrides.ts';
import { relativePath } from '../../project/folders.ts';
import { noFile, type Choice } from '../candidates/candidate.ts';
import { hasConflictMarkers } from '../conflict-markers.ts';
import type { OverrideFile } from '../inventory.ts';
import { bodyOf } from '../signature.ts';
import type { ChooseContext } from './context.ts';

/**
 * An edited environment has no place once Flow has that environment built in: declaring it twice can
 * hang Flow. So its edits become an override, and the file goes and leaves a backup.
 */
export async function moveEditsOfBuiltIns(
  choices: Map<string, Choice>,
  context: ChooseContext,
): Promise<void> {
  const { project, previous, inventory } = context;
  for (const [key, { id, file }] of previous) {
    const { kind, name } = id;
    if (kind !== 'environment' || !file?.isEdited || file.isForeign) continue;
    const hasNoFile = (choices.get(key)?.candidate.kind ?? 'none') === 'none';
    if (!hasNoFile || !isBuiltInEnvironment(name, project.flow.version)) continue;
    if (file.base === undefined || hasConflictMarkers(file.text)) continue;

    let override = inventory.overrides.find((each) => each.name === name);
    if (!override?.pending) {
      const { overrideFromEdits } = await import('../../overrides/from-edits.ts');
      const edits = overrideFromEdits(bodyOf(file.base), bodyOf(file.text));
      if (edits !== '') override = withEdits(override ?? startOverride(name, context), edits);
    }
    const note =
      override?.pending && `this Flow has it built in, so ${override.place} has your changes now`;
    choices.set(key, { kind, name, candidate: noFile('built-in'), note, movesEdits: true });
  }
}

function startOverride(name: string, { project, inventory, placeOf }: ChooseContext): OverrideFile {
  const path = placeOf(`overrides/${name}${OVERRIDE_ENDING}`);
  const place = relativePath(project.root, `${project.libdefFolder}/${path}`).replace(
    /\s|\*/g,
    '_',
  );
  const override = { name, path, place, text: '', pending: {} };
  inventory.overrides.push(override);
  return override;
}

function withEdits(override: OverrideFile, edits: string): OverrideFile {
  const { text, pending = { before: text } } = override;
  return Object.assign(override, {
    text: `${text.trimEnd()}\n\n${edits}\n`.trimStart(),
    pending,
  });
}
