// A project has thousands of files, and the parser would take a minute over them. So this steps
// from one comment, string or keyword to the next, and reads only the imports.

/** One import of a module. */
export interface Import {
  specifier: string;
  /** The names that it takes, with `default` for that. Left out where it takes the whole module. */
  values?: string[];
  types?: string[];
}

const COMMENT = String.raw`\/\/[^\n]*|\/\*[^]*?\*\/`;
const GAP = String.raw`(?:\s|${COMMENT})*`;
const SPECIFIER = String.raw`['"\`]([^'"\`\n$][^'"\`\n]*)['"\`]`;

const NEXT =
  /\/\*\s*(?:::?|flow-include)|\/[/*]?|['"`{}]|(?<![\w$])(?<!(?<!\.\.)\.)(?:import|export|require|\$Exports)(?![\w$])/g;
const CLAUSE = new RegExp(
  String.raw`((?:[\w$*,\s]|${COMMENT}|\{(?:[\w$,\s'"-]|${COMMENT})*\}){1,200}?)(?<![\w$])from${GAP}${SPECIFIER}`,
  'y',
);
const ARGUMENT = new RegExp(String.raw`${GAP}[(<]${GAP}${SPECIFIER}${GAP}[,)>]`, 'y');
const BARE = new RegExp(GAP + SPECIFIER, 'y');
const EXPORTS_FROM = /\s*(?:type\s*)?[{*]/y;

const REST_OF: Readonly<Record<string, RegExp>> = {
  '//': /[^\n]*/y,
  '/*': /[^]*?(?:\*\/|$)/y,
  // A quote with no partner on its line is text in JSX.
  "'": /(?:[^'\\\n]|\\[^])*'/y,
  '"': /(?:[^"\\\n]|\\[^])*"/y,
  '/': /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y,
};
const TEMPLATE_PART = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{|$)/y;
const BEFORE_A_PATTERN = /(?:[(,=:[!&|?;]|=>|\breturn)\s*$/;

/** As in `It's` and `https://` between JSX tags. Code has a word before a quote only where that is a keyword. */
const IN_A_WORD: Readonly<Record<string, RegExp>> = {
  "'": /\w(?<!\b(?:case|return|typeof|in|of|else|void|from|yield|await|throw|default))$/,
  '//': /\bhttps?:$/,
};

/** Whether the token opens a comment, a string or a pattern, given the text before it. */
function opensText(token: string, before: string): boolean {
  return token === '/' ? BEFORE_A_PATTERN.test(before) : !IN_A_WORD[token]?.test(before);
}

function matchAt(expression: RegExp, text: string, index: number): RegExpExecArray | null {
  expression.lastIndex = index;
  return expression.exec(text);
}

/** Every import of a file of Flow code, in any form, comment types included. */
export function findImports(text: string): Import[] {
  const imports: Import[] = [];
  // For each open brace, whether it is a template's `${`.
  const braces: boolean[] = [];
  for (let at = 0, found; (found = matchAt(NEXT, text, at));) {
    const [token] = found;
    at = found.index + token.length;
    if (token === '{') braces.push(false);
    else if (token === '`' || (token === '}' && braces.pop())) {
      const [part = '', end] = matchAt(TEMPLATE_PART, text, at) ?? [];
      if (end === '${') braces.push(true);
      at += part.length;
    } else if (/^[\w$]/.test(token)) {
      const [length, each] = readImport(token, text, at) ?? [0];
      if (each) imports.push(each);
      at += length;
    } else if (opensText(token, text.slice(Math.max(0, found.index - 20), found.index))) {
      const rest = REST_OF[token];
      at += (rest && matchAt(rest, text, at)?.[0].length) ?? 0;
    }
  }
  return imports;
}

function readImport(
  keyword: string,
  text: string,
  at: number,
): [length: number, found: Import] | undefined {
  const call = keyword === 'export' ? null : matchAt(ARGUMENT, text, at);
  if (call?.[1])
    return call[1].includes('${') ? undefined : [call[0].length, { specifier: call[1] }];
  const bare = keyword === 'import' ? matchAt(BARE, text, at) : null;
  if (bare?.[1]) return [bare[0].length, { specifier: bare[1], values: [], types: [] }];

  const hasClause =
    keyword === 'import' || (keyword === 'export' && matchAt(EXPORTS_FROM, text, at));
  const [whole, clause = '', specifier] = (hasClause && matchAt(CLAUSE, text, at)) || [];
  if (whole === undefined || specifier === undefined) return undefined;
  const namespace = keyword === 'import' ? /^\s*\*\s*as\s+(\w+)\s*$/.exec(clause)?.[1] : undefined;
  const others = (): string => text.slice(0, at) + text.slice(at + whole.length);
  const names = namespace ? membersUsed(namespace, others()) : namesIn(clause);
  return [whole.length, { specifier, ...names }];
}

/** What a file takes from `import * as NAME`, if it only ever writes `NAME.member`. Each may be just a type. */
function membersUsed(name: string, text: string): Pick<Import, 'values' | 'types'> {
  const uses = [
    ...text.matchAll(new RegExp(String.raw`(?<![\w$])${name}(?![\w$])(?:\.([\w$]+))?`, 'g')),
  ];
  const members = uses.flatMap(([, member]) => member ?? []);
  const isWhole = members.length === 0 || members.length < uses.length;
  return isWhole ? {} : { values: [], types: [...new Set(members)] };
}

function namesIn(written: string): Pick<Import, 'values' | 'types'> {
  const clause = written
    .replace(/\/\*\s*::([^]*?)\*\//g, ' $1 ')
    .replace(new RegExp(COMMENT, 'g'), ' ');
  if (clause.includes('*')) return {};
  const [, areTypes, first, list = ''] =
    /^\s*(type\b(?=\s*[\w${]))?(?:typeof\b)?\s*([\w$]*)[\s,]*(?:\{([^}]*))?/.exec(clause) ?? [];
  const names = { values: [] as string[], types: [] as string[] };
  if (first) names[areTypes ? 'types' : 'values'].push('default');
  for (const item of list.split(',')) {
    const [, kind, name] =
      /^\s*(?:(type|typeof)\s+(?!as\s+[\w$]+\s*$))?['"]?([\w$-]+)/.exec(item) ?? [];
    if (name) names[areTypes || kind === 'type' ? 'types' : 'values'].push(name);
  }
  return names;
}

const OPENING = new RegExp(String.raw`^(?:\s+|#!.*|${COMMENT}|(['"])use [\w ]+\1;?)*`);

/** The `@flow` or `@noflow` in the comments before a file's first statement. A bundle may quote them further down. */
export function pragmaOf(text: string): string | undefined {
  return /@(flow|noflow)(?![\w-])/.exec(OPENING.exec(text.slice(0, 16_384))?.[0] ?? '')?.[1];
}
