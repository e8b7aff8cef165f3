import type { Context } from '../base/context.ts';
import { messageOf } from '../base/errors.ts';
import { hashOf } from '../base/hash.ts';
import { codeFingerprint } from '../base/installation.ts';
import { summaryOf } from '../catalog/prepare.ts';
import { NodeModules } from '../project/installed.ts';
import type { Conversion, ConversionSetting, Convertible } from './conversion.ts';
import { typesVersionOf } from './detect.ts';
import { fetchTypes } from './fetch-types.ts';
import { TIME_LIMIT_MS, Unconvertible } from './limits.ts';
import { OtherLibdefs, type Question } from './other-libdefs.ts';
import { PackageReader } from './package-contents.ts';
import { hashPackages, type PackagesRead } from './packages-read.ts';

interface Remembered {
  conversion: Conversion;
  reads: PackagesRead;
  questions: Question[];
}

/** One result for each package, in order. None sees another's result unless `setting` has it. */
export async function convertPackages(
  packages: readonly Convertible[],
  setting: ConversionSetting,
  context: Context,
): Promise<Conversion[]> {
  const results: Conversion[] = [];
  for (const convertible of packages)
    results.push(await convertOne(convertible, setting, context).catch(failure));
  return results;
}

function failure(error: unknown): Conversion {
  const reason =
    error instanceof Unconvertible ? error.message : `the converter failed: ${messageOf(error)}`;
  return { ok: false, reason };
}

async function convertOne(
  given: Convertible,
  setting: ConversionSetting,
  context: Context,
): Promise<Conversion> {
  const {
    flowVersion,
    timeLimitMs = TIME_LIMIT_MS,
    reader = new PackageReader(context.cache),
  } = setting;
  const { name, installed } = given;
  const mustFetch =
    setting.fetchTypes && (await typesVersionOf(given, new NodeModules())) === undefined;
  const convertible = mustFetch
    ? { ...given, from: await fetchTypes(given, context), isHoisted: undefined }
    : given;
  let others: OtherLibdefs | undefined;
  const otherLibdefs = (): OtherLibdefs =>
    (others ??= new OtherLibdefs(
      setting.libdefs.map(({ text }) => summaryOf(text, context.cache)),
    ));
  const hashNow = (names: string[]): PackagesRead => hashPackages(names, convertible, reader);

  const key = hashOf(
    codeFingerprint('typescript', 'dialect', 'overrides'),
    flowVersion,
    hashNow([name]),
    [given.imports, given.conditions],
    reader.contentsOf(installed.folder).hash,
  );
  let result = context.cache.getJson<Remembered>('conversion', key);
  if (
    !result ||
    !otherLibdefs().answersAlike(result.questions) ||
    hashOf(hashNow(Object.keys(result.reads))) !== hashOf(result.reads)
  ) {
    const { runTask } = await import('./converter-pool.ts');
    const { conversion, packages } = await runTask({
      convertible,
      flowVersion,
      timeLimitMs,
      otherLibdefs: {
        global: (type) => otherLibdefs().global(type),
        exported: (module, type) => otherLibdefs().exported(module, type),
      },
      onStart() {
        context.progress(`Converting the types of ${name}`);
        // Both are needed soon, and take less time than the worker needs to load TypeScript.
        otherLibdefs();
        void import('../dialect/render.ts');
      },
    });
    const reads = hashNow([...new Set([name, ...packages])]);
    result = { conversion, reads, questions: otherLibdefs().questions };
    context.cache.setJson('conversion', key, result);
  }
  setting.onRead?.(Object.keys(result.reads));
  return result.conversion;
}
