import _ from 'lodash';

const repeat = (text: string, count: number) => text.repeat(count);
const size = (text: string) => text.length;

const debounced = _.debounce(repeat, 100, { leading: true, maxWait: 500 });
debounced('a', 1) as string | void;
debounced.cancel();
_.debounce((event) => event.target, 100);
debounced.flush();
_.debounce(() => {}, 100) as (event: { type: string }) => unknown;
_.throttle(size, 100, { trailing: false }) as (text: string, index: number) => unknown;
// $FlowExpectedError[incompatible-type]
debounced(1, 1);
// $FlowExpectedError[incompatible-type]
debounced.abort();
// $FlowExpectedError[incompatible-type]
_.debounce(repeat, '100');
// $FlowExpectedError[incompatible-type]
_.throttle(size, 100, { lead: true });
// $FlowExpectedError[incompatible-type]
_.debounce('repeat', 100);

const memoized = _.memoize(repeat, (text, count) => `${text}:${count}`);
memoized('a', 1) as string;
memoized.cache.clear();
_.once(size)('a') as number;
_.negate(size)('a') as boolean;
_.partial(repeat, _, 2)('a') as string;
_.bind(repeat, null, _.bind.placeholder, 2)('a') as string;
_.curry(repeat)('a')(1) as string;
_.curry(repeat)('a', 1) as string;
_.curry(repeat)(_, 1)('a') as string;
_.flow(repeat, size, (n) => n > 1)('a', 1) as boolean;
_.flow([repeat, size])('a', 1);
_.flowRight(size, repeat)('a', 1) as number;
clearTimeout(_.delay(size, 100, 'a'));
// $FlowExpectedError[incompatible-type]
memoized(1, 1);
// $FlowExpectedError[incompatible-type]
_.once(size)('a') as string;
// $FlowExpectedError[incompatible-type]
_.curry(repeat)('a')('b');
// $FlowExpectedError[incompatible-type]
_.flow(repeat, size)('a', 1) as string;
// $FlowExpectedError[incompatible-type]
_.flow(size, size, repeat);

import type { Cancelable } from 'lodash';
_.debounce(() => {}, 1) as (() => void) & Cancelable;

_.memoize<[string], number>((text) => text.length)('a') as number;
// $FlowExpectedError[incompatible-type]
_.memoize<[string], number>(size)('a') as string;
