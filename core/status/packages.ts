import { isBuiltin } from 'node:module';
import type { Cache } from '../base/cache.ts';
import { hashOf, hashOfText } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import type { DefinitionKind } from '../catalog/definition.ts';
import { isBuiltInEnvironment } from '../catalog/environments.ts';
import { overrideLabelOf } from '../catalog/overrides.ts';
import { summaryOf } from '../catalog/prepare.ts';
import { shareToReport } from '../install/build/extensions.ts';
import type { Exemption } from '../install/candidates/candidate.ts';
import { unlessUnparsable } from '../install/inventory.ts';
import { ADOPTED, type LockEntry, type PinnedOverride } from '../install/lock.ts';
import type { Step } from '../install/plan.ts';
import type { Plan } from '../install/prepare.ts';
import { keyOf } from '../install/previous.ts';
import { isUnlisted, typeOfText } from '../install/report.ts';
import { relativePath } from '../project/folders.ts';
import { BUNDLED } from '../sources/bundled.ts';
import { typesPackageOf } from '../typescript/detect.ts';

/** What one package or environment has now. */
export interface PackageStatus {
  name: string;
  kind: DefinitionKind;
  version?: string;
  types: LockEntry['type'] | Exemption;
  isTyped: boolean;
  why: string;
  /** How to get better types. */
  improve?: string;
  importers: number;
  importedBy: string[];
  /** The imported modules that its libdef does not declare. */
  untypedModules?: string[];
  file?: string;
  bytes?: number;
  typed?: number;
  /** What it adds to other packages or to globals, and that could not be applied. */
  notApplied?: string[];
  edited?: true;
  /** A source's override that it has. The reason is looked up only for a package that is named. */
  override?: PinnedOverride & { name: string; reason?: string };
  held?: string;
}

type Explanation = Pick<PackageStatus, 'types' | 'why' | 'improve'>;

const TYPED = new Set([
  'definition',
  'converted',
  'ships-flow',
  'own-libdef',
  'covered',
  'built-in',
  'workspace',
]);

const EXEMPTIONS: Readonly<Record<Exemption, string>> = {
  ignored: 'the config ignores it',
  workspace: 'a workspace of this project, whose code Flow reads',
  tool: 'a tool with nothing to import',
  'types-package': 'a package of TypeScript types',
  'built-in': 'built into this Flow',
  'own-libdef': 'your own libdef declares it',
  covered: 'another libdef declares it',
  'ships-flow': 'Flow reads the types that it ships',
  skipped: 'left out',
  held: 'no types yet',
  missing: 'no types were found',
  'not-needed': 'nothing needs it',
};

