import { sourceOf, splitStatements, statementsIn, type Statement } from './statements.ts';
import { inside, isString, isWord, skip, skipAngles, splitList } from './tokens.ts';
import { tokenize, unquoted, type Span, type Tokens } from './tokens.ts';

/** A type that a libdef lets others use, with the number of arguments that it takes. */
export interface ExportedType {
  least: number;
  most: number;
  isClass: boolean;
  /** The module to import it from, where that is not the one that was asked about. */
  from?: string;
}

export interface ModuleTypes {
  types: [name: string, type: ExportedType][];
  /** From `export {original as name} from 'module'`. */
  forwards: [name: string, module: string, original: string][];
  /** From `export * from 'module'`. */
  stars: string[];
}

/** All that other libdefs, and an install, need to know of a libdef. */
export interface Summary {
  modules: string[];
  globals: string[];
  /** The globals that are interfaces, which newer releases merge. */
  interfaces: string[];
  imports: string[];
  /** Each name that it may take from Flow or from another libdef. A few, such as `T`, are neither. */
  uses: string[];
  globalTypes: [name: string, type: ExportedType][];
  moduleTypes: [module: string, types: ModuleTypes][];
  /** A module is defined by its own `$Exports`, which is known to crash Flow. */
  isCircular: boolean;
}

/** The part of a summary that every install needs for every file. */
export type Declarations = Pick<Summary, 'modules' | 'globals' | 'interfaces' | 'imports'>;

const unique = (names: readonly string[]): string[] => [...new Set(names)];

/** It needs no parser, and takes time in proportion to the text. */
export function summarize(text: string): Summary {
  const tokens = tokenize(text);
  const statements = splitStatements(tokens);
  const modules = statements
    .filter(({ keyword }) => keyword === 'module')
    .map((module) => ({ ...module, name: module.name ?? '', body: statementsIn(tokens, module) }));
  const outside = statements.filter(({ keyword }) => keyword !== 'module');
  const known = new Set(outside.flatMap((statement) => namesOf(tokens, statement)));
  return {
    modules: unique(modules.map(({ name }) => name)),
    globals: unique(
      outside.flatMap((each) => (each.keyword === 'import' ? [] : namesOf(tokens, each))),
    ),
    interfaces: outside.flatMap(({ keyword, name }) => (keyword === 'interface' && name) || []),
    imports: unique(modulesNamedIn(tokens, { from: 0, to: tokens.texts.length })),
    uses: unique(
      [outside, ...modules.map(({ body }) => body)]
        .flatMap((scope) => namesUsedIn(tokens, scope))
        .filter((name) => !known.has(name)),
    ),
    globalTypes: typesAmong(tokens, outside),
    moduleTypes: modules.map(({ name, body }) => [name, moduleTypesOf(tokens, body)]),
    isCircular: modules.some((module) =>
      modulesNamedIn(tokens, module, '$Exports').includes(module.name),
    ),
  };
}

/** The names that a statement brings into its scope. */
export function namesOf(tokens: Tokens, { keyword, name, rest, to }: Statement): string[] {
  const { texts } = tokens;
  if (keyword === 'import') {
    const isBinding = (word: string, offset: number): boolean =>
      isWord(word) && /^(,|}|from)$/.test(texts[rest + offset + 1] ?? '');
    return texts.slice(rest, to).filter(isBinding);
  }
  if (name === undefined || keyword === 'module') return [];
  if (keyword !== 'var' && keyword !== 'let' && keyword !== 'const') return [name];
  return splitList(tokens, { from: rest - 1, to }).flatMap(({ from }) => texts[from] ?? []);
}

/** The modules in imports, exports, `require('…')` and `$Exports<'…'>`, or `only` after one word. */
export function modulesNamedIn({ texts }: Tokens, { from, to }: Span, only?: string): string[] {
  const found: string[] = [];
  for (let index = from + 1; index < to; index++) {
    const before = texts[index - 1];
    const isArgument = before === '(' || before === '<';
    if (!(isArgument || before === 'from' || before === 'import') || !isString(texts[index]))
      continue;
    const word = (isArgument ? texts[index - 2] : before) ?? '';
    const isNaming = !isArgument || /^(require|import|\$Exports)$/.test(word);
    if (isNaming && (only ?? word) === word) found.push(unquoted(texts[index]));
  }
  return found;
}

const BEFORE_A_KEY = new Set('{ ( , ; | + - < ... static readonly proto get set'.split(' '));

