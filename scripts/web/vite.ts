const TYPES = `// any: a module's exports and an event's payload are known only to the caller
type Vite$Any = any;

/** Each other name is a variable from the \`.env\` files. */
type Vite$Env = {
  readonly BASE_URL: string,
  readonly DEV: boolean,
  readonly MODE: string,
  readonly PROD: boolean,
  readonly SSR: boolean,
  readonly [name: string]: string,
};

/** Hot module replacement. */
interface Vite$Hot {
  /** Passed on from one version of the module to the next. */
  readonly data: {[name: string]: Vite$Any};
  accept(onUpdate?: (module: Vite$Any) => unknown): void;
  accept(dependency: string, onUpdate?: (module: Vite$Any) => unknown): void;
  accept(dependencies: ReadonlyArray<string>, onUpdate?: (modules: Array<Vite$Any>) => unknown): void;
  acceptExports(names: string | ReadonlyArray<string>, onUpdate?: (module: Vite$Any) => unknown): void;
  dispose(cleanUp: (data: {[name: string]: Vite$Any}) => unknown): void;
  invalidate(message?: string): void;
  off(event: string, listener: (payload: Vite$Any) => unknown): void;
  on(event: string, listener: (payload: Vite$Any) => unknown): void;
  prune(cleanUp: (data: {[name: string]: Vite$Any}) => unknown): void;
  send(event: string, payload?: unknown): void;
}

type Vite$GlobOptions = {
  as?: string,
  base?: string,
  caseSensitive?: boolean,
  exhaustive?: boolean,
  import?: string,
  query?: string | {readonly [name: string]: string | number | boolean},
};

/** Imports the files that match: at once with \`eager\`, else through a function for each. */
interface Vite$Glob {
  <Module = Vite$Any>(patterns: string | ReadonlyArray<string>, options: Readonly<{...Vite$GlobOptions, eager: true}>): {[path: string]: Module};
  <Module = Vite$Any>(patterns: string | ReadonlyArray<string>, options?: Readonly<{...Vite$GlobOptions, eager?: false}>): {[path: string]: () => Promise<Module>};
}
`;

const MEMBERS = `  readonly env: Vite$Env,
  readonly glob: Vite$Glob,
  readonly hot?: Vite$Hot,`;

const META = `{
${MEMBERS}
  readonly url: string,
  readonly resolve: (specifier: string) => string,
  readonly dirname: string,
  readonly filename: string,
  readonly [name: string]: unknown,
}`;

// Up to 0.311 a global value hides Flow's type of the same name, and a class can stand as a type.
const AS_CLASS = `// Takes the place of Flow's own type of \`import.meta\`, which cannot be added to.
declare const Import$Meta: Class<${META}>;`;

// From 0.312 values and types have separate names, and Flow's type is an alias until 0.332. So only a
// second type can replace it, which the lint `libdef-override` reports.
const AS_OVERRIDE = `// Takes the place of Flow's own type of \`import.meta\`, which cannot be added to.
// $FlowExpectedError[libdef-override]
type Import$Meta = ${META};`;

const AS_ADDITION = `interface ImportMeta {\n${MEMBERS}\n}`;

/** The texts of the `vite` environment. Releases differ in how a libdef may change `import.meta`. */
export const VITE_BY_RANGE: Readonly<Record<string, string>> = {
  'flow_v0.230.x-v0.311.x': `${TYPES}\n${AS_CLASS}\n`,
  'flow_v0.312.x-v0.331.x': `${TYPES}\n${AS_OVERRIDE}\n`,
  'flow_v0.332.x-': `${TYPES}\n${AS_ADDITION}\n`,
};