/** Each package that is imported, depended on or installed, and each environment. Flow tries the own types of the `detailed` ones. */
export async function packagesOf(
  plan: Plan,
  detailed: readonly string[],
): Promise<PackageStatus[]> {
  const { project, inventory, steps, choosing } = plan;
  const planned = new Map(steps.map((step) => [keyOf(step.outcome), step]));
  const declared = new Set([
    ...choosing.ownModules,
    ...inventory.installed.flatMap(({ text }) => summaryOf(text, choosing.cache).modules),
  ]);
  const ids = new Map<string, { kind: DefinitionKind; name: string }>([
    ...steps.map(({ outcome }) => [keyOf(outcome), outcome] as const),
    ...[...project.imports.packages.keys()].map(
      (name) => [keyOf({ kind: 'npm', name }), { kind: 'npm', name }] as const,
    ),
  ]);

  const packages: PackageStatus[] = [];
  for (const [key, { kind, name }] of [...ids].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [step, previous] = [planned.get(key), choosing.previous.get(key)];
    const imported = kind === 'npm' ? project.imports.packages.get(name) : undefined;
    const file = previous?.file;
    const isDependency = kind === 'npm' && project.dependencies.has(name);
    // Node's modules are the environment's concern.
    if (!file && kind === 'npm' && !isDependency && (isBuiltin(name) || !imported)) continue;
    const modules = [...(imported?.modules.keys() ?? [])];
    const isDefinition = file && (previous.entry?.type ?? typeOfText(file.text)) === 'definition';
    const typed =
      isDefinition && kind === 'npm'
        ? await typedPercentOf(file.text, choosing.cache)
        : file && shareToReport(previous.entry?.typed, plan.unapplied[name]);
    const explanation = explain(
      { kind, name, typed },
      step,
      modules.length > 0 && modules.every((module) => declared.has(module)),
      plan,
    );
    const dependency = step?.outcome.dependency;
    const isTried = explanation.types === 'ships-flow' && detailed.includes(name);
    const untyped = isTried && dependency ? await choosing.types.untypedImports(dependency) : [];
    if (untyped.length > 0) explanation.why += `, which leave ${untyped.join(', ')} \`any\``;
    const lacking = modules.filter(
      (module) => !declared.has(module) && !/\.(json|css|svg|png)$/.test(module),
    );
    const isByLibdef =
      /^(definition|converted|own-libdef)$/.test(explanation.types) &&
      !(dependency && choosing.types.shipsFlow(dependency));
    packages.push({
      name,
      kind,
      version: dependency?.version,
      ...explanation,
      isTyped:
        TYPED.has(explanation.types) ||
        file?.isEdited === true ||
        previous?.entry?.overrides !== undefined,
      importers: imported?.importers.size ?? 0,
      importedBy: [...(imported?.importers ?? [])].map((importer) =>
        relativePath(project.root, importer),
      ),
      untypedModules: isByLibdef && lacking.length > 0 ? lacking : undefined,
      file: file && relativePath(project.root, `${project.libdefFolder}/${file.path}`),
      bytes: file && Buffer.byteLength(file.text),
      typed,
      notApplied: file && plan.unapplied[name],
      edited: file?.isEdited || undefined,
      override: file && (await overrideOf(name, previous.entry, detailed.includes(name), plan)),
      held: step?.outcome.held?.reason,
    });
  }
  return packages;
}

/** The parser takes seconds for each megabyte, so a larger definition gets no figure. */
const MAX_COUNTED_LENGTH = 500_000;

async function typedPercentOf(text: string, cache: Cache): Promise<number | undefined> {
  if (text.length > MAX_COUNTED_LENGTH) return undefined;
  const key = hashOf(codeFingerprint('syntax'), hashOfText(text));
  const count = async (): Promise<number> =>
    Math.floor(100 * (await import('../syntax/typed-share.ts')).typedShareOfLibdef(text));
  return cache.remember('typed', key, count).catch(unlessUnparsable);
}

async function overrideOf(
  name: string,
  entry: LockEntry | undefined,
  needsReason: boolean,
  { choosing }: Plan,
): Promise<PackageStatus['override']> {
  const pin = entry?.catalogOverride;
  if (!pin) return undefined;
  const found = needsReason ? await choosing.catalog.overrideRevision(name, pin) : undefined;
  return { name: overrideLabelOf({ name, ...pin }), ...pin, reason: found?.reason };
}

function remarkOn({ origin, problems = [] }: PinnedOverride): string {
  const isWhole = problems.every(({ kind }) => kind === 'needless');
  const source = origin === BUNDLED ? 'the catalogue' : origin;
  return `with ${isWhole ? '' : 'part of '}an override from ${source}`;
}

