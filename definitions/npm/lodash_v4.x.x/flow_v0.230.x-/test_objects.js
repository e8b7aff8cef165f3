import _ from 'lodash';

type User = { id: number, name: string, active: boolean, tags: Array<string>, boss?: { name: string } };
declare const users: Array<User>;
declare const user: User;
declare const numbers: ReadonlyArray<number>;
declare const scores: { [name: string]: number };

declare const maybe: ?User;
declare const keys: Array<string>;

_.get(user, 'name') as string;
_.get(user, 'boss', null) as { name: string } | null;
_.get(maybe, 'name', 'nobody') as string;
_.get(user, 'boss.name', 'nobody') as string;
_.get(user, ['tags', 0]) as string;
_.get(user, keys[0]) as string;
_.get(maybe, 'boss.name') as string | void;
_.get(JSON.parse('{}'), 'a', 1) as string | number;
_.get(users, '[0].name') as string;
_.has(user, 'boss.name') as boolean;
_.set(user, 'boss.name', 'a') as User;
_.pick(user, 'id', 'name').name as string;
_.pick(user, ['id', 'name']) as Readonly<{ id: number, name: string }>;
_.omit(user, keys).id as number | void;
_.map(users, keys[0]) as Array<string>;
_.pick({ a: 1, b: 2 }, 'a') as { a: number };
_.assign({ a: 1 }, { b: 2 }) as { a: number, b: number };
({ ..._.omit(user, 'id'), id: 1 }).name as string;
_.pick(user, keys).id as number | void;
_.omit(user, ['tags', 'boss']).id as number;
_.pickBy(scores, (score) => score > 1);
_.omitBy(user, _.isNil).id as number | void;
_.mapValues({ a: 1, b: 2 }, (n) => String(n)).a as string;
_.mapValues(scores, (score) => [score]).a as Array<number>;
_.mapValues({ a: user }, 'id').a as number;
_.mapKeys(scores, (score, name) => name + score).a as number;
_.assign({}, { a: 1 }, { b: 'b' }).b as string;
_.assign({}, scores, { a: 1 });
_.defaults({ a: 1 }, { a: 2, b: 'b' }).b as string;
_.merge({ a: { x: 1 } }, { a: { y: 2 }, b: 1 }).a.x as number;
_.merge({}, user, { id: 2 }).name as string;
_.mergeWith({}, user, (a, b) => (_.isArray(a) ? b : undefined));
_.keys(user) as Array<string>;
_.values(scores) as Array<number>;
_.toPairs(scores) as Array<[string, number]>;
_.findKey(scores, (score) => score > 1) as string | void;
_.forOwn(scores, (score, name) => name.repeat(score));
_.invert(scores)[1] as string;
_.transform(numbers, (result, n) => result.push(n), [] as Array<number>) as Array<number>;
_.cloneDeep(user) as User;

// $FlowExpectedError[incompatible-type]
_.get(user, 'name') as number;
// $FlowExpectedError[incompatible-type]
_.get(maybe, 'name') as string;
// $FlowExpectedError[incompatible-type]
_.get(user);
// $FlowExpectedError[incompatible-use]
_.pick(user, 'id').name;
// $FlowExpectedError[incompatible-use]
_.omit(user, 'name').name;
// $FlowExpectedError[incompatible-type]
_.mapValues(scores, (score) => score).a as string;
// $FlowExpectedError[incompatible-type]
_.assign({}, { a: 1 }).a as string;
// $FlowExpectedError[incompatible-type]
_.merge({ a: 1 }, { b: 2 }).b as string;
// $FlowExpectedError[incompatible-type]
_.values(scores) as Array<string>;
// $FlowExpectedError[incompatible-type]
_.keys(user) as Array<number>;
// $FlowExpectedError[prop-missing]
_.cloneDeep(user).email;

_.forEach(scores, (score, name) => name.repeat(score)).a as number;
_.at(user, 'id', 'active') as Array<number | boolean>;
_.at(user, 'boss.name') as Array<string>;
users.map(_.property('name')) as Array<string>;
_.sortBy(users, _.property('boss.name'));
_.propertyOf(user)('id') as number;
_.invokeMap(numbers, () => 'a') as Array<string>;
_.differenceBy(users, [{ id: 1 }], [{ id: 2 }], (each) => each.id) as Array<User>;
// $FlowExpectedError[incompatible-type]
_.forOwn(user, () => {}).id as string;
// $FlowExpectedError[incompatible-type]
_.forEach(scores, () => {}).a as string;
const firstTwo = _.at(numbers, [0, 1]);
// $FlowExpectedError[incompatible-type]
firstTwo as Array<string>;
// $FlowExpectedError[incompatible-type]
_.property('name')(user) as number;
// $FlowExpectedError[incompatible-type]
_.flatMap([[1], [2]]) as Array<string>;
// $FlowExpectedError[prop-missing]
_.unionWith(users, users, users, (a, b) => a.email === b.id);
