import createDebug, { enable } from 'debug';
import type { Debugger } from 'debug';

const log: Debugger = createDebug('app');
log('listening on %d: %o', 80, { secure: false });
log(new Error('failed'));
log.enabled as boolean;
log.enabled = true;
log.namespace as string;
log.log = (...args) => args.length;
log.extend('db').extend('query', '/')('select');
require('debug')('app')('started');
// $FlowExpectedError[incompatible-type]
createDebug();
// $FlowExpectedError[incompatible-type]
createDebug(1);
// $FlowExpectedError[incompatible-type]
log('text') as string;
// $FlowExpectedError[incompatible-type]
log.extend(1);
// $FlowExpectedError[incompatible-type]
log.enabled = 'yes';
// $FlowExpectedError[prop-missing]
log.warn('text');

enable('app:*');
createDebug.enable(createDebug.disable());
createDebug.enabled('app') as boolean;
createDebug.formatters.h = (value) => value.toString(16);
createDebug.log = (line: string) => {};
createDebug.inspectOpts.depth = 4;
createDebug.humanize(1000) as string;
// $FlowExpectedError[incompatible-type]
createDebug.enable(true);
// $FlowExpectedError[incompatible-type]
createDebug.enabled('app') as string;
// $FlowExpectedError[incompatible-type]
createDebug.formatters.h = 'hex';
