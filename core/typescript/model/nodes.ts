// The model of a package's types: plain data that `read/` makes, `passes/` rewrite and `print/`
// prints. It starts with TypeScript's meaning and ends with Flow's. No node is ever changed in place.

import type { Extension } from '../../overrides/extensions.ts';

/**
 * TypeScript lets code write to an array or a property and still pass a narrower one; Flow does not.
 * So a type has two views: `out` for what code gets, and `in`, which is read-only, for what it passes.
 */
export type View = 'in' | 'out';

/** Covariant, contravariant or invariant. */
export type Variance = 1 | -1 | 0;

/** Names a declaration. Its name in the output is chosen last. */
export type Id = string;

/** A doc comment. The copies of one comment share its `id`. */
export interface Doc {
  id: number;
  text: string;
}

/** What one alternative of a type is like, for a pass that must not care how the type is written. */
export interface Outline {
  form: 'text' | 'number' | 'primitive' | 'array' | 'function' | 'object' | 'variable' | 'open';
  required: readonly string[];
  optional: readonly string[];
  hasIndex?: boolean;
  /** Its indexer holds `any`. */
  takesAnyValue?: boolean;
  /** For a bound that is a set of options: one of them is a boolean. */
  hasFlag?: boolean;
  /** An object that asks for nothing, such as `{}` or `{hint?: never}`. */
  isBlank?: boolean;
  /** For a variable: its name or, behind a reference, the place of the type argument. */
  variable?: string | number;
}

/** Set by the pass `input-views` on what code passes to the package. */
interface Viewed {
  isInput?: boolean;
}

export type KeywordName =
  | 'any'
  | 'unknown'
  | 'empty'
  | 'void'
  | 'null'
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'symbol';

export interface Keyword {
  kind: 'keyword';
  name: KeywordName;
  /** This `void` was written `undefined`. */
  isUndefined?: boolean;
}

/** An `any`, or a `wider` type, that the package did not write. */
export interface Lost {
  kind: 'lost';
  cause: string;
  wider?: Type;
}

export interface Literal {
  kind: 'literal';
  /** The digits, for a bigint. */
  value: string | number | boolean;
  isBigint?: boolean;
}

/** A use of a type parameter. */
export interface Variable {
  kind: 'variable';
  name: string;
}

export interface This {
  kind: 'this';
}

interface Applied {
  arguments: readonly Type[];
  /** It has type parameters, so Flow wants `<>` even where no argument is given. */
  isGeneric?: boolean;
  outlines?: readonly Outline[];
}

/** A type that this model declares or imports. */
export interface Reference extends Applied {
  kind: 'reference';
  id: Id;
  /** A type inside an imported module, as in `React.Component`. */
  member?: string;
  /** It is an alias whose result comes of type operators. */
  isComputed?: boolean;
}

/** A type of the language, of React, of an environment, or one of print/support-types.ts. */
export interface Global extends Applied, Viewed {
  kind: 'global';
  name: string;
  /** Set while it still has TypeScript's name and meaning. */
  library?: 'language' | 'react';
  /** An environment's exact object type. */
  isExact?: boolean;
  /** It is the type of a class's instances. */
  isClass?: boolean;
}

export interface Typeof {
  kind: 'typeof';
  id: Id;
}

export interface ArrayType {
  kind: 'array';
  element: Type;
  isReadonly: boolean;
}

export interface TupleItem {
  kind: 'item';
  type: Type;
  isOptional?: boolean;
  isRest?: boolean;
}

export interface Tuple extends Viewed {
  kind: 'tuple';
  items: readonly TupleItem[];
  isReadonly: boolean;
  /** `[A, ...]` */
  isInexact?: boolean;
}

export interface Union extends Viewed {
  kind: 'union';
  types: readonly Type[];
}

export interface Intersection extends Viewed {
  kind: 'intersection';
  types: readonly Type[];
}

export interface Property {
  kind: 'property';
  /** `@@iterator` for a symbol that Flow knows, and `symbol$name` for one that it does not. */
  name: string;
  type: Type;
  isOptional?: boolean;
  isReadonly?: boolean;
  /** It is written `name(): T`. Then `type` is a function. */
  isMethod?: boolean;
  /** What its setter takes, if that is not what its getter gives. */
  setterType?: Type;
  /** A base has a member of this name. */
  overrides?: boolean;
  /** It overrides a property that code can assign to. */
  mustBeWritable?: boolean;
  doc?: Doc;
}

export interface Index {
  kind: 'index';
  key: Type;
  value: Type;
  isReadonly?: boolean;
}

