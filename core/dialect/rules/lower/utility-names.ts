import type { Of } from '../../../syntax/ast.ts';
import { builtInName, replace, type Edit, type Rule } from '../../rule.ts';

/** Each utility type's name today, and the one it had before. */
export const OLD_UTILITY_NAMES: ReadonlyMap<string, string> = new Map([
  ['NonNullable', '$NonMaybeType'],
  ['Readonly', '$ReadOnly'],
  ['ReadonlyArray', '$ReadOnlyArray'],
  ['ReadonlyMap', '$ReadOnlyMap'],
  ['ReadonlySet', '$ReadOnlySet'],
  ['ReadonlyWeakMap', '$ReadOnlyWeakMap'],
  ['ReadonlyWeakSet', '$ReadOnlyWeakSet'],
  ['Values', '$Values'],
]);

function rename(node: Of<'GenericTypeAnnotation' | 'InterfaceExtends'>): Edit[] | undefined {
  const old = OLD_UTILITY_NAMES.get(builtInName(node, OLD_UTILITY_NAMES) ?? '');
  return old ? [replace(node.id, old)] : undefined;
}

/** `ReadonlyArray<T>` -> `$ReadOnlyArray<T>`, and likewise the others */
export const utilityNames: Rule = {
  name: 'utility-names',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('utility-names'),
  visit: { GenericTypeAnnotation: rename, InterfaceExtends: rename },
};
