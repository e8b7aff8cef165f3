import { isPlainObject } from 'is-plain-object';

isPlainObject(null) as boolean;

// $FlowExpectedError[incompatible-type]
isPlainObject({}) as string;
