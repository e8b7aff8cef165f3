import { hashOf } from '../../base/hash.ts';
import { installPathOf, labelOf, REVISION_PREFIX } from '../../catalog/definition.ts';
import { lineOf } from '../../catalog/versions.ts';
import { quoteModule } from '../../syntax/summary.ts';
import type { Convertible } from '../../typescript/conversion.ts';
import { inReach } from '../../typescript/detect.ts';
import {
  hashPackages,
  recallPackagesRead,
  rememberPackagesRead,
} from '../../typescript/packages-read.ts';
import type { ChooseContext } from '../choose/context.ts';
import { PREAMBLE } from '../definition-text.ts';
import { keyOf } from '../previous.ts';
import { withModuleForShim } from '../shims.ts';
import { sign } from '../signature.ts';
import { removeDeclarations } from '../without.ts';
import { unusable, type FileCandidate } from './candidate.ts';
import { importedPackages, toBeChecked, unlessEmpty } from './entry-fields.ts';
import { conversionsVisibleTo, withImportsOfConversions } from './visible-conversions.ts';

const HASH_LENGTH = 12;
const REVISION = `${REVISION_PREFIX}typescript`;

export const conversionId = (name: string): string => `conversion ${name}`;

export interface TypeScriptTypes {
  convertible: Convertible;
  /** See `typesVersionOf`. */
  version: string;
  /** They are in an `@types` package that is not installed. */
  mustFetch: boolean;
  aliasOf?: string;
  /** They take the place of the package's own Flow types. See shims.ts. */
  needsShim?: boolean;
  /** A definition has the main module, so they get a second file, for these subpaths. */
  beside?: { fileName: string; subpaths: string[] };
}

/** The package's TypeScript types, converted. */
export function conversionCandidate(
  types: TypeScriptTypes,
  { project, previous, placeOf }: ChooseContext,
): FileCandidate {
  const { name, installed } = types.convertible;
  const id = {
    kind: 'npm',
    name: types.beside?.fileName ?? name,
    version: lineOf(installed.version ?? '0'),
  } as const;
  const flowVersion = project.flow.version;
  return {
    kind: 'conversion',
    id: conversionId(id.name),
    path: placeOf(installPathOf(id)),
    type: 'converted',
    needs: { deps: {}, envDeps: [] },
    declarations: async () => ({
      modules: types.beside?.subpaths ?? [name],
      globals: [],
      interfaces: [],
      imports: [],
    }),
    async recipe({ taken, choices, reader, context }) {
      const convertible = await inReach(
        withImportsOfConversions(types.convertible, choices, reader),
        project.packages,
      );
      const without = [...(types.beside ? [quoteModule(name)] : []), ...taken.subpathsOf(name)];
      const visibleConversions = conversionsVisibleTo(name, choices, reader);
      // Only converting tells which packages it reads, so this takes those of the last time. If it
      // would read others now, one of those has changed too.
      const locked = previous.get(keyOf(id))?.entry;
      const isLockedVersion = locked?.packageVersion === types.version;
      let packages =
        (isLockedVersion && locked.reads && Object.keys(locked.reads)) ||
        (recallPackagesRead(convertible, reader, context.cache) ?? []);
      // A large package is converted only as far as it is imported, and so again when that changes.
      const forImports = hashOf(convertible.imports).slice(0, HASH_LENGTH);
      return {
        entry: {
          type: 'converted',
          origin: 'typescript',
          revision: REVISION,
          packageVersion: types.version,
          aliasOf: types.aliasOf,
          fetchTypes: types.mustFetch || undefined,
          shim: types.needsShim || undefined,
          // The list would be as long as the definition.
          without: types.beside ? undefined : unlessEmpty(without),
          reads: unlessEmpty(hashPackages(packages, convertible, reader)),
          forImports: isLockedVersion && locked.forImports ? forImports : undefined,
          ...toBeChecked(project),
        },
        moreInputs: [
          visibleConversions,
          types.beside && without,
          ...(convertible.conditions ?? []),
        ],
        visibleConversions,
        async write(others) {
          const { convertPackages } = await import('../../typescript/convert.ts');
          const [conversion] = await convertPackages(
            [convertible],
            {
              flowVersion,
              libdefs: await others(),
              fetchTypes: types.mustFetch,
              reader,
              onRead: (read) => (packages = read),
            },
            context,
          );
          if (!conversion?.ok)
            return unusable(conversion?.reason ?? 'the converter gave no result');
          rememberPackagesRead(convertible, packages, reader, context.cache);
          const { text, losses, annotations, typedShare, imports, followsImports, extensions } =
            conversion;
          return {
            body:
              PREAMBLE +
              removeDeclarations(types.needsShim ? withModuleForShim(text, name) : text, without),
            rules: conversion.isRendered ? 'none' : 'render',
            exercise: conversion.exercise,
            losses,
            typed: { annotations, share: typedShare },
            learned: {
              deps: unlessEmpty(importedPackages(imports, name)),
              reads: hashPackages(packages, convertible, reader),
              forImports: followsImports ? forImports : undefined,
              extends: unlessEmpty(extensions),
            },
          };
        },
        sign: (body) => sign(`${REVISION}/${labelOf(id)}/flow_v${flowVersion}`, body),
      };
    },
  };
}
