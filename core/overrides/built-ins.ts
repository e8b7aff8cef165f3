import path from 'node:path';
import type { Cache } from '../base/cache.ts';
import { LibdefError } from '../base/errors.ts';
import { run } from '../base/process.ts';
import { listFiles, readText } from '../base/read.ts';
import { withScratchFolder } from '../base/scratch.ts';
import { writeFile } from '../base/write.ts';
import { dialectOf } from '../dialect/eras.ts';
import type { ProjectFlow } from '../project/flow-version.ts';
import { codeOf, readDeclarations } from '../syntax/declarations.ts';

/** A libdef's body, with a declaration to add members to for each of these types of Flow's own. */
export async function withBuiltInsOpened(
  body: string,
  keys: readonly string[],
  flow: ProjectFlow,
  cache: Cache,
): Promise<string> {
  let text = body;
  for (const key of new Set(keys)) {
    const start = await startOfBuiltIn(key, flow, cache);
    if (start) text += `\n${start}\n`;
  }
  return text;
}

/**
 * A declaration for an override to add members to, where its class or interface is Flow's own. Newer
 * releases merge an interface with theirs. The older ones take a second declaration in place of
 * theirs, so there it is a copy. Undefined where neither works.
 */
async function startOfBuiltIn(
  key: string,
  flow: ProjectFlow,
  cache: Cache,
): Promise<string | undefined> {
  const dialect = dialectOf(flow.version);
  if (dialect.has('interface-merging')) return `declare interface ${key} {}`;
  if (!dialect.has('redeclaration') || !flow.installed) return undefined;
  const { binary } = flow.installed;
  const { tokens, file } = readDeclarations(
    await cache.remember('flow-library', flow.version, () => readLibrary(binary)),
  );
  const found = file.body.children.find((each) => each.key === key);
  // These releases call `window` just `any`, so nothing refers to a `Window`, and any property passes.
  return found
    ? codeOf(tokens, found)
    : key === 'Window'
      ? `declare interface ${key} {}`
      : undefined;
}

/** Flow writes its library to its temporary folder when it starts. */
function readLibrary(binary: string): Promise<string> {
  return withScratchFolder(async (root) => {
    writeFile(path.join(root, 'project', '.flowconfig'), '');
    const args = ['check', '--max-workers', '1', '--temp-dir', root];
    await run(binary, args, {
      cwd: path.join(root, 'project'),
      timeoutMs: 120_000,
      countsProcessorTime: true,
    });
    const files = listFiles(root).filter((file) => /^flowlib[^/]*\/.*\.js$/.test(file));
    if (files.length > 0) return files.map((file) => readText(path.join(root, file))).join('\n');
    throw new LibdefError('flow-failed', 'Flow did not give its built-in library', {
      mend: `Check that ${binary} runs.`,
    });
  });
}
