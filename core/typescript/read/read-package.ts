import path from 'node:path';
import type ts from 'typescript';
import type { Job } from '../job.ts';
import {
  IMPORTS_ONLY_SUBPATHS,
  IMPORTS_ONLY_TYPES,
  BUDGET_FOR_ALL,
  BUDGET_FOR_IMPORTS,
  TooLarge,
  Unconvertible,
} from '../limits.ts';
import type { Model } from '../model/nodes.ts';
import type { Target } from '../target.ts';
import { DeclarationTable } from './declaration-table.ts';
import { typeId, valueId } from './declarations.ts';
import { readExtensions } from './extensions.ts';
import { emptyModule, ModuleReader, type Wanted } from './modules.ts';
import { Operations } from './operations.ts';
import { Origins, packageOfSpecifier } from './origin.ts';
import { ProgramLoader, type Loaded } from './program.ts';
import type { Reader } from './reader.ts';
import { Recursions } from './recursion.ts';
import { Survey } from './survey.ts';
import { readType } from './types.ts';
import { Variances } from './variance.ts';

export interface ReadPackage {
  model: Model;
  /** Why only a part of the package was read. */
  limitation?: string;
  /** Whether that part is what the code imports. */
  followsImports: boolean;
}

type Imports = NonNullable<Job['convertible']['imports']>;

/** The names that the code imports of a module, by any of its paths. */
function wantedOf(module: ts.Symbol, { entries }: Loaded, imports: Imports): Wanted {
  const lists = entries.flatMap((entry) =>
    entry.module === module ? [imports[entry.specifier] ?? []] : [],
  );
  return lists.includes('*') ? undefined : new Set(lists.flat());
}

/** A broken package.json is not the user's to mend, so it names none. */
function peersOf({ convertible, tracker }: Job): Set<string> {
  try {
    const text = tracker.read(path.join(convertible.installed.folder, 'package.json')) ?? '';
    return new Set(
      Object.keys((JSON.parse(text) as { peerDependencies?: object }).peerDependencies ?? {}),
    );
  } catch {
    return new Set();
  }
}

/** Past `giveUpAt` types it throws `TooLarge`. */
function readModel(
  loaded: Loaded,
  job: Job,
  target: Target,
  { imports, giveUpAt = Infinity }: { imports?: Imports; giveUpAt?: number },
): Model {
  const {
    convertible: { name },
    files,
    otherLibdefs,
    checkTime,
  } = job;
  const { program, entries, skipped } = loaded;
  const checker = program.getTypeChecker();
  const origins = new Origins(program);
  const table = new DeclarationTable(imports ? BUDGET_FOR_IMPORTS : BUDGET_FOR_ALL);
  const reader: Reader = {
    checker,
    target,
    origins,
    table,
    survey: new Survey(program, origins, checkTime),
    operations: new Operations(checker, origins),
    variances: new Variances(checker, (file) => origins.isPlatform(file)),
    recursions: new Recursions(checker),
    peers: peersOf(job),
    docs: new Map(),
    outlines: new Map(),
    signatures: new Map(),
    global: (global) => otherLibdefs.global(global),
    exported: (module, exported) =>
      packageOfSpecifier(module) === name ? undefined : otherLibdefs.exported(module, exported),
    type(node, scope) {
      if (table.countType() > giveUpAt) throw new TooLarge(`it has more than ${giveUpAt} types`);
      checkTime();
      return readType(node, scope);
    },
    typeId: (symbol) => typeId(symbol, reader),
    valueId: (symbol) => valueId(symbol, reader),
    moduleOf: (namespace) => modules.moduleOf(namespace),
  };
  const modules = new ModuleReader(name, reader, files !== undefined);
  const isAlone = skipped.length === 0 && new Set(entries.map(({ module }) => module)).size === 1;
  const left = [...skipped];
  const begun = new Set<ts.Symbol>();
  for (const entry of entries) {
    const isFurther = !imports && !files && !begun.has(entry.module);
    if (isFurther && table.countType() > BUDGET_FOR_ALL.ofAnySize) {
      left.push(entry.specifier);
      continue;
    }
    begun.add(entry.module);
    modules.add(entry, isAlone, imports && wantedOf(entry.module, loaded, imports));
    // What the code imports of a later module must not wait behind all that an earlier one leads to.
    if (!imports) table.readPending();
  }
  table.readPending();
  // Flow would read them all on each check, and an import of one gets it its types.
  const listed = imports && left.length > IMPORTS_ONLY_SUBPATHS ? [] : left;
  const untyped = listed.map((specifier) => ({ ...emptyModule(specifier), isUntyped: true }));
  const { modules: carriers = [], ...added } = files ? {} : readExtensions(loaded, name, reader);
  // Types that are no module serve a package that is imported only for what it adds to others.
  const isScript =
    !files &&
    loaded.files.has(name) &&
    !skipped.includes(name) &&
    !entries.some((each) => each.specifier === name);
  if (isScript && carriers.length === 0)
    throw new Unconvertible('its main module has no TypeScript types');
  const all = [
    ...(isScript ? [emptyModule(name)] : []),
    ...modules.modules,
    ...untyped,
    ...carriers,
  ];
  return { name, modules: all, declarations: table.declarations, ...added };
}

/**
 * The model of a package. If it is past the budget, then only of what the code imports or, where
 * that is not known and its sources are too large to load, of its main module.
 */
export function readPackage(job: Job, target: Target): ReadPackage {
  const { imports } = job.convertible;
  const loader = new ProgramLoader(job);
  let whole: Loaded | undefined;
  try {
    whole = loader.load();
    const giveUpAt = imports && IMPORTS_ONLY_TYPES;
    const model = readModel(whole, job, target, { giveUpAt });
    const left = model.modules.filter(({ isUntyped }) => isUntyped).length;
    const limitation =
      left > 0 ? `${left} of its subpaths are \`any\`: the package is too large` : undefined;
    return { model, limitation, followsImports: false };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const specifiers = imports ? Object.keys(imports) : [];
    const loaded = whole ? loader.narrow(whole, specifiers) : loader.load(specifiers);
    return {
      model: readModel(loaded, job, target, { imports }),
      limitation: `${imports ? 'only what the code imports is converted' : 'its subpaths are `any`'}: ${error.message}`,
      followsImports: imports !== undefined,
    };
  }
}