/** The words of these statements that they do not declare, other than keys and parameters. */
export function namesUsedIn(tokens: Tokens, scope: readonly Statement[]): string[] {
  const { texts } = tokens;
  const used = new Set<string>();
  for (const statement of scope) {
    if (sourceOf(tokens, statement) !== undefined) continue;
    const variables = parametersOf(tokens, statement).map((each) => variableIn(tokens, each));
    for (let index = statement.rest; index < statement.to; index++) {
      const [before = '', word = '', after] = [texts[index - 1], texts[index], texts[index + 1]];
      if (before === '.' || used.has(word) || !isWord(word) || variables.includes(word)) continue;
      const isLabel = after === ':' || after === '(' || (after === '?' && texts[index + 2] === ':');
      // In `A ? | B : C`, a type stands between a `|` and a colon too.
      const mayBeType = before === '|' && texts[index - 2] !== '{';
      if (!isLabel || mayBeType || !BEFORE_A_KEY.has(before)) used.add(word);
    }
  }
  for (const statement of scope) for (const name of namesOf(tokens, statement)) used.delete(name);
  return [...used];
}

/** The type parameters after a statement's name. */
function parametersOf(tokens: Tokens, { name, rest }: Statement): Span[] {
  return name !== undefined && tokens.texts[rest] === '<'
    ? splitList(tokens, { from: rest + 1, to: skipAngles(tokens, rest) - 1 })
    : [];
}

const variableIn = ({ texts }: Tokens, { from }: Span): string | undefined =>
  texts.slice(from, from + 3).find((word) => !/^(const|in|out|[+-])$/.test(word));

function typesAmong(tokens: Tokens, statements: readonly Statement[]): ModuleTypes['types'] {
  return statements.flatMap((statement) => {
    const { keyword, name } = statement;
    if (name === undefined || !/^(class|interface|type)$/.test(keyword)) return [];
    const parameters = parametersOf(tokens, statement);
    const least = parameters.filter((parameter) => !hasDefault(tokens, parameter)).length;
    return [[name, { least, most: parameters.length, isClass: keyword === 'class' }]];
  });
}

function hasDefault(tokens: Tokens, { from, to }: Span): boolean {
  for (let index = from; index < to;) {
    if (tokens.texts[index] === '=') return true;
    index = tokens.texts[index] === '<' ? skipAngles(tokens, index) : skip(tokens, index);
  }
  return false;
}

function moduleTypesOf(tokens: Tokens, body: readonly Statement[]): ModuleTypes {
  const { texts } = tokens;
  const locals = new Map(typesAmong(tokens, body));
  const found: ModuleTypes = { types: [], forwards: [], stars: [] };
  const exportLocal = (local = '', exported: string): void => {
    const type = locals.get(local);
    if (type) found.types.push([exported, type]);
  };
  // Beside `module.exports`, Flow exports every type, whether or not it says `export`.
  const isCommonJs = body.some(({ keyword }) => keyword === 'module.exports');
  for (const statement of body) {
    const { keyword, name, rest, to, isExported, isDefault } = statement;
    const source = sourceOf(tokens, statement);
    if (keyword === '*' && source !== undefined && texts[rest] !== 'as') found.stars.push(source);
    if (keyword === 'module.exports' && texts[rest + 1] === 'typeof' && to <= rest + 4)
      exportLocal(texts[rest + 2], 'default');
    for (const item of keyword === 'list' ? splitList(tokens, inside(tokens, rest)) : []) {
      const exported = texts[item.to - 1] ?? '';
      const local = texts[item.to - 2] === 'as' ? (texts[item.to - 3] ?? '') : exported;
      if (source === undefined) exportLocal(local, exported);
      else found.forwards.push([exported, source, local]);
    }
    const isType = keyword === 'type' || keyword === 'interface';
    if (name !== undefined && (isType || keyword === 'class'))
      if (isExported || (isCommonJs && isType)) exportLocal(name, isDefault ? 'default' : name);
  }
  return found;
}

/** Sets a module's name apart from a global's. The lock's `without` has this form too. */
export const quoteModule = (name: string): string => `'${name}'`;

/** The globals, and the modules in quotes, that Flow lets only one libdef declare. */
export function declaredNames({
  globals,
  modules,
}: Pick<Declarations, 'globals' | 'modules'>): string[] {
  return [...globals, ...modules.map(quoteModule)];
}
