import path from 'node:path';
import { isFile } from '../../core/base/read.ts';

/**
 * The path of a program that some tests need, under any of its names. Without it they are skipped,
 * and this says so; with LIBDEF_REQUIRE_TOOLS=1 they fail.
 */
export function findTool(...names) {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  const found = names.flatMap((name) => folders.map((at) => path.resolve(at, name))).find(isFile);
  if (found) return found;
  if (process.env.LIBDEF_REQUIRE_TOOLS === '1') throw new Error(`${names[0]} is not installed`);
  // Not through `console`, whose output vitest drops for a file with no test to run.
  process.stderr.write(`Skipped the tests that need ${names[0]}: it is not installed.\n`);
  return undefined;
}
