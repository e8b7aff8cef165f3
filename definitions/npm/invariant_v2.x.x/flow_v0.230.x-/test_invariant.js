import invariant from 'invariant';

declare const name: ?string;
invariant(name != null, 'No name for %s', 7);
name as string;

// Flow checks no argument of a function called `invariant`, hence the other name.
const assert = require('invariant');
assert(name, 'No name') as void;
// $FlowExpectedError[incompatible-type]
assert(name, 404);
// $FlowExpectedError[incompatible-type]
assert(name, 'No name') as boolean;
