import type { Feature } from '../../core/dialect/eras.ts';

export interface Case {
  rule: string;
  /** The body of a module, or a whole file where `isFile` is set. */
  input: string;
  /** What the rules make of it for `release`. */
  output: string;
  release: string;
  /** Flow's verdict on `input` flips exactly where this feature comes or goes. */
  feature?: Feature;
  isFile?: true;
}

const OLDEST = '0.230.0';
const NEWEST = '0.336.0';

const statement =
  (release: string) =>
  (rule: string, feature: Feature | undefined, input: string, output: string): Case => ({
    rule,
    feature,
    input,
    output,
    release,
  });
const type =
  (release: string) =>
  (rule: string, feature: Feature | undefined, input: string, output: string): Case =>
    statement(release)(rule, feature, `declare type X = ${input};`, `declare type X = ${output};`);
const [raised, lowered] = [statement(NEWEST), statement(OLDEST)];
const [raisedType, loweredType] = [type(NEWEST), type(OLDEST)];
const file = (rule: string, input: string, output: string): Case => ({
  ...raised(rule, undefined, input, output),
  isFile: true,
});

// prettier-ignore
export const CASES: readonly Case[] = [
  raisedType('mixed', 'mixed', 'mixed', 'unknown'),
  raisedType('bool', 'deprecated-types', 'bool', 'boolean'),
  raisedType('existential', undefined, 'Array<*>', 'Array<any>'),
  raisedType('colon-bound', 'colon-bound', '<T: string, U:1 = 1>(T) => U', '<T extends string, U extends 1 = 1>(T) => U'),
  raised('variance-signs', 'variance-signs', 'declare class C<+A, -B> { +a: A; static+b: 1; -[string]: B }', 'declare class C<out A, in B> { readonly a: A; static readonly b: 1; writeonly [string]: B }'),
  raisedType('dollar-utilities', 'dollar-utilities', '$ReadOnly<{a: $ReadOnlyArray<$NonMaybeType<?1>>}>', 'Readonly<{a: ReadonlyArray<NonNullable<?1>>}>'),
  raisedType('dollar-utilities', 'dollar-utilities', '$Keys<{a: 1} | {a: 2}>[] | $Values<{a: 1}>', '(keyof ({a: 1} | {a: 2}))[] | Values<{a: 1}>'),
  raised('dollar-utilities', 'dollar-utilities', 'declare export type ReadonlyArray<T> = $ReadOnlyArray<T>', 'declare export type ReadonlyArray$Own<T> = ReadonlyArray<T>; export type {ReadonlyArray$Own as ReadonlyArray};'),
  raised('reserved-names', 'own-utility-names', 'declare type Values = 1; declare type X = Values;', 'declare type Values$Own = 1; export type {Values$Own as Values}; declare type X = Values$Own;'),
  raised('reserved-names', undefined, 'declare type X<Values> = [Values, $Values<{a: 1}>];', 'declare type X<Values$Own> = [Values$Own, Values<{a: 1}>];'),
  raisedType('shape', undefined, '$Shape<{a: $Subtype<1 | 2>}>', 'Partial<{a: (1 | 2)}>'),
  raised('shape', undefined, 'declare type X<Partial> = $Shape<{a: Partial}>;', 'declare type X<Partial$Own> = Partial<{a: Partial$Own}>;'),
  raisedType('property-type', '$PropertyType', "$ElementType<$PropertyType<{a: 1[]} | {a: 2[]}, 'a'>, number>", "({a: 1[]} | {a: 2[]})['a'][number]"),
  raisedType('property-type', '$PropertyType', "$PropertyType<\n  {a: 1}, // why\n  'a'\n>", "\n  {a: 1}[ // why\n  'a'\n]"),
  raisedType('diff', '$Diff', '$Diff<{a: 1, b: 2}, {a: 1}>', 'Omit<{a: 1, b: 2}, keyof {a: 1}>'),
  raisedType('diff', '$Rest', '$Rest<{a: 1}, {...}>', 'Partial<{a: 1}>'),
  raised('object-map', 'deprecated-types', 'declare type X<O> = $ObjMap<O, <V>(V) => Array<V>>;', 'declare type X<O> = {[Key in keyof O]: Array<O[Key]>};'),
  raised('object-map', 'deprecated-types', 'declare type X<Key> = $ObjMapi<Key, <K, V>(K, V) => [K, V]>;', 'declare type X<Key> = {[Key1 in keyof Key]: [Key1, Key[Key1]]};'),
  raised('object-map', '$TupleMap', 'declare type X<T> = $TupleMap<T, () => 1>;', 'declare type X<T> = {[Key in keyof T]: 1};'),
  raised('call', 'deprecated-types', 'declare type F = <V>(Promise<V>) => V; declare type X<P> = $Call<F, P>;', 'declare type F = <V>(Promise<V>) => V; declare type X<P> = (P extends Promise<(infer V$)> ? V$ : empty);'),
  raised('call', 'deprecated-types', 'declare type X<R> = $Call<R, 1>;', 'declare type X<R> = (R extends (1) => infer R1 ? R1 : empty);'),
  raisedType('compose', '$Compose', '$ComposeReverse', `interface {${[
    '<A extends ReadonlyArray<unknown>, R0>((...A) => R0): (...A) => R0',
    '<A extends ReadonlyArray<unknown>, R0, R1>((...A) => R0, (R0) => R1): (...A) => R1',
    '<A extends ReadonlyArray<unknown>, R0, R1, R2>((...A) => R0, (R0) => R1, (R1) => R2): (...A) => R2',
    '<A extends ReadonlyArray<unknown>, R0, R1, R2, R3>((...A) => R0, (R0) => R1, (R1) => R2, (R2) => R3): (...A) => R3',
    '(...Array<(...Array<empty>) => unknown>): (...Array<any>) => any',
  ].join(', ')}}`),
  raised('predicates', 'deprecated-types', "declare function f(x: any): boolean %checks(typeof x === 'string');", 'declare function f(x: any): x is string;'),
  raised('predicates', 'deprecated-types', 'declare function f(x: ?string): boolean %checks(!!x);', 'declare function f(x: ?string): boolean;'),
  raised('suppressions', 'loose-suppressions', '// $FlowFixMe old\ndeclare type X = 1;', '// FlowFixMe old\ndeclare type X = 1;'),
  raised('suppressions', 'loose-suppressions', '// $FlowIgnore[cannot-resolve-name]\ndeclare type X = Nothing;', '// $FlowFixMe[cannot-resolve-name]\ndeclare type X = Nothing;'),
  raised('class-bodies', undefined, 'class A { a: 1 = 1; m(x): 1 { return 1; } }', 'declare class A { a: 1; m(x: any): 1 ; }'),
  raised('class-bodies', undefined, 'class A {\n a: 1\n b: 2\n}', 'declare class A {\n a: 1;\n b: 2;\n}'),
  raisedType('prop-types', undefined, 'React$PropType$Primitive<1>', '{(props: any, propName: string, componentName: string, href?: string): ?Error, isRequired: (props: any, propName: string, componentName: string, href?: string) => ?Error, ...}'),
  file('top-level-imports', "import type {Node} from 'react';\ndeclare module 'moved' { declare type X = Node; }\ndeclare type Moved = Node;", "\ndeclare module 'moved' { import type {Node} from 'react'; declare type X = Node; }\ndeclare type Moved = React.Node;"),
  raised('react-classes', 'React$Component', 'declare class A extends React$Component<{}> {}', "import {Component as React$Component} from 'react'; declare class A extends React$Component<{}> {}"),
  raised('react-classes', 'React$PureComponent', 'declare type X = typeof React$PureComponent;', "import {PureComponent as React$PureComponent} from 'react'; declare type X = typeof React$PureComponent;"),
  file('react-classes', 'declare class Top extends React$Component<{}> {}', "declare const Top$Component: $Exports<'react'>['Component']; declare class Top extends Top$Component<{}> {}"),
  raisedType('react-types', 'React$ComponentType', 'React$ComponentType<{}>', 'React.ComponentType<{}>'),
  raisedType('react-types', 'React$MixedElement', 'React$MixedElement', 'React.MixedElement'),
  raisedType('react-types', 'React$Element', "React$Element<'div'>", "ExactReactElement_DEPRECATED<'div'>"),
  raisedType('react-types', 'React$Context', "React$Context<React$ElementRef<'div'>>", "React.Context<React.ElementRef<'div'>>"),
  raisedType('react-types', 'React$Ref', "React$Ref<'div'>", "React.RefSetter<React.ElementRef<'div'>>"),
  raisedType('react-types', 'React.ElementConfig', "React$ElementConfig<'div'>", "React.ComponentProps<'div'>"),
  raisedType('react-types', 'React.AbstractComponent', 'React$AbstractComponent<{a: 1}, Date>', 'React.ComponentType<{...{a: 1}, ref?: React.RefSetter<Date>}>'),
  raisedType('react-types', undefined, 'React$StatelessFunctionalComponent<{}>', 'React.ComponentType<{}>'),
  raised('react-types', 'React.Element', "import type {Element as E, Node} from 'react'; declare type X = E<'a'> | Node;", "import type {Node} from 'react'; declare type X = ExactReactElement_DEPRECATED<'a'> | Node;"),

  loweredType('const-parameters', 'const-parameters', '<const T>(T) => T', '<T>(T) => T'),
  loweredType('extends-bound', 'extends-bound', '<T extends string>(T) => T', '<T: string>(T) => T'),
  loweredType('keyof', 'keyof', 'keyof {a: 1}', '$Keys<{a: 1}>'),
  loweredType('keyword-types', 'unknown', 'unknown', 'mixed'),
  loweredType('keyword-types', 'never', 'never', 'empty'),
  loweredType('keyword-types', 'undefined', 'undefined', 'void'),
  loweredType('react-namespace', 'react-namespace', 'React.Node', 'React$Node'),
  loweredType('react-aliases', 'typescript-react-names', "React.ComponentProps<'div'>", "React$ElementConfig<'div'>"),
  lowered('react-aliases', 'typescript-react-names', "import type {ReactNode} from 'react';", "import type {Node as ReactNode} from 'react';"),
  loweredType('template-literals', 'template-literals', '`a${string}`', 'string'),
  loweredType('type-guards', 'implies-guards', '(x: ?string) => implies x is string', '(x: ?string) => x is string'),
  lowered('type-guards', 'this-guards', 'declare class A { m(): this is A }', 'declare class A { m(): boolean }'),
  loweredType('utility-names', undefined, 'ReadonlyArray<Values<{a: 1}>>', '$ReadOnlyArray<$Values<{a: 1}>>'),
  lowered('variance-keywords', 'variance-keywords', 'declare type X<out T> = {readonly a: T};', 'declare type X<+T> = {+a: T};'),
  loweredType('readonly-operator', 'readonly-operator', '[readonly (1 | 2)[], readonly [1]]', '[$ReadOnlyArray<1 | 2>, $ReadOnly<[1]>]'),
  loweredType('object-keyword', 'object', 'object', 'interface {}'),
  loweredType('library-types', 'awaited', 'Awaited<Promise<1>>', 'Promise<1> extends Promise<infer T> ? T : Promise<1>'),
  lowered('library-types', 'instance-type', 'declare class A {} type X = InstanceType<Class<A>>;', 'declare class A {} type X = Class<A> extends Class<infer T> ? T : empty;'),
  loweredType('library-types', 'typescript-library', 'IterableIterator<PropertyKey[]>', 'Iterator<(string | number | symbol)[]>'),
  loweredType('library-types', 'typescript-library', 'ArrayLike<1>', 'interface {+[index: number]: 1, +length: number}'),
  loweredType('library-types', 'typescript-library', 'PromiseLike<1>', 'interface {then(onFulfilled: (value: 1) => any, onRejected: (reason: any) => any): any}'),
  loweredType('library-types', 'template-literals', "Uppercase<'a'>", 'string'),
  loweredType('literal-keys', 'literal-keys', "interface {'abstract': {'a': 1}}", "interface {abstract: {'a': 1}}"),
  loweredType('optional-methods', 'typescript-syntax', 'interface {m?<T>(a: T): T, n?(): 1}', 'interface {+m?: <T>(a: T) => T, +n?: () => 1}'),
  lowered('unique-symbols', 'typescript-syntax', 'declare const s: unique symbol;', 'declare const s: symbol;'),
  lowered('bare-statements', 'typescript-syntax', 'function f(): 1; const a: 1; export function g(): 1;', 'declare function f(): 1; declare const a: 1; declare export function g(): 1;'),
  lowered('bare-statements', 'bare-type-exports', 'export type A = 1;', 'declare export type A = 1;'),
  lowered('bare-statements', undefined, 'export const a: 1;', 'declare export const a: 1;'),
];

/** A case's input or output as a libdef. */
export function libdefOf({ isFile }: Case, text: string, name = 'm'): string {
  return isFile ? text : `declare module '${name}' { ${text}\n}`;
}
