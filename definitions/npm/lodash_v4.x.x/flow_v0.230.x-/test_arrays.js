import _ from 'lodash';

type User = { id: number, name: string, active: boolean, tags: Array<string>, boss?: { name: string } };
declare const users: Array<User>;
declare const user: User;
declare const numbers: ReadonlyArray<number>;
declare const scores: { [name: string]: number };

_.chunk(['a', 'b', 'c'], 2) as Array<Array<string>>;
_.compact([1, null, undefined, false]) as Array<number>;
_.concat([1], 2, [3]) as Array<number>;
_.difference(numbers, [2], [3]) as Array<number>;
_.differenceBy([2.1], [2.3], Math.floor) as Array<number>;
_.differenceBy(users, [{ id: 1 }], 'id') as Array<User>;
_.differenceWith(users, users, _.isEqual) as Array<User>;
_.dropWhile(users, (u) => !u.active) as Array<User>;
_.takeRightWhile(users, ['active', false]) as Array<User>;
_.fill(Array(3), 2) as Array<number>;
_.findIndex(users, { name: 'a' }) as number;
_.head(numbers) as number | void;
_.flatten([[1], [2]]) as Array<number>;
_.flattenDeep([1, [2, [3, [4]]]]) as Array<number>;
_.fromPairs([['a', 1], ['b', 2]]).a as number;
_.indexOf(numbers, 2) as number;
_.intersection([1, 2], [2]) as Array<number>;
_.union(numbers, [1]) as Array<number>;
_.unionBy(users, users, (u) => u.id) as Array<User>;
_.uniq([1, 1]) as Array<number>;
_.uniqBy(users, 'id') as Array<User>;
_.remove(users, (u) => u.id > 1) as Array<User>;
_.pull(['a', 'b'], 'a') as Array<string>;
_.without([1, 2, 3], 1, 2) as Array<number>;
_.sortedIndex([30, 50], 40) as number;
_.zip(['a'], [1]) as Array<[string, number]>;
_.unzip(_.zip(['a'], [1]))[1] as Array<number>;
_.zipObject(['a', 'b'], [1, 2]).a as number;
_.zipWith(numbers, numbers, (a, b) => a + b) as Array<number>;

// $FlowExpectedError[incompatible-type]
_.chunk(numbers, '2');
// $FlowExpectedError[incompatible-type]
_.chunk(numbers, 2) as Array<number>;
// $FlowExpectedError[incompatible-type]
_.head(numbers) as number;
// $FlowExpectedError[incompatible-use]
_.last(users).name;
// $FlowExpectedError[incompatible-type]
_.take(numbers, 'two');
// $FlowExpectedError[incompatible-type]
_.uniq(numbers) as Array<string>;
// $FlowExpectedError[prop-missing]
_.uniqBy(users, (u) => u.email);
// $FlowExpectedError[incompatible-type]
_.flatten([[1]]) as Array<string>;
// $FlowExpectedError[incompatible-type]
_.without(numbers, 'a');
// $FlowExpectedError[incompatible-type]
_.pull(numbers, 1);
// $FlowExpectedError[incompatible-type]
_.zip(['a'], [1]) as Array<[number, number]>;
// $FlowExpectedError[prop-missing]
_.flattenShallow(numbers);

function toggle<T>(items: Array<T>, item: T): Array<T> {
  return _.indexOf(items, item) < 0 ? [...items, item] : _.without(items, item);
}
