import { groupBy, map } from 'lodash';
import { chunk } from 'lodash/array';
import debounce from 'lodash/debounce';
import get from 'lodash/get.js';
import isNil from 'lodash/isNil';
// $FlowExpectedError[missing-export]
import { mapp } from 'lodash';

map([1], (n) => n + 1) as Array<number>;
groupBy(['a'], 'length')[1] as Array<string>;
chunk([1], 1) as Array<Array<number>>;
debounce((n: number) => {}, 1)(1);
get({ a: 1 }, 'a') as number;
isNil(1) as boolean;
require('lodash/kebabCase')('a') as string;
// $FlowExpectedError[incompatible-type]
chunk([1], '1');
// $FlowExpectedError[incompatible-type]
debounce((n: number) => {}, 1)('1');
// $FlowExpectedError[incompatible-type]
require('lodash/kebabCase')(1);
