import _ from 'lodash';

type User = { id: number, name: string, active: boolean, tags: Array<string>, boss?: { name: string } };
declare const users: Array<User>;
declare const user: User;
declare const numbers: ReadonlyArray<number>;
declare const scores: { [name: string]: number };

_.map(numbers, (n, index) => String(n + index)) as Array<string>;
_.map(scores, (score, name) => name.repeat(score)) as Array<string>;
_.map({ a: 1, b: 2 }, (n) => n * 2) as Array<number>;
_.map(users, 'name') as Array<string>;
_.map(users, 'boss.name');
_.map('abc', (letter) => letter.toUpperCase()) as Array<string>;
_.filter({ 0: 1, length: 1 }, (byte) => byte > 0) as Array<number>;
_.map([{ name: 'a' }], 'name') as Array<string>;
_.uniq(_.map(users, 'name')) as Array<string>;
_.map(numbers, Math.round) as Array<number>;
_.map(['6', '8'], _.parseInt) as Array<number>;
[' a '].map(_.trim) as Array<string>;
_.filter(users, (u) => u.active) as Array<User>;
_.filter(users, { active: true, boss: { name: 'a' } }) as Array<User>;
_.filter(users, 'active') as Array<User>;
_.filter([1, 'a'], _.isString) as Array<string>;
_.reject(scores, (score) => score > 1) as Array<number>;
_.find(users, ['active', true]) as User | void;
_.every(numbers, Boolean) as boolean;
_.forEach(users, (u, index) => u.id + index) as Array<User>;
_.each(scores, (score, name) => name.repeat(score));
_.flatMap(users, (u) => u.tags) as Array<string>;
_.flatMap(users, 'tags') as Array<string>;
_.groupBy(users, (u) => u.id)[1] as Array<User>;
_.groupBy(users, 'name') as { [string]: Array<User> };
_.keyBy(users, 'id')['1'] as User;
_.countBy(numbers, Math.floor) as { [string]: number };
_.includes('abc', 'b') as boolean;
_.orderBy(users, ['name', (u) => u.id], ['asc', 'desc']) as Array<User>;
_.sortBy(users, [(u) => u.name]) as Array<User>;
_.sortBy(users, 'name', 'id') as Array<User>;
_.partition(users, 'active')[0] as Array<User>;
_.reduce(users, (sum, u) => sum + u.id, 0) as number;
_.reduce(numbers, (a, b) => a + b) as number | void;
_.sampleSize(numbers, 2) as Array<number>;
_.size(scores) as number;

function names<T extends { readonly name: string, ... }>(items: ReadonlyArray<T>): Array<T> {
  _.map(items, user.name);
  return _.sortBy(_.filter(items, (item) => item.name !== ''), 'name');
}

// $FlowExpectedError[incompatible-type]
_.map(numbers, (n) => n * 2) as Array<string>;
// $FlowExpectedError[incompatible-type]
_.map(numbers, (text: string) => text);
// $FlowExpectedError[incompatible-type]
_.map(users, 'name') as Array<number>;
// $FlowExpectedError[incompatible-type]
_.map(1, String);
// $FlowExpectedError[prop-missing]
_.filter(_.map(users, (u) => u.id), (id) => id.length > 0);
// $FlowExpectedError[incompatible-type]
_.sortBy(_.uniq(numbers)) as Array<string>;
// $FlowExpectedError[prop-missing]
_.filter(users, (u) => u.enabled);
// $FlowExpectedError[incompatible-type]
_.filter(numbers, (text: string) => true);
// $FlowExpectedError[incompatible-type]
_.filter(users, { actve: true });
// $FlowExpectedError[incompatible-type]
_.find(users, { id: 'one' });
// $FlowExpectedError[incompatible-type]
_.find(users, 'active') as User;
// $FlowExpectedError[incompatible-type]
_.forEach(numbers, (text: string) => {});
// $FlowExpectedError[incompatible-type]
_.groupBy(users, 'name').a as User;
// $FlowExpectedError[incompatible-type]
_.sortBy(users, (text: string) => text);
// $FlowExpectedError[incompatible-type]
_.orderBy(users, 'name', 'upward');
// $FlowExpectedError[incompatible-type]
_.reduce(numbers, (sum, n) => sum + n, 0) as string;
// $FlowExpectedError[incompatible-type]
_.sample(numbers) as number;

declare const bytes: Uint8Array;
_.filter(bytes, (byte) => byte > 1) as Array<number>;
_.map(bytes, (byte, index) => byte * index) as Array<number>;
_.sortBy(bytes) as Array<number>;
_.chunk(bytes, 2) as Array<Array<number>>;
_.sum(bytes) as number;
_.last(bytes) as number | void;
// $FlowExpectedError[incompatible-type]
_.filter(bytes, (byte) => byte)[0] as string;
// $FlowExpectedError[incompatible-type]
_.chunk(new Set([1]), 2);

_.reduceRight([[0, 1], [2]], (flattened, other) => flattened.concat(other), []);
