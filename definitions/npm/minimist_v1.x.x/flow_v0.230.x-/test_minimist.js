import minimist from 'minimist';

const argv = minimist(['-n', '5', 'file'], {
  alias: { h: 'help', n: ['count', 'number'] },
  boolean: ['help'],
  default: { n: 1 },
  unknown: (argument) => !argument.startsWith('-'),
  '--': true,
});
argv._[0] as string;
argv.count;
require('minimist')([]).verbose;
// $FlowExpectedError[incompatible-type]
minimist('-n 5');
// $FlowExpectedError[incompatible-type]
minimist([], { string: true });
// $FlowExpectedError[incompatible-type]
minimist([], { defaults: {} });
// $FlowExpectedError[incompatible-type]
argv._ as string;
