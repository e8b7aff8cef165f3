import _ from 'lodash';

declare const value: ?(string | number | Array<string>);
if (_.isString(value)) {
  value as string;
  // $FlowExpectedError[incompatible-type]
  value as number;
} else if (_.isArray(value)) {
  value as Array<string>;
} else if (!_.isNil(value)) {
  value as number;
}
_.isEqual({ a: 1 }, [1]) && _.isEmpty(value) && _.isPlainObject(value);
_.castArray(1) as Array<number>;
_.toNumber('1') as number;
_.toArray({ a: 1 }) as Array<number>;
_.defaultTo(null as ?number, 1) as number;
// $FlowExpectedError[incompatible-type]
_.isEqual(1, 2) as string;

_.sum([1, 2]) + _.sumBy([{ n: 1 }], 'n') + _.meanBy([{ n: 1 }], (o) => o.n);
_.round(4.006, 2) + _.clamp(1, 0, 5) + _.random(1, 5, true) + _.now();
_.maxBy([{ n: 1 }], 'n')?.n as number | void;
_.range(0, 10, 2) as Array<number>;
_.times(3, String) as Array<string>;
_.times(3) as Array<number>;
// $FlowExpectedError[incompatible-type]
_.sum(['1']);
// $FlowExpectedError[incompatible-type]
_.max([1]) as number;
// $FlowExpectedError[incompatible-type]
_.clamp('1', 0, 5);
// $FlowExpectedError[incompatible-type]
_.range('3');

_.camelCase('a b') + _.padStart('a', 3, '0') + _.truncate('abc', { length: 2, separator: /,/ }) + _.uniqueId('id');
_.template('<%= a %>', { variable: 'data' })({ a: 1 }) as string;
_.templateSettings.interpolate = /{{(.+?)}}/g;
_.words('a b') as Array<string>;
// $FlowExpectedError[incompatible-type]
_.camelCase(1);
// $FlowExpectedError[incompatible-type]
_.startsWith('a', 'b') as string;
// $FlowExpectedError[incompatible-type]
_.truncate('abc', { size: 2 });
// $FlowExpectedError[prop-missing]
_.camelcase('a');