/** The hundreds of attributes and events that React's types give every tag. */
export interface TagAttributes {
  kind: 'attributes';
  /** `any` is a tag or a component that the code chooses. */
  family: 'html' | 'svg' | 'events' | 'aria' | 'any';
  element: Type;
  /** Those that the object leaves out, or declares itself. */
  omitted: readonly string[];
  /** The attributes that the environment does not give every tag, such as those of SVG. */
  names?: readonly string[];
  /** The environment's type for those, such as `JSX$HTMLInputElementProps`. */
  ofTag?: string;
  /** The props by which code chooses the tag, such as `as`. With one of them, any key will do. */
  choosers?: readonly string[];
}

export interface ObjectType extends Viewed {
  kind: 'object';
  /** `body` is what stands between the braces of a class or an interface. */
  form: 'object' | 'exact' | 'interface' | 'body';
  properties: readonly Property[];
  calls: readonly Signature[];
  constructs: readonly Signature[];
  indexes: readonly Index[];
  attributes?: TagAttributes;
  /** It does not become an interface as an input. */
  staysObject?: boolean;
  /** It has more properties than are known. */
  hasUnknownKeys?: boolean;
  /** Code imports its properties by name. */
  isModule?: boolean;
  /** `...T` */
  spread?: Type;
  /** `[[call]]: T` */
  callType?: Type;
}

export interface TypeParameter {
  kind: 'typeParameter';
  name: string;
  /** That of an alias or an interface is not read; `boundOutlines` says that it has one. */
  bound?: Type;
  boundOutlines?: readonly Outline[];
  /** The bound as code gets it, which serves as the default where a call settles nothing. */
  outputBound?: Type;
  default?: Type;
  isConst?: boolean;
  variance?: Variance;
  /** The variance in the declaration's input view. */
  inputVariance?: Variance;
}

export interface Parameter {
  kind: 'parameter';
  name: string;
  type: Type;
  isOptional?: boolean;
  isRest?: boolean;
  /** The results that the type can have, if it is a condition. */
  branches?: readonly Type[];
}

export interface Signature extends Viewed {
  kind: 'signature';
  typeParameters: readonly TypeParameter[];
  /** The type of `this`. */
  receiver?: Type;
  parameters: readonly Parameter[];
  result: Type;
  doc?: Doc;
}

export interface FunctionType {
  kind: 'function';
  signatures: readonly Signature[];
  /** `abstract new () => T` */
  isAbstractConstructor?: boolean;
}

/** `value is T`, as a result. */
export interface Guard {
  kind: 'guard';
  parameter: string;
  type: Type;
  /** It says nothing of a value for which it is false. */
  isOneSided?: boolean;
}

export interface Keyof {
  kind: 'keyof';
  type: Type;
}

export interface Indexed {
  kind: 'indexed';
  object: Type;
  index: Type;
}

export interface Conditional {
  kind: 'conditional';
  /** The names that `pattern` infers. */
  inferred: readonly string[];
  check: Type;
  pattern: Type;
  whenTrue: Type;
  whenFalse: Type;
  /** It is not distributed over a union, although `check` is a variable. */
  isWhole?: boolean;
}

export interface Infer {
  kind: 'infer';
  name: string;
  bound?: Type;
}

export interface Mapped extends Viewed {
  kind: 'mapped';
  variable: string;
  keys: Type;
  renamed?: Type;
  value: Type;
  optionality?: 'optional' | 'required';
  isReadonly?: boolean;
  /** It was written `Record<K, V>`. */
  isRecord?: boolean;
}

export interface Template {
  kind: 'template';
  /** One more than `types`, which stand between them. */
  texts: readonly string[];
  types: readonly Type[];
}

/** One type for what code passes and another for what it gets. The pass `input-views` chooses. */
export interface ByView {
  kind: 'byView';
  input: Type;
  output: Type;
}

/** A type that is in its `out` view wherever it stands. */
export interface Output {
  kind: 'output';
  type: Type;
}

export type Type =
  | Keyword
  | Lost
  | Literal
  | Variable
  | This
  | Reference
  | Global
  | Typeof
  | ArrayType
  | Tuple
  | Union
  | Intersection
  | ObjectType
  | FunctionType
  | Guard
  | Keyof
  | Indexed
  | Conditional
  | Infer
  | Mapped
  | Template
  | ByView
  | Output;

