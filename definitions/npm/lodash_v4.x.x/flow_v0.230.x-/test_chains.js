import _ from 'lodash';

type User = { id: number, name: string, active: boolean, tags: Array<string>, boss?: { name: string } };
declare const users: Array<User>;
declare const user: User;
declare const numbers: ReadonlyArray<number>;
declare const scores: { [name: string]: number };

_.chain(users).filter('active').sortBy((u) => u.id).map((u) => u.name).head().value() as string | void;
_.chain(users).groupBy('name').mapValues((group) => group.length).value().a as number;
_.chain(users).map('tags').flatten().uniq().join(', ').toUpper().value() as string;
_.chain(scores).toPairs().map(([name, score]) => name.repeat(score)).value() as Array<string>;
_.chain(numbers).reduce((sum, n) => sum + n, 0).thru((sum) => [sum]).value() as Array<number>;
_(numbers).map((n) => n * 2).filter((n) => n > 2).take(2).value() as Array<number>;
_(numbers).map((n) => n * 2).sum() as number;
_(users).find({ id: 1 }) as User | void;
_(users).chain().size().value() as number;
_('a b').split(' ').value() as Array<string>;

// $FlowExpectedError[incompatible-type]
_.chain(users).map((u) => u.name).value() as Array<number>;
// $FlowExpectedError[prop-missing]
_.chain(users).map((u) => u.email);
// $FlowExpectedError[incompatible-type]
_.chain(numbers).sum() as number;
// $FlowExpectedError[incompatible-type]
_(numbers).map((n) => n * 2) as Array<number>;
// $FlowExpectedError[incompatible-type]
_(numbers).head() as number;
// $FlowExpectedError[prop-missing]
_(numbers).mapp(String);

_.chain(users).map((u): [string, number] => [u.name, u.id]).fromPairs().value().a as number;
_.chain(user).pick('id', 'name').value().id as number;
_.chain(scores).omit(['a']).mapValues((score) => score + 1).value().b as number;
_.chain({ a: 1 }).assign({ b: 'b' }).defaults({ c: true }).merge({ d: 1 }).value().b as string;
_.chain(JSON.parse('{}')).pick('a').assign({ b: 1 }).value().a;
_.chain([[1], [2]]).flatMap().value() as Array<number>;
_.chain((n: number) => [n]).partial(1).value()() as Array<number>;
// $FlowExpectedError[incompatible-type]
_.chain(users).map((u): [string, number] => [u.name, u.id]).fromPairs().value().a as string;
// $FlowExpectedError[incompatible-type]
_.chain(user).omit('tags').value().id as string;
// $FlowExpectedError[incompatible-type]
_.chain({ a: 1 }).assign({ b: 'b' }).value().b as number;
// $FlowExpectedError[incompatible-type]
_.chain((n: number) => n).debounce(1).value()(1) as string | void;
// $FlowExpectedError[prop-missing]
_.chain(users).unionBy(users, users, (u) => u.email);
