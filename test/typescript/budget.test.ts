import { expect, test } from 'vitest';
import {
  BUDGET_FOR_ALL,
  BUDGET_FOR_IMPORTS,
  MAX_REMOTE_TYPES,
} from '../../core/typescript/limits.ts';
import { DeclarationTable } from '../../core/typescript/read/declaration-table.ts';

/** Reads a chain of declarations, each past the remote budget in size. Says which of them were read. */
function readChain(budget, owners) {
  const table = new DeclarationTable(budget);
  const add = (index) =>
    table.idOf(
      index,
      'type',
      (id, isPastBudget) => {
        if (isPastBudget) return { id, isRead: false };
        for (let count = 0; count <= MAX_REMOTE_TYPES; count++) table.countType();
        if (index + 1 < owners.length) add(index + 1);
        return { id, isRead: true };
      },
      owners[index],
    );
  add(0);
  table.readPending();
  return [...table.declarations.values()].filter(({ isRead }) => isRead).length;
}

const own = { kind: 'own', isShape: true };
const alias = { kind: 'own' };
const other = { kind: 'other', package: 'other', isShape: true };
const times = (count, owner) => Array.from({ length: count }, () => owner);

test.each([
  ['a whole package, however deep', BUDGET_FOR_ALL, times(8, own), 8],
  ['a dependency that is named near the exports', BUDGET_FOR_ALL, [own, ...times(7, other)], 8],
  ['a far dependency, up to the budget', BUDGET_FOR_ALL, [...times(3, own), ...times(5, other)], 4],
  ['for imports alone, three shapes and the budget', BUDGET_FOR_IMPORTS, times(8, own), 4],
  ['the nodes of a syntax tree', BUDGET_FOR_IMPORTS, times(8, { ...own, isNode: true }), 8],
  ['aliases, which work out near types', BUDGET_FOR_IMPORTS, [...times(7, alias), own], 8],
  [
    'what is added to another package, up to the budget',
    BUDGET_FOR_IMPORTS,
    [{ ...alias, isForOthers: true }, ...times(7, own)],
    2,
  ],
])('reads %s', (_, budget, owners, count) => {
  expect(readChain(budget, owners)).toBe(count);
});