function explain(
  id: Pick<PackageStatus, 'kind' | 'name' | 'typed'>,
  step: Step | undefined,
  isDeclared: boolean,
  plan: Plan,
): Explanation {
  const { name, kind, typed } = id;
  const { project, choosing } = plan;
  const unapplied = kind === 'npm' ? plan.unapplied[name] : undefined;
  const { file, entry } = choosing.previous.get(keyOf(id)) ?? {};
  const { candidate, dependency, held, neededBy } = step?.outcome ?? {};
  const extenders = Object.keys(entry?.extendedBy ?? {}).filter((each) => each !== name);
  const withRemarks = (found: Explanation): Explanation => ({
    ...found,
    why: [
      found.why,
      neededBy && `for ${neededBy}`,
      entry?.catalogOverride && remarkOn(entry.catalogOverride),
      extenders.length > 0 && `extended by ${extenders.join(', ')}`,
      file && unapplied && `without what it adds to ${unapplied.join(', ')}`,
      entry?.overrides !== undefined && 'with overrides',
      file?.isEdited && 'with your edits',
      kind === 'npm' && isUnlisted(name, project) && 'imported, but not in package.json',
      held && `held by --keep-green: ${held.reason}`,
    ]
      .filter(Boolean)
      .join('; '),
    improve: held ? `\`libdef update ${name}\` releases it` : found.improve,
  });

  if (file) {
    const types = entry?.type ?? typeOfText(file.text);
    if (types === 'stub')
      return withRemarks(
        explainStub(name, entry, file.isForeign, dependency?.installed !== undefined),
      );
    const isOutranked =
      !entry?.shim && dependency !== undefined && choosing.types.shipsFlow(dependency);
    const origin = file.isForeign ? ADOPTED : (entry?.origin ?? BUNDLED);
    const what = kind === 'npm' ? 'definition' : 'environment';
    const source =
      types === 'converted'
        ? 'converted from TypeScript'
        : origin === ADOPTED
          ? `flow-typed's ${what}`
          : origin === BUNDLED
            ? what
            : `${what} from ${origin}`;
    const why = [
      source,
      typed !== undefined && `${typed}% typed`,
      entry?.shim && 'as its own Flow types do not work',
    ]
      .filter(Boolean)
      .join(', ');
    return withRemarks({
      types,
      why: isOutranked ? `${why}, but Flow prefers the types that the package ships` : why,
    });
  }
  if (candidate && candidate.kind !== 'none')
    return withRemarks({
      types: 'missing',
      why: 'its types are not installed yet',
      improve: '`libdef install`',
    });
  const reason = candidate?.reason;
  if (reason && reason !== 'not-needed')
    return withRemarks({ types: reason, why: EXEMPTIONS[reason] });

  // It is imported, and no dependency.
  const isBuiltIn =
    name === 'react' || (name === 'react-dom' && isBuiltInEnvironment('jsx', project.flow.version));
  const other = isBuiltIn
    ? 'built-in'
    : isDeclared
      ? 'covered'
      : !project.implied.packages.has(name)
        ? 'workspace'
        : project.isIgnored(name)
          ? 'ignored'
          : undefined;
  return other
    ? { types: other, why: EXEMPTIONS[other] }
    : {
        types: 'missing',
        why: 'it is imported, but neither installed nor declared',
        improve: 'add it to package.json, or correct the import',
      };
}

function explainStub(
  name: string,
  entry: LockEntry | undefined,
  isForeign: boolean,
  isInstalled: boolean,
): Explanation {
  const stub = (why: string, improve: string): Explanation => ({
    types: 'stub',
    why: `stub: ${why}`,
    improve,
  });
  const byHand = `type what you use with \`libdef override ${name}\``;
  if (entry?.unconvertible)
    return stub(`its TypeScript types were not converted: ${entry.unconvertible}`, byHand);
  if (entry?.unused)
    return stub('no checked file imports it', 'import it, and run `libdef install`');
  if (!isInstalled)
    return stub('the package is not installed', 'install it, and run `libdef install`');
  const why = isForeign
    ? 'flow-typed wrote it'
    : entry?.requested
      ? 'it was asked for'
      : 'no definition or types were found';
  return stub(
    why,
    `add ${typesPackageOf(name)} if that exists and run \`libdef update\`, or ${byHand}`,
  );
}
