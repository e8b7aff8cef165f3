// keyof T extends never ? A : B   ->   [keyof T] extends Readonly<[empty]> ? A : B
//
// Flow lets any condition on `empty` vanish, not only a distributed one, so the test is put on tuples.
// And its `any` passes every test, so the idioms for "is never" and "is any" are put another way.
import { global, isAny, isEmptyObject, isKeyword, object } from '../model/build.ts';
import { boxed, testForAny, testForEmpty, type Test } from '../model/conditions.ts';
import type { Conditional, Type } from '../model/nodes.ts';
import { visiting } from './pass.ts';

const onlyItemOf = (type: Type): Type | undefined =>
  type.kind === 'tuple' && type.items.length === 1 ? type.items[0]?.type : undefined;

const isNumber = (type: Type | undefined, value: number): boolean =>
  type?.kind === 'literal' && type.value === value;

const isName = (type: Type | undefined): type is Type & { kind: 'variable' | 'reference' } =>
  type?.kind === 'variable' || type?.kind === 'reference';

const takesNoValue = (type: Type): boolean =>
  type.kind === 'object' &&
  type.properties.length === 0 &&
  type.indexes.some(({ value }) => isKeyword(value, 'empty'));

function testOf({ check, pattern, isWhole }: Conditional): Test | undefined {
  const item = onlyItemOf(check);
  if (isName(item) && isKeyword(onlyItemOf(pattern), 'empty')) return testForEmpty(item);
  const [one, subject] = pattern.kind === 'intersection' ? pattern.types : [];
  if (isNumber(check, 0) && isNumber(one, 1) && isName(subject)) return testForAny(subject);

  // `{} extends T` asks whether all of `T` is optional. In Flow a writable property may not be missing.
  if (isEmptyObject(check))
    return boxed([object({ form: 'exact' })], [global('Readonly$', pattern)]);
  // `T extends Record<string, never>` asks whether `T` is `{}`, which is inexact and might have any key.
  if (check.kind === 'variable' && takesNoValue(pattern))
    return boxed([global('Bare$', check)], [pattern]);
  const mayBeEmpty =
    check.kind === 'variable'
      ? isWhole
      : !['literal', 'tuple', 'keyword', 'this'].includes(check.kind);
  return mayBeEmpty && !isAny(pattern) ? boxed([check], [pattern]) : undefined;
}

export const conditionTests = visiting(() => ({
  conditional: (node) => ({ ...node, ...testOf(node) }),
}));
