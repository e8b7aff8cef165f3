// These start a line, as an example in a comment does not.
const IMPORT =
  /^import (?:type )?(?:[\w$]+, )?(?:\{([^}]*)\}|[\w$ *]+) from ['"]([^.'"][^'"]*)['"]/gm;
const AUGMENTATION = /^declare module ['"]([^.'"][^'"]*)['"] \{/gm;
const INTERFACE = /^[ \t]+(?:export )?interface ([\w$]+)/gm;

/**
 * Adds the names that a declaration file imports or adds to, by module. This is a quick look that
 * does not load TypeScript, and a name that it misses is only converted once more.
 */
export function addImportsOfTypes(text: string, imports: Map<string, string[]>): void {
  const add = (module: string, names: readonly string[]): void =>
    void imports.set(module, [...new Set([...(imports.get(module) ?? []), ...names])]);
  for (const [, list = '', module = ''] of text.matchAll(IMPORT))
    add(
      module,
      list.split(',').flatMap((item) => /^\s*(?:type\s+)?([\w$]+)/.exec(item)?.[1] ?? []),
    );
  for (const { 0: start, 1: module = '', index } of text.matchAll(AUGMENTATION)) {
    const end = text.indexOf('\n}', index);
    const block = text.slice(index + start.length, end < 0 ? undefined : end);
    add(
      module,
      [...block.matchAll(INTERFACE)].map(([, name = '']) => name),
    );
  }
}
