import path from 'node:path';
import { listFiles, readText } from '../base/read.ts';
import type { Dependency } from '../project/dependencies.ts';
import { findPackage } from '../project/hoisted.ts';
import { typesPackageOf } from './detect.ts';

const RUNNERS = /^(jest|vitest|chai|@jest\/.*|@vitest\/.*)$/;
const NAMES_A_RUNNER = /jest|vitest|chai/;
const OPENS_A_RUNNER =
  /\bnamespace (jest|Chai)\b|\bmodule ['"](vitest|@vitest\/expect|(@jest\/)?expect)['"]/;
const MAX_FILES = 100;

/**
 * Whether a package seems to add matchers to `expect`. A test runner's config loads such a package,
 * so it matters although nothing imports it. This is a quick look that does not load TypeScript.
 */
export function addsMatchers({ name, installed, from }: Dependency): boolean {
  if (!installed || !NAMES_A_RUNNER.test(name) || RUNNERS.test(name)) return false;
  const folders = [installed.folder, findPackage(typesPackageOf(name), from) ?? []].flat();
  return folders.some((folder) =>
    listFiles(folder, (inner) => inner === 'node_modules')
      .filter((file) => /\.d\.[cm]?ts$/.test(file))
      .slice(0, MAX_FILES)
      .some((file) => OPENS_A_RUNNER.test(readText(path.join(folder, file)) ?? '')),
  );
}