export interface Declared {
  id: Id;
  /** The namespaces around it and its own name, as the package wrote them. */
  path: readonly string[];
  /** Follows the name, as `$In` does. */
  suffix?: string;
  /** Tells it from another declaration of that name: its package, its folder or its file. */
  qualifiers?: readonly string[];
  /** Set by the pass `names`. */
  name?: string;
  /**
   * `brought`: another package declares it. `sketch`: it outlines a type of the platform that the
   * project lacks. `synthetic`: the package has no name for it.
   */
  origin: 'own' | 'brought' | 'sketch' | 'synthetic';
  doc?: Doc;
}

interface DeclaredType extends Declared {
  typeParameters: readonly TypeParameter[];
  /** It reads differently as an input, and so may be declared twice. */
  hasInputView?: boolean;
}

export interface Alias extends DeclaredType {
  kind: 'alias';
  type: Type;
  /** The package wrote it as an interface of plain data. */
  isData?: boolean;
  /** It comes back to itself before any object or function defers it. */
  isRecursive?: boolean;
  /** A union of nodes that hold each other, such as a syntax tree. */
  isTree?: boolean;
  /** It stays a declaration, however small it is. */
  isKept?: boolean;
  /** For an input view, the declaration that it is a view of. */
  inputOf?: Id;
}

export interface Interface extends DeclaredType {
  kind: 'interface';
  bases: readonly Type[];
  body: ObjectType;
  /** Instances of classes must pass for it. */
  takesInstances?: boolean;
  /** What its input view is made of: all members, where `body` leaves some to the bases. */
  allMembers?: ObjectType;
  implementers?: readonly Type[];
}

/** A member of the namespace that is merged with a value. */
export interface NamespaceMember {
  kind: 'member';
  name: string;
  meaning: 'value' | 'type';
  type: Type;
  /** The value has a property of this name. */
  isTaken?: boolean;
}

interface DeclaredValue extends Declared {
  members?: readonly NamespaceMember[];
  /** The aliases in a `declare namespace` of the same name. Each is named by its path. */
  namespace?: readonly Alias[];
}

export interface Class extends DeclaredValue {
  kind: 'class';
  typeParameters: readonly TypeParameter[];
  /** At most one. */
  bases: readonly Type[];
  constructors: readonly Signature[];
  /** What an inherited constructor infers the type arguments from. */
  inheritedParameters?: readonly Parameter[];
  constructorTakesCallback?: boolean;
  statics: ObjectType;
  body: ObjectType;
  isAbstract?: boolean;
  /** Set if its members were not read. */
  untyped?: Lost;
}

export interface FunctionDeclaration extends DeclaredValue {
  kind: 'functionDeclaration';
  signatures: readonly Signature[];
}

export interface Constant extends DeclaredValue {
  kind: 'constant';
  type: Type;
}

export interface Enum extends DeclaredValue {
  kind: 'enum';
  /** What references to the enum as a type name. */
  typeId: Id;
  entries: readonly Property[];
  /** No member serves as a type, so it can be a class. */
  isNominal: boolean;
}

/** A name from another libdef, or with `*` a whole module. */
export interface Import extends Declared {
  kind: 'import';
  module: string;
  exported: string;
  isValue: boolean;
  /** The package whose libdef has it. */
  package?: string;
}

export type Declaration =
  Alias | Interface | Class | FunctionDeclaration | Constant | Enum | Import;

export type Node =
  | Type
  | Declaration
  | TupleItem
  | Property
  | Index
  | TagAttributes
  | TypeParameter
  | Parameter
  | Signature
  | NamespaceMember;

export type Kind = Node['kind'];
export type Of<K extends Kind> = Extract<Node, { kind: K }>;

export interface Exported {
  name: string;
  id: Id;
}

/** What code can import. Each module only re-exports from the one that holds the declarations. */
export interface Module {
  specifier: string;
  values: readonly Exported[];
  types: readonly Exported[];
  /** Other modules that it exports as values. */
  namespaces: readonly { name: string; specifier: string }[];
  /** The value of `module.exports`. */
  assigned?: Id;
  /** A module whose exports are its own too, and what its default export then is. */
  forwards?: { specifier: string; default?: 'same' | 'whole' };
  /** Every import of it is `any`. */
  isUntyped?: boolean;
}

export interface Model {
  /** The package. */
  name: string;
  modules: readonly Module[];
  declarations: ReadonlyMap<Id, Declaration>;
  /** Declarations that stay although no module leads to them. */
  kept?: readonly Id[];
  extensions?: Extension[];
  /** A line for each thing that the package adds to others and that no extension can carry. */
  omissions?: string[];
}
