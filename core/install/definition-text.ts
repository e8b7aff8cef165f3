import type { Cache } from '../base/cache.ts';
import { hashOf } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { labelOf, type Definition } from '../catalog/definition.ts';
import { inDialect } from '../catalog/prepare.ts';
import { describeFlowRange } from '../catalog/versions.ts';
import type { AvailableDefinition } from '../sources/source.ts';
import { removeDeclarations } from './without.ts';

/** Installed files are not the project's code, so its ESLint rules are not for them. */
export const PREAMBLE = '\n/* eslint-disable */\n\n';

/** The second line of a definition's installed file, after its label. */
export const versionLineOf = (definition: Definition): string =>
  `${definition.revision}/${labelOf(definition)}/flow_${describeFlowRange(definition.flowRange)}`;

interface Target {
  /** The name that it is installed under, which for an alias is not the definition's. */
  name: string;
  /** The globals, and the modules in quotes, that another libdef of the project declares. */
  without: readonly string[];
  flowVersion: string;
}

/** What follows the header in a definition's installed file, before Flow's check. */
export async function definitionBody(
  definition: AvailableDefinition,
  { name, without, flowVersion }: Target,
  cache: Cache,
): Promise<string> {
  const rules = definition.isLegacy ? 'repair' : 'render';
  const text =
    definition.prebuilt?.render(flowVersion) ??
    (await inDialect(rules, await definition.read(), flowVersion, cache));
  const named = name === definition.name ? text : await rename(text, definition.name, name, cache);
  return PREAMBLE + removeDeclarations(named, without);
}

function rename(text: string, from: string, to: string, cache: Cache): Promise<string> {
  return cache.remember('renamed', hashOf(codeFingerprint('syntax'), text, from, to), async () =>
    (await import('../syntax/module-names.ts')).withPackageNames(text, new Map([[from, to]])),
  );
}
