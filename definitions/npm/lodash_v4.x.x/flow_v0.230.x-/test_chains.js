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
