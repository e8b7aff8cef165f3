// These start a line, as an example in a comment does not.
const IMPORT =
  /^import (?:type )?(?:[\w$]+, )?(?:\{([^}]*)\}|[\w$ *]+) from ['"]([^.'"][^'"]*)['"]/gm;
const NAMESPACE = /^import (?:type )?\* as ([\w$]+) from ['"]([^.'"][^'"]*)['"]/gm;
const INLINE = /\bimport\(['"]([^.'"][^'"]*)['"]\)\.([\w$]+)/g;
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
  for (const [, local = '', module = ''] of text.matchAll(NAMESPACE)) {
    const members = new RegExp(
      String.raw`(?<![\w$.])${local.replaceAll('$', '\\$')}\.([\w$]+)`,
      'g',
    );
    add(
      module,
      [...text.matchAll(members)].map(([, name = '']) => name),
    );
  }
  for (const [, module = '', name = ''] of text.matchAll(INLINE))
    if (!imports.get(module)?.includes(name)) add(module, [name]);
  for (const { 0: start, 1: module = '', index } of text.matchAll(AUGMENTATION)) {
    const end = text.indexOf('\n}', index);
    const block = text.slice(index + start.length, end < 0 ? undefined : end);
    add(
      module,
      [...block.matchAll(INTERFACE)].map(([, name = '']) => name),
    );
  }
}
