import ts from 'typescript';
import { elementOf, isMadeUp, referredName, unwrapped } from '../read/nodes.ts';
import { constraintOf, has, referredBy } from '../read/symbols.ts';
import { keepingIntersections } from './conditions.ts';
import { opened } from './operators.ts';
import { at, type Scope } from './scope.ts';
import { grouped, withArguments } from './spelling.ts';

// The utility types that both languages have, though not quite with one meaning.

/** Flow checks no variance inside these. They keep the view, so that an input stays read-only. */
const MODIFIERS = /^(Partial|Required|Readonly|NonNullable)$/;
/** What is left of their first argument keeps the view too. */
const FILTERS = /^(Pick|Omit|Exclude|NoInfer)$/;
const OPERATORS = /^(Extract|Awaited|ReturnType|InstanceType|ThisParameterType|OmitThisParameter)$/;

export const isUtility = (name: string): boolean =>
  [MODIFIERS, FILTERS, OPERATORS].some((kind) => kind.test(name));

export function utilityType(name: string, nodes: readonly ts.TypeNode[], scope: Scope): string {
  const isLenient = /^(Partial|Required|Readonly)$/.test(name) && mayBeNoObject(nodes[0], scope);
  const types = nodes.map((node, index) => {
    const isPattern = index === 1 && (name === 'Exclude' || name === 'Extract');
    const keepsView = index === 0 && !OPERATORS.test(name);
    const view = isPattern ? 'in' : keepsView ? scope.view : 'out';
    const inner = at(scope, MODIFIERS.test(name) && !isLenient ? undefined : 0, view);
    return scope.unit.type(node, { ...inner, isCallback: false });
  });
  const [subject = 'any'] = types;
  // Flow has no `InstanceType` of an abstract class.
  const instance = name === 'InstanceType' && /^Class<(.*)>$/s.exec(subject)?.[1];
  if (instance && grouped(subject) === subject) return instance;
  const isFilter = /^(Exclude|Extract)$/.test(name) && !/^keyof |^'/.test(subject);
  const local = isFilter ? filterName(name, scope) : isLenient ? lenientName(name, scope) : name;
  const text = withArguments(local, types);
  // Flow's `Pick` is exact, and would refuse the very object that it picks from.
  const source = name === 'Pick' && nodes[0] && referredBy(nodes[0], scope.unit.checker);
  const isObject = source && scope.view === 'out' && scope.unit.survey.isData(source);
  return isObject && subject !== 'any' ? opened(text, false, scope) : text;
}

/** Flow's own `Exclude` and `Extract` drop all but the first part of an intersection. */
function filterName(name: string, { unit }: Scope): string {
  const branches = name === 'Exclude' ? 'empty : T' : 'T : empty';
  const body = keepingIntersections(
    'T',
    `T extends U ? ${branches}`,
    `[T] extends Readonly<[U]> ? ${branches}`,
  );
  return unit.ledger.name(
    name,
    'filter',
    `${name}$`,
    (local) => `declare type ${local}<out T, out U> = ${body};`,
  );
}

/** Whether the type may turn out a primitive, an array or a function, and no call infers it here. */
function mayBeNoObject(written: ts.TypeNode | undefined, { unit, view }: Scope): boolean {
  const node = written && unwrapped(written);
  if (!node) return false;
  if (elementOf(node) || ts.isUnionTypeNode(node) || referredName(node) === 'NonNullable')
    return view === 'out';
  const symbol = referredBy(node, unit.checker);
  if (!symbol || !has(symbol, ts.SymbolFlags.TypeParameter)) return false;
  const bound = constraintOf(node, unit.checker);
  const isObject =
    bound &&
    bound.flags & ts.TypeFlags.StructuredType &&
    !bound.isUnion() &&
    !unit.checker.isArrayLikeType(bound);
  if (isObject) return false;
  if (view === 'out') return true;
  const call = isMadeUp(node) ? undefined : ts.findAncestor(node, ts.isFunctionLike);
  const isSettled = ({ type }: ts.ParameterDeclaration): boolean =>
    type !== undefined && referredName(type) === symbol.name;
  const isOfOwner =
    call && !ts.isConstructorDeclaration(call) && call.parent === symbol.declarations?.[0]?.parent;
  return isOfOwner || (call?.parameters.some(isSettled) ?? false);
}

/** TypeScript leaves what is no object as it is, where Flow reports an error. */
function lenientName(name: string, { unit }: Scope): string {
  const others =
    'string | number | boolean | bigint | symbol | null | void | ReadonlyArray<unknown> | ((...args: any) => any)';
  const body = keepingIntersections(
    'T',
    `T extends ${others} ? T : ${name}<T>`,
    `[T] extends Readonly<[${others}]> ? T : ${name}<T>`,
  );
  return unit.ledger.name(
    name,
    'lenient',
    `${name}$`,
    (local) => `declare type ${local}<out T extends any> = ${body};`,
  );
}
