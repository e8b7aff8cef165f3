import type ts from 'typescript';

// Parsing is a quarter of a conversion, and packages share many files: Node's and React's types, or
// a host and its plug-ins. So a thread keeps the files that it has used last.

/** A syntax tree takes about fifteen times the memory of its text. */
const MAX_CHARACTERS = 16 * 1024 * 1024;

/** In the order of their last use. */
const parsed = new Map<string, { stamp: string; source: ts.SourceFile }>();
let characters = 0;

function forget(file: string): void {
  characters -= parsed.get(file)?.source.text.length ?? 0;
  parsed.delete(file);
}

/** The tree of a file, which is parsed again only if `stamp` has changed. */
export function parseOnce(
  file: string,
  stamp: string,
  parse: () => ts.SourceFile | undefined,
): ts.SourceFile | undefined {
  const known = parsed.get(file);
  const source = known?.stamp === stamp ? known.source : parse();
  forget(file);
  if (!source) return undefined;
  parsed.set(file, { stamp, source });
  characters += source.text.length;
  for (const oldest of parsed.keys()) {
    if (characters <= MAX_CHARACTERS) break;
    forget(oldest);
  }
  return source;
}

/** Makes a question about one file be answered once for each tree. */
export function oncePerFile<T>(ask: (file: ts.SourceFile) => T): (file: ts.SourceFile) => T {
  const answers = new WeakMap<ts.SourceFile, T>();
  return (file) => {
    if (!answers.has(file)) answers.set(file, ask(file));
    return answers.get(file) as T;
  };
}
