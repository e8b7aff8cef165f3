import type { Cache } from '../../base/cache.ts';
import { LibdefError, messageOf } from '../../base/errors.ts';
import { installPathOf } from '../../catalog/definition.ts';
import { canonicalEnvironment } from '../../catalog/environments.ts';
import { summaryOf } from '../../catalog/prepare.ts';
import { accepts } from '../../catalog/select.ts';
import { BUNDLED } from '../../sources/bundled.ts';
import type { AvailableDefinition } from '../../sources/source.ts';
import type { Declarations } from '../../syntax/summary.ts';
import type { ChooseContext } from '../choose/context.ts';
import { definitionBody, versionLineOf } from '../definition-text.ts';
import { unlessUnparsable, type InstalledFile } from '../inventory.ts';
import { keyOf } from '../previous.ts';
import { sign } from '../signature.ts';
import { unusable, type Choice, type FileCandidate, type RecipeSetting } from './candidate.ts';
import { toBeChecked, unlessEmpty } from './entry-fields.ts';

export const definitionId = ({ origin, name, revision }: AvailableDefinition): string =>
  `definition ${origin} ${name} ${revision}`;

/** A definition from a source, under `name`. Given `known`, the source is not asked until the text is needed. */
export function definitionCandidate(
  definition: AvailableDefinition,
  name: string,
  context: ChooseContext,
  known?: Declarations,
): FileCandidate {
  const { project, previous, cache } = context;
  const { origin, revision, version, flowRange, deps, envDeps } = definition;
  const id = { ...definition, name };
  const path = context.placeOf(installPathOf(id));
  const flowVersion = project.flow.version;
  const declarations = async (): Promise<Declarations> =>
    known ??
    renameModules(
      definition.prebuilt?.declarations ?? summaryOf(await definition.read(), cache),
      definition.name,
      name,
    );
  return {
    kind: 'definition',
    id: definitionId(definition),
    path,
    type: 'definition',
    needs: { deps, envDeps },
    definition: { origin, version },
    declarations,
    warningFor: (reason) => `skipped a definition in ${origin}: ${path}: ${reason}`,
    async recipe({ taken, choices, isChanged }) {
      const without = taken.among(await declarations());
      const locked = previous.get(keyOf(id))?.entry;
      const isUnchanged = locked?.origin === origin && locked.revision === revision;
      const isValidated =
        definition.isValidatedFor(flowVersion) &&
        without.length === 0 &&
        !project.flow.settings?.isUnusual &&
        hasValidatedNeeds(definition, { choices, isChanged }, isUnchanged, context);
      return {
        entry: {
          type: 'definition',
          origin,
          revision,
          // A commit that left this definition alone is no reason to change the lock.
          commit: (isUnchanged ? locked.commit : undefined) ?? definition.commit,
          flowRange,
          aliasOf: name === definition.name ? undefined : definition.name,
          deps: unlessEmpty(deps),
          envDeps: unlessEmpty(envDeps),
          without: unlessEmpty(without),
          ...(isValidated ? { flow: flowVersion } : toBeChecked(project)),
        },
        async write() {
          try {
            const body = await definitionBody(definition, { name, without, flowVersion }, cache);
            if (!isValidated) return { body, rules: 'none' };
            const isRenamed = name !== definition.name;
            return {
              body,
              hashes: isRenamed ? undefined : definition.prebuilt?.hashes(flowVersion),
            };
          } catch (error) {
            if (!known || !(error instanceof LibdefError)) unlessUnparsable(error);
            return unusable(messageOf(error));
          }
        },
        sign: (body, signature) => sign(versionLineOf(id), body, signature),
      };
    },
  };
}

function renameModules(declarations: Declarations, from: string, to: string): Declarations {
  if (from === to) return declarations;
  const rename = (module: string): string =>
    `${module}/`.startsWith(`${from}/`) ? to + module.slice(from.length) : module;
  return { ...declarations, modules: declarations.modules.map(rename) };
}

/** Whether the files that it needs are those that it was validated with. */
function hasValidatedNeeds(
  { origin, deps, envDeps }: AvailableDefinition,
  { choices, isChanged }: Pick<RecipeSetting, 'choices' | 'isChanged'>,
  isAsLocked: boolean,
  { previous, cache }: ChooseContext,
): boolean {
  const isAsValidated = (choice: Choice | undefined, versions?: readonly string[]): boolean => {
    if (choice?.candidate.kind === 'none') return choice.candidate.reason === 'built-in';
    const found = choice?.candidate.definition;
    if (!found || (found.origin !== origin && found.origin !== BUNDLED)) return false;
    // An old revision is known to fit only those that were locked together with it.
    if (found.isGone && !isAsLocked) return false;
    if (!choice || isChanged(choice) || hasLostTypes(previous.get(keyOf(choice))?.file, cache))
      return false;
    return versions === undefined || accepts(versions, found.version);
  };
  const environment = (name: string): Choice | undefined =>
    choices.get(keyOf({ kind: 'environment', name }));
  return (
    Object.entries(deps).every(([name, versions]) =>
      isAsValidated(choices.get(keyOf({ kind: 'npm', name })), versions),
    ) &&
    envDeps.every((name) =>
      isAsValidated(environment(name) ?? environment(canonicalEnvironment(name))),
    )
  );
}

/** Whether an edit has taken away or changed a type that other libdefs may use. */
function hasLostTypes(file: InstalledFile | undefined, cache: Cache): boolean {
  if (!file?.isEdited) return false;
  const typesIn = (text: string): string[] => {
    const { globalTypes, moduleTypes } = summaryOf(text, cache);
    const exported = moduleTypes.flatMap(([module, { types }]) =>
      types.map((type) => [module, type]),
    );
    return [...globalTypes, ...exported].map((type) => JSON.stringify(type));
  };
  const now = new Set(typesIn(file.text));
  return file.base === undefined || typesIn(file.base).some((type) => !now.has(type));
}
