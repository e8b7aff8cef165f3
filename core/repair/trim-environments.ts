import { splitStatements, statementsIn, type Statement } from '../syntax/statements.ts';
import { modulesNamedIn, namesOf, namesUsedIn, quoteModule } from '../syntax/summary.ts';
import { endOf, tokenize, type Tokens } from '../syntax/tokens.ts';
import { namesUsedBy, type LinkedLibdef } from './groups.ts';

// Flow checks all of every libdef in a run, and an environment is many times the size of most
// targets. So of an environment that is only there to declare names, a run gets what is reached.

interface Part {
  file: LinkedLibdef;
  tokens: Tokens;
  statement: Statement;
}

/** As `LinkedLibdef.declared` has them. */
function declaredBy({ tokens, statement }: Part): string[] {
  if (statement.keyword === 'module') return [quoteModule(statement.name ?? '')];
  return statement.keyword === 'import' ? [] : namesOf(tokens, statement);
}

function usedBy({ tokens, statement }: Part): string[] {
  const scope = statement.keyword === 'module' ? statementsIn(tokens, statement) : [statement];
  return namesUsedBy({
    uses: namesUsedIn(tokens, scope),
    imports: modulesNamedIn(tokens, statement),
  });
}

/**
 * The texts, with spaces in the place of each statement of an environment that no other file
 * reaches. The `targets` stay whole.
 */
export function trimEnvironments(
  texts: ReadonlyMap<LinkedLibdef, string>,
  targets: readonly LinkedLibdef[],
): Map<LinkedLibdef, string> {
  const reached = new Set<string>();
  const unreached = new Set<Part>();
  const byName = new Map<string, Part[]>();
  for (const [file, text] of texts) {
    if (targets.includes(file) || !file.path.startsWith('environments/')) {
      // A name that it declares too may clash, or add to an interface.
      for (const name of [...namesUsedBy(file.summary), ...file.declared]) reached.add(name);
      continue;
    }
    const tokens = tokenize(text);
    for (const statement of splitStatements(tokens)) {
      const part = { file, tokens, statement };
      const names = declaredBy(part);
      if (names.length > 0) unreached.add(part);
      else for (const name of usedBy(part)) reached.add(name);
      for (const name of names) byName.set(name, [...(byName.get(name) ?? []), part]);
    }
  }
  for (const name of reached)
    for (const part of byName.get(name) ?? [])
      if (unreached.delete(part)) for (const used of usedBy(part)) reached.add(used);

  const blanked = (file: LinkedLibdef, text: string): string => {
    let result = '';
    for (const { tokens, statement } of [...unreached].filter((part) => part.file === file)) {
      const [start, end] = [tokens.starts[statement.from] ?? 0, endOf(tokens, statement.to - 1)];
      result += text.slice(result.length, start);
      result += text.slice(start, end).replace(/.+/g, (line) => ' '.repeat(line.length));
    }
    return result + text.slice(result.length);
  };
  return new Map([...texts].map(([file, text]) => [file, blanked(file, text)]));
}
